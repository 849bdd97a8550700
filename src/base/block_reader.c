#include "base/bits.h"
#include "base/block.h"

enum {
    SECTION_HEAD = 8,
};

static const uint8_t *take(rf_reader *in, uint64_t size, size_t alignment) {
    size_t start = (in->at + alignment - 1) / alignment * alignment;
    if (!rf_require(in, start <= in->section_end && size <= in->section_end - start))
        return NULL;
    in->at = start + (size_t)size;
    return in->block.bytes + start;
}

// Where the next section starts that is not optional, or else the padding.
static size_t next_section(const rf_reader *in) {
    size_t at = in->section_end;
    while (!in->failed && in->block.size - at >= SECTION_HEAD + RF_BLOCK_PADDING) {
        const uint8_t *head = in->block.bytes + at;
        uint32_t size = rf_load32(head + 4);
        if (*head < 'a' || *head > 'z' || size % RF_ARRAY_ALIGNMENT != 0 ||
            size > in->block.size - at - SECTION_HEAD - RF_BLOCK_PADDING)
            break;
        at += SECTION_HEAD + size;
    }
    return at;
}

static bool end_section(rf_reader *in) {
    take(in, 0, RF_ARRAY_ALIGNMENT);
    rf_require(in, in->at == in->section_end);
    in->at = in->section_end = next_section(in);
    return !in->failed;
}

bool rf_next_section_is(const rf_reader *in, const char *tag) {
    size_t at = next_section(in);
    return !in->failed && in->block.size - at >= SECTION_HEAD &&
           rf_load32(in->block.bytes + at) == rf_load32(tag);
}

void rf_read_section(rf_reader *in, const char *tag) {
    if (!end_section(in) || !rf_require(in, in->block.size >= RF_BLOCK_PADDING))
        return;
    in->section_end = in->block.size - RF_BLOCK_PADDING;
    rf_require(in, rf_read_word(in, UINT32_MAX) == rf_load32(tag));
    uint32_t size = rf_read_word(in, UINT32_MAX);
    if (rf_require(in, size <= in->section_end - in->at))
        in->section_end = in->at + size;
}

uint32_t rf_read_word(rf_reader *in, uint32_t most) {
    const uint8_t *bytes = take(in, sizeof(uint32_t), sizeof(uint32_t));
    return bytes && rf_require(in, rf_load32(bytes) <= most) ? rf_load32(bytes) : 0;
}

const void *rf_read_array(rf_reader *in, uint64_t size) {
    return take(in, size, RF_ARRAY_ALIGNMENT);
}

const void *rf_read_lines(rf_reader *in, uint32_t lines) {
    return take(in, (uint64_t)lines * RF_CACHE_LINE, RF_CACHE_LINE);
}

const uint32_t *rf_read_offsets(rf_reader *in, uint32_t count) {
    const uint32_t *offsets = rf_read_array(in, ((uint64_t)count + 1) * sizeof *offsets);
    if (!offsets)
        return NULL;
    uint32_t faults = offsets[0];
    for (uint32_t i = 0; i < count; i++)
        faults |= offsets[i] > offsets[i + 1];
    return rf_require(in, faults == 0) ? offsets : NULL;
}

bool rf_read_all(rf_reader *in) {
    return end_section(in) && rf_require(in, in->at + RF_BLOCK_PADDING == in->block.size);
}
