#include "counting/repetitive.h"

#include "tuning.h"

enum {
    // As many as rf_packed_match compares.
    STEP = 16,
};

static bool starts_with_a_repeat(rf_packed values) {
    return rf_packed_at(values, 0) == rf_packed_at(values, 1) ||
           rf_packed_at(values, 2) == rf_packed_at(values, 3);
}

// Of the rows of a step that are left, those that are counted with the first.
RF_INLINE uint32_t next_group(rf_packed values, uint32_t row, uint32_t value, uint32_t left) {
    return rf_popcount(left) > STEP / 4
               ? left & rf_packed_match(values, row, (rf_range){value, value + 1})
               : left & (0 - left);
}

uint32_t rf_list_if_repetitive(rf_packed values, uint32_t cardinality, rf_range range,
                               uint32_t passes, rf_workspace *work) {
    if (rf_rows(range) < STEP || !starts_with_a_repeat(rf_packed_from(values, range.start)))
        return 0;
    // One more than the index of each value's entry.
    uint32_t *places = rf_reserve_counters(work, cardinality);
    uint32_t found = 0, groups = 0, row = range.start;
    for (; places && row < range.end; row += STEP) {
        rf_entry *entries = rf_reserve_entries(work, found + STEP);
        if (!entries || groups >= STEP + (row - range.start) * passes / RF_COST_GROUP)
            break;
        for (uint32_t left = (1U << rf_min(range.end - row, STEP)) - 1; left != 0; groups++) {
            uint32_t first = row + rf_lowest_bit(left), value = rf_packed_at(values, first);
            uint32_t group = next_group(values, row, value, left);
            left &= ~group;
            if (places[value] == 0) {
                entries[found] = (rf_entry){value, 0, first};
                places[value] = ++found;
            }
            entries[places[value] - 1].count += rf_popcount(group);
        }
    }
    for (uint32_t i = 0; i < found; i++)
        places[rf_entries(work)[i].value] = 0;
    return row < range.end ? 0 : found;
}
