#include "model/problem/typed_section.h"

#include "model/assembly/run.h"
#include "model/parts/subject.h"

#include <math.h>

/* Two builds of one section differ by rounding alone. */
static const double SAME_WITHIN = 1e-9;

typedef LIST(const Unit *) UnitVotes;

static void gather_units(const Scope *scope, const Expr *parsed, UnitVotes *votes) {
    if (!parsed)
        return;
    const Binding *binding = parsed->kind == EXPR_NAME ? scope_find(scope, parsed->text) : NULL;
    const char *name = parsed->kind == EXPR_UNIT ? parsed->text
                       : binding                 ? binding->quantity.unit
                                                 : NULL;
    const Unit *unit = name ? unit_find_length(name) : NULL;
    if (unit)
        LIST_PUSH(scope->arena, *votes, unit);
    gather_units(scope, parsed->left, votes);
    gather_units(scope, parsed->right, votes);
}

/* The commonest among the first parts; of two as common, the smaller. NULL if none is typed. */
static const Unit *typed_unit(const Scope *scope, const Section *section) {
    enum { MOST_VOTES = 64 };
    UnitVotes votes = {0};
    for (size_t i = 0; i < section->parts.count && votes.count < MOST_VOTES; i++) {
        const Part *part = &section->parts.items[i];
        if (part->piece.profile)
            LIST_PUSH(scope->arena, votes, part->piece.profile->unit);
        else if (part->piece.kind == PIECE_SECTION)
            LIST_PUSH(scope->arena, votes, part->piece.inner->units.length);
        for (size_t a = 0;
             part->statement && a < part->statement->arguments.count && votes.count < MOST_VOTES;
             a++)
            gather_units(scope, part->statement->arguments.items[a].value, &votes);
    }
    const Unit *best = NULL;
    size_t most = 0;
    for (size_t i = 0; i < votes.count; i++) {
        size_t count = 0;
        for (size_t k = 0; k < votes.count; k++)
            count += votes.items[k] == votes.items[i];
        if (!best || count > most || (count == most && votes.items[i]->scale < best->scale)) {
            best = votes.items[i];
            most = count;
        }
    }
    return best;
}

static bool has_bare_figure(const Expr *parsed) {
    if (!parsed || parsed->kind == EXPR_UNIT)
        return false;
    return (parsed->kind == EXPR_NUMBER && parsed->value != 0) || has_bare_figure(parsed->left) ||
           has_bare_figure(parsed->right);
}

/* Those of `dimension` lines cannot be checked against the outline. */
static bool dimensions_have_bare_figures(const Block *block) {
    for (size_t i = 0; i < block->statements.count; i++) {
        const Statement *statement = &block->statements.items[i];
        for (size_t a = 0;
             statement->keyword == KEYWORD_DIMENSION && a < statement->arguments.count; a++)
            if (has_bare_figure(statement->arguments.items[a].value))
                return true;
    }
    return false;
}

/* The block with only its values and its section's lines; the beam's figures would be misread. */
static const Block *section_lines(Arena *arena, const Block *block, Units units) {
    Block *lines = arena_copy(arena, block, 1, sizeof *block);
    lines->units = units;
    lines->statements.items = NULL;
    lines->statements.count = lines->statements.capacity = 0;
    size_t last_part = 0;
    for (size_t i = 0; i < block->statements.count; i++)
        last_part = statement_makes(&block->statements.items[i]) == MAKES_SECTION ? i : last_part;
    for (size_t i = 0; i < block->statements.count; i++) {
        const Statement *statement = &block->statements.items[i];
        const bool is_late_let = statement->keyword == KEYWORD_LET && i > last_part;
        if (statement->keyword != KEYWORD_REQUIRE && statement_makes(statement) != MAKES_BEAM &&
            !is_late_let)
            LIST_PUSH(arena, lines->statements, *statement);
    }
    return lines;
}

static UnknownValues unknowns_in(Arena *arena, const Problem *problem, UnknownValues found,
                                 Units units) {
    if (!found.values)
        return found;
    LIST(const Expr *) values = {0};
    for (size_t i = 0; i < problem->givens.count; i++) {
        const Given *given = &problem->givens.items[i];
        if (given->statement->keyword != KEYWORD_UNKNOWN)
            continue;
        const Expr *factor = units_factor(arena, problem->units, units, given->quantity.dimension);
        LIST_PUSH(arena, values, expr_multiply(arena, found.values[values.count], factor));
    }
    found.values = values.items;
    return found;
}

static bool same_place(ExprPoint typed, ExprPoint own, double scale, double size) {
    return hypot(typed.x->value * scale - own.x->value, typed.y->value * scale - own.y->value) <=
           SAME_WITHIN * size;
}

/* A bare length among the parts has changed its meaning with the unit, and shows here. */
static bool is_same_section(const Section *typed, const Section *own) {
    const double scale = typed->units.length->scale / own->units.length->scale;
    const double size = box_size(own->lamina.bounds);
    if (typed->parts.count != own->parts.count || typed->places.count != own->places.count)
        return false;
    for (size_t i = 0; i < own->parts.count; i++) {
        const AreaValues *a = &typed->parts.items[i].piece.placed,
                         *b = &own->parts.items[i].piece.placed;
        if (!same_place((ExprPoint){a->cx, a->cy}, (ExprPoint){b->cx, b->cy}, scale, size) ||
            !(fabs(a->ix->value * pow(scale, 4) - b->ix->value) <= SAME_WITHIN * b->ix->value) ||
            !(fabs(a->iy->value * pow(scale, 4) - b->iy->value) <= SAME_WITHIN * b->iy->value))
            return false;
    }
    for (size_t i = 0; i < own->places.count; i++)
        if (!same_place(typed->places.items[i].at, own->places.items[i].at, scale, size))
            return false;
    return true;
}

const Section *section_as_typed(const Builder *builder, const Problem *problem) {
    Arena *arena = builder->arena;
    Scope scope = scope_inside(problem->scope);
    scope.arena = arena;
    const Unit *unit = problem->block ? typed_unit(&scope, problem->section) : NULL;
    if (!unit || unit == problem->units.length || dimensions_have_bare_figures(problem->block))
        return problem->section;
    const Units units = {unit, problem->units.force};
    const Assembly *first = assembly_of_scope(problem->scope);
    Assembly *again = assembly_new(&(Builder){arena, builder->library, NULL},
                                   section_lines(arena, problem->block, units), units);
    again->reach = first->reach;
    again->draw = first->draw;
    again->trial = unknowns_in(arena, problem, first->trial, units);
    again->exact = first->exact;
    assembly_add_subject(again, &SECTION_SUBJECT);
    Error ignored;
    return assembly_run(again, &ignored) && again->section &&
                   is_same_section(again->section, problem->section)
               ? again->section
               : problem->section;
}
