/* Gathers equal parts into groups, and carries a group's own values into the section's axes. */
#include "solution/parts/parts.h"

#include "base/text.h"
#include "solution/parts/base.h"
#include "solution/parts/group.h"
#include "solution/parts/introduction.h"
#include "solution/parts/line_order.h"
#include "solution/parts/notation.h"
#include "solution/parts/plain_piece.h"

#include <math.h>
#include <string.h>

static double degrees_of(const Piece *piece) {
    return piece->placement.degrees ? piece->placement.degrees->value : 0;
}

/* Whether its own values are the same however it is turned. */
static bool is_isotropic(const Piece *piece) {
    const AreaValues *own = &piece->own;
    return own->cx->value == 0 && own->cy->value == 0 && own->ixy->value == 0 &&
           values_are_same(own->ix, own->iy, own->ix->value);
}

static ValueSource source_of(const Plan *plan, const Piece *piece) {
    if (piece->kind == PIECE_PROFILE)
        return FROM_TABLES;
    if (piece->has_formulas)
        return FROM_FORMULAS;
    if (corners_can_be_listed(piece, !plan->symbolic))
        return FROM_CORNERS;
    const bool upright = piece->placement.flip == FLIP_NONE && degrees_of(piece) == 0;
    return piece->kind == PIECE_REGION && upright ? FROM_STRIPS : FROM_OUTLINE;
}

/* A group for the part alone; sets the part's signs. */
static Group group_for(Plan *plan, WorkedPart *part) {
    const Piece *piece = part->part->effective;
    Group group = {
        .plan = plan, .piece = piece, .source = source_of(plan, piece), .number = part->number};
    group.size = box_size(region_bounds(piece->region));
    group.base = (ExprPoint){expr_integer(plan->arena, 0), expr_integer(plan->arena, 0)};
    part->signs[COORDINATE_X] = part->signs[COORDINATE_Y] = 1;
    if (group.source == FROM_CORNERS || group.source == FROM_OUTLINE)
        return group;
    group.base = piece->placement.origin;
    if (is_isotropic(piece))
        return group;
    const Point x_axis = point_at_degrees(degrees_of(piece));
    group.oblique =
        (x_axis.x != 0 && x_axis.y != 0) ||
        (piece->placement.degrees && expr_has(piece->placement.degrees, EXPR_HAS_SYMBOL));
    group.swapped = !group.oblique && x_axis.x == 0;
    part->signs[COORDINATE_X] = piece->placement.flip == FLIP_HORIZONTAL ? -1 : 1;
    part->signs[COORDINATE_Y] = piece->placement.flip == FLIP_VERTICAL ? -1 : 1;
    if (!group.oblique) {
        part->signs[COORDINATE_X] *= x_axis.x + x_axis.y;
        part->signs[COORDINATE_Y] *= x_axis.x - x_axis.y;
    }
    return group;
}

static bool can_join(const Group *group, const Group *alone, const WorkedPart *part) {
    const Piece *a = group->piece, *b = alone->piece;
    const Part *first = group->members.items[0]->part;
    if (a->shape != b->shape || a->kind != b->kind || group->source != alone->source ||
        strcmp(a->title, b->title) != 0 || first->cut != part->part->cut ||
        first->effect != part->part->effect || group->swapped != alone->swapped ||
        group->oblique != alone->oblique || a->arguments.count != b->arguments.count)
        return false;
    if (group->oblique && (a->placement.flip != b->placement.flip ||
                           !values_are_same(a->placement.degrees, b->placement.degrees, 1)))
        return false;
    for (size_t i = 0; i < a->arguments.count; i++)
        if (!values_are_same(a->arguments.items[i].value, b->arguments.items[i].value, group->size))
            return false;
    return true;
}

/* Groups by their hashes, in open addressing. */
typedef struct Groups {
    Group **slots;
    size_t mask;
    LIST(Group *) all;
} Groups;

static void join_group(Plan *plan, Groups *groups, WorkedPart *part) {
    const Group alone = group_for(plan, part);
    Group **slot = NULL;
    if (alone.source == FROM_FORMULAS || alone.source == FROM_TABLES) {
        const AreaValues *own = &alone.piece->own;
        const float key[] = {(float)own->area->value, (float)(own->ix->value / own->iy->value),
                             alone.oblique ? (float)degrees_of(alone.piece) : 0};
        size_t at = (size_t)text_hash(TEXT_HASH_SEED, (const char *)key, sizeof key) & groups->mask;
        while (groups->slots[at] && !can_join(groups->slots[at], &alone, part))
            at = (at + 1) & groups->mask;
        slot = &groups->slots[at];
    }
    part->group = slot ? *slot : NULL;
    if (!part->group) {
        part->group = arena_copy(plan->arena, &alone, 1, sizeof alone);
        LIST_PUSH(plan->arena, groups->all, part->group);
        if (slot)
            *slot = part->group;
    }
    LIST_PUSH(plan->arena, part->group->members, part);
}

static bool pieces_are_same(const Piece *a, const Piece *b) {
    const AreaValues *p = &a->placed, *q = &b->placed;
    const double size = sqrt(p->area->value);
    return values_are_same(p->area, q->area, p->area->value) &&
           values_are_same(p->cx, q->cx, size) && values_are_same(p->cy, q->cy, size) &&
           values_are_same(p->ix, q->ix, p->ix->value);
}

/* A part's number is its place in the problem's own section, where statements are in order. */
static int number_in_problem(const Plan *plan, const Part *part, int previous) {
    const Section *section = plan->section;
    for (size_t i = (size_t)previous; i < section->parts.count; i++)
        if (section->parts.items[i].statement == part->statement)
            return (int)i + 1;
    return previous + 1;
}

/* A shape that stands alone has the room to display its formulas. */
static Chapter *group_chapter(const Plan *plan, const Section *section, int rank) {
    Chapter *chapter = working_chapter(plan->working, rank, NULL);
    chapter->packed = plan_detail(plan) != DETAIL_FULL;
    chapter->slashed = section->parts.count > 1;
    return chapter;
}

WorkedParts parts_introduce(Plan *plan, const Section *section, WorkedParts introduced, int rank) {
    Arena *arena = plan->arena;
    Groups groups = {.mask = 3};
    while (groups.mask < 2 * section->parts.count)
        groups.mask = 2 * groups.mask + 1;
    groups.slots = NEW_ARRAY(arena, Group *, groups.mask + 1);
    WorkedParts parts = {0};
    int number = 0;
    size_t next = 0;
    for (size_t i = 0; i < section->parts.count; i++) {
        const Part *part = &section->parts.items[i];
        number = number_in_problem(plan, part, number);
        while (next < introduced.count && introduced.items[next]->number < number)
            next++;
        if (!part->effective) {
            if (introduced.count == 0 || plan->section->parts.items[number - 1].effective)
                introduce_idle_part(working_chapter(plan->working, rank, NULL), part, number);
        } else if (next < introduced.count && introduced.items[next]->number == number &&
                   pieces_are_same(introduced.items[next]->part->effective, part->effective)) {
            LIST_PUSH(arena, parts, introduced.items[next]);
        } else {
            WorkedPart *fresh = NEW(arena, WorkedPart);
            *fresh = (WorkedPart){.part = part_made_plain(arena, part), .number = number};
            join_group(plan, &groups, fresh);
            if (!fresh->group->chapter)
                fresh->group->chapter = group_chapter(plan, section, rank);
            LIST_PUSH(arena, parts, fresh);
        }
    }
    for (size_t i = 0; i < groups.all.count; i++) {
        Group *group = groups.all.items[i];
        if (plan->section->parts.count == 1)
            group->number = 0;
        introduce_group(group);
        if (group->source == FROM_CORNERS) {
            group->corners = corners_list(plan, group->chapter, section, group->piece);
            group->base = corners_base(group->corners);
        }
    }
    return parts;
}

const Rich *part_label(Arena *arena, const WorkedPart *part) {
    const Part *written = part->part;
    const Rich *shape = written->effective->kind == PIECE_CLIPPED
                            ? say_shape_in_part(arena, rich_words(arena, written->piece.title))
                            : rich_words(arena, written->effective->title);
    if (written->cut)
        shape = say_shape_as_cut(arena, shape);
    return rich_text(arena, "%d" RICH_TIE RICH_TIE "%r", part->number, shape);
}

const Rich *part_short_label(Arena *arena, const WorkedPart *part) {
    const Rich *number = rich_text(arena, "%d", part->number);
    return part->part->cut ? say_shape_as_cut(arena, number) : number;
}

bool part_is_symmetric(const WorkedPart *part) {
    const Group *group = part->group;
    const AreaValues *own = &group->piece->own;
    return (group->source == FROM_FORMULAS || group->source == FROM_TABLES) && !group->oblique &&
           values_are_same(own->ixy, expr_integer(group->plan->arena, 0),
                           own->ix->value + own->iy->value);
}

WorkedValue *part_area(WorkedPart *part) {
    return group_area(part->group);
}

static bool product_is_reversed(const WorkedPart *part) {
    return part->signs[COORDINATE_X] * part->signs[COORDINATE_Y] < 0;
}

/* Whether its own axes through its base pass through its centroid, as far as that moment goes. */
static bool base_is_central(const Group *group, Moment moment) {
    const AreaValues *own = &group->piece->own;
    return values_centroid(own, moment_arm(moment))->value == 0 ||
           values_centroid(own, moment_second_arm(moment))->value == 0;
}

static WorkedValue *mirrored_base_product(WorkedPart *part) {
    Group *group = part->group;
    if (group->mirrored_base_product)
        return group->mirrored_base_product;
    Plan *plan = group->plan;
    Arena *arena = plan->arena;
    WorkedValue *own = group_base_moment(group, MOMENT_XY);
    const Rich *symbol =
        part_symbol(arena, rich_math(arena, "I"), moment_letters(arena, MOMENT_XY, group->oblique),
                    group->number > 0 ? part->number : 0);
    WorkedValue *worked =
        worked_step(plan->ledger, symbol, expr_negate(arena, &own->name), own->unit);
    worked->remark = say_product_reversed(arena);
    group_add_line(group, worked, ORDER_BASE_PRODUCT);
    return group->mirrored_base_product = worked;
}

/* Along its own axes, through its base or its centroid. A product has the sign of this part's. */
static WorkedValue *own_moment(WorkedPart *part, Moment moment, bool at_base) {
    Group *group = part->group;
    const bool reversed = moment == MOMENT_XY && product_is_reversed(part);
    if (!at_base || !group_has_base(group, moment))
        return group_central_moment(group, moment, reversed);
    return reversed ? mirrored_base_product(part) : group_base_moment(group, moment);
}

/* The section's axes are the part's own, turned back by φ. */
static WorkedValue *turned_moment(WorkedPart *part, Moment moment, bool at_base) {
    /* U and V are its own moments, P its product and t twice the angle. */
    static const struct {
        const char *without_product, *with_product;
        int order;
    } TURNED[MOMENT_COUNT] = {
        [MOMENT_X] = {"(U + V)/2 + (U - V)/2*cos(t)", "(U + V)/2 + (U - V)/2*cos(t) + P*sin(t)",
                      ORDER_TURNED_X},
        [MOMENT_Y] = {"(U + V)/2 - (U - V)/2*cos(t)", "(U + V)/2 - (U - V)/2*cos(t) - P*sin(t)",
                      ORDER_TURNED_Y},
        [MOMENT_XY] = {"(V - U)/2*sin(t)", "(V - U)/2*sin(t) + P*cos(t)", ORDER_TURNED_PRODUCT}};
    Group *group = part->group;
    WorkedValue **turned = at_base ? &group->turned_at_base[moment] : &group->turned[moment];
    if (*turned)
        return *turned;
    Plan *plan = group->plan;
    Arena *arena = plan->arena;
    WorkedValue *u = own_moment(part, MOMENT_X, at_base);
    WorkedValue *v = own_moment(part, MOMENT_Y, at_base);
    WorkedValue *uv = own_moment(part, MOMENT_XY, at_base);
    const char *text = value_is_zero(arena, &uv->name) ? TURNED[moment].without_product
                                                       : TURNED[moment].with_product;
    const Expr *formula =
        FORMULA(arena, text, moment == MOMENT_XY ? v : u, moment == MOMENT_XY ? u : v,
                worked_doubled(plan->ledger, group_angle(group)), uv);
    const Rich *symbol = part_symbol(arena, rich_math(arena, at_base ? "I" : "\\bar{I}"),
                                     moment_letters(arena, moment, false), group->number);
    WorkedValue *worked = worked_step(plan->ledger, symbol, formula, plan->length_units[4]);
    group_add_line(group, worked, TURNED[moment].order);
    worked->remark = at_base ? say_base_turned(arena) : NULL;
    return *turned = worked;
}

static WorkedValue *part_product(WorkedPart *part) {
    Group *group = part->group;
    Plan *plan = group->plan;
    Arena *arena = plan->arena;
    WorkedValue *shared = group_central_moment(group, MOMENT_XY, product_is_reversed(part));
    if (worked_value(shared) == 0 || group->product_reversed == product_is_reversed(part))
        return shared;
    if (!part->product) {
        const Rich *symbol = part_symbol(arena, rich_math(arena, "\\bar{I}"),
                                         moment_letters(arena, MOMENT_XY, false), part->number);
        part->product =
            worked_step(plan->ledger, symbol, expr_negate(arena, &shared->name), shared->unit);
        part->product->remark = say_product_of_mirror_image(arena);
        chapter_line(group->chapter, part->product)->order = ORDER_TURNED_X;
    }
    return part->product;
}

WorkedValue *part_central_moment(WorkedPart *part, Moment moment) {
    if (part->group->oblique)
        return turned_moment(part, moment, false);
    return moment == MOMENT_XY
               ? part_product(part)
               : group_central_moment(part->group, group_own_moment(part->group, moment), false);
}

bool part_is_round(const WorkedPart *part) {
    return part->group->source == FROM_FORMULAS &&
           polar_formula(part->group->plan->arena, part->group->piece);
}

WorkedValue *part_polar_moment(WorkedPart *part) {
    return group_polar_moment(part->group);
}

WorkedValue *part_size(const WorkedPart *part, const char *name) {
    return group_size(part->group, name);
}

bool part_leads_group(const WorkedPart *part) {
    return part->group->members.items[0] == part;
}

bool part_centroid_lies_on(const WorkedPart *part, Moment moment, ExprPoint at) {
    const AreaValues *placed = &part->part->effective->placed;
    return (moment != MOMENT_Y && values_are_same(placed->cy, at.y, part->group->size)) ||
           (moment != MOMENT_X && values_are_same(placed->cx, at.x, part->group->size));
}

/* Whether the three moments that turning needs are known about its base with no transfer. */
static bool turns_about_base(Group *group) {
    static const Moment MOMENTS[] = {MOMENT_X, MOMENT_Y, MOMENT_XY};
    bool any = false;
    for (size_t i = 0; group->source == FROM_FORMULAS && i < COUNT_OF(MOMENTS); i++) {
        const bool has_base = group_has_base(group, MOMENTS[i]);
        if (!has_base && !base_is_central(group, MOMENTS[i]))
            return false;
        any |= has_base;
    }
    return any;
}

static bool base_lies_on(const WorkedPart *part, Moment moment, ExprPoint at) {
    Group *group = part->group;
    const ExprPoint base = part_base(part);
    return (moment == MOMENT_X || values_are_same(base.x, at.x, group->size)) &&
           (moment == MOMENT_Y || values_are_same(base.y, at.y, group->size)) &&
           (group->oblique ? turns_about_base(group)
                           : group_has_base(group, group_own_moment(group, moment)));
}

bool part_lies_on(const WorkedPart *part, Moment moment, ExprPoint at) {
    return base_lies_on(part, moment, at) || part_centroid_lies_on(part, moment, at);
}

WorkedValue *part_moment_at(WorkedPart *part, Moment moment, ExprPoint at) {
    if (!base_lies_on(part, moment, at))
        return part_central_moment(part, moment);
    return part->group->oblique ? turned_moment(part, moment, true)
                                : own_moment(part, group_own_moment(part->group, moment), true);
}
