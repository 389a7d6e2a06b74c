#include "cli/bank_book.h"

#include "base/text.h"
#include "cli/output.h"
#include "model/problem/shape.h"
#include "solution/compose/compose.h"
#include "solution/drafting/section_figure.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

/* A chapter is composed in memory, so a long one goes in parts. */
enum { MOST_ITEMS_IN_PART = 100 };

typedef struct Book {
    Invocation *call;
    BankItems items;
    Form form;
    Pdf *pdf;
} Book;

static const char *chapter_of(const BankItem *item) {
    static const char *const CHAPTERS[] = {"Shapes", "Sections", "Problems", "Sheets"};
    return item->kind == BLOCK_PROBLEM && item->topic ? item->topic : CHAPTERS[item->kind];
}

static int compare_chapters(const BankItem *a, const BankItem *b) {
    static const int PLACES[] = {
        [BLOCK_PROBLEM] = 0, [BLOCK_SECTION] = 1, [BLOCK_SHAPE] = 2, [BLOCK_SHEET] = 3};
    return a->kind != b->kind ? PLACES[a->kind] - PLACES[b->kind]
                              : strcasecmp(chapter_of(a), chapter_of(b));
}

static int compare_items(const void *first, const void *second) {
    const BankItem *a = first;
    const BankItem *b = second;
    const int order = compare_chapters(a, b);
    if (order != 0)
        return order;
    return a->difficulty != b->difficulty ? a->difficulty - b->difficulty
                                          : strcasecmp(a->name, b->name);
}

static void add_description(Document *document, const BankItem *item) {
    Arena *arena = document->arena;
    StringList facts = {0};
    LIST_PUSH(arena, facts,
              item->built_in ? "Built in" : arena_printf(arena, "Revision %d", item->revision));
    if (item->difficulty)
        LIST_PUSH(arena, facts, arena_printf(arena, "difficulty %d", item->difficulty));
    if (item->tags[0])
        LIST_PUSH(arena, facts, arena_printf(arena, "tags: %s", item->tags));
    if (item->source)
        LIST_PUSH(arena, facts, arena_printf(arena, "source: %s", item->source));
    const char *line = text_join(arena, facts.items, facts.count, " · ");
    document_add(document, ELEMENT_NOTE, rich_words(arena, line))->keep_with_next = true;
    if (item->notes)
        document_add(document, ELEMENT_NOTE, rich_text(arena, "Notes: %s", item->notes))
            ->keep_with_next = true;
}

/* The lines of those keywords as the author wrote them. */
static void add_lines(Document *document, const Block *block, Keyword one, Keyword other) {
    Arena *arena = document->arena;
    StringList lines = {0};
    for (size_t i = 0; i < block->statements.count; i++) {
        const Statement *statement = &block->statements.items[i];
        if (statement->keyword == one || statement->keyword == other)
            LIST_PUSH(arena, lines, span_text(arena, statement->span));
    }
    if (lines.count > 0)
        document_add(document, ELEMENT_NOTE,
                     rich_words(arena, text_join(arena, lines.items, lines.count, "\n")));
}

static bool add_shape(Document *document, const Builder *builder, const Block *block,
                      Error *error) {
    const Section *example = shape_example(builder, block, error);
    const Figure *figure =
        example ? section_figure_reference(builder->arena, example, error) : NULL;
    if (!figure)
        return false;
    document_add_figure(document, figure)->keep_with_next = true;
    add_lines(document, block, KEYWORD_PARAM, KEYWORD_REQUIRE);
    return true;
}

static bool add_body(const Book *book, Document *document, const BankItem *item, Error *error) {
    Store *store = book->call->store;
    Library *library = item->built_in ? store_built_in_library(store) : store_library(store);
    Notices notices = {0};
    const Builder builder = {document->arena, library, &notices};
    Entry entry;
    if (!library_require(library, item->name, NO_SPAN, "item", &entry, error))
        return false;
    const Block *block = entry.block;
    if (!block)
        return fail(error, NO_SPAN, "its name now belongs to a profile");
    if (block->kind == BLOCK_SHAPE)
        return add_shape(document, &builder, block, error);
    if (block->kind == BLOCK_SHEET) {
        add_lines(document, block, KEYWORD_USE, KEYWORD_PICK);
        return true;
    }
    Style style = STYLE_DEFAULT;
    const Problem *problem = problem_solve(&builder, block, (Draw){0}, error);
    if (!problem || !style_apply(&style, block, error) ||
        !compose_problem(document, &builder, problem, style, book->form, error))
        return false;
    add_lines(document, block, KEYWORD_VARY, KEYWORD_REQUIRE);
    return true;
}

static void add_item(const Book *book, Document *document, const BankItem *item) {
    Arena *arena = document->arena;
    Element *heading = document_add(document, ELEMENT_HEADING,
                                    rich_words(arena, item->title ? item->title : item->name));
    heading->aside = item->title ? rich_words(arena, item->name) : NULL;
    heading->bookmark = item->name;
    add_description(document, item);
    Error error = {0};
    if (add_body(book, document, item, &error))
        return;
    document_add(document, ELEMENT_PARAGRAPH,
                 rich_text(arena, "\\i{This item cannot be printed:} %s.", error.message));
    notice_add(book->call->arena, &book->call->notices, NOTICE_WARNING, NO_SPAN,
               "'%s' cannot be printed: %s", item->name, error.message);
}

/* Moves *next past the items that it prints. */
static bool add_part(const Book *book, Arena *arena, size_t *next) {
    Invocation *call = book->call;
    const BankItem *first = &book->items.items[*next];
    const bool goes_on = *next > 0 && compare_chapters(first - 1, first) == 0;
    const char *title = goes_on ? arena_printf(arena, "%s, from %s", chapter_of(first), first->name)
                                : chapter_of(first);
    Document document = {arena, {.title = title, .course = "Problem bank"}, {0}};
    const size_t most = *next + MOST_ITEMS_IN_PART;
    do {
        add_item(book, &document, &book->items.items[*next]);
        output_progress("items", ++*next, book->items.count);
    } while (*next < book->items.count && *next < most &&
             compare_chapters(first, &book->items.items[*next]) == 0);
    Notices notices = {0};
    const bool added = pdf_add_document(book->pdf, &document, title, &notices, &call->error);
    for (size_t i = 0; i < notices.count; i++)
        notice_add(call->arena, &call->notices, notices.items[i].level, NO_SPAN, "%s",
                   notices.items[i].text);
    return added;
}

bool bank_book_write(Invocation *call, BankItems items, PaperSize paper, bool solved,
                     const char *path) {
    if (items.count == 0)
        return fail(&call->error, NO_SPAN, "no item matches, so there is nothing to print");
    qsort(items.items, items.count, sizeof(BankItem), compare_items);
    const Book book = {
        call, items, solved ? FORM_SOLVED : FORM_QUESTION,
        pdf_new((PdfOptions){.paper = paper, .title = "Problem bank"}, &call->error)};
    if (!book.pdf)
        return false;
    Arena scratch = {0};
    bool done = true;
    for (size_t next = 0; next < items.count && done; arena_reset(&scratch))
        done = add_part(&book, &scratch, &next);
    Buffer bytes = {.arena = &scratch};
    done =
        done && pdf_finish(book.pdf, &bytes, &call->error) && invocation_write(call, path, &bytes);
    pdf_free(book.pdf);
    arena_free(&scratch);
    return done;
}
