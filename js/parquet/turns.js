/** Lets only so many tasks run at once. The others wait their turn. */
export class Turns {
  #free;
  /** @type {(() => void)[]} */
  #waiting = [];

  /** @param {number} most */
  constructor(most) {
    this.#free = most;
  }

  /** Resolves when a task may start. The task must then call `end`. */
  async start() {
    if (this.#free > 0) this.#free--;
    else await new Promise((resolve) => this.#waiting.push(() => resolve(undefined)));
  }

  end() {
    const next = this.#waiting.shift();
    if (next) next();
    else this.#free++;
  }
}

/** Lets other tasks run, such as the one that would abort this. */
export function pause() {
  // A timer is the second choice, since a hidden tab delays each by a second.
  if (typeof MessageChannel !== 'function') return new Promise((resolve) => setTimeout(resolve));
  const { port1, port2 } = new MessageChannel();
  return new Promise((resolve) => {
    port1.onmessage = () => resolve(port1.close());
    port2.postMessage(0);
  });
}
