#include "app/lookup/find_handout.h"

#include "app/lookup/find_table.h"
#include "base/text.h"
#include "document/sentences/sentences.h"
#include "model/problem/problem.h"
#include "solution/drafting/section_figure.h"

enum { MOST_UPRIGHT_COLUMNS = 10, KEY_HEIGHT = 150 };

/* In how many of the matches the search found that dimension. */
static size_t count_with(const FindRows *rows, ProfileSize size) {
    const Fields fields = rows->search.fields;
    size_t count = 0;
    for (size_t i = 0; i < fields.count; i++) {
        if (!fields.items[i].is_size || fields.items[i].size != size)
            continue;
        for (size_t j = 0; j < rows->matches.list.count; j++)
            if (rows->matches.list.items[j].values[i] > 0)
                count++;
    }
    return count;
}

static bool all_have(const FindRows *rows, ProfileSize size) {
    return count_with(rows, size) == rows->matches.list.count;
}

/* Whether the matches need that dimension: a wall t stands for both tw and tf if all have one. */
static bool is_needed(const FindRows *rows, ProfileSize size) {
    if (size == SIZE_T)
        return all_have(rows, SIZE_T);
    const bool replaced = (size == SIZE_TW || size == SIZE_TF) && all_have(rows, SIZE_T);
    return !replaced && count_with(rows, size) > 0;
}

static FindColumns needed_columns(Arena *arena, const FindRows *rows) {
    FindColumns columns = {0};
    for (size_t i = 0; i < rows->shown; i++) {
        const Field field = rows->search.fields.items[i];
        if (!field.is_size || is_needed(rows, field.size))
            LIST_PUSH(arena, columns, i);
    }
    return columns;
}

/* NULL unless all the matches are profiles of one kind. */
static const ProfileKind *common_kind(const Matches *matches) {
    const StoredFamily *first = matches->list.items[0].shelf;
    for (size_t i = 0; first && i < matches->list.count; i++) {
        const StoredFamily *shelf = matches->list.items[i].shelf;
        if (!shelf || shelf->family->kind != first->family->kind)
            return NULL;
    }
    return first ? first->family->kind : NULL;
}

/* A section of that kind in the table's own letters, with walls thick enough to label. */
static const char *key_text(Arena *arena, const FindRows *rows, const ProfileKind *kind) {
    const bool wall = all_have(rows, SIZE_T) || !(kind->sizes & SIZE_BIT(SIZE_TW));
    const struct {
        ProfileSize size;
        int value;
        bool wanted;
    } sizes[] = {{SIZE_D, 120, true},
                 {SIZE_B, profile_kind_is(kind, "Z") ? 56 : 80, true},
                 {SIZE_B2, 48, all_have(rows, SIZE_B2)},
                 {SIZE_T, 10, wall},
                 {SIZE_TW, 12, !wall},
                 {SIZE_TF, 16, !wall},
                 {SIZE_LIP, 28, all_have(rows, SIZE_LIP)}};
    Buffer symbols = {.arena = arena}, part = {.arena = arena};
    for (size_t i = 0; i < COUNT_OF(sizes); i++) {
        const char *name = size_name(sizes[i].size);
        if (sizes[i].wanted && kind->sizes & SIZE_BIT(sizes[i].size)) {
            buffer_printf(&symbols, "symbol %s = %d\n", name, sizes[i].value);
            buffer_printf(&part, " %s=%s", name, name);
        }
    }
    return arena_printf(arena, "%sadd %s%s\n", buffer_text(&symbols), kind->shape,
                        buffer_text(&part));
}

static bool add_key_figure(Document *document, Store *store, const FindRows *rows, Error *error) {
    Arena *arena = document->arena;
    const ProfileKind *kind = common_kind(&rows->matches);
    if (!kind)
        return true;
    Notices unshown = {0};
    const Builder builder = {arena, store_built_in_library(store), &unshown};
    Blocks blocks = {0};
    if (!syntax_parse(arena, text_source(arena, "key", key_text(arena, rows, kind)), &blocks,
                      error))
        return false;
    const Section *section = problem_section(&builder, blocks.items[0], error);
    const Figure *figure = section ? section_figure_reference(arena, section, error) : NULL;
    if (figure)
        document_add_figure(document, figure)->height = KEY_HEIGHT;
    return figure != NULL;
}

/* Where the dimensions come from; NULL if no standard is known. */
static const Rich *credit(Arena *arena, const Matches *matches) {
    NameMap seen = {.arena = arena};
    StringList standards = {0};
    for (size_t i = 0; i < matches->list.count; i++) {
        const StoredFamily *shelf = matches->list.items[i].shelf;
        if (shelf && name_map_add(&seen, shelf->family->standard, 0))
            LIST_PUSH(arena, standards, shelf->family->standard);
    }
    if (standards.count == 0)
        return NULL;
    return say_handout_standards(
        arena, rich_words(arena, text_join(arena, standards.items, standards.count, "; ")));
}

/* It leaves out the conditions, which may give away an exam's answer. */
static void compose_handout(Document *document, const FindRows *rows, FindColumns columns) {
    Arena *arena = document->arena;
    document_add(document, ELEMENT_NOTE,
                 say_handout_note(arena, find_legend(arena, rows, columns, true),
                                  credit(arena, &rows->matches)));
    const StringList caveats = matches_caveats(arena, &rows->matches);
    for (size_t i = 0; i < caveats.count; i++)
        document_add(document, ELEMENT_NOTE, rich_words(arena, caveats.items[i]));
    document_add_table(document, find_table(arena, rows, columns, true));
}

bool find_handout(Session *session, const FindRows *rows, bool keep_empty, const char *title,
                  PaperSize paper, Reply *reply) {
    Arena *arena = session->arena;
    if (rows->matches.list.count == 0)
        return fail(&session->error, NO_SPAN, "nothing was found, so there is no table to print");
    const FindColumns columns =
        keep_empty ? find_columns(arena, rows) : needed_columns(arena, rows);
    Document document = {.arena = arena};
    document.masthead.title = title ? title : rich_plain(arena, say_handout_title(arena));
    if (!add_key_figure(&document, session->store, rows, &session->error))
        return false;
    compose_handout(&document, rows, columns);
    const PdfOptions options = {.paper = paper,
                                .landscape = columns.count > MOST_UPRIGHT_COLUMNS,
                                .title = document.masthead.title};
    return reply_of_pdf(session, &document, options, reply);
}
