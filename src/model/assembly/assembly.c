#include "model/assembly/assembly.h"

#include <string.h>

enum { PIECE_LIMIT = 50000, EDGE_LIMIT = 3000000 };

bool assembly_spend(const Assembly *assembly, BuildCost cost, Span span, Error *error) {
    BuildCost *spent = &assembly->budget->spent;
    spent->pieces += cost.pieces;
    spent->edges += cost.edges;
    return (spent->pieces <= PIECE_LIMIT && spent->edges <= EDGE_LIMIT) ||
           fail(error, span,
                "with the sections inside it, this passes the limit of %d parts or %d edges",
                PIECE_LIMIT, EDGE_LIMIT);
}

const Assembly *assembly_of_scope(const Scope *scope) {
    return (const Assembly *)scope;
}

const char *assembly_drawn_profile(const Assembly *assembly, const char *name) {
    for (size_t i = 0; i < assembly->givens.count; i++) {
        const Given *given = &assembly->givens.items[i];
        if (given->profile && strcmp(given->statement->name, name) == 0)
            return given->profile;
    }
    return NULL;
}

Lookup assembly_find_result(const Assembly *assembly, const Expr *name, const Viewpoint *viewpoint,
                            PropertyUses *uses, Quantity *found, Error *error) {
    Lookup result = LOOKUP_UNKNOWN;
    for (size_t i = 0; result == LOOKUP_UNKNOWN && i < assembly->subjects.count; i++)
        result =
            assembly->subjects.items[i]->find_result(assembly, name, viewpoint, uses, found, error);
    return result;
}

static Lookup look_up(const Scope *scope, const Expr *name, Quantity *found, Error *error) {
    const Assembly *assembly = assembly_of_scope(scope);
    for (size_t i = 0; i < assembly->subjects.count; i++) {
        const ModelSubject *subject = assembly->subjects.items[i];
        if (subject->find_named && subject->find_named(assembly, name->text, found))
            return LOOKUP_FOUND;
    }
    return assembly_find_result(assembly, name, &(Viewpoint){0}, assembly->late_uses, found, error);
}

static void list_names(const Scope *scope, StringList *names) {
    const Assembly *assembly = assembly_of_scope(scope);
    for (size_t i = 0; i < assembly->subjects.count; i++)
        assembly->subjects.items[i]->list_names(assembly, names);
}

static Assembly *start(const Builder *builder, const Block *block, Units units) {
    Assembly *assembly = NEW(builder->arena, Assembly);
    assembly->scope = (Scope){.arena = builder->arena,
                              .units = units,
                              .notices = builder->notices,
                              .lookup = look_up,
                              .list_names = list_names};
    assembly->builder = *builder;
    assembly->block = block;
    assembly->late_uses = NEW(builder->arena, PropertyUses);
    return assembly;
}

Assembly *assembly_new(const Builder *builder, const Block *block, Units units) {
    Assembly *assembly = start(builder, block, units);
    assembly->exact = block && block_find(block, KEYWORD_SYMBOL);
    assembly->budget = NEW(builder->arena, BuildBudget);
    assembly->budget->nested_places.arena = builder->arena;
    return assembly;
}

void assembly_add_subject(Assembly *assembly, const ModelSubject *subject) {
    LIST_PUSH(assembly->builder.arena, assembly->subjects, subject);
    if (subject->begin)
        subject->begin(assembly);
}

Assembly *assembly_inside(const Assembly *user, const Block *block, Units units) {
    Assembly *inner = start(&user->builder, block, units);
    inner->parent = user;
    inner->reach = user->reach;
    inner->exact = user->exact;
    inner->budget = user->budget;
    for (size_t i = 0; i < user->subjects.count; i++)
        if (user->subjects.items[i]->nests)
            assembly_add_subject(inner, user->subjects.items[i]);
    return inner;
}
