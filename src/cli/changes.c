#include "cli/changes.h"

#include "base/text.h"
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

static void output_as_json(Invocation *call, BankChanges changes, StringList removed_profiles) {
    json_t *list = json_array();
    for (size_t i = 0; i < changes.count; i++) {
        const BankChange *change = &changes.items[i];
        json_array_append_new(list, json_pack("{s:s, s:s, s:s, s:i}", "name", change->name, "kind",
                                              block_kind_name(change->kind), "action",
                                              bank_action_name(change->action), "revision",
                                              change->revision));
    }
    for (size_t i = 0; i < removed_profiles.count; i++)
        json_array_append_new(
            list, json_pack("{s:s, s:s, s:s, s:n}", "name", removed_profiles.items[i], "kind",
                            "profile", "action", bank_action_name(BANK_REMOVED), "revision"));
    output_json(call, json_pack("{s:o, s:o}", "changes", list, "warnings",
                                output_warnings(&call->notices)));
}

void output_changes(Invocation *call, BankChanges changes, StringList removed_profiles) {
    if (option_set(call, "json")) {
        output_as_json(call, changes, removed_profiles);
        return;
    }
    for (size_t i = 0; i < changes.count; i++) {
        const BankChange *change = &changes.items[i];
        add_line(&call->output, change->action, block_kind_name(change->kind), change->name,
                 change->revision);
    }
    for (size_t i = 0; i < removed_profiles.count; i++)
        add_line(&call->output, BANK_REMOVED, "profile", removed_profiles.items[i], 0);
}

bool read_name_and_revision(Invocation *call, const char **name, long *revision) {
    const StringList operands = call->operands;
    *revision = 0;
    if (operands.count < 1 || operands.count > (option_set(call, "revision") ? 1U : 2U)) {
        usage_error(call, "name one item, and at most one revision");
        return false;
    }
    *name = operands.items[0];
    if (operands.count == 2)
        LIST_PUSH(call->arena, call->options, (OptionValue){"revision", operands.items[1]});
    return option_integer(call, "revision", 1, INT_MAX, revision);
}
