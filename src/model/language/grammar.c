#include "model/language/grammar.h"

#include "base/text.h"

#include <limits.h>
#include <string.h>
#include <strings.h>

enum {
    SHAPE = 1 << BLOCK_SHAPE,
    PROBLEM = 1 << BLOCK_SECTION | 1 << BLOCK_PROBLEM,
    SHEET = 1 << BLOCK_SHEET,
    BODY = SHAPE | PROBLEM,
    ANY = BODY | SHEET,
    MANY = INT_MAX
};

#define NO_ITEMS ITEMS_NONE, 0, 0

// clang-format off
static const Rule RULES[KEYWORD_COUNT] = {
    [KEYWORD_UNITS] = {"units", MAKES_OTHER, ANY, OPENING_NONE, ITEMS_WORDS, 1, 2, ONCE, "",
                       "units m kN"},
    [KEYWORD_LET] = {"let", MAKES_VALUE, BODY, OPENING_DEFINITION, NO_ITEMS, REPEATS, "",
                     "let t = 20"},
    [KEYWORD_SYMBOL] = {"symbol", MAKES_VALUE, PROBLEM, OPENING_DEFINITION, NO_ITEMS, REPEATS, "",
                        "symbol a = 30"},
    [KEYWORD_VARY] = {"vary", MAKES_VALUE, PROBLEM, OPENING_VARY, NO_ITEMS, REPEATS, "",
                      "vary b = 80 to 160 step 10"},
    [KEYWORD_REQUIRE] = {"require", MAKES_OTHER, BODY, OPENING_CONDITION, ITEMS_TEXT, 0, 1,
                         REPEATS, "", "require r < b/5"},
    [KEYWORD_UNKNOWN] = {"unknown", MAKES_VALUE, PROBLEM, OPENING_NAME, NO_ITEMS, REPEATS,
                         "from to", "unknown F"},
    [KEYWORD_GIVEN] = {"given", MAKES_OTHER, PROBLEM, OPENING_CONDITION, NO_ITEMS, REPEATS,
                       "angle at", "given A.Ry = B.Ry"},
    [KEYWORD_ADD] = {"add", MAKES_SECTION, BODY, OPENING_PART, ITEMS_VALUES, 0, MANY, REPEATS,
                     NULL, "add rectangle b=80 h=60"},
    [KEYWORD_CUT] = {"cut", MAKES_SECTION, BODY, OPENING_PART, ITEMS_VALUES, 0, MANY, REPEATS,
                     NULL, "cut circle r=10 at=(40, 30)"},
    [KEYWORD_POINT] = {"point", MAKES_OTHER, BODY, OPENING_NAME, NO_ITEMS, REPEATS, "at",
                       "point O at=(0, 0)"},
    [KEYWORD_AXIS] = {"axis", MAKES_OTHER, BODY, OPENING_NAME, NO_ITEMS, REPEATS, "at angle x y",
                      "axis s y=-15"},
    [KEYWORD_DIMENSION] = {"dimension", MAKES_OTHER, BODY, OPENING_NONE, ITEMS_VALUES, 0, MANY,
                           REPEATS, NULL, "dimension (0, 0) (80, 0)"},
    [KEYWORD_HIDE] = {"hide", MAKES_OTHER, BODY, OPENING_NONE, ITEMS_VALUES, 0, MANY, REPEATS,
                      NULL, "hide axes"},
    [KEYWORD_DENSITY] = {"density", MAKES_OTHER, PROBLEM, OPENING_VALUE, NO_ITEMS, ONCE, "",
                         "density 2700 kg/m3"},
    [KEYWORD_PARAM] = {"param", MAKES_VALUE, SHAPE, OPENING_PARAM, ITEMS_WORDS, 0, 4, REPEATS,
                       "example", "param b example=40 \"width\""},
    [KEYWORD_FORMULA] = {"formula", MAKES_OTHER, SHAPE, OPENING_DEFINITION, NO_ITEMS, REPEATS, "",
                         "formula A = b*h"},
    [KEYWORD_FORMULAS] = {"formulas", MAKES_OTHER, SHAPE, OPENING_CONDITION, NO_ITEMS, ONCE, "",
                          "formulas when r = 0"},
    [KEYWORD_TEXT] = {"text", MAKES_OTHER, PROBLEM, OPENING_NONE, ITEMS_TEXT, 1, 1, REPEATS, "",
                      "text \"Locate the centroid.\""},
    [KEYWORD_ASK] = {"ask", MAKES_OTHER, PROBLEM, OPENING_ASK, ITEMS_TEXT, 0, 1, REPEATS,
                     "angle unit at", "ask Ix about bottom"},
    [KEYWORD_EXPLAIN] = {"explain", MAKES_OTHER, PROBLEM, OPENING_NONE, ITEMS_TEXT, 1, 1, REPEATS,
                         "", "explain \"Subtract the two transfers.\""},
    [KEYWORD_EXPECT] = {"expect", MAKES_OTHER, PROBLEM, OPENING_EXPECT, NO_ITEMS, REPEATS, "",
                        "expect cy = 32.27 within 0.5%"},
    [KEYWORD_METHOD] = {"method", MAKES_OTHER, PROBLEM, OPENING_NONE, ITEMS_WORDS, 1, 3, ONCE,
                        "strips", "method integration strips=vertical"},
    [KEYWORD_TAGS] = {"tags", MAKES_OTHER, ANY, OPENING_NONE, ITEMS_WORDS, 1, MANY, REPEATS, "",
                      "tags centroid, second-moment"},
    [KEYWORD_DIFFICULTY] = {"difficulty", MAKES_OTHER, ANY, OPENING_VALUE, NO_ITEMS, ONCE, "",
                            "difficulty 2"},
    [KEYWORD_TOPIC] = {"topic", MAKES_OTHER, ANY, OPENING_NONE, ITEMS_WORDS, 1, 1, ONCE, "",
                       "topic \"Transfer of axes\""},
    [KEYWORD_NOTES] = {"notes", MAKES_OTHER, ANY, OPENING_NONE, ITEMS_TEXT, 1, 1, REPEATS, "",
                       "notes \"Good for a first quiz.\""},
    [KEYWORD_SOURCE] = {"source", MAKES_OTHER, ANY, OPENING_NONE, ITEMS_TEXT, 1, 1, ONCE, "",
                        "source \"Spring exam\""},
    [KEYWORD_LENGTH] = {"length", MAKES_BEAM, PROBLEM, OPENING_VALUE, NO_ITEMS, ONCE, "",
                        "length 6"},
    [KEYWORD_PIN] = {"pin", MAKES_BEAM, PROBLEM, OPENING_NAME, NO_ITEMS, REPEATS, "at",
                     "pin A at=0"},
    [KEYWORD_ROLLER] = {"roller", MAKES_BEAM, PROBLEM, OPENING_NAME, NO_ITEMS, REPEATS, "at",
                        "roller B at=6"},
    [KEYWORD_FIXED] = {"fixed", MAKES_BEAM, PROBLEM, OPENING_NAME, NO_ITEMS, REPEATS, "at",
                       "fixed A at=0"},
    [KEYWORD_HINGE] = {"hinge", MAKES_BEAM, PROBLEM, OPENING_NONE, ITEMS_WORDS, 0, 1, REPEATS,
                       "at", "hinge at=4"},
    [KEYWORD_FORCE] = {"force", MAKES_BEAM, PROBLEM, OPENING_VALUE, NO_ITEMS, REPEATS,
                       "at angle offset", "force 12 at=3"},
    [KEYWORD_COUPLE] = {"couple", MAKES_BEAM, PROBLEM, OPENING_VALUE, NO_ITEMS, REPEATS, "at",
                        "couple 12 at=3"},
    [KEYWORD_LOAD] = {"load", MAKES_BEAM, PROBLEM, OPENING_VALUE, NO_ITEMS, REPEATS, "from to",
                      "load (6, 2) from=0 to=4"},
    [KEYWORD_DIAGRAMS] = {"diagrams", MAKES_BEAM, PROBLEM, OPENING_NONE, NO_ITEMS, ONCE, "",
                          "diagrams"},
    [KEYWORD_RESTRAINED] = {"restrained", MAKES_BEAM, PROBLEM, OPENING_NONE, NO_ITEMS, ONCE, "",
                            "restrained"},
    [KEYWORD_COURSE] = {"course", MAKES_OTHER, SHEET, OPENING_NONE, ITEMS_TEXT, 1, 1, ONCE, "",
                        "course \"Statics\""},
    [KEYWORD_PAPER] = {"paper", MAKES_OTHER, SHEET, OPENING_NONE, ITEMS_WORDS, 1, 1, ONCE, "",
                       "paper a4"},
    [KEYWORD_USE] = {"use", MAKES_OTHER, SHEET, OPENING_NONE, ITEMS_WORDS, 1, MANY, REPEATS,
                     "points space", "use bored-plate points=10"},
    [KEYWORD_PICK] = {"pick", MAKES_OTHER, SHEET, OPENING_VALUE, NO_ITEMS, REPEATS,
                      "tag topic difficulty points space", "pick 2 tag=centroid points=5"},
    [KEYWORD_INSTRUCTIONS] = {"instructions", MAKES_OTHER, SHEET, OPENING_NONE, ITEMS_TEXT, 1, 1,
                              REPEATS, "", "instructions \"Show your work.\""},
    [KEYWORD_DUE] = {"due", MAKES_OTHER, SHEET, OPENING_NONE, ITEMS_WORDS, 1, 1, ONCE, "",
                     "due \"Friday 12 March\""},
    [KEYWORD_SPACE] = {"space", MAKES_OTHER, SHEET, OPENING_VALUE, NO_ITEMS, REPEATS, "",
                       "space 60 mm"},
    [KEYWORD_PAGEBREAK] = {"pagebreak", MAKES_OTHER, SHEET, OPENING_NONE, NO_ITEMS, REPEATS, "",
                           "pagebreak"},
    [KEYWORD_FIGURES] = {"figures", MAKES_OTHER, PROBLEM | SHEET, OPENING_VALUE, NO_ITEMS, ONCE,
                         "", "figures 3"},
    [KEYWORD_LETTERS] = {"letters", MAKES_OTHER, PROBLEM | SHEET, OPENING_NONE, ITEMS_WORDS, 1, 2,
                         ONCE, "", "letters r J"},
    [KEYWORD_SEED] = {"seed", MAKES_OTHER, SHEET, OPENING_NONE, ITEMS_WORDS, 1, 1, ONCE, "",
                      "seed 2027"},
};
// clang-format on

static const char WORD_KEYS[] = "flip anchor side tag topic unit strips";
static const char OWN_KEYS[] =
    "at rotate flip anchor stretch fillet toe arc bulge repeat from to angle "
    "offset top bottom left right side label tag topic unit strips "
    "difficulty points space example";

const Rule *grammar_rule(Keyword keyword) {
    return &RULES[keyword];
}

const char *keyword_name(Keyword keyword) {
    return RULES[keyword].name;
}

bool grammar_key_takes_word(const char *key) {
    return text_lists(WORD_KEYS, key);
}

const char *grammar_key_spelling(Arena *arena, const char *key) {
    return text_lists(OWN_KEYS, key) ? text_fold(arena, key) : key;
}

StringList grammar_split(Arena *arena, const char *words) {
    StringList list = {0};
    for (size_t length = 0; *words; words += length + (words[length] == ' ')) {
        length = strcspn(words, " ");
        LIST_PUSH(arena, list, arena_strndup(arena, words, length));
    }
    return list;
}

Makes statement_makes(const Statement *statement) {
    return RULES[statement->keyword].makes;
}

/* A point of a section is a pair, the origin, or an earlier place that is one of those. */
bool statement_marks_beam(const Block *block, const Statement *statement) {
    if (statement->keyword != KEYWORD_POINT || !block_find(block, KEYWORD_LENGTH))
        return false;
    const Argument *at = statement_find(statement, "at");
    for (const Statement *line = statement; at && at->word && line > block->statements.items;) {
        line--;
        if ((line->keyword != KEYWORD_POINT && line->keyword != KEYWORD_AXIS) ||
            strcmp(line->name, at->word) != 0)
            continue;
        at = line->keyword == KEYWORD_POINT ? statement_find(line, "at") : NULL;
    }
    return at && at->value->kind != EXPR_PAIR && !(at->word && text_same_word(at->word, "origin"));
}

bool statement_declares(const Statement *statement) {
    return statement_makes(statement) == MAKES_VALUE;
}

bool argument_choose(const Argument *argument, const char *what, const char *const *choices,
                     size_t count, size_t *index, Error *error) {
    const char *word = argument->word ? argument->word : "";
    for (*index = 0; *index < count; ++*index)
        if (text_same_word(word, choices[*index]))
            return true;
    fail(error, argument->span, "unknown %s \"%s\"", what, word);
    const char *nearest = text_nearest(word, choices, count);
    if (nearest)
        return error_hint(error, "did you mean %s?", nearest);
    error_hint(error, "it is one of %s", choices[0]);
    for (size_t i = 1; i < count; i++)
        error_hint(error, "%s, %s", error->hint, choices[i]);
    return false;
}

const Argument *statement_require(const Statement *statement, const char *key, Error *error) {
    const Argument *argument = statement_find(statement, key);
    if (!argument) {
        fail(error, statement->span, "this %s needs %s=", keyword_name(statement->keyword), key);
        error_hint(error, "for example: %s", RULES[statement->keyword].example);
    }
    return argument;
}
