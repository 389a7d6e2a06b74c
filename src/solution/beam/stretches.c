#include "solution/beam/stretches.h"

#include "document/formulas/typeset.h"
#include "maths/expr/arithmetic.h"
#include "solution/beam/cuts.h"
#include "solution/beam/figure.h"
#include "solution/beam/loads.h"
#include "solution/beam/polynomial.h"
#include "solution/beam/reactions.h"

/* With more stretches, only the first has its free body drawn. */
enum { MOST_FREE_BODIES = 5 };
/* In points: the loaded beam and both diagrams, which stay on one page. */
static const double DIAGRAMS_HEIGHT = 460;

/* A cut at any x between two neighbouring places. */
typedef struct Stretch {
    BeamPlan *plan;
    Writing writing;
    const Expr *from, *to;
    CutPiece piece;   /* for a cut within it */
    RichList rows[3]; /* the terms of the piece's equations, by Component */
    const Rich **intensities;
} Stretch;

static Stretch stretch_between(BeamPlan *plan, const Expr *from, const Expr *to) {
    Arena *arena = plan->arena;
    const Expr *within = expr_inexact(arena, (from->value + to->value) / 2);
    Stretch stretch = {plan,
                       {plan, .fractions = true},
                       from,
                       to,
                       .piece = beam_simpler_piece(arena, plan->beam, within, false)};
    if (stretch.piece.support)
        beam_plan_reaction(plan, stretch.piece.support, COMPONENT_Y);
    for (size_t i = 0; i < stretch.piece.actions.count; i++)
        writing_quote(&stretch.writing,
                      beam_plan_action(plan, stretch.piece.actions.items[i]).size);
    stretch.intensities = NEW_ARRAY(arena, const Rich *, stretch.piece.body.loads.count);
    return stretch;
}

static const Rich *distance_to(const Stretch *stretch, const Expr *place) {
    return writing_distance(stretch->writing, place, !stretch->piece.is_left);
}

static bool is_origin(const Stretch *stretch, const Expr *place) {
    return stretch->piece.is_left && place->value == 0 && !beam_shown_form(stretch->plan, place);
}

static const Rich *as_factor(const Stretch *stretch, const Expr *place) {
    const Rich *distance = distance_to(stretch, place);
    return is_origin(stretch, place) ? distance : rich_math(stretch->plan->arena, "(%r)", distance);
}

static void add_written(Stretch *stretch, Component component, bool positive, const Rich *term) {
    Arena *arena = stretch->plan->arena;
    RichList *row = &stretch->rows[component];
    if (!positive || row->count > 0)
        LIST_PUSH(arena, *row, rich_math(arena, positive ? "+" : "-"));
    LIST_PUSH(arena, *row, term);
}

/* An upward force of that size has its moment about the cut too. */
static void add_force(Stretch *stretch, bool upwards, const Rich *size, const Rich *arm) {
    add_written(stretch, COMPONENT_Y, upwards, size);
    add_written(stretch, COMPONENT_MOMENT, upwards != stretch->piece.is_left,
                rich_math(stretch->plan->arena, "%r%r", size, arm));
}

static void add_point_force(Stretch *stretch, const Expr *upward, const Expr *at) {
    Arena *arena = stretch->plan->arena;
    writing_add_term(stretch->writing, &stretch->rows[COMPONENT_Y], upward, NULL);
    writing_add_term(stretch->writing, &stretch->rows[COMPONENT_MOMENT],
                     stretch->piece.is_left ? expr_negate(arena, upward) : upward,
                     as_factor(stretch, at));
}

static void add_action(Stretch *stretch, const Action *action) {
    Arena *arena = stretch->plan->arena;
    if (action->component == COMPONENT_Y) {
        add_point_force(stretch, action->value, action->at);
        return;
    }
    writing_add_term(stretch->writing, &stretch->rows[action->component], action->value, NULL);
    if (action->offset)
        writing_add_term(
            stretch->writing, &stretch->rows[COMPONENT_MOMENT], expr_negate(arena, action->value),
            rich_math(arena, "(%r)", writing_number(stretch->writing, action->offset)));
}

static const Rich *term_text(const Stretch *stretch, const Expr *size, const Rich *factor) {
    RichList row = {0};
    writing_add_term(stretch->writing, &row, size, factor);
    return rich_row(stretch->plan->arena, row.items, row.count);
}

static void add_whole_patch(Stretch *stretch, const Patch *patch) {
    Arena *arena = stretch->plan->arena;
    if (patch->kind != PATCH_CURVE) {
        const Rich *size =
            rich_math(arena, patch->kind == PATCH_TRIANGLE ? "\\frac{1}{2}(%r)(%r)" : "(%r)(%r)",
                      writing_number(stretch->writing, expr_magnitude(arena, patch->height)),
                      writing_number(stretch->writing, MINUS(patch->to, patch->from)));
        add_force(stretch, patch->height->value < 0, size, as_factor(stretch, patch->position));
        return;
    }
    beam_plan_resultant(stretch->plan, stretch->plan->beam->patches.items);
    if (patch->position)
        add_point_force(stretch, expr_negate(arena, patch->resultant), patch->position);
    else
        writing_add_term(stretch->writing, &stretch->rows[COMPONENT_MOMENT],
                         expr_negate(arena, patch->moment), NULL);
}

static bool is_cut(const Stretch *stretch, const Load *load) {
    return load->from == stretch->piece.at || load->to == stretch->piece.at;
}

/* The beam's own, of which the piece has a part. */
static const Load *whole_load(const Beam *beam, const Load *part) {
    const Load *whole = beam->loads.items;
    while (whole->span.offset != part->span.offset)
        whole++;
    return whole;
}

/* A rectangle as high as the load is at its far end, and a triangle that is added to it or taken
 * from it. Returns its intensity at the cut. */
static const Rich *add_cut_load(Stretch *stretch, const Load *part) {
    Arena *arena = stretch->plan->arena;
    const Load *load = whole_load(stretch->plan->beam, part);
    const bool is_left = stretch->piece.is_left;
    const Expr *end = is_left ? load->from : load->to;
    const Expr *height = is_left ? load->start : load->end;
    const Expr *growth =
        OVER(MINUS(is_left ? load->end : load->start, height), MINUS(load->to, load->from));
    const Rich *length = as_factor(stretch, end);
    const Rich *distance = distance_to(stretch, end);
    if (height->value != 0)
        add_force(stretch, height->value < 0,
                  term_text(stretch, expr_magnitude(arena, height), length),
                  rich_math(arena, "(\\frac{%r}{2})", distance));
    if (growth->value != 0)
        add_force(stretch, growth->value < 0,
                  rich_math(arena, "\\frac{1}{2}(%r)(%r)",
                            term_text(stretch, expr_magnitude(arena, growth), length), distance),
                  rich_math(arena, "(\\frac{%r}{3})", distance));
    const bool upwards = (is_left ? part->end : part->start)->value < 0;
    RichList intensity = {0};
    Writing flat = stretch->writing;
    flat.slashes = true;
    writing_add_term(flat, &intensity, upwards ? expr_negate(arena, height) : height, NULL);
    writing_add_term(flat, &intensity, upwards ? expr_negate(arena, growth) : growth, length);
    return rich_row(arena, intensity.items, intensity.count);
}

/* A moment's equation opens with M, and so does that of a right piece with V. */
static void gather_terms(Stretch *stretch) {
    Arena *arena = stretch->plan->arena;
    const Beam *body = &stretch->piece.body;
    for (Component each = 0; each < COUNT_OF(stretch->rows); each++)
        if (beam_internal_sign(&stretch->piece, each) > 0)
            add_written(stretch, each, true, beam_internal_symbol(arena, each));
    for (size_t i = 0; i < stretch->piece.actions.count; i++)
        add_action(stretch, stretch->piece.actions.items[i]);
    for (size_t i = 0; i < body->patches.count; i++)
        if (!is_cut(stretch, body->patches.items[i].load))
            add_whole_patch(stretch, &body->patches.items[i]);
    for (size_t i = 0; i < body->loads.count; i++)
        if (is_cut(stretch, &body->loads.items[i]))
            stretch->intensities[i] = add_cut_load(stretch, &body->loads.items[i]);
    for (Component each = 0; each < COUNT_OF(stretch->rows); each++)
        if (beam_internal_sign(&stretch->piece, each) < 0)
            add_written(stretch, each, false, beam_internal_symbol(arena, each));
}

static bool is_under_curve(const Stretch *stretch) {
    const Beam *body = &stretch->piece.body;
    for (size_t i = 0; i < body->loads.count; i++)
        if (body->loads.items[i].curve && is_cut(stretch, &body->loads.items[i]))
            return true;
    return false;
}

static void draw_piece(const Stretch *stretch, Chapter *chapter) {
    const BeamPlan *plan = stretch->plan;
    Arena *arena = plan->arena;
    const CutPiece *piece = &stretch->piece;
    PieceLabels labels = {.shear = beam_internal_symbol(arena, COMPONENT_Y),
                          .moment = beam_internal_symbol(arena, COMPONENT_MOMENT),
                          .reach =
                              distance_to(stretch, piece->is_left ? stretch->from : stretch->to),
                          .intensities = stretch->intensities};
    for (size_t i = 0; i < piece->actions.count; i++)
        if (piece->actions.items[i]->component == COMPONENT_X)
            labels.normal = beam_internal_symbol(arena, COMPONENT_X);
    chapter_figure(chapter,
                   beam_figure_piece(arena, piece, plan->problem->units,
                                     plan->ledger->figures + POLYNOMIAL_GUARD_FIGURES, &labels));
}

static void write_balance(const Stretch *stretch, Chapter *chapter, Component component) {
    Arena *arena = stretch->plan->arena;
    const RichList row = stretch->rows[component];
    chapter_formula(chapter, rich_math(arena, "%r = 0\\text{:}\\quad %r = 0",
                                       beam_sum_symbol(arena, component, NULL),
                                       rich_row(arena, row.items, row.count)));
}

/* From the values at the start of the stretch. The form may be NULL. */
static void write_integral(const Stretch *stretch, Chapter *chapter, Component component,
                           const Rich *form) {
    Arena *arena = stretch->plan->arena;
    const Internal start = beam_internal(arena, stretch->plan->beam, stretch->from, true);
    RichList row = {0};
    writing_add_term(stretch->writing, &row, internal_component(start, component), NULL);
    const bool of_shear = component == COMPONENT_Y;
    if (of_shear || row.count > 0)
        LIST_PUSH(arena, row, rich_math(arena, of_shear ? "-" : "+"));
    LIST_PUSH(arena, row,
              rich_math(arena, "\\int_{%r}^{x} %r\\,\\text{d}x",
                        writing_number(stretch->writing, stretch->from),
                        rich_math(arena, of_shear ? "w" : "V")));
    chapter_formula(chapter, rich_math(arena, form ? "%r = %r = %r" : "%r = %r%r",
                                       beam_internal_symbol(arena, component),
                                       rich_row(arena, row.items, row.count), form));
}

static const Rich *range_of(const Stretch *stretch) {
    const BeamPlan *plan = stretch->plan;
    return rich_math(plan->arena, "%r < x < %r",
                     beam_quantity(plan, stretch->from, plan->length_unit),
                     beam_quantity(plan, stretch->to, plan->length_unit));
}

/* Returns whether V has a form in x. */
static bool derive(Stretch *stretch, Chapter *chapter, bool drawn, bool with_moment) {
    Arena *arena = stretch->plan->arena;
    StretchForms forms;
    const bool closed =
        beam_stretch_forms(arena, stretch->plan->beam, stretch->from, stretch->to, &forms);
    const Rich *shear = closed ? writing_sum(stretch->writing, &forms.shear) : NULL;
    const Rich *moment = closed ? writing_sum(stretch->writing, &forms.moment) : NULL;
    if (is_under_curve(stretch)) {
        chapter_say(chapter, say_stretch_by_integration(arena, range_of(stretch)));
        write_integral(stretch, chapter, COMPONENT_Y, shear);
        if (with_moment)
            write_integral(stretch, chapter, COMPONENT_MOMENT, moment);
        return closed;
    }
    gather_terms(stretch);
    if (drawn)
        draw_piece(stretch, chapter);
    chapter_say(chapter, (stretch->piece.is_left ? say_stretch_from_left : say_stretch_from_right)(
                             arena, range_of(stretch)));
    write_balance(stretch, chapter, COMPONENT_Y);
    chapter_formula(chapter, rich_math(arena, "V = %r", shear))->concludes = true;
    if (with_moment) {
        write_balance(stretch, chapter, COMPONENT_MOMENT);
        chapter_formula(chapter, rich_math(arena, "M = %r", moment))->concludes = true;
    }
    return true;
}

void beam_plan_zero_shear(BeamPlan *plan, Chapter *chapter, const Expr *at) {
    Arena *arena = plan->arena;
    const Places places = beam_places(arena, plan->beam);
    size_t i = 1;
    while (i + 1 < places.count && places.items[i]->value < at->value)
        i++;
    Stretch stretch = stretch_between(plan, places.items[i - 1], places.items[i]);
    const bool closed = derive(&stretch, chapter, true, false);
    chapter_say(chapter, (closed ? say_shear_is_zero_at : say_shear_is_zero_numerically_at)(
                             arena, beam_quantity(plan, at, plan->length_unit)));
}

static void state_turns(BeamPlan *plan, Chapter *chapter, const Expr *from, const Expr *to) {
    const Diagram *diagram = beam_plan_diagram(plan);
    for (size_t i = 0; i < diagram->stations.count; i++) {
        const Station *station = &diagram->stations.items[i];
        if (station->kind == STATION_ZERO_SHEAR && station->at->value > from->value &&
            station->at->value < to->value)
            chapter_say(
                chapter,
                say_moment_turns(plan->arena, beam_quantity(plan, station->at, plan->length_unit),
                                 beam_quantity(plan, station->left.moment, plan->moment_unit)))
                ->concludes = true;
    }
}

typedef struct Diagrams {
    Passage passage;
    const Figure *figure;
} Diagrams;

static bool print_diagrams(const Passage *self, Document *document, Error *error) {
    (void)error;
    document_add(document, ELEMENT_PARAGRAPH, say_diagrams_follow(document->arena))
        ->keep_with_next = true;
    document_add_figure(document, ((const Diagrams *)self)->figure)->height = DIAGRAMS_HEIGHT;
    return true;
}

static void derive_all(BeamPlan *plan, Chapter *chapter) {
    Arena *arena = plan->arena;
    const Places places = beam_places(arena, plan->beam);
    chapter_say(chapter, plan->ledger->symbolic ? say_cut_the_beam(arena)
                                                : say_cut_the_beam_in_units(
                                                      arena, typeset_unit(arena, plan->length_unit),
                                                      typeset_unit(arena, plan->force_unit),
                                                      typeset_unit(arena, plan->moment_unit)));
    for (size_t i = 0; i + 1 < places.count; i++) {
        Stretch stretch = stretch_between(plan, places.items[i], places.items[i + 1]);
        derive(&stretch, chapter, i == 0 || places.count <= MOST_FREE_BODIES + 1, true);
        state_turns(plan, chapter, stretch.from, stretch.to);
    }
}

void beam_plan_diagrams(BeamPlan *plan) {
    Arena *arena = plan->arena;
    if (plan->has_diagrams)
        return;
    plan->has_diagrams = true;
    Chapter *chapter = beam_chapter(plan, BEAM_DIAGRAMS, say_diagrams_heading(arena));
    if (plan->problem->method == METHOD_MACAULAY && beam_plan_brackets(plan, chapter))
        state_turns(plan, beam_chapter(plan, BEAM_DIAGRAMS, NULL), expr_integer(arena, 0),
                    plan->beam->length);
    else
        derive_all(plan, chapter);
    Diagrams *diagrams = NEW(arena, Diagrams);
    *diagrams = (Diagrams){{print_diagrams},
                           beam_figure_diagrams(arena, plan->beam, beam_plan_diagram(plan),
                                                plan->problem->units, plan->ledger->figures)};
    working_passage(plan->working, plan->rank + BEAM_DIAGRAMS, &diagrams->passage);
}

void beam_plan_diagrams_asked(BeamPlan *plan) {
    if (plan->beam->diagrams ||
        (plan->problem->method == METHOD_MACAULAY && plan->beam->joints.count > 0))
        beam_plan_diagrams(plan);
}
