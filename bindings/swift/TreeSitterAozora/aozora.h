#ifndef TREE_SITTER_AOZORA_H_
#define TREE_SITTER_AOZORA_H_

typedef struct TSLanguage TSLanguage;

#ifdef __cplusplus
extern "C" {
#endif

const TSLanguage *tree_sitter_aozora(void);

#ifdef __cplusplus
}
#endif

#endif
