// A point set in a block of its own.
#include "base/block.h"
#include "points/point_set.h"

struct rf_point_index {
    rf_points set;
};

rf_status rf_point_index_build(const uint64_t *keys, uint32_t length, rf_block *block) {
    rf_writer out = {.status = RF_OK};
    rf_keys wide = {NULL, keys, length};
    uint64_t size = rf_points_write(wide, sizeof *keys, NULL);
    rf_write_section(&out, "PNTS");
    rf_write_word(&out, (uint32_t)size);
    uint8_t *record = rf_write_array(&out, size);
    if (record)
        rf_points_write(wide, sizeof *keys, record);
    return rf_finish(&out, block);
}

rf_status rf_point_index_open(rf_block block, rf_point_index **index) {
    rf_reader in = {.block = block};
    rf_read_section(&in, "PNTS");
    uint32_t size = rf_read_word(&in, UINT32_MAX);
    const uint8_t *record = rf_read_array(&in, size);
    if (!rf_read_all(&in) || !rf_points_check(record, size))
        return RF_CORRUPT;
    *index = rf_alloc(sizeof **index);
    if (!*index)
        return RF_NO_MEMORY;
    (*index)->set = rf_points_view(record, size, sizeof(uint64_t));
    return RF_OK;
}

void rf_point_index_close(rf_point_index *index) {
    rf_free(index);
}

uint32_t rf_point_index_length(const rf_point_index *index) {
    return index->set.length;
}

rf_range rf_point_index_rows(const rf_point_index *index, uint64_t low, uint64_t high) {
    return rf_points_between(&index->set, low, high);
}

uint64_t rf_point_index_at(const rf_point_index *index, uint32_t position) {
    return rf_points_select(&index->set, position);
}

uint64_t rf_point_index_at_near(const rf_point_index *index, uint32_t position, uint64_t near) {
    return rf_points_select_near(&index->set, position, near);
}

void rf_point_index_read(const rf_point_index *index, rf_range positions, uint64_t *keys) {
    uint64_t key = 0;
    for (uint32_t position = positions.start; position < positions.end; position++)
        *keys++ = key = rf_points_select_near(&index->set, position, key);
}
