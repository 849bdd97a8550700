// The WebAssembly face of rangefreq.h: numbers in, a number out, and anything more in `reply`.
// A negative result is a negated rf_status. js/wasm/exports.js has the same list, with its types.
#include "rangefreq.h"

#define EXPORT(name) __attribute__((export_name(#name))) name

enum {
    STAGE_SIZE = 1 << 16,
};

__attribute__((import_module("host"), import_name("progress"))) bool host_progress(double fraction);

static uint32_t reply[4];
// Short-lived data on its way in or out.
static _Alignas(uint64_t) uint8_t stage[STAGE_SIZE + RF_READ_SLACK];
static rf_workspace *workspace;
static rf_texts texts;

static int32_t failure(rf_status status) {
    return -(int32_t)status;
}

static uint32_t address_of(const void *pointer) {
    return (uint32_t)(uintptr_t)pointer;
}

// Replies with the block's address and size.
static int32_t built(rf_status status, const rf_block *block) {
    reply[0] = address_of(block->bytes);
    reply[1] = (uint32_t)block->size;
    return failure(status);
}

// Replies with the entries' address and one more word, and returns their number.
static int32_t listed(rf_status status, uint32_t length, const void *entries, uint32_t detail) {
    reply[0] = address_of(entries);
    reply[1] = detail;
    return status == RF_OK ? (int32_t)length : failure(status);
}

static int32_t answered(rf_answer answer) {
    return listed(answer.status, answer.length, answer.entries, answer.method);
}

static int32_t scored(rf_scores scores) {
    return listed(scores.status, scores.length, scores.words, scores.score_words);
}

// Replies with the index's address and that of its summary.
static int32_t opened(rf_status status, const rf_index *index) {
    return listed(status, 0, index, status == RF_OK ? address_of(rf_index_summary(index)) : 0);
}

// ---- Memory

// Returns the address of `reply`, or 0 if out of memory.
uint32_t EXPORT(start)(void) {
    workspace = rf_workspace_new();
    return workspace ? address_of(reply) : 0;
}

uint8_t *EXPORT(allocate)(size_t size) {
    return rf_block_alloc(size);
}

void EXPORT(release)(uint8_t *bytes) {
    rf_block_free(bytes);
}

uint8_t *EXPORT(stageAddress)(void) {
    return stage;
}

uint64_t EXPORT(hashStage)(size_t size, uint64_t seed) {
    return rf_checksum(stage, size, seed);
}

// ---- Frequency index

int32_t EXPORT(numberIntegers)(uint32_t *integers, uint32_t length, bool is_signed) {
    rf_block keys;
    return built(rf_number_integers(integers, length, is_signed, &keys), &keys);
}

// Returns the number of different words.
int32_t EXPORT(numberWords)(uint64_t *words, uint32_t length, rf_word_type type, uint32_t seed,
                            uint32_t *ids) {
    uint32_t count;
    rf_status status = rf_number_words(words, length, type, seed, ids, &count);
    return status == RF_OK ? (int32_t)count : failure(status);
}

// The stage has the offsets. Returns the number of different strings since clearTexts.
int32_t EXPORT(numberTexts)(const uint8_t *bytes, uint32_t length, uint32_t seed,
                            uint32_t *numbers) {
    rf_status status = rf_number_texts(&texts, bytes, (uint32_t *)stage, length, seed, numbers);
    return status == RF_OK ? (int32_t)texts.count : failure(status);
}

void EXPORT(clearTexts)(void) {
    rf_texts_clear(&texts);
}

// Replies with the address of the rows.
int32_t EXPORT(orderRows)(uint32_t *ids, uint32_t length, uint32_t cardinality) {
    uint32_t *rows;
    rf_status status = rf_order_rows(ids, length, cardinality, &rows);
    return listed(status, 0, rows, 0);
}

void EXPORT(lookUp)(uint32_t *numbers, uint32_t length, const uint32_t *table) {
    rf_look_up(numbers, length, table);
}

int32_t EXPORT(buildIndex)(uint32_t *values, uint32_t length, uint32_t cardinality,
                           rf_layout layout, double tau) {
    rf_block block;
    rf_options options = {layout, tau, host_progress};
    return built(rf_index_build(values, length, cardinality, &options, &block), &block);
}

int32_t EXPORT(openIndex)(uint8_t *bytes, size_t size) {
    rf_index *index = NULL;
    rf_status status = rf_index_open((rf_block){bytes, size}, &index);
    return opened(status, index);
}

int32_t EXPORT(openCounts)(const uint32_t *counts, uint32_t cardinality, uint32_t first_rows,
                           uint32_t second_rows) {
    rf_index *index = NULL;
    rf_status status =
        rf_index_of_counts(counts, cardinality, (uint32_t[]){first_rows, second_rows}, &index);
    return opened(status, index);
}

void EXPORT(closeIndex)(rf_index *index) {
    rf_index_close(index);
}

uint32_t EXPORT(at)(const rf_index *index, uint32_t row) {
    return rf_at(index, row);
}

uint32_t EXPORT(count)(const rf_index *index, uint32_t start, uint32_t end, uint32_t value) {
    return rf_count(index, (rf_range){start, end}, value);
}

uint32_t EXPORT(selectRow)(const rf_index *index, uint32_t value, uint32_t k) {
    return rf_select(index, value, k);
}

int32_t EXPORT(majorities)(const rf_index *index, uint32_t start, uint32_t end, uint32_t least) {
    return answered(rf_majorities(index, (rf_range){start, end}, least, workspace));
}

int32_t EXPORT(explain)(const rf_index *index, uint32_t start, uint32_t end, uint32_t least) {
    return answered(rf_explain(index, (rf_range){start, end}, least, workspace));
}

int32_t EXPORT(minority)(const rf_index *index, uint32_t start, uint32_t end, uint32_t least) {
    return answered(rf_minority(index, (rf_range){start, end}, least, workspace));
}

int32_t EXPORT(top)(const rf_index *index, uint32_t start, uint32_t end, uint32_t k) {
    return answered(rf_top(index, (rf_range){start, end}, k, workspace));
}

int32_t EXPORT(distinct)(const rf_index *index, uint32_t start, uint32_t end, uint32_t limit) {
    return answered(rf_distinct(index, (rf_range){start, end}, limit, workspace));
}

int32_t EXPORT(countDistinct)(const rf_index *index, uint32_t start, uint32_t end) {
    return answered(rf_count_distinct(index, (rf_range){start, end}, workspace));
}

// The entries are rf_changes.
int32_t EXPORT(changes)(const rf_index *index, uint32_t before_start, uint32_t before_end,
                        uint32_t after_start, uint32_t after_end, uint32_t k, bool by_share) {
    rf_changes found = rf_top_changes(index, (rf_range){before_start, before_end},
                                      (rf_range){after_start, after_end}, k, by_share, workspace);
    return listed(found.status, found.length, found.entries, 0);
}

// Replies with the addresses of the counts and of their values, and returns how many occur.
int32_t EXPORT(tally)(const rf_index *index, uint32_t start, uint32_t end) {
    rf_tally taken;
    rf_status status = rf_tally_occurring(index, (rf_range){start, end}, workspace, &taken);
    return listed(status, taken.length, taken.counts, address_of(taken.values));
}

double EXPORT(entropy)(const rf_index *index, uint32_t start, uint32_t end) {
    double bits;
    rf_status status = rf_range_entropy(index, (rf_range){start, end}, workspace, &bits);
    return status == RF_OK ? bits : failure(status);
}

// With a mask, the range counts the rows that it keeps.
int32_t EXPORT(readIds)(const rf_index *index, const rf_mask *mask, uint32_t start, uint32_t end,
                        uint32_t *ids) {
    rf_range range = {start, end};
    return failure(mask ? rf_read_kept(index, mask, range, ids, workspace)
                        : rf_read(index, range, ids, workspace));
}

// ---- Filters

int32_t EXPORT(newMask)(uint32_t length) {
    rf_block block;
    return built(rf_mask_new(length, &block), &block);
}

int32_t EXPORT(narrowMask)(rf_mask *mask, const rf_index *index, const rf_range *runs,
                           uint32_t run_count) {
    return failure(rf_mask_narrow(mask, index, runs, run_count, workspace));
}

void EXPORT(keepMaskRows)(rf_mask *mask, uint32_t start, uint32_t end) {
    rf_mask_keep_rows(mask, (rf_range){start, end});
}

void EXPORT(subtractMask)(rf_mask *mask, const rf_mask *dropped) {
    rf_mask_subtract(mask, dropped);
}

uint32_t EXPORT(maskRank)(const rf_mask *mask, uint32_t row) {
    return rf_mask_rank(mask, row);
}

uint32_t EXPORT(maskSelect)(const rf_mask *mask, uint32_t k) {
    return rf_mask_select(mask, k);
}

// Replies as openIndex does, and then with the size and the address of the origins, and returns
// the first row.
int32_t EXPORT(gather)(const rf_index *index, const rf_mask *mask, uint32_t start, uint32_t end) {
    rf_gathered gathered;
    rf_status status = rf_gather(index, mask, (rf_range){start, end}, workspace, &gathered);
    reply[2] = (uint32_t)gathered.size;
    reply[3] = address_of(gathered.origins);
    return opened(status, gathered.index) + (status == RF_OK ? (int32_t)gathered.first : 0);
}

// ---- Sums

// The keys are doubles, unless `negatives` is at least 0.
static rf_numbers numbers_of(const void *keys, uint32_t length, int32_t negatives) {
    return negatives < 0 ? (rf_numbers){keys, NULL, 0, length}
                         : (rf_numbers){NULL, keys, (uint32_t)negatives, length};
}

int32_t EXPORT(buildAmounts)(const rf_index *index, const void *keys, uint32_t length,
                             int32_t negatives) {
    rf_block block;
    rf_numbers numbers = numbers_of(keys, length, negatives);
    return built(rf_measure_build(index, numbers, workspace, &block), &block);
}

// Returns the address of the score.
int64_t *EXPORT(sumAmounts)(const rf_measure *measure, uint32_t start, uint32_t end,
                            bool is_magnitude) {
    int64_t *score = (int64_t *)stage;
    (is_magnitude ? rf_measure_magnitude : rf_measure_sum)(measure, (rf_range){start, end}, score);
    return score;
}

// Replies with their address and size.
int32_t EXPORT(newSums)(const rf_index *index, const rf_measure *measure) {
    rf_sums *sums = NULL;
    rf_status status = rf_sums_new(index, measure, workspace, &sums);
    return listed(status, 0, sums, sums ? (uint32_t)rf_sums_size(sums) : 0);
}

void EXPORT(freeSums)(rf_sums *sums) {
    rf_sums_free(sums);
}

int32_t EXPORT(sumsMajorities)(const rf_sums *sums, uint32_t start, uint32_t end, double share) {
    return scored(rf_sums_majorities(sums, (rf_range){start, end}, share, workspace));
}

// ---- Prepared structures

typedef enum {
    FOR_QUANTILES,
    FOR_DISTINCT,
    FOR_UNIQUES,
    FOR_QUANTILES_BY_VALUE,
    FOR_SUMS, // made by newSums
} purpose;

// The first two purposes have no `ids` of a second column.
int32_t EXPORT(prepare)(purpose use, uint32_t *values, uint32_t length, uint32_t cardinality,
                        const uint32_t *ids, uint32_t id_count) {
    rf_block block;
    if (use == FOR_QUANTILES)
        return built(rf_prepare_quantiles(values, length, cardinality, &block), &block);
    if (use == FOR_DISTINCT)
        return built(rf_prepare_distinct(values, length, cardinality, &block), &block);
    if (use == FOR_UNIQUES)
        return built(rf_prepare_uniques(values, ids, length, cardinality, id_count, &block),
                     &block);
    return built(rf_prepare_quantiles_by_value(values, ids, length, cardinality, id_count, &block),
                 &block);
}

// Replies with its address.
int32_t EXPORT(openPrepared)(uint8_t *bytes, size_t size, const rf_index *index) {
    rf_prepared *prepared = NULL;
    rf_status status = rf_prepared_open((rf_block){bytes, size}, index, &prepared);
    return listed(status, 0, prepared, 0);
}

void EXPORT(closePrepared)(rf_prepared *prepared) {
    rf_prepared_close(prepared);
}

// The stage has the shares, and gets the values from its middle on.
int32_t EXPORT(quantiles)(const rf_index *index, const rf_prepared *prepared, uint32_t start,
                          uint32_t end, uint32_t ordered, uint32_t length) {
    return failure(rf_quantiles(index, prepared, (rf_range){start, end}, ordered, (double *)stage,
                                length, (uint32_t *)(stage + STAGE_SIZE / 2), workspace));
}

// The same, with ids and then counts.
int32_t EXPORT(countUnder)(const rf_index *index, const rf_prepared *prepared, uint32_t start,
                           uint32_t end, uint32_t length) {
    return failure(rf_count_under(index, prepared, (rf_range){start, end}, (uint32_t *)stage,
                                  length, (uint32_t *)(stage + STAGE_SIZE / 2), workspace));
}

void EXPORT(quantilesOf)(const rf_prepared *prepared, uint32_t start, uint32_t end,
                         uint32_t ordered, double share, uint32_t *values, uint32_t length) {
    rf_quantiles_of(prepared, (rf_range){start, end}, ordered, share, values, length);
}

uint32_t EXPORT(countUnderOf)(const rf_prepared *prepared, uint32_t start, uint32_t end,
                              uint32_t value, uint32_t id) {
    return rf_count_under_of(prepared, (rf_range){start, end}, value, id);
}

uint32_t EXPORT(countDistinctPrepared)(const rf_prepared *prepared, uint32_t start, uint32_t end) {
    return rf_count_distinct_prepared(prepared, (rf_range){start, end});
}

int32_t EXPORT(topScores)(purpose use, const void *scores, uint32_t start, uint32_t end,
                          uint32_t k) {
    rf_range range = {start, end};
    return scored(use == FOR_SUMS ? rf_sums_top(scores, range, k, workspace)
                                  : rf_uniques_top(scores, range, k, workspace));
}

int32_t EXPORT(scoreOf)(purpose use, const void *scores, uint32_t start, uint32_t end,
                        uint32_t value) {
    rf_range range = {start, end};
    return scored(use == FOR_SUMS ? rf_sums_of(scores, range, value, workspace)
                                  : rf_uniques_of(scores, range, value, workspace));
}

// Replies with the address of the ids alone, and returns their number.
int32_t EXPORT(listUniques)(const rf_prepared *prepared, uint32_t start, uint32_t end,
                            uint32_t value) {
    rf_answer found = rf_uniques_list(prepared, (rf_range){start, end}, value, workspace);
    for (uint32_t i = 0; i < found.length; i++)
        ((uint32_t *)found.entries)[i] = found.entries[i].value;
    return answered(found);
}

// ---- The scan. Each aggregate of src/measures exports itself.

int32_t EXPORT(renumber)(uint32_t *ids, uint32_t length, uint32_t bound) {
    rf_block old_ids = {0};
    return built(rf_renumber(ids, length, bound, &old_ids), &old_ids);
}

// Both return the size of the union.
int32_t EXPORT(uniteWords)(uint64_t *words, rf_word_type type, const uint32_t *ends,
                           uint32_t list_count, uint32_t *ids) {
    uint32_t count;
    rf_status status =
        rf_unite_words(words, type, (rf_dictionaries){ends, list_count}, ids, &count);
    return status == RF_OK ? (int32_t)count : failure(status);
}

int32_t EXPORT(uniteTexts)(const uint8_t *list, const uint32_t *ends, uint32_t list_count,
                           uint32_t *ids, uint32_t *places) {
    uint32_t count;
    rf_status status =
        rf_unite_texts(list, (rf_dictionaries){ends, list_count}, ids, places, &count);
    return status == RF_OK ? (int32_t)count : failure(status);
}

void EXPORT(countGroups)(const uint32_t *groups, const uint32_t *weights, uint32_t length,
                         uint32_t *counts) {
    rf_count_groups(groups, weights, length, counts);
}

void EXPORT(splitGroups)(const uint32_t *groups, const uint32_t *ids, uint32_t length,
                         uint32_t id_count, uint32_t *narrow, double *wide) {
    rf_split_groups(groups, ids, length, id_count, narrow, wide);
}

void EXPORT(chooseGroups)(const uint32_t *groups, uint32_t length, const uint32_t *places,
                          uint32_t *rows, uint32_t *new_groups) {
    rf_choose_groups(groups, length, places, rows, new_groups);
}

int32_t EXPORT(firstRows)(const uint32_t *ids, const int64_t *keys, uint32_t length,
                          uint32_t id_count, uint32_t *firsts) {
    return failure(rf_first_rows(ids, keys, length, id_count, firsts));
}

// Returns an aggregate's first argument, which is good until the next such call.
const rf_grouped *EXPORT(groupedRows)(const uint32_t *groups, const uint32_t *ids,
                                      const uint32_t *counts, uint32_t length, uint32_t group_count,
                                      uint32_t id_count, const void *keys, int32_t negatives,
                                      double share, const int32_t *small_integers) {
    static rf_grouped rows;
    rows = (rf_grouped){groups,
                        ids,
                        counts,
                        length,
                        group_count,
                        id_count,
                        numbers_of(keys, id_count, negatives),
                        share,
                        small_integers};
    return &rows;
}

// ---- Point index. Keys are signed out here, and in the same order but unsigned inside.

#define SIGN (UINT64_C(1) << 63)

static void flip_signs(uint64_t *keys, uint32_t length) {
    for (uint32_t i = 0; i < length; i++)
        keys[i] ^= SIGN;
}

int32_t EXPORT(sortKeys)(uint64_t *keys, uint32_t length, uint32_t *origins) {
    flip_signs(keys, length);
    rf_status status = rf_sort_keys(keys, length, origins);
    flip_signs(keys, length);
    return failure(status);
}

// Takes over the keys, as buildIndex does the values.
int32_t EXPORT(buildPoints)(uint64_t *keys, uint32_t length) {
    flip_signs(keys, length);
    rf_block block;
    rf_status status = rf_point_index_build(keys, length, &block);
    rf_block_free((uint8_t *)keys);
    return built(status, &block);
}

// Replies with the index's address and length.
int32_t EXPORT(openPoints)(uint8_t *bytes, size_t size) {
    rf_point_index *index = NULL;
    rf_status status = rf_point_index_open((rf_block){bytes, size}, &index);
    return listed(status, 0, index, index ? rf_point_index_length(index) : 0);
}

void EXPORT(closePoints)(rf_point_index *index) {
    rf_point_index_close(index);
}

// Replies with the first position of the keys in [low, high), and returns their number.
uint32_t EXPORT(countKeys)(const rf_point_index *index, uint64_t low, uint64_t high) {
    rf_range rows = rf_point_index_rows(index, low ^ SIGN, high ^ SIGN);
    reply[0] = rows.start;
    return rows.end - rows.start;
}

// The same for whole numbers within 2^53, which spares JavaScript two bigints.
uint32_t EXPORT(countNumbers)(const rf_point_index *index, double low, double high) {
    return countKeys(index, (uint64_t)(int64_t)low, (uint64_t)(int64_t)high);
}

uint64_t EXPORT(keyAt)(const rf_point_index *index, uint32_t position) {
    return rf_point_index_at(index, position) ^ SIGN;
}

uint64_t EXPORT(keyNear)(const rf_point_index *index, uint32_t position, uint64_t near) {
    return rf_point_index_at_near(index, position, near ^ SIGN) ^ SIGN;
}

// A mask works as for readIds.
void EXPORT(readKeys)(const rf_point_index *index, const rf_mask *mask, uint32_t start,
                      uint32_t end, uint64_t *keys) {
    if (mask)
        rf_point_index_read_kept(index, mask, (rf_range){start, end}, keys);
    else
        rf_point_index_read(index, (rf_range){start, end}, keys);
    flip_signs(keys, end - start);
}
