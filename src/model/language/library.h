/* Where names lead: to blocks and to steel profiles. */
#ifndef SECTIONBOOK_MODEL_LANGUAGE_LIBRARY_H
#define SECTIONBOOK_MODEL_LANGUAGE_LIBRARY_H

#include "mechanics/elasticity/torsion.h"
#include "model/language/syntax.h"

typedef struct NamedValue {
    const char *name;
    double value;
} NamedValue;

typedef LIST(NamedValue) NamedValues;

typedef struct Profile {
    const char *designation; /* as its standard writes it */
    const char *family, *standard;
    const char *shape;     /* the built-in shape block that draws it */
    const Unit *unit;      /* of its arguments */
    NamedValues arguments; /* for that shape */
    double mass;           /* nominal, in kg/m; 0 if unknown */
    const char *caveat;    /* a sentence, where the outline is approximate; else NULL */
} Profile;

/* At most one of the two is set; neither when the name is unknown. */
typedef struct Entry {
    const Block *block;
    const Profile *profile;
    bool built_in;
} Entry;

typedef enum Reach { REACH_ALL, REACH_BUILT_IN } Reach;

/* Its implementer embeds this as a first member. What it returns lives as long as the library,
 * and asking again for a name is cheap. */
typedef struct Library Library;
struct Library {
    /* Names ignore case. False only for a fault or an ambiguous name; the error has no place. */
    bool (*find)(Library *library, const char *name, Reach reach, Entry *entry, Error *error);
    /* Appends a few known names near an unknown one, the nearest first. */
    void (*suggest)(Library *library, Arena *arena, const char *name, StringList *names);
    /* Optional: region_torsion through a cache. */
    Torsion (*torsion)(Library *library, Region region);
};

/* A file's blocks in front of another library, which may be NULL. */
Library *library_of_blocks(Arena *arena, Blocks blocks, Library *behind);

/* Through the cache, if the library is not NULL and has one. */
Torsion library_torsion(Library *library, Region region);

/* Like find, but an unknown name is an error at the span, with a "did you mean". `wanted` says
 * what was looked for: "shape, profile or section". */
bool library_require(Library *library, const char *name, Span span, const char *wanted,
                     Entry *entry, Error *error);

#endif
