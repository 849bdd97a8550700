// Fuzzes load-then-query. Random bytes would hardly ever open, so an input picks a real block and
// lists edits to make to it:
//
//   block (1 byte), then edits of: kind (1), place (3), word (4)
#include <stdio.h>
#include <stdlib.h>

#include "base/bits.h"
#include "columns.h"

// From the checkout's root. The core builds only blocks of the newest format version.
static const char *const VERSION_1_FILES[] = {
    "tests/fixtures/v1/fast.rfq",           "tests/fixtures/v1/compact.rfq",
    "tests/fixtures/v1/bounded.rfq",        "tests/fixtures/v1/booleans.rfq",
    "tests/fixtures/v1/points-numbers.rfq", "tests/fixtures/v1/points-dates.rfq",
};

enum {
    LAYOUT_FORMS = FORM_COUNT + 1, // the last is light
    INDEX_BLOCKS = LAYOUT_FORMS * SHAPE_COUNT,
    POINT_BLOCKS = 6,
    BUILT_BLOCKS = INDEX_BLOCKS + POINT_BLOCKS,
    BLOCKS = BUILT_BLOCKS + sizeof VERSION_1_FILES / sizeof *VERSION_1_FILES,
    EDIT_BYTES = 8,
    // A damaged block may claim any length. Past this, going through its rows only wastes time.
    MOST_READ_ROWS = 20000,
};

static rf_block originals[BLOCKS];

static void require(bool holds) {
    if (!holds)
        abort();
}

// The block is the second of the file's two sections.
static rf_block block_in_file(const char *path) {
    enum {
        ENVELOPE_HEAD = 32,
        SECTION_HEAD = 8,
    };
    static uint8_t bytes[1 << 18];
    FILE *file = fopen(path, "rb");
    require(file && fread(bytes, 1, sizeof bytes, file) < sizeof bytes && fclose(file) == 0);
    const uint8_t *section = bytes + ENVELOPE_HEAD;
    section += SECTION_HEAD + (size_t)rf_div_up(rf_load32(section + 4), 8) * 8;
    require(memcmp(section, "CORE", 4) == 0);
    size_t size = rf_load32(section + 4);
    return (rf_block){memcpy(rf_block_alloc(size), section + SECTION_HEAD, size), size};
}

// Small blocks let edits find the rare fields; a few must be large enough to have every part.
int LLVMFuzzerInitialize(const int *argc, char ***argv) {
    (void)argc, (void)argv;
    for (uint32_t i = 0; i < INDEX_BLOCKS; i++) {
        shape kind = (shape)(i / LAYOUT_FORMS);
        // Past 256 values, `fast` has point sets.
        const uint32_t lengths[SHAPE_COUNT] = {
            [ALL_DISTINCT] = 300, [PERIODIC] = 1500, [BURSTY] = 5000, [DOMINATED] = 1500};
        column source = make_column(kind, rf_max(lengths[kind], 150));
        uint32_t form = i % LAYOUT_FORMS;
        rf_options options = form < FORM_COUNT ? FORMS[form] : (rf_options){.layout = RF_LIGHT};
        require(build_block(&source, &options, &originals[i]) == RF_OK);
        free(source.values);
    }
    const uint32_t lengths[POINT_BLOCKS] = {10, 60, 360, 2160, 40, 700};
    for (uint32_t i = 0; i < POINT_BLOCKS; i++) {
        uint64_t *keys =
            i < 4 ? make_clustered_keys(lengths[i], 2 * i) : make_minutes(lengths[i], 12);
        require(build_point_block(keys, lengths[i], &originals[INDEX_BLOCKS + i]) == RF_OK);
        free(keys);
    }
    for (uint32_t i = BUILT_BLOCKS; i < BLOCKS; i++)
        originals[i] = block_in_file(VERSION_1_FILES[i - BUILT_BLOCKS]);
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

// An index of at least one row, and what a further query on it needs.
typedef struct {
    const rf_index *index;
    uint32_t length, cardinality;
    rf_workspace *work;
    uint64_t random;
} trial;

static uint32_t any_value(trial *at) {
    return random_below(&at->random, at->cardinality);
}

// Half are most of the column, where windows come into use.
static rf_range any_range(trial *at) {
    return next_random(&at->random) % 2
               ? random_range(&at->random, at->length)
               : (rf_range){random_below(&at->random, at->length / 2), at->length};
}

static void check_scores(rf_scores scores, const trial *at) {
    require(scores.status == RF_OK);
    for (uint32_t i = 0; i < scores.length; i++)
        require(rf_scored_at(scores, i)->value < at->cardinality);
}

static void try_tallies(trial *at) {
    rf_tally tally;
    require(rf_tally_range(at->index, any_range(at), at->work, &tally) == RF_OK);
    require(tally.length <= at->cardinality);
    for (uint32_t i = 0; tally.values && i < tally.length; i++)
        require(tally.values[i] < at->cardinality);

    uint32_t ids[3], counts[3];
    require(rf_quantiles(at->index, NULL, any_range(at), any_value(at) + 1, (double[]){0, 0.5, 1},
                         3, ids, at->work) == RF_OK);
    for (uint32_t i = 0; i < 3; i++)
        require(ids[i] < at->cardinality || ids[i] == RF_NO_VALUE);
    require(rf_count_under(at->index, NULL, any_range(at), ids, 3, counts, at->work) == RF_OK);
}

static void try_changes(trial *at) {
    rf_range before = any_range(at), after = any_range(at);
    uint32_t k = 1U << random_below(&at->random, 4);
    rf_changes top = rf_top_changes(at->index, before, after, k, at->random % 2, at->work);
    require(top.status == RF_OK);
    for (uint32_t i = 0; i < top.length; i++)
        require(top.entries[i].value < at->cardinality);
}

static void try_sums(trial *at) {
    const double reals[] = {3, -2, 40000, 0.1, 1e15};
    rf_numbers numbers = {.reals = reals, .length = rf_min(any_value(at) % 8 + 1, 5)};
    rf_block measure;
    rf_sums *sums = NULL;
    require(rf_measure_build(at->index, numbers, at->work, &measure) == RF_OK);
    require(rf_sums_new(at->index, (const rf_measure *)measure.bytes, at->work, &sums) == RF_OK);
    check_scores(rf_sums_top(sums, any_range(at), 3, at->work), at);
    check_scores(rf_sums_majorities(sums, any_range(at), 0.1, at->work), at);
    check_scores(rf_sums_of(sums, any_range(at), any_value(at), at->work), at);
    rf_sums_free(sums);
    rf_block_free(measure.bytes);
}

// The column serves as its own ids, of which the upper half stand for none.
static void try_uniques(trial *at) {
    size_t size = at->length * sizeof(uint32_t);
    uint32_t *ids = malloc(size), id_count = at->cardinality / 2;
    require(rf_read(at->index, (rf_range){0, at->length}, ids, at->work) == RF_OK);
    rf_block block;
    rf_prepared *uniques = NULL;
    require(rf_prepare_uniques(memcpy(rf_block_alloc(size), ids, size), ids, at->length,
                               at->cardinality, id_count, &block) == RF_OK);
    require(rf_prepared_open(block, at->index, &uniques) == RF_OK);
    check_scores(rf_uniques_top(uniques, any_range(at), 2, at->work), at);
    check_scores(rf_uniques_of(uniques, any_range(at), any_value(at), at->work), at);
    check_answer(rf_uniques_list(uniques, any_range(at), any_value(at), at->work),
                 &(rf_summary){.cardinality = id_count});
    rf_prepared_close(uniques);
    rf_block_free(block.bytes);
    free(ids);
}

static void query_further(const rf_index *index, uint64_t random);

static void try_view(trial *at) {
    rf_range runs[6];
    uint32_t run_count = random_below(&at->random, 7);
    for (uint32_t i = 0; i < run_count; i++) {
        uint32_t first = any_value(at);
        runs[i] = (rf_range){first, first + 1 + random_below(&at->random, at->cardinality - first)};
    }
    rf_block mask;
    rf_gathered view;
    require(rf_mask_new(at->length, &mask) == RF_OK);
    require(rf_mask_narrow((rf_mask *)mask.bytes, at->index, runs, run_count, at->work) == RF_OK);
    require(rf_gather(at->index, (const rf_mask *)mask.bytes,
                      (rf_range){0, rf_index_summary(at->index)->length}, at->work,
                      &view) == RF_OK);
    for (uint32_t id = 0; view.origins && id < rf_index_summary(view.index)->cardinality; id++)
        require(view.origins[id] < at->cardinality);
    query_index(view.index, at->random);
    query_further(view.index, at->random);
    rf_index_close(view.index);
    rf_block_free(mask.bytes);
}

// These cost far more than the queries above, so an input gets only one of them.
static void query_further(const rf_index *index, uint64_t random) {
    void (*const tries[])(trial *) = {try_tallies, try_changes, try_sums, try_uniques, try_view};
    const rf_summary *summary = rf_index_summary(index);
    if (summary->length == 0 || summary->length > MOST_READ_ROWS)
        return;
    trial at = {index, summary->length, summary->cardinality, rf_workspace_new(), random};
    tries[random_below(&at.random, sizeof tries / sizeof *tries)](&at);
    rf_workspace_free(at.work);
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
        rows.end = rf_min(rows.end, rows.start + 300);
        uint64_t *keys = malloc(rf_rows(rows) * sizeof *keys + (rf_rows(rows) == 0));
        rf_point_index_read(index, rows, keys);
        free(keys);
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
    if (rf_index_open(block, &index) == RF_OK) {
        query_index(index, rf_checksum(input, size, 0));
        query_further(index, rf_checksum(input, size, 1));
    }
    if (rf_point_index_open(block, &points) == RF_OK)
        query_points(points, rf_checksum(input, size, 0));
    rf_index_close(index);
    rf_point_index_close(points);
    free(block.bytes);
    return 0;
}
