/* One piece of work for a user: where its texts and its bank come from, and what it has to tell.
 *
 * Every request of app/ takes a session first. One that fails returns false or NULL, with the
 * session's error and failure set. Notices gather whether it fails or not. Results live in the
 * session's arena and only grow, so a front that runs for long starts a session for each request.
 * Sessions share nothing, and each may have a thread of its own.
 *
 *     Arena arena = {0};
 *     Session session = {.arena = &arena};
 *     session_give(&session, "plate.sbk", text, strlen(text));
 *     ...
 *     session_close(&session);
 *     arena_free(&arena);
 */
#ifndef SECTIONBOOK_APP_SESSION_SESSION_H
#define SECTIONBOOK_APP_SESSION_SESSION_H

#include "app/session/control.h"
#include "base/error.h"

typedef struct Session Session;
typedef struct Store Store;

/* What a front lends its sessions. It embeds this as a first member, and may leave any of it NULL.
 * The functions put their notices and errors in the session. */
typedef struct Host Host;
struct Host {
    /* The catalog with the user's bank, in the session's arena. The session closes it. */
    Store *(*open_store)(Host *host, Session *session);
    /* For names that the session was not given. */
    bool (*has_file)(Host *host, const char *name);
    const Source *(*read_file)(Host *host, Session *session, const char *name);
    const char *const *control_names; /* one for each Control */
};

/* A file in memory. */
typedef struct NamedBytes {
    const char *name;
    const char *bytes;
    size_t length;
} NamedBytes;

typedef LIST(NamedBytes) NamedFiles;

typedef enum Failure {
    FAILURE_OF_WORK,    /* the usual kind: a fault in a text, a name, a file or the bank */
    FAILURE_OF_REQUEST, /* its settings do not go together */
    FAILURE_CANCELLED
} Failure;

/* It must stay where it is until it is closed. */
struct Session {
    Arena *arena;
    Host *host;           /* NULL for the built-in catalog and the given files alone */
    const char *encoding; /* of files that do not mark their own; NULL to guess */
    NamedFiles given;
    Notices notices;
    Error error;
    Failure failure; /* the kind of the error */
    Store *store;    /* opened by session_store */
};

/* Leaves the results and the messages, which last as long as the arena. */
void session_close(Session *session);

/* Makes the bytes a file of that name, in front of any other. Both are borrowed. */
void session_give(Session *session, const char *name, const char *bytes, size_t length);
bool session_has_file(const Session *session, const char *name);
const Source *session_read(Session *session, const char *name);

/* Opens it on first use. */
Store *session_store(Session *session);

/* All that there is to tell, once the work is over. span_place gives the place of each. */
const Notices *session_notices(Session *session);
/* Adds a notice that has no place. */
void session_note(Session *session, NoticeLevel level, const char *format, ...) PRINTF_LIKE(3, 4);
/* Fails with FAILURE_OF_REQUEST. */
bool session_refuse(Session *session, const char *format, ...) PRINTF_LIKE(2, 3);
/* What the front calls that command or setting. */
const char *session_control(const Session *session, Control control);

#endif
