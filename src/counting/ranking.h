// Keeps the best entries offered: highest count first, then lowest value.
#ifndef RF_RANKING_H
#define RF_RANKING_H

#include "counting/workspace.h"

typedef struct {
    // Lower counts are of no use, so a method may skip them. Rises once the ranking is full.
    uint32_t least;
    uint32_t length, limit;
    uint64_t bar;   // a key must be under this to enter
    uint64_t *keys; // in any order until full, then a heap with the worst on top
} rf_ranking;

// Makes room for `limit` >= 1 entries of count >= least >= 1. Returns false if out of memory.
bool rf_ranking_start(rf_ranking *ranking, uint32_t least, uint32_t limit, rf_workspace *work);
// Puts the entries, best first, in the workspace, and returns their number.
uint32_t rf_ranking_finish(const rf_ranking *ranking, rf_workspace *work);

void rf_ranking_admit_when_full(rf_ranking *ranking, uint64_t key);

// Better entries have smaller keys.
static inline uint64_t rf_ranking_key(uint32_t value, uint32_t count) {
    return (uint64_t)(~count & INT32_MAX) << 32 | value;
}

static inline void rf_offer(rf_ranking *ranking, uint32_t value, uint32_t count) {
    uint64_t key = rf_ranking_key(value, count);
    if (key >= ranking->bar)
        return;
    if (ranking->length + 1 < ranking->limit)
        ranking->keys[ranking->length++] = key;
    else
        rf_ranking_admit_when_full(ranking, key);
}

#endif
