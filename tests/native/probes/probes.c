// Evidence for the bounds in docs/algorithms.md that needs no clock. The compiler reports every
// load that the core makes, and a probe is one that falls in the index. Each figure is the worst
// over seeded ranges of contrived columns, and is printed as well as held to its bound.
#include <stdio.h>
#include <stdlib.h>

#include "base/bits.h"
#include "suite.h"

static rf_block watched;
static uint32_t probes;

// NOLINTBEGIN(bugprone-reserved-identifier,bugprone-macro-parentheses): the compiler's names.
#define COUNT_LOADS(width)                                                                         \
    void __sanitizer_cov_load##width(const void *address) {                                        \
        probes += (uintptr_t)address - (uintptr_t)watched.bytes < watched.size;                    \
    }
COUNT_LOADS(1)
COUNT_LOADS(2)
COUNT_LOADS(4)
COUNT_LOADS(8)
COUNT_LOADS(16)
// NOLINTEND(bugprone-reserved-identifier,bugprone-macro-parentheses)

// rf_index_build, from a copy of the core that does not count. Natively it can take any malloc
// block.
rf_status plain_index_build(uint32_t *values, uint32_t length, uint32_t cardinality,
                            const rf_options *options, rf_block *block);

static const char *const FORM_NAMES[] = {"fast", "compact", "bounded", "bounded, fixed"};
static const uint32_t SCALES[] = {12, 15, 18, 22};
static const uint32_t INVERSE_TAUS[] = {8, 32, 128};

typedef enum {
    JUST_UNDER, // as many values as can be, each just under the threshold
    JUST_OVER,  // the same just over it, and one rare row: the hardest minority
    LOCAL,      // values that are frequent in one stretch and absent from the rest
    LONG_RUNS,
    PATTERN_COUNT,
} pattern;

typedef enum {
    MAJORITIES,
    MINORITY,
    MODE,
    COUNT,
    QUERY_COUNT,
} query;

static uint32_t worst[QUERY_COUNT][FORM_COUNT][COUNT_OF(INVERSE_TAUS)][COUNT_OF(SCALES)];

// After `rows` of the pattern comes an eighth as many different values, so that no layout can get
// by on a small alphabet.
static column make_hard_column(pattern kind, uint32_t rows, uint32_t k) {
    uint32_t length = rows + rows / 8, *numbers = calloc(length, sizeof *numbers);
    for (uint32_t row = 0; row < rows; row++) {
        const uint32_t choices[] = {
            [JUST_UNDER] = row % (k + 1),
            [JUST_OVER] = row == rows / 2 + 77 ? k : row % (k - 1),
            [LOCAL] = row / (rows / 4) * k + row % (k / 4 + 1),
            [LONG_RUNS] = row / (rows / k - 1),
        };
        numbers[row] = choices[kind];
    }
    for (uint32_t row = rows; row < length; row++)
        numbers[row] = row;
    return dense_column(numbers, length);
}

static void measure_range(const rf_index *index, rf_range range, uint32_t k, uint32_t *found,
                          rf_workspace *work) {
    uint32_t least = rf_div_up(range.end - range.start, k), value = rf_at(index, range.start);
    probes = 0;
    rf_majorities(index, range, least, work);
    found[MAJORITIES] = probes, probes = 0;
    rf_minority(index, range, least, work);
    found[MINORITY] = probes, probes = 0;
    // The mode's share is at least about tau in every pattern.
    assert_true(rf_top(index, range, 1, work).entries->count >= least / 2);
    found[MODE] = probes, probes = 0;
    rf_count(index, range, value);
    found[COUNT] = probes;
}

static void measure_column(pattern kind, uint32_t form, size_t tau, size_t scale) {
    uint32_t rows = 1U << SCALES[scale], k = INVERSE_TAUS[tau];
    column source = make_hard_column(kind, rows, k);
    rf_options options = FORMS[form];
    options.tau = options.tau > 0 ? 1.0 / k : 0;
    rf_index *index = NULL;
    assert_int_equal(
        plain_index_build(source.values, source.length, source.cardinality, &options, &watched),
        RF_OK);
    assert_int_equal(rf_index_open(watched, &index), RF_OK);
    rf_workspace *work = rf_workspace_new();
    uint64_t random = 0;
    for (uint32_t i = 0; i < 12; i++) {
        uint32_t length = rows - random_below(&random, i * rows / 16), found[QUERY_COUNT];
        uint32_t start = random_below(&random, rows - length + 1);
        measure_range(index, (rf_range){start, start + length}, k, found, work);
        for (query asked = 0; asked < QUERY_COUNT; asked++)
            worst[asked][form][tau][scale] = rf_max(worst[asked][form][tau][scale], found[asked]);
    }
    rf_workspace_free(work);
    rf_index_close(index);
    rf_block_free(watched.bytes);
}

static int measure_columns(void **state) {
    (void)state;
    for (pattern kind = 0; kind < PATTERN_COUNT; kind++)
        for (uint32_t form = 0; form < FORM_COUNT; form++)
            for (size_t tau = 0; tau < COUNT_OF(INVERSE_TAUS); tau++)
                for (size_t scale = 0; scale < COUNT_OF(SCALES); scale++)
                    measure_column(kind, form, tau, scale);
    return 0;
}

// A bound of `fixed + per_scale * lg(range)` probes, times 1 / tau unless the query is a count.
typedef struct {
    uint32_t fixed, per_scale;
} bound;

// A fixed threshold bounds nothing about a mode that is rarer than it.
static uint32_t bounded_forms(query asked) {
    return asked == MODE ? FORM_COUNT - 1 : FORM_COUNT;
}

static void assert_bounds(const char *title, query asked, const bound *bounds) {
    printf("%s\n%-16s 1/tau  ranges of 2^12, 2^15, 2^18 and 2^22 rows\n", title, "layout");
    bool within = true;
    for (uint32_t form = 0; form < bounded_forms(asked); form++) {
        for (size_t tau = 0; tau < COUNT_OF(INVERSE_TAUS); tau++) {
            printf("%-16s %5u", FORM_NAMES[form], INVERSE_TAUS[tau]);
            for (size_t scale = 0; scale < COUNT_OF(SCALES); scale++) {
                uint32_t found = worst[asked][form][tau][scale];
                uint32_t each = bounds[form].fixed + bounds[form].per_scale * SCALES[scale];
                printf(" %7u", found);
                within &= found > 0 && found <= each * (asked == COUNT ? 1 : INVERSE_TAUS[tau]);
            }
            printf("\n");
        }
    }
    assert_true(within);
}

// On the longest ranges, 16 times the 1 / tau takes between 4 and 32 times the probes.
static void assert_linear(query asked) {
    size_t last_tau = COUNT_OF(INVERSE_TAUS) - 1, last_scale = COUNT_OF(SCALES) - 1;
    for (uint32_t form = 0; form < bounded_forms(asked); form++) {
        uint64_t few = worst[asked][form][0][last_scale];
        assert_in_range(worst[asked][form][last_tau][last_scale], 4 * few, 32 * few);
    }
}

TEST(majorities_follow_the_threshold) {
    assert_bounds("majorities", MAJORITIES, (bound[]){{40, 0}, {20, 0}, {110, 1}, {110, 1}});
    assert_linear(MAJORITIES);
}

TEST(minorities_follow_the_threshold) {
    assert_bounds("minority", MINORITY, (bound[]){{350, 0}, {40, 0}, {350, 0}, {350, 0}});
    assert_linear(MINORITY);
}

TEST(the_mode_follows_its_share) {
    assert_bounds("mode, whose share is about tau", MODE, (bound[]){{50, 0}, {25, 0}, {240, 2}});
    assert_linear(MODE);
}

TEST(counting_a_value_does_not_follow_the_range) {
    assert_bounds("count", COUNT, (bound[]){{32, 0}, {90, 0}, {8, 2}, {8, 2}});
}

typedef struct {
    uint32_t count, predecessor;
} point_probes;

static point_probes measure_points(const rf_point_index *index, const uint64_t *keys,
                                   uint32_t length, uint32_t count) {
    point_probes most = {0, 0};
    uint64_t random = count;
    for (uint32_t i = 0; i < 300; i++) {
        uint32_t first = random_below(&random, length - count);
        uint64_t high = keys[first + count] + 1;
        probes = 0;
        rf_range rows = rf_point_index_rows(index, keys[first], high);
        most.count = rf_max(most.count, probes);
        assert_int_equal(rf_point_index_at_near(index, rows.end - 1, high), high - 1);
        most.predecessor = rf_max(most.predecessor, probes);
    }
    return most;
}

// Even keys at three densities, then keys clustered at 3 and at 7 scales.
static uint64_t *make_keys(uint32_t kind, uint32_t length) {
    uint64_t random = kind, *keys = make_clustered_keys(length, 4 * (kind % 3) + 3);
    for (uint32_t i = 1; kind < 3 && i < length; i++)
        keys[i] = keys[i - 1] + next_random(&random) % (UINT64_C(4) << 18 * kind);
    return keys;
}

TEST(point_queries_follow_neither_density_nor_count_nor_size) {
    const char *const names[] = {"gaps of 2^1", "gaps of 2^19", "gaps of 2^37", "3 scales",
                                 "7 scales"};
    printf("point count / predecessor\n%-13s keys  ranges of 1, 2^5 and half of the keys\n", "");
    for (uint32_t kind = 0; kind < COUNT_OF(names); kind++) {
        for (uint32_t scale = 12; scale <= 22; scale += 10) {
            uint32_t length = 1U << scale, counts[] = {0, 32, length / 2};
            uint64_t *keys = make_keys(kind, length);
            rf_point_index *index = NULL;
            assert_int_equal(rf_point_index_build(keys, length, &watched), RF_OK);
            assert_int_equal(rf_point_index_open(watched, &index), RF_OK);
            printf("%-13s 2^%u", names[kind], scale);
            for (size_t i = 0; i < COUNT_OF(counts); i++) {
                point_probes most = measure_points(index, keys, length, counts[i]);
                printf(" %5u / %-3u", most.count, most.predecessor);
                assert_in_range(most.count, 1, kind < 3 ? 30 : 80);
                assert_in_range(most.predecessor, 1, kind < 3 ? 40 : 90);
            }
            printf("\n");
            rf_point_index_close(index);
            rf_block_free(watched.bytes);
            free(keys);
        }
    }
}

int main(void) {
    const struct CMUnitTest bounds[] = {
        cmocka_unit_test(majorities_follow_the_threshold),
        cmocka_unit_test(minorities_follow_the_threshold),
        cmocka_unit_test(the_mode_follows_its_share),
        cmocka_unit_test(counting_a_value_does_not_follow_the_range),
        cmocka_unit_test(point_queries_follow_neither_density_nor_count_nor_size),
    };
    return cmocka_run_group_tests(bounds, measure_columns, NULL);
}
