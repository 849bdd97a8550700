// A wavelet matrix that serves one kind of query on an index.
//
//   quantiles        the ids, by row; or for each value, those of a second column, by slot
//   distinct counts  each row's previous: one more than the last earlier row with its value, or 0.
//                    A range has as many values as rows whose previous is at most its start
//   uniques          the same within each value's slots, for the ids of a second column
#ifndef RF_PREPARED_H
#define RF_PREPARED_H

#include "layouts/slots.h"
#include "sequences/matrix.h"

struct rf_prepared {
    rf_matrix matrix;
    rf_slots slots; // where there is a second column
    // For uniques alone.
    rf_packed ids; // by slot
    uint32_t id_count;
};

#endif
