// Columns that sit on either side of each size at which the core changes its ways. Each is tried in
// the layouts that have such a size, since the columns are long. tests/size-edges.test.js has their
// twins.
#include <stdlib.h>

#include "suite.h"

// Checks the rows, the range from `from` to the end, and ranges within that.
static void assert_layout(const column *source, rf_layout layout, uint32_t from, uint32_t seeded) {
    subject it = open_subject(source, &(rf_options){.layout = layout});
    uint32_t rows = source->length - from;
    assert_rows(it.index, source);
    assert_range(it.index, source, (rf_range){from, source->length}, it.work);
    assert_range(it.index, source, (rf_range){from + rows / 3, source->length - rows / 9}, it.work);
    for (uint64_t random = 0; seeded > 0; seeded--) {
        rf_range range = random_range(&random, rows);
        assert_range(it.index, source, (rf_range){from + range.start, from + range.end}, it.work);
    }
    close_subject(it);
}

TEST(totals_around_the_widths_of_counters) {
    const uint32_t totals[] = {300, 65534,  65535,  65536,  65537, 255,
                               256, 131071, 131072, 131073, 257,   1000};
    column source = column_of_totals(totals, COUNT_OF(totals));
    for (uint32_t round = 0; round < 2; round++) {
        assert_layout(&source, RF_FAST, 0, 20);
        assert_layout(&source, RF_COMPACT, 0, 20);
        shuffle(&source);
    }
    free(source.values);
}

enum {
    TAIL_ROWS = 12000
};

// Every value once, and then a tail in which the last values are the frequent ones.
static column make_wide_column(uint32_t cardinality) {
    uint32_t length = cardinality + TAIL_ROWS, *values = calloc(length, sizeof *values);
    uint64_t random = cardinality;
    for (uint32_t row = 0; row < cardinality; row++)
        values[row] = row;
    for (uint32_t row = cardinality; row < length; row++) {
        uint32_t reach = row % 8 == 0 ? cardinality : 1U << random_below(&random, 8);
        values[row] = cardinality - 1 - random_below(&random, reach);
    }
    return (column){values, length, cardinality};
}

TEST(ids_of_one_two_and_three_bytes) {
    const uint32_t cardinalities[] = {256, 257, 65536, 65537, 65600};
    for (size_t i = 0; i < COUNT_OF(cardinalities); i++) {
        column source = make_wide_column(cardinalities[i]);
        for (rf_layout layout = RF_FAST; layout <= RF_BOUNDED; layout++)
            assert_layout(&source, layout, source.cardinality - 200, 8);
        free(source.values);
    }
}

TEST(ids_and_rows_of_four_bytes) {
    column source = make_wide_column((1 << 24) + 3);
    assert_layout(&source, RF_FAST, source.cardinality - 200, 4);
    free(source.values);
}

// Codes have at most 16 digits.
TEST(the_deepest_code_and_one_that_must_be_flattened) {
    for (uint32_t depth = 16; depth <= 17; depth++) {
        column source = make_deep_column(depth);
        subject it = open_subject(&source, &(rf_options){.layout = RF_COMPACT});
        assert_rows(it.index, &source);
        // The rarest values come first, so the short ranges hold nothing but the deepest codes.
        for (uint32_t end = source.length; end > 0; end /= 4)
            assert_range(it.index, &source, (rf_range){end / 8, end}, it.work);
        assert_range(it.index, &source, (rf_range){0, source.length}, it.work);
        close_subject(it);
        free(source.values);
    }
}

enum {
    PATCH_ROWS = 4096,
    PATCHES = 80,
    TIE_START = 700,
    TIE_END = 3000,
};

// In patch p, two values tie at p + 1 rows between TIE_START and TIE_END, among rare ones. Only the
// higher has more rows nearby. So whatever a window's cutoff is, in some patch the rightful winner
// just misses the window's list, and in the next it just makes it.
static column make_tied_column(void) {
    uint32_t length = PATCHES * PATCH_ROWS, *numbers = calloc(length, sizeof *numbers);
    for (uint32_t row = 0; row < length; row++)
        numbers[row] = 2 * PATCHES + row % 30011;
    for (uint32_t patch = 0; patch < PATCHES; patch++) {
        uint32_t *rows = numbers + (size_t)patch * PATCH_ROWS;
        for (uint32_t i = 0; i <= patch; i++) {
            rows[i % 2 ? TIE_START + i / 2 : TIE_END - 1 - i / 2] = 2 * patch;
            rows[1500 + i] = 2 * patch + 1;
        }
        for (uint32_t i = 0; i < 60; i++)
            rows[TIE_END + i] = 2 * patch + 1;
    }
    return dense_column(numbers, length);
}

TEST(ties_at_the_cutoff_of_a_window) {
    column source = make_tied_column();
    for (rf_layout layout = RF_FAST; layout <= RF_COMPACT; layout++) {
        subject it = open_subject(&source, &(rf_options){.layout = layout});
        for (uint32_t first = 0; first < source.length; first += PATCH_ROWS) {
            rf_range range = {first + TIE_START, first + TIE_END};
            uint32_t tie = first / PATCH_ROWS + 1;
            rf_answer mode = rf_top(it.index, range, 1, it.work);
            assert_int_equal(mode.length, 1);
            assert_int_equal(mode.entries->value, source.values[range.end - 1]);
            assert_int_equal(mode.entries->count, tie);
            if (tie > 1)
                assert_int_equal(rf_majorities(it.index, range, tie, it.work).length, 2);
        }
        close_subject(it);
    }
    free(source.values);
}

// So many values are frequent somewhere that the lists overflow, and the cutoffs rise among them.
TEST(runs_of_many_lengths_that_raise_the_cutoffs) {
    uint32_t totals[1500];
    uint64_t random = 0;
    for (size_t value = 0; value < COUNT_OF(totals); value++)
        totals[value] = 10 + random_below(&random, 60);
    column source = column_of_totals(totals, COUNT_OF(totals));
    for (rf_layout layout = RF_FAST; layout <= RF_BOUNDED; layout++)
        assert_layout(&source, layout, 0, 150);
    free(source.values);
}

// Wherever the checkpoints are, both ends pass over each, and over the halfway rows between them.
TEST(ranges_that_end_on_every_row_between_checkpoints) {
    const uint32_t cardinalities[] = {2, 7, 8, 9, 63, 64, 65};
    for (size_t i = 0; i < COUNT_OF(cardinalities); i++) {
        uint32_t length = 1023 + i % 3, *numbers = calloc(length, sizeof *numbers);
        uint64_t random = i;
        for (uint32_t row = 0; row < length; row++)
            numbers[row] = random_below(&random, cardinalities[i]);
        column source = dense_column(numbers, length);
        subject it = open_subject(&source, &(rf_options){.layout = RF_FAST});
        for (uint32_t cut = 0; cut < 300; cut++)
            assert_range(it.index, &source, (rf_range){cut, length - cut * 7 % 300}, it.work);
        close_subject(it);
        free(source.values);
    }
}

// Here listing the values beats counting the rows, up to some number of values.
TEST(long_ranges_with_few_values_of_a_large_alphabet) {
    const uint32_t rare = 40000, length = 140000;
    uint32_t *numbers = calloc(length, sizeof *numbers);
    for (uint32_t row = 0; row < length; row++)
        numbers[row] = row < rare ? row : row % 2 * (row / 3000);
    column source = dense_column(numbers, length);
    for (rf_layout layout = RF_FAST; layout <= RF_BOUNDED; layout++)
        assert_layout(&source, layout, rare - 40, 30);
    free(source.values);
}

// Finding a needle takes every level of the range minima, and selecting one takes the form that is
// kept for far-flung digits.
// Ids that rise, fall or scatter, among which a few values come often and some come twice.
TEST(mostly_unique_ids_with_a_few_repeats) {
    const uint32_t length = 30011, steps[] = {1, length - 1, 7919};
    for (size_t i = 0; i < COUNT_OF(steps); i++) {
        uint64_t random = i;
        uint32_t *numbers = calloc(length, sizeof *numbers);
        for (uint32_t row = 0; row < length; row++) {
            uint32_t kind = random_below(&random, 1000);
            numbers[row] = kind < 50    ? kind % 5 * 6000
                           : kind == 50 ? numbers[row - row % 50]
                                        : row * steps[i] % length;
        }
        column source = dense_column(numbers, length);
        assert_layout(&source, RF_FAST, 0, 25);
        free(source.values);
    }
}

TEST(needles_in_a_long_haystack) {
    uint32_t length = 600000, *numbers = calloc(length, sizeof *numbers);
    uint64_t random = 0;
    for (uint32_t row = 0; row < length; row += row < 3000 ? 2 : 1009)
        numbers[row] = 1;
    for (uint32_t needle = 2; needle < 40; needle++)
        numbers[random_below(&random, length)] = needle;
    column source = dense_column(numbers, length);
    for (rf_layout layout = RF_FAST; layout <= RF_BOUNDED; layout++) {
        subject it = open_subject(&source, &(rf_options){.layout = layout});
        for (uint32_t row = 0, k = 0; row < length; row++)
            if (source.values[row] == 1)
                assert_int_equal(rf_select(it.index, 1, k++), row);
        for (uint32_t start = 0; start < length / 2; start += 23456)
            assert_range(it.index, &source, (rf_range){start, length - start / 2}, it.work);
        close_subject(it);
    }
    free(source.values);
}

// A layer lists its exceptions while they are under an eighth, in blocks of 256 rows with a total
// every 65,536. In order, they fill whole blocks.
TEST(layers_around_their_density_and_their_totals) {
    const uint32_t exceptions[] = {1, 8191, 8192, 40000};
    for (uint32_t i = 0; i < 2 * COUNT_OF(exceptions); i++) {
        uint32_t others = exceptions[i / 2], length = 65535 + i % 3;
        column source = column_of_totals((uint32_t[]){length - others, others}, 2);
        if (i % 2)
            shuffle(&source);
        assert_layout(&source, RF_COMPACT, 0, 20);
        free(source.values);
    }
}

TEST(more_dominant_values_than_there_are_layers) {
    const uint32_t totals[] = {128, 70000, 64, 4096, 512, 140000, 1024, 2048, 256};
    for (uint32_t cardinality = 6; cardinality <= COUNT_OF(totals); cardinality++) {
        column source = column_of_totals(totals, cardinality);
        shuffle(&source);
        assert_layout(&source, RF_COMPACT, 0, 20);
        free(source.values);
    }
}

int run_size_tests(void) {
    const struct CMUnitTest sizes[] = {
        cmocka_unit_test(totals_around_the_widths_of_counters),
        cmocka_unit_test(ids_of_one_two_and_three_bytes),
        cmocka_unit_test(ids_and_rows_of_four_bytes),
        cmocka_unit_test(the_deepest_code_and_one_that_must_be_flattened),
        cmocka_unit_test(ties_at_the_cutoff_of_a_window),
        cmocka_unit_test(runs_of_many_lengths_that_raise_the_cutoffs),
        cmocka_unit_test(ranges_that_end_on_every_row_between_checkpoints),
        cmocka_unit_test(long_ranges_with_few_values_of_a_large_alphabet),
        cmocka_unit_test(mostly_unique_ids_with_a_few_repeats),
        cmocka_unit_test(needles_in_a_long_haystack),
        cmocka_unit_test(layers_around_their_density_and_their_totals),
        cmocka_unit_test(more_dominant_values_than_there_are_layers),
    };
    return cmocka_run_group_tests(sizes, NULL, NULL);
}
