// One numbering for several dictionaries, by a merge sort that drops repeats as it meets them.
// Values stay where they are, and lists of their places are merged.
#include "base/bits.h"
#include "base/memory.h"
#include "base/word_order.h"
#include "tuning.h"

typedef struct {
    const uint64_t *keys; // NULL for texts
    const uint8_t *texts;
    // By place: the place of an earlier equal value, or else its own.
    uint32_t *twins;
} pool;

typedef struct {
    const uint32_t *next, *end;
} run;

static rf_range text_at(const uint8_t *texts, uint32_t place) {
    const uint8_t *ends = texts + sizeof(uint32_t) * place;
    uint32_t start = place == 0 ? 4 + 4 * rf_load32(texts) : rf_load32(ends);
    return (rf_range){start, rf_load32(ends + sizeof(uint32_t))};
}

// What is left of the UTF-16 code unit that a byte is part of. Its low bits come first.
static uint32_t rest_of_unit(const uint8_t *texts, rf_range bytes) {
    uint32_t unit = 0;
    for (uint32_t shift = 0; bytes.start < bytes.end && shift < 16; shift += 7) {
        uint8_t byte = texts[bytes.start++];
        unit |= (uint32_t)(byte & 0x7F) << shift;
        if (byte < 0x80)
            break;
    }
    return unit;
}

static int32_t compare_texts(const uint8_t *texts, uint32_t first, uint32_t second) {
    rf_range a = text_at(texts, first), b = text_at(texts, second);
    uint32_t shorter = rf_min(rf_rows(a), rf_rows(b)), same = 0;
    while (same + 4 <= shorter &&
           rf_load32(texts + a.start + same) == rf_load32(texts + b.start + same))
        same += 4;
    while (same < shorter && texts[a.start + same] == texts[b.start + same])
        same++;
    if (same == shorter)
        return (int32_t)rf_rows(a) - (int32_t)rf_rows(b);
    return (int32_t)rest_of_unit(texts, (rf_range){a.start + same, a.end}) -
           (int32_t)rest_of_unit(texts, (rf_range){b.start + same, b.end});
}

RF_INLINE int32_t compare(pool values, uint32_t a, uint32_t b) {
    if (!values.keys)
        return compare_texts(values.texts, a, b);
    return (values.keys[a] > values.keys[b]) - (values.keys[a] < values.keys[b]);
}

static uint32_t *append_run(run rest, uint32_t *merged) {
    size_t length = (size_t)(rest.end - rest.next);
    return (uint32_t *)memcpy(merged, rest.next, length * sizeof *merged) + length;
}

// Returns the end of the merged run.
RF_LOOP_BODY uint32_t *merge(pool values, run first, run second, uint32_t *merged) {
    bool leaps = (first.end - first.next) / RF_MERGE_LEAP > second.end - second.next;
    for (uint32_t step = 0; first.next < first.end && second.next < second.end; step++) {
        uint32_t b = *second.next;
        while (leaps && step % RF_MERGE_LEAP == 0 && first.end - first.next > RF_MERGE_LEAP &&
               compare(values, first.next[RF_MERGE_LEAP], b) < 0) {
            merged = append_run((run){first.next, first.next + RF_MERGE_LEAP}, merged);
            first.next += RF_MERGE_LEAP;
        }
        uint32_t a = *first.next;
        int32_t order = compare(values, a, b);
        // Without branches, since which is lower is hard to foresee.
        *merged++ = order > 0 ? b : a;
        values.twins[b] = order == 0 ? a : b;
        first.next += order <= 0;
        second.next += order >= 0;
    }
    return append_run(second, append_run(first, merged));
}

// Leaves the union's places at the start of the first list's room in `places`, and returns their
// end. `spare` is as long as `places`.
static uint32_t *merge_lists(pool values, const uint32_t *ends, rf_range lists, uint32_t *places,
                             uint32_t *spare) {
    uint32_t start = lists.start == 0 ? 0 : ends[lists.start - 1];
    if (rf_rows(lists) == 1) {
        for (uint32_t place = start; place < ends[lists.start]; place++)
            places[place] = values.twins[place] = place;
        return places + ends[lists.start];
    }
    uint32_t middle = lists.start + rf_rows(lists) / 2;
    run first = {spare + start,
                 merge_lists(values, ends, (rf_range){lists.start, middle}, spare, places)};
    run second = {spare + ends[middle - 1],
                  merge_lists(values, ends, (rf_range){middle, lists.end}, spare, places)};
    return merge(values, first, second, places + start);
}

static uint32_t value_count(rf_dictionaries lists) {
    return lists.ends[lists.length - 1];
}

// Turns the twins into ids, and returns the size of the union.
static uint32_t unite(pool values, rf_dictionaries lists, uint32_t *places, uint32_t *spare) {
    const uint32_t *end =
        merge_lists(values, lists.ends, (rf_range){0, lists.length}, places, spare);
    uint32_t count = (uint32_t)(end - places), *ids = values.twins;
    for (uint32_t id = 0; id < count; id++)
        spare[places[id]] = id;
    // A twin comes earlier, and so has its id already.
    for (uint32_t place = 0; place < value_count(lists); place++)
        ids[place] = ids[place] == place ? spare[place] : ids[ids[place]];
    return count;
}

rf_status rf_unite_words(uint64_t *words, rf_word_type type, rf_dictionaries lists, uint32_t *ids,
                         uint32_t *count) {
    uint32_t length = value_count(lists);
    uint64_t *keys = rf_alloc((uint64_t)length * (sizeof *keys + 2 * sizeof(uint32_t)));
    if (!keys)
        return RF_NO_MEMORY;
    for (uint32_t place = 0; place < length; place++)
        keys[place] = rf_key_of_word(words[place], type);
    uint32_t *places = (uint32_t *)(keys + length);
    *count = unite((pool){keys, NULL, ids}, lists, places, places + length);
    for (uint32_t id = 0; id < *count; id++)
        words[id] = rf_word_of_key(keys[places[id]], type);
    rf_free(keys);
    return RF_OK;
}

rf_status rf_unite_texts(const uint8_t *texts, rf_dictionaries lists, uint32_t *ids,
                         uint32_t *places, uint32_t *count) {
    uint32_t *spare = rf_alloc((uint64_t)value_count(lists) * sizeof *spare);
    if (!spare)
        return RF_NO_MEMORY;
    *count = unite((pool){NULL, texts, ids}, lists, places, spare);
    rf_free(spare);
    return RF_OK;
}
