/* The shear and moment diagrams. */
#include "document/formulas/typeset.h"
#include "solution/beam/figure.h"
#include "solution/beam/sketch.h"

enum { POINTS_PER_STRETCH = 16 };
static const double PLOT_HEIGHT = 66;
static const double PLOT_GAP = 36;
/* Under the beam, for its supports. */
static const double SUPPORT_ROOM = 26;
/* In points on the page. */
static const double SAME_HEIGHT = 1e-9;

typedef struct Plot {
    const BeamSketch *sketch;
    const Diagram *diagram;
    bool of_shear;
    int figures;
    double axis, scale; /* the height of zero on the page, and points per unit */
} Plot;

static const Expr *value_in(const Plot *plot, Internal internal) {
    return plot->of_shear ? internal.shear : internal.moment;
}

static Point point_of(const Plot *plot, double at, Internal internal) {
    return (Point){beam_sketch_x(plot->sketch, at, false),
                   plot->axis + plot->scale * value_in(plot, internal)->value};
}

static const Rich *key_value(const Plot *plot, const Expr *value) {
    Arena *arena = plot->sketch->arena;
    return expr_has(value, EXPR_HAS_SYMBOL)
               ? typeset_value(arena, value,
                               &(Typesetting){.figures = plot->figures, .slashes = true})
               : typeset_number(arena, value->value, plot->figures);
}

static bool is_loaded(const Beam *beam, double at) {
    for (size_t i = 0; i < beam->loads.count; i++)
        if (beam->loads.items[i].from->value < at && at < beam->loads.items[i].to->value)
            return true;
    return false;
}

static void draw_curve(const Plot *plot) {
    const BeamSketch *sketch = plot->sketch;
    const Station *stations = plot->diagram->stations.items;
    PointList points = {0};
    for (size_t i = 0; i < plot->diagram->stations.count; i++) {
        const double to = stations[i].at->value;
        const double from = i > 0 ? stations[i - 1].at->value : to;
        for (int step = 1;
             i > 0 && step < POINTS_PER_STRETCH && is_loaded(sketch->beam, (from + to) / 2);
             step++) {
            Arena scratch = {0};
            const double at = from + (to - from) * step / POINTS_PER_STRETCH;
            const Point point = point_of(
                plot, at, beam_internal(&scratch, sketch->beam, expr_inexact(&scratch, at), true));
            arena_free(&scratch);
            LIST_PUSH(sketch->arena, points, point);
        }
        LIST_PUSH(sketch->arena, points, point_of(plot, to, stations[i].left));
        LIST_PUSH(sketch->arena, points, point_of(plot, to, stations[i].right));
    }
    figure_add_polygon(sketch->figure, points.items, points.count, FILL_SHADE, STROKE_OUTLINE);
    beam_sketch_line(sketch, (Point){-6, plot->axis}, (Point){BEAM_WIDTH + 6, plot->axis},
                     STROKE_THIN);
}

static bool same_height(const Plot *plot, Internal a, Internal b) {
    return fabs(value_in(plot, a)->value - value_in(plot, b)->value) * plot->scale < SAME_HEIGHT;
}

/* Whether the diagram is level from the station to the next. */
static bool is_level_after(const Plot *plot, const Station *station) {
    return same_height(plot, station[0].right, station[1].left) &&
           !is_loaded(plot->sketch->beam, (station[0].at->value + station[1].at->value) / 2);
}

static void label_value(const Plot *plot, Point at, Internal side) {
    const Expr *value = value_in(plot, side);
    if (value->value != 0)
        beam_sketch_label(plot->sketch, at, key_value(plot, value),
                          value->value > 0 ? SIDE_ABOVE : SIDE_BELOW);
}

/* A value that holds along a stretch is written once, over its middle. */
static void label_values(const Plot *plot) {
    const BeamSketch *sketch = plot->sketch;
    const Station *stations = plot->diagram->stations.items;
    const size_t count = plot->diagram->stations.count;
    const Internal *last = NULL;
    for (size_t i = 0; i < count; i++) {
        const Station *station = &stations[i];
        const double x = station->at->value;
        if (station->kind == (plot->of_shear ? STATION_ZERO_SHEAR : STATION_ZERO_LOAD))
            continue;
        const bool repeats = last && same_height(plot, *last, station->left) &&
                             !is_loaded(sketch->beam, (station[-1].at->value + x) / 2);
        if (!repeats)
            label_value(plot, point_of(plot, x, station->left), station->left);
        last = &station->right;
        if (same_height(plot, station->left, station->right))
            continue;
        Point at = point_of(plot, x, station->right);
        if (i + 1 < count && is_level_after(plot, station))
            at.x = (at.x + beam_sketch_x(sketch, station[1].at->value, false)) / 2;
        label_value(plot, at, station->right);
    }
}

static Plot plot_below(const BeamSketch *sketch, const Diagram *diagram, bool of_shear, int figures,
                       double top) {
    Plot plot = {sketch, diagram, of_shear, figures, 0, 0};
    double high = 0;
    double low = 0;
    for (size_t i = 0; i < diagram->stations.count; i++) {
        const double left = value_in(&plot, diagram->stations.items[i].left)->value;
        const double right = value_in(&plot, diagram->stations.items[i].right)->value;
        high = fmax(high, fmax(left, right));
        low = fmin(low, fmin(left, right));
    }
    plot.scale = high > low ? PLOT_HEIGHT / (high - low) : 0;
    plot.axis = high > low ? top - plot.scale * high : top - PLOT_HEIGHT / 2;
    return plot;
}

static const Rich *axis_name(const BeamSketch *sketch, const char *letter, Dimension dimension) {
    Arena *arena = sketch->arena;
    const Rich *name = rich_leaf(arena, RICH_VARIABLE, letter);
    return sketch->beam->symbolic
               ? name
               : rich_text(arena, "%r (%r)", name,
                           typeset_unit(arena, units_name(arena, sketch->units, dimension)));
}

/* A label is reckoned to hang below its point. */
static double lowest_drawn(const Figure *figure) {
    double lowest = -SUPPORT_ROOM;
    for (size_t i = 0; i < figure->points.count; i++)
        lowest = fmin(lowest, figure->points.items[i].at.y - 12);
    for (size_t i = 0; i < figure->arrows.count; i++)
        lowest = fmin(lowest, edge_bounds(&figure->arrows.items[i].edge).bottom);
    return lowest;
}

Figure *beam_figure_diagrams(Arena *arena, const Beam *beam, const Diagram *diagram, Units units,
                             int figures) {
    const BeamSketch sketch = beam_sketch_start(arena, beam, units, 0);
    beam_draw_loaded(&sketch);
    const double top = lowest_drawn(sketch.figure) - 24;
    const double rule = top - 2 * PLOT_HEIGHT - PLOT_GAP - 22;
    const Plot plots[] = {
        plot_below(&sketch, diagram, true, figures, top),
        plot_below(&sketch, diagram, false, figures, top - PLOT_HEIGHT - PLOT_GAP)};
    for (size_t i = 0; i < COUNT_OF(plots); i++) {
        draw_curve(&plots[i]);
        beam_sketch_label(&sketch, (Point){-22, plots[i].axis},
                          i == 0 ? axis_name(&sketch, "V", FORCE_DIMENSION)
                                 : axis_name(&sketch, "M", MOMENT_DIMENSION),
                          SIDE_LEFT);
        label_values(&plots[i]);
    }
    beam_sketch_line(&sketch, (Point){0, rule}, (Point){BEAM_WIDTH, rule}, STROKE_THIN);
    beam_sketch_label(&sketch, (Point){-22, rule}, axis_name(&sketch, "x", DIMENSION_OF_LENGTH(1)),
                      SIDE_LEFT);
    for (size_t i = 0; i < diagram->stations.count; i++) {
        const Station *station = &diagram->stations.items[i];
        const double x = beam_sketch_x(&sketch, station->at->value, false);
        beam_sketch_line(&sketch, (Point){x, rule + 3}, (Point){x, rule - 3}, STROKE_THIN);
        beam_sketch_label(&sketch, (Point){x, rule - 3}, key_value(&plots[0], station->at),
                          SIDE_BELOW);
        if (station->kind == STATION_ZERO_SHEAR) {
            figure_add_point(sketch.figure, point_of(&plots[0], station->at->value, station->left),
                             MARKER_DOT, NULL, SIDE_ANY);
            beam_sketch_line(&sketch, (Point){x, plots[1].axis},
                             point_of(&plots[1], station->at->value, station->left), STROKE_DASHED);
        }
    }
    return sketch.figure;
}
