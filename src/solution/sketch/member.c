#include "solution/sketch/member.h"

#include "base/number.h"
#include "base/text.h"

#include <string.h>
#include <strings.h>

/* Past this, a nested section is one member. */
enum { MOST_MEMBERS = 400 };
/* The sine of the largest slant at which a line still lies along a member's axis. */
static const double SQUARE = 1e-8;

Point section_point(const Section *section, ExprPoint point) {
    return (Point){point.x->value - section->lamina.origin.x + point.x->residue,
                   point.y->value - section->lamina.origin.y + point.y->residue};
}

Transform piece_transform(const Piece *piece) {
    const Placement *placement = &piece->placement;
    Point x_axis = point_at_degrees(placement->degrees ? placement->degrees->value : 0);
    Transform map = {point_scale(x_axis, placement->flip == FLIP_HORIZONTAL ? -1 : 1),
                     point_scale(point_left(x_axis), placement->flip == FLIP_VERTICAL ? -1 : 1),
                     {placement->origin.x->value, placement->origin.y->value}};
    if (piece->inner_origin.x)
        map.shift = transform_point(
            map, (Point){-piece->inner_origin.x->value, -piece->inner_origin.y->value});
    return map;
}

Transform transform_after(Transform outer, Transform inner) {
    return (Transform){transform_direction(outer, inner.x_axis),
                       transform_direction(outer, inner.y_axis),
                       transform_point(outer, inner.shift)};
}

/* placing leads from the section's own coordinates to the outermost lamina's. */
static void gather(Sketch *sketch, const Section *section, Transform placing, const Part *outer) {
    for (size_t i = 0; i < section->parts.count; i++) {
        const Part *part = &section->parts.items[i];
        const Piece *piece = &part->piece;
        if (part->effect == EFFECT_NONE)
            continue;
        Transform own = transform_after(placing, piece_transform(piece));
        if (piece->kind == PIECE_SECTION && piece->inner && sketch->members.count < MOST_MEMBERS) {
            double factor = piece->inner->units.length->scale / section->units.length->scale;
            gather(sketch, piece->inner,
                   transform_after(own, (Transform){{factor, 0}, {0, factor}, {0, 0}}),
                   outer ? outer : part);
            continue;
        }
        Transform from_lamina =
            transform_after(placing, (Transform){{1, 0}, {0, 1}, section->lamina.origin});
        Region region =
            outer ? region_transform(sketch->arena, piece->region, from_lamina) : piece->region;
        const Argument *anchor = part->statement ? statement_find(part->statement, "anchor") : NULL;
        LIST_PUSH(sketch->arena, sketch->members,
                  (Member){.piece = piece,
                           .part = outer ? outer : part,
                           .anchor = anchor ? anchor->word : NULL,
                           .region = region,
                           .bounds = region_bounds(region),
                           .placing = placing,
                           .x_axis = point_unit(own.x_axis),
                           .own_units = section->units.length != sketch->section->units.length,
                           .rigid = piece->kind == PIECE_PROFILE && !sketch->reference});
    }
}

void sketch_gather_members(Sketch *sketch) {
    Point shift = point_scale(sketch->section->lamina.origin, -1);
    gather(sketch, sketch->section, (Transform){{1, 0}, {0, 1}, shift}, NULL);
}

bool member_is_turned(const Member *member) {
    return direction_is_oblique(member->x_axis);
}

bool member_has_lines(const Member *member) {
    for (size_t i = 0; i < member->region.count; i++)
        for (size_t k = 0; k < member->region.loops[i].count; k++)
            if (member->region.loops[i].edges[k].kind == EDGE_LINE)
                return true;
    return false;
}

Point member_point(const Member *member, ExprPoint point) {
    Point near = transform_point(member->placing, (Point){point.x->value, point.y->value});
    return point_add(
        near, transform_direction(member->placing, (Point){point.x->residue, point.y->residue}));
}

/* Whether the side is the anchor or a half of it, as in top-left. */
static bool anchor_names(const char *anchor, const char *side) {
    const char *dash = strchr(anchor, '-');
    if (!dash)
        return text_same_word(anchor, side);
    return text_same_word(dash + 1, side) || strncasecmp(anchor, side, strlen(side)) == 0;
}

Point member_centroid(const Member *member) {
    return member_point(member, (ExprPoint){member->piece->placed.cx, member->piece->placed.cy});
}

/* The sides of a nested member's box are not those that its anchor named. */
Point member_placed_point(const Member *member) {
    if (member->anchor && text_same_word(member->anchor, "centroid"))
        return member_centroid(member);
    if (!member->anchor || member->piece != &member->part->piece)
        return member_point(member, member->piece->placement.origin);
    const char *anchor = member->anchor;
    Box box = member->bounds;
    Point at = {bounds_middle(box, COORDINATE_X), bounds_middle(box, COORDINATE_Y)};
    if (anchor_names(anchor, "left") || anchor_names(anchor, "right"))
        at.x = anchor_names(anchor, "left") ? box.left : box.right;
    if (anchor_names(anchor, "bottom") || anchor_names(anchor, "top"))
        at.y = anchor_names(anchor, "bottom") ? box.bottom : box.top;
    return at;
}

bool member_is_placed_by_centroid(const Sketch *sketch, const Member *member) {
    Point off = point_subtract(member_placed_point(member), member_centroid(member));
    return member->anchor && fmin(fabs(off.x), fabs(off.y)) < sketch->tolerance;
}

bool member_is_balanced(const Sketch *sketch, const Member *member) {
    Point middle = {bounds_middle(member->bounds, COORDINATE_X),
                    bounds_middle(member->bounds, COORDINATE_Y)};
    return point_distance(middle, member_centroid(member)) < sketch->tolerance;
}

Point edge_middle(const Edge *edge) {
    return edge_point(edge, (edge->t0 + edge->t1) / 2);
}

double edge_distance(const Edge *edge, Point point) {
    double t = 0, low = fmin(edge->t0, edge->t1), high = fmax(edge->t0, edge->t1);
    if (edge->kind == EDGE_LINE) {
        Point step = point_subtract(edge->to, edge->from);
        t = point_dot(point_subtract(point, edge->from), step) / point_dot(step, step);
    } else {
        Point offset = point_subtract(point, edge->centre);
        double determinant = point_cross(edge->u, edge->v);
        t = point_cross(offset, edge->v) / determinant;
        if (edge->kind == EDGE_ARC) {
            t = atan2(point_cross(edge->u, offset) / determinant, t);
            t -= 2 * PI * floor((t - low) / (2 * PI));
        }
    }
    double to_ends = fmin(point_distance(point, edge->from), point_distance(point, edge->to));
    return t > low && t < high ? fmin(to_ends, point_distance(point, edge_point(edge, t)))
                               : to_ends;
}

bool member_touches(const Sketch *sketch, const Member *member, Point point) {
    const ExprPoints *landmarks = &member->piece->landmarks;
    double tolerance = sketch->tolerance;
    for (size_t i = 0; i < landmarks->count; i++)
        if (point_distance(member_point(member, landmarks->items[i]), point) < tolerance)
            return true;
    Box box = member->bounds;
    if (point.x < box.left - tolerance || point.x > box.right + tolerance ||
        point.y < box.bottom - tolerance || point.y > box.top + tolerance)
        return false;
    for (size_t i = 0; i < member->region.count; i++)
        for (size_t k = 0; k < member->region.loops[i].count; k++)
            if (edge_distance(&member->region.loops[i].edges[k], point) < tolerance)
                return true;
    return false;
}

bool member_has_square_edge(const Sketch *sketch, const Member *member, const Line *line) {
    Point direction = point_unit(point_subtract(line->edge.to, line->edge.from));
    return !line->bearing &&
           fabs(point_dot(direction, member->x_axis) * point_cross(direction, member->x_axis)) <
               SQUARE &&
           member_touches(sketch, member, edge_middle(&line->edge));
}
