#include "render/page/masthead.h"

#include "document/sentences/sentences.h"

#include <string.h>

/* In points. */
static const double TITLE_SIZE = 21, LONG_TITLE_SIZE = 15, SUBTITLE_SIZE = 12, DETAIL_SIZE = 10.5,
                    RUNNING_SIZE = 9, COLUMN_GAP = 18;

enum { LONG_TITLE_BYTES = 90 };

static bool has_text(const char *text) {
    return text && *text;
}

static const Rich *words_if_any(Arena *arena, const char *text) {
    return has_text(text) ? rich_words(arena, text) : NULL;
}

static const Rich *say_if_any(Arena *arena, SayingOfOne *say, const char *text) {
    return has_text(text) ? say(arena, rich_words(arena, text)) : NULL;
}

/* One text at the left margin and one at the right; either may be NULL. */
static void add_pair(Galley *galley, const Rich *left, const Rich *right, Type type) {
    const TextBlock second = galley_set(galley, right, type, galley->width * (left ? 0.45 : 1));
    const double room = galley->width - (right ? second.width + COLUMN_GAP : 0);
    const TextBlock first = galley_set(galley, left, type, room);
    galley_place_block(galley, &first, (Point){0, 0}, room, ALIGN_LEFT);
    galley_place_block(galley, &second, (Point){galley->width - second.width, 0}, second.width,
                       ALIGN_RIGHT);
    if (left || right)
        galley_end_strip(galley, fmax(first.height, second.height));
}

static void place_blank(Galley *galley, const Rich *label, double from, double to, double y) {
    const TextBlock text = galley_set(galley, label, (Type){.size = DETAIL_SIZE}, to - from);
    galley_place_text_line(galley, text.lines.items[0], (Point){from, y}, to - from, false);
    galley_place_line(galley, (Point){from + text.width + 5, y - 1.5}, (Point){to, y - 1.5}, 0.4,
                      COLOUR_MUTED);
}

static void add_name_line(Galley *galley, const Masthead *masthead) {
    Arena *arena = galley->arena;
    const double width = galley->width;
    if (has_text(masthead->student) || has_text(masthead->student_id)) {
        galley_gap(galley, 7);
        add_pair(galley, say_if_any(arena, say_masthead_name, masthead->student),
                 say_if_any(arena, say_masthead_id, masthead->student_id),
                 (Type){.size = DETAIL_SIZE + 0.5});
    } else if (masthead->name_line) {
        place_blank(galley, say_masthead_name_blank(arena), 0, 0.52 * width, -24);
        place_blank(galley, say_masthead_id_blank(arena), 0.55 * width, 0.76 * width, -24);
        place_blank(galley, say_masthead_date_blank(arena), 0.79 * width, width, -24);
        galley_end_strip(galley, 27);
    }
}

/* The subtitle stands at the right of a title that leaves it the room, and else under it. */
static void add_titles(Galley *galley, const Masthead *masthead) {
    const bool is_long = masthead->title && strlen(masthead->title) > LONG_TITLE_BYTES;
    const Type large = {is_long ? LONG_TITLE_SIZE : TITLE_SIZE, FACE_BOLD, .colour = COLOUR_ACCENT};
    const TextBlock title =
        galley_set(galley, words_if_any(galley->arena, masthead->title), large, galley->width);
    const TextBlock subtitle =
        galley_set(galley, words_if_any(galley->arena, masthead->subtitle),
                   (Type){SUBTITLE_SIZE, .face = FACE_ITALIC}, galley->width);
    const bool is_beside = title.lines.count == 1 && subtitle.lines.count == 1 &&
                           title.width + 2 * COLUMN_GAP + subtitle.width <= galley->width;
    const double drop =
        is_beside ? title.lines.items[0].above - subtitle.lines.items[0].above : title.height;
    galley_place_block(galley, &title, (Point){0, 0}, galley->width, ALIGN_LEFT);
    galley_place_block(galley, &subtitle, (Point){0, -drop}, galley->width,
                       is_beside ? ALIGN_RIGHT : ALIGN_LEFT);
    if (title.lines.count + subtitle.lines.count > 0)
        galley_end_strip(galley, fmax(title.height, drop + subtitle.height));
}

void masthead_layout(Galley *galley, const Masthead *masthead) {
    Arena *arena = galley->arena;
    add_pair(galley, words_if_any(arena, masthead->course),
             say_if_any(arena, say_masthead_due, masthead->due),
             (Type){DETAIL_SIZE, .colour = COLOUR_MUTED});
    add_titles(galley, masthead);
    if (galley->strips.count > 0) {
        galley_place_line(galley, (Point){0, -4}, (Point){galley->width, -4}, 1.4, COLOUR_ACCENT);
        galley_end_strip(galley, 5);
    }
    add_name_line(galley, masthead);
    galley_gap(galley, 14);
}

/* As much of the text as fits on one line, with an ellipsis if that is not all. */
static void place_running(Galley *galley, const Rich *text, double share, Alignment alignment) {
    const Type type = {RUNNING_SIZE, .colour = COLOUR_MUTED};
    const double room = share * galley->width - RUNNING_SIZE;
    const TextBlock block = galley_set(galley, text, type, room);
    if (block.lines.count == 0)
        return;
    const TextLine line = block.lines.items[0];
    const double width = fmin(line.width, room);
    const double spare = galley->width - width - (block.lines.count > 1 ? RUNNING_SIZE : 0);
    double x = 0;
    if (alignment != ALIGN_LEFT)
        x = alignment == ALIGN_RIGHT ? spare : spare / 2;
    galley_place_text_line(galley, line, (Point){x, 0}, room, false);
    if (block.lines.count > 1) {
        const TextBlock dots = galley_set(galley, rich_words(galley->arena, "…"), type, room);
        galley_place_text_line(galley, dots.lines.items[0], (Point){x + width, 0}, room, false);
    }
}

void masthead_place_running_head(Galley *galley, const Masthead *masthead) {
    const Rich *student = words_if_any(galley->arena, masthead->student);
    if (has_text(masthead->title))
        place_running(galley, rich_text(galley->arena, "\\i{%s}", masthead->title),
                      student ? 0.55 : 1, ALIGN_LEFT);
    place_running(galley, student, 0.42, ALIGN_RIGHT);
}

void masthead_place_running_foot(Galley *galley, const Masthead *masthead, const Rich *label) {
    Arena *arena = galley->arena;
    place_running(galley, words_if_any(arena, masthead->course), 0.36, ALIGN_LEFT);
    place_running(galley, label, 0.28, ALIGN_CENTRE);
    place_running(galley, say_if_any(arena, say_paper_form, masthead->form_code), 0.36,
                  ALIGN_RIGHT);
}
