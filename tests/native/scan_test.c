// The scan: reading kept rows, numbering them across dictionaries, grouping, and each aggregate.
// Every call that allocates is also run with each allocation failing in turn.
#include <float.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "amounts.h"
#include "base/bits.h"
#include "scoresheet.h"
#include "tuning.h"
#include "variants.h"

static uint32_t *new_words(size_t length) {
    return calloc(length + 1, sizeof(uint32_t));
}

// ---- Reading

// Long stretches of every density, from all rows down to none.
static bool *patchy_rows(uint32_t length, uint32_t *kept_rows, uint32_t *kept_count) {
    const uint32_t one_in[] = {2, 40, 1, UINT32_MAX, 9};
    bool *kept = calloc((size_t)length + 1, sizeof *kept);
    uint64_t random = length;
    *kept_count = 0;
    for (uint32_t row = 0; row < length; row++) {
        kept[row] = random_below(&random, one_in[row / 17000 % COUNT_OF(one_in)]) == 0;
        if (kept[row])
            kept_rows[(*kept_count)++] = row;
    }
    return kept;
}

static void check_kept_ids(const variant *it) {
    uint32_t *rows = new_words(it->rows.length), count;
    bool *kept = patchy_rows(it->rows.length, rows, &count);
    rf_block mask = mask_of(kept, it->rows.length);
    uint64_t random = count;
    for (uint32_t trial = 0; trial < 8; trial++) {
        rf_range range = trial == 0 ? (rf_range){0, count} : random_range(&random, count);
        uint32_t *ids = malloc(rf_rows(range) * sizeof *ids + RF_READ_SLACK);
        assert_int_equal(rf_read_kept(it->index, (rf_mask *)mask.bytes, range, ids, it->work),
                         RF_OK);
        for (uint32_t i = 0; i < rf_rows(range); i++)
            if (ids[i] != it->rows.values[rows[range.start + i]])
                fail_msg("kept row %u has the wrong id", range.start + i);
        free(ids);
    }
    rf_block_free(mask.bytes);
    free(kept);
    free(rows);
}

TEST(kept_ids_of_every_width) {
    check_variants(make_column(PERIODIC, 0), check_kept_ids);
    check_variants(make_column(PERIODIC, 700), check_kept_ids);
    check_variants(make_column(SKEWED, 75000), check_kept_ids);
    check_variants(make_column(ALL_DISTINCT, 75000), check_kept_ids);
}

TEST(kept_keys) {
    enum {
        LENGTH = 75000
    };
    uint64_t *keys = make_minutes(LENGTH, 3), *read = calloc(LENGTH, sizeof *read), random = 1;
    uint32_t *rows = new_words(LENGTH), count;
    bool *kept = patchy_rows(LENGTH, rows, &count);
    rf_block mask = mask_of(kept, LENGTH), block;
    rf_point_index *index = NULL;
    assert_int_equal(build_point_block(keys, LENGTH, &block), RF_OK);
    assert_int_equal(rf_point_index_open(block, &index), RF_OK);
    for (uint32_t trial = 0; trial < 30; trial++) {
        rf_range range = trial == 0 ? (rf_range){0, count} : random_range(&random, count);
        read[rf_rows(range)] = 7;
        rf_point_index_read_kept(index, (rf_mask *)mask.bytes, range, read);
        assert_int_equal(read[rf_rows(range)], 7);
        for (uint32_t i = 0; i < rf_rows(range); i++)
            if (read[i] != keys[rows[range.start + i]])
                fail_msg("kept row %u has the wrong key", range.start + i);
    }
    rf_point_index_close(index);
    rf_block_free(block.bytes);
    rf_block_free(mask.bytes);
    free(kept);
    free(rows);
    free(read);
    free(keys);
}

TEST(a_mask_cut_to_a_range_less_another) {
    enum {
        LENGTH = 1024
    };
    static bool first[LENGTH], second[LENGTH];
    uint64_t random = 1;
    for (uint32_t trial = 0; trial < 200; trial++) {
        uint32_t length = LENGTH - trial % 3 * 31;
        rf_range range = trial < 3 ? (rf_range){0, length} : random_range(&random, length);
        for (uint32_t row = 0; row < length; row++) {
            first[row] = random_below(&random, 4) > 0;
            second[row] = random_below(&random, 4) == 0;
        }
        rf_block mask = mask_of(first, length), dropped = mask_of(second, length);
        rf_mask_keep_rows((rf_mask *)mask.bytes, range);
        rf_mask_subtract((rf_mask *)mask.bytes, (rf_mask *)dropped.bytes);
        for (uint32_t row = 0, kept = 0; row <= length; row++) {
            if (rf_mask_rank((rf_mask *)mask.bytes, row) != kept)
                fail_msg("row %u has the wrong rank", row);
            kept += row >= range.start && row < range.end && first[row] && !second[row];
        }
        rf_block_free(mask.bytes);
        rf_block_free(dropped.bytes);
    }
}

static void check_occurring(const variant *it) {
    for (uint32_t trial = 0; trial < TRIAL_RANGES; trial += 3) {
        rf_range range = trial_range(it, trial);
        uint32_t *counts = count_by_id(&it->rows, range), listed = 0;
        rf_tally tally;
        for (int attempt = 0; fail_allocation(attempt),
                 ran_out(rf_tally_occurring(it->index, range, it->work, &tally));)
            attempt++;
        for (uint32_t id = 0; id < it->rows.cardinality; id++) {
            if (counts[id] == 0)
                continue;
            assert_true(listed < tally.length && tally.values[listed] == id);
            assert_int_equal(tally.counts[listed++], counts[id]);
        }
        assert_int_equal(tally.length, listed);
        free(counts);
    }
}

TEST(a_tally_of_the_values_that_occur) {
    check_variants(make_column(BURSTY, 3000), check_occurring);
}

// ---- Numbering

static void assert_renumbers(uint32_t length, uint32_t bound) {
    uint32_t *old = new_words(length), *ids = new_words(length), *uses = new_words(length);
    uint64_t random = bound;
    for (uint32_t row = 0; row < length; row++)
        ids[row] = old[row] = row == 1       ? bound - 1
                              : row % 3 == 2 ? old[row / 2]
                                             : random_below(&random, bound);
    rf_block block;
    int attempt = 0;
    do
        fail_allocation(attempt++);
    while (ran_out(rf_renumber(ids, length, bound, &block)));
    const uint32_t *found = (const uint32_t *)block.bytes;
    for (uint32_t row = 0; row < length; row++) {
        assert_int_equal(found[ids[row]], old[row]);
        uses[ids[row]]++;
    }
    for (uint32_t id = 0; id < block.size / sizeof *found; id++)
        assert_true(uses[id] > 0 && (id == 0 || found[id - 1] < found[id]));
    rf_block_free(block.bytes);
    free(old);
    free(ids);
    free(uses);
}

TEST(renumbering_by_marks_and_by_sorting) {
    const uint32_t lengths[] = {0, 1, 50, 300, 9000}, bounds[] = {1, 64, 65, 20000, RF_MAX_ROWS};
    for (size_t i = 0; i < COUNT_OF(lengths); i++)
        for (size_t j = 0; j < COUNT_OF(bounds); j++)
            assert_renumbers(lengths[i], bounds[j]);
}

enum {
    UNIVERSE = 11 * 11 * 11,
    MOST_LISTS = 7,
};

// Dictionaries whose values are given by their places in one sorted universe.
typedef struct {
    uint32_t ends[MOST_LISTS], values[MOST_LISTS * UNIVERSE], ids[MOST_LISTS * UNIVERSE];
    uint32_t length, count;
    uint32_t union_values[UNIVERSE], union_ids[UNIVERSE];
} sample;

// Some lists are empty, and some so much shorter than the one before that a merge leaps.
static sample *make_sample(uint32_t seed, uint32_t list_count) {
    const uint32_t one_in[] = {1, 300, 2, UINT32_MAX, 5, 150};
    sample *made = calloc(1, sizeof *made);
    bool occurs[UNIVERSE] = {false};
    uint64_t random = seed;
    for (uint32_t list = 0; list < list_count; list++) {
        for (uint32_t value = 0; value < UNIVERSE; value++) {
            if (value % 11 == seed % 11 - list ||
                random_below(&random, one_in[(seed + list) % COUNT_OF(one_in)]) > 0)
                continue;
            made->values[made->length++] = value;
            occurs[value] = true;
        }
        made->ends[list] = made->length;
    }
    for (uint32_t value = 0; value < UNIVERSE; value++) {
        made->union_ids[value] = made->count;
        if (occurs[value])
            made->union_values[made->count++] = value;
    }
    return made;
}

static void assert_ids(const sample *lists, uint32_t count) {
    assert_int_equal(count, lists->count);
    for (uint32_t place = 0; place < lists->length; place++)
        assert_int_equal(lists->ids[place], lists->union_ids[lists->values[place]]);
}

static uint64_t word_at(uint32_t value, rf_word_type type) {
    if (type != RF_DOUBLES)
        return ((uint64_t)value << 53) + value + (type == RF_SIGNED ? UINT64_C(1) << 63 : 0);
    double real = value == 0 ? -INFINITY : value == UNIVERSE - 1 ? NAN : ((double)value - 600) / 3;
    return rf_load64(&real);
}

TEST(uniting_words) {
    for (uint32_t seed = 0; seed < 42; seed++) {
        rf_dictionaries shape = {NULL, 1 + seed % MOST_LISTS};
        sample *lists = make_sample(seed, shape.length);
        shape.ends = lists->ends;
        rf_word_type type = seed / 2 % 3;
        uint64_t *words = calloc(lists->length + 1, sizeof *words);
        for (uint32_t place = 0; place < lists->length; place++)
            words[place] = word_at(lists->values[place], type);
        uint32_t count = 0;
        fail_allocation(0);
        assert_true(ran_out(rf_unite_words(words, type, shape, lists->ids, &count)));
        assert_int_equal(rf_unite_words(words, type, shape, lists->ids, &count), RF_OK);
        assert_ids(lists, count);
        for (uint32_t id = 0; id < count; id++)
            assert_int_equal(words[id], word_at(lists->union_values[id], type));
        free(words);
        free(lists);
    }
}

// The short list's one value falls at every place of the long one, wherever a leap may land.
TEST(uniting_leaps_up_to_any_place) {
    enum {
        LENGTH = 3 * RF_MERGE_LEAP
    };
    const uint32_t ends[] = {LENGTH, LENGTH + 1};
    for (uint32_t twin = 0; twin < LENGTH; twin++) {
        uint64_t words[LENGTH + 1];
        uint32_t ids[LENGTH + 1], count = 0;
        for (uint32_t place = 0; place < LENGTH; place++)
            words[place] = place;
        words[LENGTH] = twin;
        assert_int_equal(rf_unite_words(words, RF_SIGNED, (rf_dictionaries){ends, 2}, ids, &count),
                         RF_OK);
        assert_int_equal(count, LENGTH);
        assert_int_equal(ids[LENGTH], twin);
    }
}

// The digits of a value in base 11 choose its code units, without the zeros at its end.
// Units of one, two and three bytes have a different order from that of their bytes.
static uint8_t *write_text(uint32_t value, uint8_t *text) {
    const uint32_t units[] = {0, 1, 'a', 0x7F, 0x80, 0xFF, 0x100, 0x3FFF, 0x4000, 0xD800, 0xFFFF};
    // A shared start, which is longer than one word.
    text = (uint8_t *)memset(text, '/', 5) + 5;
    for (uint32_t place = UNIVERSE / 11; value > 0; value %= place, place /= 11) {
        uint32_t unit = units[value / place];
        for (; unit >= 0x80; unit >>= 7)
            *text++ = (uint8_t)(unit | 0x80);
        *text++ = (uint8_t)unit;
    }
    return text;
}

TEST(uniting_texts) {
    for (uint32_t seed = 0; seed < 42; seed++) {
        rf_dictionaries shape = {NULL, 1 + seed % MOST_LISTS};
        sample *lists = make_sample(seed, shape.length);
        shape.ends = lists->ends;
        uint8_t *texts = malloc(4 + (size_t)18 * lists->length);
        uint8_t *next = texts + 4 + (size_t)4 * lists->length;
        rf_store32(texts, lists->length);
        for (size_t place = 0; place < lists->length; place++) {
            next = write_text(lists->values[place], next);
            rf_store32(texts + 4 + 4 * place, (uint32_t)(next - texts));
        }
        uint32_t *places = new_words(lists->length), count = 0;
        fail_allocation(0);
        assert_true(ran_out(rf_unite_texts(texts, shape, lists->ids, places, &count)));
        assert_int_equal(rf_unite_texts(texts, shape, lists->ids, places, &count), RF_OK);
        assert_ids(lists, count);
        for (uint32_t id = 0; id < count; id++)
            assert_int_equal(lists->values[places[id]], lists->union_values[id]);
        free(places);
        free(texts);
        free(lists);
    }
}

// ---- Groups

// Groups are skewed, and some are empty. About one id in eight stands for no value.
static rf_grouped make_rows(uint32_t length, uint32_t group_count, uint32_t id_count) {
    uint32_t *groups = new_words(length), *ids = new_words(length);
    uint32_t *counts = new_words(group_count);
    uint64_t random = (uint64_t)length * group_count + id_count;
    for (uint32_t row = 0; row < length; row++) {
        groups[row] = random_below(&random, 1 + random_below(&random, group_count));
        ids[row] = random_below(&random, id_count + id_count / 8 + 1);
        counts[groups[row]]++;
    }
    return (rf_grouped){groups, ids, counts, length, group_count, id_count, {0}, 0, NULL};
}

static void free_rows(rf_grouped rows) {
    free((void *)rows.groups);
    free((void *)rows.ids);
    free((void *)rows.counts);
}

TEST(counting_and_choosing_groups) {
    rf_grouped rows = make_rows(10000, 50, 9);
    uint32_t counts[50] = {0}, weighed[50] = {0}, places[50], chosen = 0;
    rf_count_groups(rows.groups, NULL, rows.length, counts);
    assert_memory_equal(counts, rows.counts, sizeof counts);
    rf_count_groups(rows.groups, rows.ids, rows.length, counts);
    for (uint32_t row = 0; row < rows.length; row++)
        weighed[rows.groups[row]] += 1 + rows.ids[row];
    assert_memory_equal(counts, weighed, sizeof counts);

    for (uint32_t group = 0; group < rows.group_count; group++) {
        places[group] = group % 3 == 1 ? 100 - group : RF_NO_VALUE;
        chosen += group % 3 == 1 ? rows.counts[group] : 0;
    }
    uint32_t *listed = new_words(chosen), *groups = new_words(chosen), next = 0;
    rf_choose_groups(rows.groups, rows.length, places, listed, groups);
    for (uint32_t row = 0; row < rows.length; row++) {
        if (rows.groups[row] % 3 != 1)
            continue;
        assert_int_equal(listed[next], row);
        assert_int_equal(groups[next++], 100 - rows.groups[row]);
    }
    free(listed);
    free(groups);
    free_rows(rows);
}

TEST(splitting_groups_by_a_column) {
    enum {
        LENGTH = 5000
    };
    static double wide[LENGTH];
    static uint32_t groups[LENGTH];
    rf_grouped rows = make_rows(LENGTH, 70000, 60000);
    memcpy(groups, rows.groups, sizeof groups);
    rf_split_groups(groups, rows.ids, LENGTH, 1U << 28, NULL, wide);
    rf_split_groups(groups, rows.ids, LENGTH, 3, groups, NULL);
    for (uint32_t row = 0; row < LENGTH; row++) {
        assert_int_equal((uint64_t)wide[row], ((uint64_t)rows.groups[row] << 28) + rows.ids[row]);
        assert_int_equal(groups[row], 3 * rows.groups[row] + rows.ids[row]);
    }
    free_rows(rows);
}

// The keys are five rising runs, with ties within and between them, up to the largest there is.
TEST(first_rows_in_order_of_time) {
    enum {
        LENGTH = 9000,
        ID_COUNT = 2000
    };
    static int64_t keys[LENGTH];
    static uint32_t firsts[ID_COUNT];
    rf_grouped rows = make_rows(LENGTH, ID_COUNT, 1);
    for (uint32_t row = 0; row < LENGTH; row++)
        keys[row] = row % 1800 >= 1700 ? INT64_MAX : (int64_t)(row % 1800 / (1 + row / 1800)) - 500;
    for (int has_keys = 0; has_keys < 2; has_keys++) {
        int attempt = 0;
        do
            fail_allocation(attempt++);
        while (
            ran_out(rf_first_rows(rows.groups, has_keys ? keys : NULL, LENGTH, ID_COUNT, firsts)));
        for (uint32_t id = 0; id < ID_COUNT; id += 7) {
            uint32_t first = RF_NO_ROW, before = 0;
            for (uint32_t row = 0; row < LENGTH; row++)
                if (rows.groups[row] == id &&
                    (first == RF_NO_ROW || (has_keys && keys[row] < keys[first])))
                    first = row;
            for (uint32_t row = 0; first != RF_NO_ROW && row < LENGTH; row++)
                before +=
                    has_keys && keys[row] != keys[first] ? keys[row] < keys[first] : row < first;
            assert_int_equal(firsts[id], first == RF_NO_ROW ? RF_NO_ROW : before);
        }
    }
    free_rows(rows);
}

TEST(the_first_of_rows_with_one_time_is_the_first_to_arrive) {
    const uint32_t ids[] = {0, 1, 0, 1};
    const int64_t keys[] = {5, 5, 5, 4};
    uint32_t firsts[2];
    assert_int_equal(rf_first_rows(ids, keys, COUNT_OF(ids), COUNT_OF(firsts), firsts), RF_OK);
    assert_int_equal(firsts[0], 1);
    assert_int_equal(firsts[1], 0);
}

// ---- Aggregates

typedef rf_status (*aggregate)(const rf_grouped *rows, rf_group_scores *scores);

// The caller frees the words.
static rf_group_scores scores_after_failures(aggregate run, const rf_grouped *rows) {
    rf_group_scores scores;
    int attempt = 0;
    do
        fail_allocation(attempt++);
    while (ran_out(run(rows, &scores)));
    assert_true(attempt > 1);
    return scores;
}

// Calls the check on rows with few and many groups, and few and many ids.
static void check_every_size(void (*check)(const rf_grouped *rows)) {
    const uint32_t sizes[][3] = {{0, 0, 0},     {0, 3, 5},       {40, 1, 0},       {9000, 1, 32},
                                 {9000, 7, 31}, {9000, 300, 64}, {9000, 40, 70000}};
    for (size_t i = 0; i < COUNT_OF(sizes); i++) {
        rf_grouped rows = make_rows(sizes[i][0], sizes[i][1], sizes[i][2]);
        check(&rows);
        free_rows(rows);
    }
}

// The caller frees them.
static uint32_t *count_ids_of_group(const rf_grouped *rows, uint32_t group) {
    uint32_t *counts = new_words(rows->id_count);
    for (uint32_t row = 0; row < rows->length; row++)
        if (rows->groups[row] == group && rows->ids[row] < rows->id_count)
            counts[rows->ids[row]]++;
    return counts;
}

static void check_uniques(const rf_grouped *rows) {
    rf_group_scores scores = scores_after_failures(rf_group_uniques, rows);
    for (uint32_t group = 0; group < rows->group_count; group++) {
        uint32_t *counts = count_ids_of_group(rows, group), uniques = 0;
        for (uint32_t id = 0; id < rows->id_count; id++)
            uniques += counts[id] > 0;
        assert_int_equal(scores.words[group], uniques);
        free(counts);
    }
    rf_block_free((uint8_t *)scores.words);
}

TEST(uniques_by_group) {
    check_every_size(check_uniques);
}

static void check_counts_and_modes(const rf_grouped *rows) {
    rf_group_scores valued = scores_after_failures(rf_group_counts, rows);
    rf_group_scores modes = scores_after_failures(rf_group_modes, rows);
    for (uint32_t group = 0; group < rows->group_count; group++) {
        uint32_t *counts = count_ids_of_group(rows, group), total = 0, mode = 0;
        for (uint32_t id = 0; id < rows->id_count; id++) {
            total += counts[id];
            mode = counts[id] > counts[mode] ? id : mode;
        }
        assert_int_equal(valued.words[group], total);
        assert_int_equal(modes.words[group], total > 0 ? mode + 1 : 0);
        free(counts);
    }
    rf_block_free((uint8_t *)valued.words);
    rf_block_free((uint8_t *)modes.words);
}

TEST(counts_and_modes_by_group) {
    check_every_size(check_counts_and_modes);
}

static const double SHARES[] = {0, 0.28, 0.5, 0.95, 1};

// One more than the id, or 0.
static uint32_t naive_quantile(const uint32_t *counts, uint32_t id_count, double share) {
    uint32_t total = 0;
    for (uint32_t id = 0; id < id_count; id++)
        total += counts[id];
    for (uint32_t id = 0, up_to = 0; id < id_count; id++)
        if (counts[id] > 0 && (double)(up_to += counts[id]) / total >= share)
            return id + 1;
    return 0;
}

static void check_quantiles(const rf_grouped *all) {
    rf_grouped rows = *all;
    for (size_t i = 0; i < COUNT_OF(SHARES); i++) {
        rows.share = SHARES[i];
        rf_group_scores scores = scores_after_failures(rf_group_quantiles, &rows);
        for (uint32_t group = 0; group < rows.group_count; group++) {
            uint32_t *counts = count_ids_of_group(&rows, group);
            assert_int_equal(scores.words[group],
                             naive_quantile(counts, rows.id_count, rows.share));
            free(counts);
        }
        rf_block_free((uint8_t *)scores.words);
    }
}

TEST(quantiles_by_group) {
    check_every_size(check_quantiles);
}

static void check_prepared_quantiles(const variant *it) {
    enum {
        ID_COUNT = 255,
        ORDERED = 250
    };
    rf_grouped rows = make_rows(it->rows.length, 1, ID_COUNT);
    rf_block block;
    rf_prepared *prepared = NULL;
    for (int attempt = 0;; attempt++) {
        uint32_t *values = copy_for_core(&it->rows);
        fail_allocation(attempt);
        if (!ran_out(rf_prepare_quantiles_by_value(values, rows.ids, rows.length,
                                                   it->rows.cardinality, ID_COUNT, &block)))
            break;
    }
    assert_int_equal(rf_prepared_open(block, it->index, &prepared), RF_OK);
    for (uint32_t trial = 0; trial < TRIAL_RANGES; trial++) {
        rf_range range = trial_range(it, trial);
        rf_grouped some = {.groups = it->rows.values + range.start,
                           .ids = rows.ids + range.start,
                           .length = rf_rows(range),
                           .id_count = ID_COUNT};
        for (uint32_t value = 0; value < it->rows.cardinality; value = 3 * value + 1) {
            uint32_t *counts = count_ids_of_group(&some, value), ordered = 0;
            for (uint32_t id = 0; id < ORDERED; id++)
                ordered += counts[id];
            assert_int_equal(rf_count_under_of(prepared, range, value, ORDERED), ordered);
            for (size_t i = 0; i < COUNT_OF(SHARES); i++) {
                // Past the end of one batch, and behind other values.
                uint32_t values[RF_BATCH + 2] = {[RF_BATCH + 1] = value};
                rf_quantiles_of(prepared, range, ORDERED, SHARES[i], values, COUNT_OF(values));
                assert_int_equal(values[RF_BATCH + 1],
                                 naive_quantile(counts, ORDERED, SHARES[i]) - 1);
            }
            free(counts);
        }
    }
    rf_prepared_close(prepared);
    rf_block_free(block.bytes);
    free_rows(rows);
}

TEST(prepared_quantiles_by_value) {
    check_variants(make_column(SKEWED, 4000), check_prepared_quantiles);
}

static void assert_sums(rf_numbers numbers, uint32_t length) {
    rf_grouped rows = make_rows(length, 20, numbers.length);
    rows.numbers = numbers;
    rf_group_scores scores = scores_after_failures(rf_group_sums, &rows);
    rf_measure unit = {length, scores.score_words, scores.decimals, scores.shift};
    for (uint32_t group = 0; group < rows.group_count; group++) {
        uint32_t *counts = count_ids_of_group(&rows, group);
        int64_t sum[RF_MAX_SCORE_WORDS] = {0};
        for (uint32_t id = 0; id < numbers.length; id++) {
            int64_t amount[RF_MAX_SCORE_WORDS] = {0};
            if (counts[id] > 0)
                find_amount(numbers, id, &unit, amount);
            for (uint32_t word = 0; word < unit.score_words; word++)
                sum[word] += amount[word] * counts[id];
        }
        carry_words(sum, unit.score_words);
        assert_memory_equal(scores.words + (size_t)group * unit.score_words, sum,
                            unit.score_words * sizeof *sum);
        free(counts);
    }
    rf_block_free((uint8_t *)scores.words);
    free_rows(rows);
}

TEST(sums_by_group) {
    const double cents[] = {-19.99, 0, 0.1, 0.2, INT32_MAX, NAN};
    const double wide[] = {-DBL_MAX, -1e16, DBL_TRUE_MIN, 1.0 / 3, DBL_MAX};
    const uint64_t integers[] = {UINT64_C(1) << 63, (uint64_t)-1, 0, INT64_MAX, UINT64_MAX};
    const rf_numbers sets[] = {
        {.reals = cents},
        {.reals = cents, .length = COUNT_OF(cents)},
        {.reals = wide, .length = COUNT_OF(wide)},
        {.integers = integers, .negatives = 2, .length = COUNT_OF(integers)}};
    // With few rows, only some of the numbers occur.
    const uint32_t lengths[] = {0, 1, 2, 3, 4, 9000};
    for (size_t i = 0; i < COUNT_OF(sets); i++)
        for (size_t j = 0; j < COUNT_OF(lengths); j++)
            assert_sums(sets[i], lengths[j]);
}

TEST(sums_of_small_integers) {
    const int32_t integers[] = {INT32_MIN, -1, 7, INT32_MAX, 0};
    for (uint32_t group_count = 1; group_count < 30; group_count *= 5) {
        rf_grouped rows = make_rows(9000, group_count, COUNT_OF(integers) - 1);
        rows.small_integers = integers;
        rf_group_scores scores = scores_after_failures(rf_group_sums, &rows);
        assert_int_equal(scores.score_words, 1);
        for (uint32_t row = 0; row < rows.length; row++)
            if (rows.ids[row] < rows.id_count)
                scores.words[rows.groups[row]] -= integers[rows.ids[row]];
        for (uint32_t group = 0; group < group_count; group++)
            assert_int_equal(scores.words[group], 0);
        rf_block_free((uint8_t *)scores.words);
        free_rows(rows);
    }
}

int run_scan_tests(void) {
    const struct CMUnitTest scan[] = {
        cmocka_unit_test(kept_ids_of_every_width),
        cmocka_unit_test(kept_keys),
        cmocka_unit_test(a_tally_of_the_values_that_occur),
        cmocka_unit_test(renumbering_by_marks_and_by_sorting),
        cmocka_unit_test(uniting_words),
        cmocka_unit_test(uniting_leaps_up_to_any_place),
        cmocka_unit_test(uniting_texts),
        cmocka_unit_test(counting_and_choosing_groups),
        cmocka_unit_test(first_rows_in_order_of_time),
        cmocka_unit_test(the_first_of_rows_with_one_time_is_the_first_to_arrive),
        cmocka_unit_test(uniques_by_group),
        cmocka_unit_test(sums_by_group),
        cmocka_unit_test(sums_of_small_integers),
        cmocka_unit_test(counts_and_modes_by_group),
        cmocka_unit_test(quantiles_by_group),
        cmocka_unit_test(prepared_quantiles_by_value),
        cmocka_unit_test(splitting_groups_by_a_column),
        cmocka_unit_test(a_mask_cut_to_a_range_less_another),
    };
    return cmocka_run_group_tests(scan, NULL, NULL);
}
