/* Boundary elements: stretches of a true edge, each held as a polynomial in -1 <= s <= 1.
 *
 * The solver works on a piece moved to its centroid and scaled to under half a unit across, so the
 * lengths in its files are fractions of the section's size. */
#ifndef SECTIONBOOK_MECHANICS_ELASTICITY_PANEL_H
#define SECTIONBOOK_MECHANICS_ELASTICITY_PANEL_H

#include "mechanics/geometry/region.h"

enum { PANEL_DEGREE = 8, PANEL_HIGHEST_ORDER = 6 };

/* Points nearer than this are one point. */
#define PANEL_TOUCH 1e-9

typedef struct Panel {
    const Edge *edge; /* borrowed; NULL for a straight panel */
    double t0, t1;    /* on the edge */
    Point from, to;   /* met exactly: the smallest gap in a loop would spoil a thin wall's J */
    Point power[PANEL_DEGREE + 1]; /* the coefficient of each power of s */
    double length;                 /* of the chord */
    int order;                     /* the number of unknowns on it */
    size_t loop;                   /* 0 for the outer loop */
    bool starts_edge;              /* `from` is a joint of the outline */
} Panel;

typedef LIST(Panel) PanelList;

/* Appends panels that turn little and stay within a tiny part of `thickness` of the edge.
 * Fails once the list holds more than `most`. */
bool panels_along(Arena *arena, const Edge *edge, double thickness, size_t most, PanelList *panels);

void panel_split(const Panel *panel, double s, Panel halves[2]);
void panel_move_start(Panel *panel, Point from);

Point panel_point(const Panel *panel, double s);
/* d/ds of panel_point */
Point panel_tangent(const Panel *panel, double s);
/* Positive where it turns left. */
double panel_curvature(const Panel *panel, double s);
/* The s of the panel's point nearest to this one: exact close by, and rough far away. */
double panel_nearest(const Panel *panel, Point point);
double panel_distance(const Panel *panel, Point point);
/* The angle from the end of one to the start of the next, positive at a convex corner. */
double panel_turn(const Panel *before, const Panel *after);

#endif
