// Keeps the best entries offered: highest count first, then lowest value.
//
// A short ranking is always in order. A long one gathers keys in any order, up to twice its limit,
// and then drops the worse half, which costs less for each key than a heap does.
#ifndef RF_RANKING_H
#define RF_RANKING_H

#include "counting/workspace.h"

typedef struct {
    // Lower counts are of no use, so a method may skip them. Rises once the ranking is full.
    uint32_t least;
    uint32_t length, limit;
    uint32_t room;      // for keys that need only be stored
    uint64_t worst_key; // a key must be under this to enter
    uint64_t *keys;
    rf_workspace *work;
    bool has_bar; // whether `worst_key` is that of an entry
} rf_ranking;

// What rf_offer leaves: growing, trimming, and every entry of a short ranking.
void rf_ranking_admit(rf_ranking *ranking, uint64_t key);
// Offers the first so many entries of the workspace.
void rf_offer_entries(rf_ranking *ranking, uint32_t length);
// Raises `least` sooner than offers alone would, for a method whose checks are dear.
void rf_ranking_tighten(rf_ranking *ranking);
// Puts the entries, best first, in the workspace, and returns their number.
uint32_t rf_ranking_finish(rf_ranking *ranking);

// Better entries have smaller keys.
static inline uint64_t rf_ranking_key(uint32_t value, uint32_t count) {
    return (uint64_t)(~count & INT32_MAX) << 32 | value;
}

// For up to `limit` >= 1 entries of count >= least >= 1.
static inline rf_ranking rf_ranking_start(uint32_t least, uint32_t limit, rf_workspace *work) {
    return (rf_ranking){least, 0, limit, 0, rf_ranking_key(0, least - 1), NULL, work, false};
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
