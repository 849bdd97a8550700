// Running out of memory, cancelling and damage. The leak checker does half of the asserting.
#include <stdlib.h>
#include <string.h>

#include "layouts/layout.h"
#include "suite.h"

static rf_status build_and_open(const column *source, uint32_t form, rf_block *block,
                                rf_index **index) {
    rf_status status = build_block(source, &FORMS[form], block);
    if (status == RF_OK && (status = rf_index_open(*block, index)) != RF_OK)
        rf_block_free(block->bytes);
    return status;
}

static rf_status ask(const rf_index *index, uint32_t query, rf_range range, rf_workspace *work) {
    rf_answer (*const queries[])(const rf_index *, rf_range, uint32_t, rf_workspace *) = {
        rf_majorities, rf_explain, rf_top, rf_minority, rf_distinct};
    return query < 10 ? queries[query / 2](index, range, query % 2 ? 2 : 90, work).status
                      : rf_count_distinct(index, range, work).status;
}

static void assert_each_allocation_may_fail(shape kind) {
    column source = make_column(kind, 1500);
    rf_range range = {3, 1400};
    for (uint32_t form = 0; form < FORM_COUNT; form++) {
        rf_block block;
        rf_index *index = NULL;
        int attempt = 0;
        do
            fail_allocation(attempt++);
        while (ran_out(build_and_open(&source, form, &block, &index)));
        assert_true(attempt > 10);

        for (uint32_t query = 0; query <= 10; query++) {
            attempt = 0;
            for (bool failed = true; failed;) {
                rf_workspace *work = rf_workspace_new();
                fail_allocation(attempt++);
                failed = ran_out(ask(index, query, range, work));
                assert_range(index, &source, range, work);
                rf_workspace_free(work);
            }
        }
        rf_index_close(index);
        rf_block_free(block.bytes);
    }
    free(source.values);
}

TEST(each_allocation_of_an_index_may_fail) {
    assert_each_allocation_may_fail(SKEWED);
    assert_each_allocation_may_fail(DOMINATED);
}

TEST(each_allocation_of_a_point_index_may_fail) {
    uint64_t *sets[] = {make_clustered_keys(500, 4), make_minutes(500, 10)};
    for (size_t i = 0; i < COUNT_OF(sets); i++) {
        rf_block block;
        rf_point_index *index = NULL;
        int attempt = 0;
        do
            fail_allocation(attempt++);
        while (ran_out(build_point_block(sets[i], 500, &block)));
        fail_allocation(0);
        assert_true(ran_out(rf_point_index_open(block, &index)));
        rf_block_free(block.bytes);
        free(sets[i]);
    }
}

TEST(each_allocation_of_numbering_may_fail) {
    uint32_t integers[] = {5, (uint32_t)-2, 5, 9};
    rf_block keys;
    int attempt = 0;
    do
        fail_allocation(attempt++);
    while (ran_out(rf_number_integers(integers, 4, true, &keys)));
    assert_memory_equal(integers, ((uint32_t[]){1, 0, 1, 2}), sizeof integers);
    assert_memory_equal(keys.bytes, ((int32_t[]){-2, 5, 9}), keys.size);
    rf_block_free(keys.bytes);
}

static int reports_left;

static bool stop_in_time(double fraction) {
    assert_true(fraction > 0 && fraction < 1);
    return reports_left-- > 0;
}

TEST(a_build_can_be_cancelled_at_each_report) {
    column source = make_column(BURSTY, 1000);
    for (uint32_t form = 0; form < FORM_COUNT; form++) {
        rf_options options = FORMS[form];
        options.progress = stop_in_time;
        rf_block block;
        rf_status status = RF_CANCELLED;
        int reports = 0;
        for (; status == RF_CANCELLED; reports++) {
            reports_left = reports;
            status = build_block(&source, &options, &block);
        }
        assert_int_equal(status, RF_OK);
        assert_true(reports > 2);
        rf_block_free(block.bytes);
    }
    free(source.values);
}

TEST(no_truncated_block_opens) {
    column source = make_column(BURSTY, 300);
    for (uint32_t form = 0; form < FORM_COUNT; form++) {
        rf_block whole;
        assert_int_equal(build_block(&source, &FORMS[form], &whole), RF_OK);
        for (size_t size = 0; size < whole.size; size++) {
            rf_block cut = {rf_block_alloc(size), size};
            rf_index *index = NULL;
            memcpy(cut.bytes, whole.bytes, size);
            assert_int_equal(rf_index_open(cut, &index), RF_CORRUPT);
            rf_block_free(cut.bytes);
        }
        rf_block_free(whole.bytes);
    }
    free(source.values);
}

static void assert_only_known_values(const rf_index *index, rf_workspace *work) {
    const rf_summary *summary = rf_index_summary(index);
    for (uint32_t row = 0; row < summary->length; row++)
        assert_true(rf_at(index, row) < summary->cardinality);
    rf_answer top = rf_top(index, (rf_range){0, summary->length}, 3, work);
    for (uint32_t i = 0; i < top.length; i++)
        assert_true(top.entries[i].value < summary->cardinality);
}

// Off by one is the damage that a loose check lets through, and that the fuzzer seldom hits on.
TEST(a_block_with_any_byte_one_too_high_is_refused_or_harmless) {
    column source = make_column(SORTED, 200);
    for (uint32_t form = 0; form < FORM_COUNT; form++) {
        subject it = open_subject(&source, &FORMS[form]);
        for (size_t at = 0; at < it.block.size; at++) {
            rf_index *damaged = NULL;
            it.block.bytes[at]++;
            if (rf_index_open(it.block, &damaged) == RF_OK)
                assert_only_known_values(damaged, it.work);
            rf_index_close(damaged);
            it.block.bytes[at]--;
        }
        close_subject(it);
    }
    free(source.values);
}

// Rows that a range leaves out are taken off its checkpoints, so wiped ones count under zero.
TEST(a_list_from_wiped_checkpoints_stays_within_the_alphabet) {
    column source = make_column(PERIODIC, 20000);
    subject it = open_subject(&source, &(rf_options){.layout = RF_LIGHT});
    uint32_t cardinality = rf_index_summary(it.index)->cardinality;
    const rf_checkpoints *checkpoints = &it.index->checkpoints;
    memset((uint8_t *)checkpoints->records, 0, rf_checkpoints_size(checkpoints));
    for (uint32_t end = 10000; end < source.length; end += 97) {
        rf_answer list = rf_distinct(it.index, (rf_range){0, end}, cardinality, it.work);
        assert_int_equal(list.status, RF_OK);
        for (uint32_t i = 0; i < list.length; i++)
            assert_true(list.entries[i].value < cardinality);
    }
    close_subject(it);
    free(source.values);
}

TEST(a_point_block_opens_only_at_its_own_size) {
    uint64_t *keys = make_clustered_keys(300, 4);
    rf_block whole;
    assert_int_equal(build_point_block(keys, 300, &whole), RF_OK);
    for (size_t size = 0; size < whole.size + 100; size++) {
        rf_block resized = {rf_block_alloc(size), size};
        rf_point_index *index = NULL;
        memset(resized.bytes, 0, size);
        memcpy(resized.bytes, whole.bytes, size < whole.size ? size : whole.size);
        assert_int_equal(rf_point_index_open(resized, &index),
                         size == whole.size ? RF_OK : RF_CORRUPT);
        rf_point_index_close(index);
        rf_block_free(resized.bytes);
    }
    rf_block_free(whole.bytes);
    free(keys);
}

// The expected hashes come from another implementation of XXH64, the npm package xxhash-wasm.
TEST(the_checksum_is_xxh64) {
    const uint64_t hashes_by_size[][2] = {
        {0, 0x4BE1D406981CFD3B},  {1, 0x72B12317E8A8B952},  {4, 0xED9EFA0F81283BB0},
        {7, 0x93EF36EF0B5FB3A6},  {8, 0xDA3B3B36C13EACD3},  {31, 0xEF72447778BE814F},
        {32, 0x11478BB5D3AAC371}, {33, 0xEF95605FA43CB760}, {100, 0x44E7DCF2A6C80314}};
    uint8_t bytes[100];
    for (size_t i = 0; i < sizeof bytes; i++)
        bytes[i] = (uint8_t)(7 * i);
    for (size_t i = 0; i < COUNT_OF(hashes_by_size); i++)
        assert_int_equal(rf_checksum(bytes, hashes_by_size[i][0], 5), hashes_by_size[i][1]);
}

int run_failure_tests(void) {
    const struct CMUnitTest failures[] = {
        cmocka_unit_test(each_allocation_of_an_index_may_fail),
        cmocka_unit_test(each_allocation_of_a_point_index_may_fail),
        cmocka_unit_test(each_allocation_of_numbering_may_fail),
        cmocka_unit_test(a_build_can_be_cancelled_at_each_report),
        cmocka_unit_test(no_truncated_block_opens),
        cmocka_unit_test(a_block_with_any_byte_one_too_high_is_refused_or_harmless),
        cmocka_unit_test(a_list_from_wiped_checkpoints_stays_within_the_alphabet),
        cmocka_unit_test(a_point_block_opens_only_at_its_own_size),
        cmocka_unit_test(the_checksum_is_xxh64),
    };
    return cmocka_run_group_tests(failures, NULL, NULL);
}
