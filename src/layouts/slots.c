#include "layouts/slots.h"

rf_slots rf_slots_from_starts(const rf_index *index, uint32_t *starts) {
    for (uint32_t first = 0; first < index->summary.cardinality; first += RF_BATCH) {
        uint32_t values[RF_BATCH], length = rf_min(index->summary.cardinality - first, RF_BATCH);
        rf_range places[RF_BATCH];
        for (uint32_t i = 0; i < length; i++)
            values[i] = first + i;
        index->ops->places(index, (rf_range){0, 0}, 0, values, length, places);
        for (uint32_t i = 0; i < length; i++)
            starts[first + i] -= places[i].start;
    }
    return (rf_slots){index, starts};
}

void rf_slots_find(const rf_slots *slots, rf_range range, const uint32_t *values, uint32_t length,
                   rf_range *found) {
    slots->index->ops->places(slots->index, range, 1, values, length, found);
    // Clamped, since a damaged block could give any places.
    for (uint32_t i = 0, rows = slots->index->summary.length; i < length; i++) {
        uint32_t end = rf_min(found[i].end + slots->shifts[values[i]], rows);
        found[i] = (rf_range){end - rf_min(rf_rows(found[i]), end), end};
    }
}
