#include "sequences/packed.h"

#include "base/column.h"

RF_LOOP_BODY void pack(const uint32_t *numbers, rf_range range, uint32_t width, uint8_t *bytes) {
    for (uint32_t i = range.start; i < range.end; i++)
        rf_store32(bytes + (size_t)i * width, numbers[i]);
}

rf_packed rf_packed_write(rf_writer *out, const uint32_t *numbers, uint32_t length,
                          uint32_t bound) {
    uint32_t width = rf_bytes_for(bound);
    uint8_t *bytes = rf_write_array(out, (uint64_t)length * width);
    for (uint32_t i = 0; bytes && i < length; i += RF_BUILD_STRETCH)
        pack(numbers, rf_stretch(i, length), width, bytes);
    return rf_packed_view(bytes, width);
}

// Reading the narrow widths by their own types lets the compiler vectorize.
static uint32_t largest(rf_packed array, uint32_t length) {
    if (array.width == 1) {
        uint8_t most = 0;
        for (uint32_t i = 0; i < length; i++)
            most = array.bytes[i] > most ? array.bytes[i] : most;
        return most;
    }
    if (array.width == 2) {
        const uint16_t *numbers = (const void *)array.bytes;
        uint16_t most = 0;
        for (uint32_t i = 0; i < length; i++)
            most = numbers[i] > most ? numbers[i] : most;
        return most;
    }
    uint32_t most = 0;
    for (uint32_t i = 0; i < length; i++)
        most = rf_max(most, rf_packed_at(array, i));
    return most;
}

rf_packed rf_packed_read(rf_reader *in, uint32_t length, uint32_t bound) {
    uint32_t width = rf_bytes_for(bound);
    rf_packed array = rf_packed_view(rf_read_array(in, (uint64_t)length * width), width);
    if (array.bytes && length > 0)
        rf_require(in, largest(array, length) < bound);
    return array;
}

void rf_unpack(rf_packed array, uint32_t length, uint32_t *numbers) {
    rf_u8x16 spread;
    for (uint32_t byte = 0; byte < sizeof spread; byte++)
        spread[byte] =
            byte % 4 < array.width ? (uint8_t)(byte / 4 * array.width + byte % 4) : UINT8_MAX;
    uint32_t i = 0;
#pragma GCC unroll 4
    for (; i + 4 <= length; i += 4)
        rf_store128(numbers + i, rf_pick_bytes(rf_load128(rf_packed_address(array, i)), spread));
    for (; i < length; i++)
        numbers[i] = rf_packed_at(array, i);
}

// A bit for each of up to 16 places that holds the number.
RF_INLINE uint32_t holding_from(rf_packed array, uint32_t index, uint32_t end, uint32_t number) {
    uint32_t holding = rf_packed_match(array, index, (rf_range){number, number + 1});
    return holding & ((1U << rf_min(end - index, 16)) - 1);
}

uint32_t rf_packed_count(rf_packed array, rf_range range, uint32_t number) {
    uint32_t count = 0;
    // Bytes get a loop with nothing left to decide.
    for (; array.width == 1 && rf_rows(range) >= 16; range.start += 16)
        count += rf_popcount(rf_packed_match(rf_packed_view(array.bytes, 1), range.start,
                                             (rf_range){number, number + 1}));
    for (uint32_t index = range.start; index < range.end; index += 16)
        count += rf_popcount(holding_from(array, index, range.end, number));
    return count;
}

uint32_t rf_packed_find(rf_packed array, rf_range range, uint32_t number, uint32_t k) {
    for (uint32_t index = range.start; index < range.end; index += 16) {
        uint32_t holding = holding_from(array, index, range.end, number);
        if (k < rf_popcount(holding))
            return index + rf_select_bit(holding, k);
        k -= rf_popcount(holding);
    }
    return RF_NO_ROW;
}
