#include "cli/changes.h"
#include "cli/commands.h"

static Status run(Invocation *call) {
    const char *name = NULL;
    long revision = 0;
    if (!read_name_and_revision(call, &name, &revision))
        return STATUS_USAGE;
    Store *store = invocation_store(call);
    BankChanges changes = {0};
    if (!store || !bank_restore(store, name, revision, &changes, &call->error))
        return STATUS_FAILED;
    output_changes(call, changes, (StringList){0});
    return STATUS_DONE;
}

static const Option OPTIONS[] = {
    {"revision", 'r', "N", "the revision to go back to"},
    {"json", 0, NULL, "print the change as JSON"},
};

const Command RESTORE_COMMAND = {
    .name = "restore",
    .operands = "NAME [REVISION]",
    .summary = "bring back a removed item or an earlier revision",
    .details = "With no revision it brings a removed item back, or undoes the last change of "
               "another. The old text becomes a new revision, so nothing is lost, and it is "
               "checked as add checks it.",
    .examples = "sectionbook restore plated-beam\n"
                "sectionbook restore plated-beam 1",
    .options = OPTIONS,
    .option_count = COUNT_OF(OPTIONS),
    .run = run,
};
