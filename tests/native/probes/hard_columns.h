// Columns contrived to make queries work hard. The caller frees their values.
#ifndef TEST_HARD_COLUMNS_H
#define TEST_HARD_COLUMNS_H

#include "columns.h"

// What the first `rows` of a column hold, for a threshold of one part in `k`.
typedef enum {
    JUST_UNDER, // as many values as can be, each just under the threshold
    JUST_OVER,  // the same just over it, and one rare row: the hardest minority
    LOCAL,      // values that are frequent in one stretch and absent from the rest
    LONG_RUNS,
    PATTERN_COUNT,
} pattern;

// After `rows` of these come many different values, so that no layout can get by on a small
// alphabet.
column make_pattern_column(pattern kind, uint32_t rows, uint32_t k);
// Each run has a value of its own, far in value order from those of its neighbours. So many runs
// at a time are woven together, row by row.
column make_run_column(uint32_t rows, uint32_t run, uint32_t woven);

// Five values share a tenth of the rows, and all the others are unique.
column make_five_heavy_column(uint32_t length);

#endif
