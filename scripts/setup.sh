# Installs what a command of build.sh lacks, or says exactly what to install.

# Installs each folder's npm packages, unless they are newer than its lock file.
need_packages() {
    local folder
    if ! command -v npm >/dev/null; then
        echo "Install Node.js 20.19 or later, with npm, and run this again." >&2
        exit 1
    fi
    for folder; do
        if [[ ! $folder/node_modules/.package-lock.json -nt $folder/package-lock.json ]]; then
            (cd "$folder" && npm ci --ignore-scripts --no-audit --no-fund)
        fi
    done
}

# ---- Each lacks_ function prints the Debian packages of whatever is missing, one to a line.

# lacks_program PROGRAM [PACKAGE]
lacks_program() {
    command -v "$1" >/dev/null || echo "${2:-$1}"
}

# lacks_header HEADER PACKAGE
lacks_header() {
    [[ -e /usr/include/$1 ]] || echo "#include <$1>" | clang -x c++ -E - >/dev/null 2>&1 || echo "$2"
}

lacks_sanitizers() {
    lacks_program make
    if ! command -v clang >/dev/null; then
        printf '%s\n' clang libclang-rt-dev
    elif ! echo 'int LLVMFuzzerTestOneInput(void) { return 0; }' |
        clang -x c - -fsanitize=fuzzer,address -o /dev/null 2>/dev/null; then
        echo "libclang-rt-$(clang -dumpversion | cut -d. -f1)-dev"
    fi
}

lacks_cmocka() {
    lacks_header cmocka_pbc.h libcmocka-dev
}

lacks_chromium() {
    node --input-type=module -e "
        import { findChromium } from './scripts/find-chromium.js';
        if (!findChromium()) console.log('chromium');"
}

lacks_firefox() {
    [[ -n ${FIREFOX_PATH:-} ]] || command -v firefox >/dev/null || lacks_program firefox-esr
}

# Debian's LLVM and wasi-libc are the parts of wasi-sdk, and stand in when none is given.
lacks_wasi_sdk() {
    [[ -z ${WASI_SDK_PATH:-} ]] || return 0
    for package in clang-19 lld-19 wasi-libc libclang-rt-19-dev-wasm32; do
        dpkg -s "$package" >/dev/null 2>&1 || echo "$package"
    done
}

# lacks JOB, which is a suite, a toolchain or a command.
lacks() {
    case $1 in
    lint-c)
        lacks_program clang-format
        lacks_program clang-tidy
        lacks_program make
        lacks_cmocka
        lacks_header sdsl/wavelet_trees.hpp libsdsl-dev
        ;;
    native | probes) lacks_sanitizers && lacks_cmocka ;;
    coverage) lacks native && lacks_program llvm-cov llvm ;;
    fuzz) lacks_sanitizers ;;
    format) lacks_program clang-format ;;
    emscripten) lacks_program emcc emscripten ;;
    wasi-sdk) lacks_wasi_sdk ;;
    apps) lacks_chromium ;;
    demo) lacks_chromium && lacks_firefox ;;
    esac
}

# ---- Installing

# Succeeds if the packages get installed. Only root installs them unasked.
install_debian() {
    (($#)) || return 0
    [[ $(id -u) == 0 ]] && command -v apt-get >/dev/null || return 1
    echo "Installing $*"
    [[ -n ${apt_updated:-} ]] || apt-get update -qq || return 1
    apt_updated=yes
    DEBIAN_FRONTEND=noninteractive apt-get install -qq -y --no-install-recommends "$@" >/dev/null
}

say_how_to_install() {
    echo "On Debian or Ubuntu, this installs all that is missing; elsewhere, look for like names:"
    echo "  sudo apt-get install $(printf '%s\n' "$@" | sort -u | xargs)"
}

# Installs what a job lacks, or ends the command.
need() {
    local packages
    packages=$(lacks "$1")
    install_debian $packages && return
    say_how_to_install $packages >&2
    exit 1
}
