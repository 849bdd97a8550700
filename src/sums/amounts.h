// Turns a column's numbers into amounts: whole multiples of one unit, which add without error.
//
// An amount is cut into digits of 31 bits that all take its sign. Digits add in 64 bits with no
// carry between them, so a wide measure is just several narrow ones, and most have a single digit.
#ifndef RF_AMOUNTS_H
#define RF_AMOUNTS_H

#include "rangefreq.h"

typedef struct {
    uint32_t decimals, shift; // the unit is 10^-decimals * 2^-shift
    uint32_t bits;            // no amount has more
} rf_scale;

rf_scale rf_find_scale(rf_numbers numbers);
// Writes number i's digit d, lowest first, to zeroed table[d * stride + i].
void rf_find_digits(rf_numbers numbers, rf_scale scale, uint32_t stride, int32_t *table);

// Carries between sums of digits, which makes them a score.
static inline void rf_carry(int64_t *sums, uint32_t length) {
    for (uint32_t i = 0; i + 1 < length; i++) {
        sums[i + 1] += sums[i] >> RF_SCORE_WORD_BITS;
        sums[i] &= INT32_MAX;
    }
}

#endif
