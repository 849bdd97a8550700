// A string of small labels with access, rank and select, in about its entropy. A string of one
// label takes no space per position.
#ifndef RF_LABELS_H
#define RF_LABELS_H

#include "sequences/class_tree.h"

enum {
    RF_LABEL_BOUND = 32,
};

typedef struct {
    rf_class_tree tree;
    const uint8_t *label_of_leaf;
    uint8_t leaf_of_label[RF_LABEL_BOUND];
    uint32_t first_place[RF_LABEL_BOUND]; // by leaf
} rf_labels;

// Overwrites the string. Peeling saves space where a label dominates, but slows select.
void rf_labels_write(rf_writer *out, uint32_t *string, uint32_t length, bool may_peel);
void rf_labels_read(rf_reader *in, uint32_t length, rf_labels *labels);

// The label at a position, and how often it occurs before.
uint32_t rf_labels_at(const rf_labels *labels, uint32_t position, uint32_t *rank);
// Copies out the labels of a range. The scratch space has rf_decoding_size bytes.
void rf_labels_copy(const rf_labels *labels, rf_range range, void *scratch, uint32_t *copies);
uint32_t rf_labels_rank(const rf_labels *labels, uint32_t label, uint32_t position);
// The position of occurrence `k`, from 0. A damaged string may give any number.
uint32_t rf_labels_select(const rf_labels *labels, uint32_t label, uint32_t k);

#endif
