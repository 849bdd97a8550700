// The flagged rows of Theorems 8 and 9, which hold the first row of every majority of a range.
//
// Scale b serves ranges of 2^b to 2^(b + 1) - 1 rows. It flags a row whose value occurs c >= least
// times in the 2^(b + 1) rows from there, and labels it with the bucket max(0, b - floor(lg c)).
// For a fixed threshold all buckets are one. A range-minimum structure over the previous
// occurrences of the flagged rows then lists those that are their value's first in a range.
#ifndef RF_FLAGS_H
#define RF_FLAGS_H

#include "base/column.h"
#include "listing/rmq.h"
#include "sequences/labels.h"

typedef struct {
    uint32_t least, buckets;
    const uint32_t *bucket_starts; // in `rmq`, which takes the flagged rows bucket by bucket
    rf_labels labels;
    rf_rmq rmq;
} rf_flags;

static inline uint32_t rf_flag_scales(uint32_t length) {
    return length == 0 ? 0 : rf_log2(length) + 1;
}

// `previous` is as rf_previous_rows gives it. A `tau` of 0 stands for every threshold.
void rf_flags_write(rf_writer *out, const rf_column *column, const uint32_t *previous,
                    uint32_t scale, double tau);
void rf_flags_read(rf_reader *in, uint32_t length, rf_flags *flags);

// Visits flagged rows of a range of the flags' scale. If the visitor hits on the rows that are
// their value's first in the range, it sees every value with count >= least >= flags->least.
void rf_flags_list(const rf_flags *flags, rf_range range, uint32_t least, rf_visitor visit,
                   void *context);

#endif
