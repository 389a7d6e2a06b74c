/* A group's own area, centroid and moments. */
#include "solution/parts/group.h"

#include "document/typeset.h"
#include "solution/parts/base.h"
#include "solution/parts/corners.h"

#include <math.h>
#include <string.h>

const Rich *part_symbol(Arena *arena, const Rich *base, const Rich *subscript, int number) {
    if (number > 0)
        subscript = rich_math(arena, "%r%d", subscript, number);
    return subscript ? rich_scripts(arena, base, subscript, NULL) : base;
}

const Rich *moment_letters(Arena *arena, Moment moment, bool oblique) {
    static const char *const LETTERS[2][MOMENT_COUNT] = {{"x", "y", "xy"}, {"ξ", "η", "ξη"}};
    return rich_math(arena, LETTERS[oblique][moment]);
}

/* The letters of the section's axis along which one of the group's own lies. */
static const Rich *own_letters(const Group *group, Moment moment) {
    const bool swap = group->swapped && moment != MOMENT_XY;
    return moment_letters(group->plan->arena, swap ? 1 - moment : moment, group->oblique);
}

static const AreaValues *own_values(const Group *group) {
    const bool placed = group->origin == FROM_CORNERS || group->origin == FROM_OUTLINE;
    return placed ? &group->piece->placed : &group->piece->own;
}

static WorkedValue *add_line(Group *group, WorkedValue *worked, int order) {
    worked->basic = true;
    chapter_line(group->chapter, worked)->order = order;
    return worked;
}

/* A shape's b is set apart from a symbol or unknown b that has another value. */
static const Rich *size_symbol(const Group *group, const char *name, const Expr *value) {
    const Plan *plan = group->plan;
    const Rich *symbol = typeset_name(plan->arena, name);
    for (size_t i = 0; i < plan->problem->givens.count; i++) {
        const Given *given = &plan->problem->givens.items[i];
        if ((given->statement->keyword == KEYWORD_SYMBOL ||
             given->statement->keyword == KEYWORD_UNKNOWN) &&
            strcmp(given->statement->name, name) == 0 &&
            !values_are_same(given->value, value, group->size))
            return rich_math(plan->arena, "%r'", symbol);
    }
    return symbol;
}

static WorkedValue *size_value(Group *group, const char *name, const Expr *value,
                               ParameterKind kind) {
    const Plan *plan = group->plan;
    const char *unit = kind == PARAMETER_LENGTH  ? plan->length_units[1]
                       : kind == PARAMETER_ANGLE ? "deg"
                                                 : "";
    const Rich *symbol =
        strcmp(name, "angle") == 0 ? rich_math(plan->arena, "θ") : size_symbol(group, name, value);
    WorkedValue *worked = worked_given(plan->ledger, symbol, value, unit);
    worked->lead = surd_as_written(plan->arena, value);
    return worked;
}

static bool names_it(const Expr *expr, const char *name, int depth) {
    if (!expr)
        return false;
    if (expr->kind == EXPR_NAME)
        return strcmp(expr->text, name) == 0 ||
               (depth > 0 && names_it(expr->left, name, depth - 1));
    return names_it(expr->left, name, depth) || names_it(expr->right, name, depth);
}

static bool is_in_formulas(const Piece *piece, const char *name) {
    const AreaValues *own = &piece->own;
    const Expr *formulas[] = {own->area, own->cx, own->cy, own->ix, own->iy, own->ixy};
    for (size_t i = 0; i < COUNT_OF(formulas); i++)
        if (names_it(formulas[i], name, 2))
            return true;
    return false;
}

/* The figure does not letter a shape's sizes, and this one does not explain itself. */
static const char *offset_meaning(const Piece *piece) {
    const char *shape = piece->shape->name;
    if (strcmp(shape, "triangle") == 0)
        return "apex offset";
    return strcmp(shape, "trapezoid") == 0 || strcmp(shape, "parallelogram") == 0 ? "top offset"
                                                                                  : NULL;
}

WorkedValues group_sizes(Group *group) {
    Arena *arena = group->plan->arena;
    WorkedValues stated = {0};
    const Piece *piece = group->piece;
    for (size_t i = 0; piece->kind == PIECE_SHAPE && i < piece->arguments.count; i++) {
        const ShapeArgument *argument = &piece->arguments.items[i];
        WorkedValue *worked = size_value(group, argument->name, argument->value, argument->kind);
        LIST_PUSH(arena, group->names, (ShapeName){argument->name, worked});
        const bool needed = group->origin == FROM_FORMULAS && is_in_formulas(piece, argument->name);
        if (!needed && !(argument->given_as && argument->value->value != 0))
            continue;
        /* A diameter is D, since d is the distance of a transfer. */
        const char *other =
            argument->given_as && strcmp(argument->given_as, "d") == 0 ? "D" : argument->given_as;
        if (other && argument->given_value->value != argument->value->value)
            LIST_PUSH(arena, stated,
                      size_value(group, other, argument->given_value, argument->kind));
        if (strcmp(argument->name, "c") == 0)
            worked->caption = offset_meaning(piece);
        LIST_PUSH(arena, stated, worked);
    }
    return stated;
}

typedef struct GroupRule {
    NameRule rule;
    Group *group;
} GroupRule;

WorkedValue *group_size(const Group *group, const char *name) {
    for (size_t i = 0; i < group->names.count; i++)
        if (strcmp(group->names.items[i].name, name) == 0)
            return group->names.items[i].worked;
    return NULL;
}

static const Expr *adopt(Group *group, const Expr *formula);

static const char *unit_of_let(const Group *group, const Expr *name) {
    const Section *inner = group->piece->inner;
    const Binding *binding = inner && inner->scope ? scope_find(inner->scope, name->text) : NULL;
    if (!binding)
        return "";
    if (binding->quantity.angle == ANGLE_DEGREES)
        return "deg";
    if (binding->quantity.angle == ANGLE_RADIANS)
        return name->left->kind == EXPR_SUBTRACT ? "" : "rad";
    return units_name(group->plan->arena, group->plan->section->units, binding->quantity.dimension);
}

/* A shape's `let` gets a line of its own. */
static const Expr *worked_for_name(NameRule *rule, const Expr *name) {
    Group *group = ((GroupRule *)rule)->group;
    Plan *plan = group->plan;
    WorkedValue *worked = group_size(group, name->text);
    if (worked)
        return &worked->name;
    if (name->kind == EXPR_SYMBOL)
        return name;
    const Expr *formula = adopt(group, name->left);
    worked = worked_step(plan->ledger, size_symbol(group, name->text, name), formula,
                         unit_of_let(group, name));
    chapter_line(group->chapter, worked)->order = ORDER_SIZES;
    LIST_PUSH(plan->arena, group->names, (ShapeName){name->text, worked});
    return &worked->name;
}

static const Expr *adopt(Group *group, const Expr *formula) {
    GroupRule rule = {.rule = {worked_for_name}, .group = group};
    return names_replace(group->plan->arena, formula, &rule.rule);
}

static bool is_negligible(const Group *group, const Expr *value, double scale) {
    return values_are_same(value, expr_integer(group->plan->arena, 0), scale);
}

/* A value that is stated, not worked. A profile's is never shown in symbols. */
static WorkedValue *stated(Group *group, const Rich *symbol, const Expr *value, Property property) {
    Plan *plan = group->plan;
    const char *unit = property_unit(plan->arena, property, plan->section->units.length);
    if (group->origin != FROM_TABLES)
        return worked_result(plan->ledger, symbol, value, unit);
    WorkedValue *worked =
        worked_result(plan->ledger, symbol, expr_inexact(plan->arena, value->value), unit);
    LIST_PUSH(plan->arena, plan->tabulated, (Tabulated){group->piece, property, worked});
    return worked;
}

WorkedValue *group_area(Group *group) {
    if (group->area)
        return group->area;
    Plan *plan = group->plan;
    const Rich *symbol = part_symbol(plan->arena, rich_math(plan->arena, "A"), NULL, group->number);
    const Expr *area = own_values(group)->area;
    if (group->origin == FROM_FORMULAS || group->origin == FROM_CORNERS) {
        const Expr *formula =
            group->origin == FROM_CORNERS ? corners_area(group) : adopt(group, area);
        group->area = worked_step(plan->ledger, symbol, formula, plan->length_units[2]);
    } else {
        group->area = stated(group, symbol, area, PROPERTY_A);
    }
    if (group->origin == FROM_STRIPS)
        group->area->lead = band_integral(plan->arena, &group->piece->band, 0, 0);
    return add_line(group, group->area, ORDER_AREA);
}

bool group_has_base(Group *group, Moment moment) {
    return group->origin == FROM_CORNERS || group->origin == FROM_STRIPS ||
           (group->origin == FROM_FORMULAS &&
            base_formula(group->plan->arena, group->piece, moment));
}

static const Expr *band_offset(Group *group, Coordinate coordinate) {
    Plan *plan = group->plan;
    Arena *arena = plan->arena;
    const AreaValues *own = own_values(group);
    WorkedValue *area = group_area(group);
    const Rich *axis =
        moment_letters(arena, coordinate == COORDINATE_X ? MOMENT_Y : MOMENT_X, false);
    WorkedValue *first = worked_result(
        plan->ledger, part_symbol(arena, rich_math(arena, "Q"), axis, group->number),
        expr_multiply(arena, own->area, values_centroid(own, coordinate)), plan->length_units[3]);
    first->lead = band_integral(arena, &group->piece->band, coordinate == COORDINATE_X,
                                coordinate == COORDINATE_Y);
    add_line(group, first, ORDER_OFFSET + (int)coordinate);
    return FORMULA(arena, "Q/A", first, area);
}

static WorkedValue *offset_value(Group *group, Coordinate coordinate) {
    if (group->offsets[coordinate])
        return group->offsets[coordinate];
    Plan *plan = group->plan;
    Arena *arena = plan->arena;
    const AreaValues *own = own_values(group);
    const Expr *value = values_centroid(own, coordinate);
    const bool shared =
        group->origin == FROM_FORMULAS && values_are_same(own->cx, own->cy, group->size);
    const bool alone =
        group->origin == FROM_FORMULAS &&
        is_negligible(group, values_centroid(own, coordinate_other(coordinate)), group->size);
    const Rich *letter = own_letters(group, coordinate == COORDINATE_X ? MOMENT_X : MOMENT_Y);
    const bool from_origin = group->origin == FROM_CORNERS && value_is_zero(arena, group->base.x) &&
                             value_is_zero(arena, group->base.y);
    const bool c_is_taken = group->origin == FROM_CORNERS || is_in_formulas(group->piece, "c");
    const Rich *symbol =
        (group->oblique && !shared) || from_origin
            ? part_symbol(arena, rich_wrap(arena, RICH_OVERBAR, NULL, letter), NULL, group->number)
            : part_symbol(arena, rich_math(arena, c_is_taken ? "s" : "c"),
                          shared || alone ? NULL : letter, group->number);
    const char *unit = plan->length_units[1];
    WorkedValue *worked =
        group->origin == FROM_FORMULAS
            ? worked_step(plan->ledger, symbol, adopt(group, value), unit)
        : group->origin == FROM_CORNERS
            ? worked_step(plan->ledger, symbol, corners_offset(group, coordinate), unit)
        : group->origin == FROM_STRIPS
            ? worked_step(plan->ledger, symbol, band_offset(group, coordinate), unit)
            : worked_result(plan->ledger, symbol, value, unit);
    worked->remark = from_origin ? NULL : rich_words(arena, "centroid, from its own origin");
    if (group->origin == FROM_FORMULAS &&
        (group_size(group, "r") || base_formula(arena, group->piece, MOMENT_X)))
        worked->remark = rich_words(arena, "centroid, from the arc’s centre");
    group->offsets[coordinate] = worked;
    if (shared)
        group->offsets[coordinate_other(coordinate)] = worked;
    const int order =
        from_origin ? ORDER_POSITION + 2 * group->members.items[0]->number : ORDER_OFFSET;
    return add_line(group, worked, order + (int)coordinate);
}

const Expr *group_offset(Group *group, Coordinate coordinate) {
    const Expr *value = values_centroid(own_values(group), coordinate);
    if (group->origin != FROM_CORNERS && is_negligible(group, value, group->size))
        return NULL;
    const Moment across = coordinate == COORDINATE_X ? MOMENT_Y : MOMENT_X;
    if (group->origin == FROM_FORMULAS && !group->oblique && !group_has_base(group, across))
        return adopt(group, value);
    return &offset_value(group, coordinate)->name;
}

/* Whether the two moments of a shape are the same by its formulas, as a quarter circle's are. */
static bool moments_are_alike(const Group *group) {
    const AreaValues *own = own_values(group);
    return group->origin == FROM_FORMULAS && values_are_same(own->ix, own->iy, own->ix->value) &&
           values_are_same(own->cx, own->cy, group->size);
}

WorkedValue *group_base_moment(Group *group, Moment moment) {
    if (group->base_moments[moment])
        return group->base_moments[moment];
    Plan *plan = group->plan;
    Arena *arena = plan->arena;
    const bool at_origin =
        value_is_zero(arena, group->base.x) && value_is_zero(arena, group->base.y);
    const bool by_formula = group->origin == FROM_FORMULAS;
    /* A shape that stands alone keeps the two apart, since each may be asked for by its axis. */
    const bool shared = moment != MOMENT_XY && group->number > 0 && moments_are_alike(group);
    const Rich *mark = own_letters(group, moment);
    if (by_formula && moment != MOMENT_XY && (shared || !group_has_base(group, 1 - moment)))
        mark = rich_words(arena, "base");
    else if (by_formula || !at_origin)
        mark = rich_text(arena, "%r,base", mark);
    if (group->number > 0 && (by_formula || !at_origin))
        mark = rich_text(arena, "%r,", mark);
    const Rich *symbol = part_symbol(arena, rich_math(arena, "I"), mark, group->number);
    const char *unit = plan->length_units[4];
    WorkedValue *worked = NULL;
    if (group->origin == FROM_STRIPS) {
        const AreaValues *own = own_values(group);
        const Expr *x = moment == MOMENT_X ? own->cy : own->cx,
                   *y = moment == MOMENT_Y ? own->cx : own->cy;
        const Expr *term = expr_multiply(arena, own->area, expr_multiply(arena, x, y));
        worked = worked_result(plan->ledger, symbol,
                               expr_add(arena, values_moment(own, moment), term), unit);
        worked->lead =
            band_integral(arena, &group->piece->band, moment == MOMENT_XY ? 1 : 2 * (int)moment,
                          moment == MOMENT_XY ? 1 : 2 - 2 * (int)moment);
    } else {
        worked = worked_step(plan->ledger, symbol,
                             by_formula ? adopt(group, base_formula(arena, group->piece, moment))
                                        : corners_moment(group, moment),
                             unit);
    }
    if (by_formula)
        worked->remark =
            rich_words(arena, moment == MOMENT_XY          ? "for its straight edges"
                              : group_size(group, "angle") ? "about the axis through its centre"
                                                           : "about its straight edge");
    group->base_moments[moment] = worked;
    if (shared)
        group->base_moments[1 - moment] = worked;
    return add_line(group, worked, ORDER_MOMENTS + (moment == MOMENT_XY ? 4 : 0));
}

static const Expr *transfer_to_centroid(Group *group, Moment moment) {
    Arena *arena = group->plan->arena;
    WorkedValue *base = group_base_moment(group, moment);
    WorkedValue *area = group_area(group);
    if (moment != MOMENT_XY)
        return FORMULA(arena, "I - A*d^2", base, area, offset_value(group, moment_arm(moment)));
    WorkedValue *x = offset_value(group, COORDINATE_X), *y = offset_value(group, COORDINATE_Y);
    return x == y ? FORMULA(arena, "I - A*d^2", base, area, x)
                  : FORMULA(arena, "I - A*x*y", base, area, x, y);
}

static WorkedValue *work_central_moment(Group *group, Moment moment, const Rich *symbol,
                                        bool reversed) {
    Plan *plan = group->plan;
    Arena *arena = plan->arena;
    const AreaValues *own = own_values(group);
    const Expr *value = values_moment(own, moment);
    const char *unit = plan->length_units[4];
    if (moment == MOMENT_XY && group->origin != FROM_CORNERS &&
        is_negligible(group, value, own->ix->value + own->iy->value)) {
        WorkedValue *zero = worked_given(plan->ledger, symbol, expr_integer(arena, 0), unit);
        if (group->origin == FROM_FORMULAS || group->origin == FROM_TABLES)
            zero->remark = rich_words(arena, "by symmetry");
        return zero;
    }
    const bool transferred = group_has_base(group, moment);
    WorkedValue *worked = NULL;
    if (transferred || group->origin == FROM_FORMULAS) {
        const Expr *formula =
            transferred ? transfer_to_centroid(group, moment) : adopt(group, value);
        worked = worked_step(plan->ledger, symbol, reversed ? expr_negate(arena, formula) : formula,
                             unit);
    } else {
        worked = stated(group, symbol, reversed ? expr_negate(arena, value) : value,
                        moment_property(moment));
    }
    if (reversed)
        worked->remark = rich_words(arena, "sign reversed, as it is mirrored or turned");
    else if (transferred)
        worked->remark = rich_words(arena, "moved to its centroid");
    else if (group->swapped && moment != MOMENT_XY && own->ix->value != own->iy->value)
        worked->remark =
            rich_text(arena,
                      group->origin == FROM_TABLES ? "turned, so its tabulated $I_{%r}$"
                                                   : "turned, so its formula for $I_{%r}$",
                      moment_letters(arena, moment, false));
    return worked;
}

WorkedValue *group_central_moment(Group *group, Moment moment, bool reversed) {
    if (group->central[moment])
        return group->central[moment];
    Plan *plan = group->plan;
    const Rich *symbol = part_symbol(plan->arena, rich_math(plan->arena, "\\bar{I}"),
                                     own_letters(group, moment), group->number);
    WorkedValue *other = moment == MOMENT_XY ? NULL : group->central[1 - moment];
    int order = ORDER_MOMENTS + (moment == MOMENT_XY ? 5 : 1);
    if (other && moments_are_alike(group))
        group->central[moment] = worked_step(plan->ledger, symbol, &other->name, other->unit);
    else
        group->central[moment] = work_central_moment(group, moment, symbol, reversed);
    group->product_reversed |= reversed;
    return add_line(group, group->central[moment], order);
}

WorkedValue *group_polar_moment(Group *group) {
    if (group->polar)
        return group->polar;
    Plan *plan = group->plan;
    const Rich *whole =
        property_symbol(&plan->naming, PROPERTY_IP, &(About){.kind = ABOUT_CENTROID}, false);
    const Rich *symbol =
        whole->kind == RICH_SCRIPTS
            ? part_symbol(plan->arena, whole->items[0], whole->items[1], group->number)
            : part_symbol(plan->arena, whole, NULL, group->number);
    group->polar =
        worked_step(plan->ledger, symbol, adopt(group, polar_formula(plan->arena, group->piece)),
                    plan->length_units[4]);
    return add_line(group, group->polar, ORDER_MOMENTS);
}

WorkedValue *group_angle(Group *group) {
    Plan *plan = group->plan;
    if (!group->angle) {
        group->angle = worked_given(plan->ledger, rich_math(plan->arena, "φ"),
                                    group->piece->placement.degrees, "deg");
        Step *step = chapter_say(
            group->chapter,
            rich_text(plan->arena, "Its own axes $ξ$ and $η$ are turned from $x$ and $y$"));
        LIST_PUSH(plan->arena, step->values, group->angle);
        step->link = " by ";
        step->tail = rich_words(plan->arena, group->piece->placement.flip == FLIP_NONE
                                                 ? "."
                                                 : ", and it is mirrored in one of them.");
        step->order = ORDER_SIZES;
    }
    return group->angle;
}
