/* By Green's theorem each edge, from (x, y) to (x′, y′), adds the integrals of the triangle that it
 * makes with the origin, whose signed area is half of c = xy′ − x′y. */
#include "solution/parts/corners.h"

#include "solution/parts/line_order.h"
#include "solution/parts/notation.h"
#include "solution/parts/sectors.h"

#include <assert.h>
#include <math.h>

enum { MOST_CORNERS = 60, MOST_ARCS = 8, MOST_OPERANDS = 5 };

/* From further off than this many times its size, a polygon is measured from its first corner. */
static const double FAR = 10;
/* A corner of the outline is a given one within this share of the piece's size, and the rounding
 * of its distance from the origin. */
static const double SAME_CORNER = 1e-9, DISTANCE_ROUNDING = 1e-15;
/* Below this share of the piece's size, a coordinate is rounding noise about 0. */
static const double COORDINATE_NOISE = 1e-12;

struct CornerTable {
    Plan *plan;
    double size; /* of the piece */
    ExprPoint base;
    SumTable *table;
    SumColumn *x, *y;
    SumColumn *cross;     /* NULL until it is needed */
    SectorTable *sectors; /* NULL without arcs */
};

/* Formulas call these x, y, X, Y and c. */
typedef enum Operand { THIS_X, THIS_Y, NEXT_X, NEXT_Y, CROSS } Operand;

/* A column that is worked from the others. */
typedef struct EdgeIntegral {
    const char *shown; /* as for rich_math: the head, or for a second moment the factor of c */
    const char *formula;
    Operand operands[MOST_OPERANDS]; /* in the order in which the formula first names them */
    int power;                       /* of length */
    int order;
} EdgeIntegral;

static const EdgeIntegral TWICE_AREA = {"c", "x*Y - X*y", {THIS_X, NEXT_Y, NEXT_X, THIS_Y}, 2, 0};

static const EdgeIntegral FIRST_MOMENTS[] = {
    [COORDINATE_X] = {"(x + x')c", "(x + X)*c", {THIS_X, NEXT_X, CROSS}, 3, 1},
    [COORDINATE_Y] = {"(y + y')c", "(y + Y)*c", {THIS_Y, NEXT_Y, CROSS}, 3, 2}};

static const EdgeIntegral SECOND_MOMENTS[MOMENT_COUNT] = {
    [MOMENT_X] = {"y^2 + yy' + {y'}^2", "(y^2 + y*Y + Y^2)*c", {THIS_Y, NEXT_Y, CROSS}, 4, 3},
    [MOMENT_Y] = {"x^2 + xx' + {x'}^2", "(x^2 + x*X + X^2)*c", {THIS_X, NEXT_X, CROSS}, 4, 4},
    [MOMENT_XY] = {"2xy + xy' + x'y + 2x'y'",
                   "(2*x*y + x*Y + X*y + 2*X*Y)*c",
                   {THIS_X, THIS_Y, NEXT_Y, NEXT_X, CROSS},
                   4,
                   5}};

/* The sector of an arc larger than the piece would all but cancel against the corners' sums. */
bool corners_can_be_listed(const Piece *piece, bool in_numbers) {
    if (piece->region.count != 1 || piece->region.loops[0].count > MOST_CORNERS)
        return false;
    const Loop *loop = &piece->region.loops[0];
    const double size = box_size(region_bounds(piece->region));
    size_t arcs = 0;
    for (size_t i = 0; i < loop->count; i++) {
        const Edge *edge = &loop->edges[i];
        if (edge->kind == EDGE_LINE)
            continue;
        if (!edge_is_circular(edge) || point_length(edge->u) > size)
            return false;
        arcs++;
    }
    return arcs == 0 || (in_numbers && arcs <= MOST_ARCS);
}

void corners_number(Arena *arena, const Section *section, bool in_numbers, Figure *figure) {
    size_t numbered = 0;
    for (size_t i = 0; i < section->parts.count; i++) {
        const Piece *piece = section->parts.items[i].effective;
        if (!piece || piece->has_formulas || piece->kind == PIECE_PROFILE ||
            !corners_can_be_listed(piece, in_numbers))
            continue;
        const Loop *loop = &piece->region.loops[0];
        numbered += loop->count;
        long row = 0;
        for (size_t k = 0; k < loop->count && numbered <= MOST_CORNERS; k++) {
            const Edge *edge = &loop->edges[k];
            figure_add_point(figure, edge->from, MARKER_DOT, rich_integer(arena, ++row), SIDE_ANY);
            if (edge->kind != EDGE_LINE)
                figure_add_point(figure, edge->centre, MARKER_DOT, rich_integer(arena, ++row),
                                 SIDE_ANY);
        }
    }
}

/* A polygon's own corner there if it has one, which keeps the form it was given in. */
static ExprPoint corner_at(const CornerTable *corners, const Section *section,
                           const ExprPoints *given, Point at) {
    const Point wanted = point_add(at, section->lamina.origin);
    const double near = SAME_CORNER * corners->size + DISTANCE_ROUNDING * point_length(wanted);
    for (size_t i = 0; i < given->count; i++)
        if (point_distance((Point){given->items[i].x->value, given->items[i].y->value}, wanted) <
            near)
            return given->items[i];
    Arena *arena = corners->plan->arena;
    return (ExprPoint){section_x(arena, section, at.x), section_y(arena, section, at.y)};
}

/* An arc goes by way of its centre. */
static ExprPoints find_corners(const CornerTable *corners, const Section *section,
                               const Piece *piece) {
    Arena *arena = corners->plan->arena;
    ExprPoints given = {0};
    for (size_t i = 0; i < piece->corners.count; i++)
        LIST_PUSH(arena, given,
                  placement_apply(arena, &piece->placement, piece->corners.items[i].at));
    const Loop *loop = &piece->region.loops[0];
    ExprPoints points = {0};
    for (size_t i = 0; i < loop->count; i++) {
        LIST_PUSH(arena, points, corner_at(corners, section, &given, loop->edges[i].from));
        if (loop->edges[i].kind != EDGE_LINE)
            LIST_PUSH(arena, points, corner_at(corners, section, &given, loop->edges[i].centre));
    }
    return points;
}

static SumColumn *add_coordinates(CornerTable *corners, ExprPoints points, Coordinate coordinate) {
    Plan *plan = corners->plan;
    const Expr **cells = NEW_ARRAY(plan->arena, const Expr *, points.count);
    for (size_t i = 0; i < points.count; i++) {
        const Expr *value = expr_subtract(plan->arena, expr_coordinate(points.items[i], coordinate),
                                          expr_coordinate(corners->base, coordinate));
        if (fabs(value->value) < COORDINATE_NOISE * corners->size)
            value = expr_with_value(plan->arena, value, 0);
        WorkedValue *given = worked_given(plan->ledger, NULL, value, plan->length_units[1]);
        given->basic = true;
        cells[i] = &given->name;
    }
    return sum_table_add_column(corners->table,
                                rich_math(plan->arena, coordinate == COORDINATE_X ? "x" : "y"),
                                plan->length_units[1], cells, false);
}

CornerTable *corners_list(Plan *plan, Chapter *chapter, const Section *section,
                          const Piece *piece) {
    Arena *arena = plan->arena;
    CornerTable *corners = NEW(arena, CornerTable);
    *corners = (CornerTable){.plan = plan,
                             .size = box_size(region_bounds(piece->region)),
                             .table = sum_table_new(plan->ledger, say_corners_head(arena))};
    const ExprPoints points = find_corners(corners, section, piece);
    assert(points.items);
    const ExprPoint first = points.items[0];
    const bool far = hypot(first.x->value, first.y->value) > FAR * corners->size;
    corners->base = far ? first : (ExprPoint){expr_integer(arena, 0), expr_integer(arena, 0)};
    for (size_t i = 0; i < points.count; i++)
        sum_table_add_row(corners->table, rich_integer(arena, (long)i + 1));
    corners->x = add_coordinates(corners, points, COORDINATE_X);
    corners->y = add_coordinates(corners, points, COORDINATE_Y);
    chapter_say(chapter, far ? say_corners_from_first(arena) : say_corners_from_origin(arena))
        ->order = ORDER_CORNERS;
    chapter_table(chapter, corners->table)->order = ORDER_CORNERS;
    corners->sectors = sectors_list(plan, chapter, section, piece, corners->base);
    return corners;
}

ExprPoint corners_base(const CornerTable *corners) {
    return corners->base;
}

static SumColumn *add_column(CornerTable *corners, const Rich *head, const EdgeIntegral *integral) {
    Plan *plan = corners->plan;
    const size_t rows = corners->table->labels.count;
    const Expr **cells = NEW_ARRAY(plan->arena, const Expr *, rows);
    for (size_t row = 0; row < rows; row++) {
        const size_t next = row + 1 < rows ? row + 1 : 0;
        WorkedValue *const values[] = {[THIS_X] = corners->x->cells[row],
                                       [THIS_Y] = corners->y->cells[row],
                                       [NEXT_X] = corners->x->cells[next],
                                       [NEXT_Y] = corners->y->cells[next],
                                       [CROSS] =
                                           corners->cross ? corners->cross->cells[row] : NULL};
        WorkedValue *operands[MOST_OPERANDS];
        for (size_t k = 0; k < MOST_OPERANDS; k++)
            operands[k] = values[integral->operands[k]];
        cells[row] = worked_formula(plan->arena, integral->formula, operands);
    }
    SumColumn *column = sum_table_add_column(corners->table, head,
                                             plan->length_units[integral->power], cells, true);
    column->order = integral->order;
    return column;
}

static WorkedValue *cross_sum(CornerTable *corners) {
    if (!corners->cross)
        corners->cross =
            add_column(corners, rich_math(corners->plan->arena, TWICE_AREA.shown), &TWICE_AREA);
    return corners->cross->sum;
}

const Expr *corners_area(CornerTable *corners) {
    Arena *arena = corners->plan->arena;
    return corners->sectors
               ? FORMULA(arena, "c/2 + S", cross_sum(corners), sectors_area(corners->sectors))
               : FORMULA(arena, "c/2", cross_sum(corners));
}

const Expr *corners_offset(CornerTable *corners, Coordinate coordinate, WorkedValue *area) {
    Arena *arena = corners->plan->arena;
    const EdgeIntegral *integral = &FIRST_MOMENTS[coordinate];
    const SumColumn *column = add_column(corners, rich_math(arena, integral->shown), integral);
    if (corners->sectors)
        return FORMULA(arena, "Q/(6*A) + S/A", column->sum, area,
                       sectors_first_moment(corners->sectors, coordinate));
    return FORMULA(arena, "Q/(6*A)", column->sum, area);
}

const Expr *corners_moment(CornerTable *corners, Moment moment) {
    Arena *arena = corners->plan->arena;
    cross_sum(corners);
    const EdgeIntegral *integral = &SECOND_MOMENTS[moment];
    const Rich *factor = rich_math(arena, "f_{%r}", moment_letters(arena, moment, false));
    SumColumn *column = add_column(corners, rich_math(arena, "%r c", factor), integral);
    column->note = rich_math(arena, "%r = %r", factor, rich_math(arena, integral->shown));
    const Expr *edges = FORMULA(arena, moment == MOMENT_XY ? "I/24" : "I/12", column->sum);
    return corners->sectors
               ? expr_add(arena, edges, &sectors_moment(corners->sectors, moment)->name)
               : edges;
}
