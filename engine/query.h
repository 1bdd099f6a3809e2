// Runs tree-sitter's queries on the engine's own trees, and hands over the results in one array.

#ifndef AOZORA_QUERY_H_
#define AOZORA_QUERY_H_

#include "walk.h"

typedef const char *QueryString(const TSQuery *, uint32_t, uint32_t *);

static void query_add_strings(Walk *out, const TSQuery *query, uint32_t count, QueryString *string) {
  array_push(&out->output, (int32_t)count);
  for (uint32_t id = 0, length; id < count; id++) {
    const char *bytes = string(query, id, &length);
    array_push(&out->output, (int32_t)length);
    for (uint32_t i = 0; i < length; i++) array_push(&out->output, (uint8_t)bytes[i]);
  }
}

// The runtime's own reading of the patterns, from which the toolkit tells what lines they can match.
static void query_add_steps(Walk *out, const TSQuery *query) {
  array_push(&out->output, (int32_t)query->steps.size);
  for (uint32_t i = 0; i < query->steps.size; i++) {
    const QueryStep *step = &query->steps.contents[i];
    int32_t kind = step->depth == PATTERN_DONE_MARKER ? 0 : step->is_dead_end ? 1 : step->is_pass_through ? 2 : 3;
    // The runtime starts such a pattern at the child, and then takes any parent.
    bool any_parent = kind == 3 && step->depth == 0 && step[1].depth == 1 && step[1].symbol;
    int32_t numbers[] = {
        kind, step->alternative_index == NONE ? 0 : step->alternative_index,
        step->symbol || any_parent ? step->symbol : step->supertype_symbol, step->is_named, step->field,
        step->capture_ids[0], step->capture_ids[1], step->capture_ids[2],
    };
    array_extend(&out->output, sizeof(numbers) / sizeof(*numbers), numbers);
  }
}

static void query_describe(Walk *out, const TSQuery *query) {
  query_add_strings(out, query, ts_query_capture_count(query), ts_query_capture_name_for_id);
  query_add_strings(out, query, ts_query_string_count(query), ts_query_string_value_for_id);
  array_push(&out->output, (int32_t)ts_query_pattern_count(query));
  for (uint32_t pattern = 0, count; pattern < ts_query_pattern_count(query); pattern++) {
    const TSQueryPredicateStep *steps = ts_query_predicates_for_pattern(query, pattern, &count);
    array_push(&out->output, (int32_t)ts_query_end_byte_for_pattern(query, pattern));
    array_push(&out->output, (int32_t)query->patterns.contents[pattern].steps.offset);
    array_push(&out->output, ts_query_is_pattern_rooted(query, pattern));
    array_push(&out->output, (int32_t)count);
    for (uint32_t i = 0; i < count; i++) {
      array_push(&out->output, (int32_t)steps[i].type);
      array_push(&out->output, (int32_t)steps[i].value_id);
    }
  }
}

// Each unit of `source` is a byte of UTF-8.
static TSQuery *query_compile(Walk *out, const uint16_t *source, uint32_t length) {
  char *bytes = ts_malloc(length + 1);
  for (uint32_t i = 0; i < length; i++) bytes[i] = (char)source[i];
  uint32_t offset = 0;
  TSQueryError error = TSQueryErrorNone;
  TSQuery *query = ts_query_new(out->language, bytes, length, &offset, &error);
  ts_free(bytes);

  walk_begin(out, 64);
  array_push(&out->output, query ? TSQueryErrorNone : error ? (int32_t)error : TSQueryErrorSyntax);
  array_push(&out->output, (int32_t)offset);
  if (query) query_describe(out, query);
  if (query) query_add_steps(out, query);
  while (out->output.size % RECORD_WORDS != 1) array_push(&out->output, 0);
  return query;
}

static void query_run(Walk *out, const TSQuery *query, TSNode root, uint32_t start, uint32_t end) {
  TSQueryCursor *cursor = ts_query_cursor_new();
  ts_query_cursor_set_byte_range(cursor, start * 2, end * 2);
  ts_query_cursor_exec(cursor, query, root);
  walk_begin(out, 64);
  for (TSQueryMatch match; ts_query_cursor_next_match(cursor, &match);) {
    int32_t head = walk_add(out, match.pattern_index, 0, 0);
    walk_record(out, head)->descendants = match.capture_count;
    for (uint32_t i = 0; i < match.capture_count; i++) {
      TSNode node = match.captures[i].node;
      int32_t record =
          walk_add(out, ts_node_symbol(node), ts_node_start_byte(node) / 2, ts_node_end_byte(node) / 2);
      walk_record(out, record)->descendants = (int32_t)match.captures[i].index;
    }
  }
  ts_query_cursor_delete(cursor);
}

#endif
