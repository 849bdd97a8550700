// A wavelet matrix on base-4 digits that keeps the order of its numbers (Claude, Navarro and
// Ordóñez), in 1.16 times their bits. Each level holds one digit of every number, highest first,
// with the numbers sorted by the digit before. A query takes two ranks at each level.
#ifndef RF_MATRIX_H
#define RF_MATRIX_H

#include "sequences/quads.h"

typedef struct {
    rf_quads digits; // level after level
    // A position that holds digit d continues at rank_d(position) + shifts[4 * level + d].
    const uint32_t *shifts;
    uint32_t levels;
} rf_matrix;

// The numbers are under `bound`, and are overwritten.
void rf_matrix_write(rf_writer *out, uint32_t *numbers, uint32_t length, uint32_t bound);
rf_matrix rf_matrix_read(rf_reader *in);

// The number that would be at place `k` of the range, were it sorted.
uint32_t rf_matrix_kth(const rf_matrix *matrix, rf_range range, uint32_t k);
// The same for up to RF_BATCH ranges, each with its own `k`. Overwrites both.
void rf_matrix_kths(const rf_matrix *matrix, rf_range *ranges, uint32_t *ks, uint32_t length,
                    uint32_t *numbers);
// For up to RF_BATCH ranges, how many of their numbers lie under each one's bound.
void rf_matrix_count_under(const rf_matrix *matrix, const rf_range *ranges, const uint32_t *bounds,
                           uint32_t length, uint32_t *counts);

#endif
