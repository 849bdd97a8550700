// A natural merge sort, since times come nearly in order, or as a few sorted segments.
#include "base/bits.h"
#include "base/memory.h"

typedef struct {
    uint64_t *keys;
    uint32_t *origins;
} keyed;

static uint32_t run_end(const uint64_t *keys, uint32_t start, uint32_t length) {
    uint32_t end = rf_min(start + 1, length);
    while (end < length && keys[end - 1] <= keys[end])
        end++;
    return end;
}

RF_LOOP_BODY void merge(keyed from, uint32_t start, uint32_t middle, uint32_t end, keyed to) {
    for (uint32_t left = start, right = middle, at = start; at < end; at++) {
        bool takes_right = left == middle || (right < end && from.keys[right] < from.keys[left]);
        uint32_t taken = takes_right ? right : left;
        to.keys[at] = from.keys[taken];
        to.origins[at] = from.origins[taken];
        right += takes_right;
        left += !takes_right;
    }
}

rf_status rf_sort_keys(uint64_t *keys, uint32_t length, uint32_t *origins) {
    for (uint32_t i = 0; i < length; i++)
        origins[i] = i;
    if (run_end(keys, 0, length) == length)
        return RF_OK;
    uint64_t *spare = rf_alloc((uint64_t)length * (sizeof *keys + sizeof *origins));
    if (!spare)
        return RF_NO_MEMORY;
    keyed from = {keys, origins}, to = {spare, (uint32_t *)(spare + length)};
    while (run_end(from.keys, 0, length) < length) {
        for (uint32_t start = 0, end; start < length; start = end) {
            uint32_t middle = run_end(from.keys, start, length);
            end = run_end(from.keys, middle, length);
            merge(from, start, middle, end, to);
        }
        keyed merged = to;
        to = from;
        from = merged;
    }
    if (from.keys != keys) {
        memcpy(keys, from.keys, length * sizeof *keys);
        memcpy(origins, from.origins, length * sizeof *origins);
    }
    rf_free(spare);
    return RF_OK;
}
