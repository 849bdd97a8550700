// The `bounded` layout (Theorems 5, 8 and 9): list first occurrences by range minima, and check
// each in constant time by partial rank and select.
#include "candidates/flags.h"
#include "layouts/plain.h"
#include "sequences/occurrences.h"
#include "tuning.h"

typedef struct {
    rf_index common;
    rf_occurrences column;
    rf_rmq every_row; // over the previous occurrence of each row
    rf_flags scales[];
} bounded_index;

static const bounded_index *as_bounded(const rf_index *index) {
    return (const bounded_index *)index;
}

static void bounded_write(rf_writer *out, rf_column *column, double tau) {
    rf_occurrences_write(out, column);
    uint32_t *previous = rf_scratch(out, column->length, sizeof *previous);
    if (previous)
        rf_previous_rows(column, previous);
    rf_column_drop_rows(column);
    rf_write_section(out, "LIST");
    rf_rmq_write(out, previous, column->length);
    rf_write_section(out, "FLAG");
    for (uint32_t scale = 0, scales = rf_flag_scales(column->length); scale < scales; scale++) {
        rf_report(out, 0.25 + 0.7 * scale / scales);
        rf_flags_write(out, column, previous, scale, tau);
    }
    rf_free(previous);
}

static size_t bounded_index_size(uint32_t length) {
    return sizeof(bounded_index) + rf_flag_scales(length) * sizeof(rf_flags);
}

static void bounded_read(rf_reader *in, rf_index *index) {
    bounded_index *bounded = (bounded_index *)index;
    uint32_t length = index->summary.length;
    bounded->column = rf_occurrences_read(in, length, index->summary.cardinality);
    index->ids = bounded->column.values;
    index->count_cost = RF_COST_SEARCHED_COUNT;
    rf_read_section(in, "LIST");
    bounded->every_row = rf_rmq_read(in, length);
    rf_read_section(in, "FLAG");
    for (uint32_t scale = 0; scale < rf_flag_scales(length); scale++)
        rf_flags_read(in, length, &bounded->scales[scale]);
}

static uint32_t bounded_select(const rf_index *index, uint32_t value, uint32_t k) {
    return rf_occurrences_select(&as_bounded(index)->column, value, k);
}

static void bounded_places(const rf_index *index, rf_range range, uint32_t least,
                           const uint32_t *values, uint32_t length, rf_range *places) {
    (void)least;
    for (uint32_t i = 0; i < length; i++)
        places[i] = rf_occurrences_slots(&as_bounded(index)->column, range, values[i]);
}

static const rf_flags *flags_for(const rf_index *index, rf_range range) {
    return &as_bounded(index)->scales[rf_log2(rf_rows(range))];
}

static rf_plan bounded_plan(const rf_index *index, rf_range range, uint32_t least) {
    uint64_t cost = (uint64_t)rf_most_values(index, range, least) * RF_COST_LISTED_VALUE;
    if (least >= flags_for(index, range)->least)
        return (rf_plan){RF_FLAGS, cost};
    if (rf_listing_beats_scan(range, index->summary.cardinality))
        return (rf_plan){RF_LISTING, cost};
    return (rf_plan){RF_SCAN, rf_rows(range)};
}

typedef struct {
    const rf_occurrences *column;
    rf_range range;
    rf_ranking *ranking;
} collector;

static rf_verdict check_row(void *context, uint32_t row) {
    const collector *into = context;
    const rf_occurrences *column = into->column;
    if (!rf_occurrences_is_first(column, row, into->range.start))
        return RF_MISS;
    if (rf_occurrences_reach(column, row, into->range.end, into->ranking->least))
        rf_offer(into->ranking, rf_packed_at(column->values, row),
                 rf_occurrences_count_from(column, row, into->range.end));
    return RF_HIT;
}

static void bounded_collect(const rf_index *index, rf_range range, uint32_t least, rf_method method,
                            rf_ranking *ranking) {
    collector into = {&as_bounded(index)->column, range, ranking};
    if (method == RF_FLAGS)
        rf_flags_list(flags_for(index, range), range, least, check_row, &into);
    else if (method == RF_LISTING)
        rf_rmq_list(&as_bounded(index)->every_row, range, check_row, &into);
    else
        rf_plain_collect(index, range, least, method, ranking);
}

typedef struct {
    const rf_occurrences *column;
    uint32_t start, limit, found;
    rf_entry *entries;
} lister;

static rf_verdict list_row(void *context, uint32_t row) {
    lister *into = context;
    if (!rf_occurrences_is_first(into->column, row, into->start))
        return RF_MISS;
    into->entries[into->found++] = (rf_entry){rf_packed_at(into->column->values, row), 0, row};
    return into->found == into->limit ? RF_STOP : RF_HIT;
}

static uint32_t bounded_list(const rf_index *index, rf_range range, uint32_t limit, bool with_first,
                             rf_workspace *work) {
    if (!rf_listing_beats_scan(range, limit))
        return rf_plain_scan_list(index, range, limit, with_first, work);
    const bounded_index *bounded = as_bounded(index);
    lister into = {&bounded->column, range.start, limit, 0, rf_reserve_entries(work, limit)};
    if (into.entries)
        rf_rmq_list(&bounded->every_row, range, list_row, &into);
    return into.found;
}

static uint32_t bounded_count_from(const rf_index *index, uint32_t first, uint32_t end,
                                   uint32_t most) {
    const rf_occurrences *column = &as_bounded(index)->column;
    return rf_occurrences_reach(column, first, end, most)
               ? most
               : rf_occurrences_count_from(column, first, end);
}

static uint32_t bounded_count_distinct(const rf_index *index, rf_range range, rf_workspace *work) {
    uint32_t cardinality = index->summary.cardinality;
    return rf_listing_beats_scan(range, cardinality)
               ? bounded_list(index, range, cardinality, false, work)
               : rf_plain_count_distinct(index, range, work);
}

const rf_layout_ops rf_bounded_ops = {
    .write = bounded_write,
    .index_size = bounded_index_size,
    .read = bounded_read,
    .at = rf_plain_at,
    .select = bounded_select,
    .places = bounded_places,
    .plan = bounded_plan,
    .collect = bounded_collect,
    .count_all = rf_plain_count_all,
    .list = bounded_list,
    .count_from = bounded_count_from,
    .count_distinct = bounded_count_distinct,
};
