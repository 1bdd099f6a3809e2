# The tests pass, on the native addon and on wasm.
need_debian build-essential python3 patch

npm test
node -e 'require("tree-sitter-aozora")' # the native runtime was among those tested
