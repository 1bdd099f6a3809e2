// Tokens, and the look-ahead over one annotation that lines and inline notation share.

#ifndef AOZORA_SCAN_COMMON_H_
#define AOZORA_SCAN_COMMON_H_

#include "tree_sitter/parser.h"

#include "variant.h"

// In the order of `externals` in grammar.js.
enum Token {
  TEXT,
  PLAIN_LINE_TEXT,
  SIMPLE_BASE,
  BASE_START,
  UNCLOSED,
  HALF_WIDTH_BAR,
  BAR,
  IMAGE_START,
  ACCENT_START,
  ANGLE_START,
  WEB_EMPHASIS_START,
  ACCENT_CLOSE,
  ANGLE_CLOSE,
  QUOTE_CLOSE,
  END_OF_FILE,
  LINE_START,
  FRONT_START,
  LEGEND_START,
  LEGEND_END,
  COLOPHON_START,
  LARGE_START,
  MEDIUM_START,
  SMALL_START,
  CHAPTER_END,
  INDENT_START,
  BLOCK_START,
  INDENT_CLOSER,
  BLOCK_CLOSER,
  CONTAINER_END,
  RUN_END,
  INDENT_RUN_END,
  BLOCK_RUN_END,
  NEVER, // valid only during error recovery
  NONE,  // leaves the position to the generated lexer
};

enum { MAX_ANNOTATION_DEPTH = 8, HEAD_LENGTH = 8, TAIL_LENGTH = 8 };

// A u"" literal; uchar.h is missing on some of the platforms that editors build on.
typedef const uint_least16_t *Word;

#ifndef LEXER_ADVANCE
#define LEXER_ADVANCE(lexer) (lexer)->advance(lexer, false)
#define LEXER_MARK_END(lexer) (lexer)->mark_end(lexer)
// A lexer that has the text at hand may move over some of what these would, and say how many.
#define LEXER_SKIP_TEXT(lexer) 0u
#define LEXER_SKIP_TO_BRACKET(lexer, most) 0u
#endif

static inline void advance(TSLexer *lexer) { LEXER_ADVANCE(lexer); }

// The generated lexer cannot match NUL, so no notation reaches across one.
static inline bool at_line_end(TSLexer *lexer) {
  int32_t c = lexer->lookahead;
  return c <= '\r' && (c == '\n' || c == '\r' || c == 0);
}

static inline bool at_nul(TSLexer *lexer) { return lexer->lookahead == 0 && !lexer->eof(lexer); }

static inline bool accept(TSLexer *lexer, int32_t c) {
  if (lexer->lookahead != c) return false;
  advance(lexer);
  return true;
}

static inline bool accept_word(TSLexer *lexer, Word word) {
  while (*word && accept(lexer, *word)) word++;
  return !*word;
}

static inline bool is_one_of(int32_t c, Word set) {
  while (*set && *set != c) set++;
  return *set != 0;
}

static inline bool is_letter(int32_t c) { return (c | 0x20) >= 'a' && (c | 0x20) <= 'z'; }

// Kana and kanji, which most text is: neither special nor a line end.
static inline bool is_ordinary(int32_t c) { return c > 0x3015 && c < 0xFF0F; }

// The characters at which inline notation may begin or end; `text` in grammar.js lists the same.
static inline bool is_special(int32_t c) {
  if (is_ordinary(c)) return false;
  switch (c) {
  case u'｜': case '|': case u'《': case u'》': case u'※': case u'［': case '[':
  case u'〔': case u'〕': case u'≪': case u'≫': case u'／':
    return true;
  default:
    return false;
  }
}

// Moves to the next special character or the line's end, and says how far that was.
static inline unsigned skip_text(TSLexer *lexer) {
  unsigned count = LEXER_SKIP_TEXT(lexer);
  for (; !is_special(lexer->lookahead) && !at_line_end(lexer); count++) advance(lexer);
  return count;
}

// Likewise to the next ［, but no further than `most`.
static inline unsigned skip_to_bracket(TSLexer *lexer, unsigned most) {
  unsigned count = LEXER_SKIP_TO_BRACKET(lexer, most);
  for (; count < most && lexer->lookahead != u'［' && !at_line_end(lexer); count++) advance(lexer);
  return count;
}

// As much of a stretch of text as it takes to classify it.
typedef struct {
  int32_t head[HEAD_LENGTH];
  int32_t tail[TAIL_LENGTH];
  unsigned length;
  bool names_indent;
  bool names_file;
  bool names_picture;
} Digest;

static inline bool starts_with(const Digest *digest, Word word) {
  for (unsigned i = 0; word[i]; i++) {
    if (i >= digest->length || digest->head[i] != word[i]) return false;
  }
  return true;
}

static inline int32_t from_end(const Digest *digest, unsigned distance) {
  return distance > digest->length ? 0 : digest->tail[(digest->length - distance) % TAIL_LENGTH];
}

static inline bool ends_with(const Digest *digest, Word word) {
  unsigned length = 0;
  while (word[length]) length++;
  for (unsigned i = 0; i < length; i++) {
    if (from_end(digest, length - i) != word[i]) return false;
  }
  return true;
}

// By its first three letters, in either case.
static bool ends_in_picture_type(const Digest *digest) {
  for (Word type = u"pngjpgjpegifwebsvg"; *type; type += 3) {
    unsigned same = 0;
    while (same < 3 && (from_end(digest, 3 - same) | 0x20) == type[same]) same++;
    if (same == 3) return true;
  }
  return false;
}

static inline void digest_add(Digest *digest, int32_t c) {
  if (digest->length < HEAD_LENGTH) digest->head[digest->length] = c;
  digest->tail[digest->length++ % TAIL_LENGTH] = c;
  if (c == u'げ' && ends_with(digest, u"字下げ")) digest->names_indent = true;
  if (is_letter(c) && from_end(digest, 2) == '.') digest->names_file = true;
  if (is_letter(c) && from_end(digest, 4) == '.') digest->names_picture |= ends_in_picture_type(digest);
}

static inline bool is_image(const Digest *digest) {
  return (digest->names_file && ends_with(digest, u"入る")) ||
         (digest->names_picture && ends_with(digest, u"）"));
}

// Moves from behind ［＃ to behind its ］. False if the line has none.
static bool skip_annotation(TSLexer *lexer, Digest *digest) {
  digest->length = 0;
  digest->names_indent = digest->names_file = digest->names_picture = false;
  unsigned depth = 1;
  bool in_plain_brackets = false;
  while (!at_line_end(lexer)) {
    int32_t c = lexer->lookahead;
    advance(lexer);
    if (c == u'［') {
      if (in_plain_brackets) return false;
      if (lexer->lookahead != u'＃') in_plain_brackets = true;
      else if (++depth > MAX_ANNOTATION_DEPTH) return false;
    } else if (c == u'］') {
      if (in_plain_brackets) in_plain_brackets = false;
      else if (--depth == 0) return true;
    } else if (depth == 1) {
      digest_add(digest, c);
    }
  }
  return false;
}

#endif
