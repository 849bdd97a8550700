#include "counting/ranking.h"

#include "base/bits.h"
#include "base/sort.h"
#include "tuning.h"

static uint32_t count_of(uint64_t key) {
    return ~(uint32_t)(key >> 32) & INT32_MAX;
}

static bool is_short(const rf_ranking *ranking) {
    return ranking->limit <= RF_SHORT_RANKING;
}

static void set_bar(rf_ranking *ranking) {
    ranking->length = ranking->limit;
    ranking->has_bar = true;
    ranking->worst_key = ranking->keys[ranking->limit - 1];
    ranking->least = count_of(ranking->worst_key);
}

// Out of memory, the ranking takes nothing more.
static bool reserve_keys(rf_ranking *ranking, uint32_t count) {
    uint64_t *keys = rf_reserve(ranking->work, RF_KEYS, (uint64_t)count * sizeof *keys);
    if (keys)
        ranking->keys = keys;
    else
        ranking->worst_key = 0;
    return keys;
}

// Carries the worse of each two along, which leaves no branch to mispredict.
static void insert_in_order(rf_ranking *ranking, uint64_t key) {
    uint64_t *keys = ranking->keys;
    uint32_t length = ranking->length;
    for (uint32_t i = 0; i < length; i++) {
        uint64_t held = keys[i];
        keys[i] = key < held ? key : held;
        key = key < held ? held : key;
    }
    keys[length] = key;
    if (++ranking->length >= ranking->limit)
        set_bar(ranking);
}

static void trim(rf_ranking *ranking) {
    rf_partition_at(ranking->keys, ranking->length, ranking->limit - 1);
    set_bar(ranking);
}

void rf_ranking_admit(rf_ranking *ranking, uint64_t key) {
    if (is_short(ranking)) {
        if (ranking->keys || reserve_keys(ranking, RF_SHORT_RANKING + 1))
            insert_in_order(ranking, key);
        return;
    }
    uint32_t room = rf_min(2 * ranking->length + RF_FIRST_RANKING_ROOM, 2 * ranking->limit);
    if (!reserve_keys(ranking, room))
        return;
    ranking->room = room;
    ranking->keys[ranking->length++] = key;
    if (ranking->length == room)
        trim(ranking);
}

void rf_ranking_tighten(rf_ranking *ranking) {
    uint32_t excess = ranking->has_bar ? ranking->limit / RF_SHORT_RANKING + 1 : 0;
    if (ranking->length >= ranking->limit + excess)
        trim(ranking);
}

void rf_offer_entries(rf_ranking *ranking, uint32_t length) {
    const rf_entry *entries = rf_entries(ranking->work);
    for (uint32_t i = 0; i < length; i++)
        rf_offer(ranking, entries[i].value, entries[i].count);
}

uint32_t rf_ranking_finish(rf_ranking *ranking) {
    if (ranking->length > ranking->limit)
        trim(ranking);
    uint32_t length = ranking->length;
    if (length == 0)
        return 0;
    uint64_t *keys = rf_reserve(ranking->work, RF_KEYS, rf_sort_room(length));
    rf_entry *entries = rf_reserve_entries(ranking->work, length);
    if (!keys || !entries)
        return 0;
    const uint64_t *sorted = is_short(ranking) ? keys : rf_sort(keys, length);
    for (uint32_t i = 0; i < length; i++)
        entries[i] = (rf_entry){(uint32_t)sorted[i], count_of(sorted[i]), RF_NO_ROW};
    return length;
}
