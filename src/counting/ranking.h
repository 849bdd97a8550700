// Keeps the best entries offered: highest count first, then lowest value.
#ifndef RF_RANKING_H
#define RF_RANKING_H

#include "counting/workspace.h"

typedef struct {
    // Lower counts are of no use, so a method may skip them. Rises once the ranking is full.
    uint32_t least;
    uint32_t length, limit;
    uint32_t room;      // for keys, which grows with the answer
    uint64_t worst_key; // a key must be under this to enter
    uint64_t *keys;     // in any order until full, then a heap with the worst on top
    rf_workspace *work;
} rf_ranking;

// Puts the entries, best first, in the workspace, and returns their number.
uint32_t rf_ranking_finish(const rf_ranking *ranking);

// The rare part of rf_offer: growing, filling the last place, or replacing the worst entry.
void rf_ranking_admit(rf_ranking *ranking, uint64_t key);

// Better entries have smaller keys.
static inline uint64_t rf_ranking_key(uint32_t value, uint32_t count) {
    return (uint64_t)(~count & INT32_MAX) << 32 | value;
}

// For up to `limit` >= 1 entries of count >= least >= 1.
static inline rf_ranking rf_ranking_start(uint32_t least, uint32_t limit, rf_workspace *work) {
    return (rf_ranking){least, 0, limit, 0, rf_ranking_key(0, least - 1), NULL, work};
}

static inline void rf_offer(rf_ranking *ranking, uint32_t value, uint32_t count) {
    uint64_t key = rf_ranking_key(value, count);
    if (key >= ranking->worst_key)
        return;
    if (ranking->length + 1 < ranking->room)
        ranking->keys[ranking->length++] = key;
    else
        rf_ranking_admit(ranking, key);
}

#endif
