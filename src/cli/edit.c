#include "base/file.h"
#include "base/text.h"
#include "cli/changes.h"
#include "cli/commands.h"
#include "cli/figure_trial.h"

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
        fail(&call->error, NO_SPAN, "cannot create a folder in %s: %s", variable("TMPDIR", "/tmp"),
             strerror(errno));
        error_hint(&call->error, "set TMPDIR to a writable folder");
        return false;
    }
    char *stem = arena_printf(call->arena, "%.60s", name);
    for (char *byte = stem; *byte; byte++)
        if (!isalnum((unsigned char)*byte))
            *byte = '-';
    draft->folder = folder;
    draft->path = arena_printf(call->arena, "%s/%s.sbk", folder, stem);
    if (file_write(draft->path, draft->original, strlen(draft->original), &call->error))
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
        return fail(&call->error, NO_SPAN, "the editor '%s' failed, so nothing was stored", editor);
    fail(&call->error, NO_SPAN, "cannot run the editor '%s'", editor);
    return error_hint(&call->error, "set VISUAL or EDITOR to your editor's command");
}

static bool store_draft(Invocation *call, const BankItem *item, const Draft *draft,
                        BankChanges *changes) {
    const Source *source = invocation_read(call, draft->path);
    Blocks blocks = {0};
    if (!source || !syntax_parse(call->arena, source, &blocks, &call->error))
        return false;
    if (blocks.items[0]->headless) {
        fail(&call->error, NO_SPAN, "the text has lost its header");
        return error_hint(&call->error, "start it with: %s %s", block_kind_name(item->kind),
                          item->name);
    }
    return figures_try(call, call->store, blocks) &&
           bank_add_edited(call->store, item, blocks, changes, &call->error);
}

/* Only on a terminal. It shows the error, which it clears on a yes. */
static bool wants_another_try(Invocation *call) {
    if (!isatty(STDIN_FILENO) || !isatty(STDERR_FILENO) || call->error.line == 0)
        return false;
    Buffer message = {.arena = call->arena};
    error_format(&message, &call->error, "error");
    fprintf(stderr, "%sEdit it again? [Y/n] ", buffer_text(&message));
    char answer[64];
    if (!fgets(answer, sizeof answer, stdin) || tolower((unsigned char)answer[0]) == 'n')
        return fail(&call->error, NO_SPAN, "nothing was stored");
    call->error = (Error){0};
    return true;
}

static bool edit(Invocation *call, const BankItem *item, const Draft *draft, BankChanges *changes) {
    do {
        if (!run_editor(call, draft))
            return false;
        if (!draft_is_changed(call->arena, draft)) {
            LIST_PUSH(call->arena, *changes,
                      (BankChange){item->name, item->kind, BANK_UNCHANGED, item->revision});
            return true;
        }
        if (store_draft(call, item, draft, changes))
            return true;
    } while (wants_another_try(call));
    return false;
}

static void note_if_renamed(Invocation *call, const BankItem *item, BankChanges changes) {
    const char *key = text_fold(call->arena, item->name);
    for (size_t i = 0; i < changes.count; i++)
        if (strcmp(text_fold(call->arena, changes.items[i].name), key) == 0)
            return;
    notice_add(call->arena, &call->notices, NOTICE_INFO, NO_SPAN,
               "the text has a new name, so '%s' itself stays as it was", item->name);
}

static bool find_item(Invocation *call, const char *name, BankItem *item) {
    Store *store = invocation_store(call);
    if (!store || !bank_item(store, name, item, &call->error))
        return false;
    if (!item->removed)
        return true;
    BankItem built_in;
    if (!bank_built_in_item(store, name, &built_in, &call->error))
        return false;
    if (built_in.name) {
        *item = built_in;
        return true;
    }
    fail(&call->error, NO_SPAN, "'%s' was removed", item->name);
    return error_hint(&call->error, "sectionbook restore brings it back");
}

static Status run(Invocation *call) {
    if (call->operands.count != 1)
        return usage_error(call, "name one item to edit");
    BankItem item;
    BankRevision latest;
    if (!find_item(call, call->operands.items[0], &item) ||
        !bank_revision(call->store, &item, item.revision, &latest, &call->error))
        return STATUS_FAILED;
    Draft draft = {.original = latest.text};
    if (!draft_create(call, item.name, &draft))
        return STATUS_FAILED;
    BankChanges changes = {0};
    const bool stored = edit(call, &item, &draft, &changes);
    if (!stored && draft_is_changed(call->arena, &draft))
        notice_add(call->arena, &call->notices, NOTICE_WARNING, NO_SPAN,
                   "your text is kept; when it is ready, store it with: sectionbook add %s",
                   draft.path);
    else
        draft_delete(&draft);
    if (!stored)
        return STATUS_FAILED;
    note_if_renamed(call, &item, changes);
    output_changes(call, changes, (StringList){0});
    return STATUS_DONE;
}

static const Option OPTIONS[] = {
    {"json", 0, NULL, "print the changes as JSON"},
};

const Command EDIT_COMMAND = {
    .name = "edit",
    .operands = "NAME",
    .summary = "change a stored item in your editor",
    .details =
        "Opens the item's text in $VISUAL or $EDITOR, then stores it as add does. If that "
        "fails, or someone has changed the item meanwhile, your text is kept in a file whose "
        "name is printed. Editing a built-in item stores a copy of your own, and so does "
        "changing the name in the header.",
    .examples = "sectionbook edit plated-beam",
    .options = OPTIONS,
    .option_count = COUNT_OF(OPTIONS),
    .run = run,
};
