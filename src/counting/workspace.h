#ifndef RF_WORKSPACE_H
#define RF_WORKSPACE_H

#include "base/memory.h"

enum {
    // Counters are swept this many at a time, so arrays of them have this many to spare.
    RF_COUNTER_GROUP = 64,
};

typedef enum {
    // All zero between queries, so that a short range need not clear a counter for every value.
    // Whoever writes to it restores the zeros, which rf_end_query checks.
    RF_ZEROS,
    RF_ENTRIES, // candidates, and then the answer
    RF_KEYS,    // a ranking, with room to sort it
    RF_TRAIL,   // what one method needs on its way
    RF_IDS,     // a stretch of a column that had to be decoded
    RF_SCORES,  // a scoreboard, which is then the answer
    RF_TALLY,   // every count of a range, or a list made from them
    RF_SECOND_TALLY,
    RF_BUFFER_COUNT,
} rf_buffer;

struct rf_workspace {
    struct {
        void *memory;
        size_t size;
    } buffers[RF_BUFFER_COUNT];
    bool exhausted; // some buffer could not grow during this query
};

void *rf_grow(rf_workspace *work, rf_buffer buffer, uint64_t size);
// Says whether the query had the memory that it needed, and readies the workspace for the next.
rf_status rf_end_query(rf_workspace *work);

// Room for at least `size` bytes, or NULL. A buffer that grows may move, and keeps its contents.
static inline void *rf_reserve(rf_workspace *work, rf_buffer buffer, uint64_t size) {
    return size < work->buffers[buffer].size ? work->buffers[buffer].memory
                                             : rf_grow(work, buffer, size);
}

static inline uint32_t *rf_reserve_counters(rf_workspace *work, uint32_t cardinality) {
    return rf_reserve(work, RF_ZEROS,
                      ((uint64_t)cardinality + RF_COUNTER_GROUP) * sizeof(uint32_t));
}

static inline rf_entry *rf_reserve_entries(rf_workspace *work, uint32_t length) {
    return rf_reserve(work, RF_ENTRIES, (uint64_t)length * sizeof(rf_entry));
}

static inline rf_entry *rf_entries(const rf_workspace *work) {
    return work->buffers[RF_ENTRIES].memory;
}

// Ends a query whose `length` entries are in the workspace.
static inline rf_answer rf_conclude(rf_workspace *work, uint32_t length, rf_method method) {
    rf_status status = rf_end_query(work);
    return (rf_answer){status, status == RF_OK ? length : 0, rf_entries(work), method};
}

#endif
