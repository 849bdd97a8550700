#include "sequences/exceptions.h"

#include "base/simd.h"

enum {
    BLOCK = 256,
    BLOCK_WORDS = BLOCK / 64,
    BLOCKS_PER_TOTAL = 256,
};

static bool is_sparse(uint32_t length, uint32_t count) {
    return count < length / 8;
}

// The end of the string lies in a block, and that block has an end too.
static uint32_t boundary_count(uint32_t length) {
    return length / BLOCK + 2;
}

static uint32_t totals_size(uint32_t length) {
    return rf_div_up(boundary_count(length), BLOCKS_PER_TOTAL) * (uint32_t)sizeof(uint32_t);
}

static uint32_t bytes_size(uint32_t length, uint32_t count) {
    return is_sparse(length, count) ? count : (length / BLOCK + 1) * (BLOCK / 8);
}

// Returns `kept` plus the block's exceptions. Whatever a dominant symbol writes is overwritten.
RF_LOOP_BODY uint32_t write_block(uint32_t *string, rf_range block, uint32_t dominant,
                                  uint32_t kept, bool sparse, uint8_t *bytes) {
    for (uint32_t position = block.start; position < block.end; position++) {
        uint32_t symbol = string[position], differs = symbol != dominant;
        if (sparse)
            bytes[kept] = (uint8_t)position;
        else
            bytes[position / 8] |= (uint8_t)(differs << position % 8);
        string[kept] = symbol;
        kept += differs;
    }
    return kept;
}

void rf_exceptions_write(rf_writer *out, uint32_t *string, uint32_t length, uint32_t dominant,
                         uint32_t count) {
    rf_write_word(out, length);
    rf_write_word(out, count);
    uint32_t *totals = rf_write_array(out, totals_size(length));
    uint16_t *counts = rf_write_array(out, boundary_count(length) * sizeof *counts);
    uint8_t *bytes = rf_write_array(out, bytes_size(length, count));
    for (uint32_t block = 0, kept = 0; bytes && block < boundary_count(length); block++) {
        if (block % BLOCKS_PER_TOTAL == 0)
            totals[block / BLOCKS_PER_TOTAL] = kept;
        counts[block] = (uint16_t)(kept - totals[block / BLOCKS_PER_TOTAL]);
        rf_range positions = {block * BLOCK, rf_min((block + 1) * BLOCK, length)};
        kept = write_block(string, positions, dominant, kept, is_sparse(length, count), bytes);
    }
}

rf_exceptions rf_exceptions_read(rf_reader *in) {
    rf_exceptions set = {.length = rf_read_word(in, RF_MAX_ROWS)};
    set.count = rf_read_word(in, set.length);
    set.totals = rf_read_array(in, totals_size(set.length));
    set.counts = rf_read_array(in, boundary_count(set.length) * sizeof *set.counts);
    set.bytes = rf_read_array(in, bytes_size(set.length, set.count));
    return set;
}

static uint32_t before_block(const rf_exceptions *set, uint32_t block) {
    return rf_min(set->totals[block / BLOCKS_PER_TOTAL] + set->counts[block], set->count);
}

static uint64_t dense_word(const rf_exceptions *set, uint32_t word) {
    return rf_load64(set->bytes + (size_t)word * sizeof(uint64_t));
}

static uint32_t rank(const rf_exceptions *set, uint32_t position) {
    position = rf_min(position, set->length);
    uint32_t block = position / BLOCK, found = before_block(set, block);
    if (!is_sparse(set->length, set->count)) {
        for (uint32_t word = block * BLOCK_WORDS; word < position / 64; word++)
            found += rf_popcount(dense_word(set, word));
        return found + rf_popcount(dense_word(set, position / 64) & rf_low_bits(position % 64));
    }
    for (uint32_t at = found, end = before_block(set, block + 1); at < end; at += 16) {
        rf_i8x16 earlier = (rf_i8x16)((rf_u8x16)rf_load128(set->bytes + at) < (uint8_t)position);
        found += rf_popcount(rf_byte_signs(earlier) & rf_low_bits(rf_min(end - at, 16)));
    }
    return found;
}

rf_range rf_exceptions_in(const rf_exceptions *set, rf_range range) {
    uint32_t start = rank(set, range.start);
    return (rf_range){start, start + rf_min(rank(set, range.end) - start, rf_rows(range))};
}

// A bit for each position of a block.
static void load_block(const rf_exceptions *set, uint32_t block, uint64_t *words) {
    block = rf_min(block, set->length / BLOCK);
    if (!is_sparse(set->length, set->count)) {
        memcpy(words, set->bytes + (size_t)block * (BLOCK / 8), BLOCK / 8);
        return;
    }
    memset(words, 0, BLOCK / 8);
    for (uint32_t at = before_block(set, block), end = before_block(set, block + 1); at < end; at++)
        words[set->bytes[at] / 64] |= UINT64_C(1) << set->bytes[at] % 64;
}

static uint32_t kind_before_block(const rf_exceptions *set, bool dominant, uint32_t block) {
    return dominant ? block * BLOCK - before_block(set, block) : before_block(set, block);
}

uint32_t rf_exceptions_select(const rf_exceptions *set, bool dominant, uint32_t k) {
    uint32_t block = 0;
    for (uint32_t span = set->length / BLOCK + 1; span > 1; span -= span / 2)
        block += kind_before_block(set, dominant, block + span / 2) <= k ? span / 2 : 0;
    k -= kind_before_block(set, dominant, block);
    uint64_t words[BLOCK_WORDS], flip = 0 - (uint64_t)dominant;
    load_block(set, block, words);
    uint32_t word = 0;
    for (; word + 1 < BLOCK_WORDS && k >= rf_popcount(words[word] ^ flip); word++)
        k -= rf_popcount(words[word] ^ flip);
    return block * BLOCK + word * 64 + rf_select_bit(words[word] ^ flip, k);
}

// Going backward, no symbol is overwritten before it has moved.
void rf_exceptions_spread(const rf_exceptions *set, rf_range range, uint32_t dominant,
                          uint32_t *symbols, uint32_t count) {
    for (uint32_t end = range.end; end > range.start;) {
        uint64_t words[BLOCK_WORDS];
        uint32_t block = (end - 1) / BLOCK, start = rf_max(block * BLOCK, range.start);
        load_block(set, block, words);
        for (; end > start; end--) {
            uint32_t offset = (end - 1) % BLOCK;
            // A damaged set may mark more or fewer than `count` positions.
            uint32_t has_more = count > 0, next = symbols[count - has_more];
            uint32_t differs = (uint32_t)(words[offset / 64] >> offset % 64) & has_more;
            count -= differs;
            symbols[end - 1 - range.start] = dominant ^ ((dominant ^ next) & (0 - differs));
        }
    }
}
