// A libFuzzer target. Any text has a tree without errors, and the first parse, the runtime's parse
// and its reparse after an edit all give the same one.

#include <assert.h>
#include <stdlib.h>
#include <string.h>

#include "engine.h"

static const uint16_t *const PIECES[] = {
    u"｜", u"《", u"》", u"［＃", u"］", u"［", u"※", u"「", u"」", u"〔", u"〕", u"≪", u"≫", u"／",
    u"″", u"＼", u"、", u"（", u"）", u"漢", u"字《じ》", u"あ", u"ア", u"e'", u"２", u"二", u"\n",
    u"に傍点", u"は中見出し", u"は大見出し", u"は小見出し", u"ここから", u"ここで", u"字下げ",
    u"終わり", u"太字", u"割り注", u"は底本では", u"の注記", u"に", u"～", u"、折り返して",
    u"第3水準1-85-54", u"（a.png）入る", u"はママ", u"\n底本：", u"\n--------\n", u"【テキスト】\n",
    u"［表記について］\n", u"［＃本文終わり］", u"\n［＃ここから２字下げ］\n", u"\n［＃ここから太字］\n",
    u"\n［＃ここで字下げ終わり］\n", u"\xD842", u"\xDFB7", u"\xFEFF", u"\x3099", u"mは上ドット付き",
};

static void replace(Syntax *syntax, uint32_t start, uint32_t end, const uint16_t *text,
                    uint32_t length) {
  memcpy(syntax_replace(syntax, start, end, length), text, length * 2);
  bool parsed = syntax_parse(syntax);
  assert(parsed);
}

static void expect_same(const int32_t *a, const int32_t *b) {
  assert(a[0] == b[0] && memcmp(a + 1, b + 1, (size_t)a[0] * sizeof(Record)) == 0);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
  if (size < 3) return 0;
  uint16_t *text = malloc(size * 40);
  uint32_t length = 0;
  for (size_t i = 3; i < size; i++) {
    const uint16_t *piece = PIECES[data[i] % (sizeof(PIECES) / sizeof(*PIECES))];
    if (data[i] < 128) text[length++] = data[i];
    else while (*piece) text[length++] = *piece++;
  }
  uint32_t start = length * data[0] / 255, end = start + (length - start) * data[1] / 255;
  uint32_t other = length * data[2] / 255;

  Syntax *first = syntax_new(), *edited = syntax_new();
  syntax_set_variant(first, size % 3);
  syntax_set_variant(edited, size % 3);
  replace(first, 0, 0, text, length);
  replace(edited, 0, 0, text, length);
  replace(edited, start, end, text, other);
  replace(edited, start, start + other, text + start, end - start);

  const int32_t *lines = syntax_lines(first);
  expect_same(lines, syntax_lines(edited));
  const int32_t *sections = syntax_sections(first), *others = syntax_sections(edited);
  assert(sections[0] == others[0]);
  for (int32_t i = 0; i < sections[0]; i++) assert(!memcmp(sections + 1 + 4 * i, others + 1 + 4 * i, 12));

  int32_t covered = 0;
  const Record *records = (const Record *)(lines + 1);
  for (int32_t i = 0; i < lines[0]; i++) assert(syntax_symbol_name((uint32_t)records[i].symbol));
  for (int32_t i = 0; i < lines[0]; i += records[i].descendants + 1) {
    assert(records[i].start == covered);
    covered = records[i].end;
  }
  assert(covered == (int32_t)length);

  syntax_delete(first);
  syntax_delete(edited);
  free(text);
  return 0;
}
