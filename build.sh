#!/usr/bin/env bash
# The front door. Every command sets up what it needs.
set -euo pipefail
cd "$(dirname "$0")"
source scripts/setup.sh
source scripts/native.sh

usage() {
    cat <<'USAGE'
Usage: ./build.sh [command]

  build            compile the package (the default)
  demo             serve the demo on localhost; PORT chooses the port
  demo-build       write the demo as a static site, to demo/dist
  example [DATE]   print the busiest airports and routes of the week from DATE
  test [SUITE...]  run all suites, or some of: lint native probes fuzz js toolchains apps demo
  fuzz [SECONDS]   fuzz loading and querying
  bench [ARG...]   run the benchmarks; --help lists them
  format           reformat the sources

TOOLCHAIN is npm (the default), wasi-sdk (the default when WASI_SDK_PATH is set) or emscripten.
The npm toolchain builds into dist, and the others into build/TOOLCHAIN.
USAGE
}

toolchain=${TOOLCHAIN:-${WASI_SDK_PATH:+wasi-sdk}}
toolchain=${toolchain:-npm}

folder_of() {
    if [[ $1 == npm ]]; then echo dist; else echo "build/$1"; fi
}

build_package() {
    need_packages .
    case $1 in
    emscripten) need_program emcc emscripten ;;
    wasi-sdk) need_wasi_sdk ;;
    esac
    node wasm/package-files.js "$1" "$(folder_of "$1")"
}

c_files() {
    find src wasm tests bench -name node_modules -prune -o -name '*.[ch]' -print -o -name '*.cpp' -print
}

test_lint() {
    need_packages . demo bench
    need_program clang-format clang-format
    need_program clang-tidy clang-tidy
    npx prettier --check .
    npx eslint .
    for project in js . demo bench; do npx tsc -p "$project"; done
    c_files | xargs clang-format --dry-run --Werror
    lint_c
}

test_js() {
    build_package "$1"
    RANGEFREQ_BUILD=$(folder_of "$1") node --test --test-reporter=spec tests/*.test.js
}

test_apps() {
    need_packages .
    need_chromium
    node --test --test-reporter=spec --test-concurrency=1 tests/apps/*.test.js
}

test_demo() {
    need_packages . demo
    need_chromium
    npm --prefix demo test
}

run_tests() {
    (($#)) || set -- lint native probes fuzz js toolchains apps demo
    for suite; do
        printf '\n==== %s\n' "$suite"
        case $suite in
        lint | native | probes | apps | demo) "test_$suite" ;;
        fuzz) run_fuzzer -seed=1 -runs=40000 ;;
        js) test_js "$toolchain" ;;
        toolchains) for other in emscripten wasi-sdk; do test_js "$other"; done ;;
        *) usage >&2 && exit 2 ;;
        esac
    done
}

command=${1:-build}
shift || true
case $command in
build) build_package "$toolchain" ;;
demo) need_packages . demo && exec npm --prefix demo start ;;
demo-build) need_packages . demo && npm --prefix demo run build ;;
example) need_packages . && node examples/flights.js "$@" ;;
test) run_tests "$@" ;;
fuzz) run_fuzzer -max_total_time="${1:-300}" ;;
bench) need_packages . bench && exec node bench/run.js "$@" ;;
format) need_packages . && npx prettier --write --log-level warn . && c_files | xargs clang-format -i ;;
help | -h | --help) usage ;;
*) usage >&2 && exit 2 ;;
esac
