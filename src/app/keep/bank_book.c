#include "app/keep/bank_book.h"

#include "base/text.h"
#include "document/sentences/sentences.h"
#include "model/problem/shape.h"
#include "solution/compose/compose.h"
#include "solution/drafting/section_figure.h"

#include <stdlib.h>
#include <strings.h>

/* A chapter is composed in memory, so a long one goes in parts. */
enum { MOST_ITEMS_IN_PART = 100 };

static const struct {
    int place;
    Saying *title;
} CHAPTERS[] = {
    [BLOCK_PROBLEM] = {0, say_book_problems_chapter},
    [BLOCK_SECTION] = {1, say_book_sections_chapter},
    [BLOCK_SHAPE] = {2, say_book_shapes_chapter},
    [BLOCK_SHEET] = {3, say_book_sheets_chapter},
};

typedef struct BookEntry {
    const BankItem *item;
    const char *chapter;
} BookEntry;

typedef struct Book {
    Session *session;
    Progress *progress;
    const char *title;
    const BookEntry *entries;
    size_t count;
    Form form;
    Pdf *pdf;
} Book;

static int compare_chapters(const BookEntry *a, const BookEntry *b) {
    const int order = CHAPTERS[a->item->kind].place - CHAPTERS[b->item->kind].place;
    return order != 0 ? order : strcasecmp(a->chapter, b->chapter);
}

static int compare_entries(const void *first, const void *second) {
    const int order = compare_chapters(first, second);
    if (order != 0)
        return order;
    const BankItem *a = ((const BookEntry *)first)->item;
    const BankItem *b = ((const BookEntry *)second)->item;
    return a->difficulty != b->difficulty ? a->difficulty - b->difficulty
                                          : strcasecmp(a->name, b->name);
}

static const BookEntry *sorted_entries(Arena *arena, BankItems items) {
    BookEntry *entries = NEW_ARRAY(arena, BookEntry, items.count);
    for (size_t i = 0; i < items.count; i++) {
        const BankItem *item = &items.items[i];
        const bool has_topic = item->kind == BLOCK_PROBLEM && item->topic;
        entries[i] = (BookEntry){
            item, has_topic ? item->topic : rich_plain(arena, CHAPTERS[item->kind].title(arena))};
    }
    qsort(entries, items.count, sizeof *entries, compare_entries);
    return entries;
}

static void add_fact(Arena *arena, StringList *facts, const Rich *fact) {
    LIST_PUSH(arena, *facts, rich_plain(arena, fact));
}

static void add_description(Document *document, const BankItem *item) {
    Arena *arena = document->arena;
    StringList facts = {0};
    add_fact(arena, &facts,
             item->built_in ? say_book_built_in(arena)
                            : say_book_revision(arena, rich_integer(arena, item->revision)));
    if (item->difficulty)
        add_fact(arena, &facts, say_book_difficulty(arena, rich_integer(arena, item->difficulty)));
    if (item->tags[0])
        add_fact(arena, &facts, say_book_tags(arena, rich_words(arena, item->tags)));
    if (item->source)
        add_fact(arena, &facts, say_book_source(arena, rich_words(arena, item->source)));
    const char *line = text_join(arena, facts.items, facts.count, " · ");
    document_add(document, ELEMENT_NOTE, rich_words(arena, line))->keep_with_next = true;
    if (item->notes)
        document_add(document, ELEMENT_NOTE, say_book_notes(arena, rich_words(arena, item->notes)))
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
    Store *store = book->session->store;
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
                 say_book_unprintable(arena, rich_words(arena, error.message)));
    session_note(book->session, NOTICE_WARNING, "'%s' cannot be printed: %s", item->name,
                 error.message);
}

static const char *part_title(const Book *book, Arena *arena, size_t start) {
    const BookEntry *first = &book->entries[start];
    if (start == 0 || compare_chapters(first - 1, first) != 0)
        return first->chapter;
    return rich_plain(arena, say_book_chapter_continued(arena, rich_words(arena, first->chapter),
                                                        rich_words(arena, first->item->name)));
}

/* Moves *next past the items that it prints. */
static bool add_part(const Book *book, Arena *arena, size_t *next) {
    Session *session = book->session;
    const BookEntry *first = &book->entries[*next];
    const char *title = part_title(book, arena, *next);
    Document document = {.arena = arena, .masthead = {.title = title, .course = book->title}};
    const size_t most = *next + MOST_ITEMS_IN_PART;
    do {
        add_item(book, &document, book->entries[*next].item);
        if (!progress_step(session, book->progress, PROGRESS_ITEMS, ++*next, book->count))
            return false;
    } while (*next < book->count && *next < most &&
             compare_chapters(first, &book->entries[*next]) == 0);
    Notices notices = {0};
    const bool added = pdf_add_document(book->pdf, &document, title, &notices, &session->error);
    for (size_t i = 0; i < notices.count; i++)
        session_note(session, notices.items[i].level, "%s", notices.items[i].text);
    return added;
}

bool bank_book_print(Session *session, BankItems items, PaperSize paper, bool solved,
                     Progress *progress, Reply *reply) {
    Arena *arena = session->arena;
    if (items.count == 0)
        return fail(&session->error, NO_SPAN, "no item matches, so there is nothing to print");
    const char *title = rich_plain(arena, say_book_title(arena));
    const Book book = {.session = session,
                       .progress = progress,
                       .title = title,
                       .entries = sorted_entries(arena, items),
                       .count = items.count,
                       .form = solved ? FORM_SOLVED : FORM_QUESTION,
                       .pdf =
                           pdf_new((PdfOptions){.paper = paper, .title = title}, &session->error)};
    if (!book.pdf)
        return false;
    Arena scratch = {0};
    bool done = true;
    for (size_t next = 0; next < items.count && done; arena_reset(&scratch))
        done = add_part(&book, &scratch, &next);
    *reply = reply_empty(arena);
    done = done && pdf_finish(book.pdf, &reply->bytes, &session->error);
    pdf_free(book.pdf);
    arena_free(&scratch);
    return done;
}
