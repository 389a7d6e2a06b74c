/* A circular arc in a table of corners is replaced by its two radii, and the sector between them
 * is added: positive where the arc runs counter-clockwise. With x = x₀ + ρ cos θ and
 * y = y₀ + ρ sin θ, each integral over it is one in ρ times one in θ. */
#include "base/number.h"
#include "solution/parts/corners.h"

#include <math.h>
#include <string.h>

/* In the order of the group's sector_columns, and the letters by which formulas name them. */
static const char COLUMN_LETTERS[] = "xyrabA";
enum { AREA_COLUMN = 5 };

/* Without the rounding that the outline has picked up. */
static const Expr *cleaned(Arena *arena, double value, double scale) {
    const Expr *typed =
        fabs(value) < 1e-11 * scale ? expr_integer(arena, 0) : short_decimal(arena, value);
    return typed ? typed : expr_inexact(arena, value);
}

/* The centre from the group's base, the radius, and the angles of the two ends. */
static void measure_arc(const Group *group, const Section *section, const Edge *arc,
                        double values[AREA_COLUMN]) {
    const Point centre = point_add(arc->centre, section->lamina.origin);
    const Point spoke = point_subtract(arc->from, arc->centre);
    const double turn = copysign(1, point_cross(arc->u, arc->v)) * (arc->t1 - arc->t0);
    values[0] = centre.x - group->base.x->value;
    values[1] = centre.y - group->base.y->value;
    values[2] = point_length(arc->u);
    values[3] = atan2(spoke.y, spoke.x) * 180 / PI;
    values[4] = values[3] + turn * 180 / PI;
}

/* Its formula names the columns in the order that `operands` spells, and is shown as `meaning`. */
static SumColumn *add_column(Group *group, const char *head, const char *meaning,
                             const char *formula, const char *operands, int power) {
    Plan *plan = group->plan;
    Arena *arena = plan->arena;
    const size_t count = group->sectors->labels.count;
    const Expr **cells = NEW_ARRAY(arena, const Expr *, count);
    for (size_t i = 0; i < count; i++) {
        WorkedValue *worked_values[sizeof COLUMN_LETTERS];
        for (size_t k = 0; operands[k]; k++)
            worked_values[k] =
                group->sector_columns[strchr(COLUMN_LETTERS, operands[k]) - COLUMN_LETTERS]
                    ->cells[i];
        cells[i] = worked_formula(arena, formula, worked_values);
    }
    const Rich *symbol = rich_math(arena, head);
    chapter_formula(group->chapter, rich_math(arena, "%r = %r", symbol, rich_math(arena, meaning)))
        ->order = ORDER_SECTORS + power;
    SumColumn *column =
        sum_table_add_column(group->sectors, symbol, plan->length_units[power], cells, true);
    column->order = power;
    return column;
}

void sectors_list(Group *group, const Section *section) {
    static const char *const HEADS[AREA_COLUMN] = {"x_0", "y_0", "r", "θ_1", "θ_2"};
    Plan *plan = group->plan;
    Arena *arena = plan->arena;
    const Loop *loop = &group->piece->region.loops[0];
    const Expr **cells = NEW_ARRAY(arena, const Expr *, AREA_COLUMN * loop->count);
    SumTable *table = sum_table_new(plan->ledger, rich_words(arena, "Centre"));
    for (size_t i = 0; i < loop->count; i++) {
        if (loop->edges[i].kind == EDGE_LINE)
            continue;
        double values[AREA_COLUMN];
        measure_arc(group, section, &loop->edges[i], values);
        const size_t row = table->labels.count;
        for (size_t c = 0; c < AREA_COLUMN; c++)
            cells[c * loop->count + row] =
                &worked_given(plan->ledger, NULL,
                              cleaned(arena, values[c], c < 3 ? group->size : 90), "")
                     ->name;
        sum_table_add_row(table, rich_text(arena, "Corner %d", (int)(i + row) + 2));
    }
    if (table->labels.count == 0)
        return;
    group->sectors = table;
    for (size_t c = 0; c < AREA_COLUMN; c++)
        group->sector_columns[c] = sum_table_add_column(table, rich_math(arena, HEADS[c]),
                                                        c < 3 ? plan->length_units[1] : "deg",
                                                        cells + c * loop->count, false);
    chapter_say(group->chapter,
                rich_text(arena, "In that list an arc is replaced by its two radii, so its sector "
                                 "is added. About the centre $(x_0, y_0)$ it runs from the angle "
                                 "$θ_1$ to $θ_2$, and counts as negative if that is clockwise:"))
        ->order = ORDER_CORNERS;
    group->sector_columns[AREA_COLUMN] =
        add_column(group, "A_s", "\\frac{πr^2(θ_2 - θ_1)}{360°}", "pi*r^2*(b - a)/360", "rba", 2);
    chapter_table(group->chapter, table)->order = ORDER_AREA - 1;
}

WorkedValue *sectors_area(const Group *group) {
    return group->sector_columns[AREA_COLUMN]->sum;
}

WorkedValue *sectors_first_moment(Group *group, Coordinate coordinate) {
    if (coordinate == COORDINATE_X)
        return add_column(group, "Q_{y,s}", "A_s x_0 + \\frac{r^3}{3}(\\sin θ_2 - \\sin θ_1)",
                          "A*x + r^3/3*(sin(b) - sin(a))", "Axrba", 3)
            ->sum;
    return add_column(group, "Q_{x,s}", "A_s y_0 + \\frac{r^3}{3}(\\cos θ_1 - \\cos θ_2)",
                      "A*y + r^3/3*(cos(a) - cos(b))", "Ayrab", 3)
        ->sum;
}

WorkedValue *sectors_moment(Group *group, Moment moment) {
    static const struct {
        const char *head, *meaning, *formula, *operands;
    } MOMENTS[MOMENT_COUNT] = {
        {"I_{x,s}",
         "A_s(y_0^2 + \\frac{r^2}{4}) + \\frac{2y_0 r^3}{3}(\\cos θ_1 - \\cos θ_2) - "
         "\\frac{r^4}{16}(\\sin 2θ_2 - \\sin 2θ_1)",
         "A*(y^2 + r^2/4) + 2*y*r^3/3*(cos(a) - cos(b)) - r^4/16*(sin(2*b) - sin(2*a))", "Ayrab"},
        {"I_{y,s}",
         "A_s(x_0^2 + \\frac{r^2}{4}) + \\frac{2x_0 r^3}{3}(\\sin θ_2 - \\sin θ_1) + "
         "\\frac{r^4}{16}(\\sin 2θ_2 - \\sin 2θ_1)",
         "A*(x^2 + r^2/4) + 2*x*r^3/3*(sin(b) - sin(a)) + r^4/16*(sin(2*b) - sin(2*a))", "Axrba"},
        {"I_{xy,s}",
         "A_s x_0 y_0 + \\frac{x_0 r^3}{3}(\\cos θ_1 - \\cos θ_2) + "
         "\\frac{y_0 r^3}{3}(\\sin θ_2 - \\sin θ_1) + \\frac{r^4}{16}(\\cos 2θ_1 - \\cos 2θ_2)",
         "A*x*y + x*r^3/3*(cos(a) - cos(b)) + y*r^3/3*(sin(b) - sin(a)) + "
         "r^4/16*(cos(2*a) - cos(2*b))",
         "Axyrab"}};
    return add_column(group, MOMENTS[moment].head, MOMENTS[moment].meaning, MOMENTS[moment].formula,
                      MOMENTS[moment].operands, 4)
        ->sum;
}
