#include "candidates/windows.h"

void rf_windows_read(rf_reader *in, uint32_t length, uint32_t cardinality, rf_windows *windows) {
    windows->length = length;
    windows->entry_bytes = 1 + rf_bytes_for(cardinality);
    windows->blocks = rf_read_word(in, 15);
    windows->first_shift = rf_read_word(in, RF_MAX_SCALES - 1);
    if (!rf_require(in, windows->blocks >= 2))
        return;
    windows->last_shift = rf_last_window_shift(length, windows->blocks, windows->first_shift);
    for (uint32_t shift = windows->first_shift; shift <= windows->last_shift; shift++) {
        uint32_t count = rf_window_count(length, shift), cutoff = rf_read_word(in, UINT32_MAX);
        const uint32_t *offsets = rf_read_offsets(in, count);
        if (!offsets)
            return;
        rf_window all = {.length = offsets[count], .entry_bytes = windows->entry_bytes};
        all.entries = rf_read_array(in, (uint64_t)all.length * all.entry_bytes);
        for (uint32_t i = 0; all.entries && i < all.length; i++)
            rf_require(in, rf_window_value(&all, i) < cardinality);
        windows->scales[shift].offsets = offsets;
        windows->scales[shift].entries = all.entries;
        windows->scales[shift].cutoff = cutoff;
    }
}

rf_window rf_windows_find(const rf_windows *windows, rf_range range) {
    uint32_t shift = rf_log2(range.end - range.start);
    shift = rf_max(shift - rf_min(shift, rf_log2(windows->blocks)), windows->first_shift);
    shift = rf_min(shift, windows->last_shift);
    while (((range.end - 1) >> shift) - (range.start >> shift) >= windows->blocks)
        shift++;
    uint32_t block = range.start >> shift;
    const uint32_t *offsets = windows->scales[shift].offsets + block;
    return (rf_window){
        .entries = windows->scales[shift].entries + (size_t)offsets[0] * windows->entry_bytes,
        .length = offsets[1] - offsets[0],
        .entry_bytes = windows->entry_bytes,
        .cutoff = windows->scales[shift].cutoff,
        .rows = rf_min(windows->blocks << shift, windows->length - (block << shift)),
    };
}

rf_window rf_window_of_entries(const rf_entry *entries, uint32_t length, uint8_t *bytes) {
    for (size_t i = 0; i < length; i++) {
        bytes[i * RF_WIDEST_ENTRY] = (uint8_t)rf_grade(entries[i].count);
        rf_store32(bytes + i * RF_WIDEST_ENTRY + 1, entries[i].value);
    }
    return (rf_window){.entries = bytes, .length = length, .entry_bytes = RF_WIDEST_ENTRY};
}
