// Prepared structures, rankings by a second column, changes and the light layout, on ranges whose
// length grows 64 times over.
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "base/bits.h"
#include "probes.h"

enum {
    LENGTH = 1 << 20,
    FIRST_SCALE = 13,
    SCALE_STEP = 3,
    SCALE_COUNT = 3,
    TOP = 10,
};

// What a query may need. Each probe fills in its own part.
typedef struct {
    subject it;
    const rf_prepared *prepared;
    const rf_sums *sums;
} target;

typedef void (*query)(const target *at, rf_range range);

// Where a list does not settle a shorter range, that is scanned, and so may cost more.
typedef struct {
    uint32_t on_longest, anywhere;
} bound;

static bound everywhere(uint32_t loads) {
    return (bound){loads, loads};
}

// The ranges lie in the first half of the column. Each cell is the worst of its length.
static void assert_loads(const char *title, const target *at, query ask, bound allowed) {
    uint32_t worst = 0, most = 0;
    // The first query grows the workspace.
    ask(at, (rf_range){0, LENGTH / 2});
    printf("  %-44s", title);
    for (uint32_t scale = 0; scale < SCALE_COUNT; scale++) {
        uint32_t longest = 1U << (FIRST_SCALE + SCALE_STEP * scale);
        uint64_t random = 0;
        most = 0;
        for (uint32_t i = 0; i < 24; i++) {
            uint32_t rows = longest - random_below(&random, longest / 2);
            uint32_t start = random_below(&random, LENGTH / 2 - rows + 1);
            take_loads();
            ask(at, (rf_range){start, start + rows});
            most = rf_max(most, take_loads());
        }
        printf(" %8u", most);
        worst = rf_max(worst, most);
    }
    printf("  %u, %u\n", allowed.on_longest, allowed.anywhere);
    assert_in_range(most, 1, allowed.on_longest);
    assert_in_range(worst, 1, allowed.anywhere);
}

static void print_heading(const char *title) {
    printf("%-46s     2^13     2^16     2^19  bounds\n", title);
}

static uint32_t *copy_of(const column *source) {
    size_t size = source->length * sizeof *source->values;
    return memcpy(rf_block_alloc(size), source->values, size);
}

static subject open_plainly(const column *source, rf_layout layout) {
    subject it = {.work = rf_workspace_new()};
    assert_int_equal(plain_index_build(copy_of(source), source->length, source->cardinality,
                                       &(rf_options){.layout = layout}, &it.block),
                     RF_OK);
    assert_int_equal(rf_index_open(it.block, &it.index), RF_OK);
    return it;
}

static column make_even_column(uint32_t cardinality) {
    uint32_t *numbers = calloc(LENGTH, sizeof *numbers);
    for (uint32_t row = 0; row < LENGTH; row++)
        numbers[row] = row % cardinality;
    column source = {numbers, LENGTH, cardinality};
    shuffle(&source);
    return source;
}

// ---- Prepared structures

static void quantile(const target *at, rf_range range) {
    uint32_t id, cardinality = rf_index_summary(at->it.index)->cardinality;
    rf_quantiles(at->it.index, at->prepared, range, cardinality, &(double){0.95}, 1, &id,
                 at->it.work);
}

static void one_edge(const target *at, rf_range range) {
    uint32_t rows, id = rf_at(at->it.index, range.start);
    rf_count_under(at->it.index, at->prepared, range, &id, 1, &rows, at->it.work);
}

static void count_distinct(const target *at, rf_range range) {
    rf_count_distinct_prepared(at->prepared, range);
}

// A matrix has a level for each two bits of an id, or for distinct counts of a row's number.
TEST(prepared_queries_are_logarithmic) {
    const uint32_t cardinalities[] = {64, LENGTH / 2};
    for (size_t i = 0; i < COUNT_OF(cardinalities); i++) {
        column source = make_even_column(cardinalities[i]);
        subject it = open_plainly(&source, RF_LIGHT);
        rf_block sorted, linked;
        rf_prepared *for_quantiles = NULL, *for_distinct = NULL;
        assert_int_equal(
            rf_prepare_quantiles(copy_of(&source), LENGTH, source.cardinality, &sorted), RF_OK);
        assert_int_equal(rf_prepare_distinct(copy_of(&source), LENGTH, source.cardinality, &linked),
                         RF_OK);
        assert_int_equal(rf_prepared_open(sorted, it.index, &for_quantiles), RF_OK);
        assert_int_equal(rf_prepared_open(linked, it.index, &for_distinct), RF_OK);
        uint32_t levels = rf_log2(source.cardinality - 1) / 2 + 1;
        print_heading(i == 0 ? "Prepared, 64 values" : "Prepared, 2^19 values");
        assert_loads("quantile", &(target){it, for_quantiles, NULL}, quantile,
                     everywhere(22 * levels));
        assert_loads("histogram, per edge", &(target){it, for_quantiles, NULL}, one_edge,
                     everywhere(30 * levels));
        assert_loads("distinct count", &(target){it, for_distinct, NULL}, count_distinct,
                     everywhere(30 * 10));
        printf("  bits a row: %.1f for quantiles, %.1f for distinct counts\n",
               8.0 * (double)sorted.size / LENGTH, 8.0 * (double)linked.size / LENGTH);
        assert_in_range(8 * sorted.size, 1, 1.2 * 2 * levels * LENGTH);
        assert_in_range(8 * linked.size, 1, 1.2 * 20 * LENGTH);
        rf_prepared_close(for_quantiles);
        rf_prepared_close(for_distinct);
        rf_block_free(sorted.bytes);
        rf_block_free(linked.bytes);
        close_subject(it);
        free(source.values);
    }
}

// ---- Rankings

static void top_sums(const target *at, rf_range range) {
    rf_sums_top(at->sums, range, TOP, at->it.work);
}

static void top_uniques(const target *at, rf_range range) {
    rf_uniques_top(at->prepared, range, TOP, at->it.work);
}

static void top_changes(const target *at, rf_range range) {
    rf_range later = {range.start + LENGTH / 2, range.end + LENGTH / 2};
    rf_top_changes(at->it.index, range, later, TOP, false, at->it.work);
}

// Amounts are spread evenly over the thousand from `lowest` on.
static void assert_sum_loads(const char *title, subject it, double lowest, bound allowed) {
    double reals[1000];
    for (uint32_t id = 0; id < COUNT_OF(reals); id++)
        reals[id] = lowest + id;
    column ids = make_even_column(COUNT_OF(reals));
    subject amounts = open_plainly(&ids, RF_LIGHT);
    rf_numbers numbers = {.reals = reals, .length = COUNT_OF(reals)};
    rf_block measure;
    rf_sums *sums = NULL;
    assert_int_equal(rf_measure_build(amounts.index, numbers, it.work, &measure), RF_OK);
    assert_int_equal(rf_sums_new(it.index, (const rf_measure *)measure.bytes, it.work, &sums),
                     RF_OK);
    assert_loads(title, &(target){it, NULL, sums}, top_sums, allowed);
    rf_sums_free(sums);
    rf_block_free(measure.bytes);
    close_subject(amounts);
    free(ids.values);
}

TEST(a_top_ten_of_skewed_values_does_not_follow_the_range) {
    const bound by_sum[] = {[RF_FAST] = {4000, 60000}, [RF_COMPACT] = {12000, 450000}};
    const bound by_uniques[] = {[RF_FAST] = {8000, 45000}, [RF_COMPACT] = {20000, 22000}};
    const bound by_change[] = {[RF_FAST] = {3000, 3000}, [RF_COMPACT] = {14000, 3000000}};
    column source = make_column(SKEWED, LENGTH), ids = make_even_column(LENGTH / 16);
    // In the second half, the 64 commonest values swap their shares.
    for (uint32_t row = LENGTH / 2; row < LENGTH; row++)
        source.values[row] = source.values[row] < 64 ? 63 - source.values[row] : source.values[row];
    rf_block block;
    assert_int_equal(rf_prepare_uniques(copy_of(&source), ids.values, LENGTH, source.cardinality,
                                        ids.cardinality, &block),
                     RF_OK);
    for (rf_layout layout = RF_FAST; layout <= RF_COMPACT; layout++) {
        subject it = open_plainly(&source, layout);
        rf_prepared *uniques = NULL;
        assert_int_equal(rf_prepared_open(block, it.index, &uniques), RF_OK);
        print_heading(layout == RF_FAST ? "Top 10, fast" : "Top 10, compact");
        assert_sum_loads("by sum", it, 0, by_sum[layout]);
        assert_sum_loads("by sum, a third negative", it, -333, by_sum[layout]);
        assert_loads("by uniques", &(target){it, uniques, NULL}, top_uniques, by_uniques[layout]);
        assert_loads("by change", &(target){it, NULL, NULL}, top_changes, by_change[layout]);
        rf_prepared_close(uniques);
        close_subject(it);
    }
    rf_block_free(block.bytes);
    free(source.values);
    free(ids.values);
}

// ---- The light layout

// The queries that a view is asked most, one after another.
static void light_queries(const target *at, rf_range range) {
    rf_top(at->it.index, range, TOP, at->it.work);
    rf_count_distinct(at->it.index, range, at->it.work);
    quantile(at, range);
}

TEST(a_light_query_follows_the_alphabet) {
    print_heading("Light: top 10, distinct count and quantile");
    for (uint32_t cardinality = 16; cardinality <= 4096; cardinality *= 16) {
        column source = make_even_column(cardinality);
        target built = {.it = open_plainly(&source, RF_LIGHT)}, view = built;
        rf_block mask;
        rf_gathered gathered;
        assert_int_equal(rf_mask_new(LENGTH, &mask), RF_OK);
        assert_int_equal(rf_gather(built.it.index, (const rf_mask *)mask.bytes,
                                   (rf_range){0, rf_index_summary(built.it.index)->length},
                                   built.it.work, &gathered),
                         RF_OK);
        view.it.index = gathered.index;
        bound allowed = everywhere(2500 + 10 * cardinality);
        char title[48];
        snprintf(title, sizeof title, "%u values, built", cardinality);
        assert_loads(title, &built, light_queries, allowed);
        snprintf(title, sizeof title, "%u values, gathered", cardinality);
        assert_loads(title, &view, light_queries, allowed);
        rf_index_close(gathered.index);
        rf_block_free(mask.bytes);
        close_subject(built.it);
        free(source.values);
    }
}

int run_derived_probes(void) {
    const struct CMUnitTest derived[] = {
        cmocka_unit_test(prepared_queries_are_logarithmic),
        cmocka_unit_test(a_top_ten_of_skewed_values_does_not_follow_the_range),
        cmocka_unit_test(a_light_query_follows_the_alphabet),
    };
    return cmocka_run_group_tests(derived, NULL, NULL);
}
