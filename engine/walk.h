// Writes a tree's named nodes into one array. Crossing into JavaScript once per node costs more
// than the parse; this crosses once.

#ifndef AOZORA_WALK_H_
#define AOZORA_WALK_H_

typedef enum { WALK_LINES, WALK_SECTIONS } WalkKind;

typedef struct {
  const Subtree *child, *end;
  const TSSymbol *alias;
  int32_t record; // of this node, or -1
} Frame;

typedef struct {
  const TSLanguage *language;
  TSSymbol line;
  Array(Frame) stack; // not the C stack: unclosed containers nest without bound
  Array(int32_t) output;
} Walk;

enum { RECORD_WORDS = sizeof(Record) / sizeof(int32_t) };

static void walk_init(Walk *self, const TSLanguage *language) {
  static THREAD_LOCAL TSSymbol line;
  if (!line) line = ts_language_symbol_for_name(language, "line", 4, true);
  self->language = language;
  self->line = line;
}

static inline Record *walk_record(Walk *self, int32_t index) {
  return (Record *)(self->output.contents + 1) + index;
}

static inline int32_t walk_count(const Walk *self) {
  return (int32_t)(self->output.size / RECORD_WORDS);
}

static inline int32_t walk_add(Walk *self, TSSymbol symbol, uint32_t start, uint32_t end) {
  if (self->output.size + RECORD_WORDS > self->output.capacity) {
    array_reserve(&self->output, self->output.capacity * 2);
  }
  int32_t index = walk_count(self);
  self->output.size += RECORD_WORDS;
  *walk_record(self, index) = (Record){symbol, (int32_t)start, (int32_t)end, 0};
  return index;
}

static void walk_begin(Walk *self, uint32_t records) {
  array_reserve(&self->output, (records + 1) * RECORD_WORDS);
  self->output.size = 1;
}

static const int32_t *walk_end(Walk *self) {
  self->output.contents[0] = walk_count(self);
  return self->output.contents;
}

static inline void walk_enter(Walk *self, Subtree parent, int32_t record) {
  const Subtree *children = ts_subtree_children(parent);
  const TSSymbol *aliases = ts_language_alias_sequence(self->language, parent.ptr->production_id);
  array_push(&self->stack, ((Frame){children, children + parent.ptr->child_count, aliases, record}));
}

static const int32_t *walk_tree(Walk *self, Subtree root, WalkKind kind) {
  const TSLanguage *language = self->language;
  walk_begin(self, 64);
  if (ts_subtree_child_count(root)) walk_enter(self, root, -1);

  uint32_t position = 0, line_start = 0, line_depth = 0;
  while (self->stack.size) {
    Frame *frame = array_back(&self->stack);
    if (frame->child == frame->end) {
      if (frame->record >= 0) {
        walk_record(self, frame->record)->descendants = walk_count(self) - frame->record - 1;
      }
      if (self->stack.size-- == line_depth) line_depth = 0;
      continue;
    }

    Subtree node = *frame->child++;
    TSSymbol alias = frame->alias && !ts_subtree_extra(node) ? *frame->alias++ : 0;
    TSSymbol symbol = alias ? alias : ts_subtree_symbol(node);
    TSSymbolMetadata metadata = ts_language_symbol_metadata(language, symbol);
    bool named = metadata.visible && metadata.named;
    if (named) symbol = ts_language_public_symbol(language, symbol);
    uint32_t start = position, end = position + ts_subtree_total_bytes(node) / 2;
    bool enters = ts_subtree_child_count(node) > 0;
    int32_t record = -1;

    if (line_depth) {
      if (named) record = walk_add(self, symbol, start - line_start, end - line_start);
    } else if (named && symbol == self->line) {
      enters &= kind == WALK_LINES;
      if (kind == WALK_LINES) record = walk_add(self, symbol, start, end);
      if (enters) line_start = start, line_depth = self->stack.size + 1;
    } else if (named && kind == WALK_SECTIONS) {
      record = walk_add(self, symbol, start, end);
    }

    if (enters) walk_enter(self, node, record);
    else position = end;
  }
  return walk_end(self);
}

#endif
