// A column with constant-time access, partial rank and select, in three plain arrays.
#ifndef RF_OCCURRENCES_H
#define RF_OCCURRENCES_H

#include "base/column.h"
#include "sequences/packed.h"

// The rows are listed value by value. A row's slot in that list is its partial rank plus the start
// of its value.
typedef struct {
    rf_packed values, slots, rows;
    const uint32_t *starts;
} rf_occurrences;

void rf_occurrences_write(rf_writer *out, const rf_column *column);
rf_occurrences rf_occurrences_read(rf_reader *in, uint32_t length, uint32_t cardinality);

// Sets previous[row] to one more than the last earlier row with the same value, or to 0. A row is
// then its value's first in a range exactly when previous[row] <= start.
void rf_previous_rows(const rf_column *column, uint32_t *previous);

// Whether no row from `start` on has this row's value before it.
bool rf_occurrences_is_first(const rf_occurrences *column, uint32_t row, uint32_t start);
// Whether this row's value occurs `least` times from here to `end`: the paper's constant-time
// check.
bool rf_occurrences_reach(const rf_occurrences *column, uint32_t row, uint32_t end, uint32_t least);
// How often it does, by binary search.
uint32_t rf_occurrences_count_from(const rf_occurrences *column, uint32_t row, uint32_t end);
// The slots of a value's rows in the range.
rf_range rf_occurrences_slots(const rf_occurrences *column, rf_range range, uint32_t value);
uint32_t rf_occurrences_select(const rf_occurrences *column, uint32_t value, uint32_t k);

#endif
