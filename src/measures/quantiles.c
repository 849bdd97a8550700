// A quantile of each group's ids, by quickselect.
#include "base/share.h"
#include "scan/groups.h"

static uint32_t count_under(const uint32_t *ids, uint32_t length, uint32_t bound) {
    uint32_t count = 0;
    for (uint32_t i = 0; i < length; i++)
        count += ids[i] < bound;
    return count;
}

// Moves the ids of a range to the front, and returns their number.
RF_LOOP_BODY uint32_t keep_ids(uint32_t *ids, uint32_t length, rf_range wanted) {
    uint32_t kept = 0;
#pragma GCC unroll 4
    for (uint32_t i = 0; i < length; i++) {
        uint32_t id = ids[i];
        ids[kept] = id;
        kept += id - wanted.start < rf_rows(wanted);
    }
    return kept;
}

static int64_t find_quantile(const rf_grouped *rows, uint32_t *ids, uint32_t length,
                             void *scratch) {
    (void)scratch;
    uint32_t with_values = count_under(ids, length, rows->id_count);
    if (with_values == 0)
        return 0;
    // Rows without a value have the highest ids, so they move no place.
    uint32_t place = rf_least_reaching(rows->share, with_values) - 1;
    for (uint32_t random = length;;) {
        // No fixed choice of pivot suits every order that real values come in.
        random = random * 0x9E3779B1U + 1;
        uint32_t pivot = ids[(uint64_t)random * length >> 32];
        uint32_t up_to = count_under(ids, length, pivot + 1);
        if (place >= up_to) {
            place -= up_to;
            length = keep_ids(ids, length, (rf_range){pivot + 1, UINT32_MAX});
        } else if ((length = keep_ids(ids, length, (rf_range){0, pivot})) <= place) {
            return (int64_t)pivot + 1;
        }
    }
}

RF_AGGREGATE(groupQuantiles)
rf_status rf_group_quantiles(const rf_grouped *rows, rf_group_scores *scores) {
    return rf_score_each_group(rows, find_quantile, 0, scores);
}
