// Stands between the core and malloc, so that a test can fail any allocation.
#include "suite.h"

// The allocation that finds this at 0 fails; none does while it is negative.
static int allocations_left = -1;

static bool may_allocate(void) {
    return allocations_left < 0 || allocations_left-- > 0;
}

// NOLINTBEGIN(bugprone-reserved-identifier): the linker chooses these names.
void *__real_malloc(size_t size);
void *__real_calloc(size_t count, size_t size);
void *__real_aligned_alloc(size_t alignment, size_t size);

void *__wrap_malloc(size_t size) {
    return may_allocate() ? __real_malloc(size) : NULL;
}

void *__wrap_calloc(size_t count, size_t size) {
    return may_allocate() ? __real_calloc(count, size) : NULL;
}

void *__wrap_aligned_alloc(size_t alignment, size_t size) {
    return may_allocate() ? __real_aligned_alloc(alignment, size) : NULL;
}
// NOLINTEND(bugprone-reserved-identifier)

void fail_allocation(int number) {
    allocations_left = number;
}

bool ran_out(rf_status status) {
    bool failed = allocations_left < 0;
    allocations_left = -1;
    assert_int_equal(status, failed ? RF_NO_MEMORY : RF_OK);
    return failed;
}
