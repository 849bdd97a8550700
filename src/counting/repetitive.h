// Scanning rows that mostly repeat their neighbours: sorted runs, or one dominant value. Counted
// one by one, each such row waits for the counter that the last one wrote.
#ifndef RF_REPETITIVE_H
#define RF_REPETITIVE_H

#include "counting/workspace.h"
#include "sequences/packed.h"

// Puts every value of the range in the workspace, with its count and first row, and returns their
// number. Returns 0 if the rows prove too varied to beat so many plain passes over them, which it
// nearly always sees at a glance.
uint32_t rf_list_if_repetitive(rf_packed values, uint32_t cardinality, rf_range range,
                               uint32_t passes, rf_workspace *work);

#endif
