#include "queries/listing.h"

#include "base/sort.h"
#include "counting/scan_list.h"

static void count_batch(const rf_index *index, rf_range range, rf_entry *entries, uint32_t length) {
    uint32_t values[RF_BATCH];
    rf_range places[RF_BATCH];
    for (uint32_t i = 0; i < length; i++)
        values[i] = entries[i].value;
    index->ops->places(index, range, 0, values, length, places);
    for (uint32_t i = 0; i < length; i++)
        entries[i].count = rf_rows(places[i]);
}

void rf_complete_counts(const rf_index *index, rf_range range, rf_entry *entries, uint32_t length) {
    for (uint32_t i = 0; i < length; i++) {
        if (entries[i].count > 0)
            continue;
        if (index->ops->count_from)
            entries[i].count =
                index->ops->count_from(index, entries[i].first, range.end, RF_NO_ROW);
        else
            count_batch(index, range, entries + i, rf_min(length - i, RF_BATCH));
    }
}

uint32_t rf_list_if_few(const rf_index *index, rf_range range, rf_plan plan, bool with_first,
                        rf_workspace *work) {
    bool counts_all = plan.method == RF_SCAN || plan.method == RF_CHECKPOINTS;
    uint32_t many = (uint32_t)(plan.cost / RF_COST_LISTED_VALUE / RF_TRIAL_SHARE);
    if (!counts_all || many < 2 || index->ops->lists_by_counting)
        return 0;
    uint32_t listed = index->ops->list(index, range, many, with_first, work);
    return listed < many ? listed : 0;
}

// Most ranges show so many values within their first rows, which leaves only those to count.
// Returns `limit`, or 0.
static uint32_t list_if_near(const rf_index *index, rf_range range, uint32_t limit,
                             rf_workspace *work) {
    uint32_t cardinality = index->summary.cardinality, rows = rf_rows(range);
    if (!index->ids.bytes || limit == cardinality || limit > rows / index->count_cost)
        return 0;
    rf_range near = {range.start, range.start + rows / 2};
    return rf_scan_earliest(index->ids, cardinality, near, limit, false, work) == limit ? limit : 0;
}

static void sort_by_value(rf_workspace *work, uint32_t length) {
    rf_entry *entries = rf_entries(work);
    uint32_t in_order = 1;
    while (in_order < length && entries[in_order - 1].value < entries[in_order].value)
        in_order++;
    if (in_order >= length)
        return;
    uint64_t *keys = rf_reserve(work, RF_KEYS, rf_sort_room(length));
    rf_entry *unsorted = rf_reserve(work, RF_TRAIL, (uint64_t)length * sizeof *unsorted);
    if (!keys || !unsorted)
        return;
    for (uint32_t i = 0; i < length; i++) {
        unsorted[i] = entries[i];
        keys[i] = (uint64_t)entries[i].value << 32 | i;
    }
    const uint64_t *sorted = rf_sort(keys, length);
    for (uint32_t i = 0; i < length; i++)
        entries[i] = unsorted[(uint32_t)sorted[i]];
}

uint32_t rf_list_in_order(const rf_index *index, rf_range range, uint32_t limit, bool with_first,
                          rf_workspace *work) {
    limit = rf_min(limit, rf_most_values(index, range, 1));
    if (limit == 0)
        return 0;
    uint32_t listed = list_if_near(index, range, limit, work);
    if (listed == 0 && !rf_listing_beats_scan(range, limit))
        listed = rf_list_if_few(index, range, index->ops->plan(index, range, 1), with_first, work);
    if (listed == 0)
        listed = index->ops->list(index, range, limit, with_first, work);
    uint32_t length = rf_min(listed, limit);
    rf_complete_counts(index, range, rf_entries(work), length);
    sort_by_value(work, length);
    return length;
}
