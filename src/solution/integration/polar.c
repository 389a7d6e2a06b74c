/* A round section swept by rings, or by small elements in polar coordinates. */
#include "base/number.h"
#include "solution/integration/round.h"

static const Expr *sweep_of(Arena *arena, const RoundArea *round) {
    return readable_radians(arena, expr_subtract(arena, round->end, round->start));
}

static Limits radial_interval(Arena *arena, const RoundArea *round) {
    return (Limits){rich_math(arena, "ρ"), readable(arena, round->inner),
                    readable(arena, round->outer)};
}

static const Expr *radius_power(Arena *arena, long power) {
    return expr_power(arena, expr_variable(arena, "rho"), power);
}

/* Of ρ^(power − 1). */
static const Expr *radial_antiderivative(Arena *arena, long power) {
    return expr_divide(arena, radius_power(arena, power), expr_integer(arena, power));
}

static Point centre_in_lamina(const RoundArea *round, const Lamina *lamina) {
    return point_subtract((Point){round->centre.x->value, round->centre.y->value}, lamina->origin);
}

/* Draws the element between two angles, in degrees, and its radius along the ray. */
static void draw_band(const RoundWork *work, Figure *figure, double start, double end, double ray,
                      const Rich *label) {
    Arena *arena = work->derivation->arena;
    const RoundArea *round = work->round;
    const Point centre = centre_in_lamina(round, &work->derivation->problem->section->lamina);
    const double width = round->outer->value - round->inner->value;
    const double near = round->inner->value + 0.6 * width;
    const double far = near + fmin(0.1 * round->outer->value, 0.25 * width);
    const double from = start * PI / 180, sweep = (end - start) * PI / 180;
    const Edge outer = edge_arc(centre, far, from, sweep);
    const Edge inner = edge_arc(centre, near, from + sweep, -sweep);
    const Edge sides[] = {outer, edge_line(outer.to, inner.from), inner,
                          edge_line(inner.to, outer.from)};
    const Edge *edges = arena_copy(arena, sides, COUNT_OF(sides), sizeof *sides);
    const bool closed = end - start == 360;
    const Loop loops[] = {{edges, closed ? 1 : COUNT_OF(sides)}, {edges + 2, 1}};
    figure_add_region(figure, (Region){arena_copy(arena, loops, 2, sizeof *loops), closed ? 2 : 1},
                      FILL_DARK, STROKE_THIN);

    const Point direction = point_at_degrees(ray);
    const Point tip = point_add(centre, point_scale(direction, near));
    figure_add_arrow(figure, edge_line(centre, tip), STROKE_THIN, NULL);
    figure_add_point(figure, point_add(centre, point_scale(direction, 0.7 * near)), MARKER_NONE,
                     rich_math(arena, "ρ"), SIDE_ANY);
    figure_add_leader(figure, edge_arc(centre, far, from + sweep * 0.7, sweep * 0.1), label);
}

/* A direction inside the sector, clear of its middle and of the axes. */
static double ray_of(const RoundArea *round) {
    const double sweep = round->end->value - round->start->value;
    return round->start->value + (sweep <= 90 ? 0.66 * sweep : sweep < 270 ? 0.7 * sweep : 40);
}

static const Expr *ring_integral(const RoundWork *work, Property property, RichList *chain) {
    const IntegralWriter *derivation = work->derivation;
    Arena *arena = derivation->arena;
    const Weights weights = integral_weights(property);
    if (weights.x % 2 == 1 || weights.y % 2 == 1) {
        write_sentence(derivation,
                       rich_text(arena, "Each ring is symmetric about the centre lines, "
                                        "so its two halves cancel:"));
        return expr_integer(arena, 0);
    }
    const bool halved = weights.x + weights.y == 2;
    if (halved)
        write_sentence(derivation,
                       rich_text(arena,
                                 "By symmetry $%r^2$ and $%r^2$ have the same integral, "
                                 "and their sum is $ρ^2$:",
                                 work->x, work->y));
    const Rich *half = halved ? rich_math(arena, "\\frac{1}{2}") : NULL;
    const Expr *polar = work->known[PROPERTY_IP];
    if (halved && polar) {
        chain_then(arena, chain, rich_math(arena, "%r\\int ρ^2\\,dA", half));
        chain_then(arena, chain,
                   rich_math(arena, "%r(%r)", half,
                             show_formula(derivation, readable(arena, polar), NULL)));
        return expr_divide(arena, polar, expr_integer(arena, 2));
    }
    const Limits interval = radial_interval(arena, work->round);
    const Expr *sweep = sweep_of(arena, work->round);
    const long power = property == PROPERTY_A ? 2 : 4;
    const Expr *share = halved ? expr_divide(arena, sweep, expr_integer(arena, 2)) : sweep;
    if (property != PROPERTY_A) {
        chain_then(arena, chain, rich_math(arena, "%r\\int ρ^2\\,dA", half));
        const Rich *integrand = rich_math(arena, "ρ^2(%rρ)", show_factor(derivation, sweep, NULL));
        chain_then(arena, chain,
                   rich_math(arena, "%r%r", half, show_integral(derivation, interval, integrand)));
    }
    const Rich *factor = show_factor(derivation, readable(arena, share), NULL);
    const Expr *antiderivative = radial_antiderivative(arena, power);
    const Rich *integrand =
        show_formula(derivation, radius_power(arena, power - 1), interval.letter);
    chain_then(arena, chain,
               rich_math(arena, "%r%r", factor, show_integral(derivation, interval, integrand)));
    chain_then(
        arena, chain,
        rich_math(arena, "%r%r", factor, show_bracket(derivation, interval, antiderivative)));
    chain_then(
        arena, chain,
        rich_math(arena, "%r(%r)", factor, show_difference(derivation, interval, antiderivative)));
    const Expr *angle =
        expr_from_degrees(arena, expr_subtract(arena, work->round->end, work->round->start));
    return expr_divide(
        arena,
        expr_multiply(
            arena, angle,
            antiderivative_between(arena, antiderivative, work->round->inner, work->round->outer)),
        expr_integer(arena, halved ? 2 : 1));
}

bool derive_by_rings(const IntegralWriter *derivation, const RoundArea *round,
                     IntegralList integrals) {
    Arena *arena = derivation->arena;
    RoundWork work = round_work(derivation, round);
    work.about_centre = ring_integral;
    Figure *figure = round_figure(&work);
    draw_band(&work, figure, round->start->value, round->end->value, ray_of(round),
              rich_text(arena, "thickness $dρ$"));
    round_write_figure(&work, figure);
    const Rich *sweep = show_factor(derivation, sweep_of(arena, round), NULL);
    write_sentence(derivation,
                   rich_text(arena,
                             "Take a thin %s of radius $ρ$ and thickness $dρ$, all of which lies "
                             "at that distance from the centre. It spans $%r$ radians, and its "
                             "area is its length times its thickness:",
                             round_is_whole(round) ? "ring" : "arc of a ring",
                             show_inline(derivation, sweep_of(arena, round), NULL)));
    document_add(derivation->document, ELEMENT_EQUATION, rich_math(arena, "dA = %rρ\\,dρ", sweep));
    return round_derive_all(&work, integrals);
}

/* x or y to a power, with ρ cos θ or ρ sin θ put in. */
static const Rich *polar_factor(Arena *arena, const char *coordinate, int power) {
    const Rich *factor = rich_math(arena, coordinate);
    return power == 2 ? rich_math(arena, "%r^2", factor) : power == 1 ? factor : NULL;
}

static const Expr *polar_integral(const RoundWork *work, Property property, RichList *chain) {
    const IntegralWriter *derivation = work->derivation;
    Arena *arena = derivation->arena;
    const RoundArea *round = work->round;
    const Weights weights = integral_weights(property);
    const long power = weights.x + weights.y + 2;
    const Limits radii = radial_interval(arena, round);
    const Limits angles = {rich_math(arena, "θ"), readable_radians(arena, round->start),
                           readable_radians(arena, round->end)};
    const Expr *radial = radial_antiderivative(arena, power);
    const Expr *angular = trig_antiderivative(arena, weights.y, weights.x);
    write_trig_reason(derivation, weights.y, weights.x);

    chain_then(arena, chain,
               rich_math(arena, "\\int\\int %r%rρ\\,dρ\\,dθ",
                         polar_factor(arena, "(ρ\\cos θ)", weights.x),
                         polar_factor(arena, "(ρ\\sin θ)", weights.y)));
    const Rich *rho = show_formula(derivation, radius_power(arena, power - 1), radii.letter);
    const Rich *waves =
        power == 2
            ? NULL
            : show_formula(derivation, trig_product(arena, weights.y, weights.x), angles.letter);
    chain_then(arena, chain,
               rich_math(arena, "%r\\,%r", show_integral(derivation, radii, rho),
                         show_integral(derivation, angles, waves)));
    chain_then(arena, chain,
               rich_math(arena, "%r\\,%r", show_bracket(derivation, radii, radial),
                         show_bracket(derivation, angles, angular)));
    chain_then(arena, chain,
               rich_math(arena, "(%r)(%r)", show_difference(derivation, radii, radial),
                         show_worked_difference(derivation, angles, angular)));
    return expr_multiply(arena, antiderivative_between(arena, radial, round->inner, round->outer),
                         antiderivative_between(arena, angular,
                                                expr_from_degrees(arena, round->start),
                                                expr_from_degrees(arena, round->end)));
}

bool derive_by_polar_elements(const IntegralWriter *derivation, const RoundArea *round,
                              IntegralList integrals) {
    Arena *arena = derivation->arena;
    RoundWork work = round_work(derivation, round);
    work.about_centre = polar_integral;
    const Section *section = derivation->problem->section;
    const double ray = ray_of(round);
    const double step = fmin(10, (round->end->value - round->start->value) / 5);
    Figure *figure = round_figure(&work);
    draw_band(&work, figure, ray, ray + step, ray, rich_math(arena, "dρ × ρ\\,dθ"));
    figure_add_angle(figure, centre_in_lamina(round, &section->lamina), fmin(0, ray), fmax(0, ray),
                     rich_math(arena, ray < 0 ? "-θ" : "θ"));
    round_write_figure(&work, figure);
    write_sentence(derivation,
                   rich_text(arena, "Take a small element at the radius $ρ$ from the centre and "
                                    "the angle $θ$ from the $x$ direction, in radians. Its sides "
                                    "are $dρ$ and $ρ\\,dθ$, so"));
    document_add(derivation->document, ELEMENT_EQUATION,
                 rich_math(arena, "dA = ρ\\,dρ\\,dθ, \\quad %r = ρ\\cos θ, \\quad %r = ρ\\sin θ",
                           work.x, work.y));
    write_sentence(derivation, rich_text(arena, "The limits are constant, so each double integral "
                                                "is one in $ρ$ times one in $θ$."));
    return round_derive_all(&work, integrals);
}
