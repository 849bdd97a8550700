// Building and opening prepared structures.
#include "layouts/prepared.h"

// Frees the numbers.
static rf_status finish_with_matrix(rf_writer *out, uint32_t *numbers, uint32_t length,
                                    uint32_t bound, rf_block *block) {
    rf_write_section(out, "MTRX");
    rf_matrix_write(out, numbers, length, bound);
    rf_block_free((uint8_t *)numbers);
    return rf_finish(out, block);
}

rf_status rf_prepare_quantiles(uint32_t *values, uint32_t length, uint32_t cardinality,
                               rf_block *block) {
    rf_writer out = {.status = RF_OK};
    return finish_with_matrix(&out, values, length, cardinality, block);
}

// Replaces each id with its previous. `id_count` itself stands for no id, and gets `never`.
RF_LOOP_BODY void link_to_previous(uint32_t *ids, rf_range range, uint32_t id_count, uint32_t never,
                                   uint32_t *after_last) {
    for (uint32_t at = range.start; at < range.end; at++) {
        uint32_t id = ids[at];
        ids[at] = id < id_count ? after_last[id] : never;
        after_last[id] = at + 1;
    }
}

static void link_all(rf_writer *out, uint32_t *ids, uint32_t length, uint32_t id_count) {
    uint32_t *after_last = rf_scratch(out, id_count + 1, sizeof *after_last);
    for (uint32_t at = 0; after_last && at < length; at += RF_BUILD_STRETCH)
        link_to_previous(ids, rf_stretch(at, length), id_count, length, after_last);
    rf_free(after_last);
}

rf_status rf_prepare_distinct(uint32_t *values, uint32_t length, uint32_t cardinality,
                              rf_block *block) {
    rf_writer out = {.status = RF_OK};
    link_all(&out, values, length, cardinality);
    return finish_with_matrix(&out, values, length, length, block);
}

RF_LOOP_BODY void fetch_ids(const uint32_t *ids, const uint32_t *rows, rf_range slots,
                            uint32_t id_count, uint32_t *by_slot) {
    for (uint32_t slot = slots.start; slot < slots.end; slot++)
        by_slot[slot] = rf_min(ids[rows[slot]], id_count);
}

// Writes each value's first slot, and replaces the values with the ids of a second column, by slot.
static void write_slots(rf_writer *out, rf_column column, const uint32_t *ids, uint32_t id_count) {
    rf_column_count(&column, out);
    rf_column_group(&column, out);
    for (uint32_t slot = 0; rf_writing(out) && slot < column.length; slot += RF_BUILD_STRETCH)
        fetch_ids(ids, column.rows, rf_stretch(slot, column.length), id_count, column.values);
    rf_column_drop_rows(&column);
    rf_write_section(out, "SLOT");
    rf_write_copy(out, column.starts, column.cardinality * sizeof *column.starts);
    rf_free(column.starts);
}

rf_status rf_prepare_quantiles_by_value(uint32_t *values, const uint32_t *ids, uint32_t length,
                                        uint32_t cardinality, uint32_t id_count, rf_block *block) {
    rf_writer out = {.status = RF_OK};
    write_slots(&out, (rf_column){values, length, cardinality, NULL, NULL}, ids, id_count);
    return finish_with_matrix(&out, values, length, id_count + 1, block);
}

// A previous that belongs to another value lies before all of this one's slots, so one pass over
// the whole list serves.
rf_status rf_prepare_uniques(uint32_t *values, const uint32_t *ids, uint32_t length,
                             uint32_t cardinality, uint32_t id_count, rf_block *block) {
    rf_writer out = {.status = RF_OK};
    write_slots(&out, (rf_column){values, length, cardinality, NULL, NULL}, ids, id_count);
    rf_write_section(&out, "UNIQ");
    rf_write_word(&out, id_count);
    rf_packed_write(&out, values, length, id_count + 1);
    link_all(&out, values, length, id_count);
    return finish_with_matrix(&out, values, length, length + 1, block);
}

rf_status rf_prepared_open(rf_block block, const rf_index *index, rf_prepared **opened) {
    rf_reader in = {.block = block};
    rf_prepared read = {.slots = {index, NULL}};
    const uint32_t *starts = NULL;
    if (rf_next_section_is(&in, "SLOT")) {
        rf_read_section(&in, "SLOT");
        starts = rf_read_array(&in, index->summary.cardinality * sizeof *starts);
    }
    if (rf_next_section_is(&in, "UNIQ")) {
        rf_read_section(&in, "UNIQ");
        read.id_count = rf_read_word(&in, RF_MAX_ROWS);
        read.ids = rf_packed_read(&in, index->summary.length, read.id_count + 1);
    }
    rf_read_section(&in, "MTRX");
    read.matrix = rf_matrix_read(&in);
    if (!rf_read_all(&in))
        return RF_CORRUPT;
    size_t size = starts ? index->summary.cardinality * sizeof *starts : 0;
    rf_prepared *prepared = *opened = rf_alloc(sizeof *prepared + size);
    if (!prepared)
        return RF_NO_MEMORY;
    *prepared = read;
    if (starts)
        prepared->slots = rf_slots_from_starts(index, memcpy(prepared + 1, starts, size));
    return RF_OK;
}

void rf_prepared_close(rf_prepared *prepared) {
    rf_free(prepared);
}
