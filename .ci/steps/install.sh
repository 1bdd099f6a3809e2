# The package installs from a tarball and from git, stays under 30 MB, and bundles for a browser.
need_browser
need_build

npx publint --strict
node scripts/check/install.mjs
