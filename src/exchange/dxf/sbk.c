/* A drawing in the section language. */
#include "exchange/dxf/dxf.h"

#include "base/number.h"
#include "mechanics/geometry/moments.h"

#include <stdlib.h>

/* As a share of the scale that a number was computed at. */
static const double ROUNDING = 2e-15;

typedef struct Writer {
    Buffer out;
    Point origin;
    double size;
} Writer;

typedef struct Outline {
    Loop loop;
    double area;
    size_t place;
} Outline;

/* Short where that loses only rounding: 30 rather than 29.999999999999996. */
static NumberText tidy(double value, double scale) {
    const double rounded = number_round(value, 11 - number_exponent(scale));
    return number_shortest(fabs(rounded - value) <= ROUNDING * scale ? rounded : value);
}

static NumberText degrees(double radians) {
    return tidy(radians / PI * 180, fabs(radians) * 180);
}

static void put_pair(Writer *writer, Point pair) {
    buffer_printf(&writer->out, "%s, %s", tidy(pair.x, writer->size).text,
                  tidy(pair.y, writer->size).text);
}

static void put_point(Writer *writer, const char *before, Point point, const char *after) {
    buffer_add(&writer->out, before);
    put_pair(writer, point_add(point, writer->origin));
    buffer_add(&writer->out, after);
}

static void put_ellipse(Writer *writer, const Edge *edge) {
    const Edge arc = edge_on_axes(edge);
    const double a = point_length(arc.u), b = point_length(arc.v);
    if (edge_is_circular(edge))
        buffer_printf(&writer->out, "circle r=%s", tidy(a, a).text);
    else
        buffer_printf(&writer->out, "ellipse a=%s b=%s rotate=%s", tidy(a, a).text, tidy(b, b).text,
                      degrees(atan2(arc.u.y, arc.u.x)).text);
    put_point(writer, " at=(", arc.centre, ")");
}

static void put_polygon(Writer *writer, Loop loop) {
    enum { LINE_WIDTH = 60 };
    size_t line_start = writer->out.length;
    buffer_add(&writer->out, "polygon");
    for (const Edge *edge = loop.edges; edge < loop.edges + loop.count; edge++) {
        if (writer->out.length - line_start > LINE_WIDTH) {
            buffer_add(&writer->out, "\n   ");
            line_start = writer->out.length;
        }
        put_point(writer, " (", edge->from, ")");
        if (edge_is_circular(edge)) {
            buffer_printf(&writer->out, " arc=%s", degrees(edge_sweep(edge)).text);
        } else if (edge->kind == EDGE_ARC) {
            put_point(writer, " ellipse_arc=(", edge->centre, ", ");
            put_pair(writer, edge->u);
            buffer_add(&writer->out, ", ");
            put_pair(writer, edge->v);
            buffer_printf(&writer->out, ", %s)", degrees(edge->t1 - edge->t0).text);
        }
    }
}

/* The name may be any file's, so it is quoted and kept to its line. */
static void put_header(Buffer *out, const char *name, const Unit *unit) {
    buffer_add(out, "section \"");
    for (const char *byte = name; *byte; byte++) {
        if (*byte == '"' || *byte == '\\')
            buffer_add_char(out, '\\');
        buffer_add_bytes(out, (unsigned char)*byte < ' ' ? " " : byte, 1);
    }
    buffer_printf(out, "\"\n  units %s\n", unit->name);
}

static int compare_outlines(const void *first, const void *second) {
    const Outline *a = first, *b = second;
    if (fabs(a->area) != fabs(b->area))
        return fabs(a->area) > fabs(b->area) ? -1 : 1;
    return (a->place > b->place) - (a->place < b->place);
}

const char *dxf_as_sbk(Arena *arena, const DxfDrawing *drawing, const char *name,
                       const Unit *unit) {
    const Region region = drawing->region;
    Writer writer = {{.arena = arena}, drawing->origin, box_size(region_bounds(region))};
    /* Larger loops go first, so that a hole follows its part and an island its hole. */
    Outline *outlines = NEW_ARRAY(arena, Outline, region.count);
    for (size_t i = 0; i < region.count; i++)
        outlines[i] = (Outline){region.loops[i], loop_area(region.loops[i]), i};
    qsort(outlines, region.count, sizeof *outlines, compare_outlines);
    put_header(&writer.out, name, unit);
    for (const Outline *outline = outlines; outline < outlines + region.count; outline++) {
        buffer_add(&writer.out, outline->area > 0 ? "  add " : "  cut ");
        if (loop_is_ellipse(outline->loop))
            put_ellipse(&writer, outline->loop.edges);
        else
            put_polygon(&writer, outline->loop);
        buffer_add_char(&writer.out, '\n');
    }
    return buffer_text(&writer.out);
}
