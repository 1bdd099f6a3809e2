#!/usr/bin/env bash
# The C, Python, Rust and Go bindings build, and load the grammar.
set -euo pipefail
runtime=node_modules/tree-sitter/vendor/tree-sitter/lib

make --silent install PREFIX="$PWD/out/make"
cmake -S . -B out/cmake-build -DCMAKE_INSTALL_PREFIX="$PWD/out/cmake" >/dev/null
cmake --build out/cmake-build --target install >/dev/null
for prefix in out/make out/cmake; do
  cc -I$runtime/include -I$runtime/src -I$prefix/include bindings/c/test.c $runtime/src/lib.c \
    -L$prefix/lib -ltree-sitter-aozora -o $prefix/test
  LD_LIBRARY_PATH=$prefix/lib $prefix/test
done

pip install --quiet ".[core]"
python -m unittest discover bindings/python/tests

cargo test --quiet

go test ./bindings/go
