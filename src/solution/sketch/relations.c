#include "solution/sketch/relations.h"

#include "solution/sketch/member.h"
#include "solution/sketch/pattern.h"
#include "solution/sketch/placing.h"
#include "solution/sketch/ties.h"

/* The point stays at that radius from the centre, in the direction that it has now. */
static void keep_on_spoke(Sketch *sketch, SketchPoint centre, SketchPoint point,
                          const SketchRadius *radius) {
    Point spoke =
        point_unit(point_subtract(sketch_place(sketch, point), sketch_place(sketch, centre)));
    Tie along = tie_along(centre, point, spoke),
        across = tie_along(centre, point, point_left(spoke));
    tie_add(&along, radius->length_index, -1);
    freedom_take(&sketch->freedom, &along);
    freedom_take(&sketch->freedom, &across);
}

/* The differential of (p/a)² + (q/b)² = 1, with p and q along the axes. */
static void keep_on_arc(Sketch *sketch, const Arc *arc, SketchPoint point) {
    Point offset = point_subtract(sketch_place(sketch, point), sketch_place(sketch, arc->centre));
    Point axes[] = {arc->axis, point_left(arc->axis)}, normal = {0};
    double growth[2];
    for (int i = 0; i < 2; i++) {
        double radius = sketch->radii.items[arc->radii[i]].value;
        double share = point_dot(offset, axes[i]) / radius;
        normal = point_add(normal, point_scale(axes[i], share / radius));
        growth[i] = -share * share / radius;
    }
    Tie tie = tie_along(arc->centre, point, normal);
    for (int i = 0; i < 2; i++)
        tie_add(&tie, sketch->radii.items[arc->radii[i]].length_index, growth[i]);
    freedom_take(&sketch->freedom, &tie);
}

static void relate_arc(Sketch *sketch, const Arc *arc) {
    if (!arc->closed) {
        keep_on_arc(sketch, arc, arc->from);
        keep_on_arc(sketch, arc, arc->to);
    }
    for (size_t i = 0; i < arc->apexes.count; i++) {
        SketchPoint apex = arc->apexes.items[i];
        Point spoke = point_subtract(sketch_place(sketch, apex), sketch_place(sketch, arc->centre));
        bool across = fabs(point_dot(point_unit(spoke), arc->axis)) < 0.5;
        size_t radius = across ? arc->radii[1] : arc->radii[0];
        keep_on_spoke(sketch, arc->centre, apex, &sketch->radii.items[radius]);
    }
}

static bool is_in_line(const Sketch *sketch, const Line *line, SketchPoint point) {
    Point from = sketch_place(sketch, line->from);
    Point direction = point_unit(point_subtract(sketch_place(sketch, line->to), from));
    return fabs(point_cross(direction, point_subtract(sketch_place(sketch, point), from))) <
           sketch->tolerance;
}

static bool keep_in_line(Sketch *sketch, const Line *line, SketchPoint point) {
    return sketch_keep_angle(sketch, line->from, line->to, line->from, point);
}

/* The reader is shown that the edge points at the centre, unless it reaches it. */
static void keep_radial(Sketch *sketch, const Line *line, SketchPoint centre) {
    Point at = sketch_place(sketch, centre);
    if (!keep_in_line(sketch, line, centre) || edge_distance(&line->edge, at) < sketch->tolerance)
        return;
    bool from_is_nearer = point_distance(at, line->edge.from) < point_distance(at, line->edge.to);
    LIST_PUSH(sketch->arena, sketch->construction,
              edge_line(at, from_is_nearer ? line->edge.from : line->edge.to));
}

static void relate_slanted_line(Sketch *sketch, size_t index) {
    const Line *line = &sketch->lines.items[index];
    for (size_t i = 0; i < index; i++) {
        const Line *other = &sketch->lines.items[i];
        if (is_in_line(sketch, line, other->from) && is_in_line(sketch, line, other->to)) {
            keep_in_line(sketch, line, other->from);
            keep_in_line(sketch, line, other->to);
        }
    }
    for (size_t i = 0; i < sketch->arcs.count; i++) {
        const Arc *arc = &sketch->arcs.items[i];
        bool meets =
            sketch_points_same(arc->from, line->to) || sketch_points_same(arc->to, line->from);
        if (!arc->closed && meets && is_in_line(sketch, line, arc->centre))
            keep_radial(sketch, line, arc->centre);
    }
}

void sketch_relate_profiles(Sketch *sketch) {
    for (size_t k = 0; k < sketch->members.count; k++) {
        const Member *member = &sketch->members.items[k];
        for (size_t i = 0; i < member->points.count; i++)
            for (Coordinate c = 0; c < COORDINATE_COUNT; c++) {
                Tie tie = tie_between(member->centroid.level[c], member->points.items[i].level[c]);
                freedom_take(&sketch->freedom, &tie);
            }
    }
}

static int mirror_image(const Sketch *sketch, const Level *level, ExactLength middle) {
    return sketch_find_level(sketch, level->coordinate,
                             (ExactLength){2 * middle.value - level->position.value,
                                           2 * middle.nudged - level->position.nudged, NULL});
}

/* Corners that mirror each other at these values may still be set by different letters. */
static bool are_corners_mirrored(const Sketch *sketch, Coordinate coordinate, ExactLength middle) {
    for (size_t i = 0; i < sketch->corners.count; i++) {
        SketchPoint image = sketch->corners.items[i];
        image.level[coordinate] =
            mirror_image(sketch, &sketch->levels.items[image.level[coordinate]], middle);
        bool found = false;
        for (size_t k = 0; k < sketch->corners.count && !found; k++)
            found = sketch_points_same(image, sketch->corners.items[k]);
        if (!found)
            return false;
    }
    return true;
}

/* The level of the line of symmetry, added as an idle one if it is new; or -1. */
static int find_mirror(Sketch *sketch, Coordinate coordinate) {
    if (!sketch_is_symmetric(sketch, point_on_level(coordinate, -1, 1)))
        return -1;
    ExactLength middle =
        plain_length(point_coordinate(sketch->section->lamina.moments.centroid, coordinate));
    /* In letters, all pairs must have the same middle: else the symmetry is one of these values. */
    for (size_t i = 0; i < sketch->levels.count && sketch->in_letters; i++) {
        const Level *level = &sketch->levels.items[i];
        if (level->coordinate != coordinate || level->witnesses.count == 0)
            continue;
        int image = mirror_image(sketch, level, plain_length(middle.value));
        if (image < 0 || sketch->levels.items[image].witnesses.count == 0)
            continue;
        ExactLength other = sketch->levels.items[image].position;
        double nudged = (level->position.nudged + other.nudged) / 2;
        if (fabs(nudged - middle.nudged) > sketch->tolerance)
            return -1;
        if (!isnan(nudged) && !middle.form) {
            middle.nudged = nudged;
            middle.form = expr_divide(sketch->arena,
                                      expr_add(sketch->arena, level->position.form, other.form),
                                      expr_integer(sketch->arena, 2));
        }
    }
    if (sketch->in_letters && !are_corners_mirrored(sketch, coordinate, middle))
        return -1;
    size_t before = sketch->levels.count;
    int mirror = sketch_level(sketch, coordinate, middle);
    sketch->levels.items[mirror].idle = sketch->levels.count > before;
    return mirror;
}

/* Returns whether the symmetry saves a dimension. */
static bool relate_mirror(Sketch *sketch, int mirror) {
    Level *middle = &sketch->levels.items[mirror];
    int saved = middle->idle ? -1 : 0;
    for (size_t i = 0; i < sketch->levels.count; i++) {
        const Level *level = &sketch->levels.items[i];
        if (level->coordinate != middle->coordinate || level->witnesses.count == 0)
            continue;
        int image = mirror_image(sketch, level, middle->position);
        if (image > (int)i && sketch->levels.items[image].witnesses.count > 0 &&
            sketch_keep_midway(sketch, (int)i, image, mirror))
            saved++;
    }
    middle->idle &= saved <= 0;
    return saved > 0;
}

void sketch_relate(Sketch *sketch, bool use_symmetry) {
    for (Coordinate c = 0; c < COORDINATE_COUNT && use_symmetry; c++)
        sketch->mirror[c] = find_mirror(sketch, c);
    for (size_t i = 0; i < sketch->radii.count; i++)
        sketch->radii.items[i].length_index = (int)(sketch->levels.count + i);
    sketch->freedom = freedom_new(sketch->arena, sketch->levels.count + sketch->radii.count);
    for (size_t i = 0; i < sketch->arcs.count; i++)
        relate_arc(sketch, &sketch->arcs.items[i]);
    for (size_t i = 0; i < sketch->joints.count; i++) {
        const SmoothJoint *joint = &sketch->joints.items[i];
        sketch_keep_angle(sketch, joint->centre, joint->at, joint->at, joint->other);
    }
    for (size_t i = 0; i < sketch->lines.count; i++)
        if (line_is_slanted(&sketch->lines.items[i]) && !sketch->lines.items[i].bearing)
            relate_slanted_line(sketch, i);
    for (size_t i = 0; i < sketch->members.count; i++)
        if (!sketch->members.items[i].rigid)
            sketch_relate_member(sketch, &sketch->members.items[i]);
    for (size_t i = 0; i < sketch->patterns.count; i++) {
        const CircularPattern *pattern = &sketch->patterns.items[i];
        for (size_t k = 0; k < pattern->points.count; k++)
            keep_on_spoke(sketch, pattern->centre, pattern->points.items[k],
                          &sketch->radii.items[pattern->radius]);
    }
    for (Coordinate c = 0; c < COORDINATE_COUNT; c++)
        if (sketch->mirror[c] >= 0 && !relate_mirror(sketch, sketch->mirror[c]))
            sketch->mirror[c] = -1;
}

bool sketch_relate_half_turn(Sketch *sketch) {
    int centre[2];
    for (Coordinate c = 0; c < COORDINATE_COUNT; c++) {
        double at = point_coordinate(sketch->section->lamina.moments.centroid, c);
        centre[c] = sketch_find_level(sketch, c, plain_length(at));
        if (centre[c] < 0 || !sketch->levels.items[centre[c]].on_axis || sketch->mirror[c] >= 0)
            return false;
    }
    /* Equal values do not show that the letters are symmetric; a lone shape says enough itself. */
    if (sketch->in_letters || sketch->members.count == 1 ||
        !sketch_is_symmetric(sketch, (Point){-1, -1}))
        return false;
    bool saved = relate_mirror(sketch, centre[0]);
    return relate_mirror(sketch, centre[1]) || saved;
}
