// The scripts whose runs form the base of a ruby that has no ｜.

#ifndef AOZORA_SCAN_SCRIPT_H_
#define AOZORA_SCAN_SCRIPT_H_

#include "scan_common.h"

enum Script {
  NO_SCRIPT,
  KANJI,
  HIRAGANA,
  KATAKANA,
  LATIN,
  WIDE_LATIN,
  LATIN_STOP, // may end a Latin run, as in "Mr."
  COMBINING,  // belongs to the character before it
  SIGN,       // a base by itself
};

// It masks Markdown's markers, which are no base, and do not part one from its reading.
enum { INVISIBLE = 0x2063 };

static inline bool between(int32_t c, int32_t first, int32_t last) {
  return (uint32_t)(c - first) <= (uint32_t)(last - first);
}

static enum Script rare_script_of(int32_t c) {
  if (c < 0x80) {
    if (is_letter(c) || between(c, '0', '9') || is_one_of(c, u"#-&',")) return LATIN;
    return is_one_of(c, u".;\"?!)") ? LATIN_STOP : SIGN;
  }
  if (between(c, 0x3400, 0x4DBF) || between(c, 0xF900, 0xFAFF) || between(c, 0x20000, 0x3FFFF) ||
      is_one_of(c, u"々〆〇〻ヶヵ※")) {
    return KANJI;
  }
  if (c == INVISIBLE || between(c, 0x3099, 0x309C) || between(c, 0x300, 0x36F) ||
      between(c, 0xFE00, 0xFE0F) || between(c, 0xE0100, 0xE01EF)) {
    return COMBINING;
  }
  if (between(c, u'ゝ', u'ゟ')) return HIRAGANA;
  if (between(c, u'ヷ', u'ヺ') || between(c, u'ー', u'ヿ') || between(c, 0x31F0, 0x31FF) ||
      between(c, 0xFF66, 0xFF9F)) {
    return KATAKANA;
  }
  if (between(c, u'０', u'９') || between(c, u'Ａ', u'Ｚ') || between(c, u'ａ', u'ｚ') ||
      between(c, 0x370, 0x4FF) || between(c, 0x1F00, 0x1FFF) || is_one_of(c, u"−－＆’，．")) {
    return WIDE_LATIN;
  }
  if ((between(c, 0xC0, 0x24F) && c != u'×' && c != u'÷') || between(c, 0x1E00, 0x1EFF)) {
    return LATIN;
  }
  return SIGN;
}

static inline enum Script script_of(int32_t c) {
  if (between(c, u'ぁ', u'ゖ')) return HIRAGANA;
  if (between(c, 0x4E00, 0x9FFF)) return KANJI;
  if (between(c, u'ァ', u'ヴ')) return KATAKANA;
  if (between(c, 0x3000, 0x3002) || between(c, u'「', u'』')) return SIGN;
  return rare_script_of(c);
}

// A space, sentence punctuation or a bracket: what stands before speech, and hardly takes ruby.
static bool is_punctuation(int32_t c) {
  return between(c, '\t', '\f') || c == 0xA0 || between(c, 0x2000, 0x200A) || c == 0xFEFF ||
         between(c, u'‘', u'‟') || between(c, u'〈', u'】') || between(c, u'〔', u'〟') ||
         is_one_of(c, u" 　、。，．！？!?.,…‥―—─：；・(){}]（）］｛｝｟｠｢｣«»‹›⟨⟩⟪⟫");
}

// Whether a character of script `next` goes on with the run, which it then updates.
static inline bool extends_run(enum Script *run, enum Script next) {
  enum Script before = *run;
  if (next == COMBINING && before != NO_SCRIPT) return true;
  *run = next;
  if (next == LATIN_STOP) return before == LATIN;
  return next == before && next != SIGN;
}

#endif
