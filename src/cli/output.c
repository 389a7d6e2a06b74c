#include "cli/output.h"

#include "base/file.h"
#include "render/output/terminal.h"
#include "store/bank/store.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

enum { DEFAULT_WIDTH = 100, LEAST_WIDTH = 40 };

static void output_document(Invocation *call, const Document *document) {
    const char *no_colour = getenv("NO_COLOR");
    const char *terminal = getenv("TERM");
    TerminalOptions options = {DEFAULT_WIDTH, isatty(STDOUT_FILENO) && !(no_colour && *no_colour) &&
                                                  !(terminal && strcmp(terminal, "dumb") == 0)};
    struct winsize size;
    if (ioctl(STDOUT_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_col >= LEAST_WIDTH &&
        size.ws_col < DEFAULT_WIDTH)
        options.width = size.ws_col;
    terminal_render(&call->output, document, options);
}

bool output_file(Invocation *call, const char *path, const char *bytes, size_t length) {
    if (strcmp(path, "-") == 0) {
        buffer_add_bytes(&call->output, bytes, length);
        return true;
    }
    const char *database = call->session.store ? store_path(call->session.store) : NULL;
    const char *role = database && file_same(path, database) ? "your database" : NULL;
    for (size_t i = 0; i < call->inputs.count; i++)
        if (file_same(path, call->inputs.items[i]))
            role = "one of the inputs";
    if (!role)
        return file_write(path, bytes, length, &call->session.error);
    fail(&call->session.error, NO_SPAN, "cannot write %s: it is %s", path, role);
    return error_hint(&call->session.error, "give the output another name");
}

bool output_reply(Invocation *call, Reply reply) {
    if (reply.document) {
        output_document(call, reply.document);
        return true;
    }
    const char *path = option_value(call, "output");
    return output_file(call, path ? path : "-", buffer_text(&reply.bytes), reply.bytes.length);
}

void output_progress(const char *what, size_t done, size_t total) {
    const size_t stride = total / 100 + 1;
    if ((done % stride != 0 && done < total) || !isatty(STDERR_FILENO))
        return;
    if (done < total)
        fprintf(stderr, "\r%s: %zu of %zu", what, done, total);
    else
        fprintf(stderr, "\r%*s\r", snprintf(NULL, 0, "%s: %zu of %zu", what, total, total), "");
}

static void report(Progress *progress, ProgressUnit unit, size_t done, size_t total) {
    static const char *const NAMES[] = {
        [PROGRESS_ITEMS] = "items", [PROGRESS_PAPERS] = "papers", [PROGRESS_PROBLEMS] = "problems"};
    (void)progress;
    output_progress(NAMES[unit], done, total);
}

Progress *terminal_progress(Arena *arena) {
    Progress *progress = NEW(arena, Progress);
    progress->report = report;
    return progress;
}
