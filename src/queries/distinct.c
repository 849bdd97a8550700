// Queries that list the different values of a range.
#include "base/sort.h"
#include "layouts/layout.h"
#include "queries/answer.h"
#include "queries/few.h"

// Among any rows / least + 1 different values one is a minority (Theorem 5). Far fewer usually do,
// so the list starts short and grows.
rf_answer rf_minority(const rf_index *index, rf_range range, uint32_t least, rf_workspace *work) {
    uint32_t enough = rf_min(rf_rows(range) / least + 1, rf_most_values(index, range, 1));
    for (uint32_t wanted = RF_FIRST_DRAFTS; least > 1 && enough > 0; wanted *= 4) {
        uint32_t limit = rf_min(wanted, enough),
                 listed = index->ops->list(index, range, limit, work);
        rf_entry *drafts = work->entries.memory;
        uint32_t found = index->ops->find_under(index, range, drafts, listed, least);
        if (found < listed) {
            drafts[0] = drafts[found];
            index->ops->complete(index, range, drafts, 1, false);
            return rf_conclude(work, 1, RF_LISTING);
        }
        if (listed != limit || limit == enough)
            break;
    }
    return rf_conclude(work, 0, RF_LISTING);
}

static void sort_by_value(rf_workspace *work, uint32_t length) {
    rf_entry *entries = work->entries.memory;
    uint32_t in_order = 1;
    while (in_order < length && entries[in_order - 1].value < entries[in_order].value)
        in_order++;
    if (in_order >= length)
        return;
    uint64_t *keys = rf_reserve(work, &work->keys, rf_sort_room(length));
    rf_entry *unsorted = rf_reserve(work, &work->trail, (uint64_t)length * sizeof *unsorted);
    if (!keys || !unsorted)
        return;
    for (uint32_t i = 0; i < length; i++) {
        unsorted[i] = entries[i];
        keys[i] = (uint64_t)entries[i].value << 32 | i;
    }
    const uint64_t *sorted = rf_sort(keys, length);
    for (uint32_t i = 0; i < length; i++)
        entries[i] = unsorted[(uint32_t)sorted[i]];
}

static uint32_t list_if_few(const rf_index *index, rf_range range, rf_workspace *work) {
    return rf_list_if_few(index, range, index->ops->plan(index, range, 1), work);
}

rf_answer rf_distinct(const rf_index *index, rf_range range, uint32_t limit, rf_workspace *work) {
    limit = rf_min(limit, rf_most_values(index, range, 1));
    if (limit == 0)
        return rf_conclude(work, 0, RF_LISTING);
    uint32_t listed = rf_listing_beats_scan(range, limit) ? 0 : list_if_few(index, range, work);
    uint32_t length =
        rf_min(listed > 0 ? listed : index->ops->list(index, range, limit, work), limit);
    rf_entry *drafts = work->entries.memory;
    index->ops->complete(index, range, drafts, length, true);
    sort_by_value(work, length);
    return rf_conclude(work, length, RF_LISTING);
}

rf_answer rf_count_distinct(const rf_index *index, rf_range range, rf_workspace *work) {
    if (rf_rows(range) == 0)
        return rf_conclude(work, 0, RF_LISTING);
    uint32_t few = list_if_few(index, range, work);
    return rf_conclude(work, few > 0 ? few : index->ops->count_distinct(index, range, work),
                       RF_LISTING);
}
