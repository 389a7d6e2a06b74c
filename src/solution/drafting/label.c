#include "solution/drafting/label.h"

#include "base/number.h"
#include "document/formulas/typeset.h"
#include "document/sentences/sentences.h"
#include "maths/exact/exact.h"
#include "solution/sketch/exact_length.h"

#include <string.h>

/* The most nodes in a form such as 45√2 that is shown in place of its rounded value. */
enum { LONGEST_NUMERIC_FORM = 8 };
/* The relative difference within which a dimension shows an argument itself, and no multiple. */
static const double SAME_AS_ARGUMENT = 1e-6;

static const Typesetting IN_LINE = {.names = NAMES_AS_VALUES, .slashes = true};

static const Rich *short_number(const Sketch *sketch, double value) {
    int digits = sketch_decimal_digits(sketch, value);
    if (digits == MANY_DIGITS)
        return NULL;
    return typeset_given(sketch->arena, number_round(value, digits - 1 - number_exponent(value)));
}

static bool is_plain(const Expr *tidy) {
    return tidy->size <= LONGEST_NUMERIC_FORM &&
           (tidy->kind != EXPR_DIVIDE || tidy->right->value < 10);
}

/* The form, which may be NULL, has the value or its negative. */
static const Rich *length_label(Sketch *sketch, double value, const Expr *form) {
    Arena *arena = sketch->arena;
    const Rich *number = short_number(sketch, value);
    if (form && form->value < 0)
        form = expr_negate(arena, form);
    bool worth_tidying =
        form && (expr_has(form, EXPR_HAS_SYMBOL) || (!number && !sketch->reference));
    const Expr *tidy = worth_tidying ? exact_simplify(arena, form) : NULL;
    if (tidy && expr_has(tidy, EXPR_HAS_SYMBOL))
        return typeset_expr(arena, tidy, &IN_LINE);
    if (worth_tidying && !tidy && expr_has(form, EXPR_HAS_SYMBOL) &&
        !expr_has(form, EXPR_HAS_INEXACT))
        return typeset_value(arena, form, &IN_LINE);
    if (sketch->letter_is_asked && (!form || expr_has(form, EXPR_HAS_SYMBOL)) && !tidy)
        return rich_words(arena, "?");
    const Expr *written = form ? expr_definition(form) : NULL;
    if (!number && written && written->kind == EXPR_UNIT && written->left->kind == EXPR_NUMBER &&
        !sketch->reference)
        return typeset_quantity(arena, typeset_given(arena, written->left->value), written->text);
    sketch->has_numbers = true;
    if (!number && tidy && is_plain(tidy))
        return typeset_expr(arena, tidy, &IN_LINE);
    return number ? number : typeset_number(arena, value, sketch->reference ? 4 : 5);
}

const Rich *sketch_length_label(Sketch *sketch, const Expr *form) {
    return length_label(sketch, fabs(form->value), form);
}

const Rich *sketch_angle_label(const Sketch *sketch, const Expr *degrees) {
    Arena *arena = sketch->arena;
    if (degrees->value < 0)
        degrees = expr_negate(arena, degrees);
    if (expr_has(degrees, EXPR_HAS_SYMBOL))
        return typeset_value(arena, degrees, &IN_LINE);
    return typeset_quantity(arena, typeset_number(arena, degrees->value, 5), "deg");
}

static const Expr *level_form(const Sketch *sketch, int index) {
    const Level *level = &sketch->levels.items[index];
    if (level->position.form)
        return level->position.form;
    return level->coordinate == COORDINATE_X
               ? section_x(sketch->arena, sketch->section, level->position.value)
               : section_y(sketch->arena, sketch->section, level->position.value);
}

static const Expr *levels_form(const Sketch *sketch, int first, int second) {
    return expr_subtract(sketch->arena, level_form(sketch, second), level_form(sketch, first));
}

static const Expr *distance_form(const Sketch *sketch, SketchPoint from, SketchPoint to) {
    Arena *arena = sketch->arena;
    const Expr *across = levels_form(sketch, from.level[0], to.level[0]);
    const Expr *up = levels_form(sketch, from.level[1], to.level[1]);
    return expr_sqrt(arena,
                     expr_add(arena, expr_power(arena, across, 2), expr_power(arena, up, 2)));
}

static const Expr *radius_form(const Sketch *sketch, const SketchRadius *radius) {
    if (radius->argument)
        return argument_form(radius->argument, radius->value);
    for (size_t i = 0; i < sketch->patterns.count; i++)
        if (&sketch->radii.items[sketch->patterns.items[i].radius] == radius)
            return distance_form(sketch, radius->centre, sketch->patterns.items[i].points.items[0]);
    return radius->form;
}

static const Expr *dimension_form(const Sketch *sketch, const SketchDimension *dimension) {
    Arena *arena = sketch->arena;
    const Expr *form = NULL;
    if (dimension->argument)
        form = argument_form(dimension->argument, dimension->measured.value);
    else if (dimension->kind == DIMENSION_LEVELS)
        form = levels_form(sketch, dimension->first, dimension->second);
    else if (dimension->kind == DIMENSION_ALIGNED)
        form = distance_form(sketch, dimension->from, dimension->to);
    else if (dimension->kind == DIMENSION_RADIUS)
        form = radius_form(sketch, &sketch->radii.items[dimension->first]);
    if (!form || (sketch->letter_is_asked && dimension->kind == DIMENSION_LEVELS &&
                  !dimension->argument && isnan(dimension->measured.nudged)))
        return NULL;
    /* The form may be of a radius for a diameter, the reverse, or a whole run for one step. */
    double ratio = fabs(form->value) / dimension->measured.value;
    if (ratio > 1.5)
        return expr_divide(arena, form, expr_integer(arena, lround(ratio)));
    return ratio < 0.75 ? expr_multiply(arena, expr_integer(arena, 2), form) : form;
}

const Rich *sketch_named_label(const Sketch *sketch, const char *name, const Rich *value) {
    if (!sketch->reference || sketch->in_letters || !name)
        return value;
    return rich_math(sketch->arena, "%r = %r", typeset_name(sketch->arena, name), value);
}

static const char *argument_name(const SketchDimension *dimension) {
    const ShapeArgument *argument = dimension->argument;
    if (!argument)
        return NULL;
    const Expr *form = argument_form(argument, dimension->measured.value);
    if (fabs(fabs(form->value) / dimension->measured.value - 1) > SAME_AS_ARGUMENT)
        return NULL;
    return form == argument->given_value && argument->given_as ? argument->given_as
                                                               : argument->name;
}

const Rich *dimension_label(Sketch *sketch, const SketchDimension *dimension) {
    Arena *arena = sketch->arena;
    double value = dimension->measured.value;
    if (dimension_is_angle(dimension)) {
        const Expr *degrees = dimension->argument ? argument_form(dimension->argument, value)
                                                  : dimension->measured.form;
        if (!degrees)
            degrees = expr_inexact(arena, value);
        return sketch_named_label(sketch, argument_name(dimension),
                                  sketch_angle_label(sketch, degrees));
    }
    bool needs_form = sketch->in_letters || sketch_digits(sketch, value) == MANY_DIGITS;
    const Rich *label =
        length_label(sketch, value, needs_form ? dimension_form(sketch, dimension) : NULL);
    if (dimension->repeats > 1 && sketch->in_letters)
        return say_dimension_spaces(arena, (size_t)dimension->repeats, label);
    if (dimension->repeats > 1)
        return rich_math(arena, "%d × %r = %r", dimension->repeats, label,
                         length_label(sketch, dimension->repeats * value, NULL));
    label = sketch_named_label(sketch, argument_name(dimension), label);
    return dimension->throughout ? say_dimension_throughout(arena, label) : label;
}

const Rich *radius_label(const Sketch *sketch, const Rich *length, bool diameter) {
    Arena *arena = sketch->arena;
    const char *text = rich_plain(arena, length);
    if (strchr(text, '='))
        return length;
    bool in_numbers = strspn(text, "0123456789.√/ " RICH_THIN_SPACE) == strlen(text);
    if (diameter)
        return rich_text(arena, in_numbers ? "Ø%r" : "Ø" RICH_THIN_SPACE "%r", length);
    if (in_numbers)
        return rich_text(arena, "R%r", length);
    /* "R = R/4" would be nonsense, and "R = r" says nothing. */
    if (strpbrk(text, "rR"))
        return strpbrk(text, "/+") || !strchr("rR", text[0]) ? say_dimension_radius(arena, length)
                                                             : length;
    return rich_text(arena, "R = %r", length);
}
