#include "layouts/light.h"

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

typedef struct {
    rf_index common;
    rf_windows windows;
} light_index;

// Each value's count in each of the smallest blocks.
RF_LOOP_BODY void count_block(const uint32_t *values, rf_range rows, uint16_t *counts) {
    for (uint32_t row = rows.start; row < rows.end; row++)
        counts[values[row]]++;
}

static uint32_t find_block_runs(const rf_window_source *source, uint32_t value, rf_runs *runs) {
    uint32_t blocks = rf_window_count(source->length, source->first_shift), length = 0, total = 0;
    const uint16_t *counts = (const uint16_t *)source->context + (size_t)value * blocks;
    for (uint32_t block = 0; block < blocks; block++) {
        runs->blocks[length] = block;
        runs->ranks[length] = total;
        total += counts[block];
        length += counts[block] > 0;
    }
    runs->length = length;
    runs->total = total;
    return source->first_shift;
}

// A small alphabet needs no list of each value's rows for this.
static void write_windows(rf_writer *out, const rf_column *column) {
    uint32_t shift = RF_LIGHT_WINDOW_SHIFT, blocks = rf_window_count(column->length, shift);
    uint16_t *by_value =
        rf_raw_scratch(out, (uint64_t)blocks * column->cardinality, sizeof *by_value);
    for (uint32_t block = 0; by_value && block < blocks; block++) {
        uint16_t counts[RF_LIGHT_VALUES] = {0};
        count_block(column->values,
                    (rf_range){block << shift, rf_min((block + 1) << shift, column->length)},
                    counts);
        for (size_t value = 0; value < column->cardinality; value++)
            by_value[value * blocks + block] = counts[value];
    }
    rf_write_section(out, "WNDW");
    rf_windows_write(out, &(rf_window_source){column->length, column->cardinality, shift,
                                              RF_LIGHT_ROWS_PER_ENTRY, RF_WINDOW_MIN_COUNT,
                                              find_block_runs, by_value});
    rf_free(by_value);
}

static void light_write(rf_writer *out, rf_column *column, double tau) {
    (void)tau;
    bool is_tiny = column->cardinality <= RF_TINY_VALUES;
    rf_write_section(out, "SEQU");
    rf_packed ids = rf_packed_write(out, column->values, column->length, column->cardinality);
    rf_report(out, 0.5);
    rf_write_section(out, "CHKP");
    uint64_t bits = is_tiny ? RF_TINY_CHECKPOINT_BITS_PER_ROW : RF_LIGHT_CHECKPOINT_BITS_PER_ROW;
    rf_checkpoints_write(out, column, ids, column->length * bits / 8);
    rf_report(out, 0.7);
    if (!is_tiny && column->cardinality <= RF_LIGHT_VALUES &&
        column->length >= RF_LIGHT_WINDOW_ROWS)
        write_windows(out, column);
}

static size_t light_index_size(uint32_t length) {
    (void)length;
    return sizeof(light_index);
}

static void light_read(rf_reader *in, rf_index *index) {
    uint32_t length = index->summary.length, cardinality = index->summary.cardinality;
    rf_read_section(in, "SEQU");
    rf_packed ids = rf_packed_read(in, length, cardinality);
    rf_read_section(in, "CHKP");
    rf_light_assemble(index, ids, rf_checkpoints_read(in, length, cardinality));
    if (!rf_next_section_is(in, "WNDW"))
        return;
    rf_windows *windows = &((light_index *)index)->windows;
    rf_read_section(in, "WNDW");
    rf_windows_read(in, length, cardinality, windows);
    index->windows = windows;
}

static uint32_t light_select(const rf_index *index, uint32_t value, uint32_t k) {
    return rf_checkpoints_select(&index->checkpoints, index->ids, index->summary.length, value, k);
}

static void light_places(const rf_index *index, rf_range range, uint32_t least,
                         const uint32_t *values, uint32_t length, rf_range *places) {
    (void)least;
    rf_checkpoints_ranks(&index->checkpoints, index->ids, range, values, length, places);
}

// Most values turn up soon, and the checkpoints lead to the others.
static uint32_t first_row(const rf_index *index, rf_range range, uint32_t value) {
    rf_range near = {range.start, range.start + rf_min(rf_rows(range), index->checkpoints.stride)};
    uint32_t row = rf_packed_find(index->ids, near, value, 0);
    if (row != RF_NO_ROW)
        return row;
    rf_range ranks;
    light_places(index, (rf_range){near.end, near.end}, 0, &value, 1, &ranks);
    return light_select(index, value, ranks.start);
}

static uint32_t light_list(const rf_index *index, rf_range range, uint32_t limit, bool with_first,
                           rf_workspace *work) {
    uint64_t cost = rf_checkpoints_cost(&index->checkpoints, range);
    if (with_first)
        cost += (uint64_t)limit * 3 * index->count_cost;
    if (cost >= rf_rows(range))
        return rf_plain_scan_list(index, range, limit, with_first, work);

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
