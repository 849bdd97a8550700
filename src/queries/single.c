// Queries about rows, or about one value.
#include "layouts/layout.h"

uint32_t rf_at(const rf_index *index, uint32_t row) {
    return index->ops->at(index, row);
}

uint32_t rf_count(const rf_index *index, rf_range range, uint32_t value) {
    rf_range places;
    index->ops->places(index, range, 0, &value, 1, &places);
    // A damaged block could count anything.
    return rf_min(rf_rows(places), rf_rows(range));
}

uint32_t rf_select(const rf_index *index, uint32_t value, uint32_t k) {
    return index->ops->select(index, value, k);
}

rf_status rf_read(const rf_index *index, rf_range range, uint32_t *ids, rf_workspace *work) {
    if (!index->ops->decode)
        rf_unpack(rf_packed_from(index->ids, range.start), rf_rows(range), ids);
    else if (rf_rows(range) > 0)
        index->ops->decode(index, range, ids, work);
    return rf_end_query(work);
}
