#include "store/database/databases.h"

#include "base/file.h"
#include "store/database/schema.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

/* Checking every page before a write costs about 10 ms a MiB. In a larger database, damage shows
 * only where a command meets it. */
enum { LARGEST_CHECKED_SIZE = 16 << 20 };

static const char *default_path(Arena *arena) {
    const char *named = getenv("SECTIONBOOK_DB");
    if (named && named[0])
        return arena_strdup(arena, named);
    /* The XDG rules ignore a relative folder. */
    const char *data = getenv("XDG_DATA_HOME");
    if (data && data[0] == '/')
        return arena_printf(arena, "%s/sectionbook/sectionbook.db", data);
    const char *home = getenv("HOME");
    if (home && home[0])
        return arena_printf(arena, "%s/.local/share/sectionbook/sectionbook.db", home);
    return "";
}

static bool open_user(Store *store, bool create, Error *error) {
    struct stat status;
    if (stat(store->path, &status) == 0) {
        if (!S_ISREG(status.st_mode)) {
            fail(error, NO_SPAN, "cannot use %s as the database: it is %s", store->path,
                 S_ISDIR(status.st_mode) ? "a folder" : "not an ordinary file");
            return error_hint(error, "name a file with --db or SECTIONBOOK_DB");
        }
        if (!schema_check_file(store->path, error))
            return false;
    } else if (!create) {
        if (errno != ENOENT && errno != ENOTDIR)
            notice_add(store->arena, store->notices, NOTICE_WARNING, NO_SPAN,
                       "cannot look for the database %s (%s), so only built-in names are known",
                       store->path, strerror(errno));
        return true;
    }
    Database *user = database_open(store->path, create, error);
    bool ready = false;
    const bool sound = user && schema_upgrade(user, schema_steps(), create, &ready, error);
    if (sound && ready)
        store->user = user;
    else
        database_close(user);
    return sound;
}

bool store_attach(Store *store, const char *path, Error *error) {
    if (path && !path[0])
        return fail(error, NO_SPAN, "the name of the database is empty");
    store->path = path ? arena_strdup(store->arena, path) : default_path(store->arena);
    return open_user(store, false, error);
}

void store_close(Store *store) {
    if (!store)
        return;
    database_close(store->user);
    database_close(store->built_in);
}

static bool create_user(Store *store, Error *error) {
    if (!store->path[0]) {
        fail(error, NO_SPAN, "there is no home folder to keep the database in");
        return error_hint(error, "name a file with --db or SECTIONBOOK_DB");
    }
    const char *slash = strrchr(store->path, '/');
    const size_t folder_length = slash ? (size_t)(slash - store->path) : 0;
    if (file_make_folder(arena_strndup(store->arena, store->path, folder_length), error))
        return open_user(store, true, error);
    error_context(error, "there is no database yet");
    return error_hint(error, "name a file in a writable folder with --db or SECTIONBOOK_DB");
}

Database *store_user_for_writing(Store *store, Error *error) {
    if (store_is_catalog(store))
        return store->built_in;
    if (!store->user && !create_user(store, error))
        return NULL;
    struct stat status;
    if (!store->user_checked && stat(store->path, &status) == 0 &&
        status.st_size <= LARGEST_CHECKED_SIZE && !database_check(store->user, error))
        return NULL;
    store->user_checked = true;
    return store->user;
}

const char *store_path(const Store *store) {
    return store->path ? store->path : "";
}

Arena *store_arena(const Store *store) {
    return store->arena;
}

Notices *store_notices(const Store *store) {
    return store->notices;
}

bool store_is_catalog(const Store *store) {
    return !store->path;
}

Database *store_built_in(Store *store) {
    return store->built_in;
}

Database *store_user(Store *store) {
    return store->user;
}
