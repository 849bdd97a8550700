#include "sums/totals.h"

#include "sums/amounts.h"

rf_totals rf_totals_plan(uint32_t length, uint32_t planes, uint32_t width) {
    uint32_t lines = length / (RF_CACHE_LINE / width) + 1;
    size_t plane_size = (size_t)(lines + rf_div_up(lines, 8)) * RF_CACHE_LINE;
    return (rf_totals){NULL, length, planes, width, lines, plane_size};
}

static int64_t *totals_of(const rf_totals *totals, uint32_t plane) {
    return (int64_t *)(rf_plane(totals, plane) + (size_t)totals->lines * RF_CACHE_LINE);
}

// The sum of the digits in a line's first `size` bytes. Adding the halves of each word apart keeps
// every lane within 32 bits.
RF_INLINE int64_t sum_of_line(const uint8_t *line, uint32_t size, uint32_t width) {
    const rf_i8x16 places = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15};
    rf_i8x16 left = (int8_t)size - places;
    rf_i32x4 low = {0}, high = {0};
#pragma GCC unroll 4
    for (uint32_t at = 0; at < RF_CACHE_LINE; at += 16, left -= 16) {
        rf_u32x4 words = rf_load128(line + at) & (rf_u32x4)(left > 0);
        low += width == 2 ? (rf_i32x4)(words << 16) >> 16 : (rf_i32x4)(words & UINT16_MAX);
        high += (rf_i32x4)words >> 16;
    }
    return width == 2 ? rf_lane_sum(low + high)
                      : rf_lane_sum(low) + (int64_t)rf_lane_sum(high) * (UINT16_MAX + 1);
}

void rf_totals_finish(const rf_totals *totals) {
    for (uint32_t plane = 0; plane < totals->planes; plane++) {
        const uint8_t *line = rf_plane(totals, plane);
        int64_t *before = totals_of(totals, plane);
        before[0] = 0;
        for (uint32_t i = 1; i < totals->lines; i++, line += RF_CACHE_LINE)
            before[i] = before[i - 1] + sum_of_line(line, RF_CACHE_LINE, totals->width);
    }
}

void rf_totals_touch(const rf_totals *totals, rf_range range) {
    size_t first = (size_t)range.start * totals->width, last = (size_t)range.end * totals->width;
    rf_touch(totals->bytes + first);
    rf_touch(totals->bytes + last);
    rf_touch(totals_of(totals, 0) + first / RF_CACHE_LINE);
    rf_touch(totals_of(totals, 0) + last / RF_CACHE_LINE);
}

RF_INLINE int64_t sum_before(const rf_totals *totals, uint32_t plane, uint32_t index) {
    size_t at = (size_t)index * totals->width, line = at / RF_CACHE_LINE;
    return totals_of(totals, plane)[line] +
           sum_of_line(rf_plane(totals, plane) + line * RF_CACHE_LINE,
                       (uint32_t)(at % RF_CACHE_LINE), totals->width);
}

void rf_totals_sum(const rf_totals *totals, rf_range range, int64_t *score) {
    for (uint32_t plane = 0; plane < totals->planes; plane++)
        score[plane] =
            sum_before(totals, plane, range.end) - sum_before(totals, plane, range.start);
    rf_carry(score, totals->planes);
}
