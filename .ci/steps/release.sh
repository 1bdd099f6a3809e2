# npm run release writes the package, the extension and the page, and each works away from the clone.
need_browser
need_build

npm run release
node scripts/check/vsix.mjs release/*.vsix
node scripts/check/release.mjs
