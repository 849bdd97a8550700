// A point index: rising keys in a block of their own, as few and as small as they can be made.
//
//   keys      100 100 100 160 160 340 340 340   9000 9001 9002
//   starts    0           3       5             8    9    10     11
//   parts     base 100, step 60: 0 1 4        | base 9000, step 1: even
//
// Where repeats are many, each key is stored once, with the position at which it starts. The stored
// keys are split into parts at gaps that are far wider than the usual one. A part has a point set
// of its keys' steps from its base, or nothing if those are 0, 1, 2 and so on.
#ifndef RF_POINT_INDEX_H
#define RF_POINT_INDEX_H

#include "base/block.h"

enum {
    RF_MAX_PARTS = 16,
    // A hint is the rank of the stored key at such a position: 1/8 bit a position.
    RF_POSITIONS_PER_HINT = 256,
};

typedef struct {
    uint64_t base, step;
} rf_part_head;

#endif
