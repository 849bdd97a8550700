#include "suite.h"

#include <math.h>
#include <stdio.h>
#include <string.h>

enum {
    LENGTH = 4
};

typedef struct {
    uint32_t integers[LENGTH];
    bool is_signed;
} input;

TEST(close_integers_get_ids_in_their_order) {
    const struct {
        input given;
        uint32_t ids[LENGTH], cardinality;
    } cases[] = {
        {{{2, 0, 1, 2}, false}, {2, 0, 1, 2}, 3},
        {{{3, 0, 1, 3}, false}, {2, 0, 1, 2}, 3},
        {{{3, 1, 2, 3}, false}, {2, 0, 1, 2}, 3},
        {{{7, 7, 7, 7}, false}, {0, 0, 0, 0}, 1},
        {{{1, (uint32_t)-1, 0, (uint32_t)-9}, true}, {3, 1, 2, 0}, 4},
        {{{INT32_MAX, INT32_MAX - 2, INT32_MAX, INT32_MAX}, true}, {1, 0, 1, 1}, 2},
        {{{0x80000001, 0x80000000, 0x80000000, 0x80000005}, true}, {1, 0, 0, 2}, 3},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        input copy = cases[i].given;
        rf_block keys;
        assert_int_equal(rf_number_integers(copy.integers, LENGTH, copy.is_signed, &keys), RF_OK);
        assert_memory_equal(copy.integers, cases[i].ids, sizeof copy.integers);
        assert_int_equal(keys.size, cases[i].cardinality * sizeof(uint32_t));
        for (uint32_t row = 0; row < LENGTH; row++)
            assert_int_equal(((uint32_t *)keys.bytes)[copy.integers[row]],
                             cases[i].given.integers[row]);
        rf_block_free(keys.bytes);
    }
}

TEST(far_or_huge_integers_are_left_alone) {
    const input cases[] = {
        {{0, 1, 2, 1000000}, false},
        {{0, 1, 2, UINT32_MAX}, false},
        {{0, 1, INT32_MAX, 0x80000000}, true},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        input copy = cases[i];
        rf_block keys;
        assert_int_equal(rf_number_integers(copy.integers, LENGTH, copy.is_signed, &keys), RF_OK);
        assert_null(keys.bytes);
        assert_memory_equal(copy.integers, cases[i].integers, sizeof copy.integers);
    }
}

enum {
    MANY = 10000
};

static uint32_t scrambled(uint32_t row, uint32_t count) {
    return (row * 0x9E3779B1U >> 8) % count;
}

// Fails each allocation in turn first. Returns the count, with the keys in `words`.
static uint32_t number_words(const void *given, uint32_t length, rf_word_type type, uint64_t *words,
                             uint32_t *ids) {
    uint32_t count = 0;
    int attempt = 0;
    do {
        memcpy(words, given, length * sizeof *words);
        fail_allocation(attempt++);
    } while (ran_out(rf_number_words(words, length, type, (uint32_t)attempt, ids, &count)));
    return count;
}

TEST(words_get_ids_in_their_order) {
    static uint64_t given[MANY], words[MANY];
    static uint32_t ids[MANY];
    const uint32_t rising_rows[] = {0, 1, 4096, 4097, MANY - 1, MANY};
    for (rf_word_type type = RF_SIGNED; type <= RF_UNSIGNED; type++) {
        uint64_t least = type == RF_SIGNED ? UINT64_C(1) << 63 : 0;
        for (size_t i = 0; i < COUNT_OF(rising_rows); i++) {
            for (uint32_t row = 0; row < MANY; row++) {
                uint64_t step = row < rising_rows[i] ? row - row % 3 : scrambled(row, 9000);
                given[row] = least + step * (UINT64_MAX / MANY);
            }
            uint32_t count = number_words(given, MANY, type, words, ids);
            for (uint32_t id = 1; id < count; id++)
                assert_true(words[id - 1] - least < words[id] - least);
            for (uint32_t row = 0; row < MANY; row++)
                assert_true(ids[row] < count && words[ids[row]] == given[row]);
        }
    }
}

TEST(doubles_have_one_zero_and_one_nan) {
    const double given[] = {-NAN, -0.0, INFINITY, -1.5, 0.0, NAN, -INFINITY, -2, 5e-324};
    const double keys[] = {-INFINITY, -2, -1.5, 0.0, 5e-324, INFINITY, NAN};
    uint64_t words[COUNT_OF(given)];
    uint32_t ids[COUNT_OF(given)];
    assert_int_equal(number_words(given, COUNT_OF(given), RF_DOUBLES, words, ids), COUNT_OF(keys));
    assert_memory_equal(words, keys, sizeof keys);
    assert_memory_equal(ids, ((uint32_t[]){6, 3, 5, 2, 3, 6, 0, 1, 4}), sizeof ids);
}

// So many that some share a hash.
TEST(texts_are_numbered_in_order_of_arrival) {
    enum {
        DIFFERENT = 300000,
        STRETCH = 1000,
        LONGEST = 24,
    };
    rf_texts texts = {0};
    for (uint32_t start = 0; start < 2 * DIFFERENT; start += STRETCH) {
        char bytes[STRETCH * LONGEST + 8] = {0};
        uint32_t offsets[STRETCH + 1] = {start}, numbers[STRETCH];
        for (uint32_t i = 0; i < STRETCH; i++) {
            uint32_t number = (start + i) % DIFFERENT;
            int size = snprintf(bytes + (offsets[i] - start), LONGEST, number % 2 ? "%-*u." : "%*u",
                                number % 3 ? 15 : 0, number);
            offsets[i + 1] = offsets[i] + (uint32_t)size;
        }
        int attempt = 0;
        do
            fail_allocation(attempt++);
        while (ran_out(rf_number_texts(&texts, (uint8_t *)bytes, offsets, STRETCH, 7, numbers)));
        for (uint32_t i = 0; i < STRETCH; i++)
            assert_int_equal(numbers[i], (start + i) % DIFFERENT);
    }
    assert_int_equal(texts.count, DIFFERENT);
    rf_texts_clear(&texts);
}

TEST(texts_may_be_empty_or_zeros_but_not_out_of_bounds) {
    const uint8_t zeros[24] = {0};
    uint32_t numbers[5];
    rf_texts texts = {0};
    assert_int_equal(rf_number_texts(&texts, zeros, (uint32_t[]){0, 0, 1, 9, 9, 10}, 5, 0, numbers),
                     RF_OK);
    assert_memory_equal(numbers, ((uint32_t[]){0, 1, 2, 0, 1}), sizeof numbers);
    const uint32_t faulty[][4] = {{0, 2, 1, 3}, {0, 900, 901, 3}, {5, 4, 6, 7}};
    for (size_t i = 0; i < COUNT_OF(faulty); i++)
        assert_int_equal(rf_number_texts(&texts, zeros, faulty[i], 3, 0, numbers), RF_CORRUPT);
    rf_texts_clear(&texts);
}

TEST(rows_are_ordered_only_if_their_ids_fall) {
    uint32_t *rows;
    assert_int_equal(rf_order_rows((uint32_t[]){0, 0, 1, 2}, 4, 3, &rows), RF_OK);
    assert_null(rows);
    int attempt = 0;
    do
        fail_allocation(attempt++);
    while (ran_out(rf_order_rows((uint32_t[]){1, 2, 0, 1}, 4, 3, &rows)));
    assert_memory_equal(rows, ((uint32_t[]){2, 0, 3, 1}), 4 * sizeof *rows);
    rf_block_free((uint8_t *)rows);
}

int run_numbering_tests(void) {
    const struct CMUnitTest numbering[] = {
        cmocka_unit_test(close_integers_get_ids_in_their_order),
        cmocka_unit_test(far_or_huge_integers_are_left_alone),
        cmocka_unit_test(words_get_ids_in_their_order),
        cmocka_unit_test(doubles_have_one_zero_and_one_nan),
        cmocka_unit_test(texts_are_numbered_in_order_of_arrival),
        cmocka_unit_test(texts_may_be_empty_or_zeros_but_not_out_of_bounds),
        cmocka_unit_test(rows_are_ordered_only_if_their_ids_fall),
    };
    return cmocka_run_group_tests(numbering, NULL, NULL);
}
