#include "solution/area/area.h"

#include <math.h>

const About ABOUT_THE_CENTROID = {.kind = ABOUT_CENTROID};

static const char *const HEADINGS[TOPIC_COUNT] = {
    [TOPIC_PARTS] = "Parts",
    [TOPIC_CENTROID] = "Area",
    [TOPIC_FIRST_MOMENTS] = "First moment of area",
    [TOPIC_IXY] = "Product of inertia",
    [TOPIC_POLAR] = "Polar moment of area",
    [TOPIC_TURNED] = "Rotated axes",
    [TOPIC_PRINCIPAL] = "Principal axes",
    [TOPIC_GYRATION] = "Radius of gyration",
    [TOPIC_ELASTIC] = "Elastic section modulus",
    [TOPIC_PLASTIC] = "Plastic section modulus",
    [TOPIC_PERIMETER] = "Perimeter",
    [TOPIC_MASS] = "Mass",
    [TOPIC_EXTENT] = "Overall size",
    [TOPIC_TORSION] = "Torsion",
};

Area *area_start(Plan *plan, const Section *section, Area *net, PropertyUses uses) {
    Area *area = NEW(plan->arena, Area);
    *area = (Area){
        .plan = plan, .section = section, .net = net, .size = box_size(section->lamina.bounds)};
    choose_hubs(area, uses);
    return area;
}

/* The gross section is worked in one chapter, since it is a side step. */
Chapter *area_chapter(Area *area, Topic topic) {
    if (area->chapters[topic])
        return area->chapters[topic];
    Arena *arena = area->plan->arena;
    const Rich *heading = NULL;
    if (topic == TOPIC_IX || topic == TOPIC_IY)
        heading = rich_text(arena, "Second moment of area, %r",
                            rich_math(arena, topic == TOPIC_IX ? "I_x" : "I_y"));
    else
        heading = rich_words(arena, HEADINGS[topic]);
    const int rank = (int)topic + (area->net ? TOPIC_COUNT : 0);
    if (area->net && topic != TOPIC_PARTS)
        area_chapter(area, TOPIC_PARTS);
    if (area->net)
        heading = topic == TOPIC_PARTS ? rich_words(arena, "The section without its cuts") : NULL;
    Chapter *chapter = area->chapters[topic] = working_chapter(area->plan->working, rank, heading);
    chapter->leads_others = topic == TOPIC_PARTS;
    return chapter;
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
        chapter->heading = rich_words(area->plan->arena, area->section->parts.items[0].piece.title);
    if (area->net && area->parts.count == 1)
        chapter_say(chapter, rich_text(area->plan->arena, "This is part %d alone.",
                                       area->parts.items[0]->number));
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
    SumTable *table = sum_table_new(area->plan->ledger, rich_words(arena, "Part"));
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
        terms += part_leads_group(parts.items[i]);
    return terms <= MOST_TERMS && parts.count <= MOST_PARTS;
}

const Expr *sum_over_parts(Area *area, WorkedValue *const *worked_values) {
    Arena *arena = area->plan->arena;
    const Expr *sum = expr_integer(arena, 0);
    for (size_t i = 0; i < area->parts.count; i++) {
        long times = 0;
        bool first = true;
        for (size_t k = 0; k < area->parts.count; k++) {
            times += worked_values[k] == worked_values[i];
            first &= k >= i || worked_values[k] != worked_values[i];
        }
        const Expr *term =
            expr_multiply(arena, expr_integer(arena, times), &worked_values[i]->name);
        if (first)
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
    if (!integral.value || !integration_covers(plan->arena, plan->problem, &integral))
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

bool area_same_axes(const Area *area, Property property, const About *a, const About *b) {
    if (property <= PROPERTY_MASS || property >= PROPERTY_J)
        return true;
    if (!same_angle(a->degrees, b->degrees) ||
        (a->kind == ABOUT_CENTROID) != (b->kind == ABOUT_CENTROID))
        return false;
    if (a->kind == ABOUT_CENTROID)
        return true;
    const bool about_x = property == PROPERTY_CY || property == PROPERTY_QX ||
                         property == PROPERTY_IX || property == PROPERTY_KX;
    const bool about_y = property == PROPERTY_CX || property == PROPERTY_QY ||
                         property == PROPERTY_IY || property == PROPERTY_KY;
    return ((about_x && !a->degrees) || values_are_same(a->at.x, b->at.x, area->size)) &&
           ((about_y && !a->degrees) || values_are_same(a->at.y, b->at.y, area->size));
}

WorkedValue *area_found(const Area *area, Property property, const About *about) {
    for (size_t i = 0; i < area->found.count; i++) {
        const WorkedProperty *found = &area->found.items[i];
        if (found->property == property && area_same_axes(area, property, &found->about, about))
            return found->worked;
    }
    return NULL;
}

void area_record(Area *area, Property property, const About *about, WorkedValue *worked) {
    LIST_PUSH(area->plan->arena, area->found, (WorkedProperty){property, *about, worked});
}

static WorkedValue *work(Area *area, Property property, const About *about, const Expr *expected) {
    switch (property) {
    case PROPERTY_A:
        return work_area(area);
    case PROPERTY_PERIMETER:
        return work_perimeter(area, expected);
    case PROPERTY_MASS:
        return work_mass(area);
    case PROPERTY_WIDTH:
    case PROPERTY_DEPTH:
        return work_extent(area, property, about, expected);
    case PROPERTY_CX:
    case PROPERTY_CY:
        return work_centroid(area, property - PROPERTY_CX, about);
    case PROPERTY_QX:
    case PROPERTY_QY:
        return work_first_moment(area, property - PROPERTY_QX, about);
    case PROPERTY_IX:
    case PROPERTY_IY:
    case PROPERTY_IXY:
        return about->degrees ? work_turned_moment(area, property - PROPERTY_IX, about)
                              : work_second_moment(area, property - PROPERTY_IX, about);
    case PROPERTY_IP:
        return work_polar_moment(area, about);
    case PROPERTY_KX:
    case PROPERTY_KY:
    case PROPERTY_KP:
    case PROPERTY_K1:
    case PROPERTY_K2:
        return work_gyration(area, property, about);
    case PROPERTY_I1:
    case PROPERTY_I2:
    case PROPERTY_THETA:
        return work_principal(area, property, about);
    case PROPERTY_WPL_X:
    case PROPERTY_WPL_Y:
        return work_plastic_modulus(area, property, about, expected);
    default:
        return property >= PROPERTY_J ? work_torsion(area, property, about, expected)
                                      : work_elastic_modulus(area, property, about);
    }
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
