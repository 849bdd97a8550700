// Counting row by row, which is the cheapest way for short ranges and low thresholds.
#ifndef RF_SCAN_H
#define RF_SCAN_H

#include "base/simd.h"
#include "counting/ranking.h"
#include "sequences/packed.h"
#include "tuning.h"

// Adds `step`, 1 or -1, to the counter of each row's value.
void rf_count_rows(rf_packed values, rf_range range, int32_t step, uint32_t *counters);

// A bit for each counter of a group that is at least `least`.
RF_INLINE uint64_t rf_group_reaching(const uint32_t *group, uint32_t least) {
    uint64_t reaching = 0;
#pragma GCC unroll 4
    for (uint32_t i = 0; i < RF_COUNTER_GROUP; i += 16)
        reaching |= (uint64_t)rf_sixteen_reaching(group + i, least) << i;
    return reaching;
}

// Offers the counters to a ranking, and leaves them zero.
void rf_sweep(uint32_t *counters, uint32_t cardinality, rf_ranking *ranking);
uint32_t rf_count_nonzero(const uint32_t *counters, uint32_t cardinality);

// Offers every value of the range.
void rf_scan_collect(rf_packed values, uint32_t cardinality, rf_range range, rf_ranking *ranking);

// A short scan is over before the processor has seen that it should read ahead.
void rf_touch_first_rows(rf_packed values, rf_range range);

// Whether going through every counter beats going over the rows again.
static inline bool rf_sweep_is_cheap(uint32_t counters, rf_range range) {
    return counters / RF_COUNTERS_PER_ROW <= rf_rows(range);
}

#endif
