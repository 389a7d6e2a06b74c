#include "base/text.h"
#include "cli/commands.h"
#include "cli/fields.h"
#include "cli/target.h"
#include "expr/parse.h"
#include "model/style.h"
#include "solution/data_table.h"
#include "store/cache.h"

#include <string.h>

static const Expr *parse_option(Invocation *call, const char *name, const char *text) {
    const Source *source = text_source(call->arena, name, text);
    return expr_parse_span(call->arena, (Span){source, 0, (uint32_t)source->length}, &call->error);
}

static bool find_side(const Body *body, const char *word, Point *point) {
    const Point centroid = body->moments.centroid;
    const Box box = body->bounds;
    const struct {
        const char *word;
        Point point;
    } sides[] = {{"origin", point_scale(body->origin, -1)},
                 {"centroid", centroid},
                 {"top", {centroid.x, box.top}},
                 {"bottom", {centroid.x, box.bottom}},
                 {"left", {box.left, centroid.y}},
                 {"right", {box.right, centroid.y}},
                 {"top-left", {box.left, box.top}},
                 {"top-right", {box.right, box.top}},
                 {"bottom-left", {box.left, box.bottom}},
                 {"bottom-right", {box.right, box.bottom}}};
    for (size_t i = 0; i < COUNT_OF(sides); i++) {
        if (text_same_word(word, sides[i].word)) {
            *point = sides[i].point;
            return true;
        }
    }
    return false;
}

static Point in_body(const Body *body, ExprPoint at, double factor) {
    return (Point){(at.x->value * factor - body->origin.x) + at.x->residue * factor,
                   (at.y->value * factor - body->origin.y) + at.y->residue * factor};
}

static bool read_place(Invocation *call, const char *word, Subject *subject) {
    const Section *section = subject->section;
    StringList names = {0};
    for (size_t i = 0; i < section->places.count; i++) {
        const NamedPlace *place = &section->places.items[i];
        if (strcmp(place->name, word) == 0) {
            subject->axes.point = in_body(&section->body, place->at, 1);
            subject->axes.degrees += place->degrees ? place->degrees->value : 0;
            return true;
        }
        LIST_PUSH(call->arena, names, place->name);
    }
    if (find_side(&section->body, word, &subject->axes.point))
        return true;
    LIST_PUSH(call->arena, names, "origin, centroid, top, bottom, left, right");
    fail(&call->error, NO_SPAN, "--about: %s has no place \"%s\"", subject->name, word);
    return error_hint(&call->error, "give a point such as 0,-15, or one of %s",
                      text_join(call->arena, names.items, names.count, ", "));
}

/* Bare coordinates are in the unit that the output gives lengths in. */
static bool read_axes(Invocation *call, const Unit *length, Subject *subject) {
    const char *about = option_value(call, "about"), *angle = option_value(call, "angle");
    const Scope scope = {.arena = call->arena, .units = {length, subject->section->units.force}};
    if (angle) {
        const Expr *parsed = parse_option(call, "--angle", angle);
        const Expr *degrees =
            parsed ? expr_bind_angle(&scope, parsed, "the angle", &call->error) : NULL;
        if (!degrees)
            return false;
        subject->axes.degrees = degrees->value;
    }
    subject->axes.has_point = about != NULL;
    if (!about || !strchr(about, ','))
        return !about || read_place(call, about, subject);
    const Expr *parsed = parse_option(call, "--about", arena_printf(call->arena, "(%s)", about));
    ExprPoint at;
    if (!parsed ||
        !expr_bind_pair(&scope, parsed, DIMENSION_OF_LENGTH(1), "the point", &at, &call->error))
        return false;
    const Body *body = &subject->section->body;
    subject->axes.point = in_body(body, at, length->scale / body->unit->scale);
    return true;
}

static bool has_parts(const Block *block) {
    return block->kind != BLOCK_SHAPE && block_find(block, KEYWORD_ADD);
}

static void refuse_block(Invocation *call, const Block *block) {
    Error *error = &call->error;
    if (block->kind == BLOCK_SHAPE) {
        fail(error, block->name_span, "%s is a shape, and no section uses it", block->name);
        error_hint(error, "add a section with a line such as `add %s` and its sizes", block->name);
    } else if (block->kind == BLOCK_SHEET) {
        fail(error, block->name_span, "%s is a sheet, not a section", block->name);
        error_hint(error, "`sectionbook worksheet` prints it");
    } else {
        fail(error, block->name_span, "%s has %s cross-section to show", block->name,
             block_find(block, KEYWORD_LENGTH) ? "a beam but no" : "no");
        error_hint(error, "`sectionbook solve` works the problem; a line such as `add \"IPE 300\"` "
                          "gives it a section");
    }
}

/* A name that comes from a file's need not be UTF-8. */
static const char *printable(Arena *arena, const char *name) {
    Buffer text = {.arena = arena};
    text_add_printable(&text, name);
    return buffer_text(&text);
}

/* A file's blocks that are no sections are passed over, unless it has nothing else. */
static bool gather_subjects(Invocation *call, Subjects *subjects) {
    Targets targets = {0};
    if (!targets_read(call, &targets))
        return false;
    const Block *passed = NULL;
    for (size_t i = 0; i < targets.count; i++) {
        const Target *target = &targets.items[i];
        const Block *block = target->block;
        const bool posed = block && (block->kind == BLOCK_PROBLEM || block->kind == BLOCK_SHEET);
        if (block && !has_parts(block) && (target->from_file || posed)) {
            if (!target->from_file) {
                refuse_block(call, block);
                return false;
            }
            passed = passed && passed->kind == BLOCK_PROBLEM ? passed : block;
            continue;
        }
        const Subject subject = {
            .name = printable(call->arena,
                              target->profile ? target->profile->designation : target->name),
            .title = block ? block->title : NULL,
            .section = target_section(call, target),
            .record = target->profile ? profile_record(target->profile) : NULL};
        if (!subject.section)
            return false;
        LIST_PUSH(call->arena, *subjects, subject);
    }
    if (subjects->count == 0 && passed)
        refuse_block(call, passed);
    return subjects->count > 0;
}

static bool measure_subjects(Invocation *call, Subjects subjects, const DataStyle *style) {
    bool torsion = option_set(call, "torsion") || (style->printed && style->fields.count == 0);
    for (size_t i = 0; i < style->fields.count; i++)
        torsion |= field_needs_torsion(style->fields.items[i]);
    Store *store = torsion ? invocation_store(call) : NULL;
    if (torsion && !store)
        return false;
    for (size_t i = 0; i < subjects.count; i++)
        if (!read_axes(call, style->units.sizes, &subjects.items[i]))
            return false;
    CacheBatch batch = {.store = store};
    for (size_t i = 0; i < subjects.count; i++) {
        Subject *subject = &subjects.items[i];
        if (torsion) {
            const Torsion solved = cache_torsion_in_batch(&batch, subject->section->body.region);
            subject->torsion = arena_copy(call->arena, &solved, 1, sizeof solved);
        }
        subject_measure(subject);
    }
    cache_flush(&batch);
    return true;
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
    for (Size size = 0; size < SIZE_COUNT; size++)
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
    const Body *body = &subject->section->body;
    const double factor = body->unit->scale / units.sizes->scale;
    const Point centroid = body->moments.centroid;
    json_object_set_new(object, "centroid_from",
                        json_pack("{sf sf sf sf}", "left",
                                  (centroid.x - body->bounds.left) * factor, "right",
                                  (body->bounds.right - centroid.x) * factor, "top",
                                  (body->bounds.top - centroid.y) * factor, "bottom",
                                  (centroid.y - body->bounds.bottom) * factor));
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

static TableUnits own_units(const Subject *subject) {
    const Unit *unit = subject->section->body.unit;
    return (TableUnits){unit, subject->record ? subject->record->family->table_unit : unit};
}

/* A page for each subject. */
static bool show_pdf(Invocation *call, Subjects subjects, const DataStyle *style, PaperSize paper) {
    enum { A4_BODY = 724, LETTER_BODY = 674 }; /* points between the margins */
    Pdf *pdf = pdf_new((PdfOptions){.paper = paper, .title = subjects.items[0].name}, &call->error);
    bool made = pdf != NULL;
    for (size_t i = 0; made && i < subjects.count; i++) {
        const Subject *subject = &subjects.items[i];
        Document document = {.arena = call->arena};
        DataStyle own = *style;
        if (!option_set(call, "units") && !subject->axes.has_point)
            own.units = own_units(subject);
        made = data_sheet_compose(&document, subject, &own,
                                  paper == PAPER_LETTER ? LETTER_BODY : A4_BODY, &call->error) &&
               pdf_add_document(pdf, &document, subjects.count > 1 ? subject->name : NULL,
                                &call->notices, &call->error);
    }
    Buffer bytes = {.arena = call->arena};
    made = made && pdf_finish(pdf, &bytes, &call->error) &&
           invocation_write(call, option_value(call, "output"), &bytes);
    if (pdf)
        pdf_free(pdf);
    return made;
}

static Status run_show(Invocation *call) {
    Medium medium;
    PaperSize paper = PAPER_A4;
    const Unit *length = NULL;
    long figures = STYLE_DEFAULT.figures;
    DataStyle style = {0};
    if (!option_medium(call, &medium) || !option_length_unit(call, "units", &length) ||
        !option_integer(call, "figures", 2, 12, &figures) || !option_fields(call, &style.fields) ||
        !output_paper(call, &paper))
        return STATUS_USAGE;
    if (call->operands.count == 0)
        return usage_error(call, "name what to show: a profile, a section, a file or a shape");
    for (Property property = 0; style.fields.count > 0 && property < PROPERTY_COUNT; property++)
        if (option_set(call, "torsion") && property_needs_torsion(property))
            fields_include(call->arena, &style.fields, field_of_property(property));
    Subjects subjects = {0};
    if (!gather_subjects(call, &subjects))
        return STATUS_FAILED;
    style.units = length ? table_units_of(length) : own_units(subjects.items);
    style.figures = (int)figures;
    style.printed = medium == MEDIUM_PDF;
    if (!measure_subjects(call, subjects, &style))
        return STATUS_FAILED;
    if (medium == MEDIUM_PDF)
        return show_pdf(call, subjects, &style, paper) ? STATUS_DONE : STATUS_FAILED;
    if (medium == MEDIUM_JSON) {
        show_json(call, subjects, &style);
    } else if (medium == MEDIUM_CSV) {
        show_csv(call, subjects, &style);
    } else {
        Document document = {.arena = call->arena};
        data_table_compose(&document, subjects, &style);
        output_terminal(call, &document);
    }
    return STATUS_DONE;
}

static const Option OPTIONS[] = {
    {"units", 'u', "UNIT", "give lengths in mm, cm, m, in or ft"},
    {"about", 0, "WHERE",
     "take moments about X,Y, origin, top, bottom, left, right or a named place"},
    {"angle", 0, "DEGREES", "turn the axes counter-clockwise"},
    {"columns", 'c', "NAMES", "only these properties and dimensions, such as A,Ix,J"},
    {"torsion", 't', NULL, "also the torsion and warping constants and the shear centre"},
    {"figures", 0, "N", "significant figures (4)"},
    {"json", 0, NULL, "print JSON, all in one unit of length"},
    {"csv", 0, NULL, "print CSV, a row for each target"},
    {"output", 'o', "FILE.pdf", "print a data sheet for each target"},
    {"paper", 0, "SIZE", "a4 or letter"},
    {"encoding", 0, "NAME", "the encoding of a file that does not mark its own"},
};

const Command SHOW_COMMAND = {
    .name = "show",
    .operands = "TARGET...",
    .summary = "give the dimensions and properties of profiles, sections and shapes",
    .details = "A profile is shown in the units of its own table, anything else in those it is "
               "written in. Several targets stand side by side, in the units of the first. Second "
               "moments are about the centroid unless --about says otherwise.",
    .examples = "sectionbook show \"IPE 300\"\n"
                "sectionbook show W12x65 HEB300 --units mm --columns mass,Ix,Wpl_x,J\n"
                "sectionbook show semicircle r=20 --about 0,-15\n"
                "sectionbook show \"L 100x100x10\" -o angle.pdf\n",
    .options = OPTIONS,
    .option_count = COUNT_OF(OPTIONS),
    .run = run_show,
};
