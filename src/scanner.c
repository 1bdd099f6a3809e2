#include "scan.h"

// Compile with -DAOZORA_VARIANT=VARIANT_WEB for the web dialect.
#ifndef AOZORA_VARIANT
#define AOZORA_VARIANT VARIANT_GUIDE
#endif

// The payload points nowhere: it is the variant.
void *tree_sitter_aozora_external_scanner_create(void) { return (void *)(uintptr_t)AOZORA_VARIANT; }

void tree_sitter_aozora_external_scanner_destroy(void *payload) { (void)payload; }

unsigned tree_sitter_aozora_external_scanner_serialize(void *payload, char *buffer) {
  (void)payload, (void)buffer;
  return 0;
}

void tree_sitter_aozora_external_scanner_deserialize(void *payload, const char *buffer,
                                                     unsigned length) {
  (void)payload, (void)buffer, (void)length;
}

bool tree_sitter_aozora_external_scanner_scan(void *payload, TSLexer *lexer, const bool *valid) {
  return scan(lexer, valid, (enum Variant)(uintptr_t)payload);
}
