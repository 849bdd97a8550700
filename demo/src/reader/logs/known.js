// The names of the fields of well-known logs, in order and without the time.

/** @type {[start: RegExp, names: string][]} */
const KNOWN = [
  // AWS Application Load Balancer
  [
    /^(https?|h2|grpcs|wss?) \S+Z \S+ \S+:\d+ /,
    'type balancer address target request_time target_time response_time status target_status ' +
      'received_bytes bytes request agent cipher tls target_group trace domain certificate ' +
      'rule_priority created actions redirect error targets target_statuses classification ' +
      'classification_reason connection',
  ],
  // AWS Classic Load Balancer
  [
    /^\S+Z \S+ \S+:\d+ \S+( -?[\d.]+){3} /,
    'balancer address target request_time target_time response_time status target_status ' +
      'received_bytes bytes request agent cipher tls',
  ],
  // AWS S3
  [
    /^[\da-f]{64} \S+ \[/,
    'owner bucket address requester request_id operation key request status error bytes ' +
      'object_size total_time turnaround_time referrer agent version',
  ],
  // HAProxy. Captured headers may stand before its request.
  [
    /:\d+ \[[^\]]+\] \S+ \S+\/\S+ ([-+]?\d+\/){4}/,
    'address frontend backend timers status bytes request_cookie response_cookie termination ' +
      'connections queues',
  ],
  // Squid
  [
    /^\d{10}\.\d{3} +\d+ \S+ [A-Z_]+\/\d{3} /,
    'duration address status bytes request user peer type',
  ],
];

/** @param {string} line */
export function knownNamesFor(line) {
  return KNOWN.find(([start]) => start.test(line))?.[1].split(' ') ?? [];
}
