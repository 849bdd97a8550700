// The constants of js/ that trade time against space. No answer depends on them, and the tests also
// run with the sizes shrunk. Those of the C core are in src/tuning.h.

// ---- Heaps

// Small indexes and tables share a heap.
export const SHARED_HEAP_BYTES = 2 ** 21;
// A shared heap that has grown this large takes no more, so that it can go with its last tenant.
export const FULL_HEAP_BYTES = 2 ** 28;
// A table's columns stay together up to here, which leaves room for what is derived from them.
export const CROWDED_HEAP_BYTES = 2 ** 29;
// Chromium allows about 125 memories in all.
export const MOST_PRIVATE_HEAPS = 32;
// An empty heap is kept for its next use, up to this size.
export const IDLE_HEAP_BYTES = 2 ** 23;
// Builds of up to this many rows take turns in one workshop, which is kept between them.
export const SHARED_WORKSHOP_ROWS = 2 ** 16;
// Enough to tell a large table from a small one.
export const BYTES_PER_CELL = 4;

// ---- Values

// Rows between two reports of progress.
export const PROGRESS_ROWS = 2 ** 19;
// Of a build's progress, the share that goes to numbering the values.
export const ENCODING_SHARE = 0.3;
// A search decodes a string at each step, so a dictionary keeps the results of this many.
export const REMEMBERED_STRINGS = 4096;
// A dictionary starts to keep its strings once it has decoded one for every so many that it has.
export const STRINGS_PER_FIRST_DECODED = 256;
// Offsets from Intl are kept for this many zones, and for this many days of each.
export const REMEMBERED_ZONES = 16;
export const REMEMBERED_ZONE_DAYS = 2 ** 14;
// While a table is saved, the copies of its columns are given back this many bytes at a time.
export const RETURNED_BYTES = 2 ** 20;

// `compact` decodes this many rows at once for each of its values, so that they share the work of
// finding a value. Each takes 13 bytes of the column's heap.
export const DECODED_ROWS_PER_VALUE = 8;
export const MOST_DECODED_ROWS = 2 ** 20;

// ---- Segments

// Under this many rows, a light column answers about as quickly, and is far quicker to build.
export const LIGHT_ROWS = 2 ** 12;
// Appended segments of up to this many rows come and go, and reuse each other's memory.
export const PASSING_ROWS = 2 ** 19;
// A merge takes segments whose total is at least this many times the largest, so a row is rewritten
// once each time that its segment grows so much.
export const MERGE_GROWTH = 8;
// No merge makes more rows than this, which caps a step. One that comes near it may grow less.
export const MOST_MERGED_ROWS = 2 ** 18;
export const LAST_MERGE_GROWTH = 3;
// Dropped rows are cut out once there is one for every so many that are left.
export const LIVE_ROWS_PER_DROPPED = 3;
// A step of a merge costs its segment's rows. A call may spend this much, and so much more for each
// cell that it added or dropped.
export const MERGED_CELLS_PER_CALL = 2 ** 15;
export const MERGED_CELLS_PER_CHANGED_CELL = 12;

// ---- Views

// From this many rows on, indexing all that a view keeps of a segment would hold up a click.
export const LARGE_SEGMENT_ROWS = 2 ** 17;
// The views that were used last keep their memory, however much it is.
export const KEPT_VIEWS = 8;
// Others give theirs up, the longest unused first, past this many views or bytes beyond the table's.
export const MOST_VIEWS = 256;
export const SPARE_VIEW_BYTES = 2 ** 24;

// ---- Choosing between an index and the scan

// Past this many entries in the segments' lists, the scan is quicker than combining them.
export const MOST_LISTED_ENTRIES = 4096;
// A segment with one row of a range in this many gives the longest list.
export const WHOLE_LIST_SHARE = 8;
// Rows that are scanned in the time that one listed value is looked up in one segment.
export const ROWS_PER_LOOKUP = 12;
// Rows that are scanned in the time that an index scores one group.
export const ROWS_PER_PROBE = 100;
// A view gathers a column once it has scanned it this often with no change to the table between.
export const SCANS_BEFORE_GATHERING = 3;
// With this many rows for each of its values, a column's index counts them faster than the scan.
export const ROWS_PER_TALLIED_VALUE = 2;
// A scan goes through whole dictionaries while they have at most this many values for each id that
// it has read. Past that, it first finds the values that occur.
export const VALUES_PER_SCANNED_ID = 16;
// The same for one column's dictionary, where the work takes at most a bit for each value.
export const MARKED_VALUES_PER_SCANNED_ID = 256;

// ---- Parquet files

// The footers of this many files are fetched at once, and this many ranges of columns.
export const PARALLEL_FOOTERS = 64;
export const PARALLEL_RANGES = 16;
// Neighbouring columns are fetched as one range, up to this size.
export const JOINED_BYTES = 2 ** 23;
// A range takes in a gap before a column that is at least this many times as long.
export const COLUMN_BYTES_PER_GAP_BYTE = 16;
// A file of up to this size is fetched whole if its host does not serve ranges.
export const WHOLE_FILE_BYTES = 2 ** 22;
// A summary lists this many leading values of each row group, by rows and by each sum.
export const LEADERS_PER_ROW_GROUP = 64;
// It lists every value of a row group that has at most this many.
export const WHOLLY_LISTED_VALUES = 256;
// With the leaders of other row groups, its lists have up to this many entries for each ranking, on
// average or in all. The first must be at least the number above.
export const ENTRIES_PER_ROW_GROUP = 384;
export const FEW_ENTRIES = 2 ** 15;
// It keeps a row group's quarters of an hour if they are few, or have this many rows on average.
export const FEW_QUARTERS = 1024;
export const ROWS_PER_QUARTER = 8;
