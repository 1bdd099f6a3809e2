# The code is formatted, and passes the linter and the type checker.
need_build

npm run lint
