// The sums of a measure by value. A small alphabet keeps checkpoints: every value's count and sum
// at each multiple of a stride. A large one keeps the amounts in the order of the column's slots,
// so that a value's sum costs little more than its count, and window lists by weight to bound the
// sums.
//
// A weight is a sum of positive amounts, rounded up in a unit that gives the whole column about
// 2^30. No sum in a range can pass the value's weight in a window around it.
#ifndef RF_SUMS_H
#define RF_SUMS_H

#include "layouts/slots.h"
#include "sums/totals.h"

// Weights are worked out in doubles, and every bound leaves this much room for their rounding.
#define RF_WEIGHT_MARGIN 0x1p-21

struct rf_sums {
    const rf_index *index;
    const rf_measure *measure;
    rf_totals by_row;
    double digit_weights[RF_MAX_SCORE_WORDS]; // by plane
    size_t size;

    int64_t *checkpoints; // each a full set of rf_sum_counters, from row 0 on; or NULL
    uint32_t stride;

    rf_slots slots;
    rf_totals by_slot;
    rf_windows windows;
    rf_block window_bytes;
};

// The weight of a score that is not negative, before rounding.
static inline double rf_weigh(const rf_sums *sums, const int64_t *score) {
    double weight = 0;
    for (uint32_t plane = 0; plane < sums->by_row.planes; plane++)
        weight += (double)score[plane] * sums->digit_weights[plane];
    return weight;
}

#endif
