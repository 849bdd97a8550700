// The core as a C library: index a column of HTTP status codes, and ask about a range of it.
//
//   clang -std=c11 -O2 -Isrc src/*/*.c examples/status-codes.c -o status-codes
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "rangefreq.h"

static void check(bool succeeded, const char *step) {
    if (!succeeded) {
        fprintf(stderr, "Could not %s.\n", step);
        exit(EXIT_FAILURE);
    }
}

int main(void) {
    const uint32_t column[] = {200, 200, 404, 500, 200, 500, 500, 404, 500, 301, 200, 200};
    const uint32_t length = sizeof column / sizeof *column;

    // The core counts ids from 0 up. Numbering turns the codes into ids, and gives each id's code.
    uint32_t *ids = (uint32_t *)rf_block_alloc(sizeof column);
    check(ids, "copy the column");
    memcpy(ids, column, sizeof column);
    rf_block keys;
    check(rf_number_integers(ids, length, false, &keys) == RF_OK && keys.bytes, "number the codes");
    const uint32_t *codes = (const uint32_t *)keys.bytes;
    const uint32_t cardinality = (uint32_t)(keys.size / sizeof *codes);

    // Building takes over the ids. The block is plain bytes, which could be saved and opened later.
    const rf_options options = {.layout = RF_FAST};
    rf_block block;
    rf_index *index = NULL;
    check(rf_index_build(ids, length, cardinality, &options, &block) == RF_OK, "build the index");
    check(rf_index_open(block, &index) == RF_OK, "open the index");

    // Which codes occur at least twice in rows 2 to 9?
    rf_workspace *work = rf_workspace_new();
    check(work, "make a workspace");
    rf_answer answer = rf_majorities(index, (rf_range){2, 10}, 2, work);
    check(answer.status == RF_OK, "answer");
    for (const rf_entry *entry = answer.entries; entry < answer.entries + answer.length; entry++)
        printf("%" PRIu32 " occurs %" PRIu32 " times\n", codes[entry->value], entry->count);

    rf_workspace_free(work);
    rf_index_close(index);
    rf_block_free(block.bytes);
    rf_block_free(keys.bytes);
}

// => 500 occurs 4 times
// => 404 occurs 2 times
