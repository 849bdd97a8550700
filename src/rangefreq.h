// rangefreq: exact frequency queries over ranges of a column.
//
// After D. Belazzougui, T. Gagie and G. Navarro, "Frequency-Sensitive Queries in Ranges" (2014).
//
// A column is an array of dense ids: every id below the cardinality occurs at least once. Building
// yields a block, a flat run of bytes that can be saved as it is. Opening a block checks it and
// yields a handle that answers queries from the block in place.
//
// Blocks are untrusted: one that opens may answer wrongly, but never reads outside itself, writes
// outside the workspace, or loops. Query arguments are trusted: the caller checks them.
#ifndef RANGEFREQ_H
#define RANGEFREQ_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

typedef enum {
    RF_OK,
    RF_NO_MEMORY,
    RF_CORRUPT,
    RF_CANCELLED,
} rf_status;

typedef enum {
    RF_FAST,
    RF_COMPACT,
    RF_BOUNDED,
    // Only ids and checkpoints: the quickest to build, and quick to query if the alphabet is small.
    RF_LIGHT,
} rf_layout;

// How a query finds its candidates.
typedef enum {
    RF_SCAN,        // counts every row of the range
    RF_CHECKPOINTS, // subtracts two stored rows of counts
    RF_WINDOW,      // checks the values that are frequent in a window around the range
    RF_DESCENT,     // follows the branches of the class tree that reach the threshold
    RF_FLAGS,       // checks the flagged first occurrences
    RF_LISTING,     // checks every first occurrence
} rf_method;

#define RF_NO_ROW UINT32_MAX
#define RF_NO_VALUE UINT32_MAX
#define RF_MAX_ROWS (UINT32_C(1) << 28)

// Rows start, start + 1, ..., end - 1. Queries need start <= end <= length.
typedef struct {
    uint32_t start, end;
} rf_range;

static inline uint32_t rf_rows(rf_range range) {
    return range.end - range.start;
}

// A value and its count in a range. Only rf_distinct promises `first`, its first row there.
typedef struct {
    uint32_t value, count, first;
} rf_entry;

// ---- Blocks

typedef struct {
    uint8_t *bytes;
    size_t size;
} rf_block;

// Room for a block, aligned as opening needs; NULL if out of memory.
uint8_t *rf_block_alloc(size_t size);
void rf_block_free(uint8_t *bytes);

// XXH64 of the bytes.
uint64_t rf_checksum(const uint8_t *bytes, size_t size, uint64_t seed);

// ---- Frequency index

typedef struct rf_index rf_index;

typedef struct {
    rf_layout layout;
    // RF_BOUNDED only: the lowest threshold to prepare for, or 0 for every threshold.
    double tau;
    // Optional. Hears fractions that rise towards 1; returns false to cancel the build.
    bool (*progress)(double fraction);
} rf_options;

typedef struct {
    uint32_t layout, length, cardinality;
    uint32_t reserved;
    double entropy; // bits per row
    double tau;
} rf_summary;

// Replaces `length` >= 1 integers with dense ids, and gives the caller a block with each id's
// integer. If they lie too far apart, or past INT32_MAX, it changes nothing and gives a NULL block.
rf_status rf_number_integers(uint32_t *integers, uint32_t length, bool is_signed, rf_block *keys);

typedef enum {
    RF_DOUBLES, // -0 counts as 0, and every NaN as one value after all others
    RF_SIGNED,
    RF_UNSIGNED,
} rf_word_type;

// Gives dense ids to `length` >= 1 words, and overwrites the first `count` with each id's word.
// Only the speed depends on the seed, which should be random. A failure spoils the words.
rf_status rf_number_words(uint64_t *words, uint32_t length, rf_word_type type, uint32_t seed,
                          uint32_t *ids, uint32_t *count);

// The different strings seen so far. It starts as zeros, and only `count` is for the caller.
typedef struct {
    uint32_t count, slot_count, used, capacity;
    struct rf_text_slot *slots;
    uint64_t *pool;
} rf_texts;

// Numbers `length` more strings in order of arrival, with the same seed at each call. The offsets
// give each one's start and then the last one's end; `bytes` is at the first, and has 8 to spare
// after the last. Offsets that fall are RF_CORRUPT.
rf_status rf_number_texts(rf_texts *texts, const uint8_t *bytes, const uint32_t *offsets,
                          uint32_t length, uint32_t seed, uint32_t *numbers);
void rf_texts_clear(rf_texts *texts);

// Gives the rows in the order of their ids, and else in their own, for rf_block_free. Gives NULL
// if that is the order they have.
rf_status rf_order_rows(uint32_t *ids, uint32_t length, uint32_t cardinality, uint32_t **rows);

// Replaces each number with the table's entry at that place.
void rf_look_up(uint32_t *numbers, uint32_t length, const uint32_t *table);

// Takes over `values`, which come from rf_block_alloc, and reuses their space. On RF_OK the caller
// owns the block.
rf_status rf_index_build(uint32_t *values, uint32_t length, uint32_t cardinality,
                         const rf_options *options, rf_block *block);
// The block must outlive the index.
rf_status rf_index_open(rf_block block, rf_index **index);
void rf_index_close(rf_index *index);
const rf_summary *rf_index_summary(const rf_index *index);

uint32_t rf_at(const rf_index *index, uint32_t row);
uint32_t rf_count(const rf_index *index, rf_range range, uint32_t value);
// The row of occurrence `k`, from 0, or RF_NO_ROW.
uint32_t rf_select(const rf_index *index, uint32_t value, uint32_t k);

// Scratch space for queries. It serves any number of indexes, one query at a time, and allocates
// only when a query needs more room than any before it.
typedef struct rf_workspace rf_workspace;

rf_workspace *rf_workspace_new(void);
void rf_workspace_free(rf_workspace *workspace);

// The entries live in the workspace until its next query. A query fails only with RF_NO_MEMORY.
typedef struct {
    rf_status status;
    uint32_t length;
    const rf_entry *entries;
    rf_method method;
} rf_answer;

// Values with count >= least >= 1, by falling count and then by rising value.
rf_answer rf_majorities(const rf_index *index, rf_range range, uint32_t least, rf_workspace *work);
// The method that rf_majorities uses, and the values of the range that it checks.
rf_answer rf_explain(const rf_index *index, rf_range range, uint32_t least, rf_workspace *work);
// The first `k` values of the range in the order of rf_majorities.
rf_answer rf_top(const rf_index *index, rf_range range, uint32_t k, rf_workspace *work);
// One value with 0 < count < least, if there is any.
rf_answer rf_minority(const rf_index *index, rf_range range, uint32_t least, rf_workspace *work);
// Any `limit` values of the range, or all if there are fewer, by rising value.
rf_answer rf_distinct(const rf_index *index, rf_range range, uint32_t limit, rf_workspace *work);
// The number of values in the range, as `length`, without entries.
rf_answer rf_count_distinct(const rf_index *index, rf_range range, rf_workspace *work);

// Copies out the ids of a range.
rf_status rf_read(const rf_index *index, rf_range range, uint32_t *ids, rf_workspace *work);

typedef struct {
    uint32_t value, before, after;
} rf_change;

typedef struct {
    rf_status status;
    uint32_t length;
    const rf_change *entries; // in the workspace, as an rf_answer's
} rf_changes;

// The `k` values whose count, or share of the range, changes most: by falling size of the change
// and then by rising value. Values that do not change are left out.
rf_changes rf_top_changes(const rf_index *index, rf_range before, rf_range after, uint32_t k,
                          bool by_share, rf_workspace *work);

// As a summary has it for a whole column.
rf_status rf_range_entropy(const rf_index *index, rf_range range, rf_workspace *work,
                           double *entropy);

// Every count of a range, in value order. It lives in the workspace until its next query.
typedef struct {
    // Rising. NULL where each count, which may then be 0, is that of the id at its place.
    const uint32_t *values;
    uint32_t *counts;
    uint32_t length;
} rf_tally;

rf_status rf_tally_range(const rf_index *index, rf_range range, rf_workspace *work,
                         rf_tally *tally);
// The same, always with `values`, and only those that occur.
rf_status rf_tally_occurring(const rf_index *index, rf_range range, rf_workspace *work,
                             rf_tally *tally);

// An index that knows only the counts of two ranges, [0, rows[0]) and the rows[1] after them, such
// as the added tallies of several indexes. It answers for those two what needs no row: majorities,
// a minority, top values, distinct counts, quantiles and changes.
//
// `counts` has one count per id for each range in turn, and must outlive the index.
rf_status rf_index_of_counts(const uint32_t *counts, uint32_t cardinality, const uint32_t rows[2],
                             rf_index **index);

// ---- Filters

// A bit for each row of a table, which says whether a view keeps it. A mask is one flat run of
// bytes, and works wherever it is copied.
typedef struct rf_mask rf_mask;

// Makes a mask that keeps every row. On RF_OK the caller owns the block, whose bytes are the mask.
rf_status rf_mask_new(uint32_t length, rf_block *block);
// Drops the rows whose id in `index`, which is as long as the mask, lies in none of the runs. Those
// are not empty, and end by the cardinality. After a failure the mask is good only for freeing.
rf_status rf_mask_narrow(rf_mask *mask, const rf_index *index, const rf_range *runs,
                         uint32_t run_count, rf_workspace *work);
// These drop the rows outside a range, and those that another mask of the same length keeps.
void rf_mask_keep_rows(rf_mask *mask, rf_range rows);
void rf_mask_subtract(rf_mask *mask, const rf_mask *dropped);
// The kept rows before a row, and the row that is kept row `k`.
uint32_t rf_mask_rank(const rf_mask *mask, uint32_t row);
uint32_t rf_mask_select(const rf_mask *mask, uint32_t k);

enum {
    RF_READ_SLACK = 16,
};

// Copies out the ids of kept rows `kept.start` to `kept.end` - 1, and may write RF_READ_SLACK bytes
// more after them.
rf_status rf_read_kept(const rf_index *index, const rf_mask *mask, rf_range kept, uint32_t *ids,
                       rf_workspace *work);

// A column's kept rows, as an index of their own. Not every id under its cardinality need occur,
// and its summary has no entropy.
typedef struct {
    rf_index *index;
    // For each of its ids, the id in the whole column; NULL if they are the same.
    const uint32_t *origins;
    size_t size;
    uint32_t first; // how many kept rows come before its own
} rf_gathered;

// Gathers from some of the column's rows, and up to 63 more on either side, in about a nanosecond
// each. The result needs neither the index nor the mask, and goes with rf_index_close.
rf_status rf_gather(const rf_index *index, const rf_mask *mask, rf_range rows, rf_workspace *work,
                    rf_gathered *gathered);

// ---- Scores other than counts

enum {
    RF_SCORE_WORD_BITS = 31,
    // Enough to add any doubles exactly.
    RF_MAX_SCORE_WORDS = 70,
};

// A value, its count in a range, and its score there: the sum of score[i] * 2^(31 i), where only
// the last word may be negative or pass 31 bits.
typedef struct {
    uint32_t value, count;
    int64_t score[];
} rf_scored;

// Entries by falling score and then by rising value. They live in the workspace, as an rf_answer's.
typedef struct {
    rf_status status;
    uint32_t length, score_words;
    const int64_t *words;
} rf_scores;

static inline const rf_scored *rf_scored_at(rf_scores scores, uint32_t place) {
    return (const rf_scored *)(scores.words + (size_t)place * (1 + scores.score_words));
}

// ---- Sums

// The number that each of a column's first ids stands for. Later ids, such as null's, add nothing,
// and so do doubles that are not finite. One of the arrays is NULL.
typedef struct {
    const double *reals;
    // The first `negatives` are read as signed, and the rest as unsigned.
    const uint64_t *integers;
    uint32_t negatives, length;
} rf_numbers;

// A column of numbers as whole multiples of a unit, which add exactly. A double that prints with up
// to 9 decimal places stands for that decimal. Like a mask, a measure is a flat run of bytes, of
// which this is the start.
typedef struct {
    uint32_t length;
    uint32_t score_words;     // of its sums
    uint32_t decimals, shift; // the unit is 10^-decimals * 2^-shift
} rf_measure;

// On RF_OK the caller owns the block, whose bytes are the measure.
rf_status rf_measure_build(const rf_index *index, rf_numbers numbers, rf_workspace *work,
                           rf_block *block);
// The sum of a range, and of its absolute values, as scores.
void rf_measure_sum(const rf_measure *measure, rf_range range, int64_t *score);
void rf_measure_magnitude(const rf_measure *measure, rf_range range, int64_t *score);

// The sums of a measure for each value of a column.
typedef struct rf_sums rf_sums;

// The index and the measure have the same length, and must outlive the sums.
rf_status rf_sums_new(const rf_index *index, const rf_measure *measure, rf_workspace *work,
                      rf_sums **sums);
void rf_sums_free(rf_sums *sums);
size_t rf_sums_size(const rf_sums *sums);

// The `k` values of the range with the highest sums.
rf_scores rf_sums_top(const rf_sums *sums, rf_range range, uint32_t k, rf_workspace *work);
// The values whose sums are positive and reach `share` of the range's magnitude, and perhaps some
// that miss it by under a millionth: the caller's own rounding decides about those. Where the
// least such sum is under 2^-900 of the whole column's magnitude, any positive sum may be listed.
rf_scores rf_sums_majorities(const rf_sums *sums, rf_range range, double share, rf_workspace *work);
// One entry, if the value occurs in the range.
rf_scores rf_sums_of(const rf_sums *sums, rf_range range, uint32_t value, rf_workspace *work);

// ---- Prepared structures, which make a query logarithmic for any alphabet

typedef struct rf_prepared rf_prepared;

// Each takes over `values`, as rf_index_build does. On RF_OK the caller owns the block, which is
// not for saving: opening one does not check it fully.
rf_status rf_prepare_quantiles(uint32_t *values, uint32_t length, uint32_t cardinality,
                               rf_block *block);
rf_status rf_prepare_distinct(uint32_t *values, uint32_t length, uint32_t cardinality,
                              rf_block *block);
// `ids` is a second column, in which any id from `id_count` on stands for none.
rf_status rf_prepare_uniques(uint32_t *values, const uint32_t *ids, uint32_t length,
                             uint32_t cardinality, uint32_t id_count, rf_block *block);
rf_status rf_prepare_quantiles_by_value(uint32_t *values, const uint32_t *ids, uint32_t length,
                                        uint32_t cardinality, uint32_t id_count, rf_block *block);
// The block, and the index of the same values, must outlive the structure.
rf_status rf_prepared_open(rf_block block, const rf_index *index, rf_prepared **prepared);
void rf_prepared_close(rf_prepared *prepared);

// These two take a structure for quantiles, or NULL.
//
// For each share in [0, 1], the lowest id that has that share of the rows at or under it, or
// RF_NO_VALUE if there are no rows. Rows whose id is not under `ordered` are left out.
rf_status rf_quantiles(const rf_index *index, const rf_prepared *prepared, rf_range range,
                       uint32_t ordered, const double *shares, uint32_t length, uint32_t *values,
                       rf_workspace *work);
// For each id, the rows that have lower ones. Their differences are a histogram.
rf_status rf_count_under(const rf_index *index, const rf_prepared *prepared, rf_range range,
                         const uint32_t *ids, uint32_t length, uint32_t *counts,
                         rf_workspace *work);

// The same for the second column's ids in the rows of one value, from a structure for quantiles by
// value. Neither bound may pass its `id_count`, but RF_NO_VALUE for `ordered` leaves no row out.
// The first replaces each of some values with its quantile.
void rf_quantiles_of(const rf_prepared *prepared, rf_range range, uint32_t ordered, double share,
                     uint32_t *values, uint32_t length);
uint32_t rf_count_under_of(const rf_prepared *prepared, rf_range range, uint32_t value,
                           uint32_t id);

uint32_t rf_count_distinct_prepared(const rf_prepared *prepared, rf_range range);

// As for sums, with the number of different ids as the score.
rf_scores rf_uniques_top(const rf_prepared *prepared, rf_range range, uint32_t k,
                         rf_workspace *work);
rf_scores rf_uniques_of(const rf_prepared *prepared, rf_range range, uint32_t value,
                        rf_workspace *work);
// The ids themselves, as the values of entries in any order, at a cost that follows the value's
// count.
rf_answer rf_uniques_list(const rf_prepared *prepared, rf_range range, uint32_t value,
                          rf_workspace *work);

// ---- The scan
//
// It answers for rows that have been read out of any number of indexes, as plain arrays with an
// entry for each row. First the ids of each column get one numbering. Then each row is given a
// group, and an aggregate gives each group a score.

// Gives the ids that occur dense numbers in the same order, and gives the caller a block with the
// old id of each new one. All are under `bound`.
rf_status rf_renumber(uint32_t *ids, uint32_t length, uint32_t bound, rf_block *old_ids);

// Some dictionaries, end to end. The values of each are different and rise.
typedef struct {
    const uint32_t *ends; // of each dictionary, counted in values
    uint32_t length;      // of `ends`; at least 1
} rf_dictionaries;

// Both give each value its id in the union, which has `count` values.
//
// This one overwrites the first `count` words with the union.
rf_status rf_unite_words(uint64_t *words, rf_word_type type, rf_dictionaries lists, uint32_t *ids,
                         uint32_t *count);
// `texts` is a text list, as in docs/format.md. `places` has room for every value, and gets the
// place in that list of each value of the union.
rf_status rf_unite_texts(const uint8_t *texts, rf_dictionaries lists, uint32_t *ids,
                         uint32_t *places, uint32_t *count);

// Adds each row's weight to its group's count. Without weights, each row adds 1.
void rf_count_groups(const uint32_t *groups, const uint32_t *weights, uint32_t length,
                     uint32_t *counts);

// Splits each group by a second column: a row's new group is its old one times `id_count`, plus its
// id. Where that may not fit 32 bits, pass `wide` for it in place of `narrow`.
void rf_split_groups(const uint32_t *groups, const uint32_t *ids, uint32_t length,
                     uint32_t id_count, uint32_t *narrow, double *wide);

// Lists the rows whose group has a place other than RF_NO_VALUE in `places`, and gives each that
// place as its group. Both outputs need room for one more than there are such rows.
void rf_choose_groups(const uint32_t *groups, uint32_t length, const uint32_t *places,
                      uint32_t *rows, uint32_t *new_groups);

// Gives each id the place of its first row, or RF_NO_ROW, once rows are in the order of their keys.
// Equal keys keep the order that they have, and so do all rows if `keys` is NULL. It costs the
// rows, plus the ids that occur for each rising run of keys.
rf_status rf_first_rows(const uint32_t *ids, const int64_t *keys, uint32_t length,
                        uint32_t id_count, uint32_t *firsts);

// What an aggregate works on.
typedef struct {
    const uint32_t *groups, *ids; // by row
    const uint32_t *counts;       // by group: how many rows it has
    uint32_t length, group_count;
    uint32_t id_count;  // a row whose id is not under this has no value
    rf_numbers numbers; // by id, for sums
    double share;       // for quantiles
    // May stand in for `numbers`, if they fit. One more, a zero, follows them.
    const int32_t *small_integers;
} rf_grouped;

// A score for each group, in a unit as rf_measure has it. `words` is for rf_block_free.
typedef struct {
    int64_t *words;
    uint32_t score_words, decimals, shift;
} rf_group_scores;

// The aggregates. Each has a file in src/measures.
rf_status rf_group_counts(const rf_grouped *rows, rf_group_scores *scores);
rf_status rf_group_sums(const rf_grouped *rows, rf_group_scores *scores);
rf_status rf_group_uniques(const rf_grouped *rows, rf_group_scores *scores);
// The score of these is one more than an id, or 0 for a group without values.
rf_status rf_group_modes(const rf_grouped *rows, rf_group_scores *scores);
rf_status rf_group_quantiles(const rf_grouped *rows, rf_group_scores *scores);

// ---- Point index

typedef struct rf_point_index rf_point_index;

// Sorts keys, keeping the order of equal ones, and says where each came from. Takes a pass for each
// doubling of the number of rising runs, or for each 11 bits of the keys' spread if that is fewer.
rf_status rf_sort_keys(uint64_t *keys, uint32_t length, uint32_t *origins);

// Keys ascend, may repeat, and are overwritten. On RF_OK the caller owns the block.
rf_status rf_point_index_build(uint64_t *keys, uint32_t length, rf_block *block);
// The block must outlive the index.
rf_status rf_point_index_open(rf_block block, rf_point_index **index);
void rf_point_index_close(rf_point_index *index);

uint32_t rf_point_index_length(const rf_point_index *index);
// The positions of the keys in [low, high), where low <= high.
rf_range rf_point_index_rows(const rf_point_index *index, uint64_t low, uint64_t high);
uint64_t rf_point_index_at(const rf_point_index *index, uint32_t position);
void rf_point_index_read(const rf_point_index *index, rf_range positions, uint64_t *keys);
// The same for kept rows `kept.start` to `kept.end` - 1 of a mask that is as long as the index.
void rf_point_index_read_kept(const rf_point_index *index, const rf_mask *mask, rf_range kept,
                              uint64_t *keys);
// As rf_point_index_at, at a cost that follows the distance from `near` to the key. With a bound
// of a range for `near`, this gives the range's predecessor or successor.
uint64_t rf_point_index_at_near(const rf_point_index *index, uint32_t position, uint64_t near);

#endif
