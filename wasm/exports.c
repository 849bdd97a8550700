// The WebAssembly face of rangefreq.h: numbers in, a number out, and anything more in `reply`.
// A negative result is a negated rf_status. js/wasm/exports.js has the same list, with its types.
#include "rangefreq.h"

#define EXPORT(name) __attribute__((export_name(#name))) name

enum {
    STAGE_SIZE = 1 << 16,
};

__attribute__((import_module("host"), import_name("progress"))) bool host_progress(double fraction);

static uint32_t reply[2];
static uint8_t stage[STAGE_SIZE];
static rf_workspace *workspace;

static int32_t failure(rf_status status) {
    return -(int32_t)status;
}

static uint32_t address_of(const void *pointer) {
    return (uint32_t)(uintptr_t)pointer;
}

// Replies with the block's address and size.
static int32_t built(rf_status status, const rf_block *block) {
    reply[0] = address_of(block->bytes);
    reply[1] = (uint32_t)block->size;
    return failure(status);
}

// Replies with the entries' address and the method, and returns their number.
static int32_t answered(rf_answer answer) {
    reply[0] = address_of(answer.entries);
    reply[1] = answer.method;
    return answer.status == RF_OK ? (int32_t)answer.length : failure(answer.status);
}

// ---- Memory

// Returns the address of `reply`, or 0 if out of memory.
uint32_t EXPORT(start)(void) {
    workspace = rf_workspace_new();
    return workspace ? address_of(reply) : 0;
}

uint8_t *EXPORT(allocate)(size_t size) {
    return rf_block_alloc(size);
}

void EXPORT(release)(uint8_t *bytes) {
    rf_block_free(bytes);
}

uint8_t *EXPORT(stageAddress)(void) {
    return stage;
}

uint64_t EXPORT(hashStage)(size_t size, uint64_t seed) {
    return rf_checksum(stage, size, seed);
}

// ---- Frequency index

int32_t EXPORT(numberIntegers)(uint32_t *integers, uint32_t length, bool is_signed) {
    rf_block keys;
    return built(rf_number_integers(integers, length, is_signed, &keys), &keys);
}

int32_t EXPORT(buildIndex)(uint32_t *values, uint32_t length, uint32_t cardinality,
                           rf_layout layout, double tau) {
    rf_block block;
    rf_options options = {layout, tau, host_progress};
    return built(rf_index_build(values, length, cardinality, &options, &block), &block);
}

// Replies with the index's address and that of its summary.
int32_t EXPORT(openIndex)(uint8_t *bytes, size_t size) {
    rf_index *index = NULL;
    rf_status status = rf_index_open((rf_block){bytes, size}, &index);
    reply[0] = address_of(index);
    reply[1] = index ? address_of(rf_index_summary(index)) : 0;
    return failure(status);
}

void EXPORT(closeIndex)(rf_index *index) {
    rf_index_close(index);
}

uint32_t EXPORT(at)(const rf_index *index, uint32_t row) {
    return rf_at(index, row);
}

uint32_t EXPORT(count)(const rf_index *index, uint32_t start, uint32_t end, uint32_t value) {
    return rf_count(index, (rf_range){start, end}, value);
}

uint32_t EXPORT(selectRow)(const rf_index *index, uint32_t value, uint32_t k) {
    return rf_select(index, value, k);
}

int32_t EXPORT(majorities)(const rf_index *index, uint32_t start, uint32_t end, uint32_t least) {
    return answered(rf_majorities(index, (rf_range){start, end}, least, workspace));
}

int32_t EXPORT(explain)(const rf_index *index, uint32_t start, uint32_t end, uint32_t least) {
    return answered(rf_explain(index, (rf_range){start, end}, least, workspace));
}

int32_t EXPORT(minority)(const rf_index *index, uint32_t start, uint32_t end, uint32_t least) {
    return answered(rf_minority(index, (rf_range){start, end}, least, workspace));
}

int32_t EXPORT(top)(const rf_index *index, uint32_t start, uint32_t end, uint32_t k) {
    return answered(rf_top(index, (rf_range){start, end}, k, workspace));
}

int32_t EXPORT(distinct)(const rf_index *index, uint32_t start, uint32_t end, uint32_t limit) {
    return answered(rf_distinct(index, (rf_range){start, end}, limit, workspace));
}

int32_t EXPORT(countDistinct)(const rf_index *index, uint32_t start, uint32_t end) {
    return answered(rf_count_distinct(index, (rf_range){start, end}, workspace));
}

// ---- Point index. Keys are signed out here, and in the same order but unsigned inside.

#define SIGN (UINT64_C(1) << 63)

// Takes over the keys, as buildIndex does the values.
int32_t EXPORT(buildPoints)(uint64_t *keys, uint32_t length) {
    for (uint32_t i = 0; i < length; i++)
        keys[i] ^= SIGN;
    rf_block block;
    rf_status status = rf_point_index_build(keys, length, &block);
    rf_block_free((uint8_t *)keys);
    return built(status, &block);
}

// Replies with the index's address and length.
int32_t EXPORT(openPoints)(uint8_t *bytes, size_t size) {
    rf_point_index *index = NULL;
    rf_status status = rf_point_index_open((rf_block){bytes, size}, &index);
    reply[0] = address_of(index);
    reply[1] = index ? rf_point_index_length(index) : 0;
    return failure(status);
}

void EXPORT(closePoints)(rf_point_index *index) {
    rf_point_index_close(index);
}

// Replies with the first position of the keys in [low, high), and returns their number.
uint32_t EXPORT(countKeys)(const rf_point_index *index, uint64_t low, uint64_t high) {
    rf_range rows = rf_point_index_rows(index, low ^ SIGN, high ^ SIGN);
    reply[0] = rows.start;
    return rows.end - rows.start;
}

// The same for whole numbers within 2^53, which spares JavaScript two bigints.
uint32_t EXPORT(countNumbers)(const rf_point_index *index, double low, double high) {
    return countKeys(index, (uint64_t)(int64_t)low, (uint64_t)(int64_t)high);
}

uint64_t EXPORT(keyAt)(const rf_point_index *index, uint32_t position) {
    return rf_point_index_at(index, position) ^ SIGN;
}

uint64_t EXPORT(keyNear)(const rf_point_index *index, uint32_t position, uint64_t near) {
    return rf_point_index_at_near(index, position, near ^ SIGN) ^ SIGN;
}
