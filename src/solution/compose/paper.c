#include "solution/compose/paper.h"

#include "base/number.h"
#include "base/text.h"
#include "document/sentences/sentences.h"

#include <limits.h>

static const double POINTS_PER_MM = 72 / 25.4;
static const char SEPARATOR[] = " · ";

static const Rich *points_figure(Arena *arena, double points) {
    return rich_words(arena, number_general(points, 8).text);
}

/* The count that picks the form of the word. A fraction goes as two do. */
static size_t points_count(double points) {
    return points == floor(points) && points < INT_MAX ? (size_t)points : 2;
}

static bool is_for_students(Form form) {
    return form == FORM_QUESTION || form == FORM_TABLES;
}

static const char *variant_text(Arena *arena, size_t variant) {
    return rich_plain(arena, say_paper_variant(arena, rich_integer(arena, (long)variant)));
}

const char *paper_title(Arena *arena, const Paper *paper) {
    const bool goes_by_variant = paper->variant > 0 && !paper->student && !paper->student_id;
    return goes_by_variant ? variant_text(arena, paper->variant) : paper_label(arena, paper);
}

static const char *subtitle(Arena *arena, const Sheet *sheet, size_t variant, Form form) {
    StringList parts = {0};
    const double points = sheet_points(sheet);
    if (!is_for_students(form))
        LIST_PUSH(arena, parts,
                  rich_plain(arena, form == FORM_KEY ? say_paper_answer_key(arena)
                                                     : say_paper_worked_solutions(arena)));
    if (variant > 0)
        LIST_PUSH(arena, parts, variant_text(arena, variant));
    if (points > 0)
        LIST_PUSH(arena, parts,
                  rich_plain(arena, say_paper_total_points(arena, points_count(points),
                                                           points_figure(arena, points))));
    return text_join(arena, parts.items, parts.count, SEPARATOR);
}

/* An untitled problem's name is its author's affair, but a section goes by its name. */
static const Rich *heading_of(Arena *arena, const Problem *problem, size_t index) {
    const Rich *number = rich_integer(arena, (long)index + 1);
    const bool is_problem = problem->block && problem->block->kind == BLOCK_PROBLEM;
    if (is_problem && !problem->title)
        return say_paper_problem(arena, number);
    return say_paper_titled_problem(
        arena, number, rich_words(arena, problem->title ? problem->title : problem->name));
}

static bool add_problem(Document *document, const Sheet *sheet, size_t index,
                        const Problem *problem, Form form, Notices *notices, Error *error) {
    Arena *arena = document->arena;
    const SheetProblem *entry = &sheet->problems.items[index];
    Element *heading = document_add(document, ELEMENT_HEADING, heading_of(arena, problem, index));
    if (entry->points > 0)
        heading->aside = say_paper_points(arena, points_count(entry->points),
                                          points_figure(arena, entry->points));
    Style style;
    return sheet_style(sheet, entry, &style, error) &&
           compose_problem(document, &(Builder){arena, entry->library, notices}, problem, style,
                           form, error);
}

bool paper_compose(Document *document, const Paper *paper, const Problem *const *problems,
                   Form form, Notices *notices, Error *error) {
    Arena *arena = document->arena;
    const Sheet *sheet = paper->sheet;
    const bool is_named = paper->student || paper->student_id;
    document->masthead =
        (Masthead){.title = sheet->title,
                   .course = sheet->course,
                   .subtitle = subtitle(arena, sheet, is_named ? 0 : paper->variant, form),
                   .due = sheet->due,
                   .name_line = is_for_students(form),
                   .student = paper->student,
                   .student_id = paper->student_id,
                   .form_code = paper->code};
    size_t next = 0;
    for (size_t i = 0; i < sheet->items.count; i++) {
        const SheetItem *item = &sheet->items.items[i];
        if (item->kind == SHEET_PROBLEM) {
            if (!add_problem(document, sheet, next, problems[next], form, notices, error))
                return false;
            next++;
        }
        if (item->kind == SHEET_INSTRUCTIONS && form != FORM_KEY)
            document_add(document, ELEMENT_PARAGRAPH, rich_text(arena, "\\i{%s}", item->text));
        if (item->kind == SHEET_PAGE_BREAK && form != FORM_KEY)
            document_add(document, ELEMENT_PAGE_BREAK, NULL);
        if (item->space > 0 && is_for_students(form))
            document_add(document, ELEMENT_SPACE, NULL)->height = item->space * POINTS_PER_MM;
    }
    return true;
}

Masthead paper_key_masthead(Arena *arena, const Sheet *sheet) {
    const char *seed = rich_plain(arena, say_paper_seed(arena, rich_words(arena, sheet->seed)));
    return (Masthead){.title = sheet->title,
                      .course = sheet->course,
                      .subtitle = arena_printf(arena, "%s%s%s", subtitle(arena, sheet, 0, FORM_KEY),
                                               SEPARATOR, seed),
                      .due = sheet->due};
}

static const Rich *copy_rich(Arena *arena, const Rich *rich) {
    if (!rich)
        return NULL;
    const Rich **items = NEW_ARRAY(arena, const Rich *, rich->count);
    for (size_t i = 0; i < rich->count; i++)
        items[i] = copy_rich(arena, rich->items[i]);
    Rich *copy = NEW(arena, Rich);
    *copy =
        (Rich){rich->kind, rich->text ? arena_strdup(arena, rich->text) : NULL, items, rich->count};
    return copy;
}

/* The contents of the problem's answer boxes, in a row. */
static const Rich *answers_in_line(Arena *arena, const Sheet *sheet, size_t index,
                                   const Problem *problem, Error *error) {
    Document boxes = {.arena = arena};
    if (!add_problem(&boxes, sheet, index, problem, FORM_KEY, NULL, error))
        return NULL;
    RichList line = {0};
    for (size_t i = 0; i < boxes.elements.count; i++) {
        const RichList answers = boxes.elements.items[i].answers;
        for (size_t k = 0; k < answers.count; k++) {
            if (line.count > 0)
                LIST_PUSH(arena, line, rich_words(arena, RICH_QUAD " "));
            LIST_PUSH(arena, line, rich_group(arena, &answers.items[k], 1));
        }
    }
    return rich_row(arena, line.items, line.count);
}

bool paper_add_to_key(Document *document, Arena *scratch, const Paper *paper,
                      const Problem *const *problems, Error *error) {
    Arena *arena = document->arena;
    const Sheet *sheet = paper->sheet;
    const char *label = paper_title(arena, paper);
    const Rich *code = say_paper_form(arena, rich_words(arena, paper->code));
    document_add(document, ELEMENT_SUBHEADING, rich_text(arena, "%s%s%r", label, SEPARATOR, code))
        ->bookmark = label;
    for (size_t i = 0; i < sheet->problems.count; i++) {
        const Rich *answers = answers_in_line(scratch, sheet, i, problems[i], error);
        if (!answers)
            return false;
        Element *line = document_add(document, ELEMENT_ITEM, copy_rich(arena, answers));
        line->aside = rich_text(arena, "%d.", (int)i + 1);
        line->keep_with_next = i + 1 < sheet->problems.count;
    }
    return true;
}
