#include "support/pictures.h"

#include "base/text.h"
#include "render/type/font.h"
#include "support/check.h"

#include <string.h>

static Box text_ink(const TextMark *mark) {
    Box box = BOX_EMPTY;
    Point pen = mark->at;
    for (const char *next = mark->text; *next;) {
        Glyph glyph = font_glyph(mark->face, text_next(&next));
        if (glyph.right > glyph.left)
            box = box_union(
                box, (Box){pen.x + glyph.left * mark->size, pen.y + glyph.bottom * mark->size,
                           pen.x + glyph.right * mark->size, pen.y + glyph.top * mark->size});
        pen.x += glyph.advance * mark->size;
    }
    return box;
}

/* By separating axes: the box's two, and the segment's normal. */
static bool segment_meets(Point from, Point to, Box box) {
    if (!box_meets(box_around(from, to), box))
        return false;
    Point corners[] = {
        {box.left, box.bottom}, {box.right, box.bottom}, {box.right, box.top}, {box.left, box.top}};
    int on_left = 0;
    for (size_t i = 0; i < COUNT_OF(corners); i++)
        on_left += point_cross(point_subtract(to, from), point_subtract(corners[i], from)) > 0;
    return on_left % 4 != 0;
}

static Point cubic_point(Point from, const PathStep *step, double t) {
    Point a = point_between(from, step->control[0], t);
    Point b = point_between(step->control[0], step->control[1], t);
    Point c = point_between(step->control[1], step->to, t);
    return point_between(point_between(a, b, t), point_between(b, c, t), t);
}

static bool path_meets(Path path, Box box) {
    Point start = {0}, last = {0};
    for (const PathStep *step = path.items; step < path.items + path.count; step++) {
        start = step->verb == PATH_MOVE ? step->to : start;
        Point from = last;
        int chords = step->verb == PATH_CUBIC ? 16 : 1;
        for (int i = 1; i <= chords; i++) {
            Point next = step->verb == PATH_CUBIC   ? cubic_point(from, step, (double)i / chords)
                         : step->verb == PATH_CLOSE ? start
                                                    : step->to;
            if (step->verb != PATH_MOVE && segment_meets(last, next, box))
                return true;
            last = next;
        }
    }
    return false;
}

/* Shading with no outline is no line; a black arrowhead is. */
static bool is_ink(Paint paint) {
    return paint.width > 0 || (paint.filled && paint.fill.red < 0.3);
}

const char *picture_touched_text(const Picture *picture) {
    const Mark *marks = picture->drawing.marks.items;
    size_t count = picture->drawing.marks.count;
    for (size_t i = 0; i < count; i++) {
        /* The sign of a root is joined to its own bar. */
        if (marks[i].kind != MARK_TEXT || strcmp(marks[i].text.text, "√") == 0)
            continue;
        Box ink = text_ink(&marks[i].text);
        for (size_t k = 0; k < count; k++) {
            /* Within one formula, a script may tuck under a leaning letter. */
            double margin = k + 1 == i || i + 1 == k ? -0.8 : 0;
            bool touched =
                marks[k].kind == MARK_TEXT
                    ? k != i && box_meets(box_grown(ink, margin), text_ink(&marks[k].text))
                    : is_ink(marks[k].path.paint) &&
                          path_meets(marks[k].path.path,
                                     box_grown(ink, marks[k].path.paint.width / 2));
            if (touched)
                return marks[i].text.text;
        }
    }
    return NULL;
}

Box picture_ink(const Picture *picture) {
    Box box = BOX_EMPTY;
    for (size_t i = 0; i < picture->drawing.marks.count; i++) {
        const Mark *mark = &picture->drawing.marks.items[i];
        if (mark->kind == MARK_TEXT)
            box = box_union(box, text_ink(&mark->text));
        for (size_t k = 0; mark->kind == MARK_PATH && k < mark->path.path.count; k++)
            if (mark->path.path.items[k].verb != PATH_CLOSE)
                box = box_with_point(box, mark->path.path.items[k].to);
    }
    return box;
}

Box picture_text_box(const Picture *picture, const char *text) {
    for (size_t i = 0; i < picture->drawing.marks.count; i++) {
        const Mark *mark = &picture->drawing.marks.items[i];
        if (mark->kind == MARK_TEXT && strcmp(mark->text.text, text) == 0)
            return text_ink(&mark->text);
    }
    fail_msg("the picture has no text \"%s\"", text);
}
