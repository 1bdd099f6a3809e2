/** The tests here start what is in dist/. All others read the source, and so need no build. */
export const BUILT = ["cli/", "docs/", "lsp/", "package/", "released/", "words.test.js"];
