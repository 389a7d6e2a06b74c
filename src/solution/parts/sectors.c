/* A circular arc in a table of corners is replaced by its two radii, and the sector between them
 * is added: positive where the arc runs counter-clockwise. With x = x₀ + ρ cos θ and
 * y = y₀ + ρ sin θ, each integral over it is one in ρ times one in θ. */
#include "solution/parts/sectors.h"

#include "base/number.h"
#include "solution/parts/line_order.h"

#include <math.h>

/* Below this share of the piece's size, or of a right angle, a measure of an arc is 0. */
static const double OUTLINE_ROUNDING = 1e-11;

/* The columns that are measured on the outline. Formulas call them x, y, r, a and b. */
typedef enum ArcMeasure {
    CENTRE_X,
    CENTRE_Y,
    RADIUS,
    START_ANGLE,
    END_ANGLE,
    ARC_MEASURE_COUNT
} ArcMeasure;

static const struct {
    const char *head;
    bool is_angle;
} MEASURES[ARC_MEASURE_COUNT] = {[CENTRE_X] = {"x_0", false},
                                 [CENTRE_Y] = {"y_0", false},
                                 [RADIUS] = {"r", false},
                                 [START_ANGLE] = {"θ_1", true},
                                 [END_ANGLE] = {"θ_2", true}};

struct SectorTable {
    Plan *plan;
    Chapter *chapter;
    SumTable *table;
    SumColumn *measures[ARC_MEASURE_COUNT], *areas;
};

/* A column that is worked from the others. */
typedef struct SectorIntegral {
    const char *head, *shown;               /* as for rich_math */
    const char *formula;                    /* that of a moment starts with the area, A */
    ArcMeasure measures[ARC_MEASURE_COUNT]; /* in the order in which the formula first names them */
    int power;                              /* of length */
} SectorIntegral;

static const SectorIntegral AREA = {"A_s",
                                    "\\frac{πr^2(θ_2 - θ_1)}{360°}",
                                    "pi*r^2*(b - a)/360",
                                    {RADIUS, END_ANGLE, START_ANGLE},
                                    2};

static const SectorIntegral FIRST_MOMENTS[] = {
    [COORDINATE_X] = {"Q_{y,s}",
                      "A_s x_0 + \\frac{r^3}{3}(\\sin θ_2 - \\sin θ_1)",
                      "A*x + r^3/3*(sin(b) - sin(a))",
                      {CENTRE_X, RADIUS, END_ANGLE, START_ANGLE},
                      3},
    [COORDINATE_Y] = {"Q_{x,s}",
                      "A_s y_0 + \\frac{r^3}{3}(\\cos θ_1 - \\cos θ_2)",
                      "A*y + r^3/3*(cos(a) - cos(b))",
                      {CENTRE_Y, RADIUS, START_ANGLE, END_ANGLE},
                      3}};

static const SectorIntegral SECOND_MOMENTS[MOMENT_COUNT] = {
    [MOMENT_X] = {"I_{x,s}",
                  "A_s(y_0^2 + \\frac{r^2}{4}) + \\frac{2y_0 r^3}{3}(\\cos θ_1 - \\cos θ_2) - "
                  "\\frac{r^4}{16}(\\sin 2θ_2 - \\sin 2θ_1)",
                  "A*(y^2 + r^2/4) + 2*y*r^3/3*(cos(a) - cos(b)) - r^4/16*(sin(2*b) - sin(2*a))",
                  {CENTRE_Y, RADIUS, START_ANGLE, END_ANGLE},
                  4},
    [MOMENT_Y] = {"I_{y,s}",
                  "A_s(x_0^2 + \\frac{r^2}{4}) + \\frac{2x_0 r^3}{3}(\\sin θ_2 - \\sin θ_1) + "
                  "\\frac{r^4}{16}(\\sin 2θ_2 - \\sin 2θ_1)",
                  "A*(x^2 + r^2/4) + 2*x*r^3/3*(sin(b) - sin(a)) + r^4/16*(sin(2*b) - sin(2*a))",
                  {CENTRE_X, RADIUS, END_ANGLE, START_ANGLE},
                  4},
    [MOMENT_XY] = {
        "I_{xy,s}",
        "A_s x_0 y_0 + \\frac{x_0 r^3}{3}(\\cos θ_1 - \\cos θ_2) + "
        "\\frac{y_0 r^3}{3}(\\sin θ_2 - \\sin θ_1) + \\frac{r^4}{16}(\\cos 2θ_1 - \\cos 2θ_2)",
        "A*x*y + x*r^3/3*(cos(a) - cos(b)) + y*r^3/3*(sin(b) - sin(a)) + "
        "r^4/16*(cos(2*a) - cos(2*b))",
        {CENTRE_X, CENTRE_Y, RADIUS, START_ANGLE, END_ANGLE},
        4}};

/* Without the rounding that the outline has picked up. */
static const Expr *cleaned(Arena *arena, double value, double scale) {
    const Expr *typed = fabs(value) < OUTLINE_ROUNDING * scale ? expr_integer(arena, 0)
                                                               : short_decimal(arena, value);
    return typed ? typed : expr_inexact(arena, value);
}

static void measure_arc(const Section *section, const Edge *arc, ExprPoint base,
                        double values[ARC_MEASURE_COUNT]) {
    const Point centre = point_add(arc->centre, section->lamina.origin);
    const Point spoke = point_subtract(arc->from, arc->centre);
    const double turn = copysign(1, point_cross(arc->u, arc->v)) * (arc->t1 - arc->t0);
    values[CENTRE_X] = centre.x - base.x->value;
    values[CENTRE_Y] = centre.y - base.y->value;
    values[RADIUS] = point_length(arc->u);
    values[START_ANGLE] = atan2(spoke.y, spoke.x) * 180 / PI;
    values[END_ANGLE] = values[START_ANGLE] + turn * 180 / PI;
}

static SumColumn *add_column(SectorTable *sectors, const SectorIntegral *integral) {
    Plan *plan = sectors->plan;
    Arena *arena = plan->arena;
    const size_t rows = sectors->table->labels.count;
    const Expr **cells = NEW_ARRAY(arena, const Expr *, rows);
    for (size_t row = 0; row < rows; row++) {
        WorkedValue *operands[1 + COUNT_OF(integral->measures)];
        size_t count = 0;
        if (integral != &AREA)
            operands[count++] = sectors->areas->cells[row];
        for (size_t k = 0; k < COUNT_OF(integral->measures); k++)
            operands[count++] = sectors->measures[integral->measures[k]]->cells[row];
        cells[row] = worked_formula(arena, integral->formula, operands);
    }
    const Rich *symbol = rich_math(arena, integral->head);
    chapter_formula(sectors->chapter,
                    rich_math(arena, "%r = %r", symbol, rich_math(arena, integral->shown)))
        ->order = ORDER_SECTOR_FORMULAS + integral->power;
    SumColumn *column = sum_table_add_column(sectors->table, symbol,
                                             plan->length_units[integral->power], cells, true);
    column->order = integral->power;
    return column;
}

SectorTable *sectors_list(Plan *plan, Chapter *chapter, const Section *section, const Piece *piece,
                          ExprPoint base) {
    Arena *arena = plan->arena;
    const Loop *loop = &piece->region.loops[0];
    const double size = box_size(region_bounds(piece->region));
    SumTable *table = sum_table_new(plan->ledger, say_sectors_head(arena));
    LIST(const Expr *) cells[ARC_MEASURE_COUNT] = {0};
    long corner = 0; /* in the table of corners, where an arc's centre follows its start */
    for (size_t i = 0; i < loop->count; i++) {
        corner++;
        if (loop->edges[i].kind == EDGE_LINE)
            continue;
        corner++;
        double values[ARC_MEASURE_COUNT];
        measure_arc(section, &loop->edges[i], base, values);
        for (ArcMeasure measure = 0; measure < ARC_MEASURE_COUNT; measure++) {
            const Expr *value =
                cleaned(arena, values[measure], MEASURES[measure].is_angle ? 90 : size);
            LIST_PUSH(arena, cells[measure], &worked_given(plan->ledger, NULL, value, "")->name);
        }
        sum_table_add_row(table, say_sectors_row(arena, rich_integer(arena, corner)));
    }
    if (table->labels.count == 0)
        return NULL;
    SectorTable *sectors = NEW(arena, SectorTable);
    *sectors = (SectorTable){.plan = plan, .chapter = chapter, .table = table};
    for (ArcMeasure measure = 0; measure < ARC_MEASURE_COUNT; measure++)
        sectors->measures[measure] =
            sum_table_add_column(table, rich_math(arena, MEASURES[measure].head),
                                 MEASURES[measure].is_angle ? "deg" : plan->length_units[1],
                                 cells[measure].items, false);
    chapter_say(chapter, say_sectors_added(arena))->order = ORDER_CORNERS;
    sectors->areas = add_column(sectors, &AREA);
    chapter_table(chapter, table)->order = ORDER_SECTOR_TABLE;
    return sectors;
}

WorkedValue *sectors_area(const SectorTable *sectors) {
    return sectors->areas->sum;
}

WorkedValue *sectors_first_moment(SectorTable *sectors, Coordinate coordinate) {
    return add_column(sectors, &FIRST_MOMENTS[coordinate])->sum;
}

WorkedValue *sectors_moment(SectorTable *sectors, Moment moment) {
    return add_column(sectors, &SECOND_MOMENTS[moment])->sum;
}
