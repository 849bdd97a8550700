// Where each id first occurs once rows are in order of time, without putting them in that order.
#include "base/bits.h"
#include "base/column.h"
#include "base/word_order.h"

// Going backward leaves the earliest of equal keys.
RF_LOOP_BODY void find_earliest(const uint32_t *ids, const int64_t *keys, rf_range rows,
                                uint32_t *firsts) {
    for (uint32_t row = rows.end; row-- > rows.start;) {
        uint32_t *first = &firsts[ids[row]];
        if (!keys || *first == RF_NO_ROW || keys[row] <= keys[*first])
            *first = row;
    }
}

typedef struct {
    int64_t key;
    uint32_t row, passed; // `passed` counts the rows that lie between it and the mark before
} mark;

// Keys mostly rise, so the next mark is seldom far from the last row's. Returns its place.
RF_LOOP_BODY uint32_t pass_marks(const int64_t *keys, rf_range rows, mark *marks, uint32_t next) {
    for (uint32_t row = rows.start; row < rows.end; row++) {
        int64_t key = keys[row];
        if (row > 0 && key < keys[row - 1])
            next = 0;
        while (marks[next].key < key || (marks[next].key == key && marks[next].row <= row))
            next++;
        marks[next].passed++;
    }
    return next;
}

// The first rows in order of time, and then a mark that no row passes. NULL if out of memory.
static mark *sort_marks(const uint32_t *ids, const int64_t *keys, uint32_t length,
                        const uint32_t *firsts, uint32_t most) {
    mark *marks = rf_alloc((most + UINT64_C(1)) * sizeof *marks);
    uint64_t *sorted = rf_alloc((uint64_t)most * (sizeof *sorted + 2 * sizeof(uint32_t)));
    bool is_sorted = false;
    if (marks && sorted) {
        uint32_t *rows = (uint32_t *)(sorted + most), *origins = rows + most, count = 0;
        for (uint32_t row = 0; row < length; row++) {
            if (firsts[ids[row]] != row)
                continue;
            sorted[count] = rf_key_of_word((uint64_t)keys[row], RF_SIGNED);
            rows[count++] = row;
        }
        is_sorted = rf_sort_keys(sorted, count, origins) == RF_OK;
        for (uint32_t i = 0; is_sorted && i < count; i++)
            marks[i] = (mark){keys[rows[origins[i]]], rows[origins[i]], 0};
        marks[count] = (mark){INT64_MAX, RF_NO_ROW, 0};
    }
    rf_free(sorted);
    if (!is_sorted)
        rf_free(marks);
    return is_sorted ? marks : NULL;
}

rf_status rf_first_rows(const uint32_t *ids, const int64_t *keys, uint32_t length,
                        uint32_t id_count, uint32_t *firsts) {
    memset(firsts, UINT8_MAX, id_count * sizeof *firsts);
    for (uint32_t end = length; end > 0; end -= rf_min(end, RF_BUILD_STRETCH))
        find_earliest(ids, keys, (rf_range){end - rf_min(end, RF_BUILD_STRETCH), end}, firsts);
    if (!keys)
        return RF_OK;
    mark *marks = sort_marks(ids, keys, length, firsts, rf_min(id_count, length));
    if (!marks)
        return RF_NO_MEMORY;
    for (uint32_t row = 0, next = 0; row < length; row += RF_BUILD_STRETCH)
        next = pass_marks(keys, rf_stretch(row, length), marks, next);
    for (uint32_t i = 0, before = 0; marks[i].row != RF_NO_ROW; i++)
        firsts[ids[marks[i].row]] = before += marks[i].passed;
    rf_free(marks);
    return RF_OK;
}
