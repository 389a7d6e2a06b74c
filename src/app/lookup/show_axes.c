#include "app/lookup/show_axes.h"

#include "base/text.h"
#include "maths/expr/parse.h"

#include <string.h>

static const Expr *parse_setting(Session *session, Control control, const char *text) {
    const Source *source = text_source(session->arena, session_control(session, control), text);
    return expr_parse_span(session->arena, (Span){source, 0, (uint32_t)source->length},
                           &session->error);
}

static bool find_side(const Lamina *lamina, const char *word, Point *point) {
    const Point centroid = lamina->moments.centroid;
    const Box box = lamina->bounds;
    const struct {
        const char *word;
        Point point;
    } sides[] = {{"origin", point_scale(lamina->origin, -1)},
                 {"centroid", centroid},
                 {"top", {centroid.x, box.top}},
                 {"bottom", {centroid.x, box.bottom}},
                 {"left", {box.left, centroid.y}},
                 {"right", {box.right, centroid.y}},
                 {"top-left", {box.left, box.top}},
                 {"top-right", {box.right, box.top}},
                 {"bottom-left", {box.left, box.bottom}},
                 {"bottom-right", {box.right, box.bottom}}};
    for (size_t i = 0; i < COUNT_OF(sides); i++) {
        if (text_same_word(word, sides[i].word)) {
            *point = sides[i].point;
            return true;
        }
    }
    return false;
}

static Point in_lamina(const Lamina *lamina, ExprPoint at, double factor) {
    return (Point){(at.x->value * factor - lamina->origin.x) + at.x->residue * factor,
                   (at.y->value * factor - lamina->origin.y) + at.y->residue * factor};
}

static bool read_place(Session *session, const char *word, Subject *subject) {
    const Section *section = subject->section;
    StringList names = {0};
    for (size_t i = 0; i < section->places.count; i++) {
        const NamedPlace *place = &section->places.items[i];
        if (strcmp(place->name, word) == 0) {
            subject->axes.point = in_lamina(&section->lamina, place->at, 1);
            subject->axes.degrees += place->degrees ? place->degrees->value : 0;
            return true;
        }
        LIST_PUSH(session->arena, names, place->name);
    }
    if (find_side(&section->lamina, word, &subject->axes.point))
        return true;
    LIST_PUSH(session->arena, names, "origin, centroid, top, bottom, left, right");
    fail(&session->error, NO_SPAN, "%s: %s has no place \"%s\"",
         session_control(session, CONTROL_ABOUT), subject->name, word);
    return error_hint(&session->error, "give a point such as 0,-15, or one of %s",
                      text_join(session->arena, names.items, names.count, ", "));
}

bool show_read_axes(Session *session, const char *about, const char *angle, const Unit *length,
                    Subject *subject) {
    const Scope scope = {.arena = session->arena, .units = {length, subject->section->units.force}};
    if (angle) {
        const Expr *parsed = parse_setting(session, CONTROL_ANGLE, angle);
        const Expr *degrees =
            parsed ? expr_bind_angle(&scope, parsed, "the angle", &session->error) : NULL;
        if (!degrees)
            return false;
        subject->axes.degrees = degrees->value;
    }
    subject->axes.has_point = about != NULL;
    if (!about || !strchr(about, ','))
        return !about || read_place(session, about, subject);
    const Expr *parsed =
        parse_setting(session, CONTROL_ABOUT, arena_printf(session->arena, "(%s)", about));
    ExprPoint at;
    if (!parsed ||
        !expr_bind_pair(&scope, parsed, DIMENSION_OF_LENGTH(1), "the point", &at, &session->error))
        return false;
    const Lamina *lamina = &subject->section->lamina;
    subject->axes.point = in_lamina(lamina, at, length->scale / lamina->unit->scale);
    return true;
}
