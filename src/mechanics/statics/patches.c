/* Parts a distributed load into the rectangles, triangles and curved patches of a textbook. */
#include "maths/exact/exact.h"
#include "maths/expr/arithmetic.h"
#include "mechanics/statics/beam.h"

#include <math.h>

/* A patch is a couple if its resultant times the beam's length is below this share of its moment.
 */
static const double PURE_COUPLE = 1e-11;

/* Intensities that are equal only at their symbols' stated values still need both patches. */
static bool vanishes(Arena *arena, const Expr *height) {
    return height->value == 0 &&
           (!expr_has(height, EXPR_HAS_SYMBOL) || exact_equal(height, expr_integer(arena, 0)));
}

static void add_straight(Arena *arena, Beam *beam, Patch patch) {
    if (vanishes(arena, patch.height))
        return;
    const Expr *length = MINUS(patch.to, patch.from);
    if (patch.kind == PATCH_RECTANGLE) {
        patch.resultant = TIMES(patch.height, length);
        patch.position = PLUS(patch.from, PART(length, 2));
    } else {
        patch.resultant = PART(TIMES(patch.height, length), 2);
        patch.position =
            PLUS(patch.from,
                 PART(patch.peak_at_end ? TIMES(expr_integer(arena, 2), length) : length, 3));
    }
    patch.moment = TIMES(patch.resultant, patch.position);
    LIST_PUSH(arena, beam->patches, patch);
}

static void add_curved(Arena *arena, Beam *beam, Patch patch) {
    const LoadIntegrals integrals =
        load_integrate(arena, patch.load, patch.from, patch.to, beam->symbolic);
    patch.resultant = integrals.force;
    patch.moment = integrals.moment;
    if (fabs(patch.resultant->value) * beam->length->value >
        PURE_COUPLE * fabs(patch.moment->value))
        patch.position = OVER(patch.moment, patch.resultant);
    else
        patch.resultant = expr_integer(arena, 0);
    LIST_PUSH(arena, beam->patches, patch);
}

void load_split(Arena *arena, Beam *beam, const Load *load, const Expr *from, const Expr *to) {
    const Expr *zero = expr_integer(arena, 0);
    if (load->curve) {
        add_curved(arena, beam, (Patch){.kind = PATCH_CURVE, .load = load, .from = from, .to = to});
        return;
    }
    const Expr *start = load_intensity(arena, load, from);
    const Expr *end = load_intensity(arena, load, to);
    if (start->value * end->value < 0) {
        const Expr *crossing = PLUS(from, TIMES(MINUS(to, from), OVER(start, MINUS(start, end))));
        add_straight(arena, beam,
                     (Patch){.kind = PATCH_TRIANGLE,
                             .load = load,
                             .from = from,
                             .to = crossing,
                             .height = start,
                             .base = zero});
        add_straight(arena, beam,
                     (Patch){.kind = PATCH_TRIANGLE,
                             .load = load,
                             .from = crossing,
                             .to = to,
                             .height = end,
                             .base = zero,
                             .peak_at_end = true});
        return;
    }
    const bool grows = fabs(end->value) > fabs(start->value);
    const Expr *least = grows ? start : end;
    add_straight(arena, beam,
                 (Patch){.kind = PATCH_RECTANGLE,
                         .load = load,
                         .from = from,
                         .to = to,
                         .height = least,
                         .base = zero});
    add_straight(arena, beam,
                 (Patch){.kind = PATCH_TRIANGLE,
                         .load = load,
                         .from = from,
                         .to = to,
                         .height = MINUS(grows ? end : start, least),
                         .base = least,
                         .peak_at_end = grows});
}
