#include "base/entropy.h"

#include "base/bits.h"

// C libraries round log2 differently, and the same column must give the same bytes on all of them.
static double portable_log2(uint32_t number) {
    uint32_t whole = rf_log2(number);
    double mantissa = number / (double)(1U << whole);
    // ln m = 2 atanh((m - 1) / (m + 1)), whose series gains a digit a term for m < 2.
    double ratio = (mantissa - 1) / (mantissa + 1), sum = 0;
    for (int odd = 33; odd > 0; odd -= 2)
        sum = sum * ratio * ratio + 1.0 / odd;
    return whole + 2 * ratio * sum * 1.4426950408889634;
}

double rf_entropy(const uint32_t *totals, uint32_t length) {
    uint32_t rows = rf_max(length > 0 ? totals[length - 1] : 0, 1);
    double log_rows = portable_log2(rows), bits = 0;
    // Rare values are most of a large alphabet, and share a few counts.
    double small_logs[64] = {0};
    for (uint32_t count = 1; count < 64; count++)
        small_logs[count] = portable_log2(count);
    for (uint32_t value = 0, before = 0; value < length; before = totals[value++]) {
        uint32_t count = totals[value] - before;
        bits += count * (log_rows - (count < 64 ? small_logs[count] : portable_log2(count)));
    }
    return bits / rows;
}
