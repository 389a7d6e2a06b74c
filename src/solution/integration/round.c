/* Recognises round sections, and takes their integrals from the centre to other axes. */
#include "solution/integration/round.h"

#include "base/number.h"
#include "document/sentences/sentences.h"
#include "solution/drafting/section_figure.h"
#include "solution/integration/strip_rule.h"

#include <string.h>
#include <strings.h>

static const Expr *argument_of(const Piece *piece, const char *name) {
    for (size_t i = 0; i < piece->arguments.count; i++)
        if (strcmp(piece->arguments.items[i].name, name) == 0)
            return piece->arguments.items[i].value;
    return NULL;
}

static void place_round(Arena *arena, const Placement *placement, RoundArea *round) {
    round->centre = placement->origin;
    if (round_is_whole(round))
        return;
    if (placement->flip != FLIP_NONE) {
        const Expr *mirror = expr_integer(arena, placement->flip == FLIP_HORIZONTAL ? 180 : 0);
        const Expr *start = expr_subtract(arena, mirror, round->end);
        round->end = expr_subtract(arena, mirror, round->start);
        round->start = start;
    }
    const Expr *turn = placement->degrees ? placement->degrees : expr_integer(arena, 0);
    /* Whole turns are taken off, so that the start lies in [−90°, 270°). */
    const double turns = floor((round->start->value + turn->value + 90) / 360);
    turn = expr_subtract(arena, turn, expr_tabulated(arena, 360 * turns));
    round->start = expr_add(arena, round->start, turn);
    round->end = expr_add(arena, round->end, turn);
}

static bool round_of_piece(Arena *arena, const Piece *piece, RoundArea *round) {
    static const struct {
        const char *shape, *outer, *inner;
        int degrees; /* 0 where the shape has an `angle` about +x */
    } SHAPES[] = {{"circle", "r", NULL, 360},
                  {"semicircle", "r", NULL, 180},
                  {"quarter-circle", "r", NULL, 90},
                  {"sector", "r", NULL, 0},
                  {"ring", "ro", "ri", 360}};
    for (size_t i = 0; piece->kind == PIECE_SHAPE && i < COUNT_OF(SHAPES); i++) {
        if (strcasecmp(piece->shape->name, SHAPES[i].shape) != 0)
            continue;
        const Expr *zero = expr_integer(arena, 0), *angle = argument_of(piece, "angle");
        *round = (RoundArea){.inner = SHAPES[i].inner ? argument_of(piece, SHAPES[i].inner) : zero,
                             .outer = argument_of(piece, SHAPES[i].outer),
                             .start = zero,
                             .end = expr_integer(arena, SHAPES[i].degrees)};
        if (SHAPES[i].degrees == 0 && angle) {
            round->end = expr_divide(arena, angle, expr_integer(arena, 2));
            round->start = expr_negate(arena, round->end);
        }
        place_round(arena, &piece->placement, round);
        return round->inner && round->outer;
    }
    return false;
}

/* A shape's name proves nothing, as users may define their own; the area and its spread about the
 * centre do, for no other area within these radii and angles has both. */
static bool fills_section(const RoundArea *round, const Section *section) {
    static const double RELATIVE_NOISE = 1e-9;
    const Lamina *lamina = &section->lamina;
    const double sweep = (round->end->value - round->start->value) * PI / 180;
    const double outer = round->outer->value, inner = round->inner->value;
    const Point centre = {round->centre.x->value, round->centre.y->value};
    const Inertia inertia =
        moments_about(lamina->moments, point_subtract(centre, lamina->origin), 0);
    const double area = sweep * (pow(outer, 2) - pow(inner, 2)) / 2;
    const double polar = sweep * (pow(outer, 4) - pow(inner, 4)) / 4;
    return fabs(area - lamina->moments.area) <= RELATIVE_NOISE * area &&
           fabs(polar - inertia.ix - inertia.iy) <= RELATIVE_NOISE * polar;
}

bool round_of(Arena *arena, const Section *section, RoundArea *round) {
    const Part *parts = section->parts.items;
    if (section->parts.count == 0 || section->parts.count > 2 ||
        !round_of_piece(arena, &parts[0].piece, round))
        return false;
    if (section->parts.count == 2) {
        RoundArea hole;
        if (!parts[1].cut || !round_of_piece(arena, &parts[1].piece, &hole) ||
            !exact_equal(hole.centre.x, round->centre.x) ||
            !exact_equal(hole.centre.y, round->centre.y))
            return false;
        round->inner = hole.outer;
    }
    return fills_section(round, section);
}

bool round_is_whole(const RoundArea *round) {
    return round->end->value - round->start->value == 360 && !expr_has(round->end, EXPR_HAS_SYMBOL);
}

bool round_takes_strips(const RoundArea *round) {
    const double sweep = round->end->value - round->start->value;
    const bool aligned = fmod(round->start->value, 90) == 0 && (sweep == 90 || sweep == 180) &&
                         !expr_has(round->end, EXPR_HAS_SYMBOL);
    return round->inner->value == 0 && (aligned || round_is_whole(round));
}

/* The centre, from the integral's axes; zero in a direction that does not matter to it. */
static ExprPoint offset_of(Arena *arena, const RoundArea *round, const Integral *integral) {
    const Weights weights = integral_weights(integral->property);
    const bool polar = integral->property == PROPERTY_IP;
    const Expr *zero = expr_integer(arena, 0);
    return (ExprPoint){
        polar || weights.x > 0 ? expr_subtract(arena, round->centre.x, integral->about.x) : zero,
        polar || weights.y > 0 ? expr_subtract(arena, round->centre.y, integral->about.y) : zero};
}

bool round_is_about_centre(Arena *arena, const RoundArea *round, const Integral *integral) {
    const ExprPoint offset = offset_of(arena, round, integral);
    return is_nothing(arena, offset.x) && is_nothing(arena, offset.y);
}

RoundWork round_work(const IntegralWriter *writer, const RoundArea *round) {
    Arena *arena = writer->arena;
    return (RoundWork){.writer = writer,
                       .round = round,
                       .x = rich_math(arena, is_nothing(arena, round->centre.x) ? "x" : "x'"),
                       .y = rich_math(arena, is_nothing(arena, round->centre.y) ? "y" : "y'")};
}

Figure *round_figure(const RoundWork *work) {
    Arena *arena = work->writer->arena;
    const Section *section = work->writer->section;
    const ExprPoint centre = work->round->centre;
    Figure *figure = section_figure_plain(arena, section);
    draw_shifted_axes(arena, figure, &section->lamina, (Point){centre.x->value, centre.y->value});
    return figure;
}

void round_write_figure(const RoundWork *work, const Figure *figure) {
    const IntegralWriter *writer = work->writer;
    Arena *arena = writer->arena;
    const ExprPoint centre = work->round->centre;
    document_add_figure(writer->document, figure);
    if (is_nothing(arena, centre.x) && is_nothing(arena, centre.y))
        return;
    write_sentence(writer,
                   say_round_centre(arena, show_inline(writer, readable(arena, centre.x), NULL),
                                    show_inline(writer, readable(arena, centre.y), NULL), work->x,
                                    work->y));
}

static const Property BY_WEIGHTS[3][3] = {{PROPERTY_A, PROPERTY_QX, PROPERTY_IX},
                                          {PROPERTY_QY, PROPERTY_IXY, PROPERTY_COUNT},
                                          {PROPERTY_IY, PROPERTY_COUNT, PROPERTY_COUNT}};

static const Rich *centre_rule(const RoundWork *work, Weights weights) {
    Arena *arena = work->writer->arena;
    if (weights.x + weights.y == 0)
        return rich_math(arena, "\\int dA");
    return rich_math(arena, "\\int %r%r\\,dA", show_power(arena, work->x, weights.x),
                     show_power(arena, work->y, weights.y));
}

/* The integral about the centre, written out when it is first needed. */
static const Expr *centre_value(RoundWork *work, Weights weights) {
    Arena *arena = work->writer->arena;
    const Property property = BY_WEIGHTS[weights.x][weights.y];
    if (!work->written[property]) {
        RichList chain = {0};
        chain_then(arena, &chain, centre_rule(work, weights));
        work->written[property] = work->about_centre(work, property, &chain);
        chain_then(arena, &chain,
                   show_formula(work->writer, readable(arena, work->written[property]), NULL));
        write_chain(work->writer, chain);
    }
    return work->written[property];
}

static const Rich *shifted_power(const RoundWork *work, const Rich *letter, const Expr *offset,
                                 int power) {
    Arena *arena = work->writer->arena;
    const Expr *sum = readable(arena, expr_add(arena, expr_variable(arena, "t"), offset));
    return show_power(arena, show_factor(work->writer, sum, letter), power);
}

static const Rich *plus(Arena *arena, const Rich *sum, bool negative, const Rich *term) {
    if (!sum && !negative)
        return term;
    return rich_math(arena, negative ? "%r - %r" : "%r + %r", sum, term);
}

/* ∫(x′ + a)^m (y′ + b)^n dA by the binomial theorem. */
static const Expr *work_shifted(RoundWork *work, const Integral *integral, RichList *chain) {
    const IntegralWriter *writer = work->writer;
    Arena *arena = writer->arena;
    const Weights weights = integral_weights(integral->property);
    const ExprPoint offset = offset_of(arena, work->round, integral);
    const Rich *rules = NULL, *values = NULL;
    const Expr *total = expr_integer(arena, 0);
    for (int i = weights.x; i >= 0; i--)
        for (int j = weights.y; j >= 0; j--) {
            const bool middle = (weights.x == 2 && i == 1) || (weights.y == 2 && j == 1);
            const Expr *factor = expr_integer(arena, middle ? 2 : 1);
            for (int k = i; k < weights.x; k++)
                factor = expr_multiply(arena, factor, offset.x);
            for (int k = j; k < weights.y; k++)
                factor = expr_multiply(arena, factor, offset.y);
            if (is_nothing(arena, factor))
                continue;
            const Expr *value = centre_value(work, (Weights){i, j});
            total = expr_add(arena, total, expr_multiply(arena, factor, value));
            const bool negative = factor->value < 0;
            const Expr *magnitude = readable(arena, negative ? expr_negate(arena, factor) : factor);
            const Rich *times = expr_is(magnitude, 1) ? NULL : show_factor(writer, magnitude, NULL);
            const Rich *shown = show_formula(writer, readable(arena, value), NULL);
            rules = plus(arena, rules, negative,
                         rich_math(arena, "%r%r", times, centre_rule(work, (Weights){i, j})));
            values = plus(arena, values, negative,
                          times || values ? rich_math(arena, "%r(%r)", times, shown) : shown);
        }
    chain_then(arena, chain,
               rich_math(arena, "\\int %r%r\\,dA",
                         shifted_power(work, work->x, offset.x, weights.x),
                         shifted_power(work, work->y, offset.y, weights.y)));
    chain_then(arena, chain, rules);
    chain_then(arena, chain, values);
    return total;
}

bool round_derive_all(RoundWork *work, IntegralList integrals) {
    Arena *arena = work->writer->arena;

    for (size_t i = 0; i < integrals.count; i++) {
        const Integral *integral = integrals.items[i];
        RichList chain = {0};
        chain_then(arena, &chain, integral->symbol);
        const Expr *derived;
        if (round_is_about_centre(arena, work->round, integral)) {
            if (integral->property != PROPERTY_IP)
                chain_then(arena, &chain, centre_rule(work, integral_weights(integral->property)));
            work->written[integral->property] =
                work->about_centre(work, integral->property, &chain);
            derived = work->written[integral->property];
        } else {
            derived = work_shifted(work, integral, &chain);
        }
        if (!write_result(work->writer, chain, integral, derived, TOLERANCE_EXACT))
            return false;
    }
    return true;
}
