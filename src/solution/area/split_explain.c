/* What a solution says of a split before it works the parts. */
#include "base/number.h"
#include "maths/exact/exact.h"
#include "model/section/landmark.h"
#include "solution/area/split_plan.h"
#include "solution/parts/notation.h"

#include <ctype.h>
#include <string.h>

/* Below this share of the radius, two lengths at an arc are one. */
static const double SAME_LENGTH = 1e-9;

typedef struct Explaining {
    Area *area;
    Arena *arena;
    Chapter *chapter;
    const Section *section;
    LIST(double) worked; /* the lengths and angles that have a line already */
    int unintroduced;    /* the number of a part that no sentence has led to, or 0 */
} Explaining;

/* The arc of a sector or a segment. */
typedef struct PartArc {
    int number;
    Point centre, towards; /* the unit vector to its middle */
    double radius, degrees;
    Point ends[2];       /* from the centre */
    const Expr *letters; /* the radius, where it and the angle have exact forms; else NULL */
    bool is_sector;
} PartArc;

static const Rich *name_of(Arena *arena, const Piece *piece) {
    char *title = arena_strdup(arena, piece->title);
    if (piece->kind != PIECE_PROFILE && piece->kind != PIECE_SECTION && title[0] &&
        islower((unsigned char)title[1]))
        title[0] = (char)tolower((unsigned char)title[0]);
    return rich_leaf(arena, RICH_WORDS, title);
}

/* "part 2", "parts 2 and 3" or "parts 2 to 6", of those that are cut or not; NULL for none. */
static const Rich *numbers_of(const Explaining *explaining, const SplitPart *part, bool cut) {
    enum { SHORTEST_RANGE = 4 };
    Arena *arena = explaining->arena;
    RichList numbers = {0};
    size_t low = 0, high = 0;
    for (size_t i = part->first; i < part->first + part->count; i++) {
        if (explaining->section->parts.items[i].cut != cut)
            continue;
        low = numbers.count == 0 ? i : low;
        high = i;
        LIST_PUSH(arena, numbers, rich_integer(arena, (long)i + 1));
    }
    if (numbers.count == 0)
        return NULL;
    const bool is_range = numbers.count >= SHORTEST_RANGE && high - low + 1 == numbers.count;
    return say_split_parts(
        arena, numbers.count,
        is_range ? say_split_range(arena, numbers.items[0], numbers.items[numbers.count - 1])
                 : say_series(arena, numbers));
}

static bool adds_only(const SectionSplit *split, const SplitPart *part) {
    for (size_t i = 0; i < split->parts.count; i++)
        if (&split->parts.items[i] != part && !split->parts.items[i].written->cut)
            return false;
    return true;
}

static void say_source(const Explaining *explaining, const SectionSplit *split,
                       const SplitPart *part) {
    Arena *arena = explaining->arena;
    const Part *written = part->written;
    const Rich *parts = numbers_of(explaining, part, written->cut);
    const Rich *against = numbers_of(explaining, part, !written->cut);
    if (against)
        parts = say_split_less(arena, parts, against);
    SayingOfTwo *say = written->cut ? say_split_cut : say_split_added;
    if (part->less_overlap)
        say = written->cut ? say_split_cut_less_outside : say_split_less_overlap;
    else if (written->effect == EFFECT_PARTIAL)
        say = written->cut ? say_split_cut_in_part : say_split_added_in_part;
    else if (written->piece.kind == PIECE_SECTION)
        say = written->cut ? say_split_cut_section : say_split_section;
    /* The student sees no polygon, only the figure's edge. */
    const bool is_outline =
        say == say_split_added && written->piece.kind == PIECE_POLYGON && adds_only(split, part);
    const Rich *words = is_outline ? say_split_outline(arena, parts)
                                   : say(arena, name_of(arena, &written->piece), parts);
    chapter_say(explaining->chapter,
                split->parts.count == 1 ? say_split_area(arena, parts) : words);
}

static WorkedValue *given_length(const Explaining *explaining, const Expr *length) {
    Plan *plan = explaining->area->plan;
    return worked_given(plan->ledger, NULL, length, plan->length_units[1]);
}

/* The weighted mean of its parts' distances from the side. */
static void locate_side(const Explaining *explaining, const SplitPart *part,
                        Coordinate coordinate) {
    Arena *arena = explaining->arena;
    Plan *plan = explaining->area->plan;
    const Piece *whole = &part->written->piece;
    const Box box = region_bounds(whole->region);
    const Expr *side = piece_coordinate(
        arena, whole, coordinate == COORDINATE_X ? box.left : box.bottom, coordinate);
    const Expr *moment = expr_integer(arena, 0), *total = moment;
    for (size_t i = part->first; i < part->first + part->count; i++) {
        const Part *piece = &explaining->section->parts.items[i];
        const AreaValues *values = &piece->effective->placed;
        const WorkedValue *area =
            worked_result(plan->ledger, NULL, values->area, plan->length_units[2]);
        const WorkedValue *arm = worked_result(
            plan->ledger, NULL, expr_subtract(arena, values_centroid(values, coordinate), side),
            plan->length_units[1]);
        const Expr *(*join)(Arena *, const Expr *, const Expr *) =
            piece->cut == part->written->cut ? expr_add : expr_subtract;
        moment = join(arena, moment, expr_multiply(arena, &area->name, &arm->name));
        total = join(arena, total, &area->name);
    }
    const bool along_x = coordinate == COORDINATE_X;
    const Rich *symbol = rich_math(arena, along_x ? "e_x" : "e_y");
    chapter_say(explaining->chapter, (along_x ? say_split_from_left : say_split_from_bottom)(
                                         arena, name_of(arena, whole), symbol));
    WorkedValue *worked =
        worked_step(plan->ledger, symbol, expr_divide(arena, moment, total), plan->length_units[1]);
    worked->lead = rich_math(arena, "\\frac{ΣA%r}{ΣA}", rich_math(arena, along_x ? "x'" : "y'"));
    worked->values_only = true;
    chapter_line(explaining->chapter, worked);
}

static bool find_arc(const Plan *plan, const Piece *piece, int number, PartArc *arc) {
    const bool is_sector = piece->shape && strcmp(piece->shape->name, "sector") == 0;
    if (!is_sector && !(piece->shape && strcmp(piece->shape->name, "segment") == 0))
        return false;
    const Expr *radius = piece->arguments.items[0].value, *angle = piece->arguments.items[1].value;
    const double middle = piece->placement.degrees->value;
    *arc = (PartArc){.number = number,
                     .centre = landmark_from(piece->placement.origin, piece->base),
                     .towards = point_at_degrees(middle),
                     .radius = radius->value,
                     .degrees = angle->value,
                     .is_sector = is_sector};
    if (plan->symbolic && !((radius->traits | angle->traits) & EXPR_HAS_INEXACT))
        arc->letters = radius;
    arc->ends[0] = point_scale(point_at_degrees(middle - arc->degrees / 2), arc->radius);
    arc->ends[1] = point_scale(point_at_degrees(middle + arc->degrees / 2), arc->radius);
    return true;
}

/* A length as a figure shows it: a short decimal, or that times the radius in letters. NULL if it
 * is none. */
static WorkedValue *shown(const Explaining *explaining, const PartArc *arc, double length) {
    Arena *arena = explaining->arena;
    const Expr *typed = fabs(length) < SAME_LENGTH * arc->radius
                            ? expr_integer(arena, 0)
                            : short_decimal(arena, arc->letters ? length / arc->radius : length);
    if (typed)
        typed = arc->letters ? exact_simplify(arena, expr_multiply(arena, typed, arc->letters))
                             : expr_inexact(arena, typed->value);
    return typed ? given_length(explaining, typed) : NULL;
}

static WorkedValue *measured(const Explaining *explaining, const PartArc *arc, double length) {
    Plan *plan = explaining->area->plan;
    WorkedValue *typed = shown(explaining, arc, fabs(length));
    return typed ? typed
                 : worked_result(plan->ledger, NULL, expr_inexact(plan->arena, fabs(length)),
                                 plan->length_units[1]);
}

/* By the law of cosines, if its ends are where another circle crosses it. */
static const Expr *angle_between_circles(const Explaining *explaining, const PartArc *arc,
                                         WorkedValue *radius) {
    const Section *section = explaining->section;
    const double near = SAME_LENGTH * arc->radius;
    for (size_t i = 0; i < section->parts.count; i++) {
        const Piece *piece = &section->parts.items[i].piece;
        for (size_t k = 0; k < piece->circles.count; k++) {
            const ExprCircle *circle = &piece->circles.items[k];
            const Point other =
                point_subtract(landmark_from(circle->centre, piece->base), arc->centre);
            if (point_length(other) <= near ||
                fabs(point_distance(other, arc->ends[0]) - circle->radius->value) > near ||
                fabs(point_distance(other, arc->ends[1]) - circle->radius->value) > near)
                continue;
            WorkedValue *apart = measured(explaining, arc, point_length(other));
            WorkedValue *second = measured(explaining, arc, circle->radius->value);
            return FORMULA(explaining->arena,
                           point_dot(other, arc->towards) > 0
                               ? "2*acos((r^2 + e^2 - R^2)/(2*r*e))"
                               : "360 - 2*acos((r^2 + e^2 - R^2)/(2*r*e))",
                           radius, apart, second);
        }
    }
    return NULL;
}

static bool is_new(Explaining *explaining, double value) {
    for (size_t i = 0; i < explaining->worked.count; i++)
        if (fabs(explaining->worked.items[i] - value) <= SAME_LENGTH * value)
            return false;
    LIST_PUSH(explaining->arena, explaining->worked, value);
    return true;
}

static void add_line(Explaining *explaining, const Rich *symbol, const Expr *formula,
                     const char *unit, const Rich *remark) {
    enum { GUARD_DECIMALS = 2 }; /* the parts' formulas go on from it */
    Arena *arena = explaining->arena;
    if (explaining->unintroduced > 0)
        chapter_say(explaining->chapter,
                    say_split_angle_first(arena, rich_integer(arena, explaining->unintroduced)));
    explaining->unintroduced = 0;
    WorkedValue *worked = worked_step(explaining->area->plan->ledger, symbol, formula, unit);
    worked->values_only = true;
    worked->decimals += GUARD_DECIMALS;
    worked->remark = remark;
    chapter_line(explaining->chapter, worked);
}

/* An end that lies on a level or upright edge is placed along that by Pythagoras' theorem. */
static void locate_ends(Explaining *explaining, const PartArc *arc, WorkedValue *radius) {
    Arena *arena = explaining->arena;
    for (size_t i = 0; i < COUNT_OF(arc->ends); i++) {
        for (Coordinate c = 0; c < COORDINATE_COUNT; c++) {
            const double along = fabs(point_coordinate(arc->ends[i], c));
            WorkedValue *across =
                shown(explaining, arc, fabs(point_coordinate(arc->ends[i], coordinate_other(c))));
            if (across && !shown(explaining, arc, along) && is_new(explaining, along))
                add_line(explaining,
                         part_symbol(arena, rich_math(arena, c == COORDINATE_X ? "Δx" : "Δy"), NULL,
                                     arc->number),
                         FORMULA(arena, "sqrt(r^2 - d^2)", radius, across),
                         explaining->area->plan->length_units[1], say_split_arc_end(arena));
        }
    }
}

/* Of a sector that has a level or upright radius, from how far along that its other end lies. */
static const Expr *angle_from_radius(const Explaining *explaining, const PartArc *arc,
                                     WorkedValue *radius) {
    double least = INFINITY;
    for (size_t i = 0; i < COUNT_OF(arc->ends); i++)
        least = fmin(least, fmin(fabs(arc->ends[i].x), fabs(arc->ends[i].y)));
    if (!arc->is_sector || arc->degrees > 180 || least > SAME_LENGTH * arc->radius)
        return NULL;
    WorkedValue *along =
        shown(explaining, arc, point_dot(arc->ends[0], arc->ends[1]) / arc->radius);
    if (along)
        return FORMULA(explaining->arena, "acos(d/r)", along, radius);
    WorkedValue *across =
        shown(explaining, arc, point_cross(arc->ends[0], arc->ends[1]) / arc->radius);
    return across ? FORMULA(explaining->arena, arc->degrees < 90 ? "asin(d/r)" : "180 - asin(d/r)",
                            across, radius)
                  : NULL;
}

static const Expr *angle_from_distance(const Explaining *explaining, const PartArc *arc,
                                       WorkedValue *radius) {
    WorkedValue *rise = shown(explaining, arc, point_dot(arc->ends[0], arc->towards));
    return rise ? FORMULA(explaining->arena, "2*acos(d/r)", rise, radius) : NULL;
}

static const Expr *angle_from_chord(const Explaining *explaining, const PartArc *arc,
                                    WorkedValue *radius) {
    Arena *arena = explaining->arena;
    const Point chord = point_subtract(arc->ends[1], arc->ends[0]);
    const bool major = arc->degrees > 180;
    WorkedValue *length = shown(explaining, arc, point_length(chord));
    if (length)
        return FORMULA(arena, major ? "360 - 2*asin(c/(2*r))" : "2*asin(c/(2*r))", length, radius);
    return FORMULA(arena,
                   major ? "360 - 2*asin(sqrt(x^2 + y^2)/(2*r))" : "2*asin(sqrt(x^2 + y^2)/(2*r))",
                   measured(explaining, arc, chord.x), measured(explaining, arc, chord.y), radius);
}

static void work_angle(Explaining *explaining, const PartArc *arc, bool has_straight_parts) {
    static const struct {
        const Expr *(*formula)(const Explaining *, const PartArc *, WorkedValue *radius);
        Saying *remark;
    } WAYS[] = {{angle_between_circles, say_split_by_cosines},
                {angle_from_radius, say_split_by_end},
                {angle_from_distance, say_split_by_distance},
                {angle_from_chord, say_split_by_chord}};
    Arena *arena = explaining->arena;
    WorkedValue *radius = shown(explaining, arc, arc->radius);
    if (radius && has_straight_parts)
        locate_ends(explaining, arc, radius);
    if (!radius || !is_new(explaining, arc->degrees))
        return;
    const Expr *formula = NULL;
    for (size_t i = 0; i < COUNT_OF(WAYS) && !formula; i++) {
        formula = WAYS[i].formula(explaining, arc, radius);
        if (formula)
            add_line(explaining, part_symbol(arena, rich_math(arena, "θ"), NULL, arc->number),
                     formula, "deg", WAYS[i].remark(arena));
    }
}

static void work_arcs(Explaining *explaining, const SplitPart *part) {
    const Part *parts = explaining->section->parts.items;
    const Piece *written = &part->written->piece;
    if (part->written->effect != EFFECT_PARTIAL && written->kind != PIECE_POLYGON)
        return;
    bool has_straight_parts = false;
    for (size_t i = part->first; i < part->first + part->count; i++)
        has_straight_parts |= parts[i].effective && parts[i].effective->circles.count == 0;
    for (size_t i = part->first; i < part->first + part->count; i++) {
        const Piece *piece = parts[i].effective;
        PartArc arc;
        if (piece && !(part->less_overlap && i == part->first) &&
            find_arc(explaining->area->plan, piece, (int)i + 1, &arc))
            work_angle(explaining, &arc, has_straight_parts);
    }
}

/* Where a slanted bar crosses a straight one, the overlap's sizes follow from its width and slant.
 */
static void work_overlap(Explaining *explaining, const SplitPart *part) {
    Arena *arena = explaining->arena;
    Plan *plan = explaining->area->plan;
    const int number = (int)(part->first + part->count);
    const Piece *piece = explaining->section->parts.items[number - 1].effective;
    if (!part->less_overlap || strcmp(piece->shape->name, "parallelogram") != 0)
        return;
    const Expr *height = piece->arguments.items[1].value, *lean = piece->arguments.items[2].value;
    const double slant = atan(fabs(lean->value) / height->value);
    const Expr *degrees = short_decimal(arena, slant * 180 / PI);
    const Expr *width = short_decimal(arena, piece->arguments.items[0].value->value * cos(slant));
    if (!degrees || !width)
        return;
    WorkedValue *angle = worked_given(plan->ledger, NULL, degrees, "deg");
    add_line(explaining, part_symbol(arena, rich_math(arena, "b"), NULL, number),
             FORMULA(arena, "w/cos(t)", given_length(explaining, width), angle),
             plan->length_units[1], say_split_overlap_base(arena));
    add_line(explaining, part_symbol(arena, rich_math(arena, "c"), NULL, number),
             FORMULA(arena, lean->value < 0 ? "-(h*tan(t))" : "h*tan(t)",
                     given_length(explaining, height), angle),
             plan->length_units[1], say_split_overlap_lean(arena));
}

void split_explain(Area *area, const SplitPlan *plan) {
    Arena *arena = area->plan->arena;
    const SectionSplit *split = &plan->split;
    Explaining explaining = {area, arena, area_chapter(area, TOPIC_PARTS), split->section, {0}, 0};
    for (size_t i = 0; i < split->parts.count; i++) {
        const SplitPart *part = &split->parts.items[i];
        explaining.unintroduced = part->count == 1 ? (int)part->first + 1 : 0;
        if (part->count > 1)
            say_source(&explaining, split, part);
        for (Coordinate c = 0; c < COORDINATE_COUNT; c++)
            if (part->count > 1 && (!plan->moved || plan->datum_words) &&
                part_hides_sides(part->written, c))
                locate_side(&explaining, part, c);
        work_arcs(&explaining, part);
        work_overlap(&explaining, part);
    }
    if (!plan->moved)
        return;
    const bool *side = plan->from_side;
    Saying *say = side[COORDINATE_X] ? say_split_origin_left : say_split_origin_bottom;
    if (side[COORDINATE_X] && side[COORDINATE_Y])
        say = say_split_origin_corner;
    chapter_say(explaining.chapter, plan->datum_words ? plan->datum_words : say(arena));
}
