#ifndef RF_SORT_H
#define RF_SORT_H

#include <stdint.h>

enum {
    RF_SORT_SLACK = 8,
};

// The bytes that an array needs for `count` keys to be sorted in it.
static inline uint64_t rf_sort_room(uint32_t count) {
    return (2 * (uint64_t)count + RF_SORT_SLACK) * sizeof(uint64_t);
}

// Sorts keys under 2^63 in rising order, in linear time. Returns where in the array they now are.
// Should a key repeat, another of the keys may stand in for it.
uint64_t *rf_sort(uint64_t *keys, uint32_t count);
// Puts the key that belongs at `place` there, and all smaller keys before it.
void rf_partition_at(uint64_t *keys, uint32_t count, uint32_t place);

#endif
