// The lexer of a first parse: one buffer of UTF-16, with no rows or columns.

#ifndef AOZORA_FLAT_LEXER_H_
#define AOZORA_FLAT_LEXER_H_

#include "variant.h"

typedef struct {
  TSLexer base;
  const uint16_t *at, *end, *token_end; // a NUL stands at `end`
  const uint8_t *stops;                 // from flat_stops
  enum Variant variant;
} FlatLexer;

static inline void flat_lexer_seek(FlatLexer *self, const uint16_t *at) {
  int32_t unit = at[0];
  self->at = at;
  self->base.lookahead = unit;
  if ((unit & 0xFC00) == 0xD800 && (at[1] & 0xFC00) == 0xDC00) {
    self->base.lookahead = 0x10000 + ((unit & 0x3FF) << 10) + (at[1] & 0x3FF);
  }
}

static inline bool flat_lexer_eof(const TSLexer *lexer) {
  return ((const FlatLexer *)lexer)->at == ((const FlatLexer *)lexer)->end;
}

static inline void flat_lexer_advance(TSLexer *lexer, bool skip) {
  (void)skip; // the grammar has no extras
  FlatLexer *self = (FlatLexer *)lexer;
  // Branches, unlike arithmetic on the character, let the next load start before this one ends.
  if ((uint32_t)lexer->lookahead - 1 < 0xFFFF) flat_lexer_seek(self, self->at + 1);
  else if (!flat_lexer_eof(lexer)) flat_lexer_seek(self, self->at + (lexer->lookahead ? 2 : 1));
}

static inline void flat_lexer_mark_end(TSLexer *lexer) {
  ((FlatLexer *)lexer)->token_end = ((FlatLexer *)lexer)->at;
}

// For each UTF-16 unit, which of the scanner's loops stop at it. NULL if memory is short.
const uint8_t *flat_stops(void);

// The grammar's scanner, for this lexer alone.
bool flat_scan(TSLexer *lexer, const bool *valid);

#endif
