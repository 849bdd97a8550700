// Names for the ticks and the bins of a timeline.

const DAY = 86_400_000;

/** @type {[name: string, milliseconds: number][]} Months and years at their shortest. */
const PERIODS = [
  ['year', 365 * DAY],
  ['month', 28 * DAY],
  ['week', 7 * DAY],
  ['day', DAY],
  ['hour', 3_600_000],
  ['minute', 60_000],
  ['second', 1000],
];

const DAY_AND_MONTH = new Intl.DateTimeFormat('en-GB', {
  day: 'numeric',
  month: 'short',
  timeZone: 'UTC',
});

/** @param {number} milliseconds The width of a bin. */
export function formatPeriod(milliseconds) {
  const [name, length] = PERIODS.find(([, least]) => least <= milliseconds) ?? ['millisecond', 1];
  const count = Math.round(milliseconds / length);
  return count === 1 ? name : `${count} ${name}s`;
}

/**
 * The coarsest label that tells a tick from its neighbours.
 * @param {number} time
 */
export function formatTick(time) {
  const [day, clock] = new Date(time).toISOString().split('T');
  if (time % DAY === 0)
    return day.endsWith('-01-01') ? day.slice(0, -6) : DAY_AND_MONTH.format(time);
  return clock.replace(/:00\.000Z$|\.000Z$|Z$/, '');
}
