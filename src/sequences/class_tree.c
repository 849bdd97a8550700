#include "sequences/class_tree.h"

#include "sequences/packed.h"

RF_INLINE rf_u32x4 step_down(const rf_class_tree *tree, const rf_node *node, uint32_t position) {
    return rf_quads_ranks(&tree->digits, position) + rf_load128(node->shifts);
}

RF_INLINE uint32_t follow(const rf_class_tree *tree, uint32_t node, uint32_t digit,
                          uint32_t position) {
    return step_down(tree, &tree->nodes[node], position)[digit];
}

// In a damaged tree a path may spell a codeword that no leaf has.
static uint32_t leaf_of(const rf_class_tree *tree, uint32_t number, uint32_t depth) {
    uint32_t leaf = depth > 0 ? rf_code_leaf(&tree->code, number, depth) : tree->root_leaf;
    return rf_min(leaf, rf_code_leaves(&tree->code) - 1);
}

// Returns the places that a layer's leaf has in the range, and moves the range on to the next
// layer.
static rf_range pass_layer(const rf_layer *layer, rf_range *range) {
    rf_range whole = *range;
    *range = rf_exceptions_in(&layer->others, whole);
    return (rf_range){whole.start - range->start, whole.end - range->end};
}

uint32_t rf_class_tree_down(const rf_class_tree *tree, uint32_t leaf, uint32_t position) {
    for (uint32_t layer = 0; layer < tree->layer_count; layer++) {
        rf_range range = {position, position}, places = pass_layer(&tree->layers[layer], &range);
        if (tree->layers[layer].leaf == leaf)
            return places.start;
        position = range.start;
    }
    uint32_t word = rf_codeword(&tree->code, leaf);
    for (uint32_t node = tree->root; node != RF_LEAF; word <<= 2) {
        position = follow(tree, node, word >> 30, position);
        node = tree->nodes[node].children[word >> 30];
    }
    return position;
}

// The layer count, for a leaf that has none.
static uint32_t layer_of(const rf_class_tree *tree, uint32_t leaf) {
    uint32_t layer = 0;
    while (layer < tree->layer_count && tree->layers[layer].leaf != leaf)
        layer++;
    return layer;
}

static uint32_t up_to_root(const rf_class_tree *tree, uint32_t leaf, uint32_t place) {
    uint32_t word = rf_codeword(&tree->code, leaf), depth = 0, shifts[RF_MAX_DEPTH];
    for (uint32_t node = tree->root; node != RF_LEAF && depth < RF_MAX_DEPTH; depth++) {
        uint32_t digit = word << 2 * depth >> 30;
        shifts[depth] = tree->nodes[node].shifts[digit];
        node = tree->nodes[node].children[digit];
    }
    while (depth-- > 0)
        place = rf_quads_select(&tree->digits, word << 2 * depth >> 30, place - shifts[depth]);
    return place;
}

uint32_t rf_class_tree_up(const rf_class_tree *tree, uint32_t leaf, uint32_t place) {
    uint32_t layer = layer_of(tree, leaf);
    place = layer < tree->layer_count
                ? rf_exceptions_select(&tree->layers[layer].others, true, place)
                : up_to_root(tree, leaf, place);
    while (layer-- > 0)
        place = rf_exceptions_select(&tree->layers[layer].others, false, place);
    return place;
}

uint32_t rf_class_tree_at(const rf_class_tree *tree, uint32_t position, uint32_t *place) {
    for (uint32_t layer = 0; layer < tree->layer_count; layer++) {
        rf_range range = {position, position + 1};
        *place = pass_layer(&tree->layers[layer], &range).start;
        if (rf_rows(range) == 0)
            return tree->layers[layer].leaf;
        position = range.start;
    }
    uint32_t number = 0, depth = 0;
    for (uint32_t node = tree->root; node != RF_LEAF && depth < RF_MAX_DEPTH; depth++) {
        uint32_t digit = rf_quads_at(&tree->digits, position);
        position = follow(tree, node, digit, position);
        node = tree->nodes[node].children[digit];
        number = 4 * number + digit;
    }
    *place = position;
    return leaf_of(tree, number, depth);
}

// Both searches go a level at a time, and ask for all of a level's lines before they use any, so
// that the cache misses overlap.
static void touch_lines(const rf_class_tree *tree, const rf_branch *branches, uint32_t length) {
    for (uint32_t i = 0; i < length; i++) {
        rf_touch(rf_quads_line(&tree->digits, branches[i].start));
        rf_touch(rf_quads_line(&tree->digits, branches[i].end));
    }
}

void rf_class_tree_places(const rf_class_tree *tree, rf_range range, uint32_t least,
                          const uint32_t *leaves, uint32_t length, rf_range *places) {
    // Here a branch's `number` says which of the leaves it leads to.
    rf_branch branches[RF_BATCH];
    uint32_t words[RF_BATCH];
    rf_range peeled[RF_MAX_LAYERS + 1];
    for (uint32_t layer = 0; layer < tree->layer_count; layer++)
        peeled[layer] = pass_layer(&tree->layers[layer], &range);
    peeled[tree->layer_count] = range;
    uint32_t alive = 0;
    for (uint32_t i = 0; i < length; i++) {
        uint32_t layer = layer_of(tree, leaves[i]);
        places[i] = peeled[layer];
        branches[alive] = (rf_branch){range.start, range.end, tree->root, i};
        words[i] = rf_codeword(&tree->code, leaves[i]);
        alive += layer == tree->layer_count && tree->root != RF_LEAF;
    }
    while (alive > 0) {
        touch_lines(tree, branches, alive);
        uint32_t kept = 0;
        for (uint32_t i = 0; i < alive; i++) {
            rf_branch at = branches[i];
            uint32_t digit = words[at.number] >> 30;
            words[at.number] <<= 2;
            at.start = follow(tree, at.node, digit, at.start);
            at.end = follow(tree, at.node, digit, at.end);
            at.node = tree->nodes[at.node].children[digit];
            bool reaches = at.end - at.start >= least;
            places[at.number] = (rf_range){at.start, reaches ? at.end : at.start};
            branches[kept] = at;
            kept += reaches & (at.node != RF_LEAF);
        }
        alive = kept;
    }
}

// Keeps the children that reach `least`. Needs room for all four.
RF_INLINE uint32_t expand(const rf_class_tree *tree, rf_branch parent, uint32_t least,
                          rf_branch *children) {
    const rf_node *node = &tree->nodes[parent.node];
    rf_u32x4 starts = step_down(tree, node, parent.start), ends = step_down(tree, node, parent.end);
    uint32_t reaching = rf_lane_signs(ends - starts >= least), kept = 0;
#pragma GCC unroll 4
    for (uint32_t digit = 0; digit < 4; digit++) {
        children[kept] = (rf_branch){starts[digit], ends[digit], node->children[digit],
                                     4 * parent.number + digit};
        kept += reaching >> digit & 1;
    }
    return kept;
}

// Going by whole levels would take space for every leaf, so a descent takes a few nodes of a level
// at a time, and finishes all that lies below them before it takes more.
typedef struct {
    rf_branch levels[RF_MAX_DEPTH + 1][4 * RF_DESCENT_WIDTH];
    rf_found_leaf leaves[4 * RF_DESCENT_WIDTH];
    const rf_class_tree *tree;
    rf_descent goal;
    // Nodes that may still be entered. Only a damaged tree runs out.
    uint64_t allowance;
} descent_state;

const size_t RF_DESCENT_BYTES = sizeof(descent_state);

static void descend_from(descent_state *state, uint32_t depth, uint32_t length) {
    const rf_class_tree *tree = state->tree;
    rf_branch *level = state->levels[depth];
    uint32_t inner = 0, leaves = 0;
    for (uint32_t i = 0; i < length; i++) {
        rf_branch at = level[i];
        if (at.node == RF_LEAF)
            state->leaves[leaves++] =
                (rf_found_leaf){leaf_of(tree, at.number, depth), {at.start, at.end}};
        else
            level[inner++] = at;
    }
    if (leaves > 0)
        state->goal.least = state->goal.take(state->goal.context, state->leaves, leaves);
    for (uint32_t done = 0, taken; done < inner && depth < RF_MAX_DEPTH; done += taken) {
        taken = rf_min(inner - done, rf_min(state->goal.most, RF_DESCENT_WIDTH));
        uint32_t least = state->goal.least, children = 0;
        if (least == RF_NO_ROW || taken > state->allowance)
            return;
        state->allowance -= taken;
        touch_lines(tree, level + done, taken);
        for (uint32_t i = done; i < done + taken; i++)
            children += expand(tree, level[i], least, state->levels[depth + 1] + children);
        descend_from(state, depth + 1, children);
    }
}

void rf_class_tree_descend(const rf_class_tree *tree, rf_range range, rf_descent descent,
                           void *scratch) {
    descent_state *state = scratch;
    for (uint32_t layer = 0; layer < tree->layer_count && rf_rows(range) >= descent.least;
         layer++) {
        rf_found_leaf found = {tree->layers[layer].leaf, pass_layer(&tree->layers[layer], &range)};
        if (rf_rows(found.places) >= descent.least)
            descent.least = descent.take(descent.context, &found, 1);
    }
    state->tree = tree;
    state->goal = descent;
    state->allowance = (uint64_t)descent.most * 4 * RF_MAX_DEPTH;
    state->levels[0][0] = (rf_branch){range.start, range.end, tree->root, 0};
    descend_from(state, 0, range.end - range.start >= descent.least);
}

// One position on its way down, and where its name goes.
typedef struct {
    uint32_t position, node, number, depth, origin;
} walker;

typedef struct {
    const rf_class_tree *tree;
    rf_leaf_namer name;
    const void *context;
    uint32_t *orders[2], *names;
    uint8_t *digits;
    walker walkers[RF_MOST_WALKERS];
    uint32_t walker_count;
} decoder;

// Takes every walker a level down, with their cache misses overlapping, and names those that
// arrive.
static void step_walkers(decoder *state) {
    const rf_class_tree *tree = state->tree;
    walker *walkers = state->walkers, arrived[RF_MOST_WALKERS];
    uint32_t count = state->walker_count, left = 0;
    for (uint32_t i = 0; i < count; i++)
        rf_touch(rf_quads_line(&tree->digits, walkers[i].position));
    for (uint32_t i = 0; i < count; i++) {
        walker at = walkers[i];
        uint32_t digit = rf_quads_at(&tree->digits, at.position);
        at = (walker){follow(tree, at.node, digit, at.position),
                      tree->nodes[at.node].children[digit], 4 * at.number + digit, at.depth + 1,
                      at.origin};
        walkers[left] = arrived[i - left] = at;
        left += (at.node != RF_LEAF) & (at.depth < RF_MAX_DEPTH);
    }
    for (uint32_t i = 0; i < count - left; i++)
        state->names[arrived[i].origin] =
            state->name(state->context, leaf_of(tree, arrived[i].number, arrived[i].depth));
    state->walker_count = left;
}

// The branch's positions came from those listed in this depth's order, from `first` on. Sorting
// them by their digits gives the order of the next depth. A few are not worth sorting, and walk.
static void decode_branch(decoder *state, rf_branch at, uint32_t depth, uint32_t first) {
    const rf_class_tree *tree = state->tree;
    const uint32_t *order = state->orders[depth % 2] + first;
    uint32_t length = at.end - at.start;
    if (at.node == RF_LEAF || depth == RF_MAX_DEPTH) {
        uint32_t name = state->name(state->context, leaf_of(tree, at.number, depth));
        for (uint32_t i = 0, *names = state->names; i < length; i++)
            names[order[i]] = name;
        return;
    }
    if (length <= RF_WALKED_POSITIONS) {
        while (state->walker_count + length > RF_MOST_WALKERS)
            step_walkers(state);
        for (uint32_t i = 0; i < length; i++)
            state->walkers[state->walker_count++] =
                (walker){at.start + i, at.node, at.number, depth, order[i]};
        return;
    }
    uint8_t *digits = state->digits;
    rf_quads_copy(&tree->digits, at.start, length, digits);
    // Counted here, since the ranks of a damaged tree might not match its digits.
    rf_u32x4 counts = {0, 0, 0, length};
    for (uint32_t digit = 0; digit < 3; digit++) {
        counts[digit] = rf_packed_count(rf_packed_view(digits, 1), (rf_range){0, length}, digit);
        counts[3] -= counts[digit];
    }
    uint32_t *sorted = state->orders[(depth + 1) % 2], cursors[4];
    for (uint32_t digit = 0; digit < 4; first += counts[digit++])
        cursors[digit] = first;
#pragma GCC unroll 4
    for (uint32_t i = 0; i < length; i++)
        sorted[cursors[digits[i]]++] = order[i];

    const rf_node *node = &tree->nodes[at.node];
    rf_u32x4 starts = step_down(tree, node, at.start);
    for (uint32_t left = rf_lane_signs(counts > 0); left != 0; left &= left - 1) {
        uint32_t digit = rf_lowest_bit(left), count = counts[digit];
        rf_branch child = {starts[digit], starts[digit] + count, node->children[digit],
                           4 * at.number + digit};
        decode_branch(state, child, depth + 1, cursors[digit] - count);
    }
}

void rf_class_tree_decode(const rf_class_tree *tree, rf_range range, rf_leaf_namer name,
                          const void *context, void *scratch, uint32_t *names) {
    rf_range ranges[RF_MAX_LAYERS + 1];
    ranges[0] = range;
    for (uint32_t layer = 0; layer < tree->layer_count; layer++)
        range = ranges[layer + 1] = rf_exceptions_in(&tree->layers[layer].others, range);
    uint32_t length = rf_rows(range), *order = scratch, *other = order + length;
    for (uint32_t i = 0; i < length; i++)
        order[i] = i;
    decoder state = {tree, name, context, {order, other}, .digits = (uint8_t *)(other + length)};
    state.names = names;
    decode_branch(&state, (rf_branch){range.start, range.end, tree->root, 0}, 0, 0);
    while (state.walker_count > 0)
        step_walkers(&state);
    for (uint32_t layer = tree->layer_count; layer-- > 0;)
        rf_exceptions_spread(&tree->layers[layer].others, ranges[layer],
                             name(context, tree->layers[layer].leaf), names,
                             rf_rows(ranges[layer + 1]));
}
