#include "app/lookup/show_reply.h"

#include "app/session/columns.h"
#include "app/session/json.h"
#include "base/number.h"
#include "solution/reference/data_sheet.h"

Reply show_table(Session *session, Subjects subjects, const DataStyle *style) {
    Document document = {.arena = session->arena};
    data_table_compose(&document, subjects, style);
    return reply_of_document(&document);
}

static Fields data_fields(Arena *arena, const Subject *subject, const DataStyle *style) {
    Fields fields = {0};
    for (Property property = 0; property < PROPERTY_COUNT; property++)
        if (subject->torsion || !property_needs_torsion(property))
            LIST_PUSH(arena, fields, field_of_property(property));
    return style->fields.count > 0 ? style->fields : fields;
}

static void add_strings(json_t *array, StringList strings) {
    for (size_t i = 0; i < strings.count; i++)
        json_array_append_new(array, json_string(strings.items[i]));
}

static void json_add_profile(json_t *object, const Subject *subject, TableUnits units) {
    const ProfileRecord *record = subject->record;
    json_t *sizes = json_object(), *fitted = json_object(), *published = json_object();
    for (ProfileSize size = 0; size < SIZE_COUNT; size++)
        if (!isnan(record->sizes[size]))
            json_object_set_new(record->fitted & SIZE_BIT(size) ? fitted : sizes, size_name(size),
                                json_measure(subject_value(subject, field_of_size(size), units)));
    for (Property property = 0; property < PROPERTY_COUNT; property++)
        if (!isnan(record->published[property]))
            json_object_set_new(
                published, property_info(property)->name,
                json_measure(record->published[property] *
                             property_factor(property, record->profile.unit, units.sizes)));
    json_object_update_new(object,
                           json_pack("{ss? ss ss ss so so so}", "alias", record->alias, "family",
                                     record->profile.family, "standard", record->profile.standard,
                                     "shape", record->profile.shape, "dimensions", sizes, "fitted",
                                     fitted, "published", published));
}

static json_t *subject_json(Arena *arena, const Subject *subject, const DataStyle *style,
                            json_t *warnings) {
    const TableUnits units = table_units_of(style->units.sizes);
    const Fields fields = data_fields(arena, subject, style);
    json_t *properties = json_object(), *notes = json_array();
    for (size_t i = 0; i < fields.count; i++)
        json_object_set_new(properties, field_name(fields.items[i]),
                            json_measure(subject_value(subject, fields.items[i], units)));
    const Remarks remarks = subject_remarks(arena, subject);
    add_strings(warnings, remarks.warnings);
    add_strings(notes, remarks.notes);
    json_t *object = json_pack("{ss s{ss} so so so}", "name", subject->name, "units", "length",
                               units.sizes->name, "properties", properties, "warnings", warnings,
                               "notes", notes);
    const Lamina *lamina = &subject->section->lamina;
    const double factor = lamina->unit->scale / units.sizes->scale;
    const Point centroid = lamina->moments.centroid;
    json_object_set_new(object, "centroid_from",
                        json_pack("{sf sf sf sf}", "left",
                                  (centroid.x - lamina->bounds.left) * factor, "right",
                                  (lamina->bounds.right - centroid.x) * factor, "top",
                                  (lamina->bounds.top - centroid.y) * factor, "bottom",
                                  (centroid.y - lamina->bounds.bottom) * factor));
    if (subject_is_moved(subject)) {
        const Point at =
            point_add(subject->axes.has_point ? subject->axes.point : centroid, lamina->origin);
        json_object_set_new(object, "axes",
                            json_pack("{so so sf}", "x", json_measure(at.x * factor), "y",
                                      json_measure(at.y * factor), "angle", subject->axes.degrees));
    }
    if (subject->record)
        json_add_profile(object, subject, units);
    return object;
}

Reply show_json(Session *session, Subjects subjects, const DataStyle *style) {
    json_t *warnings = json_warnings(&session->notices);
    if (subjects.count == 1)
        return reply_of_json(session->arena,
                             subject_json(session->arena, subjects.items, style, warnings));
    json_t *list = json_array();
    for (size_t i = 0; i < subjects.count; i++)
        json_array_append_new(
            list, subject_json(session->arena, &subjects.items[i], style, json_array()));
    return reply_of_json(session->arena,
                         json_pack("{so so}", "sections", list, "warnings", warnings));
}

Reply show_csv(Session *session, Subjects subjects, const DataStyle *style) {
    const Fields fields = data_fields(session->arena, subjects.items, style);
    Reply reply = reply_empty(session->arena);
    CsvWriter writer = {.out = &reply.bytes};
    csv_add_text(&writer, "name");
    csv_add_field_heads(session->arena, &writer, fields, style->units);
    for (size_t i = 0; i < subjects.count; i++) {
        const Subject *subject = &subjects.items[i];
        csv_add_text(&writer, subject->name);
        for (size_t j = 0; j < fields.count; j++)
            csv_add_number(&writer, number_without_noise(
                                        subject_value(subject, fields.items[j], style->units)));
        csv_end_row(&writer);
        const StringList warnings = subject_remarks(session->arena, subject).warnings;
        for (size_t j = 0; j < warnings.count; j++)
            session_note(session, NOTICE_WARNING, "%s: %s", subject->name, warnings.items[j]);
    }
    return reply;
}

/* Gives the figure what room the tables leave on one page. */
static void fit_figure(const Pdf *pdf, Document *sheet) {
    enum { MOST = 340, LEAST = 100, STEP = 20 }; /* points */
    Element *figure = &sheet->elements.items[0];
    figure->height = MOST;
    while (figure->height > LEAST && pdf_pages_needed(pdf, sheet) > 1)
        figure->height -= STEP;
}

bool show_data_sheets(Session *session, Subjects subjects, const DataStyle *style, bool own_units,
                      PaperSize paper, Reply *reply) {
    Pdf *pdf =
        pdf_new((PdfOptions){.paper = paper, .title = subjects.items[0].name}, &session->error);
    if (!pdf)
        return false;
    bool made = true;
    for (size_t i = 0; made && i < subjects.count; i++) {
        const Subject *subject = &subjects.items[i];
        Document document = {.arena = session->arena};
        DataStyle own = *style;
        if (own_units && !subject->axes.has_point)
            own.units = subject_units(subject);
        made = data_sheet_compose(&document, subject, &own, &session->error);
        if (made)
            fit_figure(pdf, &document);
        made = made && pdf_add_document(pdf, &document, subjects.count > 1 ? subject->name : NULL,
                                        &session->notices, &session->error);
    }
    *reply = reply_empty(session->arena);
    made = made && pdf_finish(pdf, &reply->bytes, &session->error);
    pdf_free(pdf);
    return made;
}
