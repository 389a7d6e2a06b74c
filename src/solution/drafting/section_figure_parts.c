/* The figure of a solution: the numbered parts, their centroids and the centroid of the whole. */
#include "document/formulas/typeset.h"
#include "document/sentences/sentences.h"
#include "solution/drafting/datums.h"
#include "solution/drafting/section_figure.h"
#include "solution/sketch/member.h"

/* More numbers than this would bury the section. */
enum { MOST_NUMBERED_PARTS = 40, MOST_SAMPLED_EDGES = 16 };
/* Centroids and axes closer than this share of the section's size are drawn as one. */
static const double COINCIDENT = 1e-6;

typedef struct PartMark {
    const Part *part;
    int number;
    Point centroid;
    bool named; /* its number stands elsewhere, so the centroid is labelled C with that number */
} PartMark;

typedef LIST(PartMark) PartMarks;

static double clearance(Region region, Point point) {
    double least = INFINITY;
    for (size_t i = 0; i < region.count; i++)
        for (size_t k = 0; k < region.loops[i].count; k++)
            least = fmin(least, edge_distance(&region.loops[i].edges[k], point));
    return least;
}

/* Whether the point is in the part's piece, and no later part lies over it. */
static bool is_showing(PartMarks marks, size_t index, Point point) {
    for (size_t i = index; i < marks.count; i++)
        if (region_contains(marks.items[i].part->effective->region, point) != (i == index))
            return false;
    return true;
}

/* A roomy place where the part shows, sought inwards from the middles of its edges. */
static Point roomy_place(PartMarks marks, size_t index, double size) {
    static const double DEPTHS[] = {0.3, 0.2, 0.12, 0.06, 0.02, 0.002};
    Region region = marks.items[index].part->effective->region;
    Loop loop = region.loops[0];
    double reach = box_size(region_bounds(region)), best_room = 0;
    Point best = edge_middle(&loop.edges[0]);
    for (size_t i = 0; i < loop.count; i += loop.count / MOST_SAMPLED_EDGES + 1) {
        const Edge *edge = &loop.edges[i];
        double t = edge->t0 + 0.3 * (edge->t1 - edge->t0);
        Point inward = point_scale(point_unit(point_left(edge_derivative(edge, t))),
                                   edge->t1 > edge->t0 ? reach : -reach);
        for (size_t k = 0; k < COUNT_OF(DEPTHS) && DEPTHS[k] * reach > best_room; k++) {
            Point point = point_add(edge_point(edge, t), point_scale(inward, DEPTHS[k]));
            double room = INFINITY;
            for (size_t n = 0; n < marks.count && room > best_room; n++) {
                room = fmin(room, point_distance(point, marks.items[n].centroid) * 0.6);
                if (n >= index)
                    room = fmin(room, clearance(marks.items[n].part->effective->region, point));
            }
            if (room > best_room && is_showing(marks, index, point)) {
                best_room = room;
                best = point;
            }
        }
        if (best_room > 0.08 * size)
            break;
    }
    return best;
}

/* A number stands by its part's centroid, unless that would leave doubt about whose it is. */
static void number_parts(PartMarks marks, Point centroid, double size, Figure *figure) {
    for (size_t i = 0; i < marks.count; i++) {
        PartMark *mark = &marks.items[i];
        mark->named = point_distance(mark->centroid, centroid) < 0.02 * size ||
                      !is_showing(marks, i, mark->centroid);
        for (size_t k = 0; k < marks.count; k++)
            mark->named |=
                k != i && point_distance(mark->centroid, marks.items[k].centroid) < 0.02 * size;
        figure_add_badge(figure, mark->named ? roomy_place(marks, i, size) : mark->centroid,
                         mark->number);
    }
}

/* The names of the centroids at a point, after any that it has already; each is named once. */
static const Rich *names_at(Arena *arena, PartMarks marks, Point at, double tolerance,
                            const Rich *names) {
    for (size_t i = 0; i < marks.count; i++) {
        PartMark *mark = &marks.items[i];
        if (!mark->named || point_distance(mark->centroid, at) > tolerance)
            continue;
        mark->named = false;
        names = rich_text(arena, names ? "%r, $C_{%d}$" : "%r$C_{%d}$", names, mark->number);
    }
    return names;
}

static void draw_parts(Arena *arena, const Section *section, Figure *figure) {
    PartMarks marks = {0};
    for (size_t i = 0; i < section->parts.count; i++) {
        const Part *part = &section->parts.items[i];
        const Piece *piece = part->effective;
        if (!piece || piece->region.count == 0)
            continue;
        Point centroid = section_point(section, (ExprPoint){piece->placed.cx, piece->placed.cy});
        LIST_PUSH(arena, marks, (PartMark){part, (int)i + 1, centroid, false});
        /* What is put back into a cut may lie outside the material. */
        const bool of_cut =
            part->cut || (part->statement && part->statement->keyword == KEYWORD_CUT);
        figure_add_region(figure, piece->region, FILL_NONE,
                          of_cut ? STROKE_DASHED : STROKE_OUTLINE);
    }
    Point centroid = section->lamina.moments.centroid;
    double size = box_size(section->lamina.bounds);
    if (marks.count > MOST_NUMBERED_PARTS)
        figure_set_caption(figure, say_caption_too_many_parts(arena));
    if (marks.count > MOST_NUMBERED_PARTS || marks.count == 1)
        marks.count = 0;
    number_parts(marks, centroid, size, figure);
    const Rich *names = names_at(arena, marks, centroid, COINCIDENT * size, rich_math(arena, "C"));
    figure_add_point(figure, centroid, MARKER_CENTROID, names, SIDE_ANY);
    for (size_t i = 0; i < marks.count; i++) {
        Point at = marks.items[i].centroid;
        if (point_distance(at, centroid) > COINCIDENT * size)
            figure_add_point(figure, at, MARKER_DOT,
                             names_at(arena, marks, at, COINCIDENT * size, NULL), SIDE_ANY);
    }
}

static bool is_on_axis(const Lamina *lamina, const Datum *origin, Coordinate coordinate) {
    return fabs(point_coordinate(point_subtract(lamina->moments.centroid, origin->at),
                                 coordinate)) < COINCIDENT * box_size(lamina->bounds);
}

/* Principal axes that are level and upright only name the lines that are there anyway. */
static void name_square_axes(Arena *arena, const Lamina *lamina, double degrees, Datums *datums,
                             Figure *figure) {
    Datum *origin = &datums->list.items[0];
    for (Coordinate c = 0; c < COORDINATE_COUNT; c++) {
        int number = (c == COORDINATE_Y) == (fabs(degrees) < 45) ? 1 : 2;
        if (is_on_axis(lamina, origin, c))
            origin->axis_labels[c] = rich_text(arena, "%r, %d", origin->axis_labels[c], number);
        else
            figure_add_axis(figure, lamina->moments.centroid, level_degrees(c), STROKE_CENTRE_LINE,
                            rich_text(arena, "%d", number), false);
    }
}

static void draw_principal_axes(Arena *arena, Point centroid, double degrees, Figure *figure) {
    figure_add_axis(figure, centroid, degrees, STROKE_THIN, rich_math(arena, "1"), false);
    figure_add_axis(figure, centroid, degrees + 90, STROKE_THIN, rich_math(arena, "2"), false);
    figure_add_angle(figure, centroid, fmin(degrees, 0), fmax(degrees, 0),
                     rich_math(arena, "θ_p = %r",
                               typeset_quantity(arena, typeset_number(arena, degrees, 3), "deg")));
}

/* From the axis through a datum to the centroid. */
static void locate_centroid(const Lamina *lamina, const Datum *datum, Coordinate coordinate,
                            const Rich *label, Figure *figure) {
    if (is_on_axis(lamina, datum, coordinate))
        return;
    Point centroid = lamina->moments.centroid;
    double axis = point_coordinate(datum->shown, coordinate);
    Point foot =
        point_on_level(coordinate, axis, point_coordinate(centroid, coordinate_other(coordinate)));
    Witness witness = {centroid, centroid};
    figure_add_dimension_between(
        figure, (FigureDimension){.along = point_on_level(coordinate, 1, 0),
                                  .ends = {{.at = foot}, {centroid, &witness, 1}},
                                  .side = coordinate == COORDINATE_X ? SIDE_BELOW : SIDE_LEFT,
                                  .broken = axis != point_coordinate(datum->at, coordinate),
                                  .label = label});
}

Figure *section_figure_solution(Arena *arena, AskedSection asked, bool principal) {
    const Section *section = asked.section;
    const Lamina *lamina = &section->lamina;
    Point centroid = lamina->moments.centroid;
    Figure *figure = figure_new(arena);
    figure_add_region(figure, lamina->region, FILL_SHADE, STROKE_NONE);
    draw_parts(arena, section, figure);
    Datums datums = datums_of(arena, asked);
    Datum *origin = &datums.list.items[0];
    if (point_distance(origin->at, centroid) < 0.08 * box_size(lamina->bounds) ||
        !origin->needed[0] || !origin->needed[1])
        origin->label = NULL;
    double degrees = inertia_principal(lamina->moments.central).degrees;
    bool square = principal && fabs(remainder(degrees, 90)) < SAME_DEGREES;
    if (square)
        name_square_axes(arena, lamina, degrees, &datums, figure);
    for (size_t i = 0; i < datums.list.count; i++)
        datum_draw(arena, &datums.list.items[i], figure);
    for (Coordinate c = 0; c < COORDINATE_COUNT; c++) {
        if (datums.centroidal[c] && !square && !is_on_axis(lamina, origin, c))
            figure_add_axis(figure, centroid, level_degrees(c), STROKE_CENTRE_LINE, NULL, false);
        bool used = datums.centroidal[c];
        for (size_t i = 0; i < datums.list.count; i++) {
            const Datum *datum = &datums.list.items[i];
            used |= datum->needed[c];
            /* With several parts, each has a distance d of its own. */
            if (i > 0 && section->parts.count == 1 && datum->needed[c] &&
                !datum->needed[coordinate_other(c)] &&
                (datum->axis_labels[c] || datum_is_level(datum, c)))
                locate_centroid(lamina, datum, c, rich_math(arena, "d"), figure);
        }
        if (used)
            locate_centroid(lamina, origin, c,
                            rich_math(arena, c == COORDINATE_X ? "\\bar{x}" : "\\bar{y}"), figure);
    }
    for (size_t i = 0; i < datums.centroidal_turns.count; i++)
        datum_draw_turn(arena, centroid, datums.centroidal_turns.items[i], figure);
    if (principal && !square)
        draw_principal_axes(arena, centroid, degrees, figure);
    return figure;
}
