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

void rf_column_group(rf_column *column, rf_writer *out) {
    uint32_t length = column->length;
    // Next to the values, so that the finished block can take the place of both.
    uint32_t *rows = column->rows = rf_raw_scratch(out, length, sizeof *rows);
    uint32_t *starts = column->starts = rf_scratch(out, column->cardinality + 2, sizeof *starts);
    if (!rf_writing(out))
        return;
    // Counted two places up and advanced one place up, the cursors end as the starts.
    for (uint32_t row = 0; row < length; row += RF_BUILD_STRETCH)
        count_rows(column->values, rf_stretch(row, length), starts + 2);
    for (uint32_t value = 0; value < column->cardinality; value++)
        starts[value + 2] += starts[value + 1];
    for (uint32_t row = 0; row < length; row += RF_BUILD_STRETCH)
        place_rows(column->values, rf_stretch(row, length), starts + 1, rows);
}
