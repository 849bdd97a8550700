// Adding up rows one by one. Each value has a counter: its count, and then its sum in each plane.
#ifndef RF_SUM_COUNTERS_H
#define RF_SUM_COUNTERS_H

#include "layouts/layout.h"
#include "sums/totals.h"

typedef struct {
    int64_t *words;
    // Optional: the values whose counters have come into use, with room for one more.
    uint32_t *seen, seen_count;
} rf_sum_counters;

static inline size_t rf_sum_counter_words(const rf_index *index, const rf_totals *amounts) {
    return (size_t)index->summary.cardinality * (1 + amounts->planes);
}

// Adds the rows of a range, or with a `sign` of -1 takes them away.
void rf_add_rows(const rf_index *index, const rf_totals *amounts, rf_range range, int32_t sign,
                 rf_sum_counters *counters, rf_workspace *work);

#endif
