/* The working of shear force and bending moment. */
#include "document/formulas/typeset.h"
#include "maths/exact/exact.h"
#include "maths/expr/arithmetic.h"
#include "mechanics/statics/load.h"
#include "solution/beam/figure.h"
#include "solution/beam/plan.h"

/* A polynomial in x loses digits far from the origin, so its coefficients carry more. */
enum { GUARD_FIGURES = 2 };

static WorkedValue *value_of(BeamPlan *plan, const Expr *value) {
    return worked_result(plan->ledger, NULL, value, "");
}

static const Expr *with_sign(Arena *arena, const Expr *sum, const Expr *term, bool positive) {
    return positive ? expr_add(arena, sum, term) : expr_subtract(arena, sum, term);
}

/* The part of each load that lies left of the cut, as rectangles and triangles. */
static const Expr *add_loads(BeamPlan *plan, const Expr *sum, WorkedValue *at, bool of_shear) {
    Arena *arena = plan->arena;
    const Expr *x = &at->name;
    Beam left = {.length = plan->beam->length, .symbolic = plan->beam->symbolic};
    for (size_t i = 0; i < plan->beam->loads.count; i++) {
        const Load *load = &plan->beam->loads.items[i];
        if (x->value > load->from->value && !beam_same_place(&left, x->value, load->from->value))
            load_split(arena, &left, load, load->from,
                       x->value < load->to->value ? x->left : load->to);
    }
    for (size_t i = 0; i < left.patches.count; i++) {
        const Patch *patch = &left.patches.items[i];
        const bool down = patch->resultant->value >= 0;
        const Expr *size = patch->kind == PATCH_CURVE ? patch->resultant : patch->height;
        const Expr *term = &value_of(plan, down ? size : expr_negate(arena, size))->name;
        if (patch->kind != PATCH_CURVE)
            term = expr_multiply(
                arena, term, &value_of(plan, expr_subtract(arena, patch->to, patch->from))->name);
        if (!of_shear)
            term = patch->position
                       ? expr_multiply(
                             arena, term,
                             &value_of(plan, expr_subtract(arena, x->left, patch->position))->name)
                       : &value_of(plan, expr_negate(arena, patch->moment))->name;
        sum = with_sign(
            arena, sum,
            patch->kind == PATCH_TRIANGLE ? expr_divide(arena, term, expr_integer(arena, 2)) : term,
            !down);
    }
    return sum;
}

WorkedValue *beam_plan_cut(BeamPlan *plan, Chapter *chapter, const Rich *symbol, WorkedValue *at,
                           bool after, bool of_shear) {
    Arena *arena = plan->arena;
    const Beam *beam = plan->beam;
    const Expr *sum = expr_integer(arena, 0);
    for (size_t i = 0; i < beam->actions.count; i++) {
        const Action *action = &beam->actions.items[i];
        const bool here = beam_same_place(beam, action->at->value, worked_value(at));
        if (!(here ? after : action->at->value < worked_value(at)) || action->patch ||
            (action->joint && action->joint->kind == JOINT_HINGE))
            continue;
        const bool positive = action->joint || action->value->value >= 0;
        const Expr *size = &plan->sizes[i]->name;
        if (action->component == COMPONENT_Y && (of_shear || !here))
            sum = with_sign(
                arena, sum,
                of_shear
                    ? size
                    : expr_multiply(
                          arena, size,
                          &value_of(plan, expr_subtract(arena, at->name.left, action->at))->name),
                positive);
        else if (action->component == COMPONENT_MOMENT && !of_shear)
            sum = with_sign(arena, sum, size, !positive);
        else if (action->component == COMPONENT_X && action->offset && !of_shear)
            sum = with_sign(arena, sum,
                            expr_multiply(arena, size, &value_of(plan, action->offset)->name),
                            positive);
    }
    WorkedValue *worked = worked_step(plan->ledger, symbol, add_loads(plan, sum, at, of_shear),
                                      of_shear ? plan->force_unit : plan->moment_unit);
    chapter_line(chapter, worked);
    return worked;
}

static const Diagram *diagram_of(BeamPlan *plan) {
    if (!plan->diagram)
        plan->diagram = beam_diagram(plan->arena, plan->beam);
    return plan->diagram;
}

static const Rich *key_value(const BeamPlan *plan, const Expr *value, int figures) {
    const Expr *form = plan->problem->symbolic ? exact_simplify(plan->arena, value) : NULL;
    return form ? typeset_expr(plan->arena, form, &(Typesetting){0})
                : typeset_number(plan->arena, value->value, figures);
}

/* Appends ± coefficient × factor; the factor may be NULL. */
static void add_term(const BeamPlan *plan, RichList *row, const Expr *coefficient,
                     const Rich *factor) {
    Arena *arena = plan->arena;
    const bool negative = coefficient->value < 0;
    const Expr *size = negative ? expr_negate(arena, coefficient) : coefficient;
    const Expr *form = plan->problem->symbolic ? exact_simplify(arena, size) : NULL;
    const Rich *shown = key_value(plan, size, plan->ledger->figures + GUARD_FIGURES);
    if (form && (form->kind == EXPR_ADD || form->kind == EXPR_SUBTRACT))
        shown = rich_math(arena, "(%r)", shown);
    if (factor && size->value == 1 && !expr_has(size, EXPR_HAS_SYMBOL))
        shown = NULL;
    if (negative || row->count > 0)
        LIST_PUSH(arena, *row, rich_math(arena, negative ? "-" : "+"));
    LIST_PUSH(arena, *row, rich_math(arena, "%r%r", shown, factor));
}

/* The moment's polynomial, or its derivative. */
static const Rich *polynomial_text(const BeamPlan *plan, const MomentPolynomial *polynomial,
                                   bool of_shear) {
    Arena *arena = plan->arena;
    RichList row = {0};
    const int lowest = of_shear ? 1 : 0;
    for (int k = lowest; k < (int)COUNT_OF(polynomial->terms); k++) {
        const Expr *term =
            of_shear ? TIMES(expr_integer(arena, k), polynomial->terms[k]) : polynomial->terms[k];
        const int power = k - lowest;
        if (term->value != 0 || (plan->problem->symbolic && !value_is_zero(arena, term)))
            add_term(plan, &row, term,
                     power > 1   ? rich_math(arena, "x^{%d}", power)
                     : power > 0 ? rich_math(arena, "x")
                                 : NULL);
    }
    return row.count > 0 ? rich_row(arena, row.items, row.count) : rich_math(arena, "0");
}

static const Rich *head_unit(const BeamPlan *plan, const char *unit) {
    return plan->problem->symbolic
               ? NULL
               : rich_text(plan->arena, "(%r)", typeset_unit(plan->arena, unit));
}

static const Table *equations_table(const BeamPlan *plan) {
    Arena *arena = plan->arena;
    Table *table = NEW(arena, Table);
    table_add_column(arena, table, say_stretch_column(arena), head_unit(plan, plan->length_unit),
                     ALIGN_CENTRE);
    table_add_column(arena, table, rich_math(arena, "V"), head_unit(plan, plan->force_unit),
                     ALIGN_LEFT);
    table_add_column(arena, table, rich_math(arena, "M"), head_unit(plan, plan->moment_unit),
                     ALIGN_LEFT);
    const Places places = beam_places(arena, plan->beam);
    for (size_t i = 0; i + 1 < places.count; i++) {
        MomentPolynomial polynomial;
        const bool plain =
            beam_polynomial(arena, plan->beam, places.items[i], places.items[i + 1], &polynomial);
        const Rich *from = key_value(plan, places.items[i], plan->ledger->figures);
        const Internal start = beam_internal(arena, plan->beam, places.items[i], true);
        Cell *cells = table_add_row(arena, table, ROW_BODY);
        cells[0].content = rich_math(arena, "%r < x < %r", from,
                                     key_value(plan, places.items[i + 1], plan->ledger->figures));
        cells[1].content =
            plain ? polynomial_text(plan, &polynomial, true)
                  : rich_math(arena, "%r - \\int_{%r}^{x} w\\,\\text{d}x",
                              key_value(plan, start.shear, plan->ledger->figures), from);
        cells[2].content =
            plain ? polynomial_text(plan, &polynomial, false)
                  : rich_math(arena, "%r + \\int_{%r}^{x} V\\,\\text{d}x",
                              key_value(plan, start.moment, plan->ledger->figures), from);
    }
    return table;
}

static void add_side_columns(const BeamPlan *plan, Table *table, const char *letter,
                             const char *unit, Alignment alignment) {
    Arena *arena = plan->arena;
    const Rich *symbol = rich_math(arena, letter);
    table_add_column(arena, table, say_just_left_column(arena, symbol), head_unit(plan, unit),
                     alignment);
    table_add_column(arena, table, say_just_right_column(arena, symbol), head_unit(plan, unit),
                     alignment);
}

static const Table *values_table(const BeamPlan *plan) {
    Arena *arena = plan->arena;
    const Alignment alignment = plan->problem->symbolic ? ALIGN_CENTRE : ALIGN_DECIMAL;
    Table *table = NEW(arena, Table);
    table_add_column(arena, table, rich_math(arena, "x"), head_unit(plan, plan->length_unit),
                     alignment);
    add_side_columns(plan, table, "V", plan->force_unit, alignment);
    add_side_columns(plan, table, "M", plan->moment_unit, alignment);
    for (size_t i = 0; i < plan->diagram->stations.count; i++) {
        const Station *station = &plan->diagram->stations.items[i];
        const Expr *const values[] = {station->at, station->left.shear, station->right.shear,
                                      station->left.moment, station->right.moment};
        Cell *cells = table_add_row(arena, table, ROW_BODY);
        for (size_t j = 0; j < COUNT_OF(values); j++)
            cells[j].content = key_value(plan, values[j], plan->ledger->figures);
    }
    return table;
}

/* Appends ± c [x − a]^power, unless that is nothing along the whole beam. */
static void add_bracket(const BeamPlan *plan, RichList *row, const Expr *coefficient,
                        const Expr *at, int power) {
    Arena *arena = plan->arena;
    if (coefficient->value == 0 ||
        beam_same_place(plan->beam, at->value, plan->beam->length->value))
        return;
    const Rich *place = key_value(plan, at, plan->ledger->figures + GUARD_FIGURES);
    const Expr *form = plan->problem->symbolic ? exact_simplify(arena, at) : NULL;
    const Rich *base =
        at->value == 0 ? rich_math(arena, "x")
                       : rich_math(arena,
                                   form && (form->kind == EXPR_ADD || form->kind == EXPR_SUBTRACT)
                                       ? "[x - (%r)]"
                                       : "[x - %r]",
                                   place);
    add_term(plan, row, coefficient,
             power == 0 && at->value == 0 ? NULL
             : power == 1                 ? base
                                          : rich_math(arena, "%r^{%d}", base, power));
}

/* The moment of each force in turn, for the whole beam at once; NULL under a curved load. */
static const Rich *moment_by_brackets(const BeamPlan *plan) {
    Arena *arena = plan->arena;
    const Beam *beam = plan->beam;
    RichList row = {0};
    const Places places = beam_places(arena, beam);
    for (size_t p = 0; p < places.count; p++) {
        const Expr *at = places.items[p];
        for (size_t i = 0; i < beam->actions.count; i++) {
            const Action *action = &beam->actions.items[i];
            if (action->patch || (action->joint && action->joint->kind == JOINT_HINGE) ||
                !beam_same_place(beam, action->at->value, at->value))
                continue;
            if (action->component == COMPONENT_Y)
                add_bracket(plan, &row, action->value, at, 1);
            else if (action->component == COMPONENT_MOMENT || action->offset)
                add_bracket(plan, &row,
                            action->offset ? TIMES(action->value, action->offset)
                                           : expr_negate(arena, action->value),
                            at, 0);
        }
        for (size_t i = 0; i < beam->loads.count; i++) {
            const Load *load = &beam->loads.items[i];
            const bool starts = beam_same_place(beam, load->from->value, at->value);
            if (load->curve)
                return NULL;
            if (!starts && !beam_same_place(beam, load->to->value, at->value))
                continue;
            const Expr *slope = OVER(MINUS(load->end, load->start), MINUS(load->to, load->from));
            add_bracket(plan, &row, PART(starts ? load->start : load->end, starts ? -2 : 2), at, 2);
            add_bracket(plan, &row, PART(slope, starts ? -6 : 6), at, 3);
        }
    }
    return row.count > 0 ? rich_math(arena, "M = %r", rich_row(arena, row.items, row.count)) : NULL;
}

static void print_brackets(Document *document, const BeamPlan *plan) {
    Arena *arena = plan->arena;
    const Rich *moment = moment_by_brackets(plan);
    if (!moment || beam_places(arena, plan->beam).count <= 2)
        return;
    document_add(document, ELEMENT_PARAGRAPH,
                 plan->beam->loads.count > 0 ? say_brackets_for_loads(arena)
                                             : say_brackets_for_forces(arena))
        ->keep_with_next = true;
    document_add(document, ELEMENT_EQUATION, moment);
    document_add(document, ELEMENT_PARAGRAPH, say_brackets_multiplied_out(arena))->keep_with_next =
        true;
}

static bool print_diagrams(const Passage *self, Document *document, Error *error) {
    (void)error;
    BeamPlan *plan = ((const BeamPassage *)self)->plan;
    if (!plan->diagram && !plan->beam->diagrams)
        return true;
    Arena *arena = plan->arena;
    diagram_of(plan);
    document_add(document, ELEMENT_SUBHEADING, say_diagrams_heading(arena));
    document_add(document, ELEMENT_PARAGRAPH, say_cut_the_beam(arena))->keep_with_next = true;
    print_brackets(document, plan);
    document_add_table(document, equations_table(plan));
    document_add(document, ELEMENT_PARAGRAPH, say_key_values(arena))->keep_with_next = true;
    document_add_table(document, values_table(plan));
    if (plan->beam->diagrams)
        document_add_figure(document,
                            beam_figure_diagrams(arena, plan->beam, plan->diagram,
                                                 plan->problem->units, plan->ledger->figures));
    return true;
}

void beam_plan_diagrams(BeamPlan *plan) {
    beam_plan_passage(plan, BEAM_DIAGRAMS, (Passage){print_diagrams});
}

/* Where the shear passes through zero, the place follows from its equation. */
static WorkedValue *place_of_peak(BeamPlan *plan, Chapter *chapter, Peak peak) {
    Arena *arena = plan->arena;
    WorkedValue *at =
        worked_result(plan->ledger, rich_math(arena, "x"), peak.at, plan->length_unit);
    const Places places = beam_places(arena, plan->beam);
    for (size_t i = 0; i + 1 < places.count; i++) {
        if (peak.at->value <= places.items[i]->value ||
            peak.at->value >= places.items[i + 1]->value ||
            beam_same_place(plan->beam, peak.at->value, places.items[i]->value) ||
            beam_same_place(plan->beam, peak.at->value, places.items[i + 1]->value))
            continue;
        MomentPolynomial polynomial;
        const bool plain =
            beam_polynomial(arena, plan->beam, places.items[i], places.items[i + 1], &polynomial);
        chapter_say(chapter, plain ? say_largest_moment_at_zero_shear(arena)
                                   : say_largest_moment_found_numerically(arena));
        if (plain)
            chapter_formula(
                chapter, rich_math(arena, "V = %r = 0", polynomial_text(plan, &polynomial, true)));
        chapter_line(chapter, at);
        return at;
    }
    chapter_say(chapter, say_largest_moment_at(arena));
    chapter_line(chapter, at);
    return at;
}

void beam_plan_largest(BeamPlan *plan, bool of_shear) {
    Arena *arena = plan->arena;
    const Peak peak = of_shear ? diagram_of(plan)->shear : diagram_of(plan)->moment;
    const ResultKind kind = of_shear ? RESULT_SHEAR_MAX : RESULT_MOMENT_MAX;
    if (plan->results[kind])
        return;
    Chapter *chapter = working_chapter(plan->working, BEAM_LARGEST,
                                       of_shear ? say_largest_shear_heading(arena)
                                                : say_largest_moment_heading(arena));
    WorkedValue *at =
        of_shear ? worked_result(plan->ledger, rich_math(arena, "x"), peak.at, plan->length_unit)
                 : place_of_peak(plan, chapter, peak);
    if (of_shear) {
        chapter_say(chapter, say_largest_shear_at(arena));
        chapter_line(chapter, at);
    } else {
        plan->results[RESULT_MOMENT_MAX_AT] = at;
    }
    const Internal before = beam_internal(arena, plan->beam, peak.at, false);
    const bool after = (of_shear ? before.shear : before.moment)->value != peak.value->value;
    WorkedValue *value =
        beam_plan_cut(plan, chapter, rich_math(arena, of_shear ? "V" : "M"), at, after, of_shear);
    WorkedValue *size = worked_step(
        plan->ledger, rich_math(arena, of_shear ? "V_{\\text{max}}" : "M_{\\text{max}}"),
        FORMULA(arena, worked_value(value) < 0 ? "-m" : "m", value), value->unit);
    if (!of_shear && worked_value(value) != 0)
        size->remark = worked_value(value) < 0 ? say_hogging(arena) : say_sagging(arena);
    chapter_line(chapter, size);
    plan->results[kind] = size;
}
