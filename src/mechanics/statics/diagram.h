/* Normal force, shear force and bending moment along a solved beam.
 *
 * The shear at a cut is the sum of the upward forces to its left. The moment is positive when
 * sagging, so dV/dx = -w and dM/dx = V. The normal force is positive in tension. */
#ifndef SECTIONBOOK_MECHANICS_STATICS_DIAGRAM_H
#define SECTIONBOOK_MECHANICS_STATICS_DIAGRAM_H

#include "mechanics/statics/beam.h"

typedef struct Internal {
    const Expr *normal, *shear, *moment;
} Internal;

/* The normal force for COMPONENT_X, the shear for COMPONENT_Y, or the moment. */
const Expr *internal_component(Internal internal, Component component);

typedef enum StationKind { STATION_BREAK, STATION_ZERO_SHEAR, STATION_ZERO_LOAD } StationKind;

/* A place where the loading changes, or where the moment or the shear has a turning point. */
typedef struct Station {
    StationKind kind;
    const Expr *at;
    Internal left, right; /* just before it and just after it */
} Station;

/* The first place, from the left, at which a value is largest. */
typedef struct Peak {
    const Expr *value, *at; /* the value has its sign */
} Peak;

typedef struct Diagram {
    LIST(Station) stations; /* from left to right */
    Peak shear, moment;     /* the largest in size */
    Peak sagging, hogging;  /* the greatest and the least moment, which may be 0 */
} Diagram;

typedef LIST(const Expr *) Places;

/* The ends, and every place where the loading changes, from left to right. */
Places beam_places(Arena *arena, const Beam *beam);

/* Puts a place among them, unless it is there. */
void places_add(Arena *arena, const Beam *beam, Places *places, const Expr *at);

/* Whether the action lies left of a cut just after x, or just before it. */
bool action_is_left_of(const Beam *beam, const Action *action, const Expr *x, bool after);
/* Just after x if `after`, else just before it. */
Internal beam_internal(Arena *arena, const Beam *beam, const Expr *x, bool after);
const Diagram *beam_diagram(Arena *arena, const Beam *beam);

/* Of all the loads between two neighbouring breaks, in the variable x. */
const Expr *beam_intensity(Arena *arena, const Beam *beam, const Expr *from, const Expr *to);

/* M = Σ terms[k] x^k between two neighbouring breaks; V is its derivative. */
typedef struct MomentPolynomial {
    const Expr *terms[4];
} MomentPolynomial;

/* False if a curved load acts on that stretch. */
bool beam_polynomial(Arena *arena, const Beam *beam, const Expr *from, const Expr *to,
                     MomentPolynomial *polynomial);

#endif
