// The count of every value up to each multiple of a stride. Two of them, and a scan of the rows
// that they miss, give all the counts of a range at a cost that follows the alphabet.
//
// Counts are stored in 16 bits, which is exact for every value but the few that occur more often
// than that in the whole column. Those have a second, wide count.
#ifndef RF_CHECKPOINTS_H
#define RF_CHECKPOINTS_H

#include "base/column.h"
#include "counting/ranking.h"
#include "sequences/packed.h"

typedef struct {
    const uint32_t *wide_values;
    const uint8_t *records; // each the wide counts, then the narrow ones
    uint32_t wide_count, record_size, stride, stored, cardinality;
} rf_checkpoints;

// Plans as many checkpoints as fit in `room` bytes, which may be none, at least `min_stride` apart.
// The rising `wide_values` must include all that occur over UINT16_MAX times.
rf_checkpoints rf_checkpoints_plan(uint32_t length, uint32_t cardinality,
                                   const uint32_t *wide_values, uint32_t wide_count, uint64_t room,
                                   uint32_t min_stride);
// Counts the column into the records of a plan. `counts` has a zero per value, and is overwritten.
void rf_checkpoints_fill(const rf_checkpoints *plan, rf_packed values, uint32_t *counts,
                         uint8_t *records);

void rf_checkpoints_write(rf_writer *out, const rf_column *column, rf_packed values, uint64_t room);
rf_checkpoints rf_checkpoints_read(rf_reader *in, uint32_t length, uint32_t cardinality);

// In the units of tuning.h, with the sweep that follows.
uint32_t rf_checkpoints_cost(const rf_checkpoints *checkpoints, rf_range range);
// Sets counters that were zero to the counts of the range.
void rf_checkpoints_count(const rf_checkpoints *checkpoints, rf_packed values, rf_range range,
                          uint32_t *counters);

// Offers every count of the range, with the help of counters that are zero before and after.
void rf_checkpoints_collect(const rf_checkpoints *checkpoints, rf_packed values, rf_range range,
                            uint32_t *counters, rf_ranking *ranking);
// How often each of up to RF_BATCH values occurs before each end of a range. With no checkpoint
// near, that takes a long scan.
void rf_checkpoints_ranks(const rf_checkpoints *checkpoints, rf_packed values, rf_range range,
                          const uint32_t *wanted, uint32_t length, rf_range *ranks);
// The row of a value's occurrence `k`, from 0, among `length` rows; or RF_NO_ROW.
uint32_t rf_checkpoints_select(const rf_checkpoints *checkpoints, rf_packed values, uint32_t length,
                               uint32_t value, uint32_t k);

static inline uint64_t rf_checkpoints_size(const rf_checkpoints *checkpoints) {
    return (uint64_t)checkpoints->stored * checkpoints->record_size;
}

#endif
