#include "model/beam/lines.h"

#include "base/number.h"
#include "mechanics/geometry/expr_curve.h"
#include "mechanics/outlines/outline.h"
#include "mechanics/statics/load.h"
#include "model/beam/result.h"
#include "model/language/grammar.h"

#include <string.h>

enum { LINE_LIMIT = 200, CAPITALS = 26 };

/* Of the joint or point of that name, or NULL. */
static const Expr *find_place(const Beam *beam, const char *name) {
    for (size_t i = 0; i < beam->joints.count; i++)
        if (beam->joints.items[i].name && strcmp(beam->joints.items[i].name, name) == 0)
            return beam->joints.items[i].at;
    for (size_t i = 0; i < beam->points.count; i++)
        if (beam->points.items[i].declared && strcmp(beam->points.items[i].name, name) == 0)
            return beam->points.items[i].at;
    return NULL;
}

const Expr *beam_bind_place(const Scope *scope, const Beam *beam, const Argument *argument,
                            Error *error) {
    const Expr *named = argument->word ? find_place(beam, argument->word) : NULL;
    if (named && !scope_find(scope, argument->word))
        return named;
    const Expr *at = expr_bind_as(scope, argument->value, LENGTH, argument->key, error);
    const double length = beam->length->value;
    if (!at || (at->value >= 0 && at->value <= length) || beam_same_place(beam, at->value, 0) ||
        beam_same_place(beam, at->value, length))
        return at;
    fail(error, argument->span, "%s = %s is off the beam, which runs from 0 to %s %s",
         argument->key, number_general(at->value, 6).text, number_general(length, 6).text,
         scope->units.length->name);
    error_hint(error, "places are measured from the left end");
    return NULL;
}

static const Expr *bind_at(const Scope *scope, const Beam *beam, const Statement *statement,
                           Error *error) {
    const Argument *at = statement_require(statement, "at", error);
    return at ? beam_bind_place(scope, beam, at, error) : NULL;
}

static bool read_joint(const Scope *scope, Beam *beam, const Statement *statement, JointKind kind,
                       Error *error) {
    const Argument *item = statement_item(statement, 0);
    const Joint joint = {.kind = kind,
                         .name = item ? item->word : statement->name,
                         .span = statement->span,
                         .at = bind_at(scope, beam, statement, error)};
    if (joint.name && find_place(beam, joint.name))
        return fail(error, item ? item->span : statement->name_span, "the name %s is taken",
                    joint.name);
    LIST_PUSH(scope->arena, beam->joints, joint);
    return joint.at != NULL;
}

static bool read_point(const Scope *scope, Beam *beam, const Statement *statement, Error *error) {
    if (find_place(beam, statement->name) || scope_find(scope, statement->name))
        return fail(error, statement->name_span, "the name %s is taken", statement->name);
    const BeamPoint point = {statement->name, bind_at(scope, beam, statement, error), true};
    LIST_PUSH(scope->arena, beam->points, point);
    return point.at != NULL;
}

static bool letter_is_free(const Scope *scope, const Beam *beam, const char *letter) {
    for (size_t i = 0; i < beam->points.count; i++)
        if (strcmp(beam->points.items[i].name, letter) == 0)
            return false;
    return !find_place(beam, letter) && !scope_find(scope, letter);
}

/* The C of a label such as V_C, or else the first capital that means nothing yet. */
static const char *letter_for(const Scope *scope, const Beam *beam, const char *label) {
    const size_t length = label ? strlen(label) : 0;
    if (length >= 2 && length <= 3 && strchr("NVM", label[0]) && (length == 2 || label[1] == '_') &&
        label[length - 1] >= 'A' && label[length - 1] <= 'Z' &&
        letter_is_free(scope, beam, label + length - 1))
        return label + length - 1;
    for (const char *capital = "CDEFGHJKPQRSTU"; *capital; capital++) {
        const char *letter = arena_strndup(scope->arena, capital, 1);
        if (letter_is_free(scope, beam, letter))
            return letter;
    }
    return NULL;
}

/* A place that rests on a result, such as x_Mmax, cannot be bound yet. It gets no letter, which
 * would give it away; other faults are reported when the question is read. */
static void letter_stations(const Scope *scope, const Block *block, Beam *beam) {
    Scope quiet = scope_inside(scope);
    quiet.notices = NULL;
    for (size_t i = 0; i < block->statements.count; i++) {
        const Statement *line = &block->statements.items[i];
        const bool asks = line->keyword == KEYWORD_ASK || line->keyword == KEYWORD_GIVEN;
        const Argument *argument = asks ? statement_find(line, "at") : NULL;
        Error ignored;
        const Expr *at = argument ? beam_bind_place(&quiet, beam, argument, &ignored) : NULL;
        const char *letter =
            at && !beam_place_name(beam, at->value) ? letter_for(scope, beam, line->name) : NULL;
        if (letter)
            LIST_PUSH(scope->arena, beam->points, (BeamPoint){letter, at, false});
    }
}

/* A hinge with no name takes the first free capital. */
static void name_hinges(Arena *arena, Beam *beam) {
    int tried = 0;
    for (size_t i = 0; i < beam->joints.count; i++) {
        while (!beam->joints.items[i].name) {
            const char *name = tried < CAPITALS ? arena_printf(arena, "%c", 'A' + tried)
                                                : arena_printf(arena, "H%d", tried - CAPITALS + 1);
            tried++;
            beam->joints.items[i].name = find_place(beam, name) ? NULL : name;
        }
    }
}

static bool read_force(const Scope *scope, Beam *beam, const Statement *statement, Error *error) {
    const Argument *angle = statement_find(statement, "angle");
    const Argument *offset = statement_find(statement, "offset");
    PointForce force = {
        .span = statement->span,
        .size = expr_bind_as(scope, statement->value, FORCE_DIMENSION, "a force", error)};
    force.at = force.size ? bind_at(scope, beam, statement, error) : NULL;
    if (force.at && angle)
        force.degrees = expr_bind_angle(scope, angle->value, "angle", error);
    if (!force.at || (angle && !force.degrees))
        return false;
    if (offset) {
        const Expr *height = expr_bind_as(scope, offset->value, LENGTH, "offset", error);
        if (!height)
            return false;
        force.offset = height->value != 0 || expr_has(height, EXPR_HAS_SYMBOL) ? height : NULL;
    }
    LIST_PUSH(scope->arena, beam->forces, force);
    return true;
}

static bool read_couple(const Scope *scope, Beam *beam, const Statement *statement, Error *error) {
    Couple couple = {
        .span = statement->span,
        .moment = expr_bind_as(scope, statement->value, MOMENT_DIMENSION, "a couple", error)};
    couple.at = couple.moment ? bind_at(scope, beam, statement, error) : NULL;
    LIST_PUSH(scope->arena, beam->couples, couple);
    return couple.at != NULL;
}

static bool check_curve(Arena *arena, Load *load, Span span, Error *error) {
    /* The band under 1 + |w| exists wherever w is defined and bounded. */
    const Expr *above =
        expr_add(arena, expr_integer(arena, 1), expr_call(arena, FUNCTION_ABS, load->curve, NULL));
    const Band band = {load->from->value, load->to->value,
                       expr_curve(arena, expr_integer(arena, 0)), expr_curve(arena, above), false};
    Region region;
    if (!outline_band(arena, band, &region, error)) {
        error_context(error, "this load is not finite all along its stretch");
        return error_move(error, span);
    }
    load->start = load_curve_at(arena, load, load->from);
    load->end = load_curve_at(arena, load, load->to);
    return (isfinite(load->start->value) && isfinite(load->end->value)) ||
           fail(error, span, "this load has no value at one of its ends");
}

static bool read_load(const Scope *scope, Beam *beam, const Statement *statement, Error *error) {
    const Argument *from = statement_find(statement, "from");
    const Argument *to = statement_find(statement, "to");
    Load load = {.span = statement->span,
                 .from = from ? beam_bind_place(scope, beam, from, error)
                              : expr_integer(scope->arena, 0)};
    load.to = to && load.from ? beam_bind_place(scope, beam, to, error) : beam->length;
    if (!load.from || !load.to)
        return false;
    if (load.from->value > load.to->value ||
        beam_same_place(beam, load.from->value, load.to->value))
        return fail(error, to ? to->span : statement->span,
                    "a load must end to the right of where it starts");
    if (statement->value->kind == EXPR_PAIR) {
        ExprPoint ends = {0};
        if (!expr_bind_pair(scope, statement->value, INTENSITY_DIMENSION, "a load", &ends, error))
            return false;
        load.start = ends.x;
        load.end = ends.y;
    } else {
        Scope along = scope_inside(scope);
        if (!scope_find(scope, "x"))
            scope_define(&along, "x", quantity_of_variable(scope->arena, "x"));
        load.start = load.end =
            expr_bind_as(&along, statement->value, INTENSITY_DIMENSION, "a load", error);
        if (!load.start)
            return false;
        load.curve = expr_has(load.start, EXPR_HAS_VARIABLE) ? load.start : NULL;
        if (load.curve && !check_curve(scope->arena, &load, statement->value->span, error))
            return false;
    }
    LIST_PUSH(scope->arena, beam->loads, load);
    return true;
}

static bool read_joint_line(const Scope *scope, Beam *beam, const Statement *statement,
                            Error *error) {
    switch (statement->keyword) {
    case KEYWORD_PIN:
        return read_joint(scope, beam, statement, JOINT_PIN, error);
    case KEYWORD_ROLLER:
        return read_joint(scope, beam, statement, JOINT_ROLLER, error);
    case KEYWORD_FIXED:
        return read_joint(scope, beam, statement, JOINT_FIXED, error);
    case KEYWORD_HINGE:
        return read_joint(scope, beam, statement, JOINT_HINGE, error);
    default:
        return true;
    }
}

static bool read_load_line(const Scope *scope, Beam *beam, const Statement *statement,
                           Error *error) {
    switch (statement->keyword) {
    case KEYWORD_FORCE:
        return read_force(scope, beam, statement, error);
    case KEYWORD_COUPLE:
        return read_couple(scope, beam, statement, error);
    case KEYWORD_LOAD:
        return read_load(scope, beam, statement, error);
    default:
        return true;
    }
}

bool beam_build(Assembly *assembly, Error *error) {
    const Scope *scope = &assembly->scope;
    const Block *block = assembly->block;
    const Statement *length = block_find(block, KEYWORD_LENGTH);
    for (size_t i = 0, lines = 0; i < block->statements.count; i++) {
        const Statement *statement = &block->statements.items[i];
        if (statement_makes(statement) != MAKES_BEAM)
            continue;
        if (!length)
            return fail(error, statement->span, "this beam has no length") ||
                   error_hint(error, "add a line such as: length 6");
        if (++lines > LINE_LIMIT)
            return fail(error, statement->span, "a beam has at most %d supports and loads",
                        LINE_LIMIT);
    }
    Beam *beam = NEW(scope->arena, Beam);
    *beam = (Beam){.length =
                       length ? expr_bind_as(scope, length->value, LENGTH, "length", error) : NULL,
                   .symbolic = assembly->exact,
                   .diagrams = block_find(block, KEYWORD_DIAGRAMS) != NULL,
                   .restrained = block_find(block, KEYWORD_RESTRAINED) != NULL};
    if (!beam->length)
        return false;
    if (beam->length->value <= 0)
        return fail(error, length->value->span, "a beam's length must be positive");
    beam->span = length->span;
    /* The joints and points come first, so that loads can be placed by their names. */
    for (size_t i = 0; i < block->statements.count; i++) {
        const Statement *line = &block->statements.items[i];
        if (!(statement_marks_beam(block, line) ? read_point : read_joint_line)(scope, beam, line,
                                                                                error))
            return false;
    }
    for (size_t i = 0; i < block->statements.count; i++)
        if (!read_load_line(scope, beam, &block->statements.items[i], error))
            return false;
    name_hinges(scope->arena, beam);
    if (!assembly->trial.searching)
        letter_stations(scope, block, beam);
    assembly->beam = beam;
    /* With no supports it can still be asked for the resultant of its loads. */
    const bool only_loads =
        beam->joints.count == 0 && !beam->diagrams && block_find(block, KEYWORD_ASK);
    return (only_loads ? beam_gather_loads : beam_solve)(scope->arena, beam, error);
}
