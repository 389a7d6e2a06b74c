/* Regions from what users describe: corners, curves, or loose edges.
 * Errors have no place, which the caller adds; they name coordinates plus `offset`. */
#ifndef SECTIONBOOK_MECHANICS_OUTLINES_OUTLINE_H
#define SECTIONBOOK_MECHANICS_OUTLINES_OUTLINE_H

#include "base/error.h"
#include "mechanics/geometry/region.h"

typedef struct Corner {
    Point at;
    double fillet; /* radius of a tangent arc in place of the corner, or 0 */
    bool toe;      /* a fillet too big for the shorter of its edges keeps its radius, stays tangent
                      to the longer, and is cut off by the edge beyond the shorter */
    double sweep;  /* the edge that leaves is an arc through this many degrees, counter-clockwise if
                      positive; 0 for a line */
    Point centre, u, v; /* unless u is zero, that arc is centre + u cos t + v sin t instead, and
                           sweep is its change of t */
} Corner;

/* The inside of a polygon given in either direction. Repeated corners count once, with the larger
 * fillet; a fillet on a straight corner does nothing. Fails when it crosses itself (naming the
 * crossing), encloses nothing, or has a fillet that does not fit; *culprit is then the index of a
 * corner at fault. */
bool outline_polygon(Arena *arena, const Corner *corners, size_t count, Point offset,
                     Region *region, size_t *culprit, Error *error);

/* lower(t) <= height <= upper(t) for from <= t <= to. t is x and the height y, or the other way
 * round when along_y. A bound that is straight becomes a line. */
typedef struct Band {
    double from, to;
    const Curve *lower, *upper;
    bool along_y;
} Band;

/* Fails where a curve is undefined or unbounded in the range, or the two cross, naming the place.
 */
bool outline_band(Arena *arena, Band band, Region *region, Error *error);

/* The inside of a closed loop in either direction, whose edges the region may borrow. The loop may
 * touch itself. On failure *fault is where it crosses itself, or NaN if the cause is another. */
bool outline_loop(Arena *arena, Loop loop, Point offset, Region *region, Point *fault,
                  Error *error);

typedef struct Nest {
    Region region;
    size_t repeats; /* loops that repeat another, and count once */
    size_t culprit; /* one of those, or on failure the loop at fault */
} Nest;

/* Loops inside an odd number of others are holes. Fails if two cross. */
bool outline_nest(Arena *arena, const Loop *loops, size_t count, Point offset, Nest *result,
                  Error *error);

#endif
