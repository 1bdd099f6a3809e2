# The VS Code extension packs, and its server runs.
need_build

npm run vscode
node scripts/check/vsix.mjs
