#include "cli/editor.h"

#include "base/file.h"

#include <ctype.h>
#include <errno.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

/* What the shell exits with when it cannot find or start a program. */
enum { SHELL_CANNOT_RUN = 126, SHELL_NOT_FOUND = 127 };

/* The text under edit, in a private folder. */
typedef struct Draft {
    const char *folder, *path;
    const char *original;
} Draft;

static const char *variable(const char *name, const char *otherwise) {
    const char *value = getenv(name);
    return value && value[0] ? value : otherwise;
}

static bool draft_create(Invocation *call, const char *name, Draft *draft) {
    char *folder = arena_printf(call->arena, "%s/sectionbook-XXXXXX", variable("TMPDIR", "/tmp"));
    if (!mkdtemp(folder)) {
        fail(&call->session.error, NO_SPAN, "cannot create a folder in %s: %s",
             variable("TMPDIR", "/tmp"), strerror(errno));
        error_hint(&call->session.error, "set TMPDIR to a writable folder");
        return false;
    }
    char *stem = arena_printf(call->arena, "%.60s", name);
    for (char *byte = stem; *byte; byte++)
        if (!isalnum((unsigned char)*byte))
            *byte = '-';
    draft->folder = folder;
    draft->path = arena_printf(call->arena, "%s/%s.sbk", folder, stem);
    if (file_write(draft->path, draft->original, strlen(draft->original), &call->session.error))
        return true;
    rmdir(folder);
    return false;
}

/* The folder stays if the editor has left a backup of its own in it. */
static void draft_delete(const Draft *draft) {
    unlink(draft->path);
    rmdir(draft->folder);
}

static bool draft_is_changed(Arena *arena, const Draft *draft) {
    Buffer bytes = {.arena = arena};
    Error unreadable;
    return file_read(draft->path, &bytes, &unreadable)
               ? bytes.length != strlen(draft->original) ||
                     strcmp(buffer_text(&bytes), draft->original) != 0
               : file_exists(draft->path);
}

/* The wait status, or -1. The setting is a shell command, such as "code --wait", and the path is
 * passed beside it, so it is never read as one. */
static int run_in_shell(Arena *arena, const char *command, const char *path) {
    const char *script = arena_printf(arena, "%s \"$1\"", command);
    const pid_t child = fork();
    if (child == 0) {
        signal(SIGPIPE, SIG_DFL);
        execl("/bin/sh", "sh", "-c", script, "sh", path, (char *)NULL);
        _exit(SHELL_CANNOT_RUN);
    }
    /* While the editor runs, Ctrl-C and Ctrl-\ are meant for it. */
    void (*const on_interrupt)(int) = signal(SIGINT, SIG_IGN);
    void (*const on_quit)(int) = signal(SIGQUIT, SIG_IGN);
    int status = -1;
    while (child > 0 && waitpid(child, &status, 0) < 0 && errno == EINTR)
        continue;
    signal(SIGINT, on_interrupt);
    signal(SIGQUIT, on_quit);
    return status;
}

static bool run_editor(Invocation *call, const Draft *draft) {
    const char *usual = file_exists("/usr/bin/editor") ? "/usr/bin/editor" : "vi";
    const char *editor = variable("VISUAL", variable("EDITOR", usual));
    const int status = run_in_shell(call->arena, editor, draft->path);
    if (status == 0)
        return true;
    const int code = WIFEXITED(status) ? WEXITSTATUS(status) : 0;
    if (status >= 0 && code != SHELL_CANNOT_RUN && code != SHELL_NOT_FOUND)
        return fail(&call->session.error, NO_SPAN, "the editor '%s' failed, so nothing was stored",
                    editor);
    fail(&call->session.error, NO_SPAN, "cannot run the editor '%s'", editor);
    return error_hint(&call->session.error, "set VISUAL or EDITOR to your editor's command");
}

/* Only on a terminal. It shows the error, which it clears on a yes. */
static bool wants_another_try(Invocation *call) {
    if (!isatty(STDIN_FILENO) || !isatty(STDERR_FILENO) || call->session.error.line == 0)
        return false;
    Buffer message = {.arena = call->arena};
    error_format(&message, &call->session.error, "error");
    fprintf(stderr, "%sEdit it again? [Y/n] ", buffer_text(&message));
    char answer[64];
    if (!fgets(answer, sizeof answer, stdin) || tolower((unsigned char)answer[0]) == 'n')
        return fail(&call->session.error, NO_SPAN, "nothing was stored");
    call->session.error = (Error){0};
    return true;
}

static bool edit(Invocation *call, const BankItem *item, const Draft *draft, ChangeResult *result) {
    do {
        if (!run_editor(call, draft))
            return false;
        if (!draft_is_changed(call->arena, draft)) {
            *result = edit_unchanged(call->arena, item);
            return true;
        }
        if (app_edit_save(&call->session, item, draft->path, result))
            return true;
    } while (wants_another_try(call));
    return false;
}

bool editor_edit(Invocation *call, const EditedItem *edited, ChangeResult *result) {
    Draft draft = {.original = edited->text};
    if (!draft_create(call, edited->item.name, &draft))
        return false;
    const bool stored = edit(call, &edited->item, &draft, result);
    if (!stored && draft_is_changed(call->arena, &draft))
        session_note(&call->session, NOTICE_WARNING,
                     "your text is kept; when it is ready, store it with: sectionbook add %s",
                     draft.path);
    else
        draft_delete(&draft);
    return stored;
}
