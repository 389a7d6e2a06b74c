#include "render/type/lettering.h"

#include "base/text.h"
#include "render/type/font.h"

#include <string.h>
#include <utf8proc.h>

enum { COMBINING_MACRON = 0x304, COMBINING_OVERLINE = 0x305, RUN_LIMIT = 256 };

static bool is_invisible(int32_t code) {
    return code == 0xAD || code == 0xFEFF || (code >= 0x200B && code <= 0x200F) ||
           (code >= 0x202A && code <= 0x202E) || (code >= 0x2060 && code <= 0x206F) ||
           (code >= 0xFE00 && code <= 0xFE0F);
}

/* A character of the fonts that can stand for another, and how it is set. */
typedef struct StandIn {
    int32_t code;
    double scale, rise;
} StandIn;

static StandIn stand_in_for(int32_t code, Face face) {
    static const int32_t LOOK_ALIKES[][2] = {
        {u'⋅', u'·'}, {u'⌀', u'Ø'}, {u'∅', u'Ø'},  {u'⨯', u'×'}, {u'∗', '*'},
        {u'⩽', u'≤'}, {u'⩾', u'≥'}, {u'⇒', u'→'},  {u'∣', '|'},  {u'∼', '~'},
        {u'≃', u'≈'}, {u'≅', u'≈'}, {0x2028, ' '}, {0x2029, ' '}};
    if (code < 0x20 || (code >= 0x7F && code <= 0xA0))
        return (StandIn){' ', 1, 0};
    if (!font_glyph(face, code).missing)
        return (StandIn){code, 1, 0};
    for (size_t i = 0; i < COUNT_OF(LOOK_ALIKES); i++) {
        if (code == LOOK_ALIKES[i][0])
            return (StandIn){LOOK_ALIKES[i][1], 1, 0};
    }
    int32_t plain = 0;
    int boundary = 0;
    if (utf8proc_decompose_char(code, &plain, 1, UTF8PROC_DECOMPOSE | UTF8PROC_COMPAT, &boundary) !=
            1 ||
        font_glyph(face, plain).missing)
        return (StandIn){code, 1, 0};
    /* The size and heights are those of the font's own ² and ₂. */
    switch (utf8proc_get_property(code)->decomp_type) {
    case UTF8PROC_DECOMP_TYPE_SUPER:
        return (StandIn){plain, 0.6, 0.325};
    case UTF8PROC_DECOMP_TYPE_SUB:
        return (StandIn){plain, 0.6, -0.14};
    default:
        return (StandIn){plain, 1, 0};
    }
}

static Extent glyph_extent(Glyph glyph, double size) {
    return (Extent){glyph.advance * size, glyph.top * size, -glyph.bottom * size, 0};
}

static Paint pen(Type type, double ems) {
    return (Paint){.width = ems * type.size * (type.face & FACE_BOLD ? 1.3 : 1),
                   .stroke = type.colour};
}

static void add_hidden(Drawing *drawing, const char *text, Type type, double x) {
    drawing_add_text(drawing, (TextMark){text, {x, 0}, .size = type.size, .hidden = true});
}

/* ⊥ or ∠: a base line with another rising from it. */
static Extent draw_geometric_sign(Drawing *drawing, int32_t code, Type type, double x) {
    const double em = type.size;
    const bool is_angle = code == u'∠';
    Path path = {0};
    path_move(drawing->arena, &path, (Point){x + 0.68 * em, 0.02 * em});
    path_line(drawing->arena, &path, (Point){x + 0.06 * em, 0.02 * em});
    if (!is_angle)
        path_move(drawing->arena, &path, (Point){x + 0.37 * em, 0.02 * em});
    path_line(drawing->arena, &path, (Point){x + (is_angle ? 0.6 : 0.37) * em, 0.64 * em});
    drawing_add_path(drawing, path, pen(type, MATH_RULE));
    return (Extent){0.74 * em, 0.64 * em, 0, 0};
}

/* Characters gathered to become one mark. */
typedef struct Run {
    char bytes[RUN_LIMIT + 4];
    size_t length;
    double start;
} Run;

static void flush(Drawing *drawing, Run *run, Type type, double rise, double next_start) {
    if (run->length > 0)
        drawing_add_text(drawing, (TextMark){arena_strndup(drawing->arena, run->bytes, run->length),
                                             {run->start, rise},
                                             0,
                                             type.face,
                                             type.size,
                                             type.colour,
                                             false});
    run->length = 0;
    run->start = next_start;
}

Extent lettering_text(Drawing *drawing, const char *text, size_t length, Type type, double x) {
    Extent whole = {0};
    Extent last = {0};
    Run run;
    run.length = 0;
    run.start = x;
    for (const char *end = text + length; text < end;) {
        const int32_t code = text_next(&text);
        if (code == COMBINING_MACRON || code == COMBINING_OVERLINE) {
            const double left = x + whole.width - last.width;
            extent_include(
                &whole, lettering_overbar(drawing, last, type.face & FACE_ITALIC, type, left), 0);
            continue;
        }
        if (code == u'⊥' || code == u'∠') {
            last = draw_geometric_sign(drawing, code, type, x + whole.width);
            whole.width += last.width;
            extent_include(&whole, last, 0);
            flush(drawing, &run, type, 0, x + whole.width);
            continue;
        }
        if (code > 0x7F && is_invisible(code))
            continue;
        const StandIn shown =
            code >= ' ' && code < 0x7F ? (StandIn){code, 1, 0} : stand_in_for(code, type.face);
        if (shown.rise != 0 || run.length >= RUN_LIMIT)
            flush(drawing, &run, type, 0, x + whole.width);
        if (shown.code < 0x80)
            run.bytes[run.length++] = (char)shown.code;
        else
            run.length += (size_t)utf8proc_encode_char(shown.code,
                                                       (utf8proc_uint8_t *)run.bytes + run.length);
        last = glyph_extent(font_glyph(type.face, shown.code), type.size * shown.scale);
        whole.width += last.width;
        extent_include(&whole, last, shown.rise * type.size);
        if (shown.rise != 0) {
            Type small = type;
            small.size *= shown.scale;
            flush(drawing, &run, small, shown.rise * type.size, x + whole.width);
        }
    }
    flush(drawing, &run, type, 0, 0);
    return whole;
}

Extent lettering_variable(Drawing *drawing, const char *text, Type type, double x) {
    type.face |= FACE_ITALIC;
    const char *end = text;
    const Glyph first = font_glyph(type.face, text_next(&end));
    Glyph last = first;
    while (*end)
        last = font_glyph(type.face, text_next(&end));
    const double before = (0.012 + (first.left < 0 ? -0.7 * first.left : 0)) * type.size;
    Extent extent = lettering_text(drawing, text, (size_t)(end - text), type, x + before);
    extent.overhang =
        (0.015 + (last.right > last.advance ? last.right - last.advance : 0)) * type.size;
    extent.width += before + extent.overhang;
    return extent;
}

static Paint brush(Type type) {
    return (Paint){.filled = true, .fill = type.colour};
}

void lettering_rule(Drawing *drawing, double from, double to, double y, Type type) {
    drawing_add_line(drawing, (Point){from, y}, (Point){to, y}, pen(type, MATH_RULE));
}

Extent lettering_overbar(Drawing *drawing, Extent under, bool leans, Type type, double x) {
    const double y = under.ascent + 0.125 * type.size;
    const double width = fmax(under.width - under.overhang - 0.05 * type.size, 0.34 * type.size);
    const double lean = leans ? 0.145 * y : 0;
    const double middle = x + (under.width - under.overhang) / 2 + lean;
    lettering_rule(drawing, middle - width / 2, middle + width / 2, y, type);
    under.ascent = y + MATH_RULE * type.size / 2;
    const double beyond = fmax(0, middle + width / 2 - x - under.width);
    under.width += beyond;
    under.overhang += beyond;
    return under;
}

/* A crescent from its tips at x to its belly, which is `bulge` to their right (left if negative).
 */
static void draw_parenthesis(Drawing *drawing, double x, double bulge, Extent reach, Type type) {
    Arena *arena = drawing->arena;
    const double top = reach.ascent;
    const double bottom = -reach.descent;
    const double shoulder = 0.24 * (top - bottom);
    const double tip = copysign(0.022 * type.size, bulge);
    const double outer = x + bulge * 4 / 3;
    const double inner = outer - copysign(pen(type, 0.1).width, bulge);
    Path path = {0};
    path_move(arena, &path, (Point){x, top});
    path_cubic(arena, &path, (Point){outer, top - shoulder}, (Point){outer, bottom + shoulder},
               (Point){x, bottom});
    path_line(arena, &path, (Point){x - tip, bottom + fabs(tip) / 2});
    path_cubic(arena, &path, (Point){inner, bottom + shoulder}, (Point){inner, top - shoulder},
               (Point){x - tip, top - fabs(tip) / 2});
    path_close(arena, &path);
    drawing_add_path(drawing, path, brush(type));
}

static void draw_square_bracket(Drawing *drawing, double x, double arm, Extent reach, Type type) {
    Path path = {0};
    path_move(drawing->arena, &path, (Point){x + arm, reach.ascent});
    path_line(drawing->arena, &path, (Point){x, reach.ascent});
    path_line(drawing->arena, &path, (Point){x, -reach.descent});
    path_line(drawing->arena, &path, (Point){x + arm, -reach.descent});
    drawing_add_path(drawing, path, pen(type, 0.052));
}

Extent lettering_bracket(Drawing *drawing, char bracket, Extent content, Type type, double x) {
    const double em = type.size;
    type.face &= FACE_BOLD;
    if (content.ascent < 0.96 * em && content.descent < 0.4 * em)
        return lettering_text(drawing, &bracket, 1, type, x);
    /* Nearly even about the axis, so that brackets side by side look alike. */
    const double axis = MATH_AXIS * em;
    const double above = content.ascent - axis;
    const double below = content.descent + axis;
    const double half = fmax(above, below);
    const double spare = 0.25 * em;
    Extent reach = {fmin(0.34 * em + 0.12 * half, 0.6 * em),
                    axis + fmin(half, above + spare) + 0.04 * em,
                    fmin(half, below + spare) - axis + 0.04 * em, 0};
    const double bulge = reach.width - 0.16 * em;
    add_hidden(drawing, arena_strndup(drawing->arena, &bracket, 1), type, x);
    if (bracket == '(')
        draw_parenthesis(drawing, x + reach.width - 0.07 * em, -bulge, reach, type);
    else if (bracket == ')')
        draw_parenthesis(drawing, x + 0.07 * em, bulge, reach, type);
    else
        draw_square_bracket(drawing, x + reach.width * (bracket == '[' ? 0.35 : 0.6),
                            bracket == '|' ? 0 : (bracket == '[' ? 0.22 : -0.22) * em, reach, type);
    return reach;
}

Extent lettering_radical(Drawing *drawing, Extent content, Type type, double x) {
    Arena *arena = drawing->arena;
    const double em = type.size;
    const double top = fmax(content.ascent, 0.6 * em) + 0.16 * em;
    const double bottom = -fmax(content.descent, 0.05 * em) - 0.05 * em;
    const double width = fmin(0.55 * em + 0.1 * (top - bottom), em);
    const Point hook = {x + 0.17 * em, bottom + fmin(0.52 * (top - bottom), 0.8 * em)};
    const Point foot = {x + 0.56 * width, bottom};
    add_hidden(drawing, "√", type, x);
    Path thin = {0};
    path_move(arena, &thin, (Point){x + 0.05 * em, hook.y - 0.08 * em});
    path_line(arena, &thin, hook);
    path_line(arena, &thin, foot);
    path_line(arena, &thin, (Point){x + width, top});
    path_line(arena, &thin, (Point){x + width + content.width + 0.1 * em, top});
    drawing_add_path(drawing, thin, pen(type, MATH_RULE));
    Path thick = {0};
    path_move(arena, &thick, hook);
    path_line(arena, &thick, foot);
    path_line(arena, &thick, (Point){foot.x + 0.03 * em, foot.y + 0.09 * em});
    path_line(arena, &thick, (Point){hook.x + 0.05 * em, hook.y + 0.03 * em});
    path_close(arena, &thick);
    drawing_add_path(drawing, thick, brush(type));
    return (Extent){width + 0.03 * em, top + MATH_RULE * em / 2, -bottom, 0};
}

Extent lettering_integral(Drawing *drawing, Type type, double x) {
    /* The upper half of the outline about the centre, for a sign 2 high: a start, then cubics up
     * the left edge, round the ball and back down to the right edge. */
    static const Point HALF[] = {{-0.05, 0},    {0.03, 0.5},    {0.1, 1},     {0.31, 1},
                                 {0.43, 1},     {0.43, 0.86},   {0.36, 0.86}, {0.29, 0.86},
                                 {0.31, 0.965}, {0.275, 0.965}, {0.17, 0.95}, {0.13, 0.5},
                                 {0.05, 0}};
    const double half = (type.display ? 1.05 : 0.62) * type.size;
    const double across = (type.display ? 1 : 0.72) * type.size;
    const Point centre = {x + 0.44 * across, MATH_AXIS * type.size};
    add_hidden(drawing, "∫", type, x);
    Path path = {0};
    for (int sign = 1; sign >= -1; sign -= 2) {
        const Transform map = {{sign * across, 0}, {0, sign * half}, centre};
        if (sign > 0)
            path_move(drawing->arena, &path, transform_point(map, HALF[0]));
        for (size_t i = 1; i < COUNT_OF(HALF); i += 3)
            path_cubic(drawing->arena, &path, transform_point(map, HALF[i]),
                       transform_point(map, HALF[i + 1]), transform_point(map, HALF[i + 2]));
    }
    path_close(drawing->arena, &path);
    drawing_add_path(drawing, path, brush(type));
    return (Extent){0.88 * across, centre.y + half, half - centre.y, 0.36 * across};
}
