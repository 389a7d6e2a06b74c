/* What a reader takes from the picture without being told: that an arc's ends lie on its circle,
 * a smooth joint is tangent, an interrupted edge runs straight on, a turned rectangle is still
 * one, and both sides of a centre line are alike. Each relation is imposed to first order. */
#include "solution/drafting/sketch.h"

void tie_add_node(Tie *tie, SketchPoint node, Point weight) {
    tie_add(tie, node.level[0], weight.x);
    tie_add(tie, node.level[1], weight.y);
}

Tie tie_along(SketchPoint from, SketchPoint to, Point direction) {
    Tie tie = {0};
    tie_add_node(&tie, to, direction);
    tie_add_node(&tie, from, point_scale(direction, -1));
    return tie;
}

/* A step s turns by left(s)·ds / s·s. */
void tie_add_turn(Tie *tie, const Sketch *sketch, SketchPoint from, SketchPoint to, double sign) {
    Point step = point_subtract(sketch_point(sketch, to), sketch_point(sketch, from));
    if (point_length(step) < sketch->tolerance)
        return;
    Point weight = point_scale(point_left(step), sign / point_dot(step, step));
    tie_add_node(tie, to, weight);
    tie_add_node(tie, from, point_scale(weight, -1));
}

/* The angle between two directions stays as it is. */
static void keep_angle(Sketch *sketch, SketchPoint from, SketchPoint to, SketchPoint other_from,
                       SketchPoint other_to) {
    if (node_same(from, to) || node_same(other_from, other_to))
        return;
    Tie tie = {0};
    tie_add_turn(&tie, sketch, from, to, 1);
    tie_add_turn(&tie, sketch, other_from, other_to, -1);
    freedom_take(&sketch->freedom, &tie);
}

/* The node stays at the round's radius from the centre, in the direction that it has now. */
static void keep_on_spoke(Sketch *sketch, SketchPoint centre, SketchPoint node,
                          const SketchRadius *round) {
    Point spoke =
        point_unit(point_subtract(sketch_point(sketch, node), sketch_point(sketch, centre)));
    Tie along = tie_along(centre, node, spoke), across = tie_along(centre, node, point_left(spoke));
    tie_add(&along, round->length, -1);
    freedom_take(&sketch->freedom, &along);
    freedom_take(&sketch->freedom, &across);
}

/* The differential of (p/a)² + (q/b)² = 1, with p and q along the axes. */
static void keep_on_arc(Sketch *sketch, const Arc *arc, SketchPoint node) {
    Point offset = point_subtract(sketch_point(sketch, node), sketch_point(sketch, arc->centre));
    Point axes[] = {arc->axis, point_left(arc->axis)}, normal = {0};
    double growth[2];
    for (int i = 0; i < 2; i++) {
        double radius = sketch->rounds.items[arc->rounds[i]].radius;
        double share = point_dot(offset, axes[i]) / radius;
        normal = point_add(normal, point_scale(axes[i], share / radius));
        growth[i] = -share * share / radius;
    }
    Tie tie = tie_along(arc->centre, node, normal);
    for (int i = 0; i < 2; i++)
        tie_add(&tie, sketch->rounds.items[arc->rounds[i]].length, growth[i]);
    freedom_take(&sketch->freedom, &tie);
}

static void relate_arc(Sketch *sketch, const Arc *arc) {
    if (!arc->closed) {
        keep_on_arc(sketch, arc, arc->from);
        keep_on_arc(sketch, arc, arc->to);
    }
    for (size_t i = 0; i < arc->apexes.count; i++) {
        SketchPoint apex = arc->apexes.items[i];
        Point spoke = point_subtract(sketch_point(sketch, apex), sketch_point(sketch, arc->centre));
        bool second = fabs(point_dot(point_unit(spoke), arc->axis)) < 0.5;
        keep_on_spoke(sketch, arc->centre, apex, &sketch->rounds.items[arc->rounds[second]]);
    }
}

static bool is_in_line(const Sketch *sketch, const Line *line, SketchPoint node) {
    Point from = sketch_point(sketch, line->from);
    Point direction = point_unit(point_subtract(sketch_point(sketch, line->to), from));
    return fabs(point_cross(direction, point_subtract(sketch_point(sketch, node), from))) <
           sketch->tolerance;
}

static void keep_in_line(Sketch *sketch, const Line *line, SketchPoint node) {
    keep_angle(sketch, line->from, line->to, line->from, node);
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
        bool meets = node_same(arc->from, line->to) || node_same(arc->to, line->from);
        if (!arc->closed && meets && is_in_line(sketch, line, arc->centre))
            keep_in_line(sketch, line, arc->centre);
    }
}

/* Its edges along its own axes stay square to each other, and its centre stays in the middle. */
static void relate_turned_member(Sketch *sketch, const Member *member) {
    const Line *first = NULL;
    for (size_t i = 0; i < sketch->lines.count; i++) {
        const Line *line = &sketch->lines.items[i];
        if (!member_has_square_edge(sketch, member, line))
            continue;
        if (first)
            keep_angle(sketch, first->from, first->to, line->from, line->to);
        else
            first = line;
    }
    for (size_t i = 0; i < sketch->corners.count && member->centred; i++)
        for (size_t k = 0; k < i; k++) {
            SketchPoint a = sketch->corners.items[i], b = sketch->corners.items[k];
            Point middle = point_between(sketch_point(sketch, a), sketch_point(sketch, b), 0.5);
            if (point_distance(middle, sketch_point(sketch, member->centroid)) >
                    sketch->tolerance ||
                !member_touches(sketch, member, sketch_point(sketch, a)))
                continue;
            for (int c = 0; c < 2; c++)
                freedom_take(
                    &sketch->freedom,
                    &(Tie){3, {a.level[c], b.level[c], member->centroid.level[c]}, {1, 1, -2}});
        }
}

void sketch_relate_profiles(Sketch *sketch) {
    for (size_t k = 0; k < sketch->members.count; k++) {
        const Member *member = &sketch->members.items[k];
        for (size_t i = 0; i < member->nodes.count; i++)
            for (int c = 0; c < 2; c++) {
                Tie tie = tie_between(member->centroid.level[c], member->nodes.items[i].level[c]);
                freedom_take(&sketch->freedom, &tie);
            }
    }
}

static int mirror_image(const Sketch *sketch, const Level *level, ExactLength middle) {
    return sketch_find_level(sketch, level->coordinate,
                             (ExactLength){2 * middle.value - level->amount.value,
                                           2 * middle.shadow - level->amount.shadow, NULL});
}

/* Corners that mirror each other at these values may still be set by different letters. */
static bool are_corners_mirrored(const Sketch *sketch, Coordinate coordinate, ExactLength middle) {
    for (size_t i = 0; i < sketch->corners.count; i++) {
        SketchPoint image = sketch->corners.items[i];
        image.level[coordinate] =
            mirror_image(sketch, &sketch->levels.items[image.level[coordinate]], middle);
        bool found = false;
        for (size_t k = 0; k < sketch->corners.count && !found; k++)
            found = node_same(image, sketch->corners.items[k]);
        if (!found)
            return false;
    }
    return true;
}

/* The level of the line of symmetry, added as an idle one if it is new; or -1. */
static int find_mirror(Sketch *sketch, Coordinate coordinate) {
    if (!sketch_is_symmetric(sketch, point_on_level(coordinate, -1, 1)))
        return -1;
    ExactLength middle = {point_coordinate(sketch->section->lamina.moments.centroid, coordinate),
                          NAN, NULL};
    /* In letters, all pairs must have the same middle: else the symmetry is one of these values. */
    for (size_t i = 0; i < sketch->levels.count && sketch->in_letters; i++) {
        const Level *level = &sketch->levels.items[i];
        if (level->coordinate != coordinate || level->witnesses.count == 0)
            continue;
        int image = mirror_image(sketch, level, (ExactLength){middle.value, NAN, NULL});
        if (image < 0 || sketch->levels.items[image].witnesses.count == 0)
            continue;
        ExactLength other = sketch->levels.items[image].amount;
        double shadow = (level->amount.shadow + other.shadow) / 2;
        if (fabs(shadow - middle.shadow) > sketch->tolerance)
            return -1;
        if (!isnan(shadow) && !middle.form) {
            middle.shadow = shadow;
            middle.form =
                expr_divide(sketch->arena, expr_add(sketch->arena, level->amount.form, other.form),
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
        int image = mirror_image(sketch, level, middle->amount);
        if (image > (int)i && sketch->levels.items[image].witnesses.count > 0)
            saved += freedom_take(&sketch->freedom, &(Tie){3, {(int)i, image, mirror}, {1, 1, -2}});
    }
    middle->idle &= saved <= 0;
    return saved > 0;
}

void sketch_relate(Sketch *sketch, bool use_symmetry) {
    for (Coordinate c = COORDINATE_X; c <= COORDINATE_Y && use_symmetry; c++)
        sketch->mirror[c] = find_mirror(sketch, c);
    for (size_t i = 0; i < sketch->rounds.count; i++)
        sketch->rounds.items[i].length = (int)(sketch->levels.count + i);
    sketch->freedom = freedom_new(sketch->arena, sketch->levels.count + sketch->rounds.count);
    for (size_t i = 0; i < sketch->arcs.count; i++)
        relate_arc(sketch, &sketch->arcs.items[i]);
    for (size_t i = 0; i < sketch->joints.count; i++) {
        const SmoothJoint *joint = &sketch->joints.items[i];
        keep_angle(sketch, joint->centre, joint->at, joint->at, joint->other);
    }
    for (size_t i = 0; i < sketch->lines.count; i++)
        if (line_is_slanted(&sketch->lines.items[i]) && !sketch->lines.items[i].ghost)
            relate_slanted_line(sketch, i);
    for (size_t i = 0; i < sketch->members.count; i++)
        if (!sketch->members.items[i].rigid && member_is_turned(&sketch->members.items[i]))
            relate_turned_member(sketch, &sketch->members.items[i]);
    for (size_t i = 0; i < sketch->circlets.count; i++) {
        const Circlet *circlet = &sketch->circlets.items[i];
        for (size_t k = 0; k < circlet->nodes.count; k++)
            keep_on_spoke(sketch, circlet->centre, circlet->nodes.items[k],
                          &sketch->rounds.items[circlet->round]);
    }
    for (int c = 0; c < 2; c++)
        if (sketch->mirror[c] >= 0 && !relate_mirror(sketch, sketch->mirror[c]))
            sketch->mirror[c] = -1;
}

bool sketch_relate_half_turn(Sketch *sketch) {
    int centre[2];
    for (Coordinate c = COORDINATE_X; c <= COORDINATE_Y; c++) {
        double at = point_coordinate(sketch->section->lamina.moments.centroid, c);
        centre[c] = sketch_find_level(sketch, c, (ExactLength){at, NAN, NULL});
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
