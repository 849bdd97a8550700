// Operations for the layouts that keep each row's id, and perhaps checkpoints: they count a range
// by whichever of the two is cheaper.
#ifndef RF_PLAIN_H
#define RF_PLAIN_H

#include "layouts/layout.h"

uint32_t rf_plain_at(const rf_index *index, uint32_t row);
rf_plan rf_plain_plan(const rf_index *index, rf_range range, uint32_t least);
void rf_plain_collect(const rf_index *index, rf_range range, uint32_t least, rf_method method,
                      rf_ranking *ranking);
// Each value's count in the range, by checkpoints, in counters that the caller must leave zero; or
// NULL if out of memory.
uint32_t *rf_count_by_checkpoints(const rf_index *index, rf_range range, rf_workspace *work);
uint32_t rf_plain_count_distinct(const rf_index *index, rf_range range, rf_workspace *work);

#endif
