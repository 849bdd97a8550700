// The positions at which a string differs from its dominant symbol, with rank and select. It takes
// 1/16 bit a position, plus a byte for each exception or a bit for each position, whichever is
// less.
//
//   totals   the exceptions before every 65,536th position
//   counts   those before each block of 256 positions, since the last total
//   bytes    sparse: each exception's position in its block. Dense: a bit for each position
//
// Ranks are clamped, which makes any bytes safe to query without a pass over them.
#ifndef RF_EXCEPTIONS_H
#define RF_EXCEPTIONS_H

#include "base/block.h"

typedef struct {
    const uint32_t *totals;
    const uint16_t *counts;
    const uint8_t *bytes;
    uint32_t length, count;
} rf_exceptions;

// Of the string's symbols, `count` are not the dominant one. They move to its front.
void rf_exceptions_write(rf_writer *out, uint32_t *string, uint32_t length, uint32_t dominant,
                         uint32_t count);
rf_exceptions rf_exceptions_read(rf_reader *in);

// The ranks of the exceptions in a range, which are never more than its positions.
rf_range rf_exceptions_in(const rf_exceptions *set, rf_range range);
// The position of exception `k`, or of the dominant symbol's occurrence `k`.
uint32_t rf_exceptions_select(const rf_exceptions *set, bool dominant, uint32_t k);
// Takes the symbols of a range's `count` exceptions, and fills in the dominant one between them.
void rf_exceptions_spread(const rf_exceptions *set, rf_range range, uint32_t dominant,
                          uint32_t *symbols, uint32_t count);

#endif
