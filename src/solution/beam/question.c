#include "solution/beam/question.h"

#include "document/typeset.h"
#include "solution/beam/beam.h"
#include "solution/beam/figure.h"
#include "solution/drafting/section_figure.h"
#include "solution/question/answer_box.h"
#include "solution/question/derived.h"
#include "solution/question/question.h"

#include <string.h>

static const struct {
    const char *symbol, *words;
} RESULTS[RESULT_COUNT] = {
    [RESULT_RX] = {NULL, "the horizontal"},
    [RESULT_RY] = {NULL, "the vertical"},
    [RESULT_M] = {NULL, "the moment"},
    [RESULT_R] = {NULL, "the size of the"},
    [RESULT_RESULTANT] = {"W", "the resultant of the distributed load"},
    [RESULT_RESULTANT_AT] =
        {"\\bar{x}", "the distance of the resultant of the distributed load from the left end"},
    [RESULT_SHEAR] = {"V", "the shear force at"},
    [RESULT_SHEAR_LEFT] = {"V", "the shear force just left of"},
    [RESULT_SHEAR_RIGHT] = {"V", "the shear force just right of"},
    [RESULT_MOMENT] = {"M", "the bending moment at"},
    [RESULT_MOMENT_LEFT] = {"M", "the bending moment just left of"},
    [RESULT_MOMENT_RIGHT] = {"M", "the bending moment just right of"},
    [RESULT_SHEAR_MAX] = {"V_{\\text{max}}", "the largest size of the shear force"},
    [RESULT_MOMENT_MAX] = {"M_{\\text{max}}", "the largest size of the bending moment"},
    [RESULT_MOMENT_MAX_AT] = {"x_{\\text{max}}",
                              "the distance of the largest bending moment from the left end"},
    [RESULT_STRESS_MAX] = {"σ_{\\text{max}}", "the largest bending stress"},
    [RESULT_TENSION_MAX] = {"σ_t", "the largest tensile bending stress"},
    [RESULT_COMPRESSION_MAX] = {"σ_c", "the largest compressive bending stress"},
};

bool beam_result_named(const Problem *problem, const char *name, BeamResult *result) {
    for (size_t i = 0; i < problem->answers.count; i++) {
        const Answer *answer = &problem->answers.items[i];
        if (answer->labelled && strcmp(answer->name, name) == 0 &&
            !(answer->expr->kind == EXPR_NAME && strcmp(answer->expr->text, name) == 0))
            return false;
    }
    return problem->beam && !find_given(problem, name) &&
           beam_find_result(problem->beam, name, result);
}

const Rich *beam_name_symbol(Arena *arena, const Problem *problem, const char *name) {
    BeamResult result = {0};
    if (!beam_result_named(problem, name, &result))
        return NULL;
    if (!result.joint)
        return rich_math(arena, RESULTS[result.kind].symbol);
    if (result.kind == RESULT_R)
        return rich_math(arena, "R_{%r}", rich_leaf(arena, RICH_VARIABLE, result.joint->name));
    return beam_reaction_symbol(arena, result.joint, (Component)(result.kind - RESULT_RX));
}

static bool is_result(const Problem *problem, const Answer *answer, BeamResult *result) {
    return answer->expr->kind == EXPR_NAME &&
           beam_result_named(problem, answer->expr->text, result);
}

static const Rich *station_text(Arena *arena, const Problem *problem, const Expr *station) {
    const Rich *value = typeset_value(arena, station, &(Typesetting){.slashes = true});
    return rich_math(arena, "x = %r",
                     expr_has(station, EXPR_HAS_SYMBOL)
                         ? value
                         : typeset_quantity(arena, value, problem->units.length->name));
}

static const Rich *phrase_of(const Naming *naming, const Answer *answer) {
    Arena *arena = naming->arena;
    BeamResult result = {0};
    if (answer->words.count > 0)
        return question_phrase(naming, answer);
    if (!is_result(naming->problem, answer, &result))
        return answer->station ? rich_text(arena, "%r at %r", question_phrase(naming, answer),
                                           station_text(arena, naming->problem, answer->station))
                               : question_phrase(naming, answer);
    const Rich *symbol = answer_symbol(naming, answer);
    const char *words = RESULTS[result.kind].words;
    if (result.joint)
        return rich_text(arena, "%s %s %r %s %r", words,
                         result.joint->kind == JOINT_HINGE ? "force" : "reaction", symbol,
                         result.joint->kind == JOINT_HINGE
                             ? "that the member on the right takes from the hinge"
                             : "at",
                         typeset_name(arena, result.joint->name));
    if (result.kind >= RESULT_SHEAR && result.kind <= RESULT_MOMENT_RIGHT)
        return rich_text(arena, "%s %r from the left end, %r", words,
                         station_text(arena, naming->problem, answer->station), symbol);
    return rich_text(arena, "%s, %r", words, symbol);
}

const Problem *beam_cross_section(const Builder *builder, const Problem *problem, Error *error) {
    const Section *section = problem->section;
    const Piece *piece = &section->parts.items[0].piece;
    if (section->parts.count == 1 && piece->placement.flip == FLIP_NONE &&
        piece->placement.degrees->value == 0) {
        if (piece->kind == PIECE_PROFILE)
            section = section_of_profile(builder, piece->profile, error);
        else if (piece->kind == PIECE_SECTION)
            section = piece->inner;
    }
    const Problem *full =
        section ? problem_of_section(builder, section, problem->name, error) : NULL;
    if (!full)
        return NULL;
    const bool skew = beam_bending(builder->arena, problem->beam, problem->section).skew;
    Problem *needed = arena_copy(builder->arena, full, 1, sizeof *full);
    needed->block = section->block;
    needed->givens = problem->givens;
    needed->answers.items = NULL;
    needed->answers.count = 0;
    for (size_t i = 0; i < full->answers.count; i++) {
        const Property property = full->answers.items[i].uses.items[0].property;
        if (skew ? property == PROPERTY_I1 || property == PROPERTY_I2 || property == PROPERTY_THETA
                 : property == PROPERTY_IX)
            LIST_PUSH(builder->arena, needed->answers, full->answers.items[i]);
    }
    return needed;
}

static bool write_cross_section(Document *document, const Problem *problem,
                                const Problem *cross_section, Error *error) {
    Arena *arena = document->arena;
    const Section *section = cross_section->section;
    const Profile *profile = section->block ? NULL : section->parts.items[0].piece.profile;
    const Rich *values = NULL;
    const bool skew = cross_section->answers.count > 1;
    for (Property property = PROPERTY_IX;
         profile && property <= (skew ? PROPERTY_IXY : PROPERTY_IX); property++) {
        const Rich *value =
            typeset_number(arena, lamina_property(&section->lamina, property, (Axes){0}, NULL), 5);
        values = rich_text(
            arena, "%r, $%r = %r$", values,
            property_symbol(&(Naming){arena, cross_section, STYLE_DEFAULT}, property, &(About){0},
                            false),
            typeset_quantity(arena, value, property_unit(arena, property, section->units.length)));
    }
    document_add(document, ELEMENT_PARAGRAPH,
                 rich_text(arena, "Its cross-section is %s%r.%s",
                           profile ? profile->designation : "shown below", values,
                           problem->beam->restrained
                               ? " The beam is restrained against bending sideways."
                           : skew ? " The beam is free to bend sideways."
                                  : ""))
        ->keep_with_next = true;
    const Figure *figure =
        profile
            ? section_figure_reference(arena, section, error)
            : section_figure_question(arena, problem_asked_section(arena, cross_section), error);
    if (figure)
        document_add_figure(document, figure);
    return figure != NULL;
}

bool beam_write_question(Document *document, const Problem *problem, const Problem *cross_section,
                         Style style, Error *error) {
    Arena *arena = document->arena;
    const Problem *posed = problem->posed ? problem->posed : problem;
    const Naming naming = {arena, posed, style};
    if (!question_text(document, &naming))
        document_add(document, ELEMENT_PARAGRAPH,
                     rich_words(arena, "The beam is supported and loaded as shown."))
            ->keep_with_next = true;
    document_add_figure(document, beam_figure_question(arena, posed->beam, posed->units))
        ->keep_with_next = !cross_section;
    if (cross_section && !write_cross_section(document, problem, cross_section, error))
        return false;
    question_givens(document, posed);
    question_conditions(document, &naming);
    if (posed->beam->diagrams)
        document_add(document, ELEMENT_PARAGRAPH,
                     rich_words(arena, "Draw the shear force and bending moment diagrams."))
            ->keep_with_next = true;
    RichList phrases = {0};
    for (size_t i = 0; i < posed->answers.count; i++)
        LIST_PUSH(arena, phrases, phrase_of(&naming, &posed->answers.items[i]));
    question_list(document, posed, phrases.items);
    return true;
}

/* "↑" after a reaction, or "(16 kN ↓)" after a negative one. */
static const Rich *direction_of(Arena *arena, const Problem *problem, const Answer *answer,
                                int figures) {
    static const char *const DIRECTIONS[][2] = {
        {"→", "←"}, {"↑", "↓"}, {"counter-clockwise", "clockwise"}};
    BeamResult result = {0};
    if (answer->station)
        return rich_text(arena, " at %r", station_text(arena, problem, answer->station));
    if (!is_result(problem, answer, &result) || !result.joint || result.kind == RESULT_R ||
        answer->value == 0)
        return NULL;
    const char *direction = DIRECTIONS[result.kind - RESULT_RX][answer->value < 0];
    if (answer->value > 0)
        return rich_text(arena, " %s", direction);
    if (problem->symbolic)
        return rich_text(arena, " (acts %s)", direction);
    return rich_text(
        arena, "  (%r %s)",
        typeset_quantity(arena, typeset_number(arena, -answer->value, figures), answer->unit),
        direction);
}

void beam_write_answers(Document *document, const Problem *problem, Style style) {
    Arena *arena = document->arena;
    RichList symbols = {0};
    for (size_t i = 0; i < problem->answers.count; i++)
        LIST_PUSH(arena, symbols,
                  answer_symbol(&(Naming){arena, problem, style}, &problem->answers.items[i]));
    answer_boxes(document, problem, symbols.items, style.figures);
    Element *boxes = &document->elements.items[document->elements.count - 1];
    while (boxes->kind != ELEMENT_ANSWERS)
        boxes--;
    const Rich **last = boxes->answers.items + boxes->answers.count - problem->answers.count;
    for (size_t i = 0; i < problem->answers.count; i++)
        last[i] =
            rich_text(arena, "%r%r", last[i],
                      direction_of(arena, problem, &problem->answers.items[i], style.figures));
}
