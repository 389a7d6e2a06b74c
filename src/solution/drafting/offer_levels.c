/* Ranks the level and upright dimensions. */
#include "solution/drafting/offer.h"
#include "solution/sketch/exact_length.h"
#include "solution/sketch/member.h"

enum { MOST_FROM_ORIGIN = 3, MOST_FROM_SIDES = 6, MOST_LEVELS_APART = 12, FEWEST_REPEATS = 3 };

static const Level *level_at(const Chooser *chooser, Coordinate coordinate, int place) {
    return &chooser->sketch->levels.items[chooser->sorted[coordinate][place]];
}

void chooser_sort_levels(Chooser *chooser, Coordinate coordinate) {
    const Sketch *sketch = chooser->sketch;
    int *sorted = chooser->sorted[coordinate] = NEW_ARRAY(sketch->arena, int, sketch->levels.count);
    for (int i = 0; i < (int)sketch->levels.count; i++) {
        const Level *level = &sketch->levels.items[i];
        if (level->coordinate != coordinate || level->idle)
            continue;
        int place = chooser->counts[coordinate]++;
        for (; place > 0 &&
               level_at(chooser, coordinate, place - 1)->position.value > level->position.value;
             place--)
            sorted[place] = sorted[place - 1];
        sorted[place] = i;
    }
}

/* How far apart, across the measured direction, the nearest features of two levels are. */
static double separation(const Level *a, const Level *b) {
    Coordinate other = coordinate_other(a->coordinate);
    double least = a->on_axis || b->on_axis ? 0 : INFINITY;
    for (size_t i = 0; i < a->witnesses.count && least > 0; i++)
        for (size_t k = 0; k < b->witnesses.count && least > 0; k++) {
            Witness first = a->witnesses.items[i], second = b->witnesses.items[k];
            least = fmin(
                least,
                fmax(point_coordinate(first.from, other) - point_coordinate(second.to, other),
                     point_coordinate(second.from, other) - point_coordinate(first.to, other)));
        }
    return isfinite(least) ? fmax(least, 0) : 0;
}

static bool are_mirrored(const Sketch *sketch, const Level *a, const Level *b) {
    int mirror = sketch->mirror[a->coordinate];
    return mirror >= 0 && fabs(a->position.value + b->position.value -
                               2 * sketch->levels.items[mirror].position.value) < sketch->tolerance;
}

static void offer_levels(Chooser *chooser, int first, int second, double rank,
                         const ShapeArgument *argument) {
    const Sketch *sketch = chooser->sketch;
    const Level *a = &sketch->levels.items[first], *b = &sketch->levels.items[second];
    ExactLength distance = sketch_distance(sketch, first, second);
    if ((a->chance || b->chance) && distance.value < sketch->tolerance)
        return;
    /* A letter is the author's own number, whatever value it is drawn with. */
    if (sketch_is_letter(sketch, distance))
        rank = fmin(rank, RANK_ARGUMENT + 1) - digits_rank(sketch, distance.value);
    rank += digits_rank(sketch, distance.value) + 2 * separation(a, b) / sketch->size +
            fmin(distance.value / sketch->size, 3) - (are_mirrored(sketch, a, b) ? 1.5 : 0);
    if (first == sketch->mirror[a->coordinate] || second == sketch->mirror[a->coordinate])
        rank += 1.5;
    /* Other things being equal, a height is the more natural to give. */
    rank += a->coordinate == COORDINATE_X ? 0.01 : 0;
    Box box = sketch->section->lamina.bounds;
    double overall = bounds_high(box, a->coordinate) - bounds_low(box, a->coordinate);
    if (argument && fabs(distance.value - overall) < sketch->tolerance)
        rank -= 1.5;
    if (sketch->in_letters && isnan(distance.nudged) && !argument)
        rank += RANK_NO_FORM;
    chooser_offer(chooser, (SketchDimension){.kind = DIMENSION_LEVELS,
                                             .rank = rank,
                                             .first = first,
                                             .second = second,
                                             .repeats = 1,
                                             .measured = distance,
                                             .argument = argument});
}

/* A profile is best located by its back or its centroid, and worst by a tip or an inner face. */
static double level_rank(const Sketch *sketch, int index) {
    const Level *level = &sketch->levels.items[index];
    Coordinate coordinate = level->coordinate, other = coordinate_other(coordinate);
    double longest = 0, rank = 0;
    for (size_t i = 0; i < level->witnesses.count; i++)
        longest = fmax(
            longest, point_distance(level->witnesses.items[i].from, level->witnesses.items[i].to));
    for (size_t i = 0; i < sketch->members.count && !level->on_axis; i++) {
        const Member *member = &sketch->members.items[i];
        Point low = {member->bounds.left, member->bounds.bottom},
              high = {member->bounds.right, member->bounds.top};
        bool outer =
            fmin(level->position.value - point_coordinate(low, coordinate),
                 point_coordinate(high, coordinate) - level->position.value) < sketch->tolerance;
        bool back = outer && longest > 0.5 * point_coordinate(point_subtract(high, low), other);
        for (size_t k = 0; k < member->points.count; k++)
            if (member->points.items[k].level[coordinate] == index) {
                if (back)
                    return 0;
                rank = member->centroid.level[coordinate] == index ? 1 : 7;
            }
    }
    for (size_t i = 0; i < sketch->arcs.count && !level->centre; i++) {
        const Arc *arc = &sketch->arcs.items[i];
        /* Nor is a tilted ellipse located by the ends of its axes. */
        for (size_t k = 0; k < arc->apexes.count && direction_is_oblique(arc->axis); k++)
            if (arc->apexes.items[k].level[coordinate] == index)
                rank = 12;
    }
    rank += level->chance && !level->on_axis ? 3 : 0;
    return rank + (index == sketch->mirror[coordinate] && level->witnesses.count == 0 ? 2 : 0);
}

/* A level with nothing on it but the centres of holes. */
static bool is_of_holes(const Sketch *sketch, int index) {
    const Level *level = &sketch->levels.items[index];
    for (size_t i = 0; i < sketch->corners.count && level->centre; i++)
        if (sketch->corners.items[i].level[level->coordinate] == index)
            return false;
    return level->centre && !level->on_axis;
}

/* The outline is dimensioned by itself, edge by edge. Holes are then located from an axis, a side
 * or each other: from each other first when they are many, so that the dimensions form a chain. */
static double pair_rank(const Sketch *sketch, int first, int second, int skipped) {
    const Level *a = &sketch->levels.items[first], *b = &sketch->levels.items[second];
    bool holes[] = {is_of_holes(sketch, first), is_of_holes(sketch, second)};
    if (are_mirrored(sketch, a, b))
        return RANK_LEVELS;
    if (holes[0] && holes[1])
        return RANK_HOLE + 0.4 * skipped + (sketch->arcs.count > MOST_FROM_SIDES ? -3 : 1);
    if (holes[0] || holes[1]) {
        const Level *from = holes[0] ? b : a;
        if (from->on_axis)
            return RANK_HOLE - 0.5;
        return level_is_outermost(sketch, from) ? RANK_HOLE : RANK_HOLE + 3;
    }
    for (size_t i = 0; i < sketch->lines.count && skipped > 0; i++) {
        int ends[] = {sketch->lines.items[i].from.level[a->coordinate],
                      sketch->lines.items[i].to.level[a->coordinate]};
        if ((ends[0] == first && ends[1] == second) || (ends[0] == second && ends[1] == first))
            return RANK_LEVELS + 0.2;
    }
    return RANK_LEVELS + 0.4 * skipped;
}

static bool is_built_up(const Sketch *sketch) {
    for (size_t i = 0; i < sketch->members.count; i++)
        if (sketch->members.items[i].rigid)
            return true;
    return false;
}

static void offer_pairs(Chooser *chooser, Coordinate coordinate) {
    const Sketch *sketch = chooser->sketch;
    const int *sorted = chooser->sorted[coordinate];
    /* Profiles are spaced by the gaps between them, which need no table to read. */
    bool built_up = is_built_up(sketch);
    Box bounds = sketch->section->lamina.bounds;
    double low = bounds_low(bounds, coordinate);
    double high = bounds_high(bounds, coordinate);
    for (int i = 0; i < chooser->counts[coordinate]; i++)
        for (int k = i + 1; k < chooser->counts[coordinate]; k++) {
            const Level *a = level_at(chooser, coordinate, i),
                        *b = level_at(chooser, coordinate, k);
            bool overall =
                fabs(a->position.value - low) + fabs(b->position.value - high) < sketch->tolerance;
            bool mirrored = are_mirrored(sketch, a, b);
            double rank = overall && !built_up ? RANK_OVERALL
                                               : pair_rank(sketch, sorted[i], sorted[k], k - i - 1);
            if (k - i <= MOST_LEVELS_APART || overall || mirrored)
                offer_levels(chooser, sorted[i], sorted[k],
                             rank + level_rank(sketch, sorted[i]) + level_rank(sketch, sorted[k]),
                             NULL);
        }
}

/* The level that a point of the member lies on, or -1. */
static int level_of(const Sketch *sketch, const Member *member, ExprPoint point,
                    Coordinate coordinate) {
    int level =
        sketch_find_level(sketch, coordinate, member_coordinate(sketch, member, coordinate, point));
    return level >= 0 && !sketch->levels.items[level].idle ? level : -1;
}

/* A sum, such as 460 - 2*17.6, is a way to reach a number and not the number the author had. */
static bool is_computed(const Expr *form) {
    enum { MOST_NODES = 200 };
    if (!form || (form->kind == EXPR_NAME && form->left->kind == EXPR_NUMBER))
        return false;
    return form->kind == EXPR_ADD || form->kind == EXPR_SUBTRACT ||
           (form->size < MOST_NODES && (is_computed(form->left) || is_computed(form->right)));
}

static double argument_rank(const ShapeArgument *argument) {
    return argument->given_as && !is_computed(argument->given_value) ? RANK_ARGUMENT
                                                                     : RANK_COMPUTED_ARGUMENT;
}

/* A level that only happens to pass through a point of the member has nothing drawn beside it. */
static bool is_drawn_beside(const Sketch *sketch, const Level *level, const Member *member) {
    Coordinate other = coordinate_other(level->coordinate);
    for (size_t i = 0; i < level->witnesses.count; i++)
        if (point_coordinate(level->witnesses.items[i].from, other) <
                bounds_high(member->bounds, other) + sketch->tolerance &&
            point_coordinate(level->witnesses.items[i].to, other) >
                bounds_low(member->bounds, other) - sketch->tolerance)
            return true;
    return level->on_axis;
}

static void offer_arguments(Chooser *chooser, const Member *member, Coordinate coordinate) {
    const Sketch *sketch = chooser->sketch;
    const ExprPoints *landmarks = &member->piece->landmarks;
    LIST(int) levels = {0};
    for (size_t i = 0; i < landmarks->count && member->piece->arguments.count > 0; i++) {
        int level = level_of(sketch, member, landmarks->items[i], coordinate);
        if (level >= 0 && !is_drawn_beside(sketch, &sketch->levels.items[level], member))
            continue;
        for (size_t k = 0; k < levels.count; k++)
            if (levels.items[k] == level)
                level = -1;
        for (size_t k = 0; k < levels.count && level >= 0; k++) {
            const ShapeArgument *argument = member_argument(
                sketch, member, PARAMETER_LENGTH, sketch_distance(sketch, levels.items[k], level));
            if (argument)
                offer_levels(chooser, levels.items[k], level,
                             is_built_up(sketch) ? RANK_ARGUMENT : argument_rank(argument),
                             argument);
        }
        if (level >= 0)
            LIST_PUSH(sketch->arena, levels, level);
    }
}

/* The level that the member's `at` gave or, if nothing is drawn there, that of its origin; or -1.
 */
static int placed_level(const Sketch *sketch, const Member *member, Coordinate coordinate) {
    double at = point_coordinate(member_placed_point(member), coordinate);
    if (member->centred &&
        fabs(at - point_coordinate(member_centroid(member), coordinate)) < sketch->tolerance)
        return member->centroid.level[coordinate];
    int level = member->anchor ? sketch_find_level(sketch, coordinate, plain_length(at)) : -1;
    if (level >= 0 && !sketch->levels.items[level].idle &&
        is_drawn_beside(sketch, &sketch->levels.items[level], member))
        return level;
    return level_of(sketch, member, member->piece->placement.origin, coordinate);
}

/* Cuts and turned parts are located from the axes as their author placed them, while the cuts are
 * few. */
static void offer_positions(Chooser *chooser, Coordinate coordinate) {
    const Sketch *sketch = chooser->sketch;
    int origin = sketch_origin_level(sketch, coordinate);
    size_t cuts = 0;
    for (size_t i = 0; i < sketch->members.count; i++)
        if (sketch->members.items[i].part->cut)
            cuts++;
    if (origin < 0 || sketch->levels.items[origin].idle || cuts > MOST_FROM_ORIGIN)
        return;
    for (size_t i = 0; i < sketch->members.count; i++) {
        const Member *member = &sketch->members.items[i];
        int level = placed_level(sketch, member, coordinate);
        if (level < 0 || level == origin)
            continue;
        if (sketch->levels.items[level].centre)
            offer_levels(chooser, origin, level,
                         member->centred ? RANK_POSITION - 1 : RANK_POSITION, NULL);
        else if (!member->rigid && (member_is_turned(member) || member->aid != AID_NONE))
            offer_levels(chooser, origin, level, RANK_POSITION, NULL);
        else if (member->part->cut)
            offer_levels(chooser, origin, level, RANK_LEVELS - 1, NULL);
    }
}

void chooser_take_runs(Chooser *chooser, Coordinate coordinate, SketchDimensions *chosen) {
    Sketch *sketch = chooser->sketch;
    int *centres = NEW_ARRAY(sketch->arena, int, sketch->levels.count), count = 0;
    for (int i = 0; i < chooser->counts[coordinate]; i++)
        if (level_at(chooser, coordinate, i)->centre)
            centres[count++] = chooser->sorted[coordinate][i];
    for (int start = 0, end = 1; end < count && sketch->patterns.count == 0; start = end++) {
        ExactLength step = sketch_distance(sketch, centres[start], centres[end]);
        while (end + 1 < count &&
               sketch_same(sketch, step, sketch_distance(sketch, centres[end], centres[end + 1])))
            end++;
        if (end - start < FEWEST_REPEATS || sketch_digits(sketch, step.value) == MANY_DIGITS)
            continue;
        bool useful = false;
        for (int i = start; i < end; i++) {
            Tie tie = tie_between(centres[i], centres[i + 1]);
            useful |= freedom_take(&sketch->freedom, &tie);
        }
        if (useful)
            LIST_PUSH(sketch->arena, *chosen,
                      (SketchDimension){.kind = DIMENSION_LEVELS,
                                        .first = centres[start],
                                        .second = centres[end],
                                        .repeats = end - start,
                                        .measured = step});
    }
}

void chooser_offer_level_pairs(Chooser *chooser) {
    const Sketch *sketch = chooser->sketch;
    for (Coordinate c = 0; c < COORDINATE_COUNT; c++) {
        for (size_t i = 0; i < sketch->members.count; i++)
            if (!sketch->members.items[i].rigid && !member_is_turned(&sketch->members.items[i]))
                offer_arguments(chooser, &sketch->members.items[i], c);
        offer_positions(chooser, c);
        offer_pairs(chooser, c);
    }
}
