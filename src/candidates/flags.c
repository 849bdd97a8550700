#include "candidates/flags.h"

#include "tuning.h"

enum {
    UNFLAGGED = RF_LABEL_BOUND - 1,
};

static uint32_t bucket_of(uint32_t count, uint32_t scale, uint32_t buckets) {
    return rf_min(scale - rf_min(scale, rf_log2(count)), buckets - 1);
}

// Labels every row, sliding the window along. `counts` has a zero per value.
static void label_rows(const rf_column *column, uint32_t scale, const rf_flags *flags,
                       uint32_t *counts, uint32_t *labels) {
    const uint32_t *values = column->values;
    uint32_t length = column->length, window = rf_min(2U << scale, length);
    for (uint32_t row = 0; row < window; row++)
        counts[values[row]]++;
    for (uint32_t row = 0; row < length; row++) {
        uint32_t count = counts[values[row]]--;
        labels[row] = count < flags->least ? UNFLAGGED : bucket_of(count, scale, flags->buckets);
        if (window < length - row)
            counts[values[row + window]]++;
    }
}

static void write_buckets(rf_writer *out, const uint32_t *labels, const uint32_t *previous,
                          uint32_t length, uint32_t buckets) {
    uint32_t starts[RF_LABEL_BOUND + 1] = {0};
    for (uint32_t row = 0; row < length; row++)
        starts[labels[row] + 1]++;
    for (uint32_t label = 0; label < RF_LABEL_BOUND; label++)
        starts[label + 1] += starts[label];
    uint32_t flagged = starts[buckets];
    rf_write_copy(out, starts, (buckets + 1) * sizeof *starts);
    uint32_t *by_bucket = rf_raw_scratch(out, length, sizeof *by_bucket);
    for (uint32_t row = 0; by_bucket && row < length; row++)
        by_bucket[starts[labels[row]]++] = previous[row];
    rf_rmq_write(out, by_bucket, flagged);
    rf_free(by_bucket);
}

void rf_flags_write(rf_writer *out, const rf_column *column, const uint32_t *previous,
                    uint32_t scale, double tau) {
    // Past bucket ceil(lg cardinality), listing every value of the range is as cheap.
    uint32_t last_bucket = rf_min(scale, rf_log2(2 * column->cardinality - 1));
    uint32_t least = tau > 0 ? (uint32_t)(tau * (1U << scale)) : 1U << (scale - last_bucket);
    rf_flags flags = {.least = rf_max(least, RF_FLAG_MIN_COUNT),
                      .buckets = tau > 0 ? 1 : last_bucket + 1};
    rf_write_word(out, flags.least);
    rf_write_word(out, flags.buckets);
    uint32_t *counts = rf_scratch(out, column->cardinality, sizeof *counts);
    uint32_t *labels = rf_raw_scratch(out, column->length, sizeof *labels);
    if (rf_writing(out)) {
        label_rows(column, scale, &flags, counts, labels);
        write_buckets(out, labels, previous, column->length, flags.buckets);
        rf_labels_write(out, labels, column->length, false);
    }
    rf_free(counts);
    rf_free(labels);
}

void rf_flags_read(rf_reader *in, uint32_t length, rf_flags *flags) {
    flags->least = rf_read_word(in, UINT32_MAX);
    flags->buckets = rf_read_word(in, UNFLAGGED);
    flags->bucket_starts = rf_read_offsets(in, flags->buckets);
    uint32_t flagged = flags->bucket_starts ? flags->bucket_starts[flags->buckets] : 0;
    rf_require(in, flags->buckets > 0 && flagged <= length);
    flags->rmq = rf_rmq_read(in, flagged);
    rf_labels_read(in, length, &flags->labels);
}

typedef struct {
    const rf_flags *flags;
    rf_range range;
    uint32_t bucket;
    rf_visitor visit;
    void *context;
} listing;

static rf_verdict visit_flagged(void *context, uint32_t position) {
    const listing *list = context;
    uint32_t k = position - list->flags->bucket_starts[list->bucket];
    uint32_t row = rf_labels_select(&list->flags->labels, list->bucket, k);
    // Only damaged labels lead out of the range.
    if (row < list->range.start || row >= list->range.end)
        return RF_MISS;
    return list->visit(list->context, row);
}

void rf_flags_list(const rf_flags *flags, rf_range range, uint32_t least, rf_visitor visit,
                   void *context) {
    uint32_t last = bucket_of(least, rf_log2(range.end - range.start), flags->buckets);
    for (listing list = {flags, range, 0, visit, context}; list.bucket <= last; list.bucket++) {
        uint32_t first = flags->bucket_starts[list.bucket];
        uint32_t size = flags->bucket_starts[list.bucket + 1] - first;
        uint32_t start = rf_min(rf_labels_rank(&flags->labels, list.bucket, range.start), size);
        uint32_t end = rf_min(rf_labels_rank(&flags->labels, list.bucket, range.end), size);
        rf_rmq_list(&flags->rmq, (rf_range){first + start, first + end}, visit_flagged, &list);
    }
}
