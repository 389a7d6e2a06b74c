#include "render/page/document_layout.h"

#include "render/page/equation_layout.h"
#include "render/page/figure_size.h"
#include "render/page/masthead.h"
#include "render/page/run_around.h"
#include "render/page/table_layout.h"

/* In points. */
static const double BODY_SIZE = 11, NOTE_SIZE = 9.5, HEADING_SIZE = 13, ITEM_INDENT = 20,
                    MAJOR_SIZE = 12, NARROW_WIDTH = 370;

/* The share of a line that a heading may take and still run into its paragraph. */
static const double LONGEST_RUN_IN = 0.6;

static const struct {
    double above, below;
} GAPS[] = {
    [ELEMENT_HEADING] = {20, 5}, [ELEMENT_SUBHEADING] = {9, 3}, [ELEMENT_PARAGRAPH] = {3, 3},
    [ELEMENT_NOTE] = {4, 5},     [ELEMENT_ITEM] = {1, 1},        [ELEMENT_EQUATION] = {3, 5},
    [ELEMENT_ANSWERS] = {7, 9},  [ELEMENT_TABLE] = {6, 7},      [ELEMENT_FIGURE] = {6, 6},
    [ELEMENT_SPACE] = {0, 0},    [ELEMENT_RULE] = {9, 9},        [ELEMENT_PAGE_BREAK] = {0, 0}};

/* A strip for each line, such that no first or last line is alone on its page. */
static void add_lines(Galley *galley, const TextBlock *block, double left) {
    const size_t count = block->lines.count;
    const bool is_narrow = galley->width < NARROW_WIDTH; /* beside a figure */
    for (size_t i = 0; i < count; i++) {
        const TextLine line = block->lines.items[i];
        const bool is_full =
            i + 1 < count && block->lines.items[i + 1].pieces->joint != BREAK_NEW_LINE;
        const double x = left + galley_run_in_width(galley);
        galley_place_run_in(galley, -line.above);
        galley_place_text_line(galley, line, (Point){x, -line.above}, galley->width - x,
                               is_full && !is_narrow);
        galley->next.tied |= i > 0 && (i == 1 || i + 1 == count || is_narrow);
        galley_end_strip(galley, line.above + line.below);
    }
}

static void add_paragraph(Galley *galley, const Rich *text, Type type) {
    const Flow flow = rich_layout_flow(&galley->ink, text, type, galley->width);
    if (flow.pieces.count == 0 || galley_run_in_width(galley) > LONGEST_RUN_IN * galley->width)
        galley_break_run_in(galley, GAPS[ELEMENT_SUBHEADING].below);
    const TextBlock block = text_block_indented(galley->arena, &flow, type.size, galley->width,
                                                galley_run_in_width(galley));
    add_lines(galley, &block, 0);
}

static void add_item(Galley *galley, const Element *item) {
    const Type type = {.size = BODY_SIZE};
    const double room = galley->width / 3;
    const Flow flow = rich_layout_flow(&galley->ink, item->aside, type, INFINITY);
    const TextLine label = text_line(flow.pieces.items, flow.pieces.count, BODY_SIZE);
    const double left =
        ITEM_INDENT + (item->aside ? fmax(ITEM_INDENT, fmin(label.width, room) + 5) : 0);
    const TextBlock text = galley_set(galley, item->text, type, galley->width - left);
    if (text.lines.count > 0)
        galley_place_text_line(galley, label, (Point){ITEM_INDENT, -text.lines.items[0].above},
                               room, false);
    add_lines(galley, &text, left);
}

static void add_heading(Galley *galley, const Element *heading) {
    const TextBlock aside =
        galley_set(galley, heading->aside, (Type){10, .colour = COLOUR_MUTED}, galley->width / 3);
    const double room = galley->width - (heading->aside ? aside.width + ITEM_INDENT : 0);
    const TextBlock title = galley_set(
        galley, heading->text, (Type){HEADING_SIZE, FACE_BOLD, .colour = COLOUR_ACCENT}, room);
    galley_place_block(galley, &title, (Point){0, 0}, room, ALIGN_LEFT);
    const double drop = aside.lines.count > 0 && title.lines.count > 0
                            ? title.lines.items[0].above - aside.lines.items[0].above
                            : 0;
    galley_place_block(galley, &aside, (Point){galley->width - aside.width, -drop}, aside.width,
                       ALIGN_RIGHT);
    const double height = fmax(title.height, drop + aside.height) + 0.5;
    galley_place_line(galley, (Point){0, -height}, (Point){galley->width, -height}, 0.5,
                      COLOUR_ACCENT);
    galley_end_strip(galley, height);
}

static void add_subheading(Galley *galley, const Element *subheading) {
    const Type type = {subheading->major ? MAJOR_SIZE : BODY_SIZE, FACE_BOLD,
                       .colour = COLOUR_ACCENT};
    const TextBlock block = galley_set(galley, subheading->text, type, galley->width);
    if (subheading->major && block.lines.count == 1) {
        const double y = MATH_AXIS * type.size - block.lines.items[0].above;
        galley_place_line(galley, (Point){fmin(block.width + 8, galley->width), y},
                          (Point){galley->width, y}, 0.4, COLOUR_FAINT);
    }
    add_lines(galley, &block, 0);
}

static bool starts_in_bold(const Rich *text) {
    return text && (text->kind == RICH_BOLD ||
                    (rich_is_sequence(text) && text->count > 0 && starts_in_bold(text->items[0])));
}

/* Whether a step's heading can share a line with that element. */
static bool takes_run_in(const Element *next) {
    return (next->kind == ELEMENT_PARAGRAPH && !starts_in_bold(next->text)) ||
           (next->kind == ELEMENT_EQUATION && next->packed) || next->kind == ELEMENT_ANSWERS ||
           next->kind == ELEMENT_TABLE;
}

/* Leaves the heading for the next element to place, if it is one line long. */
static bool start_run_in(Galley *galley, const Element *subheading) {
    const Type type = {BODY_SIZE, FACE_BOLD, .colour = COLOUR_ACCENT};
    const TextBlock block = galley_set(galley, subheading->text, type, run_around_room(galley));
    if (block.lines.count != 1)
        return false;
    galley->run_in = block.lines.items[0];
    galley_gap(galley, GAPS[ELEMENT_SUBHEADING].above);
    return true;
}

static void add_picture(Galley *galley, Picture picture) {
    galley_gap(galley, GAPS[ELEMENT_FIGURE].above);
    run_around_open(galley, &picture);
    galley_gap(galley, GAPS[ELEMENT_FIGURE].below);
}

static void add_elements(Galley *galley, const Element *element, size_t count) {
    switch (element->kind) {
    case ELEMENT_HEADING:
        add_heading(galley, element);
        break;
    case ELEMENT_SUBHEADING:
        add_subheading(galley, element);
        break;
    case ELEMENT_PARAGRAPH:
        add_paragraph(galley, element->text, (Type){.size = BODY_SIZE});
        break;
    case ELEMENT_NOTE:
        add_paragraph(galley, element->text, (Type){NOTE_SIZE, .colour = COLOUR_MUTED});
        break;
    case ELEMENT_ITEM:
        add_item(galley, element);
        break;
    case ELEMENT_EQUATION:
        equation_layout(galley, element, count, BODY_SIZE);
        break;
    case ELEMENT_ANSWERS:
        answers_layout(galley, element->answers, BODY_SIZE);
        break;
    case ELEMENT_TABLE:
        table_layout(galley, element->table);
        break;
    case ELEMENT_FIGURE:
        add_picture(galley, figure_sized(galley, element, galley->in_solution ? FIGURE_OF_WORKING : FIGURE_ALONE));
        break;
    case ELEMENT_SPACE:
        galley->next.is_space = true;
        galley_end_strip(galley, fmin(fmax(element->height, 0), galley->page_height));
        break;
    case ELEMENT_RULE:
        galley_place_line(galley, (Point){0, 0}, (Point){galley->width, 0}, 0.4, COLOUR_FAINT);
        galley_end_strip(galley, 0);
        break;
    case ELEMENT_PAGE_BREAK:
        galley->next.starts_page = true;
        break;
    }
}

static bool is_prose(ElementKind kind) {
    return kind == ELEMENT_PARAGRAPH || kind == ELEMENT_ITEM || kind == ELEMENT_NOTE;
}

/* Whether a reader would lose the thread if the page ended between them. */
static bool belong_together(const Element *last, const Element *next) {
    if (next->kind == ELEMENT_HEADING)
        return last->keep_with_next;
    const bool is_introduced =
        next->kind == ELEMENT_EQUATION || next->kind == ELEMENT_TABLE || next->kind == ELEMENT_ITEM;
    return last->keep_with_next || last->kind == ELEMENT_HEADING ||
           last->kind == ELEMENT_SUBHEADING || next->kind == ELEMENT_ANSWERS ||
           next->kind == ELEMENT_SPACE || next->kind == ELEMENT_RULE ||
           (last->kind == ELEMENT_PARAGRAPH && is_introduced);
}

static void add_spaced(Galley *galley, const Element *element, size_t count) {
    if (element->bookmark)
        galley->next.bookmark = element->bookmark;
    else if (element->kind == ELEMENT_HEADING)
        galley->next.bookmark = rich_plain(galley->arena, element->text);
    galley_gap(galley, GAPS[element->kind].above);
    const double width = galley->width;
    if (is_prose(element->kind))
        galley->width = run_around_room(galley);
    add_elements(galley, element, count);
    galley->width = width;
    galley_gap(galley, GAPS[element->kind].below);
}

/* The prose that follows a heading, with one figure among it at most. */
typedef struct Question {
    const Element *elements, *figure;
    size_t count;
    bool is_solved; /* its solution follows */
} Question;

static Question question_at(const Document *document, size_t start) {
    Question question = {.elements = document->elements.items + start};
    for (; start + question.count < document->elements.count; question.count++) {
        const Element *element = &question.elements[question.count];
        const bool is_its_figure = element->kind == ELEMENT_FIGURE && !question.figure;
        if (element->bookmark || !(is_its_figure || is_prose(element->kind))) {
            question.is_solved = element->major;
            break;
        }
        question.figure = is_its_figure ? element : question.figure;
    }
    return question;
}

/* Its figure comes first if the text can stand beside it. All of it stays on one page. */
static void add_question(Galley *galley, Question question) {
    const size_t first = galley->strips.count;
    const FigureRole role = question.is_solved ? FIGURE_OF_SOLVED_QUESTION : FIGURE_ALONE;
    const Picture picture = question.figure ? figure_sized(galley, question.figure, role) : (Picture){0};
    const bool is_beside = question.figure && run_around_suits(galley, &picture);
    if (is_beside)
        add_picture(galley, picture);
    for (size_t i = 0; i < question.count; i++) {
        if (&question.elements[i] != question.figure)
            add_spaced(galley, &question.elements[i], 1);
        else if (!is_beside)
            add_picture(galley, picture);
    }
    for (size_t i = first; i < galley->strips.count; i++)
        galley->strips.items[i].tied = true;
    run_around_close(galley);
}

void document_layout(Galley *galley, const Document *document) {
    masthead_layout(galley, &document->masthead);
    const Element *elements = document->elements.items;
    for (size_t i = 0, run; i < document->elements.count; i += run) {
        const ElementKind kind = elements[i].kind;
        const bool heads_answers = kind == ELEMENT_SUBHEADING && i + 1 < document->elements.count &&
                                   elements[i + 1].kind == ELEMENT_ANSWERS;
        if (kind == ELEMENT_HEADING || kind == ELEMENT_FIGURE || elements[i].major)
            run_around_close(galley);
        run = document_run_length(document, i);
        if (kind == ELEMENT_HEADING || elements[i].major)
            galley->in_solution = elements[i].major;
        if (galley->run_in.count == 0)
            galley->next.tied =
                i == 0 || heads_answers || belong_together(&elements[i - 1], &elements[i]);
        if (galley->in_solution && kind == ELEMENT_SUBHEADING && !elements[i].major &&
            i + 1 < document->elements.count && takes_run_in(&elements[i + 1]) &&
            start_run_in(galley, &elements[i]))
            continue;
        add_spaced(galley, &elements[i], run);
        if (kind == ELEMENT_HEADING) {
            const Question question = question_at(document, i + 1);
            add_question(galley, question);
            run += question.count;
        }
    }
    run_around_close(galley);
}
