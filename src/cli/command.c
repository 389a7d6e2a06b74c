#include "cli/command.h"

#include "base/file.h"
#include "store/bank/store.h"

#include <string.h>

static const char *const CONTROL_NAMES[CONTROL_COUNT] = {
    [CONTROL_SHOW] = "sectionbook show",
    [CONTROL_SOLVE] = "sectionbook solve",
    [CONTROL_WORKSHEET] = "sectionbook worksheet",
    [CONTROL_CHECK] = "sectionbook check",
    [CONTROL_FIND] = "sectionbook find",
    [CONTROL_ADD] = "sectionbook add",
    [CONTROL_IMPORT] = "sectionbook import",
    [CONTROL_RESTORE] = "sectionbook restore",
    [CONTROL_DATABASE] = "--db",
    [CONTROL_UNITS] = "--units",
    [CONTROL_ABOUT] = "--about",
    [CONTROL_ANGLE] = "--angle",
    [CONTROL_NAME] = "--name",
    [CONTROL_FIGURE_SIZE] = "--size",
    [CONTROL_PLAIN_FIGURE] = "--figure plain",
    [CONTROL_NO_LIMIT] = "--limit all",
    [CONTROL_SHOW_IN_UNITS] = "show --units",
    [CONTROL_CHECK_BUILT_IN] = "--built-in",
    [CONTROL_EXPORT_CSV] = "--format csv",
    [CONTROL_EXPORT_PROFILES] = "--profiles FILE.csv",
    [CONTROL_ONE_SHAPE] = "sectionbook shapes NAME",
    [CONTROL_PRINT_PDF] = "-o FILE.pdf",
};

const char *option_value(const Invocation *call, const char *name) {
    for (size_t i = call->options.count; i-- > 0;)
        if (strcmp(call->options.items[i].name, name) == 0)
            return call->options.items[i].value;
    return NULL;
}

bool option_set(const Invocation *call, const char *name) {
    return option_value(call, name) != NULL;
}

static Store *open_store(Host *host, Session *session) {
    return store_open(session->arena, option_value((Invocation *)host, "db"), &session->notices,
                      &session->error);
}

static bool has_file(Host *host, const char *path) {
    (void)host;
    return file_exists(path);
}

static const Source *read_file(Host *host, Session *session, const char *path) {
    Invocation *call = (Invocation *)host;
    LIST_PUSH(call->arena, call->inputs, strcmp(path, "-") == 0 ? "/dev/stdin" : path);
    return file_read_text(session->arena, path, session->encoding, &session->notices,
                          &session->error);
}

Invocation *invocation_new(Arena *arena) {
    Invocation *call = NEW(arena, Invocation);
    call->host = (Host){open_store, has_file, read_file, CONTROL_NAMES};
    call->session = (Session){.arena = arena, .host = &call->host};
    call->arena = arena;
    call->output = (Buffer){.arena = arena};
    return call;
}

bool invocation_misused(Invocation *call) {
    call->misused = true;
    return false;
}

static bool point_to_help(Invocation *call) {
    error_hint(&call->session.error, "see: sectionbook %s%s--help",
               call->command ? call->command->name : "", call->command ? " " : "");
    return invocation_misused(call);
}

bool usage_error(Invocation *call, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    fail(&call->session.error, NO_SPAN, "%s", arena_vprintf(call->arena, format, arguments));
    va_end(arguments);
    return point_to_help(call);
}

Status invocation_run(Invocation *call) {
    call->session.encoding = option_value(call, "encoding");
    if (call->command->run(call))
        return STATUS_DONE;
    if (call->session.failure == FAILURE_OF_REQUEST)
        point_to_help(call);
    return call->misused ? STATUS_USAGE : STATUS_FAILED;
}
