/* Formulas are set by the rules of TeX (The TeXbook, appendix G), with distances that suit Times.
 * Each part is set at the pen on the baseline, measured, and then moved into place. */
#include "render/type/rich_layout.h"

#include "base/text.h"

#include <string.h>

/* What came last on the line, which decides the space before the next thing. */
typedef enum Neighbour {
    AFTER_NOTHING,
    AFTER_OPERAND,
    AFTER_FRACTION,
    AFTER_FUNCTION,
    AFTER_LARGE,
    AFTER_OPERATOR
} Neighbour;

/* What a setter needs where lines may break. */
typedef struct Breaker {
    Flow flow;
    double limit;
    LineChunk piece; /* the one being set */
} Breaker;

typedef struct Setter {
    Drawing *drawing;
    double x;
    double pending; /* space to leave if more follows */
    Neighbour last;
    Extent extent;    /* since the piece began */
    Breaker *breaker; /* NULL where no break is allowed */
} Setter;

/* In ems. */
static const double WORD_SPACE = 0.25, THIN = 0.15, MEDIUM = 0.22, THICK = 0.28;

static void set_rich(Setter *setter, const Rich *rich, Type type);
static Extent set_operand(Drawing *drawing, const Rich *rich, Type type, double x);

static size_t mark_count(const Drawing *drawing) {
    return drawing->marks.count;
}

static Extent set_box(Drawing *drawing, const Rich *rich, Type type, double x) {
    if (!rich)
        return (Extent){0};
    if (rich->kind == RICH_VARIABLE || rich->kind == RICH_NUMBER)
        return set_operand(drawing, rich, type, x);
    Setter setter = {.drawing = drawing, .x = x};
    set_rich(&setter, rich, type);
    setter.extent.width = setter.x - x;
    return setter.extent;
}

static Type smaller(Type type, double scale) {
    static const double SMALLEST = 5.5;
    type.size = fmax(type.size * scale, fmin(type.size, SMALLEST));
    type.display = false;
    type.script = true;
    return type;
}

static Extent set_fraction(Drawing *drawing, const Rich *fraction, Type type, double x) {
    const double em = type.size;
    Type inner = type.display ? type : smaller(type, 0.76);
    inner.display = false;
    const size_t first = mark_count(drawing);
    const Extent above = set_box(drawing, fraction->items[0], inner, x);
    const size_t middle = mark_count(drawing);
    const Extent below = set_box(drawing, fraction->items[1], inner, x);

    const double axis = MATH_AXIS * em;
    const double gap = (type.display ? 0.15 : 0.09) * em;
    const double rise = axis + fmax((type.display ? 0.33 : 0.16) * em, above.descent + gap);
    const double drop = fmax((type.display ? 0.95 : 0.64) * em, below.ascent + gap) - axis;
    const double margin = 0.06 * em;
    const double width = fmax(above.width, below.width) + (type.display ? 4 : 3) * margin;
    const Point above_shift = {(width - above.width) / 2, rise};
    const Point below_shift = {(width - below.width) / 2, -drop};
    drawing_move_tail(drawing, first, above_shift);
    drawing_move_tail(drawing, middle, point_subtract(below_shift, above_shift));
    lettering_rule(drawing, x + margin, x + width - margin, axis, type);
    return (Extent){width, rise + above.ascent, drop + below.descent, 0};
}

static Extent set_scripts(Drawing *drawing, const Rich *scripts, Type type, double x) {
    const double em = type.size;
    const Type small = smaller(type, 0.7);
    const Extent base = set_box(drawing, scripts->items[0], type, x);
    const double below_x = base.width - base.overhang;
    const double above_x = base.width + 0.02 * em;
    const size_t first = mark_count(drawing);
    const Extent below = set_box(drawing, scripts->items[1], small, x + below_x);
    const size_t middle = mark_count(drawing);
    const Extent above = set_box(drawing, scripts->items[2], small, x + above_x);

    const bool has_both = scripts->items[1] && scripts->items[2];
    const double rise = fmax(fmax(0.37 * em, base.ascent - 0.42 * em), above.descent + 0.12 * em);
    double drop = fmax(fmax(0.17 * em, base.descent - 0.06 * em), below.ascent - 0.36 * em);
    if (has_both)
        drop = fmax(drop, below.ascent + 0.16 * em - (rise - above.descent));
    drawing_move_tail(drawing, first, (Point){0, -drop});
    drawing_move_tail(drawing, middle, (Point){0, rise + drop});

    Extent whole = {base.width, base.ascent, base.descent, 0};
    if (scripts->items[1]) {
        whole.width = fmax(whole.width, below_x + below.width);
        extent_include(&whole, below, -drop);
    }
    if (scripts->items[2]) {
        whole.width = fmax(whole.width, above_x + above.width);
        extent_include(&whole, above, rise);
    }
    whole.width += 0.03 * em;
    return whole;
}

/* Makes way for a sign, which is the marks from `sign` on, before the content from `first` on. The
 * sign's text comes first among the marks, since readers extract text in their order. */
static void put_sign_first(Drawing *drawing, size_t first, size_t sign, double width) {
    drawing_move_tail(drawing, first, (Point){width, 0});
    drawing_move_tail(drawing, sign, (Point){-width, 0});
    if (mark_count(drawing) > sign) {
        Mark *marks = drawing->marks.items;
        const Mark text = marks[sign];
        memmove(marks + first + 1, marks + first, (sign - first) * sizeof text);
        marks[first] = text;
    }
}

static Extent set_radical(Drawing *drawing, const Rich *radical, Type type, double x) {
    const size_t first = mark_count(drawing);
    const Extent content = set_box(drawing, radical->items[0], type, x);
    const size_t sign = mark_count(drawing);
    Extent whole = lettering_radical(drawing, content, type, x);
    put_sign_first(drawing, first, sign, whole.width);
    if (radical->text) {
        const size_t index = mark_count(drawing);
        const double rise = fmin(0.62 * (whole.ascent + whole.descent), type.size) - whole.descent;
        extent_include(&whole,
                       lettering_text(drawing, radical->text, strlen(radical->text),
                                      smaller(type, 0.55), x + 0.1 * type.size),
                       rise);
        drawing_move_tail(drawing, index, (Point){0, rise});
    }
    whole.width += content.width + 0.16 * type.size;
    return whole;
}

static Extent set_fence(Drawing *drawing, const Rich *fence, Type type, double x) {
    const size_t first = mark_count(drawing);
    Extent whole = set_box(drawing, fence->items[0], type, x);
    const size_t sign = mark_count(drawing);
    const Extent opener = lettering_bracket(drawing, fence->text[0], whole, type, x);
    put_sign_first(drawing, first, sign, opener.width);
    whole.width += opener.width;
    whole.width += lettering_bracket(drawing, fence->text[1], whole, type, x + whole.width).width;
    whole.overhang = 0;
    extent_include(&whole, opener, 0);
    return whole;
}

static Extent set_upright(Drawing *drawing, const char *text, Type type, double x) {
    type.face &= FACE_BOLD;
    return lettering_text(drawing, text, strlen(text), type, x);
}

static Extent set_operand(Drawing *drawing, const Rich *rich, Type type, double x) {
    switch (rich->kind) {
    case RICH_VARIABLE:
        return lettering_variable(drawing, rich->text, type, x);
    case RICH_FRACTION:
        return set_fraction(drawing, rich, type, x);
    case RICH_SCRIPTS:
        return set_scripts(drawing, rich, type, x);
    case RICH_RADICAL:
        return set_radical(drawing, rich, type, x);
    case RICH_FENCE:
        return set_fence(drawing, rich, type, x);
    case RICH_OVERBAR:
        return lettering_overbar(drawing, set_box(drawing, rich->items[0], type, x),
                                 rich->items[0]->kind == RICH_VARIABLE, type, x);
    case RICH_LARGE:
        if (strcmp(rich->text, "∫") == 0)
            return lettering_integral(drawing, type, x);
        type.size *= 1.1;
        return set_upright(drawing, rich->text, type, x);
    default:
        return set_upright(drawing, rich->text, type, x);
    }
}

static void advance(Setter *setter, Extent extent, Neighbour kind) {
    setter->x += setter->pending + extent.width;
    setter->pending = 0;
    setter->last = kind;
    setter->extent.overhang = extent.overhang;
    extent_include(&setter->extent, extent, 0);
}

static void end_piece(Setter *setter) {
    LineChunk piece = setter->breaker->piece;
    piece.end = mark_count(setter->drawing);
    piece.right = setter->x;
    piece.ascent = setter->extent.ascent;
    piece.descent = setter->extent.descent;
    LIST_PUSH(setter->drawing->arena, setter->breaker->flow.pieces, piece);
}

/* The pending space falls between the two pieces, and so vanishes at a break. */
static void allow_break(Setter *setter, LineBreak joint) {
    if (!setter->breaker)
        return;
    const bool is_empty = mark_count(setter->drawing) == setter->breaker->piece.first;
    if (!is_empty || (joint == BREAK_NEW_LINE && setter->breaker->piece.joint == BREAK_NEW_LINE))
        end_piece(setter);
    else if (setter->breaker->piece.joint == BREAK_NEW_LINE)
        joint = BREAK_NEW_LINE;
    setter->x += setter->pending;
    setter->pending = 0;
    setter->extent = (Extent){0};
    setter->breaker->piece = (LineChunk){joint, mark_count(setter->drawing), .left = setter->x};
}

static void set_operator(Setter *setter, const Rich *sign, Type type) {
    const OperatorRole role = rich_operator_role(sign);
    const bool has_left = setter->last != AFTER_NOTHING && setter->last != AFTER_OPERATOR;
    const bool is_binary = has_left && (role == OPERATOR_SIGN || role == OPERATOR_PRODUCT);
    const bool can_break = role == OPERATOR_RELATION || (is_binary && role == OPERATOR_SIGN);
    const LineBreak joint = role == OPERATOR_RELATION ? BREAK_RELATION : BREAK_SIGN;
    double space = role == OPERATOR_RELATION ? THICK : is_binary ? MEDIUM : 0;
    space *= type.size * (type.script ? 0.25 : 1);
    if (has_left)
        setter->pending += space;
    if (can_break && type.display)
        allow_break(setter, joint);
    advance(setter, set_upright(setter->drawing, sign->text, type, setter->x + setter->pending),
            AFTER_OPERATOR);
    setter->pending = role == OPERATOR_COMMA && !type.script ? MEDIUM * type.size : space;
    if (can_break && !type.display)
        allow_break(setter, joint);
}

/* One word, with the space after it if `spaced`: readers search by that, but it takes no room. */
static void set_word(Setter *setter, const char *text, size_t length, bool spaced, Type type) {
    Drawing *drawing = setter->drawing;
    const size_t first = mark_count(drawing);
    Extent extent =
        lettering_text(drawing, text, length + spaced, type, setter->x + setter->pending);
    extent.width -= spaced ? WORD_SPACE * type.size : 0;
    if (!setter->breaker || extent.width <= setter->breaker->limit) {
        advance(setter, extent, AFTER_OPERAND);
        return;
    }
    drawing->marks.count = first;
    for (const char *end = text + length; text < end;) {
        const char *start = text;
        do
            text_next(&text);
        while (text < end && text_width(text, 1) == 0);
        allow_break(setter, start == end - length ? setter->breaker->piece.joint : BREAK_WORD_PART);
        advance(setter,
                lettering_text(drawing, start, (size_t)(text - start), type,
                               setter->x + setter->pending),
                AFTER_OPERAND);
    }
}

static void set_words(Setter *setter, const char *text, Type type) {
    if (strcmp(text, RICH_THIN_SPACE) == 0) {
        setter->pending += THIN * type.size;
        return;
    }
    while (*text) {
        const bool is_quad = strncmp(text, RICH_QUAD, strlen(RICH_QUAD)) == 0;
        const size_t length = is_quad ? 0 : strcspn(text, " \t\n");
        if (length > 0) {
            set_word(setter, text, length, text[length] == ' ', type);
            text += length;
            continue;
        }
        setter->pending =
            is_quad ? setter->pending + type.size : fmax(setter->pending, WORD_SPACE * type.size);
        if (is_quad)
            allow_break(setter, BREAK_QUAD);
        else if (*text == '\n')
            allow_break(setter, BREAK_NEW_LINE);
        else if (setter->last != AFTER_NOTHING)
            allow_break(setter, BREAK_SPACE);
        if (!is_quad && setter->last == AFTER_NOTHING && setter->breaker)
            setter->pending = 0;
        setter->last = AFTER_NOTHING;
        text += is_quad ? strlen(RICH_QUAD) : 1;
    }
}

static Neighbour neighbour_kind(const Rich *rich) {
    const Rich *base = rich->kind == RICH_SCRIPTS ? rich->items[0] : rich;
    if (base->kind == RICH_LARGE)
        return strcmp(base->text, "∫") == 0 ? AFTER_FUNCTION : AFTER_LARGE;
    if (base->kind == RICH_FUNCTION)
        return AFTER_FUNCTION;
    return rich->kind == RICH_FRACTION ? AFTER_FRACTION : AFTER_OPERAND;
}

/* In ems, between things that stand side by side with no operator. */
static double space_between(Neighbour last, const Rich *next) {
    /* A minus must not seem to be part of a fraction's bar. */
    if (last == AFTER_OPERATOR && next->kind == RICH_FRACTION)
        return THIN;
    if (last == AFTER_NOTHING || last == AFTER_OPERATOR)
        return 0;
    if (last == AFTER_FUNCTION)
        return next->kind == RICH_FENCE ? 0.03 : THIN;
    const Neighbour kind = neighbour_kind(next);
    if (kind == AFTER_FUNCTION || kind == AFTER_LARGE)
        return THIN;
    return last == AFTER_OPERAND && kind == AFTER_OPERAND ? 0 : 0.06;
}

static void set_between(Setter *setter, const char *brackets, const Rich *content, Type type) {
    advance(setter, lettering_text(setter->drawing, brackets, 1, type, setter->x + setter->pending),
            AFTER_OPERATOR);
    set_rich(setter, content, type);
    advance(setter, lettering_text(setter->drawing, brackets + 1, 1, type, setter->x),
            AFTER_OPERAND);
}

/* Sets a fence or fraction that fits on no line in a form that can break. */
static void set_opened(Setter *setter, const Rich *rich, Type type) {
    if (rich->kind == RICH_FENCE) {
        set_between(setter, rich->text, rich->items[0], type);
        return;
    }
    const bool is_factor = setter->last != AFTER_NOTHING && setter->last != AFTER_OPERATOR;
    if (is_factor)
        set_operator(setter, &(Rich){.kind = RICH_OPERATOR, .text = "×"}, type);
    set_between(setter, "[]", rich->items[0], type);
    set_operator(setter, &(Rich){.kind = RICH_OPERATOR, .text = "/"}, type);
    set_between(setter, "[]", rich->items[1], type);
}

static void set_atom(Setter *setter, const Rich *rich, Type type) {
    const size_t first = mark_count(setter->drawing);
    setter->pending = fmax(setter->pending, space_between(setter->last, rich) * type.size);
    const Extent extent = set_operand(setter->drawing, rich, type, setter->x + setter->pending);
    if (setter->breaker && extent.width > setter->breaker->limit &&
        (rich->kind == RICH_FENCE || rich->kind == RICH_FRACTION)) {
        setter->drawing->marks.count = first;
        set_opened(setter, rich, type);
    } else {
        advance(setter, extent, neighbour_kind(rich));
    }
}

static void set_rich(Setter *setter, const Rich *rich, Type type) {
    if (!rich)
        return;
    Breaker *breaker = setter->breaker;
    switch (rich->kind) {
    case RICH_WORDS:
        set_words(setter, rich->text, type);
        return;
    case RICH_OPERATOR:
        set_operator(setter, rich, type);
        return;
    case RICH_BOLD:
        type.face |= FACE_BOLD;
        break;
    case RICH_ITALIC:
        type.face |= FACE_ITALIC;
        break;
    case RICH_GROUP:
        setter->breaker = NULL;
        break;
    case RICH_ROW:
        break;
    default:
        set_atom(setter, rich, type);
        return;
    }
    for (size_t i = 0; i < rich->count; i++)
        set_rich(setter, rich->items[i], type);
    setter->breaker = breaker;
}

Flow rich_layout_flow(Drawing *drawing, const Rich *rich, Type type, double limit) {
    if (!rich)
        return (Flow){0};
    Breaker breaker = {.limit = limit, .piece.first = mark_count(drawing)};
    Setter setter = {.drawing = drawing, .breaker = &breaker};
    set_rich(&setter, rich, type);
    if (mark_count(drawing) > breaker.piece.first)
        end_piece(&setter);
    Flow flow = breaker.flow;
    if (flow.pieces.count > 0)
        flow.width = flow.pieces.items[flow.pieces.count - 1].right - flow.pieces.items[0].left;
    return flow;
}

Picture rich_layout_line(Arena *arena, const Rich *rich, double size) {
    Picture picture = {.drawing = {.arena = arena}};
    const Extent extent = set_box(&picture.drawing, rich, (Type){.size = size}, 0);
    picture.width = extent.width;
    picture.ascent = extent.ascent;
    picture.descent = extent.descent;
    return picture;
}
