#include "solution/integration/strip_rule.h"

#include "document/sentences/sentences.h"
#include "solution/integration/curve.h"
#include "solution/working/worked_value.h"

StripLetters strip_letters(Arena *arena, bool horizontal, bool along_primed, bool across_primed) {
    const Rich *x = rich_math(arena, "x"), *y = rich_math(arena, "y");
    const Rich *along = horizontal ? y : x, *across = horizontal ? x : y;
    return (StripLetters){along_primed ? rich_math(arena, "%r'", along) : along,
                          across_primed ? rich_math(arena, "%r'", across) : across};
}

static const Rich *second_moment_rule(const IntegralWriter *writer, StripLetters letters,
                                      Property property, const Rich *const ends[2]) {
    Arena *arena = writer->arena;
    const Rich *share = rich_math(arena, property == PROPERTY_IX ? "%r_x" : "%r_y",
                                  rich_leaf(arena, RICH_VARIABLE, "dI"));
    const Rich *formula =
        ends[0] ? rich_math(arena, "\\frac{%r^3 - %r^3}{3}\\,d%r", ends[1], ends[0], letters.along)
                : rich_math(arena, "\\frac{%r^3}{3}\\,d%r", ends[1], letters.along);
    write_sentence(writer,
                   ends[0] ? say_strip_two_rectangles(arena) : say_strip_one_rectangle(arena));
    document_add(writer->document, ELEMENT_EQUATION, rich_math(arena, "%r = %r", share, formula));
    return rich_math(arena, "\\int %r", share);
}

const Rich *strip_rule(const IntegralWriter *writer, bool horizontal, StripLetters letters,
                       Property property, const Rich *const ends[2]) {
    Arena *arena = writer->arena;
    const Weights weights = integral_weights(property);
    const int along = weight_along(weights, horizontal),
              across = weight_across(weights, horizontal);
    if (across == 0 && along == 2)
        return rich_math(arena, "\\int %r^2\\,dA", letters.along);
    if (across == 0)
        return along == 1 ? rich_math(arena, "\\int %r\\,dA", letters.along)
                          : rich_math(arena, "\\int dA");
    if (across == 2)
        return second_moment_rule(writer, letters, property, ends);
    const Rich *middle = rich_math(arena, "%r_{\\text{el}}", letters.across);
    const Rich *place = ends[0] ? rich_math(arena, "(%r + %r)/2", ends[0], ends[1])
                                : rich_math(arena, "%r/2", ends[1]);
    write_sentence(writer, along == 1 ? say_strip_centroid_no_product(arena, middle, place)
                                      : say_strip_centroid(arena, middle, place));
    if (along == 0)
        return rich_math(arena, "\\int %r\\,dA", middle);
    return rich_math(arena, "\\int %r\\,%r\\,dA", horizontal ? middle : letters.along,
                     horizontal ? letters.along : middle);
}

/* NULL for a straight edge, or a curve that is given the way round in which it is needed. */
static const Expr *given_equation(const IntegralWriter *writer, const Slicing *slicing,
                                  const StripBound *bound) {
    bool as_given = false;
    return bound->edge.kind == EDGE_LINE || bound->as_given
               ? NULL
               : curve_equation(writer->arena, writer->section, &bound->edge, !slicing->horizontal,
                                &as_given);
}

/* Says it once, however many ranges the curve bounds. */
static void write_solved(const IntegralWriter *writer, StripLetters plain, const Expr *given,
                         const Rich *solved, RichList *said) {
    Arena *arena = writer->arena;
    const Rich *text =
        say_curve_solved(arena, plain.across, plain.along,
                         show_inline(writer, readable(arena, given), plain.across), solved);
    for (size_t i = 0; i < said->count; i++)
        if (rich_reads_same(said->items[i], text))
            return;
    LIST_PUSH(arena, *said, text);
    write_sentence(writer, text);
}

void write_solved_curves(const IntegralWriter *writer, const Slicing *slicing) {
    Arena *arena = writer->arena;
    const StripLetters plain = strip_letters(arena, slicing->horizontal, false, false);
    RichList said = {0};
    for (size_t i = 0; i < slicing->ranges.count; i++) {
        const StripBound *lower = &slicing->ranges.items[i].lower,
                         *upper = &slicing->ranges.items[i].upper;
        const Expr *first = given_equation(writer, slicing, lower);
        const Expr *second = given_equation(writer, slicing, upper);
        const bool branches = first && second &&
                              is_nothing(arena, expr_subtract(arena, first, second)) &&
                              is_nothing(arena, expr_add(arena, lower->height, upper->height));
        if (first && !branches)
            write_solved(writer, plain, first,
                         show_inline(writer, readable(arena, lower->height), plain.along), &said);
        if (!second)
            continue;
        const Expr *height = readable(arena, upper->height);
        write_solved(writer, plain, second,
                     branches ? rich_math(arena, "±%r", show_factor(writer, height, plain.along))
                              : show_inline(writer, height, plain.along),
                     &said);
    }
}

static Point lamina_point(const Lamina *lamina, bool horizontal, double along, double across) {
    return point_subtract(horizontal ? (Point){across, along} : (Point){along, across},
                          lamina->origin);
}

void draw_shifted_axes(Arena *arena, Figure *figure, const Lamina *lamina, Point through) {
    const Point at = point_subtract(through, lamina->origin);
    if (through.y != 0)
        figure_add_axis(figure, at, 0, STROKE_CENTRE_LINE, rich_math(arena, "x'"), false);
    if (through.x != 0)
        figure_add_axis(figure, at, 90, STROKE_CENTRE_LINE, rich_math(arena, "y'"), false);
}

void draw_strip(Arena *arena, Figure *figure, const Lamina *lamina, Strip strip,
                const StripLetters *letters) {
    const bool horizontal = strip.horizontal, beyond = strip.place > strip.datum;
    const double place = strip.place, low = strip.low, high = strip.high;
    const Box box = lamina->bounds;
    const double extent = horizontal ? box.top - box.bottom : box.right - box.left;
    const double half = fmin(0.02 * box_size(box), 0.04 * extent);
    const Point corners[] = {lamina_point(lamina, horizontal, place - half, low),
                             lamina_point(lamina, horizontal, place - half, high),
                             lamina_point(lamina, horizontal, place + half, high),
                             lamina_point(lamina, horizontal, place + half, low)};
    figure_add_polygon(figure, corners, COUNT_OF(corners), FILL_DARK, STROKE_THIN);
    if (!letters)
        return;
    const Measure measure = horizontal ? MEASURE_VERTICAL : MEASURE_HORIZONTAL;
    figure_add_dimension(figure, corners[1], corners[2], measure,
                         horizontal ? SIDE_RIGHT : SIDE_ABOVE,
                         rich_math(arena, "d%r", letters->along));
    /* From an axis far off, the dimension would shrink the section to a speck. */
    if (fabs(place - strip.datum) <= 3 * box_size(box))
        figure_add_dimension(figure, lamina_point(lamina, horizontal, strip.datum, low),
                             beyond ? corners[0] : corners[3], measure,
                             horizontal ? SIDE_LEFT : SIDE_BELOW,
                             beyond ? letters->along : rich_math(arena, "-%r", letters->along));
}
