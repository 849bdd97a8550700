#ifndef RF_WORKSPACE_H
#define RF_WORKSPACE_H

#include "base/memory.h"

enum {
    // Counters are swept this many at a time, so arrays of them have this many to spare.
    RF_COUNTER_GROUP = 64,
};

typedef struct {
    void *memory;
    size_t size;
} rf_buffer;

struct rf_workspace {
    rf_buffer counters; // one per value, all zero between uses
    rf_buffer entries;  // candidates, and then the answer
    rf_buffer keys;     // a ranking, with room to sort it
    rf_buffer trail;    // what one method needs on its way
    bool exhausted;     // some buffer could not grow during this query
};

void *rf_grow(rf_workspace *work, rf_buffer *buffer, uint64_t size);

// Room for at least `size` bytes, or NULL. A buffer that grows loses its contents.
static inline void *rf_reserve(rf_workspace *work, rf_buffer *buffer, uint64_t size) {
    return size < buffer->size ? buffer->memory : rf_grow(work, buffer, size);
}

static inline uint32_t *rf_reserve_counters(rf_workspace *work, uint32_t cardinality) {
    uint64_t size = ((uint64_t)cardinality + RF_COUNTER_GROUP) * sizeof(uint32_t);
    return rf_reserve(work, &work->counters, size);
}

static inline rf_entry *rf_reserve_entries(rf_workspace *work, uint32_t length) {
    return rf_reserve(work, &work->entries, (uint64_t)length * sizeof(rf_entry));
}

#endif
