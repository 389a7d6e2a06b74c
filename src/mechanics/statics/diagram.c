#include "mechanics/statics/diagram.h"

#include "maths/exact/exact.h"
#include "maths/expr/arithmetic.h"
#include "mechanics/geometry/curve.h"
#include "mechanics/geometry/expr_curve.h"
#include "mechanics/geometry/root.h"
#include "mechanics/statics/load.h"

#include <math.h>

/* A shear or moment below this share of its largest term is zero. */
static const double SUM_ROUNDING = 1e-12;
/* Of the length: a turning point this near to a station, as rounding leaves a double root, is at
 * it. */
static const double TURN_AT_STATION = 1e-7;
/* A load that changes by less than this share along a stretch is uniform. */
static const double UNIFORM_LOAD = 1e-12;
/* A count of shares this near to a whole number is tried as exact. */
static const double WHOLE_SHARES = 1e-9;
/* A later peak must pass an earlier one by this share. */
static const double SAME_PEAK = 1e-10;

typedef LIST(const Expr *) Terms;

static const Expr *sum_without_noise(Arena *arena, Terms terms) {
    double largest = 0;
    for (size_t i = 0; i < terms.count; i++)
        largest = fmax(largest, fabs(terms.items[i]->value));
    const Expr *sum = expr_sum(arena, terms.items, terms.count);
    return fabs(sum->value) <= SUM_ROUNDING * largest ? expr_with_value(arena, sum, 0) : sum;
}

const Expr *internal_component(Internal internal, Component component) {
    if (component == COMPONENT_X)
        return internal.normal;
    return component == COMPONENT_Y ? internal.shear : internal.moment;
}

bool action_is_left_of(const Beam *beam, const Action *action, const Expr *x, bool after) {
    return beam_same_place(beam, action->at->value, x->value) ? after
                                                              : action->at->value < x->value;
}

Internal beam_internal(Arena *arena, const Beam *beam, const Expr *x, bool after) {
    Terms normal = {0};
    Terms shear = {0};
    Terms moment = {0};
    for (size_t i = 0; i < beam->actions.count; i++) {
        const Action *action = &beam->actions.items[i];
        if (!action_is_left_of(beam, action, x, after) || action->patch ||
            (action->joint && action->joint->kind == JOINT_HINGE))
            continue;
        if (action->component == COMPONENT_Y) {
            LIST_PUSH(arena, shear, action->value);
            LIST_PUSH(arena, moment, TIMES(action->value, MINUS(x, action->at)));
        } else if (action->component == COMPONENT_MOMENT) {
            LIST_PUSH(arena, moment, expr_negate(arena, action->value));
        } else {
            LIST_PUSH(arena, normal, expr_negate(arena, action->value));
            if (action->offset)
                LIST_PUSH(arena, moment, TIMES(action->value, action->offset));
        }
    }
    for (size_t i = 0; i < beam->loads.count; i++) {
        const Load *load = &beam->loads.items[i];
        if (x->value <= load->from->value || beam_same_place(beam, x->value, load->from->value))
            continue;
        const LoadIntegrals of =
            load_integrate(arena, load, load->from, x->value < load->to->value ? x : load->to,
                           beam->symbolic && !expr_has(x, EXPR_HAS_INEXACT));
        LIST_PUSH(arena, shear, expr_negate(arena, of.force));
        LIST_PUSH(arena, moment, of.moment);
        LIST_PUSH(arena, moment, expr_negate(arena, TIMES(of.force, x)));
    }
    return (Internal){sum_without_noise(arena, normal), sum_without_noise(arena, shear),
                      sum_without_noise(arena, moment)};
}

static bool covers(const Load *load, const Expr *from, const Expr *to) {
    const double middle = (from->value + to->value) / 2;
    return load->from->value < middle && middle < load->to->value;
}

const Expr *beam_intensity(Arena *arena, const Beam *beam, const Expr *from, const Expr *to) {
    const Expr *intensity = expr_integer(arena, 0);
    for (size_t i = 0; i < beam->loads.count; i++)
        if (covers(&beam->loads.items[i], from, to))
            intensity = PLUS(
                intensity, load_intensity(arena, &beam->loads.items[i], expr_variable(arena, "x")));
    return intensity;
}

/* The intensity at the start of a stretch and its slope; false under a curved load. */
static bool straight_load(Arena *arena, const Beam *beam, const Expr *from, const Expr *to,
                          const Expr **start, const Expr **slope) {
    *start = *slope = expr_integer(arena, 0);
    for (size_t i = 0; i < beam->loads.count; i++) {
        const Load *load = &beam->loads.items[i];
        if (!covers(load, from, to))
            continue;
        if (load->curve)
            return false;
        *start = PLUS(*start, load_intensity(arena, load, from));
        if (load->start != load->end)
            *slope = PLUS(*slope, OVER(MINUS(load->end, load->start), MINUS(load->to, load->from)));
    }
    return true;
}

/* With s = x - a, M = Ma + Va s - w s²/2 - w' s³/6; this multiplies the powers of s out. */
bool beam_polynomial(Arena *arena, const Beam *beam, const Expr *from, const Expr *to,
                     MomentPolynomial *polynomial) {
    const Expr *intensity = NULL;
    const Expr *slope = NULL;
    if (!straight_load(arena, beam, from, to, &intensity, &slope))
        return false;
    const Internal start = beam_internal(arena, beam, from, true);
    const Expr **terms = polynomial->terms;
    terms[0] = start.moment;
    terms[1] = start.shear;
    terms[2] = expr_negate(arena, PART(intensity, 2));
    terms[3] = expr_negate(arena, PART(slope, 6));
    for (int i = 0; i < 3; i++) {
        for (int k = 2; k >= i; k--) {
            const Expr *shifted[] = {terms[k], expr_negate(arena, TIMES(from, terms[k + 1]))};
            terms[k] = sum_without_noise(arena, (Terms){shifted, 2, 2});
        }
    }
    return true;
}

void places_add(Arena *arena, const Beam *beam, Places *places, const Expr *at) {
    for (size_t i = 0; i < places->count; i++)
        if (beam_same_place(beam, places->items[i]->value, at->value))
            return;
    LIST_PUSH(arena, *places, at);
    size_t i = places->count - 1;
    for (; i > 0 && places->items[i - 1]->value > at->value; i--)
        places->items[i] = places->items[i - 1];
    places->items[i] = at;
}

Places beam_places(Arena *arena, const Beam *beam) {
    Places places = {0};
    places_add(arena, beam, &places, expr_integer(arena, 0));
    places_add(arena, beam, &places, beam->length);
    for (size_t i = 0; i < beam->actions.count; i++)
        if (!beam->actions.items[i].patch)
            places_add(arena, beam, &places, beam->actions.items[i].at);
    for (size_t i = 0; i < beam->loads.count; i++) {
        places_add(arena, beam, &places, beam->loads.items[i].from);
        places_add(arena, beam, &places, beam->loads.items[i].to);
    }
    return places;
}

static void add_station(Arena *arena, const Beam *beam, Diagram *diagram, StationKind kind,
                        const Expr *at) {
    size_t place = 0;
    for (; place < diagram->stations.count; place++) {
        const double other = diagram->stations.items[place].at->value;
        if (kind == STATION_BREAK
                ? beam_same_place(beam, other, at->value)
                : fabs(other - at->value) <= TURN_AT_STATION * beam->length->value)
            return;
        if (other > at->value)
            break;
    }
    const Station station = {kind, at, beam_internal(arena, beam, at, false),
                             beam_internal(arena, beam, at, true)};
    LIST_PUSH(arena, diagram->stations, station);
    for (size_t i = diagram->stations.count - 1; i > place; i--)
        diagram->stations.items[i] = diagram->stations.items[i - 1];
    diagram->stations.items[place] = station;
}

static void add_turning_point(Arena *arena, const Beam *beam, Diagram *diagram, StationKind kind,
                              const Expr *from, const Expr *to, const Expr *distance) {
    if (distance->value > 0 && distance->value < to->value - from->value)
        add_station(arena, beam, diagram, kind, PLUS(from, distance));
}

/* V = Va - w s - w' s²/2 is zero at s = 2 Va/(w ± √(w² + 2 w' Va)), which holds for w' = 0 too. */
static bool find_straight_turns(Arena *arena, const Beam *beam, Diagram *diagram, const Expr *from,
                                const Expr *to) {
    const Expr *intensity = NULL;
    const Expr *slope = NULL;
    if (!straight_load(arena, beam, from, to, &intensity, &slope))
        return false;
    const Expr *shear = beam_internal(arena, beam, from, true).shear;
    if (fabs(slope->value) * (to->value - from->value) <= UNIFORM_LOAD * fabs(intensity->value)) {
        add_turning_point(arena, beam, diagram, STATION_ZERO_SHEAR, from, to,
                          OVER(shear, intensity));
        return true;
    }
    const Expr *root = expr_sqrt(arena, PLUS(TIMES(intensity, intensity),
                                             TIMES(expr_integer(arena, 2), TIMES(slope, shear))));
    const Expr *sum = intensity->value < 0 ? MINUS(intensity, root) : PLUS(intensity, root);
    add_turning_point(arena, beam, diagram, STATION_ZERO_SHEAR, from, to,
                      OVER(TIMES(expr_integer(arena, 2), shear), sum));
    add_turning_point(arena, beam, diagram, STATION_ZERO_SHEAR, from, to,
                      expr_negate(arena, OVER(sum, slope)));
    add_turning_point(arena, beam, diagram, STATION_ZERO_LOAD, from, to,
                      expr_negate(arena, OVER(intensity, slope)));
    return true;
}

typedef struct Along {
    RootEquation equation;
    const Beam *beam;
    const Expr *intensity;
} Along;

static double intensity_at(const RootEquation *equation, double x) {
    return expr_at(((const Along *)equation)->intensity, x, NULL);
}

static double shear_at(const RootEquation *equation, double x) {
    Arena scratch = {0};
    const double shear =
        beam_internal(&scratch, ((const Along *)equation)->beam, expr_inexact(&scratch, x), true)
            .shear->value;
    arena_free(&scratch);
    return shear;
}

/* The place of zero shear in letters, if it proves to be a simple share of its stretch. */
static const Expr *zero_shear_place(Arena *arena, const Beam *beam, const Expr *from,
                                    const Expr *to, double x) {
    enum { SHARES = 12 };
    const double shares = SHARES * (x - from->value) / (to->value - from->value);
    if (beam->symbolic && fabs(shares - round(shares)) < WHOLE_SHARES) {
        const Expr *at =
            PLUS(from, TIMES(MINUS(to, from), expr_ratio(arena, lround(shares), SHARES)));
        if (exact_equal(beam_internal(arena, beam, at, true).shear, expr_integer(arena, 0)))
            return at;
    }
    return expr_inexact(arena, x);
}

/* Between two zeros of the load the shear runs one way, so it has one zero at most. */
static void find_curved_turns(Arena *arena, const Beam *beam, Diagram *diagram, const Expr *from,
                              const Expr *to) {
    Along along = {{intensity_at}, beam, beam_intensity(arena, beam, from, to)};
    const Parameters knots =
        curve_knots(arena, expr_curve(arena, along.intensity), from->value, to->value);
    enum { STEPS = 8 }; /* between knots, where the load is near a cubic */
    double before = from->value;
    double last = intensity_at(&along.equation, before);
    for (size_t i = 0; i + 1 < knots.count; i++)
        for (int step = 1; step <= STEPS; step++) {
            const double x = knots.items[i] + (knots.items[i + 1] - knots.items[i]) * step / STEPS;
            const double intensity = intensity_at(&along.equation, x);
            if (intensity * last < 0)
                add_station(
                    arena, beam, diagram, STATION_ZERO_LOAD,
                    expr_inexact(arena, root_between(&along.equation, before, last, x, intensity)));
            if (intensity != 0) {
                before = x;
                last = intensity;
            }
        }
    along.equation.residual = shear_at;
    for (size_t i = 0; i + 1 < diagram->stations.count; i++) {
        const Station a = diagram->stations.items[i];
        const Station b = diagram->stations.items[i + 1];
        const double middle = (a.at->value + b.at->value) / 2;
        if (middle > from->value && middle < to->value &&
            a.right.shear->value * b.left.shear->value < 0)
            add_station(
                arena, beam, diagram, STATION_ZERO_SHEAR,
                zero_shear_place(arena, beam, from, to,
                                 root_between(&along.equation, a.at->value, a.right.shear->value,
                                              b.at->value, b.left.shear->value)));
    }
}

static void raise_peak(Peak *peak, const Expr *value, const Expr *at) {
    if (fabs(value->value) > (1 + SAME_PEAK) * fabs(peak->value->value))
        *peak = (Peak){value, at};
}

static void raise_peaks(Diagram *diagram, Internal side, const Expr *at) {
    raise_peak(&diagram->shear, side.shear, at);
    raise_peak(&diagram->moment, side.moment, at);
    raise_peak(side.moment->value > 0 ? &diagram->sagging : &diagram->hogging, side.moment, at);
}

const Diagram *beam_diagram(Arena *arena, const Beam *beam) {
    Diagram *diagram = NEW(arena, Diagram);
    const Expr *zero = expr_integer(arena, 0);
    const Places breaks = beam_places(arena, beam);
    for (size_t i = 0; i < breaks.count; i++)
        add_station(arena, beam, diagram, STATION_BREAK, breaks.items[i]);
    for (size_t i = 0; i + 1 < breaks.count; i++)
        if (!find_straight_turns(arena, beam, diagram, breaks.items[i], breaks.items[i + 1]))
            find_curved_turns(arena, beam, diagram, breaks.items[i], breaks.items[i + 1]);
    diagram->shear = diagram->moment = diagram->sagging = diagram->hogging = (Peak){zero, zero};
    for (size_t i = 0; i < diagram->stations.count; i++) {
        const Station *station = &diagram->stations.items[i];
        raise_peaks(diagram, station->left, station->at);
        raise_peaks(diagram, station->right, station->at);
    }
    return diagram;
}
