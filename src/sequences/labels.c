#include "sequences/labels.h"

enum {
    ABSENT = RF_LABEL_BOUND,
};

void rf_labels_write(rf_writer *out, uint32_t *string, uint32_t length, bool may_peel) {
    if (!rf_writing(out))
        return;
    uint32_t totals[RF_LABEL_BOUND] = {0}, present[RF_LABEL_BOUND], count = 0;
    for (uint32_t i = 0; i < length; i++)
        totals[string[i]]++;
    for (uint32_t label = 0; label < RF_LABEL_BOUND; label++) {
        totals[count] = totals[label];
        present[count] = label;
        count += totals[count] > 0;
    }
    uint32_t depths[RF_LABEL_BOUND] = {0};
    rf_tree_shape shape;
    rf_class_tree_shape(out, totals, count, may_peel, depths, &shape);
    for (uint32_t layer = 0; layer < shape.layer_count; layer++)
        shape.layers[layer].symbol = present[shape.layers[layer].symbol];

    uint8_t label_of_leaf[RF_LABEL_BOUND] = {0};
    uint32_t codewords[RF_LABEL_BOUND] = {0};
    rf_code unassigned = shape.code;
    for (uint32_t i = 0; i < count; i++) {
        uint32_t leaf = unassigned.first_leaf[depths[i]]++;
        label_of_leaf[leaf] = (uint8_t)present[i];
        codewords[present[i]] = rf_codeword(&shape.code, leaf);
    }
    rf_class_tree_write(out, &shape, codewords, string, length);
    rf_write_copy(out, label_of_leaf, count);
}

void rf_labels_read(rf_reader *in, uint32_t length, rf_labels *labels) {
    rf_class_tree_read(in, &labels->tree);
    uint32_t leaves = rf_code_leaves(&labels->tree.code);
    rf_require(in, leaves <= RF_LABEL_BOUND && (leaves > 0 || length == 0));
    labels->label_of_leaf = rf_read_array(in, leaves);
    memset(labels->leaf_of_label, ABSENT, sizeof labels->leaf_of_label);
    for (uint32_t leaf = 0; !in->failed && leaf < leaves; leaf++) {
        uint8_t label = labels->label_of_leaf[leaf];
        if (rf_require(in, label < RF_LABEL_BOUND))
            labels->leaf_of_label[label] = (uint8_t)leaf;
        labels->first_place[leaf] = rf_class_tree_down(&labels->tree, leaf, 0);
    }
}

uint32_t rf_labels_at(const rf_labels *labels, uint32_t position, uint32_t *rank) {
    uint32_t leaf = rf_class_tree_at(&labels->tree, position, rank);
    *rank -= labels->first_place[leaf];
    return labels->label_of_leaf[leaf];
}

static uint32_t label_of(const void *labels, uint32_t leaf) {
    return ((const rf_labels *)labels)->label_of_leaf[leaf];
}

void rf_labels_copy(const rf_labels *labels, rf_range range, void *scratch, uint32_t *copies) {
    rf_class_tree_decode(&labels->tree, range, label_of, labels, scratch, copies);
}

uint32_t rf_labels_rank(const rf_labels *labels, uint32_t label, uint32_t position) {
    uint32_t leaf = labels->leaf_of_label[label];
    if (leaf == ABSENT)
        return 0;
    return rf_class_tree_down(&labels->tree, leaf, position) - labels->first_place[leaf];
}

uint32_t rf_labels_select(const rf_labels *labels, uint32_t label, uint32_t k) {
    uint32_t leaf = labels->leaf_of_label[label];
    if (leaf == ABSENT)
        return 0;
    return rf_class_tree_up(&labels->tree, leaf, labels->first_place[leaf] + k);
}
