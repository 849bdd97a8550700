// Building and opening a frequency index of any layout.
#include "base/entropy.h"
#include "layouts/layout.h"

static const rf_layout_ops *const LAYOUTS[] = {
    [RF_FAST] = &rf_fast_ops,
    [RF_COMPACT] = &rf_compact_ops,
    [RF_BOUNDED] = &rf_bounded_ops,
    [RF_LIGHT] = &rf_light_ops,
};

rf_status rf_index_build(uint32_t *values, uint32_t length, uint32_t cardinality,
                         const rf_options *options, rf_block *block) {
    rf_writer out = {.progress = options->progress};
    rf_column column = {.length = length, .cardinality = cardinality};
    column.values = values;
    rf_column_count(&column, &out);
    // On a small alphabet, point sets would add little to `fast` but size.
    bool is_light = options->layout == RF_LIGHT ||
                    (options->layout == RF_FAST && cardinality <= RF_LIGHT_VALUES);
    if (!is_light)
        rf_column_group(&column, &out);
    rf_report(&out, 0.2);
    if (rf_writing(&out)) {
        rf_summary summary = {.layout = options->layout,
                              .length = length,
                              .cardinality = cardinality,
                              .entropy = rf_entropy(column.starts + 1, cardinality),
                              .tau = options->tau};
        rf_write_section(&out, "HEAD");
        rf_write_copy(&out, &summary, sizeof summary);
        LAYOUTS[is_light ? RF_LIGHT : options->layout]->write(&out, &column, options->tau);
    }
    rf_block_free((uint8_t *)values);
    rf_free(column.starts);
    rf_free(column.rows);
    return rf_finish(&out, block);
}

static bool is_plausible(const rf_summary *summary) {
    return summary->layout <= RF_LIGHT && summary->length <= RF_MAX_ROWS &&
           summary->cardinality <= summary->length &&
           (summary->cardinality > 0 || summary->length == 0);
}

rf_status rf_index_open(rf_block block, rf_index **opened) {
    rf_reader in = {.block = block};
    rf_read_section(&in, "HEAD");
    const rf_summary *summary = rf_read_array(&in, sizeof *summary);
    if (!summary || !is_plausible(summary))
        return RF_CORRUPT;
    bool is_light = summary->layout == RF_FAST && rf_next_section_is(&in, "SEQU");
    const rf_layout_ops *ops = LAYOUTS[is_light ? RF_LIGHT : summary->layout];
    rf_index *index = rf_alloc_zeroed(ops->index_size(summary->length));
    if (!index)
        return RF_NO_MEMORY;
    index->ops = ops;
    index->summary = *summary;
    index->read_cost = 1;
    ops->read(&in, index);
    if (!rf_read_all(&in)) {
        rf_free(index);
        return RF_CORRUPT;
    }
    *opened = index;
    return RF_OK;
}

void rf_index_close(rf_index *index) {
    if (index)
        rf_free(index->owned);
    rf_free(index);
}

const rf_summary *rf_index_summary(const rf_index *index) {
    return &index->summary;
}
