#include "model/section/plastic_form.h"

#include "maths/expr/arithmetic.h"
#include "model/section/landmark.h"

#include <string.h>

/* A piece fills its bounding box if it lacks no more than this share of the area. */
static const double FULL_WITHIN = 1e-12;

typedef enum Crossing {
    CROSSING_BELOW,
    CROSSING_ABOVE,
    CROSSING_RECTANGLE,
    CROSSING_CIRCLE,
    CROSSING_OTHER
} Crossing;

/* A piece as it lies across the line; heights are y, or x for a vertical line. */
typedef struct Slab {
    Crossing crossing;
    const Expr *area; /* negative for a cut */
    const Expr *centre, *low, *high;
} Slab;

/* For all values of the symbols, and not only as a trapezoid does when its two widths agree. */
static bool fills_box(Arena *arena, const Piece *piece, Box box) {
    if (piece->placed.area->value <
        (1 - FULL_WITHIN) * (box.right - box.left) * (box.top - box.bottom))
        return false;
    const Expr *width = MINUS(piece_coordinate(arena, piece, box.right, COORDINATE_X),
                              piece_coordinate(arena, piece, box.left, COORDINATE_X));
    const Expr *depth = MINUS(piece_coordinate(arena, piece, box.top, COORDINATE_Y),
                              piece_coordinate(arena, piece, box.bottom, COORDINATE_Y));
    return exact_equal_if_symbolic(piece->placed.area, TIMES(width, depth));
}

static Crossing rectangle_crossing(double low, double high, double neutral, double slack) {
    if (high <= neutral + slack)
        return CROSSING_BELOW;
    return low >= neutral - slack ? CROSSING_ABOVE : CROSSING_RECTANGLE;
}

static Slab slab_of(Arena *arena, const Part *part, double neutral, Coordinate height) {
    const Piece *piece = part->effective;
    const bool is_y = height == COORDINATE_Y;
    const Box box = region_bounds(piece->region);
    const double low = is_y ? box.bottom : box.left;
    const double high = is_y ? box.top : box.right;
    const double slack = SAME_PLACE_WITHIN * (high - low);
    Slab slab = {
        CROSSING_OTHER, part->cut ? expr_negate(arena, piece->placed.area) : piece->placed.area,
        is_y ? piece->placed.cy : piece->placed.cx, piece_coordinate(arena, piece, low, height),
        piece_coordinate(arena, piece, high, height)};
    const Crossing as_rectangle = rectangle_crossing(low, high, neutral, slack);
    if (as_rectangle != CROSSING_RECTANGLE)
        slab.crossing = as_rectangle;
    else if (fills_box(arena, piece, box))
        slab.crossing = CROSSING_RECTANGLE;
    else if (piece->shape && strcmp(piece->shape->name, "circle") == 0 &&
             fabs(low + high - 2 * neutral) <= slack)
        slab.crossing = CROSSING_CIRCLE;
    return slab;
}

typedef LIST(Slab) Slabs;

/* A piece whose edges all lie along the axes is the signed sum of the rectangles between each edge
 * that runs across the line and the other axis. False for any other piece. */
static bool add_slices(Arena *arena, const Part *part, double neutral, Coordinate height,
                       Slabs *slabs) {
    const Piece *piece = part->effective;
    const bool is_y = height == COORDINATE_Y;
    const double slack = SAME_PLACE_WITHIN * box_size(region_bounds(piece->region));
    for (size_t i = 0; i < piece->region.count; i++) {
        for (size_t j = 0; j < piece->region.loops[i].count; j++) {
            const Edge *edge = &piece->region.loops[i].edges[j];
            const Point from = is_y ? edge->from : (Point){edge->from.y, edge->from.x};
            const Point to = is_y ? edge->to : (Point){edge->to.y, edge->to.x};
            if (edge->kind != EDGE_LINE || piece->landmarks.count == 0 ||
                fmin(fabs(to.x - from.x), fabs(to.y - from.y)) > slack)
                return false;
            if (fabs(to.y - from.y) <= slack)
                continue;
            const double low = fmin(from.y, to.y), high = fmax(from.y, to.y);
            Slab slab = {.crossing = rectangle_crossing(low, high, neutral, slack),
                         .low = piece_coordinate(arena, piece, low, height),
                         .high = piece_coordinate(arena, piece, high, height)};
            slab.centre = HALF(PLUS(slab.low, slab.high));
            slab.area = TIMES(piece_coordinate(arena, piece, from.x, coordinate_other(height)),
                              MINUS(slab.high, slab.low));
            /* Material lies to the left of an edge, or to its right once x and y are swapped. */
            const bool ends_material = is_y ? to.y > from.y : to.y < from.y;
            if (ends_material == part->cut)
                slab.area = expr_negate(arena, slab.area);
            LIST_PUSH(arena, *slabs, slab);
        }
    }
    return true;
}

static bool find_slabs(Arena *arena, const Section *section, Coordinate height, Slabs *slabs) {
    const Point point = region_plastic(section->lamina.region, section->lamina.moments).neutral;
    const double neutral = point_coordinate(point, height);
    for (size_t i = 0; i < section->parts.count; i++) {
        const Part *part = &section->parts.items[i];
        if (!part->effective)
            continue;
        const Slab slab = slab_of(arena, part, neutral, height);
        if (slab.crossing != CROSSING_OTHER)
            LIST_PUSH(arena, *slabs, slab);
        else if (!add_slices(arena, part, neutral, height, slabs))
            return false;
    }
    return true;
}

/* ∫|y - line| dA over the slab, or NULL. */
static const Expr *absolute_moment(Arena *arena, Slab slab, const Expr *line) {
    const Expr *height = MINUS(slab.high, slab.low);
    switch (slab.crossing) {
    case CROSSING_BELOW:
        return TIMES(slab.area, MINUS(line, slab.centre));
    case CROSSING_ABOVE:
        return TIMES(slab.area, MINUS(slab.centre, line));
    case CROSSING_RECTANGLE:
        return HALF(
            TIMES(OVER(slab.area, height), PLUS(expr_power(arena, MINUS(slab.high, line), 2),
                                                expr_power(arena, MINUS(line, slab.low), 2))));
    case CROSSING_CIRCLE:
        return exact_equal_if_symbolic(slab.centre, line)
                   ? OVER(TIMES(slab.area, TIMES(expr_ratio(arena, 2, 3), height)), expr_pi(arena))
                   : NULL;
    default:
        return NULL;
    }
}

const Expr *section_plastic_form(Arena *arena, const Section *section, Coordinate height) {
    Slabs slabs = {0};
    if (!find_slabs(arena, section, height, &slabs))
        return NULL;
    /* The area below a line at y is fixed + width y. */
    const Expr *fixed = expr_integer(arena, 0);
    const Expr *width = fixed;
    for (size_t i = 0; i < slabs.count; i++) {
        const Slab slab = slabs.items[i];
        if (slab.crossing == CROSSING_BELOW || slab.crossing == CROSSING_CIRCLE)
            fixed = PLUS(fixed, slab.crossing == CROSSING_BELOW ? slab.area : HALF(slab.area));
        if (slab.crossing == CROSSING_RECTANGLE) {
            const Expr *breadth = OVER(slab.area, MINUS(slab.high, slab.low));
            fixed = MINUS(fixed, TIMES(breadth, slab.low));
            width = PLUS(width, breadth);
        }
    }
    const Expr *half = HALF(section->totals.area);
    if (width->value == 0 && !exact_equal_if_symbolic(fixed, half))
        return NULL;
    const ExprPoint centroid = {section->totals.cx, section->totals.cy};
    const Expr *line = width->value != 0 ? OVER(MINUS(half, fixed), width)
                                         : expr_point_coordinate(centroid, height);
    const Expr *modulus = expr_integer(arena, 0);
    for (size_t i = 0; modulus && i < slabs.count; i++) {
        const Expr *share = absolute_moment(arena, slabs.items[i], line);
        modulus = share ? PLUS(modulus, share) : NULL;
    }
    return modulus;
}
