/* A command's description, and one run of it: a session of app/ with files and a terminal. */
#ifndef SECTIONBOOK_CLI_COMMAND_H
#define SECTIONBOOK_CLI_COMMAND_H

#include "app/session/session.h"

typedef enum Status { STATUS_DONE = 0, STATUS_FAILED = 1, STATUS_USAGE = 2 } Status;

typedef struct Option {
    const char *name;  /* long, without dashes */
    char letter;       /* short, or 0 */
    const char *value; /* what --help calls its value ("FILE"); NULL for a flag */
    const char *help;
} Option;

typedef struct Command Command;

typedef struct OptionValue {
    const char *name, *value;
} OptionValue;

/* When it ends, main prints the output, then the session's notices, then its error. */
typedef struct Invocation {
    Host host;
    Session session;
    Arena *arena; /* the session's */
    const Command *command;
    StringList operands;
    LIST(OptionValue) options;
    Buffer output;
    bool misused;      /* a failure is then wrong usage */
    StringList inputs; /* the files read, which no output may replace */
} Invocation;

struct Command {
    const char *name;
    const char *operands;  /* "TARGET..." */
    const char *summary;   /* one line, lower case, no full stop */
    const char *details;   /* paragraphs for --help and the manual page; may be NULL */
    const char *examples;  /* one command line on each line */
    const Option *options; /* --db and --help are added to every command */
    size_t option_count;
    /* On failure the session's error is set. */
    bool (*run)(Invocation *call);
};

/* In the arena. End it with session_close. */
Invocation *invocation_new(Arena *arena);
/* Runs its command. */
Status invocation_run(Invocation *call);

/* The last value given, "" for a flag that is set, NULL if absent. */
const char *option_value(const Invocation *call, const char *name);
bool option_set(const Invocation *call, const char *name);

/* Sets the error, with a pointer to --help, and returns false. */
bool usage_error(Invocation *call, const char *format, ...) PRINTF_LIKE(2, 3);
/* Makes the error that is set one of wrong usage, and returns false. */
bool invocation_misused(Invocation *call);

#endif
