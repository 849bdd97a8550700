// Seeded columns for the native tests.
#ifndef TEST_COLUMNS_H
#define TEST_COLUMNS_H

#include "rangefreq.h"

typedef enum {
    CONSTANT,
    ALL_DISTINCT,
    SORTED,
    PERIODIC,
    SKEWED,
    BURSTY,
    DOMINATED, // two values take most rows, and the rest are skewed
    SHAPE_COUNT,
} shape;

typedef struct {
    uint32_t *values;
    uint32_t length, cardinality;
} column;

enum {
    FORM_COUNT = 4,
};

// Fast, compact, bounded, and bounded for a fixed threshold.
extern const rf_options FORMS[FORM_COUNT];

uint64_t next_random(uint64_t *state);
uint32_t random_below(uint64_t *state, uint32_t bound);
// A range whose length is spread evenly over the scales.
rf_range random_range(uint64_t *state, uint32_t length);

// The caller frees the values of both. The second takes over an array of any small numbers.
column make_column(shape kind, uint32_t length);
column dense_column(uint32_t *numbers, uint32_t length);

// Sorted, with `totals[value]` rows of each value. The caller frees the values of both. The second
// has about the fewest rows that want a Huffman code of that many base-4 digits.
column column_of_totals(const uint32_t *totals, uint32_t cardinality);
column make_deep_column(uint32_t depth);
void shuffle(column *source);

// Rising keys in clusters within clusters, with repeats. The caller frees them.
uint64_t *make_clustered_keys(uint32_t length, uint32_t scales);
// Whole minutes, in milliseconds, with so many keys to a minute on average. Some minutes have none.
uint64_t *make_minutes(uint32_t length, uint32_t per_minute);

// Each builds from a copy of the values.
rf_status build_block(const column *source, const rf_options *options, rf_block *block);
rf_status build_point_block(const uint64_t *keys, uint32_t length, rf_block *block);

#endif
