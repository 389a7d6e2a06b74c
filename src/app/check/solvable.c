#include "app/check/solvable.h"

#include "base/number.h"
#include "base/text.h"
#include "model/beam/result.h"
#include "solution/compose/compose.h"
#include "solution/question/givens.h"
#include "solution/question/printed.h"

#include <math.h>
#include <string.h>

enum { SHOWN_FIGURES = 6 };
/* A part's centroid is on the section's axis within this share of the section's size. */
static const double ON_AXIS = 1e-9;

typedef struct Proof {
    Arena *arena;
    const Problem *problem;
    Style style;
    Readings printed;
    bool *seen;        /* for each given */
    bool *behind_text; /* for each given: a value that the author's words print rests on it */
    Omissions omissions;
} Proof;

static Readings read_question(Arena *arena, const Document *document, bool figures_only) {
    Readings readings = {0};
    for (size_t i = 0; i < document->elements.count && !document->elements.items[i].major; i++) {
        const Element *element = &document->elements.items[i];
        if (element->kind == ELEMENT_FIGURE)
            read_figure(arena, element->figure, &readings);
        else if (!figures_only)
            read_text(arena, element->text, &readings);
    }
    return readings;
}

static bool is_printed(const Proof *proof, Reading value) {
    return value.number == 0 || readings_hold(proof->printed, value, FIVE_FIGURES_WITHIN);
}

static const char *value_text(Arena *arena, Reading value) {
    return arena_printf(arena, "%s%s%s", number_general(value.number, SHOWN_FIGURES).text,
                        *value.unit ? " " : "", value.unit);
}

static void omit(Proof *proof, Span span, const char *what, const char *mend) {
    LIST_PUSH(
        proof->arena, proof->omissions,
        (Omission){span, arena_printf(proof->arena, "the question does not give %s", what), mend});
}

/* A diameter gives its radius, and a thickness the distance to its middle. */
static bool is_printed_or_doubled(const Proof *proof, Reading value) {
    Reading doubled = value;
    doubled.number *= 2;
    return is_printed(proof, value) ||
           (dimension_equal(value.dimension, DIMENSION_OF_LENGTH(1)) && is_printed(proof, doubled));
}

static void mark_behind_text(Proof *proof, const Expr *bound) {
    if (!bound)
        return;
    const Given *given = bound->kind == EXPR_NAME ? find_given(proof->problem, bound->text) : NULL;
    if (bound->kind == EXPR_NAME &&
        (!given || proof->behind_text[given - proof->problem->givens.items]))
        return;
    if (given)
        proof->behind_text[given - proof->problem->givens.items] = true;
    mark_behind_text(proof, bound->left);
    mark_behind_text(proof, bound->right);
}

static void mark_words(Proof *proof, Paragraph paragraph) {
    for (size_t i = 0; i < paragraph.count; i++) {
        const Fragment *fragment = &paragraph.items[i];
        if (fragment->kind == FRAGMENT_VALUE &&
            is_printed(proof, reading_of(proof->arena, fragment->expr->value, fragment->unit)))
            mark_behind_text(proof, fragment->expr);
    }
}

static void prove_formula(Proof *proof, const Expr *bound, const char *needer);

static void prove_given(Proof *proof, const Given *given, const char *needer) {
    const Statement *statement = given->statement;
    const size_t index = (size_t)(given - proof->problem->givens.items);
    if (proof->seen[index] || proof->behind_text[index] || !given->value ||
        statement->keyword == KEYWORD_SYMBOL || statement->keyword == KEYWORD_UNKNOWN)
        return;
    proof->seen[index] = true;
    const Reading value =
        reading_of(proof->arena, given->value->value,
                   unit_unambiguous(proof->arena, given->unit, given->quantity.dimension));
    if (is_printed_or_doubled(proof, value))
        return;
    if (statement->keyword == KEYWORD_LET && formula_has_names(statement->value)) {
        prove_formula(proof, given->value, needer);
        return;
    }
    omit(proof, statement->name_span,
         arena_printf(proof->arena, "%s = %s, which %s needs", statement->name,
                      value_text(proof->arena, value), needer),
         arena_printf(proof->arena, "state it in a text line, as {%s}", statement->name));
}

/* Names that are no givens are results, which the student finds. */
static void prove_formula(Proof *proof, const Expr *bound, const char *needer) {
    if (!bound)
        return;
    if (bound->kind == EXPR_NAME) {
        const Given *given = find_given(proof->problem, bound->text);
        if (given)
            prove_given(proof, given, needer);
        return;
    }
    if (bound->kind != EXPR_UNIT || !bound->span.source || formula_has_names(bound)) {
        prove_formula(proof, bound->left, needer);
        prove_formula(proof, bound->right, needer);
        return;
    }
    const Reading value = reading_of(proof->arena, bound->left->value, bound->text);
    const bool is_method =
        expr_is_in_degrees(bound)
            ? fmod(value.number, 90) == 0 || !strpbrk(span_text(proof->arena, bound->span), "d°")
            : value.number == 1;
    if (!is_method && !is_printed_or_doubled(proof, value))
        omit(proof, bound->span,
             arena_printf(proof->arena, "%s, which %s needs", value_text(proof->arena, value),
                          needer),
             "state it in a text line");
}

static void prove_condition(Proof *proof, const Condition *condition) {
    const Expr *typed = condition->statement->value;
    const Expr *const sides[][2] = {{condition->left, typed->left},
                                    {condition->right, typed->right}};
    for (size_t i = 0; i < COUNT_OF(sides); i++) {
        const Reading value = reading_of(proof->arena, sides[i][0]->value, condition->unit);
        const bool is_a_value =
            !expr_has(sides[i][0], EXPR_HAS_SYMBOL) &&
            (!formula_has_names(sides[i][1]) ||
             (sides[i][1]->kind == EXPR_NAME && find_given(proof->problem, sides[i][1]->text)));
        if (is_a_value && is_printed(proof, value))
            continue;
        if (sides[i][1]->kind == EXPR_NUMBER)
            omit(proof, sides[i][1]->span,
                 arena_printf(proof->arena, "%s, which the condition needs",
                              value_text(proof->arena, value)),
                 "state it in a text line");
        else
            prove_formula(proof, sides[i][0], "the condition");
    }
}

static void prove_load(Proof *proof, const Expr *size, Dimension dimension, Span span) {
    const Reading value = reading_of(proof->arena, size->value,
                                     units_name(proof->arena, proof->problem->units, dimension));
    if (!expr_has(size, EXPR_HAS_SYMBOL) && !is_printed(proof, value))
        omit(proof, span,
             arena_printf(proof->arena, "this load's %s", value_text(proof->arena, value)),
             "state it in a text line");
}

static void prove_loads(Proof *proof, const Beam *beam) {
    for (size_t i = 0; i < beam->forces.count; i++)
        prove_load(proof, beam->forces.items[i].size, FORCE_DIMENSION, beam->forces.items[i].span);
    for (size_t i = 0; i < beam->couples.count; i++)
        prove_load(proof, beam->couples.items[i].moment, MOMENT_DIMENSION,
                   beam->couples.items[i].span);
    for (size_t i = 0; i < beam->loads.count; i++) {
        const Load *load = &beam->loads.items[i];
        if (load->curve)
            continue;
        prove_load(proof, load->start, INTENSITY_DIMENSION, load->span);
        prove_load(proof, load->end, INTENSITY_DIMENSION, load->span);
    }
}

/* Whether the formula names a stress in the beam, itself or through other names. */
static bool names_stress(const Problem *problem, const Expr *bound) {
    BeamResult result = {0};
    if (!bound || !problem->beam)
        return false;
    if (bound->kind != EXPR_NAME)
        return names_stress(problem, bound->left) || names_stress(problem, bound->right);
    return !find_given(problem, bound->text) &&
           beam_find_result(problem->beam, bound->text, &result) &&
           result_info(result.kind)->family == OF_STRESS;
}

/* Which of a section's sums the answers rest on. */
typedef struct Sums {
    bool area, centroid[2], moment[2]; /* by the Coordinate of the arm */
} Sums;

static void add_sums(Sums *sums, PropertyUses uses) {
    for (size_t i = 0; i < uses.count; i++) {
        const Property property = uses.items[i].property;
        const PropertyInfo *info = property_info(property);
        const bool inertial =
            property_is_inertial(property) || info->family == FAMILY_ELASTIC_MODULUS;
        sums->area |= property == PROPERTY_A || info->family == FAMILY_GYRATION;
        if (property == PROPERTY_IXY || uses.items[i].about.degrees)
            continue;
        for (Coordinate arm = COORDINATE_X; arm <= COORDINATE_Y; arm++) {
            const bool along = info->refers_to != (arm == COORDINATE_X ? REFERS_TO_X : REFERS_TO_Y);
            sums->moment[arm] |= inertial && along;
            sums->centroid[arm] |= (inertial || info->family == FAMILY_CENTROID) && along;
        }
    }
}

static void prove_profile_value(Proof *proof, const Part *part, Property property,
                                const Expr *value) {
    Arena *arena = proof->arena;
    Reading reading = reading_of(
        arena, value->value, property_unit(arena, property, proof->problem->section->units.length));
    for (size_t i = 0; i < proof->problem->answers.count; i++) {
        const Answer *answer = &proof->problem->answers.items[i];
        if (proof->problem->section->parts.count == 1 && answer->direct &&
            readings_hold((Readings){.items = &reading, .count = 1},
                          reading_of(arena, answer->value, answer->unit), FIVE_FIGURES_WITHIN))
            return;
    }
    /* Half a unit in the last of the figures that answers have. */
    if (!readings_hold(proof->printed, reading, 5.1 * pow(10, -proof->style.figures)))
        omit(proof, part->statement->name_span,
             arena_printf(arena, "%s = %s of %s", property_info(property)->name,
                          value_text(arena, reading), part->piece.title),
             "state it in a text line");
}

/* What the section takes from each of its profiles. */
static void prove_profiles(Proof *proof, const Section *section) {
    const Problem *problem = proof->problem;
    const AskedSection asked = problem_asked_section(proof->arena, problem);
    Sums sums = {0};
    add_sums(&sums, asked.asked);
    add_sums(&sums, asked.required);
    bool stressed = false;
    for (size_t i = 0; i < problem->answers.count; i++)
        stressed |= names_stress(problem, problem->answers.items[i].expr);
    for (size_t i = 0; i < problem->conditions.count; i++)
        stressed |= names_stress(problem, problem->conditions.items[i].left) ||
                    names_stress(problem, problem->conditions.items[i].right);
    sums.moment[COORDINATE_Y] |= stressed;
    sums.centroid[COORDINATE_Y] |= stressed;
    const double near = ON_AXIS * box_size(section->lamina.bounds);
    for (size_t i = 0; i < section->parts.count; i++) {
        const Part *part = &section->parts.items[i];
        const Piece *piece = part->effective;
        if (!piece || piece->kind != PIECE_PROFILE)
            continue;
        const bool off_x = fabs(piece->placed.cx->value - section->totals.cx->value) > near;
        const bool off_y = fabs(piece->placed.cy->value - section->totals.cy->value) > near;
        if (sums.area || (sums.centroid[COORDINATE_X] && off_x) ||
            (sums.centroid[COORDINATE_Y] && off_y))
            prove_profile_value(proof, part, PROPERTY_A, piece->own.area);
        const double turn = fabs(fmod(piece->placement.degrees->value, 180));
        if (sums.moment[turn == 90 ? COORDINATE_X : COORDINATE_Y])
            prove_profile_value(proof, part, PROPERTY_IX, piece->own.ix);
        if (sums.moment[turn == 90 ? COORDINATE_Y : COORDINATE_X])
            prove_profile_value(proof, part, PROPERTY_IY, piece->own.iy);
    }
}

static bool hides_lengths(const Statement *statement) {
    for (size_t i = 0; statement->keyword == KEYWORD_HIDE && i < statement->arguments.count; i++) {
        const char *word = statement->arguments.items[i].word;
        if (!word || !text_lists("axes symmetry caption", word))
            return true;
    }
    return false;
}

/* The problem as it would be without that line. */
static const Problem *without_line(Arena *arena, const Problem *problem, size_t line) {
    Problem *copy = arena_copy(arena, problem, 1, sizeof *copy);
    Section *section = arena_copy(arena, problem->section, 1, sizeof *section);
    Block *block = arena_copy(arena, problem->block, 1, sizeof *block);
    memset(&block->statements, 0, sizeof block->statements);
    for (size_t i = 0; i < problem->block->statements.count; i++)
        if (i != line)
            LIST_PUSH(arena, block->statements, problem->block->statements.items[i]);
    section->block = copy->block = block;
    copy->section = section;
    copy->posed = problem->posed ? without_line(arena, problem->posed, line) : NULL;
    return copy;
}

/* Whether the student is to find it, or can from the values that the page has for its names. */
static bool follows_from_page(const Proof *proof, Reading hidden) {
    const Problem *problem = proof->problem;
    Readings known = {0};
    for (size_t i = 0; i < problem->answers.count; i++)
        LIST_PUSH(proof->arena, known,
                  reading_of(proof->arena, problem->answers.items[i].value,
                             problem->answers.items[i].unit));
    for (size_t i = 0; i < problem->section->parts.count; i++) {
        const Piece *piece = &problem->section->parts.items[i].piece;
        ExprPoints places = {0};
        LIST_PUSH(proof->arena, places, piece->placement.origin);
        for (size_t a = 0; a < piece->arguments.count; a++) {
            const ShapeArgument *size = &piece->arguments.items[a];
            if (size->given_as)
                LIST_PUSH(proof->arena, places, (ExprPoint){size->given_value, size->given_value});
        }
        for (size_t k = 0; k < 2 * places.count; k++) {
            const Expr *value = k % 2 ? places.items[k / 2].x : places.items[k / 2].y;
            Proof trial = *proof;
            trial.omissions = (Omissions){0};
            trial.seen = NEW_ARRAY(proof->arena, bool, problem->givens.count);
            prove_formula(&trial, value, "");
            if (!formula_has_names(value) || trial.omissions.count > 0)
                continue;
            const char *unit = problem->section->units.length->name;
            LIST_PUSH(proof->arena, known, reading_of(proof->arena, value->value, unit));
            LIST_PUSH(proof->arena, known, reading_of(proof->arena, 2 * value->value, unit));
        }
    }
    return readings_hold(known, hidden, FIVE_FIGURES_WITHIN);
}

/* The figure is drawn again without the line, to see what that takes from it. */
static void prove_hidden(Proof *proof, const Builder *builder, size_t line) {
    Arena *arena = proof->arena;
    Document whole = {.arena = arena};
    Error error;
    if (!compose_problem(&whole, builder, without_line(arena, proof->problem, line), proof->style,
                         FORM_QUESTION, &error))
        return;
    const Readings drawn = read_question(arena, &whole, true);
    StringList lost = {0};
    Readings listed = {0};
    for (size_t i = 0; i < drawn.count; i++) {
        const Reading value = drawn.items[i];
        if (is_printed(proof, value) || readings_hold(listed, value, FIVE_FIGURES_WITHIN) ||
            follows_from_page(proof, value))
            continue;
        LIST_PUSH(arena, listed, value);
        LIST_PUSH(arena, lost, value_text(arena, value));
    }
    if (lost.count > 0)
        omit(proof, proof->problem->block->statements.items[line].span,
             arena_printf(arena, "%s, which this line hides",
                          text_join(arena, lost.items, lost.count, ", ")),
             "state it in a text line, or name it with let, so that the question lists it");
}

Omissions question_omissions(const Builder *builder, const Problem *problem, Style style,
                             const Document *document) {
    Arena *arena = builder->arena;
    const Problem *posed = problem_posed(problem);
    Proof proof = {arena,
                   posed,
                   style,
                   read_question(arena, document, false),
                   NEW_ARRAY(arena, bool, posed->givens.count),
                   .behind_text = NEW_ARRAY(arena, bool, posed->givens.count)};
    if (!posed->block)
        return proof.omissions;
    for (size_t i = 0; i < posed->text.count; i++)
        mark_words(&proof, posed->text.items[i]);
    for (size_t i = 0; i < posed->answers.count; i++)
        mark_words(&proof, posed->answers.items[i].words);
    for (size_t i = 0; i < posed->answers.count; i++) {
        const Answer *answer = &posed->answers.items[i];
        const Given *given =
            answer->expr->kind == EXPR_NAME ? find_given(posed, answer->expr->text) : NULL;
        /* A value that is asked as it is need not be printed. */
        prove_formula(&proof,
                      given && !formula_has_names(given->statement->value) ? NULL : answer->expr,
                      answer->name);
    }
    for (size_t i = 0; i < posed->conditions.count; i++)
        prove_condition(&proof, &posed->conditions.items[i]);
    if (posed->beam)
        prove_loads(&proof, posed->beam);
    if (posed->section)
        prove_profiles(&proof, posed->section);
    proof.problem = problem;
    for (size_t i = 0; problem->section && i < problem->block->statements.count; i++)
        if (hides_lengths(&problem->block->statements.items[i]))
            prove_hidden(&proof, builder, i);
    return proof.omissions;
}
