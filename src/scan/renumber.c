// Dense numbers for the ids that occur, at a cost that follows the rows and not the alphabet.
#include "base/bits.h"
#include "base/column.h"
#include "base/sort.h"

RF_LOOP_BODY void mark_ids(const uint32_t *ids, rf_range rows, uint64_t *marks) {
    for (uint32_t row = rows.start; row < rows.end; row++)
        marks[ids[row] / 64] |= UINT64_C(1) << ids[row] % 64;
}

RF_LOOP_BODY void rank_ids(uint32_t *ids, rf_range rows, const uint64_t *marks,
                           const uint32_t *ranks) {
    for (uint32_t row = rows.start; row < rows.end; row++) {
        uint32_t id = ids[row];
        ids[row] = ranks[id / 64] + rf_popcount(marks[id / 64] & rf_low_bits(id % 64));
    }
}

// Both ways return the number of different ids, or RF_NO_VALUE if out of memory.
static uint32_t renumber_by_marks(uint32_t *ids, uint32_t length, uint32_t bound,
                                  uint32_t *old_ids) {
    uint32_t words = rf_div_up(bound, 64), count = 0;
    uint64_t *marks = rf_alloc_zeroed((uint64_t)words * (sizeof *marks + sizeof(uint32_t)));
    if (!marks)
        return RF_NO_VALUE;
    uint32_t *ranks = (uint32_t *)(marks + words);
    for (uint32_t row = 0; row < length; row += RF_BUILD_STRETCH)
        mark_ids(ids, rf_stretch(row, length), marks);
    for (uint32_t word = 0; word < words; word++) {
        ranks[word] = count;
        for (uint64_t left = marks[word]; left != 0; left &= left - 1)
            old_ids[count++] = 64 * word + rf_lowest_bit(left);
    }
    for (uint32_t row = 0; count < bound && row < length; row += RF_BUILD_STRETCH)
        rank_ids(ids, rf_stretch(row, length), marks, ranks);
    rf_free(marks);
    return count;
}

static uint32_t renumber_by_sorting(uint32_t *ids, uint32_t length, uint32_t *old_ids) {
    uint64_t *keys = rf_alloc_zeroed(rf_sort_room(length));
    if (!keys)
        return RF_NO_VALUE;
    for (uint32_t row = 0; row < length; row++)
        keys[row] = (uint64_t)ids[row] << 32 | row;
    const uint64_t *sorted = rf_sort(keys, length);
    uint32_t count = 0;
    for (uint32_t i = 0; i < length; i++) {
        uint32_t id = (uint32_t)(sorted[i] >> 32);
        if (count == 0 || old_ids[count - 1] != id)
            old_ids[count++] = id;
        ids[(uint32_t)sorted[i]] = count - 1;
    }
    rf_free(keys);
    return count;
}

rf_status rf_renumber(uint32_t *ids, uint32_t length, uint32_t bound, rf_block *old_ids) {
    uint32_t *found = (uint32_t *)rf_alloc_lines((uint64_t)rf_min(length, bound) * sizeof *found);
    if (!found)
        return RF_NO_MEMORY;
    uint32_t count = bound / RF_MARKED_IDS_PER_ROW <= length
                         ? renumber_by_marks(ids, length, bound, found)
                         : renumber_by_sorting(ids, length, found);
    if (count == RF_NO_VALUE) {
        rf_block_free((uint8_t *)found);
        return RF_NO_MEMORY;
    }
    *old_ids = (rf_block){(uint8_t *)found, count * sizeof *found};
    return RF_OK;
}
