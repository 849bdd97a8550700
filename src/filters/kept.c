#include "filters/kept.h"

// For each pattern of a few bits of a mask, where in a vector of ids the kept bytes are.
typedef struct {
    uint8_t places[256][16];
    uint32_t rows;  // of a pattern: 8, or 4 where a vector holds no more
    uint32_t width; // of a kept id
} picker;

static void make_picker(picker *table, uint32_t read_width, uint32_t width) {
    table->rows = rf_max(read_width, width) <= 2 ? 8 : 4;
    table->width = width;
    // A place past the vector's end gives a zero, which is what widens an id.
    memset(table->places, UINT8_MAX, sizeof *table->places << table->rows);
    for (uint32_t pattern = 1; pattern < 1U << table->rows; pattern++) {
        uint8_t *place = table->places[pattern];
        for (uint32_t left = pattern; left != 0; left &= left - 1, place += width)
            for (uint32_t byte = 0; byte < rf_min(read_width, width); byte++)
                place[byte] = (uint8_t)(rf_lowest_bit(left) * read_width + byte);
    }
}

// Appends the kept ids of a stretch, and returns the new end.
RF_LOOP_BODY uint8_t *pick_kept(rf_packed ids, uint32_t rows, const uint64_t *words,
                                const picker *table, uint8_t *kept) {
    uint32_t step = table->rows, width = table->width, low = (1U << step) - 1;
    for (uint32_t row = 0; row < rows; row += 64) {
        uint64_t word = *words++;
        const uint8_t *at = rf_packed_address(ids, row);
        // A fixed number of steps is quicker than stopping at the last bit, which is hard to
        // foresee.
        uint32_t steps = word == 0 ? 0 : (rf_min(rows - row, 64) + step - 1) >> rf_lowest_bit(step);
#pragma GCC unroll 4
        for (; steps > 0; steps--, word >>= step, at += (size_t)step * ids.width) {
            uint32_t pattern = (uint32_t)word & low;
            rf_u8x16 places = (rf_u8x16)rf_load128(table->places[pattern]);
            rf_store128(kept, rf_pick_bytes(rf_load128(at), places));
            kept += (size_t)rf_popcount(pattern) * width;
        }
    }
    return kept;
}

// The same, a row at a time. Listing the rows first lets their cache misses overlap.
RF_LOOP_BODY uint8_t *fetch_kept(const rf_index *index, rf_range stretch, const uint64_t *words,
                                 uint32_t width, uint8_t *kept) {
    _Static_assert(RF_SPARSE_DECODED_STRETCH <= RF_SPARSE_STRETCH, "the list would be too short");
    uint32_t rows[RF_READ_ROWS / RF_SPARSE_DECODED_STRETCH + 4], count = 0;
    for (uint32_t first = stretch.start; first < stretch.end; first += 64) {
        uint64_t word = *words++;
        uint32_t *row = rows + count;
        count += rf_popcount(word);
        // Four at a time, whether or not there are so many, since the last is hard to foresee.
        do {
#pragma GCC unroll 4
            for (uint32_t i = 0; i < 4; i++, word &= word - 1)
                *row++ = first + rf_lowest_bit(word | UINT64_C(1) << 63);
        } while (word != 0);
    }
    rf_packed ids = index->ids;
    for (uint32_t i = 0; i < count; i++, kept += width)
        rf_store32(kept, ids.bytes ? rf_packed_at(ids, rows[i]) : index->ops->at(index, rows[i]));
    return kept;
}

// The bits of a stretch that starts a word, without those of rows outside a range.
static void copy_bits(const rf_mask *mask, rf_range stretch, rf_range rows, uint64_t *words) {
    uint32_t length = rf_div_up(rf_rows(stretch), 64);
    memcpy(words, mask->words + stretch.start / 64, length * sizeof *words);
    if (stretch.start < rows.start)
        words[0] &= ~rf_low_bits(rows.start % 64);
    if (stretch.end % 64 != 0)
        words[length - 1] &= rf_low_bits(stretch.end % 64);
}

void rf_copy_kept(const rf_index *index, const rf_mask *mask, rf_range rows, uint32_t width,
                  uint8_t *kept, rf_workspace *work) {
    picker table;
    make_picker(&table, index->ops->decode ? sizeof(uint32_t) : index->ids.width, width);
    uint32_t sparse = index->ops->decode ? RF_SPARSE_DECODED_STRETCH : RF_SPARSE_STRETCH;
    for (uint32_t row = rows.start / 64 * 64; row < rows.end && !work->exhausted;
         row += RF_READ_ROWS) {
        rf_range stretch = rf_read_stretch(row, rows.end);
        uint64_t words[RF_READ_ROWS / 64];
        copy_bits(mask, stretch, rows, words);
        uint32_t count =
            rf_mask_rank(mask, stretch.end) - rf_mask_rank(mask, rf_max(row, rows.start));
        if (count <= rf_rows(stretch) / sparse) {
            kept = fetch_kept(index, stretch, words, width, kept);
            continue;
        }
        rf_packed ids = rf_read_ids(index, stretch, work);
        if (ids.bytes)
            kept = pick_kept(ids, rf_rows(stretch), words, &table, kept);
    }
}

// From the first of some kept rows to just after the last.
static rf_range rows_around(const rf_mask *mask, rf_range kept) {
    if (rf_rows(kept) == 0)
        return (rf_range){0, 0};
    return (rf_range){rf_mask_select(mask, kept.start), rf_mask_select(mask, kept.end - 1) + 1};
}

rf_status rf_read_kept(const rf_index *index, const rf_mask *mask, rf_range kept, uint32_t *ids,
                       rf_workspace *work) {
    rf_copy_kept(index, mask, rows_around(mask, kept), sizeof *ids, (uint8_t *)ids, work);
    return rf_end_query(work);
}
