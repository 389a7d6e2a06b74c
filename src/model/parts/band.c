#include "model/parts/band.h"

#include "maths/exact/exact.h"
#include "mechanics/geometry/expr_curve.h"
#include "mechanics/outlines/outline.h"

/* The keys of a region in x, and of one in y. */
typedef struct BandKeys {
    const char *range, *upper, *lower;
} BandKeys;

static BandKeys keys_of(bool along_y) {
    return along_y ? (BandKeys){"y", "right", "left"} : (BandKeys){"x", "top", "bottom"};
}

/* A curve with less slope than this is level. */
static const double LEVEL_WITHIN = 1e-12;
static const char EXAMPLES[] = "write x=(0, 4) top=2*sqrt(x), or y=(0, 4) right=y^2/4";

static const Expr *bind_bound(const Scope *scope, const Statement *statement, const char *key,
                              Error *error) {
    const Argument *argument = statement_find(statement, key);
    return argument ? expr_bind_as(scope, argument->value, LENGTH, key, error)
                    : expr_integer(scope->arena, 0);
}

static bool read_band(const Assembly *user, const Statement *statement, ExprBand *band,
                      Error *error) {
    band->along_y = !statement_find(statement, "x");
    const BandKeys keys = keys_of(band->along_y);
    const BandKeys others = keys_of(!band->along_y);
    const Argument *range = statement_find(statement, keys.range);
    if (!range ||
        (!statement_find(statement, keys.upper) && !statement_find(statement, keys.lower))) {
        fail(error, statement->span, "a region needs a range and a curve across it");
        return error_hint(error, EXAMPLES);
    }
    const char *const strays[] = {others.range, others.upper, others.lower};
    for (size_t i = 0; i < COUNT_OF(strays); i++) {
        const Argument *stray = statement_find(statement, strays[i]);
        if (stray) {
            fail(error, stray->key_span, "a region in %s takes %s= and %s=", keys.range, keys.upper,
                 keys.lower);
            return error_hint(error, EXAMPLES);
        }
    }
    ExprPoint ends = {0};
    if (!expr_bind_pair(&user->scope, range->value, LENGTH, keys.range, &ends, error))
        return false;
    if (ends.x->value >= ends.y->value)
        return fail(error, range->span, "the range must run from a smaller %s to a larger",
                    keys.range);
    Scope scope = scope_inside(&user->scope);
    scope_define(&scope, keys.range, quantity_of_variable(scope.arena, keys.range));
    band->from = ends.x;
    band->to = ends.y;
    band->upper = bind_bound(&scope, statement, keys.upper, error);
    band->lower = band->upper ? bind_bound(&scope, statement, keys.lower, error) : NULL;
    return band->lower != NULL;
}

/* ∫∫ t^along h^(across - 1) dh dt = ∫ t^along (upper^across - lower^across)/across dt, or NULL. */
static const Expr *integral(Arena *arena, const ExprBand *band, int along, int across) {
    const Expr *variable = expr_variable(arena, keys_of(band->along_y).range);
    const Expr *strip = expr_divide(arena,
                                    expr_subtract(arena, expr_power(arena, band->upper, across),
                                                  expr_power(arena, band->lower, across)),
                                    expr_integer(arena, across));
    if (along > 0)
        strip = expr_multiply(arena, expr_power(arena, variable, along), strip);
    return exact_integral(arena, strip, band->from, band->to);
}

static void integrate_exactly(Arena *arena, Piece *piece) {
    const ExprBand *band = &piece->band;
    AreaIntegrals of = {integral(arena, band, 0, 1), integral(arena, band, 1, 1),
                        integral(arena, band, 0, 2), integral(arena, band, 2, 1),
                        integral(arena, band, 0, 3), integral(arena, band, 1, 2)};
    if (!of.area || !of.x || !of.y || !of.xx || !of.yy || !of.xy)
        return;
    if (band->along_y)
        of = (AreaIntegrals){of.area, of.y, of.x, of.yy, of.xx, of.xy};
    piece_adopt_forms(arena, piece, values_of_integrals(arena, of));
}

/* The ends of each curve, and its middle if it is level there, as a parabola is at its apex. */
static void mark_curve(Arena *arena, Piece *piece, const Expr *curve) {
    const ExprBand *band = &piece->band;
    const Expr *places[] = {
        band->from, band->to,
        expr_divide(arena, expr_add(arena, band->from, band->to), expr_integer(arena, 2))};
    double slope = 0;
    expr_at(curve, places[2]->value, &slope);
    const size_t count = expr_has(curve, EXPR_HAS_VARIABLE) && fabs(slope) < LEVEL_WITHIN ? 3 : 2;
    for (size_t i = 0; i < count; i++) {
        const Expr *height = expr_substitute(arena, curve, places[i]);
        if (isfinite(height->value))
            LIST_PUSH(arena, piece->landmarks,
                      band->along_y ? (ExprPoint){height, places[i]}
                                    : (ExprPoint){places[i], height});
    }
}

bool piece_of_band(const Assembly *user, const Statement *statement, Piece *piece, Error *error) {
    Arena *arena = user->builder.arena;
    *piece = (Piece){.kind = PIECE_REGION, .title = "Region"};
    const ExprBand *band = &piece->band;
    if (!read_band(user, statement, &piece->band, error))
        return false;
    const Band curves = {band->from->value, band->to->value, expr_curve(arena, band->lower),
                         expr_curve(arena, band->upper), band->along_y};
    if (!outline_band(arena, curves, &piece->region, error)) {
        const Argument *upper = statement_find(statement, keys_of(band->along_y).upper);
        const Argument *lower = statement_find(statement, keys_of(band->along_y).lower);
        if (upper && lower)
            return error_move(error, statement->span);
        return error_move(error, upper ? upper->span : lower->span);
    }
    piece->own = values_of_moments(arena, region_moments(piece->region), piece->base);
    if (user->exact)
        integrate_exactly(arena, piece);
    mark_curve(arena, piece, band->lower);
    mark_curve(arena, piece, band->upper);
    return true;
}
