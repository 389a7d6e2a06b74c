/* Lengths with their exact forms, and when two of them are the same. */
#include "base/number.h"
#include "base/text.h"
#include "solution/drafting/sketch.h"

#include <string.h>

/* Larger forms are not walked; no label could show them. */
enum { LARGEST_FORM = 20000, MOST_DIGITS = 7 };

/* The form with each letter's value grown by up to a hundredth, according to its name. */
static const Expr *nudged(Arena *arena, const Expr *form) {
    if (!form || !expr_has(form, EXPR_HAS_SYMBOL))
        return form;
    if (form->kind != EXPR_SYMBOL)
        return expr_rebuild(arena, form, nudged(arena, form->left), nudged(arena, form->right));
    uint64_t hash = text_hash(TEXT_HASH_SEED, form->text, strlen(form->text));
    double share = (double)(hash * UINT64_C(0x9e3779b97f4a7c15) >> 44) / (1 << 20);
    return expr_symbol(arena, form->text, form->value * (1 + 0.01 * share));
}

ExactLength sketch_exact_length(const Sketch *sketch, const Expr *form) {
    bool known =
        sketch->in_letters && form->size <= LARGEST_FORM && !expr_has(form, EXPR_HAS_INEXACT);
    return (ExactLength){form->value, known ? nudged(sketch->arena, form)->value : NAN, form};
}

ExactLength sketch_coordinate(const Sketch *sketch, Coordinate coordinate, const Expr *form) {
    ExactLength amount = sketch_exact_length(sketch, form);
    amount.value =
        amount.value - point_coordinate(sketch->section->lamina.origin, coordinate) + form->residue;
    return amount;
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
                int index = starts[0] != NULL;
                if (!from || !to || (index == 1 && fabs(point_cross(first, direction)) < 1e-6))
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

void sketch_locate(const Sketch *sketch, Point at, ExactLength coordinates[2]) {
    const ExprPoint *landmark = sketch->in_letters ? landmark_at(sketch, at) : NULL;
    if (sketch->in_letters && !landmark)
        landmark = crossing_at(sketch, at);
    for (Coordinate c = COORDINATE_X; c <= COORDINATE_Y; c++) {
        coordinates[c] =
            landmark ? sketch_exact_length(sketch, c == COORDINATE_X ? landmark->x : landmark->y)
                     : (ExactLength){.shadow = NAN};
        coordinates[c].value = point_coordinate(at, c);
    }
}

bool sketch_same(const Sketch *sketch, ExactLength a, ExactLength b) {
    return fabs(a.value - b.value) < sketch->tolerance &&
           !(fabs(a.shadow - b.shadow) >= sketch->tolerance);
}

ExactLength sketch_distance(const Sketch *sketch, int first, int second) {
    ExactLength a = sketch->levels.items[first].amount, b = sketch->levels.items[second].amount;
    return (ExactLength){fabs(a.value - b.value), fabs(a.shadow - b.shadow), NULL};
}

static int decimal_digits(double value, double noise) {
    if (value < noise)
        return 1;
    double unit = pow(10, number_exponent(value));
    for (int digits = 1; digits <= MOST_DIGITS || (unit > 1e4 * noise && unit > 0.005); digits++) {
        if (fabs(value - unit * round(value / unit)) < noise)
            return digits;
        unit /= 10;
    }
    return MANY_DIGITS;
}

int sketch_digits(const Sketch *sketch, double value) {
    double noise = 1e-12 * sketch->size + 1e-15 * fabs(value);
    if (!sketch->in_letters)
        return decimal_digits(fabs(value), noise);
    return decimal_digits(63 * fabs(value), 63 * noise) < MANY_DIGITS ? 1 : MANY_DIGITS;
}

static bool has_size(const Sketch *sketch, const Expr *form, ParameterKind kind, ExactLength size) {
    double tolerance = kind == PARAMETER_ANGLE ? 1e-6 : sketch->tolerance;
    return form && fabs(fabs(form->value) - size.value) < tolerance &&
           !(fabs(fabs(sketch_exact_length(sketch, form).shadow) - size.shadow) >= tolerance);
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

/* A profile's own sizes hold no letters, so each of its points is its `at` plus a number. */
ExactLength profile_coordinate(const Sketch *sketch, const Member *member, Coordinate coordinate,
                               Point point) {
    Arena *arena = sketch->arena;
    ExactLength amount = {point_coordinate(point, coordinate), NAN, NULL};
    const Statement *statement = member->part->statement;
    if (!sketch->in_letters || !statement || member->piece != &member->part->piece)
        return amount;
    const Argument *given = statement_find(statement, "at");
    ExprPoint at = {expr_integer(arena, 0), expr_integer(arena, 0)};
    Error error;
    if (given && !(given->value && expr_bind_pair(sketch->section->scope, given->value,
                                                  DIMENSION_OF_LENGTH(1), "at", &at, &error)))
        return amount;
    ExactLength start =
        sketch_coordinate(sketch, coordinate, coordinate == COORDINATE_X ? at.x : at.y);
    double offset = amount.value - start.value;
    double shown = number_round(offset, 4 - number_exponent(box_size(member->bounds)));
    amount.shadow = start.shadow + offset;
    amount.form = expr_add(arena, start.form, expr_tabulated(arena, shown));
    return amount;
}

bool sketch_is_letter(const Sketch *sketch, ExactLength amount) {
    const Scope *scope = sketch->section->scope;
    for (size_t i = 0; scope && !isnan(amount.shadow) && i < scope->bindings.count; i++) {
        const Expr *value = scope->bindings.items[i].quantity.expr;
        if (value && expr_definition(value)->kind == EXPR_SYMBOL &&
            sketch_same(sketch, amount, sketch_exact_length(sketch, value)))
            return true;
    }
    return false;
}
