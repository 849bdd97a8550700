#include "queries/search.h"

// Returns whether the list had a candidate left.
static bool check_batch(rf_search *search, rf_candidates *list, uint32_t size) {
    // The first batch only fills the answer, so that later ones have a score to beat.
    uint32_t most = list->read == 0 ? rf_min(search->wanted, size) : size;
    uint32_t values[RF_BATCH], length = 0, first = list->read, least = list->least;
    for (; length < most && rf_window_may_reach(&list->window, first + length, least); length++)
        values[length] = rf_window_value(&list->window, first + length);
    list->read += length;
    if (length > 0)
        search->check(search, values, length);
    return length > 0;
}

static bool end_is_in_sight(const rf_search *search, uint32_t budget) {
    for (uint32_t i = 0; i < search->list_count; i++) {
        const rf_candidates *list = &search->lists[i];
        if (!rf_settles_within(&list->window, list->least, list->read + budget))
            return false;
    }
    return true;
}

bool rf_search_run(rf_search *search, uint32_t budget) {
    budget = rf_min(budget / search->list_count, RF_MAX_ROWS);
    // No end can be in sight before the answer is full.
    uint32_t trial = (search->wanted <= budget ? search->wanted : 0) + budget / RF_TRIAL_SHARE;
    for (bool any_left = true; any_left;) {
        any_left = false;
        for (uint32_t i = 0; i < search->list_count; i++) {
            rf_candidates *list = &search->lists[i];
            if (list->read > trial && !end_is_in_sight(search, budget))
                return false;
            any_left |= check_batch(search, list, rf_min(budget + RF_FEWEST_CHECKED, RF_BATCH));
        }
    }
    return end_is_in_sight(search, 0);
}

void rf_search_every_value(rf_search *search, uint32_t cardinality) {
    for (uint32_t first = 0; first < cardinality; first += RF_BATCH) {
        uint32_t values[RF_BATCH];
        for (uint32_t i = 0; i < RF_BATCH; i++)
            values[i] = first + i;
        search->check(search, values, rf_min(cardinality - first, RF_BATCH));
    }
}
