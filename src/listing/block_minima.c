#include "listing/block_minima.h"

#include "tuning.h"

// Moves `after_last`, one more than the last row of each value, past the block that starts here.
RF_LOOP_BODY uint32_t least_previous(const uint32_t *values, uint32_t start, uint32_t *after_last) {
    uint32_t minimum = UINT32_MAX;
    for (uint32_t row = start; row < start + (1U << RF_LISTING_SHIFT); row++) {
        minimum = rf_min(minimum, after_last[values[row]]);
        after_last[values[row]] = row + 1;
    }
    return minimum;
}

void rf_block_minima_write(rf_writer *out, const rf_column *column) {
    // A last, partial block is only ever scanned.
    uint32_t blocks = column->length >> RF_LISTING_SHIFT;
    rf_write_word(out, RF_LISTING_SHIFT);
    uint32_t *minima = rf_write_array(out, blocks * sizeof *minima);
    uint32_t *after_last = rf_scratch(out, column->cardinality, sizeof *after_last);
    for (uint32_t block = 0; after_last && block < blocks; block++)
        minima[block] = least_previous(column->values, block << RF_LISTING_SHIFT, after_last);
    rf_free(after_last);
    rf_rmq_write(out, minima, blocks);
}

rf_block_minima rf_block_minima_read(rf_reader *in, uint32_t length) {
    rf_block_minima blocks = {.shift = rf_read_word(in, 16)};
    blocks.minima = rf_read_array(in, (uint64_t)(length >> blocks.shift) * sizeof(uint32_t));
    blocks.rmq = rf_rmq_read(in, length >> blocks.shift);
    return blocks;
}

typedef struct {
    const rf_block_minima *blocks;
    rf_packed values;
    uint32_t start, limit, found;
    uint32_t *marks;
    rf_entry *entries;
} listing;

// Returns whether more values are wanted.
static bool scan_rows(listing *list, uint32_t start, uint32_t end) {
    for (uint32_t row = start; row < end; row++) {
        uint32_t value = rf_packed_at(list->values, row);
        if (list->marks[value])
            continue;
        list->marks[value] = 1;
        list->entries[list->found++] = (rf_entry){value, 0, RF_NO_ROW};
        if (list->found == list->limit)
            return false;
    }
    return true;
}

static rf_verdict visit_block(void *context, uint32_t block) {
    listing *list = context;
    uint32_t shift = list->blocks->shift;
    if (list->blocks->minima[block] > list->start)
        return RF_MISS;
    return scan_rows(list, block << shift, (block + 1) << shift) ? RF_HIT : RF_STOP;
}

uint32_t rf_block_minima_list(const rf_block_minima *blocks, rf_packed values, rf_range range,
                              uint32_t limit, uint32_t *marks, rf_entry *entries) {
    listing list = {blocks, values, range.start, limit, 0, marks, entries};
    uint32_t shift = blocks->shift;
    rf_range whole = {rf_div_up(range.start, 1U << shift), range.end >> shift};
    uint32_t head_end = rf_min(whole.start << shift, range.end);
    if (scan_rows(&list, range.start, head_end) &&
        scan_rows(&list, rf_max(whole.end << shift, head_end), range.end))
        rf_rmq_list(&blocks->rmq, whole, visit_block, &list);
    for (uint32_t i = 0; i < list.found; i++)
        marks[entries[i].value] = 0;
    return list.found;
}
