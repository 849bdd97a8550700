// A sorted multiset of 64-bit keys with rank and select (Theorems 1 to 4).
//
// The span of the keys is cut into equal pieces, about one per RF_PIECE_KEYS keys. A directory
// gives each piece's first rank, so only the low bytes of a key are stored, as in Elias-Fano. A
// crowded piece is cut again over its own span, which keeps clusters cheap. This stands in for the
// paper's hashed levels and fusion nodes.
//
//   record    head, root cut, further cuts in preorder, low bytes of (key - root base)
//   head      length, width of a key's low bytes, offset of those bytes
//   cut       base, pieces, first rank, shift, then one entry per piece and the end rank
//   entry     the piece's first rank, or RF_CUT_AGAIN plus the offset of its own cut
//
// A record of at most RF_PLAIN_BYTES is just the keys, at a width that its owner knows.
#ifndef RF_POINT_SET_H
#define RF_POINT_SET_H

#include "base/simd.h"
#include "rangefreq.h"

enum {
    RF_PLAIN_BYTES = 128,
    // Bounds the directory's size on contrived keys; what is still crowded then is galloped over.
    RF_MAX_CUT_DEPTH = 6,
    // Keys of one or two bytes are compared this many bytes at a time.
    RF_SEARCH_BYTES = 64,
};

#define RF_CUT_AGAIN UINT32_C(0x80000000)

// Records start at any byte.
typedef struct __attribute__((packed)) {
    uint64_t base;
    uint32_t pieces, first, shift;
    uint32_t entries[];
} rf_cut;

typedef struct __attribute__((packed)) {
    uint32_t length, width, keys;
} rf_points_head;

typedef struct {
    const uint8_t *record; // NULL for plain keys
    const uint8_t *keys;
    uint32_t length, width;
    uint64_t base;
} rf_points;

// The ranks from `first` to `last`, both included, that a key may have.
typedef struct {
    uint32_t first, last;
} rf_piece;

// Rising keys of 32 or 64 bits: one of the arrays is NULL.
typedef struct {
    const uint32_t *narrow;
    const uint64_t *wide;
    uint32_t length;
} rf_keys;

// Returns the size of the record, and writes it unless `record` is NULL. Writing needs zeroed room
// with 8 bytes of slack.
uint64_t rf_points_write(rf_keys keys, uint32_t plain_width, uint8_t *record);
// Whether every query on the record stays inside it, give or take RF_SEARCH_BYTES.
bool rf_points_check(const uint8_t *record, uint32_t size);

// The ranks of the keys in [low, high).
rf_range rf_points_between(const rf_points *set, uint64_t low, uint64_t high);
// The key of a rank under the length. The second form searches outward from the key `near`.
uint64_t rf_points_select(const rf_points *set, uint32_t rank);
uint64_t rf_points_select_near(const rf_points *set, uint32_t rank, uint64_t near);
// The keys of some ranks under the length.
void rf_points_read(const rf_points *set, rf_range ranks, uint64_t *keys);

static inline const rf_cut *rf_root_cut(const uint8_t *record) {
    return (const rf_cut *)(record + sizeof(rf_points_head));
}

static inline const rf_cut *rf_inner_cut(const uint8_t *record, uint32_t entry) {
    return (const rf_cut *)(record + (entry & ~RF_CUT_AGAIN));
}

static inline uint32_t rf_entry_rank(const uint8_t *record, uint32_t entry) {
    return entry & RF_CUT_AGAIN ? rf_inner_cut(record, entry)->first : entry;
}

RF_INLINE rf_points rf_points_view(const uint8_t *record, uint32_t size, uint32_t plain_width) {
    if (size <= RF_PLAIN_BYTES)
        return (rf_points){NULL, record, size / plain_width, plain_width, 0};
    const rf_points_head *head = (const rf_points_head *)record;
    return (rf_points){record, record + head->keys, head->length, head->width,
                       rf_root_cut(record)->base};
}

// The first half of a rank, which reads only the directory.
RF_INLINE rf_piece rf_points_locate(const rf_points *set, uint64_t key) {
    if (!set->record)
        return (rf_piece){0, set->length};
    for (const rf_cut *cut = rf_root_cut(set->record);;) {
        if (key <= cut->base)
            return (rf_piece){cut->first, cut->first};
        uint64_t piece = (key - cut->base) >> cut->shift;
        if (piece >= cut->pieces)
            return (rf_piece){cut->entries[cut->pieces], cut->entries[cut->pieces]};
        uint32_t entry = cut->entries[piece];
        if (!(entry & RF_CUT_AGAIN)) {
            uint32_t next = rf_entry_rank(set->record, cut->entries[piece + 1]);
            return (rf_piece){entry, cut->shift == 0 ? entry : next};
        }
        cut = rf_inner_cut(set->record, entry);
    }
}

// Asks for the keys that the second half reads first, which may lie in two cache lines.
RF_INLINE void rf_points_touch(const rf_points *set, rf_piece piece) {
    const uint8_t *keys = set->keys + (size_t)piece.first * set->width;
    rf_touch(keys);
    rf_touch(keys + RF_SEARCH_BYTES - 1);
}

// The second half: the number of keys under `key`, given its piece.
uint32_t rf_points_rank_in(const rf_points *set, rf_piece piece, uint64_t key);

#endif
