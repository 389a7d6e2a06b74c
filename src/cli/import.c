/* sectionbook import */
#include "app/transfer/import.h"
#include "base/file.h"
#include "base/text.h"
#include "cli/commands.h"
#include "cli/options.h"
#include "cli/output.h"

static void write_report(Buffer *out, const ImportResult *result) {
    for (size_t i = 0; i < result->changes.count; i++) {
        buffer_printf(out, "%s section ", bank_action_name(result->changes.items[i].action));
        text_add_printable(out, result->changes.items[i].name);
        buffer_add_char(out, '\n');
    }
    if (result->rows.count == 0)
        return;
    buffer_printf(out, "imported %s", text_counted(out->arena, result->rows.count, "profile"));
    if (result->tally.replaced > 0)
        buffer_printf(out, ", %zu in place of earlier ones", result->tally.replaced);
    if (result->disagreeing > 0)
        buffer_printf(out, "; rows that disagree with their own dimensions: %zu",
                      result->disagreeing);
    buffer_add_char(out, '\n');
}

static bool read_options(Invocation *call, ImportOptions *options) {
    const char *kind = option_value(call, "kind");
    *options = (ImportOptions){.kind = kind ? profile_kind_find(kind) : NULL,
                               .like = option_value(call, "like"),
                               .family = option_value(call, "family"),
                               .standard = option_value(call, "standard")};
    if (kind && !options->kind) {
        profile_kind_refuse(kind, &call->session.error);
        return invocation_misused(call);
    }
    return option_length_unit(call, "units", &options->unit) &&
           option_length_unit(call, "property-units", &options->property_unit);
}

static bool run_import(Invocation *call) {
    const StringList files = call->operands;
    ImportRequest request = {
        .files = files, .name = option_value(call, "name"), .strict = option_set(call, "strict")};
    if (!read_options(call, &request.options))
        return false;
    if (request.name &&
        (files.count > 1 || (files.count == 1 && !file_has_extension(files.items[0], ".dxf"))))
        return usage_error(call, "--name names one drawing; --family names a table's profiles");
    ImportResult result;
    if (!app_import(&call->session, &request, &result))
        return false;
    if (option_set(call, "json"))
        return output_reply(call, import_json(&call->session, &result));
    write_report(&call->output, &result);
    return true;
}

static const Option IMPORT_OPTIONS[] = {
    {"units", 'u', "UNIT", "the unit of a drawing, or of columns whose head has none"},
    {"property-units", 0, "UNIT", "that of such properties, if it differs: cm for cm2, cm4"},
    {"kind", 0, "KIND", "the outline: I, channel, tee, angle, Z, box or tube"},
    {"like", 0, "FAMILY", "take the outline and its radii from the rules of a built-in family"},
    {"family", 0, "NAME", "the family to file the profiles under"},
    {"standard", 0, "TEXT", "their standard or maker"},
    {"name", 0, "NAME", "the name for a drawing's section, in place of the file's"},
    {"strict", 0, NULL, "import nothing if a row disagrees with its own dimensions"},
    {"encoding", 0, "NAME", "the encoding of a file that does not mark its own"},
    {"json", 0, NULL, "report as JSON"},
};

const Command IMPORT_COMMAND = {
    .name = "import",
    .operands = "FILE.csv|FILE.dxf...",
    .summary = "store a table of profiles, or a drawing as a section",
    .details =
        "All of it is stored, or none. A table has a head such as designation, d [mm], b [mm], "
        "tw [mm], tf [mm], r [mm], or that of the AISC shapes database. Published properties "
        "are kept beside the computed ones, and a row where the two disagree is reported.",
    .examples = "sectionbook import beams.csv --kind I --units mm --property-units cm\n"
                "sectionbook import tubes.csv --like CFRHS --family my-tubes\n"
                "sectionbook import bracket.dxf --name bracket\n",
    .options = IMPORT_OPTIONS,
    .option_count = COUNT_OF(IMPORT_OPTIONS),
    .run = run_import,
};
