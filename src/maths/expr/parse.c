#include "maths/expr/parse.h"

#include "base/text.h"
#include "maths/expr/parse_size.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

static const double LARGEST_NUMBER = 1e100;
static const double SMALLEST_NUMBER = 1e-100;

enum { NESTING_LIMIT = 100, PARSED_DEPTH_LIMIT = 500, DIGIT_LIMIT = 100 };

/* Words that may follow an expression in some statement. */
static const char *const CLAUSE_WORDS[] = {
    "to",   "step",  "as",     "about",      "within",   "and",     "or",     "signed",
    "zero", "angle", "number", "horizontal", "vertical", "aligned", "partial"};

static const Expr *parse_signed(Scanner *scanner, Standing standing, Error *error);
static const Expr *parse_power(Scanner *scanner, Standing standing, Error *error);

static const Expr *placed(Scanner *scanner, const Expr *node, uint32_t start) {
    Expr *copy = arena_copy(scanner->arena, node, 1, sizeof *node);
    copy->span = scan_span_from(scanner, start);
    return copy;
}

/* NULL, passing the failure on, if an operand is. Only a sign and a unit have no right one. */
static const Expr *join(Scanner *scanner, Expr like, const Expr *left, const Expr *right,
                        uint32_t start, Error *error) {
    if (!left ||
        (!right && like.kind != EXPR_NEGATE && like.kind != EXPR_UNIT && like.kind != EXPR_CALL))
        return NULL;
    like.span = scan_span_from(scanner, start);
    const Expr *node = expr_rebuild(scanner->arena, &like, left, right);
    if (node->depth <= PARSED_DEPTH_LIMIT)
        return node;
    fail(error, like.span, "this expression is longer than the limit of %d terms",
         PARSED_DEPTH_LIMIT);
    error_hint(error, "give parts of it names with let");
    return NULL;
}

static const Expr *binary(Scanner *scanner, ExprKind kind, const Expr *left, const Expr *right,
                          uint32_t start, Error *error) {
    return join(scanner, (Expr){.kind = kind}, left, right, start, error);
}

static bool is_clause_word(const char *name) {
    for (size_t i = 0; i < COUNT_OF(CLAUSE_WORDS); i++)
        if (text_same_word(name, CLAUSE_WORDS[i]))
            return true;
    return false;
}

static const Expr *with_unit(Scanner *scanner, const Expr *value, const char *unit, uint32_t start,
                             Error *error) {
    if (value->kind != EXPR_PAIR)
        return join(scanner, (Expr){.kind = EXPR_UNIT, .text = unit}, value, NULL, start, error);
    return binary(scanner, EXPR_PAIR, with_unit(scanner, value->left, unit, start, error),
                  with_unit(scanner, value->right, unit, start, error), start, error);
}

static const Expr *take_number(Scanner *scanner, const char *digits, uint32_t start, Error *error) {
    const Expr *number = placed(scanner, expr_decimal(scanner->arena, digits), start);
    const bool is_zero = strspn(digits, "0.") == strcspn(digits, "e");
    if (strlen(digits) <= DIGIT_LIMIT && number->value < LARGEST_NUMBER &&
        (is_zero || number->value > SMALLEST_NUMBER))
        return is_zero ? placed(scanner, expr_integer(scanner->arena, 0), start) : number;
    fail(error, number->span, "this number is out of range");
    error_hint(error, "numbers have at most %d digits and lie between 1e-100 and 1e100",
               DIGIT_LIMIT);
    return NULL;
}

static bool glued_factor_follows(Scanner *scanner) {
    Scanner ahead = *scanner;
    return scan_is_glued(&ahead) && (scan_name(&ahead) || scan_char(&ahead, U'π') ||
                                     scan_char(&ahead, U'√') || scan_char(&ahead, '('));
}

/* A word after a number and a space can only be a unit, a clause or the next key. */
static bool check_word_after_number(Scanner *scanner, const Expr *number, Error *error) {
    Scanner ahead = *scanner;
    const uint32_t start = scan_start(&ahead);
    const char *name = scan_name(&ahead);
    if (!name || is_clause_word(name) || scan_peek(&ahead) == '=')
        return true;
    const char *digits = span_text(scanner->arena, number->span);
    fail(error, scan_span_from(&ahead, start), "unknown unit \"%s\"", name);
    const char *nearest =
        unit_nearest(arena_strndup(scanner->arena, name, strcspn(name, "0123456789")));
    if (scan_knows_variable(scanner, name) || strcmp(name, "pi") == 0)
        return error_hint(error, "for a product write %s*%s or %s%s", digits, name, digits, name);
    if (scan_number(&ahead))
        return error_hint(error, "a value follows its name after \"=\", as in %s=10", name);
    if (nearest)
        return error_hint(error, "did you mean %s%s?", nearest, name + strcspn(name, "0123456789"));
    return error_hint(error, "units include mm, cm, m, in, ft, N, kN, lb, kip, kg and deg");
}

/* size = number [unit], where feet may go on with inches */
static const Expr *parse_size(Scanner *scanner, const Expr *number, Error *error) {
    const uint32_t start = number->span.offset;
    const char *unit = scan_unit(scanner);
    if (unit && unit[0] == 'f' && unit_find(unit) == unit_find("ft"))
        number = size_take_inches(scanner, number, error);
    if (unit)
        return number ? with_unit(scanner, number, unit, start, error) : NULL;
    if (glued_factor_follows(scanner))
        return binary(scanner, EXPR_MULTIPLY, number, parse_power(scanner, STANDS_BOUND, error),
                      start, error);
    return check_word_after_number(scanner, number, error) ? number : NULL;
}

/* quantity = (NUMBER | mixed number) size | NUMBER "/" NUMBER unit */
static const Expr *parse_quantity(Scanner *scanner, const char *digits, uint32_t start,
                                  Standing standing, Error *error) {
    const Expr *number = take_number(scanner, digits, start, error);
    if (!number)
        return NULL;
    const Expr *mixed = size_take_mixed(scanner, number, standing);
    if (mixed)
        return parse_size(scanner, mixed, error);
    Scanner ahead = *scanner;
    if (standing != STANDS_BOUND && scan_is_glued(&ahead) && scan_char(&ahead, '/') &&
        scan_digit_follows(&ahead)) {
        const uint32_t below_start = ahead.at;
        const Expr *below = take_number(&ahead, scan_number(&ahead), below_start, error);
        const Expr *fraction = binary(&ahead, EXPR_DIVIDE, number, below, start, error);
        if (!fraction)
            return NULL;
        const char *unit = scan_unit(&ahead);
        if (unit) {
            *scanner = ahead;
            return with_unit(scanner, fraction, unit, start, error);
        }
        if (glued_factor_follows(&ahead)) {
            fail(error, fraction->span, "what follows this fraction could multiply or divide");
            error_hint(error, "write %s/%s*a or %s/(%s*a)", digits, below->text, digits,
                       below->text);
            return NULL;
        }
    }
    return parse_size(scanner, number, error);
}

typedef LIST(const Expr *) Items;

/* list = "(" condition ("," condition)* ")" */
static bool parse_list(Scanner *scanner, Items *items, Error *error) {
    const uint32_t start = scan_start(scanner);
    scan_char(scanner, '(');
    do {
        const Expr *item = expr_parse_condition(scanner, error);
        if (!item)
            return false;
        LIST_PUSH(scanner->arena, *items, item);
    } while (scan_char(scanner, ','));
    if (scan_char(scanner, ')'))
        return true;
    if (scan_peek(scanner) == 0)
        return fail(error, (Span){scanner->source, start, 1}, "this bracket is not closed");
    return scan_fail_expected(scanner, "\",\" or \")\"", error);
}

static bool hint_decimal_comma(const Items *items, Error *error) {
    for (size_t i = 0; i + 1 < items->count; i++) {
        const Span span = items->items[i]->span;
        if (span.offset + span.length + 1 == items->items[i + 1]->span.offset)
            return error_hint(error,
                              "if that is a decimal comma, write a decimal point, as in 12.5");
    }
    return false;
}

static bool find_function(const char *name, Function *function) {
    if (text_same_word(name, "log"))
        name = "ln";
    else if (strcmp(name, "arcsin") == 0)
        name = "asin";
    else if (strcmp(name, "arccos") == 0)
        name = "acos";
    else if (strcmp(name, "arctan") == 0)
        name = "atan";
    for (Function candidate = 0; candidate < FUNCTION_COUNT; candidate++) {
        *function = candidate;
        if (text_same_word(name, expr_function_name(candidate)))
            return true;
    }
    return false;
}

/* call = FUNCTION list */
static const Expr *parse_call(Scanner *scanner, Function function, uint32_t start, Error *error) {
    Items items = {0};
    if (!parse_list(scanner, &items, error))
        return NULL;
    const size_t arity = (size_t)expr_function_arity(function);
    const bool nests = function == FUNCTION_MIN || function == FUNCTION_MAX;
    if (items.count < arity || (items.count > arity && !nests)) {
        fail(error, scan_span_from(scanner, start), "%s takes %zu value%s, not %zu",
             expr_function_name(function), arity, arity == 1 ? "" : "s", items.count);
        if (items.count > arity)
            hint_decimal_comma(&items, error);
        return NULL;
    }
    const Expr like = {.kind = EXPR_CALL, .function = function};
    const Expr *result = items.items[0];
    if (function == FUNCTION_IF) {
        const Expr *branches =
            binary(scanner, EXPR_PAIR, items.items[1], items.items[2], start, error);
        return branches ? join(scanner, like, result, branches, start, error) : NULL;
    }
    for (size_t i = 1; i < items.count; i++)
        result = join(scanner, like, result, items.items[i], start, error);
    return items.count > 1 ? result : join(scanner, like, result, NULL, start, error);
}

bool expr_names_station_value(const Scanner *scanner, const char *name) {
    static const char *const NAMES[] = {"V",      "M",       "N",     "V_left",    "V_right",
                                        "M_left", "M_right", "slope", "deflection"};
    for (size_t i = 0; i < COUNT_OF(NAMES); i++)
        if (strcmp(name, NAMES[i]) == 0)
            return !scan_knows_variable(scanner, name);
    return false;
}

static const Expr *parse_named(Scanner *scanner, const char *name, uint32_t start, Error *error) {
    Function function = FUNCTION_SQRT;
    if (scan_peek(scanner) == '(' && find_function(name, &function))
        return parse_call(scanner, function, start, error);
    if (scan_peek(scanner) == '(' && scan_is_glued(scanner)) {
        const char *names[FUNCTION_COUNT];
        for (function = 0; function < FUNCTION_COUNT; function++)
            names[function] = expr_function_name(function);
        const char *nearest = text_nearest(name, names, FUNCTION_COUNT);
        fail(error, scan_span_from(scanner, start), "unknown function \"%s\"", name);
        if (expr_names_station_value(scanner, name))
            error_hint(error,
                       "a \"diagrams\" line asks for V(x) and M(x) along a beam; for the value at "
                       "one place write: ask %s at=2",
                       name);
        else if (nearest && !scan_knows_variable(scanner, name))
            error_hint(error, "did you mean %s?", nearest);
        else
            error_hint(error, "for a product write %s*(...)", name);
        return NULL;
    }
    const bool is_pi = text_same_word(name, "pi") && !scan_knows_variable(scanner, name);
    return placed(scanner, is_pi ? expr_pi(scanner->arena) : expr_named(scanner->arena, name, NULL),
                  start);
}

/* bracket = list [unit], of one item or of a pair */
static const Expr *parse_bracket(Scanner *scanner, Error *error) {
    const uint32_t start = scan_start(scanner);
    Items items = {0};
    if (!parse_list(scanner, &items, error))
        return NULL;
    if (items.count > 2) {
        fail(error, scan_span_from(scanner, start), "a pair holds 2 values, not %zu", items.count);
        hint_decimal_comma(&items, error);
        return NULL;
    }
    const Expr *inside =
        items.count == 1 ? placed(scanner, items.items[0], start)
                         : binary(scanner, EXPR_PAIR, items.items[0], items.items[1], start, error);
    const char *unit = inside ? scan_unit(scanner) : NULL;
    return unit ? with_unit(scanner, inside, unit, start, error) : inside;
}

/* primary = quantity | call | NAME | "π" [power] | "√" primary | bracket */
static const Expr *parse_primary(Scanner *scanner, Standing standing, Error *error) {
    const uint32_t start = scan_start(scanner);
    const char *token = scan_number(scanner);
    if (token)
        return parse_quantity(scanner, token, start, standing, error);
    token = scan_name(scanner);
    if (token)
        return parse_named(scanner, token, start, error);
    const Expr *fraction = size_take_fraction_sign(scanner);
    if (fraction)
        return parse_size(scanner, fraction, error);
    if (scan_char(scanner, U'π')) {
        const Expr *pi = placed(scanner, expr_pi(scanner->arena), start);
        return glued_factor_follows(scanner)
                   ? binary(scanner, EXPR_MULTIPLY, pi, parse_signed(scanner, STANDS_BOUND, error),
                            start, error)
                   : pi;
    }
    if (scan_char(scanner, U'√')) {
        const uint32_t number_start = scan_start(scanner);
        token = scan_number(scanner);
        const Expr *under = token ? take_number(scanner, token, number_start, error)
                                  : parse_signed(scanner, STANDS_BOUND, error);
        return join(scanner, (Expr){.kind = EXPR_CALL, .function = FUNCTION_SQRT}, under, NULL,
                    start, error);
    }
    if (scan_peek(scanner) == '(')
        return parse_bracket(scanner, error);
    scan_fail_expected(scanner, "a value", error);
    return NULL;
}

static bool take_power_sign(Scanner *scanner) {
    Scanner ahead = *scanner;
    if (!scan_char(&ahead, '^') &&
        !(scan_char(&ahead, '*') && scan_is_glued(&ahead) && scan_char(&ahead, '*')))
        return false;
    *scanner = ahead;
    return true;
}

/* a^2b is a²b to a teacher, and e^2x is e^(2x). */
static bool check_exponent(const Scanner *scanner, const Expr *exponent, Error *error) {
    const Expr *size = exponent->kind == EXPR_NEGATE ? exponent->left : exponent;
    if (size->kind != EXPR_MULTIPLY || scanner->source->text[size->span.offset] == '(')
        return true;
    const char *number = span_text(scanner->arena, size->left->span);
    const char *factor = span_text(scanner->arena, size->right->span);
    fail(error, size->span, "it is not clear whether %s belongs to the exponent", factor);
    return error_hint(error, "write ^%s*%s or ^(%s*%s)", number, factor, number, factor);
}

/* power = primary [("^" | "**") signed | superscript] [unit] */
static const Expr *parse_power(Scanner *scanner, Standing standing, Error *error) {
    const uint32_t start = scan_start(scanner);
    const Expr *base = parse_primary(scanner, standing, error);
    if (!base)
        return NULL;
    const uint32_t exponent_start = scan_start(scanner);
    const char *raised = scan_superscript(scanner);
    const char *unit = NULL;
    const Expr *exponent = NULL;
    if (raised) {
        exponent =
            take_number(scanner, *raised == '-' ? raised + 1 : raised, exponent_start, error);
        if (*raised == '-')
            exponent = binary(scanner, EXPR_NEGATE, exponent, NULL, exponent_start, error);
        unit = scan_unit(scanner);
    } else if (take_power_sign(scanner)) {
        exponent = parse_signed(scanner, STANDS_BOUND, error);
        if (exponent && !check_exponent(scanner, exponent, error))
            return NULL;
        /* In 10^6 mm4 the unit belongs to the whole power. */
        const bool negated = exponent && exponent->kind == EXPR_NEGATE;
        const Expr *size = negated ? exponent->left : exponent;
        if (size && size->kind == EXPR_UNIT) {
            unit = size->text;
            exponent =
                negated ? expr_rebuild(scanner->arena, exponent, size->left, NULL) : size->left;
        }
    } else {
        return base;
    }
    const Expr *power = binary(scanner, EXPR_POWER, base, exponent, start, error);
    return power && unit ? with_unit(scanner, power, unit, start, error) : power;
}

/* signed = ("-" | "+") signed | power */
static const Expr *parse_signed(Scanner *scanner, Standing standing, Error *error) {
    const uint32_t start = scan_start(scanner);
    const Expr *result = NULL;
    if (++scanner->nesting > NESTING_LIMIT)
        fail(error, (Span){scanner->source, start, 1}, "this is nested deeper than the limit of %d",
             NESTING_LIMIT);
    else if (scan_char(scanner, '-'))
        result = binary(scanner, EXPR_NEGATE, parse_signed(scanner, standing, error), NULL, start,
                        error);
    else if (scan_char(scanner, '+'))
        result = parse_signed(scanner, standing, error);
    else
        result = parse_power(scanner, standing, error);
    scanner->nesting--;
    return result;
}

/* product = signed (("*" | "/") signed)* */
static const Expr *parse_product(Scanner *scanner, Error *error) {
    const uint32_t start = scan_start(scanner);
    const Expr *left = parse_signed(scanner, STANDS_FREE, error);
    while (left) {
        const bool divides = scan_char(scanner, '/');
        if (!divides && !scan_char(scanner, '*'))
            break;
        const Standing as_factor = isnan(left->value) ? STANDS_AFTER_FACTOR : STANDS_FREE;
        left =
            binary(scanner, divides ? EXPR_DIVIDE : EXPR_MULTIPLY, left,
                   parse_signed(scanner, divides ? STANDS_BOUND : as_factor, error), start, error);
    }
    return left;
}

/* sum = product (("+" | "-") product)* */
const Expr *expr_parse(Scanner *scanner, Error *error) {
    const uint32_t start = scan_start(scanner);
    const Expr *left = parse_product(scanner, error);
    while (left) {
        const bool adds = scan_char(scanner, '+');
        if (!adds && !scan_char(scanner, '-'))
            break;
        left = binary(scanner, adds ? EXPR_ADD : EXPR_SUBTRACT, left, parse_product(scanner, error),
                      start, error);
    }
    return left;
}

static bool take_comparison(Scanner *scanner, ExprKind *kind) {
    if (scan_char(scanner, '<'))
        *kind = scan_char(scanner, '=') ? EXPR_LESS_EQUAL : EXPR_LESS;
    else if (scan_char(scanner, '>'))
        *kind = scan_char(scanner, '=') ? EXPR_GREATER_EQUAL : EXPR_GREATER;
    else if (scan_char(scanner, U'≤'))
        *kind = EXPR_LESS_EQUAL;
    else if (scan_char(scanner, U'≥'))
        *kind = EXPR_GREATER_EQUAL;
    else if (scan_char(scanner, U'≠') || scan_char(scanner, '!'))
        *kind = EXPR_NOT_EQUAL;
    else if (scan_char(scanner, '='))
        *kind = EXPR_EQUAL;
    else
        return false;
    if (*kind == EXPR_EQUAL || *kind == EXPR_NOT_EQUAL)
        scan_char(scanner, '=');
    return true;
}

/* comparison = sum (RELATION sum)*, where a < b < c means a < b and b < c */
static const Expr *parse_comparison(Scanner *scanner, Error *error) {
    const uint32_t start = scan_start(scanner);
    const Expr *left = expr_parse(scanner, error);
    const Expr *whole = left;
    ExprKind kind = EXPR_EQUAL;
    for (bool first = true; whole && take_comparison(scanner, &kind); first = false) {
        const Expr *right = expr_parse(scanner, error);
        const Expr *link = binary(scanner, kind, left, right, start, error);
        whole = first ? link : binary(scanner, EXPR_AND, whole, link, start, error);
        left = right;
    }
    return whole;
}

/* conjunction = comparison ("and" comparison)* */
static const Expr *parse_conjunction(Scanner *scanner, Error *error) {
    const uint32_t start = scan_start(scanner);
    const Expr *left = parse_comparison(scanner, error);
    while (left && scan_keyword(scanner, "and"))
        left = binary(scanner, EXPR_AND, left, parse_comparison(scanner, error), start, error);
    return left;
}

/* condition = conjunction ("or" conjunction)* */
const Expr *expr_parse_condition(Scanner *scanner, Error *error) {
    const uint32_t start = scan_start(scanner);
    const Expr *left = parse_conjunction(scanner, error);
    while (left && scan_keyword(scanner, "or"))
        left = binary(scanner, EXPR_OR, left, parse_conjunction(scanner, error), start, error);
    return left;
}

const Expr *expr_parse_span(Arena *arena, Span span, Error *error) {
    Scanner scanner = scanner_over(arena, span);
    const Expr *expr = expr_parse_condition(&scanner, error);
    if (!expr || !scan_next_line(&scanner))
        return expr;
    scan_fail_expected(&scanner, "an operator or the end", error);
    return NULL;
}
