// A column as each kind of index that a query may meet.
#ifndef TEST_VARIANTS_H
#define TEST_VARIANTS_H

#include "suite.h"

typedef enum {
    AS_FAST,
    AS_COMPACT,
    AS_BOUNDED,
    AS_LIGHT,
    // Gathered: most rows under their old ids, some of which are gone; or a few under new ids.
    AS_WIDE_VIEW,
    AS_NARROW_VIEW,
    VARIANT_COUNT,
} variant_kind;

typedef struct {
    rf_index *index;
    rf_workspace *work; // new, and so as small as it can be
    column rows;        // what the index must hold
    rf_block block;
} variant;

variant open_variant(const column *source, variant_kind kind);
// The kept rows of another variant, which it does not need afterwards.
variant open_view(const variant *whole, const bool *kept);
void close_variant(variant opened);

// Both free the column. The second checks columns of every shape: empty, short and long.
void check_variants(column source, void (*check)(const variant *it));
void check_variants_of_every_shape(void (*check)(const variant *it));

enum {
    TRIAL_RANGES = 16,
};

// The whole column, no rows at either end, most of the column, and then seeded ranges.
rf_range trial_range(const variant *it, uint32_t trial);

// The caller frees all three: a mask, a count for each id, and a copy for the core to take over.
rf_block mask_of(const bool *kept, uint32_t length);
uint32_t *count_by_id(const column *source, rf_range range);
uint32_t *copy_for_core(const column *source);

#endif
