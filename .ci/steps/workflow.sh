# The GitHub workflows pass actionlint.
need_conda actionlint actionlint=1.7

actionlint
