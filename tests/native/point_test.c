#include <stdlib.h>

#include "suite.h"

static uint32_t naive_rank(const uint64_t *keys, uint32_t length, uint64_t key) {
    uint32_t rank = 0;
    while (rank < length && keys[rank] < key)
        rank++;
    return rank;
}

// At, just under or just over a key, which may wrap around to the far end; or in the gap before it.
static uint64_t bound_near(const uint64_t *keys, uint32_t position, uint64_t *random) {
    uint64_t gap = keys[position] - (position > 0 ? keys[position - 1] : 0);
    if (gap > 0 && random_below(random, 3) == 0)
        return keys[position] - next_random(random) % gap;
    return keys[position] + random_below(random, 3) - 1;
}

// Frees the keys.
static void assert_points(uint64_t *keys, uint32_t length) {
    rf_block block;
    rf_point_index *index = NULL;
    assert_int_equal(build_point_block(keys, length, &block), RF_OK);
    assert_int_equal(rf_point_index_open(block, &index), RF_OK);
    assert_int_equal(rf_point_index_length(index), length);
    uint64_t random = length;
    for (uint32_t i = 0; i < length; i++) {
        assert_int_equal(rf_point_index_at(index, i), keys[i]);
        assert_int_equal(rf_point_index_at_near(index, i, next_random(&random) >> i % 64), keys[i]);
    }
    for (uint32_t i = 0; i < 20; i++) {
        rf_range range = i == 0 ? (rf_range){0, length} : random_range(&random, length);
        // Exactly as long as the range, so that the sanitizer sees any write past its end.
        uint64_t *read = malloc(rf_rows(range) * sizeof *read + (rf_rows(range) == 0));
        rf_point_index_read(index, range, read);
        assert_memory_equal(read, keys + range.start, rf_rows(range) * sizeof *read);
        free(read);
    }
    for (uint32_t i = 0; i < 1000; i++) {
        rf_range near = random_range(&random, length - (length > 0));
        uint64_t a = bound_near(keys, near.start, &random);
        uint64_t b = bound_near(keys, near.end, &random);
        uint64_t low = a < b ? a : b, high = a < b ? b : a;
        rf_range rows = rf_point_index_rows(index, low, high);
        assert_int_equal(rows.start, naive_rank(keys, length, low));
        assert_int_equal(rows.end, naive_rank(keys, length, high));
    }
    rf_point_index_close(index);
    rf_block_free(block.bytes);
    free(keys);
}

TEST(clustered_keys_of_every_width) {
    const uint32_t lengths[] = {0, 1, 16, 17, 64, 65, 66, 1000, 20000};
    for (size_t i = 0; i < sizeof lengths / sizeof *lengths; i++)
        for (uint32_t scales = 0; scales <= 8; scales++)
            assert_points(make_clustered_keys(lengths[i], scales), lengths[i]);
}

TEST(clusters_nested_deeper_than_the_cuts_go) {
    enum {
        CROWD = 3000,
        LENGTH = CROWD + 51
    };
    uint64_t *keys = calloc(LENGTH, sizeof *keys);
    for (uint32_t i = 0; i < LENGTH; i++)
        keys[i] = i < CROWD ? i / 1000 : UINT64_MAX >> (LENGTH - 1 - i);
    assert_points(keys, LENGTH);
}

TEST(even_keys_with_gaps_of_every_power_of_two) {
    enum {
        LENGTH = 200
    };
    for (uint32_t shift = 0; shift <= 56; shift++) {
        uint64_t *keys = calloc(LENGTH, sizeof *keys);
        // Half of the sets have no common step.
        for (uint64_t i = 0; i < LENGTH; i++)
            keys[i] = (i << shift) + 5 + (shift % 2 == 0 && i == 7);
        assert_points(keys, LENGTH);
    }
}

TEST(repeats_and_common_steps) {
    const uint32_t lengths[] = {2, 3, 4, 5, 255, 256, 257, 512, 5000}, rates[] = {1, 3, 4, 12, 700};
    for (size_t i = 0; i < COUNT_OF(lengths); i++)
        for (size_t j = 0; j < COUNT_OF(rates); j++)
            assert_points(make_minutes(lengths[i], rates[j]), lengths[i]);
}

// Around the most parts that there may be, with a far-off key at each end.
TEST(bursts_with_steps_of_their_own) {
    for (uint32_t bursts = 1; bursts <= 20; bursts++) {
        for (uint32_t copies = 1; copies <= 5; copies += 4) {
            uint32_t length = 40 * bursts * copies;
            uint64_t *keys = calloc(length, sizeof *keys);
            for (uint32_t i = 1; i < length; i++) {
                uint64_t burst = i / copies / 40 + 1, place = i / copies % 40;
                keys[i] = (burst << 40) + burst * (burst % 2 ? place : place * place);
            }
            keys[length - 1] = UINT64_MAX;
            assert_points(keys, length);
        }
    }
}

int run_point_tests(void) {
    const struct CMUnitTest points[] = {
        cmocka_unit_test(clustered_keys_of_every_width),
        cmocka_unit_test(clusters_nested_deeper_than_the_cuts_go),
        cmocka_unit_test(even_keys_with_gaps_of_every_power_of_two),
        cmocka_unit_test(repeats_and_common_steps),
        cmocka_unit_test(bursts_with_steps_of_their_own),
    };
    return cmocka_run_group_tests(points, NULL, NULL);
}
