// List a column's rows value by value, and a row's place in that list is its slot. The rows that a
// value has in any range then take consecutive slots, which the two ranks of a count find. Sums and
// uniques keep a second column in this order.
#ifndef RF_SLOTS_H
#define RF_SLOTS_H

#include "layouts/layout.h"

typedef struct {
    const rf_index *index;
    uint32_t *shifts; // by value: its slots, less the places that the layout gives it
} rf_slots;

// Takes over an array with each value's first slot.
rf_slots rf_slots_from_starts(const rf_index *index, uint32_t *starts);
// The slots that up to RF_BATCH values have in a range.
void rf_slots_find(const rf_slots *slots, rf_range range, const uint32_t *values, uint32_t length,
                   rf_range *found);

#endif
