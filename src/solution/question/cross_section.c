#include "solution/question/cross_section.h"

/* Whether it is the same wherever the section is moved to. */
static bool ignores_place(const PropertyUse *use) {
    const PropertyFamily family = property_info(use->property)->family;
    if (use->about.kind == ABOUT_DEFAULT)
        return family != FAMILY_CENTROID && family != FAMILY_FIRST_MOMENT &&
               family != FAMILY_SHEAR_CENTRE;
    return use->about.kind != ABOUT_ORIGIN && use->about.kind != ABOUT_POINT &&
           use->about.kind != ABOUT_PLACE;
}

static bool all_carry_over(PropertyUses uses, bool moved) {
    for (size_t i = 0; i < uses.count; i++) {
        const PropertyUse *use = &uses.items[i];
        const bool names_a_point = use->about.kind == ABOUT_POINT || use->about.kind == ABOUT_PLACE;
        if (names_a_point || use->property == PROPERTY_MASS || (moved && !ignores_place(use)))
            return false;
    }
    return true;
}

const Section *section_in_own_units(const Builder *builder, const Problem *problem, Error *error) {
    const Section *section = problem->section;
    const Piece *piece = &section->parts.items[0].piece;
    const Placement *placed = &piece->placement;
    if (section->parts.count != 1 || placed->flip != FLIP_NONE || placed->degrees->value != 0)
        return section;
    const AskedSection asked = problem_asked_section(builder->arena, problem);
    const bool moved = placed->origin.x->value != 0 || placed->origin.y->value != 0;
    if (!all_carry_over(asked.asked, moved) || !all_carry_over(asked.required, moved))
        return section;
    if (piece->kind == PIECE_PROFILE)
        return section_of_profile(builder, piece->profile, error);
    return piece->kind == PIECE_SECTION ? piece->inner : section;
}

PropertyUse use_in_own_units(Arena *arena, const PropertyUse *use, const Problem *problem,
                             const Section *own) {
    if (own == problem->section)
        return *use;
    PropertyUse converted = *use;
    converted.section = own;
    converted.gross = false; /* a part keeps its cuts to itself */
    if (use->about.kind != ABOUT_DEFAULT)
        converted.about.at = section_about(arena, own, use->about.kind).at;
    const double factor = property_factor(use->property, problem->units.length, own->units.length);
    converted.value = expr_inexact(arena, use->value->value * factor);
    return converted;
}

AskedSection asked_in_own_units(Arena *arena, const Problem *problem, const Section *own) {
    AskedSection asked = problem_asked_section(arena, problem);
    asked.section = own;
    for (size_t i = 0; i < asked.asked.count; i++)
        asked.asked.items[i] = use_in_own_units(arena, &asked.asked.items[i], problem, own);
    for (size_t i = 0; i < asked.required.count; i++)
        asked.required.items[i] = use_in_own_units(arena, &asked.required.items[i], problem, own);
    return asked;
}
