/* The sides change only at nodes where more than two strands meet. After a plain crossing they
 * follow from the sides before it; after any other such node, from winding numbers. */
#include "mechanics/outlines/cover.h"

#include "mechanics/outlines/winding.h"

/* The sine of the least angle at which a crossing is plain. */
static const double PLAIN_ANGLE = 1e-3;

typedef struct Survey {
    Arena *arena;
    const Arrangement *arrangement;
    const Strand *strands;
    const Index *firsts,
        *incident;          /* node n has incident[firsts[n]] up to incident[firsts[n + 1]] */
    Index *leaders, *twins; /* the first strand that coincides with each, and the next */
    const WindingIndex *index;
    Windings windings, probe;
} Survey;

static Index degree(const Survey *survey, Index node) {
    return survey->firsts[node + 1] - survey->firsts[node];
}

static void list_incident(Survey *survey) {
    const size_t nodes = survey->arrangement->nodes.count,
                 count = survey->arrangement->strands.count;
    Index *firsts = NEW_ARRAY(survey->arena, Index, nodes + 1);
    Index *incident = NEW_ARRAY(survey->arena, Index, 2 * count);
    for (size_t i = 0; i < count; i++) {
        firsts[survey->strands[i].start]++;
        firsts[survey->strands[i].end]++;
    }
    for (size_t node = 1; node <= nodes; node++)
        firsts[node] += firsts[node - 1];
    for (Index i = (Index)count; i-- > 0;) {
        incident[--firsts[survey->strands[i].start]] = i;
        incident[--firsts[survey->strands[i].end]] = i;
    }
    survey->firsts = firsts;
    survey->incident = incident;
}

static bool coincide(const Strand *a, const Strand *b, double tolerance) {
    if (!(a->start == b->start && a->end == b->end) && !(a->start == b->end && a->end == b->start))
        return false;
    return fabs(stretch_offset(&a->stretch, stretch_middle(&b->stretch).at)) <= 3 * tolerance;
}

static void find_twins(Survey *survey) {
    const size_t count = survey->arrangement->strands.count;
    survey->leaders = NEW_ARRAY(survey->arena, Index, count);
    survey->twins = NEW_ARRAY(survey->arena, Index, count);
    for (Index i = 0; i < count; i++) {
        const Strand *strand = &survey->strands[i];
        const Index node = degree(survey, strand->start) < degree(survey, strand->end)
                               ? strand->start
                               : strand->end;
        survey->leaders[i] = i;
        survey->twins[i] = NO_INDEX;
        for (const Index *other = &survey->incident[survey->firsts[node]]; *other < i; other++)
            if (survey->leaders[*other] == *other &&
                coincide(&survey->strands[*other], strand, survey->arrangement->tolerance)) {
                survey->leaders[i] = *other;
                survey->twins[i] = survey->twins[*other];
                survey->twins[*other] = i;
                break;
            }
    }
}

static Survey start_survey(Arena *arena, const Arrangement *arrangement) {
    Survey survey = {
        .arena = arena, .arrangement = arrangement, .strands = arrangement->strands.items};
    list_incident(&survey);
    find_twins(&survey);
    survey.index = winding_index(arena, arrangement->strands);
    return survey;
}

static bool is_alone(const Survey *survey, Index strand) {
    return survey->leaders[strand] == strand && survey->twins[strand] == NO_INDEX;
}

/* The winding number of one region just clear of the strand's middle: on its left for side 1, on
 * its right for -1. */
static int winding_beside(Survey *survey, const Strand *strand, Index region, int side) {
    const Point step = point_scale(point_left(stretch_diagonal(&strand->stretch)),
                                   6 * side * survey->arrangement->tolerance);
    windings_at(survey->arena, survey->index, point_add(stretch_middle(&strand->stretch).at, step),
                &survey->probe);
    for (size_t i = 0; i < survey->probe.count; i++)
        if (survey->probe.items[i].region == region)
            return survey->probe.items[i].turns;
    return 0;
}

static Cover cover_with(Arena *arena, Cover cover, Index region, bool present) {
    size_t place = 0;
    while (place < cover.count && cover.regions[place] < region)
        place++;
    const bool was_present = place < cover.count && cover.regions[place] == region;
    if (was_present == present)
        return cover;
    Index *regions = NEW_ARRAY(arena, Index, cover.count + 1);
    size_t count = 0;
    for (size_t i = 0; i < place; i++)
        regions[count++] = cover.regions[i];
    if (present)
        regions[count++] = region;
    for (size_t i = place + was_present; i < cover.count; i++)
        regions[count++] = cover.regions[i];
    return (Cover){regions, count};
}

static Sides measure_sides(Survey *survey, Index leader) {
    const Strand *strand = &survey->strands[leader];
    windings_at(survey->arena, survey->index, stretch_middle(&strand->stretch).at,
                &survey->windings);
    Index *regions = NEW_ARRAY(survey->arena, Index, survey->windings.count);
    for (size_t i = 0; i < survey->windings.count; i++)
        regions[i] = survey->windings.items[i].region;
    Sides sides = {{regions, survey->windings.count}, {regions, survey->windings.count}};
    /* The point is on these regions' own boundaries, whose directions decide instead. */
    for (Index i = leader; i != NO_INDEX; i = survey->twins[i]) {
        const Index region = survey->strands[i].region;
        int net = 0;
        for (Index j = leader; j != NO_INDEX; j = survey->twins[j])
            if (survey->strands[j].region == region)
                net += survey->strands[j].start == strand->start ? 1 : -1;
        const bool around = net == 0 && winding_beside(survey, strand, region, 1) != 0;
        sides.left = cover_with(survey->arena, sides.left, region, net > 0 || around);
        sides.right = cover_with(survey->arena, sides.right, region, net < 0 || around);
    }
    return sides;
}

static Point heading_at(const Strand *strand, Index node) {
    const Point diagonal = stretch_diagonal(&strand->stretch);
    return point_unit(
        stretch_at(&strand->stretch, diagonal, node == strand->start ? -INFINITY : INFINITY)
            .heading);
}

/* Turns the sides of the strand before into this one's, if one other region plainly crosses at the
 * node between them. */
static bool carry_over_crossing(const Survey *survey, Index index, Sides *sides) {
    const Strand *strand = &survey->strands[index];
    const Index node = strand->start;
    if (index == 0 || strand[-1].loop != strand->loop || degree(survey, node) != 4)
        return false;
    int leftwards = 0;
    Index region = NO_INDEX;
    for (Index i = survey->firsts[node]; i < survey->firsts[node + 1]; i++) {
        const Index other = survey->incident[i];
        if (!is_alone(survey, other))
            return false;
        if (other == index || other == index - 1)
            continue;
        region = survey->strands[other].region;
        const double sine =
            point_cross(heading_at(&survey->strands[other], node), heading_at(strand, node));
        leftwards += (sine > PLAIN_ANGLE) - (sine < -PLAIN_ANGLE);
    }
    if (region == strand->region || (leftwards != 2 && leftwards != -2))
        return false;
    sides->left = cover_with(survey->arena, sides->left, region, leftwards > 0);
    sides->right = cover_with(survey->arena, sides->right, region, leftwards > 0);
    return true;
}

/* The end of the run of strands from `first` that nothing else meets, and its longest strand. */
static Index run_end(const Survey *survey, Index first, Index *longest) {
    const Strand *strands = survey->strands;
    double most = -1;
    Index end = first;
    do {
        const double size =
            box_size(box_around(strands[end].stretch.from, strands[end].stretch.to));
        if (size > most) {
            most = size;
            *longest = end;
        }
        end++;
    } while (end < survey->arrangement->strands.count && strands[end].loop == strands[first].loop &&
             degree(survey, strands[end].start) == 2 && is_alone(survey, end) &&
             is_alone(survey, first));
    return end;
}

const Sides *arrangement_sides(Arena *arena, const Arrangement *arrangement) {
    Survey survey = start_survey(arena, arrangement);
    Sides *all = NEW_ARRAY(arena, Sides, arrangement->strands.count);
    Sides sides = {0};
    for (Index i = 0, longest = 0; i < arrangement->strands.count;) {
        const Index end = run_end(&survey, i, &longest);
        if (survey.leaders[i] != i)
            sides = (Sides){0};
        else if (!carry_over_crossing(&survey, i, &sides))
            sides = measure_sides(&survey, longest);
        while (i < end)
            all[i++] = sides;
    }
    return all;
}

Index arrangement_tangle(Arena *arena, const Arrangement *arrangement) {
    Survey survey = start_survey(arena, arrangement);
    Index found = NO_INDEX;
    for (Index i = 0, longest = 0, end = 0; i < arrangement->strands.count; i = end) {
        end = run_end(&survey, i, &longest);
        const int left = winding_beside(&survey, &survey.strands[longest], 0, 1);
        const int right = winding_beside(&survey, &survey.strands[longest], 0, -1);
        if (left >= 0 && left <= 1 && right >= 0 && right <= 1)
            continue;
        /* The first run may start at an ordinary corner; any later one starts at the fault. */
        if (i > 0)
            return i;
        found = end % (Index)arrangement->strands.count;
    }
    return found;
}
