/* Which entities of a drawing make the section, and what is said of the rest. */
#include "exchange/dxf/dxf.h"

#include "base/number.h"
#include "exchange/dxf/loops.h"
#include "mechanics/geometry/stretch.h"
#include "mechanics/outlines/outline.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

/* Ends this close, as a fraction of the drawing's size, meet: many programs write six decimals. */
static const double GAP = 2e-6;

typedef enum Omission {
    ANNOTATION,
    HIDDEN,
    CENTRE_LINE,
    PAPER_SPACE,
    NO_LENGTH,
    OMISSIONS
} Omission;

typedef struct Tally {
    const char *type;
    size_t count;
} Tally;

typedef struct CadLayer {
    const char *name;
    bool hidden;
    Span line_type;
} CadLayer;

/* A record and those that belong to it, such as a POLYLINE's vertices. */
typedef struct Entity {
    const DxfRecord *records;
    size_t count;
} Entity;

typedef struct Reader {
    DxfContext context;
    DxfRecords records;
    LIST(CadLayer) layers; /* by name */
    LIST(Entity) outlines, hatches;
    LIST(Tally) omitted[OMISSIONS];
} Reader;

static bool is_one_of(Span span, const char *const *words, size_t count) {
    for (size_t i = 0; i < count; i++)
        if (dxf_is(span, words[i]))
            return true;
    return false;
}

static const char *text_or_empty(const Reader *reader, Span span) {
    return span.source ? span_text(reader->context.arena, span) : "";
}

static long integer_at(const DxfRecord *record, int code) {
    const Span value = dxf_find(record, code);
    return value.length > 0 ? strtol(value.source->text + value.offset, NULL, 10) : 0;
}

static int compare_layers(const void *first, const void *second) {
    return strcasecmp(((const CadLayer *)first)->name, ((const CadLayer *)second)->name);
}

/* A layer is frozen by the first bit of its flags, and switched off by a negative colour. */
static void read_layers(Reader *reader) {
    for (size_t i = 0; i < reader->records.count; i++) {
        const DxfRecord *record = &reader->records.items[i];
        if (dxf_is(record->section, "TABLES") && dxf_is(record->type, "LAYER"))
            LIST_PUSH(reader->context.arena, reader->layers,
                      (CadLayer){text_or_empty(reader, dxf_find(record, 2)),
                                 (integer_at(record, 70) & 1) || integer_at(record, 62) < 0,
                                 dxf_find(record, 6)});
    }
    if (reader->layers.count > 0)
        qsort(reader->layers.items, reader->layers.count, sizeof(CadLayer), compare_layers);
}

static CadLayer layer_of(const Reader *reader, const DxfRecord *record) {
    const CadLayer key = {.name = text_or_empty(reader, dxf_find(record, 8))};
    const CadLayer *layer =
        reader->layers.count == 0
            ? NULL
            : bsearch(&key, reader->layers.items, reader->layers.count, sizeof key, compare_layers);
    return layer ? *layer : key;
}

static bool is_centre_line(const Reader *reader, const DxfRecord *record, CadLayer layer) {
    const Span own = dxf_find(record, 6);
    const char *type =
        text_or_empty(reader, !own.source || dxf_is(own, "BYLAYER") ? layer.line_type : own);
    return strncasecmp(type, "CENTER", 6) == 0 || strncasecmp(type, "DASHDOT", 7) == 0;
}

static bool is_annotation(Span type) {
    static const char *const TYPES[] = {
        "TEXT",   "MTEXT",   "ATTDEF",      "DIMENSION", "ARC_DIMENSION", "LARGE_RADIAL_DIMENSION",
        "LEADER", "MLEADER", "MULTILEADER", "TOLERANCE", "ACAD_TABLE",    "POINT",
        "XLINE",  "RAY",     "VIEWPORT",    "IMAGE",     "WIPEOUT",       "OLE2FRAME"};
    return is_one_of(type, TYPES, COUNT_OF(TYPES));
}

static void omit(Reader *reader, Omission why, Span type) {
    enum { MOST_TYPES = 24 };
    Tally *tallies = reader->omitted[why].items;
    const size_t count = reader->omitted[why].count;
    for (size_t i = 0; i < count; i++)
        if (dxf_is(type, tallies[i].type) || i == MOST_TYPES) {
            tallies[i].count++;
            return;
        }
    LIST_PUSH(reader->context.arena, reader->omitted[why],
              (Tally){count == MOST_TYPES ? "other" : text_or_empty(reader, type), 1});
}

static void report_omissions(const Reader *reader) {
    static const char *const REASONS[] = {[ANNOTATION] = "as annotation",
                                          [HIDDEN] =
                                              "as hidden, or on a layer that is frozen or off",
                                          [CENTRE_LINE] = "as drawn with a centre line type",
                                          [PAPER_SPACE] = "as in paper space",
                                          [NO_LENGTH] = "as having no length"};
    for (Omission why = 0; why < OMISSIONS; why++) {
        Buffer list = {.arena = reader->context.arena};
        for (size_t i = 0; i < reader->omitted[why].count; i++)
            buffer_printf(&list, "%s%zu %s", i > 0 ? ", " : "", reader->omitted[why].items[i].count,
                          reader->omitted[why].items[i].type);
        if (list.length > 0)
            notice_add(list.arena, reader->context.notices,
                       why == HIDDEN || why == CENTRE_LINE ? NOTICE_WARNING : NOTICE_INFO, NO_SPAN,
                       "left out of the drawing %s: %s", REASONS[why], buffer_text(&list));
    }
}

static bool fail_unread(const Reader *reader, const DxfRecord *record) {
    Error *error = reader->context.error;
    if (dxf_is(record->type, "INSERT")) {
        fail(error, record->type,
             "this INSERT of the block \"%s\" is not read, and may be part of the section",
             text_or_empty(reader, dxf_find(record, 2)));
        return error_hint(error, "explode the block, or delete it or freeze its layer");
    }
    fail(error, record->type, "this %s is not read, and may be part of the section",
         text_or_empty(reader, record->type));
    return error_hint(error, "convert it to a polyline, or delete it or freeze its layer");
}

static bool sort_entity(Reader *reader, Entity entity) {
    const DxfRecord *record = entity.records;
    const CadLayer layer = layer_of(reader, record);
    if (integer_at(record, 67) == 1)
        omit(reader, PAPER_SPACE, record->type);
    else if (is_annotation(record->type))
        omit(reader, ANNOTATION, record->type);
    else if (layer.hidden || integer_at(record, 60) == 1)
        omit(reader, HIDDEN, record->type);
    else if (dxf_is(record->type, "HATCH"))
        LIST_PUSH(reader->context.arena, reader->hatches, entity);
    else if (!dxf_draws_edges(record->type))
        return fail_unread(reader, record);
    else if (is_centre_line(reader, record, layer))
        omit(reader, CENTRE_LINE, record->type);
    else
        LIST_PUSH(reader->context.arena, reader->outlines, entity);
    return true;
}

static bool sort_entities(Reader *reader) {
    const DxfRecord *records = reader->records.items;
    for (size_t i = 0, count = 1; i < reader->records.count; i += count) {
        const char *member = dxf_is(records[i].type, "POLYLINE") ? "VERTEX" : "ATTRIB";
        for (count = 1;
             i + count < reader->records.count && dxf_is(records[i + count].type, member);)
            count++;
        if (dxf_is(records[i].section, "ENTITIES") && !dxf_is(records[i].type, "SECTION") &&
            !dxf_is(records[i].type, "SEQEND") &&
            !sort_entity(reader, (Entity){&records[i], count}))
            return false;
    }
    return true;
}

static bool read_paths(Reader *reader, DxfPaths *paths, Box *box) {
    *paths = (DxfPaths){0};
    *box = BOX_EMPTY;
    reader->omitted[NO_LENGTH].count = 0;
    for (size_t i = 0; i < reader->outlines.count; i++) {
        DxfPath path;
        if (!dxf_entity_path(&reader->context, reader->outlines.items[i].records,
                             reader->outlines.items[i].count, &path))
            return false;
        for (size_t j = 0; j < path.edges.count; j++)
            *box = box_union(*box, edge_bounds(&path.edges.items[j]));
        if (path.edges.count > 0)
            LIST_PUSH(reader->context.arena, *paths, path);
        else
            omit(reader, NO_LENGTH, path.place);
    }
    return true;
}

/* A drawing far from (0, 0) is read again about a round point near it, so its arcs keep their
 * digits. */
static bool read_near_origin(Reader *reader, DxfPaths *paths, double *size) {
    Box box;
    if (!read_paths(reader, paths, &box))
        return false;
    *size = box_size(box);
    if (paths->count == 0 || *size == 0 || fabs(box.left) + fabs(box.bottom) < 100 * *size)
        return true;
    const double step = exp2(ceil(log2(*size)));
    reader->context.origin =
        (Point){step * round(box.left / step), step * round(box.bottom / step)};
    return read_paths(reader, paths, &box);
}

/* A hatch that only shades the outlines adds nothing. One with corners elsewhere stands for
 * geometry that is not drawn in any other way. */
static bool check_hatches(Reader *reader, DxfPaths paths, double tolerance) {
    enum { MOST_CORNERS = 500 };
    Stretches stretches = {0};
    for (size_t i = 0; i < paths.count && reader->hatches.count > 0; i++)
        for (size_t j = 0; j < paths.items[i].edges.count; j++)
            edge_stretches(reader->context.arena, &paths.items[i].edges.items[j], &stretches);
    for (size_t i = 0; i < reader->hatches.count; i++) {
        const DxfRecord *hatch = reader->hatches.items[i].records;
        PointList corners = {0};
        if (!dxf_hatch_corners(&reader->context, hatch, &corners))
            return false;
        bool drawn = paths.count > 0;
        for (size_t j = 0; j < corners.count && drawn;
             j += 1 + corners.count * reader->hatches.count / MOST_CORNERS) {
            drawn = false;
            for (size_t k = 0; k < stretches.count && !drawn; k++)
                drawn = stretch_touches(&stretches.items[k], corners.items[j], tolerance);
        }
        if (!drawn) {
            fail(reader->context.error, hatch->type,
                 "this HATCH is not read, and its boundary is not drawn as an outline");
            return error_hint(reader->context.error,
                              "recreate its boundary as polylines, or delete it");
        }
        omit(reader, ANNOTATION, hatch->type);
    }
    return true;
}

static long units_code(const Reader *reader) {
    for (size_t i = 0; i < reader->records.count; i++) {
        const DxfRecord *header = &reader->records.items[i];
        for (size_t j = 0; j + 1 < header->count && dxf_is(header->section, "HEADER"); j++)
            if (header->groups[j].code == 9 && dxf_is(header->groups[j].value, "$INSUNITS"))
                return integer_at(&(DxfRecord){.groups = &header->groups[j + 1], .count = 1}, 70);
    }
    return 0;
}

/* A unit that the program does not answer in is converted to one that it does. */
static bool apply_units(const Reader *reader, const Source *source, DxfDrawing *drawing) {
    const long code = units_code(reader);
    if (code == 0)
        return true;
    const DxfUnit *unit = DXF_UNITS;
    while (unit->name && unit->code != code)
        unit++;
    if (!unit->name) {
        fail(reader->context.error, (Span){source, 0, 0},
             "the drawing's unit, $INSUNITS %ld, is not known", code);
        return error_hint(reader->context.error, "set its units to mm, cm, m, inches or feet");
    }
    drawing->unit = unit_find_length(unit->name);
    if (unit->factor != 1) {
        drawing->region =
            region_transform(reader->context.arena, drawing->region,
                             (Transform){{unit->factor, 0}, {0, unit->factor}, {0, 0}});
        drawing->origin = point_scale(drawing->origin, unit->factor);
    }
    return true;
}

static bool build_region(Reader *reader, const Source *source, DxfDrawing *drawing) {
    const DxfContext *context = &reader->context;
    DxfPaths paths;
    DxfLoops loops = {0};
    double size = 0;
    if (!read_near_origin(reader, &paths, &size) ||
        !check_hatches(reader, paths, 100 * GAP * size) ||
        (paths.count > 0 && !dxf_loops(context, paths, GAP * size, &loops)))
        return false;
    if (loops.loops.count == 0) {
        fail(context->error, (Span){source, 0, 0}, "the drawing holds no outline");
        return error_hint(
            context->error,
            "draw the section in model space, with polylines, lines, arcs, circles or ellipses");
    }
    Nest nest;
    if (!outline_nest(context->arena, loops.loops.items, loops.loops.count, context->origin, &nest,
                      context->error))
        return error_move(context->error, loops.places.items[nest.culprit]);
    if (nest.repeats > 0)
        notice_add(context->arena, context->notices, NOTICE_WARNING,
                   loops.places.items[nest.culprit],
                   "an outline that is drawn twice counts once (%zu in all)", nest.repeats);
    if (nest.region.count == 0)
        return fail(context->error, loops.places.items[0],
                    "the holes leave nothing of the section");
    *drawing = (DxfDrawing){nest.region, context->origin, NULL};
    return true;
}

bool dxf_read(Arena *arena, const Source *source, DxfDrawing *drawing, Notices *notices,
              Error *error) {
    Reader reader = {.context = {.arena = arena, .notices = notices, .error = error}};
    if (!dxf_records(arena, source, &reader.records, error))
        return false;
    read_layers(&reader);
    const bool read = sort_entities(&reader) && build_region(&reader, source, drawing) &&
                      apply_units(&reader, source, drawing);
    report_omissions(&reader);
    return read;
}
