/* What every command shares: its description, its options and its surroundings. */
#ifndef SECTIONBOOK_CLI_COMMAND_H
#define SECTIONBOOK_CLI_COMMAND_H

#include "model/section/section.h"

typedef struct Store Store;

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

/* One run of a command. When it ends, main prints the output, then the notices, then the error if
 * one is set, and closes the store. */
typedef struct Invocation {
    Arena *arena;
    const Command *command;
    StringList operands;
    LIST(OptionValue) options;
    Buffer output;
    Notices notices;
    Error error;
    bool misused;      /* a failure is then wrong usage */
    StringList inputs; /* the files read, which no output may replace */
    Store *store;      /* opened by invocation_store */
} Invocation;

struct Command {
    const char *name;
    const char *operands;  /* "TARGET..." */
    const char *summary;   /* one line, lower case, no full stop */
    const char *details;   /* paragraphs for --help and the manual page; may be NULL */
    const char *examples;  /* one command line on each line */
    const Option *options; /* --db and --help are added to every command */
    size_t option_count;
    Status (*run)(Invocation *call);
};

/* The last value given, "" for a flag that is set, NULL if absent. */
const char *option_value(const Invocation *call, const char *name);
bool option_set(const Invocation *call, const char *name);
/* Each leaves the result alone if the option is absent, and fails as wrong usage. */
bool option_integer(Invocation *call, const char *name, long least, long most, long *result);
bool option_length_unit(Invocation *call, const char *name, const Unit **result);
bool option_choice(Invocation *call, const char *name, const char *const *choices, size_t count,
                   size_t *result);

/* Sets the error, with a pointer to --help, and returns STATUS_USAGE. */
Status usage_error(Invocation *call, const char *format, ...) PRINTF_LIKE(2, 3);

/* The store of --db, opened on first use; NULL with the error set on failure. */
Store *invocation_store(Invocation *call);
/* file_read_text, with --encoding if the command has that, and noting the file as an input. */
const Source *invocation_read(Invocation *call, const char *path);
/* file_write, refusing to replace an input or the database; "-" goes to the output. */
bool invocation_write(Invocation *call, const char *path, const Buffer *bytes);

#endif
