// A static host on loopback, whose faults a test can choose.
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';

export class StaticHost {
  /** Each request, in order of arrival. */
  log = [];
  /** Headers to leave out of responses. */
  hidden = [];
  /** Headers to add to them, or to replace theirs. */
  headers = {};
  ignoresRanges = false;
  refusesHead = false;
  /** Hears each request before it is answered. It may wait, or answer and return true. */
  intercept = () => false;
  #server = createServer((request, response) => this.#answer(request, response));

  constructor(files) {
    this.files = files;
  }

  static async start(t, files, settings = {}) {
    const host = Object.assign(new StaticHost(files), settings);
    await once(host.#server.listen(0, '127.0.0.1'), 'listening');
    t.after(() => host.#server.close().closeAllConnections());
    return host;
  }

  url(name) {
    return `http://127.0.0.1:${this.#server.address().port}/${name}`;
  }

  async #answer(request, response) {
    const { method, headers } = request;
    const name = request.url.slice(1).split('?')[0];
    const [, from, to] = headers.range?.match(/^bytes=(\d+)-(\d*)$/) ?? [];
    const entry = { method, name, headers, start: Number(from), end: Number(to || Infinity) + 1 };
    this.log.push(entry);
    if (await this.intercept(entry, response)) return;

    const file = this.files[name];
    if (!file) return response.writeHead(404, this.headers).end();
    if (method !== 'GET' && (method !== 'HEAD' || this.refusesHead))
      return response.writeHead(403, this.headers).end();
    const isRange = from !== undefined && method === 'GET' && !this.ignoresRanges;
    const [start, end] = isRange
      ? [entry.start, Math.min(entry.end, file.length)]
      : [0, file.length];
    if (isRange && start >= end) return response.writeHead(416, this.headers).end();
    const all = {
      'Content-Length': end - start,
      ETag: `"${createHash('md5').update(file).digest('hex')}"`,
      ...(isRange && { 'Content-Range': `bytes ${start}-${end - 1}/${file.length}` }),
      ...this.headers,
    };
    for (const header of this.hidden) delete all[header];
    response.writeHead(isRange ? 206 : 200, all).end(file.subarray(start, end));
  }
}
