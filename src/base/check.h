// Invariants of the core, which builds with RF_CHECKS verify. Some cost far more than the query.
#ifndef RF_CHECK_H
#define RF_CHECK_H

#ifdef RF_CHECKS
#include <assert.h>
#define RF_CHECK(holds) assert(holds)
#else
#define RF_CHECK(holds) ((void)sizeof(holds))
#endif

#endif
