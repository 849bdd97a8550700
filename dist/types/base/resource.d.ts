/** What every public class does to get along with its host: `using`, consoles and frameworks. */
export class Resource {
    /**
     * @protected
     * @param {string} name The class's, which an app's minifier would lose.
     * @param {(self: any) => object} summarize Gives what a console shows.
     */
    protected constructor();
    /** Each class releases its own memory. */
    free(): void;
    get [Symbol.toStringTag](): string;
    [Symbol.dispose](): void;
    #private;
}
