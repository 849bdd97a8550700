// The `fast` layout (Theorems 4, 5, 12 and 13): the column as it is, a point set per value to check
// candidates, window lists to find them, and checkpoints in the space that is left.
#include "counting/checkpoints.h"
#include "counting/scan.h"
#include "layouts/layout.h"
#include "listing/block_minima.h"
#include "points/value_rows.h"
#include "tuning.h"

typedef struct {
    rf_index common;
    rf_packed values;
    rf_value_rows rows;
    rf_checkpoints checkpoints;
    rf_block_minima blocks;
    rf_windows windows;
} fast_index;

static const fast_index *as_fast(const rf_index *index) {
    return (const fast_index *)index;
}

static uint64_t checkpoint_room(uint32_t length, uint64_t used) {
    uint64_t whole = (uint64_t)length * RF_FAST_BITS_PER_ROW / 8;
    uint64_t most = (uint64_t)length * RF_CHECKPOINT_BITS_PER_ROW / 8;
    uint64_t left = whole > used ? whole - used : 0;
    return left < most ? left : most;
}

static void fast_write(rf_writer *out, rf_column *column, double tau) {
    (void)tau;
    rf_write_section(out, "WNDW");
    rf_windows_write(out, column, RF_FAST_WINDOW_SHIFT, RF_FAST_ROWS_PER_ENTRY);
    rf_report(out, 0.5);
    rf_write_section(out, "ROWS");
    rf_value_rows_write(out, column);
    rf_report(out, 0.7);
    rf_write_section(out, "SEQU");
    rf_packed_write(out, column->values, column->length, column->cardinality);
    rf_write_section(out, "LIST");
    rf_block_minima_write(out, column);
    rf_report(out, 0.85);
    rf_write_section(out, "CHKP");
    rf_checkpoints_write(out, column, checkpoint_room(column->length, out->size));
}

static size_t fast_index_size(uint32_t length) {
    (void)length;
    return sizeof(fast_index);
}

static void fast_read(rf_reader *in, rf_index *index) {
    fast_index *fast = (fast_index *)index;
    uint32_t length = index->summary.length, cardinality = index->summary.cardinality;
    rf_read_section(in, "WNDW");
    rf_windows_read(in, length, cardinality, &fast->windows);
    rf_read_section(in, "ROWS");
    fast->rows = rf_value_rows_read(in, length, cardinality);
    rf_read_section(in, "SEQU");
    fast->values = rf_packed_read(in, length, cardinality);
    rf_read_section(in, "LIST");
    fast->blocks = rf_block_minima_read(in, length);
    rf_read_section(in, "CHKP");
    fast->checkpoints = rf_checkpoints_read(in, length, cardinality);
    index->windows = &fast->windows;
    index->count_cost = RF_COST_POINT_COUNT;
}

static uint32_t fast_at(const rf_index *index, uint32_t row) {
    return rf_packed_at(as_fast(index)->values, row);
}

static uint32_t fast_select(const rf_index *index, uint32_t value, uint32_t k) {
    return rf_value_rows_select(&as_fast(index)->rows, value, k);
}

static void fast_count(const rf_index *index, rf_range range, uint32_t least, rf_entry *entries,
                       uint32_t length) {
    rf_value_rows_count(&as_fast(index)->rows, range, least, entries, length);
}

static rf_plan fast_plan(const rf_index *index, rf_range range, uint32_t least) {
    (void)least;
    uint32_t cost = rf_checkpoints_cost(&as_fast(index)->checkpoints, range);
    return cost < rf_rows(range) ? (rf_plan){RF_CHECKPOINTS, cost}
                                 : (rf_plan){RF_SCAN, rf_rows(range)};
}

// The counts of all values in the range, for the caller to sweep; NULL if out of memory.
static uint32_t *count_by_checkpoints(const fast_index *fast, rf_range range, rf_workspace *work) {
    uint32_t *counters = rf_reserve_counters(work, fast->common.summary.cardinality);
    if (counters)
        rf_checkpoints_count(&fast->checkpoints, fast->values, range, counters);
    return counters;
}

static void fast_collect(const rf_index *index, rf_range range, uint32_t least, rf_method method,
                         rf_ranking *ranking, rf_workspace *work) {
    (void)least;
    if (method == RF_SCAN) {
        rf_scan_collect(as_fast(index)->values, index->summary.cardinality, range, ranking, work);
        return;
    }
    uint32_t *counters = count_by_checkpoints(as_fast(index), range, work);
    if (counters)
        rf_sweep(counters, index->summary.cardinality, ranking);
}

// A draft from a scan is complete. One from the block minima has only its value.
static uint32_t fast_list(const rf_index *index, rf_range range, uint32_t limit,
                          rf_workspace *work) {
    const fast_index *fast = as_fast(index);
    if (!rf_listing_beats_scan(range, limit))
        return rf_scan_list(fast->values, index->summary.cardinality, range, work);
    uint32_t *marks = rf_reserve_counters(work, index->summary.cardinality);
    rf_entry *entries = rf_reserve_entries(work, limit);
    if (!marks || !entries)
        return 0;
    return rf_block_minima_list(&fast->blocks, fast->values, range, limit, marks, entries);
}

static uint32_t fast_find_under(const rf_index *index, rf_range range, rf_entry *drafts,
                                uint32_t length, uint32_t least) {
    uint32_t i = 0;
    for (; i < length; i++) {
        if (drafts[i].count == 0)
            fast_count(index, range, 0, drafts + i, rf_min(length - i, RF_BATCH));
        if (drafts[i].count < least)
            break;
    }
    return i;
}

static void fast_complete(const rf_index *index, rf_range range, rf_entry *drafts, uint32_t length,
                          bool with_first) {
    (void)with_first;
    for (uint32_t i = 0; i < length; i++)
        if (drafts[i].count == 0)
            rf_value_rows_describe(&as_fast(index)->rows, range, &drafts[i]);
}

static uint32_t fast_count_distinct(const rf_index *index, rf_range range, rf_workspace *work) {
    uint32_t cardinality = index->summary.cardinality;
    // Marking a row costs about half as much as counting it.
    if (rf_checkpoints_cost(&as_fast(index)->checkpoints, range) >= rf_rows(range) / 2)
        return rf_scan_count_distinct(as_fast(index)->values, cardinality, range, work);
    uint32_t *counters = count_by_checkpoints(as_fast(index), range, work);
    return counters ? rf_sweep_nonzero(counters, cardinality) : 0;
}

const rf_layout_ops rf_fast_ops = {
    .write = fast_write,
    .index_size = fast_index_size,
    .read = fast_read,
    .at = fast_at,
    .select = fast_select,
    .count = fast_count,
    .plan = fast_plan,
    .collect = fast_collect,
    .list = fast_list,
    .find_under = fast_find_under,
    .complete = fast_complete,
    .count_distinct = fast_count_distinct,
};
