/* Properties that are stated with a word on where they come from: overall size and torsion. */
#include "solution/area/area.h"

WorkedValue *work_extent(Area *area, Property property, const About *about, const Expr *expected) {
    Arena *arena = area->plan->arena;
    WorkedValue *worked = area_stated(area, TOPIC_EXTENT, property, about, expected);
    worked->remark =
        about->degrees ? say_extent_along_turned_axis(arena) : say_extent_between_points(arena);
    return worked;
}

static const Rich *torsion_remark(const Area *area, Property property) {
    Arena *arena = area->plan->arena;
    if (property == PROPERTY_J)
        return say_remark_torsion_constant(arena,
                                           area_symbol(area, PROPERTY_IP, &ABOUT_THE_CENTROID));
    if (property == PROPERTY_CW)
        return say_remark_warping_constant(arena);
    return property_info(property)->family == FAMILY_SHEAR_CENTRE ? say_remark_shear_centre(arena)
                                                                  : NULL;
}

WorkedValue *work_torsion(Area *area, Property property, const About *about, const Expr *expected) {
    Arena *arena = area->plan->arena;
    Chapter *chapter = area_chapter(area, TOPIC_TORSION);
    if (chapter->steps.count == 0) {
        const bool built_up = area->section->parts.count > 1;
        const bool apart = region_piece_count(area->section->lamina.region) > 1;
        chapter_say(chapter, say_torsion_is_numerical(
                                 arena, built_up ? say_torsion_parts_joined(arena) : NULL,
                                 apart ? say_torsion_pieces_apart(arena) : NULL));
    }
    WorkedValue *worked = area_stated(area, TOPIC_TORSION, property, about, expected);
    worked->remark = torsion_remark(area, property);
    return worked;
}
