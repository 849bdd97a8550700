#include "counting/checkpoints.h"

#include "base/simd.h"
#include "counting/scan.h"
#include "tuning.h"

static uint32_t record_size(uint32_t wide_count, uint32_t cardinality) {
    return 4 * (wide_count + rf_div_up(cardinality, 2));
}

rf_checkpoints rf_checkpoints_plan(uint32_t length, uint32_t cardinality,
                                   const uint32_t *wide_values, uint32_t wide_count, uint64_t room,
                                   uint32_t min_stride) {
    uint32_t size = record_size(wide_count, cardinality);
    uint32_t fitting = (uint32_t)(room / rf_max(size, 1));
    uint32_t stride = rf_max(length / (fitting + 1) + 1, min_stride);
    return (rf_checkpoints){wide_values,     NULL,       wide_count, size, stride,
                            length / stride, cardinality};
}

RF_LOOP_BODY void fill_record(const rf_checkpoints *plan, const uint32_t *counts, void *record) {
    uint32_t *wide = record;
    uint16_t *narrow = (uint16_t *)(wide + plan->wide_count);
    for (uint32_t i = 0; i < plan->wide_count; i++)
        wide[i] = counts[plan->wide_values[i]];
    for (uint32_t value = 0, cardinality = plan->cardinality; value < cardinality; value++)
        narrow[value] = (uint16_t)counts[value];
}

void rf_checkpoints_fill(const rf_checkpoints *plan, rf_packed values, uint32_t *counts,
                         uint8_t *records) {
    for (uint32_t i = 0; i < plan->stored; i++) {
        rf_count_rows(values, (rf_range){i * plan->stride, (i + 1) * plan->stride}, 1, counts);
        fill_record(plan, counts, records + (size_t)i * plan->record_size);
    }
}

void rf_checkpoints_write(rf_writer *out, const rf_column *column, rf_packed values,
                          uint64_t room) {
    uint32_t *wide_values = rf_scratch(out, column->length / UINT16_MAX, sizeof *wide_values);
    uint32_t wide_count = 0;
    for (uint32_t value = 0; wide_values && value < column->cardinality; value++)
        if (rf_column_total(column, value) > UINT16_MAX)
            wide_values[wide_count++] = value;
    rf_checkpoints plan = rf_checkpoints_plan(column->length, column->cardinality, wide_values,
                                              wide_count, room, RF_CHECKPOINT_MIN_STRIDE);
    rf_write_word(out, plan.stride);
    rf_write_word(out, wide_count);
    rf_write_copy(out, wide_values, wide_count * sizeof *wide_values);
    uint8_t *records = rf_write_array(out, rf_checkpoints_size(&plan));
    uint32_t *counts = rf_scratch(out, column->cardinality, sizeof *counts);
    if (counts)
        rf_checkpoints_fill(&plan, values, counts, records);
    rf_free(wide_values);
    rf_free(counts);
}

rf_checkpoints rf_checkpoints_read(rf_reader *in, uint32_t length, uint32_t cardinality) {
    rf_checkpoints read = {.stride = rf_read_word(in, RF_MAX_ROWS + 1), .cardinality = cardinality};
    read.stored = rf_require(in, read.stride > 0) ? length / read.stride : 0;
    read.wide_count = rf_read_word(in, cardinality);
    read.wide_values = rf_read_array(in, read.wide_count * sizeof(uint32_t));
    for (uint32_t i = 0; read.wide_values && i < read.wide_count; i++)
        rf_require(in, read.wide_values[i] < cardinality);
    read.record_size = record_size(read.wide_count, cardinality);
    read.records = rf_read_array(in, rf_checkpoints_size(&read));
    return read;
}

// Checkpoint 0 is all zeros and is not stored.
static uint32_t nearest(const rf_checkpoints *checkpoints, uint32_t row) {
    return rf_min((row + checkpoints->stride / 2) / checkpoints->stride, checkpoints->stored);
}

static rf_range rows_between(uint32_t a, uint32_t b) {
    return (rf_range){rf_min(a, b), rf_max(a, b)};
}

uint32_t rf_checkpoints_cost(const rf_checkpoints *checkpoints, rf_range range) {
    if (checkpoints->stored == 0)
        return UINT32_MAX;
    rf_range head =
        rows_between(range.start, nearest(checkpoints, range.start) * checkpoints->stride);
    rf_range tail = rows_between(range.end, nearest(checkpoints, range.end) * checkpoints->stride);
    return (head.end - head.start) + (tail.end - tail.start) +
           2 * checkpoints->cardinality / RF_COUNTERS_PER_ROW;
}

// Sets the counters to the counts between two checkpoints, of which the second is stored.
static void subtract(const rf_checkpoints *checkpoints, uint32_t first, uint32_t last,
                     uint32_t *counters) {
    const uint8_t *after = checkpoints->records + (size_t)(last - 1) * checkpoints->record_size;
    const uint8_t *before = after - (size_t)(last - rf_max(first, 1)) * checkpoints->record_size;
    for (size_t at = 0; at < rf_min(checkpoints->record_size, RF_BATCH / 2 * RF_CACHE_LINE);
         at += RF_CACHE_LINE) {
        rf_touch(after + at);
        rf_touch(before + at);
    }
    uint32_t kept = first > 0 ? UINT32_MAX : 0, cardinality = checkpoints->cardinality;
    size_t narrow = (size_t)4 * checkpoints->wide_count;
    // The last vector may run past the record, into counters that are then cleared.
    for (uint32_t value = 0; value < cardinality; value += 8, narrow += 16) {
        rf_u16x8 counts =
            (rf_u16x8)rf_load128(after + narrow) - (rf_u16x8)(rf_load128(before + narrow) & kept);
        rf_store_widened(counters + value, counts);
    }
    rf_store_widened(counters + cardinality, (rf_u16x8){0});
    for (size_t i = 0; i < checkpoints->wide_count; i++)
        counters[checkpoints->wide_values[i]] =
            rf_load32(after + 4 * i) - (rf_load32(before + 4 * i) & kept);
}

void rf_checkpoints_count(const rf_checkpoints *checkpoints, rf_packed values, rf_range range,
                          uint32_t *counters) {
    uint32_t first = nearest(checkpoints, range.start), last = nearest(checkpoints, range.end);
    uint32_t from = first * checkpoints->stride, to = last * checkpoints->stride;
    rf_range head = rows_between(range.start, from), tail = rows_between(range.end, to);
    rf_touch(rf_packed_address(values, head.start));
    rf_touch(rf_packed_address(values, tail.start));
    if (first < last)
        subtract(checkpoints, first, last, counters);
    rf_count_rows(values, head, range.start < from ? 1 : -1, counters);
    rf_count_rows(values, tail, range.end > to ? 1 : -1, counters);
}

// Where each record keeps the exact count of one value.
typedef struct {
    uint32_t offset, mask;
} field;

static field field_of(const rf_checkpoints *checkpoints, uint32_t value) {
    uint32_t first = 0, span = checkpoints->wide_count;
    for (; span > 1; span -= span / 2)
        first += span / 2 & (0 - (uint32_t)(checkpoints->wide_values[first + span / 2] <= value));
    return span > 0 && checkpoints->wide_values[first] == value
               ? (field){4 * first, UINT32_MAX}
               : (field){4 * checkpoints->wide_count + 2 * value, UINT16_MAX};
}

static uint32_t count_at(const rf_checkpoints *checkpoints, field at, uint32_t checkpoint) {
    if (checkpoint == 0)
        return 0;
    size_t record = (size_t)(checkpoint - 1) * checkpoints->record_size;
    return rf_load32(checkpoints->records + record + at.offset) & at.mask;
}

uint32_t rf_checkpoints_rank(const rf_checkpoints *checkpoints, rf_packed values, uint32_t value,
                             uint32_t row) {
    uint32_t checkpoint = nearest(checkpoints, row), from = checkpoint * checkpoints->stride;
    uint32_t stored = count_at(checkpoints, field_of(checkpoints, value), checkpoint);
    uint32_t between = rf_packed_count(values, rows_between(row, from), value);
    return row < from ? stored - between : stored + between;
}

uint32_t rf_checkpoints_select(const rf_checkpoints *checkpoints, rf_packed values, uint32_t length,
                               uint32_t value, uint32_t k) {
    field at = field_of(checkpoints, value);
    uint32_t last = 0; // of the checkpoints that count at most k
    for (uint32_t span = checkpoints->stored + 1; span > 1; span -= span / 2)
        last += span / 2 & (0 - (uint32_t)(count_at(checkpoints, at, last + span / 2) <= k));
    rf_range rows = {last * checkpoints->stride, length};
    return rf_packed_find(values, rows, value, k - count_at(checkpoints, at, last));
}
