# Neovim, Helix, Emacs and the shells work with what the command sets up.
need_debian neovim tmux zsh fish
need_build
scripts/check/editors/install.sh

for nvim in nvim out/editors/bin/nvim; do
  $nvim --headless --clean --cmd "set rtp+=editors/neovim" corpus/sample.aozora -S scripts/check/editors/neovim.lua
done
node scripts/check/editors/editors.mjs
node scripts/check/editors/keystroke.mjs out/editors/bin/nvim
