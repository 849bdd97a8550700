// How many different ids each group has, by a bit for each id.
#include "scan/groups.h"

static uint32_t mark_words(const rf_grouped *rows) {
    return rows->id_count / 32 + 1;
}

static int64_t count_different(const rf_grouped *rows, uint32_t *ids, uint32_t length,
                               void *scratch) {
    uint32_t *marks = scratch, none = rows->id_count, different = 0;
    // Rows without a value all find their mark set.
    marks[none / 32] = 1U << none % 32;
    for (uint32_t i = 0; i < length; i++) {
        uint32_t id = rf_min(ids[i], none), word = marks[id / 32];
        different += ~word >> id % 32 & 1;
        marks[id / 32] = word | 1U << id % 32;
    }
    if (length >= mark_words(rows) / RF_COUNTERS_PER_ROW) {
        memset(marks, 0, mark_words(rows) * sizeof *marks);
    } else {
        marks[none / 32] = 0;
        for (uint32_t i = 0; i < length; i++)
            marks[rf_min(ids[i], none) / 32] = 0;
    }
    return different;
}

RF_AGGREGATE(groupUniques)
rf_status rf_group_uniques(const rf_grouped *rows, rf_group_scores *scores) {
    return rf_score_each_group(rows, count_different, mark_words(rows) * sizeof(uint32_t), scores);
}
