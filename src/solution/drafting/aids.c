#include "solution/drafting/aids.h"

#include "maths/exact/exact.h"
#include "solution/sketch/exact_length.h"
#include "solution/sketch/member.h"

/* Each aided member costs two trials, and more hidden edges than these would bury the outline. */
enum { MOST_AIDED = 8, MOST_HIDDEN_EDGES = 12 };
/* A length to a crossing passes for a typed one up to 12.75 or 3a/4. */
enum { MOST_TYPED_DIGITS = 4, MOST_TYPED_NODES = 6 };
/* How far outside the section an aid may reach, in sizes of the section. */
static const double FARTHEST_AID = 0.6;

/* The drawn values may make a round number of a form such as bh/(b + c). */
static bool is_clumsy_in_letters(const Sketch *sketch, const Level *a, const Level *b) {
    const Expr *from = a->position.form, *to = b->position.form;
    const Expr *form =
        from && to ? exact_simplify(sketch->arena, expr_subtract(sketch->arena, to, from)) : NULL;
    return !form || form->size > MOST_TYPED_NODES;
}

static bool is_awkward(const Sketch *sketch, const SketchDimension *dimension) {
    if (dimension->argument || dimension_is_angle(dimension) ||
        sketch_is_letter(sketch, dimension->measured))
        return false;
    int digits = sketch_digits(sketch, dimension->measured.value);
    if (digits == MANY_DIGITS || dimension->kind != DIMENSION_LEVELS)
        return digits == MANY_DIGITS;
    const Level *a = &sketch->levels.items[dimension->first],
                *b = &sketch->levels.items[dimension->second];
    return (a->chance || b->chance) &&
           (sketch->in_letters ? is_clumsy_in_letters(sketch, a, b) : digits > MOST_TYPED_DIGITS);
}

size_t dimensions_awkward(const Sketch *sketch, SketchDimensions dimensions) {
    size_t count = 0;
    for (size_t i = 0; i < dimensions.count; i++)
        count += is_awkward(sketch, &dimensions.items[i]);
    return count;
}

static bool is_within_reach(const Sketch *sketch, Point point) {
    Box box = sketch->section->lamina.bounds;
    return fmax(fmax(box.left - point.x, point.x - box.right),
                fmax(box.bottom - point.y, point.y - box.top)) < FARTHEST_AID * sketch->size;
}

static bool is_corner(const Sketch *sketch, Point point) {
    for (size_t i = 0; i < sketch->corners.count; i++)
        if (point_distance(sketch_place(sketch, sketch->corners.items[i]), point) <
            sketch->tolerance)
            return true;
    return false;
}

/* Whether it has lost a corner, and is small and simple enough to be drawn whole. */
static bool can_be_completed(const Sketch *sketch, const Member *member) {
    size_t edges = 0;
    bool lost = false;
    for (size_t i = 0; i < member->region.count; i++)
        for (size_t k = 0; k < member->region.loops[i].count; k++) {
            const Edge *edge = &member->region.loops[i].edges[k];
            if (++edges > MOST_HIDDEN_EDGES || edge->kind == EDGE_CURVE)
                return false;
            lost |= edge->kind == EDGE_LINE &&
                    !(is_corner(sketch, edge->from) && is_corner(sketch, edge->to));
        }
    return lost && is_within_reach(sketch, (Point){member->bounds.left, member->bounds.bottom}) &&
           is_within_reach(sketch, (Point){member->bounds.right, member->bounds.top});
}

static Aid fullest_aid(const Sketch *sketch, const Member *member) {
    if (member->rigid || !member_has_lines(member))
        return member->aid;
    if (can_be_completed(sketch, member))
        return AID_OUTLINE;
    Point placed = member_placed_point(member);
    bool unseen =
        member->anchor ? member_is_placed_by_centroid(sketch, member) : !is_corner(sketch, placed);
    return unseen && is_within_reach(sketch, placed) ? AID_POINT : member->aid;
}

/* It starts from all aids and takes them away, as some help only together. */
const Aid *aids_choose(const Sketch *sketch, size_t awkward, const AidTrial *trial) {
    const Member *members = sketch->members.items;
    size_t count = sketch->members.count, aided = 0;
    if (awkward == 0 || count < 2)
        return NULL;
    Aid *aids = NEW_ARRAY(sketch->arena, Aid, count);
    for (size_t i = 0; i < count; i++) {
        aids[i] = fullest_aid(sketch, &members[i]);
        aided += aids[i] != members[i].aid;
    }
    if (aided == 0 || aided > MOST_AIDED)
        return NULL;
    size_t least = trial->run(trial, aids);
    for (size_t i = 0; i < count; i++) {
        const Aid fullest = aids[i], lesser[] = {members[i].aid, AID_POINT};
        for (size_t k = 0; k < COUNT_OF(lesser) && fullest != members[i].aid; k++) {
            if (lesser[k] == fullest)
                continue;
            aids[i] = lesser[k];
            size_t left = trial->run(trial, aids);
            if (left <= least) {
                least = left;
                break;
            }
            aids[i] = fullest;
        }
    }
    return least < awkward ? aids : NULL;
}
