/* The parts' second moments and products, summed in a line or in a table of transfers. */
#include "solution/area/area.h"
#include "solution/parts/notation.h"

#include <string.h>

/* A table's steps come before all transfers of the whole in its chapter. */
enum { ORDER_OF_TABLES = -100, STEP_OF_TABLE = 1, STEPS_OF_A_TABLE = 6 };
/* With more columns of numbers, the page has no room for the parts' titles. */
enum { MOST_COLUMNS_BESIDE_TITLES = 7 };

/* The areas come first, then the distances, then each moment's own values and transfers.
 * The lines of their sums follow the table in the same order. */
static const int DISTANCE_ORDERS[] = {[COORDINATE_X] = 1, [COORDINATE_Y] = 2};
static const int MOMENT_ORDERS[] = {[MOMENT_X] = 3, [MOMENT_Y] = 4, [MOMENT_XY] = 5};
static const Moment MOMENTS[] = {MOMENT_X, MOMENT_Y, MOMENT_XY};

Topic topic_of_moment(Moment moment) {
    static const Topic TOPICS[MOMENT_COUNT] = {
        [MOMENT_X] = TOPIC_IX, [MOMENT_Y] = TOPIC_IY, [MOMENT_XY] = TOPIC_IXY};
    return TOPICS[moment];
}

const Rich *moment_axes_words(const Area *area, Moment moment, const About *about) {
    return about_words(&area->plan->naming, moment_property(moment), about);
}

const Rich *distance_symbol(Arena *arena, bool paired, Coordinate coordinate) {
    if (!paired)
        return rich_math(arena, "d");
    return rich_math(arena, coordinate == COORDINATE_X ? "d_x" : "d_y");
}

/* Where the axes cross that coordinate, as formulas show it. */
static const Expr *axis_place(Area *area, Coordinate coordinate, const About *about) {
    const About origin = area_origin(area);
    return about->kind == ABOUT_CENTROID
               ? &area_need(area, property_of_centroid(coordinate), &origin)->name
               : area_length(area, expr_coordinate(about->at, coordinate));
}

SumColumn *distance_column(Area *area, SumTable *table, bool paired, Coordinate coordinate,
                           const About *about, const bool *in_place, RichList *definitions) {
    Plan *plan = area->plan;
    Arena *arena = plan->arena;
    const WorkedParts parts = area_parts(area);
    const Expr *axis = axis_place(area, coordinate, about);
    const Expr *zero = expr_integer(arena, 0);
    /* From an axis at 0 the column shows the coordinates themselves. */
    const Expr *taken = value_is_zero(arena, axis) ? zero : axis;
    const Expr **cells = NEW_ARRAY(arena, const Expr *, parts.count);
    for (size_t i = 0; i < parts.count; i++)
        cells[i] =
            in_place && in_place[i]
                ? zero
                : expr_subtract(arena, &part_centroid(parts.items[i], coordinate)->name, taken);
    const Rich *head = distance_symbol(arena, paired, coordinate);
    WorkedValue *any = worked_given(
        plan->ledger, rich_math(arena, coordinate == COORDINATE_X ? "\\bar{x}_i" : "\\bar{y}_i"),
        expr_integer(arena, 0), "");
    LIST_PUSH(
        arena, *definitions,
        rich_statement(arena, head, worked_letters(arena, expr_subtract(arena, &any->name, axis))));
    return sum_table_add_column(table, head, plan->length_units[1], cells, false);
}

bool all_parts_lie_on(Area *area, Moment moment, const About *about) {
    const WorkedParts parts = area_parts(area);
    for (size_t i = 0; i < parts.count; i++)
        if (!part_lies_on(parts.items[i], moment, area_point(area, about)))
            return false;
    return true;
}

const Rich *cuts_remark(Area *area) {
    const WorkedParts parts = area_parts(area);
    if (area->has_said_cuts && plan_detail(area->plan) != DETAIL_FULL)
        return NULL;
    area->has_said_cuts = true;
    for (size_t i = 0; i < parts.count; i++)
        if (parts.items[i]->part->cut)
            return say_cuts_are_negative(area->plan->arena);
    return NULL;
}

static const Rich *why_no_transfer(Area *area, Moment moment, const About *about) {
    const WorkedParts parts = area_parts(area);
    bool central = true;
    for (size_t i = 0; i < parts.count; i++)
        central &= part_centroid_lies_on(parts.items[i], moment, area_point(area, about));
    SayingOfTwo *say = say_parts_already_about;
    if (central)
        say = moment == MOMENT_XY ? say_parts_on_one_of_axes : say_parts_on_axis;
    return say(area->plan->arena, moment_axes_words(area, moment, about), cuts_remark(area));
}

static WorkedValue *add_in_place(Area *area, Moment moment, const About *about) {
    Plan *plan = area->plan;
    Arena *arena = plan->arena;
    /* The centroid is located before it is said that the parts lie on its axes. */
    if (about->kind == ABOUT_CENTROID && moment != MOMENT_XY)
        axis_place(area, moment_arm(moment), about);
    const WorkedParts parts = area_parts(area);
    WorkedValue **values = NEW_ARRAY(arena, WorkedValue *, parts.count);
    const Expr **cells = NEW_ARRAY(arena, const Expr *, parts.count);
    for (size_t i = 0; i < parts.count; i++) {
        values[i] = part_moment_at(parts.items[i], moment, area_point(area, about));
        cells[i] = signed_for_part(area, parts.items[i], values[i]);
    }
    Chapter *chapter = area_chapter(area, topic_of_moment(moment));
    chapter_say(chapter, why_no_transfer(area, moment, about));
    if (parts_fit_a_line(area))
        return area_line(area, topic_of_moment(moment), moment_property(moment), about,
                         sum_over_parts(area, values));
    SumTable *table = area_table(area);
    SumColumn *column =
        sum_table_add_column(table, rich_math(arena, "I"), plan->length_units[4], cells, true);
    chapter_table(chapter, table);
    return area_line(area, topic_of_moment(moment), moment_property(moment), about,
                     &column->sum->name);
}

/* Marks the parts that are worked about these very axes, such as a semicircle about its straight
 * edge, and that would only be moved to their centroids and back. */
static const bool *parts_in_place(Area *area, Moment moment, const About *about) {
    const WorkedParts parts = area_parts(area);
    const ExprPoint at = area_point(area, about);
    bool *in_place = NEW_ARRAY(area->plan->arena, bool, parts.count);
    for (size_t i = 0; about->kind != ABOUT_CENTROID && i < parts.count; i++)
        in_place[i] = part_lies_on(parts.items[i], moment, at) &&
                      !part_centroid_lies_on(parts.items[i], moment, at);
    return in_place;
}

SumColumn *copied_area_column(Area *area, SumTable *table) {
    Plan *plan = area->plan;
    const WorkedParts parts = area_parts(area);
    const Expr **cells = NEW_ARRAY(plan->arena, const Expr *, parts.count);
    for (size_t i = 0; i < parts.count; i++)
        cells[i] = area->table ? &area->table->weights->cells[i]->name
                               : signed_for_part(area, parts.items[i], part_area(parts.items[i]));
    return sum_table_add_column(table, rich_math(plan->arena, "A"), plan->length_units[2], cells,
                                false);
}

bool names_theorem(Area *area) {
    const bool names = !area->has_named_theorem || plan_detail(area->plan) == DETAIL_FULL;
    area->has_named_theorem = true;
    return names;
}

static bool has_arm(Moment moment, Coordinate coordinate) {
    return moment_arm(moment) == coordinate || moment_second_arm(moment) == coordinate;
}

/* Cells in several letters are too wide for more than one moment. */
static bool tables_are_shared(const Area *area) {
    const Problem *problem = area->plan->problem;
    size_t letters = 0;
    for (size_t i = 0; area->plan->symbolic && i < problem->givens.count; i++) {
        const Keyword keyword = problem->givens.items[i].statement->keyword;
        letters += keyword == KEYWORD_SYMBOL || keyword == KEYWORD_UNKNOWN;
    }
    return plan_detail(area->plan) != DETAIL_FULL && letters <= 1;
}

/* Whether the distances that the table has already are the ones that this moment needs. */
static bool can_share(const Area *area, const MomentTable *table, Moment moment, const About *about,
                      const bool *in_place) {
    for (size_t i = 0; i < COUNT_OF(MOMENTS); i++) {
        const Moment other = MOMENTS[i];
        if (!table->about[other])
            continue;
        if ((about->kind == ABOUT_CENTROID) != (table->about[other]->kind == ABOUT_CENTROID))
            return false;
        if (moment != MOMENT_XY && other != MOMENT_XY)
            continue;
        const Moment axial = moment == MOMENT_XY ? other : moment;
        if (!area_same_axes(area, moment_property(axial), about, table->about[other]) ||
            memcmp(in_place, table->in_place[other], area->parts.count * sizeof *in_place) != 0)
            return false;
    }
    return !table->about[moment];
}

static MomentTable *table_for(Area *area, Moment moment, const About *about, const bool *in_place) {
    Chapter *chapter = area_chapter(area, topic_of_moment(moment));
    for (size_t i = 0; tables_are_shared(area) && i < area->moment_tables.count; i++)
        if (can_share(area, area->moment_tables.items[i], moment, about, in_place))
            return area->moment_tables.items[i];
    MomentTable *table = NEW(area->plan->arena, MomentTable);
    *table =
        (MomentTable){.sums = area_table(area),
                      .chapter = chapter,
                      .order = ORDER_OF_TABLES + STEPS_OF_A_TABLE * (int)area->moment_tables.count,
                      .states_theorem = names_theorem(area)};
    table->cuts = table->states_theorem ? cuts_remark(area) : NULL;
    table->areas = copied_area_column(area, table->sums);
    chapter_say(chapter, NULL)->order = table->order;
    chapter_table(chapter, table->sums)->order = table->order + STEP_OF_TABLE;
    LIST_PUSH(area->plan->arena, area->moment_tables, table);
    return table;
}

/* Whether heads must tell one moment's columns from another's. */
static bool has_several_moments(const Area *area) {
    return plan_detail(area->plan) != DETAIL_FULL &&
           area->is_needed[MOMENT_X] + area->is_needed[MOMENT_Y] + area->is_needed[MOMENT_XY] > 1;
}

static const SumColumn *distances_for(Area *area, MomentTable *table, Moment moment,
                                      Coordinate coordinate, const About *about,
                                      const bool *in_place) {
    if (table->distances[coordinate])
        return table->distances[coordinate];
    RichList definition = {0};
    SumColumn *column =
        distance_column(area, table->sums, moment == MOMENT_XY || has_several_moments(area),
                        coordinate, about, in_place, &definition);
    column->order = DISTANCE_ORDERS[coordinate];
    table->definitions[coordinate] = definition.items[0];
    return table->distances[coordinate] = column;
}

static const Rich *own_head(const Area *area, Moment moment) {
    Arena *arena = area->plan->arena;
    if (moment != MOMENT_XY && !has_several_moments(area))
        return rich_math(arena, "\\bar{I}");
    return rich_math(arena, "\\bar{I}_{%r,i}", moment_letters(arena, moment, false));
}

static const Rich *transfer_head(Arena *arena, const MomentTable *table, Moment moment) {
    const Rich *first = table->distances[moment_arm(moment)]->head;
    if (moment == MOMENT_XY)
        return rich_math(arena, "A %r %r", first, table->distances[COORDINATE_Y]->head);
    const bool marked = first->kind == RICH_SCRIPTS;
    return rich_math(arena, "A %r",
                     rich_scripts(arena, marked ? first->items[0] : first,
                                  marked ? first->items[1] : NULL, rich_math(arena, "2")));
}

static bool parts_have_no_product(Area *area, const bool *in_place) {
    for (size_t i = 0; i < area->parts.count; i++)
        if (in_place[i] || !part_is_symmetric(area->parts.items[i]))
            return false;
    return plan_detail(area->plan) != DETAIL_FULL;
}

/* NULL where every part's own product is 0. */
static SumColumn *own_column(Area *area, MomentTable *table, Moment moment, const About *about,
                             const bool *in_place) {
    if (moment == MOMENT_XY && parts_have_no_product(area, in_place))
        return NULL;
    const Expr **cells = NEW_ARRAY(area->plan->arena, const Expr *, area->parts.count);
    for (size_t i = 0; i < area->parts.count; i++) {
        WorkedPart *part = area->parts.items[i];
        WorkedValue *own = in_place[i] ? part_moment_at(part, moment, area_point(area, about))
                                       : part_central_moment(part, moment);
        cells[i] = signed_for_part(area, part, own);
    }
    SumColumn *column = sum_table_add_column(table->sums, own_head(area, moment),
                                             area->plan->length_units[4], cells, true);
    column->order = MOMENT_ORDERS[moment];
    return column;
}

static SumColumn *transfer_column(Area *area, MomentTable *table, Moment moment, const About *about,
                                  const bool *in_place) {
    Arena *arena = area->plan->arena;
    const SumColumn *first =
        distances_for(area, table, moment, moment_arm(moment), about, in_place);
    const SumColumn *second =
        distances_for(area, table, moment, moment_second_arm(moment), about, in_place);
    const Expr **cells = NEW_ARRAY(arena, const Expr *, area->parts.count);
    for (size_t i = 0; i < area->parts.count; i++)
        cells[i] =
            expr_multiply(arena, &table->areas->cells[i]->name,
                          expr_multiply(arena, &first->cells[i]->name, &second->cells[i]->name));
    SumColumn *column = sum_table_add_column(table->sums, transfer_head(arena, table, moment),
                                             area->plan->length_units[4], cells, true);
    column->order = MOMENT_ORDERS[moment];
    return column;
}

/* The parts whose distance along that coordinate is 0 because their value is from the axis. */
static RichList numbers_in_place(const Area *area, const MomentTable *table,
                                 Coordinate coordinate) {
    Arena *arena = area->plan->arena;
    RichList numbers = {0};
    for (size_t i = 0; i < area->parts.count; i++) {
        bool in_place = false;
        for (size_t m = 0; m < COUNT_OF(MOMENTS); m++)
            in_place |= table->about[MOMENTS[m]] && has_arm(MOMENTS[m], coordinate) &&
                        table->in_place[MOMENTS[m]][i];
        if (in_place)
            LIST_PUSH(arena, numbers, rich_integer(arena, area->parts.items[i]->number));
    }
    return numbers;
}

static const Rich *in_place_remark(const Area *area, const MomentTable *table) {
    Arena *arena = area->plan->arena;
    const RichList in_x = numbers_in_place(area, table, COORDINATE_X);
    const RichList in_y = numbers_in_place(area, table, COORDINATE_Y);
    const Rich *x = in_x.count > 0 ? say_series(arena, in_x) : NULL;
    const Rich *y = in_y.count > 0 ? say_series(arena, in_y) : NULL;
    if (!x && !y)
        return NULL;
    if (!table->distances[COORDINATE_X] || !table->distances[COORDINATE_Y] || rich_reads_same(x, y))
        return say_parts_in_place(arena, x ? in_x.count : in_y.count, x ? x : y);
    const Rich *for_x = y ? say_parts_in_place_for(arena, in_y.count, y, rich_math(arena, "I_x"),
                                                   table->distances[COORDINATE_Y]->head)
                          : NULL;
    const Rich *for_y = x ? say_parts_in_place_for(arena, in_x.count, x, rich_math(arena, "I_y"),
                                                   table->distances[COORDINATE_X]->head)
                          : NULL;
    return for_x && for_y ? rich_text(arena, "%r %r", for_x, for_y) : for_x ? for_x : for_y;
}

static const Rich *table_axes_words(const Area *area, const MomentTable *table) {
    Arena *arena = area->plan->arena;
    const About *x = table->about[MOMENT_X], *y = table->about[MOMENT_Y];
    if (table->about[MOMENT_XY])
        return moment_axes_words(area, MOMENT_XY, table->about[MOMENT_XY]);
    if (x && y && x->kind == y->kind && (x->kind == ABOUT_CENTROID || x->kind == ABOUT_ORIGIN))
        return moment_axes_words(area, MOMENT_XY, x);
    RichList axes = {0};
    if (x)
        LIST_PUSH(arena, axes, moment_axes_words(area, MOMENT_X, x));
    if (y)
        LIST_PUSH(arena, axes, moment_axes_words(area, MOMENT_Y, y));
    return say_series(arena, axes);
}

/* NULL unless the table has products that no line has worked. */
static const Rich *product_remark(Area *area, const MomentTable *table) {
    Arena *arena = area->plan->arena;
    if (!table->about[MOMENT_XY] || plan_detail(area->plan) == DETAIL_FULL)
        return NULL;
    if (parts_have_no_product(area, table->in_place[MOMENT_XY]))
        return say_parts_have_no_product(arena);
    for (size_t i = 0; i < area->parts.count; i++)
        if (part_is_symmetric(area->parts.items[i]))
            return say_symmetric_parts_have_no_product(arena);
    return NULL;
}

/* The sentence over the table, for all the moments that it has so far. */
static const Rich *table_words(Area *area, const MomentTable *table) {
    Arena *arena = area->plan->arena;
    RichList definitions = {0};
    for (Coordinate c = 0; c < COORDINATE_COUNT; c++)
        if (table->definitions[c])
            LIST_PUSH(arena, definitions, table->definitions[c]);
    const Rich *axes = table_axes_words(area, table), *distances = say_series(arena, definitions);
    const Rich *in_place = in_place_remark(area, table), *products = product_remark(area, table);
    if (!table->states_theorem || plan_detail(area->plan) == DETAIL_BRIEF)
        return say_parts_transferred(arena, axes, distances, in_place, products);
    const bool only_product = !table->about[MOMENT_X] && !table->about[MOMENT_Y];
    const Rich *sum =
        rich_math(arena, only_product ? "\\bar{I}_{xy,i} + A d_x d_y" : "\\bar{I} + A d^2");
    return (only_product ? say_parts_give_product : say_parts_give_moment)(
        arena, sum, axes, distances, in_place, products, table->cuts);
}

static void describe_table(Area *area, MomentTable *table) {
    for (size_t i = 0; i < table->chapter->steps.count; i++)
        if (table->chapter->steps.items[i].order == table->order)
            table->chapter->steps.items[i].text = table_words(area, table);
    if (table->sums->columns.count > MOST_COLUMNS_BESIDE_TITLES)
        for (size_t i = 0; i < area->parts.count; i++)
            table->sums->labels.items[i] =
                part_short_label(area->plan->arena, area->parts.items[i]);
}

WorkedValue *sum_moments_of_parts(Area *area, Moment moment, const About *about) {
    if (all_parts_lie_on(area, moment, about))
        return add_in_place(area, moment, about);
    Arena *arena = area->plan->arena;
    /* The areas are then copied from the centroid's table, with the same digits. */
    if (about->kind == ABOUT_CENTROID)
        axis_place(area, moment_arm(moment), about);
    const bool *in_place = parts_in_place(area, moment, about);
    MomentTable *table = table_for(area, moment, about, in_place);
    SumColumn *own = own_column(area, table, moment, about, in_place);
    SumColumn *transfers = transfer_column(area, table, moment, about, in_place);
    table->about[moment] = arena_copy(arena, about, 1, sizeof *about);
    table->in_place[moment] = in_place;
    if (own)
        sum_columns_pair(own, transfers);
    describe_table(area, table);
    WorkedValue *worked =
        area_line(area, topic_of_moment(moment), moment_property(moment), about,
                  own ? FORMULA(arena, "I + T", own->sum, transfers->sum) : &transfers->sum->name);
    table->chapter->steps.items[table->chapter->steps.count - 1].order =
        table->order + MOMENT_ORDERS[moment];
    return worked;
}
