// Operations for the layouts that keep each row's id, and perhaps checkpoints: they count a range
// by whichever of the two is cheaper.
#ifndef RF_PLAIN_H
#define RF_PLAIN_H

#include "layouts/layout.h"

uint32_t rf_plain_at(const rf_index *index, uint32_t row);
rf_plan rf_plain_plan(const rf_index *index, rf_range range, uint32_t least);
void rf_plain_count_all(const rf_index *index, rf_range range, uint32_t *counters);
void rf_plain_collect(const rf_index *index, rf_range range, uint32_t least, rf_method method,
                      rf_ranking *ranking);
uint32_t rf_plain_scan_list(const rf_index *index, rf_range range, uint32_t limit, bool with_first,
                            rf_workspace *work);

// These also serve an index that has `count_all` and no ids.
uint32_t rf_plain_count_distinct(const rf_index *index, rf_range range, rf_workspace *work);
// Lists the lowest `limit` values, with their counts and without first rows.
uint32_t rf_list_by_counting(const rf_index *index, rf_range range, uint32_t limit,
                             rf_workspace *work);

#endif
