// What a number is worth in a measure's unit, worked out from the digits that the C library prints.
#ifndef TEST_AMOUNTS_H
#define TEST_AMOUNTS_H

#include "rangefreq.h"

// Writes the measure's `score_words` words of 31 bits, which all take the number's sign. Fails the
// test unless the unit divides the number, and the words hold it.
void find_amount(rf_numbers numbers, uint32_t id, const rf_measure *measure, int64_t *words);

#endif
