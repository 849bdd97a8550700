#include "sequences/alphabet.h"

void rf_alphabet_write(rf_writer *out, const rf_tree_shape *shape, uint32_t *depths) {
    const rf_code *code = &shape->code;
    uint32_t cardinality = rf_code_leaves(code);
    uint32_t spelled_length =
        rf_min(cardinality, code->first_leaf[1] + shape->rest / RF_ROWS_PER_SPELLED_VALUE);
    uint32_t *spelled = rf_scratch(out, spelled_length, sizeof *spelled);
    uint32_t *string = rf_scratch(out, cardinality, sizeof *string);
    rf_code unassigned = *code;
    for (uint32_t value = 0; rf_writing(out) && value < cardinality; value++) {
        uint32_t leaf = unassigned.first_leaf[depths[value]]++;
        if (leaf < spelled_length)
            spelled[leaf] = value;
        string[value] = depths[value];
        depths[value] = rf_codeword(code, leaf);
    }
    rf_labels_write(out, string, cardinality, cardinality > shape->rest / RF_ROWS_PER_PEELED_DEPTH);
    rf_write_word(out, spelled_length);
    rf_packed_write(out, spelled, spelled_length, cardinality);
    rf_free(spelled);
    rf_free(string);
}

void rf_alphabet_read(rf_reader *in, uint32_t cardinality, rf_alphabet *alphabet) {
    alphabet->cardinality = cardinality;
    rf_labels_read(in, cardinality, &alphabet->depths);
    alphabet->spelled_length = rf_read_word(in, cardinality);
    alphabet->spelled = rf_packed_read(in, alphabet->spelled_length, cardinality);
}

uint32_t rf_alphabet_leaf(const rf_alphabet *alphabet, const rf_code *code, uint32_t value) {
    uint32_t rank, depth = rf_labels_at(&alphabet->depths, value, &rank);
    return code->first_leaf[rf_min(depth, RF_MAX_DEPTH)] + rank;
}

uint32_t rf_alphabet_value(const rf_alphabet *alphabet, const rf_code *code, uint32_t leaf) {
    if (leaf < alphabet->spelled_length)
        return rf_packed_at(alphabet->spelled, leaf);
    uint32_t depth = rf_code_depth(code, leaf);
    uint32_t value = rf_labels_select(&alphabet->depths, depth, leaf - code->first_leaf[depth]);
    return rf_min(value, alphabet->cardinality - 1);
}

void rf_alphabet_values(const rf_alphabet *alphabet, const rf_code *code, uint32_t step,
                        uint32_t *depths, void *scratch, uint32_t *values) {
    uint32_t count = alphabet->cardinality;
    rf_code unassigned = *code;
    // Damaged depths may leave some leaves out.
    memset(values, 0, count * sizeof *values);
    for (uint32_t first = 0; first < count; first += step) {
        rf_range range = {first, first + rf_min(count - first, step)};
        rf_labels_copy(&alphabet->depths, range, scratch, depths);
        for (uint32_t value = first; value < range.end; value++) {
            uint32_t leaf = unassigned.first_leaf[rf_min(depths[value - first], RF_MAX_DEPTH)]++;
            values[rf_min(leaf, count - 1)] = value;
        }
    }
}
