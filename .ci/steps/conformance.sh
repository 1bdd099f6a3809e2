# The specification's vectors pass, and real works are compared with the reference parser.
# Needs the outside data.
need_build
need_python aozora==0.5.0

node dist/cli.js conformance "$SHARED/vectors"
node scripts/check/conformance.mjs "$SHARED"
