#include "suite.h"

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

int run_numbering_tests(void) {
    const struct CMUnitTest numbering[] = {
        cmocka_unit_test(close_integers_get_ids_in_their_order),
        cmocka_unit_test(far_or_huge_integers_are_left_alone),
    };
    return cmocka_run_group_tests(numbering, NULL, NULL);
}
