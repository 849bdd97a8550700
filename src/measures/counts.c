// How many of each group's rows have a value.
#include "scan/groups.h"

RF_LOOP_BODY void count_values(const rf_grouped *rows, rf_range stretch, int64_t *counts) {
    const uint32_t *groups = rows->groups, *ids = rows->ids, none = rows->id_count;
    for (uint32_t row = stretch.start; row < stretch.end; row++)
        counts[groups[row]] += ids[row] < none;
}

RF_AGGREGATE(groupCounts)
rf_status rf_group_counts(const rf_grouped *rows, rf_group_scores *scores) {
    if (!rf_start_scores(rows, 1, scores))
        return RF_NO_MEMORY;
    for (uint32_t row = 0; row < rows->length; row += RF_BUILD_STRETCH)
        count_values(rows, rf_stretch(row, rows->length), scores->words);
    return RF_OK;
}
