#ifndef RF_FEW_H
#define RF_FEW_H

#include "layouts/layout.h"
#include "tuning.h"

// A long range of a large alphabet may still hold only a few values, and then listing them beats
// counting the range at `cost`. Returns their number, with their drafts in the workspace; or 0,
// having found at a fraction of that cost that there are many.
static inline uint32_t rf_list_if_few(const rf_index *index, rf_range range, uint64_t cost,
                                      rf_workspace *work) {
    uint32_t many = (uint32_t)(cost / RF_COST_LISTED_VALUE / RF_GAMBLE);
    uint32_t listed = many < 2 ? many : index->ops->list(index, range, many, work);
    return listed < many ? listed : 0;
}

// The cost of a plan that counts every value; 0 for one that follows the values that occur.
static inline uint64_t rf_counting_cost(rf_plan plan) {
    return plan.method == RF_SCAN || plan.method == RF_CHECKPOINTS ? plan.cost : 0;
}

#endif
