//! Aozora Bunko notation (青空文庫記法) for [tree-sitter](https://tree-sitter.github.io/).
//!
//! ```
//! let mut parser = tree_sitter::Parser::new();
//! parser.set_language(&tree_sitter_aozora::LANGUAGE.into()).unwrap();
//! let tree = parser.parse("霧《きり》", None).unwrap();
//! assert!(tree.root_node().to_sexp().contains("(ruby base: (base)"));
//! ```
//!
//! The crate `tree-sitter-aozora` on crates.io is not this one. It is the reference parser's own
//! grammar, which has other nodes. Depend on this crate by `path` or `git`, not by a version alone.
//!
//! Both define the C symbol `tree_sitter_aozora`, so do not link them into one program, even under
//! different names: it may build without an error, and then both `LANGUAGE`s are the same grammar.

use tree_sitter_language::LanguageFn;

extern "C" {
    fn tree_sitter_aozora() -> *const ();
}

pub const LANGUAGE: LanguageFn = unsafe { LanguageFn::from_raw(tree_sitter_aozora) };
pub const NODE_TYPES: &str = include_str!("../../src/node-types.json");
pub const HIGHLIGHTS_QUERY: &str = include_str!("../../queries/highlights.scm");
pub const FOLDS_QUERY: &str = include_str!("../../queries/folds.scm");
pub const TAGS_QUERY: &str = include_str!("../../queries/tags.scm");

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn queries_compile() {
        for (source, capture) in [(HIGHLIGHTS_QUERY, "string"), (FOLDS_QUERY, "fold"), (TAGS_QUERY, "name")] {
            let query = tree_sitter::Query::new(&LANGUAGE.into(), source).unwrap();
            assert!(query.capture_names().contains(&capture));
        }
    }
}
