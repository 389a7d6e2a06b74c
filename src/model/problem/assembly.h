/* A block while its lines are being carried out. Private to the model. */
#ifndef SECTIONBOOK_MODEL_PROBLEM_ASSEMBLY_H
#define SECTIONBOOK_MODEL_PROBLEM_ASSEMBLY_H

#include "base/name_map.h"
#include "model/problem/problem.h"

#define LENGTH DIMENSION_OF_LENGTH(1)

/* What a block and all that it uses have built so far, against the limits. */
typedef struct Cost {
    size_t pieces, edges;
} Cost;

/* A section that was built as a part, and what each further use of it costs. */
typedef struct Nested {
    const Section *section;
    Cost cost;
} Nested;

typedef struct Budget {
    Cost spent;
    LIST(Nested) nested;
    NameMap nested_places; /* by depth and block */
} Budget;

/* Values for the `unknown` lines, in their order. */
typedef struct UnknownValues {
    const Expr *const *values;
    bool as_symbols;
    bool searching; /* `require` lines are passed over: they judge the solutions, not the search */
    const Statement *rejection; /* the `require` that ruled out every solution */
} UnknownValues;

typedef struct Assembly Assembly;
struct Assembly {
    Scope scope; /* its values; the lookup adds named parts and places, reactions and properties */
    Builder builder;
    const Block *block;
    const Assembly *parent; /* the block that uses this one, or NULL */
    Reach reach;
    bool exact; /* the outermost block has symbols, so exact forms are worth building */
    Budget *budget;
    Draw draw;
    UnknownValues trial;

    LIST(Given) givens;
    Section *section;
    NameMap part_names; /* to their places in section->parts */
    bool section_ready;
    const Section **gross; /* where the section without its cuts is kept, once it is needed */
    const Beam *beam;
    PropertyUses *late_uses;    /* the properties that its `let` lines have used */
    const Statement *rejection; /* the `require` that failed, if that was the failure */
};

/* The parent is NULL for the outermost block. The block is NULL for a bare profile or drawing. */
Assembly *assembly_new(const Builder *builder, const Block *block, Units units,
                       const Assembly *parent);
/* Carries out only the values and conditions that do not depend on the parts or the beam.
 * *complete says whether that was every `require`. */
bool assembly_run_values(Assembly *assembly, bool *complete, Error *error);
/* Carries out all but the questions and the text. */
bool assembly_run(Assembly *assembly, Error *error);
/* A point: "(x, y)" or the name of a place. */
bool assembly_bind_point(const Assembly *assembly, const Argument *argument, const char *what,
                         ExprPoint *point, Error *error);
const NamedPlace *assembly_find_place(const Assembly *assembly, const char *name);

/* Carries out a let, symbol, vary or unknown line. */
bool value_define(Assembly *assembly, const Statement *statement, Error *error);
/* Gives a section that is used as a part its first draw that meets the conditions on its values. */
bool variant_first_inside(Assembly *inner, Error *error);
/* How many values a `vary` line has. */
bool value_count_choices(const Assembly *assembly, const Statement *statement, size_t *count,
                         Error *error);
/* The first name in the statement's expressions that passes the test, or NULL. */
typedef bool NameTest(const Assembly *assembly, const char *name);
const Expr *statement_mentions(const Statement *statement, const Assembly *assembly,
                               NameTest *test);
/* The unit to print after a quantity, "" if unknown, and the factor that its value then needs. */
const char *quantity_unit(const Scope *scope, const Quantity *quantity, const Expr **factor);

/* Fails, at the span, if that passes the limits. */
bool assembly_spend(const Assembly *assembly, Cost cost, Span span, Error *error);

/* Carries out an add or cut line. */
bool part_add(Assembly *assembly, const Statement *statement, Error *error);
/* Places a piece and appends it, as the only part of a section that has no lines. */
const Section *part_alone(Assembly *assembly, Piece piece, Error *error);
/* Such as "top" or "cx" of a named part. */
bool part_value(const Scope *scope, const Part *part, const char *name, Quantity *value);
void part_list_values(Arena *arena, const Part *part, StringList *names);

/* Clips the parts and sums them. */
bool section_finish(Assembly *assembly, Error *error);

#endif
