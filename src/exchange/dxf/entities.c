#include "exchange/dxf/entities.h"

#include "base/number.h"

/* The slopes up to which an extrusion is still along z, and a line still flat. */
static const double EXTRUSION_TILT = 1e-9;
static const double LINE_TILT = 1e-6;
/* In the drawing's units, or as a share of a large z. */
static const double SAME_Z = 1e-9;
/* In radians: how far the angles of a whole curve may pass a turn, or fall short of one. */
static const double TURN_OVERSHOOT = 1e-5;
static const double TURN_SHORTFALL = 1e-9;
static const double STRAIGHT_BULGE = 1e-14;

enum { POLYLINE_CLOSED = 1, POLYLINE_SPLINED = 4, POLYLINE_3D = 8, POLYLINE_MESH = 16 | 64 };
enum { VERTEX_CONTROL = 16, BOUNDARY_POLYLINE = 2 };

typedef struct Entity {
    const DxfContext *context;
    const DxfRecord *record;
    size_t count;
    double mirror; /* -1 if its extrusion is -z, else 1 */
    DxfPath *path;
} Entity;

typedef struct Vertex {
    Point at;
    double bulge;
} Vertex;

typedef LIST(Vertex) Vertices;

/* Leaves the number alone if the code is absent. */
static bool optional(const Entity *entity, int code, double *number) {
    const Span value = dxf_find(entity->record, code);
    return !value.source || dxf_number(value, number, entity->context->error);
}

static const char *type_of(const Entity *entity) {
    return span_text(entity->context->arena, entity->record->type);
}

static bool required(const Entity *entity, int code, const char *meaning, double *number) {
    if (dxf_find(entity->record, code).source)
        return optional(entity, code, number);
    return fail(entity->context->error, entity->record->type, "this %s has no %s (group code %d)",
                type_of(entity), meaning, code);
}

static bool required_point(const Entity *entity, int code, const char *meaning, Point *point) {
    return required(entity, code, meaning, &point->x) &&
           required(entity, code + 10, meaning, &point->y);
}

static bool read_flags(const Entity *entity, int *flags) {
    double number = 0;
    const bool read = optional(entity, 70, &number);
    *flags = (int)fmod(fabs(number), 65536);
    return read;
}

static bool fail_out_of_plane(const Entity *entity) {
    fail(entity->context->error, entity->record->type, "this %s does not lie flat in the x-y plane",
         type_of(entity));
    return error_hint(entity->context->error,
                      "flatten the drawing, or turn the section into that plane");
}

static bool read_extrusion(Entity *entity) {
    double x = 0, y = 0, z = 1;
    if (!optional(entity, 210, &x) || !optional(entity, 220, &y) || !optional(entity, 230, &z))
        return false;
    entity->mirror = z < 0 ? -1 : 1;
    return hypot(x, y) <= EXTRUSION_TILT * fabs(z) || fail_out_of_plane(entity);
}

static Point from_world(const Entity *entity, Point point) {
    return point_subtract(point, entity->context->origin);
}

static Point from_object(const Entity *entity, Point point) {
    return from_world(entity, (Point){entity->mirror * point.x, point.y});
}

static void add_edge(const Entity *entity, Edge edge) {
    LIST_PUSH(entity->context->arena, entity->path->edges, edge);
}

static bool read_line(Entity *entity) {
    Point from = {0, 0}, to = {0, 0};
    double from_z = 0, to_z = 0;
    if (!required_point(entity, 10, "start", &from) || !required_point(entity, 11, "end", &to) ||
        !optional(entity, 30, &from_z) || !optional(entity, 31, &to_z))
        return false;
    if (fabs(to_z - from_z) > LINE_TILT * point_distance(from, to) + SAME_Z)
        return fail_out_of_plane(entity);
    if (point_distance(from, to) > 0)
        add_edge(entity, edge_line(from_world(entity, from), from_world(entity, to)));
    return true;
}

/* Angles that differ by a whole turn make the whole curve, and equal ones nothing. */
static void add_arc(const Entity *entity, Transform axes, double start, double end) {
    double sweep = fmod(end - start, 2 * PI);
    sweep += sweep < 0 ? 2 * PI : 0;
    entity->path->closed =
        fabs(end - start) > PI && (sweep < TURN_OVERSHOOT || sweep > 2 * PI - TURN_SHORTFALL);
    const Edge arc =
        edge_arc((Point){0, 0}, 1, fmod(start, 2 * PI), entity->path->closed ? 2 * PI : sweep);
    if (arc.t1 != arc.t0 && point_cross(axes.x_axis, axes.y_axis) != 0)
        add_edge(entity, edge_transform(&arc, axes));
}

static bool read_arc(Entity *entity) {
    Point centre = {0, 0};
    double radius = 0, start = 0, end = 360;
    if (!read_extrusion(entity) || !required_point(entity, 10, "centre", &centre) ||
        !required(entity, 40, "radius", &radius))
        return false;
    if (dxf_is(entity->record->type, "ARC") &&
        (!required(entity, 50, "start angle", &start) || !required(entity, 51, "end angle", &end)))
        return false;
    if (radius < 0)
        return fail(entity->context->error, dxf_find(entity->record, 40),
                    "a radius cannot be negative");
    add_arc(entity,
            (Transform){{entity->mirror * radius, 0}, {0, radius}, from_object(entity, centre)},
            start / 180 * PI, end / 180 * PI);
    return true;
}

static bool read_ellipse(Entity *entity) {
    Point centre = {0, 0}, major = {0, 0};
    double ratio = 1, start = 0, end = 2 * PI;
    if (!read_extrusion(entity) || !required_point(entity, 10, "centre", &centre) ||
        !required_point(entity, 11, "major axis", &major) ||
        !required(entity, 40, "ratio of axes", &ratio) || !optional(entity, 41, &start) ||
        !optional(entity, 42, &end))
        return false;
    const Point minor = point_scale(point_left(major), entity->mirror * ratio);
    add_arc(entity, (Transform){major, minor, from_world(entity, centre)}, start,
            start == end ? start + 2 * PI : end);
    return true;
}

static void add_vertices(const Entity *entity, Vertices vertices, bool closed) {
    entity->path->closed = closed;
    for (size_t i = 0; i < vertices.count && (closed || i + 1 < vertices.count); i++) {
        const Point from = from_object(entity, vertices.items[i].at);
        const Point to = from_object(entity, vertices.items[(i + 1) % vertices.count].at);
        const double bulge = entity->mirror * vertices.items[i].bulge;
        if (point_distance(from, to) > 0)
            add_edge(entity, fabs(bulge) < STRAIGHT_BULGE
                                 ? edge_line(from, to)
                                 : edge_arc_between(from, to, 4 * atan(bulge)));
    }
}

static bool note_width(const Entity *entity, Span value) {
    double width = 0;
    if (value.source && !dxf_number(value, &width, entity->context->error))
        return false;
    if (width != 0)
        notice_add(
            entity->context->arena, entity->context->notices, NOTICE_WARNING, NO_SPAN,
            "the width of polylines is ignored: their centre lines are taken as the outline");
    return true;
}

static bool read_light_polyline(Entity *entity) {
    Error *error = entity->context->error;
    Vertices vertices = {0};
    int flags = 0;
    if (!read_extrusion(entity) || !read_flags(entity, &flags))
        return false;
    size_t heights = 0;
    for (const DxfGroup *group = entity->record->groups;
         group < entity->record->groups + entity->record->count; group++) {
        const int code = group->code;
        if (code == 10)
            LIST_PUSH(entity->context->arena, vertices, (Vertex){{0, 0}, 0});
        if ((code == 40 || code == 41 || code == 43) && !note_width(entity, group->value))
            return false;
        if (code != 10 && code != 20 && code != 42)
            continue;
        if (code == 20)
            heights++;
        const size_t vertices_begun = code == 10 ? heights + 1 : heights;
        if (vertices.count == 0 || (code != 42 && vertices_begun != vertices.count))
            return fail(error, group->value, "each vertex of a polyline needs an x and then a y");
        Vertex *vertex = &vertices.items[vertices.count - 1];
        double *coordinate = code == 10 ? &vertex->at.x : &vertex->at.y;
        if (!dxf_number(group->value, code == 42 ? &vertex->bulge : coordinate, error))
            return false;
    }
    double promised = (double)vertices.count;
    if (!optional(entity, 90, &promised))
        return false;
    if (promised != (double)heights || heights != vertices.count)
        return fail(error, entity->record->type,
                    "this LWPOLYLINE should have %s vertices, but has %zu",
                    number_shortest(promised).text, heights);
    add_vertices(entity, vertices, flags & POLYLINE_CLOSED);
    return true;
}

static bool read_polyline(Entity *entity) {
    int flags = 0;
    if (!read_flags(entity, &flags) || (!(flags & POLYLINE_3D) && !read_extrusion(entity)) ||
        !note_width(entity, dxf_find(entity->record, 40)))
        return false;
    if (flags & POLYLINE_MESH) {
        fail(entity->context->error, entity->record->type,
             "this POLYLINE is a mesh, which is not read");
        return error_hint(entity->context->error,
                          "draw its outline as a plain polyline, or delete it");
    }
    if (flags & POLYLINE_SPLINED)
        notice_add(entity->context->arena, entity->context->notices, NOTICE_WARNING, NO_SPAN,
                   "a spline-fitted POLYLINE is read as the straight pieces that it stores");
    Vertices vertices = {0};
    double level = 0;
    for (size_t i = 1; i < entity->count; i++) {
        const Entity part = {.context = entity->context, .record = entity->record + i};
        Vertex vertex = {{0, 0}, 0};
        double z = 0;
        int kind = 0;
        if (!required_point(&part, 10, "position", &vertex.at) ||
            !optional(&part, 42, &vertex.bulge) || !optional(&part, 30, &z) ||
            !read_flags(&part, &kind))
            return false;
        if (i > 1 && (flags & POLYLINE_3D) && fabs(z - level) > SAME_Z * (1 + fabs(z)))
            return fail_out_of_plane(entity);
        level = z;
        if (!(kind & VERTEX_CONTROL))
            LIST_PUSH(entity->context->arena, vertices, vertex);
    }
    add_vertices(entity, vertices, flags & POLYLINE_CLOSED);
    return true;
}

typedef struct EntityReader {
    const char *type;
    bool (*read)(Entity *entity);
} EntityReader;

static const EntityReader *reader_for(Span type) {
    static const EntityReader READERS[] = {
        {"LINE", read_line},
        {"ARC", read_arc},
        {"CIRCLE", read_arc},
        {"ELLIPSE", read_ellipse},
        {"LWPOLYLINE", read_light_polyline},
        {"POLYLINE", read_polyline},
    };
    for (size_t i = 0; i < COUNT_OF(READERS); i++)
        if (dxf_is(type, READERS[i].type))
            return &READERS[i];
    return NULL;
}

bool dxf_draws_edges(Span type) {
    return reader_for(type) != NULL;
}

bool dxf_entity_path(const DxfContext *context, const DxfRecord *records, size_t count,
                     DxfPath *path) {
    Entity entity = {context, records, count, 1, path};
    *path = (DxfPath){.place = records->type};
    return reader_for(records->type)->read(&entity);
}

/* Code 92 starts a boundary and 75 follows the last. In a polyline boundary each 10 is a corner; in
 * others 72 gives each edge's kind, and 10 is the start of a line or the centre of an arc. */
bool dxf_hatch_corners(const DxfContext *context, const DxfRecord *hatch, PointList *corners) {
    enum { KIND_NONE, KIND_LINE, KIND_ARC };
    Entity entity = {context, hatch, 1, 1, NULL};
    if (!read_extrusion(&entity))
        return false;
    bool polyline = false;
    double kind = KIND_NONE, radius = 0;
    Point at = {0, 0};
    for (size_t i = 0; i < hatch->count && hatch->groups[i].code != 75; i++) {
        const int code = hatch->groups[i].code;
        double number = 0;
        if (code < 10 || code > 99)
            continue;
        if (!dxf_number(hatch->groups[i].value, &number, context->error))
            return false;
        if (code == 92) {
            polyline = (int)fmod(fabs(number), 4) & BOUNDARY_POLYLINE;
            kind = polyline ? KIND_LINE : KIND_NONE;
        }
        kind = code == 72 && !polyline ? number : kind;
        at = (Point){code == 10 ? number : at.x, code == 20 ? number : at.y};
        radius = code == 40 ? number : radius;
        if (code == 20 && kind == KIND_LINE)
            LIST_PUSH(context->arena, *corners, from_object(&entity, at));
        /* Programs disagree on the angles of an arc that runs clockwise (73 = 0). */
        if (code == 50 && kind == KIND_ARC && i + 2 < hatch->count &&
            dxf_is(hatch->groups[i + 2].value, "1"))
            LIST_PUSH(
                context->arena, *corners,
                from_object(&entity, point_add(at, point_scale(point_at_degrees(number), radius))));
    }
    return true;
}
