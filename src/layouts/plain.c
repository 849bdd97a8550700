#include "layouts/plain.h"

#include "counting/repetitive.h"
#include "counting/scan.h"
#include "counting/scan_list.h"

uint32_t rf_plain_at(const rf_index *index, uint32_t row) {
    return rf_packed_at(index->ids, row);
}

rf_plan rf_plain_plan(const rf_index *index, rf_range range, uint32_t least) {
    (void)least;
    uint32_t cost = rf_checkpoints_cost(&index->checkpoints, range);
    return cost < rf_rows(range) ? (rf_plan){RF_CHECKPOINTS, cost}
                                 : (rf_plan){RF_SCAN, rf_rows(range)};
}

void rf_plain_count_all(const rf_index *index, rf_range range, uint32_t *counters) {
    if (rf_plain_plan(index, range, 1).method == RF_CHECKPOINTS)
        rf_checkpoints_count(&index->checkpoints, index->ids, range, counters);
    else
        rf_count_rows(index->ids, range, 1, counters);
}

// The counts of all values in the range, for the caller to sweep; NULL if out of memory.
static uint32_t *count_all(const rf_index *index, rf_range range, rf_workspace *work) {
    uint32_t *counters = rf_reserve_counters(work, index->summary.cardinality);
    if (counters)
        index->ops->count_all(index, range, counters);
    return counters;
}

void rf_plain_collect(const rf_index *index, rf_range range, uint32_t least, rf_method method,
                      rf_ranking *ranking) {
    (void)least;
    if (method == RF_SCAN) {
        rf_scan_collect(index->ids, index->summary.cardinality, range, ranking);
        return;
    }
    uint32_t *counters = rf_reserve_counters(ranking->work, index->summary.cardinality);
    if (counters)
        rf_checkpoints_collect(&index->checkpoints, index->ids, range, counters, ranking);
}

// A list without first rows is a search, which would scan again for more, so it gets all at once.
uint32_t rf_plain_scan_list(const rf_index *index, rf_range range, uint32_t limit, bool with_first,
                            rf_workspace *work) {
    rf_packed ids = index->ids;
    uint32_t cardinality = index->summary.cardinality;
    if (rf_plain_plan(index, range, 1).method == RF_SCAN) {
        rf_touch_first_rows(ids, range);
        uint32_t listed = rf_list_if_repetitive(ids, cardinality, range, 2, work);
        if (listed > 0)
            return listed;
        if (with_first && limit < rf_most_values(index, range, 1) / RF_LISTED_SHARE)
            return rf_scan_earliest(ids, cardinality, range, limit, true, work);
        if (!rf_sweep_is_cheap(cardinality, range))
            return rf_scan_list(ids, cardinality, range, work);
    }
    // Going by value spares the sorting.
    uint32_t found = rf_list_by_counting(index, range, with_first ? limit : UINT32_MAX, work);
    if (with_first)
        rf_scan_first_rows(ids, cardinality, range, found, work);
    return found;
}

uint32_t rf_plain_count_distinct(const rf_index *index, rf_range range, rf_workspace *work) {
    uint32_t cardinality = index->summary.cardinality;
    // Marking a row costs about half as much as counting it.
    if (index->ids.bytes && rf_checkpoints_cost(&index->checkpoints, range) >= rf_rows(range) / 2)
        return rf_scan_count_distinct(index->ids, cardinality, range, work);
    uint32_t *counters = count_all(index, range, work);
    if (!counters)
        return 0;
    uint32_t distinct = rf_count_nonzero(counters, cardinality);
    memset(counters, 0, cardinality * sizeof *counters);
    return distinct;
}

uint32_t rf_list_by_counting(const rf_index *index, rf_range range, uint32_t limit,
                             rf_workspace *work) {
    uint32_t cardinality = index->summary.cardinality, found = 0;
    uint32_t *counters = count_all(index, range, work);
    if (!counters)
        return 0;
    limit = rf_min(limit, rf_count_nonzero(counters, cardinality));
    rf_entry *entries = rf_reserve_entries(work, limit);
    // A damaged block can count under zero, and so yield fewer than the limit.
    for (uint32_t first = 0; entries && found < limit && first < cardinality;
         first += RF_COUNTER_GROUP) {
        uint64_t present = rf_group_reaching(counters + first, 1);
        for (; present != 0 && found < limit; present &= present - 1) {
            uint32_t value = first + rf_lowest_bit(present);
            entries[found++] = (rf_entry){value, counters[value], RF_NO_ROW};
        }
    }
    memset(counters, 0, cardinality * sizeof *counters);
    return found;
}
