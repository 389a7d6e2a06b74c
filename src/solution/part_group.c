/* A group's own area, centroid and moments. */
#include "solution/part_group.h"

#include "solution/part_base.h"
#include "solution/part_corners.h"
#include "solution/typeset.h"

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

static Known *add_line(Group *group, Known *known, int order) {
    known->basic = true;
    chapter_line(group->chapter, known)->order = order;
    return known;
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

static Known *size_known(Group *group, const char *name, const Expr *value, ParameterKind kind) {
    const Plan *plan = group->plan;
    const char *unit = kind == PARAMETER_LENGTH  ? plan->length_units[1]
                       : kind == PARAMETER_ANGLE ? "deg"
                                                 : "";
    const Rich *symbol =
        strcmp(name, "angle") == 0 ? rich_math(plan->arena, "θ") : size_symbol(group, name, value);
    Known *known = known_given(plan->ledger, symbol, value, unit);
    known->lead = surd_as_written(plan->arena, value);
    return known;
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

Knowns group_sizes(Group *group) {
    Arena *arena = group->plan->arena;
    Knowns stated = {0};
    const Piece *piece = group->piece;
    for (size_t i = 0; piece->kind == PIECE_SHAPE && i < piece->arguments.count; i++) {
        const ShapeArgument *argument = &piece->arguments.items[i];
        Known *known = size_known(group, argument->name, argument->value, argument->kind);
        LIST_PUSH(arena, group->names, (ShapeName){argument->name, known});
        const bool needed = group->origin == FROM_FORMULAS && is_in_formulas(piece, argument->name);
        if (!needed && !(argument->given_as && argument->value->value != 0))
            continue;
        /* A diameter is D, since d is the distance of a transfer. */
        const char *other =
            argument->given_as && strcmp(argument->given_as, "d") == 0 ? "D" : argument->given_as;
        if (other && argument->given_value->value != argument->value->value)
            LIST_PUSH(arena, stated,
                      size_known(group, other, argument->given_value, argument->kind));
        if (strcmp(argument->name, "c") == 0)
            known->caption = offset_meaning(piece);
        LIST_PUSH(arena, stated, known);
    }
    return stated;
}

typedef struct GroupRule {
    NameRule rule;
    Group *group;
} GroupRule;

Known *group_size(const Group *group, const char *name) {
    for (size_t i = 0; i < group->names.count; i++)
        if (strcmp(group->names.items[i].name, name) == 0)
            return group->names.items[i].known;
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
    return units_name(group->plan->arena, group->plan->problem->units, binding->quantity.dimension);
}

/* A shape's `let` gets a line of its own. */
static const Expr *known_for_name(NameRule *rule, const Expr *name) {
    Group *group = ((GroupRule *)rule)->group;
    Plan *plan = group->plan;
    Known *known = group_size(group, name->text);
    if (known)
        return &known->name;
    if (name->kind == EXPR_SYMBOL)
        return name;
    const Expr *formula = adopt(group, name->left);
    known = known_step(plan->ledger, size_symbol(group, name->text, name), formula,
                       unit_of_let(group, name));
    chapter_line(group->chapter, known)->order = ORDER_SIZES;
    LIST_PUSH(plan->arena, group->names, (ShapeName){name->text, known});
    return &known->name;
}

static const Expr *adopt(Group *group, const Expr *formula) {
    GroupRule rule = {.rule = {known_for_name}, .group = group};
    return names_replace(group->plan->arena, formula, &rule.rule);
}

static bool is_negligible(const Group *group, const Expr *value, double scale) {
    return values_are_same(value, expr_integer(group->plan->arena, 0), scale);
}

/* A value that is stated, not worked. A profile's is never shown in symbols. */
static Known *stated(Group *group, const Rich *symbol, const Expr *value, Property property) {
    Plan *plan = group->plan;
    const char *unit = plan->length_units[property_info(property)->length_power];
    if (group->origin != FROM_TABLES)
        return known_result(plan->ledger, symbol, value, unit);
    Known *known =
        known_result(plan->ledger, symbol, expr_inexact(plan->arena, value->value), unit);
    LIST_PUSH(plan->arena, plan->tabulated, (Tabulated){group->piece, property, known});
    return known;
}

Known *group_area(Group *group) {
    if (group->area)
        return group->area;
    Plan *plan = group->plan;
    const Rich *symbol = part_symbol(plan->arena, rich_math(plan->arena, "A"), NULL, group->number);
    const Expr *area = own_values(group)->area;
    if (group->origin == FROM_FORMULAS || group->origin == FROM_CORNERS) {
        const Expr *formula =
            group->origin == FROM_CORNERS ? corners_area(group) : adopt(group, area);
        group->area = known_step(plan->ledger, symbol, formula, plan->length_units[2]);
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
    Known *area = group_area(group);
    const Rich *axis =
        moment_letters(arena, coordinate == COORDINATE_X ? MOMENT_Y : MOMENT_X, false);
    Known *first = known_result(
        plan->ledger, part_symbol(arena, rich_math(arena, "Q"), axis, group->number),
        expr_multiply(arena, own->area, values_centroid(own, coordinate)), plan->length_units[3]);
    first->lead = band_integral(arena, &group->piece->band, coordinate == COORDINATE_X,
                                coordinate == COORDINATE_Y);
    add_line(group, first, ORDER_OFFSET + (int)coordinate);
    return FORMULA(arena, "Q/A", first, area);
}

static Known *offset_known(Group *group, Coordinate coordinate) {
    if (group->offsets[coordinate])
        return group->offsets[coordinate];
    Plan *plan = group->plan;
    Arena *arena = plan->arena;
    const AreaValues *own = own_values(group);
    const Expr *value = values_centroid(own, coordinate);
    const bool shared =
        group->origin == FROM_FORMULAS && values_are_same(own->cx, own->cy, group->size);
    const bool alone = group->origin == FROM_FORMULAS &&
                       is_negligible(group, values_centroid(own, 1 - coordinate), group->size);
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
    Known *known = group->origin == FROM_FORMULAS
                       ? known_step(plan->ledger, symbol, adopt(group, value), unit)
                   : group->origin == FROM_CORNERS
                       ? known_step(plan->ledger, symbol, corners_offset(group, coordinate), unit)
                   : group->origin == FROM_STRIPS
                       ? known_step(plan->ledger, symbol, band_offset(group, coordinate), unit)
                       : known_result(plan->ledger, symbol, value, unit);
    known->remark = from_origin ? NULL : rich_words(arena, "centroid, from its own origin");
    if (group->origin == FROM_FORMULAS &&
        (group_size(group, "r") || base_formula(arena, group->piece, MOMENT_X)))
        known->remark = rich_words(arena, "centroid, from the arc’s centre");
    group->offsets[coordinate] = known;
    if (shared)
        group->offsets[1 - coordinate] = known;
    const int order =
        from_origin ? ORDER_POSITION + 2 * group->members.items[0]->number : ORDER_OFFSET;
    return add_line(group, known, order + (int)coordinate);
}

const Expr *group_offset(Group *group, Coordinate coordinate) {
    const Expr *value = values_centroid(own_values(group), coordinate);
    if (group->origin != FROM_CORNERS && is_negligible(group, value, group->size))
        return NULL;
    const Moment across = coordinate == COORDINATE_X ? MOMENT_Y : MOMENT_X;
    if (group->origin == FROM_FORMULAS && !group->oblique && !group_has_base(group, across))
        return adopt(group, value);
    return &offset_known(group, coordinate)->name;
}

/* Whether the two moments of a shape are the same by its formulas, as a quarter circle's are. */
static bool moments_are_alike(const Group *group) {
    const AreaValues *own = own_values(group);
    return group->origin == FROM_FORMULAS && values_are_same(own->ix, own->iy, own->ix->value) &&
           values_are_same(own->cx, own->cy, group->size);
}

Known *group_base_moment(Group *group, Moment moment) {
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
    Known *known = NULL;
    if (group->origin == FROM_STRIPS) {
        const AreaValues *own = own_values(group);
        const Expr *x = moment == MOMENT_X ? own->cy : own->cx,
                   *y = moment == MOMENT_Y ? own->cx : own->cy;
        const Expr *term = expr_multiply(arena, own->area, expr_multiply(arena, x, y));
        known = known_result(plan->ledger, symbol,
                             expr_add(arena, values_moment(own, moment), term), unit);
        known->lead =
            band_integral(arena, &group->piece->band, moment == MOMENT_XY ? 1 : 2 * (int)moment,
                          moment == MOMENT_XY ? 1 : 2 - 2 * (int)moment);
    } else {
        known = known_step(plan->ledger, symbol,
                           by_formula ? adopt(group, base_formula(arena, group->piece, moment))
                                      : corners_moment(group, moment),
                           unit);
    }
    if (by_formula)
        known->remark =
            rich_words(arena, moment == MOMENT_XY          ? "for its straight edges"
                              : group_size(group, "angle") ? "about the axis through its centre"
                                                           : "about its straight edge");
    group->base_moments[moment] = known;
    if (shared)
        group->base_moments[1 - moment] = known;
    return add_line(group, known, ORDER_MOMENTS + (moment == MOMENT_XY ? 4 : 0));
}

static const Expr *transfer_to_centroid(Group *group, Moment moment) {
    Arena *arena = group->plan->arena;
    Known *base = group_base_moment(group, moment);
    Known *area = group_area(group);
    if (moment != MOMENT_XY)
        return FORMULA(arena, "I - A*d^2", base, area, offset_known(group, moment_arm(moment)));
    Known *x = offset_known(group, COORDINATE_X), *y = offset_known(group, COORDINATE_Y);
    return x == y ? FORMULA(arena, "I - A*d^2", base, area, x)
                  : FORMULA(arena, "I - A*x*y", base, area, x, y);
}

static Known *work_central_moment(Group *group, Moment moment, const Rich *symbol, bool reversed) {
    Plan *plan = group->plan;
    Arena *arena = plan->arena;
    const AreaValues *own = own_values(group);
    const Expr *value = values_moment(own, moment);
    const char *unit = plan->length_units[4];
    if (moment == MOMENT_XY && group->origin != FROM_CORNERS &&
        is_negligible(group, value, own->ix->value + own->iy->value)) {
        Known *zero = known_given(plan->ledger, symbol, expr_integer(arena, 0), unit);
        if (group->origin == FROM_FORMULAS || group->origin == FROM_TABLES)
            zero->remark = rich_words(arena, "by symmetry");
        return zero;
    }
    const bool transferred = group_has_base(group, moment);
    Known *known = NULL;
    if (transferred || group->origin == FROM_FORMULAS) {
        const Expr *formula =
            transferred ? transfer_to_centroid(group, moment) : adopt(group, value);
        known = known_step(plan->ledger, symbol, reversed ? expr_negate(arena, formula) : formula,
                           unit);
    } else {
        known = stated(group, symbol, reversed ? expr_negate(arena, value) : value,
                       PROPERTY_IX + moment);
    }
    if (reversed)
        known->remark = rich_words(arena, "sign reversed, as it is mirrored or turned");
    else if (transferred)
        known->remark = rich_words(arena, "moved to its centroid");
    else if (group->swapped && moment != MOMENT_XY && own->ix->value != own->iy->value)
        known->remark =
            rich_text(arena,
                      group->origin == FROM_TABLES ? "turned, so its tabulated $I_{%r}$"
                                                   : "turned, so its formula for $I_{%r}$",
                      moment_letters(arena, moment, false));
    return known;
}

Known *group_central_moment(Group *group, Moment moment, bool reversed) {
    if (group->central[moment])
        return group->central[moment];
    Plan *plan = group->plan;
    const Rich *symbol = part_symbol(plan->arena, rich_math(plan->arena, "\\bar{I}"),
                                     own_letters(group, moment), group->number);
    Known *other = moment == MOMENT_XY ? NULL : group->central[1 - moment];
    int order = ORDER_MOMENTS + (moment == MOMENT_XY ? 5 : 1);
    if (other && moments_are_alike(group))
        group->central[moment] = known_step(plan->ledger, symbol, &other->name, other->unit);
    else
        group->central[moment] = work_central_moment(group, moment, symbol, reversed);
    group->product_reversed |= reversed;
    return add_line(group, group->central[moment], order);
}

Known *group_polar_moment(Group *group) {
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
        known_step(plan->ledger, symbol, adopt(group, polar_formula(plan->arena, group->piece)),
                   plan->length_units[4]);
    return add_line(group, group->polar, ORDER_MOMENTS);
}

Known *group_angle(Group *group) {
    Plan *plan = group->plan;
    if (!group->angle) {
        group->angle = known_given(plan->ledger, rich_math(plan->arena, "φ"),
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
