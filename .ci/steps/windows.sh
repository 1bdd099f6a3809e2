# The packed command works on Windows' Node under Wine, and PowerShell completes it.
need_debian wine wine64
need_build
need_conda powershell powershell=7
CONDA_SUBDIR=win-64 need_conda windows-node nodejs=20

node dist/cli.cjs completions powershell --lang ja >out/completions.ps1
pwsh -NoProfile -File scripts/check/powershell.ps1 out/completions.ps1

export WINEPREFIX=$PWD/out/wine WINEDEBUG=-all WINEDLLOVERRIDES='mscoree,mshtml=' LC_ALL=C.UTF-8
[ -d out/wine ] || { wineboot -i && wine winecfg -v win10; } >out/wine.log 2>&1
# Drive Z is a link to the whole file system, which would trap any tool that walks this folder.
ln -sfn / "$WINEPREFIX/dosdevices/z:"
trap 'rm -f "$WINEPREFIX/dosdevices/z:"' EXIT

app=$WINEPREFIX/drive_c/青空\ app
rm -rf "$app"
mkdir "$app"
tarball=$(npm pack --silent --ignore-scripts --pack-destination "$app" | tail -1)
echo '{}' >"$app/package.json"
(cd "$app" && npm install --os=win32 --cpu=x64 --ignore-scripts --no-audit --no-fund "./$tarball")

# Node under Wine cannot write to a pipe of the host.
status=0
wine out/windows-node/node.exe scripts/check/windows.mjs 'C:\青空 app\node_modules\tree-sitter-aozora' \
  >out/windows.log 2>&1 </dev/null || status=$?
cat out/windows.log
exit $status
