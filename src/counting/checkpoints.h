// The count of every value up to each multiple of a stride. Two of them, and a scan of the rows
// that they miss, give all the counts of a range at a cost that follows the alphabet.
//
// Counts are stored in 16 bits, which is exact for every value but the few that occur more often
// than that in the whole column. Those have a second, wide count.
#ifndef RF_CHECKPOINTS_H
#define RF_CHECKPOINTS_H

#include "base/column.h"
#include "sequences/packed.h"

typedef struct {
    const uint32_t *wide_values;
    const uint8_t *records; // each the wide counts, then the narrow ones
    uint32_t wide_count, record_size, stride, stored, cardinality;
} rf_checkpoints;

// Writes as many as fit in `room` bytes, which may be none.
void rf_checkpoints_write(rf_writer *out, const rf_column *column, uint64_t room);
rf_checkpoints rf_checkpoints_read(rf_reader *in, uint32_t length, uint32_t cardinality);

// In the units of tuning.h, with the sweep that follows.
uint32_t rf_checkpoints_cost(const rf_checkpoints *checkpoints, rf_range range);
// Sets counters that were zero to the counts of the range.
void rf_checkpoints_count(const rf_checkpoints *checkpoints, rf_packed values, rf_range range,
                          uint32_t *counters);

#endif
