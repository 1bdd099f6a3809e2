// Look-ahead from the start of a line: does it open or close a container, chapter, legend or
// colophon? Where such a start is not valid, the scanner ends what is open and is asked again.

#ifndef AOZORA_SCAN_LINES_H_
#define AOZORA_SCAN_LINES_H_

#include "scan_common.h"

enum {
  RUN_LENGTH = 32,
  HEADING_REACH = 512, // characters of a line, outside containers, that can make it a heading
  OPENERS_AROUND_HEADING = 3,
  MIN_RULE_LENGTH = 8,
  MAX_HEADER_LINES = 24,
  MAX_HEADER_WIDTH = 400,
  MAX_LEGEND_LINES = 200,
};

typedef struct {
  Digest start;       // its first characters
  uint32_t hash;      // of these; decides where runs end, so that an edit moves no other run's end
  bool plain;         // no notation at all
  bool rule;          // hyphens or equals signs only
  bool body_end;
  bool sentence;      // of a line that starts with 底本「: it goes on as prose does
  unsigned level;     // of its first heading
  unsigned opened;    // containers that it leaves open
  bool opens_indent;
  bool closes, closes_indent;
} LineFacts;

static inline void skip_line_break(TSLexer *lexer) {
  accept(lexer, '\r');
  accept(lexer, '\n');
}

static unsigned heading_level(const Digest *digest) {
  if (!ends_with(digest, u"見出し")) return 0;
  int32_t before = from_end(digest, 5), size = from_end(digest, 4);
  if (!size || is_one_of(size, u"はら")) return digest->length == 3 || before == u'」' || before == u'か';
  if (before && !is_one_of(before, u"はら行窓")) return 0;
  return size == u'大' ? 1 : size == u'中' ? 2 : size == u'小' ? 3 : 0;
}

static void note_annotation(LineFacts *line, const Digest *digest) {
  if (!line->level) line->level = heading_level(digest);
  // Warichu uses ここから in the middle of a sentence.
  if (starts_with(digest, u"ここから割") || starts_with(digest, u"ここで割")) return;
  if (starts_with(digest, u"ここから") || (starts_with(digest, u"改行天付き、") && digest->names_indent)) {
    if (line->opened++ == 0) line->opens_indent = digest->names_indent;
  } else if ((starts_with(digest, u"ここで") || starts_with(digest, u"字下げ")) &&
             (ends_with(digest, u"わり") || ends_with(digest, u"終り"))) {
    if (line->opened) {
      line->opened--;
    } else {
      line->closes = true;
      line->closes_indent |= digest->names_indent;
    }
  }
}

// Behind `c`. A particle after the title, or the end of a sentence outside it.
static inline bool goes_on_as_prose(TSLexer *lexer, int32_t c, unsigned *quotes) {
  if (c == u'「') ++*quotes;
  if (c == u'」' && *quotes && !--*quotes) return is_one_of(lexer->lookahead, u"はがをにのともでやへかっだ");
  return !*quotes && is_one_of(c, u"。！？");
}

// Reads to the end of the line, or to `reach` if the line has notation but has opened nothing.
static LineFacts read_line(TSLexer *lexer, unsigned reach) {
  LineFacts line = {.plain = true, .rule = true};
  unsigned length = 0, quotes = 0;
  for (; !at_line_end(lexer); length++) {
    // Whether a line starts the colophon must not depend on what is open around it.
    if (length >= HEAD_LENGTH && !line.rule && line.start.head[0] != u'底') {
      unsigned most = line.opened ? UINT32_MAX : length < reach ? reach - length : 0;
      length += line.plain ? skip_text(lexer) : skip_to_bracket(lexer, most);
      if (at_line_end(lexer) || (length > reach && !line.plain && !line.opened)) break;
    }
    int32_t c = lexer->lookahead;
    if (length < HEAD_LENGTH) {
      line.start.head[line.start.length++] = c;
      line.hash = (line.hash + (uint32_t)c) * 0x9E3779B1u;
    }
    if (c != '-' && c != '=' && (length < MIN_RULE_LENGTH || (c != ' ' && c != u'　'))) line.rule = false;
    advance(lexer);
    if (line.start.head[0] == u'底') line.sentence |= goes_on_as_prose(lexer, c, &quotes);
    if (!is_special(c)) continue;
    line.plain = false;
    Digest digest;
    if (c == u'［' && accept(lexer, u'＃') && skip_annotation(lexer, &digest)) {
      if (length == 0 && digest.length == 5) line.body_end = starts_with(&digest, u"本文終わり");
      note_annotation(&line, &digest);
    }
  }
  line.rule &= length >= MIN_RULE_LENGTH;
  line.plain &= !at_nul(lexer);
  return line;
}

static bool starts_colophon(const LineFacts *line) {
  const Digest *start = &line->start;
  return line->body_end || starts_with(start, u"底本：") || starts_with(start, u"底本:") ||
         starts_with(start, u"底本・初出：") || starts_with(start, u"底本の親本：") ||
         (starts_with(start, u"底本「") && !line->sentence) || starts_with(start, u"定本：") ||
         (start->length == 4 && starts_with(start, u"入力者注"));
}

// Moves to the next line, unless that is far away or there is none.
static bool next_line(TSLexer *lexer) {
  for (unsigned i = 0; i < MAX_HEADER_WIDTH && !at_line_end(lexer); i++) advance(lexer);
  if (!at_line_end(lexer) || lexer->lookahead == 0) return false;
  skip_line_break(lexer);
  return true;
}

// Behind `line`. A legend starts with a rule and a title; the oldest have only the title.
static bool starts_legend(TSLexer *lexer, LineFacts *line) {
  if (!line->rule) return starts_with(&line->start, u"［表記について］");
  if (!next_line(lexer)) return false;
  skip_line_break(lexer);
  *line = read_line(lexer, MAX_HEADER_WIDTH);
  const Digest *title = &line->start;
  return starts_with(title, u"【テキス") || starts_with(title, u"《テキス") ||
         starts_with(title, u"［表記について］") || starts_with(title, u"《》：") ||
         starts_with(title, u"［："); // ［＃］：, with the annotation read as one character
}

// Behind the first line: whether a legend starts near the top, and a rule ends it.
static bool legend_follows(TSLexer *lexer, LineFacts line) {
  for (unsigned i = 0; true; i++) {
    bool rule = line.rule;
    if (starts_legend(lexer, &line)) break;
    if (i == MAX_HEADER_LINES || (!rule && !next_line(lexer))) return false;
    if (!rule) line = read_line(lexer, MAX_HEADER_WIDTH);
  }
  for (unsigned i = 0; i < MAX_LEGEND_LINES && next_line(lexer); i++) {
    if (read_line(lexer, MAX_HEADER_WIDTH).rule) return true;
  }
  return false;
}

// A heading is often wrapped in an indent; its chapter then starts at the opener.
static unsigned wrapped_heading_level(TSLexer *lexer) {
  for (unsigned i = 0; i < OPENERS_AROUND_HEADING && next_line(lexer); i++) {
    LineFacts line = read_line(lexer, HEADING_REACH);
    if (line.level || !line.opened) return line.level;
  }
  return 0;
}

static enum Token first_valid(const bool *valid, enum Token first, enum Token last) {
  for (enum Token token = first; token <= last; token++) {
    if (valid[token]) return token;
  }
  return NONE;
}

// Ends the innermost thing that is open.
static enum Token end_innermost(const bool *valid) {
  return valid[CHAPTER_END] ? CHAPTER_END : first_valid(valid, CONTAINER_END, BLOCK_RUN_END);
}

static enum Token scan_structure(TSLexer *lexer, const bool *valid, const LineFacts *line) {
  bool in_indent = valid[INDENT_RUN_END] || valid[INDENT_CLOSER];
  bool in_block = valid[BLOCK_RUN_END] || valid[BLOCK_CLOSER];
  enum Token end = end_innermost(valid);

  if (starts_colophon(line)) return valid[COLOPHON_START] ? COLOPHON_START : end;

  if (in_indent && line->opened && line->opens_indent) return end;
  if (in_indent ? line->closes_indent : in_block && line->closes) {
    return valid[INDENT_CLOSER] ? INDENT_CLOSER : valid[BLOCK_CLOSER] ? BLOCK_CLOSER : end;
  }

  if (!in_indent && !in_block) {
    unsigned level = line->level || !line->opened ? line->level : wrapped_heading_level(lexer);
    if (level && valid[LARGE_START + level - 1]) return LARGE_START + level - 1;
    if (level && end != NONE) return end;
  }

  enum Token run_end = first_valid(valid, RUN_END, BLOCK_RUN_END);
  if (run_end != NONE && (line->hash >> 16) % RUN_LENGTH == 1) return run_end;
  return !line->opened ? NONE : line->opens_indent ? INDENT_START : BLOCK_START;
}

static enum Token scan_line_start(TSLexer *lexer, const bool *valid) {
  if (lexer->eof(lexer)) return end_innermost(valid);

  bool in_container = first_valid(valid, INDENT_CLOSER, BLOCK_CLOSER) != NONE ||
                      first_valid(valid, INDENT_RUN_END, BLOCK_RUN_END) != NONE;
  LineFacts line = read_line(lexer, in_container ? UINT32_MAX : HEADING_REACH);
  bool blank = line.plain && line.start.length == 0;

  if (valid[FRONT_START] && !line.opened && !line.level) {
    if (legend_follows(lexer, line)) return FRONT_START;
    return starts_colophon(&line) ? COLOPHON_START : blank ? NONE : LINE_START;
  }
  if (blank) return NONE;
  if (valid[LEGEND_START]) return starts_legend(lexer, &line) ? LEGEND_START : LINE_START;
  if (valid[LEGEND_END] && line.rule) return LEGEND_END;
  if (valid[BLOCK_START] || !valid[LINE_START]) { // not in a legend or colophon
    enum Token token = scan_structure(lexer, valid, &line);
    if (token != NONE) return token;
  }
  if (!line.plain) return LINE_START;
  LEXER_MARK_END(lexer);
  return PLAIN_LINE_TEXT;
}

#endif
