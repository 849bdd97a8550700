// Opening and querying a point index. point_index.h has the structure.
#include "index/point_index.h"

#include "points/point_set.h"
#include "sequences/packed.h"

typedef struct {
    uint64_t base, step;
    uint32_t first;  // the rank of its first key
    rf_points steps; // only a length, if the keys are evenly spaced
} part;

struct rf_point_index {
    uint32_t length, stored;
    // Only where repeats are stored once.
    rf_packed starts;
    const uint32_t *hints;
    uint32_t part_count;
    part parts[];
};

static void read_record(rf_reader *in, rf_points *set) {
    uint32_t size = rf_read_word(in, UINT32_MAX);
    const uint8_t *record = rf_read_array(in, size);
    if (record && size > 0 && rf_require(in, rf_points_check(record, size)))
        *set = rf_points_view(record, size, sizeof(uint64_t));
}

static void read_parts(rf_reader *in, rf_point_index *index, bool is_version_1) {
    for (part *at = index->parts; at < index->parts + index->part_count; at++) {
        *at = (part){.step = 1, .first = index->stored};
        const rf_part_head *head = is_version_1 ? NULL : rf_read_array(in, sizeof *head);
        if (head) {
            at->base = head->base;
            at->step = head->step;
            at->steps.length = rf_read_word(in, RF_MAX_ROWS);
        }
        read_record(in, &at->steps);
        index->stored += at->steps.length;
        rf_require(in, at->step > 0 && index->stored <= RF_MAX_ROWS);
    }
    index->length = index->stored;
}

static void read_repeats(rf_reader *in, rf_point_index *index) {
    rf_read_section(in, "REPS");
    index->length = rf_read_word(in, RF_MAX_ROWS);
    index->starts = rf_packed_read(in, index->stored + 1, index->length + 1);
    uint32_t last_hint = rf_div_up(index->length, RF_POSITIONS_PER_HINT);
    index->hints = rf_read_offsets(in, last_hint);
    rf_require(in, index->hints && index->hints[last_hint] < index->stored);
}

rf_status rf_point_index_open(rf_block block, rf_point_index **opened) {
    rf_reader in = {.block = block};
    // Version 1 has only the record of the keys themselves.
    bool is_version_1 = rf_next_section_is(&in, "PNTS");
    rf_read_section(&in, is_version_1 ? "PNTS" : "KEYS");
    uint32_t part_count = is_version_1 ? 1 : rf_read_word(&in, RF_MAX_PARTS);
    if (part_count == 0)
        return RF_CORRUPT;
    rf_point_index *index = rf_alloc_zeroed(sizeof *index + part_count * sizeof(part));
    if (!index)
        return RF_NO_MEMORY;
    index->part_count = part_count;
    read_parts(&in, index, is_version_1);
    if (rf_next_section_is(&in, "REPS"))
        read_repeats(&in, index);
    if (!rf_read_all(&in)) {
        rf_free(index);
        return RF_CORRUPT;
    }
    *opened = index;
    return RF_OK;
}

void rf_point_index_close(rf_point_index *index) {
    rf_free(index);
}

uint32_t rf_point_index_length(const rf_point_index *index) {
    return index->length;
}

static const part *part_of_key(const rf_point_index *index, uint64_t key) {
    const part *at = index->parts;
    for (uint32_t span = index->part_count; span > 1; span -= span / 2)
        at += at[span / 2].base <= key ? span / 2 : 0;
    return at;
}

static const part *part_of_rank(const rf_point_index *index, uint32_t rank) {
    const part *at = index->parts;
    for (uint32_t span = index->part_count; span > 1; span -= span / 2)
        at += at[span / 2].first <= rank ? span / 2 : 0;
    return at;
}

// The fewest steps from the base that reach the key.
static uint64_t steps_to(const part *in, uint64_t key) {
    if (key <= in->base)
        return 0;
    return in->step == 1 ? key - in->base : (key - in->base - 1) / in->step + 1;
}

static rf_range ranks_in(const part *in, uint64_t low, uint64_t high) {
    uint64_t from = steps_to(in, low), to = steps_to(in, high), length = in->steps.length;
    rf_range ranks = in->steps.keys ? rf_points_between(&in->steps, from, to)
                                    : (rf_range){(uint32_t)(from < length ? from : length),
                                                 (uint32_t)(to < length ? to : length)};
    return (rf_range){in->first + ranks.start, in->first + ranks.end};
}

rf_range rf_point_index_rows(const rf_point_index *index, uint64_t low, uint64_t high) {
    const part *first = part_of_key(index, low), *last = part_of_key(index, high);
    rf_range rows = ranks_in(last, low, high);
    if (first != last)
        rows.start = ranks_in(first, low, low).start;
    if (index->hints)
        rows = (rf_range){rf_packed_at(index->starts, rows.start),
                          rf_packed_at(index->starts, rows.end)};
    // A damaged block could have them in any order.
    return (rf_range){rows.start, rf_max(rows.start, rows.end)};
}

// The rank of the stored key that a position has.
static uint32_t rank_at(const rf_point_index *index, uint32_t position) {
    if (!index->hints)
        return position;
    const uint32_t *hint = index->hints + position / RF_POSITIONS_PER_HINT;
    uint32_t rank = hint[0];
    for (uint32_t span = hint[1] - rank + 1; span > 1; span -= span / 2)
        rank += rf_packed_at(index->starts, rank + span / 2) <= position ? span / 2 : 0;
    return rank;
}

// `near` may be NULL.
static uint64_t key_at(const rf_point_index *index, uint32_t position, const uint64_t *near) {
    uint32_t rank = rank_at(index, position);
    const part *in = part_of_rank(index, rank);
    rank -= in->first;
    uint64_t steps = !in->steps.keys ? rank
                     : near          ? rf_points_select_near(&in->steps, rank, steps_to(in, *near))
                                     : rf_points_select(&in->steps, rank);
    return in->base + steps * in->step;
}

uint64_t rf_point_index_at(const rf_point_index *index, uint32_t position) {
    return key_at(index, position, NULL);
}

uint64_t rf_point_index_at_near(const rf_point_index *index, uint32_t position, uint64_t near) {
    return key_at(index, position, &near);
}

static void read_stored(const rf_point_index *index, rf_range ranks, uint64_t *keys) {
    for (const part *in = part_of_rank(index, ranks.start); ranks.start < ranks.end; in++) {
        rf_range own = {ranks.start - in->first, rf_min(ranks.end - in->first, in->steps.length)};
        if (in->steps.keys)
            rf_points_read(&in->steps, own, keys);
        for (uint32_t rank = own.start; rank < own.end; rank++, keys++)
            *keys = in->base + (in->steps.keys ? *keys : rank) * in->step;
        ranks.start += rf_rows(own);
    }
}

void rf_point_index_read(const rf_point_index *index, rf_range positions, uint64_t *keys) {
    if (rf_rows(positions) == 0)
        return;
    // The keys between the two ends, which only a damaged block has too many of.
    uint32_t first = rank_at(index, positions.start);
    uint32_t last = rf_min(rank_at(index, positions.end - 1) - first, rf_rows(positions) - 1);
    last = rf_min(last, index->stored - 1 - first);
    read_stored(index, (rf_range){first, first + last + 1}, keys);
    // Going backward, no key is overwritten before it has been repeated.
    for (uint32_t i = rf_rows(positions); index->hints && i-- > 0;) {
        keys[i] = keys[last];
        last -= last > 0 && rf_packed_at(index->starts, first + last) == positions.start + i;
    }
}
