// Finding the different values of a range, row by row.
#ifndef RF_SCAN_LIST_H
#define RF_SCAN_LIST_H

#include "counting/workspace.h"
#include "sequences/packed.h"

// Puts the first `limit` values to occur in the workspace, or else all, with their first rows.
// Without counts, it stops at the last of them, or sooner if they come too slowly.
uint32_t rf_scan_earliest(rf_packed values, uint32_t cardinality, rf_range range, uint32_t limit,
                          bool with_counts, rf_workspace *work);
// Puts every value of the range in the workspace, in no order, with counts and first rows.
uint32_t rf_scan_list(rf_packed values, uint32_t cardinality, rf_range range, rf_workspace *work);
// Fills in the first rows of so many entries of the workspace.
void rf_scan_first_rows(rf_packed values, uint32_t cardinality, rf_range range, uint32_t length,
                        rf_workspace *work);
uint32_t rf_scan_count_distinct(rf_packed values, uint32_t cardinality, rf_range range,
                                rf_workspace *work);

#endif
