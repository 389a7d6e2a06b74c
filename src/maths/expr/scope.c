#include "maths/expr/scope.h"

#include <string.h>

Scope scope_inside(const Scope *outer) {
    return (Scope){
        .arena = outer->arena, .units = outer->units, .notices = outer->notices, .outer = outer};
}

void scope_define(Scope *scope, const char *name, Quantity quantity) {
    LIST_PUSH(scope->arena, scope->bindings, (Binding){name, quantity, NULL});
}

Binding *scope_find_here(const Scope *scope, const char *name) {
    for (size_t i = scope->bindings.count; i-- > 0;) {
        Binding *binding = &scope->bindings.items[i];
        if (binding->name[0] == name[0] && strcmp(binding->name, name) == 0)
            return binding;
    }
    return NULL;
}

Binding *scope_find(const Scope *scope, const char *name) {
    Binding *binding = NULL;
    for (; scope && !binding; scope = scope->outer)
        binding = scope_find_here(scope, name);
    return binding;
}

bool quantity_is_known(const Quantity *quantity) {
    return !quantity->loose || quantity->inferred;
}

Quantity quantity_of(const Expr *expr, Dimension dimension) {
    return (Quantity){.expr = expr, .dimension = dimension};
}

Quantity quantity_of_variable(Arena *arena, const char *name) {
    return (Quantity){
        .expr = expr_variable(arena, name), .dimension = DIMENSION_OF_LENGTH(1), .loose = true};
}
