# The VS Code extension packs, and works in code-server from an empty profile.
need_debian poppler-utils
need_browser
need_build

npm run vscode
node scripts/check/vsix.mjs
# Only the editor runs on the Node that comes with it.
(need_conda code-server code-server=4.114)
CODE_SERVER=$PWD/out/code-server/bin/code-server node scripts/check/vscode/run.mjs
