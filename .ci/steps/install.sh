# The package installs from a tarball and from git, and bundles for a browser.
need_browser
need_build

npx publint --strict
node scripts/check/install.mjs
