#ifndef TEST_SUITE_H
#define TEST_SUITE_H

// cmocka needs these first.
#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>

#include "columns.h"

#define TEST(name) static void name(void **state __attribute__((unused)))
#define COUNT_OF(array) (sizeof(array) / sizeof *(array))

// The groups, which main.c lists. Each returns how many of its tests failed.
int run_query_tests(void);
int run_size_tests(void);
int run_space_tests(void);
int run_numbering_tests(void);
int run_point_tests(void);
int run_failure_tests(void);
int run_filter_tests(void);
int run_sum_tests(void);
int run_unique_tests(void);
int run_tally_tests(void);
int run_recovery_tests(void);
int run_key_tests(void);
int run_scan_tests(void);

// A column's index, with a workspace of its own. A new one is as small as it can be, so that the
// sanitizer sees any overrun.
typedef struct {
    rf_block block;
    rf_index *index;
    rf_workspace *work;
} subject;

subject open_subject(const column *source, const rf_options *options);
void close_subject(subject opened);

// Holds every query on a range against a naive count.
void assert_range(const rf_index *index, const column *source, rf_range range, rf_workspace *work);
void assert_rows(const rf_index *index, const column *source);

// Starts an attempt, in which the allocation of this number, from 0, fails.
void fail_allocation(int number);
// Ends the attempt, and returns whether an allocation failed in it, as its status must say.
bool ran_out(rf_status status);

#endif
