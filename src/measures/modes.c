// The most frequent id of each group, by a counter for each id. Ties go to the lower.
#include "scan/groups.h"

static int64_t find_mode(const rf_grouped *rows, uint32_t *ids, uint32_t length, void *scratch) {
    uint32_t *counters = scratch, none = rows->id_count;
    for (uint32_t i = 0; i < length; i++)
        counters[ids[i] = rf_min(ids[i], none)]++;
    counters[none] = 0;
    // The count is the high half, and a lower id makes a higher low half.
    uint64_t best = 0;
    for (uint32_t i = 0; i < length; i++) {
        uint64_t rank = (uint64_t)counters[ids[i]] << 32 | ~ids[i];
        best = rank > best ? rank : best;
        counters[ids[i]] = 0;
    }
    return best >> 32 > 0 ? (int64_t)(uint32_t)~best + 1 : 0;
}

RF_AGGREGATE(groupModes)
rf_status rf_group_modes(const rf_grouped *rows, rf_group_scores *scores) {
    return rf_score_each_group(rows, find_mode, (rows->id_count + UINT64_C(1)) * sizeof(uint32_t),
                               scores);
}
