#include "counting/workspace.h"

rf_workspace *rf_workspace_new(void) {
    return rf_alloc_zeroed(sizeof(rf_workspace));
}

void rf_workspace_free(rf_workspace *work) {
    if (!work)
        return;
    rf_free(work->counters.memory);
    rf_free(work->entries.memory);
    rf_free(work->keys.memory);
    rf_free(work->trail.memory);
    rf_free(work);
}

void *rf_grow(rf_workspace *work, rf_buffer *buffer, uint64_t size) {
    // Headroom, so that a brush that keeps widening does not reallocate on every frame.
    size += size / 4 + RF_CACHE_LINE;
    rf_free(buffer->memory);
    buffer->memory = buffer == &work->counters ? rf_alloc_zeroed(size) : rf_alloc(size);
    buffer->size = buffer->memory ? (size_t)size : 0;
    work->exhausted |= !buffer->memory;
    return buffer->memory;
}
