/* sectionbook add, edit, remove, restore and history */
#include "app/keep/change.h"
#include "app/keep/history.h"
#include "base/text.h"
#include "cli/commands.h"
#include "cli/editor.h"
#include "cli/options.h"
#include "cli/output.h"

#include <limits.h>

static void add_line(Buffer *out, BankAction action, const char *kind, const char *name,
                     int revision) {
    buffer_printf(out, "%s %s ", bank_action_name(action), kind);
    text_add_printable(out, name);
    if (revision > 1)
        buffer_printf(out, " (revision %d)", revision);
    buffer_add_char(out, '\n');
}

static bool output_changes(Invocation *call, const ChangeResult *result) {
    if (option_set(call, "json"))
        return output_reply(call, changes_json(&call->session, result));
    for (size_t i = 0; i < result->changes.count; i++) {
        const BankChange *change = &result->changes.items[i];
        add_line(&call->output, change->action, block_kind_name(change->kind), change->name,
                 change->revision);
    }
    for (size_t i = 0; i < result->removed_profiles.count; i++)
        add_line(&call->output, BANK_REMOVED, "profile", result->removed_profiles.items[i], 0);
    return true;
}

/* NAME [REVISION], or NAME and --revision. */
static bool read_name_and_revision(Invocation *call, const char **name, long *revision) {
    const StringList operands = call->operands;
    const size_t most = option_set(call, "revision") ? 1 : 2;
    if (operands.count < 1 || operands.count > most)
        return usage_error(call, "name one item, and at most one revision");
    *name = operands.items[0];
    if (operands.count == 2)
        LIST_PUSH(call->arena, call->options, (OptionValue){"revision", operands.items[1]});
    return option_integer(call, "revision", 1, INT_MAX, revision);
}

static bool run_add(Invocation *call) {
    const AddRequest request = {.files = call->operands, .name = option_value(call, "name")};
    ChangeResult result;
    return app_add(&call->session, &request, &result) && output_changes(call, &result);
}

static const Option ADD_OPTIONS[] = {
    {"name", 0, "NAME", "the name for a file with no header, instead of the file's own"},
    {"encoding", 0, "NAME", "the files' encoding, where it is not recognised"},
    {"json", 0, NULL, "print the changes as JSON"},
};

const Command ADD_COMMAND = {
    .name = "add",
    .operands = "FILE...",
    .summary = "store the shapes, sections, problems and sheets of .sbk files",
    .details =
        "Every block is built first, and either all are stored or none. A block replaces the "
        "item of its name as a new revision, unless its text is unchanged. A change is "
        "refused if it makes a circular reference or breaks an item that uses it.",
    .examples = "sectionbook add my-sections.sbk\n"
                "sectionbook add problems/*.sbk sheets.sbk\n"
                "sectionbook add --name bracket outline.sbk",
    .options = ADD_OPTIONS,
    .option_count = COUNT_OF(ADD_OPTIONS),
    .run = run_add,
};

static bool run_edit(Invocation *call) {
    if (call->operands.count != 1)
        return usage_error(call, "name one item to edit");
    EditedItem edited;
    ChangeResult result;
    return app_edit_begin(&call->session, call->operands.items[0], &edited) &&
           editor_edit(call, &edited, &result) && output_changes(call, &result);
}

static const Option EDIT_OPTIONS[] = {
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
    .options = EDIT_OPTIONS,
    .option_count = COUNT_OF(EDIT_OPTIONS),
    .run = run_edit,
};

static bool run_remove(Invocation *call) {
    const RemoveRequest request = {.names = call->operands,
                                   .fall_back = option_set(call, "fall-back")};
    ChangeResult result;
    return app_remove(&call->session, &request, &result) && output_changes(call, &result);
}

static const Option REMOVE_OPTIONS[] = {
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
    .options = REMOVE_OPTIONS,
    .option_count = COUNT_OF(REMOVE_OPTIONS),
    .run = run_remove,
};

static bool run_restore(Invocation *call) {
    RestoreRequest request = {0};
    ChangeResult result;
    return read_name_and_revision(call, &request.name, &request.revision) &&
           app_restore(&call->session, &request, &result) && output_changes(call, &result);
}

static const Option RESTORE_OPTIONS[] = {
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
    .options = RESTORE_OPTIONS,
    .option_count = COUNT_OF(RESTORE_OPTIONS),
    .run = run_restore,
};

static bool run_history(Invocation *call) {
    HistoryRequest request = {0};
    HistoryResult result;
    return read_name_and_revision(call, &request.name, &request.revision) &&
           option_medium(call, &request.medium) && app_history(&call->session, &request, &result) &&
           output_reply(call, result.reply);
}

static const Option HISTORY_OPTIONS[] = {
    {"revision", 'r', "N", "print the text of that revision"},
    {"json", 0, NULL, "print the revisions, with their texts, as JSON"},
    {"csv", 0, NULL, "print the revisions, with their texts, as CSV"},
};

const Command HISTORY_COMMAND = {
    .name = "history",
    .operands = "NAME [REVISION]",
    .summary = "list an item's revisions, or print the text of one",
    .details = "Each add, edit, remove and restore that changes an item makes a revision, and none "
               "is ever deleted. A removed item has its history too.",
    .examples = "sectionbook history plated-beam\n"
                "sectionbook history plated-beam 1",
    .options = HISTORY_OPTIONS,
    .option_count = COUNT_OF(HISTORY_OPTIONS),
    .run = run_history,
};
