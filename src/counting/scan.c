#include "counting/scan.h"

#include "base/simd.h"
#include "tuning.h"

void rf_count_rows(rf_packed values, rf_range range, int32_t step, uint32_t *counters) {
    const uint8_t *at = rf_packed_address(values, range.start);
    uint32_t left = range.end - range.start;
    // One load serves eight or four narrow values.
    if (values.width == 1) {
        for (; left >= 8; left -= 8, at += 8) {
            uint64_t word = rf_load64(at);
#pragma GCC unroll 8
            for (uint32_t shift = 0; shift < 64; shift += 8)
                counters[(uint8_t)(word >> shift)] += (uint32_t)step;
        }
    }
#pragma GCC unroll 4
    for (; left > 0; left--, at += values.width)
        counters[rf_load32(at) & values.mask] += (uint32_t)step;
}

// Without the attribute the stores become a memset, which in WebAssembly is a call out to the
// engine.
__attribute__((no_builtin("memset"))) void rf_sweep(uint32_t *counters, uint32_t cardinality,
                                                    rf_ranking *ranking) {
    for (uint32_t first = 0; first < cardinality; first += RF_COUNTER_GROUP) {
        uint32_t *group = counters + first;
        uint64_t reaching = 0;
        int32_t too_few = (int32_t)ranking->least - 1;
#pragma GCC unroll 16
        for (uint32_t i = 0; i < RF_COUNTER_GROUP; i += 4)
            reaching |= (uint64_t)rf_lane_signs((rf_i32x4)rf_load128(group + i) > too_few) << i;
        for (; reaching != 0; reaching &= reaching - 1) {
            uint32_t value = first + rf_lowest_bit(reaching);
            rf_offer(ranking, value, counters[value]);
        }
#pragma GCC unroll 16
        for (uint32_t i = 0; i < RF_COUNTER_GROUP; i += 4)
            rf_store128(group + i, (rf_u32x4){0});
    }
}

uint32_t rf_count_nonzero(const uint32_t *counters, uint32_t cardinality) {
    rf_i32x4 zeros = {0};
    uint32_t value = 0;
#pragma GCC unroll 4
    for (; value + 4 <= cardinality; value += 4)
        zeros -= rf_load128(counters + value) == 0;
    uint32_t nonzero = value - (uint32_t)rf_lane_sum(zeros);
    for (; value < cardinality; value++)
        nonzero += counters[value] != 0;
    return nonzero;
}

static bool sweep_is_cheap(uint32_t cardinality, rf_range range) {
    return cardinality / RF_COUNTERS_PER_ROW <= range.end - range.start;
}

void rf_scan_collect(rf_packed values, uint32_t cardinality, rf_range range, rf_ranking *ranking) {
    uint32_t *counters = rf_reserve_counters(ranking->work, cardinality);
    if (!counters)
        return;
    rf_count_rows(values, range, 1, counters);
    if (sweep_is_cheap(cardinality, range)) {
        rf_sweep(counters, cardinality, ranking);
        return;
    }
    // Going over the rows again finds the counters in use. A value's later rows find 0.
    for (uint32_t row = range.start; row < range.end; row++) {
        uint32_t value = rf_packed_at(values, row), count = counters[value];
        counters[value] = 0;
        if (count >= ranking->least)
            rf_offer(ranking, value, count);
    }
}

typedef struct {
    uint32_t count, first;
} sighting;

// Fills in entries whose values are set, and leaves their sightings zero.
static void take_sightings(sighting *sightings, rf_entry *entries, uint32_t length) {
    for (uint32_t i = 0; i < length; i++) {
        sighting *seen = &sightings[entries[i].value];
        entries[i].count = seen->count;
        entries[i].first = seen->first;
        *seen = (sighting){0, 0};
    }
}

// Counts only the first `limit` values. A bit per value says which those are, and stays in the
// cache where a counter per value would not.
static uint32_t list_first(rf_packed values, uint32_t cardinality, rf_range range, uint32_t limit,
                           rf_workspace *work) {
    uint32_t *places = rf_reserve_counters(work, cardinality + cardinality / 32), found = 0;
    rf_entry *entries = rf_reserve_entries(work, limit);
    if (!places || !entries)
        return 0;
    uint32_t *listed = places + cardinality;
    for (uint32_t row = range.start; row < range.end; row++) {
        uint32_t value = rf_packed_at(values, row);
        if (listed[value / 32] >> value % 32 & 1) {
            entries[places[value]].count++;
        } else if (found < limit) {
            listed[value / 32] |= 1U << value % 32;
            places[value] = found;
            entries[found++] = (rf_entry){value, 1, row};
        }
    }
    for (uint32_t i = 0; i < found; i++)
        places[entries[i].value] = listed[entries[i].value / 32] = 0;
    return found;
}

uint32_t rf_scan_list(rf_packed values, uint32_t cardinality, rf_range range, uint32_t limit,
                      rf_workspace *work) {
    if (limit < rf_min(cardinality, rf_rows(range)) / RF_LISTED_SHARE)
        return list_first(values, cardinality, range, limit, work);
    sighting *sightings = (sighting *)rf_reserve_counters(work, 2 * cardinality);
    if (!sightings)
        return 0;
    uint32_t distinct = 0;
// Backward, so that the last row written is the first.
#pragma GCC unroll 4
    for (uint32_t row = range.end; row-- > range.start;) {
        sighting *seen = &sightings[rf_packed_at(values, row)];
        distinct += seen->count++ == 0;
        seen->first = row;
    }
    rf_entry *entries = rf_reserve_entries(work, distinct + 1);
    if (!entries) {
        memset(sightings, 0, cardinality * sizeof *sightings);
        return 0;
    }
    uint32_t found = 0;
    // Going by value is dearer than a sweep, but spares the sorting.
    if (sweep_is_cheap(cardinality, range)) {
        for (uint32_t value = 0; value < cardinality; value++) {
            entries[found].value = value;
            found += sightings[value].count > 0;
        }
    } else {
        for (uint32_t row = range.start; row < range.end; row++) {
            uint32_t value = entries[found].value = rf_packed_at(values, row);
            found += sightings[value].first == row;
        }
    }
    take_sightings(sightings, entries, found);
    return found;
}

// A store per row and a sweep, with a byte per value.
static uint32_t count_by_bytes(rf_packed values, uint32_t cardinality, rf_range range,
                               uint8_t *seen) {
#pragma GCC unroll 4
    for (uint32_t row = range.start; row < range.end; row++)
        seen[rf_packed_at(values, row)] = 1;
    uint32_t distinct = 0;
    RF_VECTORIZE
    for (uint32_t value = 0; value < cardinality; value += 8)
        distinct += rf_popcount(rf_load64(seen + value));
    memset(seen, 0, cardinality);
    return distinct;
}

// For few rows of many values, a bit per value keeps far more of the marks in the cache.
static uint32_t count_by_bits(rf_packed values, rf_range range, uint32_t *seen) {
    uint32_t repeats = 0;
    for (uint32_t row = range.start; row < range.end; row++) {
        uint32_t value = rf_packed_at(values, row), word = seen[value / 32];
        repeats += word >> value % 32 & 1;
        seen[value / 32] = word | 1U << value % 32;
    }
#pragma GCC unroll 4
    for (uint32_t row = range.start; row < range.end; row++)
        seen[rf_packed_at(values, row) / 32] = 0;
    return range.end - range.start - repeats;
}

uint32_t rf_scan_count_distinct(rf_packed values, uint32_t cardinality, rf_range range,
                                rf_workspace *work) {
    uint32_t byte_words = rf_div_up(cardinality, 4), *seen = rf_reserve_counters(work, byte_words);
    if (!seen)
        return 0;
    return sweep_is_cheap(byte_words, range)
               ? count_by_bytes(values, cardinality, range, (uint8_t *)seen)
               : count_by_bits(values, range, seen);
}
