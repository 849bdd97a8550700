// Constant-time range minima over numbers that are not stored, in about 2.5 bits each, and the
// coloured range listing that rests on them (Muthukrishnan).
//
// Each group of 32 numbers keeps the shape of its Cartesian tree in one word. The groups' minima
// are grouped again, and a sparse table covers what is left: one minimum per 1,024 numbers.
#ifndef RF_RMQ_H
#define RF_RMQ_H

#include "base/block.h"

typedef struct {
    const uint64_t *shapes[2];
    const uint32_t *minima, *table;
    uint32_t lengths[3]; // of the numbers, of their groups, and of the groups of those
} rf_rmq;

void rf_rmq_write(rf_writer *out, const uint32_t *numbers, uint32_t length);
rf_rmq rf_rmq_read(rf_reader *in, uint32_t length);

typedef enum {
    RF_MISS, // the number is over the caller's bound
    RF_HIT,
    RF_STOP,
} rf_verdict;

typedef rf_verdict (*rf_visitor)(void *context, uint32_t position);

// Visits every position of the range whose number is within a bound that only the visitor knows,
// and at most two misses per hit, plus five. A position is visited before those beside it, so
// stopping early saves the rest. Returns false if the visitor stopped.
bool rf_rmq_list(const rf_rmq *rmq, rf_range range, rf_visitor visit, void *context);

#endif
