#include "document/figure.h"

Figure *figure_new(Arena *arena) {
    Figure *figure = NEW(arena, Figure);
    figure->arena = arena;
    return figure;
}

void figure_use_points(Figure *figure) {
    figure->in_points = true;
}

void figure_add_region(Figure *figure, Region region, Fill fill, Stroke stroke) {
    if (region.count == 0)
        return;
    Loop *loops = arena_copy(figure->arena, region.loops, region.count, sizeof *loops);
    for (size_t i = 0; i < region.count; i++)
        loops[i].edges = arena_copy(figure->arena, loops[i].edges, loops[i].count, sizeof(Edge));
    LIST_PUSH(figure->arena, figure->shapes,
              (FigureShape){{loops, region.count}, true, fill, stroke});
}

void figure_add_edges(Figure *figure, const Edge *edges, size_t count, Stroke stroke) {
    if (count == 0)
        return;
    Loop *run = NEW(figure->arena, Loop);
    *run = (Loop){arena_copy(figure->arena, edges, count, sizeof *edges), count};
    LIST_PUSH(figure->arena, figure->shapes, (FigureShape){{run, 1}, false, FILL_NONE, stroke});
}

void figure_add_polygon(Figure *figure, const Point *points, size_t count, Fill fill,
                        Stroke stroke) {
    if (count == 0)
        return;
    Edge *edges = NEW_ARRAY(figure->arena, Edge, count);
    for (size_t i = 0; i < count; i++)
        edges[i] = edge_line(points[i], points[(i + 1) % count]);
    Loop *loop = NEW(figure->arena, Loop);
    *loop = (Loop){edges, count};
    LIST_PUSH(figure->arena, figure->shapes, (FigureShape){{loop, 1}, true, fill, stroke});
}

void figure_add_arrow(Figure *figure, Edge edge, Stroke stroke, const Rich *label) {
    LIST_PUSH(figure->arena, figure->arrows, (FigureArrow){edge, stroke, label});
}

void figure_add_point(Figure *figure, Point at, Marker marker, const Rich *label, Side side) {
    LIST_PUSH(figure->arena, figure->points, (FigurePoint){at, marker, label, side, false});
}

void figure_add_origin(Figure *figure, Point at, const Rich *label) {
    LIST_PUSH(figure->arena, figure->points,
              (FigurePoint){at, MARKER_NONE, label, SIDE_BELOW, true});
}

void figure_add_badge(Figure *figure, Point at, int number) {
    LIST_PUSH(figure->arena, figure->badges,
              (FigureBadge){at, rich_text(figure->arena, "%d", number)});
}

void figure_add_axis(Figure *figure, Point through, double degrees, Stroke stroke,
                     const Rich *label, bool both_ends) {
    LIST_PUSH(figure->arena, figure->axes,
              (FigureAxis){through, point_at_degrees(degrees), stroke, label, both_ends});
}

void figure_add_dimension(Figure *figure, Point from, Point to, Measure measure, Side side,
                          const Rich *label) {
    double length = point_distance(from, to);
    Point along = measure == MEASURE_VERTICAL ? (Point){0, 1} : (Point){1, 0};
    if (measure == MEASURE_ALIGNED && length > 0)
        along = point_scale(point_subtract(to, from), 1 / length);
    Witness witnesses[] = {{from, from}, {to, to}};
    figure_add_dimension_between(
        figure, (FigureDimension){.along = along,
                                  .ends = {{from, &witnesses[0], 1}, {to, &witnesses[1], 1}},
                                  .side = side,
                                  .label = label});
}

void figure_add_dimension_between(Figure *figure, FigureDimension dimension) {
    for (int i = 0; i < 2; i++) {
        DimensionEnd *end = &dimension.ends[i];
        if (end->count > 0)
            end->witnesses = arena_copy(figure->arena, end->witnesses, end->count, sizeof(Witness));
    }
    LIST_PUSH(figure->arena, figure->dimensions, dimension);
}

void figure_add_leader(Figure *figure, Edge edge, const Rich *label) {
    figure_add_radius(figure, edge, NULL, label);
}

void figure_add_radius(Figure *figure, Edge arc, const Rich *spoke_label,
                       const Rich *leader_label) {
    if (leader_label)
        LIST_PUSH(figure->arena, figure->leaders, (FigureLeader){arc, leader_label, spoke_label});
}

void figure_add_angle(Figure *figure, Point vertex, double from, double to, const Rich *label) {
    double sweep = to - from;
    if (sweep < 0 || sweep > 360)
        sweep -= 360 * floor(sweep / 360);
    LIST_PUSH(figure->arena, figure->angles, (FigureAngle){vertex, from, sweep, label});
}

void figure_add_right_angle(Figure *figure, Point vertex, double degrees) {
    LIST_PUSH(figure->arena, figure->right_angles, (FigureAngle){vertex, degrees, 90, NULL});
}

void figure_set_caption(Figure *figure, const Rich *caption) {
    figure->caption = caption;
}
