/* Plastic section moduli: the neutral axis, and the first moments of the pieces on both sides. */
#include "solution/area/area.h"
#include "solution/area/plastic_split.h"

#include <math.h>
#include <string.h>

/* Material on one side of the neutral axis. Areas are negative for cuts. */
typedef struct Portion {
    const WorkedPart *part;
    bool beyond; /* above, or to the right */
    const Expr *area, *distance;
    const Expr *width, *depth; /* of a rectangle, else NULL */
} Portion;

typedef struct Yielding {
    Area *area;
    Arena *arena;
    const About *about;
    Chapter *chapter;
    Split split;
    const Expr *axis; /* its coordinate, as formulas show it; NULL if it is turned */
    LIST(Portion) portions;
    bool has_half_circles, has_clipped_pieces;
} Yielding;

static bool is_upright(const Yielding *plastic) {
    return plastic->split.coordinate == COORDINATE_X;
}

static const char *side_name(const Yielding *plastic, bool beyond) {
    if (is_upright(plastic))
        return beyond ? "right" : "left";
    return beyond ? "above" : "below";
}

static const Expr *signed_for(const Yielding *plastic, const Slab *slab, const Expr *value) {
    return slab->part && slab->part->part->cut ? expr_negate(plastic->arena, value) : value;
}

static const Expr *length_between(const Yielding *plastic, const Expr *low, const Expr *high) {
    return area_length(plastic->area, expr_subtract(plastic->arena, high, low));
}

/* Where the layer that holds the axis starts: nothing begins or ends between there and the axis.
 * NULL if the axis cuts anything but rectangles, or cuts nothing. */
static const Expr *layer_start(const Yielding *plastic) {
    const Expr *start = NULL;
    bool cuts = false;
    for (size_t i = 0; i < plastic->split.slabs.count; i++) {
        const Slab *slab = &plastic->split.slabs.items[i];
        if (slab->crossing == CROSSING_BEYOND)
            continue;
        const bool through = slab->crossing == CROSSING_THROUGH;
        if (through && !slab->width)
            return NULL;
        cuts |= through;
        const Box box = region_bounds(slab->region);
        const Section *section = plastic->area->section;
        const Expr *level = through               ? slab->low
                            : slab->width         ? slab->high
                            : is_upright(plastic) ? section_x(plastic->arena, section, box.right)
                                                  : section_y(plastic->arena, section, box.top);
        start = !start || level->value > start->value ? level : start;
    }
    return cuts ? start : NULL;
}

/* The area before that coordinate, which cuts only rectangles. */
static const Expr *area_before(const Yielding *plastic, const Expr *level) {
    Arena *arena = plastic->arena;
    const Expr *sum = expr_integer(arena, 0);
    for (size_t i = 0; i < plastic->split.slabs.count; i++) {
        const Slab *slab = &plastic->split.slabs.items[i];
        if (slab->crossing == CROSSING_BEYOND)
            continue;
        const Expr *term = NULL;
        if (slab->width) {
            const Expr *depth = length_between(
                plastic, slab->low, slab->crossing == CROSSING_BEFORE ? slab->high : level);
            if (depth->value == 0)
                continue;
            term = expr_multiply(arena, area_length(plastic->area, slab->width), depth);
        } else {
            term = &part_area(slab->part)->name;
        }
        sum = (slab->part->part->cut ? expr_subtract : expr_add)(arena, sum, term);
    }
    return sum;
}

static const Expr *layer_width(const Yielding *plastic) {
    const Expr *width = expr_integer(plastic->arena, 0);
    for (size_t i = 0; i < plastic->split.slabs.count; i++) {
        const Slab *slab = &plastic->split.slabs.items[i];
        if (slab->crossing == CROSSING_THROUGH)
            width = expr_add(plastic->arena, width, signed_for(plastic, slab, slab->width));
    }
    return width;
}

static const Rich *axis_symbol(const Yielding *plastic) {
    return rich_math(plastic->arena, is_upright(plastic) ? "x_{\\text{pl}}" : "y_{\\text{pl}}");
}

static const Expr *solve_for_axis(Yielding *plastic, Step *step, const Expr *start) {
    Arena *arena = plastic->arena;
    Plan *plan = plastic->area->plan;
    const char *unit = plan->length_units[1];
    WorkedValue *width =
        worked_given(plan->ledger, rich_math(arena, "b_0"), layer_width(plastic), unit);
    WorkedValue *from = worked_given(
        plan->ledger, rich_math(arena, is_upright(plastic) ? "x_0" : "y_0"), start, unit);
    width->caption = is_upright(plastic) ? "height" : "width";
    from->caption = "its start at";
    step->link = ". It lies in the layer with ";
    LIST_PUSH(arena, step->values, width);
    LIST_PUSH(arena, step->values, from);
    const Expr *before = area_before(plastic, start);
    const bool first = expr_is(before, 0);
    step->tail = first ? rich_words(arena, ":")
                       : rich_text(arena, ", %s which lies the area $A_0$:",
                                   is_upright(plastic) ? "to the left of" : "below");
    WorkedValue *whole = area_need(plastic->area, PROPERTY_A, plastic->about);
    const Expr *formula = FORMULA(arena, "s + A/(2*b)", from, whole, width);
    if (!first) {
        WorkedValue *earlier =
            worked_step(plan->ledger, rich_math(arena, "A_0"), before, plan->length_units[2]);
        chapter_line(plastic->chapter, earlier);
        formula = FORMULA(arena, "s + (A/2 - E)/b", from, whole, earlier, width);
    }
    WorkedValue *axis = worked_step(plan->ledger, axis_symbol(plastic), formula, unit);
    chapter_line(plastic->chapter, axis);
    return &axis->name;
}

/* Where it has no formula. An edge is its place in symbols only if that always halves the area. */
static const Expr *stated_axis(const Yielding *plastic) {
    Arena *arena = plastic->arena;
    const Area *area = plastic->area;
    const Point origin = area->section->lamina.origin;
    const double at = plastic->split.at + (is_upright(plastic) ? origin.x : origin.y);
    const Expr *number = expr_inexact(arena, fabs(at) < 1e-10 * area->size ? 0 : at);
    for (size_t i = 0; i < plastic->split.slabs.count; i++)
        if (plastic->split.slabs.items[i].crossing == CROSSING_THROUGH)
            return number;
    const Expr *twice = expr_multiply(arena, expr_integer(arena, 2), area_before(plastic, number));
    if (!area->section->symbolic ||
        !values_are_same(twice, area->section->totals.area, twice->value))
        return number;
    return (is_upright(plastic) ? section_x : section_y)(arena, area->section, plastic->split.at);
}

static const Expr *place_axis(Yielding *plastic) {
    Arena *arena = plastic->arena;
    Area *area = plastic->area;
    const bool upright = is_upright(plastic);
    const Rich *line = rich_words(arena, upright ? "vertical line" : "horizontal line");
    if (plastic->about->degrees)
        line = rich_text(arena, upright ? "line parallel to $v$" : "line parallel to $u$");
    Step *step = chapter_say(
        plastic->chapter,
        rich_text(arena, "The plastic neutral axis is the %r that halves the area", line));
    step->tail = rich_words(arena, ".");
    if (plastic->about->degrees)
        return NULL;
    const bool central =
        area_is_symmetric(area, upright ? SYMMETRY_VERTICAL : SYMMETRY_HORIZONTAL) ||
        area_is_symmetric(area, SYMMETRY_POINT);
    const Expr *start = central ? NULL : layer_start(plastic);
    if (start)
        return solve_for_axis(plastic, step, start);
    const Expr *value =
        central
            ? area_length(area, values_centroid(&area->section->totals, plastic->split.coordinate))
            : stated_axis(plastic);
    WorkedValue *axis =
        worked_result(area->plan->ledger, axis_symbol(plastic), value, area->plan->length_units[1]);
    step->link = central ? ". By symmetry it is at " : ", at ";
    LIST_PUSH(arena, step->values, axis);
    return &axis->name;
}

static Portion rectangle_portion(const Yielding *plastic, const Slab *slab, bool beyond) {
    Arena *arena = plastic->arena;
    const Expr *outer = area_length(plastic->area, beyond ? slab->high : slab->low);
    const Expr *reach = beyond ? expr_subtract(arena, outer, plastic->axis)
                               : expr_subtract(arena, plastic->axis, outer);
    const bool through = slab->crossing == CROSSING_THROUGH;
    const Expr *depth = through ? reach : length_between(plastic, slab->low, slab->high);
    const Expr *half = expr_divide(arena, depth, expr_integer(arena, 2));
    const Expr *width = area_length(plastic->area, slab->width);
    return (Portion){slab->part,
                     beyond,
                     signed_for(plastic, slab, expr_multiply(arena, width, depth)),
                     through ? half : expr_subtract(arena, reach, half),
                     width,
                     depth};
}

static Portion whole_portion(const Yielding *plastic, const Slab *slab, bool beyond) {
    const Expr *centre = &part_centroid(slab->part, plastic->split.coordinate)->name;
    return (Portion){slab->part, beyond, signed_for(plastic, slab, &part_area(slab->part)->name),
                     .distance = beyond ? expr_subtract(plastic->arena, centre, plastic->axis)
                                        : expr_subtract(plastic->arena, plastic->axis, centre)};
}

/* The radius of a circle that the axis halves, else NULL. */
static WorkedValue *halved_radius(const Yielding *plastic, const Slab *slab) {
    const Piece *piece = slab->part ? slab->part->part->effective : NULL;
    const bool halved = piece && plastic->axis && piece->shape &&
                        strcmp(piece->shape->name, "circle") == 0 && part_is_round(slab->part) &&
                        values_are_same(values_centroid(&piece->placed, plastic->split.coordinate),
                                        plastic->axis, plastic->area->size);
    return halved ? part_size(slab->part, "r") : NULL;
}

static bool add_portion(Yielding *plastic, const Slab *slab, bool beyond) {
    Arena *arena = plastic->arena;
    WorkedValue *radius = halved_radius(plastic, slab);
    Portion portion = {.part = slab->part, .beyond = beyond};
    if (slab->width) {
        portion = rectangle_portion(plastic, slab, beyond);
    } else if (slab->crossing != CROSSING_THROUGH && plastic->axis) {
        portion = whole_portion(plastic, slab, beyond);
    } else if (radius) {
        portion.area = signed_for(plastic, slab, FORMULA(arena, "A/2", part_area(slab->part)));
        portion.distance = FORMULA(arena, "4*r/(3*pi)", radius);
        plastic->has_half_circles = true;
    } else {
        double size = 0, distance = 0;
        if (!slab_half(arena, &plastic->split, slab, beyond, &size, &distance))
            return false;
        portion.area = signed_for(plastic, slab, expr_inexact(arena, size));
        portion.distance = expr_inexact(arena, distance);
        plastic->has_clipped_pieces = true;
    }
    LIST_PUSH(arena, plastic->portions, portion);
    return true;
}

static bool add_portions(Yielding *plastic) {
    for (int beyond = 1; beyond >= 0; beyond--) {
        for (size_t i = 0; i < plastic->split.slabs.count; i++) {
            const Slab *slab = &plastic->split.slabs.items[i];
            if (slab->crossing != (beyond ? CROSSING_BEFORE : CROSSING_BEYOND) &&
                !add_portion(plastic, slab, beyond))
                return false;
        }
    }
    return true;
}

static const char *clipped_remark(const Yielding *plastic) {
    return plastic->has_clipped_pieces
               ? " Where no formula fits a piece, it is integrated along its outline."
               : "";
}

/* Columns b and h, along x and y, which become the factors of the areas. */
static void add_sides(Yielding *plastic, SumTable *table, const Expr **areas) {
    Arena *arena = plastic->arena;
    const size_t count = plastic->portions.count;
    const Expr **cells = NEW_ARRAY(arena, const Expr *, count);
    SumColumn *sides[2];
    for (int side = 0; side < 2; side++) {
        for (size_t i = 0; i < count; i++) {
            const Portion *portion = &plastic->portions.items[i];
            cells[i] = (side == 0) == is_upright(plastic) ? portion->depth : portion->width;
        }
        sides[side] = sum_table_add_column(table, rich_math(arena, side == 0 ? "b" : "h"),
                                           plastic->area->plan->length_units[1], cells, false);
    }
    for (size_t i = 0; i < count; i++)
        areas[i] = FORMULA(arena, plastic->portions.items[i].part->part->cut ? "-(b*h)" : "b*h",
                           sides[0]->cells[i], sides[1]->cells[i]);
}

static const Expr *tabulate(Yielding *plastic) {
    Plan *plan = plastic->area->plan;
    Arena *arena = plastic->arena;
    const size_t count = plastic->portions.count;
    const bool alone = plastic->area->section->parts.count == 1;
    SumTable *table = sum_table_new(plan->ledger, rich_words(arena, alone ? "Side" : "Part"));
    const Expr **cells = NEW_ARRAY(arena, const Expr *, count);
    bool rectangles = true;
    for (size_t i = 0; i < count; i++) {
        const Portion *portion = &plastic->portions.items[i];
        sum_table_add_row(table, rich_text(arena, "%r%s%s",
                                           alone ? NULL : part_label(arena, portion->part),
                                           alone ? "" : ", ", side_name(plastic, portion->beyond)));
        cells[i] = portion->area;
        rectangles &= portion->width != NULL;
    }
    if (rectangles)
        add_sides(plastic, table, cells);
    SumColumn *areas =
        sum_table_add_column(table, rich_math(arena, "A"), plan->length_units[2], cells, true);
    for (size_t i = 0; i < count; i++)
        cells[i] = plastic->portions.items[i].distance;
    SumColumn *distances =
        sum_table_add_column(table, rich_math(arena, "d"), plan->length_units[1], cells, false);
    for (size_t i = 0; i < count; i++)
        cells[i] = expr_multiply(arena, &areas->cells[i]->name, &distances->cells[i]->name);
    SumColumn *moments =
        sum_table_add_column(table, rich_math(arena, "Ad"), plan->length_units[3], cells, true);
    chapter_say(plastic->chapter,
                rich_text(arena,
                          "It divides the section into %s, each with its centroid a distance $d$ "
                          "from it%r.%s",
                          rectangles ? "rectangles" : "pieces",
                          plastic->has_half_circles
                              ? rich_text(arena, "; for a half circle $d = 4r/(3π)$")
                              : NULL,
                          clipped_remark(plastic)));
    chapter_table(plastic->chapter, table);
    return &moments->sum->name;
}

static const Expr *two_halves(Yielding *plastic) {
    Plan *plan = plastic->area->plan;
    Arena *arena = plastic->arena;
    const Portion *halves = plastic->portions.items;
    const bool equal = values_are_same(halves[0].distance, halves[1].distance, plastic->area->size);
    chapter_say(plastic->chapter,
                rich_text(arena, "The centroid of each half is a distance $d$ from it%s:",
                          plastic->has_clipped_pieces ? ", integrated along the outline" : ""));
    WorkedValue *distances[2] = {0};
    for (size_t i = 0; i < (equal ? 1U : 2U); i++) {
        const Rich *symbol =
            rich_math(arena, equal ? "d" : "d_{%s}", side_name(plastic, halves[i].beyond));
        distances[i] = (plastic->has_clipped_pieces ? worked_result : worked_step)(
            plan->ledger, symbol, halves[i].distance, plan->length_units[1]);
        chapter_line(plastic->chapter, distances[i]);
    }
    return FORMULA(arena, equal ? "2*(A/2)*d" : "A/2*(d + e)",
                   area_need(plastic->area, PROPERTY_A, plastic->about), distances[0],
                   distances[1]);
}

WorkedValue *work_plastic_modulus(Area *area, Property property, const About *about,
                                  const Expr *expected) {
    Arena *arena = area->plan->arena;
    const Coordinate coordinate = property == PROPERTY_WPL_X ? COORDINATE_Y : COORDINATE_X;
    Yielding plastic = {.area = area,
                        .arena = arena,
                        .about = about,
                        .chapter = area_chapter(area, TOPIC_PLASTIC),
                        .split = plastic_split(area, coordinate, about)};
    if (plastic.chapter->heading && plastic.chapter->steps.count > 0)
        plastic.chapter->heading = rich_words(arena, "Plastic section moduli");
    plastic.axis = place_axis(&plastic);
    if (!add_portions(&plastic)) {
        WorkedValue *worked = area_stated(area, TOPIC_PLASTIC, property, about, expected);
        worked->remark = rich_words(arena, "integrated along the outline");
        return worked;
    }
    return area_line(area, TOPIC_PLASTIC, property, about,
                     plastic.split.slabs.count == 1 ? two_halves(&plastic) : tabulate(&plastic));
}
