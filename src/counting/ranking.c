#include "counting/ranking.h"

#include "base/bits.h"
#include "base/sort.h"
#include "tuning.h"

static uint32_t count_of(uint64_t key) {
    return ~(uint32_t)(key >> 32) & INT32_MAX;
}

static void sift_down(uint64_t *heap, uint32_t length, uint32_t hole, uint64_t key) {
    for (uint32_t child; (child = 2 * hole + 1) < length; hole = child) {
        child += heap[rf_min(child + 1, length - 1)] > heap[child];
        if (heap[child] <= key)
            break;
        heap[hole] = heap[child];
    }
    heap[hole] = key;
}

// Out of memory, the ranking takes nothing more.
static bool make_room(rf_ranking *ranking) {
    uint32_t room = rf_min(2 * ranking->length + RF_FIRST_RANKING_ROOM, ranking->limit);
    uint64_t *keys = rf_reserve(ranking->work, RF_KEYS, room * sizeof *keys);
    if (!keys) {
        ranking->worst_key = 0;
        return false;
    }
    ranking->keys = keys;
    ranking->room = room;
    return true;
}

void rf_ranking_admit(rf_ranking *ranking, uint64_t key) {
    if (ranking->room < ranking->limit && !make_room(ranking))
        return;
    uint64_t *heap = ranking->keys;
    if (ranking->length < ranking->limit) {
        heap[ranking->length++] = key;
        if (ranking->length < ranking->limit)
            return;
        for (uint32_t parent = ranking->length / 2; parent-- > 0;)
            sift_down(heap, ranking->length, parent, heap[parent]);
    } else {
        sift_down(heap, ranking->length, 0, key);
    }
    ranking->worst_key = heap[0];
    ranking->least = count_of(heap[0]);
}

uint32_t rf_ranking_finish(const rf_ranking *ranking) {
    uint32_t length = ranking->length;
    if (length == 0)
        return 0;
    uint64_t *keys = rf_reserve(ranking->work, RF_KEYS, rf_sort_room(length));
    rf_entry *entries = rf_reserve_entries(ranking->work, length);
    if (!keys || !entries)
        return 0;
    const uint64_t *sorted = rf_sort(keys, length);
    for (uint32_t i = 0; i < length; i++)
        entries[i] = (rf_entry){(uint32_t)sorted[i], count_of(sorted[i]), RF_NO_ROW};
    return length;
}
