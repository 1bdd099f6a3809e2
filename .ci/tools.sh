# What a step calls to get its tools. Each function installs only what is missing.

export PATH="$PATH:$HOME/.cargo/bin"

# need_debian PACKAGE...: on a system without apt, their programs must be there already.
need_debian() {
  command -v apt-get >/dev/null || return 0
  [ "$(dpkg-query -W -f '${db:Status-Status}\n' "$@" 2>&1 | sort -u)" != installed ] || return 0
  local sudo=
  [ "$(id -u)" = 0 ] || sudo=sudo
  echo "Installing with apt: $*"
  $sudo apt-get update -qq
  $sudo env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq "$@" >/dev/null
}

# The npm dependencies, the native addon and dist/.
need_build() {
  need_debian build-essential python3
  node scripts/build/setup.mjs
}

need_browser() { need_debian chromium fonts-noto-cjk; }

# need_python [PACKAGE...]: the rest of the step runs in a virtual environment that has them.
need_python() {
  need_debian python3-venv
  [ -f out/venv/bin/activate ] || python3 -m venv out/venv
  source out/venv/bin/activate
  [ $# = 0 ] || pip install --quiet "$@"
}

# need_conda NAME PACKAGE...: puts packages of conda-forge into out/NAME, and on the path.
need_conda() {
  local prefix=$PWD/out/$1
  shift
  if [ "$(cat "$prefix/.packages" 2>/dev/null)" != "$*" ]; then
    command -v micromamba >/dev/null || {
      echo "Installing $* needs micromamba, which is not on the path." >&2
      return 1
    }
    rm -rf "$prefix"
    micromamba create --quiet --yes --prefix "$prefix" --override-channels --channel conda-forge "$@"
    echo "$*" >"$prefix/.packages"
  fi
  export PATH="$prefix/bin:$PATH"
}

need_tree_sitter() {
  node scripts/generate/tree-sitter.mjs --version 2>/dev/null ||
    cargo install --quiet tree-sitter-cli --locked \
      --version "$(node -p 'require("./package.json").devDependencies["tree-sitter-cli"]')"
}

need_maven() { command -v mvn >/dev/null || need_debian maven default-jdk-headless; }
