#include "sequences/occurrences.h"

void rf_occurrences_write(rf_writer *out, const rf_column *column) {
    uint32_t length = column->length;
    uint32_t *slots = rf_scratch(out, length, sizeof *slots);
    for (uint32_t slot = 0; slots && slot < length; slot++)
        slots[column->rows[slot]] = slot;
    rf_write_section(out, "SEQU");
    rf_packed_write(out, column->values, length, column->cardinality);
    rf_write_section(out, "RANK");
    rf_packed_write(out, slots, length, length);
    rf_write_section(out, "SLCT");
    rf_write_copy(out, column->starts, (column->cardinality + UINT64_C(1)) * sizeof(uint32_t));
    rf_packed_write(out, column->rows, length, length);
    rf_free(slots);
}

rf_occurrences rf_occurrences_read(rf_reader *in, uint32_t length, uint32_t cardinality) {
    rf_occurrences column;
    rf_read_section(in, "SEQU");
    column.values = rf_packed_read(in, length, cardinality);
    rf_read_section(in, "RANK");
    column.slots = rf_packed_read(in, length, length);
    rf_read_section(in, "SLCT");
    column.starts = rf_read_offsets(in, cardinality);
    rf_require(in, column.starts && column.starts[cardinality] == length);
    column.rows = rf_packed_read(in, length, length);
    return column;
}

void rf_previous_rows(const rf_column *column, uint32_t *previous) {
    for (uint32_t value = 0; value < column->cardinality; value++) {
        uint32_t last = 0;
        for (uint32_t slot = column->starts[value]; slot < column->starts[value + 1]; slot++) {
            previous[column->rows[slot]] = last;
            last = column->rows[slot] + 1;
        }
    }
}

// The slots of this row and of the later rows with its value.
static rf_range slots_from(const rf_occurrences *column, uint32_t row) {
    uint32_t end = column->starts[rf_packed_at(column->values, row) + 1];
    return (rf_range){rf_min(rf_packed_at(column->slots, row), end), end};
}

static uint32_t first_slot_from(const rf_occurrences *column, rf_range slots, uint32_t row) {
    while (slots.start < slots.end) {
        uint32_t middle = slots.start + (slots.end - slots.start) / 2;
        if (rf_packed_at(column->rows, middle) < row)
            slots.start = middle + 1;
        else
            slots.end = middle;
    }
    return slots.start;
}

bool rf_occurrences_is_first(const rf_occurrences *column, uint32_t row, uint32_t start) {
    uint32_t slot = rf_packed_at(column->slots, row);
    return slot <= column->starts[rf_packed_at(column->values, row)] ||
           rf_packed_at(column->rows, slot - 1) < start;
}

bool rf_occurrences_reach(const rf_occurrences *column, uint32_t row, uint32_t end,
                          uint32_t least) {
    rf_range slots = slots_from(column, row);
    return least <= slots.end - slots.start &&
           rf_packed_at(column->rows, slots.start + least - 1) < end;
}

uint32_t rf_occurrences_count_from(const rf_occurrences *column, uint32_t row, uint32_t end) {
    rf_range slots = slots_from(column, row);
    slots.end = slots.start + rf_min(slots.end - slots.start, end - row);
    return first_slot_from(column, slots, end) - slots.start;
}

rf_range rf_occurrences_slots(const rf_occurrences *column, rf_range range, uint32_t value) {
    rf_range slots = {column->starts[value], column->starts[value + 1]};
    slots.start = first_slot_from(column, slots, range.start);
    return (rf_range){slots.start, first_slot_from(column, slots, range.end)};
}

uint32_t rf_occurrences_select(const rf_occurrences *column, uint32_t value, uint32_t k) {
    uint32_t first = column->starts[value];
    return k < column->starts[value + 1] - first ? rf_packed_at(column->rows, first + k)
                                                 : RF_NO_ROW;
}
