# Installs what a command of build.sh lacks, or says exactly what to install.

# Installs each folder's npm packages, unless they are newer than its lock file.
need_packages() {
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

# Only root installs system packages unasked.
install_debian() {
    if [[ $EUID != 0 ]] || ! command -v apt-get >/dev/null; then
        echo "This needs programs that are missing. On Debian or Ubuntu, run:" >&2
        echo "  sudo apt-get install $*" >&2
        exit 1
    fi
    echo "Installing $*"
    if [[ -z ${apt_updated:-} ]]; then
        apt-get update -qq
        apt_updated=yes
    fi
    DEBIAN_FRONTEND=noninteractive apt-get install -qq -y --no-install-recommends "$@" >/dev/null
}

# need_program PROGRAM PACKAGE...
need_program() {
    command -v "$1" >/dev/null || install_debian "${@:2}"
}

need_chromium() {
    [[ -n ${CHROMIUM_PATH:-} ]] || need_program chromium chromium
}

need_sanitizers() {
    need_program clang clang
    if ! echo 'int LLVMFuzzerTestOneInput(void) { return 0; }' |
        clang -x c - -fsanitize=fuzzer,address -o /dev/null 2>/dev/null; then
        install_debian "libclang-rt-$(clang -dumpversion | cut -d. -f1)-dev"
    fi
}

# Debian's LLVM and wasi-libc are the parts of wasi-sdk, and stand in when none is given.
need_wasi_sdk() {
    [[ -z ${WASI_SDK_PATH:-} ]] || return 0
    local packages=(clang-19 lld-19 wasi-libc libclang-rt-19-dev-wasm32)
    dpkg -s "${packages[@]}" >/dev/null 2>&1 || install_debian "${packages[@]}"
    export WASI_SDK_PATH=/usr/lib/llvm-19
}
