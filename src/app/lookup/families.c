#include "app/lookup/families.h"

#include "app/session/columns.h"
#include "app/session/json.h"
#include "store/catalog/profile.h"
#include "store/search/search.h"

typedef struct Census {
    const Family *family;
    int64_t profiles;
    const char *example;
} Census;

typedef LIST(Census) Censuses;

enum { COLUMN_COUNT = 6, PROFILES_COLUMN = 1 };

typedef struct FamilyRow {
    const char *texts[COLUMN_COUNT];
} FamilyRow;

static FamilyRow row_of(Arena *arena, const Census *census) {
    const Family *family = census->family;
    return (FamilyRow){{family->name, arena_printf(arena, "%ld", (long)census->profiles),
                        family->kind->shape, family->title, family->standard, census->example}};
}

static Reply families_json(Arena *arena, Censuses families) {
    json_t *list = json_array();
    for (size_t i = 0; i < families.count; i++) {
        const Census *census = &families.items[i];
        const Family *family = census->family;
        json_array_append_new(list,
                              json_pack("{ss sI ss ss* ss* ss*}", "name", family->name, "profiles",
                                        (json_int_t)census->profiles, "shape", family->kind->shape,
                                        "title", family->title, "standard", family->standard,
                                        "example", census->example));
    }
    return reply_of_json(arena, json_pack("{so}", "families", list));
}

static Reply families_csv(Arena *arena, Censuses families) {
    Reply reply = reply_empty(arena);
    CsvWriter writer = {.out = &reply.bytes};
    buffer_add(writer.out, "family,profiles,shape,title,standard,example\n");
    for (size_t i = 0; i < families.count; i++) {
        const FamilyRow row = row_of(arena, &families.items[i]);
        csv_add_texts(&writer, row.texts, COLUMN_COUNT);
        csv_end_row(&writer);
    }
    return reply;
}

static Reply families_table(Arena *arena, Censuses families) {
    static Saying *const HEADS[COLUMN_COUNT] = {
        say_families_name_head,  say_families_count_head,    say_families_outline_head,
        say_families_title_head, say_families_standard_head, say_families_example_head};
    Table *table = listing_table(arena, HEADS, COLUMN_COUNT);
    table->columns.items[PROFILES_COLUMN].alignment = ALIGN_RIGHT;
    for (size_t i = 0; i < families.count; i++) {
        const FamilyRow row = row_of(arena, &families.items[i]);
        listing_add_row(arena, table, row.texts, COLUMN_COUNT);
    }
    return reply_of_table(arena, table);
}

bool app_families(Session *session, const FamiliesRequest *request, Reply *reply) {
    Arena *arena = session->arena;
    if (request->medium == MEDIUM_PDF)
        return session_refuse(session, "the list of families does not come as a PDF");
    Store *store = session_store(session);
    Selection selection;
    if (!store ||
        !search_select(store, arena, request->words, request->kind, &selection, &session->error))
        return false;
    Censuses families = {0};
    for (size_t i = 0; i < selection.shelves.count; i++) {
        const StoredFamily *shelf = &selection.shelves.items[i];
        Census census = {.family = shelf->family};
        if (!profile_family_census(shelf->database, arena, shelf->family, &census.profiles,
                                   &census.example, &session->error))
            return false;
        LIST_PUSH(arena, families, census);
    }
    if (request->medium == MEDIUM_JSON)
        *reply = families_json(arena, families);
    else if (request->medium == MEDIUM_CSV)
        *reply = families_csv(arena, families);
    else
        *reply = families_table(arena, families);
    return true;
}
