/* Carries out a block's lines in order, and answers for the names that they make. */
#include "model/problem/assembly.h"

#include "base/text.h"
#include "model/beam/lines.h"
#include "model/language/grammar.h"
#include "model/problem/question.h"

#include <string.h>

enum { PIECE_LIMIT = 50000, EDGE_LIMIT = 3000000 };

bool assembly_spend(const Assembly *assembly, Cost cost, Span span, Error *error) {
    Cost *spent = &assembly->budget->spent;
    spent->pieces += cost.pieces;
    spent->edges += cost.edges;
    return (spent->pieces <= PIECE_LIMIT && spent->edges <= EDGE_LIMIT) ||
           fail(error, span,
                "with the sections inside it, this passes the limit of %d parts or %d edges",
                PIECE_LIMIT, EDGE_LIMIT);
}

const NamedPlace *assembly_find_place(const Assembly *assembly, const char *name) {
    const Section *section = assembly->section;
    for (size_t i = 0; i < section->places.count; i++)
        if (strcmp(section->places.items[i].name, name) == 0)
            return &section->places.items[i];
    return NULL;
}

static Lookup look_up(const Scope *scope, const Expr *name, Quantity *found, Error *error) {
    const Assembly *assembly = (const Assembly *)scope;
    const char *dot = strchr(name->text, '.');
    if (dot) {
        const char *owner = arena_strndup(scope->arena, name->text, (size_t)(dot - name->text));
        const NamedPlace *place = assembly_find_place(assembly, owner);
        size_t index = 0;
        if (name_map_get(&assembly->part_names, owner, &index) &&
            index < assembly->section->parts.count &&
            part_value(scope, &assembly->section->parts.items[index], dot + 1, found))
            return LOOKUP_FOUND;
        if (place && (strcmp(dot, ".x") == 0 || strcmp(dot, ".y") == 0)) {
            *found = quantity_of(dot[1] == 'x' ? place->at.x : place->at.y, LENGTH);
            return LOOKUP_FOUND;
        }
    }
    return question_look_up(assembly, name, &(Frame){0}, assembly->late_uses, found, error);
}

static void list_names(const Scope *scope, StringList *names) {
    const Assembly *assembly = (const Assembly *)scope;
    for (size_t i = 0; i < assembly->section->parts.count; i++)
        if (assembly->section->parts.items[i].name)
            part_list_values(scope->arena, &assembly->section->parts.items[i], names);
    question_list_names(assembly, names);
}

Assembly *assembly_new(const Builder *builder, const Block *block, Units units,
                       const Assembly *parent) {
    Arena *arena = builder->arena;
    Assembly *assembly = NEW(arena, Assembly);
    assembly->scope = (Scope){.arena = arena,
                              .units = units,
                              .notices = builder->notices,
                              .lookup = look_up,
                              .list_names = list_names};
    assembly->builder = *builder;
    assembly->block = block;
    assembly->parent = parent;
    assembly->exact = parent ? parent->exact : block && block_find(block, KEYWORD_SYMBOL);
    assembly->budget = parent ? parent->budget : NEW(arena, Budget);
    assembly->budget->nested_places.arena = arena;
    assembly->part_names.arena = arena;
    assembly->late_uses = NEW(arena, PropertyUses);
    assembly->gross = NEW(arena, const Section *);
    assembly->section = NEW(arena, Section);
    *assembly->section = (Section){.block = block, .units = units, .scope = &assembly->scope};
    return assembly;
}

bool assembly_bind_point(const Assembly *assembly, const Argument *argument, const char *what,
                         ExprPoint *point, Error *error) {
    const NamedPlace *place = argument->word ? assembly_find_place(assembly, argument->word) : NULL;
    if (place) {
        *point = place->at;
        return true;
    }
    if (argument->word && text_same_word(argument->word, "origin")) {
        point->x = point->y = expr_integer(assembly->builder.arena, 0);
        return true;
    }
    return expr_bind_pair(&assembly->scope, argument->value, LENGTH, what, point, error);
}

/* axis NAME y=..., x=..., or at=(x, y) with an optional angle= */
static bool read_axis(const Assembly *assembly, const Statement *statement, NamedPlace *place,
                      Error *error) {
    Arena *arena = assembly->builder.arena;
    const Argument *x = statement_find(statement, "x");
    const Argument *level = x ? x : statement_find(statement, "y");
    const Argument *at = statement_find(statement, "at");
    const Argument *angle = statement_find(statement, "angle");
    if (statement->arguments.count == 0 || (level && statement->arguments.count > 1)) {
        fail(error, statement->span, "an axis is given by y=, by x=, or by at= and angle=");
        return error_hint(error, "for example: axis s y=-15, or axis u at=(0, 0) angle=30");
    }
    const Expr *zero = expr_integer(arena, 0);
    place->at = (ExprPoint){zero, zero};
    place->degrees = angle ? expr_bind_angle(&assembly->scope, angle->value, "angle", error)
                     : x   ? expr_integer(arena, 90)
                           : zero;
    if (!level)
        return place->degrees &&
               (!at || assembly_bind_point(assembly, at, "at", &place->at, error));
    const Expr *distance = expr_bind_as(&assembly->scope, level->value, LENGTH, level->key, error);
    place->at = x ? (ExprPoint){distance, zero} : (ExprPoint){zero, distance};
    return distance != NULL;
}

static bool add_place(Assembly *assembly, const Statement *statement, Error *error) {
    if (assembly->block->kind == BLOCK_SHAPE && statement_centres_shape(statement))
        return true;
    if (assembly_find_place(assembly, statement->name) || question_reserves_place(statement->name))
        return fail(error, statement->name_span, "the name %s is taken", statement->name);
    NamedPlace place = {.name = statement->name};
    if (statement->keyword == KEYWORD_POINT) {
        const Argument *at = statement_require(statement, "at", error);
        if (!at || !assembly_bind_point(assembly, at, "at", &place.at, error))
            return false;
    } else if (!read_axis(assembly, statement, &place, error)) {
        return false;
    }
    LIST_PUSH(assembly->builder.arena, assembly->section->places, place);
    return true;
}

static bool check_requirement(Assembly *assembly, const Statement *statement, Error *error) {
    if (assembly->trial.searching)
        return true;
    bool holds = false;
    if (!expr_bind_condition(&assembly->scope, statement->value, &holds, error))
        return false;
    if (holds)
        return true;
    assembly->rejection = statement;
    const Argument *meaning = statement_item(statement, 0);
    if (meaning)
        return fail(error, statement->value->span, "%s", meaning->word);
    return fail(error, statement->value->span, "the condition %s is not met",
                span_text(assembly->builder.arena, statement->value->span));
}

static bool apply_density(const Assembly *assembly, Error *error) {
    const Statement *statement = block_find(assembly->block, KEYWORD_DENSITY);
    if (!statement)
        return true;
    const Scope *scope = &assembly->scope;
    Quantity bound = {0};
    Quantity unit = {0};
    if (!expr_bind(scope, statement->value, &bound, error) ||
        !units_read(scope->arena, "kg/m3", scope->units, &unit, error))
        return false;
    if (!dimension_equal(bound.dimension, unit.dimension) || bound.expr->value <= 0) {
        fail(error, statement->value->span, "a density is a positive mass per volume");
        return error_hint(error, "write its unit, as in 2700 kg/m3 or 490 lbm/ft3");
    }
    assembly->section->lamina.density = bound.expr->value / unit.expr->value;
    return true;
}

static bool is_undefined(const Assembly *assembly, const char *name) {
    return !scope_find(&assembly->scope, name);
}

/* Each condition is tested as soon as its values exist, so that it guards the lines after them. */
static bool run_values(Assembly *assembly, bool *done, Error *error) {
    const Block *block = assembly->block;
    LIST(size_t) waiting = {0};
    for (size_t i = 0; i < block->statements.count; i++)
        if (block->statements.items[i].keyword == KEYWORD_REQUIRE)
            LIST_PUSH(assembly->builder.arena, waiting, i);
    bool changed = true;
    for (size_t i = 0; i <= block->statements.count; i++) {
        for (size_t j = 0; changed && j < waiting.count; j++) {
            const Statement *condition = &block->statements.items[waiting.items[j]];
            if (done[waiting.items[j]] || statement_mentions(condition, assembly, is_undefined))
                continue;
            done[waiting.items[j]] = true;
            if (!check_requirement(assembly, condition, error))
                return false;
        }
        const Statement *statement =
            i < block->statements.count ? &block->statements.items[i] : NULL;
        changed = statement && statement_declares(statement) &&
                  statement->keyword != KEYWORD_PARAM &&
                  (statement->keyword == KEYWORD_VARY ||
                   !statement_mentions(statement, assembly, is_undefined));
        if (changed && !value_define(assembly, statement, error))
            return false;
        done[i] |= changed;
    }
    return true;
}

bool assembly_run_values(Assembly *assembly, bool *complete, Error *error) {
    const Block *block = assembly->block;
    bool *done = NEW_ARRAY(assembly->builder.arena, bool, block->statements.count + 1);
    if (!run_values(assembly, done, error))
        return false;
    *complete = true;
    for (size_t i = 0; i < block->statements.count; i++)
        *complete &= done[i] || block->statements.items[i].keyword != KEYWORD_REQUIRE;
    return true;
}

static bool run_statement(Assembly *assembly, const Statement *statement, Error *error) {
    switch (statement->keyword) {
    case KEYWORD_LET:
    case KEYWORD_SYMBOL:
    case KEYWORD_UNKNOWN:
        return value_define(assembly, statement, error);
    case KEYWORD_ADD:
    case KEYWORD_CUT:
        return part_add(assembly, statement, error);
    case KEYWORD_POINT:
    case KEYWORD_AXIS:
        return add_place(assembly, statement, error);
    default:
        return true;
    }
}

bool assembly_run(Assembly *assembly, Error *error) {
    const Block *block = assembly->block;
    const size_t count = block->statements.count;
    bool *done = NEW_ARRAY(assembly->builder.arena, bool, count + 1);
    if (!run_values(assembly, done, error))
        return false;
    size_t last_part = count;
    size_t last_of_beam = count;
    for (size_t i = 0; i < count; i++) {
        const Keyword keyword = block->statements.items[i].keyword;
        last_part = keyword == KEYWORD_ADD || keyword == KEYWORD_CUT ? i : last_part;
        last_of_beam = beam_has_keyword(keyword) && !assembly->parent ? i : last_of_beam;
    }
    for (size_t i = 0; i < count; i++) {
        if ((!done[i] && !run_statement(assembly, &block->statements.items[i], error)) ||
            (i == last_part &&
             !(section_finish(assembly, error) && apply_density(assembly, error))) ||
            (i == last_of_beam && !beam_build(assembly, error)))
            return false;
    }
    for (size_t i = 0; i < count; i++) {
        const Statement *statement = &block->statements.items[i];
        if (!done[i] && statement->keyword == KEYWORD_REQUIRE &&
            !check_requirement(assembly, statement, error))
            return false;
    }
    return true;
}
