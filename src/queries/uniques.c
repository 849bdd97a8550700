// Top values by how many different ids occur with them. A value's count bounds that.
#include "counting/scan_list.h"
#include "counting/scoreboard.h"
#include "layouts/prepared.h"
#include "queries/search.h"

typedef struct {
    rf_search search;
    const rf_prepared *prepared;
    rf_range range;
    rf_scoreboard board;
} unique_search;

static void check_uniques(rf_search *search, const uint32_t *values, uint32_t length) {
    unique_search *query = (unique_search *)search;
    rf_range slots[RF_BATCH];
    uint32_t bounds[RF_BATCH], uniques[RF_BATCH];
    rf_slots_find(&query->prepared->slots, query->range, values, length, slots);
    for (uint32_t i = 0; i < length; i++)
        bounds[i] = slots[i].start + 1;
    rf_matrix_count_under(&query->prepared->matrix, slots, bounds, length, uniques);
    for (uint32_t i = 0; i < length && query->board.next; i++) {
        rf_scored *entry = query->board.next;
        entry->value = values[i];
        entry->count = rf_rows(slots[i]);
        *entry->score = uniques[i];
        if (entry->count > 0)
            rf_scoreboard_offer(&query->board);
    }
    const rf_scored *last = rf_scoreboard_last(&query->board);
    search->lists->least = last ? (uint32_t)*last->score : 0;
}

// The most frequent values of the range itself bound more tightly than a window's, on any layout.
// Unlike a window, they come at any length.
static bool search_most_frequent(unique_search *query, uint32_t wanted) {
    rf_workspace *work = query->board.work;
    rf_answer top = rf_top(query->prepared->slots.index, query->range, wanted, work);
    uint8_t *bytes = rf_reserve(work, RF_TALLY, (uint64_t)top.length * RF_WIDEST_ENTRY);
    work->exhausted |= top.status != RF_OK;
    if (work->exhausted)
        return true;
    query->search.lists->window = rf_window_of_entries(top.entries, top.length, bytes);
    rf_search_run(&query->search, UINT32_MAX);
    const rf_scored *last = rf_scoreboard_last(&query->board);
    if (top.length < wanted || !last)
        return top.length < wanted;
    // Any value not listed has fewer rows than this one, or as many and a higher id.
    rf_entry rarest = top.entries[top.length - 1];
    return *last->score >= rarest.count + (last->value > rarest.value);
}

static unique_search start_search(const rf_prepared *prepared, rf_range range, uint32_t k,
                                  rf_workspace *work) {
    return (unique_search){{.list_count = 1, .wanted = k, .check = check_uniques},
                           prepared,
                           range,
                           rf_scoreboard_start(k, 1, work)};
}

rf_scores rf_uniques_top(const rf_prepared *prepared, rf_range range, uint32_t k,
                         rf_workspace *work) {
    k = rf_min(k, rf_rows(range));
    unique_search query = start_search(prepared, range, k, work);
    for (uint32_t wanted = 2 * k; k > 0 && !work->exhausted;
         wanted = 4 * rf_min(wanted, RF_MAX_ROWS))
        if (search_most_frequent(&query, wanted))
            break;
    return rf_scoreboard_conclude(&query.board);
}

rf_scores rf_uniques_of(const rf_prepared *prepared, rf_range range, uint32_t value,
                        rf_workspace *work) {
    unique_search query = start_search(prepared, range, 1, work);
    check_uniques(&query.search, &value, 1);
    return rf_scoreboard_conclude(&query.board);
}

rf_answer rf_uniques_list(const rf_prepared *prepared, rf_range range, uint32_t value,
                          rf_workspace *work) {
    rf_range slots;
    rf_slots_find(&prepared->slots, range, &value, 1, &slots);
    uint32_t listed = rf_scan_list(prepared->ids, prepared->id_count + 1, slots, work), kept = 0;
    rf_entry *entries = rf_entries(work);
    for (uint32_t i = 0; i < listed; i++) {
        entries[kept] = entries[i];
        kept += entries[i].value < prepared->id_count;
    }
    return rf_conclude(work, kept, RF_SCAN);
}
