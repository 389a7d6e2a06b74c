/* The exact plastic modulus of sections whose neutral line cuts only upright rectangles, and
 * circles through their centres. */
#include "expr/arithmetic.h"
#include "model/piece.h"

#include <string.h>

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

static Slab slab_of(Arena *arena, const Part *part, double neutral, bool is_y) {
    const Piece *piece = part->effective;
    const Box box = region_bounds(piece->region);
    const double low = is_y ? box.bottom : box.left;
    const double high = is_y ? box.top : box.right;
    const double slack = 1e-10 * (high - low);
    Slab slab = {
        CROSSING_OTHER, part->cut ? expr_negate(arena, piece->placed.area) : piece->placed.area,
        is_y ? piece->placed.cy : piece->placed.cx, piece_coordinate(arena, piece, low, is_y),
        piece_coordinate(arena, piece, high, is_y)};
    if (high <= neutral + slack || low >= neutral - slack)
        slab.crossing = high <= neutral + slack ? CROSSING_BELOW : CROSSING_ABOVE;
    else if (piece->placed.area->value >=
             (1 - 1e-12) * (box.right - box.left) * (box.top - box.bottom))
        slab.crossing = CROSSING_RECTANGLE;
    else if (piece->shape && strcmp(piece->shape->name, "circle") == 0 &&
             fabs(low + high - 2 * neutral) <= slack)
        slab.crossing = CROSSING_CIRCLE;
    return slab;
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

const Expr *section_plastic_form(Arena *arena, const Section *section, bool about_x) {
    const Point neutral = region_plastic(section->body.region, section->body.moments).neutral;
    LIST(Slab) slabs = {0};
    /* The area below a line at y is fixed + width y. */
    const Expr *fixed = expr_integer(arena, 0);
    const Expr *width = fixed;
    for (size_t i = 0; i < section->parts.count; i++) {
        if (!section->parts.items[i].effective)
            continue;
        const Slab slab =
            slab_of(arena, &section->parts.items[i], about_x ? neutral.y : neutral.x, about_x);
        LIST_PUSH(arena, slabs, slab);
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
    const Expr *line = width->value != 0 ? OVER(MINUS(half, fixed), width)
                       : about_x         ? section->totals.cy
                                         : section->totals.cx;
    const Expr *modulus = expr_integer(arena, 0);
    for (size_t i = 0; modulus && i < slabs.count; i++) {
        const Expr *share = absolute_moment(arena, slabs.items[i], line);
        modulus = share ? PLUS(modulus, share) : NULL;
    }
    return modulus;
}
