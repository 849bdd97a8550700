#include "sums/measure.h"

#include "layouts/layout.h"
#include "sums/amounts.h"

enum {
    MAGNITUDE_STEP = 256,
};

typedef struct {
    rf_measure common;
    uint32_t width;
} measure_head;

rf_totals rf_measure_amounts(const rf_measure *measure) {
    uint32_t width = ((const measure_head *)measure)->width;
    rf_totals amounts = rf_totals_plan(measure->length, measure->score_words, width);
    amounts.bytes = (uint8_t *)measure + RF_CACHE_LINE;
    return amounts;
}

static size_t magnitude_count(const rf_totals *amounts) {
    return amounts->length / MAGNITUDE_STEP + 1;
}

static int64_t *magnitudes_of(const rf_totals *amounts, uint32_t plane) {
    return (int64_t *)rf_plane(amounts, amounts->planes) + plane * magnitude_count(amounts);
}

// The absolute digits from the last stored total up to a row.
RF_LOOP_BODY int64_t magnitude_from(const rf_totals *amounts, uint32_t plane, uint32_t step,
                                    uint32_t end) {
    const uint8_t *digits = rf_plane(amounts, plane);
    uint32_t narrow_total = 0, row = step * MAGNITUDE_STEP;
    int64_t total = magnitudes_of(amounts, plane)[step];
    // A loop for each width, which lets the compiler vectorize.
    for (; amounts->width == 2 && row < end; row++)
        narrow_total += (uint32_t)__builtin_abs(rf_digit_at(digits, 2, row));
    for (; row < end; row++)
        total += __builtin_abs(rf_digit_at(digits, 4, row));
    return total + narrow_total;
}

static void add_magnitudes(const rf_totals *amounts) {
    for (uint32_t plane = 0; plane < amounts->planes; plane++) {
        int64_t *before = magnitudes_of(amounts, plane);
        before[0] = 0;
        for (uint32_t step = 1; step < magnitude_count(amounts); step++)
            before[step] = magnitude_from(amounts, plane, step - 1, step * MAGNITUDE_STEP);
    }
}

RF_LOOP_BODY void look_up(rf_packed ids, rf_range stretch, const int32_t *table, uint32_t width,
                          uint8_t *plane) {
    for (uint32_t i = 0; i < rf_rows(stretch); i++)
        rf_set_digit(plane, width, stretch.start + i, table[rf_packed_at(ids, i)]);
}

static void fill_amounts(const rf_index *index, const int32_t *table, const rf_totals *amounts,
                         rf_workspace *work) {
    for (uint32_t row = 0; row < amounts->length; row += RF_READ_ROWS) {
        rf_range stretch = rf_read_stretch(row, amounts->length);
        rf_packed ids = rf_read_ids(index, stretch, work);
        if (!ids.bytes)
            return;
        for (uint32_t plane = 0; plane < amounts->planes; plane++)
            look_up(ids, stretch, table + (size_t)plane * index->summary.cardinality,
                    amounts->width, rf_plane(amounts, plane));
    }
    rf_totals_finish(amounts);
    add_magnitudes(amounts);
}

rf_status rf_measure_build(const rf_index *index, rf_numbers numbers, rf_workspace *work,
                           rf_block *block) {
    uint32_t length = index->summary.length, cardinality = index->summary.cardinality;
    rf_scale scale = rf_find_scale(numbers);
    uint32_t planes = rf_div_up(scale.bits, RF_SCORE_WORD_BITS), width = scale.bits < 16 ? 2 : 4;
    rf_totals amounts = rf_totals_plan(length, planes, width);
    uint64_t size = RF_CACHE_LINE + rf_totals_size(&amounts) +
                    (uint64_t)planes * magnitude_count(&amounts) * sizeof(int64_t);
    *block = (rf_block){rf_alloc_lines(size), (size_t)size};
    int32_t *table = rf_alloc_zeroed((uint64_t)planes * cardinality * sizeof *table);
    work->exhausted = !block->bytes || !table;
    if (!work->exhausted) {
        measure_head *head = (measure_head *)block->bytes;
        *head = (measure_head){{length, planes, scale.decimals, scale.shift}, width};
        amounts = rf_measure_amounts(&head->common);
        rf_find_digits(numbers, scale, cardinality, table);
        fill_amounts(index, table, &amounts, work);
    }
    rf_free(table);
    if (work->exhausted)
        rf_block_free(block->bytes);
    return rf_end_query(work);
}

void rf_measure_sum(const rf_measure *measure, rf_range range, int64_t *score) {
    rf_totals amounts = rf_measure_amounts(measure);
    rf_totals_sum(&amounts, range, score);
}

void rf_measure_magnitude(const rf_measure *measure, rf_range range, int64_t *score) {
    rf_totals amounts = rf_measure_amounts(measure);
    for (uint32_t plane = 0; plane < amounts.planes; plane++)
        score[plane] = magnitude_from(&amounts, plane, range.end / MAGNITUDE_STEP, range.end) -
                       magnitude_from(&amounts, plane, range.start / MAGNITUDE_STEP, range.start);
    rf_carry(score, amounts.planes);
}
