// A string of Huffman leaves, in 1.16 times the bits of their codewords: alphabet partitioning, as
// in Barbay, Claude, Gagie, Navarro and Nekrich, with four-way nodes.
//
// A class is a complete subtree of the code: 4^j values of one depth, and so of like frequency.
// Above the classes stands a Huffman-shaped wavelet tree, and each class is a wavelet matrix of j
// levels. A matrix level is just a node whose four children are the same node, so one walk serves
// both, and a few hundred nodes serve any alphabet. All nodes share one string of digits.
//
// A digit is too much for a leaf that dominates the string, so such leaves are first peeled off,
// one to a layer. A layer marks where the other leaves are, and passes only those on.
#ifndef RF_CLASS_TREE_H
#define RF_CLASS_TREE_H

#include "sequences/code.h"
#include "sequences/exceptions.h"
#include "sequences/quads.h"
#include "tuning.h"

#define RF_LEAF UINT32_MAX

enum {
    RF_MAX_LAYERS = 6,
};

// A position that holds digit d continues at rank_d(position) + shifts[d], in node children[d].
typedef struct {
    uint32_t shifts[4], children[4];
} rf_node;

typedef struct {
    uint32_t leaf;
    rf_exceptions others;
} rf_layer;

typedef struct {
    rf_code code;
    rf_quads digits;
    const rf_node *nodes;
    uint32_t root;
    uint32_t root_leaf; // where the root is one
    uint32_t layer_count;
    rf_layer layers[RF_MAX_LAYERS];
} rf_class_tree;

typedef struct {
    rf_code code;
    uint32_t layer_count;
    struct {
        uint32_t symbol, leaf, others;
    } layers[RF_MAX_LAYERS];
    uint32_t rest; // the positions that no layer takes
    uint64_t digit_total;
} rf_tree_shape;

// For a string in which each of `count` symbols occurs totals[symbol] > 0 times. Sets each symbol's
// depth, and overwrites the totals.
void rf_class_tree_shape(rf_writer *out, uint32_t *totals, uint32_t count, bool may_peel,
                         uint32_t *depths, rf_tree_shape *shape);
// Takes each symbol's codeword, and overwrites the string.
void rf_class_tree_write(rf_writer *out, const rf_tree_shape *shape, const uint32_t *codewords,
                         uint32_t *string, uint32_t length);
void rf_class_tree_read(rf_reader *in, rf_class_tree *tree);

// Following a position down to a leaf gives its place there. A leaf's occurrences have consecutive
// places, so the difference of two places is a count.
uint32_t rf_class_tree_down(const rf_class_tree *tree, uint32_t leaf, uint32_t position);
// The position of the occurrence that has this place.
uint32_t rf_class_tree_up(const rf_class_tree *tree, uint32_t leaf, uint32_t place);
// The leaf at a position, and its place.
uint32_t rf_class_tree_at(const rf_class_tree *tree, uint32_t position, uint32_t *place);

// The places that up to RF_BATCH leaves have in a range. Fewer than `least` may be given as none.
void rf_class_tree_places(const rf_class_tree *tree, rf_range range, uint32_t least,
                          const uint32_t *leaves, uint32_t length, rf_range *places);

static inline uint64_t rf_decoding_size(uint32_t positions) {
    return (uint64_t)positions * (2 * sizeof(uint32_t) + 1) + RF_BLOCK_PADDING;
}

typedef uint32_t (*rf_leaf_namer)(const void *context, uint32_t leaf);

// Gives the name of the leaf at each position of a range, asking once for each different leaf. The
// scratch space has rf_decoding_size bytes.
void rf_class_tree_decode(const rf_class_tree *tree, rf_range range, rf_leaf_namer name,
                          const void *context, void *scratch, uint32_t *names);

// A range within a node, and the digits that led there.
typedef struct {
    uint32_t start, end, node, number;
} rf_branch;

typedef struct {
    uint32_t leaf;
    rf_range places;
} rf_found_leaf;

// Returns the count that further leaves must reach, which is RF_NO_ROW to stop.
typedef uint32_t (*rf_leaf_taker)(void *context, const rf_found_leaf *leaves, uint32_t length);

typedef struct {
    uint32_t least;
    // No more leaves than this can reach `least`, or are wanted.
    uint32_t most;
    rf_leaf_taker take;
    void *context;
} rf_descent;

// The scratch space of a descent, whatever the tree.
extern const size_t RF_DESCENT_BYTES;

// Finds the leaves that occur at least `least` times in the range, by entering only the classes
// and nodes that do.
void rf_class_tree_descend(const rf_class_tree *tree, rf_range range, rf_descent descent,
                           void *scratch);

#endif
