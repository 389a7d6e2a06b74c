#include "solution/beam/cuts.h"

#include "document/formulas/typeset.h"
#include "maths/expr/arithmetic.h"
#include "solution/beam/figure.h"
#include "solution/beam/loads.h"
#include "solution/beam/names.h"
#include "solution/beam/reactions.h"

/* What acts on a piece, as terms of its three equations, by Component. */
typedef struct PieceTerms {
    WrittenTerms of[3];
} PieceTerms;

int beam_internal_sign(const CutPiece *piece, Component component) {
    return piece->is_left == (component != COMPONENT_Y) ? 1 : -1;
}

const Rich *beam_internal_symbol(Arena *arena, Component component) {
    static const char *const LETTERS[] = {
        [COMPONENT_X] = "N", [COMPONENT_Y] = "V", [COMPONENT_MOMENT] = "M"};
    return rich_leaf(arena, RICH_VARIABLE, LETTERS[component]);
}

/* An upward force at that place, and its moment about the cut. */
static void add_upward(BeamPlan *plan, const CutPiece *piece, PieceTerms *terms, WrittenTerm term,
                       const Expr *at) {
    Arena *arena = plan->arena;
    LIST_PUSH(arena, terms->of[COMPONENT_Y], term);
    if (beam_same_place(plan->beam, at->value, piece->at->value))
        return;
    const Expr *arm = MINUS(at, piece->at);
    term.sign = arm->value < 0 ? -term.sign : term.sign;
    term.arm = beam_value(plan, expr_magnitude(arena, arm), plan->length_unit);
    LIST_PUSH(arena, terms->of[COMPONENT_MOMENT], term);
}

static void add_action(BeamPlan *plan, const CutPiece *piece, PieceTerms *terms,
                       const Action *action) {
    WrittenTerm term = beam_plan_action(plan, action);
    if (action->component == COMPONENT_Y) {
        add_upward(plan, piece, terms, term, action->at);
        return;
    }
    LIST_PUSH(plan->arena, terms->of[action->component], term);
    if (!action->offset)
        return;
    term.sign = action->offset->value < 0 ? term.sign : -term.sign;
    term.arm = beam_value(plan, expr_magnitude(plan->arena, action->offset), plan->length_unit);
    LIST_PUSH(plan->arena, terms->of[COMPONENT_MOMENT], term);
}

static void add_patch(BeamPlan *plan, Chapter *chapter, const CutPiece *piece, PieceTerms *terms,
                      const Patch *patch) {
    Arena *arena = plan->arena;
    WrittenTerm term = {patch->resultant->value < 0 ? 1 : -1,
                        .halved = patch->kind == PATCH_TRIANGLE};
    if (patch->kind == PATCH_CURVE) {
        const Resultant resultant = beam_plan_curved_part(plan, chapter, patch);
        term.size = beam_resultant_size(plan, &resultant);
    } else {
        term.size = beam_value(plan, expr_magnitude(arena, patch->height), "");
        term.length = beam_value(plan, MINUS(patch->to, patch->from), plan->length_unit);
    }
    if (patch->position) {
        add_upward(plan, piece, terms, term, patch->position);
        return;
    }
    term.sign = patch->moment->value < 0 ? 1 : -1;
    LIST_PUSH(arena, terms->of[COMPONENT_MOMENT], term);
}

/* A straight load that the cut passes through has its intensity there by proportion. */
static void work_intensities(BeamPlan *plan, Chapter *chapter, const Expr *at) {
    Arena *arena = plan->arena;
    const Beam *beam = plan->beam;
    const char *unit = units_name(arena, plan->problem->units, INTENSITY_DIMENSION);
    for (size_t i = 0; i < beam->loads.count; i++) {
        const Load *load = &beam->loads.items[i];
        if (load->curve || load->start->value == load->end->value ||
            !action_is_left_of(beam, &(Action){.at = load->from}, at, false) ||
            action_is_left_of(beam, &(Action){.at = load->to}, at, true))
            continue;
        const bool upwards = load_intensity(arena, load, at)->value < 0;
        const Expr *start = upwards ? expr_negate(arena, load->start) : load->start;
        const Expr *end = upwards ? expr_negate(arena, load->end) : load->end;
        const bool rises = end->value > start->value;
        const Expr *low = rises ? start : end;
        const Expr *reach = rises ? MINUS(at, load->from) : MINUS(load->to, at);
        const Expr *rise =
            FORMULA(arena, "h*a/l", beam_value(plan, MINUS(rises ? end : start, low), unit),
                    beam_value(plan, reach, plan->length_unit),
                    beam_value(plan, MINUS(load->to, load->from), plan->length_unit));
        WorkedValue *intensity = worked_step(
            plan->ledger, rich_math(arena, "w_{%r}", say_subscript_cut(arena)),
            low->value == 0 ? rise : PLUS(&beam_value(plan, low, unit)->name, rise), unit);
        intensity->remark = (upwards ? say_upward_intensity_at_cut : say_intensity_at_cut)(arena);
        chapter_line(chapter, intensity);
    }
}

static PieceTerms terms_of(BeamPlan *plan, Chapter *chapter, const CutPiece *piece) {
    PieceTerms terms = {0};
    if (piece->support)
        beam_plan_reaction(plan, piece->support, COMPONENT_Y);
    work_intensities(plan, chapter, piece->at);
    for (size_t i = 0; i < piece->actions.count; i++)
        add_action(plan, piece, &terms, piece->actions.items[i]);
    for (size_t i = 0; i < piece->body.patches.count; i++)
        add_patch(plan, chapter, piece, &terms, &piece->body.patches.items[i]);
    return terms;
}

static const char *unit_of(const BeamPlan *plan, Component component) {
    return component == COMPONENT_MOMENT ? plan->moment_unit : plan->force_unit;
}

WorkedValue *beam_plan_sum(BeamPlan *plan, Chapter *chapter, const CutPiece *piece,
                           Component component, const Rich *sentence) {
    const PieceTerms terms = terms_of(plan, chapter, piece);
    chapter_say(chapter, sentence);
    WorkedValue *sum = worked_step(
        plan->ledger, beam_internal_symbol(plan->arena, component),
        beam_terms_sum(plan->arena, terms.of[component], -beam_internal_sign(piece, component)),
        unit_of(plan, component));
    sum->values_only = true;
    chapter_line(chapter, sum);
    return sum;
}

static bool is_loaded_at(const Beam *beam, const Expr *at) {
    for (size_t i = 0; i < beam->actions.count; i++) {
        const Action *action = &beam->actions.items[i];
        if (!action->patch && !(action->joint && action->joint->kind == JOINT_HINGE) &&
            beam_same_place(beam, action->at->value, at->value))
            return true;
    }
    return false;
}

/* At an end of the beam, the cut is inside it. */
static bool is_after(const Beam *beam, CutSide side, const Expr *at) {
    return beam_same_place(beam, at->value, 0) ||
           (side == CUT_RIGHT && is_loaded_at(beam, at) &&
            !beam_same_place(beam, at->value, beam->length->value));
}

static bool serves(const Beam *beam, const WorkedCut *cut, CutSide side, const Expr *at) {
    return beam_same_place(beam, cut->at->value, at->value) &&
           (side == CUT_AT || cut->after == is_after(beam, side, at));
}

/* The label of the question that asks for just this, such as V_C; or else its plain letter. */
static const Rich *symbol_at(const BeamPlan *plan, const WorkedCut *cut, Component component) {
    const Problem *problem = plan->problem;
    for (size_t i = 0; i < problem->answers.count; i++) {
        const Answer *answer = &problem->answers.items[i];
        BeamResult result = {0};
        if (!answer->labelled || !answer->station || !beam_result_asked(problem, answer, &result))
            continue;
        const ResultInfo *info = result_info(result.kind);
        if (info->family == OF_STATION && info->component == component &&
            serves(plan->beam, cut, info->side, answer->station))
            return typeset_name(plan->arena, answer->name);
    }
    return beam_internal_symbol(plan->arena, component);
}

static const Rich *cut_heading(const BeamPlan *plan, const WorkedCut *cut, const Rich *place) {
    if (!is_loaded_at(plan->beam, cut->at))
        return say_internal_forces_at(plan->arena, place);
    return (cut->after ? say_internal_forces_after : say_internal_forces_before)(plan->arena,
                                                                                 place);
}

static WorkedCut work_cut(BeamPlan *plan, const Expr *at, bool after) {
    static const Component ORDER[] = {COMPONENT_X, COMPONENT_Y, COMPONENT_MOMENT};
    Arena *arena = plan->arena;
    WorkedCut cut = {.at = at, .after = after};
    const CutPiece piece = beam_simpler_piece(arena, plan->beam, at, after);
    const char *name = beam_place_name(plan->beam, at->value);
    const PieceLabels labels = {.normal = symbol_at(plan, &cut, COMPONENT_X),
                                .shear = symbol_at(plan, &cut, COMPONENT_Y),
                                .moment = symbol_at(plan, &cut, COMPONENT_MOMENT),
                                .name = name ? typeset_name(arena, name) : NULL};
    const Rich *place =
        name ? labels.name : rich_math(arena, "x = %r", beam_quantity(plan, at, plan->length_unit));
    Chapter *chapter = beam_chapter(plan, BEAM_INTERNAL, cut_heading(plan, &cut, place));
    chapter_say(chapter, (piece.is_left ? say_take_left_piece : say_take_right_piece)(arena));
    chapter_figure(chapter, beam_figure_piece(arena, &piece, plan->problem->units,
                                              plan->ledger->figures, &labels));
    const PieceTerms terms = terms_of(plan, chapter, &piece);
    for (size_t i = 0; i < COUNT_OF(ORDER); i++) {
        const Component component = ORDER[i];
        const WrittenBalance balance = {.sum = beam_sum_symbol(arena, component, name),
                                        .sought = {.sign = beam_internal_sign(&piece, component)},
                                        .terms = terms.of[component]};
        cut.forces[component] = beam_plan_balance(
            plan, chapter, balance, symbol_at(plan, &cut, component), unit_of(plan, component));
    }
    return cut;
}

WorkedValue *beam_plan_cut(BeamPlan *plan, const ResultInfo *info, const Expr *station) {
    for (size_t i = 0; i < plan->cuts.count; i++)
        if (serves(plan->beam, &plan->cuts.items[i], info->side, station))
            return plan->cuts.items[i].forces[info->component];
    const WorkedCut cut = work_cut(plan, station, is_after(plan->beam, info->side, station));
    LIST_PUSH(plan->arena, plan->cuts, cut);
    return cut.forces[info->component];
}
