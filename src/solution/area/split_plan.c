#include "solution/area/split_plan.h"

#include "solution/area/datum.h"
#include "solution/drafting/section_figure.h"
#include "solution/parts/corners.h"

static bool needs_parts(const PropertyUse *use) {
    const PropertyFamily family = property_info(use->property)->family;
    return family != FAMILY_PERIMETER && family != FAMILY_EXTENT && family != FAMILY_OTHER &&
           !property_needs_torsion(use->property);
}

static bool needs_origin(const PropertyUse *use) {
    const PropertyFamily family = property_info(use->property)->family;
    if (use->about.kind == ABOUT_DEFAULT)
        return family == FAMILY_CENTROID || family == FAMILY_FIRST_MOMENT ||
               family == FAMILY_SHEAR_CENTRE;
    return use->about.kind == ABOUT_ORIGIN || use->about.kind == ABOUT_POINT ||
           use->about.kind == ABOUT_PLACE;
}

static bool is_gross(const PropertyUse *use) {
    return use->gross;
}

static bool any_use(AskedSection asked, bool (*test)(const PropertyUse *use)) {
    const PropertyUses all[] = {asked.asked, asked.required};
    for (size_t i = 0; i < COUNT_OF(all); i++)
        for (size_t u = 0; u < all[i].count; u++)
            if (test(&all[i].items[u]))
                return true;
    return false;
}

PropertyUse split_plan_use(Arena *arena, const SplitPlan *plan, const PropertyUse *use) {
    PropertyUse moved = *use;
    if (plan->moved && use->about.kind != ABOUT_DEFAULT)
        moved.about.at = section_about(arena, plan->split.section, use->about.kind).at;
    return moved;
}

static PropertyUses moved_uses(Arena *arena, const SplitPlan *plan, PropertyUses uses) {
    PropertyUses moved = {0};
    for (size_t i = 0; i < uses.count; i++)
        LIST_PUSH(arena, moved, split_plan_use(arena, plan, &uses.items[i]));
    return moved;
}

static void choose_split(const Builder *builder, const Problem *problem, bool in_letters,
                         SplitPlan *plan) {
    Arena *arena = builder->arena;
    const AskedSection asked = plan->asked;
    const bool by_corners = problem->method == METHOD_CORNERS;
    const Rich *why_not = NULL;
    if ((asked.asked.count + asked.required.count > 0 && !any_use(asked, needs_parts)) ||
        integration_applies(arena, problem, asked.section, &why_not) ||
        (by_corners && any_use(asked, is_gross))) {
        plan->split = section_unsplit(arena, asked.section);
        return;
    }
    if (by_corners) {
        plan->split = section_as_polygon(builder, asked.section, in_letters);
        return;
    }
    const Remeasured near = section_remeasured(arena, asked);
    if (near.words) {
        plan->split = section_split(builder, near.section, in_letters);
        plan->moved = true;
        plan->datum_words = near.words;
        return;
    }
    const Section *moved =
        any_use(asked, needs_origin) ? asked.section : section_from_sides(arena, asked.section);
    plan->split = section_split(builder, moved, in_letters);
    plan->moved = moved != asked.section && plan->split.section->parts.count > 1;
    for (Coordinate c = 0; c < COORDINATE_COUNT; c++)
        plan->from_side[c] = plan->moved && part_hides_sides(asked.section->parts.items, c);
    if (moved != asked.section && !plan->moved)
        plan->split = section_unsplit(arena, asked.section);
}

SplitPlan split_plan(const Builder *builder, const Problem *problem, AskedSection asked,
                     bool symbolic) {
    SplitPlan plan = {.asked = asked};
    choose_split(builder, problem, symbolic || asked.section->symbolic, &plan);
    plan.asked = (AskedSection){plan.split.section, moved_uses(builder->arena, &plan, asked.asked),
                                moved_uses(builder->arena, &plan, asked.required)};
    return plan;
}

Figure *split_plan_figure(Arena *arena, const SplitPlan *plan, bool symbolic, bool principal) {
    Figure *figure = section_figure_solution(arena, plan->asked, principal);
    corners_number(arena, plan->split.section, !symbolic, figure);
    return figure;
}
