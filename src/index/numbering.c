// Dense ids for integers that lie close together, by a table with a place for each.
#include "base/bits.h"
#include "base/column.h"

typedef struct {
    int32_t min, max;
} extent;

RF_LOOP_BODY void widen(const int32_t *integers, rf_range range, extent *seen) {
    int32_t min = seen->min, max = seen->max;
    for (uint32_t row = range.start; row < range.end; row++) {
        min = integers[row] < min ? integers[row] : min;
        max = integers[row] > max ? integers[row] : max;
    }
    *seen = (extent){min, max};
}

RF_LOOP_BODY void mark(const uint32_t *integers, rf_range range, uint32_t min, uint32_t *table) {
    for (uint32_t row = range.start; row < range.end; row++)
        table[integers[row] - min] = 1;
}

RF_LOOP_BODY void look_up(uint32_t *integers, rf_range range, uint32_t min, const uint32_t *table) {
#pragma GCC unroll 4
    for (uint32_t row = range.start; row < range.end; row++)
        integers[row] = table[integers[row] - min];
}

rf_status rf_number_integers(uint32_t *integers, uint32_t length, bool is_signed, rf_block *keys) {
    *keys = (rf_block){NULL, 0};
    extent seen = {INT32_MAX, INT32_MIN};
    for (uint32_t row = 0; row < length; row += RF_BUILD_STRETCH)
        widen((const int32_t *)integers, rf_stretch(row, length), &seen);
    uint32_t min = (uint32_t)seen.min, last = (uint32_t)seen.max - min;
    if ((!is_signed && seen.min < 0) ||
        last / RF_TABLE_PLACES_PER_ROW > rf_min(length + 64, 1 << 25))
        return RF_OK;

    uint32_t *table = rf_alloc_zeroed((last + UINT64_C(1)) * sizeof *table), count = 0;
    if (!table)
        return RF_NO_MEMORY;
    for (uint32_t row = 0; row < length; row += RF_BUILD_STRETCH)
        mark(integers, rf_stretch(row, length), min, table);
    for (uint32_t place = 0; place <= last; place++)
        count += table[place];
    *keys = (rf_block){rf_block_alloc(count * sizeof *table), count * sizeof *table};
    // Without a branch: the next marked place overwrites the key that an unmarked one writes.
    for (uint32_t place = 0, id = 0; keys->bytes && id < count; place++) {
        uint32_t is_marked = table[place];
        rf_store32(keys->bytes + id * sizeof *table, min + place);
        table[place] = id;
        id += is_marked;
    }
    bool already_ids = min == 0 && count == last + 1;
    for (uint32_t row = 0; keys->bytes && !already_ids && row < length; row += RF_BUILD_STRETCH)
        look_up(integers, rf_stretch(row, length), min, table);
    rf_free(table);
    return keys->bytes ? RF_OK : RF_NO_MEMORY;
}

void rf_look_up(uint32_t *numbers, uint32_t length, const uint32_t *table) {
    for (uint32_t row = 0; row < length; row += RF_BUILD_STRETCH)
        look_up(numbers, rf_stretch(row, length), 0, table);
}

RF_LOOP_BODY bool falls(const uint32_t *ids, rf_range range) {
    uint32_t fell = 0;
    for (uint32_t row = range.start; row < range.end; row++)
        fell |= ids[row] < ids[row - 1];
    return fell;
}

rf_status rf_order_rows(uint32_t *ids, uint32_t length, uint32_t cardinality, uint32_t **rows) {
    rf_writer out = {.status = RF_OK};
    rf_column column = {.length = length, .cardinality = cardinality};
    column.values = ids;
    uint32_t row = 1;
    while (row < length && !falls(ids, rf_stretch(row, length)))
        row += RF_BUILD_STRETCH;
    if (row < length) {
        rf_column_count(&column, &out);
        rf_column_group(&column, &out);
        rf_free(column.starts);
    }
    *rows = column.rows;
    return out.status;
}
