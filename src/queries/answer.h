#ifndef RF_ANSWER_H
#define RF_ANSWER_H

#include "counting/workspace.h"

// Ends a query whose `length` entries are in the workspace.
static inline rf_answer rf_conclude(rf_workspace *work, uint32_t length, rf_method method) {
    bool exhausted = work->exhausted;
    work->exhausted = false;
    return (rf_answer){exhausted ? RF_NO_MEMORY : RF_OK, exhausted ? 0 : length,
                       work->entries.memory, method};
}

#endif
