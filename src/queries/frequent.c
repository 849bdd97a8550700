// Majorities and top values. Both follow the paper's plan: list a few candidates, then check each.
#include "layouts/layout.h"
#include "queries/answer.h"
#include "queries/few.h"
#include "tuning.h"

// Checks a batch of up to `most` of the window's entries from `first`: those that may reach
// `least`. Returns how many there were.
static uint32_t check_batch(const rf_index *index, rf_range range, const rf_window *window,
                            uint32_t first, uint32_t most, uint32_t least, rf_ranking *ranking) {
    rf_entry batch[RF_BATCH];
    uint32_t length = 0;
    for (; length < most && rf_window_may_reach(window, first + length, least); length++)
        batch[length].value = rf_window_value(window, first + length);
    if (length > 0)
        index->ops->count(index, range, ranking->least, batch, length);
    for (uint32_t i = 0; i < length; i++)
        rf_offer(ranking, batch[i].value, batch[i].count);
    return length;
}

// How many candidates can be checked for the cost of a plan.
static uint32_t affordable(const rf_index *index, rf_plan plan) {
    return (uint32_t)(plan.cost < UINT32_MAX ? plan.cost : UINT32_MAX) / index->count_cost;
}

// Whether the list holds every value that occurs `least` times, within `budget` candidates.
static bool is_settled_within(const rf_window *window, uint32_t least, uint32_t budget) {
    return least >= window->cutoff && !rf_window_may_reach(window, budget, least);
}

// Offers every value that occurs `least` times, by the cheapest method.
static rf_method collect(const rf_index *index, rf_range range, uint32_t least, rf_ranking *ranking,
                         rf_workspace *work) {
    rf_plan plan = index->ops->plan(index, range, least);
    if (index->windows && least >= RF_WINDOW_MIN_COUNT) {
        rf_window window = rf_windows_find(index->windows, range);
        if (is_settled_within(&window, least, affordable(index, plan))) {
            uint32_t first = 0;
            while (check_batch(index, range, &window, first, RF_BATCH, least, ranking) == RF_BATCH)
                first += RF_BATCH;
            return RF_WINDOW;
        }
    }
    index->ops->collect(index, range, least, plan.method, ranking, work);
    return plan.method;
}

// Answers with the values that occur `kept` times, out of those checked for `least`.
static rf_answer find_frequent(const rf_index *index, rf_range range, uint32_t least, uint32_t kept,
                               rf_workspace *work) {
    rf_ranking ranking;
    // One place to spare, so that the ranking never fills and never becomes a heap.
    if (least > rf_rows(range) ||
        !rf_ranking_start(&ranking, kept, rf_most_values(index, range, kept) + 1, work))
        return rf_conclude(work, 0, RF_SCAN);
    rf_method method = collect(index, range, least, &ranking, work);
    return rf_conclude(work, rf_ranking_finish(&ranking, work), method);
}

rf_answer rf_majorities(const rf_index *index, rf_range range, uint32_t least, rf_workspace *work) {
    return find_frequent(index, range, least, least, work);
}

rf_answer rf_explain(const rf_index *index, rf_range range, uint32_t least, rf_workspace *work) {
    return find_frequent(index, range, least, 1, work);
}

// What the last place in the ranking would count if the window were even throughout; 0 if unknown.
static uint32_t guess_last_count(const rf_window *window, rf_range range, uint32_t k) {
    if (window->length < k)
        return 0;
    uint64_t in_window =
        rf_grade_floor(rf_min(rf_window_grade(window, k - 1), rf_grade(window->rows)));
    return (uint32_t)(in_window * rf_rows(range) / window->rows);
}

// Reads the window's list until no entry can enter the ranking. Returns false if a value under the
// cutoff still could, or if the end is not in sight after `patience` candidates.
static bool rank_by_window(const rf_index *index, rf_range range, const rf_window *window,
                           uint32_t patience, uint32_t budget, rf_ranking *ranking) {
    // The first batch only fills the ranking, so that later ones have a bar to fail.
    uint32_t most = rf_min(ranking->limit, RF_BATCH);
    for (uint32_t checked = 0; rf_window_may_reach(window, checked, ranking->least);
         most = RF_BATCH) {
        if (checked > patience && !is_settled_within(window, ranking->least, budget))
            return false;
        checked += check_batch(index, range, window, checked, most, ranking->least, ranking);
    }
    return ranking->length == ranking->limit && ranking->least >= window->cutoff;
}

static bool rank_if_few(const rf_index *index, rf_range range, rf_plan plan, rf_ranking *ranking,
                        rf_workspace *work) {
    uint32_t few = rf_list_if_few(index, range, plan, work);
    rf_entry *drafts = work->entries.memory;
    index->ops->complete(index, range, drafts, few, false);
    for (uint32_t i = 0; i < few; i++)
        rf_offer(ranking, drafts[i].value, drafts[i].count);
    return few > 0;
}

// Theorem 13: halves the threshold until enough values reach it. Counting costs the same at any
// threshold, so it goes straight to 1, unless `least` is a guess that it is cheap to be wrong
// about.
static rf_method rank_by_lowering(const rf_index *index, rf_range range, uint32_t least,
                                  bool is_guess, rf_ranking *ranking, rf_workspace *work) {
    for (uint32_t k = ranking->limit;; least = rf_max(least / 2, 1), is_guess = false) {
        rf_plan plan = index->ops->plan(index, range, least);
        bool thresholded = plan.method == RF_DESCENT || plan.method == RF_FLAGS;
        if (!thresholded && !(is_guess && plan.cost < (uint64_t)k * RF_COST_UNGUESSED_PLACE))
            least = 1;
        rf_ranking_start(ranking, least, k, work);
        if (least == 1 && rank_if_few(index, range, plan, ranking, work))
            return RF_LISTING;
        index->ops->collect(index, range, least, plan.method, ranking, work);
        if (ranking->length == k || least == 1 || work->exhausted)
            return plan.method;
    }
}

static rf_method rank_top(const rf_index *index, rf_range range, rf_ranking *ranking,
                          rf_workspace *work) {
    uint32_t ceiling = rf_rows(range) / ranking->limit;
    if (!index->windows || ceiling < RF_WINDOW_MIN_COUNT)
        return rank_by_lowering(index, range, ceiling, false, ranking, work);
    rf_window window = rf_windows_find(index->windows, range);
    uint32_t guess = guess_last_count(&window, range, ranking->limit);
    if (guess > 0) {
        uint32_t budget = affordable(index, index->ops->plan(index, range, guess)),
                 patience = budget;
        // A guess from small counts is rough, so even a poor one earns the list a short try.
        if (!is_settled_within(&window, guess, budget)) {
            budget /= RF_GAMBLE;
            patience = rf_min(budget, RF_BATCH);
        }
        if (patience >= ranking->limit &&
            rank_by_window(index, range, &window, patience, budget, ranking))
            return RF_WINDOW;
    }
    // Start just under the guess. Without one, the last place is under the cutoff.
    uint32_t least = guess > 0 ? guess - guess / 8 : window.cutoff / 2;
    return rank_by_lowering(index, range, rf_max(rf_min(least, ceiling), 1), guess > 0, ranking,
                            work);
}

rf_answer rf_top(const rf_index *index, rf_range range, uint32_t k, rf_workspace *work) {
    rf_ranking ranking;
    k = rf_min(k, rf_most_values(index, range, 1));
    if (k == 0 || !rf_ranking_start(&ranking, 1, k, work))
        return rf_conclude(work, 0, RF_SCAN);
    rf_method method = rank_top(index, range, &ranking, work);
    return rf_conclude(work, rf_ranking_finish(&ranking, work), method);
}
