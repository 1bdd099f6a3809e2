# The projects in examples/, and ast-grep, work with the packed package as their pages say.
need_browser
need_build

node scripts/check/examples.mjs
