/* Runs one command, then prints its output, its notices and its error. */
#include "cli/arguments.h"
#include "cli/help.h"

#include <errno.h>
#include <malloc.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { NOTICES_SHOWN = 100 };

static void out_of_memory(void) {
    fputs("sectionbook: error: out of memory\n", stderr);
    _Exit(STATUS_FAILED);
}

static Status run(Invocation *call, int argc, char **argv) {
    if (!arguments_read(call, argc, argv))
        return STATUS_USAGE;
    if (option_set(call, "version")) {
        buffer_add(&call->output, "sectionbook " SECTIONBOOK_VERSION "\n");
        return STATUS_DONE;
    }
    if (option_set(call, "help")) {
        help_write(&call->output, call->command);
        return STATUS_DONE;
    }
    if (!call->command) {
        Buffer help = {.arena = call->arena};
        help_write(&help, NULL);
        fputs(help.bytes, stderr);
        return STATUS_USAGE;
    }
    return invocation_run(call);
}

/* A reader that has stopped reading, as head does, has all that it wanted. */
static bool print_output(Invocation *call) {
    const Buffer *output = &call->output;
    if ((fwrite(buffer_text(output), 1, output->length, stdout) == output->length &&
         fflush(stdout) == 0) ||
        errno == EPIPE)
        return true;
    return fail(&call->session.error, NO_SPAN, "cannot write the output: %s", strerror(errno));
}

static void print_messages(Invocation *call, bool failed) {
    Buffer messages = {.arena = call->arena};
    const Notices *notices = session_notices(&call->session);
    for (size_t i = 0; i < notices->count && i < NOTICES_SHOWN; i++)
        notice_format(&messages, &notices->items[i]);
    if (notices->count > NOTICES_SHOWN)
        buffer_printf(&messages, "sectionbook: notice: %zu more like these are not shown\n",
                      notices->count - NOTICES_SHOWN);
    if (failed && call->session.error.message[0])
        error_format(&messages, &call->session.error, "error");
    fputs(buffer_text(&messages), stderr);
}

int main(int argc, char **argv) {
    arena_on_exhaustion(out_of_memory);
#ifdef M_TRIM_THRESHOLD
    /* Keeps the memory of one paper for the next, rather than faulting it in afresh. */
    mallopt(M_TRIM_THRESHOLD, 32 << 20);
    mallopt(M_MMAP_THRESHOLD, 4 << 20);
#endif
    /* Both become errors of the write that meets them. */
    signal(SIGPIPE, SIG_IGN);
    signal(SIGXFSZ, SIG_IGN);
    Arena arena = {0};
    Invocation *call = invocation_new(&arena);
    Status status = run(call, argc, argv);
    if (!print_output(call))
        status = STATUS_FAILED;
    print_messages(call, status != STATUS_DONE);
    session_close(&call->session);
    arena_free(&arena);
    return (int)status;
}
