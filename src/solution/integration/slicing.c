/* Each edge that a strip can end on becomes a side, along which the variable only rises. Between
 * two neighbouring ends of sides, the sides in order of height enter and leave the area by turns.
 */
#include "solution/integration/slicing.h"

#include "maths/exact/exact.h"
#include "solution/integration/curve.h"

/* Ends of sides are one within these shares of the section's size and of its distance from the
 * origin. */
static const double SAME_END = 1e-11, NOISE_OF_END = 1e-15;

typedef struct Side {
    StripBound bound;
    const Expr *from, *to;
} Side;

typedef struct Slicer {
    Arena *arena;
    const Section *section;
    Slicing *slicing;
    double tolerance;
    LIST(Side) sides;
} Slicer;

static double along(const Slicer *slicer, Point point) {
    return slicer->slicing->horizontal ? point.y : point.x;
}

static const Expr *exact_along(const Slicer *slicer, Point point) {
    return slicer->slicing->horizontal ? section_y(slicer->arena, slicer->section, point.y)
                                       : section_x(slicer->arena, slicer->section, point.x);
}

static const Expr *exact_across(const Slicer *slicer, Point point) {
    return slicer->slicing->horizontal ? section_x(slicer->arena, slicer->section, point.x)
                                       : section_y(slicer->arena, slicer->section, point.y);
}

static const Expr *line_equation(const Slicer *slicer, const Side *side) {
    Arena *arena = slicer->arena;
    const Expr *start = exact_across(slicer, side->bound.edge.from);
    const Expr *end = exact_across(slicer, side->bound.edge.to);
    if (fabs(end->value - start->value) <= slicer->tolerance)
        return start;
    const Expr *slope = expr_divide(arena, expr_subtract(arena, end, start),
                                    expr_subtract(arena, side->to, side->from));
    const Expr *run = expr_subtract(arena, slicer->slicing->variable, side->from);
    return expr_add(arena, start, expr_multiply(arena, slope, run));
}

/* A curve turns back where the root in its equation is zero, which need be no landmark. */
static void sharpen_end(const Slicer *slicer, const Expr **end, const Expr *turn) {
    if (expr_has(*end, EXPR_HAS_INEXACT) && fabs((*end)->value - turn->value) <= slicer->tolerance)
        *end = turn;
}

/* Returns the part before t, and leaves the rest. */
static Edge split_off(Edge *rest, double t) {
    Edge first = *rest;
    first.to = rest->from = edge_point(&first, t);
    first.t1 = rest->t0 = t;
    return first;
}

static bool is_rising(const Slicer *slicer, const Edge *edge, double t) {
    return along(slicer, edge_derivative(edge, t)) > 0;
}

/* Where a curve along which the variable rises is nearest to standing still, as x³ is at 0. */
static double slowest_place(const Slicer *slicer, const Edge *edge) {
    enum { NARROWINGS = 100 };
    double low = edge->t0, high = edge->t1;
    for (int i = 0; i < NARROWINGS; i++) {
        const double first = low + (high - low) / 3, second = high - (high - low) / 3;
        if (fabs(along(slicer, edge_derivative(edge, first))) <
            fabs(along(slicer, edge_derivative(edge, second))))
            high = second;
        else
            low = first;
    }
    return low;
}

static bool add_side(Slicer *slicer, Edge edge, bool may_split) {
    const double run = along(slicer, edge.to) - along(slicer, edge.from);
    if (fabs(run) <= slicer->tolerance)
        return true;
    Side side = {.bound.edge = run > 0 ? edge : edge_reverse(&edge)};
    side.from = exact_along(slicer, side.bound.edge.from);
    side.to = exact_along(slicer, side.bound.edge.to);
    side.bound.height = edge.kind == EDGE_LINE
                            ? line_equation(slicer, &side)
                            : curve_equation(slicer->arena, slicer->section, &edge,
                                             slicer->slicing->horizontal, &side.bound.as_given);
    if (!side.bound.height)
        return false;
    const Expr *turn;
    bool rising;
    if (curve_power_zero(slicer->arena, side.bound.height, POWERS_ROOTS, &turn, &rising)) {
        /* An odd root has one equation on each side of its zero. */
        if (may_split && turn->value > side.from->value + slicer->tolerance &&
            turn->value < side.to->value - slicer->tolerance) {
            const Edge first = split_off(&edge, slowest_place(slicer, &edge));
            return add_side(slicer, first, false) && add_side(slicer, edge, false);
        }
        sharpen_end(slicer, rising ? &side.from : &side.to, turn);
    }
    LIST_PUSH(slicer->arena, slicer->sides, side);
    return slicer->sides.count <= SLICING_EDGE_LIMIT;
}

/* Splits the curve where the variable turns back. */
static bool add_curve(Slicer *slicer, Edge rest) {
    enum { SAMPLES = 64, HALVINGS = 60 };
    const double start = rest.t0, step = (rest.t1 - rest.t0) / SAMPLES;
    for (int i = 1; i < SAMPLES; i++) {
        double before = start + (i - 0.5) * step, after = before + step;
        const bool rising = is_rising(slicer, &rest, before);
        if (is_rising(slicer, &rest, after) == rising)
            continue;
        for (int halving = 0; halving < HALVINGS; halving++) {
            const double middle = (before + after) / 2;
            if (is_rising(slicer, &rest, middle) == rising)
                before = middle;
            else
                after = middle;
        }
        if (!add_side(slicer, split_off(&rest, before), true))
            return false;
    }
    return add_side(slicer, rest, true);
}

static bool add_sides(Slicer *slicer) {
    const Region region = slicer->section->lamina.region;
    for (size_t l = 0; l < region.count; l++)
        for (size_t e = 0; e < region.loops[l].count; e++) {
            const Edge edge = region.loops[l].edges[e];
            if (edge.kind == EDGE_ARC ||
                !(edge.kind == EDGE_LINE ? add_side(slicer, edge, false) : add_curve(slicer, edge)))
                return false;
        }
    return true;
}

/* The end, if it lies beyond the place and before the nearest so far, which may be NULL. An
 * inexact one gives way in a tie. */
static const Expr *nearer_end(const Slicer *slicer, double place, const Expr *nearest,
                              const Expr *end) {
    if (end->value <= place + slicer->tolerance)
        return nearest;
    if (!nearest)
        return end;
    const double margin =
        expr_has(nearest, EXPR_HAS_INEXACT) ? slicer->tolerance : -slicer->tolerance;
    return end->value < nearest->value + margin ? end : nearest;
}

/* The nearest end of a side beyond the place, or NULL. */
static const Expr *next_end(const Slicer *slicer, double place) {
    const Expr *nearest = NULL;
    for (size_t i = 0; i < slicer->sides.count; i++) {
        nearest = nearer_end(slicer, place, nearest, slicer->sides.items[i].from);
        nearest = nearer_end(slicer, place, nearest, slicer->sides.items[i].to);
    }
    return nearest;
}

static bool is_same_bound(const StripBound *a, const StripBound *b) {
    return a->height == b->height || exact_equal(a->height, b->height);
}

/* Lengthens the range that ends here between the same bounds, if there is one. */
static void add_range(Slicer *slicer, Range range) {
    Slicing *slicing = slicer->slicing;
    for (size_t i = 0; i < slicing->ranges.count; i++) {
        Range *earlier = &slicing->ranges.items[i];
        if (earlier->to == range.from && is_same_bound(&earlier->lower, &range.lower) &&
            is_same_bound(&earlier->upper, &range.upper)) {
            earlier->to = range.to;
            return;
        }
    }
    LIST_PUSH(slicer->arena, slicing->ranges, range);
}

static bool add_ranges_between(Slicer *slicer, const Expr *from, const Expr *to) {
    /* Off the middle, where two sides of a symmetric figure may touch. */
    const double place = from->value + 0.4713 * (to->value - from->value);
    const StripBound *crossed[SLICING_EDGE_LIMIT];
    size_t count = 0;
    for (size_t i = 0; i < slicer->sides.count; i++) {
        const Side *side = &slicer->sides.items[i];
        if (place < side->from->value || place > side->to->value)
            continue;
        const double height = expr_at(side->bound.height, place, NULL);
        if (!isfinite(height))
            return false;
        size_t slot = count++;
        for (; slot > 0 && expr_at(crossed[slot - 1]->height, place, NULL) > height; slot--)
            crossed[slot] = crossed[slot - 1];
        crossed[slot] = &side->bound;
    }
    for (size_t i = 0; i + 1 < count; i += 2)
        add_range(slicer, (Range){from, to, *crossed[i], *crossed[i + 1]});
    return count % 2 == 0;
}

bool slicing_of(Arena *arena, const Section *section, bool horizontal, Slicing *slicing) {
    *slicing = (Slicing){horizontal, expr_variable(arena, horizontal ? "y" : "x"), {0}};
    const Lamina *lamina = &section->lamina;
    Slicer slicer = {arena,
                     section,
                     slicing,
                     SAME_END * box_size(lamina->bounds) +
                         NOISE_OF_END * point_length(lamina->origin),
                     {0}};
    if (!add_sides(&slicer))
        return false;
    const Expr *from = next_end(&slicer, -INFINITY);
    for (const Expr *to; from && (to = next_end(&slicer, from->value)) != NULL; from = to)
        if (!add_ranges_between(&slicer, from, to))
            return false;
    return slicing->ranges.count > 0 && slicing->ranges.count <= SLICING_RANGE_LIMIT;
}
