/* Region allocation: everything taken from an arena lives until the arena is reset or freed. */
#ifndef SECTIONBOOK_BASE_ARENA_H
#define SECTIONBOOK_BASE_ARENA_H

#include <stdarg.h>
#include <stddef.h>

#define PRINTF_LIKE(format_index, first) __attribute__((format(printf, format_index, first)))
#define COUNT_OF(array) (sizeof(array) / sizeof((array)[0]))

/* A zeroed Arena is empty and ready for use. */
typedef struct Arena {
    struct ArenaChunk *chunks;
    size_t used; /* bytes taken from the newest chunk */
} Arena;

/* Zeroed room for count items. Never returns NULL: see arena_exhausted. */
void *arena_alloc(Arena *arena, size_t count, size_t size) __attribute__((returns_nonnull));
void *arena_copy(Arena *arena, const void *items, size_t count, size_t size)
    __attribute__((returns_nonnull));
char *arena_strdup(Arena *arena, const char *text);
char *arena_strndup(Arena *arena, const char *text, size_t length);
char *arena_printf(Arena *arena, const char *format, ...) PRINTF_LIKE(2, 3);
char *arena_vprintf(Arena *arena, const char *format, va_list arguments) PRINTF_LIKE(2, 0);

/* Both end the life of all that was taken; a reset keeps one chunk for the next round of a loop. */
void arena_reset(Arena *arena);
void arena_free(Arena *arena);

/* Running out of memory calls the handler, which must not return. Without one it aborts. */
void arena_on_exhaustion(void (*handler)(void));
_Noreturn void arena_exhausted(void);

#define NEW(arena, Type) ((Type *)arena_alloc((arena), 1, sizeof(Type)))
#define NEW_ARRAY(arena, Type, count) ((Type *)arena_alloc((arena), (count), sizeof(Type)))

/* A growing array in an arena; zeroed is empty. A push may move the items. */
#define LIST(Type) \
    struct { \
        Type *items; \
        size_t count, capacity; \
    }
#define LIST_PUSH(arena, list, ...) \
    ((list).items = arena_make_room((arena), (list).items, (list).count, &(list).capacity, \
                                    sizeof *(list).items), \
     (list).items[(list).count] = (__VA_ARGS__), (void)(list).count++)

/* For LIST_PUSH: returns the items in a place with room for one more. */
void *arena_make_room(Arena *arena, void *items, size_t count, size_t *capacity, size_t size)
    __attribute__((returns_nonnull));

typedef LIST(const char *) StringList;

#endif
