#include "render/output/svg.h"

#include "base/number.h"
#include "render/output/html_escape.h"

#include <string.h>

/* Keeps strokes on the picture's edge from being cut in half. */
static const double MARGIN = 2;

static void add_number(Buffer *out, double value) {
    const NumberText number = number_fixed(value, 2);
    size_t length = strlen(number.text);
    while (number.text[length - 1] == '0' && strchr(number.text, '.'))
        length--;
    if (number.text[length - 1] == '.')
        length--;
    buffer_add_bytes(out, number.text, length);
}

static void add_attribute(Buffer *out, const char *name, double value) {
    buffer_printf(out, " %s=\"", name);
    add_number(out, value);
    buffer_add_char(out, '"');
}

/* SVG's y points down. */
static void add_point(Buffer *out, Point point) {
    add_number(out, point.x);
    buffer_add_char(out, ',');
    add_number(out, -point.y);
}

static unsigned channel(double value) {
    return (unsigned)lround(255 * fmin(fmax(value, 0), 1));
}

static void add_colour(Buffer *out, const char *name, Colour colour) {
    buffer_printf(out, " %s=\"#%02x%02x%02x\"", name, channel(colour.red), channel(colour.green),
                  channel(colour.blue));
}

static void add_paint(Buffer *out, Paint paint) {
    if (paint.filled)
        add_colour(out, "fill", paint.fill);
    else
        buffer_add(out, " fill=\"none\"");
    if (!(paint.width > 0))
        return;
    add_colour(out, "stroke", paint.stroke);
    add_attribute(out, "stroke-width", paint.width);
    for (size_t i = 0; i < COUNT_OF(paint.dashes) && paint.dashes[i] > 0; i++) {
        buffer_add(out, i == 0 ? " stroke-dasharray=\"" : " ");
        add_number(out, paint.dashes[i]);
    }
    buffer_add(out, paint.dashes[0] > 0 ? "\"" : "");
}

static void add_path(Buffer *out, const PathMark *mark) {
    static const char LETTERS[] = {
        [PATH_MOVE] = 'M', [PATH_LINE] = 'L', [PATH_CUBIC] = 'C', [PATH_CLOSE] = 'Z'};
    buffer_add(out, "<path d=\"");
    for (size_t i = 0; i < mark->path.count; i++) {
        const PathStep *step = &mark->path.items[i];
        buffer_add_char(out, LETTERS[step->verb]);
        for (size_t k = 0; step->verb == PATH_CUBIC && k < 2; k++) {
            add_point(out, step->control[k]);
            buffer_add_char(out, ' ');
        }
        if (step->verb != PATH_CLOSE)
            add_point(out, step->to);
    }
    buffer_add_char(out, '"');
    add_paint(out, mark->paint);
    buffer_add(out, "/>\n");
}

static void add_text(Buffer *out, const TextMark *mark) {
    buffer_add(out, "<text");
    add_attribute(out, "x", mark->at.x);
    add_attribute(out, "y", -mark->at.y);
    add_attribute(out, "font-size", mark->size);
    buffer_add(out, mark->face & FACE_ITALIC ? " font-style=\"italic\"" : "");
    buffer_add(out, mark->face & FACE_BOLD ? " font-weight=\"bold\"" : "");
    if (mark->colour.red + mark->colour.green + mark->colour.blue > 0)
        add_colour(out, "fill", mark->colour);
    if (mark->degrees != 0) {
        buffer_add(out, " transform=\"rotate(");
        add_number(out, -mark->degrees);
        buffer_add_char(out, ',');
        add_point(out, mark->at);
        buffer_add(out, ")\"");
    }
    buffer_add_char(out, '>');
    html_escape(out, mark->text);
    buffer_add(out, "</text>\n");
}

void svg_render(Buffer *out, const Picture *picture, const char *title) {
    const NumberText width = number_fixed(picture->width + 2 * MARGIN, 2);
    const NumberText height = number_fixed(picture->ascent + picture->descent + 2 * MARGIN, 2);
    buffer_printf(out,
                  "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
                  "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%spt\" height=\"%spt\" "
                  "viewBox=\"%s %s %s %s\" role=\"img\" xml:space=\"preserve\" "
                  "font-family=\"'Liberation Serif','Times New Roman',Times,serif\" "
                  "fill-rule=\"evenodd\" stroke-linejoin=\"round\">\n",
                  width.text, height.text, number_fixed(-MARGIN, 0).text,
                  number_fixed(-picture->ascent - MARGIN, 2).text, width.text, height.text);
    if (title) {
        buffer_add(out, "<title>");
        html_escape(out, title);
        buffer_add(out, "</title>\n");
    }
    /* Paper of its own keeps the black lines visible on a dark page. */
    buffer_printf(out, "<rect x=\"%s\" y=\"%s\" width=\"%s\" height=\"%s\" fill=\"#fff\"/>\n",
                  number_fixed(-MARGIN, 0).text, number_fixed(-picture->ascent - MARGIN, 2).text,
                  width.text, height.text);
    for (size_t i = 0; i < picture->drawing.marks.count; i++) {
        const Mark *mark = &picture->drawing.marks.items[i];
        if (mark->kind == MARK_PATH)
            add_path(out, &mark->path);
        else if (!mark->text.hidden)
            add_text(out, &mark->text);
    }
    buffer_add(out, "</svg>\n");
}
