#include "model/parts/part.h"

#include "base/text.h"
#include "model/parts/band.h"
#include "model/parts/finish.h"
#include "model/parts/nested.h"
#include "model/parts/part_value.h"
#include "model/parts/place.h"
#include "model/parts/polygon.h"
#include "model/parts/stated_values.h"

#include <string.h>

/* In the block's unit. Sixth powers of sizes in this range are far from overflow and underflow. */
static const double SMALLEST_SIZE = 1e-15;
static const double LARGEST_SIZE = 1e15;

static const char PLACING_KEYS[] = "at rotate flip anchor as partial stretch";

/* Points of the bounding box, but for the centroid. */
static const struct {
    const char *name;
    BoxLevel x, y;
} ANCHORS[] = {{"centroid", LEVEL_MIDDLE, LEVEL_MIDDLE}, {"centre", LEVEL_MIDDLE, LEVEL_MIDDLE},
               {"center", LEVEL_MIDDLE, LEVEL_MIDDLE},   {"top", LEVEL_MIDDLE, LEVEL_HIGH},
               {"bottom", LEVEL_MIDDLE, LEVEL_LOW},      {"left", LEVEL_LOW, LEVEL_MIDDLE},
               {"right", LEVEL_HIGH, LEVEL_MIDDLE},      {"top-left", LEVEL_LOW, LEVEL_HIGH},
               {"top-right", LEVEL_HIGH, LEVEL_HIGH},    {"bottom-left", LEVEL_LOW, LEVEL_LOW},
               {"bottom-right", LEVEL_HIGH, LEVEL_LOW}};

static bool check_keys(Arena *arena, const Statement *statement, const char *own, Error *error) {
    for (size_t i = 0; i < statement->arguments.count; i++) {
        const Argument *argument = &statement->arguments.items[i];
        if (!argument->key || text_lists(own, argument->key) ||
            text_lists(PLACING_KEYS, argument->key))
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
    const char *drawn = assembly_drawn_profile(assembly, statement->name);
    const char *name = drawn ? drawn : statement->name;
    if (!library->find(library, name, assembly->reach, entry, error))
        return error->line == 0 && error_move(error, statement->name_span);
    const Block *block = entry->block;
    if (block && (block->kind == BLOCK_PROBLEM || block->kind == BLOCK_SHEET ||
                  (has_sizes && block->kind != BLOCK_SHAPE) ||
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
        if (argument->key && text_lists(PLACING_KEYS, argument->key))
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
    if (entry.profile)
        return check_stated_keys(statement, error) &&
               check_keys(arena, statement, STATED_KEYS, error) &&
               piece_of_profile(assembly, entry.profile, statement->name_span, piece, error) &&
               piece_read_stated_values(assembly, statement, piece, error);
    return check_keys(arena, statement, "", error) &&
           piece_of_block(assembly, entry, statement->name_span, piece, error);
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

static bool apply_anchor(Arena *arena, const Argument *argument, Piece *piece, Error *error) {
    const char *names[COUNT_OF(ANCHORS)];
    for (size_t i = 0; i < COUNT_OF(ANCHORS); i++)
        names[i] = ANCHORS[i].name;
    size_t index = 0;
    if (!argument_choose(argument, "anchor", names, COUNT_OF(names), &index, error))
        return false;
    ExprPoint anchor = {piece->placed.cx, piece->placed.cy};
    if (!text_same_word(argument->word, "centroid"))
        anchor = (ExprPoint){piece_box_level(arena, piece, ANCHORS[index].x, COORDINATE_X),
                             piece_box_level(arena, piece, ANCHORS[index].y, COORDINATE_Y)};
    piece->placement.origin = expr_point_subtract(arena, piece->placement.origin, anchor);
    return true;
}

static bool read_placement(const Assembly *assembly, const Statement *statement,
                           Placement *placement, Error *error) {
    static const char *const FLIPS[] = {
        [FLIP_NONE] = "none", [FLIP_HORIZONTAL] = "horizontal", [FLIP_VERTICAL] = "vertical"};
    const Argument *flip = statement_find(statement, "flip");
    const Argument *rotate = statement_find(statement, "rotate");
    const Argument *at = statement_find(statement, "at");
    size_t index = FLIP_NONE;
    if (flip && !argument_choose(flip, "flip", FLIPS, COUNT_OF(FLIPS), &index, error))
        return false;
    placement->flip = (Flip)index;
    if (rotate)
        placement->degrees = expr_bind_angle(&assembly->scope, rotate->value, "rotate", error);
    return placement->degrees && (!at || place_bind(assembly, at, "at", &placement->origin, error));
}

static void begin_placement(Arena *arena, Piece *piece) {
    piece->placement = placement_of_turn(arena, expr_integer(arena, 0));
    if (piece->kind != PIECE_POLYGON && piece->kind != PIECE_REGION)
        LIST_PUSH(arena, piece->landmarks, piece->placement.origin);
    if (piece->density == 0)
        piece->density = STEEL_DENSITY;
}

/* The first part decides what the section's regions are measured from. */
static bool append(Assembly *assembly, Part part, Span span, Error *error) {
    Arena *arena = assembly->builder.arena;
    Section *section = assembly->draft;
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
    BuildCost cost = {.pieces = 1};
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
    if (name && !name_map_add(&assembly->part_names, name->word, assembly->draft->parts.count))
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
        Piece *piece = &assembly->draft->parts.items[assembly->draft->parts.count - 1].piece;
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
    return made ? assembly->draft : NULL;
}
