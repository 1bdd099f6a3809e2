# The generated files are current.
need_debian clang-19 lld-19 wasi-libc libclang-rt-19-dev-wasm32
need_build
need_tree_sitter

before=$(git diff --binary | cksum)
npm run generate
[ "$before" = "$(git diff --binary | cksum)" ] || {
  git --no-pager diff --stat
  echo "Generated files were stale. Commit what npm run generate has written." >&2
  exit 1
}
