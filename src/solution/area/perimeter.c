/* The perimeter, as a sum over the edges of the finished outline. */
#include "base/number.h"
#include "solution/area/area.h"

#include <math.h>

enum { MOST_TERMS = 12 };

/* Edges make one term if their sizes differ by no more than this share. */
static const double SAME_SIZE = 1e-11;
/* Arcs make a whole number of half turns if they miss it by less than this. */
static const double WHOLE_HALF_TURNS = 1e-11;

/* Edges that make one term of the perimeter: straight ones of one length, or arcs of one radius. */
typedef struct EdgeRun {
    EdgeKind kind; /* EDGE_CURVE for all that are neither straight nor circular */
    double size;   /* the length or the radius */
    double amount; /* how many, or how many turns */
} EdgeRun;

typedef struct EdgeRuns {
    EdgeRun items[MOST_TERMS];
    size_t count;
} EdgeRuns;

static bool gather_edge(EdgeRuns *runs, const Edge *edge) {
    EdgeRun run = {edge->kind == EDGE_LINE ? EDGE_LINE : EDGE_CURVE, edge_length(edge), 1};
    if (edge_is_circular(edge))
        run = (EdgeRun){EDGE_ARC, point_length(edge->u), fabs(edge->t1 - edge->t0) / (2 * PI)};
    size_t at = 0;
    while (at < runs->count && (runs->items[at].kind != run.kind ||
                                fabs(runs->items[at].size - run.size) > SAME_SIZE * run.size))
        at++;
    if (at == MOST_TERMS)
        return false;
    if (at == runs->count)
        runs->items[runs->count++] = run;
    else
        runs->items[at].amount += run.amount;
    return true;
}

static const Expr *run_length(Area *area, const EdgeRun *run) {
    Plan *plan = area->plan;
    Arena *arena = plan->arena;
    WorkedValue *size =
        worked_given(plan->ledger, NULL, expr_inexact(arena, run->size), plan->length_units[1]);
    if (run->kind != EDGE_ARC)
        return expr_multiply(arena, expr_integer(arena, lround(run->amount)), &size->name);
    const double halves = 2 * run->amount;
    if (fabs(halves - round(halves)) < WHOLE_HALF_TURNS)
        return expr_multiply(
            arena, expr_multiply(arena, expr_integer(arena, lround(halves)), expr_pi(arena)),
            &size->name);
    WorkedValue *degrees =
        worked_result(plan->ledger, NULL, expr_inexact(arena, 360 * run->amount), "deg");
    return FORMULA(arena, "t/180*pi*r", degrees, size);
}

/* The sum of the edges' lengths in symbols, equal ones together. NULL if there are too many. */
static const Expr *exact_lengths(Area *area, const Expr *sum) {
    Arena *arena = area->plan->arena;
    const Expr *lengths[MOST_TERMS];
    long times[MOST_TERMS] = {0};
    size_t count = 0;
    for (; sum; sum = sum->kind == EXPR_ADD ? sum->left : NULL) {
        const Expr *length = sum->kind == EXPR_ADD ? sum->right : sum;
        size_t at = 0;
        while (at < count && !values_are_same(lengths[at], length, area->size))
            at++;
        if (at == MOST_TERMS)
            return NULL;
        if (at == count)
            count++;
        lengths[at] = length;
        times[at]++;
    }
    const Expr *formula = expr_integer(arena, 0);
    while (count-- > 0)
        formula = expr_add(arena, formula,
                           expr_multiply(arena, expr_integer(arena, times[count]),
                                         area_length(area, lengths[count])));
    return formula;
}

/* False if they make too many terms. */
static bool gather_edges(EdgeRuns *runs, Region region) {
    for (size_t i = 0; i < region.count; i++)
        for (size_t e = 0; e < region.loops[i].count; e++)
            if (!gather_edge(runs, &region.loops[i].edges[e]))
                return false;
    return true;
}

static const Expr *measured_lengths(Area *area, const EdgeRuns *runs) {
    static const EdgeKind KINDS_IN_ORDER[] = {EDGE_LINE, EDGE_ARC, EDGE_CURVE};
    Arena *arena = area->plan->arena;
    const Expr *formula = expr_integer(arena, 0);
    for (size_t k = 0; k < COUNT_OF(KINDS_IN_ORDER); k++)
        for (size_t i = 0; i < runs->count; i++)
            if (runs->items[i].kind == KINDS_IN_ORDER[k])
                formula = expr_add(arena, formula, run_length(area, &runs->items[i]));
    return formula;
}

static bool has_curves(const EdgeRuns *runs) {
    for (size_t i = 0; i < runs->count; i++)
        if (runs->items[i].kind == EDGE_CURVE)
            return true;
    return false;
}

static const Rich *method_words(Arena *arena, Region region, bool curved) {
    if (region.count > 1)
        return curved ? say_perimeter_of_loops_with_curves(arena) : say_perimeter_of_loops(arena);
    return curved ? say_perimeter_with_curves(arena) : say_perimeter_of_edges(arena);
}

WorkedValue *work_perimeter(Area *area, const Expr *expected) {
    const Region region = area->section->lamina.region;
    EdgeRuns runs = {0};
    const Expr *formula = NULL;
    if (!expr_has(expected, EXPR_HAS_INEXACT))
        formula = exact_lengths(area, expected);
    else if (gather_edges(&runs, region))
        formula = measured_lengths(area, &runs);
    chapter_say(area_chapter(area, TOPIC_PERIMETER),
                method_words(area->plan->arena, region, formula && has_curves(&runs)));
    return formula
               ? area_line(area, TOPIC_PERIMETER, PROPERTY_PERIMETER, &ABOUT_THE_CENTROID, formula)
               : area_stated(area, TOPIC_PERIMETER, PROPERTY_PERIMETER, &ABOUT_THE_CENTROID,
                             expected);
}
