// The constants of the core that trade space or time. Blocks record what they were built with, so
// these can change without changing the format.
#ifndef RF_TUNING_H
#define RF_TUNING_H

enum {
    // ---- Point sets

    // A piece holds one to two times this many keys on average: the directory takes 2 to 4 bits a
    // key, and nearly every piece fits one SIMD search.
    RF_PIECE_KEYS = 8,
    // A fuller piece is cut again. Below this, one more cache miss costs more than it saves.
    RF_PIECE_MAX_KEYS = 64,
    // A point index stores its keys once where more than this share of them are repeats. A stored
    // key then costs some 24 bits more, and a repeat 10 or more less.
    RF_REPEATED_PERCENT = 70,
    // It splits at gaps that have this many more bits than the median one. Random gaps seldom do.
    RF_SPLIT_GAP_SCALES = 7,

    // ---- Window lists

    // One more than a power of two, which holds any range of up to that many blocks. Nine hug
    // ranges more tightly, but repeat each entry so often that the cutoff passes common thresholds.
    RF_WINDOW_BLOCKS = 5,
    // Under this count a scan reads fewer than 16 rows per possible answer, and beats any list.
    RF_WINDOW_MIN_COUNT = 16,
    // The smallest block, as a power of two. Ranges of a few blocks are scanned as quickly.
    RF_FAST_WINDOW_SHIFT = 8,
    // Rows per list entry at each scale; the cutoff rises until the lists fit. Over some 16 scales
    // this is at most 5 bits a row for `fast`, and 0.3 for `compact`.
    RF_FAST_ROWS_PER_ENTRY = 96,
    RF_COMPACT_WINDOW_SHIFT = 11,
    RF_COMPACT_ROWS_PER_ENTRY = 1536,

    // ---- Other structures

    // Rows per block minimum: 0.54 bits a row, and a cache line or three to scan per value listed.
    RF_LISTING_SHIFT = 6,
    // Checkpoints take what the other parts leave of RF_FAST_BITS_PER_ROW, up to this many bits.
    RF_CHECKPOINT_BITS_PER_ROW = 16,
    RF_FAST_BITS_PER_ROW = 60,
    // Closer checkpoints save less scanning than it costs to read them.
    RF_CHECKPOINT_MIN_STRIDE = 128,
    // Integers are numbered by a table while it has no more places than this; then by hashing.
    RF_TABLE_PLACES_PER_ROW = 4,
    // Rows per call of an RF_LOOP_BODY.
    RF_BUILD_STRETCH = 4096,
    // `fast` lists the values that occur twice, if at most one value in this many does.
    RF_VALUES_PER_REPEATED = 16,
    // `compact` spells out the id of one frequent value per this many rows: 0.1 bits a row.
    RF_ROWS_PER_SPELLED_VALUE = 256,
    // `compact` peels off a value that has this share of the rows that are left. From 28% up, its
    // layer takes under 1.25 times the entropy that it removes, plus at most 0.4 bits a row.
    RF_PEELED_PERCENT = 30,
    // It peels the string of its values' depths too, where a value has fewer rows than this. Those
    // 2.3 bits a value then weigh more than the slower select.
    RF_ROWS_PER_PEELED_DEPTH = 8,
    // Its windows thin out with the rows that are left, by at most this power of two.
    RF_MOST_WINDOW_THINNING = 4,
    // `bounded` scans for lower counts, at most 4 rows per possible answer, and so flags far fewer
    // rows at the small scales.
    RF_FLAG_MIN_COUNT = 4,

    // ---- The light layout

    // Up to this many values `fast` is light: an id is a byte, and a checkpoint a few cache lines.
    // With these two and the lists, it takes at most 26 bits a row.
    RF_LIGHT_VALUES = 256,
    RF_LIGHT_CHECKPOINT_BITS_PER_ROW = 15,
    // Its window lists, for columns of at least so many rows.
    RF_LIGHT_WINDOW_SHIFT = 8,
    RF_LIGHT_ROWS_PER_ENTRY = 96,
    RF_LIGHT_WINDOW_ROWS = 1 << 13,
    // Up to this many values, a sweep is quicker than any list, and all fits 12 bits a row.
    RF_TINY_VALUES = 16,
    RF_TINY_CHECKPOINT_BITS_PER_ROW = 3,

    // ---- Views and sums

    // Rows of a column read at once. Decoding more shares the class tree's nodes among more rows.
    RF_READ_ROWS = 1 << 14,
    // Where a node has so few positions to decode, each goes down alone, beside many others.
    RF_WALKED_POSITIONS = 12,
    RF_MOST_WALKERS = 128,
    // With fewer values than this for each row, decoding first lists the value of every leaf.
    RF_LISTED_VALUES_PER_ROW = 3,
    // Up to this many runs of ids, comparing with each beats looking every row up in a table.
    RF_MOST_COMPARED_RUNS = 4,
    // Where a stretch keeps at most one row in this many, those rows are fetched one by one.
    RF_SPARSE_STRETCH = 16,
    RF_SPARSE_DECODED_STRETCH = 12,
    // A view that keeps at most one row in this many counts its values, and numbers them anew if it
    // has lost half. The passes then cost little beside reading the mask.
    RF_RENUMBERED_SHARE = 4,
    // A view has nothing but its checkpoints to answer from, but writes them on every click.
    RF_VIEW_CHECKPOINT_BITS_PER_ROW = 20,
    RF_VIEW_MIN_STRIDE = 512,
    // Up to this many values, sums keep checkpoints, with this many rows between them for each
    // value: 16 bits a row. They are quicker to build than windows, and any signs suit them.
    RF_SUM_CHECKPOINT_VALUES = 384,
    RF_SUM_STRIDE_PER_VALUE = 8,
    // Window lists for sums. Shorter ranges are scanned in a few microseconds.
    RF_SUM_WINDOW_SHIFT = 11,
    RF_SUM_ROWS_PER_ENTRY = 256,

    // ---- The scan

    // Ids are renumbered through a bit for each possible one, while there are at most this many
    // for each row. Past that, sorting the rows is quicker.
    RF_MARKED_IDS_PER_ROW = 256,
    // Merging two dictionaries skips this many values at a time where one is as many times longer.
    RF_MERGE_LEAP = 64,

    // ---- Choosing a method. Costs are in rows scanned, about a nanosecond each.

    // Counting one value in `fast`, within a batch.
    RF_COST_POINT_COUNT = 28,
    // The same in `bounded`, by two binary searches.
    RF_COST_SEARCHED_COUNT = 250,
    // Listing one value, counting it and finding its first row.
    RF_COST_LISTED_VALUE = 300,
    // A method that may or may not pay off gets one part in this many of the sure method's cost.
    RF_TRIAL_SHARE = 12,
    // Filling one place of a top list with no threshold to start from. Where counting the range
    // costs less than this a place, an estimated threshold is worth the risk of counting twice.
    RF_COST_UNESTIMATED_PLACE = 500,
    // One node of the class tree.
    RF_COST_TREE_NODE = 24,
    // One digit of a row, when a stretch of the class tree is decoded.
    RF_COST_DECODED_DIGIT = 3,
    // A row of a column of mostly different values, whose counters do not stay in the cache.
    RF_COST_SCATTERED_ROW = 3,
    // Rows searched for one value in the time that one is counted.
    RF_SEARCHED_PER_ROW = 8,
    // Listing one value by a scan, and sorting it among the others.
    RF_COST_SORTED_VALUE = 16,
    // Reading a value's sum, once its places are known.
    RF_COST_SUM = 40,
    // Waiting for two checkpoints, whatever their size.
    RF_COST_CHECKPOINTS = 200,
    // Counters swept, or added from a checkpoint, in the time of one row.
    RF_COUNTERS_PER_ROW = 4,
    // Candidates checked together: about as many cache misses as a core keeps in flight.
    RF_BATCH = 16,
    // A small budget makes for smaller batches, down to this.
    RF_FEWEST_CHECKED = 4,
    // Values to try first for a minority. Four cost little more than one, and seldom all fail.
    RF_FIRST_LISTED = 4,
    // A list with a limit first looks at the start of its range: this many rows for each value
    // found.
    RF_NEAR_ROWS_PER_VALUE = 64,
    // Counting a group of equal neighbours at once.
    RF_COST_GROUP = 8,
    // A scan asks for this much of its rows at once. The processor reads ahead of a longer one.
    RF_TOUCHED_BYTES = 4096,
    // About as much as stays in a core's own cache.
    RF_CACHED_BYTES = 1 << 19,
    // A scan for under one value in this many counts only those, and skips the other rows.
    RF_LISTED_SHARE = 16,
    // Up to this many places, a ranking is kept in order as it fills.
    RF_SHORT_RANKING = 16,
    // Entries that a longer one starts with room for. Most answers are shorter.
    RF_FIRST_RANKING_ROOM = 128,
    // Nodes that a descent expands together. More overlap more misses, but prune later.
    RF_DESCENT_WIDTH = 32,
    // Up to here, comparing all pairs with SIMD beats radix sorting.
    RF_SMALL_SORT = 72,
};

#endif
