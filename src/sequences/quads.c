#include "sequences/quads.h"

enum {
    HINT_STEP = 1024,
    // Occurrences spread over this many lines are spelled out: at most 0.07 bits a digit, and no
    // search takes more than 11 steps.
    SPARSE_LINES = 2048,
};

#define SPELLED UINT32_C(0x80000000)

// One line more than the digits fill, so that the end has a rank too.
static uint32_t line_count(uint32_t length) {
    return length / RF_LINE_DIGITS + 1;
}

static uint64_t totals_size(uint32_t length) {
    return (uint64_t)rf_div_up(line_count(length), RF_LINES_PER_TOTAL) * 4 * sizeof(uint32_t);
}

static uint64_t matches(uint64_t low, uint64_t high, uint32_t digit) {
    return (low ^ ((uint64_t)(digit % 2) - 1)) & (high ^ ((uint64_t)(digit / 2) - 1));
}

// The places of a digit in a half: 64 bits, then 48.
typedef struct {
    uint64_t first, second;
} places;

static places places_in(const uint8_t *lines, uint32_t half_index, uint32_t digit) {
    rf_half half = rf_load_half(lines + (size_t)(half_index / 2) * RF_CACHE_LINE, half_index % 2);
    return (places){matches(half.low[0], half.high[0], digit),
                    matches(half.low[1], half.high[1], digit) & rf_low_bits(48)};
}

static uint32_t rank_at_middle(const rf_quads *quads, uint32_t line, uint32_t digit) {
    uint64_t counts = rf_load64(quads->lines + ((size_t)line + 1) * RF_CACHE_LINE - 8);
    return quads->totals[line / RF_LINES_PER_TOTAL * 4 + digit] + (uint16_t)(counts >> 16 * digit);
}

uint32_t rf_quads_at(const rf_quads *quads, uint32_t position) {
    position = rf_min(position, quads->length);
    uint32_t offset = position % RF_HALF_DIGITS;
    rf_half half = rf_load_half(rf_quads_line(quads, position), position / RF_HALF_DIGITS % 2);
    uint64_t low = offset < 64 ? half.low[0] : half.low[1];
    uint64_t high = offset < 64 ? half.high[0] : half.high[1];
    return (uint32_t)((low >> offset % 64 & 1) | (high >> offset % 64 & 1) << 1);
}

// Byte i is `digit` if bit i is set.
static rf_u32x4 spread_bits(uint64_t bits, uint8_t digit) {
    const rf_u8x16 places = {0, 0, 0, 0, 0, 0, 0, 0, 1, 1, 1, 1, 1, 1, 1, 1};
    const rf_u8x16 masks = {1, 2, 4, 8, 16, 32, 64, 128, 1, 2, 4, 8, 16, 32, 64, 128};
    rf_u8x16 bytes = (rf_u8x16)rf_pick_bytes((rf_u32x4){(uint32_t)bits}, places);
    return (rf_u32x4)((rf_u8x16)((bytes & masks) == masks) & digit);
}

void rf_quads_copy(const rf_quads *quads, uint32_t position, uint32_t length, uint8_t *digits) {
    for (uint32_t done = 0; done < length;) {
        uint32_t at = rf_min(position + done, quads->length), offset = at % RF_HALF_DIGITS;
        rf_half half = rf_load_half(rf_quads_line(quads, at), at / RF_HALF_DIGITS % 2);
        uint64_t low = (offset < 64 ? half.low[0] : half.low[1]) >> offset % 64;
        uint64_t high = (offset < 64 ? half.high[0] : half.high[1]) >> offset % 64;
        uint32_t end = rf_min(done + (offset < 64 ? 64 : RF_HALF_DIGITS) - offset, length);
        for (; done < end; done += 16, low >>= 16, high >>= 16)
            rf_store128(digits + done, spread_bits(low, 1) | spread_bits(high, 2));
        done = end;
    }
}

// Occurrence `k` lies in the lines from `first` to `last`.
static uint32_t select_in_lines(const rf_quads *quads, uint32_t digit, uint32_t k, uint32_t first,
                                uint32_t last) {
    for (uint32_t span = last - first + 1; span > 1; span -= span / 2)
        first += span / 2 & (0 - (uint32_t)(rank_at_middle(quads, first + span / 2, digit) <= k));
    // It is in one of the three halves around this line's middle.
    uint32_t half = 2 * first, middle = rank_at_middle(quads, first, digit);
    bool before_middle = k < middle;
    half += !before_middle;
    places found = places_in(quads->lines, half, digit);
    uint32_t here = rf_popcount(found.first) + rf_popcount(found.second);
    k -= before_middle ? middle - here : middle;
    if (k >= here && first < last) {
        k -= here;
        found = places_in(quads->lines, ++half, digit);
    }
    uint32_t in_first = rf_popcount(found.first);
    bool is_second = k >= in_first;
    return half * RF_HALF_DIGITS + 64 * is_second +
           rf_select_bit(is_second ? found.second : found.first, is_second ? k - in_first : k);
}

static uint32_t spelled_at(const rf_quads *quads, uint32_t hint, uint32_t offset) {
    uint32_t index = (hint & ~SPELLED) + offset;
    return index < quads->spelled_length ? quads->spelled[index] : 0;
}

uint32_t rf_quads_select(const rf_quads *quads, uint32_t digit, uint32_t k) {
    if (k >= quads->counts[digit])
        return 0;
    uint32_t first = quads->hints[digit][k / HINT_STEP];
    uint32_t last = quads->hints[digit][k / HINT_STEP + 1];
    if (first & SPELLED)
        return spelled_at(quads, first, k % HINT_STEP);
    if (last & SPELLED)
        last = spelled_at(quads, last, 0) / RF_LINE_DIGITS;
    last = rf_min(last, line_count(quads->length) - 1);
    return select_in_lines(quads, digit, k, rf_min(first, last), last);
}

rf_quads rf_quads_read(rf_reader *in) {
    rf_quads quads = {.length = rf_read_word(in, UINT32_MAX)};
    quads.lines = rf_read_lines(in, line_count(quads.length));
    quads.totals = rf_read_array(in, totals_size(quads.length));
    for (uint32_t digit = 0; digit < 4; digit++) {
        quads.counts[digit] = rf_read_word(in, quads.length);
        uint64_t hints = rf_div_up(quads.counts[digit], HINT_STEP) + 1;
        quads.hints[digit] = rf_read_array(in, hints * sizeof(uint32_t));
    }
    quads.spelled_length = rf_read_word(in, quads.length);
    quads.spelled = rf_read_array(in, (uint64_t)quads.spelled_length * sizeof(uint32_t));
    return quads;
}

rf_digits rf_digits_new(rf_writer *out, uint64_t capacity) {
    if (capacity > UINT32_MAX - 2 * RF_LINE_DIGITS && rf_writing(out))
        out->status = RF_NO_MEMORY;
    uint64_t words = (capacity + RF_LINE_DIGITS) / 64 + 2;
    rf_digits digits = {.low = rf_scratch(out, 2 * words, sizeof(uint64_t))};
    digits.high = digits.low ? digits.low + words : NULL;
    return digits;
}

RF_LOOP_BODY void append(rf_digits *digits, const uint32_t *words, uint32_t length,
                         uint32_t shift) {
    while (length > 0) {
        uint32_t offset = digits->length % 64, taken = rf_min(length, 64 - offset), i = 0;
        uint64_t low = 0, high = 0;
        for (; i + 4 <= taken; i += 4) {
            rf_u32x4 leading = rf_load128(words + i) << (30 - shift);
            high |= (uint64_t)rf_lane_signs((rf_i32x4)leading) << i;
            low |= (uint64_t)rf_lane_signs((rf_i32x4)(leading + leading)) << i;
        }
        for (; i < taken; i++) {
            high |= (uint64_t)(words[i] >> shift >> 1 & 1) << i;
            low |= (uint64_t)(words[i] >> shift & 1) << i;
        }
        digits->low[digits->length / 64] |= low << offset;
        digits->high[digits->length / 64] |= high << offset;
        digits->counts[0] += taken - rf_popcount(low | high);
        for (uint32_t digit = 1; digit < 4; digit++)
            digits->counts[digit] += rf_popcount(matches(low, high, digit));
        digits->length += taken;
        words += taken;
        length -= taken;
    }
}

RF_LOOP_BODY void partition(const uint32_t *words, uint32_t length, uint32_t shift,
                            const uint32_t *bounds, uint32_t *sorted) {
    uint32_t places[4] = {bounds[0], bounds[1], bounds[2], bounds[3]};
    for (uint32_t i = 0; i < length; i++)
        sorted[places[words[i] >> shift & 3]++] = words[i];
}

rf_split rf_digits_split(rf_digits *digits, const uint32_t *words, uint32_t length, uint32_t shift,
                         uint32_t *sorted) {
    rf_split split = {{0}, {0}};
    memcpy(split.before, digits->counts, sizeof split.before);
    append(digits, words, length, shift);
    for (uint32_t digit = 0; digit < 4; digit++)
        split.bounds[digit + 1] = split.bounds[digit] + digits->counts[digit] - split.before[digit];
    if (sorted)
        partition(words, length, shift, split.bounds, sorted);
    return split;
}

// The 64 bits from a position that is a multiple of 8.
static uint64_t bits_from(const uint64_t *bits, uint32_t position) {
    return rf_load64((const uint8_t *)bits + position / 8);
}

RF_LOOP_BODY void fill_lines(uint8_t *lines, uint32_t *totals, const rf_digits *digits) {
    uint32_t seen[4] = {0};
    for (uint32_t half = 0; half < 2 * line_count(digits->length); half++) {
        uint8_t *line = lines + (size_t)(half / 2) * RF_CACHE_LINE;
        uint8_t *bytes = line + (size_t)(half % 2) * RF_HALF_BYTES;
        uint32_t *total = totals + (size_t)(half / 2 / RF_LINES_PER_TOTAL) * 4;
        uint32_t position = half * RF_HALF_DIGITS;
        rf_store64(bytes, bits_from(digits->low, position));
        rf_store64(bytes + 8, bits_from(digits->high, position));
        rf_store64(bytes + 16, bits_from(digits->low, position + 64));
        rf_store64(bytes + 22, bits_from(digits->high, position + 64));
        if (half % (2 * RF_LINES_PER_TOTAL) == 0)
            memcpy(total, seen, sizeof seen);
        uint64_t counts = 0;
        for (uint32_t digit = 0; digit < 4; digit++) {
            counts |= (uint64_t)(seen[digit] - total[digit]) << 16 * digit;
            places found = places_in(lines, half, digit);
            seen[digit] += rf_popcount(found.first) + rf_popcount(found.second);
        }
        if (half % 2 == 1)
            rf_store64(bytes + RF_HALF_BYTES, counts);
    }
}

// Spelled positions are appended to `spelled`.
static void write_hints(rf_writer *out, const rf_quads *quads, uint32_t digit, uint32_t *spelled,
                        uint32_t *spelled_length) {
    uint32_t count = quads->counts[digit], groups = rf_div_up(count, HINT_STEP);
    uint32_t last_line = line_count(quads->length) - 1;
    rf_write_word(out, count);
    uint32_t *hints = rf_write_array(out, (groups + UINT64_C(1)) * sizeof *hints);
    if (!hints || count == 0)
        return;
    for (uint32_t group = 0, line = 0; group <= groups; group++) {
        uint32_t k = rf_min(group * HINT_STEP, count - 1);
        while (line < last_line && rank_at_middle(quads, line + 1, digit) <= k)
            line++;
        uint32_t position = select_in_lines(quads, digit, k, line, rf_min(line + 1, last_line));
        hints[group] = position / RF_LINE_DIGITS;
    }
    for (uint32_t group = 0; group < groups; group++) {
        uint32_t first = hints[group], last = hints[group + 1];
        if (last - first < SPARSE_LINES)
            continue;
        hints[group] = SPELLED | *spelled_length;
        for (uint32_t k = group * HINT_STEP; k < rf_min((group + 1) * HINT_STEP, count); k++)
            spelled[(*spelled_length)++] = select_in_lines(quads, digit, k, first, last);
    }
}

void rf_quads_write(rf_writer *out, rf_digits *digits) {
    uint32_t line_total = line_count(digits->length), spelled_length = 0;
    rf_write_word(out, digits->length);
    uint8_t *lines = rf_write_lines(out, line_total);
    uint32_t *totals = rf_write_array(out, totals_size(digits->length));
    uint64_t most_spelled = (uint64_t)(line_total / SPARSE_LINES) * 4 * HINT_STEP;
    uint32_t *spelled = rf_scratch(out, most_spelled, sizeof *spelled);
    if (rf_writing(out)) {
        fill_lines(lines, totals, digits);
        rf_quads quads = {.lines = lines, .totals = totals, .length = digits->length};
        memcpy(quads.counts, digits->counts, sizeof quads.counts);
        for (uint32_t digit = 0; digit < 4; digit++)
            write_hints(out, &quads, digit, spelled, &spelled_length);
    }
    rf_write_word(out, spelled_length);
    rf_write_copy(out, spelled, (uint64_t)spelled_length * sizeof *spelled);
    rf_free(spelled);
    rf_free(digits->low);
}
