#include "solution/drafting/draw.h"

#include "base/number.h"
#include "document/sentences/sentences.h"
#include "solution/drafting/label.h"
#include "solution/sketch/member.h"

#include <string.h>

/* How far beyond an edge to look for another part, as a share of the section's size. */
static const double JUST_OUTSIDE = 1e-4;

static Point shown_point(const Sketch *sketch, SketchPoint point) {
    return (Point){sketch->levels.items[point.level[0]].shown,
                   sketch->levels.items[point.level[1]].shown};
}

static void add_line(Figure *figure, Point from, Point to, Stroke stroke) {
    Edge line = edge_line(from, to);
    figure_add_edges(figure, &line, 1, stroke);
}

DimensionEnd sketch_level_end(const Sketch *sketch, int index) {
    const Level *level = &sketch->levels.items[index];
    double other = point_coordinate(sketch->section->lamina.moments.centroid,
                                    coordinate_other(level->coordinate));
    return (DimensionEnd){point_on_level(level->coordinate, level->shown, other),
                          level->witnesses.items, level->witnesses.count};
}

static void draw_levels(const Sketch *sketch, const SketchDimension *dimension, const Rich *label,
                        Figure *figure) {
    const Level *a = &sketch->levels.items[dimension->first],
                *b = &sketch->levels.items[dimension->second];
    figure_add_dimension_between(
        figure, (FigureDimension){
                    .along = point_on_level(a->coordinate, 1, 0),
                    .ends = {sketch_level_end(sketch, dimension->first),
                             sketch_level_end(sketch, dimension->second)},
                    .broken = fabs(a->shown - b->shown - (a->position.value - b->position.value)) >
                              sketch->tolerance,
                    .label = label});
}

/* The edge that leaves the point square to the measured direction, or just the point. */
static Witness witness_at(const Sketch *sketch, SketchPoint point, Point along) {
    for (size_t i = 0; i < sketch->lines.count; i++) {
        const Line *line = &sketch->lines.items[i];
        if (!line->bearing &&
            (sketch_points_same(line->from, point) || sketch_points_same(line->to, point)) &&
            fabs(point_dot(point_subtract(line->edge.to, line->edge.from), along)) <
                sketch->tolerance)
            return (Witness){line->edge.from, line->edge.to};
    }
    return (Witness){shown_point(sketch, point), shown_point(sketch, point)};
}

static void draw_aligned(const Sketch *sketch, const SketchDimension *dimension, const Rich *label,
                         Figure *figure) {
    Witness witnesses[] = {witness_at(sketch, dimension->from, dimension->along),
                           witness_at(sketch, dimension->to, dimension->along)};
    figure_add_dimension_between(figure,
                                 (FigureDimension){.along = dimension->along,
                                                   .ends = {{witnesses[0].from, &witnesses[0], 1},
                                                            {witnesses[1].from, &witnesses[1], 1}},
                                                   .label = label});
}

/* In letters, "4 × R" would read as a product. */
static const Rich *counted_label(const Sketch *sketch, const SketchRadius *radius,
                                 const Rich *label) {
    Arena *arena = sketch->arena;
    const Rich *counted = sketch->in_letters
                              ? say_dimension_places(arena, radius->count)
                              : rich_text(arena, "%d × %r", (int)radius->count, label);
    if (radius->equally_spaced)
        counted = say_dimension_spaced(arena, counted);
    return sketch->in_letters ? rich_text(arena, "%r (%r)", label, counted) : counted;
}

static void draw_radius(const Sketch *sketch, const SketchDimension *dimension, const Rich *length,
                        Figure *figure) {
    Arena *arena = sketch->arena;
    const SketchRadius *radius = &sketch->radii.items[dimension->first];
    bool diameter = dimension->measured.value > 1.5 * radius->value;
    const Rich *label = radius_label(sketch, length, diameter);
    bool several = radius->count > 1 && !sketch->reference;
    if (several && sketch->in_letters && label == length)
        label = say_dimension_radius(arena, length);
    if (several)
        label = counted_label(sketch, radius, label);
    else if (radius->to_corners && !sketch->reference)
        label = say_dimension_to_corners(arena, label);
    if (diameter || several)
        figure_add_leader(figure, radius->edge, label);
    else
        figure_add_radius(figure, radius->edge, sketch->in_letters ? length : label, label);
}

/* The acute angle between the level and a direction, at a point. */
static void draw_slope(Figure *figure, Point vertex, Point direction, const Rich *label) {
    double degrees = direction_degrees(direction),
           level = direction.x > 0 ? 0 : copysign(180, degrees);
    figure_add_angle(figure, vertex, fmin(level, degrees), fmax(level, degrees), label);
}

static bool has_line(const Sketch *sketch, SketchPoint a, SketchPoint b) {
    for (size_t i = 0; i < sketch->lines.count; i++) {
        const Line *line = &sketch->lines.items[i];
        if ((sketch_points_same(line->from, a) && sketch_points_same(line->to, b)) ||
            (sketch_points_same(line->from, b) && sketch_points_same(line->to, a)))
            return true;
    }
    return false;
}

static void draw_sweep(const Sketch *sketch, const SketchDimension *dimension, const Rich *label,
                       Figure *figure) {
    Point vertex = shown_point(sketch, dimension->vertex);
    SketchPoint ends[] = {dimension->from, dimension->to};
    for (int i = 0; i < 2; i++)
        if (!has_line(sketch, dimension->vertex, ends[i]))
            add_line(figure, vertex, shown_point(sketch, ends[i]), STROKE_THIN);
    double start = direction_degrees(point_subtract(shown_point(sketch, dimension->from), vertex));
    figure_add_angle(figure, vertex, start, start + dimension->measured.value, label);
}

static Point step_of(const Sketch *sketch, const SketchDimension *dimension) {
    return point_subtract(shown_point(sketch, dimension->to), shown_point(sketch, dimension->from));
}

static bool is_on_a_midline(const Sketch *sketch, const Line *line) {
    for (size_t i = 0; i < sketch->midlines.count; i++)
        if (edge_distance(&sketch->midlines.items[i], line->edge.from) +
                edge_distance(&sketch->midlines.items[i], line->edge.to) <
            sketch->tolerance)
            return true;
    return false;
}

void dimension_draw(Sketch *sketch, const SketchDimension *dimension, Figure *figure) {
    const Rich *label = dimension_label(sketch, dimension);
    if (dimension->line && dimension->line->bearing && !is_on_a_midline(sketch, dimension->line))
        add_line(figure, dimension->line->edge.from, dimension->line->edge.to, STROKE_CENTRE_LINE);
    if (dimension->kind == DIMENSION_LEVELS) {
        draw_levels(sketch, dimension, label, figure);
    } else if (dimension->kind == DIMENSION_ALIGNED) {
        draw_aligned(sketch, dimension, label, figure);
    } else if (dimension->kind == DIMENSION_RADIUS) {
        draw_radius(sketch, dimension, label, figure);
    } else if (dimension->kind == DIMENSION_WALL) {
        const SketchRadius *inner = &sketch->radii.items[dimension->first];
        Point from = point_add(inner->edge.centre, (Point){0, inner->value});
        figure_add_dimension(figure, from, point_add(from, (Point){0, dimension->measured.value}),
                             MEASURE_VERTICAL, SIDE_ANY, label);
    } else if (dimension->kind == DIMENSION_SLOPE) {
        draw_slope(figure, shown_point(sketch, dimension->vertex), step_of(sketch, dimension),
                   label);
    } else if (dimension->kind == DIMENSION_LEAN) {
        double degrees = direction_degrees(step_of(sketch, dimension));
        figure_add_angle(figure, shown_point(sketch, dimension->vertex), fmin(degrees, 90),
                         fmax(degrees, 90), label);
    } else if (dimension->kind == DIMENSION_SWEEP) {
        draw_sweep(sketch, dimension, label, figure);
    }
}

/* A cross, unless a corner or two axes show the place already. */
static void mark_centre(const Sketch *sketch, SketchPoint centre, Figure *figure) {
    if (sketch->levels.items[centre.level[0]].on_axis &&
        sketch->levels.items[centre.level[1]].on_axis)
        return;
    for (size_t i = 0; i < sketch->corners.count; i++)
        if (sketch_points_same(sketch->corners.items[i], centre))
            return;
    figure_add_point(figure, shown_point(sketch, centre), MARKER_CROSS, NULL, SIDE_ANY);
}

static void draw_turn(const Sketch *sketch, Point centre, Point direction, double reach,
                      Figure *figure) {
    if (direction.x < 0)
        direction = point_scale(direction, -1);
    Point step = point_scale(direction, reach);
    add_line(figure, point_subtract(centre, step), point_add(centre, step), STROKE_CENTRE_LINE);
    draw_slope(
        figure, centre, direction,
        sketch_angle_label(sketch, expr_inexact(sketch->arena, direction_degrees(direction))));
}

static void draw_ellipse_aids(const Sketch *sketch, const Arc *arc, Figure *figure) {
    if (!sketch->reference)
        figure_add_leader(figure, arc->edge, say_figure_ellipse(sketch->arena));
    Edge rest = edge_reverse(&arc->edge);
    rest.t1 += copysign(2 * PI, rest.t0 - rest.t1);
    if (arc->completed)
        figure_add_edges(figure, &rest, 1, STROKE_CENTRE_LINE);
    if (!direction_is_oblique(arc->axis))
        return;
    Point centre = arc->edge.centre,
          minor = point_scale(point_left(arc->axis), sketch->radii.items[arc->radii[1]].value);
    draw_turn(sketch, centre, arc->axis, sketch->radii.items[arc->radii[0]].value, figure);
    add_line(figure, point_subtract(centre, minor), point_add(centre, minor), STROKE_CENTRE_LINE);
}

static void draw_pattern_aids(const Sketch *sketch, const CircularPattern *pattern,
                              Figure *figure) {
    const SketchRadius *radius = &sketch->radii.items[pattern->radius];
    Point centre = shown_point(sketch, pattern->centre), first = {1, 0};
    mark_centre(sketch, pattern->centre, figure);
    if (radius->pitch)
        figure_add_edges(figure, &radius->edge, 1, STROKE_CENTRE_LINE);
    else if (!sketch->reference)
        figure_add_leader(figure,
                          edge_line(shown_point(sketch, pattern->points.items[1]),
                                    shown_point(sketch, pattern->points.items[2])),
                          say_figure_regular_polygon(sketch->arena, pattern->points.count));
    /* The pattern's turn is plain to see when it is symmetric about the upright or the level. */
    double least = INFINITY, half_step = 180.0 / (double)pattern->points.count;
    for (size_t i = 0; i < pattern->points.count; i++) {
        Point spoke = point_subtract(shown_point(sketch, pattern->points.items[i]), centre);
        if (spoke.y >= 0 && direction_degrees(spoke) < least) {
            least = direction_degrees(spoke);
            first = point_unit(spoke);
        }
    }
    if (fabs(remainder(least, half_step)) > SAME_DEGREES &&
        fabs(remainder(least - 90, half_step)) > SAME_DEGREES)
        draw_turn(sketch, centre, first, radius->value, figure);
}

/* Returns whether a centroid was marked that no reader would take for a centre. */
static bool draw_member_aids(const Sketch *sketch, Figure *figure) {
    figure_add_edges(figure, sketch->hidden.items, sketch->hidden.count, STROKE_DASHED);
    figure_add_edges(figure, sketch->midlines.items, sketch->midlines.count, STROKE_CENTRE_LINE);
    for (size_t i = 0; i < sketch->right_angles.count; i++)
        figure_add_right_angle(figure, sketch->right_angles.items[i].vertex,
                               sketch->right_angles.items[i].degrees);
    bool dotted = false;
    for (size_t i = 0; i < sketch->members.count; i++) {
        const Member *member = &sketch->members.items[i];
        bool stands_out =
            member->part->effect == EFFECT_WHOLE && (member->part->cut || member_is_turned(member));
        if (member->centred && stands_out && member_is_balanced(sketch, member)) {
            mark_centre(sketch, member->centroid, figure);
        } else if (member->centred) {
            figure_add_point(figure, shown_point(sketch, member->centroid), MARKER_DOT, NULL,
                             SIDE_ANY);
            dotted = true;
        }
    }
    return dotted;
}

bool sketch_draw_aids(Sketch *sketch, Figure *figure) {
    for (Coordinate c = 0; c < COORDINATE_COUNT; c++) {
        if (sketch->mirror[c] >= 0 && !sketch->levels.items[sketch->mirror[c]].on_axis) {
            figure_add_axis(figure, sketch->section->lamina.moments.centroid, level_degrees(c),
                            STROKE_CENTRE_LINE, NULL, false);
            sketch->levels.items[sketch->mirror[c]].on_axis = true;
        }
    }
    if (!sketch->reference)
        figure_add_edges(figure, sketch->construction.items, sketch->construction.count,
                         STROKE_THIN);
    for (size_t i = 0; i < sketch->arcs.count; i++) {
        const Arc *arc = &sketch->arcs.items[i];
        mark_centre(sketch, arc->centre, figure);
        if (arc->radii[0] != arc->radii[1] && !arc->repeat)
            draw_ellipse_aids(sketch, arc, figure);
    }
    for (size_t i = 0; i < sketch->patterns.count; i++)
        draw_pattern_aids(sketch, &sketch->patterns.items[i], figure);
    return draw_member_aids(sketch, figure);
}

/* Whether the reader must be told that the profile is placed by its centroid. */
static bool is_located_by_centroid(const Sketch *sketch, const Member *member,
                                   SketchDimensions dimensions) {

    for (Coordinate c = 0; c < COORDINATE_COUNT; c++) {
        int index = member->centroid.level[c];
        const Level *level = &sketch->levels.items[index];
        bool central =
            fabs(level->position.value - bounds_middle(member->bounds, c)) < sketch->tolerance;
        bool shared =
            fabs(level->position.value -
                 point_coordinate(sketch->section->lamina.moments.centroid, c)) < sketch->tolerance;
        if (level->on_axis && !(central && shared))
            return true;
        for (size_t i = 0; i < dimensions.count && !level->on_axis; i++)
            if (dimensions.items[i].kind == DIMENSION_LEVELS &&
                (dimensions.items[i].first == index || dimensions.items[i].second == index))
                return true;
    }
    return false;
}

/* The longest edge of the member that is free, not pressed against another part. */
static Edge edge_to_name(const Sketch *sketch, const Member *member) {
    Loop loop = member->region.loops[0];
    Edge best = loop.edges[0];
    double best_score = -INFINITY;
    Point centre = sketch->section->lamina.moments.centroid;
    for (size_t i = 0; i < loop.count; i++) {
        const Edge *edge = &loop.edges[i];
        Point middle = edge_middle(edge), chord = point_subtract(edge->to, edge->from);
        Point outward =
            point_scale(point_left(chord), -1 / fmax(point_length(chord), sketch->tolerance));
        double score = edge_length(edge) * (1 + 0.01 * outward.x);
        if (point_dot(outward, point_subtract(middle, centre)) < 0)
            score /= 2;
        if (score > best_score &&
            region_contains(sketch->section->lamina.region,
                            point_add(middle, point_scale(outward, JUST_OUTSIDE * sketch->size))))
            score /= 100;
        if (score > best_score) {
            best_score = score;
            best = *edge;
        }
    }
    return best;
}

/* Equal profiles share the label of the last of them, unless another could be taken for one.
 * NULL for those that have none. */
static const Rich *designation_of(const Sketch *sketch, size_t index) {
    const Piece *piece = sketch->members.items[index].piece;
    int count = 0;
    bool last = true;
    for (size_t i = 0; i < sketch->members.count; i++) {
        const Piece *other = sketch->members.items[i].piece;
        if (other->shape != piece->shape)
            continue;
        if (strcmp(other->title, piece->title) != 0)
            return rich_words(sketch->arena, piece->title);
        count++;
        last &= i <= index;
    }
    if (count == 1)
        return rich_words(sketch->arena, piece->title);
    return last ? rich_text(sketch->arena, "%d × %s", count, piece->title) : NULL;
}

bool sketch_draw_profiles(Sketch *sketch, SketchDimensions dimensions, Figure *figure) {
    bool marked = false;
    for (size_t i = 0; i < sketch->members.count; i++) {
        const Member *member = &sketch->members.items[i];
        if (!member->rigid)
            continue;
        if (sketch->members.count > 1 && member->part->effect == EFFECT_WHOLE && !member->part->cut)
            figure_add_region(figure, member->region, FILL_NONE, STROKE_THIN);
        figure_add_leader(figure, edge_to_name(sketch, member), designation_of(sketch, i));
        if (sketch->too_intricate)
            continue;
        Point centroid = shown_point(sketch, member->centroid);
        if (member_is_turned(member))
            draw_turn(sketch, centroid, member->x_axis, box_size(member->bounds) / 2, figure);
        if (is_located_by_centroid(sketch, member, dimensions)) {
            figure_add_point(figure, centroid, MARKER_DOT, NULL, SIDE_ANY);
            marked = true;
        }
    }
    return marked;
}

void sketch_draw_overall(Sketch *sketch, Figure *figure) {
    Arena *arena = sketch->arena;
    const Section *section = sketch->section;
    Box box = section->lamina.bounds;
    Point corner = {box.left, box.bottom};
    const Expr *width = expr_inexact(arena, box.right - box.left);
    const Expr *depth = expr_inexact(arena, box.top - box.bottom);
    if (sketch->in_letters) {
        width = expr_subtract(arena, section_x(arena, section, box.right),
                              section_x(arena, section, box.left));
        depth = expr_subtract(arena, section_y(arena, section, box.top),
                              section_y(arena, section, box.bottom));
    }
    figure_add_dimension(figure, corner, (Point){box.right, box.bottom}, MEASURE_HORIZONTAL,
                         SIDE_BELOW, sketch_length_label(sketch, width));
    figure_add_dimension(figure, corner, (Point){box.left, box.top}, MEASURE_VERTICAL, SIDE_LEFT,
                         sketch_length_label(sketch, depth));
}
