package tree_sitter_aozora_test

import (
	"testing"

	tree_sitter "github.com/tree-sitter/go-tree-sitter"
	tree_sitter_aozora "tree-sitter-aozora/bindings/go"
)

func TestParsesRuby(t *testing.T) {
	parser := tree_sitter.NewParser()
	defer parser.Close()
	if err := parser.SetLanguage(tree_sitter.NewLanguage(tree_sitter_aozora.Language())); err != nil {
		t.Fatal(err)
	}
	tree := parser.Parse([]byte("字《じ》"), nil)
	defer tree.Close()
	if got := tree.RootNode().ToSexp(); got != "(document (line (ruby base: (base) reading: (reading))))" {
		t.Error(got)
	}
}
