#include "cli/commands.h"
#include "cli/fields.h"
#include "solution/reference/data_table.h"
#include "solution/reference/formula_sheet.h"
#include "store/bank/bank.h"

#include <stdlib.h>

static int compare_items(const void *left, const void *right) {
    const BankItem *a = left, *b = right;
    if (a->built_in != b->built_in)
        return a->built_in ? -1 : 1;
    return (a->id > b->id) - (a->id < b->id);
}

/* Those that the operands name, or else all, in the order of the catalog. */
static bool gather_shapes(Invocation *call, Store *store, Blocks *shapes) {
    StringList names = call->operands;
    if (names.count == 0) {
        BankItems items = {0};
        if (!bank_list(store, call->arena, &(BankFilter){.kinds = 1U << BLOCK_SHAPE}, &items,
                       &call->error))
            return false;
        qsort(items.items, items.count, sizeof *items.items, compare_items);
        for (size_t i = 0; i < items.count; i++)
            LIST_PUSH(call->arena, names, items.items[i].name);
    }
    for (size_t i = 0; i < names.count; i++) {
        Entry entry;
        if (!library_require(store_library(store), names.items[i], NO_SPAN, "shape", &entry,
                             &call->error))
            return false;
        if (!entry.block || entry.block->kind != BLOCK_SHAPE)
            return fail(&call->error, NO_SPAN, "%s is not a shape", names.items[i]) ||
                   error_hint(&call->error, "`sectionbook show` gives its properties");
        LIST_PUSH(call->arena, *shapes, entry.block);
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

static void shapes_json(Invocation *call, Blocks shapes) {
    json_t *list = json_array();
    for (size_t i = 0; i < shapes.count; i++) {
        const Block *shape = shapes.items[i];
        const ParameterNotes parameters = parameters_of(call->arena, shape);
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
                                    json_string(expr_text(call->arena, line->value)));
        }
        json_array_append_new(list, json_pack("{ss ss? so so}", "name", shape->name, "title",
                                              shape->title, "parameters", described, "formulas",
                                              formulas));
    }
    output_json(call, json_pack("{so}", "shapes", list));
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

static void shapes_csv(Invocation *call, Blocks shapes) {
    CsvWriter writer = {.out = &call->output};
    buffer_add(writer.out, "name,title,parameters\n");
    for (size_t i = 0; i < shapes.count; i++) {
        csv_add_text(&writer, shapes.items[i]->name);
        csv_add_text(&writer, shapes.items[i]->title);
        csv_add_text(&writer, usage_of(call->arena, shapes.items[i]));
        csv_end_row(&writer);
    }
}

static void compose_index(Document *document, Blocks shapes) {
    static const char *const HEADS[] = {"Shape", "What", "Parameters"};
    Arena *arena = document->arena;
    Table *table = table_of_words(arena, HEADS, COUNT_OF(HEADS));
    for (size_t i = 0; i < shapes.count; i++) {
        const Block *shape = shapes.items[i];
        Cell *cells = table_add_row(arena, table, ROW_BODY);
        cells[0].content = rich_words(arena, shape->name);
        cells[1].content = rich_words(arena, shape->title ? shape->title : "");
        cells[2].content = rich_words(arena, usage_of(arena, shape));
    }
    document_add_table(document, table);
    document_add(document, ELEMENT_NOTE,
                 rich_words(arena, "`sectionbook shapes NAME` explains one and gives its formulas; "
                                   "-o FILE.pdf prints the formula sheet."));
}

static bool compose_shape(Document *document, const Builder *builder, const Block *shape,
                          Error *error) {
    Arena *arena = document->arena;
    document_add(document, ELEMENT_HEADING,
                 rich_words(arena, shape->title ? shape->title : shape->name));
    const ParameterNotes parameters = parameters_of(arena, shape);
    for (size_t i = 0; i < parameters.count; i++) {
        const ParameterNote *parameter = &parameters.items[i];
        Buffer text = {.arena = arena};
        buffer_printf(&text, "%s: %s", parameter->name, parameter->meaning);
        if (parameter->other)
            buffer_printf(&text, "; or %s", parameter->other);
        if (parameter->fallback)
            buffer_printf(&text, "; %s unless given", parameter->fallback);
        document_add(document, ELEMENT_ITEM, rich_words(arena, buffer_text(&text)));
    }
    return formula_list_compose(document, builder, shape, error);
}

static Status run_shapes(Invocation *call) {
    Medium medium;
    PaperSize paper = PAPER_A4;
    if (!option_medium(call, &medium) || !output_paper(call, &paper))
        return STATUS_USAGE;
    Store *store = invocation_store(call);
    Blocks shapes = {0};
    if (!store || !gather_shapes(call, store, &shapes))
        return STATUS_FAILED;
    if (medium == MEDIUM_JSON || medium == MEDIUM_CSV) {
        (medium == MEDIUM_JSON ? shapes_json : shapes_csv)(call, shapes);
        return STATUS_DONE;
    }
    const Builder builder = {call->arena, store_library(store), &call->notices};
    Document document = {.arena = call->arena};
    if (medium == MEDIUM_PDF) {
        const char *title = option_value(call, "title");
        document.masthead.title = title ? title : "Properties of plane areas";
        const PdfOptions options = {.paper = paper, .title = document.masthead.title};
        return formula_sheet_compose(&document, &builder, shapes, &call->error) &&
                       output_pdf(call, &document, options, option_value(call, "output"))
                   ? STATUS_DONE
                   : STATUS_FAILED;
    }
    if (call->operands.count == 0)
        compose_index(&document, shapes);
    for (size_t i = 0; call->operands.count > 0 && i < shapes.count; i++)
        if (!compose_shape(&document, &builder, shapes.items[i], &call->error))
            return STATUS_FAILED;
    output_terminal(call, &document);
    return STATUS_DONE;
}

static const Option OPTIONS[] = {
    {"json", 0, NULL, "print JSON"},
    {"csv", 0, NULL, "print the list as CSV"},
    {"output", 'o', "FILE.pdf", "print the formula sheet"},
    {"title", 0, "TEXT", "its title"},
    {"paper", 0, "SIZE", "a4 or letter"},
};

const Command SHAPES_COMMAND = {
    .name = "shapes",
    .operands = "[SHAPE...]",
    .summary = "list the standard shapes, or print their formula sheet",
    .details = "The formula sheet has each shape's figure, area, centroid and second moments. Your "
               "own shapes follow the built-in ones.",
    .examples = "sectionbook shapes\n"
                "sectionbook shapes semicircle\n"
                "sectionbook shapes rectangle triangle circle semicircle -o formulas.pdf\n",
    .options = OPTIONS,
    .option_count = COUNT_OF(OPTIONS),
    .run = run_shapes,
};
