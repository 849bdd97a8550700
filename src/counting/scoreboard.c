#include "counting/scoreboard.h"

#include "base/bits.h"

static int64_t *entry_at(const rf_scoreboard *board, uint32_t place) {
    return board->words + (size_t)place * (1 + board->score_words);
}

static void prepare_next(rf_scoreboard *board) {
    uint64_t words = (board->length + UINT64_C(1)) * (1 + board->score_words);
    int64_t *room = rf_reserve(board->work, RF_SCORES, words * sizeof *room);
    if (room)
        board->words = room;
    board->next = room ? (rf_scored *)entry_at(board, board->length) : NULL;
}

rf_scoreboard rf_scoreboard_start(uint32_t limit, uint32_t score_words, rf_workspace *work) {
    rf_scoreboard board = {.limit = limit, .score_words = score_words, .work = work};
    prepare_next(&board);
    return board;
}

void rf_scoreboard_clear(rf_scoreboard *board) {
    board->length = 0;
    prepare_next(board);
}

RF_INLINE bool is_worse(const rf_scoreboard *board, uint32_t a, uint32_t b) {
    const rf_scored *first = (const rf_scored *)entry_at(board, a);
    const rf_scored *second = (const rf_scored *)entry_at(board, b);
    for (uint32_t word = board->score_words; word-- > 0;)
        if (first->score[word] != second->score[word])
            return first->score[word] < second->score[word];
    return first->value > second->value;
}

// By bytes, since an entry starts with two halves of a word.
RF_INLINE void swap(const rf_scoreboard *board, uint32_t a, uint32_t b) {
    int64_t *first = entry_at(board, a), *second = entry_at(board, b);
    for (uint32_t word = 0, last = board->score_words; word <= last; word++) {
        uint64_t held = rf_load64(first + word);
        rf_store64(first + word, rf_load64(second + word));
        rf_store64(second + word, held);
    }
}

// Swaps the top of the heap with the entry at `length`, just past its end, and restores the order.
static void replace_top(const rf_scoreboard *shared, uint32_t length) {
    const rf_scoreboard board = *shared;
    swap(&board, 0, length);
    for (uint32_t place = 0, child; (child = 2 * place + 1) < length; place = child) {
        child += child + 1 < length && is_worse(&board, child + 1, child);
        if (!is_worse(&board, child, place))
            break;
        swap(&board, place, child);
    }
}

void rf_scoreboard_offer(rf_scoreboard *board) {
    if (board->length == board->limit) {
        if (is_worse(board, 0, board->length))
            replace_top(board, board->length);
        return;
    }
    for (uint32_t place = board->length++; place > 0 && is_worse(board, place, (place - 1) / 2);
         place = (place - 1) / 2)
        swap(board, place, (place - 1) / 2);
    prepare_next(board);
}

rf_scores rf_scoreboard_conclude(rf_scoreboard *board) {
    for (uint32_t left = board->length; left > 1; left--)
        replace_top(board, left - 1);
    rf_status status = rf_end_query(board->work);
    return (rf_scores){status, status == RF_OK ? board->length : 0, board->score_words,
                       board->words};
}
