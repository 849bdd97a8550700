// Dense ids for 64-bit words. Each becomes an unsigned key of the same order, and the different
// keys gather at the front of the array, over rows that have been read.
#include "base/column.h"
#include "base/word_order.h"
#include "index/hashing.h"

typedef struct {
    uint64_t *keys;
    uint32_t *ids, count;
    // One more than a key's number, or 0. There are none while the keys come in order.
    uint32_t *slots, slot_count;
    uint64_t multiplier;
    rf_word_type type;
} numbering;

// Returns the first row that falls, or else the end.
RF_LOOP_BODY uint32_t number_rising(numbering *state, rf_range range) {
    uint64_t *keys = state->keys;
    uint32_t *ids = state->ids, last = state->count - 1, row = range.start;
    rf_word_type type = state->type;
    for (uint64_t previous = keys[last]; row < range.end; row++) {
        uint64_t key = rf_key_of_word(keys[row], type);
        if (key < previous)
            break;
        ids[row] = last += key > previous;
        keys[last] = previous = key;
    }
    state->count = last + 1;
    return row;
}

// Where the key is, or would go.
RF_INLINE uint32_t *slot_of(const numbering *state, uint64_t key) {
    for (uint32_t at = (uint32_t)rf_hash_word(state->multiplier, key, state->multiplier);; at++) {
        uint32_t *slot = &state->slots[at & (state->slot_count - 1)];
        if (*slot == 0 || state->keys[*slot - 1] == key)
            return slot;
    }
}

RF_LOOP_BODY bool make_room(numbering *state, uint32_t added) {
    uint32_t needed = 2 * (state->count + added);
    if (needed <= state->slot_count)
        return true;
    rf_free(state->slots);
    state->slot_count = 2U << rf_log2(needed - 1);
    state->slots = rf_alloc_zeroed((uint64_t)state->slot_count * sizeof *state->slots);
    for (uint32_t number = 0; state->slots && number < state->count; number++)
        *slot_of(state, state->keys[number]) = number + 1;
    return state->slots != NULL;
}

RF_LOOP_BODY void number_by_arrival(numbering *state, rf_range range) {
    numbering now = *state;
    for (uint32_t row = range.start; row < range.end; row++) {
        uint64_t key = rf_key_of_word(now.keys[row], now.type);
        uint32_t *slot = slot_of(&now, key);
        if (*slot == 0) {
            now.keys[now.count] = key;
            *slot = ++now.count;
        }
        now.ids[row] = *slot - 1;
    }
    state->count = now.count;
}

// Sorts the keys, and makes the ids follow.
static rf_status put_in_order(numbering *state, uint32_t length) {
    uint32_t *origins = rf_alloc((uint64_t)state->count * sizeof *origins), *places = NULL;
    if (origins && rf_sort_keys(state->keys, state->count, origins) == RF_OK)
        places = rf_alloc((uint64_t)state->count * sizeof *places);
    if (places) {
        for (uint32_t id = 0; id < state->count; id++)
            places[origins[id]] = id;
        rf_look_up(state->ids, length, places);
    }
    rf_status status = places ? RF_OK : RF_NO_MEMORY;
    rf_free(origins);
    rf_free(places);
    return status;
}

rf_status rf_number_words(uint64_t *words, uint32_t length, rf_word_type type, uint32_t seed,
                          uint32_t *ids, uint32_t *count) {
    numbering state = {words, ids, 1, NULL, 0, rf_hash_multiplier(seed), type};
    words[0] = rf_key_of_word(words[0], type);
    ids[0] = 0;
    uint32_t row = 1;
    for (uint32_t end = row; row == end && row < length;) {
        end = rf_stretch(row, length).end;
        row = number_rising(&state, (rf_range){row, end});
    }
    if (row < length) {
        for (rf_range range; row < length; row = range.end) {
            range = rf_stretch(row, length);
            if (!make_room(&state, range.end - row))
                return RF_NO_MEMORY;
            number_by_arrival(&state, range);
        }
        rf_free(state.slots);
        if (put_in_order(&state, length) != RF_OK)
            return RF_NO_MEMORY;
    }
    for (uint32_t id = 0; id < state.count; id++)
        words[id] = rf_word_of_key(words[id], type);
    *count = state.count;
    return RF_OK;
}
