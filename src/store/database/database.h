/* A thin, typed layer over SQLite whose errors are in plain words.
 *
 *     Query query = database_query(database, "SELECT b FROM t WHERE a = ?", SQL(sql_text(a)));
 *     while (query_next(&query))
 *         total += query_real(&query, 0);
 *     return query_finish(&query, error);
 */
#ifndef SECTIONBOOK_STORE_DATABASE_DATABASE_H
#define SECTIONBOOK_STORE_DATABASE_DATABASE_H

#include "base/error.h"

typedef struct Database Database;

typedef struct Bytes {
    const unsigned char *data;
    size_t length;
} Bytes;

/* Creates the file, empty, only if asked to. A file that cannot be written is opened to read. */
Database *database_open(const char *path, bool create, Error *error);
/* An empty database in memory. */
Database *database_open_memory(Error *error);
/* Reads the bytes of a database file in place; they must outlive it. */
Database *database_open_image(Bytes image, Error *error);
/* Rolls back an open transaction. Accepts NULL. */
void database_close(Database *database);
/* Its path as given, for messages. */
const char *database_name(const Database *database);
/* Appends the bytes of the database's file. */
void database_image(Database *database, Buffer *out);

typedef enum SqlType { SQL_NULL, SQL_INTEGER, SQL_REAL, SQL_TEXT, SQL_BLOB } SqlType;

typedef struct SqlValue {
    SqlType type;
    union {
        int64_t integer;
        double real;
        const char *text;
        Bytes blob;
    };
} SqlValue;

/* Text and blobs are borrowed until the query is finished. NULL text and NaN are SQL's NULL. */
SqlValue sql_null(void);
SqlValue sql_integer(int64_t integer);
SqlValue sql_real(double real);
SqlValue sql_text(const char *text);
SqlValue sql_blob(Bytes blob);

/* The values of a statement's parameters, in order. */
typedef struct SqlValues {
    const SqlValue *items;
    size_t count;
} SqlValues;

#define SQL(...) ((SqlValues){(SqlValue[]){__VA_ARGS__}, COUNT_OF(((SqlValue[]){__VA_ARGS__}))})
#define NO_VALUES ((SqlValues){0})

/* One run of a statement. A fault ends the rows, and query_finish reports it. */
typedef struct Query {
    Database *database;
    struct sqlite3_stmt *statement;
    struct Prepared *prepared;
    int status;
} Query;

/* Statements are prepared once and kept, by their text. Queries may nest. */
Query database_query(Database *database, const char *sql, SqlValues values);
bool query_next(Query *query);
/* Every query must be finished, at any row. */
bool query_finish(Query *query, Error *error);

/* Columns count from 0. */
bool query_is_null(const Query *query, int column);
int64_t query_integer(const Query *query, int column);
/* NaN for NULL. */
double query_real(const Query *query, int column);
/* NULL for NULL. These two are valid until the next row. */
const char *query_text(const Query *query, int column);
Bytes query_blob(const Query *query, int column);
/* query_text, copied. */
const char *query_copy(const Query *query, int column, Arena *arena);

/* Runs one statement to its end. */
bool database_run(Database *database, const char *sql, SqlValues values, Error *error);
/* The first column of the first row; 0 if there is none. */
bool database_integer(Database *database, const char *sql, SqlValues values, int64_t *result,
                      Error *error);
/* Appends the first column of every row. */
bool database_strings(Database *database, const char *sql, SqlValues values, Arena *arena,
                      StringList *strings, Error *error);
/* Runs any number of statements that have no parameters. */
bool database_script(Database *database, const char *sql, Error *error);

/* Looks for damage in every page, which takes time in step with the file's size. */
bool database_check(Database *database, Error *error);

int64_t database_last_id(const Database *database);

/* Starts a transaction as the only writer, waiting for others. Transactions may nest. */
bool database_begin(Database *database, Error *error);
/* Starts a transaction that reads one state of the database, however many queries it takes. */
bool database_begin_reading(Database *database, Error *error);
/* Commits if `keep`, else rolls back and leaves the error alone. True if it committed:
 *     return database_begin(database, error) && database_end(database, work(), error); */
bool database_end(Database *database, bool keep, Error *error);

enum { DATABASE_PATIENCE_MS = 120000 };
/* How long to wait for another program's lock; DATABASE_PATIENCE_MS at first. */
void database_set_patience(Database *database, int milliseconds);

#endif
