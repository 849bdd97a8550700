// One point set per value, holding its rows: counting and select on a column (Theorem 4).
// About 10 bits a row for the most frequent values, and 26 for the rarest.
#ifndef RF_VALUE_ROWS_H
#define RF_VALUE_ROWS_H

#include "base/column.h"

typedef struct {
    const uint32_t *offsets;
    const uint8_t *records;
    uint32_t row_width;
} rf_value_rows;

void rf_value_rows_write(rf_writer *out, const rf_column *column);
rf_value_rows rf_value_rows_read(rf_reader *in, uint32_t length, uint32_t cardinality);

// The ranks of both ends of the range, for up to RF_BATCH values. Ranks that lie under `least`
// apart may be given as 0.
void rf_value_rows_ranks(const rf_value_rows *sets, rf_range range, uint32_t least,
                         const uint32_t *values, uint32_t length, rf_range *ranks);
uint32_t rf_value_rows_select(const rf_value_rows *sets, uint32_t value, uint32_t k);
// Sets the entry's count and, if it occurs, its first row.
void rf_value_rows_describe(const rf_value_rows *sets, rf_range range, rf_entry *entry);

#endif
