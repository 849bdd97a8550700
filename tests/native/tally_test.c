// What follows from a range's counts: tallies, quantiles, histograms, distinct counts and changes.
#include <stdlib.h>
#include <string.h>

#include "base/bits.h"
#include "variants.h"

static void assert_tally(const variant *it, rf_range range, const uint32_t *counts) {
    rf_tally tally;
    assert_int_equal(rf_tally_range(it->index, range, it->work, &tally), RF_OK);
    uint32_t rows = 0;
    for (uint32_t i = 0; i < tally.length; i++) {
        assert_true(!tally.values || i == 0 || tally.values[i - 1] < tally.values[i]);
        assert_int_equal(tally.counts[i], counts[tally.values ? tally.values[i] : i]);
        rows += tally.counts[i];
    }
    assert_int_equal(rows, rf_rows(range));
}

// `under` has the rows with lower ids, for each id and for the cardinality.
static void assert_quantiles(const variant *it, const rf_prepared *prepared, rf_range range,
                             const uint32_t *under, uint32_t ordered) {
    uint32_t rows = under[ordered], middle = ordered / 2;
    // The last two lie on a step, and just past it.
    double step = (double)under[middle] / rf_max(rows, 1);
    const double shares[] = {0, 1e-300, 0.28, 0.5, 0.95, 1, step, step < 1 ? step + 1e-15 : 1};
    uint32_t found[COUNT_OF(shares)];
    assert_int_equal(rf_quantiles(it->index, prepared, range, ordered, shares, COUNT_OF(shares),
                                  found, it->work),
                     RF_OK);
    for (size_t i = 0; i < COUNT_OF(shares); i++) {
        uint32_t id = 0;
        while (rows > 0 && (under[id + 1] == 0 || (double)under[id + 1] / rows < shares[i]))
            id++;
        assert_int_equal(found[i], rows > 0 ? id : RF_NO_VALUE);
    }
}

static void assert_order(const variant *it, const rf_prepared *prepared, rf_range range,
                         const uint32_t *counts) {
    enum {
        EDGES = 35
    };
    uint32_t cardinality = it->rows.cardinality, edges[EDGES], found[EDGES];
    uint32_t *under = calloc((size_t)cardinality + 1, sizeof *under);
    for (uint32_t id = 0; id < cardinality; id++)
        under[id + 1] = under[id] + counts[id];
    for (uint32_t i = 0; i < EDGES; i++)
        edges[i] = i < 3 ? rf_min(i, cardinality) : cardinality * i / (EDGES - 1);
    assert_int_equal(rf_count_under(it->index, prepared, range, edges, EDGES, found, it->work),
                     RF_OK);
    for (uint32_t i = 0; i < EDGES; i++)
        assert_int_equal(found[i], under[edges[i]]);
    assert_quantiles(it, prepared, range, under, cardinality);
    assert_quantiles(it, prepared, range, under, cardinality * 2 / 3);
    free(under);
}

typedef struct {
    rf_block block;
    rf_prepared *handle;
} structure;

static structure prepare(const variant *it,
                         rf_status (*build)(uint32_t *, uint32_t, uint32_t, rf_block *)) {
    structure made;
    assert_int_equal(
        build(copy_for_core(&it->rows), it->rows.length, it->rows.cardinality, &made.block), RF_OK);
    assert_int_equal(rf_prepared_open(made.block, it->index, &made.handle), RF_OK);
    return made;
}

static void close_structure(structure made) {
    rf_prepared_close(made.handle);
    rf_block_free(made.block.bytes);
}

static uint32_t count_occurring(const uint32_t *counts, uint32_t cardinality) {
    uint32_t occurring = 0;
    for (uint32_t id = 0; id < cardinality; id++)
        occurring += counts[id] > 0;
    return occurring;
}

// To the last bit, that of an index of those rows alone.
static void assert_entropy(const variant *it, rf_range range) {
    column rows = {it->rows.values + range.start, rf_rows(range), 0};
    rows = dense_column(copy_for_core(&rows), rows.length);
    subject alone = open_subject(&rows, &(rf_options){.layout = RF_LIGHT});
    double entropy;
    assert_int_equal(rf_range_entropy(it->index, range, it->work, &entropy), RF_OK);
    assert_true(entropy == rf_index_summary(alone.index)->entropy);
    close_subject(alone);
    rf_block_free((uint8_t *)rows.values);
}

static void check_order(const variant *it) {
    structure sorted = prepare(it, rf_prepare_quantiles), linked = prepare(it, rf_prepare_distinct);
    for (uint32_t trial = 0; trial < TRIAL_RANGES; trial++) {
        rf_range range = trial_range(it, trial);
        uint32_t *counts = count_by_id(&it->rows, range);
        assert_tally(it, range, counts);
        assert_order(it, NULL, range, counts);
        assert_entropy(it, range);
        assert_order(it, sorted.handle, range, counts);
        assert_int_equal(rf_count_distinct_prepared(linked.handle, range),
                         count_occurring(counts, it->rows.cardinality));
        free(counts);
    }
    close_structure(sorted);
    close_structure(linked);
}

typedef struct {
    rf_change entry;
    int64_t size;
} sized_change;

static int by_falling_size(const void *left, const void *right) {
    const sized_change *a = left, *b = right;
    if (a->size != b->size)
        return a->size > b->size ? -1 : 1;
    return a->entry.value < b->entry.value ? -1 : 1;
}

static void assert_changes(const variant *it, rf_range before, rf_range after, bool by_share) {
    uint32_t *earlier = count_by_id(&it->rows, before), *later = count_by_id(&it->rows, after);
    sized_change *changes = calloc((size_t)it->rows.cardinality + 1, sizeof *changes);
    int64_t earlier_whole = by_share ? rf_max(rf_rows(before), 1) : 1;
    int64_t later_whole = by_share ? rf_max(rf_rows(after), 1) : 1;
    uint32_t changed = 0;
    for (uint32_t id = 0; id < it->rows.cardinality; id++) {
        int64_t size = llabs(later[id] * earlier_whole - earlier[id] * later_whole);
        if (size > 0)
            changes[changed++] = (sized_change){{id, earlier[id], later[id]}, size};
    }
    qsort(changes, changed, sizeof *changes, by_falling_size);
    const uint32_t limits[] = {0, 1, 3, 10, UINT32_MAX};
    for (size_t i = 0; i < COUNT_OF(limits); i++) {
        rf_changes top = rf_top_changes(it->index, before, after, limits[i], by_share, it->work);
        assert_int_equal(top.status, RF_OK);
        assert_int_equal(top.length, rf_min(limits[i], changed));
        for (uint32_t place = 0; place < top.length; place++)
            assert_memory_equal(&top.entries[place], &changes[place].entry, sizeof(rf_change));
    }
    free(changes);
    free(earlier);
    free(later);
}

static void check_changes(const variant *it) {
    uint32_t length = it->rows.length;
    rf_range first_half = {0, length / 2}, second_half = {length / 2, length};
    assert_changes(it, first_half, second_half, false);
    assert_changes(it, first_half, first_half, false);
    assert_changes(it, second_half, (rf_range){length / 8, length / 2}, true);
    for (uint32_t trial = 0; trial < TRIAL_RANGES; trial++)
        assert_changes(it, trial_range(it, trial), trial_range(it, trial + 1), trial % 2);
}

TEST(tallies_quantiles_histograms_and_distinct_counts) {
    check_variants_of_every_shape(check_order);
}

// A matrix gains a level at each power of four.
TEST(alphabets_around_a_level_of_the_matrix) {
    for (uint32_t edge = 4; edge <= 256; edge *= 4) {
        for (uint32_t length = edge - 1; length <= edge + 1; length++) {
            column source = make_column(ALL_DISTINCT, length);
            shuffle(&source);
            check_variants(source, check_order);
        }
    }
}

TEST(top_changes) {
    check_variants_of_every_shape(check_changes);
}

// Runs of a few lengths among unique rows: the windows settle these, and changes often tie.
TEST(tied_changes_among_many_rare_values) {
    enum {
        LENGTH = 1 << 15
    };
    uint32_t *numbers = calloc(LENGTH, sizeof *numbers);
    for (uint32_t row = 0; row < LENGTH; row++)
        numbers[row] = row % 2048 < 256U << row / 2048 % 2 ? row / 2048 * 7 % 16 : 16 + row / 2;
    check_variants(dense_column(numbers, LENGTH), check_changes);
}

// Value 1 is listed first, and rises by 511. Value 0 wins the tie, with no row to spare: one more
// would be of the next grade.
TEST(a_tied_change_that_only_just_stays_in_its_list) {
    enum {
        LENGTH = 1 << 15,
        RISE = 511
    };
    uint32_t *numbers = calloc(LENGTH, sizeof *numbers);
    for (uint32_t row = 0; row < LENGTH - RISE; row++)
        numbers[row] = row < 5 || row >= LENGTH - 2 * RISE - 5 ? 1 : 2 + row / 2;
    check_variants(dense_column(numbers, LENGTH), check_changes);
}

static void assert_same_answer(rf_answer found, rf_answer expected) {
    assert_int_equal(found.status, RF_OK);
    assert_int_equal(found.length, expected.length);
    for (uint32_t i = 0; i < found.length; i++) {
        assert_int_equal(found.entries[i].value, expected.entries[i].value);
        assert_int_equal(found.entries[i].count, expected.entries[i].count);
    }
}

// `real` indexes the rows that were counted, and other tests hold it against a naive count.
static void assert_counted(const variant *it, const variant *real, rf_range range,
                           const uint32_t *counts) {
    for (uint32_t number = 1; number < 2000; number *= 6) {
        assert_same_answer(rf_top(it->index, range, number, it->work),
                           rf_top(real->index, range, number, real->work));
        assert_same_answer(rf_majorities(it->index, range, number, it->work),
                           rf_majorities(real->index, range, number, real->work));
        rf_answer rare = rf_minority(it->index, range, number, it->work);
        assert_int_equal(rare.length, rf_minority(real->index, range, number, real->work).length);
        if (rare.length > 0) {
            assert_int_equal(rare.entries->count, counts[rare.entries->value]);
            assert_in_range(rare.entries->count, 1, number - 1);
        }
    }
    assert_int_equal(rf_count_distinct(it->index, range, it->work).length,
                     count_occurring(counts, it->rows.cardinality));
    assert_tally(it, range, counts);
    assert_order(it, NULL, range, counts);
}

static void assert_split(const variant *real, uint32_t split) {
    uint32_t cardinality = real->rows.cardinality, length = real->rows.length;
    const rf_range ranges[] = {{0, split}, {split, length}};
    uint32_t *counts = calloc(2 * (size_t)cardinality + 1, sizeof *counts);
    for (uint32_t row = 0; row < length; row++)
        counts[(row < split ? 0 : cardinality) + real->rows.values[row]]++;
    variant it = {.work = rf_workspace_new(), .rows = real->rows};
    assert_int_equal(
        rf_index_of_counts(counts, cardinality, (uint32_t[]){split, length - split}, &it.index),
        RF_OK);
    assert_counted(&it, real, ranges[0], counts);
    assert_counted(&it, real, ranges[1], counts + cardinality);
    assert_changes(&it, ranges[0], ranges[1], false);
    assert_changes(&it, ranges[0], ranges[1], true);
    rf_index_close(it.index);
    rf_workspace_free(it.work);
    free(counts);
}

TEST(an_index_of_counts_answers_as_one_of_rows) {
    for (shape kind = 0; kind < SHAPE_COUNT; kind++) {
        for (uint32_t length = 0; length <= 3000; length += 3000) {
            column source = make_column(kind, length);
            variant real = open_variant(&source, AS_WIDE_VIEW);
            uint32_t rows = real.rows.length;
            const uint32_t splits[] = {0, rows / 300, rows / 2, rows};
            for (size_t i = 0; i < COUNT_OF(splits); i++)
                assert_split(&real, splits[i]);
            close_variant(real);
            free(source.values);
        }
    }
}

TEST(looking_up_replaces_each_number) {
    column source = make_column(PERIODIC, 10000);
    uint32_t table[23], *numbers = copy_for_core(&source);
    for (uint32_t id = 0; id < COUNT_OF(table); id++)
        table[id] = ~id;
    rf_look_up(numbers, 0, table);
    rf_look_up(numbers, source.length - 1, table);
    for (uint32_t row = 0; row < source.length; row++)
        assert_int_equal(numbers[row],
                         row < source.length - 1 ? ~source.values[row] : source.values[row]);
    rf_block_free((uint8_t *)numbers);
    free(source.values);
}

int run_tally_tests(void) {
    const struct CMUnitTest tallies[] = {
        cmocka_unit_test(tallies_quantiles_histograms_and_distinct_counts),
        cmocka_unit_test(alphabets_around_a_level_of_the_matrix),
        cmocka_unit_test(top_changes),
        cmocka_unit_test(tied_changes_among_many_rare_values),
        cmocka_unit_test(a_tied_change_that_only_just_stays_in_its_list),
        cmocka_unit_test(an_index_of_counts_answers_as_one_of_rows),
        cmocka_unit_test(looking_up_replaces_each_number),
    };
    return cmocka_run_group_tests(tallies, NULL, NULL);
}
