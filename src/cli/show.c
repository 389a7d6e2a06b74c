#include "base/text.h"
#include "cli/commands.h"
#include "cli/show_axes.h"
#include "cli/show_output.h"
#include "cli/target.h"
#include "model/language/style.h"
#include "store/bank/cache.h"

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

/* Unasked, it is solved for a data sheet, and to stand beside a published value. */
static bool needs_torsion(const Invocation *call, Subjects subjects, const DataStyle *style) {
    for (size_t i = 0; i < style->fields.count; i++)
        if (field_needs_torsion(style->fields.items[i]))
            return true;
    const ProfileRecord *lone = subjects.count == 1 ? subjects.items->record : NULL;
    const bool published =
        lone && !(isnan(lone->published[PROPERTY_J]) && isnan(lone->published[PROPERTY_CW]));
    return style->fields.count == 0 && (option_set(call, "torsion") || style->printed || published);
}

static bool measure_subjects(Invocation *call, Subjects subjects, const DataStyle *style) {
    const bool torsion = needs_torsion(call, subjects, style);
    Store *store = torsion ? invocation_store(call) : NULL;
    if (torsion && !store)
        return false;
    for (size_t i = 0; i < subjects.count; i++)
        if (!show_read_axes(call, style->units.sizes, &subjects.items[i]))
            return false;
    CacheBatch batch = {.store = store};
    for (size_t i = 0; i < subjects.count; i++) {
        Subject *subject = &subjects.items[i];
        if (torsion) {
            const Torsion solved = cache_torsion_in_batch(&batch, subject->section->lamina.region);
            subject->torsion = arena_copy(call->arena, &solved, 1, sizeof solved);
        }
        subject_measure(subject);
    }
    cache_flush(&batch);
    return true;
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
    style.units = length ? table_units_of(length) : subject_units(subjects.items);
    style.figures = (int)figures;
    style.printed = medium == MEDIUM_PDF;
    if (!measure_subjects(call, subjects, &style))
        return STATUS_FAILED;
    return show_output(call, medium, subjects, &style, paper) ? STATUS_DONE : STATUS_FAILED;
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
