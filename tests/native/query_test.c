#include <stdlib.h>

#include "suite.h"
#include "tuning.h"

// Checks every range if `seeded_ranges` is 0. Frees the column.
static void assert_all_forms(column source, uint32_t seeded_ranges) {
    for (uint32_t form = 0; form < FORM_COUNT; form++) {
        subject it = open_subject(&source, &FORMS[form]);
        assert_rows(it.index, &source);
        uint64_t random = form;
        for (uint32_t i = 0; i < seeded_ranges; i++)
            assert_range(it.index, &source, random_range(&random, source.length), it.work);
        for (uint32_t end = 0; seeded_ranges == 0 && end <= source.length; end++)
            for (uint32_t start = 0; start <= end; start++)
                assert_range(it.index, &source, (rf_range){start, end}, it.work);
        assert_range(it.index, &source, (rf_range){0, source.length}, it.work);
        close_subject(it);
    }
    free(source.values);
}

TEST(every_range_of_every_tiny_column) {
    for (uint32_t length = 0, columns = 1; length <= 6; length++, columns *= 3) {
        for (uint32_t digits = 0; digits < columns; digits++) {
            uint32_t *numbers = calloc(length + 1, sizeof *numbers);
            for (uint32_t row = 0, rest = digits; row < length; row++, rest /= 3)
                numbers[row] = rest % 3;
            assert_all_forms(dense_column(numbers, length), 0);
        }
    }
}

TEST(every_range_of_short_columns) {
    for (shape kind = 0; kind < SHAPE_COUNT; kind++)
        assert_all_forms(make_column(kind, 70), 0);
}

TEST(seeded_ranges_of_large_columns) {
    for (shape kind = 0; kind < SHAPE_COUNT; kind++)
        assert_all_forms(make_column(kind, kind == ALL_DISTINCT ? 20011 : 70001), 25);
}

TEST(lengths_around_block_edges) {
    const uint32_t edges[] = {32, 64, 112, 128, 224, 256, 1024, 2048, 8192};
    for (size_t i = 0; i < sizeof edges / sizeof *edges; i++)
        for (uint32_t length = edges[i] - 1; length <= edges[i] + 1; length++)
            assert_all_forms(make_column((shape)(length % SHAPE_COUNT), length), 5);
}

// Each path must leave the workspace clean when it gives up halfway.
TEST(rows_that_repeat_and_then_vary) {
    uint32_t length = 9000, *numbers = calloc(length, sizeof *numbers);
    for (uint32_t row = 0; row < length; row++)
        numbers[row] = row % 3000 < 1500 ? row / 700 : row;
    assert_all_forms(dense_column(numbers, length), 40);
}

TEST(distinct_counts_of_an_alphabet_that_outgrows_the_cache) {
    uint32_t repeats = 500, length = RF_CACHED_BYTES + 1 + repeats;
    uint32_t *numbers = calloc(length, sizeof *numbers);
    for (uint32_t row = 0; row < length; row++)
        numbers[row] = row < 2 * repeats ? row % repeats : row;
    column source = dense_column(numbers, length);
    subject it = open_subject(&source, &FORMS[0]);
    assert_int_equal(rf_count_distinct(it.index, (rf_range){0, 800}, it.work).length, 500);
    assert_int_equal(rf_count_distinct(it.index, (rf_range){400, 3000}, it.work).length, 2500);
    close_subject(it);
    free(numbers);
}

int run_query_tests(void) {
    const struct CMUnitTest queries[] = {
        cmocka_unit_test(every_range_of_every_tiny_column),
        cmocka_unit_test(every_range_of_short_columns),
        cmocka_unit_test(seeded_ranges_of_large_columns),
        cmocka_unit_test(lengths_around_block_edges),
        cmocka_unit_test(rows_that_repeat_and_then_vary),
        cmocka_unit_test(distinct_counts_of_an_alphabet_that_outgrows_the_cache),
    };
    return cmocka_run_group_tests(queries, NULL, NULL);
}
