// A list of amounts that gives the sum of any range from two cache lines at each end.
//
//   plane   one digit of every amount, in lines; then the total before each line, in 64 bits
//
// A digit takes 2 bytes where that holds them all, and otherwise 4. The totals add an eighth.
#ifndef RF_TOTALS_H
#define RF_TOTALS_H

#include "base/memory.h"
#include "base/simd.h"

typedef struct {
    uint8_t *bytes;
    uint32_t length, planes, width;
    uint32_t lines;    // of a plane: one more than are full, so that the end has a total too
    size_t plane_size; // a multiple of a line
} rf_totals;

// The shape of a list, which has no bytes yet.
rf_totals rf_totals_plan(uint32_t length, uint32_t planes, uint32_t width);
// Adds the totals, once every digit is in place.
void rf_totals_finish(const rf_totals *totals);

// Asks for the lines that rf_totals_sum will read.
void rf_totals_touch(const rf_totals *totals, rf_range range);
void rf_totals_sum(const rf_totals *totals, rf_range range, int64_t *score);

static inline uint64_t rf_totals_size(const rf_totals *totals) {
    return (uint64_t)totals->plane_size * totals->planes;
}

// For a list that has one plane, as most do. Inlined loops over the planes then fall away.
static inline rf_totals rf_one_plane(rf_totals totals) {
    totals.planes = 1;
    return totals;
}

static inline uint8_t *rf_plane(const rf_totals *totals, uint32_t plane) {
    return totals->bytes + plane * totals->plane_size;
}

RF_INLINE int32_t rf_digit_at(const uint8_t *plane, uint32_t width, uint32_t index) {
    return width == 2 ? (int16_t)rf_load16(plane + (size_t)2 * index)
                      : (int32_t)rf_load32(plane + (size_t)4 * index);
}

RF_INLINE void rf_set_digit(uint8_t *plane, uint32_t width, uint32_t index, int32_t digit) {
    if (width == 2)
        rf_store16(plane + (size_t)2 * index, (uint16_t)digit);
    else
        rf_store32(plane + (size_t)4 * index, (uint32_t)digit);
}

#endif
