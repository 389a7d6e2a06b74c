/* Parsed blocks and their lines. Nothing is evaluated or looked up here; all of it belongs to one
 * arena. */
#ifndef SECTIONBOOK_MODEL_LANGUAGE_BLOCK_H
#define SECTIONBOOK_MODEL_LANGUAGE_BLOCK_H

#include "maths/expr/expr.h"

typedef enum BlockKind {
    BLOCK_SHAPE,
    BLOCK_SECTION,
    BLOCK_PROBLEM,
    BLOCK_SHEET,
    BLOCK_KIND_COUNT
} BlockKind;

typedef enum Keyword {
    /* Values */
    KEYWORD_UNITS,   /* LENGTH [FORCE] */
    KEYWORD_LET,     /* NAME = EXPR */
    KEYWORD_SYMBOL,  /* NAME = EXPR */
    KEYWORD_VARY,    /* NAME = EXPR to EXPR [step EXPR] | EXPR, EXPR... | "PROFILE", "PROFILE"... */
    KEYWORD_REQUIRE, /* CONDITION ["what it means"] */
    KEYWORD_UNKNOWN, /* NAME [from=EXPR] [to=EXPR] */
    KEYWORD_GIVEN,   /* EXPR = EXPR */
    /* Sections */
    KEYWORD_ADD, /* WHAT ARGUMENTS [as NAME] */
    KEYWORD_CUT,
    KEYWORD_POINT, /* NAME at=(x, y) */
    KEYWORD_AXIS,  /* NAME at=(x, y) [angle=] | x= | y= */
    KEYWORD_DIMENSION,
    KEYWORD_HIDE,
    KEYWORD_DENSITY, /* EXPR */
    /* Shapes */
    KEYWORD_PARAM,    /* NAME [or EXPR] [= EXPR] [signed|zero|angle|number]... ["meaning"] */
    KEYWORD_FORMULA,  /* PROPERTY = EXPR */
    KEYWORD_FORMULAS, /* when CONDITION */
    /* Problems */
    KEYWORD_TEXT,    /* "TEXT" */
    KEYWORD_ASK,     /* [LABEL =] EXPR [about WHERE] [angle=EXPR] [unit=UNIT] ["WORDS"] */
    KEYWORD_EXPLAIN, /* "TEXT" */
    KEYWORD_EXPECT,  /* NAME = EXPR [within EXPR [%]] */
    KEYWORD_METHOD,  /* ARGUMENTS */
    KEYWORD_TAGS,    /* WORD, WORD... */
    KEYWORD_DIFFICULTY,
    KEYWORD_TOPIC,
    KEYWORD_NOTES,
    KEYWORD_SOURCE,
    /* Beams: ARGUMENTS */
    KEYWORD_LENGTH,
    KEYWORD_PIN,
    KEYWORD_ROLLER,
    KEYWORD_FIXED,
    KEYWORD_HINGE,
    KEYWORD_FORCE,
    KEYWORD_COUPLE,
    KEYWORD_LOAD,
    KEYWORD_DIAGRAMS,
    KEYWORD_RESTRAINED,
    /* Sheets: ARGUMENTS */
    KEYWORD_COURSE,
    KEYWORD_PAPER,
    KEYWORD_USE,
    KEYWORD_PICK,
    KEYWORD_INSTRUCTIONS,
    KEYWORD_DUE,
    KEYWORD_SPACE,
    KEYWORD_PAGEBREAK,
    KEYWORD_FIGURES,
    KEYWORD_LETTERS,
    KEYWORD_SEED,
    KEYWORD_COUNT
} Keyword;

/* `key=value`, or a value alone. A value is quoted text or an expression. Where the keyword's
 * grammar (grammar.c) says so, it is a word instead, such as top-left, a4 or week-5. */
typedef struct Argument {
    const char *key;   /* NULL when it stands alone */
    const Expr *value; /* NULL for a word or quoted text */
    const char *word;  /* the word or quoted text; also set when the expression is a lone name */
    bool quoted;
    Span span, key_span; /* of the value, and of the key */
} Argument;

typedef LIST(Argument) Arguments;

/* The clauses of the grammars above (to, step, about, as, or, within) are arguments by that key. */
typedef struct Statement {
    Keyword keyword;
    Span span;
    const char *name; /* what it defines or places; an ask's label, else its expression */
    Span name_span;
    const Expr *value; /* its main expression, if it has one */
    Arguments arguments;
} Statement;

typedef struct Block {
    BlockKind kind;
    const char *name;  /* for a file with no header, the file's stem */
    const char *title; /* or NULL */
    Span name_span;
    Span text; /* all of it, with the comments above its header; blocks tile their file */
    bool headless;
    Units units;
    LIST(Statement) statements;
    Notices notices; /* on how its text was read */
} Block;

typedef LIST(const Block *) Blocks;

const char *block_kind_name(BlockKind kind);
/* Adds the block's notices to those, which may be NULL. */
void block_tell(Arena *arena, const Block *block, Notices *notices);
/* The first such statement, or NULL. */
const Statement *block_find(const Block *block, Keyword keyword);
/* The argument with that key, or NULL. */
const Argument *statement_find(const Statement *statement, const char *key);
/* The argument that stands alone at that index among such, or NULL. */
const Argument *statement_item(const Statement *statement, size_t index);

/* Whether it is a `vary` line that draws among profiles. */
bool statement_draws_profiles(const Statement *statement);

/* Whether it is a shape's `point origin at=centroid`. */
bool statement_centres_shape(const Statement *statement);

#endif
