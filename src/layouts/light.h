// The light layout: each row's id, and checkpoints. It takes about a nanosecond a row to make, and
// a query costs about the alphabet's size, so it is what a view keeps of a column.
#ifndef RF_LIGHT_H
#define RF_LIGHT_H

#include "layouts/layout.h"

// An index over ids and filled checkpoints, which must outlive it.
rf_index rf_light_index(rf_packed ids, uint32_t length, rf_checkpoints checkpoints);

#endif
