#include <stdio.h>
#include <stdlib.h>

#include "base/bits.h"
#include "probes.h"

typedef enum {
    DENSE,
    SPARSE,
    VERY_SPARSE,
    THREE_SCALES,
    SEVEN_SCALES,
    TWO_BURSTS,
    SPREAD_COUNT,
} spread;

static const char *const SPREAD_NAMES[] = {"gaps of 2^1", "gaps of 2^19", "gaps of 2^37",
                                           "3 scales",    "7 scales",     "two bursts"};

static uint64_t *make_keys(spread kind, uint32_t length) {
    uint64_t random = kind, *keys = make_clustered_keys(length, kind == THREE_SCALES ? 3 : 7);
    for (uint32_t i = 1; kind <= VERY_SPARSE && i < length; i++)
        keys[i] = keys[i - 1] + next_random(&random) % (UINT64_C(4) << 18 * kind);
    for (uint32_t i = 0; kind == TWO_BURSTS && i < length; i++)
        keys[i] = (i < length / 2 ? 0 : UINT64_C(1) << 40) + UINT64_C(1000) * i;
    return keys;
}

// The most loads for a count, and the most that a predecessor adds: with its bound just past a key,
// and with its bound at the far side of the gap after a key.
typedef struct {
    uint32_t count, at_key, in_gap;
} point_loads;

static uint32_t measure_predecessor(const rf_point_index *index, uint64_t low, uint64_t high,
                                    uint64_t expected, point_loads *most) {
    take_loads();
    rf_range rows = rf_point_index_rows(index, low, high);
    most->count = rf_max(most->count, take_loads());
    assert_int_equal(rf_point_index_at_near(index, rows.end - 1, high), expected);
    return take_loads();
}

static void measure_range(const rf_point_index *index, const uint64_t *keys, uint32_t first,
                          uint32_t last, point_loads *most) {
    uint64_t low = keys[first], key = keys[last], next = keys[last + 1];
    most->at_key = rf_max(most->at_key, measure_predecessor(index, low, key + 1, key, most));
    if (next > key)
        most->in_gap = rf_max(most->in_gap, measure_predecessor(index, low, next, key, most));
}

static point_loads measure_keys(const uint64_t *keys, uint32_t length) {
    rf_block block;
    rf_point_index *index = NULL;
    assert_int_equal(build_point_block(keys, length, &block), RF_OK);
    assert_int_equal(rf_point_index_open(block, &index), RF_OK);
    point_loads most = {0, 0, 0};
    uint64_t random = 0;
    for (uint32_t i = 0; i < 1000; i++) {
        rf_range range = random_range(&random, length - 2);
        measure_range(index, keys, range.start, range.end, &most);
    }
    uint32_t widest = 0;
    for (uint32_t i = 0; i + 1 < length; i++)
        widest = keys[i + 1] - keys[i] > keys[widest + 1] - keys[widest] ? i : widest;
    measure_range(index, keys, 0, widest, &most);
    rf_point_index_close(index);
    rf_block_free(block.bytes);
    return most;
}

TEST(a_count_is_constant_and_a_predecessor_follows_the_gap) {
    printf("%-20s count  predecessor adds: at a key  in a gap\n", "keys");
    for (spread kind = 0; kind < SPREAD_COUNT; kind++) {
        for (uint32_t scale = 12; scale <= 22; scale += 10) {
            uint64_t *keys = make_keys(kind, 1U << scale);
            point_loads most = measure_keys(keys, 1U << scale);
            free(keys);
            printf("  %-13s 2^%u %5u %27u %9u\n", SPREAD_NAMES[kind], scale, most.count,
                   most.at_key, most.in_gap);
            assert_in_range(most.count, 1, kind <= VERY_SPARSE ? 50 : 120);
            assert_in_range(most.at_key, 1, 28);
            assert_in_range(most.in_gap, 1, 28 + 4 * scale);
        }
    }
}

int run_point_probes(void) {
    const struct CMUnitTest bounds[] = {
        cmocka_unit_test(a_count_is_constant_and_a_predecessor_follows_the_gap),
    };
    return cmocka_run_group_tests(bounds, NULL, NULL);
}
