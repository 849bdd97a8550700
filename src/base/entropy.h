#ifndef RF_ENTROPY_H
#define RF_ENTROPY_H

#include <stdint.h>

// The zero-order entropy in bits per row, from the running totals of the values' counts. Values
// without rows change no bit of it.
double rf_entropy(const uint32_t *totals, uint32_t length);

#endif
