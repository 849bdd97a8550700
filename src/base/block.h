// Writing and reading blocks: tagged sections, each a run of words and aligned arrays.
// docs/format.md gives the bytes. A section whose tag starts in lower case is optional, and the
// reader passes over it.
//
// Both sides keep their first failure and ignore what follows, so that a structure can be written
// or read as a plain list of its fields, with one check before any of them is used.
#ifndef RF_BLOCK_H
#define RF_BLOCK_H

#include "base/memory.h"

enum {
    // Zeros at the end of a block, which let wide loads run past the end of any array.
    RF_BLOCK_PADDING = 64,
    // Arrays start at a multiple of this, unless they are made of cache lines.
    RF_ARRAY_ALIGNMENT = 8,
};

typedef struct {
    rf_status status;
    uint64_t size;
    struct rf_chunk *last, *section;
    bool (*progress)(double fraction);
} rf_writer;

static inline bool rf_writing(const rf_writer *out) {
    return out->status == RF_OK;
}

// `tag` has four characters.
void rf_write_section(rf_writer *out, const char *tag);
void rf_write_word(rf_writer *out, uint32_t word);
// Zeroed room to fill in at any time before rf_finish, with 8 bytes of slack; NULL after a failure.
void *rf_write_array(rf_writer *out, uint64_t size);
void *rf_write_lines(rf_writer *out, uint32_t lines);
void rf_write_copy(rf_writer *out, const void *array, uint64_t size);
// Releases the writer and, if nothing failed, joins what was written.
rf_status rf_finish(rf_writer *out, rf_block *block);

// Zeroed memory for the caller to rf_free; NULL after a failure, which this too can be.
void *rf_scratch(rf_writer *out, uint64_t count, size_t size);
// The same, not zeroed: pages that are never written then cost nothing.
void *rf_raw_scratch(rf_writer *out, uint64_t count, size_t size);
void rf_report(rf_writer *out, double fraction);

typedef struct {
    rf_block block;
    size_t at, section_end;
    bool failed;
} rf_reader;

// Returns whether all has held so far.
static inline bool rf_require(rf_reader *in, bool holds) {
    in->failed |= !holds;
    return !in->failed;
}

// Looks ahead, for a section that only some blocks have.
bool rf_next_section_is(const rf_reader *in, const char *tag);
void rf_read_section(rf_reader *in, const char *tag);
// Fails, giving 0, if the word is over `most`.
uint32_t rf_read_word(rf_reader *in, uint32_t most);
const void *rf_read_array(rf_reader *in, uint64_t size);
const void *rf_read_lines(rf_reader *in, uint32_t lines);
// The `count` + 1 boundaries of consecutive items: words that start at 0 and never fall.
const uint32_t *rf_read_offsets(rf_reader *in, uint32_t count);
// Whether nothing failed and nothing is left.
bool rf_read_all(rf_reader *in);

#endif
