#include "model/parts/part_value.h"

#include "maths/expr/arithmetic.h"
#include "model/parts/parameter.h"

#include <string.h>

static const struct {
    const char *name;
    BoxLevel level;
    Coordinate coordinate;
} SIDES[] = {{"left", LEVEL_LOW, COORDINATE_X},
             {"right", LEVEL_HIGH, COORDINATE_X},
             {"bottom", LEVEL_LOW, COORDINATE_Y},
             {"top", LEVEL_HIGH, COORDINATE_Y}};

static const Property PROPERTIES[] = {PROPERTY_WIDTH, PROPERTY_DEPTH, PROPERTY_CX, PROPERTY_CY,
                                      PROPERTY_A,     PROPERTY_IX,    PROPERTY_IY, PROPERTY_IXY};

const Expr *piece_box_level(Arena *arena, const Piece *piece, BoxLevel level,
                            Coordinate coordinate) {
    if (level == LEVEL_MIDDLE)
        return HALF(PLUS(piece_box_level(arena, piece, LEVEL_LOW, coordinate),
                         piece_box_level(arena, piece, LEVEL_HIGH, coordinate)));
    const Box box = region_bounds(piece->region);
    const Point corner =
        level == LEVEL_LOW ? (Point){box.left, box.bottom} : (Point){box.right, box.top};
    return piece_coordinate(arena, piece, point_coordinate(corner, coordinate), coordinate);
}

static const Expr *extent(Arena *arena, const Piece *piece, Coordinate coordinate) {
    return MINUS(piece_box_level(arena, piece, LEVEL_HIGH, coordinate),
                 piece_box_level(arena, piece, LEVEL_LOW, coordinate));
}

static const Expr *property_value(Arena *arena, const Piece *piece, Property property) {
    if (property_info(property)->family == FAMILY_EXTENT)
        return extent(arena, piece, property == PROPERTY_WIDTH ? COORDINATE_X : COORDINATE_Y);
    return values_property(arena, piece->placed, property);
}

/* By its own name or the one that it was given by, in the units of the section. */
static bool size_value(Arena *arena, Units units, const Piece *piece, const char *name,
                       Quantity *value) {
    for (size_t i = 0; i < piece->arguments.count; i++) {
        const ShapeArgument *argument = &piece->arguments.items[i];
        if (argument->given_as && strcmp(argument->given_as, name) == 0) {
            *value = parameter_quantity(argument->given_value, argument->kind);
            return true;
        }
        if (strcmp(argument->name, name) == 0) {
            *value = parameter_quantity(argument->value, argument->kind);
            value->expr = TIMES(value->expr,
                                units_factor(arena, piece->inner->units, units, value->dimension));
            return true;
        }
    }
    return false;
}

bool part_value(const Scope *scope, const Part *part, const char *name, Quantity *value) {
    Arena *arena = scope->arena;
    const Piece *piece = &part->piece;
    if (size_value(arena, scope->units, piece, name, value))
        return true;
    for (size_t i = 0; i < COUNT_OF(SIDES); i++) {
        if (strcmp(SIDES[i].name, name) == 0) {
            *value = quantity_of(piece_box_level(arena, piece, SIDES[i].level, SIDES[i].coordinate),
                                 LENGTH);
            return true;
        }
    }
    for (size_t i = 0; i < COUNT_OF(PROPERTIES); i++) {
        const PropertyInfo *info = property_info(PROPERTIES[i]);
        if (strcmp(info->name, name) == 0) {
            *value = quantity_of(property_value(arena, piece, PROPERTIES[i]), info->dimension);
            return true;
        }
    }
    return false;
}

void part_list_values(Arena *arena, const Part *part, StringList *names) {
    StringList own = {0};
    for (size_t i = 0; i < COUNT_OF(SIDES); i++)
        LIST_PUSH(arena, own, SIDES[i].name);
    for (size_t i = 0; i < COUNT_OF(PROPERTIES); i++)
        LIST_PUSH(arena, own, property_info(PROPERTIES[i])->name);
    for (size_t i = 0; i < part->piece.arguments.count; i++)
        LIST_PUSH(arena, own, part->piece.arguments.items[i].name);
    for (size_t i = 0; i < own.count; i++)
        LIST_PUSH(arena, *names, arena_printf(arena, "%s.%s", part->name, own.items[i]));
}
