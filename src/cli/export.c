#include "base/file.h"
#include "cli/commands.h"
#include "cli/export_csv.h"
#include "cli/export_moodle.h"
#include "exchange/tables/profile_csv.h"
#include "store/bank/bundle.h"
#include "store/catalog/profile.h"

#include <string.h>

typedef enum Format { FORMAT_SBK, FORMAT_CSV, FORMAT_MOODLE } Format;

static const char *const FORMATS[] = {"sbk", "csv", "moodle"};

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
    size_t format = file_has_extension(path, ".csv")   ? FORMAT_CSV
                    : file_has_extension(path, ".xml") ? FORMAT_MOODLE
                                                       : FORMAT_SBK;
    const Unit *unit = NULL;
    if (!option_choice(call, "format", FORMATS, COUNT_OF(FORMATS), &format) ||
        !option_length_unit(call, "units", &unit))
        return STATUS_USAGE;
    if (unit && format != FORMAT_CSV)
        return usage_error(call, "--units needs --format csv");
    static const char *const FOR_MOODLE[] = {"variants", "seed", "tolerance", "category"};
    for (size_t i = 0; format != FORMAT_MOODLE && i < COUNT_OF(FOR_MOODLE); i++)
        if (option_set(call, FOR_MOODLE[i]))
            return usage_error(call, "--%s needs --format moodle", FOR_MOODLE[i]);
    if (profiles && (strcmp(profiles, path) == 0 || file_same(profiles, path)))
        return usage_error(call, "--profiles needs a file of its own");
    if (!invocation_store(call))
        return STATUS_FAILED;
    Buffer out = {.arena = call->arena};
    Targets targets = {0};
    if (format == FORMAT_SBK ? !export_sbk(call, &out)
        : format == FORMAT_MOODLE
            ? !export_moodle(call, &out)
            : !read_targets(call, &targets) || !export_csv(call, targets, unit, &out))
        return STATUS_FAILED;
    if (profiles && !write_profiles(call, profiles))
        return STATUS_FAILED;
    if (out.length > 0)
        return invocation_write(call, path, &out) ? STATUS_DONE : STATUS_FAILED;
    /* With a mistyped --db, an empty file would replace the last good export. */
    notice_add(call->arena, &call->notices, NOTICE_WARNING, NO_SPAN,
               "there are no %s of your own in %s, so none were written",
               format == FORMAT_MOODLE ? "problems" : "items", store_path(call->store));
    return STATUS_DONE;
}

static const Option OPTIONS[] = {
    {"format", 'f', "FORMAT", "sbk, csv or moodle; by default as the output is named, else sbk"},
    {"output", 'o', "FILE", "write to a file instead of standard output"},
    {"profiles", 0, "FILE.csv", "also write your imported profiles, as import reads them"},
    {"units", 0, "UNIT", "for csv: one length unit for all properties"},
    {"variants", 0, "N", "for moodle: how many variants of each problem (20)"},
    {"seed", 0, "S", "for moodle: another seed gives other numbers"},
    {"tolerance", 0, "PERCENT", "for moodle: how far an answer may be off (1)"},
    {"category", 0, "PATH", "for moodle: the category that holds those of the problems"},
};

const Command EXPORT_COMMAND = {
    .name = "export",
    .operands = "[TARGET...]",
    .summary = "write items as .sbk text, as a table or for Moodle",
    .details = "With no target it writes all your own items. As sbk, they keep their comments and "
               "come in a fixed order, fit for version control, with whatever they use that is not "
               "built in; adding the file to an empty database gives the same items. As csv, each "
               "is a row with its description, its section's properties and its answers. As "
               "moodle, each problem is a category of cloze questions, one for each variant, with "
               "its figure and with the worked solution as feedback.",
    .examples = "sectionbook export --format sbk -o bank.sbk\n"
                "sectionbook export \"IPE 300\" \"IPE 330\" --format csv --units cm\n"
                "sectionbook export week-5 --format moodle --variants 30 -o week-5.xml",
    .options = OPTIONS,
    .option_count = COUNT_OF(OPTIONS),
    .run = run,
};
