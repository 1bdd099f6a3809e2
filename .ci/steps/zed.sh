# The Zed extension compiles.
need_debian build-essential

CARGO_TARGET_DIR=$PWD/out/zed cargo check --quiet --manifest-path editors/zed/Cargo.toml
