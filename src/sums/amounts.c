#include "sums/amounts.h"

#include "base/bits.h"

enum {
    MOST_DECIMALS = 9,
};

static const uint32_t POWERS_OF_FIVE[MOST_DECIMALS + 1] = {1,    5,     25,    125,    625,
                                                           3125, 15625, 78125, 390625, 1953125};

// A number as digits * 10^-decimals * 2^exponent.
typedef struct {
    uint64_t digits;
    uint32_t decimals;
    int32_t exponent;
    bool is_negative;
} exact;

// Under 2^21, doubles lie closer than 1e-9, so at most one such decimal rounds to each.
static bool find_small_decimal(double magnitude, exact *number) {
    int64_t billionths = (int64_t)(magnitude * 1e9 + 0.5);
    if ((double)billionths / 1e9 != magnitude)
        return false;
    *number = (exact){(uint64_t)billionths, MOST_DECIMALS, 0, number->is_negative};
    for (; number->digits % 10 == 0; number->decimals--)
        number->digits /= 10;
    return true;
}

// From there on several may, and the one that prints is the shortest and then the nearest. The
// number has its 53 bits, of which 1 to 31 lie after the point.
static bool find_large_decimal(exact *number) {
    uint32_t point = (uint32_t)-number->exponent;
    uint64_t whole = number->digits >> point, fraction = number->digits & rf_low_bits(point);
    for (uint32_t decimals = 1; decimals <= MOST_DECIMALS; decimals++) {
        uint64_t power = (uint64_t)POWERS_OF_FIVE[decimals] << decimals, scaled = fraction * power;
        uint64_t nearest = (scaled + rf_low_bits(point - 1) + (scaled >> point & 1)) >> point;
        uint64_t back = nearest << point, error = back > scaled ? back - scaled : scaled - back;
        if (2 * error < power) {
            *number = (exact){whole * power + nearest, decimals, 0, number->is_negative};
            return true;
        }
    }
    return false;
}

static exact exact_double(double real) {
    uint64_t bits = rf_load64(&real);
    uint32_t biased = bits >> 52 & 0x7FF;
    double magnitude = __builtin_fabs(real);
    if (biased == 0x7FF)
        return (exact){0};
    if (magnitude < 0x1p53 && (double)(int64_t)magnitude == magnitude)
        return (exact){(uint64_t)(int64_t)magnitude, 0, 0, real < 0};
    exact number = {(bits & rf_low_bits(52)) | (uint64_t)(biased > 0) << 52, 0,
                    (int32_t)rf_max(biased, 1) - 1075, real < 0};
    if (number.exponent < -31 ? find_small_decimal(magnitude, &number)
                              : number.exponent < 0 && find_large_decimal(&number))
        return number;
    uint32_t zeros = rf_lowest_bit(number.digits);
    number.digits >>= zeros;
    number.exponent += (int32_t)zeros;
    return number;
}

static exact exact_at(rf_numbers numbers, uint32_t i) {
    if (numbers.reals)
        return exact_double(numbers.reals[i]);
    bool is_negative = i < numbers.negatives;
    return (exact){is_negative ? 0 - numbers.integers[i] : numbers.integers[i], 0, 0, is_negative};
}

static int32_t greater(int32_t a, int32_t b) {
    return a > b ? a : b;
}

// The amount is digits * 5^more * 2^(exponent + more + shift), where `more` is the decimals that
// the unit has and the number lacks.
rf_scale rf_find_scale(rf_numbers numbers) {
    uint32_t decimals = 0;
    int32_t finest = 0, top[MOST_DECIMALS + 1]; // the highest bit, by the number's own decimals
    for (uint32_t own = 0; own <= MOST_DECIMALS; own++)
        top[own] = INT16_MIN;
    for (uint32_t i = 0; i < numbers.length; i++) {
        exact number = exact_at(numbers, i);
        if (number.digits == 0)
            continue;
        decimals = rf_max(decimals, number.decimals);
        finest = greater(finest, -number.exponent);
        int32_t bits = (int32_t)rf_log2(number.digits) + 1 + number.exponent;
        top[number.decimals] = greater(top[number.decimals], bits);
    }
    int32_t shift = greater(finest - (int32_t)decimals, 0), bits = 1;
    for (uint32_t more = 0; more <= decimals; more++) {
        uint32_t power_bits = more + (more > 0 ? rf_log2(POWERS_OF_FIVE[more]) + 1 : 0);
        bits = greater(bits, top[decimals - more] + (int32_t)power_bits + shift);
    }
    return (rf_scale){decimals, (uint32_t)shift, (uint32_t)bits};
}

// Multiplies by `factor` and shifts, a digit at a time.
static void write_digits(exact number, uint32_t factor, uint32_t shift, uint32_t stride,
                         int32_t *digit) {
    uint32_t offset = shift % RF_SCORE_WORD_BITS;
    uint64_t product = 0, shifted = 0;
    for (size_t at = (size_t)(shift / RF_SCORE_WORD_BITS) * stride;
         (number.digits | product | shifted) != 0; at += stride) {
        product += (number.digits & INT32_MAX) * factor;
        shifted += (product & INT32_MAX) << offset;
        int32_t low = (int32_t)(shifted & INT32_MAX);
        digit[at] = number.is_negative ? -low : low;
        number.digits >>= RF_SCORE_WORD_BITS;
        product >>= RF_SCORE_WORD_BITS;
        shifted >>= RF_SCORE_WORD_BITS;
    }
}

void rf_find_digits(rf_numbers numbers, rf_scale scale, uint32_t stride, int32_t *table) {
    for (uint32_t i = 0; i < numbers.length; i++) {
        exact number = exact_at(numbers, i);
        uint32_t more = scale.decimals - number.decimals;
        uint32_t shift = (uint32_t)(number.exponent + (int32_t)(more + scale.shift));
        write_digits(number, POWERS_OF_FIVE[more], shift, stride, table + i);
    }
}
