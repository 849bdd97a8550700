// The light layout: each row's id, and checkpoints. It takes about a nanosecond a row to make, and
// a query costs about the alphabet's size, so it is what a view keeps of a column, and a table of
// its newest rows. It is also what `fast` is on a small alphabet, with window lists to spare a
// sweep.
#ifndef RF_LIGHT_H
#define RF_LIGHT_H

#include "layouts/layout.h"

// Completes an index that has its summary, from ids and filled checkpoints that must outlive it.
void rf_light_assemble(rf_index *index, rf_packed ids, rf_checkpoints checkpoints);

#endif
