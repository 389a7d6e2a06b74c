#include "maths/expr/parse_size.h"

#include "base/number.h"
#include "base/text.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { INCHES_IN_FOOT = 12, FIGURE_LIMIT = 6, FINEST_DIVISION = 64 };

/* A mixed number is kept as a decimal if it is a whole number of these. */
static const double MILLIONTHS = 1e6;

typedef struct Fraction {
    long above, below; /* below is 0 for none */
} Fraction;

static Fraction take_sign(Scanner *scanner) {
    static const struct {
        int32_t sign;
        Fraction fraction;
    } SIGNS[] = {{U'½', {1, 2}}, {U'¼', {1, 4}}, {U'¾', {3, 4}}, {U'⅛', {1, 8}}, {U'⅜', {3, 8}},
                 {U'⅝', {5, 8}}, {U'⅞', {7, 8}}, {U'⅓', {1, 3}}, {U'⅔', {2, 3}}, {U'⅕', {1, 5}},
                 {U'⅖', {2, 5}}, {U'⅗', {3, 5}}, {U'⅘', {4, 5}}, {U'⅙', {1, 6}}, {U'⅚', {5, 6}}};
    for (size_t i = 0; scan_peek(scanner) >= 0x80 && i < COUNT_OF(SIGNS); i++)
        if (scan_char(scanner, SIGNS[i].sign))
            return SIGNS[i].fraction;
    return (Fraction){0};
}

static bool is_whole(const char *digits) {
    return digits && strlen(digits) <= FIGURE_LIMIT && !digits[strspn(digits, "0123456789")];
}

/* A proper fraction with no spaces in it. */
static Fraction take_fraction(Scanner *scanner) {
    Scanner ahead = *scanner;
    const char *above = scan_number(&ahead);
    if (!above)
        return take_sign(scanner);
    if (!is_whole(above) || !scan_is_glued(&ahead) || !scan_char(&ahead, '/') ||
        !scan_digit_follows(&ahead))
        return (Fraction){0};
    const char *below = scan_number(&ahead);
    const Fraction fraction = {strtol(above, NULL, 10),
                               is_whole(below) ? strtol(below, NULL, 10) : 0};
    if (fraction.above == 0 || fraction.above >= fraction.below)
        return (Fraction){0};
    *scanner = ahead;
    return fraction;
}

static const Expr *placed(const Scanner *scanner, const Expr *node, uint32_t start) {
    Expr *copy = arena_copy(scanner->arena, node, 1, sizeof *node);
    copy->span = scan_span_from(scanner, start);
    return copy;
}

static const Expr *ratio_of(Arena *arena, const Expr *above, long below) {
    return expr_binary(arena, EXPR_DIVIDE, above, expr_integer(arena, below));
}

/* 3 + 1/2 is worked as 3.5, but 2 + 7/12 stays as it is. */
static const Expr *sum_of(const Scanner *scanner, const Expr *whole, const Expr *part) {
    const Expr *sum = expr_add(scanner->arena, whole, part);
    const double millionths = part->value * MILLIONTHS;
    if (millionths == floor(millionths) && whole->value < MILLIONTHS && whole->kind == EXPR_NUMBER)
        sum = expr_tabulated(scanner->arena, sum->value);
    return placed(scanner, sum, whole->span.offset);
}

static const Expr *expr_of(const Scanner *scanner, Fraction fraction, uint32_t start) {
    Arena *arena = scanner->arena;
    return fraction.below == 0
               ? NULL
               : placed(scanner,
                        ratio_of(arena, expr_integer(arena, fraction.above), fraction.below),
                        start);
}

const Expr *size_take_fraction_sign(Scanner *scanner) {
    const uint32_t start = scan_start(scanner);
    const Fraction fraction = take_sign(scanner);
    return expr_of(scanner, fraction, start);
}

static bool take_hyphen(Scanner *scanner) {
    Scanner ahead = *scanner;
    if (!scan_is_glued(&ahead) || !scan_char(&ahead, '-') || !scan_is_glued(&ahead))
        return false;
    *scanner = ahead;
    return true;
}

static void tell(const Scanner *scanner, NoticeLevel level, Span span, const char *text) {
    if (scanner->notices)
        notice_add(scanner->arena, scanner->notices, level, span, "%s", text);
}

/* The span holds a difference. Nobody writes 3-1/2 for 2.5, but 1-1/3 is a usual factor. */
static void warn_if_mixed(const Scanner *scanner, Span span) {
    Scanner over = scanner_over(scanner->arena, span);
    scan_char(&over, '(');
    scan_char(&over, '-');
    const char *whole = scan_number(&over);
    const Fraction part =
        is_whole(whole) && take_hyphen(&over) ? take_fraction(&over) : (Fraction){0};
    if (part.below == 0 || FINEST_DIVISION % part.below != 0)
        return;
    scan_unit(&over);
    scan_char(&over, ')');
    if (scan_peek(&over) == 0)
        tell(scanner, NOTICE_WARNING, span,
             arena_printf(scanner->arena,
                          "this subtracts; for a mixed number write %s %ld/%ld, and to subtract, "
                          "%s - %ld/%ld",
                          whole, part.above, part.below, whole, part.above, part.below));
}

/* Only US units are written with a hyphen in a mixed number. */
static bool is_us_unit(Arena *arena, const char *unit) {
    const Unit *first =
        unit ? unit_find(arena_strndup(arena, unit, strcspn(unit, "*/-0123456789"))) : NULL;
    return first && text_lists("in ft yd lb kip plf klf psi ksi", first->name);
}

static const Expr *take_mixed(Scanner *scanner, const Expr *whole, bool hyphenated) {
    Scanner ahead = *scanner;
    if (!is_whole(whole->text) || whole->kind != EXPR_NUMBER ||
        (hyphenated && !take_hyphen(&ahead)))
        return NULL;
    const uint32_t start = scan_start(&ahead);
    const Fraction fraction = take_fraction(&ahead);
    if (fraction.below == 0)
        return NULL;
    *scanner = ahead;
    return sum_of(scanner, whole, expr_of(scanner, fraction, start));
}

/* The hyphen is part of the number only before a US unit. */
static const Expr *take_hyphenated(Scanner *scanner, const Expr *whole, Standing standing) {
    Scanner ahead = *scanner;
    const Expr *mixed = standing == STANDS_BOUND ? NULL : take_mixed(&ahead, whole, true);
    if (!mixed)
        return NULL;
    Scanner after = ahead;
    const bool marked = scan_mark(&after) != NULL;
    if (!marked && !is_us_unit(scanner->arena, scan_unit(&after)))
        return NULL;
    if (!marked && standing == STANDS_AFTER_FACTOR) {
        warn_if_mixed(scanner, mixed->span);
        return NULL;
    }
    if (!marked)
        tell(scanner, NOTICE_INFO, mixed->span,
             arena_printf(scanner->arena,
                          "%s is read as the mixed number %s; to subtract, put spaces around the "
                          "minus sign",
                          span_text(scanner->arena, mixed->span),
                          number_general(mixed->value, 9).text));
    *scanner = ahead;
    return mixed;
}

const Expr *size_take_mixed(Scanner *scanner, const Expr *whole, Standing standing) {
    const int32_t next = scan_peek(scanner);
    if (next == '-')
        return take_hyphenated(scanner, whole, standing);
    return next >= 0x80 || (next >= '0' && next <= '9') ? take_mixed(scanner, whole, false) : NULL;
}

/* 6, 6.5, 1/2, ½, 6 1/2 or 6-1/2. */
static const Expr *take_count(Scanner *scanner) {
    const uint32_t start = scan_start(scanner);
    const Fraction fraction = take_fraction(scanner);
    if (fraction.below != 0)
        return expr_of(scanner, fraction, start);
    const char *digits = scan_number(scanner);
    if (!digits || strchr(digits, 'e') || strlen(digits) > 2 * (size_t)FIGURE_LIMIT)
        return NULL;
    const Expr *whole = placed(scanner, expr_decimal(scanner->arena, digits), start);
    const Expr *mixed = take_mixed(scanner, whole, scan_peek(scanner) == '-');
    return mixed ? mixed : whole;
}

const Expr *size_take_inches(Scanner *scanner, const Expr *feet, Error *error) {
    Arena *arena = scanner->arena;
    const char last = scanner->source->text[scanner->last - 1];
    const bool spelt = last >= 'a' && last <= 'z';
    Scanner ahead = *scanner;
    const bool hyphenated = take_hyphen(&ahead);
    const bool subtracts = !hyphenated && scan_char(&ahead, '-');
    const Expr *inches = spelt && subtracts ? NULL : take_count(&ahead);
    if (!inches)
        return feet;
    const char *unit = scan_unit(&ahead);
    const bool in_inches = unit && unit_find(unit) == unit_find("in");
    if (!in_inches && (unit || subtracts || (spelt && hyphenated)))
        return feet;
    const Span span = scan_span_from(&ahead, feet->span.offset);
    const char *whole = span_text(arena, feet->span);
    const char *part = span_text(arena, inches->span);
    const char *mend = arena_printf(
        arena, "for feet and inches write %s'-%s\" or %s ft %s in, and to subtract, %s ft - %s in",
        whole, part, whole, part, whole, part);
    if (spelt && hyphenated) {
        tell(scanner, NOTICE_WARNING, span, arena_printf(arena, "this subtracts; %s", mend));
        return feet;
    }
    if (subtracts || !in_inches) {
        fail(error, span,
             subtracts ? "this could be one size or a difference" : "the inches have no unit");
        error_hint(error, "%s", mend);
        return NULL;
    }
    if (inches->value >= INCHES_IN_FOOT) {
        fail(error, span, "the inches after feet must be fewer than %d", INCHES_IN_FOOT);
        error_hint(error, "for a sum write %s ft + %s in", whole, part);
        return NULL;
    }
    *scanner = ahead;
    return sum_of(scanner, feet, ratio_of(arena, inches, INCHES_IN_FOOT));
}

void size_warn_of_hyphen(const Scanner *scanner, const Expr *value) {
    if (value->kind == EXPR_PAIR) {
        size_warn_of_hyphen(scanner, value->left);
        size_warn_of_hyphen(scanner, value->right);
    } else if (value->kind == EXPR_UNIT) {
        size_warn_of_hyphen(scanner, value->left);
    } else if (value->kind == EXPR_SUBTRACT) {
        warn_if_mixed(scanner, value->span);
    }
}
