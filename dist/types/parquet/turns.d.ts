/** Lets other tasks run, such as the one that would abort this. */
export function pause(): Promise<any>;
/** Lets only so many tasks run at once. The others wait their turn. */
export class Turns {
    /** @param {number} most */
    constructor(most: number);
    /**
     * @template T
     * @param {() => Promise<T>} task
     */
    take<T>(task: () => Promise<T>): Promise<T>;
    #private;
}
