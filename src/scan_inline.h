// Look-ahead within a line: where a ruby's base starts, and whether an opener is ever closed.

#ifndef AOZORA_SCAN_INLINE_H_
#define AOZORA_SCAN_INLINE_H_

#include "scan_script.h"

enum { MAX_BASE_PARTS = 16, MAX_QUOTE_LOOKAHEAD = 512 };

// Moves over one character, or over an annotation. False if that annotation is not closed.
static inline bool skip_unit(TSLexer *lexer) {
  int32_t c = lexer->lookahead;
  advance(lexer);
  Digest digest;
  return c != u'［' || !accept(lexer, u'＃') || skip_annotation(lexer, &digest);
}

// At 《. One pair of brackets may stand inside a reading, though not first: 《《 is not ruby.
static bool reading_closes(TSLexer *lexer) {
  advance(lexer);
  if (lexer->lookahead == u'《') return false;
  unsigned opened = 1, closed = 0;
  while (!at_line_end(lexer)) {
    if (lexer->lookahead == u'》' && ++closed == opened) return true;
    if (lexer->lookahead == u'《' && ++opened > 2) return false;
    if (!skip_unit(lexer)) return false;
  }
  return false;
}

// Behind a 《 that follows no base. It is text up to its 》, or by itself if notation stands between.
static enum Token scan_bracketed_text(TSLexer *lexer) {
  LEXER_MARK_END(lexer);
  bool plain = true;
  for (unsigned depth = 1; !at_line_end(lexer);) {
    int32_t c = lexer->lookahead;
    if ((c == u'《' && ++depth > 2) || !skip_unit(lexer)) break;
    if (is_one_of(c, u"《［〔＼")) plain = false;
    if (c != u'》' || --depth > 0) continue;
    if (plain) LEXER_MARK_END(lexer);
    return TEXT;
  }
  return NONE;
}

// Behind a 《.
static bool web_emphasis_closes(TSLexer *lexer) {
  if (!accept(lexer, u'《') || lexer->lookahead == u'》') return false;
  while (lexer->lookahead != u'》') {
    if (at_line_end(lexer) || lexer->lookahead == u'《' || !skip_unit(lexer)) return false;
  }
  return accept_word(lexer, u"》》");
}

// Behind a bar.
static bool explicit_ruby_follows(TSLexer *lexer, int32_t bar) {
  while (lexer->lookahead == INVISIBLE) advance(lexer);
  if (lexer->lookahead == u'《') return false;
  while (lexer->lookahead != u'《') {
    int32_t c = lexer->lookahead;
    if (at_line_end(lexer) || c == bar || c == u'｜' || c == u'》' || !skip_unit(lexer)) return false;
  }
  return reading_closes(lexer);
}

enum Accent { NO_ACCENT, PLAIN_ACCENT, OTHER_ACCENT };

// At 〔. An accent span has a letter with a mark; a plain one closes and holds no other notation.
static enum Accent skip_accent(TSLexer *lexer) {
  advance(lexer);
  bool marked = false, plain = true;
  for (int32_t before = 0; !at_line_end(lexer) && lexer->lookahead != u'〔'; advance(lexer)) {
    int32_t c = lexer->lookahead;
    if (c == u'〕') {
      advance(lexer);
      return !marked ? NO_ACCENT : plain ? PLAIN_ACCENT : OTHER_ACCENT;
    }
    if (is_letter(before) && is_one_of(c, u"`'^~:&,/_")) marked = true;
    if (c == '@' && (before == '!' || before == '?')) marked = true;
    if (is_one_of(c, u"｜《》［］」")) plain = false;
    before = c;
  }
  return marked ? OTHER_ACCENT : NO_ACCENT;
}

// Whether the run goes on, through gaiji and accent spans and then any annotations, up to a reading.
static bool run_ends_in_reading(TSLexer *lexer, enum Script run) {
  Digest digest;
  bool annotated = false;
  for (unsigned parts = 0; parts < MAX_BASE_PARTS && !at_line_end(lexer);) {
    int32_t c = lexer->lookahead;
    if (c == u'《') return reading_closes(lexer);
    if (is_special(c)) parts++;
    if (c == u'［') {
      if (!accept_word(lexer, u"［＃") || !skip_annotation(lexer, &digest)) return false;
      annotated = true;
    } else if (annotated && c != INVISIBLE) {
      return false;
    } else if (c == u'〔') {
      if (!extends_run(&run, LATIN) || skip_accent(lexer) != PLAIN_ACCENT) return false;
    } else {
      if (!extends_run(&run, script_of(c))) return false;
      advance(lexer);
      if (c == u'※' && accept(lexer, u'［')) {
        if (!accept(lexer, u'＃') || !skip_annotation(lexer, &digest)) return false;
      }
    }
  }
  return false;
}

static inline enum Token base_or(TSLexer *lexer, enum Script run, enum Token otherwise) {
  return run_ends_in_reading(lexer, run) ? BASE_START : otherwise;
}

// At ［ or ※.
static enum Token scan_opener(TSLexer *lexer) {
  bool gaiji = accept(lexer, u'※');
  if (!accept(lexer, u'［')) return base_or(lexer, KANJI, NONE);
  if (!accept(lexer, u'＃')) return NONE;
  Digest digest;
  if (!skip_annotation(lexer, &digest)) return UNCLOSED;
  if (is_image(&digest)) return base_or(lexer, gaiji ? KANJI : SIGN, IMAGE_START);
  return gaiji ? base_or(lexer, KANJI, NONE) : NONE;
}

// At a special character.
static enum Token scan_construct(TSLexer *lexer, const bool *valid, enum Variant variant) {
  int32_t c = lexer->lookahead;
  switch (c) {
  case u'［':
  case u'※':
    return scan_opener(lexer);
  case u'《':
    advance(lexer);
    if (variant != VARIANT_GUIDE && lexer->lookahead != u'《') return scan_bracketed_text(lexer);
    return web_emphasis_closes(lexer) ? WEB_EMPHASIS_START : NONE;
  case u'｜':
    advance(lexer);
    return explicit_ruby_follows(lexer, c) ? NONE : UNCLOSED;
  case '|':
    advance(lexer);
    LEXER_MARK_END(lexer);
    if (variant != VARIANT_WEB) return explicit_ruby_follows(lexer, c) ? HALF_WIDTH_BAR : TEXT;
    // Just before 《 it is an escape, which is not shown.
    if (lexer->lookahead == u'《') return HALF_WIDTH_BAR;
    return explicit_ruby_follows(lexer, c) ? BAR : TEXT;
  case u'〔': {
    enum Accent accent = skip_accent(lexer);
    if (accent == PLAIN_ACCENT) return base_or(lexer, LATIN, ACCENT_START);
    return accent == OTHER_ACCENT ? ACCENT_START : NONE;
  }
  case u'≪':
    do advance(lexer);
    while (!at_line_end(lexer) && lexer->lookahead != u'≪' && lexer->lookahead != u'≫');
    return lexer->lookahead == u'≫' ? ANGLE_START : NONE;
  case u'〕':
  case u'≫': {
    enum Token closer = c == u'〕' ? ACCENT_CLOSE : ANGLE_CLOSE;
    advance(lexer);
    if (!valid[closer]) return variant == VARIANT_GUIDE ? base_or(lexer, SIGN, NONE) : NONE;
    LEXER_MARK_END(lexer);
    return closer;
  }
  case u'／':
    advance(lexer);
    if (accept(lexer, u'″') && lexer->lookahead != u'＼') return NONE;
    accept(lexer, u'＼');
    return base_or(lexer, SIGN, NONE);
  default:
    return NONE;
  }
}

static enum Token scan_inline(TSLexer *lexer, const bool *valid, enum Variant variant) {
  if (at_nul(lexer)) {
    advance(lexer);
    LEXER_MARK_END(lexer);
    return TEXT;
  }
  if (at_line_end(lexer)) return lexer->eof(lexer) ? END_OF_FILE : NONE;
  if (is_special(lexer->lookahead)) return scan_construct(lexer, valid, variant);

  // The token's end trails at the start of the latest run, in case that run turns out to be a base.
  enum Script run = script_of(lexer->lookahead);
  int32_t alone = lexer->lookahead; // the run's character, while it has but one
  bool has_text = false;
  for (advance(lexer); !is_special(lexer->lookahead) && !at_line_end(lexer); advance(lexer)) {
    enum Script next = script_of(lexer->lookahead);
    if (next != COMBINING) alone = 0;
    if (!extends_run(&run, next)) {
      LEXER_MARK_END(lexer);
      alone = lexer->lookahead;
      has_text = true;
    }
  }

  if (variant != VARIANT_GUIDE && (run == HIRAGANA || run == COMBINING || is_punctuation(alone))) {
    LEXER_MARK_END(lexer);
    return TEXT;
  }

  switch (lexer->lookahead) {
  case u'《':
    if (has_text) return TEXT;
    LEXER_MARK_END(lexer);
    return reading_closes(lexer) ? SIMPLE_BASE : TEXT;
  case u'［':
  case u'※':
  case u'〔':
    if (!run_ends_in_reading(lexer, run)) return NONE;
    return has_text ? TEXT : BASE_START;
  default:
    LEXER_MARK_END(lexer);
    return TEXT;
  }
}

// Behind a 」 in a quote. A target may hold quotation marks of its own, paired or not.
static bool ends_quote(TSLexer *lexer) {
  bool particle = is_one_of(lexer->lookahead, u"にはの～、");
  if (accept(lexer, u'は') && (accept(lexer, u'、'), accept_word(lexer, u"底本"))) return true;
  unsigned open = 0, nested = 0;
  for (unsigned i = 0; i < MAX_QUOTE_LOOKAHEAD && !at_line_end(lexer); i++, advance(lexer)) {
    int32_t c = lexer->lookahead;
    if (c == u'［') nested++;
    else if (c == u'］' && nested-- == 0) break;
    else if (nested == 0 && c == u'「') open++;
    else if (nested == 0 && c == u'」' && (!particle || open-- == 0)) return false;
  }
  return true;
}

// Inside a ruby or an annotation, where every opener is known to close.
static enum Token scan_nested(TSLexer *lexer, const bool *valid) {
  Digest digest;
  switch (lexer->lookahead) {
  case u'］':
    return QUOTE_CLOSE;
  case u'」':
    if (!valid[QUOTE_CLOSE]) return NONE;
    advance(lexer);
    LEXER_MARK_END(lexer);
    return ends_quote(lexer) ? QUOTE_CLOSE : NONE;
  case u'〔':
    return valid[ACCENT_START] && skip_accent(lexer) == PLAIN_ACCENT ? ACCENT_START : NONE;
  case u'※':
  case u'［':
    if (!valid[IMAGE_START]) return NONE;
    accept(lexer, u'※');
    if (!accept_word(lexer, u"［＃") || !skip_annotation(lexer, &digest)) return NONE;
    return is_image(&digest) ? IMAGE_START : NONE;
  default:
    return lexer->lookahead == 0 ? END_OF_FILE : NONE;
  }
}

#endif
