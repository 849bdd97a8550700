#include "base/bits.h"
#include "base/block.h"

// Each field is allocated on its own, so that a builder's pointers stay put until the block is
// joined.
typedef struct rf_chunk {
    struct rf_chunk *previous;
    uint64_t offset, size;
    uint8_t bytes[];
} chunk;

static void *noting_failure(rf_writer *out, void *memory) {
    if (!memory)
        out->status = RF_NO_MEMORY;
    return memory;
}

void *rf_scratch(rf_writer *out, uint64_t count, size_t size) {
    return rf_writing(out) ? noting_failure(out, rf_alloc_zeroed(count * size)) : NULL;
}

void *rf_raw_scratch(rf_writer *out, uint64_t count, size_t size) {
    return rf_writing(out) ? noting_failure(out, rf_alloc(count * size)) : NULL;
}

void rf_report(rf_writer *out, double fraction) {
    if (rf_writing(out) && out->progress && !out->progress(fraction))
        out->status = RF_CANCELLED;
}

static void *append(rf_writer *out, uint64_t size, uint32_t alignment) {
    chunk *added = rf_scratch(out, sizeof(chunk) + size + sizeof(uint64_t), 1);
    if (!added)
        return NULL;
    added->previous = out->last;
    added->offset = (out->size + alignment - 1) / alignment * alignment;
    added->size = size;
    out->last = added;
    out->size = added->offset + size;
    return added->bytes;
}

static void end_section(rf_writer *out) {
    append(out, 0, RF_ARRAY_ALIGNMENT);
    chunk *head = out->section;
    if (head)
        rf_store32(head->bytes + 4, (uint32_t)(out->size - head->offset - head->size));
}

void rf_write_section(rf_writer *out, const char *tag) {
    end_section(out);
    uint8_t *head = append(out, 8, RF_ARRAY_ALIGNMENT);
    if (head) {
        rf_store32(head, rf_load32(tag));
        out->section = out->last;
    }
}

void rf_write_word(rf_writer *out, uint32_t word) {
    void *room = append(out, sizeof word, sizeof word);
    if (room)
        rf_store32(room, word);
}

void *rf_write_array(rf_writer *out, uint64_t size) {
    return append(out, size, RF_ARRAY_ALIGNMENT);
}

void *rf_write_lines(rf_writer *out, uint32_t lines) {
    return append(out, (uint64_t)lines * RF_CACHE_LINE, RF_CACHE_LINE);
}

void rf_write_copy(rf_writer *out, const void *array, uint64_t size) {
    void *room = rf_write_array(out, size);
    if (room && size > 0)
        memcpy(room, array, (size_t)size);
}

rf_status rf_finish(rf_writer *out, rf_block *block) {
    end_section(out);
    uint64_t end = out->size + RF_BLOCK_PADDING;
    uint8_t *bytes = rf_writing(out) ? rf_alloc_lines(end) : NULL;
    *block = (rf_block){bytes, (size_t)end};
    for (chunk *field = out->last, *previous; field; field = previous) {
        if (bytes) {
            memcpy(bytes + field->offset, field->bytes, (size_t)field->size);
            memset(bytes + field->offset + field->size, 0,
                   (size_t)(end - field->offset - field->size));
        }
        end = field->offset;
        previous = field->previous;
        rf_free(field);
    }
    return rf_writing(out) && !bytes ? RF_NO_MEMORY : out->status;
}
