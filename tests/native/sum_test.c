// Measures and sums, against exact arithmetic.
#include <float.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "amounts.h"
#include "base/bits.h"
#include "scoresheet.h"
#include "variants.h"

#define REALS(...)                                                                                 \
    { .reals = (const double[]){__VA_ARGS__}, .length = COUNT_OF(((const double[]){__VA_ARGS__})) }

// The rows of a measure take these at random, the earlier ones more often.
static const rf_numbers NUMBER_SETS[] = {
    REALS(3, 0, 1, 250, 32767),
    REALS(-5, 7, -32767, 32767, 0, -1),
    REALS(-1, -2, -32768),
    REALS(1),
    REALS(0, -0.0, NAN),
    REALS(INT32_MAX, -INT32_MAX, 65536, -65535),
    REALS(0.1, 0.2, -19.99, 1e-9, 2097152.1, INFINITY),
    REALS(1, 1e16, -1e16, 1.0 / 3),
    {.integers = (const uint64_t[]){UINT64_C(1) << 63, (uint64_t)-1, UINT64_MAX, 0, INT64_MAX},
     .negatives = 2,
     .length = 5},
    REALS(DBL_TRUE_MIN, 0.000000001, -DBL_MAX, DBL_MAX, DBL_MIN),
};

typedef struct {
    rf_block block;
    const rf_measure *measure;
    column ids;
    int64_t *amounts; // by id
} measured;

// Takes over the column.
static measured measure_column(column ids, rf_numbers numbers, rf_layout layout) {
    subject it = open_subject(&ids, &(rf_options){.layout = layout});
    numbers.length = rf_min(numbers.length, ids.cardinality);
    measured made = {.ids = ids};
    assert_int_equal(rf_measure_build(it.index, numbers, it.work, &made.block), RF_OK);
    close_subject(it);
    made.measure = (const rf_measure *)made.block.bytes;
    uint32_t words = made.measure->score_words;
    assert_int_equal(made.measure->length, ids.length);
    assert_in_range(words, 1, RF_MAX_SCORE_WORDS);
    made.amounts = calloc((size_t)ids.cardinality * words + 1, sizeof *made.amounts);
    for (uint32_t id = 0; id < ids.cardinality; id++)
        find_amount(numbers, id, made.measure, made.amounts + (size_t)id * words);
    return made;
}

// One id more than there are numbers, as for null.
static measured measure_at_random(rf_numbers numbers, uint32_t length, rf_layout layout) {
    uint32_t *ids = calloc((size_t)length + 1, sizeof *ids);
    uint64_t random = length;
    for (uint32_t row = 0; row < length; row++)
        ids[row] = random_below(&random, 1 + random_below(&random, numbers.length + 1));
    return measure_column(dense_column(ids, length), numbers, layout);
}

static void free_measured(measured made) {
    rf_block_free(made.block.bytes);
    free(made.ids.values);
    free(made.amounts);
}

static const int64_t *amount_at(const measured *made, uint32_t row) {
    return made->amounts + (size_t)made->ids.values[row] * made->measure->score_words;
}

// Only to place a threshold, which allows for rounding.
static long double approximate(const int64_t *score, uint32_t words) {
    long double total = 0;
    while (words-- > 0)
        total = total * 0x1p31L + (long double)score[words];
    return total;
}

// Returns the magnitude.
static long double assert_totals(const measured *made, rf_range range) {
    uint32_t words = made->measure->score_words;
    int64_t sum[RF_MAX_SCORE_WORDS] = {0}, magnitude[RF_MAX_SCORE_WORDS] = {0};
    for (uint32_t row = range.start; row < range.end; row++) {
        const int64_t *amount = amount_at(made, row);
        for (uint32_t word = 0; word < words; word++) {
            sum[word] += amount[word];
            magnitude[word] += llabs(amount[word]);
        }
    }
    carry_words(sum, words);
    carry_words(magnitude, words);
    int64_t found[RF_MAX_SCORE_WORDS];
    rf_measure_sum(made->measure, range, found);
    assert_memory_equal(found, sum, words * sizeof *found);
    rf_measure_magnitude(made->measure, range, found);
    assert_memory_equal(found, magnitude, words * sizeof *found);
    return approximate(magnitude, words);
}

static uint32_t count_reaching(const scoresheet *sheet, long double least) {
    uint32_t reaching = 0;
    for (; reaching < sheet->length; reaching++) {
        long double sum = approximate(scoresheet_at(sheet, reaching)->score, sheet->score_words);
        if (sum <= 0 || sum < least)
            break;
    }
    return reaching;
}

static void assert_majorities(const variant *it, const rf_sums *sums, rf_range range,
                              const scoresheet *sheet, long double magnitude) {
    // The last is just what the third place has.
    double shares[] = {1, 0.05, 1e-4, 0.5};
    if (count_reaching(sheet, 0) > 2)
        shares[3] =
            (double)(approximate(scoresheet_at(sheet, 2)->score, sheet->score_words) / magnitude);
    for (size_t i = 0; i < COUNT_OF(shares); i++) {
        rf_scores found = rf_sums_majorities(sums, range, shares[i], it->work);
        long double least = shares[i] * magnitude;
        bool may_be_dwarfed = sheet->score_words > 900 / RF_SCORE_WORD_BITS;
        assert_in_range(found.length, count_reaching(sheet, least * (1 - 1e-12)),
                        count_reaching(sheet, may_be_dwarfed ? 0 : least * (1 - 1e-6)));
        assert_places(found, sheet, 0, found.length);
    }
}

static void assert_sums(const variant *it, const rf_sums *sums, const measured *made,
                        rf_range range) {
    scoresheet sheet = blank_scoresheet(it->rows.cardinality, made->measure->score_words);
    for (uint32_t row = range.start; row < range.end; row++) {
        rf_scored *entry = scoresheet_at(&sheet, it->rows.values[row]);
        const int64_t *amount = amount_at(made, row);
        entry->count++;
        for (uint32_t word = 0; word < sheet.score_words; word++)
            entry->score[word] += amount[word];
    }
    if (sheet.length > 0 && scoresheet_at(&sheet, 0)->count == 0)
        assert_places(rf_sums_of(sums, range, 0, it->work), &sheet, 0, 0);
    rank_scoresheet(&sheet);
    const uint32_t limits[] = {0, 1, 10, rf_rows(range) < 2000 ? UINT32_MAX : 40};
    for (size_t i = 0; i < COUNT_OF(limits); i++)
        assert_places(rf_sums_top(sums, range, limits[i], it->work), &sheet, 0, limits[i]);
    for (uint32_t place = 0; place < sheet.length; place = 4 * place + 1)
        assert_places(rf_sums_of(sums, range, scoresheet_at(&sheet, place)->value, it->work),
                      &sheet, place, 1);
    assert_majorities(it, sums, range, &sheet, assert_totals(made, range));
    free(sheet.words);
}

// Frees the measure.
static void assert_sums_of(const variant *it, measured made) {
    rf_sums *sums = NULL;
    assert_int_equal(rf_sums_new(it->index, made.measure, it->work, &sums), RF_OK);
    assert_true(rf_sums_size(sums) > sizeof(uint32_t) * it->rows.cardinality);
    for (uint32_t trial = 0; trial < TRIAL_RANGES; trial++)
        assert_sums(it, sums, &made, trial_range(it, trial));
    rf_sums_free(sums);
    free_measured(made);
}

static void assert_sums_of_set(const variant *it, uint32_t set) {
    assert_sums_of(it, measure_at_random(NUMBER_SETS[set], it->rows.length, RF_LIGHT));
}

// The indexes take turns with the sets. The widest is kept for short columns.
static void check_sums(const variant *it) {
    static uint32_t turn;
    uint32_t sets = COUNT_OF(NUMBER_SETS) - (it->rows.length > 5000);
    for (uint32_t i = 0; i < (it->rows.length > 100 ? 1 : 3); i++)
        assert_sums_of_set(it, turn++ % sets);
}

TEST(sums_on_every_index) {
    check_variants_of_every_shape(check_sums);
}

TEST(every_kind_of_number_under_window_lists) {
    column source = make_column(BURSTY, 12000);
    variant it = open_variant(&source, AS_FAST);
    for (uint32_t set = 0; set < COUNT_OF(NUMBER_SETS); set++)
        assert_sums_of_set(&it, set);
    close_variant(it);
    free(source.values);
}

// A view's measure has the numbers of the whole column, and may hold none of the large ones.
TEST(planes_that_no_row_reaches) {
    column source = make_column(SKEWED, 12000);
    variant it = open_variant(&source, AS_FAST);
    column ids = make_column(PERIODIC, source.length);
    double reals[24] = {[23] = 1e40};
    for (uint32_t id = 0; id < ids.cardinality; id++)
        reals[id] = id;
    ids.cardinality++;
    assert_sums_of(&it, measure_column(ids, (rf_numbers){.reals = reals, .length = 24}, RF_LIGHT));
    close_variant(it);
    free(source.values);
}

TEST(totals_around_lines_and_stretches) {
    const uint32_t lengths[] = {15, 16, 32, 33, 255, 256, 257, 16384, 16385};
    for (uint32_t i = 0; i < COUNT_OF(lengths); i++) {
        for (uint32_t set = 1; set < COUNT_OF(NUMBER_SETS); set += 4) {
            uint32_t length = lengths[i];
            measured made = measure_at_random(NUMBER_SETS[set], length, (rf_layout)((i + set) % 4));
            assert_totals(&made, (rf_range){0, length});
            for (uint32_t rows = 0; rows <= rf_min(length, 34); rows++)
                assert_totals(&made, (rf_range){length - rows, length - rows / 3});
            free_measured(made);
        }
    }
}

static double random_real(uint64_t *random) {
    uint64_t bits = next_random(random);
    double real, power = 1;
    memcpy(&real, &bits, sizeof real);
    for (uint32_t places = random_below(random, 12); places > 0; places--)
        power *= 10;
    double digits = (double)((int64_t)bits >> random_below(random, 64));
    switch (random_below(random, 16)) {
    case 0:
        return real;
    case 1:
    case 2:
    case 3:
        return digits / (double)(UINT64_C(1) << random_below(random, 40));
    default:
        return digits / power;
    }
}

static void assert_each_real(const double *reals, uint32_t length) {
    measured made = measure_column(make_column(ALL_DISTINCT, length),
                                   (rf_numbers){.reals = reals, .length = length}, RF_LIGHT);
    for (uint32_t row = 0; row < length; row++)
        assert_totals(&made, (rf_range){row, row + 1});
    free_measured(made);
}

TEST(a_double_stands_for_the_decimal_that_it_prints_as) {
    const double edges[] = {0x1p21 - 0x1p-32, 0x1p21 + 0x1p-31, 0x1p50 + 0.25, 0x1p50 + 0.75,
                            0x1p52 - 0.5,     0x1p53,           1e23,          1e-10,
                            0x1p-10,          0x1p15,           0x1p31,        0x1p62};
    for (size_t i = 0; i < COUNT_OF(edges); i++)
        assert_each_real(&edges[i], 1);
    uint64_t random = 0;
    for (uint32_t i = 0; i < 3000; i++)
        assert_each_real((double[]){random_real(&random), random_real(&random)}, 2);
}

int run_sum_tests(void) {
    const struct CMUnitTest sums[] = {
        cmocka_unit_test(sums_on_every_index),
        cmocka_unit_test(every_kind_of_number_under_window_lists),
        cmocka_unit_test(planes_that_no_row_reaches),
        cmocka_unit_test(totals_around_lines_and_stretches),
        cmocka_unit_test(a_double_stands_for_the_decimal_that_it_prints_as),
    };
    return cmocka_run_group_tests(sums, NULL, NULL);
}
