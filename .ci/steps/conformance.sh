# The specification's vectors pass under each revision, and the reference parser is compared with ours.
# Needs the outside data.
need_build
need_python aozora==0.5.0

node dist/cli.js conformance "$SHARED/vectors"
node scripts/check/conformance.mjs "$SHARED"
node scripts/check/revisions.mjs
