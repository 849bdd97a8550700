// Writing the record of a point set, and checking one that comes from outside.
#include "points/point_set.h"

#include "tuning.h"

typedef struct {
    rf_keys keys;
    uint8_t *record; // NULL while only measuring
    uint64_t size;
} record_writer;

static uint64_t key_at(const rf_keys *keys, uint32_t rank) {
    return keys->narrow ? keys->narrow[rank] : keys->wide[rank];
}

static uint64_t cut_size(uint32_t pieces) {
    return sizeof(rf_cut) + ((uint64_t)pieces + 1) * sizeof(uint32_t);
}

// The least shift that leaves no more than one piece per RF_PIECE_KEYS keys.
static uint32_t choose_shift(const rf_keys *keys, uint32_t first, uint32_t end) {
    uint64_t span = key_at(keys, end - 1) - key_at(keys, first);
    uint64_t per_piece = span / rf_max(2, (end - first) / RF_PIECE_KEYS);
    return per_piece == 0 ? 0 : rf_log2(per_piece) + 1;
}

static uint32_t piece_at(const rf_keys *keys, uint32_t rank, uint64_t base, uint32_t shift) {
    return (uint32_t)((key_at(keys, rank) - base) >> shift);
}

// Each key notes that its piece ends after it, which takes no branch. Empty pieces stay at 0.
RF_LOOP_BODY void write_entries(rf_keys keys, rf_range ranks, rf_cut *cut) {
    uint64_t base = cut->base;
    uint32_t shift = cut->shift, pieces = cut->pieces;
    for (uint32_t rank = ranks.start; rank < ranks.end; rank++)
        cut->entries[((key_at(&keys, rank) - base) >> shift) + 1] = rank + 1;
    for (uint32_t piece = 0, first = ranks.start; piece <= pieces; piece++)
        cut->entries[piece] = first = rf_max(first, cut->entries[piece]);
}

static void write_cut(record_writer *out, rf_range ranks, uint32_t shift, uint32_t depth) {
    const rf_keys *keys = &out->keys;
    uint64_t base = key_at(keys, ranks.start);
    uint32_t pieces = piece_at(keys, ranks.end - 1, base, shift) + 1;
    rf_cut *cut = out->record ? (rf_cut *)(out->record + out->size) : NULL;
    out->size += cut_size(pieces);
    if (cut) {
        *cut = (rf_cut){base, pieces, ranks.start, shift};
        write_entries(*keys, ranks, cut);
    }
    if (shift == 0 || depth == RF_MAX_CUT_DEPTH)
        return;
    // A crowded piece spans a whole step, wherever the steps fall.
    const uint32_t step = RF_PIECE_MAX_KEYS / 2;
    for (uint32_t first = ranks.start, end; (end = first + step) < ranks.end; first = end) {
        uint32_t piece = piece_at(keys, first, base, shift);
        if (piece_at(keys, end, base, shift) != piece)
            continue;
        while (first > ranks.start && piece_at(keys, first - 1, base, shift) == piece)
            first--;
        while (end < ranks.end && piece_at(keys, end, base, shift) == piece)
            end++;
        if (end - first <= RF_PIECE_MAX_KEYS)
            continue;
        if (cut)
            cut->entries[piece] = RF_CUT_AGAIN | (uint32_t)out->size;
        write_cut(out, (rf_range){first, end}, choose_shift(keys, first, end), depth + 1);
    }
}

static void write_keys(record_writer *out, uint32_t width, uint64_t base) {
    if (out->record) {
        const rf_keys keys = out->keys;
        uint8_t *bytes = out->record + out->size;
        uint64_t mask = UINT64_MAX >> (64 - 8 * width);
        for (uint32_t rank = 0; rank < keys.length; rank++, bytes += width)
            rf_store64(bytes, (key_at(&keys, rank) - base) & mask);
    }
    out->size += (uint64_t)out->keys.length * width;
}

uint64_t rf_points_write(rf_keys keys, uint32_t plain_width, uint8_t *record) {
    record_writer out = {.keys = keys};
    out.record = record;
    if ((uint64_t)keys.length * plain_width <= RF_PLAIN_BYTES) {
        write_keys(&out, plain_width, 0);
        return out.size;
    }
    uint32_t shift = choose_shift(&keys, 0, keys.length);
    // Twice the pieces cost at most 4 bits a key, and here they save a byte.
    if (shift > 8 && shift % 8 == 1)
        shift--;
    uint32_t width = rf_max(1, rf_div_up(shift, 8));
    out.size = sizeof(rf_points_head);
    write_cut(&out, (rf_range){0, keys.length}, shift, 1);
    if (record)
        *(rf_points_head *)record = (rf_points_head){keys.length, width, (uint32_t)out.size};
    write_keys(&out, width, key_at(&keys, 0));
    return out.size > RF_PLAIN_BYTES ? out.size : RF_PLAIN_BYTES + 1;
}

typedef struct {
    const uint8_t *record;
    uint32_t at, end; // the part of the directory not yet checked
    uint32_t rank;    // the last rank seen
} record_checker;

// Cuts must come in preorder and ranks must never fall, so one pass checks every path.
static bool check_cut(record_checker *in, uint32_t depth) {
    const rf_cut *cut = (const rf_cut *)(in->record + in->at);
    uint32_t room = in->end - in->at;
    if (depth > RF_MAX_CUT_DEPTH || room < sizeof *cut || cut_size(cut->pieces) > room ||
        cut->pieces == 0 || cut->shift > 63 || cut->first < in->rank)
        return false;
    in->at += (uint32_t)cut_size(cut->pieces);
    in->rank = cut->first;
    for (uint32_t piece = 0; piece <= cut->pieces; piece++) {
        uint32_t entry = cut->entries[piece];
        if (!(entry & RF_CUT_AGAIN)) {
            if (entry < in->rank)
                return false;
            in->rank = entry;
        } else if (piece == cut->pieces || entry != (RF_CUT_AGAIN | in->at) ||
                   !check_cut(in, depth + 1)) {
            return false;
        }
    }
    return rf_entry_rank(in->record, cut->entries[0]) == cut->first;
}

bool rf_points_check(const uint8_t *record, uint32_t size) {
    if (size <= RF_PLAIN_BYTES)
        return true;
    rf_points_head head = *(const rf_points_head *)record;
    if (head.width < 1 || head.width > 8 || head.keys < sizeof head || head.length > RF_MAX_ROWS ||
        head.keys + (uint64_t)head.length * head.width > size)
        return false;
    record_checker in = {record, sizeof head, head.keys, 0};
    return check_cut(&in, 1) && in.rank == head.length && rf_root_cut(record)->first == 0;
}
