#include "store/database/database.h"

#include "base/text.h"

#include <errno.h>
#include <math.h>
#include <sqlite3.h>
#include <stdlib.h>
#include <string.h>

enum { KEPT_STATEMENTS = 64 };

typedef struct Prepared {
    sqlite3_stmt *statement;
    uint64_t hash;
    bool in_use;
} Prepared;

struct Database {
    sqlite3 *handle;
    Prepared prepared[KEPT_STATEMENTS];
    size_t prepared_count;
    int depth;   /* of open transactions */
    char name[]; /* for messages */
};

static bool fail_io(const Database *database, int code, Error *error) {
    int cause = sqlite3_system_errno(database->handle);
    bool reading = code == SQLITE_IOERR_READ || code == SQLITE_IOERR_SHORT_READ;
    fail(error, NO_SPAN, "cannot %s the database %s: %s", reading ? "read" : "write",
         database->name, cause ? strerror(cause) : "the disk is full or failing");
    return error_hint(error, "nothing was changed; check the disk, its free space and your quota");
}

static bool fail_to_open(const Database *database, Error *error) {
    int cause = sqlite3_system_errno(database->handle);
    /* SQLite's last try is to read the file, which hides why it could not be created. */
    const char *reason =
        cause == ENOENT || !cause ? "its folder is missing or read-only" : strerror(cause);
    fail(error, NO_SPAN, "cannot open the database %s: %s", database->name, reason);
    return error_hint(error, "name another file with --db or SECTIONBOOK_DB");
}

static bool report(const Database *database, int code, Error *error) {
    const char *name = database->name;
    switch (code & 0xff) {
    case SQLITE_NOMEM:
        arena_exhausted();
    case SQLITE_BUSY:
        fail(error, NO_SPAN, "the database %s is locked by another program", name);
        return error_hint(error, "nothing was changed; try again when that one has finished");
    case SQLITE_PERM:
    case SQLITE_READONLY:
        fail(error, NO_SPAN, "cannot write the database %s: %s is read-only", name,
             code == SQLITE_READONLY_DIRECTORY ? "its folder" : "it");
        return error_hint(error, "make it writable, or name another with --db or SECTIONBOOK_DB");
    case SQLITE_FULL:
        fail(error, NO_SPAN, "cannot write the database %s: the disk is full", name);
        return error_hint(error, "nothing was changed; free some space and try again");
    case SQLITE_IOERR:
        return fail_io(database, code, error);
    case SQLITE_CANTOPEN:
        return fail_to_open(database, error);
    case SQLITE_NOTADB:
        fail(error, NO_SPAN, "%s is not a database, or its start is corrupt", name);
        return error_hint(error, "it was left as it is; check --db and SECTIONBOOK_DB");
    case SQLITE_CORRUPT:
        fail(error, NO_SPAN, "the database %s is corrupt", name);
        return error_hint(error, "it was left as it is; use a backup, or rescue what can be read "
                                 "with the .recover command of the sqlite3 shell");
    default:
        return fail(error, NO_SPAN, "the database %s: %s", name, sqlite3_errmsg(database->handle));
    }
}

static Database *connect_to(const char *file, const char *name, int flags, Error *error) {
    size_t name_size = strlen(name) + 1;
    Database *database = calloc(1, sizeof *database + name_size);
    if (!database)
        arena_exhausted();
    memcpy(database->name, name, name_size);
    flags |= SQLITE_OPEN_READWRITE | SQLITE_OPEN_NOMUTEX | SQLITE_OPEN_EXRESCODE;
    int status = sqlite3_open_v2(file, &database->handle, flags, NULL);
    if (status != SQLITE_OK) {
        report(database, status, error);
        database_close(database);
        return NULL;
    }
    sqlite3_db_config(database->handle, SQLITE_DBCONFIG_ENABLE_FKEY, 1, NULL);
    database_set_patience(database, DATABASE_PATIENCE_MS);
    return database;
}

Database *database_open(const char *path, bool create, Error *error) {
    /* After "./", names such as ":memory:" and "file:x" are only names of files. */
    Arena arena = {0};
    const char *file = path[0] == '/' ? path : arena_printf(&arena, "./%s", path);
    Database *database = connect_to(file, path, create ? SQLITE_OPEN_CREATE : 0, error);
    arena_free(&arena);
    return database;
}

Database *database_open_memory(Error *error) {
    return connect_to(":memory:", "in memory", SQLITE_OPEN_CREATE, error);
}

Database *database_open_image(Bytes image, Error *error) {
    Database *database = connect_to(":memory:", "built into the program", 0, error);
    if (!database)
        return NULL;
    /* SQLite takes a mutable pointer, but never writes to a read-only image. */
    union {
        const unsigned char *given;
        unsigned char *taken;
    } bytes = {image.data};
    sqlite3_int64 length = (sqlite3_int64)image.length;
    int status = sqlite3_deserialize(database->handle, "main", bytes.taken, length, length,
                                     SQLITE_DESERIALIZE_READONLY);
    /* With a map, pages are read where they lie and not copied into a cache. */
    if (status == SQLITE_OK)
        status = sqlite3_exec(database->handle, "PRAGMA mmap_size = 1073741824", NULL, NULL, NULL);
    if (status == SQLITE_OK)
        return database;
    report(database, status, error);
    database_close(database);
    return NULL;
}

void database_close(Database *database) {
    if (!database)
        return;
    for (size_t i = 0; i < database->prepared_count; i++)
        sqlite3_finalize(database->prepared[i].statement);
    sqlite3_close(database->handle);
    free(database);
}

const char *database_name(const Database *database) {
    return database->name;
}

void database_image(Database *database, Buffer *out) {
    sqlite3_int64 length = 0;
    unsigned char *bytes = sqlite3_serialize(database->handle, "main", &length, 0);
    if (!bytes)
        arena_exhausted();
    buffer_add_bytes(out, (const char *)bytes, (size_t)length);
    sqlite3_free(bytes);
}

void database_set_patience(Database *database, int milliseconds) {
    sqlite3_busy_timeout(database->handle, milliseconds);
}

SqlValue sql_null(void) {
    return (SqlValue){.type = SQL_NULL};
}

SqlValue sql_integer(int64_t integer) {
    return (SqlValue){.type = SQL_INTEGER, .integer = integer};
}

SqlValue sql_real(double real) {
    return (SqlValue){.type = SQL_REAL, .real = real};
}

SqlValue sql_text(const char *text) {
    return (SqlValue){.type = SQL_TEXT, .text = text};
}

SqlValue sql_blob(Bytes blob) {
    return (SqlValue){.type = SQL_BLOB, .blob = blob};
}

static int bind_value(sqlite3_stmt *statement, int index, SqlValue value) {
    switch (value.type) {
    case SQL_INTEGER:
        return sqlite3_bind_int64(statement, index, value.integer);
    case SQL_REAL:
        return sqlite3_bind_double(statement, index, value.real);
    case SQL_TEXT:
        return sqlite3_bind_text(statement, index, value.text, -1, SQLITE_STATIC);
    case SQL_BLOB:
        return sqlite3_bind_blob64(statement, index, value.blob.data, value.blob.length,
                                   SQLITE_STATIC);
    case SQL_NULL:
        break;
    }
    return sqlite3_bind_null(statement, index);
}

static Query prepare(Database *database, const char *sql) {
    Query query = {.database = database};
    uint64_t hash = text_hash(TEXT_HASH_SEED, sql, strlen(sql));
    for (size_t i = 0; i < database->prepared_count; i++) {
        Prepared *kept = &database->prepared[i];
        if (kept->hash == hash && !kept->in_use && !strcmp(sqlite3_sql(kept->statement), sql)) {
            kept->in_use = true;
            query.prepared = kept;
            query.statement = kept->statement;
            return query;
        }
    }
    query.status = sqlite3_prepare_v2(database->handle, sql, -1, &query.statement, NULL);
    if (query.statement && database->prepared_count < KEPT_STATEMENTS) {
        query.prepared = &database->prepared[database->prepared_count++];
        *query.prepared = (Prepared){query.statement, hash, true};
    }
    return query;
}

Query database_query(Database *database, const char *sql, SqlValues values) {
    /* After a fault has rolled a transaction back, the rest of it must not take effect. */
    if (database->depth > 0 && sqlite3_get_autocommit(database->handle))
        return (Query){.database = database, .status = SQLITE_IOERR};
    Query query = prepare(database, sql);
    for (size_t i = 0; i < values.count && query.status == SQLITE_OK; i++)
        query.status = bind_value(query.statement, (int)i + 1, values.items[i]);
    return query;
}

bool query_next(Query *query) {
    if (query->status == SQLITE_OK || query->status == SQLITE_ROW)
        query->status = sqlite3_step(query->statement);
    return query->status == SQLITE_ROW;
}

bool query_finish(Query *query, Error *error) {
    int status = query->status;
    bool sound = status == SQLITE_OK || status == SQLITE_ROW || status == SQLITE_DONE;
    if (!sound)
        report(query->database, status, error);
    /* A writing statement that is left at a row commits here, and that can fail. */
    status = sqlite3_reset(query->statement);
    if (sound && status != SQLITE_OK)
        sound = report(query->database, status, error);
    if (query->prepared) {
        sqlite3_clear_bindings(query->statement);
        query->prepared->in_use = false;
    } else {
        sqlite3_finalize(query->statement);
    }
    return sound;
}

bool query_is_null(const Query *query, int column) {
    return sqlite3_column_type(query->statement, column) == SQLITE_NULL;
}

int64_t query_integer(const Query *query, int column) {
    return sqlite3_column_int64(query->statement, column);
}

double query_real(const Query *query, int column) {
    return query_is_null(query, column) ? NAN : sqlite3_column_double(query->statement, column);
}

const char *query_text(const Query *query, int column) {
    return (const char *)sqlite3_column_text(query->statement, column);
}

Bytes query_blob(const Query *query, int column) {
    const unsigned char *data = sqlite3_column_blob(query->statement, column);
    return (Bytes){data, (size_t)sqlite3_column_bytes(query->statement, column)};
}

const char *query_copy(const Query *query, int column, Arena *arena) {
    const char *text = query_text(query, column);
    return text ? arena_strdup(arena, text) : NULL;
}

bool database_run(Database *database, const char *sql, SqlValues values, Error *error) {
    Query query = database_query(database, sql, values);
    while (query_next(&query))
        continue;
    return query_finish(&query, error);
}

bool database_integer(Database *database, const char *sql, SqlValues values, int64_t *result,
                      Error *error) {
    Query query = database_query(database, sql, values);
    *result = query_next(&query) ? query_integer(&query, 0) : 0;
    return query_finish(&query, error);
}

bool database_strings(Database *database, const char *sql, SqlValues values, Arena *arena,
                      StringList *strings, Error *error) {
    Query query = database_query(database, sql, values);
    while (query_next(&query))
        if (!query_is_null(&query, 0))
            LIST_PUSH(arena, *strings, query_copy(&query, 0, arena));
    return query_finish(&query, error);
}

bool database_script(Database *database, const char *sql, Error *error) {
    int status = sqlite3_exec(database->handle, sql, NULL, NULL, NULL);
    return status == SQLITE_OK || report(database, status, error);
}

bool database_check(Database *database, Error *error) {
    Query query = database_query(database, "PRAGMA quick_check(1)", NO_VALUES);
    const bool sound = query_next(&query) && strcmp(query_text(&query, 0), "ok") == 0;
    return query_finish(&query, error) && (sound || report(database, SQLITE_CORRUPT, error));
}

int64_t database_last_id(const Database *database) {
    return sqlite3_last_insert_rowid(database->handle);
}

static bool begin(Database *database, const char *outermost, Error *error) {
    if (!database_run(database, database->depth ? "SAVEPOINT nested" : outermost, NO_VALUES, error))
        return false;
    database->depth++;
    return true;
}

bool database_begin(Database *database, Error *error) {
    return begin(database, "BEGIN IMMEDIATE", error);
}

bool database_begin_reading(Database *database, Error *error) {
    return begin(database, "BEGIN", error);
}

bool database_end(Database *database, bool keep, Error *error) {
    const bool nested = database->depth > 1;
    const bool kept =
        keep && database_run(database, nested ? "RELEASE nested" : "COMMIT", NO_VALUES, error);
    database->depth--;
    if (kept)
        return true;
    /* This fails harmlessly where the fault has already rolled the transaction back. */
    sqlite3_exec(database->handle, nested ? "ROLLBACK TO nested; RELEASE nested" : "ROLLBACK", NULL,
                 NULL, NULL);
    return false;
}
