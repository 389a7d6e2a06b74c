/* What follows from the outline as a whole: perimeter, overall size and torsion. */
#include "base/number.h"
#include "solution/area/area.h"

#include <math.h>

enum { MOST_TERMS = 12 };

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
                                fabs(runs->items[at].size - run.size) > 1e-11 * run.size))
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
    if (fabs(halves - round(halves)) < 1e-11)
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
        count += at == count;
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

WorkedValue *work_perimeter(Area *area, const Expr *expected) {
    Arena *arena = area->plan->arena;
    const Region region = area->section->lamina.region;
    EdgeRuns runs = {0};
    bool few = true;
    for (size_t i = 0; few && i < region.count; i++)
        for (size_t e = 0; few && e < region.loops[i].count; e++)
            few = gather_edge(&runs, &region.loops[i].edges[e]);
    const bool exact = !expr_has(expected, EXPR_HAS_INEXACT);
    const Expr *formula = exact ? exact_lengths(area, expected)
                          : few ? expr_integer(arena, 0)
                                : NULL;
    bool curved = false;
    for (EdgeKind kind = EDGE_LINE; few && !exact && kind <= EDGE_CURVE; kind++) {
        for (size_t i = 0; i < runs.count; i++) {
            if (runs.items[i].kind == kind)
                formula = expr_add(arena, formula, run_length(area, &runs.items[i]));
            curved |= runs.items[i].kind == EDGE_CURVE;
        }
    }
    chapter_say(
        area_chapter(area, TOPIC_PERIMETER),
        rich_text(arena, "The lengths of all edges of the finished outline are added%s%s:",
                  region.count > 1 ? ", those of every hole and piece included" : "",
                  curved ? "; a curve that is not a circular arc is measured numerically" : ""));
    return formula
               ? area_line(area, TOPIC_PERIMETER, PROPERTY_PERIMETER, &ABOUT_THE_CENTROID, formula)
               : area_stated(area, TOPIC_PERIMETER, PROPERTY_PERIMETER, &ABOUT_THE_CENTROID,
                             expected);
}

WorkedValue *work_extent(Area *area, Property property, const About *about, const Expr *expected) {
    WorkedValue *worked = area_stated(area, TOPIC_EXTENT, property, about, expected);
    worked->remark = rich_text(area->plan->arena, "between the outermost points%s",
                               about->degrees ? ", along the turned axis" : "");
    return worked;
}

WorkedValue *work_torsion(Area *area, Property property, const About *about, const Expr *expected) {
    Plan *plan = area->plan;
    Arena *arena = plan->arena;
    Chapter *chapter = area_chapter(area, TOPIC_TORSION);
    if (chapter->steps.count == 0) {
        const bool apart = region_piece_count(area->section->lamina.region) > 1;
        chapter_say(
            chapter,
            rich_text(
                arena,
                "These values do not follow from a table of parts. They are found numerically, by "
                "solving "
                "Saint-Venant’s torsion problem on the true outline.%s%s",
                area->section->parts.count > 1 ? " Parts that touch are taken as fully joined."
                                               : "",
                apart
                    ? " Separate pieces twist on their own, and their torsion constants are added."
                    : ""));
    }
    WorkedValue *worked = area_stated(area, TOPIC_TORSION, property, about, expected);
    worked->remark =
        property == PROPERTY_J
            ? rich_text(arena, "torsion constant, not the polar moment %r",
                        area_symbol(area, PROPERTY_IP, &ABOUT_THE_CENTROID))
            : rich_words(arena, property == PROPERTY_CW ? "warping constant" : "shear centre");
    return worked;
}
