/* The properties of a section: names, meanings and numbers. */
#ifndef SECTIONBOOK_MODEL_PROPERTY_H
#define SECTIONBOOK_MODEL_PROPERTY_H

#include "expr/units.h"
#include "geometry/moments.h"
#include "geometry/torsion.h"

typedef enum Property {
    PROPERTY_A,
    PROPERTY_PERIMETER,
    PROPERTY_MASS,
    PROPERTY_WIDTH,
    PROPERTY_DEPTH,
    PROPERTY_CX,
    PROPERTY_CY,
    PROPERTY_QX,
    PROPERTY_QY,
    PROPERTY_IX,
    PROPERTY_IY,
    PROPERTY_IXY,
    PROPERTY_IP,
    PROPERTY_KX,
    PROPERTY_KY,
    PROPERTY_KP,
    PROPERTY_I1,
    PROPERTY_I2,
    PROPERTY_K1,
    PROPERTY_K2,
    PROPERTY_THETA,
    PROPERTY_WEL_X,
    PROPERTY_WEL_Y,
    PROPERTY_WEL_TOP,
    PROPERTY_WEL_BOTTOM,
    PROPERTY_WEL_LEFT,
    PROPERTY_WEL_RIGHT,
    PROPERTY_WPL_X,
    PROPERTY_WPL_Y,
    PROPERTY_J,
    PROPERTY_CW,
    PROPERTY_XS,
    PROPERTY_YS,
    PROPERTY_COUNT
} Property;

typedef struct PropertyInfo {
    const char *name;  /* in the language and in JSON */
    const char *words; /* "second moment of area about x" */
    int length_power;  /* 0 for mass and theta, which have units of their own */
} PropertyInfo;

const PropertyInfo *property_info(Property property);
/* By name or accepted alias (rx, r1); case matters. */
bool property_find(const char *name, Property *property);
void property_list_names(Arena *arena, StringList *names);
bool property_needs_torsion(Property property);

/* "mm4", "deg"; mass is in "lb/ft" with inches and feet, and otherwise in "kg/m". */
const char *property_unit(Arena *arena, Property property, const Unit *length);
/* The factor that turns a value in one length's units into another's. */
double property_factor(Property property, const Unit *from, const Unit *to);

/* In kg/m³. */
#define STEEL_DENSITY 7850.0

/* A region ready to be measured. It is kept about an origin near it, so that a small section far
 * away keeps its digits: the section's own coordinates are the region's plus that origin. */
typedef struct Body {
    Region region;
    Point origin;
    Moments moments; /* of the region */
    Box bounds;      /* of the region */
    const Unit *unit;
    double density; /* kg/m³ */
} Body;

Body body_of(Region region, Point origin, const Unit *unit);

/* Without a point, second moments are about the centroid, and first moments and the centroid's
 * coordinates are from the section's origin. Moduli are always about the centroid. */
typedef struct Axes {
    bool has_point;
    Point point; /* in the region's coordinates */
    double degrees;
} Axes;

/* In the units of property_unit. Rounding noise about a true zero is 0. Torsion's properties come
 * from the given result, and are NaN if that is NULL. */
double body_property(const Body *body, Property property, Axes axes, const Torsion *torsion);
/* All of them, sharing the work. */
void body_properties(const Body *body, Axes axes, const Torsion *torsion,
                     double values[PROPERTY_COUNT]);

#endif
