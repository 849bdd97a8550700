// Masks, gathering, and the light indexes that come of them.
#include <stdlib.h>
#include <string.h>

#include "layouts/light.h"
#include "tuning.h"
#include "variants.h"

static void assert_read(const variant *it, rf_range range) {
    uint32_t *ids = malloc(rf_rows(range) * sizeof *ids + 1);
    assert_int_equal(rf_read(it->index, range, ids, it->work), RF_OK);
    assert_int_equal(memcmp(ids, it->rows.values + range.start, rf_rows(range) * sizeof *ids), 0);
    free(ids);
}

static void check_reads(const variant *it) {
    for (uint32_t trial = 0; trial < TRIAL_RANGES; trial++)
        assert_read(it, trial_range(it, trial));
}

static void check_light_queries(const variant *it) {
    if (rf_index_summary(it->index)->layout != RF_LIGHT)
        return;
    for (uint32_t trial = 0; trial < TRIAL_RANGES; trial++)
        assert_range(it->index, &it->rows, trial_range(it, trial), it->work);
    // Each row costs a scan as far as a checkpoint, and a large alphabet leaves few of those.
    if (it->rows.cardinality < 2000)
        assert_rows(it->index, &it->rows);
}

static void assert_mask(const rf_mask *mask, const bool *kept, uint32_t length) {
    uint32_t rank = 0;
    for (uint32_t row = 0; row < length; rank += kept[row++]) {
        if (rf_mask_rank(mask, row) != rank || (kept[row] && rf_mask_select(mask, rank) != row))
            fail_msg("the mask is wrong at row %u of %u", row, length);
    }
    assert_int_equal(rf_mask_rank(mask, length), rank);
}

static void assert_view(const variant *whole, const bool *kept) {
    variant view = open_view(whole, kept);
    assert_read(&view, trial_range(&view, 0));
    close_variant(view);
}

static void narrow(rf_mask *mask, bool *kept, const variant *it, const rf_range *runs,
                   uint32_t run_count) {
    assert_int_equal(rf_mask_narrow(mask, it->index, runs, run_count, it->work), RF_OK);
    for (uint32_t row = 0; row < it->rows.length; row++) {
        bool holds = false;
        for (uint32_t i = 0; i < run_count; i++)
            holds |= runs[i].start <= it->rows.values[row] && it->rows.values[row] < runs[i].end;
        kept[row] &= holds;
    }
    assert_mask(mask, kept, it->rows.length);
}

// Narrows one mask by a table of runs, by a few runs, by one, and at last by none.
static void check_narrowing(const variant *it) {
    uint32_t length = it->rows.length, cardinality = it->rows.cardinality;
    bool *kept = memset(malloc(length + 1), true, length + 1);
    rf_block block;
    assert_int_equal(rf_mask_new(length, &block), RF_OK);
    rf_mask *mask = (rf_mask *)block.bytes;
    assert_mask(mask, kept, length);
    uint64_t random = length;
    const uint32_t run_counts[] = {RF_MOST_COMPARED_RUNS + 1, RF_MOST_COMPARED_RUNS, 1};
    for (size_t step = 0; cardinality > 0 && step < COUNT_OF(run_counts); step++) {
        rf_range runs[RF_MOST_COMPARED_RUNS + 1];
        for (uint32_t i = 0; i < run_counts[step]; i++) {
            uint32_t share = cardinality / run_counts[step];
            runs[i].start = i * share + random_below(&random, share / 4);
            runs[i].end = runs[i].start + share / 2 + random_below(&random, share / 4) + 1;
            runs[i].end = rf_min(runs[i].end, cardinality);
        }
        narrow(mask, kept, it, runs, run_counts[step]);
    }
    assert_view(it, kept);
    narrow(mask, kept, it, NULL, 0);
    assert_view(it, kept);
    rf_block_free(block.bytes);
    free(kept);
}

// Each stretch keeps its own share of rows: all, none, a few or half.
static void check_gathering(const variant *it) {
    const uint32_t shares[] = {64, 0, 2, 32};
    bool *kept = calloc((size_t)it->rows.length + 1, sizeof *kept);
    uint64_t random = 0;
    for (uint32_t turn = 0; turn < COUNT_OF(shares); turn++) {
        for (uint32_t row = 0; row < it->rows.length; row++)
            kept[row] = random_below(&random, 64) < shares[(row / RF_READ_ROWS + turn) % 4];
        assert_view(it, kept);
    }
    free(kept);
}

static void check_filters(const variant *it) {
    check_reads(it);
    check_narrowing(it);
    check_gathering(it);
}

TEST(any_index_can_be_read_masked_and_gathered) {
    check_variants_of_every_shape(check_filters);
}

TEST(light_indexes_answer_every_query) {
    check_variants_of_every_shape(check_light_queries);
}

TEST(lengths_around_lines_and_stretches) {
    const uint32_t edges[] = {8, 16, 64, 256, 512, RF_READ_ROWS};
    for (size_t i = 0; i < COUNT_OF(edges); i++) {
        for (uint32_t length = edges[i] - 1; length <= edges[i] + 1; length++) {
            column source = make_column(length < 500 ? ALL_DISTINCT : PERIODIC, length);
            for (variant_kind kind = AS_FAST; kind <= AS_COMPACT; kind++) {
                variant it = open_variant(&source, kind);
                check_filters(&it);
                close_variant(it);
            }
            free(source.values);
        }
    }
}

// Keeps one row in `step`.
static void assert_view_answers(const variant *whole, uint32_t step) {
    bool *kept = calloc(whole->rows.length, sizeof *kept);
    for (uint32_t row = 0; row < whole->rows.length; row += step)
        kept[row] = true;
    variant view = open_view(whole, kept);
    rf_range range = trial_range(&view, 3);
    assert_read(&view, trial_range(&view, 0));
    uint32_t *counts = count_by_id(&view.rows, range);
    for (uint32_t row = 0; row < view.rows.length; row += view.rows.length / 9) {
        uint32_t value = view.rows.values[row];
        assert_int_equal(rf_count(view.index, range, value), counts[value]);
        uint32_t before = rf_count(view.index, (rf_range){0, row}, value);
        assert_int_equal(rf_select(view.index, value, before), row);
    }
    if (view.rows.cardinality < 1000)
        assert_range(view.index, &view.rows, trial_range(&view, 0), view.work);
    close_variant(view);
    free(counts);
    free(kept);
}

TEST(views_count_past_16_bits) {
    column source = column_of_totals((uint32_t[]){3, 300000, UINT16_MAX, UINT16_MAX + 1, 70}, 5);
    variant whole = open_variant(&source, AS_LIGHT);
    assert_view_answers(&whole, 1);
    assert_view_answers(&whole, 5);
    close_variant(whole);
    free(source.values);

    source = column_of_totals((uint32_t[]){4, 4 * (UINT16_MAX + 1), 4000}, 3);
    whole = open_variant(&source, AS_LIGHT);
    assert_view_answers(&whole, 4);
    close_variant(whole);
    free(source.values);
}

TEST(ids_of_three_bytes_keep_their_width_or_shrink) {
    column source = make_column(ALL_DISTINCT, 4 * (UINT16_MAX + 2));
    variant whole = open_variant(&source, AS_LIGHT);
    check_narrowing(&whole);
    const uint32_t steps[] = {2, 4, 5, 2000};
    for (size_t i = 0; i < COUNT_OF(steps); i++)
        assert_view_answers(&whole, steps[i]);
    close_variant(whole);
    free(source.values);
}

// Building such a column takes 2^24 rows, so this is put together as a view of one would be.
TEST(ids_of_four_bytes) {
    enum {
        LENGTH = 100,
        CARDINALITY = (1 << 24) + 50
    };
    uint32_t ids[LENGTH + RF_BLOCK_PADDING / 4] = {0};
    bool kept[LENGTH];
    for (uint32_t row = 0; row < LENGTH; row++) {
        ids[row] = row % 7 + (row % 3 == 0 ? 1 << 24 : 0);
        kept[row] = true;
    }
    rf_index index = {
        .summary = {.layout = RF_LIGHT, .length = LENGTH, .cardinality = CARDINALITY}};
    rf_light_assemble(&index, rf_packed_view(ids, 4),
                      rf_checkpoints_plan(LENGTH, CARDINALITY, NULL, 0, 0, 1));
    variant it = {&index, rf_workspace_new(), {ids, LENGTH, CARDINALITY}, {NULL, 0}};
    rf_block mask = mask_of(kept, LENGTH);
    const rf_range runs[] = {{1, 4}, {(1 << 24) + 2, CARDINALITY}};
    narrow((rf_mask *)mask.bytes, kept, &it, runs, 2);
    assert_view(&it, kept);
    rf_block_free(mask.bytes);
    rf_workspace_free(it.work);
}

int run_filter_tests(void) {
    const struct CMUnitTest filters[] = {
        cmocka_unit_test(any_index_can_be_read_masked_and_gathered),
        cmocka_unit_test(light_indexes_answer_every_query),
        cmocka_unit_test(lengths_around_lines_and_stretches),
        cmocka_unit_test(views_count_past_16_bits),
        cmocka_unit_test(ids_of_three_bytes_keep_their_width_or_shrink),
        cmocka_unit_test(ids_of_four_bytes),
    };
    return cmocka_run_group_tests(filters, NULL, NULL);
}
