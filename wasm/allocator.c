// The WebAssembly build's stand-in for base/memory.c, in a tenth of the code of a C library's
// allocator. It does not take the library's names, about which compilers assume too much.
//
// Memory is a row of chunks, each a multiple of a cache line, with a head just before the line on
// which its contents start. Free neighbours are joined, and listed by the power of two of their
// size. The row ends with a head of size 0 that is never free.
#include "base/memory.h"

enum {
    LINE = RF_CACHE_LINE,
    PAGE = 1 << 16,
    MOST_PAGES = (1 << 16) - 1,
    // Chunks of a list that are compared for the best fit.
    MOST_TRIED = 16,
};

typedef struct chunk {
    uint32_t size_before, size; // the lowest bit of `size` says that it is free
    struct chunk *next, **link; // only while it is free; `link` is what points to it
} chunk;

#define HEAD offsetof(chunk, next)

extern uint8_t __heap_base; // NOLINT(bugprone-reserved-identifier): the linker's name

static chunk *lists[32], *end;

static chunk *at_offset(chunk *from, uint32_t offset) {
    return (chunk *)((uintptr_t)from + offset); // NOLINT(performance-no-int-to-ptr): it may wrap
}

static chunk **list_for(uint32_t size) {
    return &lists[31 - __builtin_clz(size)];
}

static uint32_t take_off_list(chunk *taken) {
    *taken->link = taken->next;
    if (taken->next)
        taken->next->link = taken->link;
    return taken->size &= ~1U;
}

static void set_size(chunk *sized, uint32_t size) {
    sized->size = at_offset(sized, size)->size_before = size;
}

static chunk *release(chunk *freed) {
    uint32_t size = freed->size;
    chunk *after = at_offset(freed, size), *before = at_offset(freed, 0 - freed->size_before);
    if (after->size & 1)
        size += take_off_list(after);
    if (before->size & 1)
        size += take_off_list(freed = before);
    set_size(freed, size);
    freed->size |= 1;
    freed->link = list_for(size);
    freed->next = *freed->link;
    if (freed->next)
        freed->next->link = &freed->next;
    return *freed->link = freed;
}

static chunk *best_fit(uint32_t size) {
    chunk *best = NULL;
    for (chunk **list = list_for(size); !best && list < lists + 32; list++) {
        uint32_t tried = 0;
        for (chunk *option = *list; option && tried++ < MOST_TRIED; option = option->next)
            if (option->size > size && (!best || option->size < best->size))
                best = option;
    }
    return best;
}

// Moves the end out, to leave a free chunk of at least this size before it.
static chunk *extend(uint32_t size) {
    if (!end) {
        end = at_offset((chunk *)&__heap_base, LINE + -(uintptr_t)&__heap_base % LINE - HEAD);
        end->size_before = end->size = 0;
    }
    chunk *last = at_offset(end, 0 - end->size_before);
    uint64_t needed = (uint64_t)(uintptr_t)(last->size & 1 ? last : end) + size + HEAD;
    uint32_t pages = (uint32_t)((needed + PAGE - 1) / PAGE), held = __builtin_wasm_memory_size(0);
    if (pages > held &&
        (pages > MOST_PAGES || __builtin_wasm_memory_grow(0, pages - held) == SIZE_MAX))
        return NULL;
    chunk *added = end;
    uint32_t gained = (pages > held ? pages : held) * PAGE - HEAD - (uintptr_t)end;
    // The last chunk may be large enough already, and have been passed over in a long list.
    if (gained == 0)
        return last;
    end = at_offset(added, gained);
    end->size = 0;
    set_size(added, gained);
    return release(added);
}

void *rf_alloc(uint64_t wanted) {
    if (wanted > RF_MAX_BYTES)
        return NULL;
    uint32_t size = ((uint32_t)wanted + HEAD + LINE - 1) / LINE * LINE;
    chunk *found = best_fit(size);
    if (!found && !(found = extend(size)))
        return NULL;
    uint32_t spare = take_off_list(found) - size;
    if (spare > 0) {
        set_size(found, size);
        set_size(at_offset(found, size), spare);
        release(at_offset(found, size));
    }
    return at_offset(found, HEAD);
}

void *rf_alloc_zeroed(uint64_t size) {
    void *memory = rf_alloc(size);
    return memory ? __builtin_memset(memory, 0, (size_t)size) : NULL;
}

void rf_free(void *memory) {
    if (memory)
        release(at_offset(memory, 0 - HEAD));
}

uint8_t *rf_alloc_lines(uint64_t size) {
    return rf_alloc(size);
}

uint8_t *rf_block_alloc(size_t size) {
    return rf_alloc(size);
}

void rf_block_free(uint8_t *bytes) {
    rf_free(bytes);
}
