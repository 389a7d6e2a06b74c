/* Second moments run to the right and products upwards. With X at (Ix, Ixy), the turn from X to
 * the major value is then twice the turn from the x axis to axis 1, and in the same sense. */
#include "solution/area/mohr.h"

#include "base/number.h"
#include "document/formulas/typeset.h"
#include "document/sentences/sentences.h"

/* In points: the circle's radius, and how far the axes reach past it. */
static const double RADIUS = 56, MARGIN = 16;
/* The origin is shown from within this many radii. */
static const double FARTHEST_ORIGIN = 2.5;

typedef struct Labelling {
    Arena *arena;
    const MohrCircle *circle;
    int figures;
    int power; /* of ten, which the caption takes out of the labels */
} Labelling;

static const Rich *scaled(const Labelling *how, double value) {
    return typeset_number(how->arena, value / pow(10, how->power), how->figures);
}

static const Rich *value_label(const Labelling *how, const WorkedValue *worked) {
    return how->circle->in_symbols ? worked->symbol
                                   : rich_math(how->arena, "%r = %r", worked->symbol,
                                               scaled(how, worked_value(worked)));
}

/* X is at (Ix, Ixy), and Y at (Iy, −Ixy). */
static const Rich *point_label(const Labelling *how, Coordinate axis) {
    const MohrCircle *circle = how->circle;
    const bool is_x = axis == COORDINATE_X;
    const WorkedValue *moment = is_x ? circle->x : circle->y;
    const Rich *name = rich_math(how->arena, is_x ? "X" : "Y");
    if (circle->in_symbols)
        return rich_math(how->arena, is_x ? "%r\\,(%r, %r)" : "%r\\,(%r, {-%r})", name,
                         moment->symbol, circle->product->symbol);
    const double product = worked_value(circle->product);
    return rich_math(how->arena, "%r\\,(%r, %r)", name, scaled(how, worked_value(moment)),
                     scaled(how, is_x ? product : -product));
}

static const Rich *scaled_unit(const Labelling *how) {
    Arena *arena = how->arena;
    const Rich *unit = typeset_unit(arena, how->circle->x->unit);
    if (how->power == 0)
        return unit;
    return rich_text(arena, "$10^{%r}$ %r", typeset_fixed(arena, how->power, 0), unit);
}

static const Rich *caption(const Labelling *how, bool with_origin) {
    const Rich *words = say_mohr_caption(how->arena);
    if (!how->circle->in_symbols)
        words = say_mohr_caption_with_unit(how->arena, words, scaled_unit(how));
    return with_origin ? words : say_mohr_caption_without_origin(how->arena, words);
}

static void add_axes(Figure *figure, Arena *arena, double origin, bool with_origin) {
    const double reach = RADIUS + MARGIN;
    const Point right = {reach + 3.5 * MARGIN, 0}, top = {origin, reach};
    figure_add_arrow(figure,
                     edge_line((Point){with_origin ? origin - MARGIN / 2 : -reach, 0}, right),
                     STROKE_THIN, NULL);
    figure_add_point(figure, right, MARKER_NONE, rich_math(arena, "I"), SIDE_RIGHT);
    if (!with_origin)
        return;
    figure_add_arrow(figure, edge_line((Point){origin, -RADIUS}, top), STROKE_THIN, NULL);
    figure_add_point(figure, top, MARKER_NONE, rich_math(arena, "I_{xy}"), SIDE_ABOVE);
}

Figure *mohr_figure(Arena *arena, const MohrCircle *circle, int figures) {
    const double mean = worked_value(circle->mean), major = worked_value(circle->major);
    const double scale = RADIUS / (major - mean);
    const int exponent = number_exponent(major);
    const Labelling how = {arena, circle, figures,
                           exponent > 3 || exponent < -1 ? 3 * (int)floor(exponent / 3.0) : 0};
    const Point centre = {0, 0};
    const Point x =
        point_scale((Point){worked_value(circle->x) - mean, worked_value(circle->product)}, scale);
    const Point y = point_scale(x, -1);
    const bool with_origin = mean * scale <= FARTHEST_ORIGIN * RADIUS;

    Figure *figure = figure_new(arena);
    figure_use_points(figure);
    add_axes(figure, arena, -mean * scale, with_origin);
    const Edge outline[] = {edge_arc(centre, RADIUS, 0, 2 * PI), edge_line(x, y)};
    const Edge drops[] = {edge_line(x, (Point){x.x, 0}), edge_line(y, (Point){y.x, 0})};
    for (size_t i = 0; i < COUNT_OF(outline); i++) {
        figure_add_edges(figure, &outline[i], 1, STROKE_OUTLINE);
        figure_add_edges(figure, &drops[i], 1, STROKE_DASHED);
    }
    const Side x_side = x.y > 0 ? SIDE_ABOVE : SIDE_BELOW,
               y_side = x.y > 0 ? SIDE_BELOW : SIDE_ABOVE;
    figure_add_point(figure, x, MARKER_DOT, point_label(&how, COORDINATE_X), x_side);
    figure_add_point(figure, y, MARKER_DOT, point_label(&how, COORDINATE_Y), y_side);
    figure_add_point(figure, (Point){RADIUS, 0}, MARKER_DOT, value_label(&how, circle->major),
                     SIDE_RIGHT);
    figure_add_point(figure, (Point){-RADIUS, 0}, MARKER_DOT, value_label(&how, circle->minor),
                     SIDE_LEFT);
    figure_add_point(figure, centre, MARKER_DOT, circle->mean->symbol, y_side);

    const double turn = 2 * worked_value(circle->angle);
    const Rich *size = typeset_quantity(arena, typeset_number(arena, turn, figures), "deg");
    figure_add_angle(figure, centre, fmin(-turn, 0), fmax(-turn, 0),
                     rich_math(arena, "2%r = %r", circle->angle->symbol, size));
    figure_set_caption(figure, caption(&how, with_origin));
    return figure;
}
