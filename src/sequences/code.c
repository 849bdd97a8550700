#include "sequences/code.h"

#include "base/bits.h"
#include "base/sort.h"

typedef struct {
    const uint64_t *leaves; // total << 32 | value, rising
    uint32_t leaf_count, merges;
    uint64_t *weights; // of the merged nodes, in the order they are made
    uint32_t *parents; // of the leaves, then of the merged nodes
} huffman;

// Huffman's algorithm with two queues. Leaves weigh at least `floor`.
static void merge_all(const huffman *tree, uint64_t floor) {
    // The first merge takes what is left over from full ones.
    uint32_t arity = tree->leaf_count - 3 * (tree->merges - 1);
    for (uint32_t made = 0, leaf = 0, merged = 0; made < tree->merges; made++, arity = 4) {
        uint64_t weight = 0;
        for (uint32_t child = 0; child < arity; child++) {
            uint64_t lightest = leaf < tree->leaf_count ? tree->leaves[leaf] >> 32 : UINT64_MAX;
            lightest = lightest < floor ? floor : lightest;
            if (merged < made && tree->weights[merged] < lightest) {
                weight += tree->weights[merged];
                tree->parents[tree->leaf_count + merged++] = made;
            } else {
                weight += lightest;
                tree->parents[leaf++] = made;
            }
        }
        tree->weights[made] = weight;
    }
}

// Returns the greatest depth.
static uint32_t assign_depths(const huffman *tree, uint32_t *depths) {
    uint32_t *merged = tree->parents + tree->leaf_count, deepest = 0;
    // A parent comes after its children, so going backward turns parents into depths in place.
    merged[tree->merges - 1] = 0;
    for (uint32_t node = tree->merges - 1; node-- > 0;)
        merged[node] = merged[merged[node]] + 1;
    for (uint32_t leaf = 0; leaf < tree->leaf_count; leaf++) {
        uint32_t depth = merged[tree->parents[leaf]] + 1;
        depths[(uint32_t)tree->leaves[leaf]] = depth;
        deepest = rf_max(deepest, depth);
    }
    return deepest;
}

void rf_code_depths(rf_writer *out, const uint32_t *totals, uint32_t count, uint32_t *depths) {
    uint32_t leaves = 0;
    for (uint32_t value = 0; value < count; value++) {
        leaves += totals[value] > 0;
        depths[value] = 0;
    }
    if (leaves < 2)
        return;
    uint32_t merges = rf_div_up(leaves - 1, 3);
    uint64_t *keys = rf_scratch(out, rf_sort_room(count), 1);
    uint64_t *weights = rf_scratch(out, merges, sizeof *weights);
    uint32_t *parents = rf_scratch(out, count + merges, sizeof *parents);
    if (rf_writing(out)) {
        for (uint32_t value = 0; value < count; value++)
            keys[value] = (uint64_t)totals[value] << 32 | value;
        huffman tree = {rf_sort(keys, count) + (count - leaves), leaves, merges, weights, parents};
        // Overstating the rarest values flattens the tree, at almost no cost in space.
        uint64_t floor = 1;
        do {
            merge_all(&tree, floor);
            floor *= 2;
        } while (assign_depths(&tree, depths) > RF_MAX_DEPTH);
    }
    rf_free(keys);
    rf_free(weights);
    rf_free(parents);
}

static rf_code code_from_counts(const uint32_t *leaves_at) {
    rf_code code = {{0}, {0}};
    for (uint32_t depth = 0; depth <= RF_MAX_DEPTH; depth++) {
        code.first_leaf[depth + 1] = code.first_leaf[depth] + leaves_at[depth];
        if (depth > 0 && depth < RF_MAX_DEPTH)
            code.first_number[depth + 1] = 4 * (code.first_number[depth] + leaves_at[depth]);
    }
    return code;
}

rf_code rf_code_from_depths(const uint32_t *depths, uint32_t count) {
    uint32_t leaves_at[RF_MAX_DEPTH + 1] = {0};
    for (uint32_t value = 0; value < count; value++)
        leaves_at[depths[value]]++;
    return code_from_counts(leaves_at);
}

void rf_code_write(rf_writer *out, const rf_code *code) {
    for (uint32_t depth = 0; depth <= RF_MAX_DEPTH; depth++)
        rf_write_word(out, code->first_leaf[depth + 1] - code->first_leaf[depth]);
}

rf_code rf_code_read(rf_reader *in) {
    uint32_t leaves_at[RF_MAX_DEPTH + 1];
    for (uint32_t depth = 0, room = RF_MAX_ROWS; depth <= RF_MAX_DEPTH; depth++) {
        leaves_at[depth] = rf_read_word(in, room);
        room -= leaves_at[depth];
    }
    return code_from_counts(leaves_at);
}
