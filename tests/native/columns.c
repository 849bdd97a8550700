#include "columns.h"

#include <stdlib.h>
#include <string.h>

#include "base/bits.h"

const rf_options FORMS[FORM_COUNT] = {
    {.layout = RF_FAST},
    {.layout = RF_COMPACT},
    {.layout = RF_BOUNDED},
    {.layout = RF_BOUNDED, .tau = 1.0 / 64},
};

// Hashing the state makes a counter a good generator.
uint64_t next_random(uint64_t *state) {
    ++*state;
    return rf_checksum((const uint8_t *)state, sizeof *state, 0);
}

uint32_t random_below(uint64_t *state, uint32_t bound) {
    return (uint32_t)(next_random(state) % ((uint64_t)bound + (bound == 0)));
}

rf_range random_range(uint64_t *state, uint32_t length) {
    uint32_t rows = random_below(state, 2U << random_below(state, rf_log2(length) + 2));
    rows = rf_min(rows, length);
    uint32_t start = random_below(state, length - rows + 1);
    return (rf_range){start, start + rows};
}

column dense_column(uint32_t *numbers, uint32_t length) {
    uint32_t largest = 0, cardinality = 0;
    for (uint32_t row = 0; row < length; row++)
        largest = rf_max(largest, numbers[row]);
    uint32_t *ids = calloc((size_t)largest + 1, sizeof *ids);
    for (uint32_t row = 0; row < length; row++)
        ids[numbers[row]] = 1;
    for (uint32_t number = 0; number <= largest; number++)
        ids[number] = ids[number] ? cardinality++ : 0;
    for (uint32_t row = 0; row < length; row++)
        numbers[row] = ids[numbers[row]];
    free(ids);
    return (column){numbers, length, cardinality};
}

static uint32_t number_at(shape kind, uint32_t row, uint32_t length, uint64_t *state) {
    switch (kind) {
    case ALL_DISTINCT:
        return length - row;
    case SORTED:
        return row / 41;
    case PERIODIC:
        return row % 23;
    case SKEWED:
        return random_below(state, 1U << random_below(state, 18));
    case BURSTY:
        return (row >> (4 + 3 * random_below(state, 4))) * 31 % 997 + random_below(state, 3);
    case DOMINATED:
        if (random_below(state, 10) > 0)
            return 9;
        return random_below(state, 2) ? 3 : random_below(state, 1U << random_below(state, 14));
    default:
        return 0;
    }
}

column make_column(shape kind, uint32_t length) {
    uint64_t state = length;
    uint32_t *numbers = calloc((size_t)length + 1, sizeof *numbers);
    for (uint32_t row = 0; row < length; row++)
        numbers[row] = number_at(kind, row, length, &state);
    return dense_column(numbers, length);
}

column column_of_totals(const uint32_t *totals, uint32_t cardinality) {
    uint32_t length = 0;
    for (uint32_t value = 0; value < cardinality; value++)
        length += totals[value];
    uint32_t *values = calloc((size_t)length + 1, sizeof *values);
    for (uint32_t value = 0, row = 0; value < cardinality; value++)
        for (uint32_t i = 0; i < totals[value]; i++)
            values[row++] = value;
    return (column){values, length, cardinality};
}

// Each level adds three values, which just outweigh the subtree two levels below them.
column make_deep_column(uint32_t depth) {
    uint32_t totals[64] = {1}, cardinality = 1;
    for (uint32_t level = 0, subtree = 1, below = 0; level < depth; level++) {
        uint32_t total = below + 1;
        for (uint32_t i = 0; i < 3; i++)
            totals[cardinality++] = total;
        below = subtree;
        subtree += 3 * total;
    }
    return column_of_totals(totals, cardinality);
}

void shuffle(column *source) {
    uint64_t state = source->length;
    for (uint32_t left = source->length; left > 1; left--) {
        uint32_t *chosen = &source->values[random_below(&state, left)], value = *chosen;
        *chosen = source->values[left - 1];
        source->values[left - 1] = value;
    }
}

uint64_t *make_clustered_keys(uint32_t length, uint32_t scales) {
    uint64_t state = length, key = 0, *keys = calloc((size_t)length + 1, sizeof *keys);
    for (uint32_t i = 0; i < length; i++) {
        // Each scale of gap is 4 times rarer than the last, and 64 times wider.
        uint32_t scale = rf_min(rf_lowest_bit(next_random(&state) | UINT64_C(1) << 63) / 2, scales);
        keys[i] = key += next_random(&state) % (UINT64_C(3) << 6 * scale);
    }
    return keys;
}

uint64_t *make_minutes(uint32_t length, uint32_t per_minute) {
    uint64_t state = length, key = 1234567, *keys = calloc((size_t)length + 1, sizeof *keys);
    for (uint32_t i = 0; i < length; i++) {
        if (random_below(&state, per_minute) == 0)
            key += random_below(&state, 5) == 0 ? 120000 : 60000;
        keys[i] = key;
    }
    return keys;
}

rf_status build_block(const column *source, const rf_options *options, rf_block *block) {
    uint32_t *copy = (void *)rf_block_alloc(source->length * sizeof *copy);
    if (!copy)
        return RF_NO_MEMORY;
    memcpy(copy, source->values, source->length * sizeof *copy);
    return rf_index_build(copy, source->length, source->cardinality, options, block);
}

rf_status build_point_block(const uint64_t *keys, uint32_t length, rf_block *block) {
    uint64_t *copy = (void *)rf_block_alloc(length * sizeof *copy);
    if (!copy)
        return RF_NO_MEMORY;
    memcpy(copy, keys, length * sizeof *copy);
    rf_status status = rf_point_index_build(copy, length, block);
    rf_block_free((uint8_t *)copy);
    return status;
}
