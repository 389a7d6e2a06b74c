#include "mechanics/elasticity/contact.h"

/* In s. Rounding blurs the place of a tangent contact by the root of the precision. */
static const double CONTACT_BLUR = 1e-6;

/* A place on a loop. */
typedef struct Station {
    size_t panel;
    double s;
} Station;

bool panels_are_near(const Panel *a, const Panel *b) {
    return point_distance(a->power[0], b->power[0]) <= 0.6 * (a->length + b->length);
}

/* The distance has few dips, since panels turn little. */
double closest_approach(const Panel *a, const Panel *b) {
    enum { SAMPLES = 8 };
    double best = 0, least = INFINITY;
    for (int k = 0; k <= SAMPLES; k++) {
        double s = 2.0 * k / SAMPLES - 1, distance = panel_distance(b, panel_point(a, s));
        if (distance < least) {
            least = distance;
            best = s;
        }
    }
    if (least > a->length / SAMPLES || least <= PANEL_TOUCH)
        return best;
    double low = fmax(-1, best - 2.0 / SAMPLES), high = fmin(1, best + 2.0 / SAMPLES);
    for (int step = 0; step < 42; step++) {
        double s = (low + high) / 2;
        Point point = panel_point(a, s);
        Point away = point_subtract(point, panel_point(b, panel_nearest(b, point)));
        if (point_dot(away, panel_tangent(a, s)) < 0)
            low = s;
        else
            high = s;
    }
    return (low + high) / 2;
}

static bool panels_touch(const Panel *a, const Panel *b, double *on_a, double *on_b) {
    if (!panels_are_near(a, b))
        return false;
    *on_a = closest_approach(a, b);
    Point point = panel_point(a, *on_a);
    *on_b = panel_nearest(b, point);
    return point_distance(point, panel_point(b, *on_b)) <= PANEL_TOUCH;
}

/* The shorter panel of a pair is the one searched, so that the samples cannot step over a dip. */
static bool find_contact(PanelList a, PanelList b, Station *on_a, Station *on_b) {
    for (size_t i = 0; i < a.count; i++)
        for (size_t j = 0; j < b.count; j++) {
            const Panel *p = &a.items[i], *q = &b.items[j];
            on_a->panel = i;
            on_b->panel = j;
            if (p->length < q->length ? panels_touch(p, q, &on_a->s, &on_b->s)
                                      : panels_touch(q, p, &on_b->s, &on_a->s))
                return true;
        }
    return false;
}

/* Appends the whole loop, from the station round to it again. */
static void append_from(Arena *arena, PanelList loop, Station start, PanelList *joined) {
    bool inside = fabs(start.s) < 1 - CONTACT_BLUR;
    size_t first = joined->count, next = inside || start.s > 0 ? start.panel + 1 : start.panel;
    const size_t whole_panels = inside ? loop.count - 1 : loop.count;
    Panel halves[2];
    if (inside) {
        panel_split(&loop.items[start.panel], start.s, halves);
        LIST_PUSH(arena, *joined, halves[1]);
    }
    for (size_t i = 0; i < whole_panels; i++)
        LIST_PUSH(arena, *joined, loop.items[(next + i) % loop.count]);
    if (inside)
        LIST_PUSH(arena, *joined, halves[0]);
    if (first < joined->count)
        joined->items[first].starts_edge = true;
}

static bool splice(Arena *arena, PanelList *a, PanelList *b) {
    Station on_a, on_b;
    if (!find_contact(*a, *b, &on_a, &on_b))
        return false;
    PanelList joined = {0};
    append_from(arena, *a, on_a, &joined);
    append_from(arena, *b, on_b, &joined);
    for (size_t i = 0; i < joined.count; i++)
        panel_move_start(&joined.items[(i + 1) % joined.count], joined.items[i].to);
    *a = joined;
    *b = (PanelList){0};
    return true;
}

void join_touching_loops(Arena *arena, PanelList *loops, size_t count) {
    for (size_t a = 0; a < count; a++)
        for (size_t b = a + 1; b < count; b++)
            if (splice(arena, &loops[a], &loops[b]))
                b = a; /* the longer loop may touch one that was passed over */
}
