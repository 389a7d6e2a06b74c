/* What a problem measures from: the origin, the axes its questions ask about, and named places. */
#ifndef SECTIONBOOK_SOLUTION_DRAFTING_DATUMS_H
#define SECTIONBOOK_SOLUTION_DRAFTING_DATUMS_H

#include "solution/sketch/sketch.h"

/* A point with the axes that are drawn through it. Arrays go by Coordinate: the line x = at.x,
 * which is a y axis, comes first. */
typedef struct Datum {
    ExprPoint form;
    Point at, shown; /* in the lamina's coordinates; a distant one is shown nearer than it is */
    bool needed[2];  /* an answer depends on that coordinate */
    const Rich *axis_labels[2]; /* NULL where no such axis is drawn */
    const Rich *label;          /* of the point, or NULL */
    bool side;                  /* an axis along a side of the section, which needs no locating */
    const NamedPlace *place;    /* or NULL */
    LIST(const Expr *) turns;   /* of the axes u and v through it, in degrees */
} Datum;

typedef struct Datums {
    LIST(Datum) list;   /* the origin first */
    bool centroidal[2]; /* an answer is about an axis through the centroid's x, or its y */
    LIST(const Expr *) centroidal_turns;
} Datums;

Datums datums_of(Arena *arena, AskedSection asked);
/* Where a point is drawn. The datums may be NULL. */
Point datums_shown(const Datums *datums, Point at);
/* Whether a named axis runs along x = constant (or y = constant). */
bool datum_is_level(const Datum *datum, Coordinate coordinate);
void datum_draw(Arena *arena, const Datum *datum, Figure *figure);
/* The axes u and v through the point, turned by that angle, and the angle. */
void datum_draw_turn(Arena *arena, Point through, const Expr *degrees, Figure *figure);

#endif
