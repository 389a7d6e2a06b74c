#include "trial.h"

#include "cli/arguments.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static _Noreturn void give_up(const char *what, const char *why) {
    fprintf(stderr, "%s: %s\n", what, why);
    abort();
}

void trial_write(const char *name, const uint8_t *data, size_t size) {
    unlink("bank.db");
    FILE *file = fopen(name, "wb");
    if (!file || fwrite(data, 1, size, file) != size || fclose(file) != 0)
        give_up(name, "cannot be written");
}

bool trial_run(const char *line) {
    Arena arena = {0};
    LIST(char *) words = {0};
    char *text = arena_printf(&arena, "sectionbook --db bank.db %s", line), *rest = NULL;
    for (char *word = strtok_r(text, " ", &rest); word; word = strtok_r(NULL, " ", &rest))
        LIST_PUSH(&arena, words, word);
    LIST_PUSH(&arena, words, NULL);

    Invocation *call = invocation_new(&arena);
    Session *session = &call->session;
    if (!arguments_read(call, (int)words.count - 1, words.items))
        give_up(line, session->error.message);
    const bool done = invocation_run(call) == STATUS_DONE;
    if (!done && !session->error.message[0] && call->output.length == 0)
        give_up(line, "failed without a word");

    Buffer messages = {.arena = &arena};
    for (size_t i = 0; i < session->notices.count; i++)
        notice_format(&messages, &session->notices.items[i]);
    if (!done)
        error_format(&messages, &session->error, "error");
    session_close(session);
    arena_free(&arena);
    return done;
}
