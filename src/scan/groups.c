#include "scan/groups.h"

RF_LOOP_BODY void count_rows(const uint32_t *groups, const uint32_t *weights, rf_range rows,
                             uint32_t *counts) {
    if (weights) {
        for (uint32_t row = rows.start; row < rows.end; row++)
            counts[groups[row]] += weights[row];
    } else {
#pragma GCC unroll 4
        for (uint32_t row = rows.start; row < rows.end; row++)
            counts[groups[row]]++;
    }
}

void rf_count_groups(const uint32_t *groups, const uint32_t *weights, uint32_t length,
                     uint32_t *counts) {
    for (uint32_t row = 0; row < length; row += RF_BUILD_STRETCH)
        count_rows(groups, weights, rf_stretch(row, length), counts);
}

RF_LOOP_BODY void split_rows(const uint32_t *groups, const uint32_t *ids, rf_range rows,
                             uint32_t id_count, uint32_t *narrow, double *wide) {
    if (wide) {
        for (uint32_t row = rows.start; row < rows.end; row++)
            wide[row] = (double)groups[row] * id_count + ids[row];
    } else {
        for (uint32_t row = rows.start; row < rows.end; row++)
            narrow[row] = groups[row] * id_count + ids[row];
    }
}

void rf_split_groups(const uint32_t *groups, const uint32_t *ids, uint32_t length,
                     uint32_t id_count, uint32_t *narrow, double *wide) {
    for (uint32_t row = 0; row < length; row += RF_BUILD_STRETCH)
        split_rows(groups, ids, rf_stretch(row, length), id_count, narrow, wide);
}

// Returns how many rows have been listed so far.
RF_LOOP_BODY uint32_t choose_rows(const uint32_t *groups, rf_range stretch, const uint32_t *places,
                                  uint32_t listed, uint32_t *rows, uint32_t *new_groups) {
#pragma GCC unroll 4
    for (uint32_t row = stretch.start; row < stretch.end; row++) {
        uint32_t place = places[groups[row]];
        rows[listed] = row;
        new_groups[listed] = place;
        listed += place != RF_NO_VALUE;
    }
    return listed;
}

void rf_choose_groups(const uint32_t *groups, uint32_t length, const uint32_t *places,
                      uint32_t *rows, uint32_t *new_groups) {
    for (uint32_t row = 0, listed = 0; row < length; row += RF_BUILD_STRETCH)
        listed = choose_rows(groups, rf_stretch(row, length), places, listed, rows, new_groups);
}

bool rf_start_scores(const rf_grouped *rows, uint32_t score_words, rf_group_scores *scores) {
    uint64_t size = (uint64_t)rows->group_count * score_words * sizeof(int64_t);
    *scores = (rf_group_scores){(int64_t *)rf_alloc_lines(size), score_words, 0, 0};
    if (scores->words)
        memset(scores->words, 0, (size_t)size);
    return scores->words != NULL;
}

RF_LOOP_BODY void place_ids(const uint32_t *groups, const uint32_t *ids, rf_range stretch,
                            uint32_t *cursors, uint32_t *sorted) {
#pragma GCC unroll 4
    for (uint32_t row = stretch.start; row < stretch.end; row++)
        sorted[cursors[groups[row]]++] = ids[row];
}

// A counting sort.
static void sort_by_group(const rf_grouped *rows, uint32_t *cursors, uint32_t *sorted) {
    if (rows->group_count == 1) {
        memcpy(sorted, rows->ids, rows->length * sizeof *sorted);
        return;
    }
    for (uint32_t group = 0, start = 0; group < rows->group_count; start += rows->counts[group++])
        cursors[group] = start;
    for (uint32_t row = 0; row < rows->length; row += RF_BUILD_STRETCH)
        place_ids(rows->groups, rows->ids, rf_stretch(row, rows->length), cursors, sorted);
}

rf_status rf_score_each_group(const rf_grouped *rows, rf_scorer scorer, uint64_t scratch_size,
                              rf_group_scores *scores) {
    uint32_t *sorted = rf_alloc(((uint64_t)rows->length + rows->group_count) * sizeof *sorted);
    void *scratch = rf_alloc_zeroed(scratch_size);
    bool has_room = sorted && scratch && rf_start_scores(rows, 1, scores);
    if (has_room) {
        sort_by_group(rows, sorted + rows->length, sorted);
        uint32_t *ids = sorted;
        for (uint32_t group = 0; group < rows->group_count; ids += rows->counts[group++])
            if (rows->counts[group] > 0)
                scores->words[group] = scorer(rows, ids, rows->counts[group], scratch);
    }
    rf_free(sorted);
    rf_free(scratch);
    return has_room ? RF_OK : RF_NO_MEMORY;
}
