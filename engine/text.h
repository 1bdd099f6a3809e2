// A document's UTF-16 text, with a gap at the latest edit so that typing moves no other text.

#ifndef AOZORA_TEXT_H_
#define AOZORA_TEXT_H_

#include "arena.h"

// The runtime may read one unit past a chunk, and Node-API writes a terminator there. The flat
// scanner reads four at a time.
enum { TEXT_SLACK = 4, GAP_GROWTH = 4096 };

typedef struct {
  uint16_t *units;
  uint32_t length, gap_start, gap_length;
} Text;

static void text_move_gap(Text *self, uint32_t to) {
  uint16_t *units = self->units;
  uint32_t from = self->gap_start, gap = self->gap_length;
  if (to < from) memmove(units + to + gap, units + to, (size_t)(from - to) * 2);
  if (to > from) memmove(units + from, units + from + gap, (size_t)(to - from) * 2);
  self->gap_start = to;
}

// Makes room for `count` units in place of start..end, for the caller to fill.
static uint16_t *text_replace(Text *self, uint32_t start, uint32_t end, uint32_t count) {
  if (self->gap_length < count + TEXT_SLACK) {
    text_move_gap(self, self->length);
    self->gap_length = count + self->length / 8 + GAP_GROWTH;
    size_t capacity = (size_t)self->length + self->gap_length;
    self->units = arena_realloc(self->units, (capacity + TEXT_SLACK) * 2);
    self->units[capacity] = 0;
  }
  text_move_gap(self, end);
  self->gap_start = start + count;
  self->gap_length += end - start - count;
  self->length += count - (end - start);
  return self->units + start;
}

static void text_settle(Text *self) {
  // The runtime would skip a byte order mark; a word joiner parses alike, and is not skipped.
  uint16_t *first = self->units + (self->gap_start ? 0 : self->gap_length);
  if (self->length && *first == 0xFEFF) *first = 0x2060;

  // A surrogate pair stays on one side of the gap, since the runtime decodes chunk by chunk.
  uint32_t at = self->gap_start;
  if (at < self->length && (self->units[at + self->gap_length] & 0xFC00) == 0xDC00) {
    text_move_gap(self, at + 1);
  }
  self->units[self->gap_start] = 0;
}

static const char *text_read(const Text *self, uint32_t at, uint32_t *count) {
  if (at < self->gap_start) {
    *count = self->gap_start - at;
    return (const char *)(self->units + at);
  }
  *count = at < self->length ? self->length - at : 0;
  return *count ? (const char *)(self->units + at + self->gap_length) : "";
}

#endif
