/* A steel profile as a row of a table: its family, its dimensions, and the rules that complete its
 * outline. */
#ifndef SECTIONBOOK_MODEL_PROFILES_RECORD_H
#define SECTIONBOOK_MODEL_PROFILES_RECORD_H

#include "model/parts/standalone.h"
#include "model/section/profile_row.h"

#define SIZE_BIT(size) (1U << (size))

const char *size_name(ProfileSize size);
/* "%" or "deg"; NULL for a length. */
const char *size_own_unit(ProfileSize size);
Dimension size_dimension(ProfileSize size);
bool size_find(const char *name, ProfileSize *size);

/* A kind of outline. */
typedef struct ProfileKind {
    const char *shape; /* the built-in shape block */
    const char *words; /* other names for it, between spaces */
    unsigned sizes;    /* the SIZE_BITs that it can have */
} ProfileKind;

enum { PROFILE_KIND_COUNT = 7 };
extern const ProfileKind PROFILE_KINDS[PROFILE_KIND_COUNT];

/* Whether the word is its shape or one of its other names, in any case. */
bool profile_kind_is(const ProfileKind *kind, const char *word);
/* The first kind of that name, or NULL. */
const ProfileKind *profile_kind_find(const char *word);
/* Fails on a word that is no kind's, naming the kinds. */
bool profile_kind_refuse(const char *word, Error *error);

struct Family {
    int64_t id; /* once stored */
    const char *name, *title, *standard;
    const ProfileKind *kind;
    const Unit *unit;       /* of dimensions */
    const Unit *table_unit; /* in which its tables print properties */
    /* Each of these may be NULL. */
    const char *groups; /* other words that choose it in a search, between spaces */
    const char *note, *caveat;
    const char *rules; /* lines of "fit NAME = EXPRESSION" or "rule NAME = EXPRESSION" */
    /* How many percent its published values may be off its outlines': "3.5 I2=6.5". */
    const char *tolerance;
};

/* As a fraction; 2 % unless the family says otherwise. */
double family_tolerance(const Family *family, Property property);

/* With no dimensions yet. */
ProfileRecord *profile_record_new(Arena *arena, const Family *family, const char *designation);
/* Sets the arguments of its shape from its dimensions. */
void profile_record_complete(Arena *arena, ProfileRecord *record);
/* What that dimension is on the record's outline, or on any if it is NULL: "flange width". */
const char *size_words(ProfileSize size, const ProfileRecord *record);

typedef struct OutlineRule {
    ProfileSize size;
    bool fitted;
    const Expr *value;
} OutlineRule;

typedef LIST(OutlineRule) OutlineRules;

bool outline_rules_parse(Arena *arena, const Family *family, OutlineRules *rules, Error *error);
/* Gives the record each dimension that it lacks and a rule has, then completes it. Fails, with no
 * place, if a rule needs a dimension that the record lacks. */
bool outline_rules_apply(Arena *arena, OutlineRules rules, ProfileRecord *record, Error *error);

/* Its properties about the centroid, in the family's unit, with the nominal mass where it has one.
 * Those of torsion are NaN. */
void profile_properties(const Profile *profile, const Lamina *lamina,
                        double values[PROPERTY_COUNT]);
void profile_use_nominal_mass(const Profile *profile, double values[PROPERTY_COUNT]);

#endif
