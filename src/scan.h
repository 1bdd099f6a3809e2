// The scanner only looks ahead and keeps no state, so that any node can be reused after an edit.
// Each look-ahead is bounded or stops at the next opener of its own kind, which keeps a line of
// 100,000 openers linear.

#ifndef AOZORA_SCAN_H_
#define AOZORA_SCAN_H_

#include "scan_inline.h"
#include "scan_lines.h"

static inline bool give_token(TSLexer *lexer, const bool *valid, enum Token token) {
  if (token == NONE || !valid[token]) return false;
  lexer->result_symbol = token;
  return true;
}

static inline bool scan(TSLexer *lexer, const bool *valid, enum Variant variant) {
  if (valid[NEVER]) return false;
  LEXER_MARK_END(lexer);
  bool at_line_start = valid[LINE_START] || valid[CHAPTER_END] || valid[COLOPHON_START];
  enum Token token = valid[TEXT]     ? scan_inline(lexer, valid, variant)
                     : at_line_start ? scan_line_start(lexer, valid)
                                     : scan_nested(lexer, valid);
  return give_token(lexer, valid, token);
}

#endif
