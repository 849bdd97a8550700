#include "counting/ranking.h"

#include "base/bits.h"
#include "base/sort.h"

static uint32_t count_of(uint64_t key) {
    return ~(uint32_t)(key >> 32) & INT32_MAX;
}

bool rf_ranking_start(rf_ranking *ranking, uint32_t least, uint32_t limit, rf_workspace *work) {
    uint64_t *keys = rf_reserve(work, &work->keys, rf_sort_room(limit));
    *ranking = (rf_ranking){least, 0, limit, rf_ranking_key(0, least - 1), keys};
    return keys;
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

void rf_ranking_admit_when_full(rf_ranking *ranking, uint64_t key) {
    uint64_t *heap = ranking->keys;
    if (ranking->length < ranking->limit) {
        heap[ranking->length++] = key;
        for (uint32_t parent = ranking->length / 2; parent-- > 0;)
            sift_down(heap, ranking->length, parent, heap[parent]);
    } else {
        sift_down(heap, ranking->length, 0, key);
    }
    ranking->bar = heap[0];
    ranking->least = count_of(heap[0]);
}

uint32_t rf_ranking_finish(const rf_ranking *ranking, rf_workspace *work) {
    rf_entry *entries = rf_reserve_entries(work, ranking->length);
    if (!entries || ranking->length == 0)
        return 0;
    const uint64_t *sorted = rf_sort(ranking->keys, ranking->length);
    for (uint32_t i = 0; i < ranking->length; i++)
        entries[i] = (rf_entry){(uint32_t)sorted[i], count_of(sorted[i]), RF_NO_ROW};
    return ranking->length;
}
