/* Gathers equal parts into groups, and carries a group's own values into the section's axes. */
#include "solution/parts/group.h"

#include "base/text.h"
#include "document/typeset.h"
#include "solution/parts/base.h"
#include "solution/parts/corners.h"

#include <ctype.h>
#include <math.h>
#include <string.h>

static double degrees_of(const Piece *piece) {
    return piece->placement.degrees ? piece->placement.degrees->value : 0;
}

static bool is_round(const Piece *piece) {
    const AreaValues *own = &piece->own;
    return own->cx->value == 0 && own->cy->value == 0 && own->ixy->value == 0 &&
           values_are_same(own->ix, own->iy, own->ix->value);
}

static Origin origin_of(const Plan *plan, const Piece *piece) {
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
        .plan = plan, .piece = piece, .origin = origin_of(plan, piece), .number = part->number};
    group.size = box_size(region_bounds(piece->region));
    group.base = (ExprPoint){expr_integer(plan->arena, 0), expr_integer(plan->arena, 0)};
    part->signs[0] = part->signs[1] = 1;
    if (group.origin == FROM_CORNERS || group.origin == FROM_OUTLINE)
        return group;
    group.base = piece->placement.origin;
    if (is_round(piece))
        return group;
    const Point x_axis = point_at_degrees(degrees_of(piece));
    group.oblique =
        (x_axis.x != 0 && x_axis.y != 0) ||
        (piece->placement.degrees && expr_has(piece->placement.degrees, EXPR_HAS_SYMBOL));
    group.swapped = !group.oblique && x_axis.x == 0;
    part->signs[0] = piece->placement.flip == FLIP_HORIZONTAL ? -1 : 1;
    part->signs[1] = piece->placement.flip == FLIP_VERTICAL ? -1 : 1;
    if (!group.oblique) {
        part->signs[0] *= x_axis.x + x_axis.y;
        part->signs[1] *= x_axis.x - x_axis.y;
    }
    return group;
}

static bool can_join(const Group *group, const Group *alone, const WorkedPart *part) {
    const Piece *a = group->piece, *b = alone->piece;
    const Part *first = group->members.items[0]->part;
    if (a->shape != b->shape || a->kind != b->kind || group->origin != alone->origin ||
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
    if (alone.origin == FROM_FORMULAS || alone.origin == FROM_TABLES) {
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

/* "rectangle", but "IPE 300" and "Z-section". */
static const char *title_in_sentence(Arena *arena, const Piece *piece) {
    char *title = arena_strdup(arena, piece->title);
    if (piece->kind != PIECE_PROFILE && piece->kind != PIECE_SECTION && title[0] &&
        islower((unsigned char)title[1]))
        title[0] = (char)tolower((unsigned char)title[0]);
    return title;
}

/* "2", "2 and 3", "2 to 9 and 12". */
static const Rich *member_numbers(Arena *arena, const Group *group) {
    RichList runs = {0};
    const WorkedPart *const *members = group->members.items;
    for (size_t first = 0, last = 0; first < group->members.count; first = ++last) {
        while (last + 1 < group->members.count &&
               members[last + 1]->number == members[last]->number + 1)
            last++;
        last = last - first < 2 ? first : last;
        LIST_PUSH(arena, runs,
                  last > first
                      ? rich_text(arena, "%d to %d", members[first]->number, members[last]->number)
                      : rich_text(arena, "%d", members[first]->number));
    }
    return say_series(arena, runs);
}

static const Rich *effect_words(Arena *arena, const Part *part) {
    if (part->effect != EFFECT_PARTIAL)
        return NULL;
    const char *title = title_in_sentence(arena, &part->piece);
    return rich_text(arena,
                     part->cut
                         ? " The whole %s reaches past the material, so only this piece is removed."
                         : " The whole %s overlaps earlier parts, so only this piece is added.",
                     title);
}

static const Rich *origin_words(const Group *group) {
    Arena *arena = group->plan->arena;
    const Piece *piece = group->piece;
    if (group->origin == FROM_TABLES)
        return rich_text(arena, "The values are the tabulated ones, from nominal dimensions.%s%s",
                         piece->profile->caveat ? " " : "",
                         piece->profile->caveat ? piece->profile->caveat : "");
    if (group->origin == FROM_STRIPS) {
        const bool moved = group->base.x->value != 0 || group->base.y->value != 0;
        return rich_text(arena, "It is integrated in %s strips%s.",
                         piece->band.along_y ? "horizontal" : "vertical",
                         moved ? ", in coordinates from its own origin" : "");
    }
    if (group->origin != FROM_OUTLINE)
        return NULL;
    return rich_words(
        arena, piece->kind == PIECE_SECTION
                   ? "It counts as one piece, with the values of that section."
                   : "No table has a formula for it; its values are integrated along its outline.");
}

static const Rich *group_name(const Group *group) {
    Arena *arena = group->plan->arena;
    const Part *part = group->members.items[0]->part;
    const bool clipped = group->piece->kind == PIECE_CLIPPED;
    return rich_text(arena, "\\b{Part%s %r:} %s%s%s%s", group->members.count > 1 ? "s" : "",
                     member_numbers(arena, group),
                     title_in_sentence(arena, clipped ? &part->piece : group->piece),
                     clipped ? ", in part" : "", part->cut ? ", cut out" : "",
                     group->swapped && group->piece->own.ix->value != group->piece->own.iy->value
                         ? ", turned 90°"
                         : "");
}

/* A shape that stands alone has its title in the heading. */
static void introduce_group(Group *group, const Section *section) {
    Arena *arena = group->plan->arena;
    const WorkedValues sizes = group_sizes(group);
    const Rich *origin = origin_words(group);
    if (group->number > 0) {
        Step *step = chapter_say(group->chapter, group_name(group));
        step->values = sizes;
        step->tail = rich_text(arena, ".%s%r%s%r",
                               group->members.count > 1 ? " They are equal in shape and size." : "",
                               effect_words(arena, group->members.items[0]->part),
                               origin ? " " : "", origin);
    } else if (origin) {
        chapter_say(group->chapter, origin);
    } else if (group->origin == FROM_FORMULAS) {
        Step *step =
            chapter_say(group->chapter, rich_words(arena, "The formulas for this shape apply"));
        step->values = sizes;
        step->tail = rich_words(arena, group->oblique ? "." : ":");
    }
    if (group->origin == FROM_CORNERS)
        corners_list(group, section);
}

static void mention_idle_part(Plan *plan, const Part *part, int number, int rank) {
    chapter_say(
        working_chapter(plan->working, rank, NULL),
        rich_text(
            plan->arena, "\\b{Part %d:} %s. %s", number,
            title_in_sentence(plan->arena, &part->piece),
            part->cut
                ? "This cut meets no material and removes nothing, so it is left out."
                : "It lies wholly within earlier parts and adds nothing, so it is left out."));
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
                mention_idle_part(plan, part, number, rank);
        } else if (next < introduced.count && introduced.items[next]->number == number &&
                   pieces_are_same(introduced.items[next]->part->effective, part->effective)) {
            LIST_PUSH(arena, parts, introduced.items[next]);
        } else {
            WorkedPart *fresh = NEW(arena, WorkedPart);
            *fresh = (WorkedPart){.part = part, .number = number};
            join_group(plan, &groups, fresh);
            if (!fresh->group->chapter)
                fresh->group->chapter = working_chapter(plan->working, rank, NULL);
            LIST_PUSH(arena, parts, fresh);
        }
    }
    for (size_t i = 0; i < groups.all.count; i++) {
        if (plan->section->parts.count == 1)
            groups.all.items[i]->number = 0;
        introduce_group(groups.all.items[i], section);
    }
    return parts;
}

const Rich *part_label(Arena *arena, const WorkedPart *part) {
    const Part *written = part->part;
    const bool clipped = written->effective->kind == PIECE_CLIPPED;
    return rich_text(arena, "%d%s%s%s%s", part->number, RICH_TIE RICH_TIE,
                     (clipped ? &written->piece : written->effective)->title,
                     clipped ? ", in part" : "", written->cut ? " (cut)" : "");
}

WorkedValue *part_area(WorkedPart *part) {
    return group_area(part->group);
}

static bool product_is_reversed(const WorkedPart *part) {
    return part->signs[0] * part->signs[1] < 0;
}

/* The section's axes are the part's own, turned back by φ. */
static WorkedValue *turned_moment(WorkedPart *part, Moment moment) {
    static const char *const FORMULAS[MOMENT_COUNT][2] = {
        {"(U + V)/2 + (U - V)/2*cos(t)", "(U + V)/2 + (U - V)/2*cos(t) + P*sin(t)"},
        {"(U + V)/2 - (U - V)/2*cos(t)", "(U + V)/2 - (U - V)/2*cos(t) - P*sin(t)"},
        {"(V - U)/2*sin(t)", "(V - U)/2*sin(t) + P*cos(t)"}};
    Group *group = part->group;
    if (group->turned[moment])
        return group->turned[moment];
    Plan *plan = group->plan;
    Arena *arena = plan->arena;
    WorkedValue *u = group_central_moment(group, MOMENT_X, false);
    WorkedValue *v = group_central_moment(group, MOMENT_Y, false);
    WorkedValue *uv = group_central_moment(group, MOMENT_XY, product_is_reversed(part));
    const Expr *formula = FORMULA(arena, FORMULAS[moment][!value_is_zero(arena, &uv->name)],
                                  moment == MOMENT_XY ? v : u, moment == MOMENT_XY ? u : v,
                                  worked_doubled(plan->ledger, group_angle(group)), uv);
    const Rich *symbol = part_symbol(arena, rich_math(arena, "\\bar{I}"),
                                     moment_letters(arena, moment, false), group->number);
    WorkedValue *worked = worked_step(plan->ledger, symbol, formula, plan->length_units[4]);
    worked->basic = true;
    chapter_line(group->chapter, worked)->order = ORDER_TURNING + (int)moment;
    return group->turned[moment] = worked;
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
        part->product->remark = rich_words(arena, "its mirror image");
        chapter_line(group->chapter, part->product)->order = ORDER_TURNING;
    }
    return part->product;
}

static Moment own_moment(const Group *group, Moment moment) {
    return group->swapped && moment != MOMENT_XY ? 1 - moment : moment;
}

WorkedValue *part_central_moment(WorkedPart *part, Moment moment) {
    if (part->group->oblique)
        return turned_moment(part, moment);
    return moment == MOMENT_XY
               ? part_product(part)
               : group_central_moment(part->group, own_moment(part->group, moment), false);
}

bool part_is_round(const WorkedPart *part) {
    return part->group->origin == FROM_FORMULAS &&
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

static bool base_lies_on(const WorkedPart *part, Moment moment, ExprPoint at) {
    Group *group = part->group;
    const ExprPoint base = part_base(part);
    return !group->oblique && (moment == MOMENT_X || values_are_same(base.x, at.x, group->size)) &&
           (moment == MOMENT_Y || values_are_same(base.y, at.y, group->size)) &&
           (moment != MOMENT_XY || !product_is_reversed(part)) &&
           group_has_base(group, own_moment(group, moment));
}

bool part_lies_on(const WorkedPart *part, Moment moment, ExprPoint at) {
    return base_lies_on(part, moment, at) || part_centroid_lies_on(part, moment, at);
}

WorkedValue *part_moment_at(WorkedPart *part, Moment moment, ExprPoint at) {
    return base_lies_on(part, moment, at)
               ? group_base_moment(part->group, own_moment(part->group, moment))
               : part_central_moment(part, moment);
}
