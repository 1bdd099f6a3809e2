# A minute of fuzzing finds no fault in the C code.
need_debian clang-19 libclang-rt-19-dev
need_build

scripts/check/fuzz.sh 60
