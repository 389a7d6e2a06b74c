#include "cli/commands.h"
#include "cli/fields.h"
#include "solution/reference/data_table.h"
#include "store/catalog/profile.h"
#include "store/search/search.h"

enum { NAME, COUNT, SHAPE, TITLE, STANDARD, EXAMPLE, CELL_COUNT };

static const char *const KEYS[CELL_COUNT] = {"family", "profiles", "shape",
                                             "title",  "standard", "example"};

typedef struct Listed {
    const char *cells[CELL_COUNT];
    int64_t count;
} Listed;

typedef LIST(Listed) Listing;

static void list_json(Invocation *call, Listing listing) {
    json_t *list = json_array();
    for (size_t i = 0; i < listing.count; i++) {
        json_t *object = json_object();
        for (size_t j = 0; j < CELL_COUNT; j++)
            json_object_set_new(object, j == NAME ? "name" : KEYS[j],
                                j == COUNT ? json_integer(listing.items[i].count)
                                           : json_string(listing.items[i].cells[j]));
        json_array_append_new(list, object);
    }
    output_json(call, json_pack("{so}", "families", list));
}

static void list_csv(Invocation *call, Listing listing) {
    CsvWriter writer = {.out = &call->output};
    for (size_t i = 0; i <= listing.count; i++) {
        for (size_t j = 0; j < CELL_COUNT; j++)
            csv_add_text(&writer, i == 0 ? KEYS[j] : listing.items[i - 1].cells[j]);
        csv_end_row(&writer);
    }
}

static void list_terminal(Invocation *call, Listing listing) {
    static const char *const HEADS[CELL_COUNT] = {"Family", "Profiles", "Outline",
                                                  "What",   "Standard", "Such as"};
    Arena *arena = call->arena;
    Table *table = table_of_words(arena, HEADS, COUNT_OF(HEADS));
    table->columns.items[COUNT].alignment = ALIGN_RIGHT;
    for (size_t i = 0; i < listing.count; i++) {
        Cell *cells = table_add_row(arena, table, ROW_BODY);
        for (size_t j = 0; j < CELL_COUNT; j++)
            cells[j].content = rich_words(arena, listing.items[i].cells[j]);
    }
    Document document = {.arena = arena};
    document_add_table(&document, table);
    output_terminal(call, &document);
}

static Status run_families(Invocation *call) {
    Medium medium;
    if (!option_medium(call, &medium))
        return STATUS_USAGE;
    if (medium == MEDIUM_PDF) /* through find --families */
        return usage_error(call, "the families are listed as text, --json or --csv");
    Store *store = invocation_store(call);
    Selection selection;
    if (!store || !search_select(store, call->arena, call->operands, option_value(call, "kind"),
                                 &selection, &call->error))
        return STATUS_FAILED;
    Listing listing = {0};
    for (size_t i = 0; i < selection.shelves.count; i++) {
        const StoredFamily *shelf = &selection.shelves.items[i];
        const Family *family = shelf->family;
        Listed listed = {.cells = {[NAME] = family->name,
                                   [SHAPE] = family->kind->shape,
                                   [TITLE] = family->title,
                                   [STANDARD] = family->standard}};
        if (!profile_family_census(shelf->database, call->arena, family, &listed.count,
                                   &listed.cells[EXAMPLE], &call->error))
            return STATUS_FAILED;
        listed.cells[COUNT] = arena_printf(call->arena, "%ld", (long)listed.count);
        LIST_PUSH(call->arena, listing, listed);
    }
    (medium == MEDIUM_JSON  ? list_json
     : medium == MEDIUM_CSV ? list_csv
                            : list_terminal)(call, listing);
    return STATUS_DONE;
}

static const Option OPTIONS[] = {
    {"kind", 0, "KIND", "only this outline: I, channel, tee, angle, Z, box or tube"},
    {"json", 0, NULL, "print JSON"},
    {"csv", 0, NULL, "print CSV"},
};

const Command FAMILIES_COMMAND = {
    .name = "families",
    .operands = "[FAMILY...]",
    .summary = "list the families of steel profiles",
    .details = "A FAMILY narrows the list as it narrows `find`.",
    .examples = "sectionbook families\nsectionbook families EN --kind channel\n",
    .options = OPTIONS,
    .option_count = COUNT_OF(OPTIONS),
    .run = run_families,
};
