#include "base/file.h"
#include "cli/commands.h"
#include "cli/export_csv.h"
#include "exchange/profile_csv.h"
#include "store/bundle.h"
#include "store/profile.h"

#include <string.h>

typedef enum Format { FORMAT_SBK, FORMAT_CSV } Format;

static const char *const FORMATS[] = {"sbk", "csv"};

static bool imported_profiles(Invocation *call, StringList *names) {
    Database *user = store_user(call->store);
    return !user || profile_names(user, call->arena, names, &call->error);
}

/* With no operands, all that the user has. */
static bool read_targets(Invocation *call, Targets *targets) {
    if (call->operands.count > 0)
        return targets_read(call, targets);
    BankItems items = {0};
    StringList names = {0};
    if (!bank_list(call->store, call->arena, &(BankFilter){.origin = BANK_USERS_OWN}, &items,
                   &call->error))
        return false;
    for (size_t i = 0; i < items.count; i++)
        LIST_PUSH(call->arena, names, items.items[i].name);
    if (!imported_profiles(call, &names))
        return false;
    Library *library = store_library(call->store);
    for (size_t i = 0; i < names.count; i++) {
        Entry entry;
        if (!library_require(library, names.items[i], NO_SPAN, "item", &entry, &call->error))
            return false;
        LIST_PUSH(call->arena, *targets,
                  (Target){names.items[i], entry.block, entry.profile, .library = library});
    }
    return true;
}

static bool bundle_targets(Invocation *call, Buffer *out, StringList *profiles) {
    Targets targets = {0};
    if (!targets_read(call, &targets))
        return false;
    Bundle bundle = {.store = call->store};
    for (size_t i = 0; i < targets.count; i++) {
        const Target *target = &targets.items[i];
        if (!target->block) {
            fail(&call->error, NO_SPAN, "'%s' is a %s, which has no .sbk text", target->name,
                 target->profile ? "profile" : "drawing");
            return error_hint(&call->error, target->profile
                                                ? "--format csv gives its properties"
                                                : "store it with sectionbook import first");
        }
        if (!bundle_add(&bundle, target->block, target->library, &call->error))
            return false;
    }
    bundle_write(&bundle, out);
    *profiles = bundle.profiles;
    return true;
}

static bool export_sbk(Invocation *call, Buffer *out) {
    StringList profiles = {0};
    if (call->operands.count > 0 ? !bundle_targets(call, out, &profiles)
                                 : !bundle_write_bank(call->store, out, &call->error) ||
                                       !imported_profiles(call, &profiles))
        return false;
    if (profiles.count > 0 && !option_set(call, "profiles"))
        notice_add(call->arena, &call->notices, NOTICE_WARNING, NO_SPAN,
                   ".sbk cannot hold imported profiles, so '%s'%s is left out; write them with "
                   "--profiles FILE.csv, and import that file before you add this one",
                   profiles.items[0],
                   profiles.count > 1
                       ? arena_printf(call->arena, " (with %zu more)", profiles.count - 1)
                       : "");
    return true;
}

static bool write_profiles(Invocation *call, const char *path) {
    Buffer table = {.arena = call->arena};
    Database *user = store_user(call->store);
    if (user && !profiles_write_csv(user, &table, &call->error))
        return false;
    if (table.length > 0)
        return invocation_write(call, path, &table);
    notice_add(call->arena, &call->notices, NOTICE_INFO, NO_SPAN,
               "you have no imported profiles, so %s was not written", path);
    return true;
}

static Status run(Invocation *call) {
    const char *path = option_set(call, "output") ? option_value(call, "output") : "-";
    const char *profiles = option_value(call, "profiles");
    size_t format = file_has_extension(path, ".csv") ? FORMAT_CSV : FORMAT_SBK;
    const Unit *unit = NULL;
    if (!option_choice(call, "format", FORMATS, COUNT_OF(FORMATS), &format) ||
        !option_length_unit(call, "units", &unit))
        return STATUS_USAGE;
    if (unit && format != FORMAT_CSV)
        return usage_error(call, "--units needs --format csv");
    if (profiles && (strcmp(profiles, path) == 0 || file_same(profiles, path)))
        return usage_error(call, "--profiles needs a file of its own");
    if (!invocation_store(call))
        return STATUS_FAILED;
    Buffer out = {.arena = call->arena};
    Targets targets = {0};
    if (format == FORMAT_SBK
            ? !export_sbk(call, &out)
            : !read_targets(call, &targets) || !export_csv(call, targets, unit, &out))
        return STATUS_FAILED;
    if (profiles && !write_profiles(call, profiles))
        return STATUS_FAILED;
    if (out.length > 0)
        return invocation_write(call, path, &out) ? STATUS_DONE : STATUS_FAILED;
    /* With a mistyped --db, an empty file would replace the last good export. */
    notice_add(call->arena, &call->notices, NOTICE_WARNING, NO_SPAN,
               "there are no items of your own in %s, so none were written",
               store_path(call->store));
    return STATUS_DONE;
}

static const Option OPTIONS[] = {
    {"format", 'f', "FORMAT", "sbk (the default) or csv"},
    {"output", 'o', "FILE", "write to a file instead of standard output"},
    {"profiles", 0, "FILE.csv", "also write your imported profiles, as import reads them"},
    {"units", 0, "UNIT", "for csv: one length unit for all properties"},
};

const Command EXPORT_COMMAND = {
    .name = "export",
    .operands = "[TARGET...]",
    .summary = "write items as .sbk text or as a table",
    .details = "With no target it writes all your own items. As sbk, they keep their comments and "
               "come in a fixed order, fit for version control, with whatever they use that is not "
               "built in; adding the file to an empty database gives the same items. As csv, each "
               "is a row with its description, its section's properties and its answers.",
    .examples = "sectionbook export --format sbk -o bank.sbk\n"
                "sectionbook export \"IPE 300\" \"IPE 330\" --format csv --units cm",
    .options = OPTIONS,
    .option_count = COUNT_OF(OPTIONS),
    .run = run,
};
