// The exact sum of each group. Only the numbers that occur are turned into amounts, since that
// costs ten times as much as adding one.
#include "scan/groups.h"
#include "sums/amounts.h"

// The numbers that occur, and the id of each.
typedef struct {
    rf_numbers numbers;
    uint32_t *ids;
} occurring;

RF_LOOP_BODY void mark_ids(const uint32_t *ids, rf_range stretch, uint32_t none, uint8_t *marks) {
    for (uint32_t row = stretch.start; row < stretch.end; row++)
        marks[rf_min(ids[row], none)] = 1;
}

// `words` and `ids` have room for one more than can occur.
static occurring find_occurring(const rf_grouped *rows, uint8_t *marks, uint64_t *words,
                                uint32_t *ids) {
    rf_numbers all = rows->numbers;
    for (uint32_t row = 0; row < rows->length; row += RF_BUILD_STRETCH)
        mark_ids(rows->ids, rf_stretch(row, rows->length), all.length, marks);
    uint32_t length = 0, negatives = 0;
    for (uint32_t id = 0; id < all.length; id++) {
        ids[length] = id;
        length += marks[id];
    }
    for (uint32_t i = 0; i < length; i++) {
        memcpy(words + i, all.reals ? (const void *)(all.reals + ids[i]) : all.integers + ids[i],
               sizeof *words);
        negatives += ids[i] < all.negatives;
    }
    rf_numbers numbers = {all.reals ? (const double *)words : NULL, all.reals ? NULL : words,
                          negatives, length};
    return (occurring){numbers, ids};
}

RF_LOOP_BODY void add_digits(const rf_grouped *rows, rf_range stretch, const int32_t *digits,
                             size_t planes, int64_t *sums) {
    const uint32_t *groups = rows->groups, *ids = rows->ids;
    uint32_t none = rows->id_count;
    if (rows->group_count == 1) {
        // In a register, each addition need not wait for the last to be stored.
        int64_t sum = 0;
        for (uint32_t row = stretch.start; row < stretch.end; row++)
            sum += digits[rf_min(ids[row], none)];
        *sums += sum;
        return;
    }
#pragma GCC unroll 4
    for (uint32_t row = stretch.start; row < stretch.end; row++)
        sums[groups[row] * planes] += digits[rf_min(ids[row], none)];
}

static void add_plane(const rf_grouped *rows, const int32_t *digits, size_t planes, int64_t *sums) {
    for (uint32_t row = 0; row < rows->length; row += RF_BUILD_STRETCH)
        add_digits(rows, rf_stretch(row, rows->length), digits, planes, sums);
}

static bool add_amounts(const rf_grouped *rows, occurring found, rf_group_scores *scores) {
    rf_scale scale = rf_find_scale(found.numbers);
    uint32_t planes = rf_div_up(scale.bits, RF_SCORE_WORD_BITS), length = found.numbers.length;
    uint64_t id_count = rows->numbers.length + UINT64_C(1);
    int32_t *by_id = rf_alloc_zeroed((id_count + (uint64_t)planes * length) * sizeof *by_id);
    if (!by_id || !rf_start_scores(rows, planes, scores)) {
        rf_free(by_id);
        return false;
    }
    int32_t *digits = by_id + id_count;
    rf_find_digits(found.numbers, scale, length, digits);
    for (uint32_t plane = 0; plane < planes; plane++, digits += length) {
        for (uint32_t i = 0; i < length; i++)
            by_id[found.ids[i]] = digits[i];
        add_plane(rows, by_id, planes, scores->words + plane);
    }
    for (size_t group = 0; planes > 1 && group < rows->group_count; group++)
        rf_carry(scores->words + group * planes, planes);
    scores->decimals = scale.decimals;
    scores->shift = scale.shift;
    rf_free(by_id);
    return true;
}

RF_AGGREGATE(groupSums)
rf_status rf_group_sums(const rf_grouped *rows, rf_group_scores *scores) {
    if (rows->small_integers) {
        if (!rf_start_scores(rows, 1, scores))
            return RF_NO_MEMORY;
        add_plane(rows, rows->small_integers, 1, scores->words);
        return RF_OK;
    }
    uint32_t id_count = rows->numbers.length, room = rf_min(id_count, rows->length) + 1;
    uint8_t *marks = rf_alloc_zeroed(id_count + UINT64_C(1));
    uint64_t *words = rf_alloc((uint64_t)room * (sizeof *words + sizeof(uint32_t)));
    bool is_done =
        marks && words &&
        add_amounts(rows, find_occurring(rows, marks, words, (uint32_t *)(words + room)), scores);
    rf_free(marks);
    rf_free(words);
    return is_done ? RF_OK : RF_NO_MEMORY;
}
