#include "counting/checkpoints.h"

#include "counting/scan.h"
#include "tuning.h"

void rf_checkpoints_write(rf_writer *out, const rf_column *column, uint64_t room) {
    uint32_t cardinality = column->cardinality;
    uint64_t size = (uint64_t)cardinality * sizeof(uint32_t);
    uint32_t fitting = size == 0 ? 0 : (uint32_t)(room / size);
    uint32_t stride = rf_max(column->length / (fitting + 1) + 1, RF_CHECKPOINT_MIN_STRIDE);
    uint32_t stored = column->length / stride;
    rf_write_word(out, stride);
    uint32_t *counts = rf_write_array(out, stored * size);
    const uint32_t *values = column->values;
    for (uint32_t i = 0; counts && i < stored; i++, counts += cardinality) {
        if (i > 0)
            memcpy(counts, counts - cardinality, (size_t)size);
        for (uint32_t row = i * stride; row < (i + 1) * stride; row++)
            counts[values[row]]++;
    }
}

rf_checkpoints rf_checkpoints_read(rf_reader *in, uint32_t length, uint32_t cardinality) {
    uint32_t stride = rf_read_word(in, RF_MAX_ROWS + 1);
    uint32_t stored = rf_require(in, stride > 0) ? length / stride : 0;
    const uint32_t *counts = rf_read_array(in, (uint64_t)stored * cardinality * sizeof *counts);
    return (rf_checkpoints){counts, stride, stored, cardinality};
}

// Checkpoint 0 is all zeros and is not stored.
static uint32_t nearest(const rf_checkpoints *checkpoints, uint32_t row) {
    return rf_min((row + checkpoints->stride / 2) / checkpoints->stride, checkpoints->stored);
}

static rf_range rows_between(uint32_t a, uint32_t b) {
    return (rf_range){rf_min(a, b), rf_max(a, b)};
}

uint32_t rf_checkpoints_cost(const rf_checkpoints *checkpoints, rf_range range) {
    rf_range head =
        rows_between(range.start, nearest(checkpoints, range.start) * checkpoints->stride);
    rf_range tail = rows_between(range.end, nearest(checkpoints, range.end) * checkpoints->stride);
    return (head.end - head.start) + (tail.end - tail.start) +
           3 * checkpoints->cardinality / RF_COUNTERS_PER_ROW;
}

void rf_checkpoints_count(const rf_checkpoints *checkpoints, rf_packed values, rf_range range,
                          uint32_t *counters) {
    uint32_t first = nearest(checkpoints, range.start), last = nearest(checkpoints, range.end);
    uint32_t from = first * checkpoints->stride, to = last * checkpoints->stride;
    rf_range head = rows_between(range.start, from), tail = rows_between(range.end, to);
    rf_touch(rf_packed_address(values, head.start));
    rf_touch(rf_packed_address(values, tail.start));
    size_t cardinality = checkpoints->cardinality;
    if (first > 0) {
        const uint32_t *before = checkpoints->counts + (first - 1) * cardinality;
        const uint32_t *after = checkpoints->counts + (last - 1) * cardinality;
        for (size_t value = 0; value < cardinality; value++)
            counters[value] = after[value] - before[value];
    } else if (last > 0) {
        memcpy(counters, checkpoints->counts + (last - 1) * cardinality,
               cardinality * sizeof *counters);
    }
    rf_count_rows(values, head, range.start < from ? 1 : -1, counters);
    rf_count_rows(values, tail, range.end > to ? 1 : -1, counters);
}
