// The bits of a mask, with the number of kept rows before each line of them: 1.06 bits a row.
#ifndef RF_MASK_H
#define RF_MASK_H

#include "base/bits.h"
#include "rangefreq.h"

struct rf_mask {
    uint32_t length;
    // Row r is bit r % 64 of word r / 64. Bits past the end are 0, and the ranks follow them.
    uint64_t words[];
};

#endif
