#include "solution/working/working.h"

#include "base/text.h"
#include "document/formulas/typeset.h"
#include "solution/working/answer_form.h"

#include <stdint.h>
#include <stdlib.h>
#include <string.h>

enum { MOST_ON_A_LINE = 4, WIDEST_SHARED_LINE = 82 };

const Rich STEP_VALUES = {.kind = RICH_WORDS, .text = ""};

Working *working_new(Arena *arena, const Problem *problem, int figures) {
    Working *working = NEW(arena, Working);
    *working =
        (Working){.ledger = {.arena = arena, .figures = figures, .symbolic = problem->symbolic},
                  .problem = problem};
    return working;
}

Chapter *working_chapter(Working *working, int rank, const Rich *heading) {
    Arena *arena = working->ledger.arena;
    Chapter *chapter = NEW(arena, Chapter);
    *chapter = (Chapter){.arena = arena,
                         .rank = rank,
                         .added = working->chapters.count,
                         .heading = heading,
                         .in_numbers = working->ledger.in_numbers};
    LIST_PUSH(arena, working->chapters, chapter);
    return chapter;
}

void working_passage(Working *working, int rank, const Passage *passage) {
    working_chapter(working, rank, NULL)->passage = passage;
}

static Step *chapter_add(Chapter *chapter, Step step) {
    step.added = chapter->steps.count;
    LIST_PUSH(chapter->arena, chapter->steps, step);
    return &chapter->steps.items[step.added];
}

Step *chapter_line(Chapter *chapter, const WorkedValue *worked) {
    return chapter_add(chapter, (Step){.kind = STEP_LINE, .worked = worked});
}

Step *chapter_say(Chapter *chapter, const Rich *text) {
    return chapter_add(chapter, (Step){.kind = STEP_SENTENCE, .text = text});
}

Step *chapter_state(Chapter *chapter, const Rich *text, WorkedValues values,
                    const Rich *otherwise) {
    return chapter_add(chapter, (Step){.kind = STEP_SENTENCE,
                                       .text = otherwise,
                                       .text_with_values = text,
                                       .values = values});
}

Step *chapter_formula(Chapter *chapter, const Rich *formula) {
    return chapter_add(chapter, (Step){.kind = STEP_FORMULA, .text = formula});
}

Step *chapter_table(Chapter *chapter, const SumTable *table) {
    return chapter_add(chapter, (Step){.kind = STEP_TABLE, .table = table});
}

Step *chapter_figure(Chapter *chapter, const Figure *figure) {
    return chapter_add(chapter, (Step){.kind = STEP_FIGURE, .figure = figure});
}

static int compare_places(int rank_a, size_t added_a, int rank_b, size_t added_b) {
    if (rank_a != rank_b)
        return rank_a < rank_b ? -1 : 1;
    return (added_a > added_b) - (added_a < added_b);
}

static int compare_steps(const void *left, const void *right) {
    const Step *a = left, *b = right;
    return compare_places(a->order, a->added, b->order, b->added);
}

static int compare_chapters(const void *left, const void *right) {
    const Chapter *a = *(Chapter *const *)left, *b = *(Chapter *const *)right;
    return compare_places(a->rank, a->added, b->rank, b->added);
}

typedef LIST(uintptr_t) Addresses;

static int compare_addresses(const void *left, const void *right) {
    const uintptr_t a = *(const uintptr_t *)left, b = *(const uintptr_t *)right;
    return (a > b) - (a < b);
}

static void note_copied_values(Arena *arena, const SumTable *table, Addresses *shown) {
    for (size_t c = 0; c < table->columns.count; c++)
        for (size_t i = 0; i < table->labels.count; i++)
            LIST_PUSH(arena, *shown, (uintptr_t)worked_copied(table->columns.items[c]->cells[i]));
}

static bool is_among(WorkedValues values, const WorkedValue *value) {
    for (size_t i = 0; i < values.count; i++)
        if (values.items[i] == value)
            return true;
    return false;
}

/* With a line go those that only lead up to it, if they may be left out too. The steps are in
 * order.
 */
static void drop_lines_shown(Chapter *chapter, Addresses shown) {
    bool *dropped = NEW_ARRAY(chapter->arena, bool, chapter->steps.count);
    WorkedValues leading_up = {0};
    for (size_t s = chapter->steps.count; s-- > 0;) {
        const Step *step = &chapter->steps.items[s];
        const uintptr_t value = (uintptr_t)step->worked;
        dropped[s] = step->left_to_table &&
                     (bsearch(&value, shown.items, shown.count, sizeof value, compare_addresses) ||
                      (!step->is_coordinate && is_among(leading_up, step->worked)));
        if (!dropped[s])
            continue;
        const WorkedValues operands = worked_operands(chapter->arena, step->worked->formula);
        for (size_t i = 0; i < operands.count; i++)
            LIST_PUSH(chapter->arena, leading_up, operands.items[i]);
    }
    size_t kept = 0;
    for (size_t s = 0; s < chapter->steps.count; s++)
        if (!dropped[s])
            chapter->steps.items[kept++] = chapter->steps.items[s];
    chapter->steps.count = kept;
}

static void drop_lines_left_to_tables(Working *working) {
    Addresses shown = {0};
    for (size_t i = 0; i < working->chapters.count; i++) {
        const Chapter *chapter = working->chapters.items[i];
        for (size_t s = 0; s < chapter->steps.count; s++)
            if (chapter->steps.items[s].kind == STEP_TABLE)
                note_copied_values(chapter->arena, chapter->steps.items[s].table, &shown);
    }
    if (shown.count == 0)
        return;
    qsort(shown.items, shown.count, sizeof *shown.items, compare_addresses);
    for (size_t i = 0; i < working->chapters.count; i++)
        drop_lines_shown(working->chapters.items[i], shown);
}

void working_settle(Working *working) {
    ledger_propose_answer_forms(&working->ledger, working->problem);
    ledger_settle(&working->ledger);
    if (working->chapters.count > 1)
        qsort(working->chapters.items, working->chapters.count, sizeof(Chapter *),
              compare_chapters);
    for (size_t i = 0; i < working->chapters.count; i++) {
        Chapter *chapter = working->chapters.items[i];
        if (chapter->steps.count > 1)
            qsort(chapter->steps.items, chapter->steps.count, sizeof(Step), compare_steps);
    }
    drop_lines_left_to_tables(working);
}

const Rich *symbol_values(Arena *arena, const Problem *problem) {
    RichList values = {0};
    for (size_t i = 0; i < problem->givens.count; i++) {
        const Given *given = &problem->givens.items[i];
        if (given->statement->keyword != KEYWORD_SYMBOL)
            continue;
        const Rich *number = typeset_given(arena, given->value->value);
        LIST_PUSH(arena, values,
                  rich_statement(arena, typeset_name(arena, given->statement->name),
                                 typeset_quantity(arena, number, given->unit)));
    }
    return say_series(arena, values);
}

/* Whether a step of a problem in symbols shows numbers that hold for their stated values only. */
static bool falls_back_on_numbers(const Working *working, const Step *step) {
    if (!working->problem->symbolic)
        return false;
    if (!working->ledger.symbolic)
        return true;
    for (size_t i = 0; i < step->values.count; i++)
        if (!step->values.items[i]->exact)
            return true;
    if (step->kind == STEP_TABLE)
        return !sum_table_is_exact(step->table);
    if (step->kind != STEP_LINE || step->worked->exact)
        return false;
    const WorkedValues operands = worked_operands(working->ledger.arena, step->worked->formula);
    for (size_t i = 0; i < operands.count; i++)
        if (!operands.items[i]->exact || expr_has(operands.items[i]->exact, EXPR_HAS_SYMBOL))
            return true;
    return operands.count == 0;
}

static void say_in_numbers(Document *document, Working *working) {
    const Rich *values = symbol_values(document->arena, working->problem);
    const Rich *text = (working->ledger.symbolic ? say_partly_in_numbers
                                                 : say_all_in_numbers)(document->arena, values);
    document_add(document, ELEMENT_NOTE, text)->keep_with_next = true;
    working->said_in_numbers = true;
}

static const Rich *sentence(Arena *arena, const Step *step) {
    RichList values = {0};
    for (size_t i = 0; i < step->values.count; i++) {
        const Rich *statement = worked_statement(arena, step->values.items[i]);
        if (!statement && !step->text) {
            const WorkedValue *value = step->values.items[i];
            statement = rich_statement(arena, value->symbol, worked_number(arena, value));
        }
        if (statement)
            LIST_PUSH(arena, values, statement);
    }
    if (values.count == 0 && step->text)
        return step->text;
    return rich_replace(arena, step->text_with_values, &STEP_VALUES, say_series(arena, values));
}

/* About the columns that it takes on one line. */
static size_t rough_width(const Rich *rich) {
    if (!rich)
        return 0;
    size_t width = rich->kind == RICH_OPERATOR ? 3
                   : rich->text                ? (size_t)text_width(rich->text, strlen(rich->text))
                                               : rich->kind == RICH_FRACTION;
    for (size_t i = 0; i < rich->count; i++)
        width += rough_width(rich->items[i]);
    return width;
}

/* Values that are only stated, and coordinates, may stand side by side. */
static bool may_share_line(const Step *step, const Rich *line) {
    return !step->worked->remark && (step->is_coordinate || line->count <= 3);
}

/* Returns how many steps it printed. */
static size_t print_lines(Document *document, const Step *steps, size_t left) {
    Arena *arena = document->arena;
    const Rich *line = worked_line(arena, steps[0].worked);
    size_t count = 1;
    const bool shares = may_share_line(&steps[0], line);
    for (; shares && count < left && count < MOST_ON_A_LINE && steps[count].kind == STEP_LINE;
         count++) {
        const Rich *next = worked_line(arena, steps[count].worked);
        if (!may_share_line(&steps[count], next) ||
            rough_width(line) + rough_width(next) > WIDEST_SHARED_LINE)
            break;
        line = rich_math(arena, "%r,\\quad %r", line, next);
        if (next->count > 3)
            left = count + 1;
    }
    Element *equation = document_add(document, ELEMENT_EQUATION, line);
    equation->aside = steps[0].worked->remark;
    equation->concludes = steps[0].concludes;
    return count;
}

static void print_packed_line(Document *document, const Chapter *chapter, const Step *step) {
    const Rich *line = worked_line(document->arena, step->worked);
    Element *equation =
        document_add(document, ELEMENT_EQUATION,
                     chapter->slashed ? rich_with_slashes(document->arena, line) : line);
    equation->aside = step->worked->remark;
    equation->packed = true;
}

/* Whether no more than a figure has followed the heading of the whole solution. */
static bool is_at_start(const Document *document) {
    size_t count = document->elements.count;
    if (count > 0 && document->elements.items[count - 1].kind == ELEMENT_FIGURE)
        count--;
    return count > 0 && document->elements.items[count - 1].major;
}

static void print_chapter(Document *document, Working *working, const Chapter *chapter) {
    if (chapter->heading &&
        !(chapter->heading == chapter->needless_heading && is_at_start(document)))
        document_add(document, ELEMENT_SUBHEADING, chapter->heading);
    for (size_t i = 0; i < chapter->steps.count;) {
        const Step *step = &chapter->steps.items[i];
        if (!working->said_in_numbers && !chapter->in_numbers &&
            falls_back_on_numbers(working, step))
            say_in_numbers(document, working);
        if (step->kind == STEP_LINE && !chapter->packed) {
            i += print_lines(document, step, chapter->steps.count - i);
            continue;
        }
        i++;
        if (step->kind == STEP_LINE)
            print_packed_line(document, chapter, step);
        else if (step->kind == STEP_SENTENCE)
            document_add(document, ELEMENT_PARAGRAPH, sentence(document->arena, step))
                ->keep_with_next = i < chapter->steps.count && !step->concludes;
        else if (step->kind == STEP_FORMULA)
            document_add(document, ELEMENT_EQUATION, step->text)->concludes = step->concludes;
        else if (step->kind == STEP_TABLE)
            document_add_table(document, sum_table_print(step->table, false))->keep_with_next =
                i < chapter->steps.count && !chapter->packed;
        else
            document_add_figure(document, step->figure);
    }
}

bool working_print(Document *document, Working *working, Error *error) {
    if (working->in_letters && !working_print(document, working->in_letters, error))
        return false;
    for (size_t i = 0; i < working->chapters.count; i++) {
        const Chapter *chapter = working->chapters.items[i];
        if (chapter->passage && !chapter->passage->print(chapter->passage, document, error))
            return false;
        if (chapter->steps.count > 0 || chapter->leads_others)
            print_chapter(document, working, chapter);
    }
    return true;
}

void working_print_blank(Document *document, const Working *working) {
    if (working->in_letters)
        working_print_blank(document, working->in_letters);
    for (size_t i = 0; i < working->chapters.count; i++) {
        const Chapter *chapter = working->chapters.items[i];
        const Rich *heading = chapter->heading;
        for (size_t s = 0; s < chapter->steps.count; s++) {
            if (chapter->steps.items[s].kind != STEP_TABLE)
                continue;
            if (heading)
                document_add(document, ELEMENT_SUBHEADING, heading);
            heading = NULL;
            document_add_table(document, sum_table_print(chapter->steps.items[s].table, true));
        }
    }
}
