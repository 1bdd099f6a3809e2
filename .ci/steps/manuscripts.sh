# The command does what it must with small manuscripts.
# Needs the outside data.
need_build

python3 "$SHARED/tools/cases" --run "node dist/cli.js" --group manuscripts
