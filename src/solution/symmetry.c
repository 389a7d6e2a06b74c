#include "solution/symmetry.h"

#include "solution/known.h"

static const double TOLERANCE = 1e-11;

static bool is_in_the_middle(Arena *arena, const Section *section, bool along_x) {
    const Box box = section->body.bounds;
    const Point centroid = section->body.moments.centroid;
    const double low = along_x ? box.left : box.bottom, high = along_x ? box.right : box.top;
    if (fabs(low + high - 2 * (along_x ? centroid.x : centroid.y)) > TOLERANCE * box_size(box))
        return false;
    if (!section->symbolic)
        return true;
    const Expr *sides =
        along_x ? expr_add(arena, section_x(arena, section, low), section_x(arena, section, high))
                : expr_add(arena, section_y(arena, section, low), section_y(arena, section, high));
    const Expr *middle = expr_divide(arena, sides, expr_integer(arena, 2));
    return values_are_same(middle, along_x ? section->totals.cx : section->totals.cy,
                           box_size(box) + fabs(middle->value));
}

bool section_has_symmetry(Arena *arena, const Section *section, Symmetry symmetry) {
    const bool flips_x = symmetry != SYMMETRY_HORIZONTAL, flips_y = symmetry != SYMMETRY_VERTICAL;
    const Body *body = &section->body;
    if ((flips_x && !is_in_the_middle(arena, section, true)) ||
        (flips_y && !is_in_the_middle(arena, section, false)))
        return false;
    const Inertia inertia = body->moments.central;
    if (symmetry != SYMMETRY_POINT &&
        !values_are_same(section->totals.ixy, expr_integer(arena, 0), inertia.ix + inertia.iy))
        return false;
    const Box box = body->bounds;
    const Transform map = {
        {flips_x ? -1 : 1, 0},
        {0, flips_y ? -1 : 1},
        {flips_x ? box.left + box.right : 0, flips_y ? box.bottom + box.top : 0}};
    Arena scratch = {0};
    Region rest;
    Error error;
    const bool same =
        clip_regions(&scratch, body->region, region_transform(&scratch, body->region, map),
                     CLIP_DIFFERENCE, &rest, &error) &&
        region_moments(rest).area <= TOLERANCE * body->moments.area;
    arena_free(&scratch);
    return same;
}
