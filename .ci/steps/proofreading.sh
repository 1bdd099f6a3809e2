# The rules find known slips, and stay quiet on finished works.
# Needs the outside data.
need_build

python3 "$SHARED/tools/cases" --run "node dist/cli.js" --group proofreading
python3 "$SHARED/tools/cases" --run "node dist/cli.js" --group typos
bash scripts/check/errata.sh "$SHARED"
