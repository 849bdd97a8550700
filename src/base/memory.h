// The one way to the heap.
#ifndef RF_MEMORY_H
#define RF_MEMORY_H

#include "rangefreq.h"

enum {
    RF_CACHE_LINE = 64,
};

// No allocation is larger, so that sizes and offsets fit 31 bits on every host.
#define RF_MAX_BYTES UINT64_C(0x7FF00000)

// These return NULL if out of memory, and only then.
void *rf_alloc(uint64_t size);
void *rf_alloc_zeroed(uint64_t size);
// Aligned to a cache line, for rf_block_free.
uint8_t *rf_alloc_lines(uint64_t size);
void rf_free(void *memory);

#endif
