/* The bending moment of a whole beam in one equation, by Macaulay's brackets. */
#include "document/formulas/typeset.h"
#include "maths/expr/arithmetic.h"
#include "solution/beam/polynomial.h"
#include "solution/beam/reactions.h"
#include "solution/beam/stretches.h"

/* The terms of M, and of its derivative. */
typedef struct Brackets {
    Writing writing;
    RichList moment, shear;
} Brackets;

static const Rich *bracket(Writing writing, const Expr *at, int power) {
    Arena *arena = writing.plan->arena;
    if (at->value == 0 && power == 0)
        return NULL;
    const Rich *base =
        rich_math(arena, at->value == 0 ? "%r" : "[%r]", writing_distance(writing, at, false));
    return power == 1 ? base : rich_math(arena, "%r^{%d}", base, power);
}

/* Appends ± c [x − a]^power, unless that is nothing along the whole beam. */
static void add_bracket(Brackets *brackets, const Expr *coefficient, const Expr *at, int power) {
    const Writing writing = brackets->writing;
    Arena *arena = writing.plan->arena;
    if (beam_same_place(writing.plan->beam, at->value, writing.plan->beam->length->value))
        return;
    writing_add_term(writing, &brackets->moment, coefficient, bracket(writing, at, power));
    if (power > 0)
        writing_add_term(writing, &brackets->shear, TIMES(expr_integer(arena, power), coefficient),
                         bracket(writing, at, power - 1));
}

static void add_what_starts_at(Brackets *brackets, const Expr *at) {
    Arena *arena = brackets->writing.plan->arena;
    const Beam *beam = brackets->writing.plan->beam;
    for (size_t i = 0; i < beam->actions.count; i++) {
        const Action *action = &beam->actions.items[i];
        if (action->patch || (action->joint && action->joint->kind == JOINT_HINGE) ||
            !beam_same_place(beam, action->at->value, at->value))
            continue;
        if (action->component == COMPONENT_Y)
            add_bracket(brackets, action->value, at, 1);
        else if (action->component == COMPONENT_MOMENT || action->offset)
            add_bracket(brackets,
                        action->offset ? TIMES(action->value, action->offset)
                                       : expr_negate(arena, action->value),
                        at, 0);
    }
    for (size_t i = 0; i < beam->loads.count; i++) {
        const Load *load = &beam->loads.items[i];
        const bool starts = beam_same_place(beam, load->from->value, at->value);
        if (!starts && !beam_same_place(beam, load->to->value, at->value))
            continue;
        const Expr *slope = OVER(MINUS(load->end, load->start), MINUS(load->to, load->from));
        add_bracket(brackets, PART(starts ? load->start : load->end, starts ? -2 : 2), at, 2);
        add_bracket(brackets, PART(slope, starts ? -6 : 6), at, 3);
    }
}

static const Rich *row_text(Arena *arena, RichList row) {
    return row.count > 0 ? rich_row(arena, row.items, row.count) : rich_math(arena, "0");
}

static const Rich *head_unit(const BeamPlan *plan, const char *unit) {
    return plan->ledger->symbolic ? NULL
                                  : rich_text(plan->arena, "(%r)", typeset_unit(plan->arena, unit));
}

static const Table *equations_table(Writing writing, Places places) {
    const BeamPlan *plan = writing.plan;
    Arena *arena = plan->arena;
    Table *table = NEW(arena, Table);
    table_add_column(arena, table, say_stretch_column(arena), head_unit(plan, plan->length_unit),
                     ALIGN_CENTRE);
    table_add_column(arena, table, rich_math(arena, "V"), head_unit(plan, plan->force_unit),
                     ALIGN_LEFT);
    table_add_column(arena, table, rich_math(arena, "M"), head_unit(plan, plan->moment_unit),
                     ALIGN_LEFT);
    for (size_t i = 0; i + 1 < places.count; i++) {
        StretchForms forms;
        beam_stretch_forms(arena, plan->beam, places.items[i], places.items[i + 1], &forms);
        Cell *cells = table_add_row(arena, table, ROW_BODY);
        cells[0].content = rich_math(arena, "%r < x < %r", writing_number(writing, places.items[i]),
                                     writing_number(writing, places.items[i + 1]));
        cells[1].content = writing_sum(writing, &forms.shear);
        cells[2].content = writing_sum(writing, &forms.moment);
    }
    return table;
}

typedef struct Expansion {
    Passage passage;
    const Table *table;
} Expansion;

static bool print_expansion(const Passage *self, Document *document, Error *error) {
    (void)error;
    document_add(document, ELEMENT_PARAGRAPH, say_brackets_multiplied_out(document->arena))
        ->keep_with_next = true;
    document_add_table(document, ((const Expansion *)self)->table);
    return true;
}

bool beam_plan_brackets(BeamPlan *plan, Chapter *chapter) {
    Arena *arena = plan->arena;
    const Beam *beam = plan->beam;
    for (size_t i = 0; i < beam->loads.count; i++) {
        if (beam->loads.items[i].curve) {
            chapter_say(chapter, say_no_brackets_for_curves(arena));
            return false;
        }
    }
    Brackets brackets = {.writing = {plan, .fractions = true}};
    for (size_t i = 0; i < beam->actions.count; i++)
        if (!beam->actions.items[i].patch)
            writing_quote(&brackets.writing, beam_plan_action(plan, &beam->actions.items[i]).size);
    const Places places = beam_places(arena, beam);
    for (size_t i = 0; i < places.count; i++)
        add_what_starts_at(&brackets, places.items[i]);
    chapter_say(chapter,
                (beam->loads.count > 0 ? say_brackets_for_loads : say_brackets_for_forces)(arena));
    chapter_formula(chapter, rich_math(arena, "M = %r", row_text(arena, brackets.moment)));
    chapter_formula(chapter, rich_math(arena, "V = \\text{d}M/\\text{d}x = %r",
                                       row_text(arena, brackets.shear)));
    Expansion *expansion = NEW(arena, Expansion);
    *expansion = (Expansion){{print_expansion}, equations_table(brackets.writing, places)};
    if (places.count > 2)
        working_passage(plan->working, plan->rank + BEAM_DIAGRAMS, &expansion->passage);
    return true;
}
