#include "queries/tally.h"

#include "layouts/plain.h"
#include "queries/listing.h"

// Sorting a short range's values beats going through a large alphabet.
static bool is_dense(const rf_index *index, rf_range range) {
    return index->ops->count_all &&
           index->summary.cardinality / RF_COST_SORTED_VALUE <= rf_rows(range);
}

uint64_t rf_tally_cost(const rf_index *index, rf_range range) {
    uint64_t sorting = (uint64_t)rf_most_values(index, range, 1) * RF_COST_SORTED_VALUE;
    return (index->ids.bytes ? rf_plain_plan : index->ops->plan)(index, range, 1).cost +
           (is_dense(index, range) ? index->summary.cardinality : sorting);
}

static rf_tally count_every_id(const rf_index *index, rf_range range, rf_buffer buffer,
                               rf_workspace *work) {
    uint32_t cardinality = index->summary.cardinality;
    uint32_t *counts =
        rf_reserve(work, buffer, ((uint64_t)cardinality + RF_COUNTER_GROUP) * sizeof *counts);
    if (!counts)
        return (rf_tally){0};
    memset(counts, 0, cardinality * sizeof *counts);
    index->ops->count_all(index, range, counts);
    return (rf_tally){NULL, counts, cardinality};
}

rf_tally rf_take_tally(const rf_index *index, rf_range range, rf_buffer buffer,
                       rf_workspace *work) {
    if (is_dense(index, range))
        return count_every_id(index, range, buffer, work);
    uint32_t length = rf_list_in_order(index, range, UINT32_MAX, false, work);
    uint32_t *values = rf_reserve(work, buffer, (uint64_t)length * 2 * sizeof *values);
    if (work->exhausted)
        return (rf_tally){0};
    const rf_entry *entries = rf_entries(work);
    for (uint32_t i = 0; i < length; i++) {
        values[i] = entries[i].value;
        values[length + i] = entries[i].count;
    }
    return (rf_tally){values, values + length, length};
}

rf_status rf_tally_range(const rf_index *index, rf_range range, rf_workspace *work,
                         rf_tally *tally) {
    *tally = rf_take_tally(index, range, RF_TALLY, work);
    return rf_end_query(work);
}

rf_status rf_tally_occurring(const rf_index *index, rf_range range, rf_workspace *work,
                             rf_tally *tally) {
    *tally = rf_take_tally(index, range, RF_TALLY, work);
    if (tally->values)
        return rf_end_query(work);
    uint32_t *values = rf_reserve(work, RF_SECOND_TALLY, (uint64_t)tally->length * sizeof *values);
    uint32_t *counts = tally->counts, length = 0;
    // A damaged block can count more values than there are rows.
    for (uint32_t id = 0; values && id < tally->length && length < rf_rows(range); id++) {
        values[length] = id;
        counts[length] = counts[id];
        length += counts[id] > 0;
    }
    *tally = (rf_tally){values, counts, length};
    return rf_end_query(work);
}
