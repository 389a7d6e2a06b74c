/* Carries out `add` and `cut`: finds what is named, and places it. */
#include "base/text.h"
#include "model/language/grammar.h"
#include "model/section/parameter.h"

#include <string.h>

/* In the block's unit. Sixth powers of sizes in this range are far from overflow and underflow. */
static const double SMALLEST_SIZE = 1e-15;
static const double LARGEST_SIZE = 1e15;

static const char PLACING_KEYS[] = "at rotate flip anchor as partial stretch";

static const struct {
    const char *name;
    int x, y; /* -1, 0 or 1 for the low side, the middle and the high side of the bounding box */
} ANCHORS[] = {{"centroid", 0, 0},      {"centre", 0, 0},       {"center", 0, 0},
               {"top", 0, 1},           {"bottom", 0, -1},      {"left", -1, 0},
               {"right", 1, 0},         {"top-left", -1, 1},    {"top-right", 1, 1},
               {"bottom-left", -1, -1}, {"bottom-right", 1, -1}};

static bool check_keys(Arena *arena, const Statement *statement, const char *own, Error *error) {
    for (size_t i = 0; i < statement->arguments.count; i++) {
        const Argument *argument = &statement->arguments.items[i];
        if (!argument->key || grammar_lists(own, argument->key) ||
            grammar_lists(PLACING_KEYS, argument->key))
            continue;
        const StringList keys = grammar_split(
            arena, arena_printf(arena, "%s%sat rotate flip anchor", own, *own ? " " : ""));
        const char *nearest = text_nearest(argument->key, keys.items, keys.count);
        fail(error, argument->key_span, "%s takes no %s=", statement->name, argument->key);
        return nearest ? error_hint(error, "did you mean %s?", nearest)
                       : error_hint(error, "it takes %s",
                                    text_join(arena, keys.items, keys.count, ", "));
    }
    return true;
}

static const char *name_meant(const Assembly *assembly, const Statement *statement) {
    for (size_t i = 0; i < assembly->givens.count; i++) {
        const Given *given = &assembly->givens.items[i];
        if (given->profile && strcmp(given->statement->name, statement->name) == 0)
            return given->profile;
    }
    return statement->name;
}

static bool fail_unknown(const Assembly *assembly, const char *name, Span span, Error *error) {
    Arena *arena = assembly->builder.arena;
    Library *library = assembly->builder.library;
    const char *first = arena_strndup(arena, name, strcspn(name, " "));
    Entry entry = {0};
    if (library->find(library, first, assembly->reach, &entry, error) && entry.block &&
        entry.block->kind == BLOCK_SHAPE) {
        fail(error, span, "each size of a shape is given by its name");
        return error_hint(error, "for example: %s %s", first,
                          parameters_example(arena, entry.block));
    }
    return library_require(library, name, span, "shape, profile or section", &entry, error) &&
           fail(error, span, "%s is not a built-in name", name);
}

/* A problem called "semicircle" may still add a semicircle. */
static bool find_entry(const Assembly *assembly, const Statement *statement, bool has_sizes,
                       Entry *entry, Error *error) {
    Library *library = assembly->builder.library;
    const char *name = name_meant(assembly, statement);
    if (!library->find(library, name, assembly->reach, entry, error))
        return error->line == 0 && error_move(error, statement->name_span);
    const Block *block = entry->block;
    if (block && (block->kind >= BLOCK_PROBLEM || (has_sizes && block->kind != BLOCK_SHAPE) ||
                  text_same_word(block->name, assembly->block->name))) {
        Entry built_in = {0};
        Error ignored;
        if (library->find(library, name, REACH_BUILT_IN, &built_in, &ignored) &&
            (built_in.profile || (built_in.block && built_in.block->kind == BLOCK_SHAPE)))
            *entry = built_in;
    }
    if (entry->block && entry->block->kind == BLOCK_SHEET)
        return fail(error, statement->name_span, "%s is a sheet, not a section", name);
    return entry->block || entry->profile ||
           fail_unknown(assembly, name, statement->name_span, error);
}

static bool make_piece(const Assembly *assembly, const Statement *statement, Piece *piece,
                       Error *error) {
    Arena *arena = assembly->builder.arena;
    if (text_same_word(statement->name, "polygon"))
        return check_keys(arena, statement, "fillet toe arc bulge ellipse_arc repeat", error) &&
               piece_of_polygon(assembly, statement, piece, error);
    ShapeInputs inputs = {0};
    const Argument *stray = NULL;
    for (size_t i = 0; i < statement->arguments.count; i++) {
        const Argument *argument = &statement->arguments.items[i];
        if (argument->key && grammar_lists(PLACING_KEYS, argument->key))
            continue;
        if (argument->key && argument->value)
            LIST_PUSH(arena, inputs,
                      (ShapeInput){argument->key, argument->value, NULL, argument->key_span});
        else if (!stray)
            stray = argument;
    }
    const bool is_region = text_same_word(statement->name, "region");
    Entry entry = {0};
    if (!is_region && !find_entry(assembly, statement, inputs.count > 0, &entry, error))
        return false;
    if (stray) {
        fail(error, stray->span, "this value has no name");
        return error_hint(error, "write sizes as b=80 and a position as at=(10, 20)");
    }
    if (is_region)
        return check_keys(arena, statement, "x y top bottom left right", error) &&
               piece_of_band(assembly, statement, piece, error);
    if (entry.block && entry.block->kind == BLOCK_SHAPE)
        return piece_of_shape(assembly, entry, inputs, statement->name_span, piece, error);
    if (!check_keys(arena, statement, "", error))
        return false;
    return entry.profile
               ? piece_of_profile(assembly, entry.profile, statement->name_span, piece, error)
               : piece_of_block(assembly, entry, statement->name_span, piece, error);
}

static bool stretch(const Assembly *assembly, const Argument *argument, Piece *piece,
                    Error *error) {
    if (assembly->block->kind != BLOCK_SHAPE)
        return fail(error, argument->key_span, "stretch= is for the outline of a shape block");
    ExprPoint factors = {0};
    if (!expr_bind_pair(&assembly->scope, argument->value, LENGTH, "stretch", &factors, error))
        return false;
    if (factors.x->value <= 0 || factors.y->value <= 0)
        return fail(error, argument->span, "both factors must be positive");
    piece_stretch(assembly->builder.arena, piece, factors);
    return true;
}

static const Expr *box_side(Arena *arena, const Piece *piece, int side, bool is_y) {
    const Box box = region_bounds(piece->region);
    if (side < 0)
        return piece_coordinate(arena, piece, is_y ? box.bottom : box.left, is_y);
    if (side > 0)
        return piece_coordinate(arena, piece, is_y ? box.top : box.right, is_y);
    return expr_divide(
        arena, expr_add(arena, box_side(arena, piece, -1, is_y), box_side(arena, piece, 1, is_y)),
        expr_integer(arena, 2));
}

static bool apply_anchor(Arena *arena, const Argument *argument, Piece *piece, Error *error) {
    const char *names[COUNT_OF(ANCHORS)];
    for (size_t i = 0; i < COUNT_OF(ANCHORS); i++)
        names[i] = ANCHORS[i].name;
    size_t index = 0;
    if (!argument_choose(argument, "anchor", names, COUNT_OF(names), &index, error))
        return false;
    ExprPoint anchor = {piece->placed.cx, piece->placed.cy};
    if (index > 0)
        anchor = (ExprPoint){box_side(arena, piece, ANCHORS[index].x, false),
                             box_side(arena, piece, ANCHORS[index].y, true)};
    piece->placement.origin = expr_point_subtract(arena, piece->placement.origin, anchor);
    return true;
}

static bool read_placement(const Assembly *assembly, const Statement *statement,
                           Placement *placement, Error *error) {
    static const char *const FLIPS[] = {"none", "horizontal", "vertical"};
    const Argument *flip = statement_find(statement, "flip");
    const Argument *rotate = statement_find(statement, "rotate");
    const Argument *at = statement_find(statement, "at");
    size_t index = FLIP_NONE;
    if (flip && !argument_choose(flip, "flip", FLIPS, COUNT_OF(FLIPS), &index, error))
        return false;
    placement->flip = (Flip)index;
    if (rotate)
        placement->degrees = expr_bind_angle(&assembly->scope, rotate->value, "rotate", error);
    return placement->degrees &&
           (!at || assembly_bind_point(assembly, at, "at", &placement->origin, error));
}

static void begin_placement(Arena *arena, Piece *piece) {
    const Expr *zero = expr_integer(arena, 0);
    piece->placement = (Placement){FLIP_NONE, zero, {zero, zero}};
    if (piece->kind != PIECE_POLYGON && piece->kind != PIECE_REGION)
        LIST_PUSH(arena, piece->landmarks, piece->placement.origin);
    if (piece->density == 0)
        piece->density = STEEL_DENSITY;
}

/* The first part decides what the section's regions are measured from. */
static bool append(Assembly *assembly, Part part, Span span, Error *error) {
    Arena *arena = assembly->builder.arena;
    Section *section = assembly->section;
    Piece *piece = &part.piece;
    const double size = box_size(region_bounds(piece->region));
    const Point origin = expr_point_from(arena, piece->placement.origin, (Point){0, 0});
    if (!(size >= SMALLEST_SIZE && size <= LARGEST_SIZE && point_length(origin) <= LARGEST_SIZE))
        return fail(error, span,
                    "a part's size lies between %g and %g, and it is at most %g from the origin",
                    SMALLEST_SIZE, LARGEST_SIZE, LARGEST_SIZE);
    if (section->parts.count == 0)
        section->lamina.origin = origin_near(point_add(origin, piece->base), size);
    piece_move(arena, piece, section->lamina.origin);
    Cost cost = {.pieces = 1};
    for (size_t i = 0; i < piece->region.count; i++)
        cost.edges += piece->region.loops[i].count;
    if (!assembly_spend(assembly, cost, span, error))
        return false;
    LIST_PUSH(arena, section->parts, part);
    return true;
}

bool part_add(Assembly *assembly, const Statement *statement, Error *error) {
    Arena *arena = assembly->builder.arena;
    const Argument *name = statement_find(statement, "as");
    const Argument *factors = statement_find(statement, "stretch");
    const Argument *anchor = statement_find(statement, "anchor");
    Part part = {.statement = statement,
                 .name = name ? name->word : NULL,
                 .cut = statement->keyword == KEYWORD_CUT,
                 .partial_meant = statement_find(statement, "partial") != NULL};
    if (name && !name_map_add(&assembly->part_names, name->word, assembly->section->parts.count))
        return fail(error, name->span, "another part is named %s", name->word);
    if (!make_piece(assembly, statement, &part.piece, error) ||
        (factors && !stretch(assembly, factors, &part.piece, error)))
        return false;
    begin_placement(arena, &part.piece);
    if (!read_placement(assembly, statement, &part.piece.placement, error))
        return false;
    piece_turn(arena, &part.piece);
    const ExprPoint at = part.piece.placement.origin;
    if ((anchor && !apply_anchor(arena, anchor, &part.piece, error)) ||
        !append(assembly, part, statement->span, error))
        return false;
    /* The centroid is then where it was put, even if the turn has no exact form. */
    if (anchor && text_same_word(anchor->word, "centroid")) {
        Piece *piece = &assembly->section->parts.items[assembly->section->parts.count - 1].piece;
        piece->placed.cx = at.x;
        piece->placed.cy = at.y;
        LIST_PUSH(arena, piece->landmarks, at);
    }
    return true;
}

const Section *part_alone(Assembly *assembly, Piece piece, Error *error) {
    begin_placement(assembly->builder.arena, &piece);
    piece_turn(assembly->builder.arena, &piece);
    const bool made =
        append(assembly, (Part){.piece = piece}, NO_SPAN, error) && section_finish(assembly, error);
    return made ? assembly->section : NULL;
}

static const char PART_VALUES[] = "left right bottom top width depth cx cy A Ix Iy Ixy";

/* By its own name or the one that it was given by, in the units of the section. */
static bool size_value(Arena *arena, Units units, const Piece *piece, const char *name,
                       Quantity *value) {
    for (size_t i = 0; i < piece->arguments.count; i++) {
        const ShapeArgument *argument = &piece->arguments.items[i];
        const Dimension dimension = DIMENSION_OF_LENGTH(argument->kind == PARAMETER_LENGTH);
        if (argument->given_as && strcmp(argument->given_as, name) == 0)
            *value = quantity_of(argument->given_value, dimension);
        else if (strcmp(argument->name, name) == 0)
            *value = quantity_of(
                expr_multiply(arena, argument->value,
                              units_factor(arena, piece->inner->units, units, dimension)),
                dimension);
        else
            continue;
        value->angle = argument->kind == PARAMETER_ANGLE ? ANGLE_DEGREES : ANGLE_UNMARKED;
        return true;
    }
    return false;
}

bool part_value(const Scope *scope, const Part *part, const char *name, Quantity *value) {
    Arena *arena = scope->arena;
    const Piece *piece = &part->piece;
    if (size_value(arena, scope->units, piece, name, value))
        return true;
    const StringList names = grammar_split(arena, PART_VALUES);
    size_t index = 0;
    while (index < names.count && strcmp(names.items[index], name) != 0)
        index++;
    const AreaValues *placed = &piece->placed;
    const Quantity totals[] = {quantity_of(placed->cx, LENGTH),
                               quantity_of(placed->cy, LENGTH),
                               quantity_of(placed->area, DIMENSION_OF_LENGTH(2)),
                               quantity_of(placed->ix, DIMENSION_OF_LENGTH(4)),
                               quantity_of(placed->iy, DIMENSION_OF_LENGTH(4)),
                               quantity_of(placed->ixy, DIMENSION_OF_LENGTH(4))};
    enum { SIDES = 4, EXTENTS = SIDES + 2 };
    if (index < SIDES)
        *value = quantity_of(box_side(arena, piece, index % 2 ? 1 : -1, index >= 2), LENGTH);
    else if (index < EXTENTS)
        *value = quantity_of(expr_subtract(arena, box_side(arena, piece, 1, index > SIDES),
                                           box_side(arena, piece, -1, index > SIDES)),
                             LENGTH);
    else if (index < EXTENTS + COUNT_OF(totals))
        *value = totals[index - EXTENTS];
    return index < names.count;
}

void part_list_values(Arena *arena, const Part *part, StringList *names) {
    StringList own = grammar_split(arena, PART_VALUES);
    for (size_t i = 0; i < part->piece.arguments.count; i++)
        LIST_PUSH(arena, own, part->piece.arguments.items[i].name);
    for (size_t i = 0; i < own.count; i++)
        LIST_PUSH(arena, *names, arena_printf(arena, "%s.%s", part->name, own.items[i]));
}
