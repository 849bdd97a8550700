#include "layouts/plain.h"

#include "counting/scan.h"

uint32_t rf_plain_at(const rf_index *index, uint32_t row) {
    return rf_packed_at(index->ids, row);
}

rf_plan rf_plain_plan(const rf_index *index, rf_range range, uint32_t least) {
    (void)least;
    uint32_t cost = rf_checkpoints_cost(&index->checkpoints, range);
    return cost < rf_rows(range) ? (rf_plan){RF_CHECKPOINTS, cost}
                                 : (rf_plan){RF_SCAN, rf_rows(range)};
}

uint32_t *rf_count_by_checkpoints(const rf_index *index, rf_range range, rf_workspace *work) {
    uint32_t *counters = rf_reserve_counters(work, index->summary.cardinality);
    if (counters)
        rf_checkpoints_count(&index->checkpoints, index->ids, range, counters);
    return counters;
}

void rf_plain_collect(const rf_index *index, rf_range range, uint32_t least, rf_method method,
                      rf_ranking *ranking) {
    (void)least;
    if (method == RF_SCAN) {
        rf_scan_collect(index->ids, index->summary.cardinality, range, ranking);
        return;
    }
    uint32_t *counters = rf_count_by_checkpoints(index, range, ranking->work);
    if (counters)
        rf_sweep(counters, index->summary.cardinality, ranking);
}

uint32_t rf_plain_count_distinct(const rf_index *index, rf_range range, rf_workspace *work) {
    uint32_t cardinality = index->summary.cardinality;
    // Marking a row costs about half as much as counting it.
    if (rf_checkpoints_cost(&index->checkpoints, range) >= rf_rows(range) / 2)
        return rf_scan_count_distinct(index->ids, cardinality, range, work);
    uint32_t *counters = rf_count_by_checkpoints(index, range, work);
    return counters ? rf_sweep_nonzero(counters, cardinality) : 0;
}
