// The scanner only looks ahead and keeps no state, so that any node can be reused after an edit.
// Each look-ahead is bounded or stops at the next opener of its own kind, which keeps a line of
// 100,000 openers linear.

#include "scan_inline.h"
#include "scan_lines.h"

void *tree_sitter_aozora_external_scanner_create(void) { return NULL; }

void tree_sitter_aozora_external_scanner_destroy(void *payload) { (void)payload; }

unsigned tree_sitter_aozora_external_scanner_serialize(void *payload, char *buffer) {
  (void)payload, (void)buffer;
  return 0;
}

void tree_sitter_aozora_external_scanner_deserialize(void *payload, const char *buffer,
                                                     unsigned length) {
  (void)payload, (void)buffer, (void)length;
}

bool tree_sitter_aozora_external_scanner_scan(void *payload, TSLexer *lexer, const bool *valid) {
  (void)payload;
  if (valid[NEVER]) return false;
  lexer->mark_end(lexer);
  bool at_line_start = valid[LINE_START] || valid[CHAPTER_END] || valid[COLOPHON_START];
  enum Token token = valid[TEXT]     ? scan_inline(lexer, valid)
                     : at_line_start ? scan_line_start(lexer, valid)
                                     : scan_nested(lexer, valid);
  if (token == NONE || !valid[token]) return false;
  lexer->result_symbol = token;
  return true;
}
