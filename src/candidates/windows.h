// Candidates for the frequent values of a range: the sampled levels of Theorems 10 to 12, kept as
// lists in place of flags.
//
// At each scale the column is cut into blocks of a power of two, and a window is a few blocks in a
// row. Every range lies in a window under three times its length. The window lists the values that
// it holds at least `cutoff` times, most frequent first, so a query reads only those that could
// reach its threshold: O(1/tau) of them.
//
// Each scale takes the lowest cutoff that fits its share of the space. A list entry is a grade and
// a value. A grade is a count rounded down to four significant bits.
#ifndef RF_WINDOWS_H
#define RF_WINDOWS_H

#include "base/bits.h"
#include "base/column.h"

enum {
    RF_MAX_SCALES = 29,
    RF_WIDEST_ENTRY = 5,
};

typedef struct {
    struct {
        const uint32_t *offsets;
        const uint8_t *entries;
        uint32_t cutoff;
    } scales[RF_MAX_SCALES]; // by block shift
    uint32_t blocks, first_shift, last_shift, entry_bytes, length;
} rf_windows;

typedef struct {
    const uint8_t *entries;
    uint32_t length, entry_bytes;
    uint32_t cutoff; // every value that occurs this often in the window is listed
    uint32_t rows;
} rf_window;

// One value's rows: the blocks that hold any, and their weight before each of those and in all.
typedef struct {
    uint32_t *blocks, *ranks;
    uint32_t length, total;
} rf_runs;

// What lists are made from. Rows may have any weights that total under 2^31, and "count" then
// stands for their sum.
typedef struct rf_window_source {
    uint32_t length, cardinality;
    uint32_t first_shift;    // the smallest blocks have 2^first_shift rows
    uint32_t rows_per_entry; // at each scale
    uint32_t least;          // the lowest cutoff worth having
    // Fills in a value's runs at the first scale where it matters, and returns that scale's shift.
    uint32_t (*find_runs)(const struct rf_window_source *source, uint32_t value, rf_runs *runs);
    const void *context;
} rf_window_source;

void rf_windows_write(rf_writer *out, const rf_window_source *source);
void rf_windows_write_counts(rf_writer *out, const rf_column *column, uint32_t first_shift,
                             uint32_t rows_per_entry);
void rf_windows_read(rf_reader *in, uint32_t length, uint32_t cardinality, rf_windows *windows);

// The smallest window that holds a range of at least one row.
rf_window rf_windows_find(const rf_windows *windows, rf_range range);

// A list of entries that come by falling count, in RF_WIDEST_ENTRY bytes each. It has no cutoff.
rf_window rf_window_of_entries(const rf_entry *entries, uint32_t length, uint8_t *bytes);

static inline uint32_t rf_grade(uint32_t count) {
    uint32_t dropped = rf_log2(count | 8) - 3;
    return 8 * dropped + (count >> dropped);
}

// The lowest count of a grade.
static inline uint32_t rf_grade_floor(uint32_t grade) {
    return grade < 8 ? grade : (8 + grade % 8) << (grade / 8 - 1);
}

static inline uint32_t rf_window_grade(const rf_window *window, uint32_t index) {
    return window->entries[(size_t)index * window->entry_bytes];
}

// Whether there is such an entry, and it may occur `least` times. Once one fails, all later ones
// do.
static inline bool rf_window_may_reach(const rf_window *window, uint32_t index, uint32_t least) {
    return index < window->length && rf_window_grade(window, index) >= rf_grade(least);
}

static inline uint32_t rf_window_value(const rf_window *window, uint32_t index) {
    uint32_t word = rf_load32(window->entries + (size_t)index * window->entry_bytes + 1);
    return word & (uint32_t)rf_low_bits(8 * (window->entry_bytes - 1));
}

// The number of windows at a scale: one starts at each block.
static inline uint32_t rf_window_count(uint32_t length, uint32_t shift) {
    return rf_div_up(length, 1U << shift);
}

// The first scale at which one window holds the whole column.
static inline uint32_t rf_last_window_shift(uint32_t length, uint32_t blocks, uint32_t shift) {
    while (rf_window_count(length, shift) > blocks)
        shift++;
    return shift;
}

#endif
