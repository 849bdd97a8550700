// An array of numbers under a bound, each in as few whole bytes as that allows. Whole bytes waste
// a few bits a number, and make reading one a load and a mask.
#ifndef RF_PACKED_H
#define RF_PACKED_H

#include "base/bits.h"
#include "base/block.h"

typedef struct {
    const uint8_t *bytes;
    uint32_t width, mask;
} rf_packed;

void rf_packed_write(rf_writer *out, const uint32_t *numbers, uint32_t length, uint32_t bound);
// Fails unless every number is under the bound.
rf_packed rf_packed_read(rf_reader *in, uint32_t length, uint32_t bound);

static inline const uint8_t *rf_packed_address(rf_packed array, uint32_t index) {
    return array.bytes + (size_t)index * array.width;
}

static inline uint32_t rf_packed_at(rf_packed array, uint32_t index) {
    return rf_load32(rf_packed_address(array, index)) & array.mask;
}

#endif
