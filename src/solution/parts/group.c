/* A group's own area, centroid and moments. */
#include "solution/parts/group.h"

#include "document/formulas/typeset.h"
#include "solution/parts/base.h"
#include "solution/parts/line_order.h"
#include "solution/parts/notation.h"
#include "solution/parts/plain_piece.h"

#include <math.h>
#include <string.h>

ExprPoint part_base(const WorkedPart *part) {
    const Group *group = part->group;
    return group->members.count > 1 ? part->part->effective->placement.origin : group->base;
}

Moment group_own_moment(const Group *group, Moment moment) {
    return group->swapped ? moment_swapped(moment) : moment;
}

/* The letters of the section's axis along which one of the group's own lies. */
static const Rich *own_letters(const Group *group, Moment moment) {
    return moment_letters(group->plan->arena, group_own_moment(group, moment), group->oblique);
}

static const AreaValues *own_values(const Group *group) {
    const bool placed = group->source == FROM_CORNERS || group->source == FROM_OUTLINE;
    return placed ? &group->piece->placed : &group->piece->own;
}

Step *group_add_line(Group *group, WorkedValue *worked, int order) {
    worked->basic = true;
    Step *step = chapter_line(group->chapter, worked);
    step->order = order;
    step->left_to_table = plan_detail(group->plan) == DETAIL_BRIEF;
    return step;
}

static WorkedValue *add_line(Group *group, WorkedValue *worked, int order) {
    group_add_line(group, worked, order);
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
    const char *unit = "";
    if (kind == PARAMETER_LENGTH)
        unit = plan->length_units[1];
    else if (kind == PARAMETER_ANGLE)
        unit = "deg";
    const Rich *symbol =
        strcmp(name, "angle") == 0 ? rich_math(plan->arena, "θ") : size_symbol(group, name, value);
    WorkedValue *worked = worked_given(plan->ledger, symbol, value, unit);
    worked->lead = surd_as_written(plan->arena, value);
    return worked;
}

/* Looks inside the names of `let`s to that depth. */
static bool mentions(const Expr *expr, const char *name, int depth) {
    if (!expr)
        return false;
    if (expr->kind == EXPR_NAME)
        return strcmp(expr->text, name) == 0 ||
               (depth > 0 && mentions(expr->left, name, depth - 1));
    return mentions(expr->left, name, depth) || mentions(expr->right, name, depth);
}

static bool is_in_formulas(const Piece *piece, const char *name) {
    const AreaValues *own = &piece->own;
    const Expr *formulas[] = {own->area, own->cx, own->cy, own->ix, own->iy, own->ixy};
    for (size_t i = 0; i < COUNT_OF(formulas); i++)
        if (mentions(formulas[i], name, 2))
            return true;
    return false;
}

/* The figure does not letter a shape's sizes, and this one does not explain itself. */
static SayingOfOne *offset_caption(const Piece *piece) {
    const char *shape = piece->shape->name;
    if (strcmp(shape, "triangle") == 0)
        return say_size_apex_offset;
    if (strcmp(shape, "trapezoid") == 0 || strcmp(shape, "parallelogram") == 0)
        return say_size_top_offset;
    return NULL;
}

WorkedValues group_sizes(Group *group) {
    Arena *arena = group->plan->arena;
    WorkedValues stated = {0};
    const Piece *piece = group->piece;
    for (size_t i = 0; piece->kind == PIECE_SHAPE && i < piece->arguments.count; i++) {
        const ShapeArgument *argument = &piece->arguments.items[i];
        WorkedValue *worked = size_value(group, argument->name, argument->value, argument->kind);
        LIST_PUSH(arena, group->names, (ShapeName){argument->name, worked});
        const bool needed = group->source == FROM_FORMULAS && is_in_formulas(piece, argument->name);
        if (!needed && !(argument->given_as && argument->value->value != 0))
            continue;
        /* A diameter is D, since d is the distance of a transfer. */
        const char *other =
            argument->given_as && strcmp(argument->given_as, "d") == 0 ? "D" : argument->given_as;
        if (other && argument->given_value->value != argument->value->value)
            LIST_PUSH(arena, stated,
                      size_value(group, other, argument->given_value, argument->kind));
        if (strcmp(argument->name, "c") == 0)
            worked->caption = offset_caption(piece);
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

/* A formula of the shape's, over the worked values that its names stand for. */
static const Expr *with_worked_names(Group *group, const Expr *formula);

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
    const Expr *formula = with_worked_names(group, name->left);
    worked = worked_step(plan->ledger, size_symbol(group, name->text, name), formula,
                         unit_of_let(group, name));
    chapter_line(group->chapter, worked)->order = ORDER_SIZES;
    LIST_PUSH(plan->arena, group->names, (ShapeName){name->text, worked});
    return &worked->name;
}

static const Expr *with_worked_names(Group *group, const Expr *formula) {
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
    if (group->source != FROM_TABLES)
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
    if (group->source == FROM_FORMULAS || group->source == FROM_CORNERS) {
        const Expr *formula = group->source == FROM_CORNERS ? corners_area(group->corners)
                                                            : with_worked_names(group, area);
        group->area = worked_step(plan->ledger, symbol, formula, plan->length_units[2]);
    } else {
        group->area = stated(group, symbol, area, PROPERTY_A);
    }
    if (group->source == FROM_STRIPS)
        group->area->lead = band_integral(plan->arena, &group->piece->band, 0, 0);
    return add_line(group, group->area, ORDER_AREA);
}

bool group_has_base(Group *group, Moment moment) {
    return group->source == FROM_CORNERS || group->source == FROM_STRIPS ||
           (group->source == FROM_FORMULAS &&
            base_formula(group->plan->arena, group->piece, moment));
}

static const Expr *band_offset(Group *group, Coordinate coordinate) {
    Plan *plan = group->plan;
    Arena *arena = plan->arena;
    const AreaValues *own = own_values(group);
    WorkedValue *area = group_area(group);
    const Rich *axis = moment_letters(arena, moment_with_arm(coordinate), false);
    WorkedValue *first = worked_result(
        plan->ledger, part_symbol(arena, rich_math(arena, "Q"), axis, group->number),
        expr_multiply(arena, own->area, values_centroid(own, coordinate)), plan->length_units[3]);
    first->lead = coordinate == COORDINATE_X ? band_integral(arena, &group->piece->band, 1, 0)
                                             : band_integral(arena, &group->piece->band, 0, 1);
    add_line(group, first, order_of_coordinate(ORDER_OFFSET, coordinate));
    return FORMULA(arena, "Q/A", first, area);
}

static bool base_is_origin(const Group *group) {
    Arena *arena = group->plan->arena;
    return value_is_zero(arena, group->base.x) && value_is_zero(arena, group->base.y);
}

static WorkedValue *work_offset(Group *group, Coordinate coordinate, const Rich *symbol) {
    Plan *plan = group->plan;
    const Expr *value = values_centroid(own_values(group), coordinate);
    const char *unit = plan->length_units[1];
    switch (group->source) {
    case FROM_FORMULAS:
        return worked_step(plan->ledger, symbol, with_worked_names(group, value), unit);
    case FROM_CORNERS:
        return worked_step(plan->ledger, symbol,
                           corners_offset(group->corners, coordinate, group_area(group)), unit);
    case FROM_STRIPS:
        return worked_step(plan->ledger, symbol, band_offset(group, coordinate), unit);
    case FROM_TABLES:
    case FROM_OUTLINE:
        break;
    }
    return worked_result(plan->ledger, symbol, value, unit);
}

static WorkedValue *offset_value(Group *group, Coordinate coordinate) {
    if (group->offsets[coordinate])
        return group->offsets[coordinate];
    Arena *arena = group->plan->arena;
    const AreaValues *own = own_values(group);
    const bool by_formula = group->source == FROM_FORMULAS;
    const bool shared = by_formula && values_are_same(own->cx, own->cy, group->size);
    const bool alone =
        by_formula &&
        is_negligible(group, values_centroid(own, coordinate_other(coordinate)), group->size);
    const Rich *letter = own_letters(group, coordinate == COORDINATE_X ? MOMENT_X : MOMENT_Y);
    const bool from_origin = group->source == FROM_CORNERS && base_is_origin(group);
    const bool c_is_taken = group->source == FROM_CORNERS || is_in_formulas(group->piece, "c");
    const Rich *symbol =
        (group->oblique && !shared) || from_origin
            ? part_symbol(arena, rich_wrap(arena, RICH_OVERBAR, NULL, letter), NULL, group->number)
            : part_symbol(arena, rich_math(arena, c_is_taken ? "s" : "c"),
                          shared || alone ? NULL : letter, group->number);
    WorkedValue *worked = work_offset(group, coordinate, symbol);
    if (by_formula && piece_is_three_quarters(arena, group->piece))
        worked->remark = say_offset_of_three_quarters(arena);
    else if (by_formula && (group_size(group, "r") || base_formula(arena, group->piece, MOMENT_X)))
        worked->remark = say_offset_from_arc_centre(arena);
    else if (!from_origin)
        worked->remark = say_offset_from_own_origin(arena);
    group->offsets[coordinate] = worked;
    if (shared)
        group->offsets[coordinate_other(coordinate)] = worked;
    return add_line(group, worked,
                    from_origin ? order_of_position(group->members.items[0]->number, coordinate)
                                : order_of_coordinate(ORDER_OFFSET, coordinate));
}

const Expr *group_offset(Group *group, Coordinate coordinate) {
    const Expr *value = values_centroid(own_values(group), coordinate);
    if (group->source != FROM_CORNERS && is_negligible(group, value, group->size))
        return NULL;
    if (group->source == FROM_FORMULAS && !group->oblique &&
        !group_has_base(group, moment_with_arm(coordinate)))
        return with_worked_names(group, value);
    return &offset_value(group, coordinate)->name;
}

/* Whether the two moments of a shape are the same by its formulas, as a quarter circle's are. */
static bool moments_are_alike(const Group *group) {
    const AreaValues *own = own_values(group);
    return group->source == FROM_FORMULAS && values_are_same(own->ix, own->iy, own->ix->value) &&
           values_are_same(own->cx, own->cy, group->size);
}

/* `shared` says that it stands for the moments about both axes. */
static const Rich *base_moment_symbol(Group *group, Moment moment, bool shared) {
    Arena *arena = group->plan->arena;
    const bool by_formula = group->source == FROM_FORMULAS;
    const Rich *mark = own_letters(group, moment);
    if (by_formula || !base_is_origin(group)) {
        const bool only_one = by_formula && moment != MOMENT_XY &&
                              (shared || !group_has_base(group, moment_swapped(moment)));
        mark = only_one ? say_subscript_base(arena) : say_subscript_axis_base(arena, mark);
        if (group->number > 0)
            mark = rich_text(arena, "%r,", mark);
    }
    return part_symbol(arena, rich_math(arena, "I"), mark, group->number);
}

static WorkedValue *band_moment(Group *group, Moment moment, const Rich *symbol) {
    static const struct {
        int x, y;
    } POWERS[MOMENT_COUNT] = {[MOMENT_X] = {0, 2}, [MOMENT_Y] = {2, 0}, [MOMENT_XY] = {1, 1}};
    Plan *plan = group->plan;
    Arena *arena = plan->arena;
    const AreaValues *own = own_values(group);
    const Expr *arms = expr_multiply(arena, values_centroid(own, moment_arm(moment)),
                                     values_centroid(own, moment_second_arm(moment)));
    const Expr *value =
        expr_add(arena, values_moment(own, moment), expr_multiply(arena, own->area, arms));
    WorkedValue *worked = worked_result(plan->ledger, symbol, value, plan->length_units[4]);
    worked->lead = band_integral(arena, &group->piece->band, POWERS[moment].x, POWERS[moment].y);
    return worked;
}

static const Rich *base_remark(const Group *group, Moment moment) {
    Arena *arena = group->plan->arena;
    if (piece_is_three_quarters(arena, group->piece))
        return (moment == MOMENT_XY ? say_base_product_of_three_quarters
                                    : say_base_of_three_quarters)(arena);
    if (moment == MOMENT_XY)
        return say_base_for_straight_edges(arena);
    return group_size(group, "angle") ? say_base_through_centre(arena)
                                      : say_base_about_straight_edge(arena);
}

WorkedValue *group_base_moment(Group *group, Moment moment) {
    if (group->base_moments[moment])
        return group->base_moments[moment];
    Plan *plan = group->plan;
    /* A shape that stands alone keeps the two apart, since each may be asked for by its axis. */
    const bool shared = moment != MOMENT_XY && group->number > 0 && moments_are_alike(group);
    const Rich *symbol = base_moment_symbol(group, moment, shared);
    const char *unit = plan->length_units[4];
    WorkedValue *worked = NULL;
    if (group->source == FROM_STRIPS) {
        worked = band_moment(group, moment, symbol);
    } else if (group->source == FROM_CORNERS) {
        worked = worked_step(plan->ledger, symbol, corners_moment(group->corners, moment), unit);
    } else {
        const Expr *formula = base_formula(plan->arena, group->piece, moment);
        worked = worked_step(plan->ledger, symbol, with_worked_names(group, formula), unit);
        worked->remark = base_remark(group, moment);
    }
    group->base_moments[moment] = worked;
    if (shared)
        group->base_moments[moment_swapped(moment)] = worked;
    return add_line(group, worked, moment == MOMENT_XY ? ORDER_BASE_PRODUCT : ORDER_BASE_MOMENTS);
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
    if (moment == MOMENT_XY && group->source != FROM_CORNERS &&
        is_negligible(group, value, own->ix->value + own->iy->value)) {
        WorkedValue *zero = worked_given(plan->ledger, symbol, expr_integer(arena, 0), unit);
        if (group->source == FROM_FORMULAS || group->source == FROM_TABLES)
            zero->remark = say_product_by_symmetry(arena);
        return zero;
    }
    const bool transferred = group_has_base(group, moment);
    WorkedValue *worked = NULL;
    if (transferred || group->source == FROM_FORMULAS) {
        const Expr *formula =
            transferred ? transfer_to_centroid(group, moment) : with_worked_names(group, value);
        worked = worked_step(plan->ledger, symbol, reversed ? expr_negate(arena, formula) : formula,
                             unit);
    } else {
        worked = stated(group, symbol, reversed ? expr_negate(arena, value) : value,
                        moment_property(moment));
    }
    if (reversed) {
        worked->remark = say_product_reversed(arena);
    } else if (transferred) {
        worked->remark = say_moved_to_centroid(arena);
    } else if (group->swapped && moment != MOMENT_XY && own->ix->value != own->iy->value) {
        SayingOfOne *say = group->source == FROM_TABLES ? say_turned_tabulated : say_turned_formula;
        worked->remark =
            say(arena, rich_math(arena, "I_{%r}", moment_letters(arena, moment, false)));
    }
    return worked;
}

WorkedValue *group_central_moment(Group *group, Moment moment, bool reversed) {
    if (group->central[moment])
        return group->central[moment];
    Plan *plan = group->plan;
    const Rich *symbol = part_symbol(plan->arena, rich_math(plan->arena, "\\bar{I}"),
                                     own_letters(group, moment), group->number);
    WorkedValue *other = moment == MOMENT_XY ? NULL : group->central[moment_swapped(moment)];
    const int order = moment == MOMENT_XY ? ORDER_CENTRAL_PRODUCT : ORDER_CENTRAL_MOMENTS;
    const bool alike = other && moments_are_alike(group);
    const bool spelt_out = plan_detail(plan) == DETAIL_FULL;
    WorkedValue *worked = alike ? worked_step(plan->ledger, symbol, &other->name, other->unit)
                                : work_central_moment(group, moment, symbol, reversed);
    group->product_reversed |= reversed;
    if (alike && !spelt_out && group->number > 0) {
        other->lead = symbol; /* one line gives both */
    } else {
        Step *step = group_add_line(group, worked, order);
        step->left_to_table |=
            !spelt_out && worked_value(worked) == 0 && worked->remark && !group->oblique;
    }
    return group->central[moment] = worked;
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
    group->polar = worked_step(plan->ledger, symbol,
                               with_worked_names(group, polar_formula(plan->arena, group->piece)),
                               plan->length_units[4]);
    return add_line(group, group->polar, ORDER_BASE_MOMENTS);
}

WorkedValue *group_angle(Group *group) {
    if (group->angle)
        return group->angle;
    Arena *arena = group->plan->arena;
    const Placement *placement = &group->piece->placement;
    group->angle =
        worked_given(group->plan->ledger, rich_math(arena, "φ"), placement->degrees, "deg");
    WorkedValues angle = {0};
    LIST_PUSH(arena, angle, group->angle);
    const bool mirrored = placement->flip != FLIP_NONE;
    SayingOfOne *by_angle = mirrored ? say_own_axes_mirrored_by : say_own_axes_turned_by;
    Saying *plainly = mirrored ? say_own_axes_mirrored : say_own_axes_turned;
    chapter_state(group->chapter, by_angle(arena, &STEP_VALUES), angle, plainly(arena))->order =
        ORDER_SIZES;
    return group->angle;
}
