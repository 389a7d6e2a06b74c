#include "solution/integration/strips.h"

#include "base/number.h"
#include "document/sentences/sentences.h"
#include "solution/drafting/section_figure.h"
#include "solution/integration/curve.h"
#include "solution/integration/strip_rule.h"

static const char SUBSTITUTES[] = "uvst";

/* The strips as one integral sees them: measured from its own axes. */
typedef struct View {
    const IntegralWriter *writer;
    const Slicing *slicing;
    const Integral *integral;
    const Expr *along, *across; /* where its axes are */
    const Expr *lever; /* the axis, where distances along are taken from it without a new letter */
    StripLetters letters;
    int along_power, across_power;
    LIST(Range) ranges;
    bool from_axis; /* every strip starts on the axis that crosses it */
} View;

typedef LIST(View) Views;

/* u = variable − place if rising, and else place − variable. */
typedef struct Substitution {
    const Expr *place;
    bool rising;
} Substitution;

static const Expr *substituted(Arena *arena, const Expr *expr, Substitution substitution) {
    const Expr *u = expr_variable(arena, "u");
    return expr_substitute(arena, expr,
                           substitution.rising ? expr_add(arena, substitution.place, u)
                                               : expr_subtract(arena, substitution.place, u));
}

/* Powers of a negative variable that are not whole have no value here, though a cube root has. */
static bool is_power_sum(Arena *arena, const Expr *expr, double least) {
    PowerSum sum;
    return exact_powers(arena, expr, &sum) &&
           isfinite(expr_at(power_sum_expr(arena, &sum), least, NULL));
}

static bool substitution_works(Arena *arena, const Range *range, Substitution substitution) {
    /* Rounding must not take u below 0, where a root of it has no value. */
    static const double RELATIVE_NOISE = 1e-12;
    const double place = substitution.place->value;
    const double least =
        substitution.rising ? range->from->value - place : place - range->to->value;
    const double clear = fabs(least) < RELATIVE_NOISE * fabs(place) ? 0 : least;
    return is_power_sum(arena, substituted(arena, range->lower.height, substitution), clear) &&
           is_power_sum(arena, substituted(arena, range->upper.height, substitution), clear);
}

/* So far from the axis that the terms at the two limits would cancel in their leading digits. */
static bool is_remote(const Range *range) {
    enum { MOST_WIDTHS = 10 };
    const bool slopes = expr_has(range->lower.height, EXPR_HAS_VARIABLE) ||
                        expr_has(range->upper.height, EXPR_HAS_VARIABLE);
    return slopes &&
           fabs(range->from->value) > MOST_WIDTHS * (range->to->value - range->from->value);
}

/* A power of x − 10 is integrated in u = x − 10, whether or not it could be multiplied out. */
static Route find_route(Arena *arena, const Range *range, Substitution *substitution) {
    const Expr *const heights[] = {range->upper.height, range->lower.height};
    for (size_t i = 0; i < COUNT_OF(heights); i++)
        if (curve_power_zero(arena, heights[i], POWERS_ALL, &substitution->place,
                             &substitution->rising) &&
            !(substitution->rising && is_nothing(arena, substitution->place)) &&
            substitution_works(arena, range, *substitution))
            return ROUTE_SUBSTITUTION;
    *substitution = (Substitution){range->from, true};
    if (is_remote(range) && substitution_works(arena, range, *substitution))
        return ROUTE_SUBSTITUTION;
    const bool plain = is_power_sum(arena, heights[0], range->from->value) &&
                       is_power_sum(arena, heights[1], range->from->value);
    return plain ? ROUTE_POWERS : ROUTE_NUMERIC;
}

Route range_route(Arena *arena, const Range *range) {
    Substitution substitution;
    return find_route(arena, range, &substitution);
}

/* A plain 0 wherever it can be, since a centroid that was computed as 0 is an inexact number. */
static const Expr *axis_place(Arena *arena, int weight, const Expr *place) {
    return weight == 0 || is_nothing(arena, place) ? expr_integer(arena, 0) : place;
}

/* A curve keeps its equation, which a shifted coordinate would only make harder to integrate. */
static bool keeps_coordinate(const Slicing *slicing) {
    bool curved = false;
    for (size_t i = 0; i < slicing->ranges.count; i++) {
        const Range *range = &slicing->ranges.items[i];
        if (is_remote(range))
            return false;
        curved |= range->lower.edge.kind != EDGE_LINE || range->upper.edge.kind != EDGE_LINE;
    }
    return curved;
}

static View view_of(const IntegralWriter *writer, const Slicing *slicing,
                    const Integral *integral) {
    Arena *arena = writer->arena;
    const bool horizontal = slicing->horizontal;
    const Weights weights = integral_weights(integral->property);
    const Expr *x = axis_place(arena, weights.x, integral->about.x);
    const Expr *y = axis_place(arena, weights.y, integral->about.y);
    const Expr *along = horizontal ? y : x, *across = horizontal ? x : y;
    const Expr *lever = NULL;
    if (!is_nothing(arena, along) && keeps_coordinate(slicing)) {
        lever = along;
        along = expr_integer(arena, 0);
    }
    View view = {.writer = writer,
                 .lever = lever,
                 .slicing = slicing,
                 .integral = integral,
                 .along = along,
                 .across = across,
                 .letters = strip_letters(arena, horizontal, !is_nothing(arena, along),
                                          !is_nothing(arena, across)),
                 .along_power = weight_along(weights, horizontal),
                 .across_power = weight_across(weights, horizontal),
                 .from_axis = true};
    const Expr *variable = expr_add(arena, along, slicing->variable);
    for (size_t i = 0; i < slicing->ranges.count; i++) {
        Range range = slicing->ranges.items[i];
        range.from = expr_subtract(arena, range.from, along);
        range.to = expr_subtract(arena, range.to, along);
        range.lower.height =
            expr_subtract(arena, expr_substitute(arena, range.lower.height, variable), across);
        range.upper.height =
            expr_subtract(arena, expr_substitute(arena, range.upper.height, variable), across);
        view.from_axis &= is_nothing(arena, range.lower.height);
        LIST_PUSH(arena, view.ranges, range);
    }
    return view;
}

static Limits limits_of(const View *view, const Range *range) {
    Arena *arena = view->writer->arena;
    return (Limits){view->letters.along, readable(arena, range->from), readable(arena, range->to)};
}

/* ∫ t^m h^n dA over a strip is t^m (h₂^(n+1) − h₁^(n+1))/(n+1) dt. For n = 1 that is written as the
 * middle of the strip times its length. Each piece passes through `dress`. */
static const Expr *integrand_of(const View *view, const Range *range, const Expr *place,
                                const Expr *(*dress)(Arena *, const Expr *)) {
    Arena *arena = view->writer->arena;
    const bool from_axis = is_nothing(arena, range->lower.height);
    const Expr *lower = expr_substitute(arena, range->lower.height, place);
    const Expr *upper = expr_substitute(arena, range->upper.height, place);
    const Expr *length = dress(arena, from_axis ? upper : expr_subtract(arena, upper, lower));
    const Expr *across = length;
    if (view->across_power == 1 && from_axis) {
        across = expr_divide(arena, expr_power(arena, length, 2), expr_integer(arena, 2));
    } else if (view->across_power == 1) {
        const Expr *middle =
            expr_divide(arena, expr_add(arena, lower, upper), expr_integer(arena, 2));
        across = expr_binary(arena, EXPR_MULTIPLY, dress(arena, middle), length);
    } else if (view->across_power == 2) {
        const Expr *cubes = expr_power(arena, dress(arena, upper), 3);
        if (!from_axis)
            cubes = expr_subtract(arena, cubes, expr_power(arena, dress(arena, lower), 3));
        across = expr_divide(arena, cubes, expr_integer(arena, 3));
    }
    const Expr *arm = view->lever ? expr_subtract(arena, place, view->lever) : place;
    return view->along_power == 0
               ? across
               : expr_multiply(arena, expr_power(arena, dress(arena, arm), view->along_power),
                               across);
}

static const Expr *unchanged(Arena *arena, const Expr *expr) {
    (void)arena;
    return expr;
}

/* As a name, a constant is set in brackets among other factors: y²(40), not y² × 40. */
static const Expr *for_show(Arena *arena, const Expr *expr) {
    const Expr *shown = readable(arena, expr);
    return shown->kind == EXPR_NUMBER || shown->kind == EXPR_INEXACT ? expr_named(arena, "", shown)
                                                                     : shown;
}

/* The tanh-sinh rule, which an infinite slope at an end does not disturb. It only checks what is
 * printed; the printed value is the outline's. */
static double quadrature(const Expr *integrand, double from, double to) {
    enum { STEPS = 2000 };
    const double half = (to - from) / 2, step = 3.0 / STEPS;
    double sum = 0;
    for (int k = -STEPS; k <= STEPS; k++) {
        const double s = PI / 2 * sinh(k * step);
        const double height = expr_at(integrand, from + half * (1 + tanh(s)), NULL);
        sum += isfinite(height) ? height * PI / 2 * cosh(k * step) / (cosh(s) * cosh(s)) : 0;
    }
    return sum * half * step;
}

static const Rich *written_integral(const View *view, const Range *range) {
    const Expr *integrand = integrand_of(view, range, view->slicing->variable, for_show);
    return show_integral(view->writer, limits_of(view, range),
                         show_factor(view->writer, integrand, view->letters.along));
}

/* Continues a chain that ends in the range's integral, up to the limits put in. NULL where
 * no antiderivative is found. */
static const Expr *work_range(const View *view, const Range *range, RichList *chain) {
    const IntegralWriter *writer = view->writer;
    Arena *arena = writer->arena;
    Substitution substitution;
    const Route route = find_route(arena, range, &substitution);
    const Expr *place = view->slicing->variable, *from = range->from, *to = range->to;
    Limits limits = limits_of(view, range);
    if (route == ROUTE_SUBSTITUTION) {
        place = substituted(arena, place, substitution);
        from = substitution.rising ? expr_subtract(arena, range->from, substitution.place)
                                   : expr_subtract(arena, substitution.place, range->to);
        to = expr_add(arena, from, expr_subtract(arena, range->to, range->from));
        from = is_nothing(arena, from) ? expr_integer(arena, 0) : from;
        limits =
            (Limits){spare_letter(writer, SUBSTITUTES), readable(arena, from), readable(arena, to)};
    }
    PowerSum integrand, antiderivative;
    if (route == ROUTE_NUMERIC ||
        !exact_powers(arena, integrand_of(view, range, place, unchanged), &integrand) ||
        !power_sum_integrate(arena, &integrand, &antiderivative))
        return NULL;
    if (integrand.terms.count == 0)
        return expr_integer(arena, 0);
    antiderivative.variable = view->slicing->variable;
    const Expr *const stages[] = {integrand_of(view, range, place, for_show),
                                  readable_sum(arena, &integrand)};
    for (size_t i = 0; i < COUNT_OF(stages); i++)
        chain_then(arena, chain,
                   show_integral(writer, limits, show_factor(writer, stages[i], limits.letter)));
    const Expr *shown = readable_sum(arena, &antiderivative);
    chain_then(arena, chain, show_bracket(writer, limits, shown));
    chain_then(arena, chain, show_difference(writer, limits, shown));
    const Expr *value = expr_subtract(arena, power_sum_at(arena, &antiderivative, to),
                                      power_sum_at(arena, &antiderivative, from));
    /* The tidy form has lost the terms that cancel, and their rounding with them. */
    const Expr *form = exact_simplify(arena, value);
    return form ? form : value;
}

static void write_substitution(const View *view, const Range *range) {
    const IntegralWriter *writer = view->writer;
    Arena *arena = writer->arena;
    Substitution substitution;
    if (find_route(arena, range, &substitution) != ROUTE_SUBSTITUTION)
        return;
    const Rich *t = view->letters.along, *u = spare_letter(writer, SUBSTITUTES);
    const Expr *variable = view->slicing->variable;
    const Expr *of_t = substitution.rising ? expr_subtract(arena, variable, substitution.place)
                                           : expr_subtract(arena, substitution.place, variable);
    const Expr *of_u = substituted(arena, variable, substitution);
    const Rich *forwards = show_inline(writer, readable(arena, of_t), t);
    const Rich *backwards = show_inline(writer, readable(arena, of_u), u);
    write_sentence(writer, substitution.rising
                               ? say_strip_substitution(arena, u, forwards, t, backwards)
                               : say_strip_substitution_reversed(arena, u, forwards, t, backwards));
}

static void write_range(const View *view, const Range *range) {
    const IntegralWriter *writer = view->writer;
    Arena *arena = writer->arena;
    const Rich *t = view->letters.along, *h = view->letters.across;
    const Limits limits = limits_of(view, range);
    const Rich *lower = show_inline(writer, readable(arena, range->lower.height), t);
    const Rich *upper = show_inline(writer, readable(arena, range->upper.height), t);
    const Rich *bounds = rich_math(arena, "%r ≤ %r ≤ %r", show_inline(writer, limits.from, NULL), t,
                                   show_inline(writer, limits.to, NULL));
    const Rich *start =
        view->from_axis ? rich_math(arena, "%r = 0", h) : rich_math(arena, "%r_1 = %r", h, lower);
    const Rich *end = rich_math(arena, view->from_axis ? "%r = %r" : "%r_2 = %r", h, upper);
    write_sentence(writer, say_strip_range(arena, bounds, start, end));
    const Expr *length =
        readable(arena, expr_subtract(arena, range->upper.height, range->lower.height));
    const Rich *rule = view->from_axis ? h : rich_math(arena, "(%r_2 - %r_1)", h, h);
    document_add(
        writer->document, ELEMENT_EQUATION,
        rich_math(arena, "dA = %r\\,d%r = %r\\,d%r", rule, t, show_factor(writer, length, t), t));
    write_substitution(view, range);
}

static void label_bound(const View *view, Figure *figure, const StripBound *bound, int number) {
    Arena *arena = view->writer->arena;
    const Expr *height = readable(arena, bound->height);
    if (is_nothing(arena, height))
        return;
    const Rich *name = view->from_axis ? view->letters.across
                                       : rich_math(arena, "%r_{%d}", view->letters.across, number);
    figure_add_leader(
        figure, bound->edge,
        rich_math(arena, "%r = %r", name, show_inline(view->writer, height, view->letters.along)));
}

static void write_figure(const View *view) {
    enum { MOST_LABELLED_RANGES = 2 };
    Arena *arena = view->writer->arena;
    const Section *section = view->writer->section;
    const Range *ranges = view->ranges.items;
    size_t widest = 0;
    for (size_t i = 1; i < view->ranges.count; i++)
        if (ranges[i].to->value - ranges[i].from->value >
            ranges[widest].to->value - ranges[widest].from->value)
            widest = i;
    Figure *figure = section_figure_plain(arena, section);
    const double along = view->along->value, across = view->across->value;
    draw_shifted_axes(arena, figure, &section->lamina,
                      view->slicing->horizontal ? (Point){across, along} : (Point){along, across});
    for (size_t i = 0; i < view->ranges.count; i++) {
        const Range *range = &ranges[i];
        /* Off the middle, where a centre line or a leader is likely to be. */
        const double place = 0.36 * range->from->value + 0.64 * range->to->value;
        const Strip strip = {view->slicing->horizontal, along + place,
                             across + expr_at(range->lower.height, place, NULL),
                             across + expr_at(range->upper.height, place, NULL), along};
        draw_strip(arena, figure, &section->lamina, strip, i == widest ? &view->letters : NULL);
        if (view->ranges.count <= MOST_LABELLED_RANGES) {
            label_bound(view, figure, &range->lower, 1);
            label_bound(view, figure, &range->upper, 2);
        }
    }
    document_add_figure(view->writer->document, figure);
}

/* How the integrals that show no antiderivative were found. */
typedef struct Shortcuts {
    bool standard, numeric;
} Shortcuts;

static const Expr *value_without_working(const View *view, const Range *range, Shortcuts *taken) {
    Arena *arena = view->writer->arena;
    const Expr *integrand = integrand_of(view, range, view->slicing->variable, unchanged);
    const Expr *value = exact_integral(arena, integrand, range->from, range->to);
    taken->standard |= value != NULL;
    taken->numeric |= value == NULL;
    return value ? value
                 : expr_inexact(arena, quadrature(integrand, range->from->value, range->to->value));
}

/* Each range has a line of its own, and the last line adds them. */
static const Expr *work_ranges(const View *view, RichList *chain, Shortcuts *taken) {
    const IntegralWriter *writer = view->writer;
    Arena *arena = writer->arena;
    const bool several = view->ranges.count > 1;
    const Expr *sum = NULL, *total = expr_integer(arena, 0);
    for (size_t i = 0; i < view->ranges.count; i++) {
        const Range *range = &view->ranges.items[i];
        RichList own = {0}, *line = several ? &own : chain;
        chain_then(arena, line, written_integral(view, range));
        const Expr *value = work_range(view, range, line);
        if (!value)
            value = value_without_working(view, range, taken);
        total = expr_add(arena, total, value);
        if (!several)
            break;
        const Expr *shown = readable(arena, value);
        chain_then(arena, line, show_formula(writer, shown, NULL));
        write_chain(writer, own);
        sum = sum ? expr_binary(arena, EXPR_ADD, sum, shown) : shown;
    }
    if (sum)
        chain_then(arena, chain, show_formula(writer, sum, NULL));
    return total;
}

static bool is_shifted(const View *view) {
    Arena *arena = view->writer->arena;
    return !is_nothing(arena, view->along) || !is_nothing(arena, view->across);
}

/* Says where a primed coordinate is measured from. */
static void write_shift(const View *view, const Expr *offset, const Rich *primed,
                        const Rich *plain) {
    const IntegralWriter *writer = view->writer;
    Arena *arena = writer->arena;
    if (is_nothing(arena, offset))
        return;
    const Expr *shifted = readable(arena, expr_subtract(arena, view->slicing->variable, offset));
    write_sentence(writer, say_strip_shifted(arena, plain,
                                             show_inline(writer, readable(arena, offset), NULL),
                                             primed, show_inline(writer, shifted, plain)));
}

static const Rich *strip_opening(const View *view) {
    Arena *arena = view->writer->arena;
    const Rich *take = view->slicing->horizontal
                           ? say_strip_take_horizontal(arena, view->letters.along)
                           : say_strip_take_vertical(arena, view->letters.along);
    return view->ranges.count > 1 ? rich_text(arena, "%r %r", take, say_strip_split(arena)) : take;
}

static void write_strips(const View *view, bool first) {
    Arena *arena = view->writer->arena;
    const bool horizontal = view->slicing->horizontal;
    const StripLetters plain = strip_letters(arena, horizontal, false, false);
    if (first) {
        write_figure(view);
        write_solved_curves(view->writer, view->slicing);
    }
    write_shift(view, view->along, view->letters.along, plain.along);
    write_shift(view, view->across, view->letters.across, plain.across);
    if (first)
        write_sentence(view->writer, strip_opening(view));
    for (size_t i = 0; i < view->ranges.count; i++)
        write_range(view, &view->ranges.items[i]);
}

static bool derive_integral(const View *view, Shortcuts *taken) {
    const Integral *integral = view->integral;
    const IntegralWriter *writer = view->writer;
    Arena *arena = writer->arena;
    const Rich *h = view->letters.across;
    const Rich *const ends[] = {view->from_axis ? NULL : rich_math(arena, "%r_1", h),
                                view->from_axis ? h : rich_math(arena, "%r_2", h)};
    StripLetters letters = view->letters;
    if (view->lever) {
        const Expr *arm =
            readable(arena, expr_subtract(arena, view->slicing->variable, view->lever));
        letters.along = show_factor(writer, arm, letters.along);
        write_sentence(writer,
                       say_strip_lever(arena, view->letters.along,
                                       show_inline(writer, readable(arena, view->lever), NULL),
                                       show_inline(writer, arm, view->letters.along)));
    }
    const Rich *rule =
        strip_rule(writer, view->slicing->horizontal, letters, integral->property, ends);
    RichList chain = {0};
    chain_then(arena, &chain, integral->symbol);
    if (view->ranges.count > 1)
        write_sentence(writer, say_strip_ranges_give(arena, integral->symbol, rule));
    else
        chain_then(arena, &chain, rule);
    const Expr *derived = work_ranges(view, &chain, taken);
    return write_result(writer, chain, integral, derived,
                        taken->numeric ? TOLERANCE_NUMERIC : TOLERANCE_EXACT);
}

/* Those about the section's own axes come first, and share one description of the strips. */
static Views views_in_order(const IntegralWriter *writer, const Slicing *slicing,
                            IntegralList integrals) {
    Arena *arena = writer->arena;
    Views views = {0}, shifted = {0};
    for (size_t i = 0; i < integrals.count; i++) {
        const View view = view_of(writer, slicing, integrals.items[i]);
        if (is_shifted(&view))
            LIST_PUSH(arena, shifted, view);
        else
            LIST_PUSH(arena, views, view);
    }
    for (size_t i = 0; i < shifted.count; i++)
        LIST_PUSH(arena, views, shifted.items[i]);
    return views;
}

static bool have_same_axes(const View *a, const View *b) {
    return exact_equal(a->along, b->along) && exact_equal(a->across, b->across);
}

bool derive_by_strips(const IntegralWriter *writer, const Slicing *slicing,
                      IntegralList integrals) {
    Arena *arena = writer->arena;
    const Views views = views_in_order(writer, slicing, integrals);
    Shortcuts taken = {0};
    for (size_t i = 0; i < views.count; i++) {
        const View *view = &views.items[i];
        if (i == 0 || !have_same_axes(&views.items[i - 1], view))
            write_strips(view, i == 0);
        if (!derive_integral(view, &taken))
            return false;
    }
    if (taken.numeric)
        document_add(writer->document, ELEMENT_NOTE, say_integration_numeric(arena));
    else if (taken.standard)
        document_add(writer->document, ELEMENT_NOTE, say_integration_standard(arena));
    return true;
}
