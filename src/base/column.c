#include "base/column.h"

void rf_column_group(rf_column *column, rf_writer *out) {
    const uint32_t *values = column->values;
    uint32_t length = column->length;
    uint32_t *starts = column->starts = rf_scratch(out, column->cardinality + 2, sizeof *starts);
    uint32_t *rows = column->rows = rf_scratch(out, length, sizeof *rows);
    if (!rf_writing(out))
        return;
    // Counted two places up and advanced one place up, the cursors end as the starts.
    for (uint32_t row = 0; row < length; row++)
        starts[values[row] + 2]++;
    for (uint32_t value = 0; value < column->cardinality; value++)
        starts[value + 2] += starts[value + 1];
    for (uint32_t row = 0; row < length; row++)
        rows[starts[values[row] + 1]++] = row;
}
