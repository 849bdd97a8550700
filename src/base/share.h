#ifndef RF_SHARE_H
#define RF_SHARE_H

#include "base/bits.h"

// The fewest of `rows` >= 1 rows, and at least one, that make up a share of them. It goes by
// division, as thresholds do: 0.28 * 25 is over 7, yet 7 / 25 is 0.28.
static inline uint32_t rf_least_reaching(double share, uint32_t rows) {
    uint32_t least = rf_max((uint32_t)(share * rows), 1);
    return least + ((double)least / rows < share);
}

#endif
