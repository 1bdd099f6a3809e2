#!/usr/bin/env bash
# Puts conda-forge's Neovim, Helix and Emacs into out/editors/bin, since Debian 12 has no current ones.
set -euo pipefail
root=$PWD/out/editors
command -v micromamba >/dev/null || {
  echo "The editors are installed with micromamba, which is not on the path." >&2
  exit 1
}
[ -x "$root/conda/bin/emacs" ] ||
  micromamba create --quiet --yes --prefix "$root/conda" --override-channels --channel conda-forge \
    nvim=0.12 helix=25.07 emacs=30

# Only the editors go on the path: Emacs brings a linker, which would hide the system's from `setup`.
mkdir -p "$root/bin"
ln -sf "$root"/conda/bin/{nvim,hx,emacs} "$root/bin"
