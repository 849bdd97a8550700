#include "sequences/matrix.h"

#include "tuning.h"

void rf_matrix_write(rf_writer *out, uint32_t *numbers, uint32_t length, uint32_t bound) {
    uint32_t levels = rf_log2(rf_max(bound, 1) - 1) / 2 + 1;
    rf_write_word(out, levels);
    uint32_t *shifts = rf_write_array(out, (uint64_t)levels * 4 * sizeof *shifts);
    rf_digits digits = rf_digits_new(out, (uint64_t)levels * length);
    uint32_t *scratch = rf_raw_scratch(out, length, sizeof *scratch), *sorted = scratch;
    for (uint32_t level = 0; level < levels && rf_writing(out); level++) {
        uint32_t shift = 2 * (levels - 1 - level), *unsorted = numbers;
        rf_split split =
            rf_digits_split(&digits, numbers, length, shift, shift > 0 ? sorted : NULL);
        for (uint32_t digit = 0; digit < 4; digit++)
            shifts[4 * level + digit] = digits.length + split.bounds[digit] - split.before[digit];
        numbers = sorted;
        sorted = unsorted;
    }
    rf_free(scratch);
    rf_quads_write(out, &digits);
}

rf_matrix rf_matrix_read(rf_reader *in) {
    rf_matrix matrix = {.levels = rf_read_word(in, 15)};
    matrix.shifts = rf_read_array(in, (uint64_t)matrix.levels * 4 * sizeof *matrix.shifts);
    matrix.digits = rf_quads_read(in);
    return matrix;
}

// Where the four digits of a range continue on the next level.
typedef struct {
    uint32_t starts[4], ends[4];
} branches;

static branches branch(const rf_matrix *matrix, uint32_t level, rf_range range) {
    rf_u32x4 shifts = rf_load128(matrix->shifts + (size_t)4 * level);
    branches next;
    rf_store128(next.starts, rf_quads_ranks(&matrix->digits, range.start) + shifts);
    rf_store128(next.ends, rf_quads_ranks(&matrix->digits, range.end) + shifts);
    return next;
}

// Follows the number at place `k` of a range to the next level, and returns its digit.
RF_INLINE uint32_t follow_kth(const rf_matrix *matrix, uint32_t level, rf_range *range,
                              uint32_t *k) {
    branches next = branch(matrix, level, *range);
    uint32_t digit = 0;
    for (; digit < 3 && *k >= next.ends[digit] - next.starts[digit]; digit++)
        *k -= next.ends[digit] - next.starts[digit];
    *range = (rf_range){next.starts[digit], next.ends[digit]};
    return digit;
}

uint32_t rf_matrix_kth(const rf_matrix *matrix, rf_range range, uint32_t k) {
    uint32_t number = 0;
    for (uint32_t level = 0; level < matrix->levels; level++)
        number = 4 * number + follow_kth(matrix, level, &range, &k);
    return number;
}

// Batches go a level at a time, so that the cache misses of different ranges overlap.
static void touch_ranges(const rf_matrix *matrix, const rf_range *ranges, uint32_t length) {
    for (uint32_t i = 0; i < length; i++) {
        rf_touch(rf_quads_line(&matrix->digits, ranges[i].start));
        rf_touch(rf_quads_line(&matrix->digits, ranges[i].end));
    }
}

void rf_matrix_kths(const rf_matrix *matrix, rf_range *ranges, uint32_t *ks, uint32_t length,
                    uint32_t *numbers) {
    memset(numbers, 0, length * sizeof *numbers);
    for (uint32_t level = 0; level < matrix->levels; level++) {
        touch_ranges(matrix, ranges, length);
        for (uint32_t i = 0; i < length; i++)
            numbers[i] = 4 * numbers[i] + follow_kth(matrix, level, &ranges[i], &ks[i]);
    }
}

void rf_matrix_count_under(const rf_matrix *matrix, const rf_range *ranges, const uint32_t *bounds,
                           uint32_t length, uint32_t *counts) {
    rf_range at[RF_BATCH];
    for (uint32_t i = 0; i < length; i++) {
        bool is_over_all = bounds[i] >> 2 * matrix->levels != 0;
        counts[i] = is_over_all ? rf_rows(ranges[i]) : 0;
        at[i] = is_over_all ? (rf_range){0, 0} : ranges[i];
    }
    for (uint32_t level = 0; level < matrix->levels; level++) {
        touch_ranges(matrix, at, length);
        for (uint32_t i = 0; i < length; i++) {
            if (rf_rows(at[i]) == 0)
                continue;
            branches next = branch(matrix, level, at[i]);
            uint32_t digit = bounds[i] >> 2 * (matrix->levels - 1 - level) & 3;
            rf_u32x4 sizes = rf_load128(next.ends) - rf_load128(next.starts);
            counts[i] += (uint32_t)rf_lane_sum((rf_i32x4)sizes & ((rf_u32x4){0, 1, 2, 3} < digit));
            at[i] = (rf_range){next.starts[digit], next.ends[digit]};
        }
    }
}
