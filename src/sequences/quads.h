// A string of base-4 digits with constant-time rank and select, in 2.32 bits a digit.
//
// A cache line holds 224 digits and the counts up to its middle, so a rank is one miss and counts
// at most half a line. The counts are 16 bits, relative to a row of totals every 256 lines.
//
//   line   half (28 bytes), half (28 bytes), four counts (8 bytes)
//   half   low bits and high bits of 64 digits, then low bits and high bits of 48 more
//
// Select follows Clark: a hint gives the line of every 1,024th occurrence of a digit, and the
// occurrences between two hints that lie far apart are spelled out.
//
// Positions are clamped here, which makes any bytes safe to query without a pass over them.
#ifndef RF_QUADS_H
#define RF_QUADS_H

#include "base/block.h"
#include "base/simd.h"

enum {
    RF_HALF_DIGITS = 112,
    RF_HALF_BYTES = 28,
    RF_LINE_DIGITS = 2 * RF_HALF_DIGITS,
    RF_LINES_PER_TOTAL = 256,
};

typedef struct {
    const uint8_t *lines;
    const uint32_t *totals, *hints[4], *spelled;
    uint32_t length, counts[4], spelled_length;
} rf_quads;

// Digits on their way into a string, as two plain arrays of bits.
typedef struct {
    uint64_t *low, *high;
    uint32_t length, counts[4];
} rf_digits;

rf_digits rf_digits_new(rf_writer *out, uint64_t capacity);

typedef struct {
    uint32_t before[4]; // how often each digit had been appended before
    uint32_t bounds[5]; // where the words with each digit start, once sorted
} rf_split;

// Appends the digit that each word has at `shift`. Unless `sorted` is NULL, also moves the words
// there by that digit, keeping their order.
rf_split rf_digits_split(rf_digits *digits, const uint32_t *words, uint32_t length, uint32_t shift,
                         uint32_t *sorted);
// Frees the digits.
void rf_quads_write(rf_writer *out, rf_digits *digits);
rf_quads rf_quads_read(rf_reader *in);

uint32_t rf_quads_at(const rf_quads *quads, uint32_t position);
// Copies out digits, a byte each, to an array with 16 bytes to spare.
void rf_quads_copy(const rf_quads *quads, uint32_t position, uint32_t length, uint8_t *digits);
// The position of occurrence `k` of a digit, from 0.
uint32_t rf_quads_select(const rf_quads *quads, uint32_t digit, uint32_t k);

typedef struct {
    uint64_t low[2], high[2];
} rf_half;

static inline const uint8_t *rf_quads_line(const rf_quads *quads, uint32_t position) {
    return quads->lines +
           (size_t)(rf_min(position, quads->length) / RF_LINE_DIGITS) * RF_CACHE_LINE;
}

// The second word of each plane has other bits above its 48.
RF_INLINE rf_half rf_load_half(const uint8_t *line, uint32_t side) {
    const uint8_t *half = line + (size_t)side * RF_HALF_BYTES;
    return (rf_half){{rf_load64(half), rf_load64(half + 16)},
                     {rf_load64(half + 8), rf_load64(half + 22)}};
}

// How often each digit occurs before the position.
RF_INLINE rf_u32x4 rf_quads_ranks(const rf_quads *quads, uint32_t position) {
    position = rf_min(position, quads->length);
    uint32_t halves = position / RF_HALF_DIGITS, offset = position % RF_HALF_DIGITS;
    const uint8_t *line = quads->lines + (size_t)(halves / 2) * RF_CACHE_LINE;
    rf_half half = rf_load_half(line, halves % 2);

    // Take the digits between the position and the middle of the line, without branching.
    uint64_t before_middle = (uint64_t)(halves % 2) - 1;
    uint64_t in_second = 0 - (uint64_t)(offset / 64), partial = rf_low_bits(offset % 64);
    uint64_t first = (partial | in_second) ^ before_middle;
    uint64_t second = (partial & in_second) ^ (before_middle >> 16);
    uint64_t low_first = half.low[0] & first, low_second = half.low[1] & second;
    uint64_t all = rf_popcount(first) + rf_popcount(second);
    uint64_t low = rf_popcount(low_first) + rf_popcount(low_second);
    uint64_t high = rf_popcount(half.high[0] & first) + rf_popcount(half.high[1] & second);
    uint64_t both = rf_popcount(half.high[0] & low_first) + rf_popcount(half.high[1] & low_second);
    uint64_t between =
        (all - low - high + both) | (low - both) << 16 | (high - both) << 32 | both << 48;

    uint64_t at_middle = rf_load64(line + (size_t)2 * RF_HALF_BYTES);
    return rf_load128(quads->totals + (size_t)(halves / 2 / RF_LINES_PER_TOTAL) * 4) +
           rf_spread_fields(at_middle + ((between ^ before_middle) - before_middle));
}

#endif
