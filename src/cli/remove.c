#include "cli/changes.h"
#include "cli/commands.h"

static Status run(Invocation *call) {
    if (call->operands.count == 0)
        return usage_error(call, "name at least one item to remove");
    Store *store = invocation_store(call);
    BankChanges changes = {0};
    StringList profiles = {0};
    if (!store || !bank_remove(store, call->operands, option_set(call, "fall-back"), &changes,
                               &profiles, &call->error))
        return STATUS_FAILED;
    output_changes(call, changes, profiles);
    return STATUS_DONE;
}

static const Option OPTIONS[] = {
    {"fall-back", 0, NULL, "let an item's users go on with the built-in one that it shadows"},
    {"json", 0, NULL, "print the changes as JSON"},
};

const Command REMOVE_COMMAND = {
    .name = "remove",
    .operands = "NAME...",
    .summary = "remove items or imported profiles from your database",
    .details =
        "Either all go or none. An item that others use is refused, with their names, unless "
        "they go in the same command. A removed item keeps its history and comes back with "
        "restore; a removed profile must be imported again.",
    .examples = "sectionbook remove plated-beam\n"
                "sectionbook remove week-5 bored-plate",
    .options = OPTIONS,
    .option_count = COUNT_OF(OPTIONS),
    .run = run,
};
