/* DXF of version R2000, the first that has both ellipses and units. */
#include "exchange/dxf/dxf.h"

#include "base/number.h"
#include "exchange/dxf/records.h"

#include <string.h>

/* Two units whose ratio is this near to 1 are one. */
static const double SAME_UNIT = 1e-12;

/* The farthest that a function edge's chords stray, as a fraction of the section's size. */
static const double CHORD_TOLERANCE = 1e-7;

/* Handles of the records that others refer to. The rest are numbered on from FIRST_FREE. */
enum { MODEL_SPACE = 1, PAPER_SPACE, ROOT_DICTIONARY, GROUP_DICTIONARY, FIRST_FREE };

typedef struct Writer {
    Buffer *out;
    Point origin;
    double tolerance;
    unsigned next_handle;
    bool faceted;
} Writer;

static void put_text(Writer *writer, int code, const char *text) {
    buffer_printf(writer->out, "%3d\n%s\n", code, text);
}

static void put_number(Writer *writer, int code, double number) {
    put_text(writer, code, number_shortest(number).text);
}

static void put_handle(Writer *writer, int code, unsigned handle) {
    buffer_printf(writer->out, "%3d\n%X\n", code, handle);
}

static void put_pair(Writer *writer, int code, Point pair) {
    put_number(writer, code, pair.x);
    put_number(writer, code + 10, pair.y);
}

static void put_point(Writer *writer, int code, Point point) {
    put_pair(writer, code, point_add(point, writer->origin));
}

/* A handle of 0 takes the next free one. */
static void start_record(Writer *writer, const char *type, unsigned handle, unsigned owner,
                         const char *class) {
    put_text(writer, 0, type);
    put_handle(writer, 5, handle ? handle : writer->next_handle++);
    put_handle(writer, 330, owner);
    put_text(writer, 100, class);
}

static void start_entity(Writer *writer, const char *type, unsigned owner, const char *class) {
    start_record(writer, type, 0, owner, "AcDbEntity");
    put_text(writer, 8, "0");
    put_text(writer, 100, class);
}

static void start_section(Writer *writer, const char *name) {
    put_text(writer, 0, "SECTION");
    put_text(writer, 2, name);
}

typedef struct TableEntry {
    const char *table, *class, *name; /* a table with no entries has no name */
    unsigned handle;
    const char *groups;
} TableEntry;

static void put_tables(Writer *writer) {
    static const char SOLID[] = "  3\n\n 72\n65\n 73\n0\n 40\n0\n";
    static const TableEntry ENTRIES[] = {
        {"VPORT", NULL, NULL, 0, NULL},
        {"LTYPE", "AcDbLinetypeTableRecord", "ByBlock", 0, SOLID},
        {"LTYPE", "AcDbLinetypeTableRecord", "ByLayer", 0, SOLID},
        {"LTYPE", "AcDbLinetypeTableRecord", "Continuous", 0, SOLID},
        {"LAYER", "AcDbLayerTableRecord", "0", 0, " 62\n7\n  6\nContinuous\n"},
        {"STYLE", "AcDbTextStyleTableRecord", "Standard", 0, " 40\n0\n 41\n1\n  3\ntxt\n"},
        {"VIEW", NULL, NULL, 0, NULL},
        {"UCS", NULL, NULL, 0, NULL},
        {"APPID", "AcDbRegAppTableRecord", "ACAD", 0, ""},
        {"DIMSTYLE", NULL, NULL, 0, NULL},
        {"BLOCK_RECORD", "AcDbBlockTableRecord", "*Model_Space", MODEL_SPACE, ""},
        {"BLOCK_RECORD", "AcDbBlockTableRecord", "*Paper_Space", PAPER_SPACE, ""},
    };
    start_section(writer, "TABLES");
    for (size_t first = 0, end = 0; first < COUNT_OF(ENTRIES); first = end) {
        const char *table = ENTRIES[first].table;
        const unsigned handle = writer->next_handle++;
        while (end < COUNT_OF(ENTRIES) && strcmp(ENTRIES[end].table, table) == 0)
            end++;
        buffer_printf(writer->out, "  0\nTABLE\n  2\n%s\n  5\n%X\n330\n0\n100\nAcDbSymbolTable\n",
                      table, handle);
        put_number(writer, 70, ENTRIES[first].name ? (double)(end - first) : 0);
        if (strcmp(table, "DIMSTYLE") == 0)
            put_text(writer, 100, "AcDbDimStyleTable");
        for (const TableEntry *entry = &ENTRIES[first]; entry < &ENTRIES[end] && entry->name;
             entry++) {
            start_record(writer, table, entry->handle, handle, "AcDbSymbolTableRecord");
            put_text(writer, 100, entry->class);
            put_text(writer, 2, entry->name);
            put_number(writer, 70, 0);
            buffer_add(writer->out, entry->groups);
        }
        put_text(writer, 0, "ENDTAB");
    }
    put_text(writer, 0, "ENDSEC");
}

static void put_block(Writer *writer, unsigned space, const char *name) {
    start_entity(writer, "BLOCK", space, "AcDbBlockBegin");
    buffer_printf(writer->out, "  2\n%s\n 70\n0\n 10\n0\n 20\n0\n 30\n0\n  3\n%s\n  1\n\n", name,
                  name);
    start_entity(writer, "ENDBLK", space, "AcDbBlockEnd");
}

static void put_blocks(Writer *writer) {
    start_section(writer, "BLOCKS");
    put_block(writer, MODEL_SPACE, "*Model_Space");
    put_block(writer, PAPER_SPACE, "*Paper_Space");
    put_text(writer, 0, "ENDSEC");
}

static void put_objects(Writer *writer) {
    start_section(writer, "OBJECTS");
    start_record(writer, "DICTIONARY", ROOT_DICTIONARY, 0, "AcDbDictionary");
    put_text(writer, 3, "ACAD_GROUP");
    put_handle(writer, 350, GROUP_DICTIONARY);
    start_record(writer, "DICTIONARY", GROUP_DICTIONARY, ROOT_DICTIONARY, "AcDbDictionary");
    put_text(writer, 0, "ENDSEC");
}

static bool is_elliptical(const Edge *edge) {
    return edge->kind == EDGE_ARC && !edge_is_circular(edge);
}

static void put_ellipse(Writer *writer, const Edge *edge, bool whole) {
    const Edge arc = edge_on_axes(edge);
    const double low = fmin(arc.t0, arc.t1),
                 start = whole ? 0 : low - 2 * PI * floor(low / (2 * PI));
    const double end = whole ? 2 * PI : start + fabs(arc.t1 - arc.t0);
    start_entity(writer, "ELLIPSE", MODEL_SPACE, "AcDbEllipse");
    put_point(writer, 10, arc.centre);
    put_pair(writer, 11, arc.u);
    put_number(writer, 40, point_length(arc.v) / point_length(arc.u));
    put_number(writer, 41, start);
    put_number(writer, 42, end > 2 * PI ? end - 2 * PI : end);
}

static void put_polyline(Writer *writer, const Edge *edges, size_t count, bool closed) {
    Arena scratch = {0};
    PointList points = {0};
    size_t *ends = NEW_ARRAY(&scratch, size_t, count);
    for (size_t i = 0; i < count; i++) {
        writer->faceted |= edges[i].kind == EDGE_CURVE;
        if (edges[i].kind == EDGE_CURVE)
            edge_flatten(&scratch, &edges[i], writer->tolerance, &points);
        else
            LIST_PUSH(&scratch, points, edges[i].from);
        ends[i] = points.count;
    }
    start_entity(writer, "LWPOLYLINE", MODEL_SPACE, "AcDbPolyline");
    put_number(writer, 90, (double)(points.count + !closed));
    put_number(writer, 70, closed);
    for (size_t i = 0, point = 0; i < count; i++) {
        for (; point < ends[i]; point++)
            put_point(writer, 10, points.items[point]);
        if (edges[i].kind == EDGE_ARC)
            put_number(writer, 42, tan(edge_sweep(&edges[i]) / 4));
    }
    if (!closed)
        put_point(writer, 10, edges[count - 1].to);
    arena_free(&scratch);
}

/* A polyline cannot hold an ellipse, so a loop with one is written in open runs. */
static void put_loop(Writer *writer, Loop loop) {
    const Edge *edges = loop.edges;
    if (loop_is_ellipse(loop) && edge_is_circular(edges)) {
        start_entity(writer, "CIRCLE", MODEL_SPACE, "AcDbCircle");
        put_point(writer, 10, edges->centre);
        put_number(writer, 40, point_length(edges->u));
        return;
    }
    if (loop_is_ellipse(loop)) {
        put_ellipse(writer, edges, true);
        return;
    }
    for (size_t first = 0, end = 0; first < loop.count; first = end) {
        while (end < loop.count && !is_elliptical(&edges[end]))
            end++;
        if (end > first)
            put_polyline(writer, edges + first, end - first, end - first == loop.count);
        else
            put_ellipse(writer, &edges[end++], false);
    }
}

static bool is_same_unit(const DxfUnit *theirs, const Unit *ours) {
    const double scale = unit_find_length(theirs->name)->scale * theirs->factor;
    return fabs(scale / ours->scale - 1) < SAME_UNIT;
}

static void put_header(Writer *writer, const DxfDrawing *drawing, unsigned handle_seed) {
    const DxfUnit *unit = DXF_UNITS;
    while (unit->name && !(drawing->unit && is_same_unit(unit, drawing->unit)))
        unit++;
    const Box box = region_bounds(drawing->region);
    start_section(writer, "HEADER");
    put_text(writer, 9, "$ACADVER");
    put_text(writer, 1, "AC1015");
    put_text(writer, 9, "$HANDSEED");
    put_handle(writer, 5, handle_seed);
    put_text(writer, 9, "$INSUNITS");
    put_number(writer, 70, unit->code);
    put_text(writer, 9, "$EXTMIN");
    put_point(writer, 10, (Point){box.left, box.bottom});
    put_number(writer, 30, 0);
    put_text(writer, 9, "$EXTMAX");
    put_point(writer, 10, (Point){box.right, box.top});
    put_number(writer, 30, 0);
    put_text(writer, 0, "ENDSEC");
}

void dxf_write(Buffer *out, const DxfDrawing *drawing, Notices *notices) {
    /* The header comes first but counts the handles of the rest. */
    Buffer entities = {.arena = out->arena};
    Writer writer = {&entities, drawing->origin,
                     CHORD_TOLERANCE * box_size(region_bounds(drawing->region)), FIRST_FREE, false};
    put_tables(&writer);
    put_blocks(&writer);
    start_section(&writer, "ENTITIES");
    for (size_t i = 0; i < drawing->region.count; i++)
        put_loop(&writer, drawing->region.loops[i]);
    put_text(&writer, 0, "ENDSEC");
    put_objects(&writer);
    put_text(&writer, 0, "EOF");
    writer.out = out;
    put_header(&writer, drawing, writer.next_handle);
    buffer_add_bytes(out, entities.bytes, entities.length);
    if (writer.faceted)
        notice_add(
            out->arena, notices, NOTICE_INFO, NO_SPAN,
            "DXF has no function curves, so they are written as chords that stay within %s of them",
            number_general(writer.tolerance, 2).text);
}
