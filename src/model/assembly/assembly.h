/* A block while its lines are being carried out, and the subjects that they build. Private to the
 * model. */
#ifndef SECTIONBOOK_MODEL_ASSEMBLY_ASSEMBLY_H
#define SECTIONBOOK_MODEL_ASSEMBLY_ASSEMBLY_H

#include "base/name_map.h"
#include "mechanics/statics/beam.h"
#include "model/assembly/given.h"
#include "model/language/grammar.h"
#include "model/section/section_property.h"

#define LENGTH DIMENSION_OF_LENGTH(1)

/* What a block and all that it uses have built so far, against the limits. */
typedef struct BuildCost {
    size_t pieces, edges;
} BuildCost;

/* A section that was built as a part, and what each further use of it costs. */
typedef struct NestedSection {
    const Section *section;
    BuildCost cost;
} NestedSection;

typedef struct BuildBudget {
    BuildCost spent;
    LIST(NestedSection) nested;
    NameMap nested_places; /* by depth and block */
} BuildBudget;

/* Values for the `unknown` lines, in their order. */
typedef struct UnknownValues {
    const Expr *const *values;
    bool as_symbols;
    bool searching; /* `require` lines are passed over: they judge the solutions, not the search */
    const Statement *rejection; /* the `require` that ruled out every solution */
} UnknownValues;

/* Where a question looks from. Each subject reads its own part: `about` and `angle=`, or `at=`. */
typedef struct Viewpoint {
    About about;
    const Expr *station;
} Viewpoint;

typedef struct Assembly Assembly;

/* Something that a block can describe and be asked about, such as a section or a beam. The
 * functions are called whether or not the block has any of its lines. */
typedef struct ModelSubject {
    Makes lines;
    /* Whether it is also built in a block that is used as a part of another. This is the model's
     * one recursion: a subject starts assembly_inside, which calls the subject again. */
    bool nests;
    /* Optional. Before the first line. */
    void (*begin)(Assembly *assembly);
    /* Optional. It is offered each line that makes no value, in order. */
    bool (*carry_out)(Assembly *assembly, const Statement *statement, Error *error);
    /* After the last of its lines, if there is one. */
    bool (*finish)(Assembly *assembly, Error *error);

    /* Optional. A value of something that a line has named, such as web.top. */
    bool (*find_named)(const Assembly *assembly, const char *name, Quantity *found);
    /* A result of the finished subject. The properties that it rests on are added to the uses. */
    Lookup (*find_result)(const Assembly *assembly, const Expr *name, const Viewpoint *viewpoint,
                          PropertyUses *uses, Quantity *found, Error *error);
    /* Appends the names of both kinds. */
    void (*list_names)(const Assembly *assembly, StringList *names);
    /* Optional. Fails on a name that no subject knows, if this one can say what is wrong with it.
     */
    bool (*check_unknown_name)(const Assembly *assembly, const Expr *name, Error *error);

    /* Optional. Reads its part from an `ask` or `given` line. The scope also knows the earlier
     * answers. */
    bool (*read_viewpoint)(const Assembly *assembly, const Scope *scope, const Statement *statement,
                           Viewpoint *viewpoint, Error *error);
    /* Optional. Appends what a block with no questions is asked. False if it was not built. */
    bool (*list_defaults)(const Assembly *assembly, StringList *names);
    /* Whether those count as `ask` lines: lettered, and after a question for each unknown. */
    bool letters_defaults;
} ModelSubject;

/* Each may rest on those before it. */
typedef LIST(const ModelSubject *) ModelSubjects;

struct Assembly {
    Scope scope; /* its values; the lookup adds the names that the subjects know */
    Builder builder;
    const Block *block;
    ModelSubjects subjects;
    const Assembly *parent; /* the block that uses this one, or NULL */
    Reach reach;
    bool exact; /* the outermost block has symbols, so exact forms are worth building */
    BuildBudget *budget;
    Draw draw;
    UnknownValues trial;

    LIST(Given) givens;
    PropertyUses *late_uses;    /* the properties that its `let` lines have used */
    const Statement *rejection; /* the `require` that failed, if that was the failure */

    /* What the subjects have built; each is NULL until it is finished. */
    const Section *section;
    const Beam *beam;

    Section *draft;        /* the section, while its parts and places are added */
    NameMap part_names;    /* to their places in draft->parts */
    const Section **gross; /* where the section without its cuts is kept, once it is needed */
};

/* An outermost block, with no subjects yet: so it can work out its values alone. The block is NULL
 * for a bare profile or drawing. */
Assembly *assembly_new(const Builder *builder, const Block *block, Units units);
void assembly_add_subject(Assembly *assembly, const ModelSubject *subject);
/* A block that is used as a part, with those of its user's subjects that nest. */
Assembly *assembly_inside(const Assembly *user, const Block *block, Units units);
/* The scope must be an assembly's own, as that of a Problem is. */
const Assembly *assembly_of_scope(const Scope *scope);

/* Asks each subject in turn. */
Lookup assembly_find_result(const Assembly *assembly, const Expr *name, const Viewpoint *viewpoint,
                            PropertyUses *uses, Quantity *found, Error *error);
/* The profile that the `vary` line of that name has drawn, or NULL. */
const char *assembly_drawn_profile(const Assembly *assembly, const char *name);

/* Fails, at the span, if that passes the limits. */
bool assembly_spend(const Assembly *assembly, BuildCost cost, Span span, Error *error);

#endif
