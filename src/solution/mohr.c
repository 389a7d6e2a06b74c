/* Second moments run to the right and products upwards. With X at (Ix, Ixy), the turn from X to
 * the major value is then twice the turn from the x axis to axis 1, and in the same sense. */
#include "solution/mohr.h"

#include "base/number.h"
#include "solution/typeset.h"

/* The drawing is in units of the circle's radius. The origin is shown from within this many. */
static const double FARTHEST_ORIGIN = 3.5;

Figure *mohr_figure(Arena *arena, const MohrCircle *circle, int figures) {
    const double mean = known_value(circle->mean);
    const double radius = known_value(circle->major) - mean;
    const Point centre = {0, 0};
    const Point x = {(known_value(circle->x) - mean) / radius,
                     known_value(circle->product) / radius};
    const Point y = point_scale(x, -1);
    const bool with_origin = mean / radius <= FARTHEST_ORIGIN;
    const double left = with_origin ? -mean / radius : -1.5;

    Figure *figure = figure_new(arena);
    const Edge rim = edge_arc(centre, 1, 0, 2 * PI);
    figure_add_edges(figure, &rim, 1, STROKE_OUTLINE);
    figure_add_arrow(figure, edge_line((Point){left - 0.15, 0}, (Point){1.5, 0}), STROKE_THIN,
                     NULL);
    figure_add_point(figure, (Point){1.5, 0}, MARKER_NONE, rich_math(arena, "I"), SIDE_RIGHT);
    if (with_origin) {
        figure_add_arrow(figure, edge_line((Point){left, -1.1}, (Point){left, 1.2}), STROKE_THIN,
                         NULL);
        figure_add_point(figure, (Point){left, 1.2}, MARKER_NONE, rich_math(arena, "I_{xy}"),
                         SIDE_ABOVE);
    }
    const Edge diameter = edge_line(x, y);
    const Edge drops[] = {edge_line(x, (Point){x.x, 0}), edge_line(y, (Point){y.x, 0})};
    figure_add_edges(figure, &diameter, 1, STROKE_OUTLINE);
    figure_add_edges(figure, &drops[0], 1, STROKE_DASHED);
    figure_add_edges(figure, &drops[1], 1, STROKE_DASHED);

    const Side x_side = x.y > 0 ? SIDE_ABOVE : SIDE_BELOW,
               y_side = x.y > 0 ? SIDE_BELOW : SIDE_ABOVE;
    figure_add_point(figure, x, MARKER_DOT,
                     rich_math(arena, "X\\,(%r, %r)", circle->x->symbol, circle->product->symbol),
                     x_side);
    figure_add_point(
        figure, y, MARKER_DOT,
        rich_math(arena, "Y\\,(%r, {-%r})", circle->y->symbol, circle->product->symbol), y_side);
    figure_add_point(figure, centre, MARKER_DOT, circle->mean->symbol, y_side);
    figure_add_point(figure, (Point){1, 0}, MARKER_DOT, circle->major->symbol, SIDE_RIGHT);
    figure_add_point(figure, (Point){-1, 0}, MARKER_DOT, circle->minor->symbol, SIDE_RIGHT);

    const double turn = 2 * known_value(circle->angle);
    figure_add_angle(figure, centre, fmin(-turn, 0), fmax(-turn, 0),
                     rich_math(arena, "2%r", circle->angle->symbol));
    figure_set_caption(
        figure, rich_text(arena, "Mohr’s circle, to scale%s. From $X$ to %r is $2%r = %r$.",
                          with_origin ? "" : " (the origin lies off to the left)",
                          circle->major->symbol, circle->angle->symbol,
                          typeset_quantity(arena, typeset_number(arena, turn, figures), "deg")));
    return figure;
}
