/* Two stretches on the same diagonal are graphs over it. The gap between them is monotonic between
 * the places where they are parallel, so those places give the tangent points, to full precision,
 * and bracket the crossings. Two stretches on different diagonals cross once at most. */
#include "mechanics/outlines/contact.h"

#include "mechanics/geometry/curve.h"
#include "mechanics/geometry/root.h"

#include <stdlib.h>

/* Of a function edge, as a share of its chord: sampling may have missed that much. */
static const double LEAST_BOW = 1e-6;

typedef struct Pair {
    RootEquation equation;
    const Stretch *a, *b;
    Point diagonal; /* a's */
    double tolerance;
} Pair;

typedef struct Gap {
    double level;        /* along the diagonal */
    double width, slope; /* of a to the left of b, and its rate with the level */
} Gap;

typedef LIST(Gap) Gaps;

static bool clear_apart(double a, double b, double tolerance) {
    return (a > tolerance && b < -tolerance) || (a < -tolerance && b > tolerance);
}

static double left_of_line(const Stretch *line, Point point) {
    return point_cross(point_subtract(line->to, line->from), point_subtract(point, line->from));
}

/* A point on a level or upright line takes that line's coordinate exactly. */
static Point squared_to(const Stretch *stretch, Point point) {
    if (stretch->edge->kind != EDGE_LINE)
        return point;
    return (Point){stretch->from.x == stretch->to.x ? stretch->from.x : point.x,
                   stretch->from.y == stretch->to.y ? stretch->from.y : point.y};
}

static void add_contact(Arena *arena, const Pair *pair, Point at, bool crossing,
                        Contacts *contacts) {
    LIST_PUSH(arena, *contacts, (Contact){squared_to(pair->a, squared_to(pair->b, at)), crossing});
}

static void cross_lines(Arena *arena, const Pair *pair, Contacts *contacts) {
    const Stretch *a = pair->a, *b = pair->b;
    const double start = left_of_line(b, a->from), end = left_of_line(b, a->to);
    if (!clear_apart(start, end, 0) ||
        !clear_apart(left_of_line(a, b->from), left_of_line(a, b->to), 0))
        return;
    if (stretch_touches(a, b->from, pair->tolerance) ||
        stretch_touches(a, b->to, pair->tolerance) ||
        stretch_touches(b, a->from, pair->tolerance) || stretch_touches(b, a->to, pair->tolerance))
        return;
    add_contact(arena, pair, point_between(a->from, a->to, start / (start - end)), true, contacts);
}

static Point point_at_level(const Pair *pair, double level) {
    return stretch_at(pair->a, pair->diagonal, level).at;
}

static double offset_at_level(const RootEquation *equation, double level) {
    const Pair *pair = (const Pair *)equation;
    return stretch_offset(pair->b, point_at_level(pair, level));
}

static void cross_diagonals(Arena *arena, Pair *pair, Contacts *contacts) {
    const Stretch *a = pair->a, *b = pair->b;
    const double start = stretch_offset(b, a->from), end = stretch_offset(b, a->to);
    if (!clear_apart(start, end, pair->tolerance) ||
        !clear_apart(stretch_offset(a, b->from), stretch_offset(a, b->to), pair->tolerance))
        return;
    pair->equation.residual = offset_at_level;
    const Point at =
        point_at_level(pair, root_between(&pair->equation, point_dot(a->from, pair->diagonal),
                                          start, point_dot(a->to, pair->diagonal), end));
    if (box_meets(box_grown(box_around(b->from, b->to), pair->tolerance), box_around(at, at)))
        add_contact(arena, pair, at, true, contacts);
}

static double slope_of(Point diagonal, Point heading) {
    return fmax(-1, fmin(1, point_cross(diagonal, heading) / point_dot(diagonal, heading))) *
           sqrt(0.5);
}

static Gap gap_at(const Pair *pair, double level) {
    const Point diagonal = pair->diagonal;
    const Spot a = stretch_at(pair->a, diagonal, level), b = stretch_at(pair->b, diagonal, level);
    return (Gap){level, point_cross(diagonal, point_subtract(a.at, b.at)) * sqrt(0.5),
                 slope_of(diagonal, a.heading) - slope_of(diagonal, b.heading)};
}

static double gap_width(const RootEquation *equation, double level) {
    return gap_at((const Pair *)equation, level).width;
}

static double gap_slope(const RootEquation *equation, double level) {
    return gap_at((const Pair *)equation, level).slope;
}

/* Appends any turning points of the gap between two samples that could bring it near zero, and then
 * the second sample. A cubic with these end slopes is monotonic if their sum is under three times
 * its mean slope; where that is in doubt, the cell is halved. */
static void survey_cell(Arena *arena, Pair *pair, Gap first, Gap last, int depth, Gaps *gaps) {
    const double travel = (fabs(first.slope) + fabs(last.slope)) * (last.level - first.level);
    const double nearest = fmin(fabs(first.width), fabs(last.width));
    const bool shared = travel + fmax(fabs(first.width), fabs(last.width)) <= pair->tolerance;
    const bool clear = first.width * last.width > 0 && nearest > 2 * travel + pair->tolerance;
    if (!shared && !clear) {
        const double rise = copysign(1, first.slope + last.slope) * (last.width - first.width);
        if (first.slope * last.slope < 0 && depth < 10) {
            pair->equation.residual = gap_slope;
            Gap turn = gap_at(pair, root_between(&pair->equation, first.level, first.slope,
                                                 last.level, last.slope));
            turn.slope = 0;
            LIST_PUSH(arena, *gaps, turn);
        } else if (depth > 0 && (depth == 10 || travel > 2.5 * rise)) {
            const Gap middle = gap_at(pair, (first.level + last.level) / 2);
            survey_cell(arena, pair, first, middle, depth - 1, gaps);
            survey_cell(arena, pair, middle, last, depth - 1, gaps);
            return;
        }
    }
    LIST_PUSH(arena, *gaps, last);
}

static int compare_levels(const void *first, const void *second) {
    const double a = *(const double *)first, b = *(const double *)second;
    return (a > b) - (a < b);
}

static void add_stations(Arena *arena, const Stretch *stretch, Point diagonal, double low,
                         double high, Parameters *levels) {
    const Edge edge = stretch_edge(stretch);
    const Parameters stations = edge_stations(arena, &edge);
    for (size_t i = 1; i + 1 < stations.count; i++) {
        const double level = point_dot(edge_point(stretch->edge, stations.items[i]), diagonal);
        if (level > low && level < high)
            LIST_PUSH(arena, *levels, level);
    }
}

/* A line and an arc, or two circles, are parallel at one level at most. */
static bool turns_once(const Edge *a, const Edge *b) {
    return a->kind != EDGE_CURVE && b->kind != EDGE_CURVE &&
           (a->kind == EDGE_LINE || b->kind == EDGE_LINE ||
            (edge_is_circular(a) && edge_is_circular(b)));
}

static void survey(Arena *arena, Pair *pair, double low, double high, Gaps *gaps) {
    LIST_PUSH(arena, *gaps, gap_at(pair, low));
    if (turns_once(pair->a->edge, pair->b->edge)) {
        survey_cell(arena, pair, gaps->items[0], gap_at(pair, high), 0, gaps);
        return;
    }
    Parameters levels = {0};
    add_stations(arena, pair->a, pair->diagonal, low, high, &levels);
    add_stations(arena, pair->b, pair->diagonal, low, high, &levels);
    LIST_PUSH(arena, levels, high);
    qsort(levels.items, levels.count, sizeof *levels.items, compare_levels);
    for (size_t i = 0; i < levels.count; i++)
        survey_cell(arena, pair, gaps->items[gaps->count - 1], gap_at(pair, levels.items[i]), 10,
                    gaps);
}

/* Between two samples that are clear of zero lies a crossing if their signs differ, and else a
 * tangent point if any sample between them is not clear. */
static void follow_diagonal(Arena *arena, Pair *pair, Contacts *contacts) {
    const Point diagonal = pair->diagonal;
    const double b_from = point_dot(pair->b->from, diagonal),
                 b_to = point_dot(pair->b->to, diagonal);
    const double low = fmax(point_dot(pair->a->from, diagonal), fmin(b_from, b_to));
    const double high = fmin(point_dot(pair->a->to, diagonal), fmax(b_from, b_to));
    if (high - low <= pair->tolerance)
        return;
    Arena scratch = {0};
    Gap room[4];
    Gaps gaps = {room, 0, COUNT_OF(room)};
    survey(&scratch, pair, low, high, &gaps);
    pair->equation.residual = gap_width;
    const Gap *clear = NULL, *flattest = NULL;
    for (const Gap *gap = gaps.items; gap < gaps.items + gaps.count; gap++) {
        if (fabs(gap->width) <= pair->tolerance) {
            flattest = flattest && fabs(flattest->slope) <= fabs(gap->slope) ? flattest : gap;
            continue;
        }
        if (clear && clear->width * gap->width < 0) {
            const double level =
                root_between(&pair->equation, clear->level, clear->width, gap->level, gap->width);
            add_contact(arena, pair, point_at_level(pair, level), true, contacts);
        } else if (clear && flattest) {
            add_contact(arena, pair, point_at_level(pair, flattest->level), false, contacts);
        }
        clear = gap;
        flattest = NULL;
    }
    arena_free(&scratch);
}

void stretch_contacts(Arena *arena, const Stretch *a, const Stretch *b, double tolerance,
                      Contacts *contacts) {
    /* Points are taken from a, which is best the line. */
    const bool swap = edge_is_simpler(b->edge, a->edge);
    Pair pair = {{NULL}, swap ? b : a, swap ? a : b, stretch_diagonal(swap ? b : a), tolerance};
    if (pair.b->edge->kind == EDGE_LINE)
        cross_lines(arena, &pair, contacts);
    else if (point_dot(pair.diagonal, stretch_diagonal(pair.b)) == 0)
        cross_diagonals(arena, &pair, contacts);
    else
        follow_diagonal(arena, &pair, contacts);
}

double stretch_bow(Arena *arena, const Stretch *stretch) {
    const Edge *whole = stretch->edge;
    if (whole->kind == EDGE_LINE)
        return 0;
    if (whole->kind == EDGE_ARC) {
        /* The sagitta of the unit circle, 1 - cos(sweep/2), times the longer half-axis. */
        const double sweep = stretch->t1 - stretch->t0;
        const double uu = point_dot(whole->u, whole->u), vv = point_dot(whole->v, whole->v);
        return sweep * sweep / 8 * sqrt(fmax(uu, vv) + fabs(point_dot(whole->u, whole->v)));
    }
    const Edge edge = stretch_edge(stretch);
    const Point across = point_left(point_unit(point_subtract(edge.to, edge.from)));
    Parameters turns = {0};
    edge_turns(arena, &edge, across, &turns);
    double bow = LEAST_BOW * point_distance(edge.from, edge.to);
    for (size_t i = 0; i < turns.count; i++)
        bow = fmax(bow,
                   1.01 * fabs(point_dot(across, point_subtract(edge_point(whole, turns.items[i]),
                                                                edge.from))));
    return bow;
}
