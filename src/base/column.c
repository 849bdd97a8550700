#include "base/column.h"

#include "base/bits.h"

RF_LOOP_BODY void count_rows(const uint32_t *values, rf_range range, uint32_t *totals) {
    for (uint32_t row = range.start; row < range.end; row++)
        totals[values[row]]++;
}

RF_LOOP_BODY void place_rows(const uint32_t *values, rf_range range, uint32_t *cursors,
                             uint32_t *rows) {
    for (uint32_t row = range.start; row < range.end; row++)
        rows[cursors[values[row]]++] = row;
}

void rf_column_count(rf_column *column, rf_writer *out) {
    uint32_t *starts = column->starts = rf_scratch(out, column->cardinality + 1, sizeof *starts);
    if (!starts)
        return;
    for (uint32_t row = 0; row < column->length; row += RF_BUILD_STRETCH)
        count_rows(column->values, rf_stretch(row, column->length), starts + 1);
    for (uint32_t value = 0; value < column->cardinality; value++)
        starts[value + 1] += starts[value];
}

void rf_column_group(rf_column *column, rf_writer *out) {
    uint32_t *rows = column->rows = rf_raw_scratch(out, column->length, sizeof *rows);
    if (!rows)
        return;
    // Moved one place up and advanced there as cursors, the starts end where they were.
    uint32_t *cursors = column->starts + 1;
    memmove(cursors, column->starts, column->cardinality * sizeof *cursors);
    for (uint32_t row = 0; row < column->length; row += RF_BUILD_STRETCH)
        place_rows(column->values, rf_stretch(row, column->length), cursors, rows);
}
