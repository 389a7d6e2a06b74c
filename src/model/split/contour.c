#include "model/split/contour.h"

#include "base/number.h"
#include "maths/exact/exact.h"
#include "model/section/landmark.h"

/* A value is a short decimal if it misses one with this many figures of its scale only by the
 * rounding of the scale and of itself. */
enum { TYPED_FIGURES = 7 };
static const double SCALE_ROUNDING = 1e-12, OWN_ROUNDING = 4e-16;
/* A sweep is a whole number of quarter turns within this many degrees. */
static const double SAME_SWEEP = 1e-8;

typedef struct Tracing {
    Arena *arena;
    const Piece *piece;
    Contour *contour;
    bool failed;
} Tracing;

const Expr *contour_tidy(const Contour *contour, const Expr *form, double scale) {
    Arena *arena = contour->arena;
    const double typed = number_round(form->value, TYPED_FIGURES - number_exponent(scale));
    const bool is_short =
        fabs(typed - form->value) <= SCALE_ROUNDING * scale + OWN_ROUNDING * fabs(typed);
    if (contour->forms == FORMS_INEXACT)
        return expr_inexact(arena, is_short ? typed : form->value);
    if (contour->forms == FORMS_EXACT && expr_has(form, EXPR_HAS_SYMBOL)) {
        const Expr *simple = exact_simplify(arena, form);
        return simple ? simple : form;
    }
    if (!is_short)
        return form;
    const Expr *size = expr_tabulated(arena, fabs(typed));
    return typed < 0 ? expr_negate(arena, size) : size;
}

Point contour_point(const Contour *contour, GridPoint point) {
    return (Point){contour->levels[COORDINATE_X][point.x].at,
                   contour->levels[COORDINATE_Y][point.y].at};
}

bool contour_is_midway(const Contour *contour, Coordinate coordinate, int low, int middle,
                       int high) {
    const GridLevel *levels = contour->levels[coordinate];
    return fabs(levels[low].at + levels[high].at - 2 * levels[middle].at) <= contour->tolerance &&
           (contour->forms != FORMS_EXACT ||
            exact_equal_if_symbolic(
                expr_add(contour->arena, levels[low].form, levels[high].form),
                expr_add(contour->arena, levels[middle].form, levels[middle].form)));
}

static int level_at(Tracing *tracing, Coordinate coordinate, double at, const Expr *form) {
    Contour *contour = tracing->contour;
    GridLevel *levels = contour->levels[coordinate];
    int *count = &contour->level_count[coordinate];
    for (int i = 0; i < *count; i++) {
        if (fabs(levels[i].at - at) > contour->tolerance)
            continue;
        if (contour->forms != FORMS_EXACT || exact_equal_if_symbolic(levels[i].form, form))
            return i;
        at = levels[i].at;
    }
    if (*count == CONTOUR_MOST_LEVELS) {
        tracing->failed = true;
        return 0;
    }
    levels[*count] = (GridLevel){.at = at, .form = form};
    return (*count)++;
}

static GridPoint grid_point_of(Tracing *tracing, Point at, ExprPoint form) {
    return (GridPoint){level_at(tracing, COORDINATE_X, at.x, form.x),
                       level_at(tracing, COORDINATE_Y, at.y, form.y)};
}

static GridPoint grid_point(Tracing *tracing, Point at) {
    Arena *arena = tracing->arena;
    const Piece *piece = tracing->piece;
    const ExprPoint *landmark = piece_landmark(piece, at, tracing->contour->tolerance);
    if (landmark)
        return grid_point_of(tracing, at, *landmark);
    tracing->failed |= tracing->contour->forms == FORMS_EXACT;
    const ExprPoint base = {expr_inexact(arena, piece->base.x), expr_inexact(arena, piece->base.y)};
    const ExprPoint offset = {expr_inexact(arena, at.x), expr_inexact(arena, at.y)};
    return grid_point_of(tracing, at, expr_point_add(arena, base, offset));
}

static const Expr *radius_of(Tracing *tracing, const Edge *arc) {
    const Piece *piece = tracing->piece;
    const Contour *contour = tracing->contour;
    const double radius = point_length(arc->u);
    for (size_t i = 0; i < piece->circles.count; i++) {
        const ExprCircle *circle = &piece->circles.items[i];
        if (point_distance(landmark_from(circle->centre, piece->base), arc->centre) <=
                contour->tolerance &&
            fabs(circle->radius->value - radius) <= contour->tolerance)
            return contour_tidy(contour, circle->radius, contour->size);
    }
    tracing->failed |= contour->forms == FORMS_EXACT;
    return contour_tidy(contour, expr_inexact(tracing->arena, radius), contour->size);
}

static double on_quarter_turns(double degrees) {
    const double nearest = 90 * round(degrees / 90);
    return fabs(degrees - nearest) < SAME_SWEEP ? nearest : degrees;
}

static ContourEdge arc_about_centre(Tracing *tracing, const Edge *arc) {
    const Point spoke = point_subtract(arc->from, arc->centre);
    return (ContourEdge){.sweep = on_quarter_turns(edge_sweep(arc) * 180 / PI),
                         .start = on_quarter_turns(atan2(spoke.y, spoke.x) * 180 / PI),
                         .centre = grid_point(tracing, arc->centre),
                         .radius = radius_of(tracing, arc)};
}

/* Three quarters of a circle are a half and a quarter, which lie along the axes. */
static void trace_arc(Tracing *tracing, const Edge *edge) {
    Arena *arena = tracing->arena;
    Contour *contour = tracing->contour;
    ContourEdge arc = arc_about_centre(tracing, edge);
    arc.from = grid_point(tracing, edge->from);
    arc.to = grid_point(tracing, edge->to);
    if (fabs(arc.sweep) == 270 && grid_aligned(arc.from, arc.centre) && !tracing->failed) {
        const GridLevel *xs = contour->levels[COORDINATE_X], *ys = contour->levels[COORDINATE_Y];
        const ExprPoint centre = {xs[arc.centre.x].form, ys[arc.centre.y].form};
        const ExprPoint spoke = expr_point_subtract(
            arena, (ExprPoint){xs[arc.from.x].form, ys[arc.from.y].form}, centre);
        ContourEdge half = arc;
        half.sweep = copysign(180, arc.sweep);
        half.to = grid_point_of(tracing, point_between(edge->from, edge->centre, 2),
                                expr_point_subtract(arena, centre, spoke));
        LIST_PUSH(arena, contour->edges, half);
        arc.from = half.to;
        arc.start += half.sweep;
        arc.sweep -= half.sweep;
    }
    LIST_PUSH(arena, contour->edges, arc);
}

static void trace_loop(Tracing *tracing, Loop loop) {
    Contour *contour = tracing->contour;
    if (loop_is_ellipse(loop) && edge_is_circular(&loop.edges[0])) {
        ContourEdge circle = arc_about_centre(tracing, &loop.edges[0]);
        circle.sweep = copysign(360, circle.sweep);
        circle.from = circle.to = circle.centre;
        LIST_PUSH(tracing->arena, contour->edges, circle);
        return;
    }
    for (size_t i = 0; i < loop.count && !tracing->failed; i++) {
        const Edge *edge = &loop.edges[i];
        if (edge->kind == EDGE_LINE) {
            const GridPoint from = grid_point(tracing, edge->from);
            LIST_PUSH(tracing->arena, contour->edges,
                      (ContourEdge){.from = from, .to = grid_point(tracing, edge->to)});
        } else if (edge_is_circular(edge)) {
            trace_arc(tracing, edge);
        } else {
            tracing->failed = true;
        }
    }
}

static void rank_levels(Contour *contour, Coordinate coordinate) {
    GridLevel *levels = contour->levels[coordinate];
    const int count = contour->level_count[coordinate];
    double below = -INFINITY;
    for (int ranked = 0; ranked < count;) {
        double next = INFINITY;
        for (int i = 0; i < count; i++)
            if (levels[i].at > below)
                next = fmin(next, levels[i].at);
        for (int i = 0; i < count; i++) {
            if (levels[i].at != next)
                continue;
            levels[i].rank = contour->rank_count[coordinate];
            ranked++;
        }
        below = contour->ranked[coordinate][contour->rank_count[coordinate]++] = next;
    }
}

const Contour *contour_of(Arena *arena, const Piece *piece, bool in_letters) {
    size_t edges = 0;
    for (size_t i = 0; i < piece->region.count; i++)
        edges += piece->region.loops[i].count;
    const AreaValues *values = &piece->placed;
    const unsigned traits =
        values->area->traits | values->cx->traits | values->cy->traits | values->ix->traits;
    const bool inexact = in_letters && (traits & EXPR_HAS_INEXACT);
    /* Numbers alone would lose the letters of its place. */
    if (edges > CONTOUR_MOST_EDGES || (inexact && (traits & EXPR_HAS_SYMBOL)))
        return NULL;
    Contour *contour = NEW(arena, Contour);
    contour->arena = arena;
    contour->forms = inexact ? FORMS_INEXACT : in_letters ? FORMS_EXACT : FORMS_NUMBERS;
    contour->size = box_size(region_bounds(piece->region));
    contour->tolerance = SAME_PLACE_WITHIN * contour->size;
    Tracing tracing = {arena, piece, contour, false};
    for (size_t i = 0; i < piece->region.count; i++)
        trace_loop(&tracing, piece->region.loops[i]);
    if (tracing.failed)
        return NULL;
    rank_levels(contour, COORDINATE_X);
    rank_levels(contour, COORDINATE_Y);
    return contour;
}
