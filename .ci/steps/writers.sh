# The command reads writers' folders as it must, and damages none.
# Needs the outside data.
need_build

python3 "$SHARED/tools/cases" --run "node dist/cli.js" --group writers
