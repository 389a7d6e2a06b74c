#include "solution/integration/writer.h"

#include "base/number.h"
#include "document/formulas/typeset.h"

#include <string.h>

typedef struct Lettering {
    Typesetting typesetting;
    const Rich *letter;
} Lettering;

/* The variable is shown through a name, since a letter such as y′ is no name of the language. */
static const Rich *letter_of(const Typesetting *self, Arena *arena, const Expr *name) {
    (void)arena;
    return name->left->kind == EXPR_VARIABLE ? ((const Lettering *)self)->letter : NULL;
}

static const Rich *show(const IntegralWriter *writer, const Expr *expr, const Rich *letter,
                        bool slashes) {
    Arena *arena = writer->arena;
    const Lettering lettering = {{.names = NAMES_AS_VALUES,
                                  .figures = writer->figures,
                                  .slashes = slashes,
                                  .name = letter_of},
                                 letter};
    const Expr *variable = expr_named(arena, "t", expr_variable(arena, "t"));
    return typeset_expr(arena, expr_substitute(arena, expr, variable), &lettering.typesetting);
}

const Rich *show_formula(const IntegralWriter *writer, const Expr *expr, const Rich *letter) {
    return show(writer, expr, letter, false);
}

const Rich *show_inline(const IntegralWriter *writer, const Expr *expr, const Rich *letter) {
    return show(writer, expr, letter, true);
}

const Rich *show_factor(const IntegralWriter *writer, const Expr *expr, const Rich *letter) {
    const bool loose = is_sum(expr) || expr->kind == EXPR_NEGATE;
    const Rich *shown = show_formula(writer, expr, letter);
    return loose ? rich_wrap(writer->arena, RICH_FENCE, "()", shown) : shown;
}

const Rich *show_power(Arena *arena, const Rich *base, int power) {
    if (power == 0)
        return NULL;
    return power == 1 ? base : rich_math(arena, "%r^2", base);
}

static const Rich *with_limits(const IntegralWriter *writer, const Rich *base, Limits limits) {
    return rich_scripts(writer->arena, base, show_inline(writer, limits.from, NULL),
                        show_inline(writer, limits.to, NULL));
}

const Rich *show_integral(const IntegralWriter *writer, Limits limits, const Rich *integrand) {
    Arena *arena = writer->arena;
    const Rich *sign = with_limits(writer, rich_leaf(arena, RICH_LARGE, "∫"), limits);
    return rich_math(arena, "%r%r\\,d%r", sign, integrand, limits.letter);
}

const Rich *show_bracket(const IntegralWriter *writer, Limits limits, const Expr *antiderivative) {
    const Rich *inside = show_formula(writer, antiderivative, limits.letter);
    return with_limits(writer, rich_wrap(writer->arena, RICH_FENCE, "[]", inside), limits);
}

static const Expr *put_in(Arena *arena, const Expr *antiderivative, const Expr *limit) {
    if (is_nothing(arena, expr_substitute(arena, antiderivative, limit)))
        return expr_integer(arena, 0);
    /* As a name, a value is set in brackets among other factors. */
    const ExprKind kind = unsigned_part(limit)->kind;
    const bool number = kind == EXPR_NUMBER || kind == EXPR_INEXACT;
    return expr_substitute(arena, antiderivative, number ? expr_named(arena, "", limit) : limit);
}

const Rich *show_difference(const IntegralWriter *writer, Limits limits,
                            const Expr *antiderivative) {
    Arena *arena = writer->arena;
    const Expr *upper = put_in(arena, antiderivative, limits.to);
    const Expr *lower = put_in(arena, antiderivative, limits.from);
    return rich_math(arena, "%r - %r", show_factor(writer, upper, NULL),
                     show_factor(writer, lower, NULL));
}

static const Expr *terms_at(Arena *arena, const Expr *sum, const Expr *limit) {
    if (is_sum(sum)) {
        const Expr *term = terms_at(arena, sum->right, limit);
        const bool subtracted = (sum->kind == EXPR_SUBTRACT) != (term->kind == EXPR_NEGATE);
        return expr_binary(arena, subtracted ? EXPR_SUBTRACT : EXPR_ADD,
                           terms_at(arena, sum->left, limit), unsigned_part(term));
    }
    const Expr *value = expr_substitute(arena, sum, limit), *form = exact_simplify(arena, value);
    return form ? form : as_decimal(arena, value->value);
}

const Rich *show_worked_difference(const IntegralWriter *writer, Limits limits,
                                   const Expr *antiderivative) {
    Arena *arena = writer->arena;
    return rich_math(arena, "%r - %r",
                     show_factor(writer, terms_at(arena, antiderivative, limits.to), NULL),
                     show_factor(writer, terms_at(arena, antiderivative, limits.from), NULL));
}

const Expr *antiderivative_between(Arena *arena, const Expr *antiderivative, const Expr *from,
                                   const Expr *to) {
    return expr_subtract(arena, expr_substitute(arena, antiderivative, to),
                         expr_substitute(arena, antiderivative, from));
}

const Rich *spare_letter(const IntegralWriter *writer, const char *letters) {
    Arena *arena = writer->arena;
    while (letters[1] && scope_find(writer->problem->scope, arena_strndup(arena, letters, 1)))
        letters++;
    return rich_leaf(arena, RICH_VARIABLE, arena_strndup(arena, letters, 1));
}

void chain_then(Arena *arena, RichList *chain, const Rich *stage) {
    if (chain->count == 0 ||
        strcmp(rich_plain(arena, stage), rich_plain(arena, chain->items[chain->count - 1])) != 0)
        LIST_PUSH(arena, *chain, stage);
}

Element *write_chain(const IntegralWriter *writer, RichList chain) {
    Arena *arena = writer->arena;
    RichList row = {0};
    for (size_t i = 0; i < chain.count; i++) {
        if (i > 0)
            LIST_PUSH(arena, row, rich_leaf(arena, RICH_OPERATOR, "="));
        LIST_PUSH(arena, row, chain.items[i]);
    }
    return document_add(writer->document, ELEMENT_EQUATION, rich_row(arena, row.items, row.count));
}

void write_sentence(const IntegralWriter *writer, const Rich *text) {
    document_add(writer->document, ELEMENT_PARAGRAPH, text)->keep_with_next = true;
}

/* What the integral would be if nothing in it cancelled. */
static double natural_size(const Section *section, const Integral *integral) {
    const Lamina *lamina = &section->lamina;
    const Point centroid = point_add(lamina->origin, lamina->moments.centroid);
    double reach = box_size(lamina->bounds);
    if (integral->property != PROPERTY_A)
        reach +=
            point_distance(centroid, (Point){integral->about.x->value, integral->about.y->value});
    return lamina->moments.area *
           pow(reach, property_info(integral->property)->dimension.length - 2);
}

bool write_result(const IntegralWriter *writer, RichList chain, const Integral *integral,
                  const Expr *derived, double tolerance) {
    Arena *arena = writer->arena;
    const Problem *problem = writer->problem;
    const double value = integral->value->value;
    if (!(fabs(derived->value - value) <= tolerance * natural_size(writer->section, integral))) {
        fail(writer->error, problem->block ? problem->block->name_span : NO_SPAN,
             "integration gives %s = %s, but the outline gives %s",
             property_info(integral->property)->name, number_general(derived->value, 12).text,
             number_general(value, 12).text);
        return error_hint(writer->error, "write `method table` to solve it without strips");
    }
    const Expr *form = value == 0 ? expr_integer(arena, 0) : readable(arena, derived);
    const bool in_letters = expr_has(form, EXPR_HAS_SYMBOL) || value == 0;
    const ExprKind kind = unsigned_part(form)->kind;
    if (in_letters || (kind != EXPR_NUMBER && kind != EXPR_INEXACT))
        chain_then(arena, &chain, show_formula(writer, form, NULL));
    /* Later lines quote the section's own form, which may write sin 2α as 2 sin α cos α. */
    const Expr *quoted = readable(arena, integral->value);
    if (in_letters && expr_has(quoted, EXPR_HAS_SYMBOL))
        chain_then(arena, &chain, show_formula(writer, quoted, NULL));
    if (!in_letters) {
        const char *unit = property_unit(arena, integral->property, writer->section->units.length);
        const Rich *number = typeset_number(arena, value, integral->figures);
        chain_then(arena, &chain, typeset_quantity(arena, number, unit));
    }
    write_chain(writer, chain);
    return true;
}
