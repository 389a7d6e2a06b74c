#include "app/session/session.h"

#include "base/text.h"
#include "maths/exact/exact.h"
#include "store/bank/store.h"

#include <string.h>

extern const unsigned char store_catalog[], store_catalog_end[];

void session_close(Session *session) {
    store_close(session->store);
    session->store = NULL;
}

void session_give(Session *session, const char *name, const char *bytes, size_t length) {
    LIST_PUSH(session->arena, session->given, (NamedBytes){name, bytes, length});
}

static const NamedBytes *find_given(const Session *session, const char *name) {
    for (size_t i = session->given.count; i-- > 0;)
        if (strcmp(session->given.items[i].name, name) == 0)
            return &session->given.items[i];
    return NULL;
}

bool session_has_file(const Session *session, const char *name) {
    Host *host = session->host;
    return find_given(session, name) || (host && host->has_file && host->has_file(host, name));
}

const Source *session_read(Session *session, const char *name) {
    const NamedBytes *given = find_given(session, name);
    if (given)
        return text_decode(session->arena, name, given->bytes, given->length, session->encoding,
                           &session->notices, &session->error);
    if (session->host && session->host->read_file)
        return session->host->read_file(session->host, session, name);
    fail(&session->error, NO_SPAN, "cannot read %s: no file of that name was given", name);
    return NULL;
}

static Store *open_catalog_alone(Session *session) {
    const Bytes image = {store_catalog, (uintptr_t)store_catalog_end - (uintptr_t)store_catalog};
    Database *catalog = database_open_image(image, &session->error);
    return catalog ? store_of_catalog(session->arena, catalog, &session->notices) : NULL;
}

Store *session_store(Session *session) {
    Host *host = session->host;
    if (!session->store)
        session->store = host && host->open_store ? host->open_store(host, session)
                                                  : open_catalog_alone(session);
    return session->store;
}

const Notices *session_notices(Session *session) {
    if (exact_load_failure())
        session_note(session, NOTICE_WARNING, "%s", exact_load_failure());
    return &session->notices;
}

void session_note(Session *session, NoticeLevel level, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    notice_add(session->arena, &session->notices, level, NO_SPAN, "%s",
               arena_vprintf(session->arena, format, arguments));
    va_end(arguments);
}

bool session_refuse(Session *session, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    fail(&session->error, NO_SPAN, "%s", arena_vprintf(session->arena, format, arguments));
    va_end(arguments);
    session->failure = FAILURE_OF_REQUEST;
    return false;
}

const char *session_control(const Session *session, Control control) {
    const char *const *names = session->host ? session->host->control_names : NULL;
    return names && names[control] ? names[control] : control_plain_name(control);
}
