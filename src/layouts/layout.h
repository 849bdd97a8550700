// What the three layouts have in common. The queries are written over this alone.
#ifndef RF_LAYOUT_H
#define RF_LAYOUT_H

#include "candidates/windows.h"
#include "counting/ranking.h"

// A layout's own way to find the values that reach a threshold, and its cost as tuning.h counts.
typedef struct {
    rf_method method;
    uint64_t cost;
} rf_plan;

// Ranges hold at least one row. Whatever takes a workspace gives up quietly if it cannot grow.
typedef struct {
    // Overwrites the column.
    void (*write)(rf_writer *out, rf_column *column, double tau);
    // The size of the layout's own index type, which starts with an rf_index.
    size_t (*index_size)(uint32_t length);
    void (*read)(rf_reader *in, rf_index *index);

    uint32_t (*at)(const rf_index *index, uint32_t row);
    uint32_t (*select)(const rf_index *index, uint32_t value, uint32_t k);
    // Sets the count of up to RF_BATCH entries. A count under `least` may be given as 0.
    void (*count)(const rf_index *index, rf_range range, uint32_t least, rf_entry *entries,
                  uint32_t length);

    rf_plan (*plan)(const rf_index *index, rf_range range, uint32_t least);
    // Offers every value that occurs `least` times, and any others that it checks on the way.
    void (*collect)(const rf_index *index, rf_range range, uint32_t least, rf_method method,
                    rf_ranking *ranking, rf_workspace *work);

    // Puts `limit` different values in the workspace, or else all that there are. Their
    // entries are drafts, good only for the next two functions.
    uint32_t (*list)(const rf_index *index, rf_range range, uint32_t limit, rf_workspace *work);
    // The first draft that occurs under `least` times, or `length`.
    uint32_t (*find_under)(const rf_index *index, rf_range range, rf_entry *drafts, uint32_t length,
                           uint32_t least);
    // Fills in each value and count and, if asked, each first row.
    void (*complete)(const rf_index *index, rf_range range, rf_entry *drafts, uint32_t length,
                     bool with_first);

    uint32_t (*count_distinct)(const rf_index *index, rf_range range, rf_workspace *work);
} rf_layout_ops;

struct rf_index {
    const rf_layout_ops *ops;
    rf_summary summary;
    const rf_windows *windows; // NULL if the layout has none
    uint32_t count_cost;       // of checking one of their candidates
};

extern const rf_layout_ops rf_fast_ops, rf_compact_ops, rf_bounded_ops;

static inline uint32_t rf_rows(rf_range range) {
    return range.end - range.start;
}

// The first few values are always at hand, in the first rows.
static inline bool rf_listing_beats_scan(rf_range range, uint32_t values) {
    return values <= RF_FIRST_DRAFTS || values < rf_rows(range) / RF_COST_LISTED_VALUE;
}

// No more values than this can occur `least` times in the range.
static inline uint32_t rf_most_values(const rf_index *index, rf_range range, uint32_t least) {
    return rf_min(index->summary.cardinality, rf_rows(range) / least);
}

#endif
