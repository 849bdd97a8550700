// Each allocation of a filter, a derived structure or a query on one fails in turn. The call must
// say so, leak nothing, and leave a workspace in which it then gives the right answer.
#include <stdlib.h>
#include <string.h>

#include "variants.h"

typedef struct {
    variant it;
    rf_range range;
    rf_block most_rows, few_rows, measure, unique_bytes;
    rf_sums *sums;
    rf_prepared *uniques;
    uint32_t *ids; // a second column
} scene;

// The digest is that of the result, if there is one.
typedef struct {
    rf_status status;
    uint64_t digest;
} outcome;

typedef outcome (*call)(const scene *at, rf_workspace *work);

enum {
    LENGTH = 6000,
    ID_COUNT = 50,
};

static const double REALS[] = {1e12, -0.5, 3, 7, 0.25};
static const rf_numbers NUMBERS = {.reals = REALS, .length = COUNT_OF(REALS)};

static outcome outcome_of(rf_status status, const void *result, size_t size) {
    return (outcome){status, status == RF_OK && size > 0 ? rf_checksum(result, size, 0) : 0};
}

static outcome of_answer(rf_answer answer) {
    return outcome_of(answer.status, answer.entries, answer.length * sizeof(rf_entry));
}

static outcome of_scores(rf_scores scores) {
    return outcome_of(scores.status, scores.words,
                      (size_t)scores.length * (1 + scores.score_words) * sizeof(int64_t));
}

static outcome read_rows(const scene *at, rf_workspace *work) {
    static uint32_t ids[LENGTH];
    return outcome_of(rf_read(at->it.index, at->range, ids, work), ids,
                      rf_rows(at->range) * sizeof *ids);
}

static outcome build_light(const scene *at, rf_workspace *work) {
    (void)work;
    rf_block block = {NULL, 0};
    rf_status status = build_block(&at->it.rows, &(rf_options){.layout = RF_LIGHT}, &block);
    outcome built = outcome_of(status, block.bytes, block.size);
    if (status == RF_OK)
        rf_block_free(block.bytes);
    return built;
}

static outcome list_values(const scene *at, rf_workspace *work) {
    return of_answer(rf_distinct(at->it.index, at->range, 3, work));
}

static outcome narrow_mask(const scene *at, rf_workspace *work) {
    const rf_range runs[] = {{0, 1}, {2, 3}, {4, 5}, {6, 7}, {8, 20}};
    rf_block block;
    rf_status status = rf_mask_new(at->it.rows.length, &block);
    if (status != RF_OK)
        return (outcome){status, 0};
    status = rf_mask_narrow((rf_mask *)block.bytes, at->it.index, runs, COUNT_OF(runs), work);
    outcome narrowed = outcome_of(status, block.bytes, block.size);
    rf_block_free(block.bytes);
    return narrowed;
}

static outcome gather(const scene *at, rf_block mask, rf_workspace *work) {
    rf_gathered view;
    rf_status status =
        rf_gather(at->it.index, (const rf_mask *)mask.bytes,
                  (rf_range){0, rf_index_summary(at->it.index)->length}, work, &view);
    if (status != RF_OK)
        return (outcome){status, 0};
    rf_range all = {0, rf_index_summary(view.index)->length};
    outcome top = of_answer(rf_top(view.index, all, 10, work));
    rf_index_close(view.index);
    return top;
}

static outcome gather_most(const scene *at, rf_workspace *work) {
    return gather(at, at->most_rows, work);
}

static outcome gather_few(const scene *at, rf_workspace *work) {
    return gather(at, at->few_rows, work);
}

static outcome build_measure(const scene *at, rf_workspace *work) {
    rf_block measure;
    rf_status status = rf_measure_build(at->it.index, NUMBERS, work, &measure);
    int64_t sum[RF_MAX_SCORE_WORDS] = {0};
    if (status == RF_OK) {
        rf_measure_sum((const rf_measure *)measure.bytes, at->range, sum);
        rf_block_free(measure.bytes);
    }
    return outcome_of(status, sum, sizeof sum);
}

static outcome build_sums(const scene *at, rf_workspace *work) {
    rf_sums *sums = NULL;
    outcome top = {rf_sums_new(at->it.index, (const rf_measure *)at->measure.bytes, work, &sums),
                   0};
    if (top.status == RF_OK)
        top = of_scores(rf_sums_top(sums, at->range, 3, work));
    rf_sums_free(sums);
    return top;
}

static outcome top_sums(const scene *at, rf_workspace *work) {
    return of_scores(rf_sums_top(at->sums, at->range, 40, work));
}

static outcome major_sums(const scene *at, rf_workspace *work) {
    return of_scores(rf_sums_majorities(at->sums, at->range, 1e-15, work));
}

static outcome one_sum(const scene *at, rf_workspace *work) {
    return of_scores(rf_sums_of(at->sums, at->range, 0, work));
}

static outcome top_uniques(const scene *at, rf_workspace *work) {
    return of_scores(rf_uniques_top(at->uniques, at->range, 12, work));
}

static outcome one_unique(const scene *at, rf_workspace *work) {
    return of_scores(rf_uniques_of(at->uniques, at->range, 0, work));
}

static outcome list_uniques(const scene *at, rf_workspace *work) {
    return of_answer(rf_uniques_list(at->uniques, at->range, 0, work));
}

static outcome changes(const scene *at, uint32_t k, rf_workspace *work) {
    rf_range before = {0, at->it.rows.length / 2};
    rf_changes top = rf_top_changes(at->it.index, before, at->range, k, false, work);
    return outcome_of(top.status, top.entries, top.length * sizeof(rf_change));
}

static outcome top_change(const scene *at, rf_workspace *work) {
    return changes(at, 1, work);
}

static outcome many_changes(const scene *at, rf_workspace *work) {
    return changes(at, 100, work);
}

static outcome median(const scene *at, rf_workspace *work) {
    uint32_t id;
    return outcome_of(rf_quantiles(at->it.index, NULL, at->range, 20, &(double){0.5}, 1, &id, work),
                      &id, sizeof id);
}

static outcome rows_under(const scene *at, rf_workspace *work) {
    uint32_t rows;
    return outcome_of(rf_count_under(at->it.index, NULL, at->range, &(uint32_t){9}, 1, &rows, work),
                      &rows, sizeof rows);
}

static outcome take_tally(const scene *at, rf_workspace *work) {
    rf_tally tally;
    rf_status status = rf_tally_range(at->it.index, at->range, work, &tally);
    return outcome_of(status, tally.counts, tally.length * sizeof *tally.counts);
}

static outcome rank_counts(const scene *at, rf_workspace *work) {
    (void)at;
    const uint32_t counts[] = {1, 4, 0, 2};
    rf_index *index = NULL;
    outcome top = {rf_index_of_counts(counts, 2, (uint32_t[]){5, 2}, &index), 0};
    if (top.status == RF_OK)
        top = of_answer(rf_top(index, (rf_range){0, 5}, 2, work));
    rf_index_close(index);
    return top;
}

// Builds and opens the three kinds of structure.
static outcome prepare_all(const scene *at, rf_workspace *work) {
    (void)work;
    uint32_t length = at->it.rows.length, cardinality = at->it.rows.cardinality;
    outcome all = {RF_OK, 0};
    for (uint32_t kind = 0; kind < 3 && all.status == RF_OK; kind++) {
        uint32_t *values = (uint32_t *)rf_block_alloc(length * sizeof *values);
        if (!values)
            return (outcome){RF_NO_MEMORY, 0};
        memcpy(values, at->it.rows.values, length * sizeof *values);
        rf_block block;
        all.status = kind == 0   ? rf_prepare_quantiles(values, length, cardinality, &block)
                     : kind == 1 ? rf_prepare_distinct(values, length, cardinality, &block)
                                 : rf_prepare_uniques(values, at->ids, length, cardinality,
                                                      ID_COUNT, &block);
        if (all.status != RF_OK)
            break;
        rf_prepared *prepared = NULL;
        all.status = rf_prepared_open(block, at->it.index, &prepared);
        all.digest = rf_checksum(block.bytes, block.size, all.digest);
        rf_prepared_close(prepared);
        rf_block_free(block.bytes);
    }
    return all;
}

static rf_block mask_one_in(uint32_t step, uint32_t length) {
    static bool kept[LENGTH];
    for (uint32_t row = 0; row < length; row++)
        kept[row] = row % step == 0;
    return mask_of(kept, length);
}

static scene open_scene(variant_kind kind) {
    column source = make_column(SKEWED, LENGTH);
    scene at = {.it = open_variant(&source, kind), .ids = source.values};
    uint32_t length = at.it.rows.length;
    for (uint32_t row = 0; row < length; row++)
        at.ids[row] = row % ID_COUNT;
    at.range = (rf_range){3, length};
    at.most_rows = mask_one_in(2, length);
    at.few_rows = mask_one_in(5, length);
    assert_int_equal(rf_measure_build(at.it.index, NUMBERS, at.it.work, &at.measure), RF_OK);
    assert_int_equal(
        rf_sums_new(at.it.index, (const rf_measure *)at.measure.bytes, at.it.work, &at.sums),
        RF_OK);
    assert_int_equal(rf_prepare_uniques(copy_for_core(&at.it.rows), at.ids, length,
                                        at.it.rows.cardinality, ID_COUNT, &at.unique_bytes),
                     RF_OK);
    assert_int_equal(rf_prepared_open(at.unique_bytes, at.it.index, &at.uniques), RF_OK);
    return at;
}

static void close_scene(scene at) {
    rf_prepared_close(at.uniques);
    rf_sums_free(at.sums);
    rf_block_free(at.unique_bytes.bytes);
    rf_block_free(at.measure.bytes);
    rf_block_free(at.few_rows.bytes);
    rf_block_free(at.most_rows.bytes);
    close_variant(at.it);
    free(at.ids);
}

static void assert_recovers(const scene *at, call run) {
    outcome expected = run(at, at->it.work);
    assert_int_equal(expected.status, RF_OK);
    int attempt = 0;
    for (bool failed = true; failed;) {
        rf_workspace *work = rf_workspace_new();
        fail_allocation(attempt++);
        failed = ran_out(run(at, work).status);
        outcome again = run(at, work);
        assert_int_equal(again.status, RF_OK);
        assert_int_equal(again.digest, expected.digest);
        rf_workspace_free(work);
    }
}

TEST(each_allocation_of_a_query_may_fail) {
    const call queries[] = {read_rows,   list_values, top_sums,     major_sums, one_sum,
                            top_uniques, one_unique,  list_uniques, top_change, many_changes,
                            median,      rows_under,  take_tally,   rank_counts};
    for (variant_kind kind = 0; kind < VARIANT_COUNT; kind++) {
        scene at = open_scene(kind);
        for (size_t i = 0; i < 2 * COUNT_OF(queries); i++) {
            // A short range is scanned and sorted, and a long one is not.
            at.range.end = i % 2 ? 50 : at.it.rows.length;
            assert_recovers(&at, queries[i / 2]);
        }
        close_scene(at);
    }
}

TEST(each_allocation_of_a_structure_may_fail) {
    const call builds[] = {narrow_mask, gather_most, gather_few, build_measure, build_sums};
    for (variant_kind kind = 0; kind < VARIANT_COUNT; kind++) {
        scene at = open_scene(kind);
        for (size_t i = 0; i < COUNT_OF(builds); i++)
            assert_recovers(&at, builds[i]);
        // These read the rows alone.
        if (kind == AS_NARROW_VIEW) {
            assert_recovers(&at, build_light);
            assert_recovers(&at, prepare_all);
        }
        close_scene(at);
    }
}

int run_recovery_tests(void) {
    const struct CMUnitTest recovery[] = {
        cmocka_unit_test(each_allocation_of_a_query_may_fail),
        cmocka_unit_test(each_allocation_of_a_structure_may_fail),
    };
    return cmocka_run_group_tests(recovery, NULL, NULL);
}
