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

RF_LOOP_BODY void fill_record(const rf_checkpoints *plan, const uint32_t *restrict counts,
                              void *restrict record) {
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

// Asks for both ends and the middle of the rows between two.
static void touch_rows(rf_packed values, uint32_t a, uint32_t b) {
    rf_touch(rf_packed_address(values, a));
    rf_touch(rf_packed_address(values, (a + b) / 2));
    rf_touch(rf_packed_address(values, b));
}

uint32_t rf_checkpoints_cost(const rf_checkpoints *checkpoints, rf_range range) {
    if (checkpoints->stored == 0)
        return UINT32_MAX;
    rf_range head =
        rows_between(range.start, nearest(checkpoints, range.start) * checkpoints->stride);
    rf_range tail = rows_between(range.end, nearest(checkpoints, range.end) * checkpoints->stride);
    return RF_COST_CHECKPOINTS + rf_rows(head) + rf_rows(tail) +
           2 * checkpoints->cardinality / RF_COUNTERS_PER_ROW;
}

// The records of the two checkpoints nearest to a range's ends. Checkpoint 0 has none, so another
// stands in for it, and is masked away.
typedef struct {
    const uint8_t *before, *after;
    uint32_t keeps_before, keeps_after;
} record_pair;

// Counts all but what the records' narrow counts will add: the rows that the checkpoints miss, and
// the upper part of the wide counts.
static record_pair count_rest(const rf_checkpoints *checkpoints, rf_packed values, rf_range range,
                              uint32_t *counters) {
    uint32_t first = nearest(checkpoints, range.start), last = nearest(checkpoints, range.end);
    uint32_t from = first * checkpoints->stride, to = last * checkpoints->stride;
    size_t size = checkpoints->record_size, narrow = (size_t)4 * checkpoints->wide_count;
    record_pair pair = {checkpoints->records + (rf_max(first, 1) - 1) * size,
                        checkpoints->records + (rf_max(last, 1) - 1) * size,
                        first > 0 ? UINT32_MAX : 0, last > 0 ? UINT32_MAX : 0};
    rf_range head = rows_between(range.start, from), tail = rows_between(range.end, to);
    touch_rows(values, range.start, from);
    touch_rows(values, range.end, to);
    for (size_t at = 0; at < size && at < (size_t)RF_BATCH / 2 * RF_CACHE_LINE;
         at += RF_CACHE_LINE) {
        rf_touch(pair.after + at);
        rf_touch(pair.before + at);
    }
    rf_count_rows(values, head, range.start < from ? 1 : -1, counters);
    rf_count_rows(values, tail, range.end > to ? 1 : -1, counters);
    for (size_t i = 0; i < checkpoints->wide_count; i++) {
        uint32_t count = (rf_load32(pair.after + 4 * i) & pair.keeps_after) -
                         (rf_load32(pair.before + 4 * i) & pair.keeps_before);
        counters[checkpoints->wide_values[i]] += count & ~(uint32_t)UINT16_MAX;
    }
    pair.before += narrow;
    pair.after += narrow;
    return pair;
}

// Completes the counters of eight values. The last eight may run past the record.
RF_INLINE rf_widened add_narrow(record_pair pair, uint32_t value, const uint32_t *counters) {
    rf_widened counts =
        rf_widen((rf_u16x8)(rf_load128(pair.after + (size_t)2 * value) & pair.keeps_after) -
                 (rf_u16x8)(rf_load128(pair.before + (size_t)2 * value) & pair.keeps_before));
    return (rf_widened){counts.low + rf_load128(counters + value),
                        counts.high + rf_load128(counters + value + 4)};
}

void rf_checkpoints_count(const rf_checkpoints *checkpoints, rf_packed values, rf_range range,
                          uint32_t *counters) {
    record_pair pair = count_rest(checkpoints, values, range, counters);
    uint32_t cardinality = checkpoints->cardinality;
    for (uint32_t value = 0; value < cardinality; value += 8) {
        rf_widened counts = add_narrow(pair, value, counters);
        rf_store128(counters + value, counts.low);
        rf_store128(counters + value + 4, counts.high);
    }
    rf_store128(counters + cardinality, (rf_u32x4){0});
    rf_store128(counters + cardinality + 4, (rf_u32x4){0});
}

// One pass does what counting and then rf_sweep would do in two.
__attribute__((no_builtin("memset"))) void rf_checkpoints_collect(const rf_checkpoints *checkpoints,
                                                                  rf_packed values, rf_range range,
                                                                  uint32_t *counters,
                                                                  rf_ranking *ranking) {
    record_pair pair = count_rest(checkpoints, values, range, counters);
    for (uint32_t first = 0, cardinality = checkpoints->cardinality; first < cardinality;
         first += 32) {
        uint32_t counts[32];
#pragma GCC unroll 4
        for (uint32_t i = 0; i < 32; i += 8) {
            rf_widened eight = add_narrow(pair, first + i, counters);
            rf_store128(counters + first + i, (rf_u32x4){0});
            rf_store128(counters + first + i + 4, (rf_u32x4){0});
            rf_store128(counts + i, eight.low);
            rf_store128(counts + i + 4, eight.high);
        }
        uint32_t reaching = rf_sixteen_reaching(counts, ranking->least) |
                            rf_sixteen_reaching(counts + 16, ranking->least) << 16;
        reaching &= (uint32_t)rf_low_bits(rf_min(cardinality - first, 32));
        for (; reaching != 0; reaching &= reaching - 1)
            rf_offer(ranking, first + rf_lowest_bit(reaching), counts[rf_lowest_bit(reaching)]);
    }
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

// The rows with a value from one row up to another, or their negation if those are reversed.
static uint32_t count_between(rf_packed values, uint32_t from, uint32_t to, uint32_t value) {
    uint32_t count = rf_packed_count(values, rows_between(from, to), value);
    return to < from ? 0 - count : count;
}

// All the stored counts are read before any row, so that the cache misses overlap.
void rf_checkpoints_ranks(const rf_checkpoints *checkpoints, rf_packed values, rf_range range,
                          const uint32_t *wanted, uint32_t length, rf_range *ranks) {
    uint32_t first = nearest(checkpoints, range.start), last = nearest(checkpoints, range.end);
    uint32_t from = first * checkpoints->stride, to = last * checkpoints->stride;
    touch_rows(values, range.start, from);
    touch_rows(values, range.end, to);
    for (uint32_t i = 0; i < length; i++) {
        field at = field_of(checkpoints, wanted[i]);
        ranks[i] = (rf_range){count_at(checkpoints, at, first), count_at(checkpoints, at, last)};
    }
    for (uint32_t i = 0; i < length; i++) {
        ranks[i].start += count_between(values, from, range.start, wanted[i]);
        ranks[i].end =
            first == last
                ? ranks[i].start + count_between(values, range.start, range.end, wanted[i])
                : ranks[i].end + count_between(values, to, range.end, wanted[i]);
    }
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
