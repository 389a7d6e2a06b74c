#include "store/catalog/profile.h"

#include "model/profiles/key.h"
#include "store/database/engine.h"

#include <string.h>

bool profile_write_family(Database *database, Family *family, Error *error) {
    return database_integer(
        database,
        "INSERT INTO family (name, title, standard, shape, unit, table_unit, groups, note, caveat, "
        "rules, tolerance) VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?) "
        "ON CONFLICT DO UPDATE SET title = excluded.title, caveat = ifnull(excluded.caveat, "
        "caveat) RETURNING id",
        SQL(sql_text(family->name), sql_text(family->title), sql_text(family->standard),
            sql_text(family->kind->shape), sql_text(family->unit->name),
            sql_text(family->table_unit->name), sql_text(family->groups), sql_text(family->note),
            sql_text(family->caveat), sql_text(family->rules), sql_text(family->tolerance)),
        &family->id, error);
}

bool profile_write_properties(Database *database, int64_t id, const double values[PROPERTY_COUNT],
                              Error *error) {
    Arena scratch = {0};
    Buffer sql = {.arena = &scratch};
    SqlValue bound[PROPERTY_COUNT + 2] = {sql_text(engine_checksum())};
    size_t count = 1;
    buffer_add(&sql, "UPDATE profile SET engine = ?");
    for (Property property = 0; property < PROPERTY_COUNT; property++) {
        if (!property_info(property)->in_catalog)
            continue;
        buffer_printf(&sql, ", %s = ?", property_info(property)->name);
        bound[count++] = sql_real(values[property]);
    }
    buffer_add(&sql, " WHERE id = ?");
    bound[count++] = sql_integer(id);
    const bool written =
        database_run(database, buffer_text(&sql), (SqlValues){bound, count}, error);
    arena_free(&scratch);
    return written;
}

static bool write_row(Database *database, const ProfileRecord *record, Error *error) {
    enum { SIZES = 5 };
    SqlValue bound[SIZES + SIZE_COUNT] = {
        sql_integer(record->family->id), sql_text(record->profile.designation),
        sql_text(record->alias), sql_real(record->profile.mass > 0 ? record->profile.mass : NAN),
        sql_integer(record->fitted)};
    for (ProfileSize size = 0; size < SIZE_COUNT; size++)
        bound[SIZES + size] = sql_real(record->sizes[size]);
    return database_run(database,
                        "INSERT INTO profile (family_id, designation, alias, nominal_mass, fitted, "
                        "d, b, b2, t, t_nom, tw, tf, lip, k, r, r_toe, ro, ri, slope, taper, u) "
                        "VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
                        (SqlValues){bound, COUNT_OF(bound)}, error);
}

typedef struct Name {
    const char *key;
    NameRank rank;
} Name;

typedef LIST(Name) Names;

static void add_name(Arena *arena, Names *names, const char *key, NameRank rank) {
    for (size_t i = 0; key && i < names->count; i++)
        if (strcmp(names->items[i].key, key) == 0)
            return;
    if (key)
        LIST_PUSH(arena, *names, (Name){key, rank});
}

static Names record_names(Arena *arena, const ProfileRecord *record, const char *also) {
    Names names = {0};
    const char *key = profile_key(arena, record->profile.designation);
    add_name(arena, &names, key, RANK_DESIGNATION);
    if (record->alias)
        add_name(arena, &names, profile_key(arena, record->alias), RANK_ALIAS);
    while (also && *also) {
        const size_t length = strcspn(also, " ");
        add_name(arena, &names,
                 profile_key_relettered(arena, key, arena_strndup(arena, also, length)),
                 RANK_LOOSE);
        also += length + (also[length] == ' ');
    }
    /* Equal sides may be written once: "L 100x10". */
    for (size_t i = 0, count = names.count; i < count; i++) {
        const Name whole = names.items[i];
        if (!isnan(record->sizes[SIZE_T]))
            add_name(arena, &names, profile_key_shortened(arena, whole.key),
                     whole.rank == RANK_DESIGNATION ? RANK_SHORT : RANK_LOOSE);
    }
    return names;
}

static bool write_names(Database *database, int64_t id, const ProfileRecord *record,
                        const char *also, Error *error) {
    Arena scratch = {0};
    const Names names = record_names(&scratch, record, also);
    bool written = true;
    for (size_t i = 0; written && i < names.count; i++)
        written = database_run(
            database, "INSERT INTO profile_name VALUES (?, ?, ?)",
            SQL(sql_text(names.items[i].key), sql_integer(names.items[i].rank), sql_integer(id)),
            error);
    arena_free(&scratch);
    return written;
}

static bool write_published(Database *database, int64_t id, const ProfileRecord *record,
                            Error *error) {
    for (Property property = 0; property < PROPERTY_COUNT; property++)
        if (!isnan(record->published[property]) &&
            !database_run(database, "INSERT INTO published VALUES (?, ?, ?)",
                          SQL(sql_integer(id), sql_text(property_info(property)->name),
                              sql_real(record->published[property])),
                          error))
            return false;
    return true;
}

static bool delete_profile(Database *database, const char *designation, Error *error) {
    int64_t id;
    return profile_id(database, designation, &id, error) &&
           (id == 0 || database_run(database, "DELETE FROM profile WHERE id = ?",
                                    SQL(sql_integer(id)), error));
}

bool profile_write(Database *database, const ProfileRecord *record,
                   const double values[PROPERTY_COUNT], const char *also, Error *error) {
    if (!delete_profile(database, record->profile.designation, error) ||
        !write_row(database, record, error))
        return false;
    const int64_t id = database_last_id(database);
    return profile_write_properties(database, id, values, error) &&
           write_names(database, id, record, also, error) &&
           write_published(database, id, record, error);
}

bool profile_prune_families(Database *database, Error *error) {
    return database_run(database,
                        "DELETE FROM family WHERE id NOT IN (SELECT family_id FROM profile)",
                        NO_VALUES, error);
}

bool profile_remove(Database *database, const char *designation, Error *error) {
    return delete_profile(database, designation, error) && profile_prune_families(database, error);
}
