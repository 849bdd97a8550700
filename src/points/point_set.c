#include "points/point_set.h"

#include "tuning.h"

static uint64_t low_mask(const rf_points *set) {
    return UINT64_MAX >> (64 - 8 * set->width);
}

static uint64_t stored_key(const rf_points *set, uint32_t rank) {
    return rf_load64(set->keys + (size_t)rank * set->width) & low_mask(set);
}

// How many of `length` keys of one or two bytes are under `low`.
RF_INLINE uint32_t count_under(const uint8_t *keys, uint32_t length, uint32_t width, uint16_t low) {
    uint64_t under = 0;
#pragma GCC unroll 4
    for (uint32_t at = 0; at < RF_SEARCH_BYTES; at += 16) {
        rf_u32x4 vector = rf_load128(keys + at);
        rf_i8x16 less = width == 1 ? (rf_i8x16)((rf_u8x16)vector < (uint8_t)low)
                                   : (rf_i8x16)((rf_u16x8)vector < low);
        under |= (uint64_t)rf_byte_signs(less) << at;
    }
    return rf_popcount(under & rf_low_bits(length * width)) / width;
}

uint32_t rf_points_rank_in(const rf_points *set, rf_piece piece, uint64_t key) {
    uint32_t rank = piece.first, length = piece.last - piece.first;
    // Within a piece the keys share all but their low bytes. Plain keys are stored whole.
    uint64_t low = (key - set->base) & low_mask(set);
    if (!set->record && low != key)
        return piece.last;
    if (length * set->width < RF_SEARCH_BYTES && set->width <= 2) {
        const uint8_t *keys = set->keys + (size_t)rank * set->width;
        return rank + (set->width == 1 ? count_under(keys, length, 1, (uint16_t)low)
                                       : count_under(keys, length, 2, (uint16_t)low));
    }
    if (length == 0)
        return rank;
    for (; length > 1; length -= length / 2)
        rank += length / 2 & (0 - (uint32_t)(stored_key(set, rank + length / 2 - 1) < low));
    return rank + (stored_key(set, rank) < low);
}

// Narrows a crowded piece from its front, in steps that follow how far the key lies from there.
static rf_piece gallop(const rf_points *set, rf_piece piece, uint64_t key) {
    uint64_t low = (key - set->base) & low_mask(set);
    for (uint32_t step = RF_PIECE_KEYS; piece.last - piece.first > step; step *= 2) {
        if (stored_key(set, piece.first + step) >= low)
            return (rf_piece){piece.first, piece.first + step};
        piece.first += step;
    }
    return piece;
}

rf_range rf_points_between(const rf_points *set, uint64_t low, uint64_t high) {
    // Both directories are read before any key, so that their cache misses overlap.
    rf_piece from = rf_points_locate(set, low), to = rf_points_locate(set, high);
    rf_points_touch(set, to);
    uint32_t start = rf_points_rank_in(set, from, low);
    if (set->record && to.first < start && to.last > start + RF_PIECE_MAX_KEYS)
        to = gallop(set, (rf_piece){start, to.last}, high);
    return (rf_range){start, rf_max(start, rf_points_rank_in(set, to, high))};
}

static uint32_t first_rank(const rf_points *set, uint32_t piece) {
    return rf_entry_rank(set->record, rf_root_cut(set->record)->entries[piece]);
}

// Gallops over the root's directory from a guess, to the piece that gives the key its high bits.
static uint32_t find_piece(const rf_points *set, uint32_t rank, uint64_t guess) {
    const rf_cut *root = rf_root_cut(set->record);
    uint32_t low = guess < root->pieces ? (uint32_t)guess : root->pieces - 1, high = low + 1;
    for (uint32_t step = 1; first_rank(set, low) > rank; step *= 2) {
        high = low;
        low -= rf_min(low, step);
    }
    for (uint32_t step = 1; first_rank(set, high) <= rank; step *= 2) {
        low = high;
        high = rf_min(high + step, root->pieces);
    }
    while (high - low > 1) {
        uint32_t middle = low + (high - low) / 2;
        if (first_rank(set, middle) <= rank)
            low = middle;
        else
            high = middle;
    }
    return low;
}

static uint64_t select_from(const rf_points *set, uint32_t rank, uint64_t guess) {
    uint64_t piece = find_piece(set, rank, guess);
    return set->base + (piece << rf_root_cut(set->record)->shift | stored_key(set, rank));
}

uint64_t rf_points_select(const rf_points *set, uint32_t rank) {
    if (!set->record)
        return stored_key(set, rank);
    return select_from(set, rank, (uint64_t)rank * rf_root_cut(set->record)->pieces / set->length);
}

uint64_t rf_points_select_near(const rf_points *set, uint32_t rank, uint64_t near) {
    if (!set->record)
        return stored_key(set, rank);
    uint64_t offset = near > set->base ? near - set->base : 0;
    return select_from(set, rank, offset >> rf_root_cut(set->record)->shift);
}

void rf_points_read(const rf_points *set, rf_range ranks, uint64_t *keys) {
    for (uint32_t rank = ranks.start, piece = 0; rank < ranks.end;) {
        uint64_t high_bits = 0;
        uint32_t end = ranks.end;
        if (set->record) {
            piece = find_piece(set, rank, piece + 1);
            high_bits = (uint64_t)piece << rf_root_cut(set->record)->shift;
            end = rf_min(end, first_rank(set, piece + 1));
        }
        for (; rank < end; rank++)
            *keys++ = set->base + (high_bits | stored_key(set, rank));
    }
}
