#include <stdlib.h>

#include "base/bits.h"
#include "scoresheet.h"
#include "variants.h"

typedef enum {
    ALL_NEW,  // uniques equal counts
    FEW_IDS,  // counts bound them poorly, and most tie
    BY_VALUE, // the more frequent values have fewer ids
    NO_IDS,
    ID_KIND_COUNT,
} id_kind;

// Ids from the cardinality on stand for none.
static column make_ids(id_kind kind, const column *values) {
    const uint32_t id_counts[] = {values->length, 4, 256, 0};
    column ids = {calloc((size_t)values->length + 1, 4), values->length, id_counts[kind]};
    uint64_t random = kind;
    for (uint32_t row = 0; row < ids.length; row++) {
        uint32_t bound = kind == BY_VALUE ? rf_min(3 * values->values[row] + 1, 260) : 6;
        ids.values[row] = kind == ALL_NEW ? row : random_below(&random, bound);
    }
    return ids;
}

// Chains each value's rows, and goes through them marking ids with the value.
static scoresheet count_uniques(const column *values, const column *ids, rf_range range) {
    scoresheet sheet = blank_scoresheet(values->cardinality, 1);
    uint32_t *last = calloc((size_t)values->cardinality + 1, sizeof *last);
    uint32_t *earlier = calloc((size_t)range.end + 1, sizeof *earlier);
    uint32_t *marks = calloc((size_t)ids->cardinality + 1, sizeof *marks);
    for (uint32_t row = range.start; row < range.end; row++) {
        earlier[row] = last[values->values[row]];
        last[values->values[row]] = row + 1;
    }
    for (uint32_t value = 0; value < values->cardinality; value++) {
        for (uint32_t after = last[value]; after > 0; after = earlier[after - 1]) {
            rf_scored *entry = scoresheet_at(&sheet, value);
            uint32_t id = ids->values[after - 1];
            entry->count++;
            if (id < ids->cardinality && marks[id] != value + 1) {
                marks[id] = value + 1;
                ++*entry->score;
            }
        }
    }
    free(last);
    free(earlier);
    free(marks);
    rank_scoresheet(&sheet);
    return sheet;
}

static void assert_listed(rf_answer listed, const column *values, const column *ids, rf_range range,
                          const rf_scored *entry) {
    assert_int_equal(listed.status, RF_OK);
    assert_int_equal(listed.length, *entry->score);
    bool *is_due = calloc((size_t)ids->cardinality + 1, sizeof *is_due);
    for (uint32_t row = range.start; row < range.end; row++)
        if (values->values[row] == entry->value && ids->values[row] < ids->cardinality)
            is_due[ids->values[row]] = true;
    for (uint32_t i = 0; i < listed.length; i++) {
        assert_true(is_due[listed.entries[i].value]);
        is_due[listed.entries[i].value] = false;
    }
    free(is_due);
}

static void assert_uniques(const variant *it, const rf_prepared *uniques, const column *ids,
                           rf_range range) {
    scoresheet sheet = count_uniques(&it->rows, ids, range);
    const uint32_t limits[] = {0, 1, 10, rf_rows(range) < 2000 ? UINT32_MAX : 40};
    for (size_t i = 0; i < COUNT_OF(limits); i++)
        assert_places(rf_uniques_top(uniques, range, limits[i], it->work), &sheet, 0, limits[i]);
    for (uint32_t place = 0; place < sheet.length; place = 30 * place + 2) {
        const rf_scored *entry = scoresheet_at(&sheet, place);
        assert_places(rf_uniques_of(uniques, range, entry->value, it->work), &sheet, place, 1);
        assert_listed(rf_uniques_list(uniques, range, entry->value, it->work), &it->rows, ids,
                      range, entry);
    }
    uint32_t last = it->rows.cardinality - 1;
    if (it->rows.cardinality > 0 && rf_count(it->index, range, last) == 0) {
        assert_places(rf_uniques_of(uniques, range, last, it->work), &sheet, 0, 0);
        assert_int_equal(rf_uniques_list(uniques, range, last, it->work).length, 0);
    }
    free(sheet.words);
}

static void check_uniques(const variant *it) {
    // Without ids every value ties, and must be checked.
    id_kind kinds = it->rows.length > 5000 ? NO_IDS : ID_KIND_COUNT;
    for (id_kind kind = 0; kind < kinds; kind++) {
        column ids = make_ids(kind, &it->rows);
        rf_block block;
        rf_prepared *uniques = NULL;
        assert_int_equal(rf_prepare_uniques(copy_for_core(&it->rows), ids.values, ids.length,
                                            it->rows.cardinality, ids.cardinality, &block),
                         RF_OK);
        assert_int_equal(rf_prepared_open(block, it->index, &uniques), RF_OK);
        for (uint32_t trial = kind % 2; trial < TRIAL_RANGES; trial += 2)
            assert_uniques(it, uniques, &ids, trial_range(it, trial));
        rf_prepared_close(uniques);
        rf_block_free(block.bytes);
        free(ids.values);
    }
}

TEST(uniques_on_every_index) {
    check_variants_of_every_shape(check_uniques);
}

int run_unique_tests(void) {
    const struct CMUnitTest uniques[] = {cmocka_unit_test(uniques_on_every_index)};
    return cmocka_run_group_tests(uniques, NULL, NULL);
}
