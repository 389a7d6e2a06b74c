#include "maths/expr/bind.h"

#include "base/number.h"
#include "base/text.h"
#include "maths/expr/infer.h"
#include "maths/expr/unit_slips.h"

#include <math.h>
#include <string.h>

static const Dimension PURE = {0};

static bool fail_unknown_name(const Scope *scope, const Expr *name, Error *error) {
    StringList names = {0};
    for (const Scope *level = scope; level; level = level->outer) {
        for (size_t i = 0; i < level->bindings.count; i++)
            LIST_PUSH(scope->arena, names, level->bindings.items[i].name);
        if (level->list_names)
            level->list_names(level, &names);
    }
    const char *nearest = text_nearest(name->text, names.items, names.count);
    const Span span = name->span;
    const char *before = span.source && span.offset > 0 ? span.source->text + span.offset - 1 : " ";
    const bool glued = *before >= '0' && *before <= '9';
    if (!nearest && glued)
        nearest = unit_nearest(name->text);
    fail(error, span, "unknown name%s \"%s\"", glued ? " or unit" : "", name->text);
    if (strcmp(name->text, "e") == 0 && span.source && span.source->text[span.offset + 1] == '^')
        return error_hint(error, "for the exponential function write exp(...)");
    if (nearest)
        return error_hint(error, "did you mean %s?", nearest);
    return error_hint(error, "give it a value on an earlier line, as in: let %s = 10", name->text);
}

static bool bind_name(const Scope *scope, const Expr *name, Quantity *bound, Error *error) {
    for (const Scope *level = scope; level; level = level->outer) {
        const Binding *binding = scope_find_here(level, name->text);
        Lookup result = binding ? LOOKUP_FOUND : LOOKUP_UNKNOWN;
        if (binding)
            *bound = binding->quantity;
        else if (level->lookup)
            result = level->lookup(level, name, bound, error);
        if (result == LOOKUP_FAILED)
            return false;
        if (result == LOOKUP_UNKNOWN)
            continue;
        const Expr *found = bound->expr;
        const bool is_letter = found->kind == EXPR_SYMBOL || found->kind == EXPR_VARIABLE;
        if (!is_letter || strcmp(found->text, name->text) != 0)
            bound->expr = expr_rebuild(scope->arena, name, found, NULL);
        bound->loose |= bound->bare;
        bound->bare = false;
        if (bound->angle == ANGLE_DEGREES && dimension_equal(bound->dimension, PURE) &&
            !bound->has_turn_figure)
            bound->degree_power = 1;
        return true;
    }
    return fail_unknown_name(scope, name, error);
}

static const char *describe(const Scope *scope, const Quantity *quantity) {
    return quantity->angle != ANGLE_UNMARKED && dimension_equal(quantity->dimension, PURE)
               ? "an angle"
               : dimension_describe(scope->arena, quantity->dimension);
}

static bool is_pure(const Quantity *quantity) {
    return quantity_is_known(quantity) && dimension_equal(quantity->dimension, PURE);
}

/* Of two units, as in 2 ft 6 in, neither stands for the sum. */
static const char *unit_of_sum(const Quantity *a, const Quantity *b) {
    if (a->bare && a->expr->value == 0)
        return b->unit;
    if (b->bare && b->expr->value == 0)
        return a->unit;
    return a->unit && b->unit && strcmp(a->unit, b->unit) == 0 ? a->unit : NULL;
}

/* For the operands of a sum or a comparison: the dimension that they share. */
static bool unify(const Scope *scope, const Expr *parsed, const Quantity *a, const Quantity *b,
                  Quantity *bound, Error *error) {
    const bool b_tells_more = a->bare || (a->loose && !b->bare && (!b->loose || !a->inferred));
    const Quantity *lead = b_tells_more ? b : a;
    const Quantity *other = b_tells_more ? a : b;
    *bound = *lead;
    bound->written = a->written || b->written;
    bound->unit = unit_of_sum(a, b);
    bound->degree_power = fmaxf(a->degree_power, b->degree_power);
    bound->has_hundred = a->has_hundred || b->has_hundred;
    bound->has_turn_figure = a->has_turn_figure || b->has_turn_figure;
    if (bound->angle == ANGLE_UNMARKED)
        bound->angle = other->angle;
    if (other->pi_power > bound->pi_power)
        bound->pi_power = other->pi_power;
    if ((other->angle != ANGLE_UNMARKED && other->angle != bound->angle) ||
        (bound->angle == ANGLE_DEGREES && bound->pi_power > 0))
        return fail(error, parsed->span, "this mixes degrees and radians") ||
               error_hint(error, "inverse functions give degrees; radians(...) converts them");
    if (other->bare && lead->dimension.time != 0 && other->expr->value != 0) {
        fail(error, parsed->span, "a bare number cannot stand for %s", describe(scope, lead));
        return error_hint(error, "write its unit, as in 50 kg/m");
    }
    if (!lead->loose && (other->bare || (other->loose && !other->inferred)))
        warn_of_bare_stress(scope, parsed->span, lead->dimension, other);
    if (other->loose && !lead->bare && quantity_is_known(lead))
        infer_dimension(scope, b_tells_more ? parsed->left : parsed->right, lead->dimension,
                        lead->angle);
    if (other->bare || other->loose || dimension_equal(a->dimension, b->dimension))
        return true;
    /* In Ix + A*20^2 the bare figure is the length that makes both sides agree. */
    if (!bound->written && a->scaled != b->scaled) {
        bound->dimension = a->scaled ? b->dimension : a->dimension;
        bound->scaled = false;
        return true;
    }
    if (!bound->written) {
        bound->loose = true;
        bound->inferred = false;
        return true;
    }
    fail(error, parsed->span, "this puts %s together with %s", describe(scope, a),
         describe(scope, b));
    return error_hint(error, "check the units of both sides");
}

static bool holds_hundred(const Quantity *factor) {
    return factor->has_hundred ||
           (factor->bare && (factor->expr->value == 100 || factor->expr->value == 0.01));
}

static Quantity product(const Quantity *a, const Quantity *b, int power) {
    Quantity result = {.dimension = dimension_times(a->dimension, b->dimension, (float)power),
                       .bare = a->bare && b->bare,
                       .loose = a->loose || b->loose,
                       .inferred = quantity_is_known(a) && quantity_is_known(b),
                       .written = a->written || b->written,
                       .scaled = a->bare || b->bare || a->scaled || b->scaled,
                       .pi_power = a->pi_power + power * b->pi_power};
    result.unit = is_pure(b) ? a->unit : is_pure(a) && power > 0 ? b->unit : NULL;
    result.degree_power = a->degree_power + (float)power * b->degree_power;
    result.has_hundred = holds_hundred(a) || holds_hundred(b);
    result.has_turn_figure =
        a->has_turn_figure || b->has_turn_figure || is_turn_figure(a) || is_turn_figure(b);
    if (b->angle == ANGLE_UNMARKED)
        result.angle = a->angle;
    else if (a->angle == ANGLE_UNMARKED && power > 0)
        result.angle = b->angle;
    /* Degrees times pi/180, or radians over it, are the author's own conversion. */
    if (result.pi_power != 0)
        result.angle =
            result.angle == ANGLE_RADIANS && result.pi_power > 0 ? ANGLE_RADIANS : ANGLE_UNMARKED;
    /* Degrees over 360 are a share of a turn. */
    if (a->angle == ANGLE_DEGREES && power < 0 && b->bare && is_turn_figure(b))
        result.angle = ANGLE_UNMARKED;
    if (result.pi_power > 99 || result.pi_power < -99)
        result.pi_power /= 2;
    return result;
}

static Quantity raised(const Quantity *base, double power) {
    Quantity result = *base;
    result.unit = NULL;
    result.degree_power = 0;
    result.angle = ANGLE_UNMARKED;
    if (fabs(power) <= 100) {
        result.dimension = dimension_times(PURE, base->dimension, (float)power);
        result.degree_power = base->degree_power * (float)power;
        result.pi_power = power > 0 ? base->pi_power : -base->pi_power;
    } else if (!dimension_equal(base->dimension, PURE)) {
        result.loose = true;
        result.inferred = false;
    }
    return result;
}

static bool check_pure(const Scope *scope, const Quantity *quantity, Span span, const char *what,
                       Error *error) {
    if (!quantity->written || quantity->loose || dimension_equal(quantity->dimension, PURE))
        return true;
    return fail(error, span, "%s must be a pure number, but this is %s", what,
                describe(scope, quantity));
}

/* Whether it has a factor such as the 180 of 180*x/a. */
static bool has_turn_factor(const Expr *parsed) {
    if (parsed->kind == EXPR_NUMBER)
        return parsed->value == 90 || parsed->value == 180 || parsed->value == 360;
    return (parsed->kind == EXPR_MULTIPLY && has_turn_factor(parsed->right)) ||
           ((parsed->kind == EXPR_MULTIPLY || parsed->kind == EXPR_DIVIDE) &&
            has_turn_factor(parsed->left));
}

/* Degrees, unless the argument is written as a textbook writes radians: with pi, or in x. */
static const Expr *in_radians(const Scope *scope, const Expr *call, const Quantity *angle) {
    if (angle->angle == ANGLE_RADIANS || angle->pi_power > 0)
        return angle->expr;
    if (angle->angle == ANGLE_DEGREES || !expr_has(angle->expr, EXPR_HAS_VARIABLE) ||
        has_turn_factor(call->left)) {
        infer_dimension(scope, call->left, PURE, ANGLE_DEGREES);
        const Expr *degrees = angle->expr;
        const bool marked = degrees->kind == EXPR_UNIT && strcmp(degrees->text, "deg") == 0;
        return expr_from_degrees(scope->arena, marked ? degrees->left : degrees);
    }
    if (scope->notices)
        notice_add(scope->arena, scope->notices, NOTICE_INFO, call->span,
                   "the argument of a curve's %s is taken in radians; for degrees write (...) deg",
                   expr_function_name(call->function));
    return angle->expr;
}

static bool bind_call(const Scope *scope, const Expr *parsed, Quantity *a, const Quantity *b,
                      Quantity *bound, Error *error) {
    switch (parsed->function) {
    case FUNCTION_SQRT:
        *bound = raised(a, 0.5);
        return true;
    case FUNCTION_CBRT:
        *bound = raised(a, 1.0 / 3);
        return true;
    case FUNCTION_FLOOR:
    case FUNCTION_CEIL:
    case FUNCTION_ROUND:
        if (expr_has(a->expr, EXPR_HAS_VARIABLE)) {
            fail(error, parsed->span, "a curve cannot jump");
            return error_hint(error, "give each step a line of its own");
        }
        *bound = *a;
        return true;
    case FUNCTION_ABS:
        *bound = *a;
        return true;
    case FUNCTION_MIN:
    case FUNCTION_MAX:
    case FUNCTION_HYPOT:
        return unify(scope, parsed, a, b, bound, error);
    case FUNCTION_ATAN2:
        if (!unify(scope, parsed, a, b, bound, error))
            return false;
        *bound = (Quantity){.angle = ANGLE_DEGREES, .degree_power = 1};
        return true;
    default:
        break;
    }
    const Function function = parsed->function;
    *bound = (Quantity){.bare = a->bare};
    if (function == FUNCTION_SIN || function == FUNCTION_COS || function == FUNCTION_TAN)
        a->expr = in_radians(scope, parsed, a);
    if (function == FUNCTION_ASIN || function == FUNCTION_ACOS || function == FUNCTION_ATAN) {
        *bound = (Quantity){.angle = ANGLE_DEGREES, .degree_power = 1};
        if (expr_has(a->expr, EXPR_HAS_VARIABLE) && scope->notices)
            notice_add(scope->arena, scope->notices, NOTICE_INFO, parsed->span,
                       "%s gives degrees; for radians write radians(...) around it",
                       expr_function_name(function));
    }
    if (function == FUNCTION_RADIANS)
        *bound = (Quantity){.angle = ANGLE_RADIANS};
    return check_pure(
        scope, a, parsed->left->span,
        arena_printf(scope->arena, "the argument of %s", expr_function_name(function)), error);
}

static bool bind_unit(const Scope *scope, const Expr *parsed, const Quantity *a, Quantity *unit,
                      Quantity *bound, Error *error) {
    if (a->written && !dimension_equal(a->dimension, PURE))
        return fail(error, parsed->span, "this has a unit already");
    const bool degrees = strcmp(parsed->text, "deg") == 0;
    if (degrees || strcmp(parsed->text, "rad") == 0)
        *unit = (Quantity){.expr = expr_integer(scope->arena, 1),
                           .written = true,
                           .angle = degrees ? ANGLE_DEGREES : ANGLE_RADIANS,
                           .degree_power = degrees ? 1 : 0};
    else if (!units_read(scope->arena, parsed->text, scope->units, unit, error))
        return error_move(error, parsed->span);
    if (unit->angle == ANGLE_UNMARKED)
        infer_dimension(scope, parsed->left, PURE, ANGLE_UNMARKED);
    *bound = *unit;
    bound->unit = unit->angle == ANGLE_UNMARKED ? parsed->text : NULL;
    return true;
}

static bool bind_choice(const Scope *scope, const Expr *parsed, Quantity *bound, Error *error) {
    bool holds = false;
    return expr_bind_condition(scope, parsed->left, &holds, error) &&
           expr_bind(scope, holds ? parsed->right->left : parsed->right->right, bound, error);
}

static bool check_defined(const Expr *expr, Span span, Error *error) {
    if (isfinite(expr->value) || expr_has(expr, EXPR_HAS_VARIABLE))
        return true;
    if (expr->kind == EXPR_DIVIDE && expr->right && expr->right->value == 0)
        return fail(error, span, "this divides by zero");
    if (expr->left && expr->left->value < 0 && isnan(expr->value) &&
        (expr->kind == EXPR_POWER || (expr->kind == EXPR_CALL && expr->function == FUNCTION_SQRT)))
        return fail(error, span, "this is a root of the negative number %s",
                    number_general(expr->left->value, 6).text);
    if (expr->kind == EXPR_CALL)
        return fail(error, span, "%s has no finite value here", expr_function_name(expr->function));
    return fail(error, span, "this value is too large");
}

static bool is_condition(const Expr *parsed) {
    return operation_is_condition(parsed->kind);
}

/* Beside an angle in degrees, one that is written in rad is converted. */
static void match_degrees(Arena *arena, Quantity *angle, const Quantity *other) {
    if (angle->angle != ANGLE_RADIANS || !angle->written || other->angle != ANGLE_DEGREES)
        return;
    const Expr *radians = angle->expr;
    if (radians->kind == EXPR_UNIT && strcmp(radians->text, "rad") == 0)
        radians = radians->left;
    const Expr *size = expr_divide(arena, expr_integer(arena, 180), expr_pi(arena));
    angle->expr = expr_rebuild(arena, &(Expr){.kind = EXPR_UNIT, .text = "rad"}, radians, size);
    angle->angle = ANGLE_DEGREES;
    angle->degree_power = 1;
    angle->pi_power = 0;
}

static bool bind_operation(const Scope *scope, const Expr *parsed, Quantity *bound, Error *error) {
    Quantity a = {.expr = parsed->left};
    Quantity b = {.expr = parsed->right};
    if (!expr_bind(scope, parsed->left, &a, error) ||
        (parsed->right && !expr_bind(scope, parsed->right, &b, error)))
        return false;
    if (parsed->right && parsed->kind != EXPR_MULTIPLY && parsed->kind != EXPR_DIVIDE &&
        parsed->kind != EXPR_POWER) {
        match_degrees(scope->arena, &a, &b);
        match_degrees(scope->arena, &b, &a);
    }
    bool valid = true;
    if (parsed->kind == EXPR_CALL) {
        valid = bind_call(scope, parsed, &a, &b, bound, error);
    } else if (parsed->kind == EXPR_UNIT) {
        valid = bind_unit(scope, parsed, &a, &b, bound, error);
    } else if (!parsed->right) {
        *bound = a;
    } else if (parsed->kind == EXPR_MULTIPLY || parsed->kind == EXPR_DIVIDE) {
        *bound = product(&a, &b, parsed->kind == EXPR_MULTIPLY ? 1 : -1);
    } else if (parsed->kind == EXPR_POWER) {
        *bound = raised(&a, b.expr->value);
        valid = check_pure(scope, &b, parsed->right->span, "an exponent", error);
    } else {
        valid = unify(scope, parsed, &a, &b, bound, error);
    }
    if (!valid)
        return false;
    if (parsed->kind == EXPR_CALL && parsed->function == FUNCTION_RADIANS)
        bound->expr = a.angle == ANGLE_RADIANS ? a.expr : expr_from_degrees(scope->arena, a.expr);
    else if (a.expr == parsed->left && b.expr == parsed->right)
        bound->expr = parsed;
    else
        bound->expr = expr_rebuild(scope->arena, parsed, a.expr, b.expr);
    return check_defined(bound->expr, parsed->span, error);
}

bool expr_bind(const Scope *scope, const Expr *parsed, Quantity *bound, Error *error) {
    if (parsed->kind == EXPR_NAME)
        return bind_name(scope, parsed, bound, error);
    if (parsed->kind == EXPR_PAIR) {
        fail(error, parsed->span, "expected one value, found a pair");
        return error_hint(error, "if that is a decimal comma, write a decimal point, as in 12.5");
    }
    if (is_condition(parsed))
        return fail(error, parsed->span, "expected a value, found a condition");
    if (parsed->kind == EXPR_CALL && parsed->function == FUNCTION_IF)
        return bind_choice(scope, parsed, bound, error);
    if (parsed->left)
        return bind_operation(scope, parsed, bound, error);
    *bound = (Quantity){.expr = parsed, .bare = true, .pi_power = parsed->kind == EXPR_PI};
    return true;
}

bool expr_bind_condition(const Scope *scope, const Expr *parsed, bool *holds, Error *error) {
    if (!is_condition(parsed)) {
        fail(error, parsed->span, "expected a condition");
        return error_hint(error, "compare two values, as in r < b/2");
    }
    if (parsed->kind == EXPR_AND || parsed->kind == EXPR_OR) {
        if (!expr_bind_condition(scope, parsed->left, holds, error))
            return false;
        return *holds == (parsed->kind == EXPR_OR) ||
               expr_bind_condition(scope, parsed->right, holds, error);
    }
    Quantity bound = {0};
    if (!bind_operation(scope, parsed, &bound, error))
        return false;
    *holds = bound.expr->value == 1;
    if (!expr_has(bound.expr, EXPR_HAS_VARIABLE))
        return true;
    fail(error, parsed->span, "a condition cannot depend on a curve's variable");
    return error_hint(error, "give each stretch a line of its own, or use min and max");
}

/* In a/2 in, the inch divides. */
static void warn_of_unit_below(const Scope *scope, const Expr *parsed) {
    if (!scope->notices || parsed->kind != EXPR_DIVIDE || parsed->right->kind != EXPR_UNIT ||
        span_text(scope->arena, parsed->right->span)[0] == '(')
        return;
    notice_add(scope->arena, scope->notices, NOTICE_WARNING, parsed->span,
               "this divides by %s; for a value in %s write (...) %s",
               span_text(scope->arena, parsed->right->span), parsed->right->text,
               parsed->right->text);
}

const Expr *expr_bind_as(const Scope *scope, const Expr *parsed, Dimension dimension,
                         const char *what, Error *error) {
    Quantity bound = {0};
    if (!expr_bind(scope, parsed, &bound, error))
        return NULL;
    /* A loose name may stand for lengths and forces, but cannot undo a written force or time. */
    const bool stray = bound.dimension.time != dimension.time ||
                       (bound.dimension.force != 0 && dimension.force == 0);
    if (bound.written && !dimension_equal(bound.dimension, dimension) &&
        (!bound.loose || (stray && !bound.inferred))) {
        fail(error, parsed->span, "%s must be %s, but this is %s", what,
             dimension_describe(scope->arena, dimension), describe(scope, &bound));
        if (bound.dimension.time > 0 && dimension.force > 0)
            error_hint(error, "for a weight, multiply the mass by 9.81 m/s2");
        else if (!dimension_equal(dimension, PURE))
            error_hint(error, "write it in a unit such as %s",
                       units_name(scope->arena, scope->units, dimension));
        return NULL;
    }
    warn_of_degrees(scope, parsed->span, dimension, &bound);
    if (bound.loose && !dimension_equal(bound.dimension, dimension))
        warn_of_unit_below(scope, parsed);
    if (bound.loose)
        infer_dimension(scope, parsed, dimension, ANGLE_UNMARKED);
    return bound.expr;
}

const Expr *expr_bind_angle(const Scope *scope, const Expr *parsed, const char *what,
                            Error *error) {
    Quantity bound = {0};
    if (!expr_bind(scope, parsed, &bound, error))
        return NULL;
    if (bound.written && !bound.loose && !dimension_equal(bound.dimension, PURE)) {
        fail(error, parsed->span, "%s must be an angle, but this is %s", what,
             describe(scope, &bound));
        return NULL;
    }
    Arena *arena = scope->arena;
    if (bound.angle == ANGLE_RADIANS)
        return expr_divide(arena, expr_multiply(arena, expr_integer(arena, 180), bound.expr),
                           expr_pi(arena));
    if (bound.angle == ANGLE_UNMARKED && bound.pi_power > 0 && scope->notices)
        notice_add(arena, scope->notices, NOTICE_WARNING, parsed->span,
                   "angles are in degrees, so this is %s°; for radians write (...) rad",
                   number_general(bound.expr->value, 4).text);
    if (bound.loose)
        infer_dimension(scope, parsed, PURE, ANGLE_DEGREES);
    return bound.expr;
}

bool expr_bind_pair(const Scope *scope, const Expr *parsed, Dimension dimension, const char *what,
                    ExprPoint *pair, Error *error) {
    if (parsed->kind != EXPR_PAIR) {
        fail(error, parsed->span, "%s takes two values", what);
        return error_hint(error, "write them in brackets, as in (10, 20)");
    }
    pair->x = expr_bind_as(scope, parsed->left, dimension, what, error);
    pair->y = pair->x ? expr_bind_as(scope, parsed->right, dimension, what, error) : NULL;
    return pair->y != NULL;
}
