// The bytes of a measure: a head of one line, its amounts by row, and then for each plane the total
// of the absolute digits before every 256th row.
#ifndef RF_MEASURE_H
#define RF_MEASURE_H

#include "sums/totals.h"

rf_totals rf_measure_amounts(const rf_measure *measure);

#endif
