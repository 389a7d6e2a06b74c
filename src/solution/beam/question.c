#include "solution/beam/question.h"

#include "document/formulas/typeset.h"
#include "document/sentences/sentences.h"
#include "solution/beam/figure.h"
#include "solution/drafting/section_figure.h"
#include "solution/question/cross_section.h"
#include "solution/question/givens.h"
#include "solution/question/question.h"

#include <string.h>

enum { TABULATED_FIGURES = 5 };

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

bool beam_result_asked(const Problem *problem, const Answer *answer, BeamResult *result) {
    return answer->expr->kind == EXPR_NAME &&
           beam_result_named(problem, answer->expr->text, result);
}

const Rich *beam_name_symbol(Arena *arena, const Problem *problem, const char *name) {
    BeamResult result = {0};
    if (!beam_result_named(problem, name, &result))
        return NULL;
    if (!result.joint)
        return rich_math(arena, result_info(result.kind)->symbol);
    if (result.kind == RESULT_R)
        return rich_math(arena, "R_{%r}", rich_leaf(arena, RICH_VARIABLE, result.joint->name));
    return beam_reaction_symbol(arena, result.joint, result_info(result.kind)->component);
}

static const Rich *station_text(Arena *arena, const Problem *problem, const Expr *station) {
    return rich_math(arena, "x = %r",
                     typeset_measure(arena, station, problem->units.length->name,
                                     &(Typesetting){.slashes = true}));
}

const Rich *beam_phrase(const Naming *naming, const Answer *answer) {
    Arena *arena = naming->arena;
    if (answer->words.count > 0)
        return NULL;
    const Rich *place =
        answer->station ? station_text(arena, naming->problem, answer->station) : NULL;
    BeamResult result = {0};
    if (!beam_result_asked(naming->problem, answer, &result))
        return place ? say_quantity_at_place(arena, question_phrase(naming, answer), place) : NULL;
    const ResultInfo *info = result_info(result.kind);
    const bool of_hinge = result.joint && result.joint->kind == JOINT_HINGE;
    if (result.joint)
        place = typeset_name(arena, result.joint->name);
    const Sentence phrase = {info->name, of_hinge ? info->hinge_phrase : info->phrase, NULL,
                             (const char *const[]){"symbol", "place", NULL}};
    return sentence_say(arena, &phrase, 1,
                        (const Rich *const[]){answer_symbol(naming, answer), place});
}

static const Rich *direction(Arena *arena, Component component, bool positive) {
    if (component == COMPONENT_X)
        return rich_words(arena, positive ? "→" : "←");
    if (component == COMPONENT_Y)
        return rich_words(arena, positive ? "↑" : "↓");
    return positive ? say_turning_counter_clockwise(arena) : say_turning_clockwise(arena);
}

/* A negative reaction gets "(16 kN ↓)". */
const Rich *beam_remark(const Naming *naming, const Answer *answer) {
    Arena *arena = naming->arena;
    const Problem *problem = naming->problem;
    BeamResult result = {0};
    if (answer->station)
        return rich_text(arena, " %r",
                         say_answer_at_place(arena, station_text(arena, problem, answer->station)));
    if (!beam_result_asked(problem, answer, &result) || !result.joint || result.kind == RESULT_R ||
        answer->value == 0)
        return NULL;
    const Rich *sense = direction(arena, result_info(result.kind)->component, answer->value > 0);
    if (answer->value > 0)
        return rich_text(arena, " %r", sense);
    if (problem->symbolic)
        return rich_text(arena, " %r", say_answer_acts(arena, sense));
    const Rich *size = typeset_number(arena, -answer->value, naming->style.figures);
    return rich_text(arena, "  (%r %r)", typeset_quantity(arena, size, answer->unit), sense);
}

static bool bends_askew(Arena *arena, const Problem *problem) {
    return beam_bending(arena, problem->beam, problem->section).skew;
}

PropertyUses beam_bending_needs(const Builder *builder, const Problem *problem,
                                const Section *section) {
    static const Property PLAIN[] = {PROPERTY_IX};
    static const Property SKEW[] = {PROPERTY_I1, PROPERTY_I2, PROPERTY_THETA};
    const bool skew = bends_askew(builder->arena, problem);
    PropertyUses needs = {0};
    for (size_t i = 0; i < (skew ? COUNT_OF(SKEW) : COUNT_OF(PLAIN)); i++) {
        const Property property = skew ? SKEW[i] : PLAIN[i];
        PropertyUse use = {
            .name = property_info(property)->name, .property = property, .section = section};
        Error never;
        use.value = section_property(builder, section, property, &use.about, &never);
        LIST_PUSH(builder->arena, needs, use);
    }
    return needs;
}

static const Rich *profile_value(const Naming *naming, const Section *section, Property property) {
    Arena *arena = naming->arena;
    const double value = lamina_property(&section->lamina, property, (Axes){0}, NULL);
    return rich_math(arena, "%r = %r", property_symbol(naming, property, &(About){0}, false),
                     typeset_quantity(arena, typeset_number(arena, value, TABULATED_FIGURES),
                                      property_unit(arena, property, section->units.length)));
}

static const Rich *profile_words(const Naming *naming, const Section *section,
                                 const Profile *profile) {
    Arena *arena = naming->arena;
    const Rich *values = profile_value(naming, section, PROPERTY_IX);
    if (bends_askew(arena, naming->problem))
        values = rich_text(arena, "%r, %r, %r", values, profile_value(naming, section, PROPERTY_IY),
                           profile_value(naming, section, PROPERTY_IXY));
    return say_cross_section_is_profile(arena, rich_words(arena, profile->designation), values);
}

static bool pose_cross_section(Document *document, const Builder *builder, const Naming *naming,
                               Error *error) {
    Arena *arena = document->arena;
    const Problem *problem = naming->problem;
    const Section *section = section_in_own_units(builder, problem, error);
    if (!section)
        return false;
    const Profile *profile = section->block ? NULL : section->parts.items[0].piece.profile;
    const Rich *words =
        profile ? profile_words(naming, section, profile) : say_cross_section_below(arena);
    if (problem->beam->restrained)
        words = rich_text(arena, "%r %r", words, say_beam_is_restrained(arena));
    else if (bends_askew(arena, problem))
        words = rich_text(arena, "%r %r", words, say_beam_is_free_sideways(arena));
    document_add(document, ELEMENT_PARAGRAPH, words)->keep_with_next = true;

    AskedSection asked = asked_in_own_units(arena, problem, section);
    const PropertyUses needs = beam_bending_needs(builder, problem, section);
    for (size_t i = 0; i < needs.count; i++)
        LIST_PUSH(arena, asked.asked, needs.items[i]);
    const Figure *figure = profile ? section_figure_reference(arena, section, error)
                                   : section_figure_question(arena, asked, error);
    if (figure)
        document_add_figure(document, figure);
    return figure != NULL;
}

bool beam_pose(Document *document, const Builder *builder, const Naming *naming, Error *error) {
    const Problem *problem = naming->problem;
    document_add_figure(document,
                        beam_figure_question(document->arena, problem->beam, problem->units))
        ->keep_with_next = !problem->section;
    return !problem->section || pose_cross_section(document, builder, naming, error);
}
