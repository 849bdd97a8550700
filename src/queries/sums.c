// Top values and majorities by sum.
#include "sums/sums.h"

#include "counting/scoreboard.h"
#include "queries/search.h"
#include "sums/amounts.h"
#include "sums/sum_counters.h"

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

RF_INLINE void offer_counter(sum_search *query, uint32_t value, const int64_t *counter) {
    uint32_t planes = query->board.score_words, count = (uint32_t)*counter;
    rf_scored *entry = query->board.next;
    const rf_scored *last = rf_scoreboard_last(&query->board);
    // Most lose on their sum alone.
    bool loses = planes == 1 && last && counter[1] < *last->score;
    if (count > 0 && entry && !loses) {
        for (uint32_t plane = 0; plane < planes; plane++)
            entry->score[plane] = counter[1 + plane];
        rf_carry(entry->score, planes);
        offer(query, value, count);
    }
}

// As in rf_sweep, a memset would be a call out to the engine.
__attribute__((no_builtin("memset"))) static void scan_sums(sum_search *query) {
    const rf_sums *sums = query->sums;
    rf_workspace *work = query->board.work;
    uint64_t size =
        (uint64_t)sums->index->summary.cardinality * (1 + sums->by_row.planes) * sizeof(int64_t);
    uint32_t most_seen = rf_most_values(sums->index, query->range, 1) + 1;
    rf_sum_counters counters = {.words = rf_reserve(work, RF_ZEROS, size),
                                .seen = rf_reserve(work, RF_KEYS, most_seen * sizeof(uint32_t))};
    rf_add_rows(sums->index, &sums->by_row, query->range, 1, &counters, work);
    for (uint32_t i = 0; i < counters.seen_count; i++) {
        int64_t *counter = counters.words + (size_t)counters.seen[i] * (1 + sums->by_row.planes);
        offer_counter(query, counters.seen[i], counter);
        for (uint32_t word = 0; word <= sums->by_row.planes; word++)
            counter[word] = 0;
    }
}

// Adds the rows from one up to another, or takes them away if those come the other way round.
static void add_between(const sum_search *query, uint32_t from, uint32_t to,
                        rf_sum_counters *counters) {
    rf_add_rows(query->sums->index, &query->sums->by_row,
                (rf_range){rf_min(from, to), rf_max(from, to)}, from < to ? 1 : -1, counters,
                query->board.work);
}

// Offers a run of values, from the two checkpoints that lie nearest to the range's ends.
static void subtract_checkpoints(sum_search *query, rf_range values) {
    const rf_sums *sums = query->sums;
    size_t words = rf_sum_counter_words(sums->index, &sums->by_row);
    rf_sum_counters counters = {
        .words = rf_reserve(query->board.work, RF_TALLY, (words + 1) * sizeof(int64_t))};
    if (!counters.words)
        return;
    uint32_t stride = sums->stride, stored = sums->by_row.length / stride;
    uint32_t first = rf_min((query->range.start + stride / 2) / stride, stored);
    uint32_t last = rf_min((query->range.end + stride / 2) / stride, stored);
    const int64_t *before = sums->checkpoints + first * words,
                  *after = sums->checkpoints + last * words;
    // Both arrays have a word to spare.
    for (size_t word = 0; word < words; word += 2)
        rf_store128(counters.words + word, (rf_u32x4)((rf_i64x2)rf_load128(after + word) -
                                                      (rf_i64x2)rf_load128(before + word)));
    add_between(query, query->range.start, first == last ? query->range.end : first * stride,
                &counters);
    if (first < last)
        add_between(query, last * stride, query->range.end, &counters);
    for (uint32_t value = values.start; value < values.end; value++)
        offer_counter(query, value, counters.words + (size_t)value * (1 + sums->by_row.planes));
}

// Tries the window's list, and falls back on checking every value or on adding up every row.
static void search_slots(sum_search *query) {
    const rf_index *index = query->sums->index;
    uint32_t rows = rf_rows(query->range), cardinality = index->summary.cardinality;
    uint32_t scan_budget =
        rf_budget((uint64_t)rows * (index->read_cost + 1), index->count_cost + RF_COST_SUM);
    uint32_t budget = rf_min(scan_budget, cardinality * 2);
    query->search.lists->window = rf_windows_find(&query->sums->windows, query->range);
    if (rf_min(query->search.wanted, RF_BATCH) < budget && rf_search_run(&query->search, budget))
        return;
    rf_scoreboard_clear(&query->board);
    if (cardinality <= scan_budget)
        rf_search_every_value(&query->search, cardinality);
    else
        scan_sums(query);
}

static rf_scores rank_sums(sum_search *query) {
    bool has_work = rf_rows(query->range) > 0 && query->board.limit > 0;
    if (has_work && query->sums->checkpoints)
        subtract_checkpoints(query, (rf_range){0, query->sums->index->summary.cardinality});
    else if (has_work)
        search_slots(query);
    return rf_scoreboard_conclude(&query->board);
}

static sum_search start_search(const rf_sums *sums, rf_range range, uint32_t k,
                               rf_workspace *work) {
    return (sum_search){.search = {.list_count = 1, .wanted = k, .check = check_sums},
                        .sums = sums,
                        .range = range,
                        .board = rf_scoreboard_start(k, sums->by_row.planes, work)};
}

rf_scores rf_sums_top(const rf_sums *sums, rf_range range, uint32_t k, rf_workspace *work) {
    sum_search query = start_search(sums, range, k, work);
    return rank_sums(&query);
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
    if (sums->checkpoints)
        subtract_checkpoints(&query, (rf_range){value, value + 1});
    else
        check_sums(&query.search, &value, 1);
    return rf_scoreboard_conclude(&query.board);
}
