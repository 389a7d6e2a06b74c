#include "solution/beam/sketch.h"

#include "base/number.h"
#include "document/formulas/typeset.h"
#include "maths/exact/exact.h"

/* In points: joints this near are in one spot, and a name between two needs this much room. */
static const double SAME_SPOT = 1e-6, NAME_ROOM = 30;
static const double SUPPORT_HEIGHT = 13;
static const double COUPLE_RADIUS = 16;
static const double HATCH_DEPTH = 5;

BeamSketch beam_sketch_start(Arena *arena, const Beam *beam, Units units, double gap) {
    Figure *figure = figure_new(arena);
    figure_use_points(figure);
    return (BeamSketch){arena, figure, beam, units, gap, 0, BEAM_WIDTH / beam->length->value};
}

double beam_sketch_x(const BeamSketch *sketch, double at, bool after) {
    const Beam *beam = sketch->beam;
    double x = sketch->scale * (at - sketch->origin);
    for (size_t i = 0; sketch->gap > 0 && i + 1 < beam->member_count; i++) {
        const double hinge = beam_hinge(beam, i)->at->value;
        if (beam_same_place(beam, at, hinge) ? after : at > hinge)
            x += sketch->gap;
    }
    return x;
}

const Rich *beam_sketch_value(const BeamSketch *sketch, const Expr *value, Dimension dimension) {
    Arena *arena = sketch->arena;
    const Expr *form = expr_has(value, EXPR_HAS_SYMBOL) ? exact_simplify(arena, value) : NULL;
    const char *unit = units_name(arena, sketch->units, dimension);
    if (form && expr_has(form, EXPR_HAS_SYMBOL)) {
        const Rich *letters = typeset_expr(arena, form, &(Typesetting){.slashes = true});
        const bool holds_figure =
            (form->kind == EXPR_ADD || form->kind == EXPR_SUBTRACT) &&
            !(expr_has(form->left, EXPR_HAS_SYMBOL) && expr_has(form->right, EXPR_HAS_SYMBOL));
        return holds_figure ? typeset_quantity(arena, rich_math(arena, "(%r)", letters), unit)
                            : letters;
    }
    return typeset_quantity(arena, typeset_short(arena, value->value, 5), unit);
}

const Expr *beam_sketch_size(const BeamSketch *sketch, const Expr *value, int *sign) {
    *sign = value->value < 0 ? -1 : 1;
    const Expr *form =
        expr_has(value, EXPR_HAS_SYMBOL) ? exact_simplify(sketch->arena, value) : NULL;
    const Expr *lead = form;
    while (lead && (lead->kind == EXPR_MULTIPLY || lead->kind == EXPR_DIVIDE))
        lead = lead->left;
    if (lead && lead->kind != EXPR_ADD && lead->kind != EXPR_SUBTRACT)
        *sign = lead->kind == EXPR_NEGATE ? -1 : 1;
    return *sign < 0 ? expr_negate(sketch->arena, value) : value;
}

void beam_sketch_line(const BeamSketch *sketch, Point from, Point to, Stroke stroke) {
    const Edge line = edge_line(from, to);
    figure_add_edges(sketch->figure, &line, 1, stroke);
}

void beam_sketch_box(const BeamSketch *sketch, Box box, Fill fill, Stroke stroke) {
    const Point corners[] = {
        {box.left, box.bottom}, {box.right, box.bottom}, {box.right, box.top}, {box.left, box.top}};
    figure_add_polygon(sketch->figure, corners, COUNT_OF(corners), fill, stroke);
}

void beam_sketch_circle(const BeamSketch *sketch, Point centre, double radius) {
    Edge *rim = NEW(sketch->arena, Edge);
    Loop *loop = NEW(sketch->arena, Loop);
    *rim = edge_arc(centre, radius, 0, 2 * PI);
    *loop = (Loop){rim, 1};
    figure_add_region(sketch->figure, (Region){loop, 1}, FILL_WHITE, STROKE_OUTLINE);
}

void beam_sketch_label(const BeamSketch *sketch, Point at, const Rich *label, Side side) {
    figure_add_point(sketch->figure, at, MARKER_NONE, label, side);
}

void beam_sketch_couple(const BeamSketch *sketch, double x, int sign, double opening,
                        const Rich *label) {
    /* It stops short of the bar, or of an upright force at the end, which would hide its head. */
    const double sweep = (opening == 0 || opening == 180 ? 130 : 150) * PI / 180;
    const double middle = (opening + 180) * PI / 180;
    figure_add_arrow(
        sketch->figure,
        edge_arc((Point){x, 0}, COUPLE_RADIUS, middle - sign * sweep / 2, sign * sweep),
        STROKE_OUTLINE, NULL);
    const Point reach = point_scale(point_at_degrees(opening == 0     ? 130
                                                     : opening == 180 ? 50
                                                                      : opening + 180),
                                    COUPLE_RADIUS);
    beam_sketch_label(sketch, (Point){x + reach.x, reach.y}, label,
                      opening == 90    ? SIDE_BELOW
                      : opening == 0   ? SIDE_LEFT
                      : opening == 180 ? SIDE_RIGHT
                                       : SIDE_ABOVE);
}

void beam_sketch_members(const BeamSketch *sketch) {
    const Beam *beam = sketch->beam;
    double from = 0;
    for (size_t i = 0; i < beam->member_count; i++) {
        const Joint *hinge = beam_hinge(beam, i);
        const double to = hinge ? hinge->at->value : beam->length->value;
        beam_sketch_box(sketch,
                        (Box){beam_sketch_x(sketch, from, true), -BEAM_HALF_DEPTH,
                              beam_sketch_x(sketch, to, false), BEAM_HALF_DEPTH},
                        FILL_SHADE, STROKE_OUTLINE);
        from = to;
    }
}

/* A firm face from one point to the other, hatched on its right. */
static void draw_ground(const BeamSketch *sketch, Point from, Point to) {
    const double length = point_distance(from, to);
    const Point along = point_scale(point_subtract(to, from), 1 / length);
    const Point slant = point_scale(point_add(point_left(along), along), -0.8 * HATCH_DEPTH);
    beam_sketch_line(sketch, from, to, STROKE_OUTLINE);
    for (int i = 1; 4 * i <= length; i++) {
        const Point start = point_add(from, point_scale(along, 4 * i));
        beam_sketch_line(sketch, start, point_add(start, slant), STROKE_THIN);
    }
}

static void draw_wall(const BeamSketch *sketch, const Joint *joint, double x) {
    const double reach = 20;
    if (beam_same_place(sketch->beam, joint->at->value, 0)) {
        draw_ground(sketch, (Point){x, reach}, (Point){x, -reach});
        beam_sketch_label(sketch, (Point){x - HATCH_DEPTH, 0},
                          typeset_name(sketch->arena, joint->name), SIDE_LEFT);
    } else if (beam_same_place(sketch->beam, joint->at->value, sketch->beam->length->value)) {
        draw_ground(sketch, (Point){x, -reach}, (Point){x, reach});
        beam_sketch_label(sketch, (Point){x + HATCH_DEPTH, 0},
                          typeset_name(sketch->arena, joint->name), SIDE_RIGHT);
    } else {
        const double foot = -BEAM_HALF_DEPTH - SUPPORT_HEIGHT;
        beam_sketch_box(sketch, (Box){x - 4, foot, x + 4, BEAM_HALF_DEPTH}, FILL_DARK,
                        STROKE_OUTLINE);
        draw_ground(sketch, (Point){x - 12, foot}, (Point){x + 12, foot});
        beam_sketch_label(sketch, (Point){x + 7, foot / 2 - 2},
                          typeset_name(sketch->arena, joint->name), SIDE_RIGHT);
    }
}

void beam_sketch_support(const BeamSketch *sketch, const Joint *joint) {
    const double x = beam_sketch_x(sketch, joint->at->value, false);
    const Rich *name = typeset_name(sketch->arena, joint->name);
    if (joint->kind == JOINT_FIXED) {
        draw_wall(sketch, joint, x);
        return;
    }
    if (joint->kind == JOINT_HINGE) {
        beam_sketch_circle(sketch, (Point){x, 0}, BEAM_HALF_DEPTH);
        const bool crowded = joint > sketch->beam->joints.items &&
                             x - beam_sketch_x(sketch, joint[-1].at->value, false) < 45;
        const bool on_support =
            crowded && beam_same_place(sketch->beam, joint[-1].at->value, joint->at->value);
        const double aside = on_support ? -9 : crowded ? 4 : -4;
        beam_sketch_label(sketch, (Point){x + aside, -BEAM_HALF_DEPTH - 7}, name,
                          aside > 0 ? SIDE_RIGHT : SIDE_LEFT);
        return;
    }
    const double wheel = joint->kind == JOINT_ROLLER ? 2.2 : 0;
    const double ground = -BEAM_HALF_DEPTH - SUPPORT_HEIGHT - 2 * wheel;
    const double base = ground + 2 * wheel;
    const Point triangle[] = {{x, -BEAM_HALF_DEPTH}, {x - 8, base}, {x + 8, base}};
    figure_add_polygon(sketch->figure, triangle, COUNT_OF(triangle), FILL_WHITE, STROKE_OUTLINE);
    if (joint->kind == JOINT_ROLLER) {
        beam_sketch_circle(sketch, (Point){x - 4.5, ground + wheel}, wheel);
        beam_sketch_circle(sketch, (Point){x + 4.5, ground + wheel}, wheel);
    }
    draw_ground(sketch, (Point){x - 12, ground}, (Point){x + 12, ground});
    const Joint *next =
        joint + 1 < sketch->beam->joints.items + sketch->beam->joints.count ? joint + 1 : NULL;
    const double room = next ? beam_sketch_x(sketch, next->at->value, false) - x : INFINITY;
    const bool on_left = beam_same_place(sketch->beam, joint->at->value, 0) ||
                         (room > SAME_SPOT && room < NAME_ROOM);
    beam_sketch_label(sketch, (Point){on_left ? x - 8 : x + 8, -BEAM_HALF_DEPTH - 6.5}, name,
                      on_left ? SIDE_LEFT : SIDE_RIGHT);
}

/* An extension line starts below whatever stands under the beam at its place. */
static Point dimension_end(const BeamSketch *sketch, const Expr *at, bool after, double below) {
    Point end = {beam_sketch_x(sketch, at->value, after), -BEAM_HALF_DEPTH};
    for (size_t i = 0; i < sketch->beam->joints.count; i++) {
        const Joint *joint = &sketch->beam->joints.items[i];
        if ((joint->kind != JOINT_HINGE || sketch->gap > 0) &&
            beam_same_place(sketch->beam, joint->at->value, at->value))
            end.y = -below;
    }
    return end;
}

void beam_sketch_point(const BeamSketch *sketch, const BeamPoint *point) {
    const double x = beam_sketch_x(sketch, point->at->value, false);
    figure_add_point(sketch->figure, (Point){x, 0}, MARKER_DOT, NULL, SIDE_ANY);
    beam_sketch_label(sketch, (Point){x - 1, -BEAM_HALF_DEPTH - 8},
                      typeset_name(sketch->arena, point->name), SIDE_LEFT);
}

void beam_sketch_dimension(const BeamSketch *sketch, const Expr *from, const Expr *to, double below,
                           const Rich *label) {
    if (!label)
        label = beam_sketch_value(sketch, expr_subtract(sketch->arena, to, from),
                                  DIMENSION_OF_LENGTH(1));
    figure_add_dimension(sketch->figure, dimension_end(sketch, from, true, below),
                         dimension_end(sketch, to, false, below), MEASURE_HORIZONTAL, SIDE_BELOW,
                         label);
}

void beam_sketch_dimensions(const BeamSketch *sketch, double below) {
    const Beam *beam = sketch->beam;
    Places places = beam_places(sketch->arena, beam);
    for (size_t i = 0; i < beam->points.count; i++)
        places_add(sketch->arena, beam, &places, beam->points.items[i].at);
    for (size_t i = 0; i + 1 < places.count; i++)
        beam_sketch_dimension(sketch, places.items[i], places.items[i + 1], below, NULL);
}
