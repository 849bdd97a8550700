// Runs one group of tests, or those of its tests that match a pattern: tests GROUP[/PATTERN]
#include <stdio.h>
#include <string.h>

#include "suite.h"

// The slowest come first, since groups run side by side.
static const struct {
    const char *name;
    int (*run)(void);
} GROUPS[] = {
    {"size", run_size_tests},         {"query", run_query_tests},
    {"filter", run_filter_tests},     {"sum", run_sum_tests},
    {"unique", run_unique_tests},     {"tally", run_tally_tests},
    {"recovery", run_recovery_tests}, {"numbering", run_numbering_tests},
    {"point", run_point_tests},       {"key", run_key_tests},
    {"failure", run_failure_tests},   {"space", run_space_tests},
    {"scan", run_scan_tests},
};

static void list_groups(FILE *out) {
    for (size_t i = 0; i < COUNT_OF(GROUPS); i++)
        fprintf(out, "%s\n", GROUPS[i].name);
}

int main(int argc, char **argv) {
    if (argc == 2 && strcmp(argv[1], "--list") == 0) {
        list_groups(stdout);
        return 0;
    }
    char *pattern = argc == 2 ? strchr(argv[1], '/') : NULL;
    if (pattern) {
        *pattern = '\0';
        cmocka_set_test_filter(pattern + 1);
    }
    for (size_t i = 0; argc == 2 && i < COUNT_OF(GROUPS); i++)
        if (strcmp(argv[1], GROUPS[i].name) == 0)
            return GROUPS[i].run() > 0;
    fprintf(stderr, "Name one of these groups:\n");
    list_groups(stderr);
    return 2;
}
