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

/* What is said of a vertical or of a horizontal neutral axis. */
typedef struct AxisWords {
    SayingOfOne *halves, *halves_at;
    Saying *halves_turned;
    SayingOfOne *layer_size;
    SayingOfOne *in_later_layer;
    Saying *in_first_layer_unstated, *in_later_layer_unstated;
    Saying *before, *beyond;
} AxisWords;

static const AxisWords AXIS_WORDS[] = {
    [COORDINATE_X] = {.halves = say_vertical_axis_halves,
                      .halves_at = say_vertical_axis_at,
                      .halves_turned = say_axis_parallel_to_v,
                      .layer_size = say_layer_height,
                      .in_later_layer = say_in_layer_right_of_area,
                      .in_first_layer_unstated = say_vertical_axis_follows,
                      .in_later_layer_unstated = say_vertical_axis_follows_area,
                      .before = say_portion_left,
                      .beyond = say_portion_right},
    [COORDINATE_Y] = {.halves = say_horizontal_axis_halves,
                      .halves_at = say_horizontal_axis_at,
                      .halves_turned = say_axis_parallel_to_u,
                      .layer_size = say_layer_width,
                      .in_later_layer = say_in_layer_above_area,
                      .in_first_layer_unstated = say_horizontal_axis_follows,
                      .in_later_layer_unstated = say_horizontal_axis_follows_area,
                      .before = say_portion_below,
                      .beyond = say_portion_above},
};

/* The working of one plastic modulus. */
typedef struct PlasticWork {
    Area *area;
    Arena *arena;
    const About *about;
    Chapter *chapter;
    Split split;
    const AxisWords *words;
    const Expr *axis; /* its coordinate, as formulas show it; NULL if it is turned */
    LIST(Portion) portions;
    bool has_half_circles, has_clipped_pieces;
} PlasticWork;

static bool is_upright(const PlasticWork *plastic) {
    return plastic->split.coordinate == COORDINATE_X;
}

static const Rich *side_name(const PlasticWork *plastic, bool beyond) {
    return beyond ? plastic->words->beyond(plastic->arena) : plastic->words->before(plastic->arena);
}

/* A level of the lamina across the axis, in the section's coordinates. */
static const Expr *section_level(const PlasticWork *plastic, double level) {
    const Section *section = plastic->area->section;
    return is_upright(plastic) ? section_x(plastic->arena, section, level)
                               : section_y(plastic->arena, section, level);
}

static const Expr *signed_for(const PlasticWork *plastic, const Slab *slab, const Expr *value) {
    return slab->part && slab->part->part->cut ? expr_negate(plastic->arena, value) : value;
}

static const Expr *length_between(const PlasticWork *plastic, const Expr *low, const Expr *high) {
    return area_length(plastic->area, expr_subtract(plastic->arena, high, low));
}

static const Expr *far_end(const PlasticWork *plastic, const Slab *slab) {
    if (slab->width)
        return slab->high;
    const Box box = region_bounds(slab->region);
    return section_level(plastic, is_upright(plastic) ? box.right : box.top);
}

/* Where the layer that holds the axis starts: nothing begins or ends between there and the axis.
 * NULL if the axis cuts anything but rectangles, or cuts nothing. */
static const Expr *layer_start(const PlasticWork *plastic) {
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
        const Expr *level = through ? slab->low : far_end(plastic, slab);
        start = !start || level->value > start->value ? level : start;
    }
    return cuts ? start : NULL;
}

/* The area before that coordinate, which cuts only rectangles. */
static const Expr *area_before(const PlasticWork *plastic, const Expr *level) {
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
        sum = slab->part->part->cut ? expr_subtract(arena, sum, term) : expr_add(arena, sum, term);
    }
    return sum;
}

static const Expr *layer_width(const PlasticWork *plastic) {
    const Expr *width = expr_integer(plastic->arena, 0);
    for (size_t i = 0; i < plastic->split.slabs.count; i++) {
        const Slab *slab = &plastic->split.slabs.items[i];
        if (slab->crossing == CROSSING_THROUGH)
            width = expr_add(plastic->arena, width, signed_for(plastic, slab, slab->width));
    }
    return width;
}

static const Rich *axis_symbol(const PlasticWork *plastic) {
    return rich_math(plastic->arena, is_upright(plastic) ? "x_{\\text{pl}}" : "y_{\\text{pl}}");
}

static const Expr *solve_for_axis(PlasticWork *plastic, const Expr *start) {
    Arena *arena = plastic->arena;
    Plan *plan = plastic->area->plan;
    const char *unit = plan->length_units[1];
    WorkedValue *width =
        worked_given(plan->ledger, rich_math(arena, "b_0"), layer_width(plastic), unit);
    WorkedValue *from = worked_given(
        plan->ledger, rich_math(arena, is_upright(plastic) ? "x_0" : "y_0"), start, unit);
    const AxisWords *words = plastic->words;
    width->caption = words->layer_size;
    from->caption = say_layer_start;
    WorkedValues layer = {0};
    LIST_PUSH(arena, layer, width);
    LIST_PUSH(arena, layer, from);
    const Expr *before = area_before(plastic, start);
    const bool first = expr_is(before, 0);
    SayingOfOne *in_layer = first ? say_in_first_layer : words->in_later_layer;
    Saying *unstated = first ? words->in_first_layer_unstated : words->in_later_layer_unstated;
    chapter_state(plastic->chapter, words->halves(arena, in_layer(arena, &STEP_VALUES)), layer,
                  unstated(arena));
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
static const Expr *stated_axis(const PlasticWork *plastic) {
    Arena *arena = plastic->arena;
    const Area *area = plastic->area;
    const Point origin = area->section->lamina.origin;
    const double at = plastic->split.at + (is_upright(plastic) ? origin.x : origin.y);
    const Expr *number = expr_inexact(arena, fabs(at) < SAME_LEVEL * area->size ? 0 : at);
    for (size_t i = 0; i < plastic->split.slabs.count; i++)
        if (plastic->split.slabs.items[i].crossing == CROSSING_THROUGH)
            return number;
    const Expr *twice = expr_multiply(arena, expr_integer(arena, 2), area_before(plastic, number));
    if (!area->section->symbolic ||
        !values_are_same(twice, area->section->totals.area, twice->value))
        return number;
    return section_level(plastic, plastic->split.at);
}

static const Expr *place_axis(PlasticWork *plastic) {
    Arena *arena = plastic->arena;
    Area *area = plastic->area;
    const bool upright = is_upright(plastic);
    const AxisWords *words = plastic->words;
    if (plastic->about->degrees) {
        chapter_say(plastic->chapter, words->halves_turned(arena));
        return NULL;
    }
    const bool central =
        area_is_symmetric(area, upright ? SYMMETRY_VERTICAL : SYMMETRY_HORIZONTAL) ||
        area_is_symmetric(area, SYMMETRY_POINT);
    const Expr *start = central ? NULL : layer_start(plastic);
    if (start)
        return solve_for_axis(plastic, start);
    const Expr *value =
        central
            ? area_length(area, values_centroid(&area->section->totals, plastic->split.coordinate))
            : stated_axis(plastic);
    WorkedValue *axis =
        worked_result(area->plan->ledger, axis_symbol(plastic), value, area->plan->length_units[1]);
    WorkedValues place = {0};
    LIST_PUSH(arena, place, axis);
    chapter_state(plastic->chapter,
                  central ? words->halves(arena, say_axis_by_symmetry(arena, &STEP_VALUES))
                          : words->halves_at(arena, &STEP_VALUES),
                  place, words->halves(arena, NULL));
    return &axis->name;
}

static Portion rectangle_portion(const PlasticWork *plastic, const Slab *slab, bool beyond) {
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

static Portion whole_portion(const PlasticWork *plastic, const Slab *slab, bool beyond) {
    const Expr *centre = &part_centroid(slab->part, plastic->split.coordinate)->name;
    return (Portion){slab->part, beyond, signed_for(plastic, slab, &part_area(slab->part)->name),
                     .distance = beyond ? expr_subtract(plastic->arena, centre, plastic->axis)
                                        : expr_subtract(plastic->arena, plastic->axis, centre)};
}

/* The radius of a circle that the axis halves, else NULL. */
static WorkedValue *halved_radius(const PlasticWork *plastic, const Slab *slab) {
    const Piece *piece = slab->part ? slab->part->part->effective : NULL;
    const bool halved = piece && plastic->axis && piece->shape &&
                        strcmp(piece->shape->name, "circle") == 0 && part_is_round(slab->part) &&
                        values_are_same(values_centroid(&piece->placed, plastic->split.coordinate),
                                        plastic->axis, plastic->area->size);
    return halved ? part_size(slab->part, "r") : NULL;
}

static bool add_portion(PlasticWork *plastic, const Slab *slab, bool beyond) {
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

static bool add_portions(PlasticWork *plastic, bool beyond) {
    const Crossing other_side = beyond ? CROSSING_BEFORE : CROSSING_BEYOND;
    for (size_t i = 0; i < plastic->split.slabs.count; i++) {
        const Slab *slab = &plastic->split.slabs.items[i];
        if (slab->crossing != other_side && !add_portion(plastic, slab, beyond))
            return false;
    }
    return true;
}

static const Rich *division_words(const PlasticWork *plastic, bool rectangles) {
    Arena *arena = plastic->arena;
    if (rectangles)
        return say_divides_into_rectangles(arena);
    const Rich *remark = plastic->has_clipped_pieces ? say_pieces_are_integrated(arena) : NULL;
    return plastic->has_half_circles ? say_divides_into_half_circles(arena, remark)
                                     : say_divides_into_pieces(arena, remark);
}

/* The column of the rectangles' sizes along that coordinate. */
static const SumColumn *add_side(const PlasticWork *plastic, SumTable *table,
                                 Coordinate coordinate) {
    Arena *arena = plastic->arena;
    const Expr **cells = NEW_ARRAY(arena, const Expr *, plastic->portions.count);
    for (size_t i = 0; i < plastic->portions.count; i++) {
        const Portion *portion = &plastic->portions.items[i];
        cells[i] = coordinate == plastic->split.coordinate ? portion->depth : portion->width;
    }
    return sum_table_add_column(table, rich_math(arena, coordinate == COORDINATE_X ? "b" : "h"),
                                plastic->area->plan->length_units[1], cells, false);
}

/* Columns b and h, along x and y, which become the factors of the areas. */
static void add_sides(const PlasticWork *plastic, SumTable *table, const Expr **areas) {
    const SumColumn *b = add_side(plastic, table, COORDINATE_X);
    const SumColumn *h = add_side(plastic, table, COORDINATE_Y);
    for (size_t i = 0; i < plastic->portions.count; i++)
        areas[i] =
            FORMULA(plastic->arena, plastic->portions.items[i].part->part->cut ? "-(b*h)" : "b*h",
                    b->cells[i], h->cells[i]);
}

static const Expr *tabulate(PlasticWork *plastic) {
    Plan *plan = plastic->area->plan;
    Arena *arena = plastic->arena;
    const size_t count = plastic->portions.count;
    const bool alone = plastic->area->section->parts.count == 1;
    SumTable *table =
        sum_table_new(plan->ledger, alone ? say_side_head(arena) : say_part_head(arena));
    const Expr **cells = NEW_ARRAY(arena, const Expr *, count);
    bool rectangles = true;
    for (size_t i = 0; i < count; i++) {
        const Portion *portion = &plastic->portions.items[i];
        const Rich *side = side_name(plastic, portion->beyond);
        sum_table_add_row(
            table,
            alone ? side : rich_text(arena, "%r, %r", part_label(arena, portion->part), side));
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
    chapter_say(plastic->chapter, division_words(plastic, rectangles));
    chapter_table(plastic->chapter, table);
    return &moments->sum->name;
}

static WorkedValue *half_distance(const PlasticWork *plastic, const Portion *half,
                                  bool named_by_side) {
    Plan *plan = plastic->area->plan;
    const Rich *symbol = named_by_side
                             ? rich_math(plastic->arena, "d_{%r}", side_name(plastic, half->beyond))
                             : rich_math(plastic->arena, "d");
    const char *unit = plan->length_units[1];
    WorkedValue *distance = plastic->has_clipped_pieces
                                ? worked_result(plan->ledger, symbol, half->distance, unit)
                                : worked_step(plan->ledger, symbol, half->distance, unit);
    chapter_line(plastic->chapter, distance);
    return distance;
}

static const Expr *two_halves(const PlasticWork *plastic) {
    Arena *arena = plastic->arena;
    const Portion *halves = plastic->portions.items;
    const bool equal = values_are_same(halves[0].distance, halves[1].distance, plastic->area->size);
    chapter_say(plastic->chapter, plastic->has_clipped_pieces ? say_halves_integrated(arena)
                                                              : say_halves_at_distance(arena));
    WorkedValue *first = half_distance(plastic, &halves[0], !equal);
    WorkedValue *second = equal ? NULL : half_distance(plastic, &halves[1], true);
    WorkedValue *whole = area_need(plastic->area, PROPERTY_A, plastic->about);
    return equal ? FORMULA(arena, "2*(A/2)*d", whole, first)
                 : FORMULA(arena, "A/2*(d + e)", whole, first, second);
}

WorkedValue *work_plastic_modulus(Area *area, Property property, const About *about,
                                  const Expr *expected) {
    Arena *arena = area->plan->arena;
    const Coordinate coordinate = moment_arm(property_moment(property));
    PlasticWork plastic = {.area = area,
                           .arena = arena,
                           .about = about,
                           .chapter = area_chapter(area, TOPIC_PLASTIC),
                           .split = plastic_split(area, coordinate, about),
                           .words = &AXIS_WORDS[coordinate]};
    if (plastic.chapter->heading && plastic.chapter->steps.count > 0)
        plastic.chapter->heading = say_heading_plastic_moduli(arena);
    plastic.axis = place_axis(&plastic);
    if (!add_portions(&plastic, true) || !add_portions(&plastic, false)) {
        WorkedValue *worked = area_stated(area, TOPIC_PLASTIC, property, about, expected);
        worked->remark = say_integrated_along_outline(arena);
        return worked;
    }
    return area_line(area, TOPIC_PLASTIC, property, about,
                     plastic.split.slabs.count == 1 ? two_halves(&plastic) : tabulate(&plastic));
}
