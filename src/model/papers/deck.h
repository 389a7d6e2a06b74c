/* Deals a problem's draws to students.
 *
 * A draw rests on the seed, the problem and the one who gets it, and on nothing else. The
 * arithmetic is all in 64-bit integers, so every machine deals the same. */
#ifndef SECTIONBOOK_MODEL_PAPERS_DECK_H
#define SECTIONBOOK_MODEL_PAPERS_DECK_H

#include "model/problem/variant.h"

/* The most papers in one class set. */
enum { VARIANT_LIMIT = 10000 };

typedef struct Deck Deck;

/* It lives in the builder's arena, as do its draws. Fails if no draw meets the `require` lines.
 * `copy` tells apart several uses of one problem on a sheet, counting from 0. */
Deck *deck_new(const Builder *builder, const Block *block, const char *seed, size_t copy,
               Error *error);

/* The variant of that number, from 1. No two are the same until every draw has been dealt. */
bool deck_variant(Deck *deck, size_t number, Draw *draw, Error *error);
/* The draw for an id or a name. Those that differ only in a last number are dealt as variants are,
 * so a run of ids gets different draws; others coincide only by chance. */
bool deck_student(Deck *deck, const char *student, Draw *draw, Error *error);

/* How many draws the `require` lines accept, counting no further than `most`. */
bool deck_count(Deck *deck, size_t most, size_t *count, Error *error);
/* Whether every combination of the `vary` lines has been tried. */
bool deck_is_exhausted(const Deck *deck);
Ranges deck_ranges(const Deck *deck);

/* Mixes text into a hash whose every bit depends on all of it. */
uint64_t deck_hash(uint64_t hash, const char *text);

/* The choices as "3 0 12", and back; false if the text is not such. */
const char *draw_text(Arena *arena, Draw draw);
bool draw_parse(Arena *arena, const char *text, Draw *draw);

#endif
