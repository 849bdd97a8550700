// The values whose counts differ most between two ranges. A value that changes by d has at least d
// rows in one of them, so the two windows' lists bound every change.
#include "counting/scoreboard.h"
#include "queries/search.h"
#include "queries/tally.h"

enum {
    BEFORE,
    AFTER,
};

// Marks an entry's count, which is the later one, where the value fell.
#define FELL UINT32_C(0x80000000)

typedef struct {
    rf_search search;
    const rf_index *index;
    rf_range ranges[2];
    // What a row of each range adds to a change. Shares are compared as whole numbers, each times
    // the rows of both ranges.
    int64_t weights[2];
    int64_t least; // a smaller change cannot enter the board
    rf_scoreboard board;
    uint8_t *checked; // by value, since it may be in both lists
} change_search;

RF_INLINE void offer(change_search *query, uint32_t value, uint32_t before, uint32_t after) {
    int64_t change = after * query->weights[AFTER] - before * query->weights[BEFORE];
    int64_t size = change < 0 ? -change : change;
    rf_scored *entry = query->board.next;
    if (size < query->least || !entry)
        return;
    entry->value = value;
    entry->count = change < 0 ? after | FELL : after;
    *entry->score = size;
    rf_scoreboard_offer(&query->board);
    const rf_scored *last = rf_scoreboard_last(&query->board);
    query->least = last ? *last->score : 1;
}

static void check_changes(rf_search *search, const uint32_t *values, uint32_t length) {
    change_search *query = (change_search *)search;
    uint32_t unchecked[RF_BATCH], count = 0;
    for (uint32_t i = 0; i < length; i++) {
        unchecked[count] = values[i];
        count += !query->checked[values[i]];
        query->checked[values[i]] = 1;
    }
    rf_range places[2][RF_BATCH];
    for (uint32_t side = BEFORE; side <= AFTER; side++)
        query->index->ops->places(query->index, query->ranges[side], 0, unchecked, count,
                                  places[side]);
    for (uint32_t i = 0; i < count; i++)
        offer(query, unchecked[i], rf_rows(places[BEFORE][i]), rf_rows(places[AFTER][i]));
    for (uint32_t side = BEFORE; side <= AFTER; side++) {
        int64_t rows = (query->least - 1) / query->weights[side] + 1;
        search->lists[side].least = rows < INT32_MAX ? (uint32_t)rows : INT32_MAX;
    }
}

static bool search_windows(change_search *query) {
    const rf_index *index = query->index;
    if (!index->windows || rf_rows(query->ranges[BEFORE]) == 0 ||
        rf_rows(query->ranges[AFTER]) == 0)
        return false;
    uint64_t cost = 0;
    for (uint32_t side = BEFORE; side <= AFTER; side++) {
        query->search.lists[side].window = rf_windows_find(index->windows, query->ranges[side]);
        cost += rf_tally_cost(index, query->ranges[side]);
    }
    uint32_t budget = rf_budget(cost, 2 * index->count_cost);
    if (query->search.wanted > budget / RF_TRIAL_SHARE)
        return false;
    query->checked = rf_reserve(query->board.work, RF_ZEROS, index->summary.cardinality);
    if (!query->checked)
        return false;
    bool settled = rf_search_run(&query->search, budget);
    for (uint32_t side = BEFORE; side <= AFTER; side++)
        for (uint32_t i = 0; i < query->search.lists[side].read; i++)
            query->checked[rf_window_value(&query->search.lists[side].window, i)] = 0;
    return settled;
}

static void compare_tallies(change_search *query, rf_tally before, rf_tally after) {
    if (!before.values && !after.values && before.length == after.length) {
        for (uint32_t value = 0; value < before.length; value++)
            offer(query, value, before.counts[value], after.counts[value]);
        return;
    }
    for (uint32_t i = 0, j = 0; i < before.length || j < after.length;) {
        uint32_t left = i < before.length ? rf_tally_value(&before, i) : RF_NO_VALUE;
        uint32_t right = j < after.length ? rf_tally_value(&after, j) : RF_NO_VALUE;
        offer(query, rf_min(left, right), left <= right ? before.counts[i] : 0,
              right <= left ? after.counts[j] : 0);
        i += left <= right;
        j += right <= left;
    }
}

// The earlier count follows from the later one and the change.
static rf_changes conclude(change_search *query) {
    rf_workspace *work = query->board.work;
    rf_change *changes = rf_reserve(work, RF_ENTRIES, query->board.length * sizeof *changes);
    rf_scores scores = rf_scoreboard_conclude(&query->board);
    for (uint32_t i = 0; i < scores.length; i++) {
        const rf_scored *entry = rf_scored_at(scores, i);
        uint32_t after = entry->count & ~FELL;
        int64_t fall = entry->count & FELL ? *entry->score : -*entry->score;
        int64_t before = (after * query->weights[AFTER] + fall) / query->weights[BEFORE];
        changes[i] = (rf_change){entry->value, (uint32_t)before, after};
    }
    return (rf_changes){scores.status, scores.length, changes};
}

rf_changes rf_top_changes(const rf_index *index, rf_range before, rf_range after, uint32_t k,
                          bool by_share, rf_workspace *work) {
    change_search query = {
        .search = {.list_count = 2, .wanted = k, .check = check_changes},
        .index = index,
        .ranges = {before, after},
        .weights = {by_share ? rf_max(rf_rows(after), 1) : 1,
                    by_share ? rf_max(rf_rows(before), 1) : 1},
        .least = 1,
        .board = rf_scoreboard_start(k, 1, work),
    };
    if (k > 0 && !search_windows(&query)) {
        rf_scoreboard_clear(&query.board);
        query.least = 1;
        rf_tally earlier = rf_take_tally(index, before, RF_TALLY, work);
        compare_tallies(&query, earlier, rf_take_tally(index, after, RF_SECOND_TALLY, work));
    }
    return conclude(&query);
}
