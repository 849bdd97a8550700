// Copies out the ids of the rows that a mask keeps.
#ifndef RF_KEPT_H
#define RF_KEPT_H

#include "filters/mask.h"
#include "layouts/layout.h"

// Each id takes `width` bytes, and RF_READ_SLACK more may be written after the last.
void rf_copy_kept(const rf_index *index, const rf_mask *mask, rf_range rows, uint32_t width,
                  uint8_t *kept, rf_workspace *work);

#endif
