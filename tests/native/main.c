#include "suite.h"

int main(void) {
    return run_query_tests() + run_point_tests() + run_failure_tests() > 0;
}
