#include "app/lookup/show.h"

#include "app/lookup/show_axes.h"
#include "app/lookup/show_reply.h"
#include "base/text.h"
#include "model/language/style.h"
#include "store/bank/cache.h"

static bool has_parts(const Block *block) {
    return block->kind != BLOCK_SHAPE && block_find(block, KEYWORD_ADD);
}

static void refuse_block(Session *session, const Block *block) {
    Error *error = &session->error;
    if (block->kind == BLOCK_SHAPE) {
        fail(error, block->name_span, "%s is a shape, and no section uses it", block->name);
        error_hint(error, "add a section with a line such as `add %s` and its sizes", block->name);
    } else if (block->kind == BLOCK_SHEET) {
        fail(error, block->name_span, "%s is a sheet, not a section", block->name);
        error_hint(error, "`%s` prints it", session_control(session, CONTROL_WORKSHEET));
    } else {
        fail(error, block->name_span, "%s has %s cross-section to show", block->name,
             block_find(block, KEYWORD_LENGTH) ? "a beam but no" : "no");
        error_hint(error,
                   "`%s` works the problem; a line such as `add \"IPE 300\"` gives it a section",
                   session_control(session, CONTROL_SOLVE));
    }
}

/* A name that comes from a file's need not be UTF-8. */
static const char *printable(Arena *arena, const char *name) {
    Buffer text = {.arena = arena};
    text_add_printable(&text, name);
    return buffer_text(&text);
}

/* A file's blocks that are no sections are passed over, unless it has nothing else. */
static bool gather_subjects(Session *session, Targets targets, Subjects *subjects) {
    const Block *passed = NULL;
    for (size_t i = 0; i < targets.count; i++) {
        const Target *target = &targets.items[i];
        const Block *block = target->block;
        const bool posed = target_is(target, BLOCK_PROBLEM) || target_is(target, BLOCK_SHEET);
        if (block && !has_parts(block) && (target->from_file || posed)) {
            if (!target->from_file) {
                refuse_block(session, block);
                return false;
            }
            passed = passed && passed->kind == BLOCK_PROBLEM ? passed : block;
            continue;
        }
        const Subject subject = {
            .name = printable(session->arena,
                              target->profile ? target->profile->designation : target->name),
            .title = block ? block->title : NULL,
            .section = target_section(session, target),
            .record = target->profile ? profile_record(target->profile) : NULL};
        if (!subject.section)
            return false;
        LIST_PUSH(session->arena, *subjects, subject);
    }
    if (subjects->count == 0 && passed)
        refuse_block(session, passed);
    return subjects->count > 0;
}

/* Unasked, it is solved for a data sheet, and to stand beside a published value. */
static bool needs_torsion(const ShowRequest *request, Subjects subjects, const DataStyle *style) {
    for (size_t i = 0; i < style->fields.count; i++)
        if (field_needs_torsion(style->fields.items[i]))
            return true;
    const ProfileRecord *lone = subjects.count == 1 ? subjects.items->record : NULL;
    const bool published =
        lone && !(isnan(lone->published[PROPERTY_J]) && isnan(lone->published[PROPERTY_CW]));
    return style->fields.count == 0 && (request->torsion || style->printed || published);
}

static bool measure_subjects(Session *session, const ShowRequest *request, Subjects subjects,
                             const DataStyle *style) {
    const bool torsion = needs_torsion(request, subjects, style);
    Store *store = torsion ? session_store(session) : NULL;
    if (torsion && !store)
        return false;
    for (size_t i = 0; i < subjects.count; i++)
        if (!show_read_axes(session, request->about, request->angle, style->units.sizes,
                            &subjects.items[i]))
            return false;
    CacheBatch batch = {.store = store};
    for (size_t i = 0; i < subjects.count; i++) {
        Subject *subject = &subjects.items[i];
        if (torsion) {
            const Torsion solved = cache_torsion_in_batch(&batch, subject->section->lamina.region);
            subject->torsion = arena_copy(session->arena, &solved, 1, sizeof solved);
        }
        subject_measure(subject);
    }
    cache_flush(&batch);
    return true;
}

static Fields wanted_fields(Arena *arena, const ShowRequest *request) {
    Fields fields = {0};
    for (size_t i = 0; i < request->fields.count; i++)
        fields_include(arena, &fields, request->fields.items[i]);
    if (fields.count > 0 && request->torsion)
        for (Property property = 0; property < PROPERTY_COUNT; property++)
            if (property_needs_torsion(property))
                fields_include(arena, &fields, field_of_property(property));
    return fields;
}

bool app_show(Session *session, const ShowRequest *request, ShowResult *result) {
    if (request->targets.count == 0)
        return session_refuse(session, "there is nothing to show");
    Subjects subjects = {0};
    if (!gather_subjects(session, request->targets, &subjects))
        return false;
    const DataStyle style = {
        .units = request->unit ? table_units_of(request->unit) : subject_units(subjects.items),
        .fields = wanted_fields(session->arena, request),
        .figures = request->figures > 0 ? request->figures : STYLE_DEFAULT.figures,
        .printed = request->medium == MEDIUM_PDF};
    if (!measure_subjects(session, request, subjects, &style))
        return false;
    *result = (ShowResult){.subjects = subjects, .units = style.units};
    switch (request->medium) {
    case MEDIUM_SCREEN:
        result->reply = show_table(session, subjects, &style);
        break;
    case MEDIUM_JSON:
        result->reply = show_json(session, subjects, &style);
        break;
    case MEDIUM_CSV:
        result->reply = show_csv(session, subjects, &style);
        break;
    case MEDIUM_PDF:
        return show_data_sheets(session, subjects, &style, !request->unit, request->paper,
                                &result->reply);
    }
    return true;
}
