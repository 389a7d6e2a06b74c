#include "store/database/schema.h"

#include "base/file.h"

#include <errno.h>
#include <stdio.h>
#include <string.h>

/* "SBK1" */
enum { APPLICATION_ID = 0x53424B31 };

/* Offsets into the header of a SQLite file. The cookie counts changes of the schema, but may lag
 * behind a write-ahead log. */
enum { HEADER_LOGGING = 18, HEADER_COOKIE = 40, HEADER_APPLICATION_ID = 68, HEADER_SIZE = 100 };
enum { NO_LOG = 1 };

extern const unsigned char store_schema[];

const char *schema_steps(void) {
    return (const char *)store_schema;
}

static bool refuse(const char *path, const char *what, Error *error) {
    fail(error, NO_SPAN, "%s %s", path, what);
    return error_hint(error, "it was left as it is; check --db and SECTIONBOOK_DB");
}

static bool refuse_foreign(const char *path, Error *error) {
    return refuse(path, "is not a sectionbook database: it belongs to another program", error);
}

static uint32_t big_endian(const unsigned char *bytes) {
    return (uint32_t)bytes[0] << 24 | (uint32_t)bytes[1] << 16 | (uint32_t)bytes[2] << 8 | bytes[3];
}

static bool has_journal(const char *path) {
    Arena scratch = {0};
    const bool found = file_exists(arena_printf(&scratch, "%s-journal", path));
    arena_free(&scratch);
    return found;
}

bool schema_check_file(const char *path, Error *error) {
    FILE *file = fopen(path, "rbe");
    if (!file)
        return fail(error, NO_SPAN, "cannot read the database %s: %s", path, strerror(errno));
    unsigned char header[HEADER_SIZE] = {0};
    const size_t length = fread(header, 1, sizeof header, file);
    fclose(file);
    if (length == 0)
        return true;
    /* With a journal, it may be a first write that was cut short, which SQLite undoes. */
    if (length < sizeof header || memcmp(header, "SQLite format 3", 16) != 0)
        return has_journal(path) ||
               refuse(path, "is not a database, or its start is corrupt", error);
    const uint32_t id = big_endian(header + HEADER_APPLICATION_ID);
    const bool blank =
        id == 0 && big_endian(header + HEADER_COOKIE) == 0 && header[HEADER_LOGGING] == NO_LOG;
    return id == APPLICATION_ID || blank || refuse_foreign(path, error);
}

static int64_t count_steps(const char *steps) {
    int64_t count = 0;
    for (const char *end = strchr(steps, '\f'); end; end = strchr(end + 1, '\f'))
        count++;
    return count;
}

/* Within a transaction. The version is 0 for an empty database. */
static bool read_version(Database *database, int64_t latest, int64_t *version, Error *error) {
    int64_t id = 0;
    int64_t cookie = 0;
    if (!database_integer(database, "PRAGMA application_id", NO_VALUES, &id, error) ||
        !database_integer(database, "PRAGMA user_version", NO_VALUES, version, error) ||
        !database_integer(database, "PRAGMA schema_version", NO_VALUES, &cookie, error))
        return false;
    const char *name = database_name(database);
    if (id == 0 && cookie == 0 && *version == 0)
        return true;
    if (id != APPLICATION_ID)
        return refuse_foreign(name, error);
    if (*version < 1)
        return refuse(name, "is corrupt: it has no format version", error);
    if (*version <= latest)
        return true;
    fail(error, NO_SPAN,
         "the database %s comes from a newer version of sectionbook: it has format %lld, and this "
         "version reads up to %lld",
         name, (long long)*version, (long long)latest);
    return error_hint(error, "it was left as it is; upgrade sectionbook to use it");
}

static bool apply_steps(Database *database, const char *steps, Error *error) {
    /* Read again under the lock, because another process may have been first. */
    const int64_t latest = count_steps(steps);
    int64_t version = 0;
    if (!read_version(database, latest, &version, error))
        return false;
    if (version == latest)
        return true;
    Arena scratch = {0};
    bool done = true;
    for (int64_t step = 1; step <= latest && done; step++) {
        const size_t length = strcspn(steps, "\f");
        if (step > version)
            done = database_script(database, arena_strndup(&scratch, steps, length), error);
        steps += length + 1;
    }
    const char *stamp =
        arena_printf(&scratch, "PRAGMA application_id = %d; PRAGMA user_version = %lld",
                     APPLICATION_ID, (long long)latest);
    done = done && database_script(database, stamp, error);
    arena_free(&scratch);
    return done;
}

bool schema_upgrade(Database *database, const char *steps, bool create, bool *ready, Error *error) {
    const int64_t latest = count_steps(steps);
    int64_t version = 0;
    if (!database_begin_reading(database, error) ||
        !database_end(database, read_version(database, latest, &version, error), error))
        return false;
    *ready = version > 0 || create;
    if (version == latest || !*ready)
        return true;
    if (database_begin(database, error) &&
        database_end(database, apply_steps(database, steps, error), error))
        return true;
    return version > 0 && error_context(error, "cannot upgrade from format %lld to %lld",
                                        (long long)version, (long long)latest);
}
