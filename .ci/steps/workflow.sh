# The GitHub workflow passes actionlint.
need_conda actionlint actionlint=1.7

actionlint
