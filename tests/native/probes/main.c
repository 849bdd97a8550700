#include "probes.h"

enum {
    STACK_REACH = 1 << 20,
};

static uint32_t loads;

// The compiler calls these before every load that the core makes.
// NOLINTBEGIN(bugprone-reserved-identifier,bugprone-macro-parentheses): the compiler's names.
#define COUNT_LOADS(width)                                                                         \
    void __sanitizer_cov_load##width(const void *address) {                                        \
        loads += (uintptr_t)address - (uintptr_t)__builtin_frame_address(0) > STACK_REACH;         \
    }
COUNT_LOADS(1)
COUNT_LOADS(2)
COUNT_LOADS(4)
COUNT_LOADS(8)
COUNT_LOADS(16)
// NOLINTEND(bugprone-reserved-identifier,bugprone-macro-parentheses)

uint32_t take_loads(void) {
    uint32_t taken = loads;
    loads = 0;
    return taken;
}

int main(void) {
    return run_frequency_probes() + run_point_probes() + run_derived_probes() > 0;
}
