// Fuzzes load-then-query. Random bytes would hardly ever open, so an input picks a real block and
// lists edits to make to it:
//
//   block (1 byte), then edits of: kind (1), place (3), word (4)
#include <stdlib.h>

#include "base/bits.h"
#include "columns.h"

enum {
    INDEX_BLOCKS = FORM_COUNT * SHAPE_COUNT,
    BLOCKS = INDEX_BLOCKS + 4,
    EDIT_BYTES = 8,
};

static rf_block originals[BLOCKS];

static void require(bool holds) {
    if (!holds)
        abort();
}

// Small blocks let edits find the rare fields; a few must be large enough to have every part.
int LLVMFuzzerInitialize(const int *argc, char ***argv) {
    (void)argc, (void)argv;
    for (uint32_t i = 0; i < INDEX_BLOCKS; i++) {
        shape kind = (shape)(i / FORM_COUNT);
        column source = make_column(kind, kind == BURSTY ? 5000 : kind == PERIODIC ? 1500 : 150);
        require(build_block(&source, &FORMS[i % FORM_COUNT], &originals[i]) == RF_OK);
        free(source.values);
    }
    for (uint32_t i = INDEX_BLOCKS, length = 10; i < BLOCKS; i++, length *= 6) {
        uint64_t *keys = make_clustered_keys(length, 2 * (i - INDEX_BLOCKS));
        require(rf_point_index_build(keys, length, &originals[i]) == RF_OK);
        free(keys);
    }
    return 0;
}

static void apply_edit(rf_block block, const uint8_t *edit) {
    size_t place = (rf_load32(edit) >> 8) % (block.size - 4);
    uint8_t *aligned = block.bytes + place / 4 * 4;
    uint32_t word = rf_load32(edit + 4);
    switch (edit[0] % 5) {
    case 0:
        block.bytes[place] = (uint8_t)word;
        break;
    case 1:
        block.bytes[place] ^= (uint8_t)(1U << word % 8);
        break;
    case 2:
        rf_store32(aligned, rf_load32(aligned) + word % 9 - 4);
        break;
    case 3:
        rf_store32(aligned, word);
        break;
    default:
        memset(block.bytes + place, (int)(word >> 8 & 1) * 255,
               rf_min(word % 256, (uint32_t)(block.size - place)));
    }
}

// Answers may be wrong, but a caller must be able to look every value up.
static void check_answer(rf_answer answer, const rf_summary *summary) {
    require(answer.status == RF_OK && answer.length <= summary->cardinality + 1);
    for (uint32_t i = 0; i < answer.length; i++)
        require(answer.entries[i].value < summary->cardinality);
}

static void query_index(const rf_index *index, uint64_t random) {
    const rf_summary *summary = rf_index_summary(index);
    rf_workspace *work = rf_workspace_new();
    for (uint32_t i = 0; summary->length > 0 && i < 4; i++) {
        rf_range range =
            i == 0 ? (rf_range){0, summary->length} : random_range(&random, summary->length);
        uint32_t least = 1 + random_below(&random, (range.end - range.start) >> 2 * i);
        uint32_t few = random_below(&random, 12),
                 value = random_below(&random, summary->cardinality);
        check_answer(rf_majorities(index, range, least, work), summary);
        check_answer(rf_explain(index, range, least / 8 + 1, work), summary);
        check_answer(rf_minority(index, range, least / 16 + 1, work), summary);
        check_answer(rf_top(index, range, few, work), summary);
        check_answer(rf_distinct(index, range, i == 1 ? 300 : few, work), summary);
        require(rf_count_distinct(index, range, work).status == RF_OK);
        require(rf_at(index, random_below(&random, summary->length)) < summary->cardinality);
        rf_select(index, value, rf_count(index, range, value) / 2);
    }
    rf_workspace_free(work);
}

static void query_points(const rf_point_index *index, uint64_t random) {
    uint32_t length = rf_point_index_length(index);
    for (uint32_t i = 0; length > 0 && i < 32; i++) {
        uint64_t low = rf_point_index_at(index, random_below(&random, length)) / (1 + i % 2);
        uint64_t high = low | next_random(&random) >> 2 * i;
        rf_range rows = rf_point_index_rows(index, low, high);
        require(rows.start <= rows.end && rows.end <= length);
        if (rows.start < rows.end)
            rf_point_index_at_near(index, rows.end - 1, high);
    }
}

int LLVMFuzzerTestOneInput(const uint8_t *input, size_t size) {
    if (size == 0)
        return 0;
    rf_block original = originals[input[0] % BLOCKS];
    // Exactly as long as the block, so that the sanitizer sees any read past its end.
    rf_block block = {malloc(original.size), original.size};
    memcpy(block.bytes, original.bytes, block.size);
    for (size_t at = 1; at + EDIT_BYTES <= size; at += EDIT_BYTES)
        apply_edit(block, input + at);

    rf_index *index = NULL;
    rf_point_index *points = NULL;
    if (rf_index_open(block, &index) == RF_OK)
        query_index(index, rf_checksum(input, size, 0));
    if (rf_point_index_open(block, &points) == RF_OK)
        query_points(points, rf_checksum(input, size, 0));
    rf_index_close(index);
    rf_point_index_close(points);
    free(block.bytes);
    return 0;
}
