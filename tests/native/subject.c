#include "suite.h"

subject open_subject(const column *source, const rf_options *options) {
    subject opened = {.work = rf_workspace_new()};
    assert_int_equal(build_block(source, options, &opened.block), RF_OK);
    assert_int_equal(rf_index_open(opened.block, &opened.index), RF_OK);
    const rf_summary *summary = rf_index_summary(opened.index);
    assert_int_equal(summary->layout, options->layout);
    assert_int_equal(summary->length, source->length);
    assert_int_equal(summary->cardinality, source->cardinality);
    return opened;
}

void close_subject(subject opened) {
    rf_workspace_free(opened.work);
    rf_index_close(opened.index);
    rf_block_free(opened.block.bytes);
}
