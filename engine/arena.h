// Each document allocates from an arena of its own: allocation is a pointer bump, an edit reuses
// freed blocks, and disposing of a tree does not visit its nodes.

#ifndef AOZORA_ARENA_H_
#define AOZORA_ARENA_H_

#include <stdint.h>
#include <stdlib.h>
#include <string.h>

#include "thread_local.h"

// With ARENA_OFF every block comes from malloc, where a sanitizer can watch it.
#ifdef ARENA_OFF
enum { SMALL_SIZES = 1 };
#else
enum { SMALL_SIZES = 64 };
#endif
enum { GRAIN = 8, FIRST_CHUNK = 1 << 15, LAST_CHUNK = 1 << 21 };

// The word before every block holds its size; larger blocks are chunks by themselves.
typedef struct Chunk {
  struct Chunk *previous, *next;
  uint64_t size;
} Chunk;

typedef struct {
  char *next, *end;
  void *freed[SMALL_SIZES];
  Chunk *chunks;
  size_t size;
} Arena;

static THREAD_LOCAL Arena *arena;

static void *chunk_new(size_t size) {
  Chunk *chunk = malloc(sizeof(Chunk) + size);
  if (!chunk) abort();
  *chunk = (Chunk){.next = arena->chunks, .size = size};
  if (chunk->next) chunk->next->previous = chunk;
  arena->chunks = chunk;
  arena->size += size;
  return chunk + 1;
}

static void chunk_delete(Chunk *chunk) {
  if (chunk->next) chunk->next->previous = chunk->previous;
  *(chunk->previous ? &chunk->previous->next : &arena->chunks) = chunk->next;
  arena->size -= (size_t)chunk->size;
  free(chunk);
}

static inline size_t block_size(void *block) { return (size_t)((uint64_t *)block)[-1]; }

static void arena_grow(Arena *self) {
  size_t size = self->size < FIRST_CHUNK ? FIRST_CHUNK : self->size;
  if (size > LAST_CHUNK) size = LAST_CHUNK;
  self->next = chunk_new(size);
  self->end = self->next + size;
}

static inline void *arena_malloc(size_t size) {
  size_t grains = size ? (size + GRAIN - 1) / GRAIN : 1;
  if (grains >= SMALL_SIZES) return chunk_new(grains * GRAIN);
  Arena *self = arena;
  void *block = self->freed[grains];
  if (block) {
    memcpy(&self->freed[grains], block, sizeof(void *));
    return block;
  }
  if ((size_t)(self->end - self->next) < (grains + 1) * GRAIN) arena_grow(self);
  *(uint64_t *)self->next = grains * GRAIN;
  block = self->next + GRAIN;
  self->next += (grains + 1) * GRAIN;
  return block;
}

static inline void arena_free(void *block) {
  if (!block) return;
  size_t grains = block_size(block) / GRAIN;
  if (grains >= SMALL_SIZES) {
    chunk_delete((Chunk *)block - 1);
    return;
  }
  memcpy(block, &arena->freed[grains], sizeof(void *));
  arena->freed[grains] = block;
}

static inline void *arena_calloc(size_t count, size_t size) {
  return memset(arena_malloc(count * size), 0, count * size);
}

static inline void *arena_realloc(void *block, size_t size) {
  if (!block) return arena_malloc(size);
  if (size <= block_size(block)) return block;
  void *larger = memcpy(arena_malloc(size), block, block_size(block));
  arena_free(block);
  return larger;
}

static void arena_clear(void) {
  while (arena->chunks) chunk_delete(arena->chunks);
}

#endif
