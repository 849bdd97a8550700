// The sizes that docs/algorithms.md promises.
#include <stdlib.h>

#include "suite.h"

enum {
    ROWS = 200000,
    KEYS = 50000,
    FIXED_BITS = 8 * 2048, // headers, and the nodes of the tree
};

// Frees the column.
static void assert_near_entropy(column source) {
    subject it = open_subject(&source, &(rf_options){.layout = RF_COMPACT});
    double most_bits = (1.25 * rf_index_summary(it.index)->entropy + 0.5) * source.length;
    assert_in_range(8 * it.block.size, 1, (uint64_t)most_bits + FIXED_BITS);
    close_subject(it);
    free(source.values);
}

// Up to three values have so many rows in 10,000. The other rows are spread evenly over `others`
// values, or are unique if that is 0.
static column make_mixture(const uint32_t shares[3], uint32_t others) {
    uint32_t *numbers = calloc(ROWS, sizeof *numbers);
    uint64_t random = others;
    for (uint32_t row = 0; row < ROWS; row++) {
        uint32_t value = 0;
        for (uint32_t draw = random_below(&random, 10000); value < 3 && draw >= shares[value];)
            draw -= shares[value++];
        numbers[row] = value < 3 ? value : 3 + (others > 0 ? random_below(&random, others) : row);
    }
    return dense_column(numbers, ROWS);
}

TEST(compact_is_near_the_entropy_of_even_values) {
    const uint32_t counts[] = {1, 2, 3, 4, 5, 6, 7, 8, 9, 12, 32, 128, 30000, 0};
    for (size_t i = 0; i < COUNT_OF(counts); i++)
        assert_near_entropy(make_mixture((uint32_t[3]){0}, counts[i]));
}

TEST(compact_is_near_the_entropy_under_dominant_values) {
    const uint32_t shares[][3] = {
        {9999}, {9700}, {8750}, {6000}, {2900}, {4500, 4500}, {8750, 1094, 137}, {2900, 2900, 2900},
    };
    const uint32_t others[] = {1, 2, 8, 0};
    for (size_t i = 0; i < COUNT_OF(shares); i++)
        for (size_t j = 0; j < COUNT_OF(others); j++)
            assert_near_entropy(make_mixture(shares[i], others[j]));
}

TEST(compact_is_near_the_entropy_of_every_shape) {
    for (shape kind = 0; kind < SHAPE_COUNT; kind++)
        assert_near_entropy(make_column(kind, ROWS));
}

static size_t size_of_points(const uint64_t *keys, uint32_t length) {
    rf_block block;
    assert_int_equal(build_point_block(keys, length, &block), RF_OK);
    rf_block_free(block.bytes);
    return block.size;
}

static uint64_t *make_even_keys(uint64_t step) {
    uint64_t *keys = calloc(KEYS + 1, sizeof *keys);
    for (uint32_t i = 0; i < KEYS; i++)
        keys[i] = i * step;
    return keys;
}

TEST(repeated_minutes_take_under_three_bits_and_even_keys_nothing) {
    uint64_t *minutes = make_minutes(10 * KEYS, 14), *even = make_even_keys(1000);
    assert_in_range(8 * size_of_points(minutes, 10 * KEYS), 1, 3 * 10 * KEYS);
    assert_int_equal(size_of_points(even, KEYS), size_of_points(even, 1));
    free(minutes);
    free(even);
}

TEST(a_far_off_key_does_not_double_a_point_index) {
    uint64_t *sets[] = {make_even_keys(0),           make_even_keys(1),
                        make_even_keys(1000),        make_minutes(KEYS, 1),
                        make_minutes(KEYS, 14),      make_clustered_keys(KEYS, 0),
                        make_clustered_keys(KEYS, 2)};
    uint64_t *keys = calloc(KEYS + 2, sizeof *keys);
    for (size_t i = 0; i < COUNT_OF(sets); i++) {
        for (uint32_t k = 0; k < KEYS; k++)
            keys[k + 1] = sets[i][k] + (UINT64_C(1) << 63);
        size_t most = 2 * size_of_points(keys + 1, KEYS);
        for (uint64_t gap = UINT64_C(1) << 62; gap >= 1 << 26; gap >>= 6) {
            keys[0] = keys[1] - gap - 1;
            keys[KEYS + 1] = keys[KEYS] + gap + 1;
            assert_in_range(size_of_points(keys, KEYS + 1), 1, most);
            assert_in_range(size_of_points(keys + 1, KEYS + 1), 1, most);
        }
        free(sets[i]);
    }
    free(keys);
}

int run_space_tests(void) {
    const struct CMUnitTest spaces[] = {
        cmocka_unit_test(compact_is_near_the_entropy_of_even_values),
        cmocka_unit_test(compact_is_near_the_entropy_under_dominant_values),
        cmocka_unit_test(compact_is_near_the_entropy_of_every_shape),
        cmocka_unit_test(repeated_minutes_take_under_three_bits_and_even_keys_nothing),
        cmocka_unit_test(a_far_off_key_does_not_double_a_point_index),
    };
    return cmocka_run_group_tests(spaces, NULL, NULL);
}
