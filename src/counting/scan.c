#include "counting/scan.h"

#include "base/simd.h"
#include "counting/repetitive.h"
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
        uint64_t reaching = rf_group_reaching(group, ranking->least);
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

void rf_touch_first_rows(rf_packed values, rf_range range) {
    uint32_t size = rf_min(rf_rows(range) * values.width, RF_TOUCHED_BYTES);
    for (uint32_t at = 0; at < size; at += RF_CACHE_LINE)
        rf_touch(rf_packed_address(values, range.start) + at);
}

void rf_scan_collect(rf_packed values, uint32_t cardinality, rf_range range, rf_ranking *ranking) {
    rf_touch_first_rows(values, range);
    bool sweeps = rf_sweep_is_cheap(cardinality, range);
    uint32_t listed =
        rf_list_if_repetitive(values, cardinality, range, sweeps ? 1 : 2, ranking->work);
    rf_offer_entries(ranking, listed);
    uint32_t *counters = rf_reserve_counters(ranking->work, cardinality);
    if (listed > 0 || !counters)
        return;
    rf_count_rows(values, range, 1, counters);
    if (sweeps) {
        rf_sweep(counters, cardinality, ranking);
        return;
    }
    // Going over the rows again finds the counters in use. A value's later rows find 0.
    uint32_t least = ranking->least;
    const uint8_t *end = rf_packed_address(values, range.end);
    for (const uint8_t *at = rf_packed_address(values, range.start); at < end; at += values.width) {
        uint32_t value = rf_load32(at) & values.mask, count = counters[value];
        counters[value] = 0;
        if (count >= least) {
            rf_offer(ranking, value, count);
            least = ranking->least;
        }
    }
}
