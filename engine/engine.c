// Tree-sitter's runtime is compiled into this file, so that it allocates from the arena and the
// walk can read subtrees directly, without a cursor.

#define _POSIX_C_SOURCE 200112L
#define _DEFAULT_SOURCE
#define TREE_SITTER_HIDDEN_SYMBOLS

#include "engine.h"
#include "text.h"

#define ts_malloc arena_malloc
#define ts_calloc arena_calloc
#define ts_realloc arena_realloc
#define ts_free arena_free

#include "lib.c"

#include "flat_parse.h"
#include "query.h"

const TSLanguage *tree_sitter_aozora(void);

enum { MEMORY_LIMIT = 1500 << 20 };

struct Syntax {
  Arena arena;
  Text text;
  enum Variant variant;
  bool needs_tree, stale;
  TSParser *parser;
  TSTree *tree;  // NULL until a query or a second parse; the two walks then hold the first
  TSQuery *query;
  Walk walk, sections;
};

static void *create_prose_scanner(void) { return (void *)(uintptr_t)VARIANT_PROSE; }
static void *create_web_scanner(void) { return (void *)(uintptr_t)VARIANT_WEB; }

const TSLanguage *syntax_language(uint32_t variant) {
  static THREAD_LOCAL TSLanguage prose, web;
  if (variant == VARIANT_GUIDE) return tree_sitter_aozora();
  TSLanguage *language = variant == VARIANT_WEB ? &web : &prose;
  if (!language->lex_fn) {
    *language = *tree_sitter_aozora();
    language->external_scanner.create = language == &web ? create_web_scanner : create_prose_scanner;
  }
  return language;
}

void syntax_set_variant(Syntax *self, uint32_t variant) { self->variant = (enum Variant)variant; }

void syntax_clear(Syntax *self) {
  arena = &self->arena;
  arena_clear();
  *self = (Syntax){0};
  walk_init(&self->walk, tree_sitter_aozora());
  self->sections = self->walk;
}

Syntax *syntax_new(void) {
  Syntax *self = calloc(1, sizeof(Syntax));
  if (!self) abort();
  syntax_clear(self);
  return self;
}

void syntax_delete(Syntax *self) {
  syntax_clear(self);
  free(self);
}

uint16_t *syntax_replace(Syntax *self, uint32_t start, uint32_t end, uint32_t count) {
  arena = &self->arena;
  // Rows and columns are left out: the scanner asks for none, and the walk reports none.
  TSInputEdit edit = {
      .start_byte = start * 2, .old_end_byte = end * 2, .new_end_byte = (start + count) * 2};
  if (self->tree) ts_tree_edit(self->tree, &edit);
  self->stale = true;
  return text_replace(&self->text, start, end, count);
}

static const char *read_text(void *payload, uint32_t byte, TSPoint point, uint32_t *bytes) {
  (void)point;
  const char *chunk = text_read(payload, byte / 2, bytes);
  *bytes *= 2;
  return chunk;
}

static bool out_of_memory(TSParseState *state) {
  (void)state;
  return arena->size > MEMORY_LIMIT;
}

bool syntax_parse(Syntax *self) {
  arena = &self->arena;
  text_settle(&self->text);
  if (!self->needs_tree) {
    self->needs_tree = true;
    FlatResult result =
        flat_parse(self->text.units, self->text.length, self->variant, &self->walk, &self->sections);
    if (result != FLAT_STUCK) return result == FLAT_DONE;
  }
  if (!self->parser) {
    self->parser = ts_parser_new();
    ts_parser_set_language(self->parser, syntax_language(self->variant));
  }
  TSInput input = {.payload = &self->text, .read = read_text, .encoding = TSInputEncodingUTF16LE};
  TSParseOptions options = {.progress_callback = out_of_memory};
  TSTree *tree = ts_parser_parse_with_options(self->parser, self->tree, input, options);
  if (!tree) return false;
  ts_tree_delete(self->tree);
  self->tree = tree;
  self->stale = false;
  return true;
}

const int32_t *syntax_lines(Syntax *self) {
  arena = &self->arena;
  if (!self->tree) return self->walk.output.contents;
  return walk_tree(&self->walk, self->tree->root, WALK_LINES);
}

const int32_t *syntax_sections(Syntax *self) {
  arena = &self->arena;
  if (!self->tree) return self->sections.output.contents;
  return walk_tree(&self->walk, self->tree->root, WALK_SECTIONS);
}

const int32_t *syntax_compile(Syntax *self) {
  arena = &self->arena;
  text_settle(&self->text);
  self->query = query_compile(&self->walk, self->text.units, self->text.length);
  return walk_end(&self->walk);
}

const int32_t *syntax_matches(Syntax *self, uint32_t start, uint32_t end, const Syntax *query) {
  arena = &self->arena;
  self->needs_tree = true;
  if (!query->query || (self->stale && !syntax_parse(self))) return NULL;
  query_run(&self->walk, query->query, ts_tree_root_node(self->tree), start, end);
  return walk_end(&self->walk);
}

const char *syntax_symbol_name(uint32_t symbol) {
  const TSLanguage *language = tree_sitter_aozora();
  if (symbol >= ts_language_symbol_count(language)) return NULL;
  return ts_language_symbol_name(language, (TSSymbol)symbol);
}
