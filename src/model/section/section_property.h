/* A section's properties as expressions. The true region gives each number; the form is kept only
 * if it gives the same. */
#ifndef SECTIONBOOK_MODEL_SECTION_SECTION_PROPERTY_H
#define SECTIONBOOK_MODEL_SECTION_SECTION_PROPERTY_H

#include "model/section/section.h"

/* A property that an answer needs. */
typedef struct PropertyUse {
    const char *name; /* as written, and as its EXPR_NAME node has it: "gross.Ix", "rx" */
    Property property;
    const Section *section; /* the problem's, or its gross section */
    bool gross;
    bool of_let; /* a `let` names it, and so means the usual axes whatever the question's */
    About about;
    const Expr *value;
} PropertyUse;

typedef LIST(PropertyUse) PropertyUses;

/* The use of that name in the question itself, or NULL. */
const PropertyUse *property_use_find(const PropertyUses *uses, const char *name);

/* A property that follows from an area, its centroid and its second moments; NULL for any other. */
const Expr *values_property(Arena *arena, AreaValues values, Property property);

/* A property about those axes, with its exact form where it has one. NULL where it is not
 * defined, such as Cw of separate pieces; the error then has no place. */
const Expr *section_property(const Builder *builder, const Section *section, Property property,
                             const About *about, Error *error);

#endif
