#include <stdio.h>
#include <stdlib.h>

#include "base/bits.h"
#include "hard_columns.h"
#include "probes.h"

static const char *const FORM_NAMES[] = {"fast", "compact", "bounded", "bounded, fixed"};
static const uint32_t INVERSE_TAUS[] = {8, 32, 128};

typedef enum {
    MAJORITIES,
    MINORITY,
    MODE,
    COUNT,
    QUERY_COUNT,
} query;

typedef enum {
    // Most of a column of each hard pattern, at three lengths.
    PATTERNS_12,
    PATTERNS_16,
    PATTERNS_20,
    // Ranges of every length, down to a few rows, in a long column.
    RUNS,
    DEEP_CODE,
    TRIAL_COUNT,
} trial;

// Loads per 1 / tau; for the mode, per rows / count; for a count, in all.
static uint32_t worst[QUERY_COUNT][FORM_COUNT][TRIAL_COUNT];

static void record(query asked, uint32_t form, trial tried, uint32_t per) {
    uint32_t *most = &worst[asked][form][tried];
    *most = rf_max(*most, rf_div_up(take_loads(), per));
}

// Uses up the column. A form with a fixed threshold is built for one part in `k`.
static subject open_plainly(column source, uint32_t form, uint32_t k) {
    rf_options options = FORMS[form];
    options.tau = options.tau > 0 ? 1.0 / k : 0;
    subject it = {.work = rf_workspace_new()};
    assert_int_equal(
        plain_index_build(source.values, source.length, source.cardinality, &options, &it.block),
        RF_OK);
    assert_int_equal(rf_index_open(it.block, &it.index), RF_OK);
    return it;
}

static void measure_range(subject it, uint32_t form, trial tried, rf_range range, uint32_t k) {
    uint32_t rows = range.end - range.start, least = rf_div_up(rows, k);
    uint32_t value = rf_at(it.index, range.start);
    take_loads();
    rf_majorities(it.index, range, least, it.work);
    record(MAJORITIES, form, tried, k);
    rf_minority(it.index, range, least, it.work);
    record(MINORITY, form, tried, k);
    rf_count(it.index, range, value);
    record(COUNT, form, tried, 1);
    // A fixed threshold bounds nothing about a mode that is rarer than it.
    if (FORMS[form].tau > 0)
        return;
    uint32_t occurrences = rf_top(it.index, range, 1, it.work).entries->count;
    record(MODE, form, tried, rf_max(rf_div_up(rows, occurrences), INVERSE_TAUS[0]));
}

static void measure_long_ranges(pattern kind, uint32_t form, trial tried, uint32_t k) {
    uint32_t rows = 1U << (12 + 4 * tried);
    subject it = open_plainly(make_pattern_column(kind, rows, k), form, k);
    uint64_t random = 0;
    for (uint32_t i = 0; i < 12; i++) {
        uint32_t length = rows - random_below(&random, i * rows / 16);
        uint32_t start = random_below(&random, rows - length + 1);
        measure_range(it, form, tried, (rf_range){start, start + length}, k);
    }
    close_subject(it);
}

// Thresholds rise from one row by an eighth at a time, so as to pass closely under every cutoff.
// The ranges lie in the first `rows`, and half of them near the start.
static void measure_short_ranges(column source, uint32_t rows, uint32_t form, trial tried) {
    subject it = open_plainly(source, form, INVERSE_TAUS[COUNT_OF(INVERSE_TAUS) - 1]);
    uint64_t random = 0;
    for (size_t tau = 0; tau < COUNT_OF(INVERSE_TAUS); tau++) {
        uint32_t k = INVERSE_TAUS[tau];
        // A fixed threshold makes higher ones no cheaper.
        if (FORMS[form].tau > 0 && 1.0 / k > rf_index_summary(it.index)->tau)
            continue;
        for (uint32_t least = 1; least * k < rows / 2; least += least / 8 + 1) {
            for (uint32_t i = 0; i < 4; i++) {
                uint32_t start = random_below(&random, i % 2 ? rows / 2 : least);
                measure_range(it, form, tried, (rf_range){start, start + least * k}, k);
            }
        }
    }
    close_subject(it);
}

static int measure_columns(void **state) {
    (void)state;
    for (uint32_t form = 0; form < FORM_COUNT; form++) {
        bool builds_slowly = FORMS[form].layout == RF_BOUNDED;
        for (pattern kind = 0; kind < PATTERN_COUNT; kind++)
            for (trial tried = PATTERNS_12; tried <= PATTERNS_20; tried++)
                for (size_t tau = 0; tau < COUNT_OF(INVERSE_TAUS); tau++)
                    if (!builds_slowly || tried < PATTERNS_20 || tau == 1)
                        measure_long_ranges(kind, form, tried, INVERSE_TAUS[tau]);
        // Runs of 450 are about the longest that overflow the lists of `fast`. Weaving them
        // denies a scan its equal neighbours.
        const uint32_t runs[] = {3, 40, 450}, rows = builds_slowly ? 1 << 19 : 1 << 21;
        for (uint32_t i = 0; i < COUNT_OF(runs); i++)
            measure_short_ranges(make_run_column(rows, runs[i], 1 + i / 2), rows, form, RUNS);
        column deep = make_deep_column(16);
        measure_short_ranges(deep, deep.length, form, DEEP_CODE);
    }
    return 0;
}

// The first is tighter, and holds on the long ranges of the patterns.
typedef struct {
    uint32_t on_patterns, anywhere;
} bound;

static void assert_bounds(const char *title, query asked, const bound *bounds, uint32_t forms) {
    printf("%-28s   2^12   2^16   2^20   runs   deep  bounds\n", title);
    bool within = true;
    for (uint32_t form = 0; form < forms; form++) {
        printf("  %-26s", FORM_NAMES[form]);
        for (trial tried = 0; tried < TRIAL_COUNT; tried++) {
            uint32_t found = worst[asked][form][tried];
            uint32_t most = tried <= PATTERNS_20 ? bounds[form].on_patterns : bounds[form].anywhere;
            printf(" %6u", found);
            within &= found > 0 && found <= most;
        }
        printf("  %u, %u\n", bounds[form].on_patterns, bounds[form].anywhere);
    }
    assert_true(within);
}

TEST(majorities_follow_the_threshold) {
    const bound bounds[] = {{60, 2000}, {70, 500}, {300, 500}, {300, 500}};
    assert_bounds("majorities, per 1/tau", MAJORITIES, bounds, COUNT_OF(bounds));
}

TEST(minorities_follow_the_threshold) {
    const bound bounds[] = {{300, 2000}, {110, 700}, {850, 2000}, {850, 2000}};
    assert_bounds("minority, per 1/tau", MINORITY, bounds, COUNT_OF(bounds));
}

TEST(the_mode_follows_its_share) {
    const bound bounds[] = {{80, 2200}, {100, 700}, {420, 800}};
    assert_bounds("mode, per rows/count", MODE, bounds, COUNT_OF(bounds));
}

TEST(counting_a_value_does_not_follow_the_range) {
    const bound bounds[] = {{45, 80}, {180, 600}, {50, 70}, {50, 70}};
    assert_bounds("count", COUNT, bounds, COUNT_OF(bounds));
}

TEST(a_short_range_does_not_pay_for_a_large_alphabet) {
    const rf_range range = {1000, 1100};
    printf("%-28s  majorities  top  distinct  their count\n", "per row, 100 of 2^18");
    for (uint32_t form = RF_FAST; form <= RF_BOUNDED; form++) {
        subject it = open_plainly(make_five_heavy_column(1 << 18), form, 1);
        uint32_t loads[4];
        take_loads();
        rf_majorities(it.index, range, 2, it.work);
        loads[0] = take_loads();
        rf_top(it.index, range, 10, it.work);
        loads[1] = take_loads();
        rf_distinct(it.index, range, UINT32_MAX, it.work);
        loads[2] = take_loads();
        rf_count_distinct(it.index, range, it.work);
        loads[3] = take_loads();
        printf("  %-26s %11u %4u %9u %12u\n", FORM_NAMES[form], loads[0] / 100, loads[1] / 100,
               loads[2] / 100, loads[3] / 100);
        for (size_t i = 0; i < COUNT_OF(loads); i++)
            assert_in_range(loads[i], 1, 100 * (form == RF_COMPACT ? 350 : 20));
        close_subject(it);
    }
}

// The fifth place has a fiftieth of the rows, and the sixth has one row.
TEST(top_values_follow_the_count_of_the_last_place) {
    printf("%-28s  top 5  top 6, per row\n", "five heavy values");
    for (uint32_t form = RF_FAST; form <= RF_BOUNDED; form++) {
        const uint32_t rows = 200000;
        subject it = open_plainly(make_five_heavy_column(1 << 18), form, 1);
        take_loads();
        rf_top(it.index, (rf_range){0, rows}, 5, it.work);
        uint32_t five = take_loads();
        rf_top(it.index, (rf_range){0, rows}, 6, it.work);
        uint32_t six = take_loads();
        printf("  %-26s %6u %6u\n", FORM_NAMES[form], five, rf_div_up(six, rows));
        assert_in_range(five, 1, 50 * (form == RF_FAST ? 10 : 60));
        assert_in_range(six, 1, rows * (form == RF_COMPACT ? 130 : 6));
        close_subject(it);
    }
}

// Wherever one method takes over from another, a value must not come to cost much more.
TEST(a_list_with_a_limit_follows_the_limit) {
    const rf_range range = {1000, 101000};
    const column columns[] = {make_five_heavy_column(1 << 18), make_run_column(1 << 18, 20, 1),
                              make_column(DOMINATED, 1 << 18), make_column(SKEWED, 1 << 18)};
    printf("distinct in fast, per value of the limit:");
    for (size_t i = 0; i < COUNT_OF(columns); i++) {
        subject it = open_plainly(columns[i], RF_FAST, 1);
        uint32_t most = 0;
        for (uint32_t limit = 8; limit < rf_rows(range); limit += limit / 8) {
            take_loads();
            rf_distinct(it.index, range, limit, it.work);
            most = rf_max(most, take_loads() / limit);
        }
        printf(" %u", most);
        assert_in_range(most, 1, 400);
        close_subject(it);
    }
    printf("\n");
}

TEST(a_long_top_list_of_skewed_values_follows_its_length) {
    subject it = open_plainly(make_column(SKEWED, 1 << 21), RF_FAST, 1);
    printf("top values in fast, per place:");
    for (uint32_t k = 10; k <= 1000; k *= 10) {
        take_loads();
        rf_top(it.index, (rf_range){1000, 1001000}, k, it.work);
        uint32_t loads = take_loads() / k;
        printf(" %u", loads);
        assert_in_range(loads, 1, 150);
    }
    printf("\n");
    close_subject(it);
}

int run_frequency_probes(void) {
    const struct CMUnitTest bounds[] = {
        cmocka_unit_test(majorities_follow_the_threshold),
        cmocka_unit_test(minorities_follow_the_threshold),
        cmocka_unit_test(the_mode_follows_its_share),
        cmocka_unit_test(counting_a_value_does_not_follow_the_range),
        cmocka_unit_test(a_short_range_does_not_pay_for_a_large_alphabet),
        cmocka_unit_test(top_values_follow_the_count_of_the_last_place),
        cmocka_unit_test(a_list_with_a_limit_follows_the_limit),
        cmocka_unit_test(a_long_top_list_of_skewed_values_follows_its_length),
    };
    return cmocka_run_group_tests(bounds, measure_columns, NULL);
}
