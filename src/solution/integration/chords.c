/* Strips across a circle, integrated by the substitution t = r sin θ. */
#include "solution/integration/round.h"
#include "solution/integration/strips.h"

static const char HALF_CHORDS[] = "wcsl";

/* On which sides of the centre the area lies, along the variable and along the chords. */
typedef struct Spread {
    int first, last; /* the variable's limits, in radii */
    int side;        /* of the chords: 1, −1, or 0 for both */
} Spread;

static Spread spread_of(const RoundWork *work) {
    const RoundArea *round = work->round;
    const Point middle = round_is_whole(round)
                             ? (Point){0, 0}
                             : point_at_degrees((round->start->value + round->end->value) / 2);
    const double along = work->horizontal ? middle.y : middle.x;
    const double across = work->horizontal ? middle.x : middle.y;
    return (Spread){along > 0 ? 0 : -1, along < 0 ? 0 : 1, (across > 0) - (across < 0)};
}

static const Expr *half_chord(Arena *arena, const RoundArea *round) {
    const Expr *square = readable(arena, expr_power(arena, round->outer, 2));
    return expr_sqrt(arena,
                     expr_subtract(arena, square, expr_power(arena, expr_variable(arena, "t"), 2)));
}

static StripLetters chord_letters(const RoundWork *work) {
    return work->horizontal ? (StripLetters){work->y, work->x} : (StripLetters){work->x, work->y};
}

/* With w the half chord, ∫t^m h^n dA = c ∫t^m w^(n+1) dt = c r^(m+n+2) ∫sin^m θ cos^(n+2) θ dθ. */
static const Expr *chord_integral(const RoundWork *work, Property property, RichList *chain) {
    const IntegralWriter *derivation = work->derivation;
    Arena *arena = derivation->arena;
    const Weights weights = integral_weights(property);
    const int m = work->horizontal ? weights.y : weights.x, n = weights.x + weights.y - m;
    const Spread spread = spread_of(work);
    const StripLetters letters = chord_letters(work);
    if (n == 1 && spread.side == 0) {
        write_sentence(derivation, rich_text(arena, "Each strip has its centroid at $%r = 0$, so",
                                             letters.across));
        return expr_integer(arena, 0);
    }
    const Rich *w = spare_letter(derivation, HALF_CHORDS), *zero = rich_math(arena, "0");
    const Rich *const ends[] = {spread.side > 0 ? NULL : rich_math(arena, "(-%r)", w),
                                spread.side < 0 ? zero : w};
    chain_then(arena, chain, strip_rule(derivation, work->horizontal, letters, property, ends));
    write_trig_reason(derivation, m, n + 2);

    const Expr *radius = work->round->outer;
    const Expr *share = expr_ratio(arena, n == 1 ? spread.side : spread.side == 0 ? 2 : 1, n + 1);
    const Limits chords = {
        letters.along,
        readable(arena, expr_multiply(arena, expr_integer(arena, spread.first), radius)),
        readable(arena, expr_multiply(arena, expr_integer(arena, spread.last), radius))};
    const Expr *integrand = expr_power(arena, half_chord(arena, work->round), n + 1);
    if (m > 0)
        integrand =
            expr_multiply(arena, expr_power(arena, expr_variable(arena, "t"), m), integrand);
    chain_then(arena, chain,
               rich_math(arena, "%r%r",
                         expr_is(share, 1) ? NULL : show_formula(derivation, share, NULL),
                         show_integral(derivation, chords,
                                       show_formula(derivation, integrand, letters.along))));

    const Expr *scale = expr_multiply(arena, share, expr_power(arena, radius, m + n + 2));
    const Rich *factor = show_formula(derivation, readable(arena, scale), NULL);
    const Limits angles = {rich_math(arena, "θ"),
                           readable_radians(arena, expr_integer(arena, 90L * spread.first)),
                           readable_radians(arena, expr_integer(arena, 90L * spread.last))};
    const Expr *angular = trig_antiderivative(arena, m, n + 2);
    const Rich *waves = show_formula(derivation, trig_product(arena, m, n + 2), angles.letter);
    chain_then(arena, chain,
               rich_math(arena, "%r%r", factor, show_integral(derivation, angles, waves)));
    chain_then(arena, chain,
               rich_math(arena, "%r%r", factor, show_bracket(derivation, angles, angular)));
    chain_then(
        arena, chain,
        rich_math(arena, "%r(%r)", factor, show_worked_difference(derivation, angles, angular)));
    return expr_multiply(arena, scale,
                         antiderivative_between(arena, angular, angles.from, angles.to));
}

static void write_chord_figure(const RoundWork *work) {
    Arena *arena = work->derivation->arena;
    const Section *section = work->derivation->problem->section;
    const RoundArea *round = work->round;
    const Spread spread = spread_of(work);
    const double radius = round->outer->value, offset = (spread.last > 0 ? 0.55 : -0.55) * radius;
    const double half = sqrt(radius * radius - offset * offset);
    const double along = (work->horizontal ? round->centre.y : round->centre.x)->value;
    const double across = (work->horizontal ? round->centre.x : round->centre.y)->value;
    const StripLetters letters = chord_letters(work);
    Figure *figure = round_figure(work);
    const Strip strip = {work->horizontal, along + offset, across - (spread.side > 0 ? 0 : half),
                         across + (spread.side < 0 ? 0 : half), along};
    draw_strip(arena, figure, &section->lamina, strip, &letters);
    round_write_figure(work, figure);
}

bool derive_by_chords(const IntegralWriter *derivation, const RoundArea *round, bool horizontal,
                      IntegralList integrals) {
    Arena *arena = derivation->arena;
    RoundWork work = round_work(derivation, round);
    work.about_centre = chord_integral;
    work.horizontal = horizontal;
    write_chord_figure(&work);
    const StripLetters letters = chord_letters(&work);
    const Rich *t = letters.along;
    const int side = spread_of(&work).side;
    const Rich *root = show_formula(derivation, half_chord(arena, round), t);
    const Rich *twice = side == 0 ? rich_math(arena, "2") : NULL;
    const Rich *radius = show_factor(derivation, readable(arena, round->outer), NULL);
    const Rich *w = spare_letter(derivation, HALF_CHORDS), *zero = rich_math(arena, "0");
    write_sentence(derivation,
                   rich_text(arena,
                             "Take a %s strip of thickness $d%r$ at $%r$. By Pythagoras half the "
                             "chord there is $%r = %r$. The strip runs from $%r = %r$ to $%r$, so",
                             horizontal ? "horizontal" : "vertical", t, t, w, root, letters.across,
                             side > 0 ? zero : rich_math(arena, "-%r", w), side < 0 ? zero : w));
    document_add(derivation->document, ELEMENT_EQUATION,
                 rich_math(arena, "dA = %r%r\\,d%r = %r%r\\,d%r", twice, w, t, twice, root, t));
    write_sentence(derivation, rich_text(arena,
                                         "To integrate the root, put $%r = %r\\sin θ$. Then "
                                         "$%r = %r\\cos θ$ and $d%r = %r\\cos θ\\,dθ$.",
                                         t, radius, w, radius, t, radius));
    return round_derive_all(&work, integrals);
}
