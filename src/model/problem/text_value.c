#include "model/problem/text_value.h"

#include "base/number.h"
#include "base/text.h"
#include "maths/expr/infer.h"
#include "maths/expr/scanner.h"

#include <string.h>

/* After a value, "in" is inches unless an ordinary word follows: "{d} in the figure". */
static bool is_preposition(const char *unit, Scanner after) {
    const char *next = strcmp(unit, "in") == 0 ? scan_name(&after) : NULL;
    return next &&
           !text_lists(
               "wide long deep thick high tall square by x from apart above below and to in", next);
}

/* The unit that the text goes on with, or NULL. */
static const char *unit_following(Arena *arena, Span after, bool *certain) {
    Scanner scanner = scanner_over(arena, after);
    const char *unit = scan_unit(&scanner);
    if (!unit) {
        /* A full stop may join the unit to the next word: "{b} mm.Find" is still in mm. */
        const char *word = scan_name(&scanner);
        unit = word ? arena_strndup(arena, word, strcspn(word, ".")) : NULL;
        unit = unit && scan_is_unit(&scanner, unit) ? unit : NULL;
    }
    *certain = unit && !is_preposition(unit, scanner);
    return unit;
}

static bool mentions(const Expr *parsed, const char *name) {
    if (!parsed || parsed->kind == EXPR_NAME)
        return parsed && strcmp(parsed->text, name) == 0;
    return mentions(parsed->left, name) || mentions(parsed->right, name);
}

static bool is_computed_with(const Block *block, const char *name) {
    for (size_t i = 0; i < block->statements.count; i++) {
        const Statement *statement = &block->statements.items[i];
        if (statement->keyword == KEYWORD_REQUIRE)
            continue;
        if (mentions(statement->value, name))
            return true;
        for (size_t a = 0; a < statement->arguments.count; a++)
            if (mentions(statement->arguments.items[a].value, name))
                return true;
    }
    return false;
}

static void warn_of_text_unit(const Assembly *assembly, const Expr *parsed, const Quantity *bound,
                              const char *written, Dimension dimension) {
    const Scope *scope = &assembly->scope;
    if (!scope->notices)
        return;
    const NumberText figure = number_general(bound->expr->value, 6);
    const char *own = units_name(scope->arena, scope->units, dimension);
    notice_add(scope->arena, scope->notices, NOTICE_WARNING, parsed->span,
               "%s is written only in the text, and this is computed as %s %s; if %s %s is meant, "
               "write %s after each of its values",
               written, figure.text, own, figure.text, written, written);
}

/* The value shown in a unit that the author has written after it. False if that is no unit of it.
 */
static bool follow_text(const Assembly *assembly, const Expr *parsed, const Quantity *bound,
                        Span after, DisplayUnit *shown) {
    const Scope *scope = &assembly->scope;
    bool certain = false;
    const char *written = unit_following(scope->arena, after, &certain);
    if (!written || text_lists("deg rad", written))
        return written && strcmp(written, shown->name) == 0;
    Quantity size = {0};
    Error ignored;
    if (!units_read(scope->arena, unit_unambiguous(scope->arena, written, bound->dimension),
                    scope->units, &size, &ignored))
        return false;
    const Expr *conversion = conversion_to(scope->arena, size.expr);
    if (!shown->known || bound->bare) {
        Binding *binding =
            parsed->kind == EXPR_NAME && certain ? scope_find(scope, parsed->text) : NULL;
        if (binding && !conversion)
            infer_for(binding, size.dimension);
        else if (binding && is_computed_with(assembly->block, parsed->text))
            warn_of_text_unit(assembly, parsed, bound, written, size.dimension);
        return false;
    }
    const bool fits = dimension_equal(size.dimension, bound->dimension);
    const bool is_own = fits && (!conversion || strcmp(written, shown->name) == 0);
    if (!fits || !(certain || is_own))
        return false;
    /* A figure in the braces may be the author's own conversion, as in {b/1000} m. */
    if (conversion && (!bound->written && bound->loose))
        warn_of_text_unit(assembly, parsed, bound, written, size.dimension);
    else if (!is_own && bound->scaled && parsed->kind != EXPR_NAME && scope->notices)
        notice_add(scope->arena, scope->notices, NOTICE_WARNING, parsed->span,
                   "this is converted to the %s that follows it; leave out any factor that was "
                   "meant to do that",
                   written);
    shown->conversion = conversion;
    return true;
}

static bool take_wanted(const Scope *scope, const Expr *parsed, const Quantity *bound,
                        const char *wanted, DisplayUnit *shown, Error *error) {
    Quantity size = {0};
    if (!units_read(scope->arena, unit_unambiguous(scope->arena, wanted, bound->dimension),
                    scope->units, &size, error))
        return false;
    if (!bound->loose && !bound->bare && !dimension_equal(size.dimension, bound->dimension))
        return fail(error, parsed->span, "this is %s, which cannot be given in %s",
                    dimension_describe(scope->arena, bound->dimension), wanted);
    *shown = (DisplayUnit){wanted, conversion_to(scope->arena, size.expr), size.dimension, true};
    return true;
}

/* Whether the text repeats the unit that was asked for in the braces. */
static bool repeats_unit(Arena *arena, Span after, const char *wanted) {
    bool certain = false;
    const char *written = unit_following(arena, after, &certain);
    return written && (strcmp(written, wanted) == 0 ||
                       (unit_find(written) && unit_find(written) == unit_find(wanted)));
}

bool text_value_bind(const Assembly *assembly, const Expr *parsed, const char *wanted, Span after,
                     Fragment *fragment, Error *error) {
    const Scope *scope = &assembly->scope;
    Arena *arena = scope->arena;
    Quantity bound = {0};
    if (!expr_bind(scope, parsed, &bound, error))
        return false;
    const bool in_letters = expr_has(bound.expr, EXPR_HAS_SYMBOL);
    const bool as_number = wanted && strcmp(wanted, "number") == 0;
    DisplayUnit shown = as_number || in_letters ? unit_customary(arena, scope->units, &bound)
                                                : unit_as_typed(arena, scope->units, &bound);
    bool unit_is_said = as_number || in_letters;
    if (wanted && !as_number) {
        if (!take_wanted(scope, parsed, &bound, wanted, &shown, error))
            return false;
        unit_is_said |= repeats_unit(arena, after, wanted);
    } else if (!unit_is_said) {
        unit_is_said = follow_text(assembly, parsed, &bound, after, &shown);
    }
    *fragment = (Fragment){.kind = FRAGMENT_VALUE,
                           .expr = shown.conversion && !in_letters
                                       ? expr_multiply(arena, bound.expr, shown.conversion)
                                       : bound.expr,
                           .name = parsed->kind == EXPR_NAME ? parsed->text : NULL,
                           .unit = unit_is_said ? "" : shown.name};
    return true;
}
