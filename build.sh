#!/usr/bin/env bash
# The front door. Every command sets up what it needs.
set -euo pipefail
cd "$(dirname "$0")"
source scripts/setup.sh
source scripts/native.sh
source scripts/suites.sh
source scripts/coverage.sh

usage() {
    cat <<'USAGE'
Usage: ./build.sh [command]

  build              compile the package (the default)
  demo               serve the demo on localhost; PORT chooses the port
  demo-build         write the demo as a static site, to demo/dist
  example [DATE]     print where ORD's flights go, and the routes most delayed, in the week from DATE
  test [SUITE...]    run all suites, or some of: lint native probes fuzz js toolchains apps demo
                     lint is lint-js and lint-c; toolchains is emscripten and wasi-sdk
  test quick         run the native tests and a brief form of js, in about a minute
  soak [SUITE...]    run the suites at length, with whole matrices and many more random rounds
  native [GROUP...]  run groups of the native tests, or some tests of one: query, 'query/*tiny*'
  coverage [c|js]    measure the line and branch coverage of src and js
  fuzz [SECONDS]     fuzz loading and querying
  bench [ARG...]     measure the published figures; --help lists the other benchmarks
  format             reformat the sources

TOOLCHAIN is npm (the default), wasi-sdk (the default when WASI_SDK_PATH is set) or emscripten.
The npm toolchain builds into dist, and the others into build/TOOLCHAIN.
USAGE
}

refuse() {
    usage >&2
    exit 2
}

toolchain=${TOOLCHAIN:-${WASI_SDK_PATH:+wasi-sdk}}
toolchain=${toolchain:-npm}

folder_of() {
    if [[ $1 == npm ]]; then echo dist; else echo "build/$1"; fi
}

build_package() {
    need_packages .
    need "$1"
    # Without a wasi-sdk, Debian's LLVM stands in.
    WASI_SDK_PATH=${WASI_SDK_PATH:-/usr/lib/llvm-19} node wasm/package-files.js "$1" "$(folder_of "$1")"
}

format() {
    need_packages .
    need format
    npx prettier --write --log-level warn .
    c_files | xargs clang-format -i
}

command=${1:-build}
shift || true
case $command in
build) build_package "$toolchain" ;;
demo) need_packages . demo && exec npm --prefix demo start ;;
demo-build) need_packages . demo && npm --prefix demo run build ;;
example) need_packages . && node examples/flights.js "$@" ;;
test) run_tests "$@" ;;
soak) run_soak "$@" ;;
native) need native && run_native "$@" ;;
coverage) run_coverage "$@" ;;
fuzz) need fuzz && run_fuzzer -max_total_time="${1:-300}" ;;
bench) need_packages . bench && exec node bench/run.js "$@" ;;
format) format ;;
help | -h | --help) usage ;;
*) refuse ;;
esac
