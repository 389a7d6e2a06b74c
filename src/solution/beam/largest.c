#include "solution/beam/largest.h"

#include "maths/expr/arithmetic.h"
#include "solution/beam/cuts.h"
#include "solution/beam/reactions.h"
#include "solution/beam/stretches.h"

/* With more peaks than this, the largest is read off the diagram. */
enum { MOST_PEAKS = 3 };

/* The share by which two routes to one moment may differ. */
static const double SAME_MOMENT = 1e-9;

/* One side of a station. */
typedef struct Spot {
    const Station *station;
    bool after;
} Spot;

typedef LIST(Spot) Spots;

static const Expr *value_at(Spot spot, Component component) {
    return internal_component(spot.after ? spot.station->right : spot.station->left, component);
}

static bool jumps(const Station *station, Component component) {
    return internal_component(station->left, component)->value !=
           internal_component(station->right, component)->value;
}

static Spot spot_of(BeamPlan *plan, Peak peak, Component component) {
    const Station *station = beam_plan_diagram(plan)->stations.items;
    while (!beam_same_place(plan->beam, station->at->value, peak.at->value))
        station++;
    const double before = value_at((Spot){station, false}, component)->value;
    return (Spot){station, before != peak.value->value || station == plan->diagram->stations.items};
}

/* Where the moment is not 0, and jumps or turns. A level stretch counts once. */
static Spots moment_peaks(BeamPlan *plan) {
    const Diagram *diagram = beam_plan_diagram(plan);
    Spots spots = {0};
    for (size_t i = 0; i < diagram->stations.count; i++) {
        const Station *station = &diagram->stations.items[i];
        const bool turns = station->kind == STATION_ZERO_SHEAR ||
                           station->left.shear->value * station->right.shear->value <= 0;
        const bool is_level = i > 0 && station->left.shear->value == 0 &&
                              station[-1].right.shear->value == 0 &&
                              values_are_same(station[-1].right.moment, station->left.moment,
                                              fabs(diagram->moment.value->value));
        const bool jump = jumps(station, COMPONENT_MOMENT);
        if ((turns || jump) && !is_level && station->left.moment->value != 0)
            LIST_PUSH(plan->arena, spots, (Spot){station, false});
        if (jump && station->right.moment->value != 0)
            LIST_PUSH(plan->arena, spots, (Spot){station, true});
    }
    return spots;
}

static const Rich *place_of(const BeamPlan *plan, Spot spot, Component component) {
    Arena *arena = plan->arena;
    const Rich *place = beam_quantity(plan, spot.station->at, plan->length_unit);
    if (!jumps(spot.station, component))
        return say_spot_at(arena, place);
    return (spot.after ? say_spot_after : say_spot_before)(arena, place);
}

static WorkedValue *read_off(BeamPlan *plan, Chapter *chapter, Spot spot, Component component) {
    Arena *arena = plan->arena;
    WorkedValue *value = worked_result(
        plan->ledger, beam_internal_symbol(arena, component), value_at(spot, component),
        component == COMPONENT_Y ? plan->force_unit : plan->moment_unit);
    chapter_say(chapter, say_peak_of_diagram(
                             arena, beam_quantity(plan, spot.station->at, plan->length_unit)));
    chapter_line(chapter, value);
    return value;
}

static WorkedValue *work_spot(BeamPlan *plan, Chapter *chapter, Spot spot, Component component) {
    Arena *arena = plan->arena;
    if (plan->has_diagrams)
        return read_off(plan, chapter, spot, component);
    const Expr *at = spot.station->at;
    const CutPiece piece = jumps(spot.station, component)
                               ? beam_simpler_piece(arena, plan->beam, at, spot.after)
                               : beam_simplest_piece(arena, plan->beam, at);
    SayingOfOne *of_shear = piece.is_left ? say_shear_from_left : say_shear_from_right;
    SayingOfOne *of_moment = piece.is_left ? say_moment_from_left : say_moment_from_right;
    SayingOfOne *words = component == COMPONENT_Y ? of_shear : of_moment;
    return beam_plan_sum(plan, chapter, &piece, component,
                         words(arena, place_of(plan, spot, component)));
}

static const Joint *support_at(const Beam *beam, const Expr *at) {
    for (size_t i = 0; i < beam->joints.count; i++)
        if (beam->joints.items[i].kind != JOINT_HINGE &&
            beam_same_place(beam, beam->joints.items[i].at->value, at->value))
            return &beam->joints.items[i];
    return NULL;
}

static void explain_peak(BeamPlan *plan, Spot spot) {
    const Station *station = spot.station;
    /* The jump that is quoted at a support is its reaction. */
    const Joint *support = support_at(plan->beam, station->at);
    if (support && station->left.shear->value != 0 &&
        station->at->value < plan->beam->length->value)
        beam_plan_reaction(plan, support, COMPONENT_Y);
    if (station->kind == STATION_ZERO_SHEAR)
        beam_plan_zero_shear(plan, plan->largest, station->at);
    else if (!jumps(station, COMPONENT_MOMENT) && jumps(station, COMPONENT_Y))
        chapter_say(plan->largest,
                    say_shear_jumps(plan->arena,
                                    beam_quantity(plan, station->at, plan->length_unit),
                                    beam_quantity(plan, station->left.shear, plan->force_unit),
                                    beam_quantity(plan, station->right.shear, plan->force_unit)));
}

/* A peak that was worked in the letters of the unknowns only needs their values. Else NULL. */
static WorkedValue *from_letters(BeamPlan *plan, Spot spot) {
    const Expr *value = value_at(spot, COMPONENT_MOMENT);
    for (size_t i = 0; plan->letters && i < plan->letters->peaks.count; i++) {
        const WorkedCut *peak = &plan->letters->peaks.items[i];
        const Expr *form = peak->forces[COMPONENT_MOMENT]->name.left;
        if (!beam_same_place(plan->beam, peak->at->value, spot.station->at->value) ||
            fabs(form->value - value->value) > SAME_MOMENT * fabs(value->value))
            continue;
        WorkedValue *moment =
            beam_plan_substituted(plan, beam_internal_symbol(plan->arena, COMPONENT_MOMENT), form,
                                  value, plan->moment_unit);
        chapter_line(plan->largest, moment);
        return moment;
    }
    return NULL;
}

static WorkedValue *work_peak(BeamPlan *plan, Spot spot) {
    const bool is_jump = jumps(spot.station, COMPONENT_MOMENT);
    for (size_t i = 0; i < plan->peaks.count; i++) {
        const WorkedCut *peak = &plan->peaks.items[i];
        if (peak->at == spot.station->at && (!is_jump || peak->after == spot.after))
            return peak->forces[COMPONENT_MOMENT];
    }
    WorkedValue *moment = from_letters(plan, spot);
    if (!moment && !plan->has_diagrams)
        explain_peak(plan, spot);
    WorkedCut peak = {.at = spot.station->at, .after = spot.after};
    peak.forces[COMPONENT_MOMENT] =
        moment ? moment : work_spot(plan, plan->largest, spot, COMPONENT_MOMENT);
    LIST_PUSH(plan->arena, plan->peaks, peak);
    return peak.forces[COMPONENT_MOMENT];
}

static void open_largest_moment(BeamPlan *plan) {
    Arena *arena = plan->arena;
    const Spots peaks = moment_peaks(plan);
    if (peaks.count > MOST_PEAKS)
        beam_plan_diagrams(plan);
    plan->largest = beam_chapter(plan, BEAM_LARGEST, say_largest_moment_heading(arena));
    if (plan->has_diagrams || (plan->letters && plan->letters->largest))
        return;
    bool any_jump = false;
    for (size_t i = 0; i < peaks.count; i++)
        any_jump |= jumps(peaks.items[i].station, COMPONENT_MOMENT);
    chapter_say(plan->largest, (any_jump ? say_peaks_at_couples : say_peaks_at_zero_shear)(arena));
    for (size_t i = 0; i < peaks.count; i++)
        work_peak(plan, peaks.items[i]);
}

WorkedValue *beam_plan_peak(BeamPlan *plan, Peak peak) {
    if (!plan->largest)
        open_largest_moment(plan);
    return work_peak(plan, spot_of(plan, peak, COMPONENT_MOMENT));
}

static const Rich *symbol_of(const BeamPlan *plan, ResultKind kind) {
    return rich_math(plan->arena, result_info(kind)->symbol);
}

/* A lone value that is positive is the largest as it stands; otherwise that takes a line. */
static WorkedValue *size_of(BeamPlan *plan, Chapter *chapter, WorkedValue *value, ResultKind kind,
                            bool is_alone) {
    Arena *arena = plan->arena;
    if (is_alone && worked_value(value) >= 0) {
        value->symbol = symbol_of(plan, kind);
        return value;
    }
    if (!is_alone)
        chapter_say(chapter, say_largest_in_size(arena));
    WorkedValue *unnamed = worked_step(plan->ledger, NULL, &value->name, value->unit);
    WorkedValue *size =
        worked_step(plan->ledger, symbol_of(plan, kind),
                    FORMULA(arena, worked_value(value) < 0 ? "-m" : "m", unnamed), value->unit);
    chapter_line(chapter, size);
    return size;
}

static WorkedValue *largest_moment(BeamPlan *plan) {
    const Peak peak = beam_plan_diagram(plan)->moment;
    WorkedValue *moment = beam_plan_peak(plan, peak);
    WorkedValue *size =
        size_of(plan, plan->largest, moment, RESULT_MOMENT_MAX, plan->peaks.count == 1);
    if (peak.value->value != 0)
        size->remark = (peak.value->value < 0 ? say_hogging : say_sagging)(plan->arena);
    return size;
}

static WorkedValue *place_of_largest(BeamPlan *plan) {
    beam_plan_largest(plan, RESULT_MOMENT_MAX);
    WorkedValue *at = worked_result(plan->ledger, symbol_of(plan, RESULT_MOMENT_MAX_AT),
                                    plan->diagram->moment.at, plan->length_unit);
    chapter_line(plan->largest, at);
    return at;
}

/* Whether the shear only falls, or only rises, from each support or end to the next. */
static bool runs_one_way(const BeamPlan *plan) {
    const Beam *beam = plan->beam;
    bool down = false, up = false;
    for (size_t i = 0; i < beam->actions.count; i++) {
        const Action *action = &beam->actions.items[i];
        if (action->joint || action->component != COMPONENT_Y)
            continue;
        down |= action->value->value < 0;
        up |= action->value->value > 0;
    }
    for (size_t i = 0; i < plan->diagram->stations.count; i++)
        if (plan->diagram->stations.items[i].kind == STATION_ZERO_LOAD)
            return false;
    return !(down && up);
}

/* The sides of the supports on which there is a shear force. */
static Spots beside_supports(const BeamPlan *plan) {
    Spots spots = {0};
    for (size_t i = 0; i < 2 * plan->diagram->stations.count; i++) {
        const Spot spot = {&plan->diagram->stations.items[i / 2], i % 2 == 1};
        if (support_at(plan->beam, spot.station->at) && value_at(spot, COMPONENT_Y)->value != 0)
            LIST_PUSH(plan->arena, spots, spot);
    }
    return spots;
}

static WorkedValue *largest_shear(BeamPlan *plan) {
    Arena *arena = plan->arena;
    const Peak peak = beam_plan_diagram(plan)->shear;
    Spots spots = beside_supports(plan);
    const bool is_read_off =
        plan->has_diagrams || spots.count == 0 || spots.count > MOST_PEAKS || !runs_one_way(plan);
    Chapter *chapter = beam_chapter(plan, BEAM_LARGEST, say_largest_shear_heading(arena));
    if (is_read_off) {
        beam_plan_diagrams(plan);
        spots.count = 0;
        LIST_PUSH(arena, spots, spot_of(plan, peak, COMPONENT_Y));
    } else {
        chapter_say(chapter, say_shear_peaks_at_supports(arena));
    }
    WorkedValue *largest = work_spot(plan, chapter, spots.items[0], COMPONENT_Y);
    for (size_t i = 1; i < spots.count; i++) {
        WorkedValue *shear = work_spot(plan, chapter, spots.items[i], COMPONENT_Y);
        largest = fabs(worked_value(shear)) > fabs(worked_value(largest)) ? shear : largest;
    }
    return size_of(plan, chapter, largest, RESULT_SHEAR_MAX, spots.count == 1);
}

WorkedValue *beam_plan_largest(BeamPlan *plan, ResultKind kind) {
    if (!plan->results[kind])
        plan->results[kind] = kind == RESULT_SHEAR_MAX    ? largest_shear(plan)
                              : kind == RESULT_MOMENT_MAX ? largest_moment(plan)
                                                          : place_of_largest(plan);
    return plan->results[kind];
}
