# Real works convert to the other formats.
# Needs the outside data.
need_build

node scripts/check/formats.mjs "$SHARED/works"
