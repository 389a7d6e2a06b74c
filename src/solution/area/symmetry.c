#include "solution/area/symmetry.h"

#include "maths/exact/exact.h"
#include "solution/working/decimal_form.h"
#include "solution/working/worked_value.h"

/* The share of a section's size, area or polar moment by which it may miss a symmetry. */
static const double ASYMMETRY_NOISE = 1e-11;

static bool is_in_the_middle(Arena *arena, const Section *section, Coordinate coordinate) {
    const bool along_x = coordinate == COORDINATE_X;
    const Box box = section->lamina.bounds;
    const Point centroid = section->lamina.moments.centroid;
    const double low = along_x ? box.left : box.bottom, high = along_x ? box.right : box.top;
    if (fabs(low + high - 2 * (along_x ? centroid.x : centroid.y)) >
        ASYMMETRY_NOISE * box_size(box))
        return false;
    if (!section->symbolic)
        return true;
    const Expr *sides =
        along_x ? expr_add(arena, section_x(arena, section, low), section_x(arena, section, high))
                : expr_add(arena, section_y(arena, section, low), section_y(arena, section, high));
    const Expr *middle = expr_divide(arena, sides, expr_integer(arena, 2));
    return values_agree_in_decimals(arena, middle,
                                    along_x ? section->totals.cx : section->totals.cy,
                                    box_size(box) + fabs(middle->value));
}

static bool maps_onto_itself(const Lamina *lamina, Transform map) {
    Arena scratch = {0};
    Region rest;
    Error error;
    const bool same =
        clip_regions(&scratch, lamina->region, region_transform(&scratch, lamina->region, map),
                     CLIP_DIFFERENCE, &rest, &error) &&
        region_moments(rest).area <= ASYMMETRY_NOISE * lamina->moments.area;
    arena_free(&scratch);
    return same;
}

/* Where it has no exact form, as with a profile, its value must decide. */
static bool has_no_product(Arena *arena, const Section *section) {
    const Inertia inertia = section->lamina.moments.central;
    const Expr *product = section->totals.ixy;
    if (fabs(product->value) > ASYMMETRY_NOISE * (inertia.ix + inertia.iy))
        return false;
    const Expr *form = expr_has(product, EXPR_HAS_SYMBOL) ? exact_simplify(arena, product) : NULL;
    return !form || expr_is(form, 0);
}

bool section_has_symmetry(Arena *arena, const Section *section, Symmetry symmetry) {
    const bool flips_x = symmetry != SYMMETRY_HORIZONTAL, flips_y = symmetry != SYMMETRY_VERTICAL;
    const Lamina *lamina = &section->lamina;
    if ((flips_x && !is_in_the_middle(arena, section, COORDINATE_X)) ||
        (flips_y && !is_in_the_middle(arena, section, COORDINATE_Y)))
        return false;
    if (symmetry != SYMMETRY_POINT && !has_no_product(arena, section))
        return false;
    const Box box = lamina->bounds;
    const Transform map = {
        {flips_x ? -1 : 1, 0},
        {0, flips_y ? -1 : 1},
        {flips_x ? box.left + box.right : 0, flips_y ? box.bottom + box.top : 0}};
    return maps_onto_itself(lamina, map);
}

int section_turning_order(const Section *section) {
    const Lamina *lamina = &section->lamina;
    if (!values_are_same(section->totals.ix, section->totals.iy, lamina->moments.central.ix))
        return 0;
    /* Every order from 3 to 26 but 17, 19 and 23 is a multiple of one of these. */
    static const int ORDERS[] = {4, 3, 5, 7, 11, 13};
    for (size_t i = 0; i < COUNT_OF(ORDERS); i++) {
        const Point along = point_at_degrees(360.0 / ORDERS[i]), centre = lamina->moments.centroid;
        Transform turn = {along, point_left(along), {0, 0}};
        turn.shift = point_subtract(centre, transform_direction(turn, centre));
        if (maps_onto_itself(lamina, turn))
            return ORDERS[i];
    }
    return 0;
}
