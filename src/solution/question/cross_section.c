#include "solution/question/cross_section.h"

#include "model/problem/typed_section.h"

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
        if (names_a_point || use->gross || (moved && !ignores_place(use)))
            return false;
    }
    return true;
}

static bool asks_mass(AskedSection asked) {
    for (size_t i = 0; i < asked.asked.count; i++)
        if (asked.asked.items[i].property == PROPERTY_MASS)
            return true;
    for (size_t i = 0; i < asked.required.count; i++)
        if (asked.required.items[i].property == PROPERTY_MASS)
            return true;
    return false;
}

/* Whether one upright profile or stored section can stand for it. A `density` line is not in that.
 */
static bool is_one_piece(AskedSection asked) {
    const Piece *piece = &asked.section->parts.items[0].piece;
    const Placement *placed = &piece->placement;
    const bool moved = placed->origin.x->value != 0 || placed->origin.y->value != 0;
    return asked.section->parts.count == 1 &&
           (piece->kind == PIECE_PROFILE || piece->kind == PIECE_SECTION) &&
           placed->flip == FLIP_NONE && placed->degrees->value == 0 && !asks_mass(asked) &&
           all_carry_over(asked.asked, moved) && all_carry_over(asked.required, moved);
}

const Section *section_in_own_units(const Builder *builder, const Problem *problem, Error *error) {
    const AskedSection asked = problem_asked_section(builder->arena, problem);
    const Piece *piece = &problem->section->parts.items[0].piece;
    if (is_one_piece(asked))
        return piece->kind == PIECE_PROFILE ? section_of_profile(builder, piece->profile, error)
                                            : piece->inner;
    return all_carry_over(asked.asked, false) && all_carry_over(asked.required, false)
               ? section_as_typed(builder, problem)
               : problem->section;
}

PropertyUse use_in_own_units(Arena *arena, const PropertyUse *use, const Problem *problem,
                             const Section *own) {
    if (own == problem->section)
        return *use;
    PropertyUse converted = *use;
    converted.section = own;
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
