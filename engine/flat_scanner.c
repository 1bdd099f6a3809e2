// The scanner once more, with the lexer's calls inlined: it makes one for every character.

#include "tree_sitter/parser.h"

#include "flat_lexer.h"

#define LEXER_ADVANCE(lexer) flat_lexer_advance(lexer, false)
#define LEXER_MARK_END(lexer) flat_lexer_mark_end(lexer)
#include "scan.h"

bool flat_scan(TSLexer *lexer, const bool *valid) { return scan(lexer, valid); }
