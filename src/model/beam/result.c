#include "model/beam/result.h"

#include "base/number.h"
#include "maths/expr/arithmetic.h"

#include <string.h>

/* Forces or moments cancel if no more than this share of them is left. */
static const double CANCELS_WITHIN = 1e-12;
/* The share by which those of two fibres at one distance may differ through rounding. */
static const double SAME_MODULUS = 1e-9;
/* How closely a curve is followed in seeking its furthest fibre, as a share of the section's size.
 */
static const double FLATTENING = 1e-9;

#define RESULT(kind, ...) [kind] = {__VA_ARGS__},
static const ResultInfo RESULTS[RESULT_COUNT] = {
#include "model/beam/results.def"
};

const ResultInfo *result_info(ResultKind kind) {
    return &RESULTS[kind];
}

bool beam_find_result(const Beam *beam, const char *name, BeamResult *result) {
    const char *dot = strchr(name, '.');
    result->joint = NULL;
    for (size_t i = 0; dot && i < beam->joints.count; i++) {
        const Joint *joint = &beam->joints.items[i];
        if (strlen(joint->name) == (size_t)(dot - name) &&
            strncmp(joint->name, name, (size_t)(dot - name)) == 0)
            result->joint = joint;
    }
    if (dot && !result->joint)
        return false;
    for (result->kind = 0; result->kind < RESULT_COUNT; result->kind++) {
        const ResultInfo *info = &RESULTS[result->kind];
        if ((info->family == OF_JOINT) == (dot != NULL) &&
            strcmp(info->name, dot ? dot + 1 : name) == 0)
            return true;
    }
    return false;
}

/* The point of the region that lies furthest along the direction. */
static Point furthest(Arena *arena, const Lamina *lamina, Point direction) {
    PointList points = {0};
    for (size_t i = 0; i < lamina->region.count; i++) {
        for (size_t j = 0; j < lamina->region.loops[i].count; j++) {
            const Edge *edge = &lamina->region.loops[i].edges[j];
            edge_flatten(arena, edge,
                         edge->kind == EDGE_CURVE ? FLATTENING * box_size(lamina->bounds)
                                                  : INFINITY,
                         &points);
            const double low = fmin(edge->t0, edge->t1);
            const double t = atan2(point_dot(direction, edge->v), point_dot(direction, edge->u));
            const double within = t + 2 * PI * ceil((low - t) / (2 * PI));
            if (edge->kind == EDGE_ARC && within <= fmax(edge->t0, edge->t1))
                LIST_PUSH(arena, points, edge_point(edge, within));
        }
    }
    Point best = lamina->moments.centroid;
    for (size_t i = 0; i < points.count; i++)
        best = point_dot(point_subtract(points.items[i], best), direction) > 0 ? points.items[i]
                                                                               : best;
    return best;
}

/* Under a sagging moment M about x alone, σ = -M (Iy y - Ixy x)/(Ix Iy - Ixy²). */
static Fibre skew_fibre(Arena *arena, const Section *section, bool upper) {
    const AreaValues *of = &section->totals;
    const Point gradient = {-of->ixy->value / of->iy->value, 1};
    const Point point = furthest(arena, &section->lamina, point_scale(gradient, upper ? 1 : -1));
    const Point at = point_subtract(point, section->lamina.moments.centroid);
    const double stiffness = of->ix->value + gradient.x * of->ixy->value;
    return (Fibre){expr_inexact(arena, stiffness / fabs(point_dot(gradient, at))), at};
}

static Fibre plain_fibre(Arena *arena, const Section *section, bool upper) {
    const Expr *face = section_about(arena, section, upper ? ABOUT_TOP : ABOUT_BOTTOM).at.y;
    const Expr *distance =
        upper ? MINUS(face, section->totals.cy) : MINUS(section->totals.cy, face);
    return (Fibre){OVER(section->totals.ix, distance),
                   {0, upper ? distance->value : -distance->value}};
}

Bending beam_bending(Arena *arena, const Beam *beam, const Section *section) {
    const bool skew =
        !beam->restrained && lamina_property(&section->lamina, PROPERTY_IXY, (Axes){0}, NULL) != 0;
    Fibre (*const fibre)(Arena *, const Section *, bool) = skew ? skew_fibre : plain_fibre;
    const Fibre upper = fibre(arena, section, true), lower = fibre(arena, section, false);
    const double excess = upper.modulus->value - lower.modulus->value;
    return (Bending){skew, upper, lower, fabs(excess) <= SAME_MODULUS * lower.modulus->value};
}

Stress bending_stress(Arena *arena, const Bending *bending, const Diagram *diagram, bool tension) {
    Stress sagging = {NULL, diagram->sagging, tension ? bending->lower : bending->upper, !tension};
    Stress hogging = {NULL, diagram->hogging, tension ? bending->upper : bending->lower, tension};
    sagging.value = OVER(sagging.moment.value, sagging.fibre.modulus);
    hogging.value = OVER(expr_negate(arena, hogging.moment.value), hogging.fibre.modulus);
    return hogging.value->value > sagging.value->value ? hogging : sagging;
}

static const Expr *reaction(Arena *arena, const Beam *beam, BeamResult result) {
    const Joint *joint = result.joint;
    const Expr *zero = expr_integer(arena, 0);
    const Expr *along = joint->rx ? joint->rx : zero;
    /* What a hinge passes on sideways is the sum of the horizontal forces to its left. */
    for (size_t i = 0; joint->kind == JOINT_HINGE && i < beam->actions.count; i++) {
        const Action *action = &beam->actions.items[i];
        if (action->component == COMPONENT_X &&
            (action->at->value < joint->at->value ||
             beam_same_place(beam, action->at->value, joint->at->value)))
            along = PLUS(along, action->value);
    }
    if (result.kind == RESULT_M)
        return joint->moment ? joint->moment : zero;
    if (result.kind == RESULT_R)
        return expr_call(arena, FUNCTION_HYPOT, along, joint->ry);
    return result.kind == RESULT_RX ? along : joint->ry;
}

static const Expr *resultant(Arena *arena, const Beam *beam, ResultKind kind, Error *error) {
    const Expr *force = expr_integer(arena, 0);
    const Expr *moment = force;
    double gross = 0;
    for (size_t i = 0; i < beam->patches.count; i++) {
        force = PLUS(force, beam->patches.items[i].resultant);
        moment = PLUS(moment, beam->patches.items[i].moment);
        gross += fabs(beam->patches.items[i].resultant->value);
    }
    if (kind == RESULT_RESULTANT)
        return force;
    if (fabs(force->value) > CANCELS_WITHIN * gross)
        return OVER(moment, force);
    fail(error, NO_SPAN,
         "the distributed loads add up to no force, so their resultant has no position");
    return NULL;
}

/* At an end of the beam, the value is the one inside it. */
static const Expr *at_station(Arena *arena, const Beam *beam, ResultKind kind, const Expr *station,
                              Error *error) {
    const Component component = RESULTS[kind].component;
    const char *plain = RESULTS[kind].symbol;
    if (!station) {
        fail(error, NO_SPAN, "%s changes along the beam", RESULTS[kind].name);
        error_hint(error, "say where, as in: ask %s at=2", RESULTS[kind].name);
        if (component != COMPONENT_X)
            error_hint(error, "%s; or ask for %smax", error->hint, plain);
        return NULL;
    }
    const Internal before =
        beam_internal(arena, beam, station, beam_same_place(beam, station->value, 0));
    const Internal after = beam_internal(
        arena, beam, station, !beam_same_place(beam, station->value, beam->length->value));
    const Expr *left = internal_component(before, component);
    const Expr *right = internal_component(after, component);
    if (RESULTS[kind].side == CUT_RIGHT)
        return right;
    if (RESULTS[kind].side == CUT_LEFT ||
        fabs(left->value - right->value) <= CANCELS_WITHIN * fabs(left->value))
        return left;
    fail(error, NO_SPAN, "%s jumps here, from %s to %s", RESULTS[kind].name,
         number_general(left->value, 6).text, number_general(right->value, 6).text);
    error_hint(error, "ask for %s_left or %s_right", plain, plain);
    return NULL;
}

static const Expr *largest(Arena *arena, const Beam *beam, ResultKind kind) {
    const Diagram *diagram = beam_diagram(arena, beam);
    if (kind == RESULT_MOMENT_MAX_AT)
        return diagram->moment.at;
    return expr_magnitude(arena,
                          kind == RESULT_SHEAR_MAX ? diagram->shear.value : diagram->moment.value);
}

static const Expr *largest_stress(Arena *arena, const Beam *beam, const Section *section,
                                  ResultKind kind, Error *error) {
    if (!section) {
        fail(error, NO_SPAN, "a stress needs the beam's cross-section");
        error_hint(error, "name one, as in: add \"IPE 300\"");
        return NULL;
    }
    const Diagram *diagram = beam_diagram(arena, beam);
    const Bending bending = beam_bending(arena, beam, section);
    const Expr *tension = bending_stress(arena, &bending, diagram, true).value;
    const Expr *compression = bending_stress(arena, &bending, diagram, false).value;
    if (kind == RESULT_STRESS_MAX)
        return tension->value >= compression->value ? tension : compression;
    return kind == RESULT_TENSION_MAX ? tension : compression;
}

const Expr *beam_result_value(Arena *arena, const Beam *beam, const Section *section,
                              BeamResult result, const Expr *station, Error *error) {
    if (result.joint)
        return reaction(arena, beam, result);
    if (beam->joints.count == 0 && RESULTS[result.kind].family != OF_LOADS) {
        fail(error, NO_SPAN, "this beam is a mechanism: it has no supports, which %s needs",
             RESULTS[result.kind].name);
        error_hint(error, "give it a pin and a roller, or a fixed support");
        return NULL;
    }
    switch (RESULTS[result.kind].family) {
    case OF_LOADS:
        return resultant(arena, beam, result.kind, error);
    case OF_STATION:
        return at_station(arena, beam, result.kind, station, error);
    case OF_STRESS:
        return largest_stress(arena, beam, section, result.kind, error);
    default:
        return largest(arena, beam, result.kind);
    }
}
