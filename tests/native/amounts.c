#include "amounts.h"

#include <inttypes.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "suite.h"

enum {
    MOST_PLACES = 1074, // of a double written out in full
    TEXT_SIZE = 1400,
    WORDS = 128,
};

typedef struct {
    uint64_t words[WORDS];
    uint32_t length;
} natural;

static void multiply_and_add(natural *number, uint32_t factor, uint64_t carry) {
    for (uint32_t i = 0; i < number->length; i++) {
        carry += number->words[i] * factor;
        number->words[i] = carry & INT32_MAX;
        carry >>= RF_SCORE_WORD_BITS;
    }
    if (carry > 0)
        number->words[number->length++] = carry;
}

static void divide_by_ten(natural *number) {
    uint64_t rest = 0;
    for (uint32_t i = number->length; i-- > 0;) {
        rest = rest << RF_SCORE_WORD_BITS | number->words[i];
        number->words[i] = rest / 10;
        rest %= 10;
    }
    assert_int_equal(rest, 0);
}

// The shortest decimal of up to 9 places that reads back as the number, or else all of its digits.
static void print_real(double real, char *text) {
    for (int places = 0; places <= 9; places++) {
        snprintf(text, TEXT_SIZE, "%.*f", places, real);
        if (strtod(text, NULL) == real)
            return;
    }
    for (int end = snprintf(text, TEXT_SIZE, "%.*f", MOST_PLACES, real); text[--end] == '0';)
        text[end] = '\0';
}

static void print_number(rf_numbers numbers, uint32_t id, char *text) {
    if (id >= numbers.length || (numbers.reals && !isfinite(numbers.reals[id])))
        snprintf(text, TEXT_SIZE, "0");
    else if (numbers.reals)
        print_real(numbers.reals[id], text);
    else if (id < numbers.negatives)
        snprintf(text, TEXT_SIZE, "%" PRId64, (int64_t)numbers.integers[id]);
    else
        snprintf(text, TEXT_SIZE, "%" PRIu64, numbers.integers[id]);
}

void find_amount(rf_numbers numbers, uint32_t id, const rf_measure *measure, int64_t *words) {
    char text[TEXT_SIZE];
    print_number(numbers, id, text);
    natural amount = {{0}, 0};
    for (const char *digit = text; *digit; digit++)
        if (*digit >= '0')
            multiply_and_add(&amount, 10, (uint64_t)(*digit - '0'));
    for (uint32_t i = 0; i < measure->decimals; i++)
        multiply_and_add(&amount, 10, 0);
    for (uint32_t i = 0; i < measure->shift; i++)
        multiply_and_add(&amount, 2, 0);
    const char *point = strchr(text, '.');
    for (size_t places = point ? strlen(point + 1) : 0; places > 0; places--)
        divide_by_ten(&amount);
    for (uint32_t i = measure->score_words; i < amount.length; i++)
        assert_int_equal(amount.words[i], 0);
    for (uint32_t i = 0; i < measure->score_words; i++)
        words[i] = (*text == '-' ? -1 : 1) * (int64_t)amount.words[i];
}
