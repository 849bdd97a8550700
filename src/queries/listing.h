// Helpers over a layout's `list`.
#ifndef RF_LISTING_H
#define RF_LISTING_H

#include "layouts/layout.h"

// Fills in the counts that `list` left 0.
void rf_complete_counts(const rf_index *index, rf_range range, rf_entry *entries, uint32_t length);

// A long range of a large alphabet may still hold only a few values, and then listing them beats a
// plan that counts the whole range. Returns their number, with their entries in the workspace; or
// 0, having spent at most a fraction of the plan's cost.
uint32_t rf_list_if_few(const rf_index *index, rf_range range, rf_plan plan, bool with_first,
                        rf_workspace *work);

// Puts up to `limit` values of the range in the workspace, with their counts, by rising value.
uint32_t rf_list_in_order(const rf_index *index, rf_range range, uint32_t limit, bool with_first,
                          rf_workspace *work);

#endif
