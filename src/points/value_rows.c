#include "points/value_rows.h"

#include "points/point_set.h"
#include "tuning.h"

static rf_keys rows_of(const rf_column *column, uint32_t value) {
    return (rf_keys){column->rows + column->starts[value], NULL, rf_column_total(column, value)};
}

void rf_value_rows_write(rf_writer *out, const rf_column *column) {
    uint32_t row_width = rf_bytes_for(column->length);
    uint32_t *offsets = rf_write_array(out, (column->cardinality + UINT64_C(1)) * sizeof *offsets);
    if (!offsets)
        return;
    uint64_t size = 0;
    for (uint32_t value = 0; value < column->cardinality; value++) {
        size += rf_points_write(rows_of(column, value), row_width, NULL);
        offsets[value + 1] = (uint32_t)size;
    }
    uint8_t *records = rf_write_array(out, size);
    for (uint32_t value = 0; records && value < column->cardinality; value++)
        rf_points_write(rows_of(column, value), row_width, records + offsets[value]);
}

rf_value_rows rf_value_rows_read(rf_reader *in, uint32_t length, uint32_t cardinality) {
    const uint32_t *offsets = rf_read_offsets(in, cardinality);
    const uint8_t *records = offsets ? rf_read_array(in, offsets[cardinality]) : NULL;
    for (uint32_t value = 0; records && !in->failed && value < cardinality; value++) {
        uint32_t size = offsets[value + 1] - offsets[value];
        rf_require(in, rf_points_check(records + offsets[value], size));
    }
    return (rf_value_rows){offsets, records, rf_bytes_for(length)};
}

RF_INLINE rf_points set_of(const rf_value_rows *sets, uint32_t value) {
    uint32_t offset = sets->offsets[value];
    return rf_points_view(sets->records + offset, sets->offsets[value + 1] - offset,
                          sets->row_width);
}

// A count is a chain of cache misses: offset, directory, keys. Taking the batch through one link
// at a time lets the misses of different values overlap.
void rf_value_rows_ranks(const rf_value_rows *sets, rf_range range, uint32_t least,
                         const uint32_t *values, uint32_t length, rf_range *ranks) {
    struct {
        rf_points set;
        rf_piece from, to;
    } batch[RF_BATCH];
    for (uint32_t i = 0; i < length; i++)
        rf_touch(sets->records + sets->offsets[values[i]]);
    for (uint32_t i = 0; i < length; i++) {
        batch[i].set = set_of(sets, values[i]);
        batch[i].from = rf_points_locate(&batch[i].set, range.start);
        batch[i].to = rf_points_locate(&batch[i].set, range.end);
    }
    // The directory alone rules out most false candidates.
    uint32_t alive = 0;
    for (uint32_t i = 0; i < length; i++) {
        // Zeros would become a memset, which in WebAssembly is a call out to the engine.
        ranks[i] = (rf_range){batch[i].from.first, batch[i].from.first};
        alive |= (uint32_t)(batch[i].to.last - batch[i].from.first >= least) << i;
    }
    for (uint32_t left = alive; left != 0; left &= left - 1) {
        uint32_t i = rf_lowest_bit(left);
        rf_points_touch(&batch[i].set, batch[i].from);
        rf_points_touch(&batch[i].set, batch[i].to);
    }
    for (; alive != 0; alive &= alive - 1) {
        uint32_t i = rf_lowest_bit(alive);
        ranks[i].start = rf_points_rank_in(&batch[i].set, batch[i].from, range.start);
        ranks[i].end = rf_points_rank_in(&batch[i].set, batch[i].to, range.end);
    }
}

uint32_t rf_value_rows_select(const rf_value_rows *sets, uint32_t value, uint32_t k) {
    rf_points set = set_of(sets, value);
    return k < set.length ? (uint32_t)rf_points_select(&set, k) : RF_NO_ROW;
}

void rf_value_rows_describe(const rf_value_rows *sets, rf_range range, rf_entry *entry) {
    rf_points set = set_of(sets, entry->value);
    rf_range ranks = rf_points_between(&set, range.start, range.end);
    entry->count = ranks.end - ranks.start;
    if (entry->count > 0)
        entry->first = (uint32_t)rf_points_select_near(&set, ranks.start, range.start);
}
