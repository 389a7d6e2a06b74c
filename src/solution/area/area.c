#include "solution/area/area.h"

const About ABOUT_THE_CENTROID = {.kind = ABOUT_CENTROID};

static Saying *const HEADINGS[TOPIC_COUNT] = {
    [TOPIC_PARTS] = say_heading_parts,
    [TOPIC_CENTROID] = say_heading_area,
    [TOPIC_FIRST_MOMENTS] = say_heading_first_moment,
    [TOPIC_IX] = say_heading_second_moment_x,
    [TOPIC_IY] = say_heading_second_moment_y,
    [TOPIC_IXY] = say_heading_product,
    [TOPIC_POLAR] = say_heading_polar_moment,
    [TOPIC_TURNED] = say_heading_rotated_axes,
    [TOPIC_PRINCIPAL] = say_heading_principal_axes,
    [TOPIC_GYRATION] = say_heading_gyration,
    [TOPIC_ELASTIC] = say_heading_elastic_modulus,
    [TOPIC_PLASTIC] = say_heading_plastic_modulus,
    [TOPIC_PERIMETER] = say_heading_perimeter,
    [TOPIC_MASS] = say_heading_mass,
    [TOPIC_EXTENT] = say_heading_overall_size,
    [TOPIC_TORSION] = say_heading_torsion,
    [TOPIC_OTHER] = say_heading_other_properties,
};

Area *area_start(Plan *plan, const Section *section, Area *net, PropertyUses uses) {
    Area *area = NEW(plan->arena, Area);
    *area = (Area){
        .plan = plan, .section = section, .net = net, .size = box_size(section->lamina.bounds)};
    choose_table_axes(area, uses);
    return area;
}

/* The gross section is worked under one heading, since it is a side step. */
static const Rich *heading_of(const Area *area, Topic topic) {
    Arena *arena = area->plan->arena;
    if (!area->net)
        return HEADINGS[topic](arena);
    return topic == TOPIC_PARTS ? say_heading_gross_section(arena) : NULL;
}

static bool is_of_second_moment(Topic topic) {
    return topic == TOPIC_IX || topic == TOPIC_IY || topic == TOPIC_IXY;
}

/* The second moments share the chapter of whichever came first. NULL if this one is that. */
static Chapter *join_second_moments(Area *area, Topic topic) {
    Chapter **chapters = area->chapters;
    Chapter *shared = chapters[TOPIC_IX] ? chapters[TOPIC_IX] : chapters[TOPIC_IY];
    chapters[topic] = shared ? shared : chapters[TOPIC_IXY];
    if (chapters[topic] && chapters[topic]->heading)
        chapters[topic]->heading = chapters[TOPIC_IXY]
                                       ? say_heading_moments_and_product(area->plan->arena)
                                       : say_heading_second_moments(area->plan->arena);
    return chapters[topic];
}

Chapter *area_chapter(Area *area, Topic topic) {
    const bool spelt_out = plan_detail(area->plan) == DETAIL_FULL;
    if (area->chapters[topic] ||
        (!spelt_out && is_of_second_moment(topic) && join_second_moments(area, topic)))
        return area->chapters[topic];
    if (area->net && topic != TOPIC_PARTS)
        area_chapter(area, TOPIC_PARTS);
    const int rank = RANK_SECTION + (int)topic + (area->net ? TOPIC_COUNT : 0);
    Chapter *chapter = working_chapter(area->plan->working, rank, heading_of(area, topic));
    chapter->leads_others = topic == TOPIC_PARTS;
    chapter->packed = !spelt_out;
    if (topic == TOPIC_PARTS && !area->net && !spelt_out)
        chapter->needless_heading = chapter->heading;
    return area->chapters[topic] = chapter;
}

const Rich *area_symbol(const Area *area, Property property, const About *about) {
    return property_symbol(&area->plan->naming, property, about, area->net != NULL);
}

WorkedValue *area_line(Area *area, Topic topic, Property property, const About *about,
                       const Expr *formula) {
    Plan *plan = area->plan;
    WorkedValue *worked =
        worked_step(plan->ledger, area_symbol(area, property, about), formula,
                    property_unit(plan->arena, property, area->section->units.length));
    chapter_line(area_chapter(area, topic), worked);
    return worked;
}

WorkedValue *area_stated(Area *area, Topic topic, Property property, const About *about,
                         const Expr *value) {
    Plan *plan = area->plan;
    WorkedValue *worked =
        worked_result(plan->ledger, area_symbol(area, property, about), value,
                      property_unit(plan->arena, property, area->section->units.length));
    chapter_line(area_chapter(area, topic), worked);
    return worked;
}

WorkedValue *area_of_only_part(Area *area, Topic topic, Property property, const About *about,
                               WorkedValue *worked) {
    if (area->section->parts.count == 1 && !area->net)
        return worked;
    return area_line(area, topic, property, about, &worked->name);
}

About area_origin(const Area *area) {
    const Expr *zero = expr_integer(area->plan->arena, 0);
    return (About){.kind = ABOUT_ORIGIN, .at = {zero, zero}};
}

ExprPoint area_point(const Area *area, const About *about) {
    return about->kind == ABOUT_CENTROID
               ? (ExprPoint){area->section->totals.cx, area->section->totals.cy}
               : about->at;
}

const Expr *area_length(const Area *area, const Expr *length) {
    Plan *plan = area->plan;
    const Expr *zero = expr_integer(plan->arena, 0);
    if (values_are_same(length, zero, area->size))
        return zero;
    return &worked_given(plan->ledger, NULL, length, plan->length_units[1])->name;
}

const Expr *area_less_length(const Area *area, const Expr *formula, const Expr *length) {
    Arena *arena = area->plan->arena;
    return length->value < 0
               ? expr_add(arena, formula, area_length(area, expr_negate(arena, length)))
               : expr_subtract(arena, formula, area_length(area, length));
}

WorkedValue *area_angle(const Area *area, const About *about) {
    return worked_given(area->plan->ledger, rich_math(area->plan->arena, "θ"), about->degrees,
                        "deg");
}

WorkedParts area_parts(Area *area) {
    if (area->parts.count > 0)
        return area->parts;
    const WorkedParts introduced = area->net ? area_parts(area->net) : (WorkedParts){0};
    Chapter *chapter = area_chapter(area, TOPIC_PARTS);
    area->parts = parts_introduce(area->plan, area->section, introduced, chapter->rank);
    if (area->section->parts.count == 1 && !area->net)
        chapter->heading = rich_words(area->plan->arena, area->parts.items[0]->part->piece.title);
    if (area->net && area->parts.count == 1)
        chapter_say(chapter, say_gross_is_one_part(
                                 area->plan->arena,
                                 rich_integer(area->plan->arena, area->parts.items[0]->number)));
    return area->parts;
}

WorkedPart *area_only_part(Area *area) {
    return !area->by_integration && area_parts(area).count == 1 ? area->parts.items[0] : NULL;
}

bool area_is_symmetric(Area *area, Symmetry symmetry) {
    if (area->symmetries[symmetry] == VERDICT_OPEN)
        area->symmetries[symmetry] =
            section_has_symmetry(area->plan->arena, area->section, symmetry) ? VERDICT_YES
                                                                             : VERDICT_NO;
    return area->symmetries[symmetry] == VERDICT_YES;
}

SumTable *area_table(Area *area) {
    Arena *arena = area->plan->arena;
    const WorkedParts parts = area_parts(area);
    SumTable *table = sum_table_new(area->plan->ledger, say_part_head(arena));
    for (size_t i = 0; i < parts.count; i++)
        sum_table_add_row(table, part_label(arena, parts.items[i]));
    return table;
}

const Expr *signed_for_part(const Area *area, const WorkedPart *part, WorkedValue *worked) {
    return part->part->cut ? expr_negate(area->plan->arena, &worked->name) : &worked->name;
}

bool parts_fit_a_line(Area *area) {
    enum { MOST_TERMS = 4, MOST_PARTS = 40 };
    const WorkedParts parts = area_parts(area);
    size_t terms = 0;
    for (size_t i = 0; i < parts.count; i++)
        if (part_leads_group(parts.items[i]))
            terms++;
    return terms <= MOST_TERMS && parts.count <= MOST_PARTS;
}

static long times_among(const WorkedValue *value, WorkedValue *const *values, size_t count) {
    long times = 0;
    for (size_t i = 0; i < count; i++)
        if (values[i] == value)
            times++;
    return times;
}

const Expr *sum_over_parts(Area *area, WorkedValue *const *values) {
    Arena *arena = area->plan->arena;
    const Expr *sum = expr_integer(arena, 0);
    for (size_t i = 0; i < area->parts.count; i++) {
        if (times_among(values[i], values, i) > 0)
            continue;
        const long times = times_among(values[i], values, area->parts.count);
        const Expr *term = expr_multiply(arena, expr_integer(arena, times), &values[i]->name);
        sum = area->parts.items[i]->part->cut ? expr_subtract(arena, sum, term)
                                              : expr_add(arena, sum, term);
    }
    return sum;
}

WorkedValue *area_integral(Area *area, Property property, const About *about) {
    if (!area->by_integration)
        return NULL;
    Plan *plan = area->plan;
    const Section *section = area->section;
    Integral integral = {property, about->at, area_symbol(area, property, about), NULL, 0};
    if (about->kind == ABOUT_CENTROID)
        integral.about = (ExprPoint){section->totals.cx, section->totals.cy};
    Error error;
    const About axes = {.kind = about->kind, .at = integral.about};
    integral.value = section_property(plan->builder, section, property, &axes, &error);
    if (!integral.value || !integration_covers(plan->arena, plan->section, &integral))
        return NULL;
    WorkedValue *worked =
        worked_result(plan->ledger, integral.symbol, integral.value,
                      property_unit(plan->arena, property, plan->section->units.length));
    LIST_PUSH(plan->arena, area->derivations, (WorkedIntegral){integral, worked});
    return worked;
}

static bool same_angle(const Expr *a, const Expr *b) {
    return a && b ? values_are_same(a, b, 1) : a == b;
}

static bool is_same_for_all_axes(Property property) {
    const PropertyFamily family = property_info(property)->family;
    return family == FAMILY_AREA || family == FAMILY_PERIMETER || family == FAMILY_MASS ||
           property_needs_torsion(property);
}

bool area_same_axes(const Area *area, Property property, const About *a, const About *b) {
    if (is_same_for_all_axes(property))
        return true;
    if (!same_angle(a->degrees, b->degrees) ||
        (a->kind == ABOUT_CENTROID) != (b->kind == ABOUT_CENTROID))
        return false;
    if (a->kind == ABOUT_CENTROID)
        return true;
    /* A point may slide along the one axis that matters. */
    const RefersTo axes = property_info(property)->refers_to;
    const bool any_x = axes == REFERS_TO_X && !a->degrees;
    const bool any_y = axes == REFERS_TO_Y && !a->degrees;
    return (any_x || values_are_same(a->at.x, b->at.x, area->size)) &&
           (any_y || values_are_same(a->at.y, b->at.y, area->size));
}

WorkedValue *area_found(const Area *area, Property property, const About *about) {
    for (size_t i = 0; i < area->properties.count; i++) {
        const WorkedProperty *found = &area->properties.items[i];
        if (found->property == property && area_same_axes(area, property, &found->about, about))
            return found->worked;
    }
    return NULL;
}

void area_record(Area *area, Property property, const About *about, WorkedValue *worked) {
    LIST_PUSH(area->plan->arena, area->properties, (WorkedProperty){property, *about, worked});
}

static WorkedValue *work(Area *area, Property property, const About *about, const Expr *expected) {
    const Moment moment = property_moment(property);
    switch (property_info(property)->family) {
    case FAMILY_AREA:
        return work_area(area);
    case FAMILY_PERIMETER:
        return work_perimeter(area, expected);
    case FAMILY_MASS:
        return work_mass(area);
    case FAMILY_EXTENT:
        return work_extent(area, property, about, expected);
    case FAMILY_CENTROID:
        return work_centroid(area, moment_arm(moment), about);
    case FAMILY_FIRST_MOMENT:
        return work_first_moment(area, moment, about);
    case FAMILY_SECOND_MOMENT:
        return about->degrees ? work_turned_moment(area, moment, about)
                              : work_second_moment(area, moment, about);
    case FAMILY_POLAR_MOMENT:
        return work_polar_moment(area, about);
    case FAMILY_GYRATION:
        return work_gyration(area, property, about);
    case FAMILY_PRINCIPAL:
        return work_principal(area, property, about);
    case FAMILY_ELASTIC_MODULUS:
        return work_elastic_modulus(area, property, about);
    case FAMILY_PLASTIC_MODULUS:
        return work_plastic_modulus(area, property, about, expected);
    case FAMILY_TORSION:
    case FAMILY_SHEAR_CENTRE:
        return work_torsion(area, property, about, expected);
    case FAMILY_OTHER:
        break;
    }
    return area_stated(area, TOPIC_OTHER, property, about, expected);
}

WorkedValue *area_property(Area *area, Property property, const About *about,
                           const Expr *expected) {
    const About resolved = about_resolved(area->plan->arena, property, about);
    WorkedValue *worked = area_found(area, property, &resolved);
    if (!worked) {
        worked = work(area, property, &resolved, expected);
        area_record(area, property, &resolved, worked);
    }
    return worked;
}

WorkedValue *area_need(Area *area, Property property, const About *about) {
    return area_property(area, property, about, NULL);
}
