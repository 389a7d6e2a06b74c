/* Finds the exact forms of coordinates among the points that the pieces were made from. */
#include "maths/exact/exact.h"
#include "model/section/piece.h"

static const double SAME_PLACE = 1e-10;

bool exact_equal_if_symbolic(const Expr *a, const Expr *b) {
    return a == b || (!expr_has(a, EXPR_HAS_SYMBOL) && !expr_has(b, EXPR_HAS_SYMBOL)) ||
           exact_equal(a, b);
}

/* The forms found for one value. Two that agree only at the symbols' stated values leave it open
 * which is meant, and then neither is given. */
typedef struct Search {
    Arena *arena;
    double base, value, tolerance;
    const Expr *found;
    bool ambiguous;
} Search;

static double measured_from(const Expr *coordinate, double base) {
    return coordinate->value - base + coordinate->residue;
}

static bool has_form(const Search *search, const Expr *expr) {
    return !expr_has(expr, EXPR_HAS_INEXACT) &&
           (!expr_has(expr, EXPR_HAS_SYMBOL) || exact_simplify(search->arena, expr));
}

static void consider(Search *search, const Expr *candidate) {
    if (search->ambiguous ||
        fabs(measured_from(candidate, search->base) - search->value) > search->tolerance)
        return;
    const Expr *found = search->found;
    if (found && exact_equal_if_symbolic(found, candidate)) {
        if (!expr_has(candidate, EXPR_HAS_INEXACT) &&
            (candidate->size < found->size || expr_has(found, EXPR_HAS_INEXACT)))
            search->found = candidate;
    } else if (!found || !has_form(search, found)) {
        search->found = candidate;
    } else {
        search->ambiguous = has_form(search, candidate);
    }
}

static void search_piece(Search *search, const Piece *piece, bool is_y) {
    for (size_t i = 0; i < piece->landmarks.count; i++)
        consider(search, is_y ? piece->landmarks.items[i].y : piece->landmarks.items[i].x);
}

static const Expr *outcome(const Search *search) {
    Arena *arena = search->arena;
    if (search->found && !search->ambiguous)
        return search->found;
    const Expr *value = expr_inexact(arena, search->value);
    return search->base == 0 ? value : expr_add(arena, expr_inexact(arena, search->base), value);
}

const Expr *piece_coordinate(Arena *arena, const Piece *piece, double value, bool is_y) {
    Search search = {arena, is_y ? piece->base.y : piece->base.x,
                     value, SAME_PLACE * box_size(region_bounds(piece->region)),
                     NULL,  false};
    search_piece(&search, piece, is_y);
    return outcome(&search);
}

static const Expr *section_coordinate(Arena *arena, const Section *section, double value,
                                      bool is_y) {
    const Lamina *lamina = &section->lamina;
    Search search = {arena, is_y ? lamina->origin.y : lamina->origin.x,
                     value, SAME_PLACE * box_size(lamina->bounds),
                     NULL,  false};
    for (size_t i = 0; i < section->parts.count; i++)
        search_piece(&search, &section->parts.items[i].piece, is_y);
    return outcome(&search);
}

const Expr *section_x(Arena *arena, const Section *section, double x) {
    return section_coordinate(arena, section, x, false);
}

const Expr *section_y(Arena *arena, const Section *section, double y) {
    return section_coordinate(arena, section, y, true);
}

static Point in_region(ExprPoint point, Point base) {
    return (Point){measured_from(point.x, base.x), measured_from(point.y, base.y)};
}

static bool lies_at(const Section *section, ExprPoint landmark, Point point) {
    return point_distance(in_region(landmark, section->lamina.origin), point) <=
           SAME_PLACE * box_size(section->lamina.bounds);
}

const ExprPoint *piece_landmark(const Piece *piece, Point point, double tolerance) {
    for (size_t i = 0; i < piece->landmarks.count; i++)
        if (point_distance(in_region(piece->landmarks.items[i], piece->base), point) <= tolerance)
            return &piece->landmarks.items[i];
    return NULL;
}

bool section_has_landmark(const Section *section, Point point) {
    for (size_t i = 0; i < section->parts.count; i++)
        if (piece_landmark(&section->parts.items[i].piece, point,
                           SAME_PLACE * box_size(section->lamina.bounds)))
            return true;
    return false;
}

const Expr *section_radius(Arena *arena, const Section *section, Point centre, double radius) {
    Search search = {arena, 0, radius, SAME_PLACE * box_size(section->lamina.bounds), NULL, false};
    for (size_t i = 0; i < section->parts.count; i++) {
        const Piece *piece = &section->parts.items[i].piece;
        for (size_t j = 0; j < piece->circles.count; j++)
            if (lies_at(section, piece->circles.items[j].centre, centre))
                consider(&search, piece->circles.items[j].radius);
    }
    return outcome(&search);
}

void piece_mark_extremes(Arena *arena, Piece *piece) {
    if (piece->circles.count == 0)
        return;
    const Box box = region_bounds(piece->region);
    const double tolerance = SAME_PLACE * box_size(box);
    for (size_t i = 0; i < piece->circles.count; i++) {
        const ExprPoint centre = piece->circles.items[i].centre;
        const Expr *radius = piece->circles.items[i].radius;
        const Point at = in_region(centre, piece->base);
        if (fabs(at.x - radius->value - box.left) <= tolerance)
            LIST_PUSH(arena, piece->landmarks,
                      (ExprPoint){expr_subtract(arena, centre.x, radius), centre.y});
        if (fabs(at.x + radius->value - box.right) <= tolerance)
            LIST_PUSH(arena, piece->landmarks,
                      (ExprPoint){expr_add(arena, centre.x, radius), centre.y});
        if (fabs(at.y - radius->value - box.bottom) <= tolerance)
            LIST_PUSH(arena, piece->landmarks,
                      (ExprPoint){centre.x, expr_subtract(arena, centre.y, radius)});
        if (fabs(at.y + radius->value - box.top) <= tolerance)
            LIST_PUSH(arena, piece->landmarks,
                      (ExprPoint){centre.x, expr_add(arena, centre.y, radius)});
    }
}
