/* Puts a sketch's dimensions, and the lines that help to read them, into a figure. */
#include "base/number.h"
#include "solution/drafting/choice.h"

#include <string.h>

static Point shown_point(const Sketch *sketch, SketchPoint node) {
    return (Point){sketch->levels.items[node.level[0]].shown,
                   sketch->levels.items[node.level[1]].shown};
}

static double degrees_of(Point direction) {
    return atan2(direction.y, direction.x) * 180 / PI;
}

static void add_line(Figure *figure, Point from, Point to, Stroke stroke) {
    Edge line = edge_line(from, to);
    figure_add_edges(figure, &line, 1, stroke);
}

DimensionEnd sketch_level_end(const Sketch *sketch, int index) {
    const Level *level = &sketch->levels.items[index];
    double other = point_coordinate(sketch->section->lamina.moments.centroid, !level->coordinate);
    return (DimensionEnd){point_on_level(level->coordinate, level->shown, other),
                          level->witnesses.items, level->witnesses.count};
}

static void draw_levels(const Sketch *sketch, const SketchDimension *size, const Rich *label,
                        Figure *figure) {
    const Level *a = &sketch->levels.items[size->first], *b = &sketch->levels.items[size->second];
    figure_add_dimension_between(
        figure,
        (FigureDimension){
            .along = point_on_level(a->coordinate, 1, 0),
            .ends = {sketch_level_end(sketch, size->first), sketch_level_end(sketch, size->second)},
            .broken =
                fabs(a->shown - b->shown - (a->amount.value - b->amount.value)) > sketch->tolerance,
            .label = label});
}

/* The edge that leaves the node square to the measured direction, or just the node. */
static Witness witness_at(const Sketch *sketch, SketchPoint node, Point along) {
    for (size_t i = 0; i < sketch->lines.count; i++) {
        const Line *line = &sketch->lines.items[i];
        if (!line->ghost && (node_same(line->from, node) || node_same(line->to, node)) &&
            fabs(point_dot(point_subtract(line->edge.to, line->edge.from), along)) <
                sketch->tolerance)
            return (Witness){line->edge.from, line->edge.to};
    }
    return (Witness){shown_point(sketch, node), shown_point(sketch, node)};
}

static void draw_aligned(const Sketch *sketch, const SketchDimension *size, const Rich *label,
                         Figure *figure) {
    Witness witnesses[] = {witness_at(sketch, size->from, size->along),
                           witness_at(sketch, size->to, size->along)};
    figure_add_dimension_between(figure,
                                 (FigureDimension){.along = size->along,
                                                   .ends = {{witnesses[0].from, &witnesses[0], 1},
                                                            {witnesses[1].from, &witnesses[1], 1}},
                                                   .label = label});
}

static void draw_radius(const Sketch *sketch, const SketchDimension *size, const Rich *length,
                        Figure *figure) {
    Arena *arena = sketch->arena;
    const SketchRadius *round = &sketch->rounds.items[size->first];
    bool diameter = size->amount.value > 1.5 * round->radius;
    const Rich *label = round_label(sketch, length, diameter);
    bool several = round->count > 1 && !sketch->reference;
    /* "4 × R" would read as a product. */
    if (several && sketch->in_letters)
        label = rich_text(arena, "%s%r (%d places%r)", label == length ? "radius " : "", label,
                          (int)round->count, round->remark);
    else if (several)
        label = rich_text(arena, "%d × %r%r", (int)round->count, label, round->remark);
    else if (round->to_corners && !sketch->reference)
        label = rich_text(arena, "%r to the corners", label);
    if (diameter || several)
        figure_add_leader(figure, round->edge, label);
    else
        figure_add_radius(figure, round->edge, sketch->in_letters ? length : label, label);
}

/* The acute angle between the level and a direction, at a point. */
static void draw_slope(Figure *figure, Point vertex, Point direction, const Rich *label) {
    double degrees = degrees_of(direction), level = direction.x > 0 ? 0 : copysign(180, degrees);
    figure_add_angle(figure, vertex, fmin(level, degrees), fmax(level, degrees), label);
}

static bool has_line(const Sketch *sketch, SketchPoint a, SketchPoint b) {
    for (size_t i = 0; i < sketch->lines.count; i++) {
        const Line *line = &sketch->lines.items[i];
        if ((node_same(line->from, a) && node_same(line->to, b)) ||
            (node_same(line->from, b) && node_same(line->to, a)))
            return true;
    }
    return false;
}

static void draw_sweep(const Sketch *sketch, const SketchDimension *size, const Rich *label,
                       Figure *figure) {
    Point vertex = shown_point(sketch, size->vertex);
    SketchPoint ends[] = {size->from, size->to};
    for (int i = 0; i < 2; i++)
        if (!has_line(sketch, size->vertex, ends[i]))
            add_line(figure, vertex, shown_point(sketch, ends[i]), STROKE_THIN);
    double start = degrees_of(point_subtract(shown_point(sketch, size->from), vertex));
    figure_add_angle(figure, vertex, start, start + size->amount.value, label);
}

void size_draw(Sketch *sketch, const SketchDimension *size, Figure *figure) {
    const Rich *label = size_label(sketch, size);
    if (size->line && size->line->ghost)
        add_line(figure, size->line->edge.from, size->line->edge.to, STROKE_CENTRE_LINE);
    if (size->kind == SIZE_LEVELS) {
        draw_levels(sketch, size, label, figure);
    } else if (size->kind == SIZE_ALIGNED) {
        draw_aligned(sketch, size, label, figure);
    } else if (size->kind == SIZE_RADIUS) {
        draw_radius(sketch, size, label, figure);
    } else if (size->kind == SIZE_WALL) {
        const SketchRadius *inner = &sketch->rounds.items[size->first];
        Point from = point_add(inner->edge.centre, (Point){0, inner->radius});
        figure_add_dimension(figure, from, point_add(from, (Point){0, size->amount.value}),
                             MEASURE_VERTICAL, SIDE_ANY, label);
    } else if (size->kind == SIZE_SLOPE) {
        Point vertex = shown_point(sketch, size->from);
        draw_slope(figure, vertex, point_subtract(shown_point(sketch, size->to), vertex), label);
    } else if (size->kind == SIZE_SWEEP) {
        draw_sweep(sketch, size, label, figure);
    }
}

/* A cross, unless a corner or two axes show the place already. */
static void mark_centre(const Sketch *sketch, SketchPoint centre, Figure *figure) {
    if (sketch->levels.items[centre.level[0]].on_axis &&
        sketch->levels.items[centre.level[1]].on_axis)
        return;
    for (size_t i = 0; i < sketch->corners.count; i++)
        if (node_same(sketch->corners.items[i], centre))
            return;
    figure_add_point(figure, shown_point(sketch, centre), MARKER_CROSS, NULL, SIDE_ANY);
}

static bool is_oblique(Point direction) {
    return fabs(direction.x * direction.y) > 1e-9;
}

static void draw_turn(const Sketch *sketch, Point centre, Point direction, double reach,
                      Figure *figure) {
    if (direction.x < 0)
        direction = point_scale(direction, -1);
    Point step = point_scale(direction, reach);
    add_line(figure, point_subtract(centre, step), point_add(centre, step), STROKE_CENTRE_LINE);
    draw_slope(figure, centre, direction,
               sketch_angle_label(sketch, expr_inexact(sketch->arena, degrees_of(direction))));
}

static void draw_ellipse_aids(const Sketch *sketch, const Arc *arc, Figure *figure) {
    if (!sketch->reference)
        figure_add_leader(figure, arc->edge, rich_words(sketch->arena, "Ellipse"));
    Edge rest = edge_reverse(&arc->edge);
    rest.t1 += copysign(2 * PI, rest.t0 - rest.t1);
    if (arc->completed)
        figure_add_edges(figure, &rest, 1, STROKE_CENTRE_LINE);
    if (!is_oblique(arc->axis))
        return;
    Point centre = arc->edge.centre,
          minor = point_scale(point_left(arc->axis), sketch->rounds.items[arc->rounds[1]].radius);
    draw_turn(sketch, centre, arc->axis, sketch->rounds.items[arc->rounds[0]].radius, figure);
    add_line(figure, point_subtract(centre, minor), point_add(centre, minor), STROKE_CENTRE_LINE);
}

static void draw_circlet_aids(const Sketch *sketch, const Circlet *circlet, Figure *figure) {
    const SketchRadius *round = &sketch->rounds.items[circlet->round];
    Point centre = shown_point(sketch, circlet->centre), first = {1, 0};
    mark_centre(sketch, circlet->centre, figure);
    if (round->pitch)
        figure_add_edges(figure, &round->edge, 1, STROKE_CENTRE_LINE);
    else if (!sketch->reference)
        figure_add_leader(figure,
                          edge_line(shown_point(sketch, circlet->nodes.items[1]),
                                    shown_point(sketch, circlet->nodes.items[2])),
                          rich_text(sketch->arena, "Regular, %d sides", (int)circlet->nodes.count));
    /* The pattern's turn is plain to see when it is symmetric about the upright or the level. */
    double least = INFINITY, half_step = 180.0 / (double)circlet->nodes.count;
    for (size_t i = 0; i < circlet->nodes.count; i++) {
        Point spoke = point_subtract(shown_point(sketch, circlet->nodes.items[i]), centre);
        if (spoke.y >= 0 && degrees_of(spoke) < least) {
            least = degrees_of(spoke);
            first = point_unit(spoke);
        }
    }
    if (fabs(remainder(least, half_step)) > 1e-6 && fabs(remainder(least - 90, half_step)) > 1e-6)
        draw_turn(sketch, centre, first, round->radius, figure);
}

void sketch_draw_aids(Sketch *sketch, Figure *figure) {
    for (Coordinate c = COORDINATE_X; c <= COORDINATE_Y; c++) {
        if (sketch->mirror[c] >= 0 && !sketch->levels.items[sketch->mirror[c]].on_axis) {
            figure_add_axis(figure, sketch->section->lamina.moments.centroid,
                            c == COORDINATE_X ? 90 : 0, STROKE_CENTRE_LINE, NULL, false);
            sketch->levels.items[sketch->mirror[c]].on_axis = true;
        }
    }
    if (!sketch->reference)
        figure_add_edges(figure, sketch->construction.items, sketch->construction.count,
                         STROKE_THIN);
    for (size_t i = 0; i < sketch->arcs.count; i++) {
        const Arc *arc = &sketch->arcs.items[i];
        mark_centre(sketch, arc->centre, figure);
        if (arc->rounds[0] != arc->rounds[1] && !arc->repeat)
            draw_ellipse_aids(sketch, arc, figure);
    }
    for (size_t i = 0; i < sketch->circlets.count; i++)
        draw_circlet_aids(sketch, &sketch->circlets.items[i], figure);
    for (size_t i = 0; i < sketch->members.count; i++)
        if (sketch->members.items[i].centred)
            mark_centre(sketch, sketch->members.items[i].centroid, figure);
    sketch_draw_links(sketch, figure);
}

/* Whether the reader must be told that the profile is placed by its centroid. */
static bool is_located_by_centroid(const Sketch *sketch, const Member *member,
                                   SketchDimensions sizes) {
    Box box = member->bounds;
    Point middle = {(box.left + box.right) / 2, (box.bottom + box.top) / 2};
    for (Coordinate c = COORDINATE_X; c <= COORDINATE_Y; c++) {
        int index = member->centroid.level[c];
        const Level *level = &sketch->levels.items[index];
        bool central = fabs(level->amount.value - point_coordinate(middle, c)) < sketch->tolerance;
        bool shared =
            fabs(level->amount.value -
                 point_coordinate(sketch->section->lamina.moments.centroid, c)) < sketch->tolerance;
        if (level->on_axis && !(central && shared))
            return true;
        for (size_t i = 0; i < sizes.count && !level->on_axis; i++)
            if (sizes.items[i].kind == SIZE_LEVELS &&
                (sizes.items[i].first == index || sizes.items[i].second == index))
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
                            point_add(middle, point_scale(outward, 1e-4 * sketch->size))))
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

bool sketch_draw_profiles(Sketch *sketch, SketchDimensions sizes, Figure *figure) {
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
        if (is_located_by_centroid(sketch, member, sizes)) {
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
