// The map between values and the leaves of their Huffman code, in 1 to 2.5 bits a value.
//
// Leaves of one depth keep the order of their values, so rank and select on the string of depths
// go either way. The shallowest leaves, which answers mostly hold, also have their values spelled
// out.
#ifndef RF_ALPHABET_H
#define RF_ALPHABET_H

#include "sequences/labels.h"
#include "sequences/packed.h"

typedef struct {
    rf_labels depths;
    rf_packed spelled;
    uint32_t spelled_length, cardinality;
} rf_alphabet;

// Replaces each value's depth with its codeword.
void rf_alphabet_write(rf_writer *out, const rf_tree_shape *shape, uint32_t *depths);
void rf_alphabet_read(rf_reader *in, uint32_t cardinality, rf_alphabet *alphabet);

uint32_t rf_alphabet_leaf(const rf_alphabet *alphabet, const rf_code *code, uint32_t value);
uint32_t rf_alphabet_value(const rf_alphabet *alphabet, const rf_code *code, uint32_t leaf);
// The value of every leaf. It goes `step` values at a time, with room for that many in `depths`,
// and rf_decoding_size(step) bytes of scratch space.
void rf_alphabet_values(const rf_alphabet *alphabet, const rf_code *code, uint32_t step,
                        uint32_t *depths, void *scratch, uint32_t *values);

#endif
