#include "variants.h"

#include <stdlib.h>
#include <string.h>

rf_block mask_of(const bool *kept, uint32_t length) {
    uint32_t *dropped = calloc((size_t)length + 1, sizeof *dropped);
    bool keeps_any = false;
    for (uint32_t row = 0; row < length; row++) {
        dropped[row] = !kept[row];
        keeps_any |= kept[row];
    }
    column flags = dense_column(dropped, length);
    subject it = open_subject(&flags, &(rf_options){.layout = RF_LIGHT});
    rf_block mask;
    assert_int_equal(rf_mask_new(length, &mask), RF_OK);
    assert_int_equal(
        rf_mask_narrow((rf_mask *)mask.bytes, it.index, &(rf_range){0, 1}, keeps_any, it.work),
        RF_OK);
    close_subject(it);
    free(dropped);
    return mask;
}

uint32_t *count_by_id(const column *source, rf_range range) {
    uint32_t *counts = calloc((size_t)source->cardinality + 1, sizeof *counts);
    for (uint32_t row = range.start; row < range.end; row++)
        counts[source->values[row]]++;
    return counts;
}

uint32_t *copy_for_core(const column *source) {
    size_t size = source->length * sizeof *source->values;
    return memcpy(rf_block_alloc(size), source->values, size);
}

// The origins must be the ids that occur, in order.
static void renumber(column *rows, const uint32_t *origins) {
    uint32_t *old_ids = copy_for_core(rows);
    *rows = dense_column(rows->values, rows->length);
    for (uint32_t row = 0; row < rows->length; row++)
        assert_int_equal(origins[rows->values[row]], old_ids[row]);
    rf_block_free((uint8_t *)old_ids);
}

static uint32_t count_values(const column *rows) {
    bool *seen = calloc((size_t)rows->cardinality + 1, sizeof *seen);
    uint32_t count = 0;
    for (uint32_t row = 0; row < rows->length; row++) {
        count += !seen[rows->values[row]];
        seen[rows->values[row]] = true;
    }
    free(seen);
    return count;
}

static void assert_gathers_middle(const variant *whole, const rf_mask *mask, const column *kept) {
    rf_range middle = {whole->rows.length / 3, whole->rows.length - whole->rows.length / 5};
    rf_gathered part;
    assert_int_equal(rf_gather(whole->index, mask, middle, whole->work, &part), RF_OK);
    uint32_t length = rf_index_summary(part.index)->length;
    assert_in_range(rf_mask_rank(mask, middle.start) - part.first, 0, 63);
    assert_in_range(part.first + length - rf_mask_rank(mask, middle.end), 0, 63);
    for (uint32_t row = 0; row < length; row++) {
        uint32_t id = rf_at(part.index, row);
        assert_int_equal(part.origins ? part.origins[id] : id, kept->values[part.first + row]);
    }
    rf_index_close(part.index);
}

variant open_view(const variant *whole, const bool *kept) {
    column rows = {copy_for_core(&whole->rows), 0, whole->rows.cardinality};
    for (uint32_t row = 0; row < whole->rows.length; row++)
        if (kept[row])
            rows.values[rows.length++] = whole->rows.values[row];
    rf_block mask = mask_of(kept, whole->rows.length);
    rf_gathered gathered;
    assert_gathers_middle(whole, (rf_mask *)mask.bytes, &rows);
    rf_range all = {0, whole->rows.length};
    assert_int_equal(rf_gather(whole->index, (rf_mask *)mask.bytes, all, whole->work, &gathered),
                     RF_OK);
    rf_block_free(mask.bytes);
    assert_int_equal(gathered.origins != NULL, rows.length <= whole->rows.length / 4 &&
                                                   2 * count_values(&rows) <= rows.cardinality);
    if (gathered.origins)
        renumber(&rows, gathered.origins);
    const rf_summary *summary = rf_index_summary(gathered.index);
    assert_int_equal(summary->length, rows.length);
    assert_int_equal(summary->cardinality, rows.cardinality);
    assert_true(gathered.size > rows.length);
    return (variant){gathered.index, rf_workspace_new(), rows, {NULL, 0}};
}

static variant open_built(const column *source, rf_layout layout) {
    subject it = open_subject(source, &(rf_options){.layout = layout});
    column rows = {copy_for_core(source), source->length, source->cardinality};
    return (variant){it.index, it.work, rows, it.block};
}

variant open_variant(const column *source, variant_kind kind) {
    const rf_layout layouts[] = {RF_FAST, RF_COMPACT, RF_BOUNDED, RF_LIGHT};
    if (kind <= AS_LIGHT)
        return open_built(source, layouts[kind]);
    variant whole = open_built(source, RF_LIGHT);
    bool *kept = calloc((size_t)source->length + 1, sizeof *kept);
    uint64_t random = kind;
    for (uint32_t row = 0; row < source->length; row++)
        kept[row] = source->values[row] % 5 != 2 &&
                    random_below(&random, 32) < (kind == AS_WIDE_VIEW ? 31 : 7);
    variant view = open_view(&whole, kept);
    close_variant(whole);
    free(kept);
    return view;
}

void close_variant(variant opened) {
    close_subject((subject){opened.block, opened.index, opened.work});
    rf_block_free((uint8_t *)opened.rows.values);
}

void check_variants(column source, void (*check)(const variant *it)) {
    for (variant_kind kind = 0; kind < VARIANT_COUNT; kind++) {
        variant it = open_variant(&source, kind);
        check(&it);
        close_variant(it);
    }
    free(source.values);
}

void check_variants_of_every_shape(void (*check)(const variant *it)) {
    // Only the skewed and bursty columns gain much from length: their windows come into use.
    const uint32_t lengths[SHAPE_COUNT] = {
        [CONSTANT] = 512,  [ALL_DISTINCT] = 1025, [SORTED] = 4096,     [PERIODIC] = 4097,
        [SKEWED] = 100000, [BURSTY] = 49153,      [DOMINATED] = 33000,
    };
    check_variants(make_column(CONSTANT, 0), check);
    check_variants(make_column(CONSTANT, 1), check);
    for (shape kind = 0; kind < SHAPE_COUNT; kind++) {
        check_variants(make_column(kind, 64), check);
        check_variants(make_column(kind, lengths[kind]), check);
    }
}

rf_range trial_range(const variant *it, uint32_t trial) {
    uint32_t length = it->rows.length;
    const rf_range fixed[] = {{0, length}, {0, 0}, {length, length}, {length / 7, length * 5 / 6}};
    uint64_t random =
        (uint64_t)length << 32 | rf_index_summary(it->index)->layout << 16 | trial << 4;
    return trial < COUNT_OF(fixed) ? fixed[trial] : random_range(&random, length);
}
