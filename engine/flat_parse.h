// A text's first parse. It runs the generated tables, lexer and scanner straight into a walk's
// records. The runtime's stack of versions, error recovery and reusable subtrees cost most of a
// parse, and a grammar without conflicts or errors needs them only for a query.

#ifndef AOZORA_FLAT_PARSE_H_
#define AOZORA_FLAT_PARSE_H_

#include "flat_lexer.h"
#include "walk.h"

enum { MAX_NODES = 8 * 1000 * 1000 };

typedef struct {
  TSSymbol symbol;
  uint32_t start, end;
  uint32_t child, sibling; // 0 for none
} FlatNode;

// A token or a reduction, with the named nodes that lie directly inside it. Whether it is itself
// named is known only when its parent is reduced, which may give it an alias.
typedef struct {
  TSStateId state;
  TSSymbol symbol;
  uint32_t end, first, last;
} FlatEntry;

typedef struct {
  const TSLanguage *language;
  Array(FlatEntry) stack;
  Array(FlatNode) nodes;
} FlatParser;

// Asks the scanner, then the generated lexer, as the runtime does. Sets `token_end`.
static inline bool flat_lex(FlatLexer *lexer, const TSLanguage *language, TSStateId state,
                            const uint16_t *start, TSSymbol *symbol) {
  TSLexerMode mode = ts_language_lex_mode_for_state(language, state);
  flat_lexer_seek(lexer, start);
  if (mode.external_lex_state) {
    const bool *valid = ts_language_enabled_external_tokens(language, mode.external_lex_state);
    if (flat_scan(&lexer->base, valid)) {
      *symbol = language->external_scanner.symbol_map[lexer->base.result_symbol];
      return true;
    }
    flat_lexer_seek(lexer, start);
  }
  bool found = language->lex_fn(&lexer->base, mode.lex_state);
  *symbol = lexer->base.result_symbol;
  return found;
}

// The table is stored compressed, to be searched. Each thread fills in the cells that it meets.
static THREAD_LOCAL uint16_t *flat_cells;

static inline uint16_t flat_lookup(const TSLanguage *language, uint16_t *cells, TSStateId state,
                                   TSSymbol symbol) {
  uint16_t *cell = &cells[state * language->symbol_count + symbol];
  if (!*cell) *cell = ts_language_lookup(language, state, symbol);
  return *cell;
}

static inline FlatEntry flat_reduce(FlatParser *self, TSParseAction action) {
  const TSLanguage *language = self->language;
  uint32_t count = action.reduce.child_count;
  const TSSymbol *aliases = ts_language_alias_sequence(language, action.reduce.production_id);
  if (self->nodes.size + count > self->nodes.capacity) {
    array_reserve(&self->nodes, self->nodes.capacity * 2);
  }
  FlatNode *nodes = self->nodes.contents;
  self->stack.size -= count;
  const FlatEntry *below = array_back(&self->stack);
  FlatEntry parent = {.symbol = action.reduce.symbol, .end = below[count].end};
  for (uint32_t i = 0; i < count; i++) {
    FlatEntry child = below[i + 1];
    TSSymbol symbol = aliases && aliases[i] ? aliases[i] : child.symbol;
    if (language->symbol_metadata[symbol].visible && language->symbol_metadata[symbol].named) {
      symbol = language->public_symbol_map[symbol];
      nodes[self->nodes.size] = (FlatNode){symbol, below[i].end, child.end, child.first, 0};
      child.first = child.last = self->nodes.size++;
    }
    if (!child.first) continue;
    if (parent.first) nodes[parent.last].sibling = child.first;
    else parent.first = child.first;
    parent.last = child.last;
  }
  return parent;
}

// Annotations nest only so deep, so this recursion is bounded.
static void flat_write_inline(const FlatNode *nodes, uint32_t parent, uint32_t origin, Walk *walk,
                              int32_t record) {
  for (uint32_t i = nodes[parent].child; i; i = nodes[i].sibling) {
    int32_t added = walk_add(walk, nodes[i].symbol, nodes[i].start - origin, nodes[i].end - origin);
    if (nodes[i].child) flat_write_inline(nodes, i, origin, walk, added);
  }
  walk_record(walk, record)->descendants = walk_count(walk) - record - 1;
}

static void flat_write(FlatParser *self, uint32_t first, Walk *lines, Walk *sections) {
  const FlatNode *nodes = self->nodes.contents;
  Array(uint32_t) pending = array_new();
  walk_begin(lines, self->nodes.size);
  walk_begin(sections, 64);
  for (uint32_t i = first; i || pending.size;) {
    if (!i) {
      i = array_pop(&pending);
    } else if (nodes[i].symbol == lines->line) {
      int32_t record = walk_add(lines, lines->line, nodes[i].start, nodes[i].end);
      flat_write_inline(nodes, i, nodes[i].start, lines, record);
      i = nodes[i].sibling;
    } else {
      walk_add(sections, nodes[i].symbol, nodes[i].start, nodes[i].end);
      array_push(&pending, nodes[i].sibling);
      i = nodes[i].child;
    }
  }
  array_delete(&pending);
  walk_end(lines);
  walk_end(sections);
}

typedef enum { FLAT_DONE, FLAT_TOO_LARGE, FLAT_STUCK } FlatResult;

// A NUL follows the text.
static FlatResult flat_parse(const uint16_t *text, uint32_t length, enum Variant variant, Walk *lines,
                             Walk *sections) {
  const TSLanguage *language = lines->language;
  FlatParser self = {.language = language};
  TSLexer calls = {
      .advance = flat_lexer_advance, .mark_end = flat_lexer_mark_end, .eof = flat_lexer_eof};
  FlatLexer lexer = {.base = calls, .end = text + length, .stops = flat_stops(), .variant = variant};
  if (!flat_cells) flat_cells = calloc(language->state_count * language->symbol_count, 2);
  uint16_t *cells = flat_cells;
  if (!cells || !lexer.stops) return FLAT_STUCK;
  array_reserve(&self.nodes, (length < MAX_NODES ? length : MAX_NODES) / 3 + 64);
  array_push(&self.nodes, ((FlatNode){0}));
  array_push(&self.stack, ((FlatEntry){.state = 1}));

  FlatResult result = FLAT_STUCK;
  TSSymbol token = 0;
  for (bool needs_token = true; result == FLAT_STUCK;) {
    FlatEntry top = *array_back(&self.stack);
    if (needs_token && !flat_lex(&lexer, language, top.state, text + top.end, &token)) break;
    const TSParseActionEntry *entry =
        &language->parse_actions[flat_lookup(language, cells, top.state, token)];
    if (entry->entry.count == 0) break;
    // A repetition's second action is a shift that the runtime skips too.
    TSParseAction action = entry[1].action;
    FlatEntry next;
    needs_token = action.type == TSParseActionTypeShift;
    if (needs_token) {
      next = (FlatEntry){action.shift.state, token, (uint32_t)(lexer.token_end - text), 0, 0};
    } else if (action.type == TSParseActionTypeReduce) {
      next = flat_reduce(&self, action);
      next.state = flat_lookup(language, cells, array_back(&self.stack)->state, next.symbol);
      if (self.nodes.size + self.stack.size > MAX_NODES) result = FLAT_TOO_LARGE;
    } else {
      flat_write(&self, top.first, lines, sections);
      result = FLAT_DONE;
      break;
    }
    array_push(&self.stack, next);
  }

  array_delete(&self.nodes);
  array_delete(&self.stack);
  return result;
}

#endif
