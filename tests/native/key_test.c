// Sorting keys, and reading them back from a point index.
#include <stdlib.h>
#include <string.h>

#include "suite.h"

static void assert_sorts(const uint64_t *keys, uint32_t length) {
    uint64_t *sorted = calloc((size_t)length + 1, sizeof *sorted);
    uint32_t *origins = calloc((size_t)length + 1, sizeof *origins);
    memcpy(sorted, keys, length * sizeof *keys);
    fail_allocation(0);
    if (ran_out(rf_sort_keys(sorted, length, origins))) {
        assert_memory_equal(sorted, keys, length * sizeof *keys);
        assert_int_equal(rf_sort_keys(sorted, length, origins), RF_OK);
    }
    for (uint32_t i = 0; i < length; i++) {
        assert_in_range(origins[i], 0, length - 1);
        assert_int_equal(sorted[i], keys[origins[i]]);
        assert_true(i == 0 || sorted[i - 1] < sorted[i] ||
                    (sorted[i - 1] == sorted[i] && origins[i - 1] < origins[i]));
    }
    free(sorted);
    free(origins);
}

TEST(sorting_keeps_the_order_of_equal_keys) {
    static uint64_t keys[3280];
    for (shape kind = 0; kind < SHAPE_COUNT; kind++) {
        for (uint32_t length = 0; length <= COUNT_OF(keys); length += length / 2 + 1) {
            column source = make_column(kind, length);
            for (uint32_t row = 0; row < length; row++)
                keys[row] = source.values[row] * (UINT64_MAX / source.cardinality);
            assert_sorts(keys, length);
            free(source.values);
        }
    }
}

TEST(many_runs_of_close_keys_are_sorted_by_digits) {
    static uint64_t keys[5000];
    uint64_t random = 1;
    for (uint32_t bits = 1; bits < 64; bits += 10) {
        for (size_t i = 0; i < COUNT_OF(keys); i++)
            keys[i] = UINT64_MAX / 3 + (next_random(&random) >> (64 - bits));
        assert_sorts(keys, COUNT_OF(keys));
    }
}

TEST(keys_are_read_back_in_bulk) {
    enum {
        LENGTH = 3000
    };
    static uint64_t read[LENGTH];
    for (uint32_t scales = 0; scales <= 8; scales += 2) {
        uint64_t *keys = make_clustered_keys(LENGTH, scales), random = scales;
        rf_block block;
        rf_point_index *index = NULL;
        assert_int_equal(build_point_block(keys, LENGTH, &block), RF_OK);
        assert_int_equal(rf_point_index_open(block, &index), RF_OK);
        for (uint32_t i = 0; i < 20; i++) {
            rf_range range = i == 0 ? (rf_range){0, LENGTH} : random_range(&random, LENGTH);
            rf_point_index_read(index, range, read);
            assert_memory_equal(read, keys + range.start, rf_rows(range) * sizeof *keys);
        }
        rf_point_index_close(index);
        rf_block_free(block.bytes);
        free(keys);
    }
}

int run_key_tests(void) {
    const struct CMUnitTest keys[] = {
        cmocka_unit_test(sorting_keeps_the_order_of_equal_keys),
        cmocka_unit_test(many_runs_of_close_keys_are_sorted_by_digits),
        cmocka_unit_test(keys_are_read_back_in_bulk),
    };
    return cmocka_run_group_tests(keys, NULL, NULL);
}
