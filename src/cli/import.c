#include "base/file.h"
#include "base/text.h"
#include "cli/commands.h"
#include "cli/output.h"
#include "exchange/dxf/dxf.h"
#include "exchange/tables/profile_csv.h"
#include "store/bank/bank.h"

typedef struct Import {
    ImportOptions options;
    ImportRows rows;
    Blocks drawings;
    size_t disagreeing;
    ImportTally tally;
    BankChanges changes;
} Import;

static bool read_drawing(Invocation *call, const Source *source, Import *import) {
    DxfDrawing drawing;
    if (!dxf_read(call->arena, source, &drawing, &call->notices, &call->error))
        return false;
    const Unit *unit = import->options.unit ? import->options.unit : drawing.unit;
    if (!unit) {
        unit = units_default().length;
        notice_add(call->arena, &call->notices, NOTICE_WARNING, NO_SPAN,
                   "%s does not say its units, so it is taken in %s; --units says otherwise",
                   source->name, unit->name);
    } else if (drawing.unit && drawing.unit != unit) {
        notice_add(call->arena, &call->notices, NOTICE_WARNING, NO_SPAN,
                   "%s says that it is in %s, but is taken in %s as --units says", source->name,
                   drawing.unit->name, unit->name);
    }
    const char *name = option_value(call, "name");
    const char *text =
        dxf_as_sbk(call->arena, &drawing, name ? name : file_stem(call->arena, source->name), unit);
    return syntax_parse(call->arena, text_source(call->arena, source->name, text),
                        &import->drawings, &call->error);
}

static bool read_file(Invocation *call, const Builder *builder, const char *path, Import *import) {
    const bool workbook = file_has_extension(path, ".xlsx") || file_has_extension(path, ".xls") ||
                          file_has_extension(path, ".ods");
    if (workbook || file_has_extension(path, ".sbk")) {
        fail(&call->error, NO_SPAN, "import reads CSV and DXF, which %s is not", path);
        return error_hint(&call->error, "%s",
                          workbook ? "save the sheet as CSV first" : "`sectionbook add` stores it");
    }
    const Source *source = invocation_read(call, path);
    if (!source)
        return false;
    if (file_has_extension(path, ".dxf"))
        return read_drawing(call, source, import);
    return profile_rows_read(call->store, builder, source, &import->options, &import->rows,
                             &call->error);
}

static bool store_all(Invocation *call, Import *import) {
    Database *database = store_user_for_writing(call->store, &call->error);
    if (!database || !database_begin(database, &call->error))
        return false;
    const bool stored =
        profile_rows_store(call->store, call->arena, import->rows, &import->tally, &call->error) &&
        (import->drawings.count == 0 ||
         bank_add(call->store, import->drawings, &import->changes, &call->error));
    return database_end(database, stored, &call->error);
}

static void report_json(Invocation *call, const Import *import) {
    json_t *profiles = json_array(), *sections = json_array();
    for (size_t i = 0; i < import->rows.count; i++)
        json_array_append_new(profiles,
                              json_string(import->rows.items[i]->record->profile.designation));
    for (size_t i = 0; i < import->changes.count; i++)
        json_array_append_new(sections, json_string(import->changes.items[i].name));
    output_json(call, json_pack("{so so sI sI so}", "profiles", profiles, "sections", sections,
                                "replaced", (json_int_t)import->tally.replaced, "disagreeing",
                                (json_int_t)import->disagreeing, "warnings",
                                output_warnings(&call->notices)));
}

static void report(Invocation *call, const Import *import) {
    Buffer *out = &call->output;
    for (size_t i = 0; i < import->changes.count; i++) {
        buffer_printf(out, "%s section ", bank_action_name(import->changes.items[i].action));
        text_add_printable(out, import->changes.items[i].name);
        buffer_add_char(out, '\n');
    }
    if (import->rows.count == 0)
        return;
    buffer_printf(out, "imported %zu profile%s", import->rows.count,
                  import->rows.count == 1 ? "" : "s");
    if (import->tally.replaced > 0)
        buffer_printf(out, ", %zu in place of earlier ones", import->tally.replaced);
    if (import->disagreeing > 0)
        buffer_printf(out, "; rows that disagree with their own dimensions: %zu",
                      import->disagreeing);
    buffer_add_char(out, '\n');
}

static bool read_options(Invocation *call, ImportOptions *options) {
    const char *kind = option_value(call, "kind");
    *options = (ImportOptions){.kind = kind ? profile_kind_find(kind) : NULL,
                               .like = option_value(call, "like"),
                               .family = option_value(call, "family"),
                               .standard = option_value(call, "standard")};
    if (kind && !options->kind)
        return profile_kind_refuse(kind, &call->error);
    return option_length_unit(call, "units", &options->unit) &&
           option_length_unit(call, "property-units", &options->property_unit);
}

static Status run_import(Invocation *call) {
    Import import = {0};
    if (!read_options(call, &import.options))
        return STATUS_USAGE;
    if (call->operands.count == 0)
        return usage_error(call, "name a CSV or DXF file to import");
    if (option_set(call, "name") &&
        (call->operands.count > 1 || !file_has_extension(call->operands.items[0], ".dxf")))
        return usage_error(call, "--name names one drawing; --family names a table's profiles");
    Store *store = invocation_store(call);
    if (!store)
        return STATUS_FAILED;
    const Builder builder = {call->arena, store_library(store), &call->notices};
    for (size_t i = 0; i < call->operands.count; i++)
        if (!read_file(call, &builder, call->operands.items[i], &import))
            return STATUS_FAILED;
    if (!profile_rows_measure(&builder, import.rows, &import.disagreeing, &call->error))
        return STATUS_FAILED;
    if (option_set(call, "strict") && import.disagreeing > 0) {
        fail(&call->error, NO_SPAN, "nothing is imported, as rows disagree with their dimensions");
        return STATUS_FAILED;
    }
    if (!store_all(call, &import))
        return STATUS_FAILED;
    if (import.tally.shadowing > 0)
        notice_add(call->arena, &call->notices, NOTICE_INFO, NO_SPAN,
                   "imported profiles that shadow built-in ones of the same name: %zu",
                   import.tally.shadowing);
    (option_set(call, "json") ? report_json : report)(call, &import);
    return STATUS_DONE;
}

static const Option OPTIONS[] = {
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
    .options = OPTIONS,
    .option_count = COUNT_OF(OPTIONS),
    .run = run_import,
};
