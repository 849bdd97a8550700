#include "layouts/light.h"

#include "counting/scan.h"
#include "layouts/plain.h"

rf_index rf_light_index(rf_packed ids, uint32_t length, rf_checkpoints checkpoints) {
    // A value's two ranks each search a quarter of a stride, on average.
    uint32_t searched = checkpoints.stride / 2 * ids.width;
    return (rf_index){.ops = &rf_light_ops,
                      .summary = {.length = length, .cardinality = checkpoints.cardinality},
                      .count_cost = RF_COST_POINT_COUNT + searched / RF_SEARCHED_PER_ROW,
                      .read_cost = 1,
                      .ids = ids,
                      .checkpoints = checkpoints};
}

static uint32_t light_select(const rf_index *index, uint32_t value, uint32_t k) {
    return rf_checkpoints_select(&index->checkpoints, index->ids, index->summary.length, value, k);
}

static uint32_t rank_of(const rf_index *index, uint32_t value, uint32_t row) {
    return rf_checkpoints_rank(&index->checkpoints, index->ids, value, row);
}

static void light_places(const rf_index *index, rf_range range, uint32_t least,
                         const uint32_t *values, uint32_t length, rf_range *places) {
    (void)least;
    bool is_short = rf_rows(range) < index->checkpoints.stride / 4;
    for (uint32_t i = 0; i < length; i++) {
        places[i].start = rank_of(index, values[i], range.start);
        places[i].end = is_short ? places[i].start + rf_packed_count(index->ids, range, values[i])
                                 : rank_of(index, values[i], range.end);
    }
}

// Most values turn up soon, and the checkpoints lead to the others.
static uint32_t first_row(const rf_index *index, rf_range range, uint32_t value) {
    rf_range near = {range.start, range.start + rf_min(rf_rows(range), index->checkpoints.stride)};
    uint32_t row = rf_packed_find(index->ids, near, value, 0);
    return row != RF_NO_ROW ? row : light_select(index, value, rank_of(index, value, near.end));
}

static uint32_t light_list(const rf_index *index, rf_range range, uint32_t limit, bool with_first,
                           rf_workspace *work) {
    uint32_t cardinality = index->summary.cardinality;
    uint64_t cost = rf_checkpoints_cost(&index->checkpoints, range);
    if (with_first)
        cost += (uint64_t)limit * 3 * index->count_cost;
    if (cost >= rf_rows(range))
        return rf_scan_list(index->ids, cardinality, range, work);

    rf_entry *entries = rf_reserve_entries(work, limit + 1);
    uint32_t *counters = entries ? rf_count_by_checkpoints(index, range, work) : NULL, found = 0;
    if (!counters)
        return 0;
    for (uint32_t value = 0; value < cardinality && found < limit; value++) {
        entries[found] = (rf_entry){value, counters[value], RF_NO_ROW};
        found += counters[value] > 0;
    }
    memset(counters, 0, cardinality * sizeof *counters);
    for (uint32_t i = 0; with_first && i < found; i++)
        entries[i].first = first_row(index, range, entries[i].value);
    return found;
}

const rf_layout_ops rf_light_ops = {
    .at = rf_plain_at,
    .select = light_select,
    .places = light_places,
    .plan = rf_plain_plan,
    .collect = rf_plain_collect,
    .list = light_list,
    .lists_by_counting = true,
    .count_distinct = rf_plain_count_distinct,
};
