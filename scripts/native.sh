# The native builds of the C core: tests under sanitizers, probe counts, the fuzzer and the linter.

c_flags=(-std=c11 -Isrc -g -Wall -Wextra -Wconversion -Wshadow -Wpedantic -Werror)
sanitizers=(-O1 -fsanitize=address,undefined -fno-sanitize-recover=all)
core=(src/*/*.c)

need_cmocka() {
    echo '#include <cmocka_pbc.h>' | clang -E - >/dev/null 2>&1 || install_debian libcmocka-dev
}

test_native() {
    need_sanitizers
    need_cmocka
    mkdir -p build/native
    # Wrapping the allocator lets a test fail each allocation in turn.
    clang "${c_flags[@]}" "${sanitizers[@]}" "${core[@]}" tests/native/{columns,naive,*_test}.c \
        tests/native/main.c -Wl,--wrap=malloc,--wrap=calloc,--wrap=aligned_alloc -lcmocka \
        -o build/native/tests
    build/native/tests
}

# The compiler reports every load of the core to the test. Indexes are built by a second, plain copy
# of the core, since counting would make that slow.
test_probes() {
    need_sanitizers
    need_cmocka
    mkdir -p build/native
    clang "${c_flags[@]}" -O2 -shared -fPIC -Wl,-Bsymbolic -Drf_index_build=plain_index_build \
        "${core[@]}" -o build/native/libplain.so
    clang "${c_flags[@]}" -O2 -r -nostdlib -fsanitize-coverage=func,trace-loads "${core[@]}" \
        -o build/native/counted.o
    clang "${c_flags[@]}" -O2 tests/native/{columns,probes}.c build/native/counted.o \
        -Lbuild/native -lplain -Wl,-rpath,'$ORIGIN' -lcmocka -o build/native/probes
    build/native/probes
}

run_fuzzer() {
    need_sanitizers
    mkdir -p build/native
    clang "${c_flags[@]}" "${sanitizers[@]}" -fsanitize=fuzzer "${core[@]}" \
        tests/native/{columns,fuzz}.c -o build/native/fuzz
    build/native/fuzz -timeout=10 -max_len=256 -verbosity=0 -print_funcs=0 -print_final_stats=1 \
        -artifact_prefix=build/native/ "$@" 2>&1 | sed '/^###### Recommended/,/^###### End/d'
}

lint_c() {
    need_cmocka
    printf '%s\n' "${core[@]}" tests/native/*.c |
        xargs -P 2 -I FILE clang-tidy --quiet FILE -- "${c_flags[@]}" 2>&1 | sed '/warnings\? generated/d'
    clang-tidy --quiet wasm/exports.c -- "${c_flags[@]}" --target=wasm32 -ffreestanding
    [[ -d /usr/include/sdsl ]] || install_debian libsdsl-dev
    # The analyzer would follow calls into sdsl-lite, and report on that.
    clang-tidy --quiet --checks='-clang-analyzer-*' bench/contenders/sdsl.cpp -- -std=c++17
}
