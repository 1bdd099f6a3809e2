// The scanner once more, for a lexer that has the whole text at hand: its calls are inlined, and
// what the scanner would read character by character is crossed in one loop.

#include <stdlib.h>

#include "tree_sitter/parser.h"

#include "flat_lexer.h"
#include "thread_local.h"

// Both loops also stop at a line's end, and at a surrogate, which they leave to the scanner.
enum { ENDS_TEXT = 1, IS_BRACKET = 2 };

static inline const uint16_t *next_stop(const FlatLexer *self, uint8_t stop) {
  const uint8_t *stops = self->stops;
  const uint16_t *at = self->at;
  // The text's buffer has room to read past its end.
  while (!((stops[at[0]] | stops[at[1]] | stops[at[2]] | stops[at[3]]) & stop)) at += 4;
  while (!(stops[*at] & stop)) at++;
  return at;
}

static inline unsigned flat_skip(TSLexer *lexer, uint8_t stop, unsigned most) {
  FlatLexer *self = (FlatLexer *)lexer;
  size_t count = (size_t)(next_stop(self, stop) - self->at);
  if (count > most) count = most;
  flat_lexer_seek(self, self->at + count);
  return (unsigned)count;
}

#define LEXER_ADVANCE(lexer) flat_lexer_advance(lexer, false)
#define LEXER_MARK_END(lexer) flat_lexer_mark_end(lexer)
#define LEXER_SKIP_TEXT(lexer) flat_skip(lexer, ENDS_TEXT, UINT32_MAX)
#define LEXER_SKIP_TO_BRACKET(lexer, most) flat_skip(lexer, IS_BRACKET, most)
#include "scan.h"

const uint8_t *flat_stops(void) {
  static THREAD_LOCAL uint8_t *stops;
  if (stops || !(stops = calloc(1 << 16, 1))) return stops;
  for (int32_t c = 0; c < 1 << 16; c++) {
    bool always = c == 0 || c == '\n' || c == '\r' || between(c, 0xD800, 0xDFFF);
    if (always || is_special(c)) stops[c] = ENDS_TEXT | (always || c == u'［' ? IS_BRACKET : 0);
  }
  return stops;
}

// The start of the last run of one script, read from its end. NULL if that takes reading from the start.
static inline const uint16_t *last_run(const uint16_t *start, const uint16_t *end) {
  const uint16_t *at = end - 1;
  enum Script run = script_of(*at);
  if (run == COMBINING || run == LATIN_STOP) return NULL;
  for (; at > start && run != SIGN; at--) {
    enum Script before = script_of(at[-1]);
    if (before == COMBINING) return NULL;
    if (before != run) break;
  }
  return at;
}

// What scan_inline and then the generated lexer make of text, without classifying all of it.
static inline enum Token scan_text(FlatLexer *self, const bool *valid) {
  TSLexer *lexer = &self->base;
  const uint16_t *start = self->at, *end = next_stop(self, ENDS_TEXT);
  if (end == start || between(*end, 0xD800, 0xDFFF)) return scan_inline(lexer, valid, VARIANT_GUIDE);
  if (*end == u'《' || *end == u'［' || *end == u'※' || *end == u'〔') {
    const uint16_t *run = last_run(start, end);
    if (!run) return scan_inline(lexer, valid, VARIANT_GUIDE);
    flat_lexer_seek(self, end);
    bool has_text = run > start, simple = *end == u'《';
    if ((simple && has_text) || (simple ? reading_closes(lexer) : run_ends_in_reading(lexer, script_of(*run)))) {
      self->token_end = simple && !has_text ? end : run;
      return has_text ? TEXT : simple ? SIMPLE_BASE : BASE_START;
    }
  }
  self->token_end = end;
  return TEXT;
}

bool flat_scan(TSLexer *lexer, const bool *valid) {
  enum Variant variant = ((FlatLexer *)lexer)->variant;
  if (!valid[TEXT] || variant != VARIANT_GUIDE) return scan(lexer, valid, variant);
  flat_lexer_mark_end(lexer);
  return give_token(lexer, valid, scan_text((FlatLexer *)lexer, valid));
}
