/* What each keyword takes, and where it may stand. */
#ifndef SECTIONBOOK_MODEL_LANGUAGE_GRAMMAR_H
#define SECTIONBOOK_MODEL_LANGUAGE_GRAMMAR_H

#include "model/language/block.h"

/* What follows the keyword, before any `key=value` arguments. */
typedef enum Opening {
    OPENING_NONE,
    OPENING_VALUE,      /* EXPR */
    OPENING_NAME,       /* NAME */
    OPENING_DEFINITION, /* NAME = EXPR */
    OPENING_CONDITION,
    OPENING_VARY,
    OPENING_PART,
    OPENING_PARAM,
    OPENING_ASK,
    OPENING_EXPECT
} Opening;

/* What may stand alone among the arguments. */
typedef enum ItemKind { ITEMS_NONE, ITEMS_VALUES, ITEMS_WORDS, ITEMS_TEXT } ItemKind;

/* What a line makes. A subject is finished after the last line that makes it. */
typedef enum Makes { MAKES_OTHER, MAKES_VALUE, MAKES_SECTION, MAKES_BEAM } Makes;

typedef struct Rule {
    const char *name;
    Makes makes;
    unsigned blocks; /* a bit for each BlockKind that allows it */
    Opening opening;
    ItemKind items;
    int least_items, most_items;
    enum { REPEATS, ONCE } lines; /* how many of it a block may have */
    const char *keys;             /* separated by spaces; NULL allows any */
    const char *example;
} Rule;

const Rule *grammar_rule(Keyword keyword);
const char *keyword_name(Keyword keyword);
/* Whether the key's value is a word, such as top-left, and not an expression. */
bool grammar_key_takes_word(const char *key);
/* The key in lower case if it is one of the language's own; otherwise as it is. */
const char *grammar_key_spelling(Arena *arena, const char *key);
/* The words of a list, which are separated by spaces. A list that is NULL holds none. */
StringList grammar_split(Arena *arena, const char *words);

Makes statement_makes(const Statement *statement);
/* Whether it is a `point` line that gives a place along the block's beam, and not one of its
 * cross-section. */
bool statement_marks_beam(const Block *block, const Statement *statement);
/* Whether it gives a variable its name: let, symbol, vary, unknown or param. */
bool statement_declares(const Statement *statement);

/* The argument's word as an index into the choices, in any case. */
bool argument_choose(const Argument *argument, const char *what, const char *const *choices,
                     size_t count, size_t *index, Error *error);
/* The argument with that key; NULL, with an error that shows an example, if it is absent. */
const Argument *statement_require(const Statement *statement, const char *key, Error *error);

#endif
