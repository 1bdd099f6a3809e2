// Package tree_sitter_aozora is the tree-sitter grammar of Aozora Bunko notation.
package tree_sitter_aozora

// #cgo CFLAGS: -std=c11 -fPIC
// #include "../../src/parser.c"
// #include "../../src/scanner.c"
import "C"

import "unsafe"

// Language is what tree_sitter.NewLanguage takes.
func Language() unsafe.Pointer {
	return unsafe.Pointer(C.tree_sitter_aozora())
}
