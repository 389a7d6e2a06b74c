#include "mechanics/elasticity/panel.h"

#include "base/number.h"

#define MOST_TURN 0.8      /* radians: an eighth of a circle */
#define MOST_SPEED_RATIO 4 /* along an arc: it finds the sharp tip of a flat ellipse */
/* As fractions of the thickness: */
#define FIT_TOLERANCE 1e-6
#define SHORTEST_CURVED 1e-4

static int degree_of(const Panel *panel) {
    return panel->edge ? PANEL_DEGREE : 1;
}

Point panel_point(const Panel *panel, double s) {
    Point sum = {0, 0};
    for (int k = degree_of(panel); k >= 0; k--)
        sum = point_add(point_scale(sum, s), panel->power[k]);
    return sum;
}

Point panel_tangent(const Panel *panel, double s) {
    Point sum = {0, 0};
    for (int k = degree_of(panel); k >= 1; k--)
        sum = point_add(point_scale(sum, s), point_scale(panel->power[k], k));
    return sum;
}

double panel_curvature(const Panel *panel, double s) {
    Point tangent = panel_tangent(panel, s), second = {0, 0};
    for (int k = degree_of(panel); k >= 2; k--)
        second = point_add(point_scale(second, s), point_scale(panel->power[k], k * (k - 1)));
    return point_cross(tangent, second) / pow(point_length(tangent), 3);
}

double panel_nearest(const Panel *panel, Point point) {
    double s = 0;
    for (int step = panel->edge ? 6 : 1; step > 0; step--) {
        Point tangent = panel_tangent(panel, s);
        Point offset = point_subtract(point, panel_point(panel, s));
        s += point_dot(offset, tangent) / point_dot(tangent, tangent);
        s = s < -1 ? -1 : s > 1 ? 1 : s;
    }
    return s;
}

double panel_distance(const Panel *panel, Point point) {
    return point_distance(point, panel_point(panel, panel_nearest(panel, point)));
}

static double angle_between(Point a, Point b) {
    return atan2(point_cross(a, b), point_dot(a, b));
}

double panel_turn(const Panel *before, const Panel *after) {
    return angle_between(panel_tangent(before, 1), panel_tangent(after, -1));
}

/* On a function edge s runs evenly along the chord, not with t. That keeps the polynomial smooth
 * where the slope is infinite. */
static double edge_parameter(const Panel *panel, double s) {
    double share = (s + 1) / 2, low = panel->t0, high = panel->t1;
    if (panel->edge->kind != EDGE_CURVE)
        return low + share * (high - low);
    Point chord = point_subtract(panel->to, panel->from);
    for (int step = 0; step < 48; step++) {
        double t = (low + high) / 2;
        Point offset = point_subtract(edge_point(panel->edge, t), panel->from);
        if (point_dot(offset, chord) < share * point_dot(chord, chord))
            low = t;
        else
            high = t;
    }
    return (low + high) / 2;
}

static Point true_point(const Panel *panel, double s) {
    return edge_point(panel->edge, edge_parameter(panel, s));
}

static double chebyshev_node(double k) {
    return -cos(PI * k / PANEL_DEGREE);
}

/* Newton's divided differences, multiplied out into powers of s. */
static void interpolate_edge(Panel *panel) {
    Point *c = panel->power;
    double node[PANEL_DEGREE + 1];
    for (int k = 0; k <= PANEL_DEGREE; k++)
        node[k] = chebyshev_node(k);
    c[0] = edge_point(panel->edge, panel->t0);
    c[PANEL_DEGREE] = edge_point(panel->edge, panel->t1);
    for (int k = 1; k < PANEL_DEGREE; k++)
        c[k] = true_point(panel, node[k]);
    for (int level = 1; level <= PANEL_DEGREE; level++)
        for (int k = PANEL_DEGREE; k >= level; k--)
            c[k] = point_scale(point_subtract(c[k], c[k - 1]), 1 / (node[k] - node[k - level]));
    for (int level = PANEL_DEGREE - 1; level >= 0; level--)
        for (int k = level; k < PANEL_DEGREE; k++)
            c[k] = point_subtract(c[k], point_scale(c[k + 1], node[level]));
}

static void pin_ends(Panel *panel) {
    Point start = point_subtract(panel->from, panel_point(panel, -1));
    Point end = point_subtract(panel->to, panel_point(panel, 1));
    panel->power[0] = point_add(panel->power[0], point_scale(point_add(end, start), 0.5));
    panel->power[1] = point_add(panel->power[1], point_scale(point_subtract(end, start), 0.5));
    panel->length = point_distance(panel->from, panel->to);
}

static void fit(Panel *panel) {
    if (panel->edge)
        interpolate_edge(panel);
    else
        panel->power[0] = panel->power[1] = (Point){0, 0};
    pin_ends(panel);
}

void panel_move_start(Panel *panel, Point from) {
    panel->from = from;
    pin_ends(panel);
}

static void divide(const Panel *panel, double t, Point at, Panel halves[2]) {
    halves[0] = halves[1] = *panel;
    halves[0].t1 = halves[1].t0 = t;
    halves[0].to = halves[1].from = at;
    halves[1].starts_edge = false;
}

void panel_split(const Panel *panel, double s, Panel halves[2]) {
    divide(panel, panel->edge ? edge_parameter(panel, s) : 0, panel_point(panel, s), halves);
    fit(&halves[0]);
    fit(&halves[1]);
}

typedef struct Survey {
    double length, turn;
    double shortest, longest; /* of equal steps in t */
} Survey;

static Survey survey(const Panel *panel) {
    enum { STEPS = 16 };
    Survey total = {.shortest = INFINITY};
    Point last = edge_point(panel->edge, panel->t0), heading = {0, 0};
    for (int k = 1; k <= STEPS; k++) {
        double t = k == STEPS ? panel->t1 : panel->t0 + (panel->t1 - panel->t0) * k / STEPS;
        Point next = edge_point(panel->edge, t), step = point_subtract(next, last);
        total.length += point_length(step);
        total.shortest = fmin(total.shortest, point_length(step));
        total.longest = fmax(total.longest, point_length(step));
        if (k > 1)
            total.turn += fabs(angle_between(heading, step));
        last = next;
        heading = step;
    }
    return total;
}

static bool follows_edge(const Panel *panel, double tolerance) {
    for (int k = 0; k < PANEL_DEGREE; k++) {
        double s = chebyshev_node(k + 0.5);
        if (!(point_distance(panel_point(panel, s), true_point(panel, s)) <= tolerance))
            return false;
    }
    return true;
}

static bool cover(Arena *arena, Panel panel, double thickness, size_t most, PanelList *panels) {
    enum { DEEPEST = 60 };
    bool fits = true;
    if (panel.edge) {
        Survey found = survey(&panel);
        double span = fabs(panel.edge->t1 - panel.edge->t0);
        if (!(found.length > SHORTEST_CURVED * thickness) ||
            fabs(panel.t1 - panel.t0) <= ldexp(span, -DEEPEST))
            panel.edge = NULL;
        else
            fits = found.turn <= MOST_TURN && (panel.edge->kind == EDGE_CURVE ||
                                               found.longest <= MOST_SPEED_RATIO * found.shortest);
    }
    if (fits)
        fit(&panel);
    if (fits && panel.edge && panel.edge->kind == EDGE_CURVE)
        fits = follows_edge(&panel, FIT_TOLERANCE * thickness + PANEL_TOUCH);
    if (fits) {
        LIST_PUSH(arena, *panels, panel);
        return panels->count <= most;
    }
    Panel halves[2];
    double t = (panel.t0 + panel.t1) / 2;
    divide(&panel, t, edge_point(panel.edge, t), halves);
    if (t == panel.t0 || t == panel.t1)
        halves[0].edge = halves[1].edge = NULL;
    return cover(arena, halves[0], thickness, most, panels) &&
           cover(arena, halves[1], thickness, most, panels);
}

bool panels_along(Arena *arena, const Edge *edge, double thickness, size_t most,
                  PanelList *panels) {
    Panel whole = {.edge = edge->kind == EDGE_LINE ? NULL : edge,
                   .t0 = edge->t0,
                   .t1 = edge->t1,
                   .from = edge->from,
                   .to = edge->to,
                   .starts_edge = true};
    return cover(arena, whole, thickness, most, panels);
}
