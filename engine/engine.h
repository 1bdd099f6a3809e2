// The parser and a walk over its tree, behind the few calls that the toolkit makes.
// Offsets count UTF-16 units.

#ifndef AOZORA_ENGINE_H_
#define AOZORA_ENGINE_H_

#include <stdbool.h>
#include <stdint.h>

#ifdef __wasm__
#define ENGINE_API __attribute__((visibility("default")))
#else
#define ENGINE_API
#endif

typedef struct Syntax Syntax;

// A walk's result is a count, and then that many records in document order.
typedef struct {
  int32_t symbol, start, end;
  int32_t descendants;
} Record;

ENGINE_API Syntax *syntax_new(void);
ENGINE_API void syntax_delete(Syntax *self);

// Frees all that it holds, and leaves it as new.
ENGINE_API void syntax_clear(Syntax *self);

// One of src/variant.h, for a Syntax that is new or cleared.
ENGINE_API void syntax_set_variant(Syntax *self, uint32_t variant);

// The grammar's tables with a variant of its scanner. It lasts as long as the thread.
const struct TSLanguage *syntax_language(uint32_t variant);

// Returns where to write the `count` units that replace start..end.
ENGINE_API uint16_t *syntax_replace(Syntax *self, uint32_t start, uint32_t end, uint32_t count);

// The first parse makes no tree, only the two walks. False if the tree would be larger than a document may have.
ENGINE_API bool syntax_parse(Syntax *self);

// The lines, each followed by its named descendants, whose offsets count from the start of the line.
ENGINE_API const int32_t *syntax_lines(Syntax *self);

// Legend, colophon, chapters and containers.
ENGINE_API const int32_t *syntax_sections(Syntax *self);

// Instead of syntax_parse, for a text that is a query, with a byte of UTF-8 in each unit. The result
// is a list of numbers: the kind of error and its offset; the captures' names and the strings, each
// list and each string after its length; each pattern's end, first step, whether it has one root,
// and its predicate steps; and the steps of all patterns.
ENGINE_API const int32_t *syntax_compile(Syntax *self);

// It parses whatever has changed. For each match that overlaps start..end, a record with its pattern and its count of captures, and
// then theirs, each with the capture's number in the last place. NULL if the tree is too large.
ENGINE_API const int32_t *syntax_matches(Syntax *self, uint32_t start, uint32_t end, const Syntax *query);

// NULL past the last symbol.
ENGINE_API const char *syntax_symbol_name(uint32_t symbol);

#endif
