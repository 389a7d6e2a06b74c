#include "solution/area/datum.h"

#include "document/sentences/sentences.h"
#include "model/split/carry.h"
#include "solution/drafting/datums.h"

#include <math.h>

/* Curves have their equations in the author's coordinates, and places and gross sections too. */
static bool can_move(AskedSection asked) {
    const PropertyUses all[] = {asked.asked, asked.required};
    for (size_t i = 0; i < COUNT_OF(all); i++)
        for (size_t u = 0; u < all[i].count; u++)
            if (all[i].items[u].gross || all[i].items[u].about.kind == ABOUT_POINT)
                return false;
    for (size_t i = 0; i < asked.section->parts.count; i++)
        if (asked.section->parts.items[i].piece.kind == PIECE_REGION)
            return false;
    return asked.section->places.count == 0;
}

static double low_side(Box box, Coordinate coordinate) {
    return point_coordinate((Point){box.left, box.bottom}, coordinate);
}

static double high_side(Box box, Coordinate coordinate) {
    return point_coordinate((Point){box.right, box.top}, coordinate);
}

/* A figure of several parts is dimensioned to a near axis; that of one part is not. */
static bool is_out_of_figure(const Section *section, const Datum *origin, Coordinate coordinate) {
    const double at = point_coordinate(origin->at, coordinate);
    const double tolerance = section_tolerance(section);
    const Box box = section->lamina.bounds;
    const bool is_outside =
        at < low_side(box, coordinate) - tolerance || at > high_side(box, coordinate) + tolerance;
    return !origin->needed[coordinate] && is_outside &&
           (section->parts.count == 1 || at != point_coordinate(origin->shown, coordinate));
}

/* Adds the sentence that names it. */
static const Expr *new_axis(Arena *arena, const Section *section, Coordinate coordinate,
                            RichList *words) {
    const Box box = section->lamina.bounds;
    const bool is_x = coordinate == COORDINATE_X;
    const double low = low_side(box, coordinate), middle = (low + high_side(box, coordinate)) / 2;
    if (fabs(point_coordinate(section->lamina.moments.centroid, coordinate) - middle) <=
        section_tolerance(section)) {
        LIST_PUSH(arena, *words, (is_x ? say_x_from_middle : say_y_from_middle)(arena));
        const Expr *sides =
            expr_add(arena, (is_x ? section_x : section_y)(arena, section, low),
                     (is_x ? section_x : section_y)(arena, section, high_side(box, coordinate)));
        return expr_divide(arena, sides, expr_integer(arena, 2));
    }
    LIST_PUSH(arena, *words, (is_x ? say_x_from_left : say_y_from_bottom)(arena));
    return (is_x ? section_x : section_y)(arena, section, low);
}

static const Section *section_moved(Arena *arena, const Section *section, ExprPoint by) {
    const Lamina *lamina = &section->lamina;
    /* Regions keep their coordinates, and so their digits; only what those are from changes. */
    const Point base = point_add(lamina->origin, (Point){by.x->value, by.y->value});
    Section *moved = arena_copy(arena, section, 1, sizeof *section);
    moved->parts.items =
        arena_copy(arena, section->parts.items, section->parts.count, sizeof(Part));
    moved->parts.capacity = section->parts.count;
    for (size_t i = 0; i < section->parts.count; i++) {
        const Part *part = &section->parts.items[i];
        Part *copy = &moved->parts.items[i];
        copy->piece = piece_moved(arena, &part->piece, by, base);
        if (part->effective == &part->piece) {
            copy->effective = &copy->piece;
        } else if (part->effective) {
            const Piece piece = piece_moved(arena, part->effective, by, base);
            copy->effective = arena_copy(arena, &piece, 1, sizeof piece);
        }
    }
    moved->lamina.origin = base;
    moved->totals.cx = expr_add(arena, section->totals.cx, by.x);
    moved->totals.cy = expr_add(arena, section->totals.cy, by.y);
    return moved;
}

Remeasured section_remeasured(Arena *arena, AskedSection asked) {
    const Section *section = asked.section;
    if (!can_move(asked))
        return (Remeasured){section, NULL};
    const Datum origin = datums_of(arena, asked).list.items[0];
    RichList words = {0};
    ExprPoint datum = expr_point_zero(arena);
    if (is_out_of_figure(section, &origin, COORDINATE_X))
        datum.x = new_axis(arena, section, COORDINATE_X, &words);
    if (is_out_of_figure(section, &origin, COORDINATE_Y))
        datum.y = new_axis(arena, section, COORDINATE_Y, &words);
    if (words.count == 0)
        return (Remeasured){section, NULL};
    return (Remeasured){
        section_moved(arena, section, expr_point_subtract(arena, expr_point_zero(arena), datum)),
        words.count == 1 ? words.items[0]
                         : rich_text(arena, "%r %r", words.items[0], words.items[1])};
}
