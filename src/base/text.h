/* Users' text: decoding, case and near misses. */
#ifndef SECTIONBOOK_BASE_TEXT_H
#define SECTIONBOOK_BASE_TEXT_H

#include "base/characters.h"
#include "base/error.h"
#include "base/hash.h"

/* Turns a file's bytes into a Source in NFC with "\n" line ends and no byte-order mark.
 * With encoding NULL it reads UTF-8, UTF-16 and UTF-32 (marked or not), and takes anything else
 * as Windows-1252, with a warning if notices is not NULL and letters depend on that guess.
 * Otherwise encoding is an iconv name. Fails on binary data and on bytes the encoding lacks. */
const Source *text_decode(Arena *arena, const char *name, const char *bytes, size_t length,
                          const char *encoding, Notices *notices, Error *error);

/* A Source over a copy of text that is known to be valid UTF-8. */
const Source *text_source(Arena *arena, const char *name, const char *text);

/* Unicode case folding, for keys that ignore case. */
const char *text_fold(Arena *arena, const char *text);
/* Equality that ignores the case of ASCII letters. */
bool text_same_word(const char *a, const char *b);
/* Whether a list of words separated by spaces, which may be NULL, holds the word in any case. */
bool text_lists(const char *words, const char *word);
const char *text_join(Arena *arena, const char *const *items, size_t count, const char *separator);
/* Appends the items of a list such as "IPE, HE A"; each keeps the spaces after its first letter. */
void text_split_at_commas(Arena *arena, const char *list, StringList *items);
/* "1 fault", "2 faults": for messages, which are not translated. */
const char *text_counted(Arena *arena, size_t count, const char *noun);

/* Edits (a swap of neighbours is one) between the first 64 bytes of each, ignoring ASCII case. */
int text_distance(const char *a, const char *b);
/* The candidate that word is most likely a slip for, or NULL if none is near. */
const char *text_nearest(const char *word, const char *const *candidates, size_t count);

#endif
