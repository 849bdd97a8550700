// An array of numbers under a bound, each in as few whole bytes as that allows. Whole bytes waste
// a few bits a number, and make reading one a load and a mask.
#ifndef RF_PACKED_H
#define RF_PACKED_H

#include "base/block.h"
#include "base/simd.h"

typedef struct {
    const uint8_t *bytes;
    uint32_t width, mask;
} rf_packed;

static inline rf_packed rf_packed_view(const void *bytes, uint32_t width) {
    return (rf_packed){bytes, width, (uint32_t)rf_low_bits(8 * width)};
}

// Gives a view that is good until the block is finished.
rf_packed rf_packed_write(rf_writer *out, const uint32_t *numbers, uint32_t length, uint32_t bound);
// Fails unless every number is under the bound.
rf_packed rf_packed_read(rf_reader *in, uint32_t length, uint32_t bound);

// Copies out the first `length` numbers as words.
void rf_unpack(rf_packed array, uint32_t length, uint32_t *numbers);

// How often a number occurs in a range, and the index of its occurrence `k` there or RF_NO_ROW.
uint32_t rf_packed_count(rf_packed array, rf_range range, uint32_t number);
uint32_t rf_packed_find(rf_packed array, rf_range range, uint32_t number, uint32_t k);

static inline const uint8_t *rf_packed_address(rf_packed array, uint32_t index) {
    return array.bytes + (size_t)index * array.width;
}

static inline uint32_t rf_packed_at(rf_packed array, uint32_t index) {
    return rf_load32(rf_packed_address(array, index)) & array.mask;
}

// The array from an index on.
static inline rf_packed rf_packed_from(rf_packed array, uint32_t index) {
    array.bytes = rf_packed_address(array, index);
    return array;
}

// Four numbers of 3 or 4 bytes.
RF_INLINE rf_u32x4 rf_packed_four(rf_packed array, uint32_t index) {
    const rf_u8x16 spread = {0, 1, 2, 255, 3, 4, 5, 255, 6, 7, 8, 255, 9, 10, 11, 255};
    rf_u32x4 bytes = rf_load128(rf_packed_address(array, index));
    return array.width == 3 ? rf_pick_bytes(bytes, spread) : bytes;
}

// Bit i says whether number `index` + i lies in a range that is not empty, for i under 16. Reads up
// to 64 bytes.
RF_INLINE uint32_t rf_packed_match(rf_packed array, uint32_t index, rf_range numbers) {
    const uint8_t *at = rf_packed_address(array, index);
    uint32_t low = numbers.start, span = numbers.end - 1 - low;
    if (array.width == 1)
        return rf_byte_signs((rf_i8x16)((rf_u8x16)rf_load128(at) - (uint8_t)low <= (uint8_t)span));
    rf_i16x8 halves[2];
#pragma GCC unroll 2
    for (uint32_t half = 0; half < 2; half++, index += 8, at += 16)
        halves[half] =
            array.width == 2
                ? (rf_i16x8)((rf_u16x8)rf_load128(at) - (uint16_t)low <= (uint16_t)span)
                : rf_narrow_flags32((rf_i32x4)(rf_packed_four(array, index) - low <= span),
                                    (rf_i32x4)(rf_packed_four(array, index + 4) - low <= span));
    return rf_byte_signs(rf_narrow_flags16(halves[0], halves[1]));
}

#endif
