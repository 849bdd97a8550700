// 128-bit vectors, through the vector extension of GCC and Clang, so that the native tests run the
// same code as WebAssembly. The few operations that it cannot spell have a plain loop beside them.
#ifndef RF_SIMD_H
#define RF_SIMD_H

#include "base/bits.h"

#ifdef __wasm_simd128__
#include <wasm_simd128.h>
#endif

typedef int8_t rf_i8x16 __attribute__((vector_size(16)));
typedef uint8_t rf_u8x16 __attribute__((vector_size(16)));
typedef int16_t rf_i16x8 __attribute__((vector_size(16)));
typedef uint16_t rf_u16x8 __attribute__((vector_size(16)));
typedef int32_t rf_i32x4 __attribute__((vector_size(16)));
typedef uint32_t rf_u32x4 __attribute__((vector_size(16)));
typedef int64_t rf_i64x2 __attribute__((vector_size(16)));

static inline rf_u32x4 rf_load128(const void *bytes) {
    rf_u32x4 vector;
    memcpy(&vector, bytes, sizeof vector);
    return vector;
}

static inline void rf_store128(void *bytes, rf_u32x4 vector) {
    memcpy(bytes, &vector, sizeof vector);
}

// Bit i is the top bit of byte i.
static inline uint32_t rf_byte_signs(rf_i8x16 vector) {
#ifdef __wasm_simd128__
    return (uint32_t)wasm_i8x16_bitmask((v128_t)vector);
#else
    uint32_t signs = 0;
    for (uint32_t lane = 0; lane < 16; lane++)
        signs |= (uint32_t)(vector[lane] < 0) << lane;
    return signs;
#endif
}

// Bit i is the top bit of lane i.
static inline uint32_t rf_lane_signs(rf_i32x4 vector) {
#ifdef __wasm_simd128__
    return (uint32_t)wasm_i32x4_bitmask((v128_t)vector);
#else
    uint32_t signs = 0;
    for (uint32_t lane = 0; lane < 4; lane++)
        signs |= (uint32_t)(vector[lane] < 0) << lane;
    return signs;
#endif
}

// The lanes of two comparisons, each all ones or all zeros, in lanes of half the width.
static inline rf_i8x16 rf_narrow_flags16(rf_i16x8 first, rf_i16x8 second) {
#ifdef __wasm_simd128__
    return (rf_i8x16)wasm_i8x16_narrow_i16x8((v128_t)first, (v128_t)second);
#else
    return __builtin_shufflevector((rf_i8x16)first, (rf_i8x16)second, 0, 2, 4, 6, 8, 10, 12, 14, 16,
                                   18, 20, 22, 24, 26, 28, 30);
#endif
}

static inline rf_i16x8 rf_narrow_flags32(rf_i32x4 first, rf_i32x4 second) {
#ifdef __wasm_simd128__
    return (rf_i16x8)wasm_i16x8_narrow_i32x4((v128_t)first, (v128_t)second);
#else
    return __builtin_shufflevector((rf_i16x8)first, (rf_i16x8)second, 0, 2, 4, 6, 8, 10, 12, 14);
#endif
}

// A bit for each of 16 counts that is at least `least`. All are under 2^31.
RF_INLINE uint32_t rf_sixteen_reaching(const uint32_t *counts, uint32_t least) {
    int32_t too_few = (int32_t)least - 1;
    rf_i16x8 halves[2];
#pragma GCC unroll 2
    for (uint32_t half = 0; half < 2; half++, counts += 8)
        halves[half] = rf_narrow_flags32((rf_i32x4)rf_load128(counts) > too_few,
                                         (rf_i32x4)rf_load128(counts + 4) > too_few);
    return rf_byte_signs(rf_narrow_flags16(halves[0], halves[1]));
}

// Byte i of the result is the byte at places[i], or 0 if that is past the last.
static inline rf_u32x4 rf_pick_bytes(rf_u32x4 bytes, rf_u8x16 places) {
#ifdef __wasm_simd128__
    return (rf_u32x4)wasm_i8x16_swizzle((v128_t)bytes, (v128_t)places);
#else
    rf_u8x16 picked = {0};
    for (uint32_t lane = 0; lane < 16; lane++)
        picked[lane] = places[lane] < 16 ? ((rf_u8x16)bytes)[places[lane]] : 0;
    return (rf_u32x4)picked;
#endif
}

static inline int32_t rf_lane_sum(rf_i32x4 lanes) {
    lanes += __builtin_shufflevector(lanes, lanes, 2, 3, 0, 1);
    return lanes[0] + lanes[1];
}

typedef struct {
    rf_u32x4 low, high;
} rf_widened;

static inline rf_widened rf_widen(rf_u16x8 lanes) {
    rf_u16x8 zero = {0};
    return (rf_widened){(rf_u32x4)__builtin_shufflevector(lanes, zero, 0, 8, 1, 9, 2, 10, 3, 11),
                        (rf_u32x4)__builtin_shufflevector(lanes, zero, 4, 12, 5, 13, 6, 14, 7, 15)};
}

// The four 16-bit fields of a word, a lane each.
static inline rf_u32x4 rf_spread_fields(uint64_t fields) {
#ifdef __wasm_simd128__
    return (rf_u32x4)wasm_u32x4_extend_low_u16x8(wasm_i64x2_splat((int64_t)fields));
#else
    return (rf_u32x4){(uint16_t)fields, (uint16_t)(fields >> 16), (uint16_t)(fields >> 32),
                      (uint16_t)(fields >> 48)};
#endif
}

#endif
