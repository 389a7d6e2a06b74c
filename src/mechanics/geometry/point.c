#include "mechanics/geometry/point.h"

#include "base/number.h"

#include <stdio.h>

/* Lengths below this share of the size at hand are rounding. */
static const double SIZE_ROUNDING = 1e-12;
/* Far from the origin, so are those below this share of the distance. */
static const double PLACE_ROUNDING = 4e-15;

Point point_at_degrees(double degrees) {
    int quarters = 0;
    const double rest = remquo(degrees, 90, &quarters);
    Point unit = {cos(rest * PI / 180), sin(rest * PI / 180)};
    if (fabs(rest) == 30)
        unit = (Point){sqrt(0.75), copysign(0.5, rest)};
    else if (fabs(rest) == 45)
        unit = (Point){sqrt(0.5), copysign(sqrt(0.5), rest)};
    for (int turn = (quarters % 4 + 4) % 4; turn > 0; turn--)
        unit = point_left(unit);
    return point_add(unit, (Point){0, 0}); /* clears negative zeros */
}

double tolerance_within(Box box, double size) {
    const double reach = fmax(fmax(-box.left, box.right), fmax(-box.bottom, box.top));
    return SIZE_ROUNDING * size + PLACE_ROUNDING * reach;
}

PointText point_text(Point point) {
    /* Rounding in one coordinate shows only as noise beside the other. */
    const double noise = SIZE_ROUNDING * (fabs(point.x) + fabs(point.y));
    PointText result;
    snprintf(result.text, sizeof result.text, "(%s, %s)",
             number_general(fabs(point.x) < noise ? 0 : point.x, 10).text,
             number_general(fabs(point.y) < noise ? 0 : point.y, 10).text);
    return result;
}
