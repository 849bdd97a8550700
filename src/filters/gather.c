// Copies the rows that a mask keeps into a light index.
#include "counting/scan.h"
#include "filters/kept.h"
#include "layouts/light.h"

// The gathered column, on its way to being an index.
typedef struct {
    uint8_t *bytes;
    rf_packed ids;
    uint32_t length, cardinality;
    uint32_t *totals; // by id: at least its count, wherever that passes 16 bits
    uint32_t *origins;
} kept_column;

// A store of a whole word would run into the ids that are yet to be read.
RF_LOOP_BODY void renumber_rows(kept_column *column, rf_range rows, const uint32_t *new_ids,
                                uint32_t width) {
    rf_packed ids = column->ids;
    uint8_t *at = column->bytes + (size_t)rows.start * width;
    for (uint32_t row = rows.start; row < rows.end; row++, at += width) {
        uint32_t id = new_ids[rf_packed_at(ids, row)];
        if (width > 1)
            rf_store16(at + width - 2, (uint16_t)(id >> 8 * (width - 2)));
        if (width == 4)
            rf_store16(at, (uint16_t)id);
        *at = (uint8_t)id;
    }
}

// Gives the ids that occur dense numbers, in the same order, if that halves them.
static void renumber(kept_column *column, rf_workspace *work) {
    uint32_t *totals = column->totals, occurring = 0;
    rf_count_rows(column->ids, (rf_range){0, column->length}, 1, totals);
    uint32_t most = rf_count_nonzero(totals, column->cardinality) + 1;
    if (2 * (most - 1) > column->cardinality)
        return;
    rf_entry *entries = rf_reserve_entries(work, most);
    column->origins = rf_alloc(most * sizeof *column->origins);
    work->exhausted |= !column->origins;
    if (work->exhausted)
        return;
    for (uint32_t id = 0; id < column->cardinality; id++) {
        entries[occurring] = (rf_entry){id, totals[id], RF_NO_ROW};
        totals[id] = occurring;
        occurring += entries[occurring].count > 0;
    }
    uint32_t width = rf_bytes_for(occurring);
    for (uint32_t row = 0; row < column->length; row += RF_BUILD_STRETCH)
        renumber_rows(column, rf_stretch(row, column->length), totals, width);
    for (uint32_t id = 0; id < occurring; id++) {
        column->origins[id] = entries[id].value;
        totals[id] = entries[id].count;
    }
    column->ids = rf_packed_view(column->bytes, width);
    column->cardinality = occurring;
}

// Spares a pass over the rows: a value has no more of them here than in the whole column.
static void borrow_totals(kept_column *column, const rf_index *whole, rf_workspace *work) {
    rf_answer wide =
        rf_majorities(whole, (rf_range){0, whole->summary.length}, UINT16_MAX + 1, work);
    work->exhausted |= wide.status != RF_OK;
    for (uint32_t i = 0; i < wide.length; i++)
        column->totals[wide.entries[i].value] = wide.entries[i].count;
}

// One allocation holds the index, its origins, its wide values and its checkpoints.
static rf_gathered finish(const kept_column *column) {
    uint32_t length = column->length, cardinality = column->cardinality, wide_count = 0;
    for (uint32_t id = 0; id < cardinality; id++)
        wide_count += column->totals[id] > UINT16_MAX;
    rf_checkpoints plan = rf_checkpoints_plan(
        length, cardinality, NULL, wide_count,
        (uint64_t)length * RF_VIEW_CHECKPOINT_BITS_PER_ROW / 8, RF_VIEW_MIN_STRIDE);
    uint32_t origin_count = column->origins ? cardinality : 0;
    uint64_t size = sizeof(rf_index) + ((uint64_t)origin_count + wide_count) * sizeof(uint32_t) +
                    rf_checkpoints_size(&plan) + RF_BLOCK_PADDING;
    rf_index *index = rf_alloc(size);
    if (!index)
        return (rf_gathered){0};

    uint32_t *origins = (uint32_t *)(index + 1), *next = origins + origin_count;
    if (column->origins)
        memcpy(origins, column->origins, origin_count * sizeof *origins);
    plan.wide_values = next;
    for (uint32_t id = 0; id < cardinality; id++)
        if (column->totals[id] > UINT16_MAX)
            *next++ = id;
    plan.records = (uint8_t *)next;
    memset(column->totals, 0, cardinality * sizeof *column->totals);
    rf_checkpoints_fill(&plan, column->ids, column->totals, (uint8_t *)next);
    *index =
        (rf_index){.summary = {.layout = RF_LIGHT, .length = length, .cardinality = cardinality},
                   .owned = column->bytes};
    rf_light_assemble(index, column->ids, plan);
    return (rf_gathered){index, column->origins ? origins : NULL, (size_t)size, 0};
}

rf_status rf_gather(const rf_index *index, const rf_mask *mask, rf_range rows, rf_workspace *work,
                    rf_gathered *gathered) {
    // Whole words of the mask.
    rows = (rf_range){rows.start / 64 * 64, rf_min(rf_div_up(rows.end, 64) * 64, mask->length)};
    uint32_t first = rf_mask_rank(mask, rows.start), length = rf_mask_rank(mask, rows.end) - first;
    uint32_t cardinality = index->summary.cardinality, width = rf_bytes_for(cardinality);
    size_t id_bytes = (size_t)length * width + RF_BLOCK_PADDING;
    uint8_t *bytes = rf_alloc(id_bytes);
    kept_column column = {bytes,
                          rf_packed_view(bytes, width),
                          length,
                          cardinality,
                          rf_alloc_zeroed((uint64_t)cardinality * sizeof(uint32_t)),
                          NULL};
    work->exhausted = !bytes || !column.totals;
    if (!work->exhausted)
        rf_copy_kept(index, mask, rows, width, bytes, work);
    // Part of a column is for one answer, which new numbers would not repay.
    bool is_whole = rf_rows(rows) == mask->length;
    if (!work->exhausted && is_whole && length <= mask->length / RF_RENUMBERED_SHARE)
        renumber(&column, work);
    else if (!work->exhausted)
        borrow_totals(&column, index, work);

    *gathered = work->exhausted ? (rf_gathered){0} : finish(&column);
    rf_end_query(work);
    gathered->size += id_bytes;
    gathered->first = first;
    rf_free(column.totals);
    rf_free(column.origins);
    if (!gathered->index)
        rf_free(bytes);
    return gathered->index ? RF_OK : RF_NO_MEMORY;
}
