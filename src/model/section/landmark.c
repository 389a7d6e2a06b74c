#include "model/section/landmark.h"

#include "maths/exact/exact.h"

static double measured_from(const Expr *coordinate, double base) {
    return coordinate->value - base + coordinate->residue;
}

static bool has_form(const FormSearch *search, const Expr *expr) {
    return !expr_has(expr, EXPR_HAS_INEXACT) &&
           (!expr_has(expr, EXPR_HAS_SYMBOL) || exact_simplify(search->arena, expr));
}

void form_search_offer(FormSearch *search, const Expr *candidate) {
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

const Expr *form_search_result(const FormSearch *search) {
    Arena *arena = search->arena;
    if (search->found && !search->ambiguous)
        return search->found;
    const Expr *value = expr_inexact(arena, search->value);
    return search->base == 0 ? value : expr_add(arena, expr_inexact(arena, search->base), value);
}

Point landmark_from(ExprPoint point, Point base) {
    return (Point){measured_from(point.x, base.x), measured_from(point.y, base.y)};
}

void form_search_offer_all(FormSearch *search, ExprPoints landmarks, Coordinate coordinate) {
    for (size_t i = 0; i < landmarks.count; i++)
        form_search_offer(search, expr_point_coordinate(landmarks.items[i], coordinate));
}
