// Majorities and top values by count.
#include "queries/listing.h"
#include "queries/search.h"

typedef struct {
    rf_search search;
    const rf_index *index;
    rf_range range;
    rf_ranking *ranking;
} count_search;

static void check_counts(rf_search *search, const uint32_t *values, uint32_t length) {
    const count_search *query = (const count_search *)search;
    rf_ranking *ranking = query->ranking;
    rf_range places[RF_BATCH];
    query->index->ops->places(query->index, query->range, ranking->least, values, length, places);
    for (uint32_t i = 0; i < length; i++)
        rf_offer(ranking, values[i], rf_rows(places[i]));
    rf_ranking_tighten(ranking);
    search->lists->least = rf_max(search->lists->least, ranking->least);
}

static bool search_window(const rf_index *index, rf_range range, rf_candidates list,
                          uint32_t budget, rf_ranking *ranking) {
    count_search query = {{{list}, 1, ranking->limit, check_counts}, index, range, ranking};
    return rf_search_run(&query.search, budget);
}

// Offers every value that occurs `least` times, by the cheapest method.
static rf_method collect(const rf_index *index, rf_range range, uint32_t least,
                         rf_ranking *ranking) {
    bool has_list = index->windows && least >= RF_WINDOW_MIN_COUNT;
    rf_window window = has_list ? rf_windows_find(index->windows, range) : (rf_window){0};
    // With no candidate, there are no costs to compare.
    if (has_list && rf_settles_within(&window, least, 0))
        return RF_WINDOW;
    rf_plan plan = index->ops->plan(index, range, least);
    uint32_t budget = has_list ? rf_budget(plan.cost, index->count_cost) : 0;
    if (has_list && rf_settles_within(&window, least, budget)) {
        search_window(index, range, (rf_candidates){window, least, 0}, budget, ranking);
        return RF_WINDOW;
    }
    index->ops->collect(index, range, least, plan.method, ranking);
    return plan.method;
}

// Answers with the values that occur `kept` times, out of those checked for `least`.
static rf_answer find_frequent(const rf_index *index, rf_range range, uint32_t least, uint32_t kept,
                               rf_workspace *work) {
    if (least > rf_rows(range))
        return rf_conclude(work, 0, RF_SCAN);
    // One place to spare, so that the ranking never fills, and so is never trimmed.
    rf_ranking ranking = rf_ranking_start(kept, rf_most_values(index, range, kept) + 1, work);
    rf_method method = collect(index, range, least, &ranking);
    return rf_conclude(work, rf_ranking_finish(&ranking), method);
}

rf_answer rf_majorities(const rf_index *index, rf_range range, uint32_t least, rf_workspace *work) {
    return find_frequent(index, range, least, least, work);
}

rf_answer rf_explain(const rf_index *index, rf_range range, uint32_t least, rf_workspace *work) {
    return find_frequent(index, range, least, 1, work);
}

static bool rank_if_few(const rf_index *index, rf_range range, rf_plan plan, rf_ranking *ranking) {
    uint32_t few = rf_list_if_few(index, range, plan, false, ranking->work);
    rf_complete_counts(index, range, rf_entries(ranking->work), few);
    rf_offer_entries(ranking, few);
    return few > 0;
}

// Theorem 13: halves the threshold until enough values reach it. Counting costs the same at any
// threshold, so it goes straight to 1, unless `least` is an estimate that it is cheap to be wrong
// about.
static rf_method rank_by_halving(const rf_index *index, rf_range range, uint32_t least,
                                 bool is_estimate, rf_ranking *ranking) {
    uint32_t k = ranking->limit;
    // The last place cannot have more than an equal share.
    least = rf_max(rf_min(least, rf_rows(range) / k), 1);
    for (;; least = rf_max(least / 2, 1), is_estimate = false) {
        rf_plan plan = index->ops->plan(index, range, least);
        bool thresholded = plan.method == RF_DESCENT || plan.method == RF_FLAGS;
        if (!thresholded && !(is_estimate && plan.cost < (uint64_t)k * RF_COST_UNESTIMATED_PLACE))
            least = 1;
        *ranking = rf_ranking_start(least, k, ranking->work);
        if (least == 1 && rank_if_few(index, range, plan, ranking))
            return RF_LISTING;
        index->ops->collect(index, range, least, plan.method, ranking);
        if (ranking->length >= k || least == 1 || ranking->work->exhausted)
            return plan.method;
    }
}

// What place `k` would count if the window were even throughout; 0 if it lists too few values.
static uint32_t estimate_last_count(const rf_window *window, rf_range range, uint32_t k) {
    if (window->length < k)
        return 0;
    uint64_t in_window =
        rf_grade_floor(rf_min(rf_window_grade(window, k - 1), rf_grade(window->rows)));
    return (uint32_t)(in_window * rf_rows(range) / window->rows);
}

// Tries the window's list, and falls back on the layout's own method.
static rf_method rank_top(const rf_index *index, rf_range range, rf_ranking *ranking) {
    uint32_t k = ranking->limit;
    if (!index->windows || rf_rows(range) / k < RF_WINDOW_MIN_COUNT)
        return rank_by_halving(index, range, rf_rows(range), false, ranking);
    rf_window window = rf_windows_find(index->windows, range);
    uint32_t estimate = estimate_last_count(&window, range, k);
    if (estimate == 0)
        return rank_by_halving(index, range, window.cutoff / 2, false, ranking);

    uint32_t budget = rf_budget(index->ops->plan(index, range, estimate).cost, index->count_cost);
    // An estimate from small counts is rough, so even a poor one earns the list a short try.
    if (!rf_settles_within(&window, estimate, budget))
        budget /= RF_TRIAL_SHARE;
    if (k <= budget && search_window(index, range, (rf_candidates){window, 1, 0}, budget, ranking))
        return RF_WINDOW;
    return rank_by_halving(index, range, estimate - estimate / 8, true, ranking);
}

rf_answer rf_top(const rf_index *index, rf_range range, uint32_t k, rf_workspace *work) {
    k = rf_min(k, rf_most_values(index, range, 1));
    if (k == 0)
        return rf_conclude(work, 0, RF_SCAN);
    rf_ranking ranking = rf_ranking_start(1, k, work);
    rf_method method = rank_top(index, range, &ranking);
    return rf_conclude(work, rf_ranking_finish(&ranking), method);
}
