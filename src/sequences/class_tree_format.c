// Shaping and writing a class tree, and reading one back.
#include "sequences/class_tree.h"

enum {
    // A node outside the classes spans a change of depth; each has at most four classes below it.
    MAX_MIXED_NODES = RF_MAX_DEPTH * RF_MAX_DEPTH / 2,
    MAX_NODES = MAX_MIXED_NODES * (1 + 4 * RF_MAX_DEPTH),
};

typedef struct {
    const rf_code *code;
    uint32_t deepest;
    rf_digits digits;
    rf_node *nodes;
    uint32_t node_count;
} tree_writer;

// The depth of the leaf on the path of a 16-digit word.
static uint32_t depth_on_path(const tree_writer *tree, uint32_t word) {
    uint32_t depth = rf_min(tree->deepest, 1);
    while (depth < tree->deepest &&
           rf_code_leaf(tree->code, (uint32_t)((uint64_t)word >> (32 - 2 * depth)), depth) >=
               tree->code->first_leaf[depth + 1])
        depth++;
    return depth;
}

// Writes the node for the codewords that begin with the `depth` digits of `prefix`. Inside a
// class, that is a whole level, and the prefix is the class's own.
static uint32_t write_node(tree_writer *tree, uint32_t prefix, uint32_t depth, bool in_class,
                           uint32_t *words, uint32_t *spare, uint32_t length) {
    uint32_t shallowest = depth_on_path(tree, prefix);
    if (length == 0 || shallowest <= depth)
        return RF_LEAF;
    in_class = in_class || shallowest == depth_on_path(tree, prefix | UINT32_MAX >> 2 * depth);

    uint32_t index = tree->node_count++, shift = 30 - 2 * depth;
    rf_node *node = &tree->nodes[index];
    bool is_last = in_class && depth + 1 >= shallowest;
    rf_split split = rf_digits_split(&tree->digits, words, length, shift, is_last ? NULL : spare);
    const uint32_t *before = split.before, *bounds = split.bounds;

    if (in_class) {
        for (uint32_t digit = 0; digit < 4; digit++)
            node->shifts[digit] = tree->digits.length + bounds[digit] - before[digit];
        uint32_t below = write_node(tree, prefix, depth + 1, true, spare, words, length);
        for (uint32_t digit = 0; digit < 4; digit++)
            node->children[digit] = below;
        return index;
    }
    for (uint32_t digit = 0; digit < 4; digit++) {
        uint32_t first = bounds[digit];
        node->shifts[digit] = tree->digits.length - before[digit];
        node->children[digit] = write_node(tree, prefix | digit << shift, depth + 1, false,
                                           spare + first, words + first, bounds[digit + 1] - first);
    }
    return index;
}

// Moves dominant symbols into layers, and sets their totals to 0. The last symbol needs no layer.
static void peel(uint32_t *totals, uint32_t count, rf_tree_shape *shape) {
    while (shape->layer_count < RF_MAX_LAYERS && shape->layer_count + 1 < count) {
        uint32_t top = 0;
        for (uint32_t symbol = 1; symbol < count; symbol++)
            top = totals[symbol] > totals[top] ? symbol : top;
        if (totals[top] * UINT64_C(100) < (uint64_t)shape->rest * RF_PEELED_PERCENT)
            return;
        shape->rest -= totals[top];
        totals[top] = 0;
        shape->layers[shape->layer_count].symbol = top;
        shape->layers[shape->layer_count++].others = shape->rest;
    }
}

void rf_class_tree_shape(rf_writer *out, uint32_t *totals, uint32_t count, bool may_peel,
                         uint32_t *depths, rf_tree_shape *shape) {
    *shape = (rf_tree_shape){0};
    for (uint32_t symbol = 0; symbol < count; symbol++)
        shape->rest += totals[symbol];
    if (may_peel)
        peel(totals, count, shape);
    rf_code_depths(out, totals, count, depths);
    shape->code = rf_code_from_depths(depths, count);
    for (uint32_t symbol = 0, leaf = 0; symbol < count; leaf += depths[symbol++] == 0) {
        shape->digit_total += (uint64_t)totals[symbol] * depths[symbol];
        for (uint32_t layer = 0; layer < shape->layer_count; layer++)
            if (shape->layers[layer].symbol == symbol)
                shape->layers[layer].leaf = leaf;
    }
}

RF_LOOP_BODY void encode(uint32_t *string, uint32_t length, const uint32_t *codewords) {
    for (uint32_t i = 0; i < length; i++)
        string[i] = codewords[string[i]];
}

void rf_class_tree_write(rf_writer *out, const rf_tree_shape *shape, const uint32_t *codewords,
                         uint32_t *string, uint32_t length) {
    const rf_code *code = &shape->code;
    rf_code_write(out, code);
    for (uint32_t layer = 0; layer < shape->layer_count; layer++) {
        uint32_t others = shape->layers[layer].others;
        rf_write_word(out, shape->layers[layer].leaf);
        rf_exceptions_write(out, string, length, shape->layers[layer].symbol, others);
        length = others;
    }
    uint32_t leaves = rf_code_leaves(code);
    tree_writer tree = {.code = code, .deepest = leaves > 0 ? rf_code_depth(code, leaves - 1) : 0};
    // The largest comes first, while the room that the column's rows left is still whole.
    uint32_t *spare = rf_raw_scratch(out, length, sizeof *spare);
    tree.digits = rf_digits_new(out, shape->digit_total);
    tree.nodes = rf_scratch(out, rf_min(leaves, MAX_NODES), sizeof(rf_node));
    if (rf_writing(out)) {
        encode(string, length, codewords);
        write_node(&tree, 0, 0, false, string, spare, length);
    }
    rf_free(spare);
    rf_write_word(out, tree.node_count);
    rf_write_copy(out, tree.nodes, tree.node_count * sizeof(rf_node));
    rf_free(tree.nodes);
    rf_quads_write(out, &tree.digits);
}

// Each leaf of depth 0 has a layer, but for one that is all that the layers leave.
static void read_layers(rf_reader *in, rf_class_tree *tree) {
    uint32_t outside = tree->code.first_leaf[1];
    uint32_t count = outside - (outside > 0 && outside == rf_code_leaves(&tree->code));
    tree->layer_count = rf_require(in, count <= RF_MAX_LAYERS) ? count : 0;
    uint32_t taken = 0;
    for (uint32_t layer = 0; layer < tree->layer_count; layer++) {
        tree->layers[layer].leaf = rf_read_word(in, outside - 1);
        tree->layers[layer].others = rf_exceptions_read(in);
        taken |= 1U << tree->layers[layer].leaf;
    }
    tree->root_leaf = rf_lowest_bit(~taken);
    rf_require(in, rf_popcount(taken) == count);
}

void rf_class_tree_read(rf_reader *in, rf_class_tree *tree) {
    tree->code = rf_code_read(in);
    read_layers(in, tree);
    uint32_t node_count = rf_read_word(in, MAX_NODES);
    tree->root = node_count > 0 ? 0 : RF_LEAF;
    tree->nodes = rf_read_array(in, node_count * sizeof(rf_node));
    // Children come after their parents, so every walk ends.
    for (uint32_t node = 0; tree->nodes && node < node_count; node++) {
        for (uint32_t digit = 0; digit < 4; digit++) {
            uint32_t child = tree->nodes[node].children[digit];
            rf_require(in, child == RF_LEAF || (child > node && child < node_count));
        }
    }
    tree->digits = rf_quads_read(in);
}
