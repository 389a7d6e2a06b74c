/* sectionbook export */
#include "app/transfer/export_csv.h"
#include "app/transfer/export_moodle.h"
#include "app/transfer/export_text.h"
#include "base/file.h"
#include "base/number.h"
#include "cli/commands.h"
#include "cli/options.h"
#include "cli/output.h"

#include <string.h>

typedef enum Format { FORMAT_SBK, FORMAT_CSV, FORMAT_MOODLE } Format;

enum { MOST_VARIANTS = 1000 };

static const double LEAST_PERCENT = 1e-6, MOST_PERCENT = 50;

static bool read_tolerance(Invocation *call, double *tolerance) {
    const char *text = option_value(call, "tolerance");
    if (!text)
        return true;
    const size_t length = strcspn(text, "%");
    double percent = 0;
    if (!number_parse(arena_strndup(call->arena, text, length), &percent) ||
        strlen(text + length) > 1 || percent < LEAST_PERCENT || percent > MOST_PERCENT)
        return usage_error(call,
                           "--tolerance takes a percentage above 0 and up to %.0f, not \"%s\"",
                           MOST_PERCENT, text);
    *tolerance = percent / 100;
    return true;
}

static bool export_moodle(Invocation *call, Reply *reply) {
    MoodleExportRequest request = {.progress = terminal_progress(call->arena)};
    long variants = 0;
    if (!option_integer(call, "variants", 1, MOST_VARIANTS, &variants))
        return false;
    request.variants = (size_t)variants;
    return read_tolerance(call, &request.tolerance) && option_text(call, "seed", &request.seed) &&
           option_text(call, "category", &request.category) &&
           operand_targets(call, &request.targets) &&
           app_export_moodle(&call->session, &request, reply);
}

static bool export_as(Invocation *call, Format format, const Unit *unit, Reply *reply) {
    if (format == FORMAT_MOODLE)
        return export_moodle(call, reply);
    Targets targets = {0};
    if (!operand_targets(call, &targets))
        return false;
    if (format == FORMAT_CSV)
        return app_export_csv(&call->session, &(CsvExportRequest){targets, unit}, reply);
    return app_export_sbk(&call->session,
                          &(SbkExportRequest){targets, option_set(call, "profiles")}, reply);
}

static bool write_profiles(Invocation *call, const char *path) {
    Reply table;
    if (!app_export_profiles(&call->session, &table))
        return false;
    if (table.bytes.length > 0)
        return output_file(call, path, table.bytes.bytes, table.bytes.length);
    session_note(&call->session, NOTICE_INFO,
                 "you have no imported profiles, so %s was not written", path);
    return true;
}

static bool read_format(Invocation *call, const char *path, Format *format) {
    static const char *const NAMES[] = {
        [FORMAT_SBK] = "sbk", [FORMAT_CSV] = "csv", [FORMAT_MOODLE] = "moodle"};
    size_t index = FORMAT_SBK;
    if (file_has_extension(path, ".csv"))
        index = FORMAT_CSV;
    else if (file_has_extension(path, ".xml"))
        index = FORMAT_MOODLE;
    if (!option_choice(call, "format", NAMES, COUNT_OF(NAMES), &index))
        return false;
    *format = (Format)index;
    return true;
}

static bool run_export(Invocation *call) {
    static const char *const FOR_MOODLE[] = {"variants", "seed", "tolerance", "category"};
    const char *path = option_set(call, "output") ? option_value(call, "output") : "-";
    const char *profiles = option_value(call, "profiles");
    Format format = FORMAT_SBK;
    const Unit *unit = NULL;
    if (!read_format(call, path, &format) || !option_length_unit(call, "units", &unit))
        return false;
    if (unit && format != FORMAT_CSV)
        return usage_error(call, "--units needs --format csv");
    for (size_t i = 0; format != FORMAT_MOODLE && i < COUNT_OF(FOR_MOODLE); i++)
        if (option_set(call, FOR_MOODLE[i]))
            return usage_error(call, "--%s needs --format moodle", FOR_MOODLE[i]);
    if (profiles && (strcmp(profiles, path) == 0 || file_same(profiles, path)))
        return usage_error(call, "--profiles needs a file of its own");
    Reply reply;
    if (!export_as(call, format, unit, &reply) || (profiles && !write_profiles(call, profiles)))
        return false;
    if (reply.bytes.length > 0)
        return output_reply(call, reply);
    /* With a mistyped --db, an empty file would replace the last good export. */
    session_note(&call->session, NOTICE_WARNING,
                 "there are no %s of your own in %s, so none were written",
                 format == FORMAT_MOODLE ? "problems" : "items", store_path(call->session.store));
    return true;
}

static const Option EXPORT_OPTIONS[] = {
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
    .options = EXPORT_OPTIONS,
    .option_count = COUNT_OF(EXPORT_OPTIONS),
    .run = run_export,
};
