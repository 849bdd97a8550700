// A column as the builders see it.
#ifndef RF_COLUMN_H
#define RF_COLUMN_H

#include "base/block.h"
#include "tuning.h"

typedef struct {
    uint32_t *values;
    uint32_t length, cardinality;
    // The rows of value v, rising, are rows[starts[v]] to rows[starts[v + 1] - 1].
    uint32_t *starts, *rows;
} rf_column;

static inline uint32_t rf_column_total(const rf_column *column, uint32_t value) {
    return column->starts[value + 1] - column->starts[value];
}

// The rows for one call of an RF_LOOP_BODY.
static inline rf_range rf_stretch(uint32_t row, uint32_t end) {
    return (rf_range){row, end - row < RF_BUILD_STRETCH ? end : row + RF_BUILD_STRETCH};
}

// These fill in `starts` and then `rows`, which the caller frees whether or not the writer failed.
void rf_column_count(rf_column *column, rf_writer *out);
void rf_column_group(rf_column *column, rf_writer *out);

// Frees `rows` early, which lowers the peak memory of a build.
static inline void rf_column_drop_rows(rf_column *column) {
    rf_free(column->rows);
    column->rows = NULL;
}

#endif
