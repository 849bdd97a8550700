#ifndef RF_FEW_H
#define RF_FEW_H

#include "layouts/layout.h"
#include "tuning.h"

// A long range of a large alphabet may still hold only a few values, and then listing them beats a
// plan that counts the whole range. Returns their number, with their drafts in the workspace; or 0,
// having spent at most a fraction of the plan's cost.
static inline uint32_t rf_list_if_few(const rf_index *index, rf_range range, rf_plan plan,
                                      rf_workspace *work) {
    bool counts_all = plan.method == RF_SCAN || plan.method == RF_CHECKPOINTS;
    uint32_t many = (uint32_t)(plan.cost / RF_COST_LISTED_VALUE / RF_GAMBLE);
    if (!counts_all || many < 2)
        return 0;
    uint32_t listed = index->ops->list(index, range, many, work);
    return listed < many ? listed : 0;
}

#endif
