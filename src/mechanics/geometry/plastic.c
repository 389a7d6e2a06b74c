/* Plastic moduli. With y measured from a level line, the area below the line is ∮x dy and its first
 * moment ∮xy dy. Neither gains anything along the line itself, so only edges need summing. */
#include "mechanics/geometry/integrals.h"
#include "mechanics/geometry/moments.h"
#include "mechanics/geometry/stretch.h"

/* The search for the neutral line ends at these shares of the depth and of the area. */
static const double NARROWEST_BRACKET = 1e-15;
static const double EQUAL_HALVES = 1e-14;
/* Of the depth: points this near to the neutral line lie on it. */
static const double SAME_LEVEL = 1e-12;

/* The two integrals along part of the boundary, with x and y measured from the centroid. */
typedef struct Share {
    double area, moment;
} Share;

/* "Height" is along `up`, which is +y or +x, and x is to the right of that. */
typedef struct Bending {
    Stretches stretches;
    Share *shares; /* of each whole stretch */
    Point centroid, up;
} Bending;

typedef struct Below {
    Share share;
    double width; /* of material on the line */
} Below;

static Point local(const Bending *bending, Point point) {
    const Point arm = point_subtract(point, bending->centroid);
    return (Point){point_cross(arm, bending->up), point_dot(arm, bending->up)};
}

static Share share_of(const Bending *bending, const Stretch *stretch) {
    const Point p = local(bending, stretch->from), q = local(bending, stretch->to);
    Share share = {(q.y - p.y) * (p.x + q.x) / 2,
                   (q.y - p.y) * (p.x * (2 * p.y + q.y) + q.x * (p.y + 2 * q.y)) / 6};
    if (stretch->edge->kind != EDGE_LINE) {
        const Edge edge = stretch_edge(stretch);
        const Integrals bulge = edge_bulge(&edge, bending->centroid);
        share.area += bulge.area;
        share.moment += point_dot((Point){bulge.x, bulge.y}, bending->up);
    }
    return share;
}

static Below below_level(const Bending *bending, double level) {
    Below below = {0};
    for (size_t i = 0; i < bending->stretches.count; i++) {
        Stretch part = bending->stretches.items[i];
        const bool starts_below = local(bending, part.from).y <= level;
        const bool ends_below = local(bending, part.to).y <= level;
        if (!starts_below && !ends_below)
            continue;
        Share share = bending->shares[i];
        if (starts_below != ends_below) {
            const Spot cut =
                stretch_at(&part, bending->up, level + point_dot(bending->centroid, bending->up));
            *(starts_below ? &part.to : &part.from) = cut.at;
            *(starts_below ? &part.t1 : &part.t0) = cut.t;
            share = share_of(bending, &part);
            below.width += (starts_below ? 1 : -1) * local(bending, cut.at).x;
        }
        below.share.area += share.area;
        below.share.moment += share.moment;
    }
    return below;
}

/* Where a gap parts two equal halves, any line in it is neutral. This gives the middle one. */
static double middle_of_gap(const Bending *bending, double level, double slack) {
    double under = -INFINITY, over = INFINITY;
    for (size_t i = 0; i < bending->stretches.count; i++) {
        const double a = local(bending, bending->stretches.items[i].from).y;
        const double b = local(bending, bending->stretches.items[i].to).y;
        const double low = a < b ? a : b, high = a < b ? b : a;
        if (low < level - slack && high > level + slack)
            return level;
        if (low < level - slack)
            under = fmax(under, high);
        else if (high > level + slack)
            over = fmin(over, low);
    }
    return isfinite(under + over) ? (under + over) / 2 : level;
}

/* Newton's method on the area below, whose derivative is the width, within a shrinking bracket. */
static double plastic_modulus(Bending *bending, double area, double *neutral) {
    double low = 0, high = 0;
    for (size_t i = 0; i < bending->stretches.count; i++) {
        bending->shares[i] = share_of(bending, &bending->stretches.items[i]);
        const double height = local(bending, bending->stretches.items[i].from).y;
        low = height < low ? height : low;
        high = height > high ? height : high;
    }
    const double depth = high - low;
    double level = 0, last_excess = INFINITY;
    Below below = below_level(bending, level);
    for (int i = 0; i < 200 && high - low > NARROWEST_BRACKET * depth; i++) {
        const double excess = below.share.area - area / 2;
        if (fabs(excess) <= EQUAL_HALVES * area)
            break;
        *(excess > 0 ? &high : &low) = level;
        const double next = level - excess / below.width;
        const bool gaining = next > low && next < high && fabs(excess) < last_excess;
        level = gaining ? next : (low + high) / 2;
        last_excess = gaining ? fabs(excess) / 2 : INFINITY;
        below = below_level(bending, level);
    }
    *neutral = point_dot(bending->centroid, bending->up) +
               middle_of_gap(bending, level, SAME_LEVEL * depth);
    /* ∫|y - level| dA, given that ∫y dA = 0 over the whole. */
    return level * (2 * below.share.area - area) - 2 * below.share.moment;
}

Plastic region_plastic(Region region, Moments moments) {
    Plastic plastic = {0};
    if (region.count == 0)
        return plastic;
    Arena scratch = {0};
    size_t room = 8;
    for (size_t i = 0; i < region.count; i++)
        room += region.loops[i].count + 4;
    Bending bending = {
        {NEW_ARRAY(&scratch, Stretch, room), 0, room}, NULL, moments.centroid, {0, 1}};
    for (size_t i = 0; i < region.count; i++)
        for (size_t j = 0; j < region.loops[i].count; j++)
            edge_stretches(&scratch, &region.loops[i].edges[j], &bending.stretches);
    bending.shares = NEW_ARRAY(&scratch, Share, bending.stretches.count);
    plastic.modulus_x = plastic_modulus(&bending, moments.area, &plastic.neutral.y);
    bending.up = (Point){1, 0};
    plastic.modulus_y = plastic_modulus(&bending, moments.area, &plastic.neutral.x);
    arena_free(&scratch);
    return plastic;
}
