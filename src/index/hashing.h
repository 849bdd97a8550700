// What the hash tables that number values share. Each is probed linearly, and is at most half full.
#ifndef RF_HASHING_H
#define RF_HASHING_H

#include "base/bits.h"

// Taking only 32 bits at a time leaves a key no way to set the top bits, where a difference would
// survive any multiplier.
static inline uint64_t rf_hash_step(uint64_t hash, uint32_t bits, uint64_t multiplier) {
    hash = (hash ^ bits) * multiplier;
    return hash ^ hash >> 32;
}

static inline uint64_t rf_hash_multiplier(uint32_t seed) {
    return (2 * (uint64_t)seed + 1) * UINT64_C(0x9E3779B97F4A7C15);
}

static inline uint64_t rf_hash_word(uint64_t hash, uint64_t word, uint64_t multiplier) {
    hash = rf_hash_step(hash, (uint32_t)word, multiplier);
    return rf_hash_step(hash, (uint32_t)(word >> 32), multiplier);
}

#endif
