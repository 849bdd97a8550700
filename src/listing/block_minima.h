// Lists the different values of a range at a cost that follows how many are wanted, in half a bit
// a row (the sparsified listing of Theorem 7).
//
// Each block keeps the earliest previous occurrence of any of its rows. If that lies before the
// range, the block holds some value's first row in the range, and is worth scanning. So no more
// blocks are scanned than values are found, in any order and wherever the listing stops.
#ifndef RF_BLOCK_MINIMA_H
#define RF_BLOCK_MINIMA_H

#include "base/column.h"
#include "listing/rmq.h"
#include "sequences/packed.h"

typedef struct {
    uint32_t shift;
    const uint32_t *minima;
    rf_rmq rmq;
} rf_block_minima;

void rf_block_minima_write(rf_writer *out, const rf_column *column);
rf_block_minima rf_block_minima_read(rf_reader *in, uint32_t length);

// Sets the value of up to `limit` >= 1 entries. `marks` has a zero per value, before and after.
uint32_t rf_block_minima_list(const rf_block_minima *blocks, rf_packed values, rf_range range,
                              uint32_t limit, uint32_t *marks, rf_entry *entries);

#endif
