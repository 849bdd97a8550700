#include "layouts/light.h"

#include "counting/scan.h"
#include "layouts/plain.h"

void rf_light_assemble(rf_index *index, rf_packed ids, rf_checkpoints checkpoints) {
    // A value's two ranks each search a quarter of a stride, on average.
    uint32_t searched = checkpoints.stride / 2 * ids.width;
    index->ops = &rf_light_ops;
    index->count_cost = RF_COST_POINT_COUNT + searched / RF_SEARCHED_PER_ROW;
    index->read_cost = 1;
    index->ids = ids;
    index->checkpoints = checkpoints;
}

static void light_write(rf_writer *out, rf_column *column, double tau) {
    (void)tau;
    rf_write_section(out, "SEQU");
    rf_packed ids = rf_packed_write(out, column->values, column->length, column->cardinality);
    rf_write_section(out, "CHKP");
    rf_checkpoints_write(out, column, ids,
                         (uint64_t)column->length * RF_CHECKPOINT_BITS_PER_ROW / 8);
}

static size_t light_index_size(uint32_t length) {
    (void)length;
    return sizeof(rf_index);
}

static void light_read(rf_reader *in, rf_index *index) {
    uint32_t length = index->summary.length, cardinality = index->summary.cardinality;
    rf_read_section(in, "SEQU");
    rf_packed ids = rf_packed_read(in, length, cardinality);
    rf_read_section(in, "CHKP");
    rf_light_assemble(index, ids, rf_checkpoints_read(in, length, cardinality));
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
    uint64_t cost = rf_checkpoints_cost(&index->checkpoints, range);
    if (with_first)
        cost += (uint64_t)limit * 3 * index->count_cost;
    if (cost >= rf_rows(range))
        return rf_scan_list(index->ids, index->summary.cardinality, range, work);

    uint32_t found = rf_list_by_counting(index, range, limit, work);
    rf_entry *entries = rf_entries(work);
    for (uint32_t i = 0; with_first && i < found; i++)
        entries[i].first = first_row(index, range, entries[i].value);
    return found;
}

const rf_layout_ops rf_light_ops = {
    .write = light_write,
    .index_size = light_index_size,
    .read = light_read,
    .at = rf_plain_at,
    .select = light_select,
    .places = light_places,
    .plan = rf_plain_plan,
    .collect = rf_plain_collect,
    .count_all = rf_plain_count_all,
    .list = light_list,
    .lists_by_counting = true,
    .count_distinct = rf_plain_count_distinct,
};
