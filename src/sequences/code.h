// A canonical base-4 Huffman code. Its leaves are numbered by depth and then by value, so the
// number of leaves at each depth gives every codeword. Leaves of depth 0 have none: they are kept
// outside the tree, or are all that it holds.
#ifndef RF_CODE_H
#define RF_CODE_H

#include "base/block.h"

enum {
    // A codeword fits 32 bits, with its first digit in the top two.
    RF_MAX_DEPTH = 16,
};

typedef struct {
    // For each depth: its first leaf, and that leaf's codeword read as a number of `depth` digits.
    uint32_t first_leaf[RF_MAX_DEPTH + 2];
    uint32_t first_number[RF_MAX_DEPTH + 1];
} rf_code;

// Sets the depth of each of `count` values that occur totals[value] times; to 0 where that is 0.
void rf_code_depths(rf_writer *out, const uint32_t *totals, uint32_t count, uint32_t *depths);
rf_code rf_code_from_depths(const uint32_t *depths, uint32_t count);

void rf_code_write(rf_writer *out, const rf_code *code);
rf_code rf_code_read(rf_reader *in);

static inline uint32_t rf_code_leaves(const rf_code *code) {
    return code->first_leaf[RF_MAX_DEPTH + 1];
}

static inline uint32_t rf_code_depth(const rf_code *code, uint32_t leaf) {
    uint32_t depth = 0;
    while (depth < RF_MAX_DEPTH && leaf >= code->first_leaf[depth + 1])
        depth++;
    return depth;
}

static inline uint32_t rf_codeword(const rf_code *code, uint32_t leaf) {
    uint32_t depth = rf_code_depth(code, leaf);
    uint64_t number = code->first_number[depth] + leaf - code->first_leaf[depth];
    return (uint32_t)(number << (32 - 2 * depth));
}

// The leaf whose codeword is `number`, of `depth` digits.
static inline uint32_t rf_code_leaf(const rf_code *code, uint32_t number, uint32_t depth) {
    return code->first_leaf[depth] + number - code->first_number[depth];
}

#endif
