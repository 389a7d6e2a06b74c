/* What the steps of an area problem's solution share while they are planned. */
#ifndef SECTIONBOOK_SOLUTION_PARTS_PLAN_H
#define SECTIONBOOK_SOLUTION_PARTS_PLAN_H

#include "solution/question/symbols.h"
#include "solution/working/working.h"

/* The chapters, in the order of the page from RANK_SECTION. Those of the gross section follow the
 * section's own. */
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
    TOPIC_OTHER,
    TOPIC_COUNT
} Topic;

typedef enum Moment { MOMENT_X, MOMENT_Y, MOMENT_XY, MOMENT_COUNT } Moment;

/* A profile's value that the solution takes from the tables, in the profile's own attitude. */
typedef struct Tabulated {
    const Piece *piece;
    Property property;
    const WorkedValue *worked;
} Tabulated;

typedef LIST(Tabulated) TabulatedValues;

typedef struct Plan {
    Arena *arena;
    const Builder *builder;
    const Problem *problem;
    const Section *section; /* as it is worked: a beam's may be in other units than the problem */
    bool symbolic;          /* it is worked in letters */
    Naming naming;
    Working *working;
    Ledger *ledger;
    const char *length_units[5]; /* by power */
    TabulatedValues tabulated;
    WorkedValue *density; /* NULL unless a mass follows from it */
} Plan;

static inline Detail plan_detail(const Plan *plan) {
    return plan->naming.style.detail;
}

static inline Property moment_property(Moment moment) {
    return moment == MOMENT_X ? PROPERTY_IX : moment == MOMENT_Y ? PROPERTY_IY : PROPERTY_IXY;
}
/* The moment about the axes that the property refers to. */
static inline Moment property_moment(Property property) {
    const RefersTo axes = property_info(property)->refers_to;
    return axes == REFERS_TO_X ? MOMENT_X : axes == REFERS_TO_Y ? MOMENT_Y : MOMENT_XY;
}
/* The distances of a moment about x are along y, and the other way round. */
static inline Coordinate moment_arm(Moment moment) {
    return moment == MOMENT_X ? COORDINATE_Y : COORDINATE_X;
}

static inline const Expr *expr_coordinate(ExprPoint point, Coordinate coordinate) {
    return coordinate == COORDINATE_X ? point.x : point.y;
}

static inline const Expr *values_centroid(const AreaValues *values, Coordinate coordinate) {
    return coordinate == COORDINATE_X ? values->cx : values->cy;
}

static inline const Expr *values_moment(const AreaValues *values, Moment moment) {
    return moment == MOMENT_X ? values->ix : moment == MOMENT_Y ? values->iy : values->ixy;
}

#endif
