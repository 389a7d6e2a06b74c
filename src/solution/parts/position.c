/* Where each part's centroid lies in the section. */
#include "base/number.h"
#include "base/text.h"
#include "solution/parts/group.h"
#include "solution/parts/line_order.h"
#include "solution/parts/notation.h"
#include "solution/parts/parts.h"

#include <math.h>
#include <string.h>

/* A larger group leaves the places that need no working to the tables. */
enum { MOST_PLACES_STATED = 6, MOST_PLACES_BY_BEARING = 12 };

/* Shares of a part's size, below which: */
static const double IN_LINE_WITH_POLE = 1e-11; /* a point is level or plumb with a pole */
static const double MIDWAY = 1e-10;           /* a centroid's distances from both sides are equal */
static const double COORDINATE_NOISE = 1e-12; /* a coordinate is rounding noise about 0 */

/* A position that formulas show by its value. */
static const Expr *place_value(const Group *group, const Expr *value) {
    Plan *plan = group->plan;
    if (values_are_same(value, expr_integer(plan->arena, 0), group->size))
        return expr_integer(plan->arena, 0);
    return &worked_given(plan->ledger, NULL, value, plan->length_units[1])->name;
}

/* "90 cos 135°" where the point is a round distance and angle from the pole; else NULL. */
static const Expr *by_bearing(const Group *group, ExprPoint pole, ExprPoint point,
                              Coordinate coordinate) {
    Plan *plan = group->plan;
    Arena *arena = plan->arena;
    const Point offset = {point.x->value - pole.x->value, point.y->value - pole.y->value};
    const double near = IN_LINE_WITH_POLE * group->size;
    if (fabs(offset.x) < near || fabs(offset.y) < near ||
        (short_decimal(arena, offset.x) && short_decimal(arena, offset.y)))
        return NULL;
    const Expr *radius = short_decimal(arena, point_length(offset));
    const Expr *degrees =
        short_decimal(arena, fmod(atan2(offset.y, offset.x) * 180 / PI + 360, 360));
    if (!radius || !degrees)
        return NULL;
    const Expr *factor = expr_call(arena, coordinate == COORDINATE_X ? FUNCTION_COS : FUNCTION_SIN,
                                   expr_from_degrees(arena, degrees), NULL);
    return expr_add(arena, place_value(group, expr_coordinate(pole, coordinate)),
                    expr_multiply(arena, radius, factor));
}

/* A figure gives such a point by its distance and angle from the origin or the first part's centre,
 * so its coordinates need working. NULL for any other. */
static const Expr *polar_place(const Group *group, ExprPoint point, Coordinate coordinate) {
    const Plan *plan = group->plan;
    if (plan->symbolic || group->members.count > MOST_PLACES_BY_BEARING)
        return NULL;
    const Expr *zero = expr_integer(group->plan->arena, 0);
    const AreaValues *first = &plan->section->parts.items[0].piece.placed;
    const Expr *place = by_bearing(group, (ExprPoint){zero, zero}, point, coordinate);
    return place ? place : by_bearing(group, (ExprPoint){first->cx, first->cy}, point, coordinate);
}

static const Expr *add_signed(Arena *arena, const Expr *sum, double sign, const Expr *term) {
    if (!term)
        return sum;
    return sign > 0 ? expr_add(arena, sum, term) : expr_subtract(arena, sum, term);
}

/* x = ξ cos φ − η sin φ and y = ξ sin φ + η cos φ. */
static const Expr *oblique_position(WorkedPart *part, Coordinate coordinate, const Expr *base) {
    Group *group = part->group;
    Arena *arena = group->plan->arena;
    static const Coordinate OWN_AXES[] = {COORDINATE_X, COORDINATE_Y};
    for (size_t i = 0; i < COUNT_OF(OWN_AXES); i++) {
        const Coordinate own = OWN_AXES[i];
        const Expr *offset = group_offset(group, own);
        if (!offset)
            continue;
        const Expr *factor =
            FORMULA(arena, own == coordinate ? "cos(t)" : "sin(t)", group_angle(group));
        const double sign = own == COORDINATE_Y && coordinate == COORDINATE_X ? -1 : 1;
        base =
            add_signed(arena, base, sign * part->signs[own], expr_multiply(arena, offset, factor));
    }
    return base;
}

static const char *anchor_of(const WorkedPart *part) {
    const Part *written = part->part;
    if (!written->statement || written->effective != &written->piece)
        return "";
    const Argument *anchor = statement_find(written->statement, "anchor");
    return anchor && anchor->word ? text_fold(part->group->plan->arena, anchor->word) : "";
}

/* +1 if the part is placed by its lower side in that coordinate, −1 by its upper, else 0. */
static int anchored_side(const char *anchor, Coordinate coordinate) {
    if (strstr(anchor, coordinate == COORDINATE_X ? "left" : "bottom"))
        return 1;
    return strstr(anchor, coordinate == COORDINATE_X ? "right" : "top") ? -1 : 0;
}

/* From that side of its bounds, as anchored_side numbers them, to its centroid, towards larger
 * coordinates. */
static double distance_from_side(const WorkedPart *part, Coordinate coordinate, int side) {
    const Piece *piece = part->part->effective;
    const Box box = region_bounds(piece->region);
    const Point centroid = expr_point_from(
        part->group->plan->arena, (ExprPoint){piece->placed.cx, piece->placed.cy}, piece->base);
    return coordinate == COORDINATE_X ? centroid.x - (side > 0 ? box.left : box.right)
                                      : centroid.y - (side > 0 ? box.bottom : box.top);
}

/* Whether its centroid is midway between its sides. */
static bool is_centred(const WorkedPart *part, Coordinate coordinate) {
    return fabs(distance_from_side(part, coordinate, 1) +
                distance_from_side(part, coordinate, -1)) < MIDWAY * part->group->size;
}

/* A profile that is placed by one of its sides has its centroid a tabulated distance from there. */
static const Expr *profile_position(WorkedPart *part, Coordinate coordinate, int side) {
    Plan *plan = part->group->plan;
    Arena *arena = plan->arena;
    const double distance = distance_from_side(part, coordinate, side);
    const Expr *centroid = values_centroid(&part->part->effective->placed, coordinate);
    const Expr *edge =
        place_value(part->group, expr_subtract(arena, centroid, expr_inexact(arena, distance)));
    WorkedValue *worked = worked_result(plan->ledger, NULL, expr_inexact(arena, fabs(distance)),
                                        plan->length_units[1]);
    worked->decimals++;
    return add_signed(arena, edge, side, &worked->name);
}

/* Whether the problem places the centroid itself, by an anchor that is in line with it. */
static bool is_placed_by_centroid(const WorkedPart *part, Coordinate coordinate) {
    const char *anchor = anchor_of(part);
    if (!*anchor || strcmp(anchor, "origin") == 0 || anchored_side(anchor, coordinate) != 0)
        return false;
    return strcmp(anchor, "centroid") == 0 || is_centred(part, coordinate);
}

/* The side of an upright part that is across its middle from its own origin, if that side is nearer
 * the axis. A figure measures to that one, whichever corner the part was placed by. Else NULL. */
static const Expr *nearer_side(const WorkedPart *part, Coordinate coordinate) {
    const Group *group = part->group;
    Arena *arena = group->plan->arena;
    if (group->source != FROM_FORMULAS || group->oblique || !is_centred(part, coordinate))
        return NULL;
    const Expr *base = expr_coordinate(part_base(part), coordinate);
    const Expr *centre = values_centroid(&part->part->effective->placed, coordinate);
    const Expr *side = expr_subtract(arena, expr_add(arena, centre, centre), base);
    return fabs(side->value) < fabs(base->value) - MIDWAY * group->size ? side : NULL;
}

static bool is_centred_on_axis(const WorkedPart *part, Coordinate coordinate) {
    const Group *group = part->group;
    return group->source == FROM_FORMULAS && !group->oblique && is_centred(part, coordinate) &&
           values_are_same(values_centroid(&part->part->effective->placed, coordinate),
                           expr_integer(group->plan->arena, 0), group->size);
}

static bool has_round_coordinates(Arena *arena, ExprPoint point) {
    return short_decimal(arena, point.x->value) && short_decimal(arena, point.y->value);
}

/* A turned part whose centroid is at round coordinates, and whose origin is not, was placed by the
 * centroid, also where a split has lost its line. */
static bool has_only_round_centroid(const WorkedPart *part) {
    const Plan *plan = part->group->plan;
    const AreaValues *placed = &part->part->effective->placed;
    return part->group->oblique && !plan->symbolic &&
           has_round_coordinates(plan->arena, (ExprPoint){placed->cx, placed->cy}) &&
           !has_round_coordinates(plan->arena, part_base(part));
}

/* NULL where the position needs no working. */
static const Expr *position_formula(WorkedPart *part, Coordinate coordinate) {
    Group *group = part->group;
    const AreaValues *placed = &part->part->effective->placed;
    if (group->source == FROM_OUTLINE || is_centred_on_axis(part, coordinate))
        return NULL;
    if (is_placed_by_centroid(part, coordinate) || has_only_round_centroid(part))
        return polar_place(group, (ExprPoint){placed->cx, placed->cy}, coordinate);
    if (group->source == FROM_TABLES) {
        const int side = anchored_side(anchor_of(part), coordinate);
        return side != 0 ? profile_position(part, coordinate, side) : NULL;
    }
    const Expr *polar = polar_place(group, part_base(part), coordinate);
    const Expr *side = polar ? NULL : nearer_side(part, coordinate);
    const Expr *base =
        polar ? polar
              : place_value(group, side ? side : expr_coordinate(part_base(part), coordinate));
    const Coordinate own = group->swapped ? coordinate_other(coordinate) : coordinate;
    const Expr *formula = group->oblique ? oblique_position(part, coordinate, base)
                                         : add_signed(group->plan->arena, base,
                                                      side ? -part->signs[own] : part->signs[own],
                                                      group_offset(group, own));
    return formula == base && !polar ? NULL : formula;
}

/* That coordinate of one of the first few equal parts, if this part's is the same. */
static const WorkedValue *same_place_earlier(const WorkedPart *part, Coordinate coordinate,
                                             const Expr *place) {
    const Group *group = part->group;
    for (size_t i = 0; i < group->members.count && i < MOST_PLACES_STATED; i++) {
        const WorkedValue *other = group->members.items[i]->centroid[coordinate];
        if (other && values_are_same(place, &other->name, group->size))
            return other;
    }
    return NULL;
}

/* A centre that the figure gives, or the middle of an upright part, needs no working. */
static bool is_read_off_figure(const WorkedPart *part, Coordinate coordinate,
                               const WorkedValue *place) {
    const Group *group = part->group;
    if (!place->formula)
        return !place->lead && (group->source == FROM_FORMULAS || group->source == FROM_TABLES);
    return group->source == FROM_FORMULAS && !group->oblique && is_centred(part, coordinate) &&
           !polar_place(group, part_base(part), coordinate) &&
           (group->plan->symbolic || short_decimal(group->plan->arena, worked_value(place)));
}

WorkedValue *part_centroid(WorkedPart *part, Coordinate coordinate) {
    if (part->centroid[coordinate])
        return part->centroid[coordinate];
    Group *group = part->group;
    Plan *plan = group->plan;
    Arena *arena = plan->arena;
    const Rich *symbol =
        part_symbol(arena, rich_math(arena, coordinate == COORDINATE_X ? "\\bar{x}" : "\\bar{y}"),
                    NULL, group->number > 0 ? part->number : 0);
    const Expr *formula = position_formula(part, coordinate);
    const int order = order_of_position(part->number, coordinate);
    WorkedValue *worked = formula ? worked_of(formula) : NULL;
    if (worked && worked->formula && group->members.count == 1 &&
        group->offsets[COORDINATE_X] != group->offsets[COORDINATE_Y]) {
        /* The base is at 0, so the offset's line is this one. */
        worked->symbol = symbol;
        worked->remark = NULL;
        for (size_t i = 0; i < group->chapter->steps.count; i++)
            if (group->chapter->steps.items[i].worked == worked)
                group->chapter->steps.items[i].order = order;
        return part->centroid[coordinate] = worked;
    }
    const WorkedValue *earlier = formula ? same_place_earlier(part, coordinate, formula) : NULL;
    if (earlier)
        formula = &earlier->name;
    if (formula) {
        worked = worked_step(plan->ledger, symbol, formula, plan->length_units[1]);
    } else {
        const Expr *value = values_centroid(&part->part->effective->placed, coordinate);
        if (fabs(value->value) < COORDINATE_NOISE * group->size)
            value = expr_with_value(arena, value, 0);
        worked = worked_given(plan->ledger, symbol, value, plan->length_units[1]);
        worked->lead = surd_as_written(arena, value);
    }
    if (formula && group->source == FROM_TABLES && !earlier && part_leads_group(part) &&
        !is_centred(part, coordinate))
        worked->remark = say_by_tabulated_distance(arena);
    if (formula && group->source == FROM_TABLES)
        worked->decimals++;
    worked->basic = true;
    if (formula || group->members.count <= MOST_PLACES_STATED) {
        Step *step = group_add_line(group, worked, order);
        step->is_coordinate = true;
        step->left_to_table |= plan_detail(plan) != DETAIL_FULL &&
                               (earlier || is_read_off_figure(part, coordinate, worked));
    }
    return part->centroid[coordinate] = worked;
}
