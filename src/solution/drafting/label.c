/* What dimensions say: short numbers as they are, anything else from its exact form. */
#include "base/number.h"
#include "document/typeset.h"
#include "maths/exact/exact.h"
#include "solution/drafting/choice.h"

#include <string.h>

/* The most nodes in a form such as 45√2 that is shown in place of its rounded value. */
enum { LONGEST_NUMERIC_FORM = 8 };

static const Typesetting IN_LINE = {.names = NAMES_AS_VALUES, .slashes = true};

static const Rich *short_number(const Sketch *sketch, double value) {
    Sketch in_numbers = {.size = sketch->size};
    int digits = sketch_digits(&in_numbers, value);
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
    if (sketch->secret && (!form || expr_has(form, EXPR_HAS_SYMBOL)) && !tidy)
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
    if (level->amount.form)
        return level->amount.form;
    return level->coordinate == COORDINATE_X
               ? section_x(sketch->arena, sketch->section, level->amount.value)
               : section_y(sketch->arena, sketch->section, level->amount.value);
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

static const Expr *radius_form(const Sketch *sketch, const SketchRadius *round) {
    if (round->argument)
        return argument_form(round->argument, round->radius);
    for (size_t i = 0; i < sketch->circlets.count; i++)
        if (&sketch->rounds.items[sketch->circlets.items[i].round] == round)
            return distance_form(sketch, round->centre, sketch->circlets.items[i].nodes.items[0]);
    return round->form;
}

static const Expr *size_form(const Sketch *sketch, const SketchDimension *size) {
    Arena *arena = sketch->arena;
    const Expr *form = NULL;
    if (size->argument)
        form = argument_form(size->argument, size->amount.value);
    else if (size->kind == SIZE_LEVELS)
        form = levels_form(sketch, size->first, size->second);
    else if (size->kind == SIZE_ALIGNED)
        form = distance_form(sketch, size->from, size->to);
    else if (size->kind == SIZE_RADIUS)
        form = radius_form(sketch, &sketch->rounds.items[size->first]);
    if (!form || (sketch->secret && size->kind == SIZE_LEVELS && !size->argument &&
                  isnan(size->amount.shadow)))
        return NULL; /* A radius for a diameter, or a whole run for one step. */
    double ratio = fabs(form->value) / size->amount.value;
    if (ratio > 1.5)
        return expr_divide(arena, form, expr_integer(arena, lround(ratio)));
    return ratio < 0.75 ? expr_multiply(arena, expr_integer(arena, 2), form) : form;
}

const Rich *sketch_named_label(const Sketch *sketch, const char *name, const Rich *value) {
    if (!sketch->reference || sketch->in_letters || !name)
        return value;
    return rich_math(sketch->arena, "%r = %r", typeset_name(sketch->arena, name), value);
}

static const char *argument_name(const SketchDimension *size) {
    const ShapeArgument *argument = size->argument;
    if (!argument)
        return NULL;
    const Expr *form = argument_form(argument, size->amount.value);
    if (fabs(fabs(form->value) / size->amount.value - 1) > 1e-6)
        return NULL;
    return form == argument->given_value && argument->given_as ? argument->given_as
                                                               : argument->name;
}

const Rich *size_label(Sketch *sketch, const SketchDimension *size) {
    Arena *arena = sketch->arena;
    double value = size->amount.value;
    if (size->kind == SIZE_SLOPE || size->kind == SIZE_SWEEP) {
        const Expr *degrees = size->argument      ? argument_form(size->argument, value)
                              : size->amount.form ? size->amount.form
                                                  : expr_inexact(arena, value);
        return sketch_named_label(sketch, argument_name(size), sketch_angle_label(sketch, degrees));
    }
    bool needs_form = sketch->in_letters || sketch_digits(sketch, value) == MANY_DIGITS;
    const Rich *label = length_label(sketch, value, needs_form ? size_form(sketch, size) : NULL);
    if (size->repeats > 1 && sketch->in_letters)
        return rich_text(arena, "%d spaces of %r", size->repeats, label);
    if (size->repeats > 1)
        return rich_math(arena, "%d × %r = %r", size->repeats, label,
                         length_label(sketch, size->repeats * value, NULL));
    label = sketch_named_label(sketch, argument_name(size), label);
    return size->throughout ? rich_text(arena, "%r throughout", label) : label;
}

const Rich *round_label(const Sketch *sketch, const Rich *length, bool diameter) {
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
        return strpbrk(text, "/+") || !strchr("rR", text[0]) ? rich_text(arena, "radius %r", length)
                                                             : length;
    return rich_text(arena, "R = %r", length);
}
