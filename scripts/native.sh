# The native builds of the C core: tests under sanitizers, probe counts, the fuzzer and the linter.

cores=$(getconf _NPROCESSORS_ONLN)

# make_native TARGET... brings build/native/TARGET up to date.
make_native() {
    make --silent --no-builtin-rules -j "$cores" -f tests/native/Makefile "${@/#/build/native/}"
}

# run_groups PROGRAM [GROUP...] runs groups of tests side by side, and prints each as it ends.
run_groups() {
    if (($# > 1)); then printf '%s\n' "${@:2}"; else "$1" --list; fi |
        xargs -P "$cores" -n 1 sh -c 'log=$("$0" "$1" 2>&1); status=$?; echo "$log"; exit $status' "$1"
}

run_native() {
    make_native tests
    run_groups build/native/tests "$@"
}

test_native() {
    run_native
    make_native example
    # The example ends with what it should print.
    build/native/example | diff <(sed -n 's|^// => ||p' examples/status-codes.c) -
}

test_probes() {
    make_native probes
    build/native/probes
}

run_fuzzer() {
    make_native fuzz
    build/native/fuzz -timeout=10 -max_len=256 -verbosity=0 -print_funcs=0 -print_final_stats=1 \
        -artifact_prefix=build/native/ "$@" 2>&1 | sed '/^###### Recommended/,/^###### End/d'
}

# Inputs that have crashed, and then new ones. The values that the core compares include addresses,
# so mutations that borrow them would differ from run to run.
test_fuzzing() {
    run_fuzzer tests/native/crashes/*
    run_fuzzer -seed=1 -use_cmp=0 -use_memmem=0 -reload=0 -runs="${FUZZER_RUNS:-40000}"
}

c_files() {
    find src wasm tests bench examples -name node_modules -prune -o -name '*.[ch]' -print -o -name '*.cpp' -print
}

lint_c() {
    c_files | xargs clang-format --dry-run --Werror
    make_native tidy 2>&1 | sed '/warnings\{0,1\} generated/d'
}
