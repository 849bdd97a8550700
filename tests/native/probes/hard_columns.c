#include "hard_columns.h"

#include <stdlib.h>

column make_pattern_column(pattern kind, uint32_t rows, uint32_t k) {
    uint32_t length = rows + rows / 8, *numbers = calloc(length, sizeof *numbers);
    for (uint32_t row = 0; row < rows; row++) {
        const uint32_t choices[] = {
            [JUST_UNDER] = row % (k + 1),
            [JUST_OVER] = row == rows / 2 + 77 ? k : row % (k - 1),
            [LOCAL] = row / (rows / 4) * k + row % (k / 4 + 1),
            [LONG_RUNS] = row / (rows / k - 1),
        };
        numbers[row] = choices[kind];
    }
    for (uint32_t row = rows; row < length; row++)
        numbers[row] = row;
    return dense_column(numbers, length);
}

column make_run_column(uint32_t rows, uint32_t run, uint32_t woven) {
    uint32_t length = rows + rows / 32, *numbers = calloc(length, sizeof *numbers);
    // An odd factor permutes the numbers under a power of two.
    for (uint32_t row = 0; row < length; row++) {
        uint32_t number = row < rows ? row / (run * woven) * woven + row % woven : row;
        numbers[row] = number * 2654435761U % (1U << 22);
    }
    return dense_column(numbers, length);
}

column make_five_heavy_column(uint32_t length) {
    uint32_t *numbers = calloc(length, sizeof *numbers);
    for (uint32_t row = 0; row < length; row++)
        numbers[row] = row % 10 == 0 ? row / 10 % 5 : 5 + row;
    return dense_column(numbers, length);
}
