#include <string.h>
#include <tree_sitter/api.h>
#include <tree_sitter/tree-sitter-aozora.h>

int main(void) {
  const char *text = "霧《きり》";
  TSParser *parser = ts_parser_new();
  if (!ts_parser_set_language(parser, tree_sitter_aozora())) return 1;
  TSTree *tree = ts_parser_parse_string(parser, NULL, text, (uint32_t)strlen(text));
  return strcmp(ts_node_string(ts_tree_root_node(tree)),
                "(document (line (ruby base: (base) reading: (reading))))") != 0;
}
