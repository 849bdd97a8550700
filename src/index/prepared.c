// Building and opening prepared structures.
#include "layouts/prepared.h"

// `starts` has an entry for each value, or is NULL. Frees the numbers.
static rf_status write_block(rf_writer *out, uint32_t *numbers, uint32_t length, uint32_t bound,
                             const uint32_t *starts, uint32_t cardinality, rf_block *block) {
    rf_write_section(out, "MTRX");
    rf_write_word(out, starts ? cardinality : 0);
    rf_write_copy(out, starts, (starts ? cardinality : 0) * sizeof *starts);
    rf_matrix_write(out, numbers, length, bound);
    rf_block_free((uint8_t *)numbers);
    return rf_finish(out, block);
}

rf_status rf_prepare_quantiles(uint32_t *values, uint32_t length, uint32_t cardinality,
                               rf_block *block) {
    return write_block(&(rf_writer){.status = RF_OK}, values, length, cardinality, NULL, 0, block);
}

// Replaces each id with its previous. One that is not under `id_count` gets `never`.
RF_LOOP_BODY void link_to_previous(uint32_t *ids, rf_range range, uint32_t id_count, uint32_t never,
                                   uint32_t *after_last) {
    for (uint32_t at = range.start; at < range.end; at++) {
        uint32_t id = rf_min(ids[at], id_count);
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
    return write_block(&out, values, length, length, NULL, 0, block);
}

RF_LOOP_BODY void fetch_ids(const uint32_t *ids, const uint32_t *rows, rf_range slots,
                            uint32_t *by_slot) {
    for (uint32_t slot = slots.start; slot < slots.end; slot++)
        by_slot[slot] = ids[rows[slot]];
}

// A previous that belongs to another value lies before all of this one's slots, so one pass over
// the whole list serves.
rf_status rf_prepare_uniques(uint32_t *values, const uint32_t *ids, uint32_t length,
                             uint32_t cardinality, uint32_t id_count, rf_block *block) {
    rf_writer out = {.status = RF_OK};
    rf_column column = {.values = values, .length = length, .cardinality = cardinality};
    rf_column_group(&column, &out);
    for (uint32_t slot = 0; rf_writing(&out) && slot < length; slot += RF_BUILD_STRETCH)
        fetch_ids(ids, column.rows, rf_stretch(slot, length), values);
    rf_column_drop_rows(&column);
    link_all(&out, values, length, id_count);
    rf_status status =
        write_block(&out, values, length, length + 1, column.starts, cardinality, block);
    rf_free(column.starts);
    return status;
}

rf_status rf_prepared_open(rf_block block, const rf_index *index, rf_prepared **opened) {
    rf_reader in = {.block = block};
    rf_read_section(&in, "MTRX");
    size_t size = rf_read_word(&in, index->summary.cardinality) * sizeof(uint32_t);
    const uint32_t *starts = rf_read_array(&in, size);
    rf_matrix matrix = rf_matrix_read(&in);
    if (!rf_read_all(&in))
        return RF_CORRUPT;
    rf_prepared *prepared = *opened = rf_alloc(sizeof *prepared + size);
    if (!prepared)
        return RF_NO_MEMORY;
    *prepared = (rf_prepared){matrix, {index, NULL}};
    if (size > 0)
        prepared->slots = rf_slots_from_starts(index, memcpy(prepared + 1, starts, size));
    return RF_OK;
}

void rf_prepared_close(rf_prepared *prepared) {
    rf_free(prepared);
}
