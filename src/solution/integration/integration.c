/* Chooses the element for each integral: what the problem asks for where that works, and else what
 * a textbook would take. */
#include "solution/integration/integration.h"

#include "document/sentences/sentences.h"
#include "solution/integration/chords.h"
#include "solution/integration/polar.h"
#include "solution/integration/strips.h"

typedef enum Way { WAY_HORIZONTAL, WAY_VERTICAL, WAY_POLAR, WAY_RINGS, WAY_COUNT } Way;

static const Way STRIP_WAYS[] = {WAY_HORIZONTAL, WAY_VERTICAL};

/* The share of its box's area or side by which a section may miss that box through rounding. */
static const double BOX_NOISE = 1e-12;

/* Rough weights for the length of a derivation, to choose between the two kinds of strip. */
enum { EFFORT_RANGE = 2, EFFORT_SOLVING = 1, EFFORT_SUBSTITUTION = 3, EFFORT_NUMERIC = 100 };

/* The ways that are open for a section. */
typedef struct Survey {
    bool is_round;
    RoundArea round;
    bool open[WAY_COUNT];
    Slicing slicings[WAY_COUNT]; /* these two for strips only */
    int efforts[WAY_COUNT];
} Survey;

static int bound_effort(const StripBound *bound) {
    return bound->edge.kind == EDGE_CURVE && !bound->as_given ? EFFORT_SOLVING : 0;
}

/* Below 0 if straight edges would have to be integrated numerically, as after a turn of 20°. */
static int slicing_effort(Arena *arena, const Slicing *slicing) {
    int effort = 0;
    for (size_t i = 0; i < slicing->ranges.count; i++) {
        const Range *range = &slicing->ranges.items[i];
        const Route route = range_route(arena, range);
        if (route == ROUTE_NUMERIC && range->lower.edge.kind == EDGE_LINE &&
            range->upper.edge.kind == EDGE_LINE)
            return -1;
        effort += EFFORT_RANGE + bound_effort(&range->lower) + bound_effort(&range->upper) +
                  (route == ROUTE_SUBSTITUTION ? EFFORT_SUBSTITUTION : 0) +
                  (route == ROUTE_NUMERIC ? EFFORT_NUMERIC : 0);
    }
    return effort;
}

static Survey survey_of(Arena *arena, const Section *section) {
    Survey survey = {0};
    survey.is_round = round_of(arena, section, &survey.round);
    survey.open[WAY_POLAR] = survey.open[WAY_RINGS] = survey.is_round;
    for (size_t i = 0; i < COUNT_OF(STRIP_WAYS); i++) {
        const Way way = STRIP_WAYS[i];
        if (survey.is_round) {
            survey.open[way] = round_takes_strips(&survey.round);
        } else if (slicing_of(arena, section, way == WAY_HORIZONTAL, &survey.slicings[way])) {
            survey.efforts[way] = slicing_effort(arena, &survey.slicings[way]);
            survey.open[way] = survey.efforts[way] >= 0;
        }
    }
    return survey;
}

bool integration_applies(Arena *arena, const Problem *problem, const Section *section,
                         const Rich **reason) {
    const bool asked = problem->method == METHOD_INTEGRATION;
    *reason = NULL;
    const bool unsaid = !problem->block || !block_find(problem->block, KEYWORD_METHOD);
    const bool one_region =
        section->parts.count == 1 && section->parts.items[0].piece.kind == PIECE_REGION;
    if (!asked && !(unsaid && one_region))
        return false;
    const Survey survey = survey_of(arena, section);
    if (survey.is_round || survey.open[WAY_HORIZONTAL] || survey.open[WAY_VERTICAL])
        return true;
    if (asked)
        *reason = say_integration_not_shown(arena);
    return false;
}

static bool is_rectangle(const Section *section) {
    const Lamina *lamina = &section->lamina;
    const double box =
        (lamina->bounds.right - lamina->bounds.left) * (lamina->bounds.top - lamina->bounds.bottom);
    return lamina->moments.area >= (1 - BOX_NOISE) * box;
}

/* Whether an axis is the section's own, runs along a side of its box, or is any of a rectangle. */
static bool is_natural_axis(Arena *arena, const Section *section, const Expr *place, double low,
                            double high) {
    const double gap = fmin(fabs(place->value - low), fabs(place->value - high));
    return is_nothing(arena, place) || (exact_simplify(arena, place) &&
                                        (gap <= BOX_NOISE * (high - low) || is_rectangle(section)));
}

bool integration_covers(Arena *arena, const Section *section, const Integral *integral) {
    const Weights weights = integral_weights(integral->property);
    const bool polar = integral->property == PROPERTY_IP;
    if (!polar && (weights.x == 0 || is_nothing(arena, integral->about.x)) &&
        (weights.y == 0 || is_nothing(arena, integral->about.y)))
        return true;
    RoundArea round;
    if (round_of(arena, section, &round))
        return round_is_about_centre(arena, &round, integral);
    if (polar)
        return false;
    const Box box = section->lamina.bounds;
    const Point origin = section->lamina.origin;
    return (weights.x == 0 || is_natural_axis(arena, section, integral->about.x,
                                              origin.x + box.left, origin.x + box.right)) &&
           (weights.y == 0 || is_natural_axis(arena, section, integral->about.y,
                                              origin.y + box.bottom, origin.y + box.top));
}

/* The strips that lie along the integral's axis, or WAY_COUNT if it has no one axis. */
static Way parallel_way(const Integral *integral) {
    const Weights weights = integral_weights(integral->property);
    if ((weights.x > 0) == (weights.y > 0))
        return WAY_COUNT;
    return weights.y > 0 ? WAY_HORIZONTAL : WAY_VERTICAL;
}

static bool is_axial_moment(const Integral *integral) {
    return integral->property == PROPERTY_IX || integral->property == PROPERTY_IY;
}

/* A second moment takes strips along its axis unless the others are less work. The rest go with
 * the first of those, so that no figure is drawn for them alone. */
static Way easiest_strips(const Survey *survey, const Integral *integrals, size_t count,
                          const Integral *integral) {
    if (!survey->open[WAY_HORIZONTAL] || !survey->open[WAY_VERTICAL])
        return survey->open[WAY_HORIZONTAL] ? WAY_HORIZONTAL : WAY_VERTICAL;
    const int saving = survey->efforts[WAY_VERTICAL] - survey->efforts[WAY_HORIZONTAL];
    if (saving != 0)
        return saving > 0 ? WAY_HORIZONTAL : WAY_VERTICAL;
    if (is_axial_moment(integral))
        return parallel_way(integral);
    for (size_t i = 0; i < count; i++)
        if (is_axial_moment(&integrals[i]))
            return parallel_way(&integrals[i]);
    for (size_t i = 0; i < count; i++)
        if (parallel_way(&integrals[i]) != WAY_COUNT)
            return parallel_way(&integrals[i]);
    return WAY_VERTICAL;
}

/* The area goes with rings unless all else needs the polar element. */
static Way easiest_round(const Survey *survey, Strips asked, const Integral *integrals,
                         size_t count, const Integral *integral) {
    if (round_is_whole(&survey->round))
        return WAY_RINGS;
    bool rings = asked == STRIPS_RINGS || count == 1;
    for (size_t i = 0; i < count; i++)
        rings |= integrals[i].property == PROPERTY_IP;
    return integral->property == PROPERTY_A && rings ? WAY_RINGS : WAY_POLAR;
}

static bool is_asked(Strips asked, Way way) {
    return asked == STRIPS_BOTH ||
           asked == (way == WAY_HORIZONTAL ? STRIPS_HORIZONTAL : STRIPS_VERTICAL);
}

static void share_out(Arena *arena, const Survey *survey, Strips asked, const Integral *integrals,
                      size_t count, IntegralList lists[WAY_COUNT]) {
    /* The polar moment comes first, since Ix and Iy of a circle are half of it. */
    for (size_t i = 0; i < count; i++)
        if (integrals[i].property == PROPERTY_IP)
            LIST_PUSH(arena, lists[WAY_RINGS], &integrals[i]);
    for (size_t i = 0; i < count; i++) {
        const Integral *integral = &integrals[i];
        if (integral->property == PROPERTY_IP)
            continue;
        bool placed = false;
        for (size_t k = 0; k < COUNT_OF(STRIP_WAYS); k++) {
            const Way way = STRIP_WAYS[k];
            if (survey->open[way] && is_asked(asked, way)) {
                LIST_PUSH(arena, lists[way], integral);
                placed = true;
            }
        }
        if (placed)
            continue;
        const Way way = survey->is_round ? easiest_round(survey, asked, integrals, count, integral)
                                         : easiest_strips(survey, integrals, count, integral);
        LIST_PUSH(arena, lists[way], integral);
    }
}

/* Why a request for an element is not met, or NULL. */
static Saying *unmet_request(const Survey *survey, Strips asked,
                             const IntegralList lists[WAY_COUNT]) {
    if (asked == STRIPS_RINGS && !survey->is_round)
        return say_integration_no_rings;
    if (asked == STRIPS_RINGS && lists[WAY_POLAR].count > 0)
        return say_integration_rings_in_part;
    const bool horizontal = is_asked(asked, WAY_HORIZONTAL) && !survey->open[WAY_HORIZONTAL];
    if (!horizontal && !(is_asked(asked, WAY_VERTICAL) && !survey->open[WAY_VERTICAL]))
        return NULL;
    if (survey->is_round)
        return say_integration_no_strips;
    return horizontal ? say_integration_no_horizontal : say_integration_no_vertical;
}

static bool derive(const IntegralWriter *writer, const Survey *survey, Way way, IntegralList list) {
    static Saying *const HEADINGS[] = {[WAY_HORIZONTAL] = say_integration_heading_horizontal,
                                       [WAY_VERTICAL] = say_integration_heading_vertical,
                                       [WAY_POLAR] = say_integration_heading_polar,
                                       [WAY_RINGS] = say_integration_heading_rings};
    document_add(writer->document, ELEMENT_SUBHEADING, HEADINGS[way](writer->arena));
    if (way == WAY_RINGS)
        return derive_by_rings(writer, &survey->round, list);
    if (way == WAY_POLAR)
        return derive_by_polar_elements(writer, &survey->round, list);
    return survey->is_round ? derive_by_chords(writer, &survey->round, way == WAY_HORIZONTAL, list)
                            : derive_by_strips(writer, &survey->slicings[way], list);
}

bool compose_integration(Document *document, const Problem *problem, const Section *section,
                         const Integral *integrals, size_t count, Error *error) {
    /* Terms may cancel, so the working carries more figures than any result. */
    enum { GUARD_FIGURES = 2 };
    Arena *arena = document->arena;
    IntegralWriter writer = {arena, document, problem, section, error, 0};
    for (size_t i = 0; i < count; i++)
        if (integrals[i].figures + GUARD_FIGURES > writer.figures)
            writer.figures = integrals[i].figures + GUARD_FIGURES;
    const Survey survey = survey_of(arena, section);
    IntegralList lists[WAY_COUNT] = {0};
    share_out(arena, &survey, problem->strips, integrals, count, lists);
    Saying *const unmet = unmet_request(&survey, problem->strips, lists);
    if (unmet && count > 0)
        document_add(document, ELEMENT_NOTE, unmet(arena));
    for (Way way = 0; way < WAY_COUNT; way++) {
        if (lists[way].count == 0)
            continue;
        if (!derive(&writer, &survey, way, lists[way]))
            return false;
        if (way == WAY_VERTICAL && problem->strips == STRIPS_BOTH && survey.open[WAY_HORIZONTAL])
            document_add(document, ELEMENT_PARAGRAPH, say_integration_both_agree(arena));
    }
    return true;
}
