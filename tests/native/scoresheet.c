#include "scoresheet.h"

#include <stdlib.h>
#include <string.h>

#include "base/bits.h"

static size_t entry_size(const scoresheet *sheet) {
    return sizeof(rf_scored) + sheet->score_words * sizeof(int64_t);
}

scoresheet blank_scoresheet(uint32_t cardinality, uint32_t score_words) {
    scoresheet sheet = {NULL, cardinality, score_words};
    sheet.words = calloc((size_t)cardinality + 1, entry_size(&sheet));
    return sheet;
}

rf_scored *scoresheet_at(const scoresheet *sheet, uint32_t place) {
    return (rf_scored *)(sheet->words + (size_t)place * (1 + sheet->score_words));
}

void carry_words(int64_t *words, uint32_t length) {
    const int64_t base = INT64_C(1) << RF_SCORE_WORD_BITS;
    for (uint32_t i = 0; i + 1 < length; i++) {
        int64_t kept = (words[i] % base + base) % base;
        words[i + 1] += (words[i] - kept) / base;
        words[i] = kept;
    }
}

static uint32_t compared_words;

static int by_falling_score(const void *left, const void *right) {
    const rf_scored *a = left, *b = right;
    for (uint32_t word = compared_words; word-- > 0;)
        if (a->score[word] != b->score[word])
            return a->score[word] > b->score[word] ? -1 : 1;
    return a->value < b->value ? -1 : 1;
}

void rank_scoresheet(scoresheet *sheet) {
    uint32_t occurring = 0;
    for (uint32_t id = 0; id < sheet->length; id++) {
        rf_scored *entry = scoresheet_at(sheet, id);
        if (entry->count == 0)
            continue;
        entry->value = id;
        carry_words(entry->score, sheet->score_words);
        memmove(scoresheet_at(sheet, occurring++), entry, entry_size(sheet));
    }
    sheet->length = occurring;
    compared_words = sheet->score_words;
    qsort(sheet->words, occurring, entry_size(sheet), by_falling_score);
}

void assert_places(rf_scores answer, const scoresheet *sheet, uint32_t first, uint32_t most) {
    assert_int_equal(answer.status, RF_OK);
    assert_int_equal(answer.score_words, sheet->score_words);
    assert_int_equal(answer.length, rf_min(most, sheet->length - first));
    if (answer.length > 0)
        assert_memory_equal(answer.words, scoresheet_at(sheet, first),
                            answer.length * entry_size(sheet));
}
