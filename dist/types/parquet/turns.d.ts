/** Lets other tasks run, such as the one that would abort this. */
export function pause(): Promise<any>;
/** Lets only so many tasks run at once. The others wait their turn. */
export class Turns {
    /** @param {number} most */
    constructor(most: number);
    /** Resolves when a task may start. The task must then call `end`. */
    start(): Promise<void>;
    end(): void;
    #private;
}
