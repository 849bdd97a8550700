// The times of the rows that a mask keeps.
#include "filters/mask.h"

void rf_point_index_read_kept(const rf_point_index *index, const rf_mask *mask, rf_range kept,
                              uint64_t *keys) {
    uint32_t row = rf_rows(kept) > 0 ? rf_mask_select(mask, kept.start) : 0;
    for (uint32_t left = rf_rows(kept); left > 0; row += 64 - row % 64) {
        uint64_t bits = mask->words[row / 64] >> row % 64, nearby[64];
        if (bits == 0)
            continue;
        uint32_t first = rf_lowest_bit(bits);
        rf_point_index_read(index, (rf_range){row + first, row + rf_log2(bits) + 1},
                            nearby + first);
        for (; bits != 0 && left > 0; bits &= bits - 1, left--)
            *keys++ = nearby[rf_lowest_bit(bits)];
    }
}
