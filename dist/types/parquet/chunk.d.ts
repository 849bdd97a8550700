export class Chunk {
    /**
     * @param {RowGroup} group
     * @param {string | undefined} name
     * @param {boolean} isTimes
     */
    constructor(group: RowGroup, name: string | undefined, isTimes: boolean);
    isHeld: boolean;
    /** How many requests need it now. */
    users: number;
    group: RowGroup;
    name: string;
    isTimes: boolean;
    /** Undefined if the file lacks the column, so that there is nothing to fetch. */
    location: Location | undefined;
    /** The bytes that it takes while it is held. This is an estimate until it has been. */
    size: number;
    /** What errors call it. */
    get label(): string;
    /**
     * Throws if it could be fetched but not decompressed.
     * @param {Compressors} [compressors]
     */
    checkCodec(compressors?: Compressors): void;
    /**
     * @param {Uint8Array} bytes Those at its location.
     * @param {Compressors} [compressors]
     */
    load(bytes: Uint8Array, compressors?: Compressors): void;
    drop(): void;
    #private;
}
import type { RowGroup } from './row-group.js';
import type { Location } from './file.js';
import type { Compressors } from 'hyparquet';
