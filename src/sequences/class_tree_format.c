// Writing a class tree, and reading one back.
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
    uint32_t depth = 0;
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

void rf_class_tree_write(rf_writer *out, const rf_code *code, uint32_t *codewords, uint32_t length,
                         uint64_t digit_total) {
    uint32_t leaves = rf_code_leaves(code);
    tree_writer tree = {.code = code, .deepest = leaves > 0 ? rf_code_depth(code, leaves - 1) : 0};
    tree.digits = rf_digits_new(out, digit_total);
    tree.nodes = rf_scratch(out, rf_min(leaves, MAX_NODES), sizeof(rf_node));
    uint32_t *spare = rf_raw_scratch(out, length, sizeof *spare);
    if (rf_writing(out))
        write_node(&tree, 0, 0, false, codewords, spare, length);
    rf_free(spare);
    rf_code_write(out, code);
    rf_write_word(out, tree.node_count);
    rf_write_copy(out, tree.nodes, tree.node_count * sizeof(rf_node));
    rf_free(tree.nodes);
    rf_quads_write(out, &tree.digits);
}

rf_class_tree rf_class_tree_read(rf_reader *in) {
    rf_class_tree tree = {.code = rf_code_read(in)};
    uint32_t node_count = rf_read_word(in, MAX_NODES);
    tree.root = node_count > 0 ? 0 : RF_LEAF;
    tree.nodes = rf_read_array(in, node_count * sizeof(rf_node));
    // Children come after their parents, so every walk ends.
    for (uint32_t node = 0; tree.nodes && node < node_count; node++) {
        for (uint32_t digit = 0; digit < 4; digit++) {
            uint32_t child = tree.nodes[node].children[digit];
            rf_require(in, child == RF_LEAF || (child > node && child < node_count));
        }
    }
    tree.digits = rf_quads_read(in);
    return tree;
}
