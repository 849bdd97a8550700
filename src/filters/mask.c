#include "filters/mask.h"

#include "layouts/layout.h"

enum {
    LINE_WORDS = 8,
    LINE_ROWS = 64 * LINE_WORDS,
};

_Static_assert(RF_READ_ROWS % LINE_ROWS == 0, "a stretch of rows starts a line of a mask");

// One line more than the rows fill, so that the end has a rank too.
static uint32_t line_count(uint32_t length) {
    return length / LINE_ROWS + 1;
}

static uint32_t *ranks_of(const rf_mask *mask) {
    return (uint32_t *)(mask->words + (size_t)line_count(mask->length) * LINE_WORDS);
}

static void count_kept(rf_mask *mask) {
    uint32_t *ranks = ranks_of(mask), kept = 0;
    const uint64_t *word = mask->words;
    for (uint32_t line = 0, lines = line_count(mask->length); line < lines; line++) {
        ranks[line] = kept;
#pragma GCC unroll 8
        for (uint32_t i = 0; i < LINE_WORDS; i++)
            kept += rf_popcount(*word++);
    }
}

rf_status rf_mask_new(uint32_t length, rf_block *block) {
    size_t size = sizeof(rf_mask) + line_count(length) * (RF_CACHE_LINE + sizeof(uint32_t));
    *block = (rf_block){rf_block_alloc(size), size};
    rf_mask *mask = (rf_mask *)block->bytes;
    if (!mask)
        return RF_NO_MEMORY;
    mask->length = length;
    memset(mask->words + (size_t)(length / LINE_ROWS) * LINE_WORDS, 0, RF_CACHE_LINE);
    memset(mask->words, 0xFF, length / 64 * sizeof *mask->words);
    mask->words[length / 64] = rf_low_bits(length % 64);
    count_kept(mask);
    return RF_OK;
}

void rf_mask_keep_rows(rf_mask *mask, rf_range rows) {
    size_t first = rows.start / 64, last = rows.end / 64;
    memset(mask->words, 0, first * sizeof *mask->words);
    mask->words[first] &= ~rf_low_bits(rows.start % 64);
    mask->words[last] &= rf_low_bits(rows.end % 64);
    memset(mask->words + last + 1, 0, (mask->length / 64 - last) * sizeof *mask->words);
    count_kept(mask);
}

void rf_mask_subtract(rf_mask *mask, const rf_mask *dropped) {
    for (uint32_t word = 0, last = mask->length / 64; word <= last; word++)
        mask->words[word] &= ~dropped->words[word];
    count_kept(mask);
}

// Sets the bits of the rows whose id lies in a run, 16 at a time.
RF_INLINE void mark_rows(rf_packed ids, uint32_t rows, rf_range run, uint16_t *marks) {
#pragma GCC unroll 4
    for (uint32_t i = 0; i < rf_div_up(rows, 16); i++)
        marks[i] |= (uint16_t)rf_packed_match(ids, 16 * i, run);
}

// Both ways clear the bits of a stretch. Those past its end are clear already.
RF_LOOP_BODY void keep_by_comparing(rf_packed ids, uint32_t rows, const rf_range *runs,
                                    uint32_t run_count, uint8_t *bits) {
    uint16_t marks[RF_READ_ROWS / 16] = {0};
    for (uint32_t i = 0; i < run_count; i++) {
        // A small alphabet is the usual click, and gets a loop with nothing left to decide.
        if (ids.width == 1)
            mark_rows(rf_packed_view(ids.bytes, 1), rows, runs[i], marks);
        else
            mark_rows(ids, rows, runs[i], marks);
    }
    for (size_t at = 0; at < rf_div_up(rows, 8); at += 16)
        rf_store128(bits + at, rf_load128(bits + at) & rf_load128((const uint8_t *)marks + at));
}

RF_LOOP_BODY void keep_by_table(rf_packed ids, uint32_t rows, const uint8_t *table, uint8_t *bits) {
    uint32_t row = 0;
    for (; row + 8 <= rows; row += 8) {
        uint32_t holding = 0;
#pragma GCC unroll 8
        for (uint32_t i = 0; i < 8; i++)
            holding |= (uint32_t)table[rf_packed_at(ids, row + i)] << i;
        bits[row / 8] &= (uint8_t)holding;
    }
    for (; row < rows; row++)
        bits[row / 8] &= (uint8_t) ~(!table[rf_packed_at(ids, row)] << row % 8);
}

static void mark_runs(uint8_t *table, const rf_range *runs, uint32_t run_count, uint8_t mark) {
    for (uint32_t i = 0; i < run_count; i++)
        memset(table + runs[i].start, mark, rf_rows(runs[i]));
}

rf_status rf_mask_narrow(rf_mask *mask, const rf_index *index, const rf_range *runs,
                         uint32_t run_count, rf_workspace *work) {
    bool by_table = run_count > RF_MOST_COMPARED_RUNS;
    uint8_t *table = by_table ? rf_reserve(work, RF_ZEROS, index->summary.cardinality) : NULL;
    if (table)
        mark_runs(table, runs, run_count, 1);
    for (uint32_t row = 0; row < mask->length && !work->exhausted; row += RF_READ_ROWS) {
        rf_range stretch = rf_read_stretch(row, mask->length);
        if (rf_mask_rank(mask, stretch.end) == rf_mask_rank(mask, stretch.start))
            continue;
        rf_packed ids = rf_read_ids(index, stretch, work);
        uint8_t *bits = (uint8_t *)(mask->words + row / 64);
        if (ids.bytes && table)
            keep_by_table(ids, rf_rows(stretch), table, bits);
        else if (ids.bytes)
            keep_by_comparing(ids, rf_rows(stretch), runs, run_count, bits);
    }
    if (table)
        mark_runs(table, runs, run_count, 0);
    count_kept(mask);
    return rf_end_query(work);
}

uint32_t rf_mask_rank(const rf_mask *mask, uint32_t row) {
    uint32_t rank = ranks_of(mask)[row / LINE_ROWS];
    for (uint32_t word = row / LINE_ROWS * LINE_WORDS; word < row / 64; word++)
        rank += rf_popcount(mask->words[word]);
    return rank + rf_popcount(mask->words[row / 64] & rf_low_bits(row % 64));
}

uint32_t rf_mask_select(const rf_mask *mask, uint32_t k) {
    const uint32_t *ranks = ranks_of(mask);
    uint32_t line = 0;
    for (uint32_t span = line_count(mask->length); span > 1; span -= span / 2)
        line += span / 2 & (0 - (uint32_t)(ranks[line + span / 2] <= k));
    uint32_t word = line * LINE_WORDS;
    for (k -= ranks[line]; k >= rf_popcount(mask->words[word]); word++)
        k -= rf_popcount(mask->words[word]);
    return 64 * word + rf_select_bit(mask->words[word], k);
}
