#include <stdlib.h>

#include "base/bits.h"
#include "suite.h"
#include "tuning.h"

typedef struct {
    rf_entry *by_value; // of every value, occurring or not
    rf_entry *ranked;   // of those that occur
    uint32_t distinct;
} tally;

static int by_rank(const void *left, const void *right) {
    const rf_entry *a = left, *b = right;
    if (a->count != b->count)
        return a->count > b->count ? -1 : 1;
    return a->value < b->value ? -1 : 1;
}

static tally count_naively(const column *source, rf_range range) {
    rf_entry *entries = calloc(2 * (size_t)source->cardinality + 1, sizeof *entries);
    tally counts = {entries, entries + source->cardinality, 0};
    for (uint32_t row = range.start; row < range.end; row++) {
        uint32_t value = source->values[row];
        if (counts.by_value[value].count == 0)
            counts.ranked[counts.distinct++] = counts.by_value[value] = (rf_entry){value, 0, row};
        counts.by_value[value].count++;
    }
    for (uint32_t i = 0; i < counts.distinct; i++)
        counts.ranked[i] = counts.by_value[counts.ranked[i].value];
    qsort(counts.ranked, counts.distinct, sizeof(rf_entry), by_rank);
    return counts;
}

static void assert_leading(rf_answer answer, const tally *counts, uint32_t length) {
    assert_int_equal(answer.status, RF_OK);
    assert_int_equal(answer.length, length);
    for (uint32_t i = 0; i < length; i++) {
        assert_int_equal(answer.entries[i].value, counts->ranked[i].value);
        assert_int_equal(answer.entries[i].count, counts->ranked[i].count);
    }
}

// The candidates start with the majorities. Any others occur, and are counted rightly.
static void assert_candidates(rf_answer answer, const tally *counts, uint32_t reaching) {
    assert_in_range(answer.length, reaching, counts->distinct);
    for (uint32_t i = reaching; i < answer.length; i++) {
        const rf_entry *entry = &answer.entries[i];
        assert_in_range(entry->count, 1, UINT32_MAX);
        assert_int_equal(entry->count, counts->by_value[entry->value].count);
    }
    answer.length = reaching;
    assert_leading(answer, counts, reaching);
}

static void assert_threshold(const rf_index *index, rf_range range, uint32_t least,
                             const tally *counts, rf_workspace *work) {
    uint32_t reaching = 0;
    while (reaching < counts->distinct && counts->ranked[reaching].count >= least)
        reaching++;
    assert_leading(rf_majorities(index, range, least, work), counts, reaching);
    rf_answer minority = rf_minority(index, range, least, work);
    assert_int_equal(minority.status, RF_OK);
    assert_int_equal(minority.length, reaching < counts->distinct);
    if (minority.length > 0) {
        assert_int_equal(minority.entries->count, counts->by_value[minority.entries->value].count);
        assert_in_range(minority.entries->count, 1, least - 1);
    }
}

static void assert_distinct(rf_answer answer, const tally *counts, uint32_t limit) {
    assert_int_equal(answer.status, RF_OK);
    assert_int_equal(answer.length, rf_min(limit, counts->distinct));
    for (uint32_t i = 0; i < answer.length; i++) {
        const rf_entry *entry = &answer.entries[i];
        assert_true(entry->count > 0 && (i == 0 || entry[-1].value < entry->value));
        assert_memory_equal(entry, &counts->by_value[entry->value], sizeof *entry);
    }
}

void assert_range(const rf_index *index, const column *source, rf_range range, rf_workspace *work) {
    tally counts = count_naively(source, range);
    for (uint32_t least = range.end - range.start + 1; least > 0; least /= 3)
        assert_threshold(index, range, least, &counts, work);
    for (uint32_t place = 0; place < counts.distinct; place = 8 * place + 1) {
        rf_entry entry = counts.ranked[place];
        assert_threshold(index, range, entry.count, &counts, work);
        assert_threshold(index, range, entry.count + 1, &counts, work);
        assert_int_equal(rf_count(index, range, entry.value), entry.count);
    }
    if (counts.distinct > 0) {
        uint32_t most = counts.ranked[0].count, tied = 1;
        while (tied < counts.distinct && counts.ranked[tied].count == most)
            tied++;
        assert_candidates(rf_explain(index, range, most, work), &counts, tied);
    }
    const uint32_t limits[] = {0, 1, RF_SHORT_RANKING, 40, UINT32_MAX};
    for (size_t i = 0; i < sizeof limits / sizeof *limits; i++) {
        uint32_t limit = limits[i];
        assert_leading(rf_top(index, range, limit, work), &counts, rf_min(limit, counts.distinct));
        assert_distinct(rf_distinct(index, range, limit, work), &counts, limit);
    }
    assert_int_equal(rf_count_distinct(index, range, work).length, counts.distinct);
    free(counts.by_value);
}

// All of a short sequence; of a long one, both ends and an even sample.
static bool is_sampled(uint32_t place, uint32_t length) {
    return place < 1000 || length - place < 1000 || place % (length / 100000 * 10 + 1) == 0;
}

void assert_rows(const rf_index *index, const column *source) {
    uint32_t *seen = calloc((size_t)source->cardinality + 1, sizeof *seen);
    for (uint32_t row = 0; row < source->length; row++) {
        uint32_t value = source->values[row], before = seen[value]++;
        if (!is_sampled(row, source->length))
            continue;
        assert_int_equal(rf_at(index, row), value);
        assert_int_equal(rf_count(index, (rf_range){0, row}, value), before);
        assert_int_equal(rf_select(index, value, before), row);
    }
    for (uint32_t value = 0; value < source->cardinality; value++)
        if (is_sampled(value, source->cardinality))
            assert_int_equal(rf_select(index, value, seen[value]), RF_NO_ROW);
    free(seen);
}
