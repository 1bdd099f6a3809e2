// The language for node-tree-sitter, and the toolkit's engine.

#define NAPI_VERSION 8
#include <node_api.h>
#include <stdlib.h>
#include <string.h>

#include "engine.h"
#include "variant.h"

// The tag by which node-tree-sitter recognises a language.
static const napi_type_tag LANGUAGE_TAG = {0x8AF2E5212AD58ABF, 0xD5006CAD83ABBA16};

// Outlives its Syntax, so that a call after `dispose` throws instead of crashing.
typedef struct {
  Syntax *syntax;
  size_t length;
} Handle;

typedef struct {
  Handle *handle;
  uint32_t first, second;
  napi_value third;
} Call;

static bool read_call(napi_env env, napi_callback_info info, Call *call) {
  napi_value args[4];
  size_t count = 4;
  *call = (Call){0};
  napi_get_cb_info(env, info, &count, args, NULL, NULL);
  if (napi_get_value_external(env, args[0], (void **)&call->handle) || !call->handle->syntax) {
    napi_throw_error(env, NULL, "The document has been disposed of.");
    return false;
  }
  napi_get_value_uint32(env, args[1], &call->first);
  napi_get_value_uint32(env, args[2], &call->second);
  call->third = args[3];
  return true;
}

static void release(Handle *handle) {
  if (handle->syntax) syntax_delete(handle->syntax);
  handle->syntax = NULL;
}

static void finalize(napi_env env, void *handle, void *hint) {
  (void)env, (void)hint;
  release(handle);
  free(handle);
}

static napi_value create(napi_env env, napi_callback_info info) {
  (void)info;
  Handle *handle = calloc(1, sizeof(Handle));
  if (!handle) abort();
  handle->syntax = syntax_new();
  napi_value result;
  napi_create_external(env, handle, finalize, NULL, &result);
  return result;
}

static napi_value dispose(napi_env env, napi_callback_info info) {
  Call call;
  if (read_call(env, info, &call)) release(call.handle);
  return NULL;
}

static napi_value clear(napi_env env, napi_callback_info info) {
  Call call;
  if (!read_call(env, info, &call)) return NULL;
  syntax_clear(call.handle->syntax);
  call.handle->length = 0;
  return NULL;
}

static napi_value set_variant(napi_env env, napi_callback_info info) {
  Call call;
  if (read_call(env, info, &call)) syntax_set_variant(call.handle->syntax, call.first);
  return NULL;
}

static napi_value replace(napi_env env, napi_callback_info info) {
  Call call;
  size_t count;
  if (!read_call(env, info, &call)) return NULL;
  if (napi_get_value_string_utf16(env, call.third, NULL, 0, &count) || call.first > call.second ||
      call.second > call.handle->length) {
    napi_throw_range_error(env, NULL, "Expected a range within the text, and a string.");
    return NULL;
  }
  uint16_t *room = syntax_replace(call.handle->syntax, call.first, call.second, (uint32_t)count);
  napi_get_value_string_utf16(env, call.third, room, count + 1, NULL);
  call.handle->length += count - (call.second - call.first);
  return NULL;
}

static napi_value parse(napi_env env, napi_callback_info info) {
  Call call;
  if (!read_call(env, info, &call)) return NULL;
  napi_value parsed;
  napi_get_boolean(env, syntax_parse(call.handle->syntax), &parsed);
  return parsed;
}

static napi_value copy_records(napi_env env, const int32_t *walk) {
  size_t bytes = (size_t)walk[0] * sizeof(Record);
  void *data;
  napi_value buffer, array;
  if (napi_create_arraybuffer(env, bytes, &data, &buffer)) return NULL;
  if (bytes) memcpy(data, walk + 1, bytes);
  napi_create_typedarray(env, napi_int32_array, bytes / sizeof(int32_t), buffer, 0, &array);
  return array;
}

static napi_value lines(napi_env env, napi_callback_info info) {
  Call call;
  if (!read_call(env, info, &call)) return NULL;
  return copy_records(env, syntax_lines(call.handle->syntax));
}

static napi_value sections(napi_env env, napi_callback_info info) {
  Call call;
  if (!read_call(env, info, &call)) return NULL;
  return copy_records(env, syntax_sections(call.handle->syntax));
}

static napi_value compile(napi_env env, napi_callback_info info) {
  Call call;
  if (!read_call(env, info, &call)) return NULL;
  return copy_records(env, syntax_compile(call.handle->syntax));
}

static napi_value matches(napi_env env, napi_callback_info info) {
  Call call;
  Handle *query;
  if (!read_call(env, info, &call)) return NULL;
  if (napi_get_value_external(env, call.third, (void **)&query) || !query->syntax) return NULL;
  const int32_t *found = syntax_matches(call.handle->syntax, call.first, call.second, query->syntax);
  return found ? copy_records(env, found) : NULL;
}

static napi_value symbol_names(napi_env env, napi_callback_info info) {
  (void)info;
  napi_value names, name;
  napi_create_array(env, &names);
  for (uint32_t symbol = 0; syntax_symbol_name(symbol); symbol++) {
    napi_create_string_utf8(env, syntax_symbol_name(symbol), NAPI_AUTO_LENGTH, &name);
    napi_set_element(env, names, symbol, name);
  }
  return names;
}

static napi_value language_of(napi_env env, enum Variant variant) {
  napi_value language;
  napi_create_external(env, (void *)syntax_language(variant), NULL, NULL, &language);
  napi_type_tag_object(env, language, &LANGUAGE_TAG);
  return language;
}

NAPI_MODULE_INIT() {
  const napi_property_descriptor properties[] = {
      {.utf8name = "language", .value = language_of(env, VARIANT_GUIDE)},
      {.utf8name = "webLanguage", .value = language_of(env, VARIANT_WEB)},
      {.utf8name = "create", .method = create},
      {.utf8name = "dispose", .method = dispose},
      {.utf8name = "clear", .method = clear},
      {.utf8name = "setVariant", .method = set_variant},
      {.utf8name = "replace", .method = replace},
      {.utf8name = "parse", .method = parse},
      {.utf8name = "compile", .method = compile},
      {.utf8name = "matches", .method = matches},
      {.utf8name = "lines", .method = lines},
      {.utf8name = "sections", .method = sections},
      {.utf8name = "symbolNames", .method = symbol_names},
  };
  napi_define_properties(env, exports, sizeof(properties) / sizeof(*properties), properties);
  return exports;
}
