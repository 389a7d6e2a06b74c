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

/* In points: a depth beside a figure that is not worth starting a paragraph in, the least that
 * a solution starts in, and the least room that starting a solution beside its question's figure
 * must save. */
static const double LAST_LINES = 30, FIRST_LINES = 65, LEAST_SAVING = 8;

/* In lines and rows. A longer solution gains too little by being set twice. */
enum { LONGEST_OPENING = 150 };

static const struct {
    double above, below;
} GAPS[] = {
    [ELEMENT_HEADING] = {20, 5}, [ELEMENT_SUBHEADING] = {9, 3}, [ELEMENT_PARAGRAPH] = {3, 3},
    [ELEMENT_NOTE] = {4, 5},     [ELEMENT_ITEM] = {1, 1},       [ELEMENT_EQUATION] = {3, 5},
    [ELEMENT_ANSWERS] = {7, 9},  [ELEMENT_TABLE] = {6, 7},      [ELEMENT_FIGURE] = {6, 6},
    [ELEMENT_SPACE] = {0, 0},    [ELEMENT_RULE] = {9, 9},       [ELEMENT_PAGE_BREAK] = {0, 0}};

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
        add_picture(galley, figure_sized(galley, element,
                                         galley->in_solution || element->minor ? FIGURE_OF_WORKING
                                                                               : FIGURE_ALONE));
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
    if (is_prose(element->kind) || element->kind == ELEMENT_SUBHEADING)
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

/* Its figure comes first if the text can stand beside it, and is left open. All of it stays on one
 * page. */
static void add_question(Galley *galley, Question question, Picture picture) {
    const size_t first = galley->strips.count;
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
}

/* Adds the element at that index with the rest of its run, and returns how many that was. */
static size_t add_run(Galley *galley, const Document *document, size_t index) {
    const Element *element = &document->elements.items[index];
    const Element *next = index + 1 < document->elements.count ? element + 1 : NULL;
    const bool is_step = element->kind == ELEMENT_SUBHEADING && next;
    if (element->kind == ELEMENT_HEADING || element->major)
        galley->in_solution = element->major;
    if (galley->run_in.count == 0)
        galley->next.tied = index == 0 || (is_step && next->kind == ELEMENT_ANSWERS) ||
                            belong_together(element - 1, element);
    const size_t run = document_run_length(document, index);
    if (!(galley->in_solution && is_step && !element->major && takes_run_in(next) &&
          start_run_in(galley, element)))
        add_spaced(galley, element, run);
    return run;
}

/* A question and the start of its solution, up to the next figure after the solution's first. */
typedef struct Opening {
    Question question;
    size_t start,
        end; /* the solution's elements; none if it cannot start beside the question's figure */
    const Element *figure; /* the one that comes straight after their headings, or NULL */
    Picture question_picture, picture;
} Opening;

static bool ends_opening(const Element *element) {
    return element->kind == ELEMENT_HEADING || element->kind == ELEMENT_FIGURE || element->major ||
           element->kind == ELEMENT_PAGE_BREAK;
}

static Opening opening_at(const Galley *galley, const Document *document, size_t start) {
    const Question question = question_at(document, start);
    const Element *elements = document->elements.items;
    Opening opening = {question, start + question.count, start + question.count, .figure = NULL};
    if (question.figure)
        opening.question_picture = figure_sized(
            galley, question.figure, question.is_solved ? FIGURE_OF_SOLVED_QUESTION : FIGURE_ALONE);
    if (!question.is_solved || !question.figure ||
        !run_around_suits(galley, &opening.question_picture))
        return opening;
    size_t end = opening.start + 1;
    const size_t place =
        end + (end < document->elements.count && elements[end].kind == ELEMENT_SUBHEADING);
    const bool has_figure =
        place < document->elements.count && elements[place].kind == ELEMENT_FIGURE;
    size_t lines = 0;
    for (end = has_figure ? place + 1 : end;
         end < document->elements.count && !ends_opening(&elements[end]); end++)
        lines += elements[end].table ? elements[end].table->rows.count : 1;
    if (lines > LONGEST_OPENING)
        return opening;
    opening.end = end;
    if (has_figure) {
        opening.figure = &elements[place];
        opening.picture = figure_sized(galley, opening.figure, FIGURE_OF_WORKING);
    }
    return opening;
}

/* With `early` the solution starts beside the question's figure, and its own figure waits for the
 * end of that one. Returns the height of it all, which is infinite if the figure would come last.
 */
static double add_opening(Galley *galley, const Document *document, const Opening *opening,
                          bool early) {
    const size_t first = galley->strips.count;
    add_question(galley, opening->question, opening->question_picture);
    if (!early || run_around_depth_left(galley) < FIRST_LINES)
        run_around_close(galley);
    bool waits = false;
    for (size_t i = opening->start; i < opening->end;) {
        const Element *element = &document->elements.items[i];
        if (element == opening->figure) {
            i++;
            continue;
        }
        const Element *last = element - (element - 1 == opening->figure ? 2 : 1);
        const bool is_first = last->major;
        if (waits && galley->run_in.count == 0 && (is_first || !belong_together(last, element)) &&
            (run_around_depth_left(galley) < LAST_LINES ||
             (!is_first && element->kind != ELEMENT_PARAGRAPH))) {
            run_around_close(galley);
            galley->next.tied = is_first;
            add_picture(galley, opening->picture);
            waits = false;
        }
        i += add_run(galley, document, i);
        waits |= element->major && opening->figure;
    }
    run_around_close(galley);
    if (waits && early)
        return INFINITY;
    if (waits)
        add_picture(galley, opening->picture);
    run_around_close(galley);
    double height = 0;
    for (size_t i = first; i < galley->strips.count; i++)
        height += galley->strips.items[i].gap + galley->strips.items[i].height;
    return height;
}

/* Sets it both ways, and keeps the shorter. */
static void add_shorter_opening(Galley *galley, const Document *document, const Opening *opening) {
    const Galley before = *galley;
    const double late = add_opening(galley, document, opening, false);
    /* A figure under a step's own heading is needed from that step's first line. */
    if (opening->start == opening->end || (opening->figure && !opening->figure[-1].major))
        return;
    galley_rewind(galley, &before);
    if (add_opening(galley, document, opening, true) < late - LEAST_SAVING)
        return;
    galley_rewind(galley, &before);
    add_opening(galley, document, opening, false);
}

void document_layout(Galley *galley, const Document *document) {
    masthead_layout(galley, &document->masthead);
    for (size_t i = 0; i < document->elements.count;) {
        const Element *element = &document->elements.items[i];
        const bool leads_to_figure = element->kind == ELEMENT_PARAGRAPH &&
                                     element->keep_with_next && i + 1 < document->elements.count &&
                                     element[1].kind == ELEMENT_FIGURE;
        if (element->kind == ELEMENT_HEADING || element->kind == ELEMENT_FIGURE || element->major ||
            leads_to_figure)
            run_around_close(galley);
        i += add_run(galley, document, i);
        if (element->kind == ELEMENT_HEADING) {
            const Opening opening = opening_at(galley, document, i);
            add_shorter_opening(galley, document, &opening);
            i = opening.end;
        }
    }
    run_around_close(galley);
}
