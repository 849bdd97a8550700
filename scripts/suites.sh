# The test suites, and the loop that runs those that this machine can.

# Suites that take one core come early, while there is other work for the rest.
all_suites=(lint-js probes fuzz native lint-c apps js emscripten wasi-sdk demo)

# These write only to folders of their own, so they can run beside the others.
c_suites=(lint-c native probes fuzz emscripten wasi-sdk)

# The tests whose outcome depends on the C compiler. The rest run with one toolchain only.
core_tests=(tests/{allocator,conformance,errata,fixtures,memory,numbering,point-index,progress,saved,size-edges}.test.js)

lint_js() {
    need_packages . demo bench
    npx prettier --check --cache --cache-strategy content --cache-location build/lint/prettier .
    npx eslint --cache --cache-strategy content --cache-location build/lint/eslint .
    for project in js . demo bench; do
        npx tsc -p "$project" --incremental --tsBuildInfoFile "build/lint/$project/tsc.json"
    done
}

# test_js TOOLCHAIN FILE...
test_js() {
    build_package "$1"
    RANGEFREQ_BUILD=$(folder_of "$1") node --test --test-reporter=spec --test-concurrency="$cores" "${@:2}"
}

# All but the tests of the manual and of this script, which start many programs.
library_tests() {
    printf '%s\n' tests/*.test.js | grep -v -e /docs.test.js -e /build-script.test.js
}

test_apps() {
    build_package npm
    node --test --test-reporter=spec --test-concurrency=1 tests/apps/*.test.js
}

test_demo() {
    need_packages . demo
    npm --prefix demo test
}

run_suite() {
    local start=$SECONDS
    printf '\n==== %s\n' "$1"
    case $1 in
    lint-js) lint_js ;;
    lint-c) lint_c ;;
    native) test_native ;;
    probes) test_probes ;;
    fuzz) test_fuzzing ;;
    js) test_js "$toolchain" tests/*.test.js ;;
    js-brief) BRIEF=1 test_js "$toolchain" $(library_tests) ;;
    emscripten | wasi-sdk) BRIEF=${BRIEF:-1} test_js "$1" "${core_tests[@]}" ;;
    apps) test_apps ;;
    demo) test_demo ;;
    esac
    echo "$1 passed in $((SECONDS - start)) s."
}

# Prints the suites that the names stand for, and fails on a name that is none.
expand_suites() {
    for name; do
        case $name in
        quick) echo js-brief native ;;
        lint) echo lint-js lint-c ;;
        toolchains) echo emscripten wasi-sdk ;;
        *) [[ " ${all_suites[*]} " == *" $name "* ]] && echo "$name" || return 1 ;;
        esac
    done
}

# The C suites get the processor time that the others leave, and print when those are done.
run_side_by_side() {
    local suite behind=() ahead=() status=0
    for suite; do
        if [[ " ${c_suites[*]} " == *" $suite "* ]]; then behind+=("$suite"); else ahead+=("$suite"); fi
    done
    if ((${#behind[@]} == 0 || ${#ahead[@]} == 0)); then
        for suite; do run_suite "$suite"; done
        return
    fi
    # All toolchains share the npm packages and the declarations, which both sides must not make at once.
    if [[ ${behind[*]} =~ emscripten|wasi-sdk ]]; then build_package "$toolchain"; fi
    mkdir -p build
    # In a process group of their own, so that a failure or Ctrl-C stops them all.
    set -m
    nice ./build.sh test "${behind[@]}" </dev/null >build/c-suites.log 2>&1 &
    set +m
    trap 'kill -- -$! 2>/dev/null || true' EXIT
    for suite in "${ahead[@]}"; do run_suite "$suite"; done
    wait $! || status=$?
    trap - EXIT
    cat build/c-suites.log
    return "$status"
}

run_tests() {
    local suites suite packages ready='' skipped='' missing=''
    (($#)) || set -- "${all_suites[@]}"
    suites=$(expand_suites "$@") || refuse
    for suite in $suites; do
        if [[ $suite == js* ]]; then packages=$(lacks "$toolchain"); else packages=$(lacks "$suite"); fi
        if install_debian $packages; then
            ready+=" $suite"
        else
            printf '\n==== %s\n' "$suite"
            echo "Skipped, for lack of:" $packages
            skipped+=" $suite"
            missing+=" $packages"
        fi
    done
    run_side_by_side $ready
    [[ -n $skipped ]] || return 0
    printf '\n==== Skipped:%s\n' "$skipped"
    [[ ${CI:-} != true ]] || echo "Under CI, a skipped suite is a failure."
    say_how_to_install $missing
    [[ ${CI:-} != true ]]
}

# The same suites, with whole matrices, many more random rounds and the analyzer's own budget.
run_soak() {
    export BRIEF=0 ANALYZER_NODES=225000
    export LIVE_SEEDS=${LIVE_SEEDS:-200} QUERY_SEEDS=${QUERY_SEEDS:-300}
    export FUZZ_ROUNDS=${FUZZ_ROUNDS:-500} FUZZER_RUNS=${FUZZER_RUNS:-400000}
    run_tests "$@"
}
