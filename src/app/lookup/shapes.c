#include "app/lookup/shapes.h"

#include "app/session/columns.h"
#include "app/session/json.h"
#include "solution/reference/formula_sheet.h"
#include "store/bank/bank.h"

#include <stdlib.h>

static int compare_items(const void *left, const void *right) {
    const BankItem *a = left, *b = right;
    if (a->built_in != b->built_in)
        return a->built_in ? -1 : 1;
    return (a->id > b->id) - (a->id < b->id);
}

/* Those that are named, or else all, in the order of the catalog. */
static bool gather_shapes(Session *session, Store *store, StringList names, Blocks *shapes) {
    if (names.count == 0) {
        BankItems items = {0};
        if (!bank_list(store, session->arena, &(BankFilter){.kinds = 1U << BLOCK_SHAPE}, &items,
                       &session->error))
            return false;
        qsort(items.items, items.count, sizeof *items.items, compare_items);
        for (size_t i = 0; i < items.count; i++)
            LIST_PUSH(session->arena, names, items.items[i].name);
    }
    for (size_t i = 0; i < names.count; i++) {
        Entry entry;
        if (!library_require(store_library(store), names.items[i], NO_SPAN, "shape", &entry,
                             &session->error))
            return false;
        if (!entry.block || entry.block->kind != BLOCK_SHAPE)
            return fail(&session->error, NO_SPAN, "%s is not a shape", names.items[i]) ||
                   error_hint(&session->error, "`%s` gives its properties",
                              session_control(session, CONTROL_SHOW));
        LIST_PUSH(session->arena, *shapes, entry.block);
    }
    return true;
}

typedef struct ParameterNote {
    const char *name, *meaning;
    const char *other, *fallback; /* what it may be given as, and its default; or NULL */
} ParameterNote;

typedef LIST(ParameterNote) ParameterNotes;

static ParameterNotes parameters_of(Arena *arena, const Block *shape) {
    ParameterNotes parameters = {0};
    for (size_t i = 0; i < shape->statements.count; i++) {
        const Statement *line = &shape->statements.items[i];
        if (line->keyword != KEYWORD_PARAM)
            continue;
        const Argument *other = statement_find(line, "or");
        ParameterNote parameter = {.name = line->name,
                                   .meaning = "",
                                   .other = other ? span_text(arena, other->span) : NULL,
                                   .fallback = line->value ? expr_text(arena, line->value) : NULL};
        for (size_t j = 0; j < line->arguments.count; j++)
            if (line->arguments.items[j].quoted)
                parameter.meaning = line->arguments.items[j].word;
        LIST_PUSH(arena, parameters, parameter);
    }
    return parameters;
}

static Reply shapes_json(Arena *arena, Blocks shapes) {
    json_t *list = json_array();
    for (size_t i = 0; i < shapes.count; i++) {
        const Block *shape = shapes.items[i];
        const ParameterNotes parameters = parameters_of(arena, shape);
        json_t *described = json_array(), *formulas = json_object();
        for (size_t j = 0; j < parameters.count; j++) {
            const ParameterNote *parameter = &parameters.items[j];
            json_array_append_new(described,
                                  json_pack("{ss ss ss? ss?}", "name", parameter->name, "meaning",
                                            parameter->meaning, "or", parameter->other, "default",
                                            parameter->fallback));
        }
        for (size_t j = 0; j < shape->statements.count; j++) {
            const Statement *line = &shape->statements.items[j];
            if (line->keyword == KEYWORD_FORMULA)
                json_object_set_new(formulas, line->name,
                                    json_string(expr_text(arena, line->value)));
        }
        json_array_append_new(list, json_pack("{ss ss? so so}", "name", shape->name, "title",
                                              shape->title, "parameters", described, "formulas",
                                              formulas));
    }
    return reply_of_json(arena, json_pack("{so}", "shapes", list));
}

/* "b h [c]" */
static const char *usage_of(Arena *arena, const Block *shape) {
    const ParameterNotes parameters = parameters_of(arena, shape);
    Buffer usage = {.arena = arena};
    for (size_t i = 0; i < parameters.count; i++)
        buffer_printf(&usage, parameters.items[i].fallback ? "%s[%s]" : "%s%s", i > 0 ? " " : "",
                      parameters.items[i].name);
    return buffer_text(&usage);
}

static Reply shapes_csv(Arena *arena, Blocks shapes) {
    Reply reply = reply_empty(arena);
    CsvWriter writer = {.out = &reply.bytes};
    buffer_add(writer.out, "name,title,parameters\n");
    for (size_t i = 0; i < shapes.count; i++) {
        csv_add_text(&writer, shapes.items[i]->name);
        csv_add_text(&writer, shapes.items[i]->title);
        csv_add_text(&writer, usage_of(arena, shapes.items[i]));
        csv_end_row(&writer);
    }
    return reply;
}

static Reply shapes_index(const Session *session, Blocks shapes) {
    static Saying *const HEADS[] = {say_shapes_name_head, say_shapes_title_head,
                                    say_shapes_parameters_head};
    Arena *arena = session->arena;
    Table *table = listing_table(arena, HEADS, COUNT_OF(HEADS));
    for (size_t i = 0; i < shapes.count; i++) {
        const Block *shape = shapes.items[i];
        const char *const texts[] = {shape->name, shape->title, usage_of(arena, shape)};
        listing_add_row(arena, table, texts, COUNT_OF(texts));
    }
    Document document = {.arena = arena};
    document_add_table(&document, table);
    document_add(
        &document, ELEMENT_NOTE,
        say_shapes_index_note(arena, rich_words(arena, session_control(session, CONTROL_ONE_SHAPE)),
                              rich_words(arena, session_control(session, CONTROL_PRINT_PDF))));
    return reply_of_document(&document);
}

static const Rich *explain_parameter(Arena *arena, const ParameterNote *parameter) {
    const Rich *name = rich_words(arena, parameter->name);
    const Rich *meaning = rich_words(arena, parameter->meaning);
    const Rich *other = rich_words(arena, parameter->other);
    const Rich *fallback = rich_words(arena, parameter->fallback);
    if (parameter->other && parameter->fallback)
        return say_shapes_parameter_or_default(arena, name, meaning, other, fallback);
    if (parameter->other)
        return say_shapes_parameter_or(arena, name, meaning, other);
    if (parameter->fallback)
        return say_shapes_parameter_default(arena, name, meaning, fallback);
    return say_shapes_parameter(arena, name, meaning);
}

static bool explain_shapes(Session *session, const Builder *builder, Blocks shapes, Reply *reply) {
    Arena *arena = session->arena;
    Document document = {.arena = arena};
    for (size_t i = 0; i < shapes.count; i++) {
        const Block *shape = shapes.items[i];
        document_add(&document, ELEMENT_HEADING,
                     rich_words(arena, shape->title ? shape->title : shape->name));
        const ParameterNotes parameters = parameters_of(arena, shape);
        for (size_t j = 0; j < parameters.count; j++)
            document_add(&document, ELEMENT_ITEM, explain_parameter(arena, &parameters.items[j]));
        if (!formula_list_compose(&document, builder, shape, &session->error))
            return false;
    }
    *reply = reply_of_document(&document);
    return true;
}

static bool print_formula_sheet(Session *session, const Builder *builder,
                                const ShapesRequest *request, Blocks shapes, Reply *reply) {
    Arena *arena = session->arena;
    const char *title =
        request->title ? request->title : rich_plain(arena, say_shapes_sheet_title(arena));
    Document document = {.arena = arena, .masthead = {.title = title}};
    return formula_sheet_compose(&document, builder, shapes, &session->error) &&
           reply_of_pdf(session, &document, (PdfOptions){.paper = request->paper, .title = title},
                        reply);
}

bool app_shapes(Session *session, const ShapesRequest *request, Reply *reply) {
    Store *store = session_store(session);
    Blocks shapes = {0};
    if (!store || !gather_shapes(session, store, request->names, &shapes))
        return false;
    const Builder builder = {session->arena, store_library(store), &session->notices};
    switch (request->medium) {
    case MEDIUM_SCREEN:
        if (request->names.count > 0)
            return explain_shapes(session, &builder, shapes, reply);
        *reply = shapes_index(session, shapes);
        break;
    case MEDIUM_JSON:
        *reply = shapes_json(session->arena, shapes);
        break;
    case MEDIUM_CSV:
        *reply = shapes_csv(session->arena, shapes);
        break;
    case MEDIUM_PDF:
        return print_formula_sheet(session, &builder, request, shapes, reply);
    }
    return true;
}
