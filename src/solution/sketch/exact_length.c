#include "solution/sketch/exact_length.h"

#include "base/number.h"
#include "base/text.h"
#include "solution/sketch/member.h"

#include <string.h>

/* Larger forms are not walked; no label could show them. */
enum { LARGEST_FORM = 20000 };
/* The sine of the angle below which two edges have no crossing worth a form. */
static const double PARALLEL = 1e-6;

/* The form with each letter's value grown by up to a hundredth, according to its name. */
static const Expr *with_letters_nudged(Arena *arena, const Expr *form) {
    if (!form || !expr_has(form, EXPR_HAS_SYMBOL))
        return form;
    if (form->kind != EXPR_SYMBOL)
        return expr_rebuild(arena, form, with_letters_nudged(arena, form->left),
                            with_letters_nudged(arena, form->right));
    uint64_t hash = text_hash(TEXT_HASH_SEED, form->text, strlen(form->text));
    double share = (double)(hash * UINT64_C(0x9e3779b97f4a7c15) >> 44) / (1 << 20);
    return expr_symbol(arena, form->text, form->value * (1 + 0.01 * share));
}

ExactLength sketch_exact_length(const Sketch *sketch, const Expr *form) {
    bool known =
        sketch->in_letters && form->size <= LARGEST_FORM && !expr_has(form, EXPR_HAS_INEXACT);
    return (ExactLength){form->value, known ? with_letters_nudged(sketch->arena, form)->value : NAN,
                         form};
}

ExactLength sketch_coordinate(const Sketch *sketch, Coordinate coordinate, const Expr *form) {
    ExactLength position = sketch_exact_length(sketch, form);
    position.value = position.value - point_coordinate(sketch->section->lamina.origin, coordinate) +
                     form->residue;
    return position;
}

int sketch_origin_level(const Sketch *sketch, Coordinate coordinate) {
    return sketch_find_level(sketch, coordinate,
                             sketch_coordinate(sketch, coordinate, expr_integer(sketch->arena, 0)));
}

static const ExprPoint *landmark_at(const Sketch *sketch, Point at) {
    const Section *section = sketch->section;
    for (size_t i = 0; i < section->parts.count; i++) {
        const ExprPoints *landmarks = &section->parts.items[i].piece.landmarks;
        for (size_t k = 0; k < landmarks->count; k++)
            if (point_distance(section_point(section, landmarks->items[k]), at) < sketch->tolerance)
                return &landmarks->items[k];
    }
    return NULL;
}

static ExprPoint difference(Arena *arena, ExprPoint a, ExprPoint b) {
    return (ExprPoint){expr_subtract(arena, a.x, b.x), expr_subtract(arena, a.y, b.y)};
}

static const Expr *cross(Arena *arena, ExprPoint a, ExprPoint b) {
    return expr_subtract(arena, expr_multiply(arena, a.x, b.y), expr_multiply(arena, a.y, b.x));
}

/* Where two straight edges of parts cross at the point, from the forms of their ends:
 * p + r ((q - p) × s) / (r × s) for edges p + t r and q + t s. */
static const ExprPoint *crossing_at(const Sketch *sketch, Point at) {
    Arena *arena = sketch->arena;
    const ExprPoint *starts[2] = {0};
    ExprPoint steps[2];
    Point first = {0};
    for (size_t i = 0; i < sketch->members.count && !starts[1]; i++) {
        Region region = sketch->members.items[i].region;
        for (const Loop *loop = region.loops; loop < region.loops + region.count; loop++)
            for (const Edge *edge = loop->edges; edge < loop->edges + loop->count && !starts[1];
                 edge++) {
                if (edge->kind != EDGE_LINE || edge_distance(edge, at) > sketch->tolerance)
                    continue;
                Point direction = point_unit(point_subtract(edge->to, edge->from));
                const ExprPoint *from = landmark_at(sketch, edge->from),
                                *to = landmark_at(sketch, edge->to);
                int index = starts[0] ? 1 : 0;
                if (!from || !to || (index == 1 && fabs(point_cross(first, direction)) < PARALLEL))
                    continue;
                first = direction;
                starts[index] = from;
                steps[index] = difference(arena, *to, *from);
            }
    }
    if (!starts[1])
        return NULL;
    const Expr *t =
        expr_divide(arena, cross(arena, difference(arena, *starts[1], *starts[0]), steps[1]),
                    cross(arena, steps[0], steps[1]));
    ExprPoint *crossing = NEW(arena, ExprPoint);
    *crossing = (ExprPoint){expr_add(arena, starts[0]->x, expr_multiply(arena, t, steps[0].x)),
                            expr_add(arena, starts[0]->y, expr_multiply(arena, t, steps[0].y))};
    return crossing;
}

SketchPoint sketch_add_point(Sketch *sketch, Point at) {
    const ExprPoint *form = sketch->in_letters ? landmark_at(sketch, at) : NULL;
    if (sketch->in_letters && !form)
        form = crossing_at(sketch, at);
    SketchPoint point;
    for (Coordinate c = 0; c < COORDINATE_COUNT; c++) {
        ExactLength position =
            form ? sketch_exact_length(sketch, form_coordinate(*form, c)) : plain_length(0);
        position.value = point_coordinate(at, c);
        point.level[c] = sketch_level(sketch, c, position);
    }
    return point;
}

static bool has_size(const Sketch *sketch, const Expr *form, ParameterKind kind, ExactLength size) {
    double tolerance = kind == PARAMETER_ANGLE ? SAME_DEGREES : sketch->tolerance;
    return form && fabs(fabs(form->value) - size.value) < tolerance &&
           !(fabs(fabs(sketch_exact_length(sketch, form).nudged) - size.nudged) >= tolerance);
}

const ShapeArgument *member_argument(const Sketch *sketch, const Member *member, ParameterKind kind,
                                     ExactLength size) {
    const ShapeArgument *found = NULL;
    for (size_t i = 0; i < member->piece->arguments.count && !member->own_units; i++) {
        const ShapeArgument *argument = &member->piece->arguments.items[i];
        if (argument->kind == kind && (!found || (!found->given_as && argument->given_as)) &&
            (has_size(sketch, argument->given_value, kind, size) ||
             has_size(sketch, argument->value, kind, size)))
            found = argument;
    }
    return found;
}

const Expr *argument_form(const ShapeArgument *argument, double size) {
    const Expr *given = argument->given_value;
    bool as_given =
        given && fabs(fabs(given->value) - size) <= fabs(fabs(argument->value->value) - size);
    return as_given ? given : argument->value;
}

const Expr *sketch_radius_form(const Sketch *sketch, const Edge *arc) {
    const Section *section = sketch->section;
    for (size_t i = 0; i < section->parts.count; i++) {
        const Piece *piece = &section->parts.items[i].piece;
        for (size_t k = 0; k < piece->circles.count; k++) {
            const ExprCircle *circle = &piece->circles.items[k];
            if (fabs(circle->radius->value - point_length(arc->u)) < sketch->tolerance &&
                point_distance(section_point(section, circle->centre), arc->centre) <
                    sketch->tolerance)
                return circle->radius;
        }
    }
    return NULL;
}

ExactLength member_coordinate(const Sketch *sketch, const Member *member, Coordinate coordinate,
                              ExprPoint point) {
    bool nested = member->piece != &member->part->piece;
    ExactLength position =
        nested ? plain_length(0) : sketch_exact_length(sketch, form_coordinate(point, coordinate));
    position.value = point_coordinate(member_point(member, point), coordinate);
    return position;
}

/* A profile's own sizes hold no letters, so each of its points is its `at` plus a number. */
ExactLength profile_coordinate(const Sketch *sketch, const Member *member, Coordinate coordinate,
                               Point point) {
    Arena *arena = sketch->arena;
    ExactLength position = plain_length(point_coordinate(point, coordinate));
    const Statement *statement = member->part->statement;
    if (!sketch->in_letters || !statement || member->piece != &member->part->piece)
        return position;
    const Argument *given = statement_find(statement, "at");
    ExprPoint at = {expr_integer(arena, 0), expr_integer(arena, 0)};
    Error error;
    if (given && !(given->value && expr_bind_pair(sketch->section->scope, given->value,
                                                  DIMENSION_OF_LENGTH(1), "at", &at, &error)))
        return position;
    ExactLength start = sketch_coordinate(sketch, coordinate, form_coordinate(at, coordinate));
    double offset = position.value - start.value;
    double shown = number_round(offset, 4 - number_exponent(box_size(member->bounds)));
    position.nudged = start.nudged + offset;
    position.form = expr_add(arena, start.form, expr_tabulated(arena, shown));
    return position;
}

bool sketch_is_letter(const Sketch *sketch, ExactLength length) {
    const Scope *scope = sketch->section->scope;
    for (size_t i = 0; scope && !isnan(length.nudged) && i < scope->bindings.count; i++) {
        const Expr *value = scope->bindings.items[i].quantity.expr;
        if (value && expr_definition(value)->kind == EXPR_SYMBOL &&
            sketch_same(sketch, length, sketch_exact_length(sketch, value)))
            return true;
    }
    return false;
}
