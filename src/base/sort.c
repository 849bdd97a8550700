#include "base/sort.h"

#include "base/simd.h"
#include "tuning.h"

// A key's place is the number of smaller keys. Quadratic, but with no branch to mispredict, and
// eight keys are placed at a time.
static void place_by_comparing(const uint64_t *keys, uint64_t *sorted, uint32_t count) {
    for (uint32_t i = 0; i < count; i++)
        sorted[i] = keys[0];
    for (uint32_t first = 0; first < count; first += RF_SORT_SLACK) {
        rf_i64x2 pairs[4], smaller[4] = {{0}};
        memcpy(pairs, keys + first, sizeof pairs);
        for (uint32_t other = 0; other < count; other++) {
#pragma GCC unroll 4
            for (uint32_t pair = 0; pair < 4; pair++)
                smaller[pair] -= pairs[pair] > (int64_t)keys[other];
        }
        int64_t places[RF_SORT_SLACK];
        memcpy(places, smaller, sizeof places);
        for (uint32_t i = 0; i < rf_min(RF_SORT_SLACK, count - first); i++)
            sorted[places[i]] = keys[first + i];
    }
}

static void place_by_byte(const uint64_t *keys, uint64_t *sorted, uint32_t count, uint32_t shift) {
    uint32_t places[256] = {0};
    for (uint32_t i = 0; i < count; i++)
        places[(uint8_t)(keys[i] >> shift)]++;
    for (uint32_t byte = 0, before = 0; byte < 256; byte++) {
        uint32_t here = places[byte];
        places[byte] = before;
        before += here;
    }
    for (uint32_t i = 0; i < count; i++)
        sorted[places[(uint8_t)(keys[i] >> shift)]++] = keys[i];
}

// The bits that differ between keys. Low halves that already rise need no pass of their own.
static uint64_t unsorted_bits(const uint64_t *keys, uint32_t count) {
    uint64_t differing = 0;
    uint32_t falls = 0;
    for (uint32_t i = 1; i < count; i++) {
        differing |= keys[i] ^ keys[i - 1];
        falls |= (uint32_t)keys[i] < (uint32_t)keys[i - 1];
    }
    return falls ? differing : differing >> 32 << 32;
}

uint64_t *rf_sort(uint64_t *keys, uint32_t count) {
    uint64_t *spare = keys + count + RF_SORT_SLACK;
    if (count <= RF_SMALL_SORT) {
        place_by_comparing(keys, spare, count);
        return spare;
    }
    for (uint64_t bits = unsorted_bits(keys, count); bits != 0;) {
        uint32_t shift = rf_lowest_bit(bits);
        place_by_byte(keys, spare, count, shift);
        bits &= ~(UINT64_C(0xFF) << shift);
        uint64_t *sorted = spare;
        spare = keys;
        keys = sorted;
    }
    return keys;
}

void rf_partition_at(uint64_t *keys, uint32_t count, uint32_t place) {
    for (uint32_t low = 0, high = count - 1, random = count; low < high;) {
        // No fixed choice of pivot suits every order that real counts come in.
        random = random * 0x9E3779B1U + 1;
        uint32_t chosen = low + (uint32_t)((uint64_t)random * (high - low + 1) >> 32), split = low;
        uint64_t pivot = keys[chosen];
        keys[chosen] = keys[high];
        for (uint32_t i = low; i < high; i++) {
            uint64_t key = keys[i];
            keys[i] = keys[split];
            keys[split] = key;
            split += key < pivot;
        }
        keys[high] = keys[split];
        keys[split] = pivot;
        if (split == place)
            return;
        if (split < place)
            low = split + 1;
        else
            high = split - 1;
    }
}
