// Not a layout of rows but a stand-in for one, which lets the queries run on counts that were added
// up elsewhere.
#include "counting/scan.h"
#include "layouts/plain.h"

typedef struct {
    rf_index common;
    const uint32_t *counts;
    uint32_t first_rows;
} counted_index;

static rf_plan counted_plan(const rf_index *index, rf_range range, uint32_t least) {
    (void)range, (void)least;
    return (rf_plan){RF_CHECKPOINTS, index->summary.cardinality};
}

static void counted_count_all(const rf_index *index, rf_range range, uint32_t *counters) {
    const counted_index *counted = (const counted_index *)index;
    size_t cardinality = index->summary.cardinality;
    bool is_second = range.start == counted->first_rows;
    if (rf_rows(range) > 0)
        memcpy(counters, counted->counts + is_second * cardinality, cardinality * sizeof *counters);
}

static void counted_collect(const rf_index *index, rf_range range, uint32_t least, rf_method method,
                            rf_ranking *ranking) {
    (void)least, (void)method;
    uint32_t *counters = rf_reserve_counters(ranking->work, index->summary.cardinality);
    if (!counters)
        return;
    counted_count_all(index, range, counters);
    rf_sweep(counters, index->summary.cardinality, ranking);
}

static uint32_t counted_list(const rf_index *index, rf_range range, uint32_t limit, bool with_first,
                             rf_workspace *work) {
    (void)with_first;
    return rf_list_by_counting(index, range, limit, work);
}

static const rf_layout_ops COUNTED_OPS = {
    .plan = counted_plan,
    .collect = counted_collect,
    .count_all = counted_count_all,
    .list = counted_list,
    .lists_by_counting = true,
    .count_distinct = rf_plain_count_distinct,
};

rf_status rf_index_of_counts(const uint32_t *counts, uint32_t cardinality, const uint32_t rows[2],
                             rf_index **index) {
    counted_index *counted = rf_alloc(sizeof *counted);
    if (!counted)
        return RF_NO_MEMORY;
    rf_summary summary = {.length = rows[0] + rows[1], .cardinality = cardinality};
    *counted = (counted_index){{.ops = &COUNTED_OPS, .summary = summary}, counts, rows[0]};
    *index = &counted->common;
    return RF_OK;
}
