// Queries that list the different values of a range.
#include "layouts/prepared.h"
#include "queries/listing.h"

// The first entry that occurs under `least` times, with its count; or NULL.
static const rf_entry *find_rare(const rf_index *index, rf_range range, uint32_t least,
                                 rf_entry *entries, uint32_t length) {
    for (uint32_t i = 0; i < length; i++) {
        rf_entry *entry = &entries[i];
        if (entry->count == 0 && index->ops->count_from)
            entry->count = index->ops->count_from(index, entry->first, range.end, least);
        else if (entry->count == 0)
            rf_complete_counts(index, range, entry, rf_min(length - i, RF_BATCH));
        if (entry->count < least)
            return entry;
    }
    return NULL;
}

// Among any rows / least + 1 different values one is a minority (Theorem 5). Far fewer usually do,
// so the list starts short and grows.
rf_answer rf_minority(const rf_index *index, rf_range range, uint32_t least, rf_workspace *work) {
    uint32_t enough = rf_min(rf_rows(range) / least + 1, rf_most_values(index, range, 1));
    for (uint32_t wanted = RF_FIRST_LISTED; least > 1 && enough > 0; wanted *= 4) {
        uint32_t limit = rf_min(wanted, enough);
        uint32_t listed = index->ops->list(index, range, limit, false, work);
        const rf_entry *rare = find_rare(index, range, least, rf_entries(work), listed);
        if (rare) {
            *rf_entries(work) = *rare;
            return rf_conclude(work, 1, RF_LISTING);
        }
        if (listed < limit || listed >= enough)
            break;
    }
    return rf_conclude(work, 0, RF_LISTING);
}

rf_answer rf_distinct(const rf_index *index, rf_range range, uint32_t limit, rf_workspace *work) {
    return rf_conclude(work, rf_list_in_order(index, range, limit, true, work), RF_LISTING);
}

rf_answer rf_count_distinct(const rf_index *index, rf_range range, rf_workspace *work) {
    if (rf_rows(range) == 0)
        return rf_conclude(work, 0, RF_LISTING);
    uint32_t few = rf_list_if_few(index, range, index->ops->plan(index, range, 1), false, work);
    return rf_conclude(work, few > 0 ? few : index->ops->count_distinct(index, range, work),
                       RF_LISTING);
}

uint32_t rf_count_distinct_prepared(const rf_prepared *prepared, rf_range range) {
    uint32_t bound = range.start + 1, distinct;
    rf_matrix_count_under(&prepared->matrix, &range, &bound, 1, &distinct);
    return distinct;
}
