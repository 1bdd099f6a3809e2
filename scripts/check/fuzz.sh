#!/usr/bin/env bash
# scripts/check/fuzz.sh [SECONDS]: fuzzes the C code under the address and undefined-behaviour sanitizers.
# Needs clang-19 and libclang-rt-19-dev.
set -euo pipefail
cd "$(dirname "$0")/../.."
runtime=node_modules/tree-sitter/vendor/tree-sitter/lib
mkdir -p out/fuzz/corpus

# The generated scanner table calls functions through pointers of a looser type.
"${CLANG:-clang-19}" -g -O1 -std=c11 -fsanitize=fuzzer,address,undefined -fno-sanitize=function \
  -fno-sanitize-recover=all -DARENA_OFF -Iengine -Isrc -I$runtime/src -I$runtime/include \
  scripts/check/fuzz.c engine/*.c src/parser.c src/scanner.c -o out/fuzz/engine
out/fuzz/engine -max_total_time="${1:-60}" -max_len=300 -len_control=0 -timeout=10 -verbosity=0 \
  -print_final_stats=1 -artifact_prefix=out/fuzz/ out/fuzz/corpus
