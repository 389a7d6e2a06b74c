#include "solution/integration/chords.h"

#include "document/sentences/sentences.h"
#include "solution/integration/strip_rule.h"
#include "solution/integration/trig.h"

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
    Spread spread = {.first = along > 0 ? 0 : -1, .last = along < 0 ? 0 : 1};
    if (across != 0)
        spread.side = across > 0 ? 1 : -1;
    return spread;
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
    const IntegralWriter *writer = work->writer;
    Arena *arena = writer->arena;
    const Weights weights = integral_weights(property);
    const int m = weight_along(weights, work->horizontal),
              n = weight_across(weights, work->horizontal);
    const Spread spread = spread_of(work);
    const StripLetters letters = chord_letters(work);
    if (n == 1 && spread.side == 0) {
        write_sentence(writer, say_chord_centroids(arena, letters.across));
        return expr_integer(arena, 0);
    }
    const Rich *w = spare_letter(writer, HALF_CHORDS), *zero = rich_math(arena, "0");
    const Rich *const ends[] = {spread.side > 0 ? NULL : rich_math(arena, "(-%r)", w),
                                spread.side < 0 ? zero : w};
    chain_then(arena, chain, strip_rule(writer, work->horizontal, letters, property, ends));
    write_trig_reason(writer, m, n + 2);

    const Expr *radius = work->round->outer;
    const int halves = spread.side == 0 ? 2 : 1;
    const Expr *share = expr_ratio(arena, n == 1 ? spread.side : halves, n + 1);
    const Limits chords = {
        letters.along,
        readable(arena, expr_multiply(arena, expr_integer(arena, spread.first), radius)),
        readable(arena, expr_multiply(arena, expr_integer(arena, spread.last), radius))};
    const Expr *integrand = expr_power(arena, half_chord(arena, work->round), n + 1);
    if (m > 0)
        integrand =
            expr_multiply(arena, expr_power(arena, expr_variable(arena, "t"), m), integrand);
    chain_then(
        arena, chain,
        rich_math(arena, "%r%r", expr_is(share, 1) ? NULL : show_formula(writer, share, NULL),
                  show_integral(writer, chords, show_formula(writer, integrand, letters.along))));

    const Expr *scale = expr_multiply(arena, share, expr_power(arena, radius, m + n + 2));
    const Rich *factor = show_formula(writer, readable(arena, scale), NULL);
    const Limits angles = {rich_math(arena, "θ"),
                           readable_radians(arena, expr_integer(arena, 90L * spread.first)),
                           readable_radians(arena, expr_integer(arena, 90L * spread.last))};
    const Expr *angular = trig_antiderivative(arena, m, n + 2);
    const Rich *waves = show_formula(writer, trig_product(arena, m, n + 2), angles.letter);
    chain_then(arena, chain,
               rich_math(arena, "%r%r", factor, show_integral(writer, angles, waves)));
    chain_then(arena, chain,
               rich_math(arena, "%r%r", factor, show_bracket(writer, angles, angular)));
    chain_then(arena, chain,
               rich_math(arena, "%r(%r)", factor, show_worked_difference(writer, angles, angular)));
    return expr_multiply(arena, scale,
                         antiderivative_between(arena, angular, angles.from, angles.to));
}

static void write_chord_figure(const RoundWork *work) {
    Arena *arena = work->writer->arena;
    const Section *section = work->writer->section;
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

bool derive_by_chords(const IntegralWriter *writer, const RoundArea *round, bool horizontal,
                      IntegralList integrals) {
    Arena *arena = writer->arena;
    RoundWork work = round_work(writer, round);
    work.about_centre = chord_integral;
    work.horizontal = horizontal;
    write_chord_figure(&work);
    const StripLetters letters = chord_letters(&work);
    const Rich *t = letters.along;
    const int side = spread_of(&work).side;
    const Rich *root = show_formula(writer, half_chord(arena, round), t);
    const Rich *twice = side == 0 ? rich_math(arena, "2") : NULL;
    const Rich *radius = show_factor(writer, readable(arena, round->outer), NULL);
    const Rich *w = spare_letter(writer, HALF_CHORDS), *zero = rich_math(arena, "0");
    const Rich *take =
        horizontal ? say_strip_take_horizontal(arena, t) : say_strip_take_vertical(arena, t);
    const Rich *ends = say_chord_ends(
        arena, letters.across, side > 0 ? zero : rich_math(arena, "-%r", w), side < 0 ? zero : w);
    write_sentence(writer,
                   rich_text(arena, "%r %r %r", take, say_chord_half(arena, w, root), ends));
    document_add(writer->document, ELEMENT_EQUATION,
                 rich_math(arena, "dA = %r%r\\,d%r = %r%r\\,d%r", twice, w, t, twice, root, t));
    write_sentence(writer, say_chord_substitution(arena, t, radius, w));
    return round_derive_all(&work, integrals);
}
