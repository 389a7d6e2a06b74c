/* The equations of curved edges, rewritten from each region's own coordinates to the section's. */
#include "base/number.h"
#include "document/typeset.h"
#include "maths/exact/exact.h"
#include "solution/drafting/choice.h"

/* A region as it lies in the section. */
typedef struct PlacedBand {
    const ExprBand *band;
    Transform map;    /* from its own coordinates to the section's */
    ExprPoint origin; /* its own, in the section's coordinates */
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
                      (PlacedBand){&piece->band, piece_transform(piece), piece->placement.origin});
        if (!piece->inner || piece->kind == PIECE_PROFILE)
            continue;
        double factor = piece->inner->units.length->scale / section->units.length->scale;
        Transform map =
            transform_after(piece_transform(piece), (Transform){{factor, 0}, {0, factor}, {0, 0}});
        PlacedBands inner = bands_of(arena, piece->inner);
        for (size_t k = 0; k < inner.count; k++)
            LIST_PUSH(arena, bands,
                      (PlacedBand){inner.items[k].band, transform_after(map, inner.items[k].map),
                                   place_exactly(arena, piece, factor, inner.items[k].origin)});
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
              100 * sketch->tolerance))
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
    bool turned = fabs(point_unit(run).x * point_unit(run).y) > 1e-9,
         along_x = fabs(run.x) > fabs(run.y);
    const Expr *t = expr_variable(arena, turned ? "ξ" : along_x ? "x" : "y");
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
    figure_add_axis(figure, origin, atan2(run.y, run.x) * 180 / PI, STROKE_THIN,
                    rich_math(arena, "ξ"), false);
    figure_add_axis(figure, origin, atan2(rise.y, rise.x) * 180 / PI, STROKE_THIN,
                    rich_math(arena, "η"), false);
    return equation(arena, "η", height);
}

bool sketch_draw_equations(Sketch *sketch, Figure *figure) {
    if (sketch->curves.count == 0)
        return true;
    PlacedBands bands = bands_of(sketch->arena, sketch->section);
    bool *labelled = NEW_ARRAY(sketch->arena, bool, 2 * bands.count), complete = true;
    for (size_t i = 0; i < sketch->curves.count; i++) {
        const Edge *edge = &sketch->curves.items[i].edge;
        bool found = false;
        for (size_t k = 0; k < 2 * bands.count && !found; k++) {
            const PlacedBand *placed = &bands.items[k / 2];
            const Expr *bound = k % 2 ? placed->band->lower : placed->band->upper;
            found = lies_on(sketch, edge, placed, bound);
            if (found && !labelled[k])
                figure_add_leader(figure, *edge, label_of(sketch, placed, bound, figure));
            labelled[k] |= found;
        }
        complete &= found;
    }
    return complete;
}
