#include "listing/rmq.h"

#include "base/bits.h"

enum {
    GROUP = 32,
    TABLE_LEVEL = 2,
};

// Row r of the sparse table gives the place of the minimum of each run of 2^(r + 1) minima.
static uint64_t table_size(uint32_t minima) {
    return (uint64_t)minima * rf_log2(minima) * sizeof(uint32_t);
}

// Numbers go through a stack that keeps only those no greater than the newest. A shape records it:
// a 0 for each pop, a 1 for each push.
static uint64_t shape_of(const uint32_t *numbers, uint32_t length, uint32_t *minimum) {
    uint32_t stack[GROUP] = {0}, height = 0, bit = 0;
    uint64_t shape = 0;
    for (uint32_t i = 0; i < length; i++) {
        for (; height > 0 && stack[height - 1] > numbers[i]; height--)
            bit++;
        stack[height++] = numbers[i];
        shape |= UINT64_C(1) << bit++;
    }
    *minimum = stack[0];
    return shape;
}

// `minima` may be the same array as `numbers`.
static void write_shapes(rf_writer *out, const uint32_t *numbers, uint32_t length,
                         uint32_t *minima) {
    uint32_t groups = rf_div_up(length, GROUP);
    uint64_t *shapes = rf_write_array(out, groups * sizeof *shapes);
    for (uint32_t group = 0; shapes && group < groups; group++) {
        uint32_t first = group * GROUP;
        shapes[group] = shape_of(numbers + first, rf_min(GROUP, length - first), &minima[group]);
    }
}

static void write_table(rf_writer *out, const uint32_t *minima, uint32_t length) {
    uint32_t *row = rf_write_array(out, table_size(length));
    const uint32_t *above = NULL;
    for (uint32_t half = 1; row && 2 * half <= length; half *= 2) {
        for (uint32_t i = 0; i + 2 * half <= length; i++) {
            uint32_t left = above ? above[i] : i, right = above ? above[i + half] : i + 1;
            row[i] = minima[right] < minima[left] ? right : left;
        }
        above = row;
        row += length;
    }
}

void rf_rmq_write(rf_writer *out, const uint32_t *numbers, uint32_t length) {
    uint32_t groups = rf_div_up(length, GROUP), top = rf_div_up(groups, GROUP);
    uint32_t *minima = rf_scratch(out, groups, sizeof *minima);
    write_shapes(out, numbers, length, minima);
    write_shapes(out, minima, groups, minima);
    rf_write_copy(out, minima, top * sizeof *minima);
    write_table(out, minima, top);
    rf_free(minima);
}

rf_rmq rf_rmq_read(rf_reader *in, uint32_t length) {
    rf_rmq rmq = {.lengths = {length}};
    for (uint32_t level = 0; level < TABLE_LEVEL; level++) {
        rmq.lengths[level + 1] = rf_div_up(rmq.lengths[level], GROUP);
        rmq.shapes[level] = rf_read_array(in, rmq.lengths[level + 1] * sizeof(uint64_t));
    }
    rmq.minima = rf_read_array(in, rmq.lengths[TABLE_LEVEL] * sizeof(uint32_t));
    rmq.table = rf_read_array(in, table_size(rmq.lengths[TABLE_LEVEL]));
    return rmq;
}

// The minimum is the last number that was pushed lowest on the stack.
static uint32_t minimum_in_group(const uint64_t *shapes, rf_range range) {
    uint32_t first = range.start / GROUP * GROUP, best = UINT32_MAX;
    uint64_t shape = shapes[range.start / GROUP];
    shape &= UINT64_MAX << rf_select_bit(shape, range.start - first);
    for (uint32_t i = range.start - first; i < range.end - first; i++, shape &= shape - 1) {
        uint32_t height = 64 + 2 * i - rf_lowest_bit(shape | UINT64_C(1) << 63);
        best = rf_min(best, height * GROUP + (GROUP - 1 - i));
    }
    return first + GROUP - 1 - best % GROUP;
}

static uint32_t minimum_in_table(const rf_rmq *rmq, rf_range range) {
    uint32_t log = rf_log2(range.end - range.start);
    if (log == 0)
        return range.start;
    const uint32_t *row = rmq->table + (size_t)(log - 1) * rmq->lengths[TABLE_LEVEL];
    // Clamped, since a damaged table could point anywhere.
    uint32_t left = rf_max(range.start, rf_min(row[range.start], range.end - 1));
    uint32_t right = rf_max(range.start, rf_min(row[range.end - (1U << log)], range.end - 1));
    return rmq->minima[right] < rmq->minima[left] ? right : left;
}

typedef struct {
    const rf_rmq *rmq;
    rf_visitor visit;
    void *context;
} listing;

// Lists a range of one level, which below the table must lie in one group. Misses if its minimum
// does.
static rf_verdict list_level(const listing *list, uint32_t level, rf_range range) {
    const rf_rmq *rmq = list->rmq;
    rf_verdict overall = RF_MISS;
    while (range.start < range.end) {
        uint32_t at = level == TABLE_LEVEL ? minimum_in_table(rmq, range)
                                           : minimum_in_group(rmq->shapes[level], range);
        rf_verdict verdict;
        if (level == 0) {
            verdict = list->visit(list->context, at);
        } else {
            rf_range group = {at * GROUP, rf_min((at + 1) * GROUP, rmq->lengths[level - 1])};
            verdict = list_level(list, level - 1, group);
        }
        if (verdict != RF_HIT)
            return verdict == RF_STOP ? RF_STOP : overall;
        overall = RF_HIT;
        // Recursing only into the shorter side keeps the stack shallow.
        rf_range left = {range.start, at}, right = {at + 1, range.end};
        bool left_is_shorter = at - range.start < range.end - at;
        if (list_level(list, level, left_is_shorter ? left : right) == RF_STOP)
            return RF_STOP;
        range = left_is_shorter ? right : left;
    }
    return overall;
}

bool rf_rmq_list(const rf_rmq *rmq, rf_range range, rf_visitor visit, void *context) {
    listing list = {rmq, visit, context};
    // Each level takes the partial groups at both ends, and leaves the whole ones to the next.
    for (uint32_t level = 0; level < TABLE_LEVEL && range.start < range.end; level++) {
        rf_range whole = {rf_div_up(range.start, GROUP), range.end / GROUP};
        rf_range head = {range.start, rf_min(whole.start * GROUP, range.end)};
        rf_range tail = {rf_max(whole.end * GROUP, head.end), range.end};
        if (list_level(&list, level, head) == RF_STOP || list_level(&list, level, tail) == RF_STOP)
            return false;
        range = whole;
    }
    return list_level(&list, TABLE_LEVEL, range) != RF_STOP;
}
