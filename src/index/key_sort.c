// Times come nearly in order, or as a few sorted segments, which suits a natural merge sort. With
// many runs, a radix sort takes fewer passes.
#include "base/bits.h"
#include "base/memory.h"

enum {
    DIGIT_BITS = 11,
    DIGITS = 1 << DIGIT_BITS,
};

typedef struct {
    uint64_t *keys;
    uint32_t *origins;
} keyed;

typedef struct {
    uint64_t least, most;
    uint32_t runs;
} survey;

RF_LOOP_BODY survey survey_keys(const uint64_t *keys, uint32_t length) {
    survey seen = {UINT64_MAX, 0, 1};
    for (uint32_t i = 0; i < length; i++) {
        seen.least = keys[i] < seen.least ? keys[i] : seen.least;
        seen.most = keys[i] > seen.most ? keys[i] : seen.most;
        seen.runs += i > 0 && keys[i] < keys[i - 1];
    }
    return seen;
}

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

static void merge_pairs_of_runs(keyed from, uint32_t length, keyed to) {
    for (uint32_t start = 0, end; start < length; start = end) {
        uint32_t middle = run_end(from.keys, start, length);
        end = run_end(from.keys, middle, length);
        merge(from, start, middle, end, to);
    }
}

RF_LOOP_BODY void sort_by_digit(keyed from, uint32_t length, uint64_t least, uint32_t shift,
                                keyed to) {
    uint32_t places[DIGITS] = {0};
    for (uint32_t i = 0; i < length; i++)
        places[((from.keys[i] - least) >> shift) % DIGITS]++;
    for (uint32_t digit = 0, before = 0; digit < DIGITS; digit++) {
        uint32_t here = places[digit];
        places[digit] = before;
        before += here;
    }
    for (uint32_t i = 0; i < length; i++) {
        uint32_t place = places[((from.keys[i] - least) >> shift) % DIGITS]++;
        to.keys[place] = from.keys[i];
        to.origins[place] = from.origins[i];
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
    survey seen = survey_keys(keys, length);
    uint32_t merges = rf_log2(seen.runs - 1) + 1;
    uint32_t digits = rf_log2(seen.most - seen.least) / DIGIT_BITS + 1;
    bool is_radix = digits < merges && length > DIGITS;
    keyed from = {keys, origins}, to = {spare, (uint32_t *)(spare + length)};
    for (uint32_t pass = 0; pass < (is_radix ? digits : merges); pass++) {
        if (is_radix)
            sort_by_digit(from, length, seen.least, pass * DIGIT_BITS, to);
        else
            merge_pairs_of_runs(from, length, to);
        keyed sorted = to;
        to = from;
        from = sorted;
    }
    if (from.keys != keys) {
        memcpy(keys, from.keys, length * sizeof *keys);
        memcpy(origins, from.origins, length * sizeof *origins);
    }
    rf_free(spare);
    return RF_OK;
}
