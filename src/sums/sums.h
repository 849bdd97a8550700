// A measure's amounts in the order of a column's slots, so that a value's sum costs little more
// than its count; and window lists by weight, which bound the sums.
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
    rf_slots slots;
    const rf_measure *measure;
    rf_totals by_slot;
    double digit_weights[RF_MAX_SCORE_WORDS]; // by plane
    rf_windows windows;
    rf_block window_bytes;
};

// The weight of a score that is not negative, before rounding.
static inline double rf_weigh(const rf_sums *sums, const int64_t *score) {
    double weight = 0;
    for (uint32_t plane = 0; plane < sums->by_slot.planes; plane++)
        weight += (double)score[plane] * sums->digit_weights[plane];
    return weight;
}

#endif
