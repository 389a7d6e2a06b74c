#include "solution/working/unit_line.h"

#include "base/text.h"
#include "document/formulas/typeset.h"
#include "solution/working/degree_signs.h"

#include <string.h>

static const Dimension PURE = {0};

static bool is_angle_unit(const Expr *expr) {
    return expr->kind == EXPR_UNIT && text_lists("deg rad", expr->text);
}

bool formula_converts(const Expr *formula) {
    if (!formula || formula->kind == EXPR_NAME)
        return false;
    if (formula->kind == EXPR_UNIT && !expr_is_in_degrees(formula) && formula->right->value != 1)
        return true;
    return formula_converts(formula->left) || formula_converts(formula->right);
}

typedef struct Measuring {
    NameRule rule;
    Working *working;
    Chapter *chapter;
    Arena *arena;
    Units units;
    bool has_unknown_unit, has_converted;
} Measuring;

static const Expr *in_unit(Arena *arena, const Expr *value, const char *unit, const Expr *size) {
    return expr_rebuild(arena, &(Expr){.kind = EXPR_UNIT, .text = unit}, value, size);
}

/* An operand with its unit, so that it counts in the problem's units. */
static const Expr *measured_operand(NameRule *rule, const Expr *name) {
    Measuring *measuring = (Measuring *)rule;
    const WorkedValue *worked = worked_of(name);
    if (!worked)
        return name;
    measuring->has_unknown_unit |= worked->unit_unknown;
    if (!*worked->unit || text_lists("deg rad %", worked->unit))
        return name;
    const Dimension mass = {.length = -1, .force = 1, .time = 2};
    const char *unit =
        worked->of_mass ? unit_unambiguous(measuring->arena, worked->unit, mass) : worked->unit;
    Quantity size = {0};
    Error ignored;
    /* A unit such as mm^1.5 is the problem's own, but cannot be read. */
    if (!units_read(measuring->arena, unit, measuring->units, &size, &ignored)) {
        measuring->has_unknown_unit = true;
        return name;
    }
    return in_unit(measuring->arena, name, unit, size.expr);
}

/* A tree in which every figure that stands for a quantity has its unit. */
typedef struct Measured {
    const Expr *expr; /* NULL where the dimensions do not work out, or the value depends on units */
    Dimension dimension;
    bool bare; /* it holds figures alone */
} Measured;

/* In h − 20 the figure is a length in the problem's unit. */
static Measured as_dimension(const Measuring *measuring, Measured value, Dimension dimension) {
    if (!value.expr || dimension_equal(value.dimension, dimension))
        return value;
    if (!value.bare)
        return (Measured){0};
    const char *unit = units_name(measuring->arena, measuring->units, dimension);
    return (Measured){
        in_unit(measuring->arena, value.expr, unit, expr_integer(measuring->arena, 1)), dimension,
        false};
}

static bool joins_like_values(const Expr *expr) {
    const Function function = expr->function;
    return expr->kind == EXPR_ADD || expr->kind == EXPR_SUBTRACT ||
           (expr->kind == EXPR_CALL && (function == FUNCTION_MIN || function == FUNCTION_MAX ||
                                        function == FUNCTION_HYPOT || function == FUNCTION_ATAN2));
}

/* The power to which an operation of one value raises its dimension; 0 if it takes a pure number.
 */
static float power_of(const Expr *expr) {
    if (expr->kind == EXPR_POWER)
        return (float)expr->right->value;
    if (expr->kind == EXPR_NEGATE || (expr->kind == EXPR_CALL && expr->function == FUNCTION_ABS))
        return 1;
    if (expr->kind == EXPR_CALL && expr->function == FUNCTION_SQRT)
        return 0.5F;
    return expr->kind == EXPR_CALL && expr->function == FUNCTION_CBRT ? 1.0F / 3 : 0;
}

static Measured measure_unit(const Measuring *measuring, const Expr *expr, Measured amount) {
    Quantity size = {0};
    Error ignored;
    const bool is_number =
        worked_of(expr->left) || (amount.expr && dimension_equal(amount.dimension, PURE));
    if (!is_number || !units_read(measuring->arena, expr->text, measuring->units, &size, &ignored))
        return (Measured){0};
    return (Measured){expr, size.dimension, false};
}

static Measured measure(const Measuring *measuring, const Expr *expr) {
    if (expr->kind == EXPR_NAME || !expr->left)
        return (Measured){expr, PURE, expr->kind != EXPR_NAME};
    Measured left = measure(measuring, expr->left);
    if (expr->kind == EXPR_UNIT && !is_angle_unit(expr))
        return measure_unit(measuring, expr, left);
    Measured right = expr->right ? measure(measuring, expr->right) : (Measured){.bare = true};
    Dimension dimension = PURE;
    if (joins_like_values(expr)) {
        const Dimension shared = left.bare ? right.dimension : left.dimension;
        left = as_dimension(measuring, left, shared);
        right = as_dimension(measuring, right, shared);
        dimension = expr->kind == EXPR_CALL && expr->function == FUNCTION_ATAN2 ? PURE : shared;
    } else if (expr->kind == EXPR_MULTIPLY || expr->kind == EXPR_DIVIDE) {
        dimension =
            dimension_times(left.dimension, right.dimension, expr->kind == EXPR_MULTIPLY ? 1 : -1);
    } else if (!dimension_equal(right.dimension, PURE) ||
               (power_of(expr) == 0 && !dimension_equal(left.dimension, PURE))) {
        return (Measured){0};
    } else {
        dimension = dimension_times(PURE, left.dimension, power_of(expr));
    }
    if (!left.expr || (expr->right && !right.expr))
        return (Measured){0};
    return (Measured){expr_rebuild(measuring->arena, expr, left.expr, right.expr), dimension,
                      left.bare && right.bare && expr->kind != EXPR_UNIT};
}

/* The operand in the problem's units, with a line that converts it the first time. */
static WorkedValue *converted_operand(Measuring *measuring, const Expr *measured) {
    WorkedValue *worked = worked_of(measured->left);
    if (worked->consistent)
        return worked->consistent;
    const Dimension dimension = measure(measuring, measured).dimension;
    worked->consistent = worked_step(&measuring->working->ledger, worked->symbol, measured,
                                     units_name(measuring->arena, measuring->units, dimension));
    worked->consistent->with_units = true;
    worked->consistent->values_only = true;
    chapter_line(measuring->chapter, worked->consistent);
    return worked->consistent;
}

/* The tree over bare numbers in the problem's units. */
static const Expr *in_own_units(Measuring *measuring, const Expr *expr) {
    if (expr->kind == EXPR_NAME || !expr->left)
        return expr;
    Arena *arena = measuring->arena;
    const bool has_unit = expr->kind == EXPR_UNIT && !is_angle_unit(expr);
    const WorkedValue *operand = has_unit ? worked_of(expr->left) : NULL;
    const bool is_own_unit = operand && *operand->unit;
    if (has_unit && expr->right->value != 1) {
        measuring->has_converted = true;
        if (is_own_unit)
            return &converted_operand(measuring, expr)->name;
        const Rich *typed = rich_wrap(arena, RICH_FENCE, "()", worked_letters(arena, expr));
        return &worked_step(&measuring->working->ledger, typed, expr, "")->name;
    }
    if (is_own_unit)
        return expr->left;
    const Expr *left = in_own_units(measuring, expr->left);
    const Expr *right =
        expr->right && expr->kind != EXPR_UNIT ? in_own_units(measuring, expr->right) : expr->right;
    return expr_rebuild(arena, expr, left, right);
}

static WorkedValue *add_step(const Measuring *measuring, const UnitLine *line, const Expr *formula,
                             const char *unit) {
    if (line->vanishes)
        formula = expr_with_value(measuring->arena, formula, 0);
    WorkedValue *worked = worked_step(&measuring->working->ledger, line->symbol, formula, unit);
    worked->of_mass = line->unit.dimension.time != 0;
    worked->unit_unknown = !line->unit.known;
    chapter_line(measuring->chapter, worked);
    return worked;
}

static void restate(const Measuring *measuring, const UnitLine *line, WorkedValue *worked) {
    Ledger *ledger = &measuring->working->ledger;
    worked->restated = worked_step(
        ledger, line->symbol,
        worked_converted(measuring->arena, &worked->name, line->unit.conversion), line->unit.name);
    worked->restated->of_mass = worked->of_mass;
    worked->restated->numeric = !line->in_letters;
}

static WorkedValue *line_with_units(const Measuring *measuring, const UnitLine *line,
                                    const Expr *formula) {
    WorkedValue *worked =
        line->unconverted
            ? add_step(measuring, line, formula, line->unconverted)
            : add_step(measuring, line,
                       worked_converted(measuring->arena, formula, line->unit.conversion),
                       line->unit.name);
    worked->with_units = true;
    worked->numeric = true;
    if (line->unconverted)
        restate(measuring, line, worked);
    return worked;
}

static WorkedValue *line_in_own_units(Measuring *measuring, const UnitLine *line,
                                      const Expr *measured) {
    Arena *arena = measuring->arena;
    const Expr *formula = in_own_units(measuring, measured);
    const bool converts = line->unit.conversion != NULL;
    const char *unit = line->unit.name;
    if (converts)
        unit = line->unconverted ? line->unconverted
                                 : units_name(arena, measuring->units, line->unit.dimension);
    WorkedValue *worked = add_step(measuring, line, formula, unit);
    if (converts)
        restate(measuring, line, worked);
    if (measuring->has_converted || (converts && !line->unconverted && !line->in_letters))
        worked->remark =
            say_in_consistent_units(arena, typeset_unit(arena, measuring->units.force->name),
                                    typeset_unit(arena, measuring->units.length->name));
    return worked;
}

WorkedValue *unit_line(Working *working, Chapter *chapter, const UnitLine *line) {
    Measuring measuring = {.rule = {measured_operand},
                           .working = working,
                           .chapter = chapter,
                           .arena = working->ledger.arena,
                           .units = working->problem->units};
    const Expr *formula = names_replace(measuring.arena, line->formula, &measuring.rule);
    const bool mixed = formula_converts(formula) || (line->unit.conversion && !line->unconverted);
    const Expr *whole =
        line->unit.known && !measuring.has_unknown_unit
            ? as_dimension(&measuring, measure(&measuring, formula), line->unit.dimension).expr
            : NULL;
    const bool in_degrees =
        strcmp(line->unconverted ? line->unconverted : line->unit.name, "deg") == 0;
    formula = with_degree_signs(measuring.arena, whole ? whole : formula, in_degrees);
    return mixed && whole && !line->in_letters ? line_with_units(&measuring, line, formula)
                                               : line_in_own_units(&measuring, line, formula);
}
