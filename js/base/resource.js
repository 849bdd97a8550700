// Compilers turn `using` into a call of this where the engine has no Symbol.dispose.
const COMPILED_DISPOSE = Symbol.for('Symbol.dispose');
const INSPECT = Symbol.for('nodejs.util.inspect.custom');

/** What every public class does to get along with its host: `using`, consoles and frameworks. */
export class Resource {
  #name;
  #summarize;

  /**
   * @protected
   * @param {string} name The class's, which an app's minifier would lose.
   * @param {(self: any) => object} summarize Gives what a console shows.
   */
  constructor(name, summarize) {
    this.#name = name;
    this.#summarize = summarize;
  }

  // Vue wraps untagged objects in a Proxy, through which private fields cannot be read.
  get [Symbol.toStringTag]() {
    return #name in this ? this.#name : 'Object';
  }

  /** Each class releases its own memory. */
  free() {}

  [Symbol.dispose]() {
    this.free();
  }

  static {
    const { prototype } = this;
    /**
     * @this {Resource}
     * @param {number} _depth
     * @param {object} options
     * @param {(value: object, options: object) => string} inspect
     */
    function show(_depth, options, inspect = (value) => JSON.stringify(value)) {
      return #name in this ? `${this.#name} ${inspect(this.#summarize(this), options)}` : this;
    }
    Object.assign(prototype, { [INSPECT]: show, [COMPILED_DISPOSE]: prototype[Symbol.dispose] });
    // Where the symbol is missing, the method above got this name.
    Reflect.deleteProperty(prototype, 'undefined');
  }
}
