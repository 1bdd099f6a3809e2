# Real works parse, and their pages agree with the official ones.
# Needs the outside data.
need_build

node scripts/check/works.mjs "$SHARED/works"
node scripts/check/shapes.mjs "$SHARED/annotation-shapes.tsv"
python3 scripts/check/fidelity.py "$SHARED"
