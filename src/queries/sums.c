// Top values and majorities by sum.
#include "sums/sums.h"

#include "counting/scoreboard.h"
#include "queries/search.h"
#include "sums/amounts.h"
#include "sums/measure.h"

typedef struct {
    rf_search search;
    const rf_sums *sums;
    rf_range range;
    rf_scoreboard board;
    bool needs_positive; // whether only positive sums of at least `least_weight` are wanted
    double least_weight;
} sum_search;

static bool is_positive(const int64_t *score, uint32_t words) {
    while (words > 1 && score[words - 1] == 0)
        words--;
    return score[words - 1] > 0;
}

// Offers the board's next entry, whose score is in place.
static void offer(sum_search *query, uint32_t value, uint32_t count) {
    rf_scored *entry = query->board.next;
    if (query->needs_positive && (!is_positive(entry->score, query->board.score_words) ||
                                  rf_weigh(query->sums, entry->score) < query->least_weight))
        return;
    entry->value = value;
    entry->count = count;
    rf_scoreboard_offer(&query->board);
}

static void check_sums(rf_search *search, const uint32_t *values, uint32_t length) {
    sum_search *query = (sum_search *)search;
    const rf_sums *sums = query->sums;
    rf_range slots[RF_BATCH];
    rf_slots_find(&sums->slots, query->range, values, length, slots);
    for (uint32_t i = 0; i < length; i++)
        rf_totals_touch(&sums->by_slot, slots[i]);
    for (uint32_t i = 0; i < length && query->board.next; i++) {
        if (rf_rows(slots[i]) == 0)
            continue;
        rf_totals_sum(&sums->by_slot, slots[i], query->board.next->score);
        offer(query, values[i], rf_rows(slots[i]));
    }
    const rf_scored *last = rf_scoreboard_last(&query->board);
    if (last && is_positive(last->score, query->board.score_words))
        search->lists->least = (uint32_t)(rf_weigh(sums, last->score) * (1 - RF_WEIGHT_MARGIN));
}

// The counters of a scan: for each value a count, and a sum for each plane.
typedef struct {
    int64_t *words;
    uint32_t *seen, seen_count; // the values whose counters are in use
} sum_counters;

RF_INLINE void add_rows(rf_packed ids, rf_range stretch, const rf_totals *amounts, uint32_t planes,
                        sum_counters *counters) {
    const rf_totals by_row = *amounts;
    int64_t *words = counters->words;
    uint32_t *seen = counters->seen, seen_count = counters->seen_count;
    for (uint32_t row = stretch.start; row < stretch.end; row++) {
        uint32_t value = seen[seen_count] = rf_packed_at(ids, row - stretch.start);
        int64_t *counter = words + (size_t)value * (1 + planes);
        seen_count += (*counter++)++ == 0;
        for (uint32_t plane = 0; plane < planes; plane++)
            counter[plane] += rf_digit_at(rf_plane(&by_row, plane), by_row.width, row);
    }
    counters->seen_count = seen_count;
}

static void offer_counters(sum_search *query, const sum_counters *counters) {
    uint32_t planes = query->board.score_words;
    for (uint32_t i = 0; i < counters->seen_count; i++) {
        int64_t *counter = counters->words + (size_t)counters->seen[i] * (1 + planes);
        rf_scored *entry = query->board.next;
        for (uint32_t plane = 0; plane < planes; plane++) {
            if (entry)
                entry->score[plane] = counter[1 + plane];
            counter[1 + plane] = 0;
        }
        if (entry) {
            rf_carry(entry->score, planes);
            offer(query, counters->seen[i], (uint32_t)*counter);
        }
        *counter = 0;
    }
}

static void scan_sums(sum_search *query) {
    const rf_index *index = query->sums->slots.index;
    rf_workspace *work = query->board.work;
    rf_totals by_row = rf_measure_amounts(query->sums->measure);
    uint64_t words = (uint64_t)index->summary.cardinality * (1 + by_row.planes);
    uint32_t most_seen = rf_most_values(index, query->range, 1) + 1;
    sum_counters counters = {.words = rf_reserve(work, RF_ZEROS, words * sizeof(int64_t)),
                             .seen = rf_reserve(work, RF_KEYS, most_seen * sizeof(uint32_t))};
    for (uint32_t row = query->range.start; row < query->range.end && !work->exhausted;
         row += RF_READ_ROWS) {
        rf_range stretch = rf_read_stretch(row, query->range.end);
        rf_packed ids = rf_read_ids(index, stretch, work);
        if (ids.bytes && by_row.planes == 1)
            add_rows(ids, stretch, &by_row, 1, &counters);
        else if (ids.bytes)
            add_rows(ids, stretch, &by_row, by_row.planes, &counters);
    }
    offer_counters(query, &counters);
}

// Tries the window's list, and falls back on checking every value or on adding up every row.
static rf_scores rank_sums(sum_search *query) {
    const rf_index *index = query->sums->slots.index;
    uint32_t rows = rf_rows(query->range), cardinality = index->summary.cardinality;
    uint32_t scan_budget =
        rf_budget((uint64_t)rows * (index->read_cost + 1), index->count_cost + RF_COST_SUM);
    uint32_t budget = rf_min(scan_budget, cardinality * 2);
    if (rows == 0)
        return rf_scoreboard_conclude(&query->board);
    query->search.lists->window = rf_windows_find(&query->sums->windows, query->range);
    if (rf_min(query->search.wanted, RF_BATCH) < budget && rf_search_run(&query->search, budget))
        return rf_scoreboard_conclude(&query->board);
    rf_scoreboard_clear(&query->board);
    if (cardinality <= scan_budget)
        rf_search_every_value(&query->search, cardinality);
    else
        scan_sums(query);
    return rf_scoreboard_conclude(&query->board);
}

static sum_search start_search(const rf_sums *sums, rf_range range, uint32_t k,
                               rf_workspace *work) {
    return (sum_search){.search = {.list_count = 1, .wanted = k, .check = check_sums},
                        .sums = sums,
                        .range = range,
                        .board = rf_scoreboard_start(k, sums->by_slot.planes, work)};
}

rf_scores rf_sums_top(const rf_sums *sums, rf_range range, uint32_t k, rf_workspace *work) {
    sum_search query = start_search(sums, range, k, work);
    return k == 0 ? rf_scoreboard_conclude(&query.board) : rank_sums(&query);
}

rf_scores rf_sums_majorities(const rf_sums *sums, rf_range range, double share,
                             rf_workspace *work) {
    int64_t magnitude[RF_MAX_SCORE_WORDS];
    rf_measure_magnitude(sums->measure, range, magnitude);
    double least = share * rf_weigh(sums, magnitude) * (1 - RF_WEIGHT_MARGIN);
    sum_search query = start_search(sums, range, UINT32_MAX, work);
    query.needs_positive = true;
    // Near the smallest doubles, weights are too coarse to rule anything out.
    query.least_weight = least > 0x1p-900 ? least : 0;
    query.search.lists->least = (uint32_t)least;
    return rank_sums(&query);
}

rf_scores rf_sums_of(const rf_sums *sums, rf_range range, uint32_t value, rf_workspace *work) {
    sum_search query = start_search(sums, range, 1, work);
    check_sums(&query.search, &value, 1);
    return rf_scoreboard_conclude(&query.board);
}
