/* Parts of one shape, size and attitude, whose own values are worked once. For the files that
 * work parts; the rest of a solution uses parts.h. */
#ifndef SECTIONBOOK_SOLUTION_PARTS_GROUP_H
#define SECTIONBOOK_SOLUTION_PARTS_GROUP_H

#include "solution/parts/corners.h"
#include "solution/parts/worked_part.h"

/* Where a group's own values come from. */
typedef enum ValueSource {
    FROM_FORMULAS,
    FROM_TABLES,  /* a steel profile */
    FROM_CORNERS, /* a polygon's table of corners, along the section's axes */
    FROM_STRIPS,  /* a region's integrals */
    FROM_OUTLINE  /* stated without working, along the section's axes */
} ValueSource;

/* A size or `let` of a shape. */
typedef struct ShapeName {
    const char *name;
    WorkedValue *worked;
} ShapeName;

struct Group {
    Plan *plan;
    Chapter *chapter;
    const Piece *piece;
    ValueSource source;
    LIST(const WorkedPart *) members;
    int number;     /* the subscript of its symbols; 0 for none */
    bool swapped;   /* its own x lies along the section's y */
    bool oblique;   /* its own axes, ξ and η, lie along neither */
    ExprPoint base; /* its own origin, in the section */
    double size;    /* of its bounds, to judge lengths near 0 by */

    LIST(ShapeName) names;
    CornerTable *corners; /* where its values come from those */

    /* Along its own axes: the centroid from its own origin, and the moments about that origin. */
    WorkedValue *area, *offsets[2], *base_moments[MOMENT_COUNT];
    WorkedValue *central[MOMENT_COUNT], *polar;
    bool product_reversed; /* central[MOMENT_XY] holds minus its own product */
    WorkedValue *angle, *turned[MOMENT_COUNT], *turned_at_base[MOMENT_COUNT];
    WorkedValue *mirrored_base_product;
};

/* The part's own origin, in the section. */
ExprPoint part_base(const WorkedPart *part);

/* The moment about its own axes that is this one about the section's, and the other way round. */
Moment group_own_moment(const Group *group, Moment moment);

/* Adds a value's line, which a brief solution leaves to the tables. */
Step *group_add_line(Group *group, WorkedValue *worked, int order);

/* The sizes of a shape, to be stated before its formulas. */
WorkedValues group_sizes(Group *group);

/* Each adds its lines the first time. Moments and coordinates are along the group's own axes. */
WorkedValue *group_area(Group *group);
/* A formula for the centroid's place from the base, or NULL where that is 0. */
const Expr *group_offset(Group *group, Coordinate coordinate);
/* Whether the moment is first worked about axes through the base; if so, the next gives that. */
bool group_has_base(Group *group, Moment moment);
WorkedValue *group_base_moment(Group *group, Moment moment);
/* The first call says whether a product's sign is to be reversed; see product_reversed. */
WorkedValue *group_central_moment(Group *group, Moment moment, bool reversed);
/* From x to its own axis ξ. */
WorkedValue *group_angle(Group *group);
WorkedValue *group_polar_moment(Group *group);
/* A size or `let` of its shape that has been stated; else NULL. */
WorkedValue *group_size(const Group *group, const char *name);

#endif
