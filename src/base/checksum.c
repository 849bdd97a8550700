// XXH64, as Yann Collet's xxHash specification defines it.
#include "base/bits.h"
#include "rangefreq.h"

#define PRIME_1 UINT64_C(0x9E3779B185EBCA87)
#define PRIME_2 UINT64_C(0xC2B2AE3D27D4EB4F)
#define PRIME_3 UINT64_C(0x165667B19E3779F9)
#define PRIME_4 UINT64_C(0x85EBCA77C2B2AE63)
#define PRIME_5 UINT64_C(0x27D4EB2F165667C5)

enum {
    STRIPE = 32,
};

static uint64_t rotate(uint64_t word, uint32_t bits) {
    return word << bits | word >> (64 - bits);
}

static uint64_t absorb(uint64_t lane, uint64_t word) {
    return rotate(lane + word * PRIME_2, 31) * PRIME_1;
}

static uint64_t fold(uint64_t hash, uint64_t lane) {
    return (hash ^ absorb(0, lane)) * PRIME_1 + PRIME_4;
}

// Four scalars rather than an array, which would be vectorized: a 64-bit SIMD multiply is slow.
static uint64_t hash_stripes(const uint8_t *bytes, size_t stripes, uint64_t seed) {
    uint64_t a = seed + PRIME_1 + PRIME_2, b = seed + PRIME_2, c = seed, d = seed - PRIME_1;
    for (; stripes > 0; stripes--, bytes += STRIPE) {
        a = absorb(a, rf_load64(bytes));
        b = absorb(b, rf_load64(bytes + 8));
        c = absorb(c, rf_load64(bytes + 16));
        d = absorb(d, rf_load64(bytes + 24));
    }
    uint64_t hash = rotate(a, 1) + rotate(b, 7) + rotate(c, 12) + rotate(d, 18);
    return fold(fold(fold(fold(hash, a), b), c), d);
}

uint64_t rf_checksum(const uint8_t *bytes, size_t size, uint64_t seed) {
    uint64_t hash = size < STRIPE ? seed + PRIME_5 : hash_stripes(bytes, size / STRIPE, seed);
    hash += size;
    size_t at = size - size % STRIPE;
    for (; at + 8 <= size; at += 8)
        hash = rotate(hash ^ absorb(0, rf_load64(bytes + at)), 27) * PRIME_1 + PRIME_4;
    for (; at + 4 <= size; at += 4)
        hash = rotate(hash ^ rf_load32(bytes + at) * PRIME_1, 23) * PRIME_2 + PRIME_3;
    for (; at < size; at++)
        hash = rotate(hash ^ bytes[at] * PRIME_5, 11) * PRIME_1;
    hash = (hash ^ hash >> 33) * PRIME_2;
    hash = (hash ^ hash >> 29) * PRIME_3;
    return hash ^ hash >> 32;
}
