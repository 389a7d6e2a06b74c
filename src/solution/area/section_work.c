#include "solution/area/section_work.h"

#include "base/number.h"

#include <math.h>

/* The working and the outline agree to rounding; these only have to tell a slip from that. */
static const double AGREEMENT = 1e-7;
static const double AGREEMENT_IN_DEGREES = 1e-4;
/* A value near 0 is judged as if it were this share of its usual size. */
static const double LEAST_SHARE = 0.01;

/* A section with no cuts is its own gross section. */
static bool is_of_net(const SectionWork *work, const PropertyUse *use) {
    const Section *net = work->asked.section;
    return !use->gross || (use->section->parts.count == net->parts.count &&
                           use->section->lamina.moments.area == net->lamina.moments.area);
}

static PropertyUses uses_of(const SectionWork *work, bool net) {
    const PropertyUses all[] = {work->split.asked.asked, work->split.asked.required};
    PropertyUses uses = {0};
    for (size_t i = 0; i < COUNT_OF(all); i++)
        for (size_t u = 0; u < all[i].count; u++)
            if (is_of_net(work, &all[i].items[u]) == net)
                LIST_PUSH(work->plan.arena, uses, all[i].items[u]);
    return uses;
}

static bool agrees(const Area *area, const PropertyUse *use, double reached) {
    const double value = use->value->value;
    const Moments *moments = &area->section->lamina.moments;
    if (use->property == PROPERTY_THETA) {
        /* Near a circle's equal moments the angle is ill-conditioned, and means little. */
        const Principal principal = inertia_principal(moments->central);
        return fabs(remainder(reached - value, 180)) < AGREEMENT_IN_DEGREES ||
               principal.major - principal.minor < AGREEMENT * principal.major;
    }
    const double scale = lamina_scale(&area->section->lamina, use->property);
    return fabs(reached - value) <= AGREEMENT * fmax(fabs(value), LEAST_SHARE * scale);
}

static Area *area_for(SectionWork *work, const PropertyUse *use) {
    if (is_of_net(work, use))
        return work->net;
    if (work->gross)
        return work->gross;
    Plan *plan = &work->plan;
    const Section *gross = use->section;
    if (!work->net->by_integration && plan->problem->method != METHOD_CORNERS)
        gross = section_split(plan->builder, gross, plan->symbolic || gross->symbolic).section;
    work->gross = area_start(plan, gross, work->net, uses_of(work, false));
    return work->gross;
}

WorkedValue *section_work_value(SectionWork *work, const PropertyUse *use) {
    const PropertyUse own = split_plan_use(work->plan.arena, &work->split, use);
    return area_property(area_for(work, use), use->property, &own.about, use->value);
}

/* The area, the mass and the smaller of two moduli may be read off the others' working, and so may
 * the area that a plastic modulus needs. */
static bool comes_late(const SectionWork *work, Property property) {
    return property == PROPERTY_WEL_X || property == PROPERTY_WEL_Y ||
           property_info(property)->family == FAMILY_PLASTIC_MODULUS ||
           ((property == PROPERTY_A || property == PROPERTY_MASS) && !work->net->by_integration);
}

static bool work_use(SectionWork *work, const PropertyUse *use, Error *error) {
    const double reached = worked_value(section_work_value(work, use));
    if (agrees(area_for(work, use), use, reached))
        return true;
    const Block *block = work->plan.problem->block;
    fail(error, block ? block->name_span : NO_SPAN,
         "the worked solution gives %s = %s, but the outline gives %s", use->name,
         number_general(reached, 9).text, number_general(use->value->value, 9).text);
    return error_hint(error, "if it uses shapes of your own, compare their formulas with "
                             "their outlines with `sectionbook check`");
}

/* In the order of a table of properties, so that the order of the questions changes nothing. */
static bool work_some(SectionWork *work, PropertyUses uses, bool late, Error *error) {
    for (Property property = 0; property < PROPERTY_COUNT; property++)
        for (size_t i = 0; i < uses.count; i++)
            if (uses.items[i].property == property && comes_late(work, property) == late &&
                !work_use(work, &uses.items[i], error))
                return false;
    return true;
}

static bool work_uses(SectionWork *work, PropertyUses uses, Error *error) {
    return work_some(work, uses, false, error) && work_some(work, uses, true, error);
}

static bool print_integrals(Document *document, const Area *area, Error *error) {
    const size_t count = area->derivations.count;
    Integral *integrals = NEW_ARRAY(document->arena, Integral, count);
    for (size_t i = 0; i < count; i++) {
        integrals[i] = area->derivations.items[i].integral;
        integrals[i].figures = worked_figures(area->derivations.items[i].worked);
    }
    return compose_integration(document, area->plan->problem, area->section, integrals, count,
                               error);
}

/* Whether the figure of the working in letters has shown the same parts. */
static bool follows_figure(const SectionWork *work) {
    if (!work->follows_letters)
        return false;
    const Plan *plan = &work->plan;
    const Problem *posed = plan->problem->posed;
    Problem conditions = *posed;
    conditions.answers.count = 0;
    const SplitPlan letters =
        split_plan(plan->builder, posed, problem_asked_section(plan->arena, &conditions), true);
    return letters.moved == work->split.moved &&
           letters.split.section->parts.count == work->split.split.section->parts.count;
}

static bool print_opening(const Passage *self, Document *document, Error *error) {
    const SectionWork *work = (const SectionWork *)self;
    const Area *net = work->net;
    if (net->derivations.count > 0 && !print_integrals(document, net, error))
        return false;
    if ((net->parts.count == 0 || follows_figure(work)) && !net->has_principal_axes)
        return true;
    const Figure *figure = split_plan_figure(document->arena, &work->split, work->plan.symbolic,
                                             net->has_principal_axes);
    /* One shape with its centroid at the origin would only repeat the question's figure. */
    const Piece *only = net->parts.count == 1 ? net->parts.items[0]->part->effective : NULL;
    const bool is_one_shape = only && (only->kind == PIECE_SHAPE || only->kind == PIECE_PROFILE);
    if (!is_one_shape || figure->dimensions.count > 0 || net->has_principal_axes ||
        work->plan.problem->method == METHOD_CORNERS)
        document_add_figure(document, figure);
    return true;
}

SectionWork *section_work(const Builder *builder, const Naming *naming, Working *working,
                          AskedSection asked, bool symbolic, Error *error) {
    Arena *arena = naming->arena;
    SectionWork *work = NEW(arena, SectionWork);
    Plan *plan = &work->plan;
    *work = (SectionWork){.opening = {print_opening}, .asked = asked};
    work->split = split_plan(builder, naming->problem, asked, symbolic);
    *plan = (Plan){.arena = arena,
                   .builder = builder,
                   .problem = naming->problem,
                   .section = work->split.asked.section,
                   .symbolic = symbolic,
                   .naming = *naming,
                   .working = working,
                   .ledger = &working->ledger};
    for (size_t power = 0; power < COUNT_OF(plan->length_units); power++)
        plan->length_units[power] =
            units_name(arena, asked.section->units, DIMENSION_OF_LENGTH(power));
    working_passage(working, RANK_SECTION, &work->opening);

    working->ledger.in_numbers = !symbolic;
    const PropertyUses uses = uses_of(work, true);
    work->net = area_start(plan, plan->section, NULL, uses);
    work->net->by_integration =
        integration_applies(arena, plan->problem, asked.section, &work->not_integrated);
    const bool agreed =
        work_uses(work, uses, error) && work_uses(work, uses_of(work, false), error);
    if (work->net->parts.count > 0)
        split_explain(work->net, &work->split);
    working->ledger.in_numbers = false;
    return agreed ? work : NULL;
}
