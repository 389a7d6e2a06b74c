/* By Green's theorem each edge, from (x, y) to (x′, y′), adds the integrals of the triangle that it
 * makes with the origin, whose signed area is half of c = xy′ − x′y. */
#include "solution/parts/corners.h"

#include "document/typeset.h"

#include <assert.h>
#include <math.h>

enum { MOST_CORNERS = 60, MOST_ARCS = 8, CROSS = 2 };

/* From further off than this many times its size, a polygon is measured from its first corner. */
static const double FAR = 10;

/* The sector of an arc larger than the piece would all but cancel against the corners' sums. */
bool corners_can_be_listed(const Piece *piece, bool in_numbers) {
    if (piece->region.count != 1 || piece->region.loops[0].count > MOST_CORNERS)
        return false;
    const Loop *loop = &piece->region.loops[0];
    const double size = box_size(region_bounds(piece->region));
    const bool drawn = piece->kind == PIECE_POLYGON || piece->kind == PIECE_CLIPPED;
    size_t arcs = 0;
    for (size_t i = 0; i < loop->count; i++) {
        const Edge *edge = &loop->edges[i];
        if (edge->kind != EDGE_LINE && (!drawn || !in_numbers || ++arcs > MOST_ARCS ||
                                        !edge_is_circular(edge) || point_length(edge->u) > size))
            return false;
    }
    return true;
}

/* A polygon's own corner there if it has one, which keeps the form it was given in. */
static ExprPoint corner_at(const Group *group, const Section *section, const ExprPoints *given,
                           Point at) {
    const Point wanted = point_add(at, section->lamina.origin);
    const double near = 1e-9 * group->size + 1e-15 * point_length(wanted);
    for (size_t i = 0; i < given->count; i++)
        if (point_distance((Point){given->items[i].x->value, given->items[i].y->value}, wanted) <
            near)
            return given->items[i];
    Arena *arena = group->plan->arena;
    return (ExprPoint){section_x(arena, section, at.x), section_y(arena, section, at.y)};
}

/* An arc goes by way of its centre. */
static ExprPoints find_corners(const Group *group, const Section *section) {
    Arena *arena = group->plan->arena;
    const Piece *piece = group->piece;
    ExprPoints given = {0};
    for (size_t i = 0; i < piece->corners.count; i++)
        LIST_PUSH(arena, given,
                  placement_apply(arena, &piece->placement, piece->corners.items[i].at));
    const Loop *loop = &piece->region.loops[0];
    ExprPoints corners = {0};
    for (size_t i = 0; i < loop->count; i++) {
        LIST_PUSH(arena, corners, corner_at(group, section, &given, loop->edges[i].from));
        if (loop->edges[i].kind != EDGE_LINE)
            LIST_PUSH(arena, corners, corner_at(group, section, &given, loop->edges[i].centre));
    }
    return corners;
}

static void add_coordinates(Group *group, const ExprPoint *corners, Coordinate coordinate) {
    Plan *plan = group->plan;
    const size_t count = group->corners->labels.count;
    const Expr **cells = NEW_ARRAY(plan->arena, const Expr *, count);
    for (size_t i = 0; i < count; i++) {
        const Expr *value = expr_subtract(plan->arena, expr_coordinate(corners[i], coordinate),
                                          expr_coordinate(group->base, coordinate));
        if (fabs(value->value) < 1e-12 * group->size)
            value = expr_with_value(plan->arena, value, 0);
        WorkedValue *given = worked_given(plan->ledger, NULL, value, plan->length_units[1]);
        given->basic = true;
        cells[i] = &given->name;
    }
    group->corner_columns[coordinate] =
        sum_table_add_column(group->corners, rich_math(plan->arena, coordinate ? "y" : "x"),
                             plan->length_units[1], cells, false);
}

void corners_list(Group *group, const Section *section) {
    Arena *arena = group->plan->arena;
    const ExprPoints found = find_corners(group, section);
    const ExprPoint *corners = found.items;
    assert(corners);
    const bool far = hypot(corners[0].x->value, corners[0].y->value) > FAR * group->size;
    if (far)
        group->base = corners[0];
    group->corners = sum_table_new(group->plan->ledger, rich_words(arena, "Corner"));
    for (size_t i = 0; i < found.count; i++)
        sum_table_add_row(group->corners, rich_text(arena, "%d", (int)i + 1));
    add_coordinates(group, corners, COORDINATE_X);
    add_coordinates(group, corners, COORDINATE_Y);
    chapter_say(group->chapter,
                rich_text(arena,
                          "The corners are listed counter-clockwise%s. With $(x', y')$ the next "
                          "corner, $c = xy' - x'y$ is twice the signed area of the triangle "
                          "between an edge and %s",
                          far ? ", measured from the first" : "",
                          far ? "the first corner." : "the origin."))
        ->order = ORDER_CORNERS;
    chapter_table(group->chapter, group->corners)->order = ORDER_CORNERS;
    sectors_list(group, section);
}

/* One column. Its formula names x, X (for x′), y, Y and c in the order that `operands` spells. */
static SumColumn *add_column(Group *group, const Rich *head, const char *formula,
                             const char *operands, int power, int order) {
    Plan *plan = group->plan;
    const size_t count = group->corners->labels.count;
    const Expr **cells = NEW_ARRAY(plan->arena, const Expr *, count);
    for (size_t i = 0; i < count; i++) {
        WorkedValue *worked_values[5];
        for (size_t k = 0; operands[k]; k++) {
            const char letter = operands[k];
            const size_t column = letter == 'c' ? CROSS : letter == 'y' || letter == 'Y';
            const size_t row = letter == 'X' || letter == 'Y' ? (i + 1) % count : i;
            worked_values[k] = group->corner_columns[column]->cells[row];
        }
        cells[i] = worked_formula(plan->arena, formula, worked_values);
    }
    SumColumn *column =
        sum_table_add_column(group->corners, head, plan->length_units[power], cells, true);
    column->order = order;
    return column;
}

static WorkedValue *cross_sum(Group *group) {
    if (!group->corner_columns[CROSS])
        group->corner_columns[CROSS] =
            add_column(group, rich_math(group->plan->arena, "c"), "x*Y - X*y", "xYXy", 2, 0);
    return group->corner_columns[CROSS]->sum;
}

const Expr *corners_area(Group *group) {
    Arena *arena = group->plan->arena;
    return group->sectors ? FORMULA(arena, "c/2 + S", cross_sum(group), sectors_area(group))
                          : FORMULA(arena, "c/2", cross_sum(group));
}

const Expr *corners_offset(Group *group, Coordinate coordinate) {
    Arena *arena = group->plan->arena;
    WorkedValue *area = group_area(group);
    const SumColumn *column =
        coordinate == COORDINATE_X
            ? add_column(group, rich_math(arena, "(x + x')c"), "(x + X)*c", "xXc", 3, 1)
            : add_column(group, rich_math(arena, "(y + y')c"), "(y + Y)*c", "yYc", 3, 2);
    if (group->sectors)
        return FORMULA(arena, "Q/(6*A) + S/A", column->sum, area,
                       sectors_first_moment(group, coordinate));
    return FORMULA(arena, "Q/(6*A)", column->sum, area);
}

const Expr *corners_moment(Group *group, Moment moment) {
    Arena *arena = group->plan->arena;
    cross_sum(group);
    const Rich *factor = rich_math(arena, "f_{%r}", moment_letters(arena, moment, false));
    const Rich *head = rich_math(arena, "%r c", factor);
    SumColumn *column =
        moment == MOMENT_X ? add_column(group, head, "(y^2 + y*Y + Y^2)*c", "yYc", 4, 3)
        : moment == MOMENT_Y
            ? add_column(group, head, "(x^2 + x*X + X^2)*c", "xXc", 4, 4)
            : add_column(group, head, "(2*x*y + x*Y + X*y + 2*X*Y)*c", "xyYXc", 4, 5);
    const Rich *meaning = rich_math(arena, moment == MOMENT_X   ? "y^2 + yy' + {y'}^2"
                                           : moment == MOMENT_Y ? "x^2 + xx' + {x'}^2"
                                                                : "2xy + xy' + x'y + 2x'y'");
    column->note = rich_math(arena, "%r = %r", factor, meaning);
    const Expr *corners = FORMULA(arena, moment == MOMENT_XY ? "I/24" : "I/12", column->sum);
    return group->sectors ? expr_add(arena, corners, &sectors_moment(group, moment)->name)
                          : corners;
}
