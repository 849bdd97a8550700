// Builds the window lists value by value, from each value's rows. A value costs time only at the
// scales where it could make a list, and there only for the blocks that hold it, so all scales
// together take about one pass over the column.
#include "candidates/windows.h"

#include "tuning.h"

enum {
    GRADES = 256,
};

typedef struct {
    uint32_t window, value, grade;
} listed;

// The entries of one scale. Raising the cutoff only forgets entries; they leave the array when it
// is full.
typedef struct {
    listed *entries;
    uint32_t stored, kept, budget;
    uint32_t cutoff_grade;
    uint32_t per_grade[GRADES];
} scale;

static uint32_t capacity(const scale *at) {
    return 2 * at->budget + 1;
}

static void drop_forgotten(scale *at) {
    uint32_t stored = 0;
    for (uint32_t i = 0; i < at->stored; i++) {
        at->entries[stored] = at->entries[i];
        stored += at->entries[i].grade >= at->cutoff_grade;
    }
    at->stored = stored;
}

static void add_entry(scale *at, listed entry) {
    if (entry.grade < at->cutoff_grade)
        return;
    if (at->stored == capacity(at))
        drop_forgotten(at);
    at->entries[at->stored++] = entry;
    at->per_grade[entry.grade]++;
    for (at->kept++; at->kept > at->budget;)
        at->kept -= at->per_grade[at->cutoff_grade++];
}

// Keeps the first of each run of equal blocks after a shift. Null `ranks` count from 0.
RF_INLINE void merge_runs(rf_runs *into, const uint32_t *blocks, const uint32_t *ranks,
                          uint32_t length, uint32_t shift) {
    uint32_t *merged_blocks = into->blocks, *merged_ranks = into->ranks;
    uint32_t kept = 0, previous = UINT32_MAX;
    for (uint32_t i = 0; i < length; i++) {
        uint32_t block = blocks[i] >> shift;
        merged_ranks[kept] = ranks ? ranks[i] : i;
        merged_blocks[kept] = block;
        kept += block != previous;
        previous = block;
    }
    into->length = kept;
}

static void list_value(scale *at, const rf_runs *held, uint32_t value) {
    uint32_t *blocks = held->blocks, *ranks = held->ranks;
    uint32_t cutoff = rf_grade_floor(at->cutoff_grade);
    if (held->total < cutoff)
        return;
    // Sentinels, so that a window can always look a full width ahead.
    for (uint32_t i = held->length; i < held->length + RF_WINDOW_BLOCKS; i++) {
        blocks[i] = UINT32_MAX;
        ranks[i] = held->total;
    }
    for (uint32_t i = 0; i < held->length; i++) {
        if (ranks[i + RF_WINDOW_BLOCKS] - ranks[i] < cutoff)
            continue;
        // The windows in which this is the value's first block.
        uint32_t window = blocks[i] - rf_min(blocks[i], RF_WINDOW_BLOCKS - 1);
        if (i > 0)
            window = rf_max(window, blocks[i - 1] + 1);
        for (; window <= blocks[i]; window++) {
            uint32_t end = i + 1;
#pragma GCC unroll 8
            for (uint32_t ahead = 1; ahead < RF_WINDOW_BLOCKS; ahead++)
                end += blocks[i + ahead] < window + RF_WINDOW_BLOCKS;
            add_entry(at, (listed){window, value, rf_grade(ranks[end] - ranks[i])});
        }
    }
}

RF_LOOP_BODY void list_at_scale(scale *at, rf_runs *held, uint32_t value) {
    list_value(at, held, value);
    merge_runs(held, held->blocks, held->ranks, held->length, 1);
}

static void list_values(const rf_window_source *source, scale *scales, rf_range shifts,
                        rf_runs *held) {
    for (uint32_t value = 0; value < source->cardinality; value++)
        for (uint32_t shift = source->find_runs(source, value, held); shift < shifts.end; shift++)
            list_at_scale(&scales[shift - shifts.start], held, value);
}

// Two counting sorts: by falling grade, then by window.
RF_LOOP_BODY void write_scale(rf_writer *out, scale *at, uint32_t windows, uint32_t entry_bytes) {
    rf_write_word(out, rf_grade_floor(at->cutoff_grade));
    uint32_t *offsets = rf_write_array(out, (windows + UINT64_C(1)) * sizeof *offsets);
    uint8_t *bytes = rf_write_array(out, (uint64_t)at->kept * entry_bytes);
    if (!rf_writing(out))
        return;
    drop_forgotten(at);
    listed *by_grade = at->entries + at->budget;
    for (uint32_t grade = GRADES, before = 0; grade-- > at->cutoff_grade;) {
        uint32_t here = at->per_grade[grade];
        at->per_grade[grade] = before;
        before += here;
    }
    for (uint32_t i = 0; i < at->kept; i++) {
        by_grade[at->per_grade[at->entries[i].grade]++] = at->entries[i];
        offsets[at->entries[i].window]++;
    }
    for (uint32_t window = 0; window < windows; window++)
        offsets[window + 1] += offsets[window];
    for (uint32_t i = at->kept; i-- > 0;) {
        uint8_t *entry = bytes + (size_t)--offsets[by_grade[i].window] * entry_bytes;
        uint64_t fields = (uint64_t)by_grade[i].value << 8 | by_grade[i].grade;
        for (uint32_t byte = 0; byte < entry_bytes; byte++)
            entry[byte] = (uint8_t)(fields >> 8 * byte);
    }
}

void rf_windows_write(rf_writer *out, const rf_window_source *source) {
    uint32_t length = source->length, first_shift = source->first_shift;
    rf_range shifts = {first_shift,
                       rf_last_window_shift(length, RF_WINDOW_BLOCKS, first_shift) + 1};
    uint32_t scale_count = shifts.end - shifts.start;
    uint32_t most_runs = rf_window_count(length, first_shift) + RF_WINDOW_BLOCKS;
    scale blank = {.budget = length / source->rows_per_entry,
                   .cutoff_grade = rf_grade(source->least)};

    scale *scales = rf_scratch(out, scale_count, sizeof *scales);
    listed *entries =
        rf_raw_scratch(out, (uint64_t)scale_count * capacity(&blank), sizeof *entries);
    uint32_t *run_words = rf_scratch(out, most_runs, 2 * sizeof *run_words);
    if (rf_writing(out)) {
        for (uint32_t i = 0; i < scale_count; i++) {
            scales[i] = blank;
            scales[i].entries = entries + (size_t)i * capacity(&blank);
        }
        list_values(source, scales, shifts, &(rf_runs){run_words, run_words + most_runs, 0, 0});
        rf_write_word(out, RF_WINDOW_BLOCKS);
        rf_write_word(out, first_shift);
        for (uint32_t i = 0; i < scale_count; i++)
            write_scale(out, &scales[i], rf_window_count(length, first_shift + i),
                        1 + rf_bytes_for(source->cardinality));
    }
    rf_free(scales);
    rf_free(entries);
    rf_free(run_words);
}

// ---- Lists by count, where every row weighs 1

// The first scale whose windows could hold RF_WINDOW_MIN_COUNT of these rows.
RF_LOOP_BODY uint32_t first_useful_shift(const uint32_t *rows, uint32_t total) {
    uint32_t tightest = UINT32_MAX;
    for (uint32_t i = RF_WINDOW_MIN_COUNT - 1; i < total; i++)
        tightest = rf_min(tightest, rows[i] - rows[i - (RF_WINDOW_MIN_COUNT - 1)]);
    return rf_log2(tightest / RF_WINDOW_BLOCKS) + 1;
}

static uint32_t find_row_runs(const rf_window_source *source, uint32_t value, rf_runs *runs) {
    const rf_column *column = source->context;
    runs->total = rf_column_total(column, value);
    if (runs->total < RF_WINDOW_MIN_COUNT)
        return RF_MAX_SCALES;
    const uint32_t *rows = column->rows + column->starts[value];
    uint32_t shift = rf_max(first_useful_shift(rows, runs->total), source->first_shift);
    merge_runs(runs, rows, NULL, runs->total, shift);
    return shift;
}

void rf_windows_write_counts(rf_writer *out, const rf_column *column, uint32_t first_shift,
                             uint32_t rows_per_entry) {
    rf_windows_write(out, &(rf_window_source){column->length, column->cardinality, first_shift,
                                              rows_per_entry, RF_WINDOW_MIN_COUNT, find_row_runs,
                                              column});
}
