/* Expression trees as formulas. Each subtree becomes a Term, which tells its parent how tightly it
 * holds together and what its ends look like; the parent adds brackets or a sign from that. */
#include "document/formulas/typeset.h"

#include "document/sentences/sentences.h"
#include "maths/exact/exact.h"

#include <math.h>
#include <string.h>

/* Shared subtrees can make a small tree print endlessly; past this many nodes, values stand in. */
enum { NODE_BUDGET = 50000, USUAL_FIGURES = 4 };

typedef enum Hold {
    HOLD_CONDITION,
    HOLD_SUM,
    HOLD_LOOSE, /* a/b on one line, 4 × 10⁶, 2 in: one term, but no bare factor */
    HOLD_PRODUCT,
    HOLD_POWER, /* also a stacked fraction, a root, sin θ and 30°: a factor, but no bare base */
    HOLD_ATOM
} Hold;

typedef enum Look {
    LOOK_OTHER,
    LOOK_DIGIT,
    LOOK_FRACTION,
    LOOK_WORD,
    LOOK_FUNCTION,
    LOOK_BRACKET
} Look;

typedef struct Term {
    const Rich *rich;
    Hold hold;
    Look start, end; /* LOOK_FUNCTION at the end is an argument with no brackets */
    bool negative;   /* it starts with a minus */
    bool is_value;   /* it was put in for a name, which brackets show among factors */
    bool has_letters;
    bool has_angle; /* it shows an angle as one: with °, or as an inverse function */
} Term;

typedef struct Writer {
    Arena *arena;
    const Typesetting *how;
    bool slashes;
    int budget;
} Writer;

static Term write_term(Writer *writer, const Expr *expr);

static const Rich *sign(const Writer *writer, const char *text) {
    return rich_leaf(writer->arena, RICH_OPERATOR, text);
}

static const Rich *row_of(const Writer *writer, const Rich *a, const Rich *b, const Rich *c) {
    return rich_row(writer->arena, (const Rich *[]){a, b, c}, 3);
}

static Term fenced(const Writer *writer, Term term, const char *brackets) {
    return (Term){rich_wrap(writer->arena, RICH_FENCE, brackets, term.rich),
                  HOLD_ATOM,
                  LOOK_BRACKET,
                  LOOK_BRACKET,
                  .has_letters = term.has_letters,
                  .has_angle = term.has_angle};
}

static bool holds_brackets(const Rich *rich) {
    if (!rich)
        return false;
    if (rich->kind == RICH_FENCE)
        return rich->text[0] == '(';
    for (size_t i = 0; i < rich->count; i++) {
        if (holds_brackets(rich->items[i]))
            return true;
    }
    return false;
}

/* Square brackets go round round ones. */
static Term bracketed_if(const Writer *writer, Term term, bool needed) {
    return needed ? fenced(writer, term, holds_brackets(term.rich) ? "[]" : "()") : term;
}

static Term number_term(const Rich *number) {
    const bool has_power = number->kind == RICH_GROUP;
    const char *digits = has_power ? number->items[0]->text : number->text;
    return (Term){number, has_power ? HOLD_LOOSE : HOLD_ATOM, LOOK_DIGIT, LOOK_DIGIT,
                  .negative = strncmp(digits, "−", strlen("−")) == 0};
}

static int figures_of(const Typesetting *how) {
    return how->figures > 0 ? how->figures : USUAL_FIGURES;
}

static Term letter_term(const Rich *rich) {
    if (rich->kind == RICH_WORDS)
        return (Term){rich, strchr(rich->text, ' ') ? HOLD_PRODUCT : HOLD_ATOM, LOOK_WORD,
                      LOOK_WORD, .has_letters = true};
    return (Term){rich, HOLD_ATOM, .has_letters = true};
}

/* At those figures; with 0, a short decimal keeps all its digits. */
static Term write_value(Writer *writer, const Expr *expr, int figures) {
    const bool has_variable = expr_has(expr, EXPR_HAS_VARIABLE);
    const Expr *form = expr_has(expr, EXPR_HAS_SYMBOL) ? exact_simplify(writer->arena, expr) : NULL;
    if (!form && has_variable)
        form = expr_definition(expr);
    Term term = form ? write_term(writer, form)
                     : number_term(figures > 0 ? typeset_number(writer->arena, expr->value, figures)
                                               : typeset_short(writer->arena, expr->value,
                                                               figures_of(writer->how)));
    term.is_value = !(has_variable && term.hold == HOLD_ATOM);
    return term;
}

static Term write_name(Writer *writer, const Expr *name) {
    const Typesetting *how = writer->how;
    const Rich *shown = how->name ? how->name(how, writer->arena, name) : NULL;
    if (shown)
        return letter_term(shown);
    const int figures = how->name_figures ? how->name_figures(how, name) : 0;
    if (name->left && (figures > 0 || how->names == NAMES_AS_VALUES)) {
        Term term = write_value(writer, name, figures);
        /* A symbol that stands for itself has had nothing put in. */
        const Expr *definition = expr_definition(name);
        if (definition->kind == EXPR_SYMBOL && strcmp(definition->text, name->text) == 0)
            term.is_value = false;
        return term;
    }
    return letter_term(typeset_name(writer->arena, name->text));
}

static Term negated(const Writer *writer, Term operand) {
    Term term = bracketed_if(writer, operand, operand.hold <= HOLD_SUM || operand.negative);
    term.rich = row_of(writer, sign(writer, "−"), term.rich, NULL);
    term.hold = term.hold < HOLD_PRODUCT ? term.hold : HOLD_PRODUCT;
    term.negative = true;
    term.is_value = false;
    return term;
}

static Term joined(const Writer *writer, Term left, const Rich *between, Term right, Hold hold) {
    return (Term){row_of(writer, left.rich, between, right.rich),
                  hold,
                  left.start,
                  right.end,
                  left.negative,
                  .has_letters = left.has_letters || right.has_letters,
                  .has_angle = left.has_angle || right.has_angle};
}

static Term write_sum(Writer *writer, const Expr *sum) {
    const bool subtracts = sum->kind == EXPR_SUBTRACT;
    Term left = write_term(writer, sum->left);
    Term right = write_term(writer, sum->right);
    left = bracketed_if(writer, left, left.hold < HOLD_SUM);
    right = bracketed_if(writer, right,
                         right.negative || right.hold < (subtracts ? HOLD_LOOSE : HOLD_SUM));
    return joined(writer, left, sign(writer, subtracts ? "−" : "+"), right, HOLD_SUM);
}

typedef LIST(Term) Terms;

static void gather_factors(Writer *writer, const Expr *expr, Terms *factors) {
    if (expr->kind == EXPR_MULTIPLY && writer->budget-- > 0) {
        gather_factors(writer, expr->left, factors);
        gather_factors(writer, expr->right, factors);
    } else {
        const Term factor = write_term(writer, expr);
        LIST_PUSH(writer->arena, *factors, factor);
    }
}

/* Side by side, 2 and 3 would read as 23, and 2 and ⅓ as two and a third. */
static bool needs_times(Term left, Term right) {
    return right.start == LOOK_DIGIT || right.start == LOOK_WORD || left.end == LOOK_WORD ||
           (right.start == LOOK_FRACTION && (left.end == LOOK_DIGIT || left.end == LOOK_FRACTION));
}

static Term multiplied(const Writer *writer, Term *factors, size_t count) {
    /* From the right, since sin θ stays bare only before another bare function. */
    for (size_t i = count; i-- > 0;) {
        const Term factor = factors[i];
        const bool is_open =
            factor.end == LOOK_FUNCTION && i + 1 < count && factors[i + 1].start != LOOK_FUNCTION;
        const bool follows_value = i > 0 && factors[i - 1].is_value && factor.start == LOOK_DIGIT &&
                                   factor.hold == HOLD_ATOM;
        factors[i] = bracketed_if(writer, factor,
                                  factor.hold < HOLD_PRODUCT || factor.is_value || is_open ||
                                      follows_value || (factor.negative && i > 0));
    }
    Term product = factors[0];
    for (size_t i = 1; i < count; i++)
        product =
            joined(writer, product, needs_times(product, factors[i]) ? sign(writer, "×") : NULL,
                   factors[i], HOLD_PRODUCT);
    return product;
}

static Term write_product(Writer *writer, const Expr *expr) {
    Term few[6];
    Terms factors = {few, 0, COUNT_OF(few)};
    gather_factors(writer, expr->left, &factors);
    gather_factors(writer, expr->right, &factors);
    return multiplied(writer, factors.items, factors.count);
}

static Term divided(const Writer *writer, Term above, Term below) {
    if (!writer->slashes)
        return (Term){rich_fraction(writer->arena, above.rich, below.rich),
                      HOLD_POWER,
                      LOOK_FRACTION,
                      LOOK_FRACTION,
                      .has_letters = above.has_letters || below.has_letters,
                      .has_angle = above.has_angle && !below.has_angle};
    above = bracketed_if(writer, above, above.hold < HOLD_PRODUCT || above.end == LOOK_FUNCTION);
    below = bracketed_if(writer, below, below.hold < HOLD_POWER || below.negative);
    return joined(writer, above, sign(writer, "/"), below, HOLD_LOOSE);
}

static Term write_quotient(Writer *writer, const Expr *quotient) {
    const bool is_negative = quotient->left->kind == EXPR_NEGATE;
    const Term above = write_term(writer, is_negative ? quotient->left->left : quotient->left);
    const Term term = divided(writer, above, write_term(writer, quotient->right));
    return is_negative ? negated(writer, term) : term;
}

static Term write_degrees(Writer *writer, const Expr *degrees) {
    if (degrees->kind == EXPR_DIVIDE && degrees->right->kind == EXPR_NUMBER) {
        const Term above = write_degrees(writer, degrees->left);
        return divided(writer, above, write_term(writer, degrees->right));
    }
    Term term = write_term(writer, degrees);
    if (term.has_letters || term.has_angle)
        return term;
    term = bracketed_if(writer, term, term.hold < HOLD_ATOM && degrees->kind != EXPR_NEGATE);
    term.rich = row_of(writer, term.rich, rich_leaf(writer->arena, RICH_WORDS, "°"), NULL);
    term.hold = HOLD_POWER;
    term.has_angle = true;
    return term;
}

/* (60°)(π/180°), or 60π/180 for a bare number of degrees. */
static Term into_radians(Writer *writer, Term degrees, const Expr *factor) {
    const Term size = degrees.has_angle && factor->kind == EXPR_DIVIDE
                          ? divided(writer, write_term(writer, factor->left),
                                    write_degrees(writer, factor->right))
                          : write_term(writer, factor);
    Term term = multiplied(writer, (Term[]){degrees, size}, 2);
    term.has_angle = false;
    return term;
}

static Term write_unit(Writer *writer, const Expr *expr) {
    const bool converts = !expr->right || expr->right->value != 1;
    const bool in_degrees = expr_is_in_degrees(expr);
    if (in_degrees && !(converts && expr->right))
        return write_degrees(writer, expr->left);
    Term amount = write_term(writer, expr->left);
    const bool in_radians = strcmp(expr->text, "rad") == 0;
    const bool shown = in_radians ? converts && !(expr->right && amount.has_letters)
                                  : converts || writer->how->units;
    if (!shown || (in_degrees && amount.has_letters))
        return amount;
    if (in_degrees)
        return into_radians(writer, amount, expr->right);
    if (writer->how->names == NAMES_AS_VALUES && expr->right && !expr_has(expr, EXPR_HAS_VARIABLE))
        return write_value(writer, expr, 0);
    amount = bracketed_if(
        writer, amount, amount.hold <= HOLD_SUM || (in_radians && expr->left->kind == EXPR_DIVIDE));
    amount.rich = typeset_quantity(writer->arena, amount.rich, expr->text);
    amount.hold = HOLD_LOOSE;
    amount.end = LOOK_WORD;
    amount.has_angle = in_radians;
    return amount;
}

static bool is_circular(const Expr *expr) {
    return expr->kind == EXPR_CALL &&
           (expr->function == FUNCTION_SIN || expr->function == FUNCTION_COS ||
            expr->function == FUNCTION_TAN);
}

static const char *function_title(Function function) {
    switch (function) {
    case FUNCTION_ASIN:
        return "arcsin";
    case FUNCTION_ACOS:
        return "arccos";
    case FUNCTION_ATAN:
        return "arctan";
    default:
        return expr_function_name(function);
    }
}

/* The power, as in sin²θ, may be NULL. */
static Term write_function(Writer *writer, const Expr *call, const Rich *power) {
    Term argument = is_circular(call) && expr_is_in_degrees(call->left)
                        ? write_degrees(writer, call->left->left)
                        : write_term(writer, call->left);
    if (call->right)
        argument = joined(writer, argument, sign(writer, ","), write_term(writer, call->right),
                          HOLD_CONDITION);
    const bool is_bare =
        is_circular(call) && !argument.negative && argument.start != LOOK_WORD &&
        (argument.hold == HOLD_ATOM || (argument.hold == HOLD_POWER && argument.end == LOOK_DIGIT &&
                                        expr_is_in_degrees(call->left)));
    argument = is_bare ? argument : fenced(writer, argument, "()");
    const Rich *name = rich_leaf(writer->arena, RICH_FUNCTION, function_title(call->function));
    return (Term){
        row_of(writer, rich_scripts(writer->arena, name, NULL, power), argument.rich, NULL),
        HOLD_POWER,
        LOOK_FUNCTION,
        is_bare ? LOOK_FUNCTION : LOOK_BRACKET,
        .has_letters = argument.has_letters,
        .has_angle = expr_gives_degrees(call) || (argument.has_angle && !is_circular(call))};
}

static Term write_call(Writer *writer, const Expr *call) {
    if (call->function == FUNCTION_ABS)
        return fenced(writer, write_term(writer, call->left), "||");
    if (call->function != FUNCTION_SQRT && call->function != FUNCTION_CBRT)
        return write_function(writer, call, NULL);
    const Term inner = write_term(writer, call->left);
    const char *index = call->function == FUNCTION_CBRT ? "3" : NULL;
    return (Term){rich_wrap(writer->arena, RICH_RADICAL, index, inner.rich), HOLD_POWER,
                  .has_letters = inner.has_letters};
}

static Term write_power(Writer *writer, const Expr *power) {
    const bool slashes = writer->slashes;
    writer->slashes = true;
    const Term exponent = write_term(writer, power->right);
    writer->slashes = slashes;
    if (is_circular(power->left) && power->right->kind == EXPR_NUMBER &&
        power->right->value == floor(power->right->value))
        return write_function(writer, power->left, exponent.rich);
    Term base = write_term(writer, power->left);
    base = bracketed_if(writer, base, base.hold < HOLD_ATOM || base.negative || base.is_value);
    base.rich = rich_scripts(writer->arena, base.rich, NULL, exponent.rich);
    base.hold = HOLD_POWER;
    base.has_letters |= exponent.has_letters;
    return base;
}

static Term write_condition(Writer *writer, const Expr *expr) {
    static const char *const SIGNS[] = {
        [EXPR_PAIR] = ",",   [EXPR_LESS] = "<",      [EXPR_LESS_EQUAL] = "≤",
        [EXPR_EQUAL] = "=",  [EXPR_NOT_EQUAL] = "≠", [EXPR_GREATER_EQUAL] = "≥",
        [EXPR_GREATER] = ">"};
    Term left = write_term(writer, expr->left);
    Term right = write_term(writer, expr->right);
    left = bracketed_if(writer, left, expr->kind == EXPR_AND && expr->left->kind == EXPR_OR);
    right = bracketed_if(writer, right, expr->kind == EXPR_AND && expr->right->kind == EXPR_OR);
    const bool is_logic = expr->kind == EXPR_AND || expr->kind == EXPR_OR;
    const Rich *sign = is_logic ? NULL : rich_leaf(writer->arena, RICH_OPERATOR, SIGNS[expr->kind]);
    Term term = joined(writer, left, sign, right, HOLD_CONDITION);
    if (is_logic)
        term.rich = (expr->kind == EXPR_AND ? say_condition_and : say_condition_or)(
            writer->arena, left.rich, right.rich);
    return bracketed_if(writer, term, expr->kind == EXPR_PAIR);
}

static Term write_term(Writer *writer, const Expr *expr) {
    Arena *arena = writer->arena;
    if (writer->budget-- <= 0 || expr->kind == EXPR_INEXACT)
        return number_term(typeset_short(arena, expr->value, figures_of(writer->how)));
    switch (expr->kind) {
    case EXPR_NUMBER:
        return number_term(typeset_literal(arena, expr));
    case EXPR_PI:
        return (Term){rich_leaf(arena, RICH_VARIABLE, "π"), .hold = HOLD_ATOM};
    case EXPR_SYMBOL:
    case EXPR_VARIABLE:
        return letter_term(typeset_name(arena, expr->text));
    case EXPR_NAME:
        return write_name(writer, expr);
    case EXPR_UNIT:
        return write_unit(writer, expr);
    case EXPR_NEGATE:
        return negated(writer, write_term(writer, expr->left));
    case EXPR_ADD:
    case EXPR_SUBTRACT:
        return write_sum(writer, expr);
    case EXPR_MULTIPLY:
        return write_product(writer, expr);
    case EXPR_DIVIDE:
        return write_quotient(writer, expr);
    case EXPR_POWER:
        return write_power(writer, expr);
    case EXPR_CALL:
        return write_call(writer, expr);
    default:
        return write_condition(writer, expr);
    }
}

const Rich *typeset_expr(Arena *arena, const Expr *expr, const Typesetting *how) {
    return write_term(&(Writer){arena, how, how->slashes, NODE_BUDGET}, expr).rich;
}

const Rich *typeset_value(Arena *arena, const Expr *expr, const Typesetting *how) {
    return write_value(&(Writer){arena, how, how->slashes, NODE_BUDGET}, expr, 0).rich;
}

const Rich *typeset_measure(Arena *arena, const Expr *expr, const char *unit,
                            const Typesetting *how) {
    const Rich *value = typeset_value(arena, expr, how);
    return expr_has(expr, EXPR_HAS_SYMBOL) ? value : typeset_quantity(arena, value, unit);
}
