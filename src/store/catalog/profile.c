/* Reading profiles; profile_write.c has the writing. */
#include "store/catalog/profile.h"

#include "base/text.h"
#include "model/profiles/key.h"

#include <string.h>

enum { MOST_SUGGESTIONS = 4 };
/* In the measure of profile_key_distance: the furthest worth offering, and the furthest behind the
 * nearest. */
static const double SUGGESTION_REACH = 1.3, SUGGESTION_SPREAD = 0.35;
/* Added for each step of rank, so that a designation comes before a looser name. */
static const double RANK_PENALTY = 0.02;

#define FAMILY_COLUMNS \
    "id, name, title, standard, shape, unit, table_unit, groups, note, caveat, rules, tolerance"

static const Family *read_family(const Query *query, Arena *arena, Error *error) {
    Family *family = NEW(arena, Family);
    *family = (Family){.id = query_integer(query, 0),
                       .name = query_copy(query, 1, arena),
                       .title = query_copy(query, 2, arena),
                       .standard = query_copy(query, 3, arena),
                       .kind = profile_kind_find(query_text(query, 4)),
                       .unit = unit_find_length(query_text(query, 5)),
                       .table_unit = unit_find_length(query_text(query, 6)),
                       .groups = query_copy(query, 7, arena),
                       .note = query_copy(query, 8, arena),
                       .caveat = query_copy(query, 9, arena),
                       .rules = query_copy(query, 10, arena),
                       .tolerance = query_copy(query, 11, arena)};
    if (family->kind && family->unit && family->table_unit)
        return family;
    fail(error, NO_SPAN, "the stored family %s has an unknown shape or unit", family->name);
    return NULL;
}

static bool read_families(Query query, Arena *arena, Families *families, Error *error) {
    bool sound = true;
    while (sound && query_next(&query)) {
        const Family *family = read_family(&query, arena, error);
        sound = family != NULL;
        if (sound)
            LIST_PUSH(arena, *families, family);
    }
    return query_finish(&query, error) && sound;
}

bool profile_families(Database *database, Arena *arena, Families *families, Error *error) {
    return read_families(
        database_query(database, "SELECT " FAMILY_COLUMNS " FROM family ORDER BY id", NO_VALUES),
        arena, families, error);
}

bool profile_family_census(Database *database, Arena *arena, const Family *family, int64_t *count,
                           const char **first, Error *error) {
    Query query = database_query(
        database,
        "SELECT count(*), ifnull(designation, ''), min(id) FROM profile WHERE family_id = ?",
        SQL(sql_integer(family->id)));
    if (query_next(&query)) {
        *count = query_integer(&query, 0);
        *first = query_copy(&query, 1, arena);
    }
    return query_finish(&query, error);
}

static bool read_published(Database *database, int64_t id, ProfileRecord *record, Error *error) {
    Query query =
        database_query(database, "SELECT property, value FROM published WHERE profile_id = ?",
                       SQL(sql_integer(id)));
    while (query_next(&query)) {
        Property property;
        if (property_find(query_text(&query, 0), &property))
            record->published[property] = query_real(&query, 1);
    }
    return query_finish(&query, error);
}

static ProfileRecord *read_record(const Query *row, Arena *arena, Error *error) {
    enum { FAMILY, DESIGNATION, ALIAS, MASS, FITTED, SIZES };
    Families families = {0};
    if (!read_families(database_query(row->database,
                                      "SELECT " FAMILY_COLUMNS " FROM family WHERE id = ?",
                                      SQL(sql_integer(query_integer(row, FAMILY)))),
                       arena, &families, error) ||
        families.count == 0)
        return NULL;
    ProfileRecord *record =
        profile_record_new(arena, families.items[0], query_copy(row, DESIGNATION, arena));
    record->alias = query_copy(row, ALIAS, arena);
    record->profile.mass = query_is_null(row, MASS) ? 0 : query_real(row, MASS);
    record->fitted = (unsigned)query_integer(row, FITTED);
    for (ProfileSize size = 0; size < SIZE_COUNT; size++)
        record->sizes[size] = query_real(row, SIZES + (int)size);
    profile_record_complete(arena, record);
    return record;
}

const ProfileRecord *profile_read(Database *database, Arena *arena, int64_t id, Error *error) {
    Query query = database_query(database,
                                 "SELECT family_id, designation, alias, nominal_mass, fitted, "
                                 "d, b, b2, t, t_nom, tw, tf, lip, k, r, r_toe, ro, ri, slope, "
                                 "taper, u FROM profile WHERE id = ?",
                                 SQL(sql_integer(id)));
    Error fault;
    fail(&fault, NO_SPAN, "a profile is missing from the database");
    ProfileRecord *record = query_next(&query) ? read_record(&query, arena, &fault) : NULL;
    if (!query_finish(&query, error))
        return NULL;
    if (!record)
        *error = fault;
    return record && read_published(database, id, record, error) ? record : NULL;
}

typedef struct Candidate {
    int64_t id, rank;
} Candidate;

typedef LIST(Candidate) Candidates;

static bool fail_ambiguous(Database *database, Arena *arena, const char *name,
                           Candidates candidates, Error *error) {
    StringList names = {0};
    for (size_t i = 0; i < candidates.count; i++) {
        const ProfileRecord *record = profile_read(database, arena, candidates.items[i].id, error);
        if (!record)
            return false;
        LIST_PUSH(arena, names,
                  arena_printf(arena, "\"%s\" (%s)", record->profile.designation,
                               record->profile.standard));
    }
    fail(error, NO_SPAN, "\"%s\" is ambiguous: it fits %s", name,
         text_join(arena, names.items, names.count, ", "));
    return error_hint(error, "name one of them in full");
}

bool profile_find(Database *database, Arena *arena, const char *name, const Profile **profile,
                  Error *error) {
    *profile = NULL;
    Candidates found = {0};
    Query query = database_query(
        database, "SELECT profile_id, rank FROM profile_name WHERE key = ? ORDER BY rank",
        SQL(sql_text(profile_key(arena, name))));
    while (query_next(&query)) {
        const Candidate candidate = {query_integer(&query, 0), query_integer(&query, 1)};
        if (found.count == 0 || candidate.rank == RANK_DESIGNATION ||
            candidate.rank == RANK_ALIAS || candidate.rank == found.items[0].rank)
            LIST_PUSH(arena, found, candidate);
    }
    if (!query_finish(&query, error))
        return false;
    if (found.count == 0)
        return true;
    const ProfileRecord *record = profile_read(database, arena, found.items[0].id, error);
    if (!record)
        return false;
    /* One standard's designation may be another's alias: "HP 200x53" and "HP200X53". */
    if (found.count > 1 && !text_same_word(name, record->profile.designation))
        return fail_ambiguous(database, arena, name, found, error);
    *profile = &record->profile;
    return true;
}

bool profile_id(Database *database, const char *designation, int64_t *id, Error *error) {
    Arena scratch = {0};
    const bool read =
        database_integer(database, "SELECT profile_id FROM profile_name WHERE key = ? AND rank = 0",
                         SQL(sql_text(profile_key(&scratch, designation))), id, error);
    arena_free(&scratch);
    return read;
}

typedef struct Suggestion {
    Candidate candidate;
    double distance;
} Suggestion;

/* Keeps the nearest few in order, each profile once. */
static void rank_suggestion(Suggestion best[MOST_SUGGESTIONS], Suggestion offer) {
    size_t place = 0;
    while (place + 1 < MOST_SUGGESTIONS && best[place].candidate.id != offer.candidate.id)
        place++;
    if (best[place].distance <= offer.distance)
        return;
    for (; place > 0 && best[place - 1].distance > offer.distance; place--)
        best[place] = best[place - 1];
    best[place] = offer;
}

/* Whether the known key could be what was meant at all: a size in common is not enough. */
static bool is_related(const char *typed, const char *known) {
    const size_t letters = strcspn(typed, ":");
    const char *numbers = typed + letters + (typed[letters] == ':');
    if (letters == 0) {
        const char *sizes = strchr(known, ':');
        const size_t length = strlen(numbers);
        return sizes && strchr(numbers, 'x') && strncmp(sizes + 1, numbers, length) == 0 &&
               (sizes[length + 1] == '\0' || sizes[length + 1] == 'x');
    }
    return strncmp(typed, known, letters) == 0 || (letters > 1 && *numbers);
}

void profile_suggest(Database *database, Arena *arena, const char *name, StringList *names) {
    const char *key = profile_key(arena, name);
    Suggestion best[MOST_SUGGESTIONS];
    for (size_t i = 0; i < MOST_SUGGESTIONS; i++)
        best[i] = (Suggestion){.distance = SUGGESTION_REACH};
    Query query =
        database_query(database, "SELECT profile_id, rank, key FROM profile_name", NO_VALUES);
    while (query_next(&query)) {
        const Candidate candidate = {query_integer(&query, 0), query_integer(&query, 1)};
        const double distance = profile_key_distance(key, query_text(&query, 2));
        if (is_related(key, query_text(&query, 2)))
            rank_suggestion(
                best, (Suggestion){candidate, distance + RANK_PENALTY * (double)candidate.rank});
    }
    Error ignored; /* suggestions only adorn another error */
    query_finish(&query, &ignored);
    for (size_t i = 0; i < MOST_SUGGESTIONS && best[i].candidate.id != 0; i++)
        if (best[i].distance <= best[0].distance + SUGGESTION_SPREAD)
            database_strings(
                database, "SELECT iif(?2 = 1, alias, designation) FROM profile WHERE id = ?1",
                SQL(sql_integer(best[i].candidate.id), sql_integer(best[i].candidate.rank)), arena,
                names, &ignored);
}

bool profile_names(Database *database, Arena *arena, StringList *names, Error *error) {
    return database_strings(database, "SELECT designation FROM profile ORDER BY id", NO_VALUES,
                            arena, names, error);
}
