#include "counting/scan_list.h"

#include "counting/scan.h"

// A bit per value says which are listed, and stays in the cache where a counter per value would
// not.
uint32_t rf_scan_earliest(rf_packed values, uint32_t cardinality, rf_range range, uint32_t limit,
                          bool with_counts, rf_workspace *work) {
    uint32_t *listed = rf_reserve_counters(work, cardinality + cardinality / 32), found = 0;
    rf_entry *entries = rf_reserve_entries(work, limit);
    if (!listed || !entries)
        return 0;
    uint32_t *counters = listed + cardinality / 32 + 1;
    uint32_t stop = with_counts ? range.end : range.start + 1;
    for (uint32_t row = range.start; row < stop && found < limit; row++) {
        uint32_t value = rf_packed_at(values, row);
        if (listed[value / 32] >> value % 32 & 1)
            continue;
        listed[value / 32] |= 1U << value % 32;
        entries[found++] = (rf_entry){value, 0, row};
        stop = rf_min(stop + RF_NEAR_ROWS_PER_VALUE, range.end);
    }
    const uint8_t *end = rf_packed_address(values, with_counts ? range.end : range.start);
    for (const uint8_t *at = rf_packed_address(values, range.start); at < end; at += values.width) {
        uint32_t value = rf_load32(at) & values.mask;
        if (listed[value / 32] >> value % 32 & 1)
            counters[value]++;
    }
    for (uint32_t i = 0; i < found; i++) {
        uint32_t value = entries[i].value;
        listed[value / 32] = 0;
        if (with_counts) {
            entries[i].count = counters[value];
            counters[value] = 0;
        }
    }
    return found;
}

uint32_t rf_scan_list(rf_packed values, uint32_t cardinality, rf_range range, rf_workspace *work) {
    uint32_t *counters = rf_reserve_counters(work, cardinality), found = 0;
    rf_entry *entries = rf_reserve_entries(work, rf_min(cardinality, rf_rows(range)) + 1);
    if (!counters || !entries)
        return 0;
    rf_count_rows(values, range, 1, counters);
    // A value's first row takes its count, and its later rows find 0.
    for (uint32_t row = range.start; row < range.end; row++) {
        uint32_t value = rf_packed_at(values, row), count = counters[value];
        counters[value] = 0;
        entries[found] = (rf_entry){value, count, row};
        found += count > 0;
    }
    return found;
}

void rf_scan_first_rows(rf_packed values, uint32_t cardinality, rf_range range, uint32_t length,
                        rf_workspace *work) {
    uint32_t *firsts = rf_reserve_counters(work, cardinality);
    if (!firsts)
        return;
// Backward, so that the last row written is the first.
#pragma GCC unroll 4
    for (uint32_t row = range.end; row-- > range.start;)
        firsts[rf_packed_at(values, row)] = row;
    rf_entry *entries = rf_entries(work);
    for (uint32_t i = 0; i < length; i++)
        entries[i].first = firsts[entries[i].value];
    memset(firsts, 0, cardinality * sizeof *firsts);
}

// For few rows of very many values, a bit per value keeps far more of the marks in the cache.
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

// Marks a byte for each value. Rows only store, so that none waits for another.
uint32_t rf_scan_count_distinct(rf_packed values, uint32_t cardinality, rf_range range,
                                rf_workspace *work) {
    uint32_t words = rf_div_up(cardinality, 4), distinct = 0;
    uint32_t *marks = rf_reserve_counters(work, words);
    if (!marks)
        return 0;
    rf_touch_first_rows(values, range);
    bool sweeps = rf_sweep_is_cheap(words, range);
    if (!sweeps && cardinality > RF_CACHED_BYTES)
        return count_by_bits(values, range, marks);
    uint8_t *seen = (uint8_t *)marks;
#pragma GCC unroll 4
    for (uint32_t row = range.start; row < range.end; row++)
        seen[rf_packed_at(values, row)] = UINT8_MAX;
    if (sweeps) {
        for (uint32_t value = 0; value < cardinality; value += 16)
            distinct += rf_popcount(rf_byte_signs((rf_i8x16)rf_load128(seen + value)));
        memset(seen, 0, cardinality);
        return distinct;
    }
    for (uint32_t row = range.start; row < range.end; row++) {
        uint8_t *mark = &seen[rf_packed_at(values, row)];
        distinct += *mark & 1;
        *mark = 0;
    }
    return distinct;
}
