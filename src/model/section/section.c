#include "model/section/section.h"

#include "model/section/landmark.h"

#include <string.h>

const NamedPlace *section_find_place(const Section *section, const char *name) {
    for (size_t i = 0; i < section->places.count; i++)
        if (strcmp(section->places.items[i].name, name) == 0)
            return &section->places.items[i];
    return NULL;
}

double section_tolerance(const Section *section) {
    return SAME_PLACE_WITHIN * box_size(section->lamina.bounds);
}

static const Expr *section_coordinate(Arena *arena, const Section *section, double value,
                                      Coordinate coordinate) {
    FormSearch search = {.arena = arena,
                         .base = point_coordinate(section->lamina.origin, coordinate),
                         .value = value,
                         .tolerance = section_tolerance(section)};
    for (size_t i = 0; i < section->parts.count; i++)
        form_search_offer_all(&search, section->parts.items[i].piece.landmarks, coordinate);
    return form_search_result(&search);
}

const Expr *section_x(Arena *arena, const Section *section, double x) {
    return section_coordinate(arena, section, x, COORDINATE_X);
}

const Expr *section_y(Arena *arena, const Section *section, double y) {
    return section_coordinate(arena, section, y, COORDINATE_Y);
}

bool section_has_landmark(const Section *section, Point point) {
    for (size_t i = 0; i < section->parts.count; i++)
        if (piece_landmark(&section->parts.items[i].piece, point, section_tolerance(section)))
            return true;
    return false;
}

const Expr *section_radius(Arena *arena, const Section *section, Point centre, double radius) {
    FormSearch search = {.arena = arena, .value = radius, .tolerance = section_tolerance(section)};
    for (size_t i = 0; i < section->parts.count; i++) {
        const Piece *piece = &section->parts.items[i].piece;
        for (size_t j = 0; j < piece->circles.count; j++) {
            const ExprCircle circle = piece->circles.items[j];
            const Point at = landmark_from(circle.centre, section->lamina.origin);
            if (point_distance(at, centre) <= search.tolerance)
                form_search_offer(&search, circle.radius);
        }
    }
    return form_search_result(&search);
}

About section_about(Arena *arena, const Section *section, AboutKind kind) {
    About about = {.kind = kind, .at = {section->totals.cx, section->totals.cy}};
    const Box box = section->lamina.bounds;
    if (kind == ABOUT_ORIGIN)
        about.at.x = about.at.y = expr_integer(arena, 0);
    if (kind == ABOUT_TOP || kind == ABOUT_BOTTOM)
        about.at.y = section_y(arena, section, kind == ABOUT_TOP ? box.top : box.bottom);
    if (kind == ABOUT_LEFT || kind == ABOUT_RIGHT)
        about.at.x = section_x(arena, section, kind == ABOUT_LEFT ? box.left : box.right);
    return about;
}
