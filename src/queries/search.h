// The paper's plan, for any score: read candidates in falling order of an upper bound, check each
// exactly, and stop when no bound can win. A ranking by count, by sum, by uniques or by change
// supplies only its lists and its check.
#ifndef RF_SEARCH_H
#define RF_SEARCH_H

#include "candidates/windows.h"

enum {
    RF_MOST_LISTS = 2,
};

typedef struct {
    rf_window window;
    uint32_t least; // the bound that a value of this list needs in order to matter
    uint32_t read;
} rf_candidates;

typedef struct rf_search {
    rf_candidates lists[RF_MOST_LISTS];
    uint32_t list_count;
    uint32_t wanted; // the places of the answer
    // Scores up to RF_BATCH values, keeps the best, and raises each list's `least` to suit.
    void (*check)(struct rf_search *search, const uint32_t *values, uint32_t length);
} rf_search;

// Returns whether every value that matters has been checked. If not, the caller needs a method that
// is sure, and `budget` says how many checks that one is worth; few of them have then been spent.
bool rf_search_run(rf_search *search, uint32_t budget);

// One sure method: checks every id under the cardinality.
void rf_search_every_value(rf_search *search, uint32_t cardinality);

// How many checks a cost would buy.
static inline uint32_t rf_budget(uint64_t cost, uint32_t check_cost) {
    return (uint32_t)(cost < UINT32_MAX ? cost : UINT32_MAX) / check_cost;
}

// Whether the list holds every value whose bound reaches `least`, among its first `budget`.
static inline bool rf_settles_within(const rf_window *window, uint32_t least, uint32_t budget) {
    return least >= window->cutoff && !rf_window_may_reach(window, budget, least);
}

#endif
