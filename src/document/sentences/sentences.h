/* The catalogue of all that a page says, as whole sentences.
 *
 * Each entry of the .def files here becomes a function that takes one Rich for each of its blanks:
 *
 *   SENTENCE(determine, "Determine %(quantity)s.", quantity)    say_determine(arena, quantity)
 *   PLURAL(answers, "Answer", "Answers")                        say_answers(arena, count)
 *
 * The text is a template as for rich_text, whose blanks are named as in gettext's python-format, so
 * that a translation may reorder them and msgfmt checks them. A plural may also use %(count)s.
 *
 * A blank takes a symbol, a value, a name, a list, a whole noun phrase or a whole sentence, never a
 * piece of grammar: "top" and "bottom", or "is" and "are", make two sentences. A NULL leaves the
 * blank out together with the space before it. `make pot` lists the catalogue for translators. */
#ifndef SECTIONBOOK_DOCUMENT_SENTENCES_SENTENCES_H
#define SECTIONBOOK_DOCUMENT_SENTENCES_SENTENCES_H

#include "document/rich.h"

typedef struct Sentence {
    const char *key;
    const char *text;
    const char *plural;        /* or NULL */
    const char *const *blanks; /* their names, ending in NULL */
} Sentence;

/* Ends in NULL. */
extern const Sentence *const SENTENCES[];

/* For a sentence that is kept in a table elsewhere. There is a value for each of its blanks. */
const Rich *sentence_say(Arena *arena, const Sentence *sentence, size_t count,
                         const Rich *const *values);

/* The types of the entries with no blank, with one and with two, for choosing among them. */
typedef const Rich *Saying(Arena *arena);
typedef const Rich *SayingOfOne(Arena *arena, const Rich *first);
typedef const Rich *SayingOfTwo(Arena *arena, const Rich *first, const Rich *second);

/* BLANKS(f, text, a, b) is f(a) f(b). */
#define BLANKS(f, ...) \
    BLANKS_PICK(__VA_ARGS__, BLANKS_6, BLANKS_5, BLANKS_4, BLANKS_3, BLANKS_2, BLANKS_1, \
                BLANKS_0, ) \
    (f, __VA_ARGS__)
#define BLANKS_PICK(text, a, b, c, d, e, g, picked, ...) picked
#define BLANKS_0(f, text)
#define BLANKS_1(f, text, a) f(a)
#define BLANKS_2(f, text, a, ...) f(a) BLANKS_1(f, text, __VA_ARGS__)
#define BLANKS_3(f, text, a, ...) f(a) BLANKS_2(f, text, __VA_ARGS__)
#define BLANKS_4(f, text, a, ...) f(a) BLANKS_3(f, text, __VA_ARGS__)
#define BLANKS_5(f, text, a, ...) f(a) BLANKS_4(f, text, __VA_ARGS__)
#define BLANKS_6(f, text, a, ...) f(a) BLANKS_5(f, text, __VA_ARGS__)
#define BLANK_PARAMETER(name) , const Rich *name

#define SENTENCE(key, ...) const Rich *say_##key(Arena *arena BLANKS(BLANK_PARAMETER, __VA_ARGS__));
#define PLURAL(key, one, ...) \
    const Rich *say_##key(Arena *arena, size_t count BLANKS(BLANK_PARAMETER, __VA_ARGS__));
#include "document/sentences/all.def"
#undef SENTENCE
#undef PLURAL

/* "a", "a and b", "a, b and c". */
const Rich *say_series(Arena *arena, RichList items);

#endif
