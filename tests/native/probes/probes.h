// Evidence for the bounds in docs/algorithms.md that needs no clock. Each figure is the worst over
// seeded queries of contrived data, and is printed as well as held to its bound.
#ifndef TEST_PROBES_H
#define TEST_PROBES_H

#include "suite.h"

// How many loads the core has made since the last call: from the index, its handle and the
// workspace, which is to say from anywhere but the stack.
uint32_t take_loads(void);

// rf_index_build, from a copy of the core that does not count. Natively it can take any malloc
// block.
rf_status plain_index_build(uint32_t *values, uint32_t length, uint32_t cardinality,
                            const rf_options *options, rf_block *block);

// Each returns how many of its tests failed.
int run_frequency_probes(void);
int run_point_probes(void);
int run_derived_probes(void);

#endif
