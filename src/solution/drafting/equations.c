/* The equations of curved edges, rewritten from each region's own coordinates to the section's. */
#include "base/number.h"
#include "document/formulas/typeset.h"
#include "maths/exact/exact.h"
#include "solution/drafting/draw.h"
#include "solution/sketch/member.h"

/* How far an edge may lie from the curve that it was traced from, in the sketch's tolerances. */
static const double ON_CURVE = 100;

/* A region as it lies in the section. */
typedef struct PlacedBand {
    const ExprBand *band;
    Transform map;    /* from its own coordinates to the section's */
    ExprPoint origin; /* its own, in the section's coordinates */
    bool upper_labelled, lower_labelled;
} PlacedBand;

typedef LIST(PlacedBand) PlacedBands;

static ExprPoint place_exactly(Arena *arena, const Piece *piece, double factor, ExprPoint point) {
    if (factor != 1) {
        point.x = expr_multiply(arena, point.x, expr_tabulated(arena, factor));
        point.y = expr_multiply(arena, point.y, expr_tabulated(arena, factor));
    }
    if (piece->inner_origin.x) {
        point.x = expr_subtract(arena, point.x, piece->inner_origin.x);
        point.y = expr_subtract(arena, point.y, piece->inner_origin.y);
    }
    return placement_apply(arena, &piece->placement, point);
}

static PlacedBands bands_of(Arena *arena, const Section *section) {
    PlacedBands bands = {0};
    for (size_t i = 0; i < section->parts.count; i++) {
        const Piece *piece = &section->parts.items[i].piece;
        if (piece->kind == PIECE_REGION)
            LIST_PUSH(arena, bands,
                      (PlacedBand){&piece->band, piece_transform(piece), piece->placement.origin,
                                   false, false});
        if (!piece->inner || piece->kind == PIECE_PROFILE)
            continue;
        double factor = piece->inner->units.length->scale / section->units.length->scale;
        Transform map =
            transform_after(piece_transform(piece), (Transform){{factor, 0}, {0, factor}, {0, 0}});
        PlacedBands inner = bands_of(arena, piece->inner);
        for (size_t k = 0; k < inner.count; k++)
            LIST_PUSH(arena, bands,
                      (PlacedBand){inner.items[k].band, transform_after(map, inner.items[k].map),
                                   place_exactly(arena, piece, factor, inner.items[k].origin),
                                   false, false});
    }
    return bands;
}

static bool lies_on(const Sketch *sketch, const Edge *edge, const PlacedBand *placed,
                    const Expr *bound) {
    for (int i = 1; i <= 3; i++) {
        Point at = edge_point(edge, edge->t0 + (edge->t1 - edge->t0) * 0.27 * i);
        at = point_add(at, point_subtract(sketch->section->lamina.origin, placed->map.shift));
        double square = point_dot(placed->map.x_axis, placed->map.x_axis);
        Point own = {point_dot(at, placed->map.x_axis) / square,
                     point_dot(at, placed->map.y_axis) / square};
        double height = expr_at(bound, placed->band->along_y ? own.y : own.x, NULL);
        if (!(fabs(height - (placed->band->along_y ? own.x : own.y)) * sqrt(square) <
              ON_CURVE * sketch->tolerance))
            return false;
    }
    return true;
}

static const Expr *tidied(Arena *arena, const Expr *constant) {
    const Expr *plain = expr_definition(constant);
    if (plain->kind == EXPR_NUMBER || plain->kind == EXPR_SYMBOL)
        return plain;
    const Expr *tidy = exact_simplify(arena, constant);
    return tidy ? tidy : constant;
}

/* The author's own form, with names and constant parts worked out. */
static const Expr *folded(Arena *arena, const Expr *expr) {
    if (!expr || expr->kind == EXPR_VARIABLE)
        return expr;
    if (!expr_has(expr, EXPR_HAS_VARIABLE) && expr->kind != EXPR_PAIR)
        return tidied(arena, expr);
    if (expr->kind == EXPR_NAME)
        return folded(arena, expr->left);
    const Expr *left = folded(arena, expr->left), *right = folded(arena, expr->right);
    if (expr->kind == EXPR_POWER && expr_is(right, 1))
        return left;
    if (expr->kind == EXPR_MULTIPLY)
        return expr_multiply(arena, left, right);
    return expr->kind == EXPR_DIVIDE ? expr_divide(arena, left, right)
                                     : expr_rebuild(arena, expr, left, right);
}

/* sign (term + shift), written without a double minus. */
static const Expr *shifted(Arena *arena, const Expr *term, bool negative, const Expr *shift) {
    if (shift->value == 0)
        return negative ? expr_negate(arena, term) : term;
    if (negative)
        return expr_subtract(arena, tidied(arena, shift), term);
    return shift->value < 0 ? expr_subtract(arena, term, tidied(arena, expr_negate(arena, shift)))
                            : expr_add(arena, term, tidied(arena, shift));
}

static const Rich *equation(Arena *arena, const char *dependent, const Expr *right) {
    static const Typesetting HOW = {.names = NAMES_AS_VALUES, .slashes = true};
    return rich_math(arena, "%r = %r", typeset_name(arena, dependent),
                     typeset_expr(arena, folded(arena, right), &HOW));
}

/* A point of the curve is origin + t run + f(t) rise. When run and rise lie along the axes, t is
 * found from one coordinate and put into the other. */
static const Rich *label_of(const Sketch *sketch, const PlacedBand *placed, const Expr *bound,
                            Figure *figure) {
    Arena *arena = sketch->arena;
    Point run = placed->band->along_y ? placed->map.y_axis : placed->map.x_axis;
    Point rise = placed->band->along_y ? placed->map.x_axis : placed->map.y_axis;
    const Expr *factor = expr_tabulated(arena, number_round(point_length(run), 10));
    bool turned = direction_is_oblique(point_unit(run)), along_x = fabs(run.x) > fabs(run.y);
    const char *along_name = along_x ? "x" : "y";
    const Expr *t = expr_variable(arena, turned ? "ξ" : along_name);
    if (!turned) {
        const Expr *start = along_x ? placed->origin.x : placed->origin.y;
        bool backwards = run.x + run.y < 0;
        t = shifted(arena, t, backwards, backwards ? start : expr_negate(arena, start));
    }
    const Expr *height =
        expr_multiply(arena, factor, expr_substitute(arena, bound, expr_divide(arena, t, factor)));
    if (!turned)
        return equation(arena, along_x ? "y" : "x",
                        shifted(arena, height, rise.x + rise.y < 0,
                                along_x ? placed->origin.y : placed->origin.x));
    Point origin = section_point(sketch->section, placed->origin);
    figure_add_axis(figure, origin, direction_degrees(run), STROKE_THIN, rich_math(arena, "ξ"),
                    false);
    figure_add_axis(figure, origin, direction_degrees(rise), STROKE_THIN, rich_math(arena, "η"),
                    false);
    return equation(arena, "η", height);
}

/* Returns whether the edge lies on that bound, which is labelled at its first edge only. */
static bool label_if_on(const Sketch *sketch, const Edge *edge, const PlacedBand *placed,
                        const Expr *bound, bool *labelled, Figure *figure) {
    if (!lies_on(sketch, edge, placed, bound))
        return false;
    if (!*labelled)
        figure_add_leader(figure, *edge, label_of(sketch, placed, bound, figure));
    *labelled = true;
    return true;
}

bool sketch_draw_equations(Sketch *sketch, Figure *figure) {
    if (sketch->curves.count == 0)
        return true;
    PlacedBands bands = bands_of(sketch->arena, sketch->section);
    bool complete = true;
    for (size_t i = 0; i < sketch->curves.count; i++) {
        const Edge *edge = &sketch->curves.items[i].edge;
        bool found = false;
        for (size_t k = 0; k < bands.count && !found; k++) {
            PlacedBand *placed = &bands.items[k];
            found = label_if_on(sketch, edge, placed, placed->band->upper, &placed->upper_labelled,
                                figure) ||
                    label_if_on(sketch, edge, placed, placed->band->lower, &placed->lower_labelled,
                                figure);
        }
        complete &= found;
    }
    return complete;
}
