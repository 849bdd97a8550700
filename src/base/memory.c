#include "base/memory.h"

#include <stdlib.h>

void *rf_alloc(uint64_t size) {
    return size > RF_MAX_BYTES ? NULL : malloc((size_t)size + 1);
}

void *rf_alloc_zeroed(uint64_t size) {
    return size > RF_MAX_BYTES ? NULL : calloc((size_t)size + 1, 1);
}

void rf_free(void *memory) {
    free(memory);
}

uint8_t *rf_alloc_lines(uint64_t size) {
    if (size > RF_MAX_BYTES)
        return NULL;
    return aligned_alloc(RF_CACHE_LINE, (size_t)(size / RF_CACHE_LINE + 1) * RF_CACHE_LINE);
}

uint8_t *rf_block_alloc(size_t size) {
    return rf_alloc_lines(size);
}

void rf_block_free(uint8_t *bytes) {
    free(bytes);
}
