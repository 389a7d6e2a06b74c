/* What the steps of an area problem's solution share while they are planned. */
#ifndef SECTIONBOOK_SOLUTION_PLAN_H
#define SECTIONBOOK_SOLUTION_PLAN_H

#include "solution/symbols.h"
#include "solution/working.h"

/* The chapters, in the order of the page. Those of the gross section follow the section's own. */
typedef enum Topic {
    TOPIC_PARTS,
    TOPIC_CENTROID,
    TOPIC_FIRST_MOMENTS,
    TOPIC_IX,
    TOPIC_IY,
    TOPIC_IXY,
    TOPIC_POLAR,
    TOPIC_TURNED,
    TOPIC_PRINCIPAL,
    TOPIC_GYRATION,
    TOPIC_ELASTIC,
    TOPIC_PLASTIC,
    TOPIC_PERIMETER,
    TOPIC_MASS,
    TOPIC_EXTENT,
    TOPIC_TORSION,
    TOPIC_COUNT
} Topic;

enum { RANK_CONDITIONS = -1, RANK_DERIVED = 2 * TOPIC_COUNT, RANK_CHECK };

typedef enum Coordinate { COORDINATE_X, COORDINATE_Y } Coordinate;
/* In the order of PROPERTY_IX, PROPERTY_IY and PROPERTY_IXY. */
typedef enum Moment { MOMENT_X, MOMENT_Y, MOMENT_XY, MOMENT_COUNT } Moment;

/* A profile's value that the solution takes from the tables, in the profile's own attitude. */
typedef struct Tabulated {
    const Piece *piece;
    Property property;
    const Known *known;
} Tabulated;

typedef struct Plan {
    Arena *arena;
    const Builder *builder;
    const Problem *problem;
    Naming naming;
    Working working;
    Ledger *ledger;
    const char *length_units[5]; /* by power */
    LIST(Tabulated) tabulated;
    Known *density; /* NULL unless a mass follows from it */
} Plan;

/* The distances of a moment about x are along y, and the other way round. */
static inline Coordinate moment_arm(Moment moment) {
    return moment == MOMENT_X ? COORDINATE_Y : COORDINATE_X;
}

static inline const Expr *point_coordinate(ExprPoint point, Coordinate coordinate) {
    return coordinate == COORDINATE_X ? point.x : point.y;
}

static inline const Expr *values_centroid(const AreaValues *values, Coordinate coordinate) {
    return coordinate == COORDINATE_X ? values->cx : values->cy;
}

static inline const Expr *values_moment(const AreaValues *values, Moment moment) {
    return moment == MOMENT_X ? values->ix : moment == MOMENT_Y ? values->iy : values->ixy;
}

#endif
