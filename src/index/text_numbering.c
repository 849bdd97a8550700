// Numbers strings of bytes in order of arrival. Only the different ones are kept, so a column can
// pass through a stretch at a time.
#include "base/memory.h"
#include "index/hashing.h"

// The last word is filled with zeros.
typedef struct {
    uint32_t size, number;
    uint64_t words[];
} text;

// `at` is where the text is in the pool, whose first word is unused so that 0 can mean none.
typedef struct rf_text_slot {
    uint32_t hash, at;
} slot;

static uint64_t last_word(const uint8_t *bytes, uint32_t size) {
    return rf_load64(bytes + (size & ~7U)) & rf_low_bits(size % 8 * 8);
}

static bool grow_slots(rf_texts *texts, uint32_t needed) {
    uint32_t count = 2U << rf_log2(needed);
    slot *slots = rf_alloc_zeroed((uint64_t)count * sizeof *slots);
    if (!slots)
        return false;
    for (uint32_t old = 0; old < texts->slot_count; old++) {
        if (texts->slots[old].at == 0)
            continue;
        uint32_t place = texts->slots[old].hash;
        while (slots[place & (count - 1)].at != 0)
            place++;
        slots[place & (count - 1)] = texts->slots[old];
    }
    rf_free(texts->slots);
    texts->slots = slots;
    texts->slot_count = count;
    return true;
}

static bool grow_pool(rf_texts *texts, uint64_t needed) {
    uint64_t *pool = rf_alloc(2 * needed * sizeof *pool);
    if (!pool)
        return false;
    if (texts->pool)
        memcpy(pool, texts->pool, (texts->used + 1) * sizeof *pool);
    rf_free(texts->pool);
    texts->pool = pool;
    texts->capacity = 2 * (uint32_t)needed;
    return true;
}

RF_INLINE uint32_t number_of(rf_texts *texts, const uint8_t *bytes, uint32_t size, uint32_t seed) {
    uint32_t whole = size / 8;
    uint64_t multiplier = rf_hash_multiplier(seed), last = last_word(bytes, size);
    uint64_t hash = multiplier * (size + UINT64_C(1));
    for (uint32_t i = 0; i < whole; i++)
        hash = rf_hash_word(hash, rf_load64(bytes + (size_t)8 * i), multiplier);
    hash = rf_hash_word(hash, last, multiplier);
    for (uint32_t place = (uint32_t)hash;; place++) {
        slot *here = &texts->slots[place & (texts->slot_count - 1)];
        if (here->at == 0) {
            *here = (slot){(uint32_t)hash, texts->used + 1};
            texts->used += whole + 2;
            text *added = (text *)(texts->pool + here->at);
            *added = (text){size, texts->count};
            memcpy(added->words, bytes, size);
            added->words[whole] = last;
            return texts->count++;
        }
        const text *held = (const text *)(texts->pool + here->at);
        if (here->hash != (uint32_t)hash || held->size != size)
            continue;
        uint64_t differing = held->words[whole] ^ last;
        for (uint32_t i = 0; i < whole; i++)
            differing |= held->words[i] ^ rf_load64(bytes + (size_t)8 * i);
        if (differing == 0)
            return held->number;
    }
}

rf_status rf_number_texts(rf_texts *texts, const uint8_t *bytes, const uint32_t *offsets,
                          uint32_t length, uint32_t seed, uint32_t *numbers) {
    uint32_t first = offsets[0], size = offsets[length] - first;
    uint32_t slots = 2 * (texts->count + length);
    uint64_t words = UINT64_C(1) + texts->used + size / 8 + UINT64_C(2) * length;
    if ((slots > texts->slot_count && !grow_slots(texts, slots)) ||
        (words > texts->capacity && !grow_pool(texts, words)))
        return RF_NO_MEMORY;
    for (uint32_t row = 0; row < length; row++) {
        uint32_t start = offsets[row] - first, end = offsets[row + 1] - first;
        if (start > end || end > size)
            return RF_CORRUPT;
        numbers[row] = number_of(texts, bytes + start, end - start, seed);
    }
    return RF_OK;
}

void rf_texts_clear(rf_texts *texts) {
    rf_free(texts->slots);
    rf_free(texts->pool);
    *texts = (rf_texts){0};
}
