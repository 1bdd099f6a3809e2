# The grammar passes test/corpus and test/highlight.
need_debian build-essential
need_tree_sitter

npm run test:grammar
