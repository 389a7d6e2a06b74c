#include "app/transfer/import.h"

#include "app/session/json.h"
#include "base/file.h"
#include "base/text.h"
#include "exchange/dxf/dxf.h"

/* The unit that is asked for wins over the drawing's own. */
static const Unit *drawing_unit(Session *session, const char *file, const Unit *own,
                                const Unit *asked) {
    const char *control = session_control(session, CONTROL_UNITS);
    if (!own && !asked) {
        const Unit *usual = units_default().length;
        session_note(session, NOTICE_WARNING,
                     "%s does not say its units, so it is taken in %s; %s says otherwise", file,
                     usual->name, control);
        return usual;
    }
    if (own && asked && own != asked)
        session_note(session, NOTICE_WARNING,
                     "%s says that it is in %s, but is taken in %s as %s says", file, own->name,
                     asked->name, control);
    return asked ? asked : own;
}

static bool read_drawing(Session *session, const ImportRequest *request, const Source *source,
                         Blocks *drawings) {
    Arena *arena = session->arena;
    DxfDrawing drawing;
    if (!dxf_read(arena, source, &drawing, &session->notices, &session->error))
        return false;
    const Unit *unit = drawing_unit(session, source->name, drawing.unit, request->options.unit);
    const char *name = request->name ? request->name : file_stem(arena, source->name);
    const char *text = dxf_as_sbk(arena, &drawing, name, unit);
    return syntax_parse(arena, text_source(arena, source->name, text), drawings, &session->error);
}

static bool read_file(Session *session, const Builder *builder, const ImportRequest *request,
                      const char *path, ImportRows *rows, Blocks *drawings) {
    const bool workbook = file_has_extension(path, ".xlsx") || file_has_extension(path, ".xls") ||
                          file_has_extension(path, ".ods");
    if (workbook || file_has_extension(path, ".sbk")) {
        fail(&session->error, NO_SPAN, "import reads CSV and DXF, which %s is not", path);
        return workbook ? error_hint(&session->error, "save the sheet as CSV first")
                        : error_hint(&session->error, "`%s` stores it",
                                     session_control(session, CONTROL_ADD));
    }
    const Source *source = session_read(session, path);
    if (!source)
        return false;
    if (file_has_extension(path, ".dxf"))
        return read_drawing(session, request, source, drawings);
    return profile_rows_read(session->store, builder, source, &request->options, rows,
                             &session->error);
}

static bool store_all(Session *session, Blocks drawings, ImportResult *result) {
    Database *database = store_user_for_writing(session->store, &session->error);
    if (!database || !database_begin(database, &session->error))
        return false;
    const bool stored = profile_rows_store(session->store, session->arena, result->rows,
                                           &result->tally, &session->error) &&
                        (drawings.count == 0 ||
                         bank_add(session->store, drawings, &result->changes, &session->error));
    return database_end(database, stored, &session->error);
}

bool app_import(Session *session, const ImportRequest *request, ImportResult *result) {
    if (request->files.count == 0)
        return session_refuse(session, "name a CSV or DXF file to import");
    Store *store = session_store(session);
    if (!store)
        return false;
    const Builder builder = {session->arena, store_library(store), &session->notices};
    Blocks drawings = {0};
    *result = (ImportResult){0};
    for (size_t i = 0; i < request->files.count; i++)
        if (!read_file(session, &builder, request, request->files.items[i], &result->rows,
                       &drawings))
            return false;
    if (!profile_rows_measure(&builder, result->rows, &result->disagreeing, &session->error))
        return false;
    if (request->strict && result->disagreeing > 0)
        return fail(&session->error, NO_SPAN,
                    "nothing is imported, as rows disagree with their dimensions");
    if (!store_all(session, drawings, result))
        return false;
    if (result->tally.shadowing > 0)
        session_note(session, NOTICE_INFO,
                     "imported profiles that shadow built-in ones of the same name: %zu",
                     result->tally.shadowing);
    return true;
}

Reply import_json(Session *session, const ImportResult *result) {
    json_t *profiles = json_array(), *sections = json_array();
    for (size_t i = 0; i < result->rows.count; i++)
        json_array_append_new(profiles,
                              json_string(result->rows.items[i]->record->profile.designation));
    for (size_t i = 0; i < result->changes.count; i++)
        json_array_append_new(sections, json_string(result->changes.items[i].name));
    return reply_of_json(session->arena,
                         json_pack("{so so sI sI so}", "profiles", profiles, "sections", sections,
                                   "replaced", (json_int_t)result->tally.replaced, "disagreeing",
                                   (json_int_t)result->disagreeing, "warnings",
                                   json_warnings(&session->notices)));
}
