#include "model/section/section_property.h"

#include "base/number.h"
#include "maths/expr/arithmetic.h"
#include "model/section/plastic_form.h"

#include <string.h>

/* A form is right if it is this near its number, as a share of that or of the property's scale. */
static const double RIGHT_WITHIN = 1e-7, RIGHT_WITHIN_SCALE = 1e-11;
/* One that is further off than this share takes the number's value. */
static const double SAME_WITHIN = 1e-12;
/* In quarter turns. */
static const double WHOLE_QUARTERS_WITHIN = 1e-10;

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
    const Placement back = placement_of_turn(arena, expr_negate(arena, about->degrees));
    return values_turn(arena, values, &back);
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

const Expr *values_property(Arena *arena, AreaValues v, Property property) {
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
    const Box box = section->lamina.bounds;
    if (property == PROPERTY_WIDTH)
        return MINUS(section_x(arena, section, box.right), section_x(arena, section, box.left));
    return MINUS(section_y(arena, section, box.top), section_y(arena, section, box.bottom));
}

static const Expr *elastic_form(Arena *arena, const Section *section, const PropertyInfo *info) {
    static const AboutKind SIDES[] = {[FIBRE_TOP] = ABOUT_TOP,
                                      [FIBRE_BOTTOM] = ABOUT_BOTTOM,
                                      [FIBRE_LEFT] = ABOUT_LEFT,
                                      [FIBRE_RIGHT] = ABOUT_RIGHT};
    const bool of_x = info->refers_to == REFERS_TO_X;
    const Expr *moment = of_x ? section->totals.ix : section->totals.iy;
    if (info->fibre != FIBRE_FARTHEST)
        return OVER(moment, fibre(arena, section, SIDES[info->fibre]));
    return OVER(moment, expr_call(arena, FUNCTION_MAX,
                                  fibre(arena, section, of_x ? ABOUT_TOP : ABOUT_RIGHT),
                                  fibre(arena, section, of_x ? ABOUT_BOTTOM : ABOUT_LEFT)));
}

/* Of a line between landmarks or along an axis, or of an arc of whole quarter turns; else NULL. */
static const Expr *length_form(Arena *arena, const Section *section, const Edge *edge) {
    const bool marked =
        section_has_landmark(section, edge->from) && section_has_landmark(section, edge->to);
    if (edge->kind != EDGE_LINE) {
        const double quarters = fabs(edge->t1 - edge->t0) / (PI / 2);
        if (!edge_is_circular(edge) || !marked ||
            fabs(quarters - round(quarters)) >= WHOLE_QUARTERS_WITHIN)
            return NULL;
        return TIMES(TIMES(expr_ratio(arena, lround(quarters), 2), expr_pi(arena)),
                     section_radius(arena, section, edge->centre, point_length(edge->u)));
    }
    const bool vertical = fabs(edge->to.x - edge->from.x) < section_tolerance(section);
    const bool level = fabs(edge->to.y - edge->from.y) < section_tolerance(section);
    if (!marked && !vertical && !level)
        return NULL;
    ExprPoint along = expr_point_zero(arena);
    if (!vertical)
        along.x =
            MINUS(section_x(arena, section, edge->to.x), section_x(arena, section, edge->from.x));
    if (!level)
        along.y =
            MINUS(section_y(arena, section, edge->to.y), section_y(arena, section, edge->from.y));
    return expr_call(arena, FUNCTION_HYPOT, along.x, along.y);
}

static const Expr *perimeter_form(Arena *arena, const Section *section) {
    const Expr *sum = expr_integer(arena, 0);
    const Region region = section->lamina.region;
    for (size_t i = 0; i < region.count; i++) {
        for (size_t j = 0; j < region.loops[i].count; j++) {
            const Expr *length = length_form(arena, section, &region.loops[i].edges[j]);
            if (!length)
                return NULL;
            sum = PLUS(sum, length);
        }
    }
    return sum;
}

/* NULL where it has none, or none that is worth finding. */
static const Expr *form_of(Arena *arena, const Section *section, Property property,
                           const About *about) {
    const PropertyInfo *info = property_info(property);
    switch (info->family) {
    case FAMILY_PERIMETER:
        return section->symbolic && section->parts.count <= PARTS_DESCRIBED
                   ? perimeter_form(arena, section)
                   : NULL;
    case FAMILY_EXTENT:
        return about->degrees ? NULL : extent_form(arena, section, property);
    case FAMILY_ELASTIC_MODULUS:
        return about->degrees ? NULL : elastic_form(arena, section, info);
    case FAMILY_PLASTIC_MODULUS:
        if (!section->symbolic || about->degrees)
            return NULL;
        return section_plastic_form(arena, section,
                                    info->refers_to == REFERS_TO_X ? COORDINATE_Y : COORDINATE_X);
    default:
        return values_property(arena, seen_from(arena, section, about), property);
    }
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

/* Stated values say nothing of how the area is spread, which the outline alone does. */
static bool check_rests_on_stated(const Builder *builder, Property property, const About *about,
                                  Error *error) {
    const PropertyInfo *info = property_info(property);
    if (property_needs_torsion(property) && builder->notices)
        notice_add(builder->arena, builder->notices, NOTICE_INFO, NO_SPAN,
                   "%s is computed from the outline; the table's values play no part in it",
                   info->name);
    const bool turned = info->family == FAMILY_ELASTIC_MODULUS && about->degrees;
    if (info->family != FAMILY_PLASTIC_MODULUS && !turned)
        return true;
    fail(error, NO_SPAN, "%s%s is found from the outline, so it cannot rest on a table's values",
         info->name, turned ? " about turned axes" : "");
    return error_hint(error, "take the values off the add line, or name the table's modulus with "
                             "let and use that");
}

const Expr *section_property(const Builder *builder, const Section *section, Property property,
                             const About *about, Error *error) {
    Arena *arena = builder->arena;
    const Lamina *lamina = &section->lamina;
    Axes axes = {.has_point = about->kind != ABOUT_DEFAULT,
                 .degrees = about->degrees ? about->degrees->value : 0};
    if (axes.has_point)
        axes.point = expr_point_from(arena, about->at, lamina->origin);
    if (section->stated && !check_rests_on_stated(builder, property, about, error))
        return NULL;
    Torsion torsion = {0};
    if (property_needs_torsion(property) &&
        !solve_torsion(builder, section, property, &torsion, error))
        return NULL;
    const double value = lamina_property(lamina, property, axes, &torsion);
    const Expr *form = form_of(arena, section, property, about);
    const double scale = property_info(property)->unit ? 1 : lamina_scale(lamina, property);
    if (!form ||
        !(fabs(form->value - value) <= RIGHT_WITHIN * fabs(value) + RIGHT_WITHIN_SCALE * scale))
        return expr_inexact(arena, value);
    return value != 0 && fabs(form->value - value) <= SAME_WITHIN * fabs(value)
               ? form
               : expr_with_value(arena, form, value);
}

const PropertyUse *property_use_find(const PropertyUses *uses, const char *name) {
    for (size_t i = 0; i < uses->count; i++)
        if (!uses->items[i].of_let && strcmp(uses->items[i].name, name) == 0)
            return &uses->items[i];
    return NULL;
}
