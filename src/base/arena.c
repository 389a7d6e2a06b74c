#include "base/arena.h"

#include <stdalign.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>

/* Under AddressSanitizer each allocation is a chunk of its own, so that overruns show. */
#if defined(__SANITIZE_ADDRESS__) || defined(ARENA_SEPARATE_CHUNKS)
enum { CHUNK_SIZE = 0 };
#else
enum { CHUNK_SIZE = 60 << 10 };
#endif

/* A page fault for every 4 KiB is half the time of a large job, so an arena that has filled this
 * many chunks goes on in huge pages. */
enum { SMALL_CHUNKS = 128, HUGE_PAGE = 2 << 20 };

typedef struct ArenaChunk {
    struct ArenaChunk *next;
    size_t size;
    size_t depth; /* chunks behind it when it was made */
    alignas(max_align_t) unsigned char bytes[];
} ArenaChunk;

static void (*_Atomic exhaustion_handler)(void);

void arena_on_exhaustion(void (*handler)(void)) {
    exhaustion_handler = handler;
}

void arena_exhausted(void) {
    void (*const handler)(void) = exhaustion_handler;
    if (handler)
        handler();
    abort();
}

static ArenaChunk *allocate(size_t bytes) {
    if (CHUNK_SIZE == 0 || bytes < HUGE_PAGE)
        return malloc(bytes);
    void *block = NULL;
    if (posix_memalign(&block, HUGE_PAGE, bytes) != 0)
        return NULL;
#ifdef MADV_HUGEPAGE
    madvise(block, bytes, MADV_HUGEPAGE);
#endif
    return block;
}

static size_t next_chunk_size(const Arena *arena) {
    const bool large = CHUNK_SIZE > 0 && arena->chunks && arena->chunks->depth >= SMALL_CHUNKS;
    return large ? 4 * (size_t)HUGE_PAGE - sizeof(ArenaChunk) : CHUNK_SIZE;
}

static ArenaChunk *new_chunk(size_t size, ArenaChunk *next) {
    ArenaChunk *chunk = allocate(sizeof *chunk + size);
    if (!chunk)
        arena_exhausted();
    chunk->next = next;
    chunk->depth = next ? next->depth + 1 : 0;
    chunk->size = size;
    return chunk;
}

static unsigned char *take(Arena *arena, size_t count, size_t size) {
    size_t bytes = 0;
    if (__builtin_mul_overflow(count, size, &bytes) || bytes > SIZE_MAX / 4)
        arena_exhausted();
    const size_t start = (arena->used + alignof(max_align_t) - 1) & ~(alignof(max_align_t) - 1);
    if (arena->chunks && start + bytes <= arena->chunks->size) {
        arena->used = start + bytes;
        return arena->chunks->bytes + start;
    }
    /* A large block goes behind the newest chunk, which may still have room for small ones. */
    if (arena->chunks && bytes > CHUNK_SIZE / 4) {
        arena->chunks->next = new_chunk(bytes, arena->chunks->next);
        return arena->chunks->next->bytes;
    }
    const size_t usual = next_chunk_size(arena);
    arena->chunks = new_chunk(bytes > usual ? bytes : usual, arena->chunks);
    arena->used = bytes;
    return arena->chunks->bytes;
}

void *arena_alloc(Arena *arena, size_t count, size_t size) {
    unsigned char *bytes = take(arena, count, size);
    return memset(bytes, 0, count * size);
}

void *arena_copy(Arena *arena, const void *items, size_t count, size_t size) {
    unsigned char *bytes = take(arena, count, size);
    return count > 0 ? memcpy(bytes, items, count * size) : bytes;
}

void *arena_make_room(Arena *arena, void *items, size_t count, size_t *capacity, size_t size) {
    if (items && count < *capacity)
        return items;
    *capacity = count < 2 ? 4 : 2 * count;
    unsigned char *bytes = take(arena, *capacity, size);
    return items ? memcpy(bytes, items, count * size) : bytes;
}

char *arena_strndup(Arena *arena, const char *text, size_t length) {
    char *copy = (char *)take(arena, length + 1, 1);
    if (length > 0)
        memcpy(copy, text, length);
    copy[length] = '\0';
    return copy;
}

char *arena_strdup(Arena *arena, const char *text) {
    return arena_strndup(arena, text, strlen(text));
}

char *arena_vprintf(Arena *arena, const char *format, va_list arguments) {
    char first_try[256];
    va_list copy;
    va_copy(copy, arguments);
    const int length = vsnprintf(first_try, sizeof first_try, format, copy);
    va_end(copy);
    if (length < 0)
        arena_exhausted();
    if ((size_t)length < sizeof first_try)
        return arena_strndup(arena, first_try, (size_t)length);
    char *text = (char *)take(arena, (size_t)length + 1, 1);
    vsnprintf(text, (size_t)length + 1, format, arguments);
    return text;
}

char *arena_printf(Arena *arena, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    char *text = arena_vprintf(arena, format, arguments);
    va_end(arguments);
    return text;
}

static void free_chunks(ArenaChunk *chunk) {
    while (chunk) {
        ArenaChunk *next = chunk->next;
        free(chunk);
        chunk = next;
    }
}

void arena_reset(Arena *arena) {
    if (!arena->chunks || arena->chunks->size != CHUNK_SIZE) {
        arena_free(arena);
        return;
    }
    free_chunks(arena->chunks->next);
    arena->chunks->next = NULL;
    arena->chunks->depth = 0;
    arena->used = 0;
}

void arena_free(Arena *arena) {
    free_chunks(arena->chunks);
    *arena = (Arena){0};
}
