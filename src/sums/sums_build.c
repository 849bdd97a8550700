#include "sums/sums.h"

#include "counting/scan.h"
#include "sums/measure.h"
#include "sums/sum_counters.h"

// The rows in the order of their slots, as far as the windows need them.
typedef struct {
    const rf_sums *sums;
    uint32_t *starts;
    uint16_t *blocks; // by slot: the row, shifted down
    uint32_t shift;
} grouping;

RF_INLINE void move_amounts(rf_packed ids, rf_range stretch, rf_totals from, rf_totals to,
                            const grouping *groups) {
    uint32_t *cursors = groups->starts + 1, shift = groups->shift;
    uint16_t *blocks = groups->blocks;
    for (uint32_t row = stretch.start; row < stretch.end; row++) {
        uint32_t slot = cursors[rf_packed_at(ids, row - stretch.start)]++;
        blocks[slot] = (uint16_t)(row >> shift);
        for (uint32_t plane = 0; plane < to.planes; plane++)
            rf_set_digit(rf_plane(&to, plane), to.width, slot,
                         rf_digit_at(rf_plane(&from, plane), to.width, row));
    }
}

RF_LOOP_BODY void place_rows(rf_packed ids, rf_range stretch, const grouping *groups) {
    const rf_sums *sums = groups->sums;
    if (sums->by_row.planes == 1)
        move_amounts(ids, stretch, sums->by_row, rf_one_plane(sums->by_slot), groups);
    else
        move_amounts(ids, stretch, sums->by_row, sums->by_slot, groups);
}

// A counting sort. The first pass counts, and the second places.
static void group_rows(const rf_index *index, const grouping *groups, rf_workspace *work) {
    uint32_t length = index->summary.length;
    for (uint32_t pass = 0; pass < 2; pass++) {
        for (uint32_t row = 0; row < length; row += RF_READ_ROWS) {
            rf_range stretch = rf_read_stretch(row, length);
            rf_packed ids = rf_read_ids(index, stretch, work);
            if (!ids.bytes)
                return;
            if (pass == 0)
                rf_count_rows(ids, (rf_range){0, rf_rows(stretch)}, 1, groups->starts + 2);
            else
                place_rows(ids, stretch, groups);
        }
        for (uint32_t value = 0; pass == 0 && value < index->summary.cardinality; value++)
            groups->starts[value + 2] += groups->starts[value + 1];
    }
    rf_totals_finish(&groups->sums->by_slot);
}

// Planes far below the magnitude's highest may come to weigh nothing, which rounding up covers.
static void choose_weights(rf_sums *sums) {
    int64_t magnitude[RF_MAX_SCORE_WORDS];
    rf_measure_magnitude(sums->measure, (rf_range){0, sums->by_row.length}, magnitude);
    uint32_t top = sums->by_row.planes - 1;
    while (top > 0 && magnitude[top] == 0)
        top--;
    sums->digit_weights[top] = 0x1p30 / ((double)magnitude[top] + 1);
    for (uint32_t plane = top; plane > 0; plane--)
        sums->digit_weights[plane - 1] = sums->digit_weights[plane] * 0x1p-31;
}

RF_INLINE double weigh_slot(const rf_sums *sums, const rf_totals *amounts, uint32_t slot) {
    double weight = 0;
    uint32_t plane = 0;
    do {
        int32_t digit = rf_digit_at(rf_plane(amounts, plane), amounts->width, slot);
        weight += (digit > 0 ? digit : 0) * sums->digit_weights[plane];
    } while (++plane < amounts->planes);
    return weight;
}

static uint32_t find_weighted_runs(const rf_window_source *source, uint32_t value, rf_runs *runs) {
    const grouping groups = *(const grouping *)source->context;
    const rf_totals amounts = groups.sums->by_slot;
    uint32_t *blocks = runs->blocks, *ranks = runs->ranks;
    uint32_t length = 0, total = 0, previous = UINT32_MAX;
    for (uint32_t slot = groups.starts[value], end = groups.starts[value + 1]; slot < end; slot++) {
        blocks[length] = groups.blocks[slot];
        ranks[length] = total;
        length += groups.blocks[slot] != previous;
        previous = groups.blocks[slot];
        double weight = weigh_slot(groups.sums, &amounts, slot) * (1 + RF_WEIGHT_MARGIN);
        total += (uint32_t)(int32_t)weight + 1;
    }
    runs->length = length;
    runs->total = total;
    return total < source->least ? RF_MAX_SCALES : groups.shift;
}

static rf_status list_windows(rf_sums *sums, const grouping *groups, rf_summary summary) {
    uint32_t mean_weight = (1U << 30) / (summary.length + RF_WINDOW_MIN_COUNT) + 1;
    rf_writer out = {.status = RF_OK};
    rf_write_section(&out, "WNDW");
    rf_windows_write(&out,
                     &(rf_window_source){summary.length, summary.cardinality, groups->shift,
                                         RF_SUM_ROWS_PER_ENTRY, RF_WINDOW_MIN_COUNT * mean_weight,
                                         find_weighted_runs, groups});
    rf_status status = rf_finish(&out, &sums->window_bytes);
    rf_reader in = {.block = sums->window_bytes, .failed = status != RF_OK};
    rf_read_section(&in, "WNDW");
    rf_windows_read(&in, summary.length, summary.cardinality, &sums->windows);
    return status;
}

static rf_status add_slots(rf_sums *sums, rf_workspace *work) {
    const rf_index *index = sums->index;
    rf_summary summary = index->summary;
    sums->by_slot = sums->by_row;
    sums->by_slot.bytes = rf_alloc_lines(rf_totals_size(&sums->by_slot));
    sums->slots.shifts = rf_alloc_zeroed((summary.cardinality + UINT64_C(2)) * sizeof(uint32_t));
    grouping groups = {sums, sums->slots.shifts, rf_alloc(summary.length * sizeof(uint16_t)),
                       rf_max(rf_log2(summary.length >> 15), RF_SUM_WINDOW_SHIFT)};
    work->exhausted = !sums->by_slot.bytes || !groups.starts || !groups.blocks;
    if (!work->exhausted)
        group_rows(index, &groups, work);
    rf_status status = rf_end_query(work);
    if (status == RF_OK) {
        status = list_windows(sums, &groups, summary);
        sums->slots = rf_slots_from_starts(index, groups.starts);
    }
    rf_free(groups.blocks);
    sums->size += (size_t)rf_totals_size(&sums->by_slot) + sums->window_bytes.size +
                  summary.cardinality * sizeof *groups.starts;
    return status;
}

static rf_status add_checkpoints(rf_sums *sums, rf_workspace *work) {
    rf_summary summary = sums->index->summary;
    sums->stride = rf_max(summary.cardinality * RF_SUM_STRIDE_PER_VALUE, RF_VIEW_MIN_STRIDE);
    size_t words = rf_sum_counter_words(sums->index, &sums->by_row);
    uint64_t size = (uint64_t)(summary.length / sums->stride + 1) * words * sizeof(int64_t);
    rf_sum_counters counters = {.words = sums->checkpoints = rf_alloc(size + sizeof(int64_t))};
    if (!counters.words)
        return RF_NO_MEMORY;
    memset(counters.words, 0, words * sizeof(int64_t));
    for (uint32_t end = sums->stride; end <= summary.length; end += sums->stride) {
        counters.words = memcpy(counters.words + words, counters.words, words * sizeof(int64_t));
        rf_add_rows(sums->index, &sums->by_row, (rf_range){end - sums->stride, end}, 1, &counters,
                    work);
    }
    sums->size += (size_t)size;
    return rf_end_query(work);
}

rf_status rf_sums_new(const rf_index *index, const rf_measure *measure, rf_workspace *work,
                      rf_sums **made) {
    rf_sums *sums = rf_alloc_zeroed(sizeof *sums);
    if (!sums)
        return RF_NO_MEMORY;
    sums->index = index;
    sums->measure = measure;
    sums->by_row = rf_measure_amounts(measure);
    sums->size = sizeof *sums;
    choose_weights(sums);
    // Checkpoints leave rows to add, which are dear where they must be decoded.
    bool is_small = index->summary.cardinality <= RF_SUM_CHECKPOINT_VALUES && !index->ops->decode;
    rf_status status = is_small ? add_checkpoints(sums, work) : add_slots(sums, work);
    if (status == RF_OK)
        *made = sums;
    else
        rf_sums_free(sums);
    return status;
}

void rf_sums_free(rf_sums *sums) {
    if (!sums)
        return;
    rf_block_free(sums->by_slot.bytes);
    rf_block_free(sums->window_bytes.bytes);
    rf_free(sums->slots.shifts);
    rf_free(sums->checkpoints);
    rf_free(sums);
}

size_t rf_sums_size(const rf_sums *sums) {
    return sums->size;
}
