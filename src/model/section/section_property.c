/* A section's properties as expressions. The true region gives each number; the form is kept only
 * if it gives the same. */
#include "base/number.h"
#include "maths/expr/arithmetic.h"
#include "model/section/piece.h"

/* The centroid from the axes' point (else the origin), and the second moments about that point
 * (else the centroid), all along the turned axes. */
static AreaValues seen_from(Arena *arena, const Section *section, const About *about) {
    AreaValues values = section->totals;
    const Expr *zero = expr_integer(arena, 0);
    if (about->kind != ABOUT_DEFAULT) {
        values.cx = about->at.x == values.cx ? zero : MINUS(values.cx, about->at.x);
        values.cy = about->at.y == values.cy ? zero : MINUS(values.cy, about->at.y);
        values.ix = PLUS(values.ix, TIMES(values.area, TIMES(values.cy, values.cy)));
        values.iy = PLUS(values.iy, TIMES(values.area, TIMES(values.cx, values.cx)));
        values.ixy = PLUS(values.ixy, TIMES(values.area, TIMES(values.cx, values.cy)));
    }
    if (!about->degrees)
        return values;
    return values_turn(arena, values,
                       &(Placement){FLIP_NONE, expr_negate(arena, about->degrees), {zero, zero}});
}

static const Expr *principal_moment(Arena *arena, AreaValues values, bool major) {
    const Expr *half = HALF(MINUS(values.ix, values.iy));
    const Expr *radius = expr_sqrt(arena, PLUS(TIMES(half, half), TIMES(values.ixy, values.ixy)));
    return expr_binary(arena, major ? EXPR_ADD : EXPR_SUBTRACT, HALF(PLUS(values.ix, values.iy)),
                       radius);
}

static const Expr *gyration(Arena *arena, const Expr *moment, AreaValues values) {
    return expr_sqrt(arena, OVER(moment, values.area));
}

static const Expr *moment_form(Arena *arena, AreaValues v, Property property) {
    switch (property) {
    case PROPERTY_A:
        return v.area;
    case PROPERTY_CX:
        return v.cx;
    case PROPERTY_CY:
        return v.cy;
    case PROPERTY_QX:
        return TIMES(v.area, v.cy);
    case PROPERTY_QY:
        return TIMES(v.area, v.cx);
    case PROPERTY_IX:
        return v.ix;
    case PROPERTY_IY:
        return v.iy;
    case PROPERTY_IXY:
        return v.ixy;
    case PROPERTY_IP:
        return PLUS(v.ix, v.iy);
    case PROPERTY_KX:
        return gyration(arena, v.ix, v);
    case PROPERTY_KY:
        return gyration(arena, v.iy, v);
    case PROPERTY_KP:
        return gyration(arena, PLUS(v.ix, v.iy), v);
    case PROPERTY_I1:
    case PROPERTY_I2:
        return principal_moment(arena, v, property == PROPERTY_I1);
    case PROPERTY_K1:
    case PROPERTY_K2:
        return gyration(arena, principal_moment(arena, v, property == PROPERTY_K1), v);
    case PROPERTY_THETA:
        return HALF(
            expr_call(arena, FUNCTION_ATAN2, expr_negate(arena, v.ixy), HALF(MINUS(v.ix, v.iy))));
    default:
        return NULL;
    }
}

/* From the centroid to the furthest fibre on that side. */
static const Expr *fibre(Arena *arena, const Section *section, AboutKind side) {
    const ExprPoint at = section_about(arena, section, side).at;
    const AreaValues *totals = &section->totals;
    if (side == ABOUT_TOP || side == ABOUT_RIGHT)
        return side == ABOUT_TOP ? MINUS(at.y, totals->cy) : MINUS(at.x, totals->cx);
    return side == ABOUT_BOTTOM ? MINUS(totals->cy, at.y) : MINUS(totals->cx, at.x);
}

static const Expr *extent_form(Arena *arena, const Section *section, Property property) {
    const bool of_x = property == PROPERTY_DEPTH || property == PROPERTY_WEL_X ||
                      property == PROPERTY_WEL_TOP || property == PROPERTY_WEL_BOTTOM;
    const AboutKind high = of_x ? ABOUT_TOP : ABOUT_RIGHT;
    const AboutKind low = of_x ? ABOUT_BOTTOM : ABOUT_LEFT;
    const Expr *moment = of_x ? section->totals.ix : section->totals.iy;
    switch (property) {
    case PROPERTY_WIDTH:
        return MINUS(section_about(arena, section, high).at.x,
                     section_about(arena, section, low).at.x);
    case PROPERTY_DEPTH:
        return MINUS(section_about(arena, section, high).at.y,
                     section_about(arena, section, low).at.y);
    case PROPERTY_WEL_X:
    case PROPERTY_WEL_Y:
        return OVER(moment, expr_call(arena, FUNCTION_MAX, fibre(arena, section, high),
                                      fibre(arena, section, low)));
    case PROPERTY_WEL_TOP:
    case PROPERTY_WEL_RIGHT:
        return OVER(moment, fibre(arena, section, high));
    case PROPERTY_WEL_BOTTOM:
    case PROPERTY_WEL_LEFT:
        return OVER(moment, fibre(arena, section, low));
    default:
        return NULL;
    }
}

/* Of lines between landmarks and of arcs of whole quarter turns; else NULL. */
static const Expr *perimeter_form(Arena *arena, const Section *section) {
    const Expr *sum = expr_integer(arena, 0);
    const Region region = section->lamina.region;
    const double tolerance = 1e-10 * box_size(section->lamina.bounds);
    for (size_t i = 0; i < region.count; i++) {
        for (size_t j = 0; j < region.loops[i].count; j++) {
            const Edge *edge = &region.loops[i].edges[j];
            const double quarters = fabs(edge->t1 - edge->t0) / (PI / 2);
            const Point along = point_subtract(edge->to, edge->from);
            const bool marked = section_has_landmark(section, edge->from) &&
                                section_has_landmark(section, edge->to);
            if (edge->kind == EDGE_LINE &&
                (marked || fmin(fabs(along.x), fabs(along.y)) < tolerance))
                sum = PLUS(sum, expr_call(arena, FUNCTION_HYPOT,
                                          fabs(along.x) < tolerance
                                              ? expr_integer(arena, 0)
                                              : MINUS(section_x(arena, section, edge->to.x),
                                                      section_x(arena, section, edge->from.x)),
                                          fabs(along.y) < tolerance
                                              ? expr_integer(arena, 0)
                                              : MINUS(section_y(arena, section, edge->to.y),
                                                      section_y(arena, section, edge->from.y))));
            else if (edge_is_circular(edge) && marked && fabs(quarters - round(quarters)) < 1e-10)
                sum = PLUS(sum, TIMES(TIMES(expr_ratio(arena, lround(quarters), 2), expr_pi(arena)),
                                      section_radius(arena, section, edge->centre,
                                                     point_length(edge->u))));
            else
                return NULL;
        }
    }
    return sum;
}

static bool solve_torsion(const Builder *builder, const Section *section, Property property,
                          Torsion *torsion, Error *error) {
    *torsion = library_torsion(builder->library, section->lamina.region);
    const char *name = property_info(property)->name;
    if (torsion->status == TORSION_TOO_LARGE)
        return fail(error, NO_SPAN,
                    "%s cannot be found: this outline is too large for the torsion solver", name);
    if (torsion->pieces > 1 && property != PROPERTY_J)
        return fail(error, NO_SPAN, "%s is not defined for a section of %zu separate pieces", name,
                    torsion->pieces);
    if (builder->notices && torsion->status == TORSION_ROUGH)
        notice_add(builder->arena, builder->notices, NOTICE_WARNING, NO_SPAN,
                   "the torsion solver did not reach its goal; J may be off by %s %%",
                   number_general(100 * torsion->error, 2).text);
    if (builder->notices && torsion->pieces > 1)
        notice_add(builder->arena, builder->notices, NOTICE_INFO, NO_SPAN,
                   "J is the sum for %zu separate pieces", torsion->pieces);
    return true;
}

const Expr *section_property(const Builder *builder, const Section *section, Property property,
                             const About *about, Error *error) {
    Arena *arena = builder->arena;
    const Lamina *lamina = &section->lamina;
    Axes axes = {.has_point = about->kind != ABOUT_DEFAULT,
                 .degrees = about->degrees ? about->degrees->value : 0};
    if (axes.has_point)
        axes.point = expr_point_from(arena, about->at, lamina->origin);
    Torsion torsion = {0};
    if (property_needs_torsion(property) &&
        !solve_torsion(builder, section, property, &torsion, error))
        return NULL;
    const double value = lamina_property(lamina, property, axes, &torsion);
    const Expr *form = moment_form(arena, seen_from(arena, section, about), property);
    if (!form && !about->degrees)
        form = extent_form(arena, section, property);
    if (property == PROPERTY_PERIMETER && section->symbolic &&
        section->parts.count <= PARTS_DESCRIBED)
        form = perimeter_form(arena, section);
    if ((property == PROPERTY_WPL_X || property == PROPERTY_WPL_Y) && section->symbolic &&
        !about->degrees)
        form = section_plastic_form(arena, section, property == PROPERTY_WPL_X);
    const double scale = property_info(property)->unit ? 1 : lamina_scale(lamina, property);
    if (!form || !(fabs(form->value - value) <= 1e-7 * fabs(value) + 1e-11 * scale))
        return expr_inexact(arena, value);
    return value != 0 && fabs(form->value - value) <= 1e-12 * fabs(value)
               ? form
               : expr_with_value(arena, form, value);
}
