// Writing a point index. point_index.h has the structure.
#include "index/point_index.h"
#include "points/point_set.h"
#include "sequences/packed.h"
#include "tuning.h"

enum {
    // A gap's scale is its number of bits, so that of a repeat is 0.
    GAP_SCALES = 65,
    // Both end gaps can always be split, so a far-off key never costs the others a part.
    INNER_SPLITS = RF_MAX_PARTS - 3,
};

static uint32_t scale_of(uint64_t gap) {
    return rf_log2(gap) + (gap > 0);
}

typedef struct {
    uint32_t repeats;
    uint32_t split_scale; // gaps of at least this scale end a part
} survey;

RF_LOOP_BODY survey survey_gaps(const uint64_t *keys, uint32_t length) {
    uint32_t inner[GAP_SCALES] = {0}, gaps = 0;
    for (uint32_t i = 2; i + 1 < length; i++, gaps++)
        inner[scale_of(keys[i] - keys[i - 1])]++;
    uint32_t median = 0, scale = GAP_SCALES;
    for (uint32_t under = 0; 2 * under < gaps - inner[0];)
        under += inner[++median];
    for (uint32_t splits = 0; scale > median + RF_SPLIT_GAP_SCALES; scale--) {
        splits += inner[scale - 1];
        if (splits > INNER_SPLITS)
            break;
    }
    return (survey){inner[0], scale};
}

// Moves each different key to the front, and notes where it started. Returns their number.
RF_LOOP_BODY uint32_t drop_repeats(uint64_t *keys, uint32_t length, uint32_t *starts) {
    uint32_t stored = 1;
    for (uint32_t i = 1; i < length; i++) {
        starts[stored] = i;
        keys[stored] = keys[i];
        stored += keys[i] != keys[stored - 1];
    }
    starts[stored] = length;
    return stored;
}

static void write_repeats(rf_writer *out, const uint32_t *starts, uint32_t stored) {
    uint32_t length = starts[stored], last_hint = rf_div_up(length, RF_POSITIONS_PER_HINT);
    rf_write_section(out, "REPS");
    rf_write_word(out, length);
    rf_packed_write(out, starts, stored + 1, length + 1);
    uint32_t *hints = rf_write_array(out, (last_hint + 1) * sizeof *hints);
    for (uint32_t hint = 0, rank = 0; hints && hint <= last_hint; hint++) {
        while (rank + 1 < stored && starts[rank + 1] <= hint * RF_POSITIONS_PER_HINT)
            rank++;
        hints[hint] = rank;
    }
}

// Euclid's algorithm.
static uint64_t common_divisor(uint64_t a, uint64_t b) {
    while (b > 0) {
        uint64_t rest = a % b;
        a = b;
        b = rest;
    }
    return a;
}

// Writes the part that the keys begin with, and returns its length.
RF_LOOP_BODY uint32_t write_part(rf_writer *out, uint64_t *keys, uint32_t most,
                                 uint32_t split_scale) {
    uint64_t step = 0;
    uint32_t length = rf_min(most, 1);
    bool is_even = true;
    for (; length < most; length++) {
        uint64_t gap = keys[length] - keys[length - 1];
        if (scale_of(gap) >= split_scale)
            break;
        is_even &= (gap > 0) & (gap == keys[1] - keys[0]);
        if (step != 1 && gap != step)
            step = common_divisor(gap, step);
    }
    rf_part_head head = {length > 0 ? keys[0] : 0, step + (step == 0)};
    rf_keys steps = {NULL, keys, is_even ? 0 : length};
    for (uint32_t i = 0; i < steps.length; i++)
        keys[i] = step > 1 ? (keys[i] - head.base) / step : keys[i] - head.base;
    uint64_t size = rf_points_write(steps, sizeof *keys, NULL);
    rf_write_copy(out, &head, sizeof head);
    rf_write_word(out, length);
    rf_write_word(out, (uint32_t)size);
    uint8_t *record = rf_write_array(out, size);
    if (record)
        rf_points_write(steps, sizeof *keys, record);
    return length;
}

rf_status rf_point_index_build(uint64_t *keys, uint32_t length, rf_block *block) {
    rf_writer out = {.status = RF_OK};
    survey gaps = survey_gaps(keys, length);
    uint32_t stored = length, *starts = NULL;
    if (gaps.repeats > (uint64_t)length * RF_REPEATED_PERCENT / 100)
        starts = rf_scratch(&out, length - gaps.repeats + 1, sizeof *starts);
    if (starts)
        stored = drop_repeats(keys, length, starts);

    rf_write_section(&out, "KEYS");
    uint32_t *part_count = rf_write_array(&out, sizeof *part_count), written = 0;
    while (rf_writing(&out) && (written < stored || *part_count == 0)) {
        written += write_part(&out, keys + written, stored - written, gaps.split_scale);
        ++*part_count;
    }
    if (starts)
        write_repeats(&out, starts, stored);
    rf_free(starts);
    return rf_finish(&out, block);
}
