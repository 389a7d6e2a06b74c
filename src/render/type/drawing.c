#include "render/type/drawing.h"

void path_move(Arena *arena, Path *path, Point to) {
    LIST_PUSH(arena, *path, (PathStep){.verb = PATH_MOVE, .to = to});
}

void path_line(Arena *arena, Path *path, Point to) {
    LIST_PUSH(arena, *path, (PathStep){.verb = PATH_LINE, .to = to});
}

void path_cubic(Arena *arena, Path *path, Point first, Point second, Point to) {
    LIST_PUSH(arena, *path, (PathStep){PATH_CUBIC, to, {first, second}});
}

void path_close(Arena *arena, Path *path) {
    LIST_PUSH(arena, *path, (PathStep){.verb = PATH_CLOSE});
}

static Path path_of_steps(Arena *arena, const PathStep *steps, size_t count) {
    return (Path){arena_copy(arena, steps, count, sizeof *steps), count, count};
}

Path path_of_box(Arena *arena, Box box) {
    const PathStep steps[] = {{.verb = PATH_MOVE, .to = {box.left, box.bottom}},
                              {.verb = PATH_LINE, .to = {box.right, box.bottom}},
                              {.verb = PATH_LINE, .to = {box.right, box.top}},
                              {.verb = PATH_LINE, .to = {box.left, box.top}},
                              {.verb = PATH_CLOSE}};
    return path_of_steps(arena, steps, COUNT_OF(steps));
}

static bool is_finite_path(Path path) {
    double sum = 0;
    for (size_t i = 0; i < path.count; i++) {
        const PathStep *step = &path.items[i];
        if (step->verb != PATH_CLOSE)
            sum += step->to.x + step->to.y;
        if (step->verb == PATH_CUBIC)
            sum +=
                step->control[0].x + step->control[0].y + step->control[1].x + step->control[1].y;
    }
    return isfinite(sum);
}

/* Not zeroed, since clearing the whole union is a large part of the cost of a short text. */
static Mark *new_mark(Drawing *drawing, MarkKind kind) {
    if (drawing->marks.count == drawing->marks.capacity)
        drawing->marks.items =
            arena_make_room(drawing->arena, drawing->marks.items, drawing->marks.count,
                            &drawing->marks.capacity, sizeof(Mark));
    Mark *mark = &drawing->marks.items[drawing->marks.count++];
    mark->kind = kind;
    return mark;
}

void drawing_add_path(Drawing *drawing, Path path, Paint paint) {
    if (path.count > 0 && is_finite_path(path) && (paint.width > 0 || paint.filled))
        new_mark(drawing, MARK_PATH)->path = (PathMark){path, paint};
}

void drawing_add_line(Drawing *drawing, Point from, Point to, Paint paint) {
    const PathStep steps[] = {{.verb = PATH_MOVE, .to = from}, {.verb = PATH_LINE, .to = to}};
    drawing_add_path(drawing, path_of_steps(drawing->arena, steps, COUNT_OF(steps)), paint);
}

void drawing_add_text(Drawing *drawing, TextMark text) {
    if (isfinite(text.at.x + text.at.y + text.degrees + text.size) && *text.text)
        new_mark(drawing, MARK_TEXT)->text = text;
}

static void transform_path(Path path, Transform map) {
    for (size_t i = 0; i < path.count; i++) {
        PathStep *step = &path.items[i];
        step->to = transform_point(map, step->to);
        for (size_t k = 0; step->verb == PATH_CUBIC && k < 2; k++)
            step->control[k] = transform_point(map, step->control[k]);
    }
}

void drawing_add_drawing(Drawing *drawing, const Drawing *other, Point shift, double degrees) {
    const Point along = degrees == 0 ? (Point){1, 0} : point_at_degrees(degrees);
    const Transform map = {along, point_left(along), shift};
    for (size_t i = 0; i < other->marks.count; i++) {
        const Mark *mark = &other->marks.items[i];
        if (mark->kind == MARK_TEXT) {
            TextMark text = mark->text;
            text.at = transform_point(map, text.at);
            text.degrees += degrees;
            drawing_add_text(drawing, text);
        } else {
            const Path source = mark->path.path;
            const Path path = path_of_steps(drawing->arena, source.items, source.count);
            transform_path(path, map);
            drawing_add_path(drawing, path, mark->path.paint);
        }
    }
}

void drawing_move_tail(Drawing *drawing, size_t first, Point shift) {
    for (size_t i = first; i < drawing->marks.count; i++) {
        Mark *mark = &drawing->marks.items[i];
        if (mark->kind == MARK_TEXT)
            mark->text.at = point_add(mark->text.at, shift);
        else
            transform_path(mark->path.path, (Transform){{1, 0}, {0, 1}, shift});
    }
}
