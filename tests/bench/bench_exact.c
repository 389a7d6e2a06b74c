/* The processor time of exact_simplify on the kinds of tree that a solution in symbols holds. */
#include "base/text.h"
#include "expr/bind.h"
#include "expr/exact.h"
#include "expr/parse.h"

#include <stdio.h>
#include <time.h>

static const Expr *tree(Arena *arena, const char *text) {
    Scope scope = {.arena = arena, .units = units_default()};
    scope_define(&scope, "a", (Quantity){.expr = expr_symbol(arena, "a", 30), .loose = true});
    scope_define(&scope, "b", (Quantity){.expr = expr_symbol(arena, "b", 20), .loose = true});
    const Source *source = text_source(arena, "bench", text);
    Error error;
    Quantity bound;
    const Expr *parsed =
        expr_parse_span(arena, (Span){source, 0, (uint32_t)source->length}, &error);
    return parsed && expr_bind(&scope, parsed, &bound, &error) ? bound.expr : NULL;
}

int main(void) {
    enum { ROUNDS = 2000 };
    static const char *const TREES[] = {
        "4*a*a^3/12 + 4*a^2*(3*a/2)^2", "a + b/2", "pi*a^4/8 - pi*a^2/2*(4*a/(3*pi))^2",
        "sqrt((a*b^3/12 + a^3*b/12)/(a*b))", "(sqrt(2)*a^3 - 2*b^3)/3/(pi*a^2/4 - b^2)"};
    Arena arena = {0}, results = {0};
    for (size_t i = 0; i < COUNT_OF(TREES); i++) {
        const Expr *expr = tree(&arena, TREES[i]);
        const Expr *form = expr ? exact_simplify(&arena, expr) : NULL;
        if (!form)
            return 1;
        const clock_t start = clock();
        for (int round = 0; round < ROUNDS; round++) {
            exact_simplify(&results, expr);
            arena_reset(&results);
        }
        const double seconds = (double)(clock() - start) / CLOCKS_PER_SEC;
        printf("%7.1f µs  %s\n", 1e6 * seconds / ROUNDS, expr_text(&arena, form));
    }
    arena_free(&arena);
    arena_free(&results);
    return 0;
}
