#include "model/parts/nested.h"

#include "base/number.h"
#include "model/assembly/draws.h"
#include "model/assembly/run.h"
#include "model/parts/stated_values.h"

#include <string.h>

enum { NESTING_LIMIT = 32 };

static const char *const FORMULA_NAMES[] = {"A", "cx", "cy", "Ix", "Iy", "Ixy"};

static int depth_of(const Assembly *assembly) {
    return assembly ? 1 + depth_of(assembly->parent) : 0;
}

static Assembly *enter_block(const Assembly *user, Entry entry, Units units, Span span,
                             Error *error) {

    const Assembly *twin = user;
    while (twin && twin->block != entry.block)
        twin = twin->parent;
    if (twin) {
        const char *chain = entry.block->name;
        for (const Assembly *outer = user; outer != twin->parent; outer = outer->parent)
            chain = arena_printf(user->builder.arena, "%s → %s", outer->block->name, chain);
        fail(error, span, "circular reference: %s", chain);
        error_hint(error, "a section cannot contain itself");
        return NULL;
    }
    if (depth_of(user) > NESTING_LIMIT) {
        const Assembly *outer = user;
        while (outer->parent && outer->parent->block)
            outer = outer->parent;
        fail(error, outer->block->name_span,
             "the sections in %s are nested deeper than the limit of %d", outer->block->name,
             NESTING_LIMIT);
        return NULL;
    }
    Assembly *inner = assembly_inside(user, entry.block, units);
    if (entry.built_in)
        inner->reach = REACH_BUILT_IN;
    return inner;
}

/* Gives the piece the inner section's region, values and landmarks, in the inner units. */
static void take_body(Arena *arena, const Section *inner, Piece *piece) {
    piece->inner = inner;
    piece->region = inner->lamina.region;
    piece->base = inner->lamina.origin;
    piece->own = inner->totals;
    piece->stated = inner->stated;
    piece->density = inner->lamina.density;
    piece->inner_origin = expr_point_zero(arena);
    size_t landmarks = 0;
    for (size_t i = 0; i < inner->parts.count; i++)
        landmarks += inner->parts.items[i].piece.landmarks.count;
    for (size_t i = 0; i < inner->parts.count && landmarks <= LANDMARK_LIMIT; i++) {
        const Piece *part = &inner->parts.items[i].piece;
        for (size_t j = 0; j < part->landmarks.count; j++)
            LIST_PUSH(arena, piece->landmarks, part->landmarks.items[j]);
        for (size_t j = 0; j < part->circles.count; j++)
            LIST_PUSH(arena, piece->circles, part->circles.items[j]);
    }
}

static void centre_on_centroid(Arena *arena, Piece *piece) {
    const Expr *zero = expr_integer(arena, 0);
    piece->inner_origin = (ExprPoint){piece->own.cx, piece->own.cy};
    if (piece->own.cx->value != 0 || piece->own.cy->value != 0)
        piece_shift(arena, piece,
                    expr_point_subtract(arena, (ExprPoint){zero, zero}, piece->inner_origin),
                    (Point){0, 0});
    piece->own.cx = piece->own.cy = zero;
}

static void convert(const Assembly *user, Units inner_units, Piece *piece) {
    Arena *arena = user->builder.arena;
    if (inner_units.length == user->scope.units.length)
        return;
    const Expr *factor = units_factor(arena, inner_units, user->scope.units, LENGTH);
    piece_stretch(arena, piece, (ExprPoint){factor, factor});
}

static bool read_formulas(const Assembly *shape, const Statement *lines[], const Expr *forms[],
                          Error *error) {
    const Block *block = shape->block;
    for (size_t i = 0; i < block->statements.count; i++) {
        const Statement *statement = &block->statements.items[i];
        if (statement->keyword != KEYWORD_FORMULA)
            continue;
        const Argument name = {.word = statement->name, .span = statement->name_span};
        size_t index = 0;
        Quantity bound = {0};
        if (!argument_choose(&name, "formula", FORMULA_NAMES, COUNT_OF(FORMULA_NAMES), &index,
                             error) ||
            !expr_bind(&shape->scope, statement->value, &bound, error))
            return false;
        if (lines[index])
            return fail(error, statement->name_span, "%s has a formula already", statement->name);
        lines[index] = statement;
        forms[index] = bound.expr;
    }
    return true;
}

/* A formula that is left out is the outline's integral; one that differs from it is an error. */
static bool apply_formulas(const Assembly *shape, Piece *piece, Error *error) {
    const Statement *condition = block_find(shape->block, KEYWORD_FORMULAS);
    bool apply = block_find(shape->block, KEYWORD_FORMULA) != NULL;
    if (apply && condition && !expr_bind_condition(&shape->scope, condition->value, &apply, error))
        return false;
    if (!apply)
        return true;
    const AreaValues outline = piece->own;
    const Expr *const integrals[] = {outline.area, outline.cx, outline.cy,
                                     outline.ix,   outline.iy, outline.ixy};
    const Expr *forms[COUNT_OF(FORMULA_NAMES)];
    const Statement *lines[COUNT_OF(FORMULA_NAMES)] = {0};
    memcpy(forms, integrals, sizeof forms);
    if (!read_formulas(shape, lines, forms, error))
        return false;
    AreaValues values = {forms[0], forms[1], forms[2], forms[3], forms[4], forms[5]};
    const char *wrong = values_reconcile(shape->builder.arena, &values, outline,
                                         box_size(piece->inner->lamina.bounds));
    piece->has_formulas = !wrong;
    for (size_t i = 0; i < COUNT_OF(FORMULA_NAMES); i++) {
        piece->has_formulas &= lines[i] != NULL;
        if (wrong && strcmp(wrong, FORMULA_NAMES[i]) == 0 && lines[i]) {
            fail(error, lines[i]->value->span,
                 "the formula for %s gives %s, but the outline of %s gives %s", wrong,
                 number_general(forms[i]->value, 9).text, shape->block->name,
                 number_general(integrals[i]->value, 9).text);
            return error_hint(error, "second moments are about the centroid; `formulas when` "
                                     "limits where formulas hold");
        }
    }
    piece->own = values;
    return true;
}

static bool is_centred(const Block *shape) {
    for (size_t i = 0; i < shape->statements.count; i++)
        if (statement_centres_shape(&shape->statements.items[i]))
            return true;
    return false;
}

static bool run_block(Assembly *inner, Piece *piece, Span span, Error *error) {
    if (!assembly_run(inner, error))
        return false;
    if (!inner->section)
        return fail(error, span, "%s %s has no parts", block_kind_name(inner->block->kind),
                    inner->block->name);
    take_body(inner->builder.arena, inner->section, piece);
    return true;
}

bool piece_of_shape(const Assembly *user, Entry entry, ShapeInputs inputs, Span span, Piece *piece,
                    Error *error) {
    const Block *block = entry.block;
    const Units units = block_find(block, KEYWORD_UNITS) ? block->units : user->scope.units;
    *piece = (Piece){
        .kind = PIECE_SHAPE, .title = block->title ? block->title : block->name, .shape = block};
    Assembly *shape = enter_block(user, entry, units, span, error);
    if (!shape || !parameters_bind(shape, inputs, span, piece, error))
        return false;
    bool made = run_block(shape, piece, span, error);
    if (made && is_centred(block))
        centre_on_centroid(user->builder.arena, piece);
    made = made && apply_formulas(shape, piece, error);
    if (!made && (entry.built_in || shape->rejection)) {
        if (!shape->rejection)
            error->hint[0] = '\0';
        error_context(error, "%s", block->name);
        return error_move(error, span);
    }
    if (made)
        convert(user, units, piece);
    return made;
}

bool piece_of_profile(const Assembly *user, const Profile *profile, Span span, Piece *piece,
                      Error *error) {
    Arena *arena = user->builder.arena;
    Library *library = user->builder.library;
    Entry shape = {0};
    if (!library->find(library, profile->shape, REACH_BUILT_IN, &shape, error))
        return false;
    if (!shape.block)
        return fail(error, span, "%s is drawn by the unknown shape %s", profile->designation,
                    profile->shape);
    const Units table = {profile->unit, user->scope.units.force};
    const ShapeInputs inputs =
        parameters_tabulated(arena, shape.block, profile->arguments,
                             units_factor(arena, table, user->scope.units, LENGTH));
    if (!piece_of_shape(user, shape, inputs, span, piece, error))
        return false;
    if (!is_centred(shape.block)) {
        piece->has_formulas &= piece->own.cx->value == 0 && piece->own.cy->value == 0;
        centre_on_centroid(arena, piece);
    }
    piece->kind = PIECE_PROFILE;
    piece->title = profile->designation;
    piece->profile = profile;
    piece_take_profile_values(arena, user->scope.units.length, piece);
    return true;
}

/* A section is built once for each depth, so one that doubles at every level stays cheap. */
static bool take_section(const Assembly *user, Entry entry, Span span, Piece *piece, Error *error) {
    Arena *arena = user->builder.arena;
    BuildBudget *budget = user->budget;
    const char *key =
        arena_printf(arena, "%d %d %p", depth_of(user), user->reach, (const void *)entry.block);
    size_t place = 0;
    if (name_map_get(&budget->nested_places, key, &place)) {
        take_body(arena, budget->nested.items[place].section, piece);
        return assembly_spend(user, budget->nested.items[place].cost, span, error);
    }
    const BuildCost before = budget->spent;
    Assembly *inner = enter_block(user, entry, entry.block->units, span, error);
    if (!inner ||
        !draw_first(&inner->builder, inner->block, draw_test_values, &inner->draw, error) ||
        !run_block(inner, piece, span, error))
        return false;
    const BuildCost cost = {budget->spent.pieces - before.pieces,
                            budget->spent.edges - before.edges};
    name_map_add(&budget->nested_places, key, budget->nested.count);
    LIST_PUSH(arena, budget->nested, (NestedSection){inner->section, cost});
    return true;
}

bool piece_of_block(const Assembly *user, Entry entry, Span span, Piece *piece, Error *error) {
    const Block *block = entry.block;
    *piece = (Piece){.kind = PIECE_SECTION, .title = block->title ? block->title : block->name};
    if (block_find(block, KEYWORD_UNKNOWN))
        return fail(error, span, "%s has an unknown, so it cannot be a part", block->name);
    if (!take_section(user, entry, span, piece, error))
        return false;
    convert(user, block->units, piece);
    return true;
}
