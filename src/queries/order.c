// Quantiles, histograms and entropy, which work from the running totals of a range's values.
#include "base/entropy.h"
#include "base/share.h"
#include "layouts/prepared.h"
#include "queries/tally.h"

// A range seen in sorted order: through a matrix, or else through the running totals of its tally.
typedef struct {
    const rf_matrix *matrix;
    rf_range range;
    rf_tally totals;
} sorted_range;

static sorted_range sort_range(const rf_index *index, const rf_prepared *prepared, rf_range range,
                               rf_workspace *work) {
    if (prepared)
        return (sorted_range){&prepared->matrix, range, {0}};
    rf_tally tally = rf_take_tally(index, range, RF_TALLY, work);
#pragma GCC unroll 4
    for (uint32_t i = 0, total = 0; i < tally.length; i++)
        tally.counts[i] = total += tally.counts[i];
    return (sorted_range){NULL, range, tally};
}

// How many of the rising numbers lie under the bound.
static uint32_t count_lower(const uint32_t *numbers, uint32_t length, uint32_t bound) {
    uint32_t lower = 0;
    for (; length > 1; length -= length / 2)
        lower += length / 2 & (0 - (uint32_t)(numbers[lower + length / 2 - 1] < bound));
    return lower + (length > 0 && numbers[lower] < bound);
}

// For up to RF_BATCH ids, the rows with lower ones.
static void count_under(const sorted_range *sorted, const uint32_t *ids, uint32_t length,
                        uint32_t *counts) {
    const rf_tally *totals = &sorted->totals;
    rf_range ranges[RF_BATCH];
    for (uint32_t i = 0; i < length; i++) {
        uint32_t lower = totals->values ? count_lower(totals->values, totals->length, ids[i])
                                        : rf_min(ids[i], totals->length);
        counts[i] = lower > 0 ? totals->counts[lower - 1] : 0;
        ranges[i] = sorted->range;
    }
    if (sorted->matrix)
        rf_matrix_count_under(sorted->matrix, ranges, ids, length, counts);
}

static uint32_t value_at(const sorted_range *sorted, uint32_t place) {
    if (sorted->matrix)
        return rf_matrix_kth(sorted->matrix, sorted->range, place);
    const rf_tally *totals = &sorted->totals;
    return rf_tally_value(totals, count_lower(totals->counts, totals->length - 1, place + 1));
}

rf_status rf_quantiles(const rf_index *index, const rf_prepared *prepared, rf_range range,
                       uint32_t ordered, const double *shares, uint32_t length, uint32_t *values,
                       rf_workspace *work) {
    sorted_range sorted = sort_range(index, prepared, range, work);
    uint32_t rows = rf_rows(range);
    if (!prepared || ordered < index->summary.cardinality)
        count_under(&sorted, &ordered, 1, &rows);
    for (uint32_t i = 0; i < length; i++)
        values[i] =
            rows > 0 ? value_at(&sorted, rf_least_reaching(shares[i], rows) - 1) : RF_NO_VALUE;
    return rf_end_query(work);
}

rf_status rf_count_under(const rf_index *index, const rf_prepared *prepared, rf_range range,
                         const uint32_t *ids, uint32_t length, uint32_t *counts,
                         rf_workspace *work) {
    sorted_range sorted = sort_range(index, prepared, range, work);
    for (uint32_t first = 0; first < length; first += RF_BATCH)
        count_under(&sorted, ids + first, rf_min(length - first, RF_BATCH), counts + first);
    return rf_end_query(work);
}

// Up to RF_BATCH of them. A value's rows in a range are a range of the matrix.
static void find_quantiles_of(const rf_prepared *prepared, rf_range range, uint32_t ordered,
                              double share, uint32_t *values, uint32_t length) {
    rf_range ranges[RF_BATCH];
    uint32_t rows[RF_BATCH], bounds[RF_BATCH], ks[RF_BATCH];
    rf_slots_find(&prepared->slots, range, values, length, ranges);
    for (uint32_t i = 0; i < length; i++) {
        rows[i] = rf_rows(ranges[i]);
        bounds[i] = ordered;
    }
    if (ordered != RF_NO_VALUE)
        rf_matrix_count_under(&prepared->matrix, ranges, bounds, length, rows);
    for (uint32_t i = 0; i < length; i++)
        ks[i] = rows[i] > 0 ? rf_least_reaching(share, rows[i]) - 1 : 0;
    rf_matrix_kths(&prepared->matrix, ranges, ks, length, values);
    for (uint32_t i = 0; i < length; i++)
        values[i] = rows[i] > 0 ? values[i] : RF_NO_VALUE;
}

void rf_quantiles_of(const rf_prepared *prepared, rf_range range, uint32_t ordered, double share,
                     uint32_t *values, uint32_t length) {
    for (uint32_t first = 0; first < length; first += RF_BATCH)
        find_quantiles_of(prepared, range, ordered, share, values + first,
                          rf_min(length - first, RF_BATCH));
}

uint32_t rf_count_under_of(const rf_prepared *prepared, rf_range range, uint32_t value,
                           uint32_t id) {
    rf_range slots;
    uint32_t rows;
    rf_slots_find(&prepared->slots, range, &value, 1, &slots);
    rf_matrix_count_under(&prepared->matrix, &slots, &id, 1, &rows);
    return rows;
}

rf_status rf_range_entropy(const rf_index *index, rf_range range, rf_workspace *work,
                           double *entropy) {
    rf_tally totals = sort_range(index, NULL, range, work).totals;
    *entropy = rf_entropy(totals.counts, totals.length);
    return rf_end_query(work);
}
