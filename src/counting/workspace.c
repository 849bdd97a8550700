#include "counting/workspace.h"

#include <string.h>

#include "base/bits.h"
#include "base/check.h"

rf_workspace *rf_workspace_new(void) {
    return rf_alloc_zeroed(sizeof(rf_workspace));
}

void rf_workspace_free(rf_workspace *work) {
    for (rf_buffer buffer = 0; work && buffer < RF_BUFFER_COUNT; buffer++)
        rf_free(work->buffers[buffer].memory);
    rf_free(work);
}

void *rf_grow(rf_workspace *work, rf_buffer buffer, uint64_t size) {
    // Headroom, so that a brush that keeps widening does not reallocate on every frame.
    size += size / 4 + RF_CACHE_LINE;
    void *old = work->buffers[buffer].memory;
    void *grown = buffer == RF_ZEROS ? rf_alloc_zeroed(size) : rf_alloc(size);
    if (!grown) {
        work->exhausted = true;
        return NULL;
    }
    if (old)
        memcpy(grown, old, work->buffers[buffer].size);
    rf_free(old);
    work->buffers[buffer].size = (size_t)size;
    return work->buffers[buffer].memory = grown;
}

__attribute__((unused)) static bool is_all_zero(const uint8_t *bytes, size_t size) {
    return size == 0 || (bytes[0] == 0 && memcmp(bytes, bytes + 1, size - 1) == 0);
}

rf_status rf_end_query(rf_workspace *work) {
    RF_CHECK(is_all_zero(work->buffers[RF_ZEROS].memory, work->buffers[RF_ZEROS].size));
    bool exhausted = work->exhausted;
    work->exhausted = false;
    return exhausted ? RF_NO_MEMORY : RF_OK;
}
