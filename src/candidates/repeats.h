// The values that occur more than once, in a column where few do, such as one of ids. Any other has
// a count of at most 1, so a ranking needs only these and the lowest ids of its range.
#ifndef RF_REPEATS_H
#define RF_REPEATS_H

#include "base/column.h"
#include "counting/ranking.h"
#include "sequences/packed.h"

typedef struct {
    rf_packed values; // rising; no bytes where the column has too many
    uint32_t length;
} rf_repeats;

// Both do nothing for a column that has too many.
void rf_repeats_write(rf_writer *out, const rf_column *column);
rf_repeats rf_repeats_read(rf_reader *in, uint32_t cardinality);

// Offers the values of the range that are not among the repeats, as far as they could enter.
void rf_offer_singles(const rf_repeats *repeats, rf_packed ids, uint32_t cardinality,
                      rf_range range, rf_ranking *ranking);

#endif
