#include "solution/integration/polar.h"

#include "base/number.h"
#include "document/sentences/sentences.h"
#include "solution/integration/trig.h"

static const Expr *sweep_of(Arena *arena, const RoundArea *round) {
    return readable_radians(arena, expr_subtract(arena, round->end, round->start));
}

static Limits radial_limits(Arena *arena, const RoundArea *round) {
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
    Arena *arena = work->writer->arena;
    const RoundArea *round = work->round;
    const Point centre = centre_in_lamina(round, &work->writer->section->lamina);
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
    if (sweep >= 270)
        return round->start->value + 40;
    return round->start->value + (sweep <= 90 ? 0.66 : 0.7) * sweep;
}

static const Expr *ring_integral(const RoundWork *work, Property property, RichList *chain) {
    const IntegralWriter *writer = work->writer;
    Arena *arena = writer->arena;
    const Weights weights = integral_weights(property);
    if (weights.x % 2 == 1 || weights.y % 2 == 1) {
        write_sentence(writer, say_ring_halves_cancel(arena));
        return expr_integer(arena, 0);
    }
    const bool halved = weights.x + weights.y == 2;
    if (halved)
        write_sentence(writer, say_ring_squares_alike(arena, work->x, work->y));
    const Rich *half = halved ? rich_math(arena, "\\frac{1}{2}") : NULL;
    const Expr *polar = work->written[PROPERTY_IP];
    if (halved && polar) {
        chain_then(arena, chain, rich_math(arena, "%r\\int ρ^2\\,dA", half));
        chain_then(
            arena, chain,
            rich_math(arena, "%r(%r)", half, show_formula(writer, readable(arena, polar), NULL)));
        return expr_divide(arena, polar, expr_integer(arena, 2));
    }
    const Limits limits = radial_limits(arena, work->round);
    const Expr *sweep = sweep_of(arena, work->round);
    const long power = property == PROPERTY_A ? 2 : 4;
    const Expr *share = halved ? expr_divide(arena, sweep, expr_integer(arena, 2)) : sweep;
    if (property != PROPERTY_A) {
        chain_then(arena, chain, rich_math(arena, "%r\\int ρ^2\\,dA", half));
        const Rich *integrand = rich_math(arena, "ρ^2(%rρ)", show_factor(writer, sweep, NULL));
        chain_then(arena, chain,
                   rich_math(arena, "%r%r", half, show_integral(writer, limits, integrand)));
    }
    const Rich *factor = show_factor(writer, readable(arena, share), NULL);
    const Expr *antiderivative = radial_antiderivative(arena, power);
    const Rich *integrand = show_formula(writer, radius_power(arena, power - 1), limits.letter);
    chain_then(arena, chain,
               rich_math(arena, "%r%r", factor, show_integral(writer, limits, integrand)));
    chain_then(arena, chain,
               rich_math(arena, "%r%r", factor, show_bracket(writer, limits, antiderivative)));
    chain_then(arena, chain,
               rich_math(arena, "%r(%r)", factor, show_difference(writer, limits, antiderivative)));
    const Expr *angle =
        expr_from_degrees(arena, expr_subtract(arena, work->round->end, work->round->start));
    return expr_divide(
        arena,
        expr_multiply(
            arena, angle,
            antiderivative_between(arena, antiderivative, work->round->inner, work->round->outer)),
        expr_integer(arena, halved ? 2 : 1));
}

bool derive_by_rings(const IntegralWriter *writer, const RoundArea *round, IntegralList integrals) {
    Arena *arena = writer->arena;
    RoundWork work = round_work(writer, round);
    work.about_centre = ring_integral;
    Figure *figure = round_figure(&work);
    draw_band(&work, figure, round->start->value, round->end->value, ray_of(round),
              say_ring_thickness(arena));
    round_write_figure(&work, figure);
    const Rich *sweep = show_factor(writer, sweep_of(arena, round), NULL);
    SayingOfOne *const take = round_is_whole(round) ? say_ring_take : say_ring_take_arc;
    write_sentence(writer, take(arena, show_inline(writer, sweep_of(arena, round), NULL)));
    document_add(writer->document, ELEMENT_EQUATION, rich_math(arena, "dA = %rρ\\,dρ", sweep));
    return round_derive_all(&work, integrals);
}

static const Expr *polar_integral(const RoundWork *work, Property property, RichList *chain) {
    const IntegralWriter *writer = work->writer;
    Arena *arena = writer->arena;
    const RoundArea *round = work->round;
    const Weights weights = integral_weights(property);
    const long power = weights.x + weights.y + 2;
    const Limits radii = radial_limits(arena, round);
    const Limits angles = {rich_math(arena, "θ"), readable_radians(arena, round->start),
                           readable_radians(arena, round->end)};
    const Expr *radial = radial_antiderivative(arena, power);
    const Expr *angular = trig_antiderivative(arena, weights.y, weights.x);
    write_trig_reason(writer, weights.y, weights.x);

    chain_then(arena, chain,
               rich_math(arena, "\\int\\int %r%rρ\\,dρ\\,dθ",
                         show_power(arena, rich_math(arena, "(ρ\\cos θ)"), weights.x),
                         show_power(arena, rich_math(arena, "(ρ\\sin θ)"), weights.y)));
    const Rich *rho = show_formula(writer, radius_power(arena, power - 1), radii.letter);
    const Rich *waves =
        power == 2 ? NULL
                   : show_formula(writer, trig_product(arena, weights.y, weights.x), angles.letter);
    chain_then(arena, chain,
               rich_math(arena, "%r\\,%r", show_integral(writer, radii, rho),
                         show_integral(writer, angles, waves)));
    chain_then(arena, chain,
               rich_math(arena, "%r\\,%r", show_bracket(writer, radii, radial),
                         show_bracket(writer, angles, angular)));
    chain_then(arena, chain,
               rich_math(arena, "(%r)(%r)", show_difference(writer, radii, radial),
                         show_worked_difference(writer, angles, angular)));
    return expr_multiply(arena, antiderivative_between(arena, radial, round->inner, round->outer),
                         antiderivative_between(arena, angular,
                                                expr_from_degrees(arena, round->start),
                                                expr_from_degrees(arena, round->end)));
}

bool derive_by_polar_elements(const IntegralWriter *writer, const RoundArea *round,
                              IntegralList integrals) {
    Arena *arena = writer->arena;
    RoundWork work = round_work(writer, round);
    work.about_centre = polar_integral;
    const Section *section = writer->section;
    const double ray = ray_of(round);
    const double step = fmin(10, (round->end->value - round->start->value) / 5);
    Figure *figure = round_figure(&work);
    draw_band(&work, figure, ray, ray + step, ray, rich_math(arena, "dρ × ρ\\,dθ"));
    figure_add_angle(figure, centre_in_lamina(round, &section->lamina), fmin(0, ray), fmax(0, ray),
                     rich_math(arena, ray < 0 ? "-θ" : "θ"));
    round_write_figure(&work, figure);
    write_sentence(writer, say_polar_take(arena));
    document_add(writer->document, ELEMENT_EQUATION,
                 rich_math(arena, "dA = ρ\\,dρ\\,dθ, \\quad %r = ρ\\cos θ, \\quad %r = ρ\\sin θ",
                           work.x, work.y));
    write_sentence(writer, say_polar_separates(arena));
    return round_derive_all(&work, integrals);
}
