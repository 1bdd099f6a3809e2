# The C, Python, Rust and Go bindings build, and load the grammar.
need_debian cmake python3-dev
need_build
need_python

bash scripts/check/bindings.sh
