# Line and branch coverage: of src/ by the native tests, and of js/ by the tests of the public API.

cover_c() {
    local folder=build/coverage/c program=build/native/covered-tests
    need coverage
    make_native covered-tests
    rm -rf "$folder"
    LLVM_PROFILE_FILE=$folder/%p.profraw run_groups "$program" | sed '/^\[ *\(RUN\|OK\|=*\) *\]/d'
    llvm-profdata merge -o "$folder/merged" "$folder"/*.profraw
    local profile=("$program" -instr-profile="$folder/merged")
    llvm-cov show "${profile[@]}" -format=html -show-branches=count -output-dir="$folder" src
    llvm-cov report "${profile[@]}" -show-region-summary=false src |
        awk 'BEGIN { row = "%-36s %8s %8s\n"; printf row, "File", "Lines", "Branches" }
            $2 ~ /^[0-9]+$/ { printf row, $1, $7, $10 }'
    echo "Line by line: $folder/index.html"
}

# A package of the sources as they are written, since branches get lost in a bundle's source map.
write_unbundled() {
    local binary=$1/node_modules/rangefreq.wasm
    rm -rf "$1"
    mkdir -p "$binary"
    cp -R js "$1"
    echo "export * from './js/index.js';" >"$1/rangefreq.js"
    echo '{ "type": "module", "exports": "./index.js" }' >"$binary/package.json"
    cp "$(folder_of "$toolchain")/rangefreq.wasm" "$1"
    cat >"$binary/index.js" <<'MODULE'
import { readFileSync } from 'node:fs';
import { encodeBinary } from '../../js/wasm/binary-text.js';
export default encodeBinary(readFileSync(new URL('../../rangefreq.wasm', import.meta.url)));
MODULE
}

cover_js() {
    local folder=build/coverage/js package=build/coverage/package
    build_package "$toolchain"
    write_unbundled "$package"
    RANGEFREQ_BUILD=$package npx c8 --include="$package/js/**" --reports-dir="$folder" \
        --reporter=text --reporter=html node --test --test-reporter=dot tests/*.test.js
    echo "Line by line: $folder/index.html"
}

run_coverage() {
    (($#)) || set -- c js
    for part; do
        case $part in
        c | js) "cover_$part" ;;
        *) refuse ;;
        esac
    done
}
