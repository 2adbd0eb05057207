#!/usr/bin/env bash
# Fuzzes the readers with libFuzzer under the address and undefined-behaviour sanitizers.
# Usage: run.sh [SECONDS [READER...]]. The corpus and any failing input are kept in build-fuzz/.
set -euo pipefail

here=$(cd "$(dirname "${BASH_SOURCE[0]}")" && pwd)
readonly here build=$here/../../build-fuzz seconds=${1:-60}
shift || true
(($#)) || set -- truss dxf csv xlsx catalog bdf inp 3dd json obj std s2k tcl py

cmake -S "$here" -B "$build" -G Ninja -DCMAKE_CXX_COMPILER=clang++ -DCMAKE_CXX_FLAGS=-O1 --log-level=WARNING
cmake --build "$build" --parallel "$(getconf _NPROCESSORS_ONLN)"

for reader in "$@"; do
    mkdir -p "$build/corpus/$reader"
    if [[ $reader == truss ]]; then
        cp "$here"/../data/formats/*.truss "$build/corpus/truss"
    else
        cp "$here"/seeds/*."$reader"* "$build/corpus/$reader"
    fi
    echo "Fuzzing $reader"
    FUZZ_READER=$reader "$build/reader-fuzzer" "$build/corpus/$reader" -max_total_time="$seconds" -max_len=8192 \
        -timeout=120 -rss_limit_mb=4096 -verbosity=0 -print_funcs=0 -print_final_stats=1 -artifact_prefix="$build/$reader-"
done
