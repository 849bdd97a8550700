#include "sums/sum_counters.h"

RF_INLINE void add_stretch(rf_packed ids, rf_range stretch, rf_totals amounts, int32_t sign,
                           rf_sum_counters *counters) {
    int64_t *words = counters->words;
    uint32_t *seen = counters->seen, seen_count = counters->seen_count;
    for (uint32_t row = stretch.start; row < stretch.end; row++) {
        uint32_t value = rf_packed_at(ids, row - stretch.start);
        int64_t *counter = words + (size_t)value * (1 + amounts.planes);
        if (seen) {
            seen[seen_count] = value;
            seen_count += *counter == 0;
        }
        *counter++ += sign;
        for (uint32_t plane = 0; plane < amounts.planes; plane++)
            counter[plane] +=
                sign * (int64_t)rf_digit_at(rf_plane(&amounts, plane), amounts.width, row);
    }
    counters->seen_count = seen_count;
}

void rf_add_rows(const rf_index *index, const rf_totals *amounts, rf_range range, int32_t sign,
                 rf_sum_counters *counters, rf_workspace *work) {
    for (uint32_t row = range.start; row < range.end && !work->exhausted; row += RF_READ_ROWS) {
        rf_range stretch = rf_read_stretch(row, range.end);
        rf_packed ids = rf_read_ids(index, stretch, work);
        if (ids.bytes && amounts->planes == 1)
            add_stretch(ids, stretch, rf_one_plane(*amounts), sign, counters);
        else if (ids.bytes)
            add_stretch(ids, stretch, *amounts, sign, counters);
    }
}
