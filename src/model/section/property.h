/* The properties of a section: names, meanings and numbers. */
#ifndef SECTIONBOOK_MODEL_SECTION_PROPERTY_H
#define SECTIONBOOK_MODEL_SECTION_PROPERTY_H

#include "maths/expr/units.h"
#include "mechanics/elasticity/torsion.h"
#include "mechanics/geometry/moments.h"

#define PROPERTY(property, ...) property,
typedef enum Property {
#include "model/section/properties.def"
    PROPERTY_COUNT
} Property;
#undef PROPERTY

/* Properties of one family are found and worked in one way. */
typedef enum PropertyFamily {
    FAMILY_OTHER, /* a solution states it, with no working */
    FAMILY_AREA,
    FAMILY_PERIMETER,
    FAMILY_MASS,
    FAMILY_EXTENT,
    FAMILY_CENTROID,
    FAMILY_FIRST_MOMENT,
    FAMILY_SECOND_MOMENT,
    FAMILY_POLAR_MOMENT,
    FAMILY_GYRATION,
    FAMILY_PRINCIPAL,
    FAMILY_ELASTIC_MODULUS,
    FAMILY_PLASTIC_MODULUS,
    FAMILY_TORSION,
    FAMILY_SHEAR_CENTRE
} PropertyFamily;

/* The axes that a property is taken about. A coordinate y is measured from the x axis. */
typedef enum RefersTo {
    REFERS_TO_NONE,
    REFERS_TO_X,
    REFERS_TO_Y,
    REFERS_TO_BOTH,
    REFERS_TO_POLE
} RefersTo;

typedef enum FibreSide {
    FIBRE_FARTHEST,
    FIBRE_TOP,
    FIBRE_BOTTOM,
    FIBRE_LEFT,
    FIBRE_RIGHT
} FibreSide;

typedef struct PropertyInfo {
    const char *name;     /* in the language and in JSON */
    const char *alias;    /* accepted too; or NULL */
    const char *textbook; /* names for property_find_textbook, separated by spaces; or NULL */
    const char *textbook_at_pole;
    PropertyFamily family;
    RefersTo refers_to;
    Property moment; /* of a radius of gyration */
    FibreSide fibre; /* of an elastic modulus */
    Dimension dimension;
    bool in_catalog;            /* stored profiles have a column for it in schema/ */
    const char *unit, *us_unit; /* NULL for a power of the section's unit of length */
    const char *symbol;         /* as for rich_math; NULL where the name spells it, as Ix does */
    const char *words;          /* for a row of a table */
    const char *phrase;         /* for a question, with the blanks `symbol` and `axes` */
} PropertyInfo;

const PropertyInfo *property_info(Property property);
/* By name or accepted alias (rx, r1); case matters. */
bool property_find(const char *name, Property *property);
/* By a name that textbooks agree on (Imax, xbar), which yields to any other use of that name.
 * Those such as Jo, whose letter stands for the pole, count only if the question has one. */
bool property_find_textbook(const char *name, bool has_pole, Property *property);
/* What to write for a name that books use in several senses (Sx, centroid); NULL for any other. */
const char *property_advice(const char *name);
void property_list_names(Arena *arena, StringList *names);
/* The first of the family that refers to those axes; there must be one. */
Property property_of_family(PropertyFamily family, RefersTo refers_to);
/* cx or cy. */
Property property_of_centroid(Coordinate coordinate);
bool property_needs_torsion(Property property);
bool property_is_modulus(Property property);
/* Whether it is a second moment, or follows from those about its own axes alone. */
bool property_is_inertial(Property property);

/* "mm4", "deg"; mass is in "lb/ft" with inches and feet, and otherwise in "kg/m". */
const char *property_unit(Arena *arena, Property property, const Unit *length);
/* The factor that turns a value in one length's units into another's. */
double property_factor(Property property, const Unit *from, const Unit *to);

/* In kg/m³. */
#define STEEL_DENSITY 7850.0

/* A region ready to be measured. It is kept about an origin near it, so that a small section far
 * away keeps its digits: the section's own coordinates are the region's plus that origin. */
typedef struct Lamina {
    Region region;
    Point origin;
    Moments moments; /* of the region */
    Box bounds;      /* of the region */
    const Unit *unit;
    double density; /* kg/m³ */
} Lamina;

Lamina lamina_of(Region region, Point origin, const Unit *unit);

/* Without a point, second moments are about the centroid, and first moments and the centroid's
 * coordinates are from the section's origin. Moduli are always about the centroid. */
typedef struct Axes {
    bool has_point;
    Point point; /* in the region's coordinates */
    double degrees;
} Axes;

/* In the units of property_unit. Rounding noise about a true zero is 0. Torsion's properties come
 * from the given result, and are NaN if that is NULL. */
double lamina_property(const Lamina *lamina, Property property, Axes axes, const Torsion *torsion);
/* A size that the property would have in a lamina like this one, to judge a value near 0 by. It is
 * 0 for a property with a unit of its own. */
double lamina_scale(const Lamina *lamina, Property property);
/* All of them, sharing the work. */
void lamina_properties(const Lamina *lamina, Axes axes, const Torsion *torsion,
                       double values[PROPERTY_COUNT]);

#endif
