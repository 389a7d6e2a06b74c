#include "cli/show_output.h"

#include "solution/reference/data_sheet.h"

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

static void show_json(Invocation *call, Subjects subjects, const DataStyle *style) {
    json_t *warnings = output_warnings(&call->notices);
    if (subjects.count == 1) {
        output_json(call, subject_json(call->arena, subjects.items, style, warnings));
        return;
    }
    json_t *list = json_array();
    for (size_t i = 0; i < subjects.count; i++)
        json_array_append_new(list,
                              subject_json(call->arena, &subjects.items[i], style, json_array()));
    output_json(call, json_pack("{so so}", "sections", list, "warnings", warnings));
}

static void show_csv(Invocation *call, Subjects subjects, const DataStyle *style) {
    const Fields fields = data_fields(call->arena, subjects.items, style);
    CsvWriter writer = {.out = &call->output};
    csv_add_text(&writer, "name");
    csv_add_field_heads(call->arena, &writer, fields, style->units);
    for (size_t i = 0; i < subjects.count; i++) {
        const Subject *subject = &subjects.items[i];
        csv_add_text(&writer, subject->name);
        for (size_t j = 0; j < fields.count; j++)
            csv_add_number(&writer,
                           without_noise(subject_value(subject, fields.items[j], style->units)));
        csv_end_row(&writer);
        const StringList warnings = subject_remarks(call->arena, subject).warnings;
        for (size_t j = 0; j < warnings.count; j++)
            notice_add(call->arena, &call->notices, NOTICE_WARNING, NO_SPAN, "%s: %s",
                       subject->name, warnings.items[j]);
    }
}

/* Gives the figure what room the tables leave on one page. */
static void fit_figure(const Pdf *pdf, Document *sheet) {
    enum { MOST = 340, LEAST = 100, STEP = 20 }; /* points */
    Element *figure = &sheet->elements.items[0];
    figure->height = MOST;
    while (figure->height > LEAST && pdf_pages_needed(pdf, sheet) > 1)
        figure->height -= STEP;
}

/* A page for each subject. */
static bool show_pdf(Invocation *call, Subjects subjects, const DataStyle *style, PaperSize paper) {
    Pdf *pdf = pdf_new((PdfOptions){.paper = paper, .title = subjects.items[0].name}, &call->error);
    bool made = pdf != NULL;
    for (size_t i = 0; made && i < subjects.count; i++) {
        const Subject *subject = &subjects.items[i];
        Document document = {.arena = call->arena};
        DataStyle own = *style;
        if (!option_set(call, "units") && !subject->axes.has_point)
            own.units = subject_units(subject);
        made = data_sheet_compose(&document, subject, &own, &call->error);
        if (made)
            fit_figure(pdf, &document);
        made = made && pdf_add_document(pdf, &document, subjects.count > 1 ? subject->name : NULL,
                                        &call->notices, &call->error);
    }
    Buffer bytes = {.arena = call->arena};
    made = made && pdf_finish(pdf, &bytes, &call->error) &&
           invocation_write(call, option_value(call, "output"), &bytes);
    if (pdf)
        pdf_free(pdf);
    return made;
}

bool show_output(Invocation *call, Medium medium, Subjects subjects, const DataStyle *style,
                 PaperSize paper) {
    if (medium == MEDIUM_PDF)
        return show_pdf(call, subjects, style, paper);
    if (medium == MEDIUM_JSON) {
        show_json(call, subjects, style);
    } else if (medium == MEDIUM_CSV) {
        show_csv(call, subjects, style);
    } else {
        Document document = {.arena = call->arena};
        data_table_compose(&document, subjects, style);
        output_terminal(call, &document);
    }
    return true;
}
