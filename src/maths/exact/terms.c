/* Sums that are shorter term by term than over one denominator. */
#include "maths/exact/exact.h"

/* Each pair of terms is tried, so their number is bounded. A short form needs no search. */
enum { MOST_ADDENDS = 12, SHORT_ENOUGH = 12 };

typedef struct Addends {
    const Expr *items[MOST_ADDENDS]; /* with their signs; NULL once joined to another */
    size_t count;
} Addends;

static bool is_sum(const Expr *expr) {
    return expr->kind == EXPR_ADD || expr->kind == EXPR_SUBTRACT;
}

/* The letters, numbers, exponents and inner signs that a reader meets. */
static int written_length(const Expr *form) {
    if (!form)
        return 0;
    return (!form->left || is_sum(form)) + written_length(form->left) + written_length(form->right);
}

static bool holds_sum_in_letters(const Expr *form) {
    return form && expr_has(form, EXPR_HAS_SYMBOL) &&
           (is_sum(form) || holds_sum_in_letters(form->left) || holds_sum_in_letters(form->right));
}

static const Expr *without_minus(const Expr *form) {
    return form->kind == EXPR_NEGATE ? form->left : form;
}

static bool is_over_a_sum(const Expr *form) {
    form = without_minus(form);
    return form->kind == EXPR_DIVIDE && holds_sum_in_letters(form->right);
}

/* False if they are too many. */
static bool gather(Arena *arena, const Expr *expr, bool negative, Addends *addends) {
    expr = expr_definition(expr);
    if (expr->kind == EXPR_NEGATE)
        return gather(arena, expr->left, !negative, addends);
    if (is_sum(expr))
        return gather(arena, expr->left, negative, addends) &&
               gather(arena, expr->right, negative != (expr->kind == EXPR_SUBTRACT), addends);
    if (addends->count == MOST_ADDENDS)
        return false;
    addends->items[addends->count++] = negative ? expr_negate(arena, expr) : expr;
    return true;
}

static const Expr *joined(Arena *arena, const Expr *a, const Expr *b) {
    return exact_simplify(arena, expr_add(arena, a, b));
}

/* Adds the terms of a tidy form that is a sum, times `above` and over `below`. */
static bool spread(Arena *arena, const Expr *form, const Expr *above, const Expr *below,
                   Addends *addends) {
    if (form->kind == EXPR_NEGATE)
        return spread(arena, form->left, expr_negate(arena, above), below, addends);
    if (form->kind == EXPR_DIVIDE)
        return spread(arena, form->left, above, expr_multiply(arena, below, form->right), addends);
    if (form->kind == EXPR_MULTIPLY && !holds_sum_in_letters(form->left))
        return spread(arena, form->right, expr_multiply(arena, above, form->left), below, addends);
    if (is_sum(form))
        return spread(arena, form->left, above, below, addends) &&
               spread(arena, form->right,
                      form->kind == EXPR_SUBTRACT ? expr_negate(arena, above) : above, below,
                      addends);
    const Expr *term =
        exact_simplify(arena, expr_divide(arena, expr_multiply(arena, above, form), below));
    if (!term || addends->count == MOST_ADDENDS)
        return false;
    addends->items[addends->count++] = term;
    return true;
}

/* Quotients by sums become one, the last: they share a divisor, such as the whole area. If that
 * cancels, they came of a detour by way of the centroid, and leave their plain terms. */
static bool tidy_each(Arena *arena, Addends *addends) {
    const Expr *quotient = NULL, *one = expr_integer(arena, 1);
    size_t kept = 0;
    for (size_t i = 0; i < addends->count; i++) {
        const Expr *form = exact_simplify(arena, addends->items[i]);
        if (!form)
            return false;
        if (is_over_a_sum(form))
            quotient = quotient ? expr_add(arena, quotient, form) : form;
        else if (!expr_is(form, 0))
            addends->items[kept++] = form;
    }
    addends->count = kept;
    if (!quotient)
        return true;
    quotient = exact_simplify(arena, quotient);
    if (!quotient || !is_over_a_sum(quotient))
        return quotient && spread(arena, quotient, one, one, addends);
    addends->items[addends->count++] = quotient;
    return true;
}

/* Joins two terms at a time, those that gain most by it first. */
static void join_while_shorter(Arena *arena, Addends *addends) {
    const Expr **terms = addends->items, *sums[MOST_ADDENDS][MOST_ADDENDS] = {0};
    for (size_t changed = addends->count, round = 0;; round++) {
        int most = 0;
        size_t first = 0, second = 0;
        for (size_t i = 0; i < addends->count; i++)
            for (size_t k = i + 1; k < addends->count && terms[i]; k++) {
                if (!terms[k])
                    continue;
                if (round == 0 || i == changed || k == changed)
                    sums[i][k] = joined(arena, terms[i], terms[k]);
                const int gain = written_length(terms[i]) + 1 + written_length(terms[k]) -
                                 written_length(sums[i][k]);
                if (sums[i][k] && gain > most) {
                    most = gain;
                    first = i;
                    second = k;
                }
            }
        if (most == 0)
            return;
        changed = is_over_a_sum(terms[second]) ? second : first;
        terms[first] = terms[second] = NULL;
        terms[changed] = sums[first][second];
    }
}

/* A term that is itself a sum needs no bracket. */
static const Expr *appended(Arena *arena, const Expr *sum, const Expr *term, bool negative) {
    if (term->kind == EXPR_NEGATE)
        return appended(arena, sum, term->left, !negative);
    if (is_sum(term))
        return appended(arena, appended(arena, sum, term->left, negative), term->right,
                        negative != (term->kind == EXPR_SUBTRACT));
    if (!sum)
        return negative ? expr_negate(arena, term) : term;
    return expr_binary(arena, negative ? EXPR_SUBTRACT : EXPR_ADD, sum, term);
}

/* In their order, but with a positive one first. NULL if none is left. */
static const Expr *sum_of(Arena *arena, const Addends *addends) {
    size_t first = 0;
    while (first < addends->count &&
           (!addends->items[first] || addends->items[first]->kind == EXPR_NEGATE))
        first++;
    const Expr *sum = first < addends->count ? addends->items[first] : NULL;
    for (size_t i = 0; i < addends->count; i++)
        if (i != first && addends->items[i] && !expr_is(addends->items[i], 0))
            sum = appended(arena, sum, addends->items[i], false);
    return sum;
}

bool exact_may_be_shorter(const Expr *tidy) {
    return written_length(tidy) > SHORT_ENOUGH && holds_sum_in_letters(tidy);
}

const Expr *exact_shortest(Arena *arena, const Expr *expr, const Expr *tidy) {
    Addends addends = {0};
    if (!exact_may_be_shorter(tidy) || !gather(arena, expr, false, &addends) || addends.count < 2 ||
        !tidy_each(arena, &addends))
        return tidy;
    join_while_shorter(arena, &addends);
    const Expr *sum = sum_of(arena, &addends);
    return sum && written_length(sum) < written_length(tidy) ? sum : tidy;
}
