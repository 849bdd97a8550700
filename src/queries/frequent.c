// Majorities and top values. Both follow the paper's plan: list a few candidates, then check each.
#include "layouts/layout.h"
#include "queries/answer.h"
#include "queries/few.h"
#include "tuning.h"

// Checks the window's entries from `first`, up to a batch and not past `end`. Returns where it
// stopped.
static uint32_t check_batch(const rf_index *index, rf_range range, const rf_window *window,
                            uint32_t first, uint32_t end, rf_ranking *ranking) {
    rf_entry batch[RF_BATCH];
    uint32_t length = rf_min(end - first, RF_BATCH);
    for (uint32_t i = 0; i < length; i++)
        batch[i].value = rf_window_value(window, first + i);
    index->ops->count(index, range, ranking->least, batch, length);
    for (uint32_t i = 0; i < length; i++)
        rf_offer(ranking, batch[i].value, batch[i].count);
    return first + length;
}

// Offers every value that occurs `least` times, by the cheapest method.
static rf_method collect(const rf_index *index, rf_range range, uint32_t least, rf_ranking *ranking,
                         rf_workspace *work) {
    rf_plan plan = index->ops->plan(index, range, least);
    if (index->windows && least >= RF_WINDOW_MIN_COUNT) {
        rf_window window = rf_windows_find(index->windows, range);
        uint32_t candidates =
            least >= window.cutoff ? rf_window_reaching(&window, least) : UINT32_MAX;
        if ((uint64_t)candidates * index->count_cost <= plan.cost) {
            for (uint32_t checked = 0; checked < candidates;)
                checked = check_batch(index, range, &window, checked, candidates, ranking);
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

// Reads the window's list until no entry can enter the ranking. Returns false if that would cost
// more than `budget`, or if a value under the cutoff could still enter.
static bool rank_by_window(const rf_index *index, rf_range range, const rf_window *window,
                           uint64_t budget, rf_ranking *ranking) {
    // The first batch only fills the ranking, so that later ones have a bar to fail.
    uint32_t end = ranking->limit;
    for (uint32_t checked = 0; checked < end; end = rf_window_reaching(window, ranking->least)) {
        if ((uint64_t)checked * index->count_cost > budget)
            return false;
        checked = check_batch(index, range, window, checked, end, ranking);
    }
    return ranking->length == ranking->limit && ranking->least >= window->cutoff;
}

static bool rank_if_few(const rf_index *index, rf_range range, rf_plan plan, rf_ranking *ranking,
                        rf_workspace *work) {
    uint32_t few = rf_list_if_few(index, range, rf_counting_cost(plan), work);
    rf_entry *drafts = work->entries.memory;
    index->ops->complete(index, range, drafts, few, false);
    for (uint32_t i = 0; i < few; i++)
        rf_offer(ranking, drafts[i].value, drafts[i].count);
    return few > 0;
}

// Theorem 13: lowers the threshold until enough values reach it. A method that sees every value
// ends the search at once.
static rf_method rank_by_lowering(const rf_index *index, rf_range range, uint32_t least,
                                  rf_ranking *ranking, rf_workspace *work) {
    for (uint32_t k = ranking->limit;; least = rf_max(least / 2, 1)) {
        rf_plan plan = index->ops->plan(index, range, least);
        if (plan.method != RF_DESCENT && plan.method != RF_FLAGS)
            least = 1;
        rf_ranking_start(ranking, least, k, work);
        if (rank_if_few(index, range, plan, ranking, work))
            return RF_LISTING;
        index->ops->collect(index, range, least, plan.method, ranking, work);
        if (ranking->length == k || least == 1 || work->exhausted)
            return plan.method;
    }
}

static rf_method rank_top(const rf_index *index, rf_range range, rf_ranking *ranking,
                          rf_workspace *work) {
    uint32_t ceiling = rf_rows(range) / ranking->limit;
    if (index->windows && ceiling >= RF_WINDOW_MIN_COUNT) {
        rf_window window = rf_windows_find(index->windows, range);
        uint32_t guess = guess_last_count(&window, range, ranking->limit);
        if (guess >= rf_max(window.cutoff, 1)) {
            uint64_t budget = index->ops->plan(index, range, guess).cost;
            if ((uint64_t)rf_window_reaching(&window, guess) * index->count_cost <= budget &&
                rank_by_window(index, range, &window, budget, ranking))
                return RF_WINDOW;
        }
        // The guess is at least a third of the truth, and without one the truth is under the
        // cutoff.
        ceiling = rf_min(ceiling, rf_max(guess > 0 ? guess : window.cutoff / 2, 1));
    }
    return rank_by_lowering(index, range, ceiling, ranking, work);
}

rf_answer rf_top(const rf_index *index, rf_range range, uint32_t k, rf_workspace *work) {
    rf_ranking ranking;
    k = rf_min(k, rf_most_values(index, range, 1));
    if (k == 0 || !rf_ranking_start(&ranking, 1, k, work))
        return rf_conclude(work, 0, RF_SCAN);
    rf_method method = rank_top(index, range, &ranking, work);
    return rf_conclude(work, rf_ranking_finish(&ranking, work), method);
}
