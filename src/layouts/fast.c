// The `fast` layout (Theorems 4, 5, 12 and 13): the column as it is, a point set per value to check
// candidates, window lists to find them, and checkpoints in the space that is left.
#include "candidates/repeats.h"
#include "layouts/plain.h"
#include "listing/block_minima.h"
#include "points/value_rows.h"
#include "tuning.h"

typedef struct {
    rf_index common;
    rf_value_rows rows;
    rf_block_minima blocks;
    rf_windows windows;
    rf_repeats repeats;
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
    rf_windows_write_counts(out, column, RF_FAST_WINDOW_SHIFT, RF_FAST_ROWS_PER_ENTRY);
    rf_report(out, 0.5);
    rf_write_section(out, "ROWS");
    rf_value_rows_write(out, column);
    rf_report(out, 0.7);
    rf_write_section(out, "SEQU");
    rf_packed ids = rf_packed_write(out, column->values, column->length, column->cardinality);
    rf_write_section(out, "LIST");
    rf_block_minima_write(out, column);
    rf_repeats_write(out, column);
    rf_report(out, 0.85);
    rf_write_section(out, "CHKP");
    rf_checkpoints_write(out, column, ids, checkpoint_room(column->length, out->size));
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
    index->ids = rf_packed_read(in, length, cardinality);
    rf_read_section(in, "LIST");
    fast->blocks = rf_block_minima_read(in, length);
    fast->repeats = rf_repeats_read(in, cardinality);
    rf_read_section(in, "CHKP");
    index->checkpoints = rf_checkpoints_read(in, length, cardinality);
    index->windows = &fast->windows;
    index->count_cost = RF_COST_POINT_COUNT;
}

static uint32_t fast_select(const rf_index *index, uint32_t value, uint32_t k) {
    return rf_value_rows_select(&as_fast(index)->rows, value, k);
}

static void fast_places(const rf_index *index, rf_range range, uint32_t least,
                        const uint32_t *values, uint32_t length, rf_range *places) {
    rf_value_rows_ranks(&as_fast(index)->rows, range, least, values, length, places);
}

// The repeats are a window over the whole column, with a cutoff of 2.
static rf_plan fast_plan(const rf_index *index, rf_range range, uint32_t least) {
    const rf_repeats *repeats = &as_fast(index)->repeats;
    rf_plan counting = rf_plain_plan(index, range, least);
    if (!repeats->values.bytes)
        return counting;
    uint64_t cost =
        (uint64_t)repeats->length * index->count_cost + rf_rows(range) / RF_SEARCHED_PER_ROW;
    return cost < counting.cost * RF_COST_SCATTERED_ROW ? (rf_plan){RF_WINDOW, cost} : counting;
}

static void fast_collect(const rf_index *index, rf_range range, uint32_t least, rf_method method,
                         rf_ranking *ranking) {
    const rf_repeats *repeats = &as_fast(index)->repeats;
    bool wants_all = least == 1 && ranking->limit > rf_rows(range) / RF_LISTED_SHARE;
    if (method != RF_WINDOW || wants_all) {
        rf_plain_collect(index, range, least, rf_plain_plan(index, range, least).method, ranking);
        return;
    }
    for (uint32_t first = 0; first < repeats->length; first += RF_BATCH) {
        uint32_t values[RF_BATCH], length = rf_min(repeats->length - first, RF_BATCH);
        rf_range places[RF_BATCH];
        for (uint32_t i = 0; i < length; i++)
            values[i] = rf_packed_at(repeats->values, first + i);
        fast_places(index, range, ranking->least, values, length, places);
        for (uint32_t i = 0; i < length; i++)
            rf_offer(ranking, values[i], rf_rows(places[i]));
    }
    if (least == 1)
        rf_offer_singles(repeats, index->ids, index->summary.cardinality, range, ranking);
}

static uint32_t fast_list(const rf_index *index, rf_range range, uint32_t limit, bool with_first,
                          rf_workspace *work) {
    const fast_index *fast = as_fast(index);
    if (!rf_listing_beats_scan(range, limit))
        return rf_plain_scan_list(index, range, limit, with_first, work);
    uint32_t *marks = rf_reserve_counters(work, index->summary.cardinality);
    rf_entry *entries = rf_reserve_entries(work, limit);
    if (!marks || !entries)
        return 0;
    uint32_t found = rf_block_minima_list(&fast->blocks, index->ids, range, limit, marks, entries);
    for (uint32_t i = 0; with_first && i < found; i++)
        rf_value_rows_describe(&fast->rows, range, &entries[i]);
    return found;
}

const rf_layout_ops rf_fast_ops = {
    .write = fast_write,
    .index_size = fast_index_size,
    .read = fast_read,
    .at = rf_plain_at,
    .select = fast_select,
    .places = fast_places,
    .plan = fast_plan,
    .collect = fast_collect,
    .count_all = rf_plain_count_all,
    .list = fast_list,
    .count_distinct = rf_plain_count_distinct,
};
