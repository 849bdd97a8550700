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

static void write_tree(rf_writer *out, rf_column *column, uint32_t *totals, uint32_t *depths) {
    uint32_t length = column->length, cardinality = column->cardinality;
    for (uint32_t value = 0; value < cardinality; value++)
        totals[value] = rf_column_total(column, value);
    rf_code_depths(out, totals, cardinality, depths);
    rf_code code = rf_code_from_depths(depths, cardinality);
    uint64_t digit_total = 0;
    for (uint32_t value = 0; value < cardinality; value++)
        digit_total += (uint64_t)totals[value] * depths[value];

    rf_write_section(out, "ALPH");
    rf_alphabet_write(out, &code, depths, rf_min(cardinality, length / RF_ROWS_PER_SPELLED_VALUE));
    const uint32_t *codewords = depths;
    for (uint32_t row = 0; row < length; row++)
        column->values[row] = codewords[column->values[row]];
    rf_report(out, 0.5);
    rf_write_section(out, "TREE");
    rf_class_tree_write(out, &code, column->values, length, digit_total);
}

static void compact_write(rf_writer *out, rf_column *column, double tau) {
    (void)tau;
    rf_write_section(out, "WNDW");
    rf_windows_write(out, column, RF_COMPACT_WINDOW_SHIFT, RF_COMPACT_ROWS_PER_ENTRY);
    rf_column_drop_rows(column);
    rf_report(out, 0.4);
    uint32_t *totals = rf_scratch(out, column->cardinality, sizeof *totals);
    uint32_t *depths = rf_scratch(out, column->cardinality, sizeof *depths);
    if (rf_writing(out))
        write_tree(out, column, totals, depths);
    rf_free(totals);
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
    compact->tree = rf_class_tree_read(in);
    rf_require(in, rf_code_leaves(&compact->tree.code) == cardinality);
    compact->mean_depth = compact->tree.digits.length / rf_max(length, 1);
    index->windows = &compact->windows;
    // Finding a candidate's leaf costs about two nodes more.
    index->count_cost = RF_COST_TREE_NODE * (rf_min(compact->mean_depth, RF_MAX_DEPTH) + 2);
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

static uint32_t compact_select(const rf_index *index, uint32_t value, uint32_t k) {
    const rf_class_tree *tree = &as_compact(index)->tree;
    uint32_t leaf = leaf_of(as_compact(index), value), first = rf_class_tree_down(tree, leaf, 0);
    if (k >= rf_class_tree_down(tree, leaf, index->summary.length) - first)
        return RF_NO_ROW;
    return rf_class_tree_up(tree, leaf, first + k);
}

static void compact_count(const rf_index *index, rf_range range, uint32_t least, rf_entry *entries,
                          uint32_t length) {
    uint32_t leaves[RF_BATCH];
    for (uint32_t i = 0; i < length; i++)
        leaves[i] = leaf_of(as_compact(index), entries[i].value);
    rf_class_tree_count(&as_compact(index)->tree, range, least, leaves, entries, length);
}

static rf_plan compact_plan(const rf_index *index, rf_range range, uint32_t least) {
    // On most data about two nodes reach the threshold for every three values that could.
    uint64_t nodes = (uint64_t)rf_most_values(index, range, least) * 2 / 3;
    return (rf_plan){RF_DESCENT, (nodes + as_compact(index)->mean_depth) * RF_COST_TREE_NODE};
}

static void descend(const rf_index *index, rf_range range, rf_descent descent, rf_workspace *work) {
    void *scratch = rf_reserve(work, &work->trail, RF_DESCENT_BYTES);
    if (scratch)
        rf_class_tree_descend(&as_compact(index)->tree, range, descent, scratch);
}

typedef struct {
    const compact_index *compact;
    rf_ranking *ranking;
    uint32_t least;
} collector;

static uint32_t offer_leaves(void *context, const rf_entry *leaves, uint32_t length) {
    const collector *into = context;
    for (uint32_t i = 0; i < length; i++)
        if (leaves[i].count >= into->ranking->least)
            rf_offer(into->ranking, value_of(into->compact, leaves[i].value), leaves[i].count);
    return rf_max(into->least, into->ranking->least);
}

static void compact_collect(const rf_index *index, rf_range range, uint32_t least, rf_method method,
                            rf_ranking *ranking, rf_workspace *work) {
    (void)method;
    collector into = {as_compact(index), ranking, least};
    descend(index, range,
            (rf_descent){least, rf_most_values(index, range, least), offer_leaves, &into}, work);
}

typedef struct {
    rf_entry *drafts; // NULL to count only
    uint32_t found, limit;
} lister;

static uint32_t draft_leaves(void *context, const rf_entry *leaves, uint32_t length) {
    lister *into = context;
    length = rf_min(length, into->limit - into->found);
    for (uint32_t i = 0; into->drafts && i < length; i++)
        into->drafts[into->found + i] = leaves[i];
    into->found += length;
    return into->found < into->limit ? 1 : RF_NO_ROW;
}

// Its drafts hold a leaf, a count and a first place.
static uint32_t compact_list(const rf_index *index, rf_range range, uint32_t limit,
                             rf_workspace *work) {
    lister into = {rf_reserve_entries(work, limit), 0, limit};
    if (into.drafts)
        descend(index, range, (rf_descent){1, limit, draft_leaves, &into}, work);
    return into.found;
}

static uint32_t compact_find_under(const rf_index *index, rf_range range, rf_entry *drafts,
                                   uint32_t length, uint32_t least) {
    (void)index, (void)range;
    uint32_t i = 0;
    while (i < length && drafts[i].count >= least)
        i++;
    return i;
}

static void compact_complete(const rf_index *index, rf_range range, rf_entry *drafts,
                             uint32_t length, bool with_first) {
    (void)range;
    const compact_index *compact = as_compact(index);
    for (uint32_t i = 0; i < length; i++) {
        if (with_first)
            drafts[i].first = rf_class_tree_up(&compact->tree, drafts[i].value, drafts[i].first);
        drafts[i].value = value_of(compact, drafts[i].value);
    }
}

static uint32_t compact_count_distinct(const rf_index *index, rf_range range, rf_workspace *work) {
    lister into = {NULL, 0, rf_most_values(index, range, 1)};
    descend(index, range, (rf_descent){1, into.limit, draft_leaves, &into}, work);
    return into.found;
}

const rf_layout_ops rf_compact_ops = {
    .write = compact_write,
    .index_size = compact_index_size,
    .read = compact_read,
    .at = compact_at,
    .select = compact_select,
    .count = compact_count,
    .plan = compact_plan,
    .collect = compact_collect,
    .list = compact_list,
    .find_under = compact_find_under,
    .complete = compact_complete,
    .count_distinct = compact_count_distinct,
};
