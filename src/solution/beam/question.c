#include "solution/beam/question.h"

#include "document/formulas/typeset.h"
#include "document/sentences/sentences.h"
#include "model/section/profile_row.h"
#include "solution/beam/figure.h"
#include "solution/beam/names.h"
#include "solution/drafting/section_figure.h"
#include "solution/question/cross_section.h"
#include "solution/question/question.h"
#include "solution/working/worked_value.h"

#include <string.h>

enum { TABULATED_FIGURES = 5 };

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

/* Its letter, or else "x = 2 m". */
static const Rich *station_text(Arena *arena, const Problem *problem, const Expr *station) {
    const char *name = beam_place_name(problem->beam, station->value);
    return name ? typeset_name(arena, name)
                : rich_math(arena, "x = %r",
                            typeset_measure(arena, station, problem->units.length->name,
                                            &(Typesetting){.slashes = true}));
}

/* A label such as V_C says where already. */
static const Rich *station_remark(const Naming *naming, const Answer *answer) {
    Arena *arena = naming->arena;
    const Problem *problem = naming->problem;
    BeamResult result = {0};
    const CutSide side =
        beam_result_asked(problem, answer, &result) ? result_info(result.kind)->side : CUT_AT;
    const char *name = beam_place_name(problem->beam, answer->station->value);
    const char *subscript = answer->labelled ? strchr(answer->name, '_') : NULL;
    if (side == CUT_AT && name && subscript && strcmp(subscript + 1, name) == 0)
        return NULL;
    SayingOfOne *beside = side == CUT_LEFT ? say_answer_left_of : say_answer_right_of;
    return rich_text(arena, " %r",
                     (side == CUT_AT ? say_answer_at_place : beside)(
                         arena, station_text(arena, problem, answer->station)));
}

const Rich *beam_phrase(const Naming *naming, const Answer *answer) {
    Arena *arena = naming->arena;
    if (answer->words.count > 0)
        return NULL;
    const Rich *place =
        answer->station ? station_text(arena, naming->problem, answer->station) : NULL;
    if (place && !beam_place_name(naming->problem->beam, answer->station->value))
        place = say_place_from_left_end(arena, place);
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
        return station_remark(naming, answer);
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

const Rich *beam_task(Arena *arena, const Problem *problem) {
    const NamedResults lists[] = {beam_results_asked(arena, problem),
                                  beam_results_required(arena, problem)};
    bool has_normal = false, has_signs = problem->beam->diagrams;
    for (size_t i = 0; i < COUNT_OF(lists); i++) {
        for (size_t k = 0; k < lists[i].count; k++) {
            const ResultInfo *info = result_info(lists[i].items[k].result.kind);
            has_signs |= info->family == OF_STATION;
            has_normal |= info->family == OF_STATION && info->component == COMPONENT_X;
        }
    }
    if (!has_signs)
        return NULL;
    const Rich *words = (has_normal ? say_signs_with_normal_force : say_signs_of_bending)(arena);
    if (problem->beam->diagrams)
        words = rich_text(arena, "%r %r", say_draw_diagrams(arena), words);
    RichList places = {0};
    for (size_t i = 0; i < problem->conditions.count; i++)
        if (problem->conditions.items[i].station)
            LIST_PUSH(arena, places,
                      station_text(arena, problem, problem->conditions.items[i].station));
    return places.count > 0
               ? rich_text(arena, "%r %r", say_condition_is_at(arena, say_series(arena, places)),
                           words)
               : words;
}

static bool bends_askew(Arena *arena, const Problem *problem) {
    return beam_bending(arena, problem->beam, problem->section).skew;
}

static PropertyUse use_of(const Builder *builder, const Section *section, Property property,
                          About about) {
    PropertyUse use = {.name = property_info(property)->name,
                       .property = property,
                       .section = section,
                       .about = about};
    Error never;
    use.value = section_property(builder, section, property, &use.about, &never);
    return use;
}

static PropertyUses bending_needs(const Builder *builder, const Problem *problem,
                                  const Section *section) {
    static const Property PLAIN[] = {PROPERTY_IX};
    static const Property SKEW[] = {PROPERTY_I1, PROPERTY_I2, PROPERTY_THETA};
    const bool skew = bends_askew(builder->arena, problem);
    PropertyUses needs = {0};
    for (size_t i = 0; i < (skew ? COUNT_OF(SKEW) : COUNT_OF(PLAIN)); i++)
        LIST_PUSH(builder->arena, needs,
                  use_of(builder, section, skew ? SKEW[i] : PLAIN[i], (About){0}));
    return needs;
}

/* The question gives a symmetric profile's one second moment, which leaves nothing to work. */
PropertyUses beam_bending_working(const Builder *builder, const Problem *problem,
                                  const Section *section) {
    Arena *arena = builder->arena;
    const Bending bending = beam_bending(arena, problem->beam, problem->section);
    if (!section->block && !bending.skew && bending.is_balanced)
        return (PropertyUses){0};
    PropertyUses needs = bending_needs(builder, problem, section);
    if (!bending.skew && !bending.is_balanced)
        LIST_PUSH(
            arena, needs,
            use_of(builder, section, PROPERTY_CY, section_about(arena, section, ABOUT_BOTTOM)));
    return needs;
}

/* What is worked of a profile comes with its values; else the question needs its Ix alone. */
static const Rich *profile_words(const Builder *builder, const Naming *naming,
                                 const Section *section, const Profile *profile) {
    Arena *arena = naming->arena;
    const Rich *name = rich_words(arena, profile->designation);
    if (beam_bending_working(builder, naming->problem, section).count > 0)
        return say_cross_section_is_profile(arena, name);
    const double ix = section->totals.ix->value;
    const bool stated = profile_record(profile)->stated[PROPERTY_IX] > 0;
    const Rich *number = (stated ? typeset_short : typeset_number)(arena, ix, TABULATED_FIGURES);
    const Rich *value = rich_statement(
        arena, property_symbol(naming, PROPERTY_IX, &(About){0}, false),
        typeset_quantity(arena, number, property_unit(arena, PROPERTY_IX, section->units.length)));
    return rich_text(arena, "%r %r", say_cross_section_is_profile(arena, name),
                     stated ? say_values_from_tables(arena, value)
                            : say_value_computed_from_sizes(arena, value));
}

static bool pose_cross_section(Document *document, const Builder *builder, const Naming *naming,
                               Error *error) {
    Arena *arena = document->arena;
    const Problem *problem = naming->problem;
    const Section *section = section_in_own_units(builder, problem, error);
    if (!section)
        return false;
    const Profile *profile = section->block ? NULL : section->parts.items[0].piece.profile;
    const Rich *words = profile ? profile_words(builder, naming, section, profile)
                                : say_cross_section_as_shown(arena);
    if (problem->beam->restrained)
        words = rich_text(arena, "%r %r", words, say_beam_is_restrained(arena));
    else if (bends_askew(arena, problem))
        words = rich_text(arena, "%r %r", words, say_beam_is_free_sideways(arena));

    AskedSection asked = asked_in_own_units(arena, problem, section);
    const PropertyUses needs = bending_needs(builder, problem, section);
    for (size_t i = 0; i < needs.count; i++)
        LIST_PUSH(arena, asked.asked, needs.items[i]);
    const Figure *figure = profile ? section_figure_reference(arena, section, error)
                                   : section_figure_question(arena, asked, error);
    if (!figure)
        return false;
    Element *drawn = document_add_figure(document, figure);
    drawn->minor = drawn->keep_with_next = true;
    document_add(document, ELEMENT_PARAGRAPH, words);
    return true;
}

bool beam_pose(Document *document, const Builder *builder, const Naming *naming, Error *error) {
    const Problem *problem = naming->problem;
    document_add_figure(document,
                        beam_figure_question(document->arena, problem->beam, problem->units))
        ->keep_with_next = true;
    return !problem->section || pose_cross_section(document, builder, naming, error);
}
