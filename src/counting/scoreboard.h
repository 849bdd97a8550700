// Keeps the best entries offered, by scores of any width: highest score first, then lowest value.
// Counts have ranking.h, where a whole entry is one word and sorts with SIMD.
#ifndef RF_SCOREBOARD_H
#define RF_SCOREBOARD_H

#include "counting/workspace.h"

typedef struct {
    // The entry to fill in and offer next; NULL once out of memory.
    rf_scored *next;
    int64_t *words; // a heap of entries with the worst on top, and then `next`
    uint32_t length, limit, score_words;
    rf_workspace *work;
} rf_scoreboard;

// For up to `limit` >= 1 entries.
rf_scoreboard rf_scoreboard_start(uint32_t limit, uint32_t score_words, rf_workspace *work);
void rf_scoreboard_clear(rf_scoreboard *board);
void rf_scoreboard_offer(rf_scoreboard *board);
// Sorts the entries, and ends the query.
rf_scores rf_scoreboard_conclude(rf_scoreboard *board);

// The entry that a newcomer must beat, or NULL while there is room.
static inline const rf_scored *rf_scoreboard_last(const rf_scoreboard *board) {
    return board->length == board->limit ? (const rf_scored *)board->words : NULL;
}

#endif
