// What the layouts have in common. The queries are written over this alone.
#ifndef RF_LAYOUT_H
#define RF_LAYOUT_H

#include "candidates/windows.h"
#include "counting/checkpoints.h"
#include "counting/ranking.h"

// A layout's own way to find the values that reach a threshold, and its cost as tuning.h counts.
typedef struct {
    rf_method method;
    uint64_t cost;
} rf_plan;

// Ranges hold at least one row, but for `places`. Whatever takes a workspace gives up quietly if it
// cannot grow.
typedef struct {
    // Overwrites the column.
    void (*write)(rf_writer *out, rf_column *column, double tau);
    // The size of the layout's own index type, which starts with an rf_index.
    size_t (*index_size)(uint32_t length);
    void (*read)(rf_reader *in, rf_index *index);

    uint32_t (*at)(const rf_index *index, uint32_t row);
    // Only for a layout without plain ids. The longer the range, the less each row costs. Returns
    // false if out of memory.
    bool (*decode)(const rf_index *index, rf_range range, uint32_t *ids, rf_workspace *work);
    uint32_t (*select)(const rf_index *index, uint32_t value, uint32_t k);
    // A layout gives a value's occurrences consecutive places. This finds those in the range, for
    // up to RF_BATCH values, and so counts them. Fewer than `least` may be given as none.
    void (*places)(const rf_index *index, rf_range range, uint32_t least, const uint32_t *values,
                   uint32_t length, rf_range *places);

    rf_plan (*plan)(const rf_index *index, rf_range range, uint32_t least);
    // Offers every value that occurs `least` times, and any others that it checks on the way.
    void (*collect)(const rf_index *index, rf_range range, uint32_t least, rf_method method,
                    rf_ranking *ranking);

    // Sets counters that were zero to the counts of the range. NULL where listing does it better.
    void (*count_all)(const rf_index *index, rf_range range, uint32_t *counters);

    // Puts entries for at least `limit` different values in the workspace, or else for all that
    // there are. A count that would cost extra is left 0. First rows are found only if asked for.
    uint32_t (*list)(const rf_index *index, rf_range range, uint32_t limit, bool with_first,
                     rf_workspace *work);
    // Whether `list` costs as much as counting the range, however few values there are.
    bool lists_by_counting;
    // Optional, for a layout that always lists first rows. The count from such a row up to `end`,
    // or `most` if that is less, which takes constant time.
    uint32_t (*count_from)(const rf_index *index, uint32_t first, uint32_t end, uint32_t most);

    uint32_t (*count_distinct)(const rf_index *index, rf_range range, rf_workspace *work);
} rf_layout_ops;

struct rf_index {
    const rf_layout_ops *ops;
    rf_summary summary;
    uint32_t count_cost; // of counting one value of a batch
    uint32_t read_cost;  // of reading one row of a stretch
    void *owned;         // memory that goes with the index

    // The parts that several layouts have. Each is all zero in the others.
    rf_packed ids;
    rf_checkpoints checkpoints;
    const rf_windows *windows;
};

extern const rf_layout_ops rf_fast_ops, rf_compact_ops, rf_bounded_ops, rf_light_ops;

// The rows to read at once, from `row` on.
static inline rf_range rf_read_stretch(uint32_t row, uint32_t end) {
    return (rf_range){row, row + rf_min(end - row, RF_READ_ROWS)};
}

// The ids of such a stretch, counted from its start. They have no bytes if out of memory, and may
// be overwritten by the next call.
static inline rf_packed rf_read_ids(const rf_index *index, rf_range stretch, rf_workspace *work) {
    if (!index->ops->decode)
        return rf_packed_from(index->ids, stretch.start);
    uint32_t *ids = rf_reserve(work, RF_IDS, rf_rows(stretch) * sizeof *ids + RF_BLOCK_PADDING);
    return rf_packed_view(ids && index->ops->decode(index, stretch, ids, work) ? ids : NULL,
                          sizeof *ids);
}

// The first few values are always at hand, in the first rows.
static inline bool rf_listing_beats_scan(rf_range range, uint32_t values) {
    return values <= RF_FIRST_LISTED || values < rf_rows(range) / RF_COST_LISTED_VALUE;
}

// No more values than this can occur `least` times in the range.
static inline uint32_t rf_most_values(const rf_index *index, rf_range range, uint32_t least) {
    return rf_min(index->summary.cardinality, rf_rows(range) / least);
}

#endif
