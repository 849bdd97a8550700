#include "candidates/repeats.h"

void rf_repeats_write(rf_writer *out, const rf_column *column) {
    uint32_t most = column->cardinality / RF_VALUES_PER_REPEATED, length = 0;
    uint32_t *values = rf_raw_scratch(out, most + 1, sizeof *values);
    for (uint32_t value = 0; values && value < column->cardinality && length <= most; value++) {
        values[length] = value;
        length += rf_column_total(column, value) > 1;
    }
    if (length <= most) {
        rf_write_section(out, "REPT");
        rf_write_word(out, length);
        rf_packed_write(out, values, length, column->cardinality);
    }
    rf_free(values);
}

rf_repeats rf_repeats_read(rf_reader *in, uint32_t cardinality) {
    if (!rf_next_section_is(in, "REPT"))
        return (rf_repeats){0};
    rf_read_section(in, "REPT");
    uint32_t length = rf_read_word(in, cardinality);
    return (rf_repeats){rf_packed_read(in, length, cardinality), length};
}

static bool is_repeated(const rf_repeats *repeats, uint32_t value) {
    uint32_t first = 0, span = repeats->length;
    for (; span > 1; span -= span / 2)
        first +=
            span / 2 & (0 - (uint32_t)(rf_packed_at(repeats->values, first + span / 2) <= value));
    return span > 0 && rf_packed_at(repeats->values, first) == value;
}

// Takes 16 rows from each end in turn, so that ids that rise or fall with the rows fill the ranking
// at once. After that, one comparison rules out nearly every 16.
void rf_offer_singles(const rf_repeats *repeats, rf_packed ids, uint32_t cardinality,
                      rf_range range, rf_ranking *ranking) {
    for (bool is_back = false; range.start < range.end && ranking->least == 1; is_back = !is_back) {
        uint32_t rows = rf_min(rf_rows(range), 16), row = is_back ? range.end - rows : range.start;
        range = is_back ? (rf_range){range.start, row} : (rf_range){row + rows, range.end};
        uint32_t bound = ranking->has_bar ? (uint32_t)ranking->worst_key : cardinality;
        if (bound == 0)
            return;
        uint32_t lower =
            rf_packed_match(ids, row, (rf_range){0, bound}) & (uint32_t)rf_low_bits(rows);
        for (; lower != 0; lower &= lower - 1) {
            uint32_t value = rf_packed_at(ids, row + rf_lowest_bit(lower));
            if (!is_repeated(repeats, value))
                rf_offer(ranking, value, 1);
        }
    }
}
