// What the aggregates of src/measures are written with.
#ifndef RF_GROUPS_H
#define RF_GROUPS_H

#include "base/bits.h"
#include "base/column.h"

// Before an aggregate. It exports the function from WebAssembly under the name that its module in
// js/measures gives, so that no list of exports has to know of it.
#ifdef __wasm__
#define RF_AGGREGATE(name) __attribute__((export_name(#name)))
#else
#define RF_AGGREGATE(name)
#endif

// Gives every group a score of zero. Returns false if out of memory.
bool rf_start_scores(const rf_grouped *rows, uint32_t score_words, rf_group_scores *scores);

// A score of one word for a group that has rows, from their ids, which it may reorder. `scratch` is
// all zero, and must be left so.
typedef int64_t (*rf_scorer)(const rf_grouped *rows, uint32_t *ids, uint32_t length, void *scratch);

// For an aggregate that needs each group's rows together: sorts the ids by group, and scores each
// group in turn.
rf_status rf_score_each_group(const rf_grouped *rows, rf_scorer scorer, uint64_t scratch_size,
                              rf_group_scores *scores);

#endif
