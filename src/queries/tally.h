// Every count of a range, in value order: what a query needs when no bound can spare it the rest.
#ifndef RF_TALLY_H
#define RF_TALLY_H

#include "layouts/layout.h"

// The tally lives in `buffer`, and is empty if that cannot grow.
rf_tally rf_take_tally(const rf_index *index, rf_range range, rf_buffer buffer, rf_workspace *work);
// In the units of tuning.h.
uint64_t rf_tally_cost(const rf_index *index, rf_range range);

static inline uint32_t rf_tally_value(const rf_tally *tally, uint32_t place) {
    return tally->values ? tally->values[place] : place;
}

#endif
