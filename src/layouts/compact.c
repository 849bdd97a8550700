// The `compact` layout (Theorems 6, 7, 10, 11 and 13): the column only as a class tree, with sparse
// window lists that spare long ranges the descent.
#include "layouts/layout.h"
#include "sequences/alphabet.h"
#include "tuning.h"

typedef struct {
    rf_index common;
    rf_class_tree tree;
    rf_alphabet alphabet;
    rf_windows windows;
    uint32_t mean_depth;
} compact_index;

static const compact_index *as_compact(const rf_index *index) {
    return (const compact_index *)index;
}

// Windows may take space only in proportion to the rows that the layers leave.
static void write_windows(rf_writer *out, const rf_column *column, uint32_t rest) {
    uint32_t thinning = rf_min(rf_log2(column->length / rf_max(rest, 1)), RF_MOST_WINDOW_THINNING);
    rf_write_section(out, "WNDW");
    rf_windows_write_counts(out, column, RF_COMPACT_WINDOW_SHIFT + thinning,
                            (uint32_t)RF_COMPACT_ROWS_PER_ENTRY << thinning);
}

static void compact_write(rf_writer *out, rf_column *column, double tau) {
    (void)tau;
    uint32_t *totals = rf_scratch(out, column->cardinality, sizeof *totals);
    uint32_t *depths = rf_scratch(out, column->cardinality, sizeof *depths);
    rf_tree_shape shape = {0};
    if (rf_writing(out)) {
        for (uint32_t value = 0; value < column->cardinality; value++)
            totals[value] = rf_column_total(column, value);
        rf_class_tree_shape(out, totals, column->cardinality, true, depths, &shape);
    }
    rf_free(totals);
    write_windows(out, column, shape.rest);
    rf_column_drop_rows(column);
    rf_report(out, 0.4);
    rf_write_section(out, "ALPH");
    rf_alphabet_write(out, &shape, depths);
    const uint32_t *codewords = depths;
    rf_report(out, 0.5);
    rf_write_section(out, "TREE");
    rf_class_tree_write(out, &shape, codewords, column->values, column->length);
    rf_free(depths);
}

static size_t compact_index_size(uint32_t length) {
    (void)length;
    return sizeof(compact_index);
}

static void compact_read(rf_reader *in, rf_index *index) {
    compact_index *compact = (compact_index *)index;
    uint32_t length = index->summary.length, cardinality = index->summary.cardinality;
    rf_read_section(in, "WNDW");
    rf_windows_read(in, length, cardinality, &compact->windows);
    rf_read_section(in, "ALPH");
    rf_alphabet_read(in, cardinality, &compact->alphabet);
    rf_read_section(in, "TREE");
    rf_class_tree_read(in, &compact->tree);
    rf_require(in, rf_code_leaves(&compact->tree.code) == cardinality);
    compact->mean_depth =
        compact->tree.layer_count + compact->tree.digits.length / rf_max(length, 1);
    index->windows = &compact->windows;
    // Finding a candidate's leaf costs about two nodes more.
    index->count_cost = RF_COST_TREE_NODE * (rf_min(compact->mean_depth, RF_MAX_DEPTH) + 2);
    index->read_cost = RF_COST_DECODED_DIGIT * rf_min(compact->mean_depth + 1, RF_MAX_DEPTH);
}

static uint32_t leaf_of(const compact_index *compact, uint32_t value) {
    return rf_alphabet_leaf(&compact->alphabet, &compact->tree.code, value);
}

static uint32_t value_of(const compact_index *compact, uint32_t leaf) {
    return rf_alphabet_value(&compact->alphabet, &compact->tree.code, leaf);
}

static uint32_t compact_at(const rf_index *index, uint32_t row) {
    uint32_t place;
    return value_of(as_compact(index), rf_class_tree_at(&as_compact(index)->tree, row, &place));
}

static uint32_t name_leaf(const void *compact, uint32_t leaf) {
    return value_of(compact, leaf);
}

static uint32_t look_leaf_up(const void *values, uint32_t leaf) {
    return ((const uint32_t *)values)[leaf];
}

static bool compact_decode(const rf_index *index, rf_range range, uint32_t *ids,
                           rf_workspace *work) {
    const compact_index *compact = as_compact(index);
    const rf_alphabet *alphabet = &compact->alphabet;
    uint32_t rows = rf_rows(range), count = alphabet->cardinality;
    bool lists_values = alphabet->spelled_length < count && count / RF_LISTED_VALUES_PER_ROW < rows;
    uint32_t listed = lists_values ? count : 0;
    uint32_t *values =
        rf_reserve(work, RF_TRAIL, (uint64_t)listed * sizeof *values + rf_decoding_size(rows));
    if (!values)
        return false;
    void *scratch = values + listed;
    if (lists_values) {
        rf_alphabet_values(alphabet, &compact->tree.code, rf_min(rows, RF_READ_ROWS), ids, scratch,
                           values);
        rf_class_tree_decode(&compact->tree, range, look_leaf_up, values, scratch, ids);
    } else {
        rf_class_tree_decode(&compact->tree, range, name_leaf, index, scratch, ids);
    }
    return true;
}

static uint32_t compact_select(const rf_index *index, uint32_t value, uint32_t k) {
    const rf_class_tree *tree = &as_compact(index)->tree;
    uint32_t leaf = leaf_of(as_compact(index), value), first = rf_class_tree_down(tree, leaf, 0);
    if (k >= rf_class_tree_down(tree, leaf, index->summary.length) - first)
        return RF_NO_ROW;
    return rf_class_tree_up(tree, leaf, first + k);
}

static void compact_places(const rf_index *index, rf_range range, uint32_t least,
                           const uint32_t *values, uint32_t length, rf_range *places) {
    uint32_t leaves[RF_BATCH];
    for (uint32_t i = 0; i < length; i++)
        leaves[i] = leaf_of(as_compact(index), values[i]);
    rf_class_tree_places(&as_compact(index)->tree, range, least, leaves, length, places);
}

static rf_plan compact_plan(const rf_index *index, rf_range range, uint32_t least) {
    // On most data about two nodes reach the threshold for every three values that could.
    uint64_t nodes = (uint64_t)rf_most_values(index, range, least) * 2 / 3;
    return (rf_plan){RF_DESCENT, (nodes + as_compact(index)->mean_depth) * RF_COST_TREE_NODE};
}

static void descend(const rf_index *index, rf_range range, rf_descent descent, rf_workspace *work) {
    void *scratch = rf_reserve(work, RF_TRAIL, RF_DESCENT_BYTES);
    if (scratch)
        rf_class_tree_descend(&as_compact(index)->tree, range, descent, scratch);
}

typedef struct {
    const compact_index *compact;
    rf_ranking *ranking;
    uint32_t least;
} collector;

static uint32_t offer_leaves(void *context, const rf_found_leaf *leaves, uint32_t length) {
    const collector *into = context;
    for (uint32_t i = 0; i < length; i++) {
        uint32_t count = rf_rows(leaves[i].places);
        if (count >= into->ranking->least)
            rf_offer(into->ranking, value_of(into->compact, leaves[i].leaf), count);
    }
    return rf_max(into->least, into->ranking->least);
}

static void compact_collect(const rf_index *index, rf_range range, uint32_t least, rf_method method,
                            rf_ranking *ranking) {
    (void)method;
    collector into = {as_compact(index), ranking, least};
    rf_descent descent = {least, rf_most_values(index, range, least), offer_leaves, &into};
    descend(index, range, descent, ranking->work);
}

typedef struct {
    const compact_index *compact;
    uint32_t found, limit;
    bool with_first;
    rf_workspace *work;
} lister;

static uint32_t count_leaves(void *context, const rf_found_leaf *leaves, uint32_t length) {
    (void)leaves;
    lister *into = context;
    into->found = rf_min(into->found + length, into->limit);
    return into->found < into->limit ? 1 : RF_NO_ROW;
}

static uint32_t list_leaves(void *context, const rf_found_leaf *leaves, uint32_t length) {
    lister *into = context;
    length = rf_min(length, into->limit - into->found);
    rf_entry *entries = rf_reserve_entries(into->work, into->found + length);
    if (!entries)
        return RF_NO_ROW;
    for (uint32_t i = 0; i < length; i++) {
        rf_found_leaf found = leaves[i];
        uint32_t first = into->with_first ? rf_class_tree_up(&into->compact->tree, found.leaf,
                                                             found.places.start)
                                          : RF_NO_ROW;
        entries[into->found + i] =
            (rf_entry){value_of(into->compact, found.leaf), rf_rows(found.places), first};
    }
    return count_leaves(context, leaves, length);
}

static uint32_t compact_list(const rf_index *index, rf_range range, uint32_t limit, bool with_first,
                             rf_workspace *work) {
    lister into = {as_compact(index), 0, limit, with_first, work};
    descend(index, range, (rf_descent){1, limit, list_leaves, &into}, work);
    return into.found;
}

static uint32_t compact_count_distinct(const rf_index *index, rf_range range, rf_workspace *work) {
    lister into = {.limit = rf_most_values(index, range, 1)};
    descend(index, range, (rf_descent){1, into.limit, count_leaves, &into}, work);
    return into.found;
}

const rf_layout_ops rf_compact_ops = {
    .write = compact_write,
    .index_size = compact_index_size,
    .read = compact_read,
    .at = compact_at,
    .decode = compact_decode,
    .select = compact_select,
    .places = compact_places,
    .plan = compact_plan,
    .collect = compact_collect,
    .list = compact_list,
    .count_distinct = compact_count_distinct,
};
