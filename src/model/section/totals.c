#include "model/section/totals.h"

/* Parts nearly cancel if their areas, without signs, come to so many times what is left. */
static const double NEARLY_CANCELLED = 100;
/* How far rounding may then put a sum off, as a share of its terms without their signs. */
static const double SUM_ROUNDING = 1e-13;

typedef LIST(const Expr *) Terms;

static const Expr *signed_for(Arena *arena, const Part *part, const Expr *value) {
    return part->cut ? expr_negate(arena, value) : value;
}

static const Expr *sum_of(Arena *arena, Terms terms) {
    return expr_sum(arena, terms.items, terms.count);
}

static const Expr *transferred(Arena *arena, const Expr *own, const Expr *area, const Expr *a,
                               const Expr *b) {
    return expr_add(arena, own, expr_multiply(arena, area, expr_multiply(arena, a, b)));
}

/* The tabular method: first the centroid, then each piece's transfer to it. */
static AreaValues tabulate(Arena *arena, const Section *section) {
    Terms areas = {0};
    Terms xs = {0};
    Terms ys = {0};
    const Piece *last = NULL;
    for (size_t i = 0; i < section->parts.count; i++) {
        const Part *part = &section->parts.items[i];
        if (!part->effective)
            continue;
        last = part->effective;
        const Expr *area = signed_for(arena, part, last->placed.area);
        LIST_PUSH(arena, areas, area);
        LIST_PUSH(arena, xs, expr_multiply(arena, area, last->placed.cx));
        LIST_PUSH(arena, ys, expr_multiply(arena, area, last->placed.cy));
    }
    if (areas.count == 1)
        return last->placed;
    AreaValues totals = {.area = sum_of(arena, areas)};
    totals.cx = expr_divide(arena, sum_of(arena, xs), totals.area);
    totals.cy = expr_divide(arena, sum_of(arena, ys), totals.area);
    Terms ix = {0};
    Terms iy = {0};
    Terms ixy = {0};
    for (size_t i = 0; i < section->parts.count; i++) {
        const Part *part = &section->parts.items[i];
        if (!part->effective)
            continue;
        const AreaValues *own = &part->effective->placed;
        const Expr *dx = expr_subtract(arena, own->cx, totals.cx);
        const Expr *dy = expr_subtract(arena, own->cy, totals.cy);
        LIST_PUSH(arena, ix,
                  signed_for(arena, part, transferred(arena, own->ix, own->area, dy, dy)));
        LIST_PUSH(arena, iy,
                  signed_for(arena, part, transferred(arena, own->iy, own->area, dx, dx)));
        LIST_PUSH(arena, ixy,
                  signed_for(arena, part, transferred(arena, own->ixy, own->area, dx, dy)));
    }
    totals.ix = sum_of(arena, ix);
    totals.iy = sum_of(arena, iy);
    totals.ixy = sum_of(arena, ixy);
    return totals;
}

/* Where the parts nearly cancel, rounding leaves their sum in doubt by far more than the outline's
 * integral. A sum within that doubt takes the integral's value. */
static void forgive_cancellation(Arena *arena, Section *section, AreaValues numbers) {
    double area = 0;
    double polar = 0;
    for (size_t i = 0; i < section->parts.count; i++) {
        if (!section->parts.items[i].effective)
            continue;
        const AreaValues *of = &section->parts.items[i].effective->placed;
        const double arm =
            hypot(of->cx->value - numbers.cx->value, of->cy->value - numbers.cy->value);
        area += of->area->value;
        polar += of->ix->value + of->iy->value + of->area->value * arm * arm;
    }
    const double reach = sqrt(polar / area) + hypot(numbers.cx->value, numbers.cy->value);
    const double lever = reach * area / numbers.area->value;
    AreaValues *totals = &section->totals;
    const Expr **forms[] = {&totals->area, &totals->cx, &totals->cy,
                            &totals->ix,   &totals->iy, &totals->ixy};
    const Expr *const integrals[] = {numbers.area, numbers.cx, numbers.cy,
                                     numbers.ix,   numbers.iy, numbers.ixy};
    const double sizes[] = {area, lever, lever, polar, polar, polar};
    for (size_t i = 0; area > NEARLY_CANCELLED * numbers.area->value && i < COUNT_OF(forms); i++)
        if (fabs((*forms[i])->value - integrals[i]->value) <= SUM_ROUNDING * sizes[i])
            *forms[i] = expr_with_value(arena, *forms[i], integrals[i]->value);
}

const char *section_sum(Arena *arena, Section *section) {
    section->totals = tabulate(arena, section);
    const AreaValues numbers =
        values_of_moments(arena, section->lamina.moments, section->lamina.origin);
    forgive_cancellation(arena, section, numbers);
    return values_reconcile(arena, &section->totals, numbers, box_size(section->lamina.bounds));
}

/* What the later cuts leave of an added piece. */
static bool area_left(const Section *section, size_t index, const Box *boxes, double *area,
                      Error *error) {
    Arena scratch = {0};
    LIST(Layer) layers = {0};
    const Piece *piece = section->parts.items[index].effective;
    LIST_PUSH(&scratch, layers, (Layer){piece->region, false});
    for (size_t i = index + 1; i < section->parts.count; i++)
        if (section->parts.items[i].cut && box_meets(boxes[index], boxes[i]))
            LIST_PUSH(&scratch, layers, (Layer){section->parts.items[i].piece.region, true});
    Region left = piece->region;
    const bool clipped =
        layers.count == 1 || clip_layers(&scratch, layers.items, layers.count, &left,
                                         NEW_ARRAY(&scratch, LayerOutcome, layers.count), error);
    *area = clipped ? region_moments(left).area : 0;
    if (piece->stated)
        *area += piece->placed.area->value - region_moments(piece->region).area;
    arena_free(&scratch);
    return clipped;
}

static Box *bounds_of_parts(Arena *arena, const Section *section) {
    Box *boxes = NEW_ARRAY(arena, Box, section->parts.count);
    for (size_t i = 0; i < section->parts.count; i++)
        boxes[i] = region_bounds(section->parts.items[i].piece.region);
    return boxes;
}

bool section_weigh(Arena *arena, Section *section, Error *error) {
    const Part *parts = section->parts.items;
    size_t first = 0;
    while (parts[first].cut)
        first++;
    const double usual = parts[first].piece.density;
    Box *boxes = NULL;
    section->lamina.density = usual;
    for (size_t i = first; i < section->parts.count; i++) {
        if (parts[i].cut || !parts[i].effective || parts[i].piece.density == usual)
            continue;
        boxes = boxes ? boxes : bounds_of_parts(arena, section);
        double area = 0;
        if (!area_left(section, i, boxes, &area, error))
            return false;
        section->lamina.density +=
            (parts[i].piece.density - usual) * area / section->lamina.moments.area;
    }
    return true;
}
