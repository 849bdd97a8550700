// Word-sized helpers. Blocks are little-endian and are read in place, so the host must be too.
#ifndef RF_BITS_H
#define RF_BITS_H

#include <stdint.h>
#include <string.h>

_Static_assert(__BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__, "rangefreq needs a little-endian host");

// For the few helpers whose call would cost as much as their body.
#define RF_INLINE static inline __attribute__((always_inline))

// For the body of a build's long loop. An engine starts WebAssembly unoptimized, and can switch to
// better code only at a call, so a first build would otherwise stay slow to its end.
#define RF_LOOP_BODY static __attribute__((noinline))

static inline uint16_t rf_load16(const void *bytes) {
    uint16_t word;
    memcpy(&word, bytes, sizeof word);
    return word;
}

static inline uint32_t rf_load32(const void *bytes) {
    uint32_t word;
    memcpy(&word, bytes, sizeof word);
    return word;
}

static inline uint64_t rf_load64(const void *bytes) {
    uint64_t word;
    memcpy(&word, bytes, sizeof word);
    return word;
}

static inline void rf_store16(void *bytes, uint16_t word) {
    memcpy(bytes, &word, sizeof word);
}

static inline void rf_store32(void *bytes, uint32_t word) {
    memcpy(bytes, &word, sizeof word);
}

static inline void rf_store64(void *bytes, uint64_t word) {
    memcpy(bytes, &word, sizeof word);
}

// WebAssembly has no prefetch, but a load whose value nothing waits for does the same.
static inline void rf_touch(const void *byte) {
    (void)*(const volatile uint8_t *)byte;
}

static inline uint32_t rf_min(uint32_t a, uint32_t b) {
    return a < b ? a : b;
}

static inline uint32_t rf_max(uint32_t a, uint32_t b) {
    return a > b ? a : b;
}

static inline uint32_t rf_div_up(uint32_t dividend, uint32_t divisor) {
    return dividend / divisor + (dividend % divisor != 0);
}

static inline uint32_t rf_popcount(uint64_t word) {
    return (uint32_t)__builtin_popcountll(word);
}

// The word must not be 0.
static inline uint32_t rf_lowest_bit(uint64_t word) {
    return (uint32_t)__builtin_ctzll(word);
}

// Rounded down; 0 for 0.
static inline uint32_t rf_log2(uint64_t number) {
    return 63 - (uint32_t)__builtin_clzll(number | 1);
}

// The bytes that hold any number under `bound`.
static inline uint32_t rf_bytes_for(uint32_t bound) {
    return bound <= 1 ? 1 : rf_log2(bound - 1) / 8 + 1;
}

// The lowest `count` bits set, for count < 64.
static inline uint64_t rf_low_bits(uint32_t count) {
    return (UINT64_C(1) << count) - 1;
}

// The position of set bit `k`, from 0.
static inline uint32_t rf_select_bit(uint64_t word, uint32_t k) {
    uint32_t position = 0;
#pragma GCC unroll 6
    for (uint32_t half = 32; half > 0; half /= 2) {
        uint32_t below = rf_popcount((word >> position) & rf_low_bits(half));
        uint32_t skip = 0 - (uint32_t)(below <= k);
        k -= below & skip;
        position += half & skip;
    }
    return position;
}

#endif
