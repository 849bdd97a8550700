// A naive ranking by score: an entry for every id, which a test fills in and then has sorted.
#ifndef TEST_SCORESHEET_H
#define TEST_SCORESHEET_H

#include "suite.h"

// The caller frees `words`.
typedef struct {
    int64_t *words;
    uint32_t length, score_words;
} scoresheet;

scoresheet blank_scoresheet(uint32_t cardinality, uint32_t score_words);
rf_scored *scoresheet_at(const scoresheet *sheet, uint32_t place);
// Keeps the entries that have rows, carries between the words of their scores, and sorts them.
void rank_scoresheet(scoresheet *sheet);
void carry_words(int64_t *words, uint32_t length);

// The answer must be these places of a ranked sheet, as far as it has them.
void assert_places(rf_scores answer, const scoresheet *sheet, uint32_t first, uint32_t most);

#endif
