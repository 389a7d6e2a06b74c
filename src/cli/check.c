/* sectionbook check: formulas, expected answers, variants and sheets. */
#include "base/name_map.h"
#include "base/text.h"
#include "cli/audit.h"
#include "cli/commands.h"
#include "cli/output.h"
#include "store/bank/bank.h"

enum { SOLVED_VARIANTS = 1000, COMPOSED_VARIANTS = 30, MOST_VARIANTS = 100000, GRAVITIES = 3 };

static const char *const GRAVITY_NAMES[GRAVITIES] = {"fault", "warning", "remark"};

typedef struct Report {
    LIST(Audit) audits;
    size_t counts[GRAVITIES], variants;
} Report;

static bool read_bank(Invocation *call, BankOrigin origin, Targets *targets) {
    BankItems items = {0};
    if (!bank_list(call->store, call->arena, &(BankFilter){.origin = origin}, &items, &call->error))
        return false;
    Library *library =
        origin == BANK_BUILT_IN ? store_built_in_library(call->store) : store_library(call->store);
    for (size_t i = 0; i < items.count; i++) {
        Entry entry;
        if (!library_require(library, items.items[i].name, NO_SPAN, "item", &entry, &call->error))
            return false;
        LIST_PUSH(call->arena, *targets,
                  (Target){items.items[i].name, entry.block, .profile = entry.profile,
                           .library = library});
    }
    if (items.count == 0)
        notice_add(call->arena, &call->notices, NOTICE_WARNING, NO_SPAN,
                   "there are no items of your own in %s; --built-in checks the built-in ones",
                   store_path(call->store));
    return true;
}

/* Sheets add their problems to the targets, and none is tried twice. */
static Report audit_all(Invocation *call, Targets targets, AuditDepth depth) {
    Report report = {0};
    NameMap done = {.arena = call->arena};
    for (size_t i = 0; i < targets.count; i++) {
        const Target target = targets.items[i];
        output_progress("items", i, targets.count);
        const char *key =
            arena_printf(call->arena, "%p %s", (const void *)target.block, target.name);
        if (!name_map_add(&done, key, 0) && !target.drawing)
            continue;
        const Audit audit = audit_target(call, &target, depth, &targets);
        LIST_PUSH(call->arena, report.audits, audit);
        report.variants += audit.tried;
        for (size_t k = 0; k < audit.findings.count; k++)
            report.counts[audit.findings.items[k].gravity]++;
    }
    output_progress("items", targets.count, targets.count);
    return report;
}

static const char *counted(Arena *arena, size_t count, const char *noun) {
    return arena_printf(arena, "%zu %s%s", count, noun, count == 1 ? "" : "s");
}

static void write_finding(Buffer *out, const Audit *audit, const Finding *finding) {
    Error error = finding->error;
    error_context(&error, "%s", audit->name);
    error_format(out, &error, GRAVITY_NAMES[finding->gravity]);
    if (!*finding->values)
        return;
    text_add_printable(out, arena_printf(out->arena, "  with %s", finding->values));
    if (finding->variants > 1)
        buffer_printf(out, ", and in %zu more of the %zu variants tried", finding->variants - 1,
                      audit->tried);
    buffer_add_char(out, '\n');
}

static void write_text(Invocation *call, const Report *report) {
    Arena *arena = call->arena;
    size_t sampled = 0;
    for (size_t i = 0; i < report->audits.count; i++) {
        const Audit *audit = &report->audits.items[i];
        sampled += !audit->complete && audit->tried > 0;
        for (size_t k = 0; k < audit->findings.count; k++)
            write_finding(&call->output, audit, &audit->findings.items[k]);
    }
    buffer_printf(&call->output, "Checked %s in %s", counted(arena, report->audits.count, "item"),
                  counted(arena, report->variants, "variant"));
    if (sampled > 0)
        buffer_printf(&call->output, " (%s by sample)", counted(arena, sampled, "item"));
    for (Gravity gravity = GRAVITY_FAULT; gravity <= GRAVITY_REMARK; gravity++)
        if (gravity == GRAVITY_FAULT || report->counts[gravity] > 0)
            buffer_printf(&call->output, "%s %s", gravity == GRAVITY_FAULT ? ":" : ",",
                          counted(arena, report->counts[gravity], GRAVITY_NAMES[gravity]));
    buffer_add(&call->output, ".\n");
}

/* A message that was cut short, or a file's name, may not be valid text. */
static json_t *text_json(Arena *arena, const char *text) {
    Buffer valid = {.arena = arena};
    for (int32_t code = 0; (code = text_next(&text)) != 0;)
        text_add_code_point(&valid, code);
    return valid.length > 0 ? json_string(valid.bytes) : json_null();
}

static json_t *finding_json(Arena *arena, const Finding *finding) {
    const Error *error = &finding->error;
    return json_pack("{s:s, s:o, s:o, s:o, s:i, s:i, s:o, s:I}", "level",
                     GRAVITY_NAMES[finding->gravity], "message", text_json(arena, error->message),
                     "hint", text_json(arena, error->hint), "file", text_json(arena, error->file),
                     "line", error->line, "column", error->column, "drawn",
                     text_json(arena, finding->values), "variants", (json_int_t)finding->variants);
}

static void write_json(Invocation *call, const Report *report) {
    json_t *items = json_array();
    for (size_t i = 0; i < report->audits.count; i++) {
        const Audit *audit = &report->audits.items[i];
        json_t *findings = json_array();
        for (size_t k = 0; k < audit->findings.count; k++)
            json_array_append_new(findings, finding_json(call->arena, &audit->findings.items[k]));
        json_array_append_new(items, json_pack("{s:o, s:s, s:I, s:b, s:o}", "name",
                                               text_json(call->arena, audit->name), "kind",
                                               audit->kind, "variants", (json_int_t)audit->tried,
                                               "complete", audit->complete, "findings", findings));
    }
    output_json(call, json_pack("{s:I, s:I, s:I, s:o}", "faults",
                                (json_int_t)report->counts[GRAVITY_FAULT], "warnings",
                                (json_int_t)report->counts[GRAVITY_WARNING], "remarks",
                                (json_int_t)report->counts[GRAVITY_REMARK], "items", items));
}

static Status run(Invocation *call) {
    const bool built_in = option_set(call, "built-in");
    long variants = 0;
    Targets targets = {0};
    if (built_in && call->operands.count > 0)
        return usage_error(call, "--built-in takes no targets");
    if (!option_integer(call, "variants", 1, MOST_VARIANTS, &variants) || !invocation_store(call))
        return STATUS_FAILED;
    if (call->operands.count > 0
            ? !targets_read(call, &targets)
            : !read_bank(call, built_in ? BANK_BUILT_IN : BANK_USERS_OWN, &targets))
        return STATUS_FAILED;
    const Report report =
        audit_all(call, targets,
                  variants > 0 ? (AuditDepth){(size_t)variants, (size_t)variants}
                               : (AuditDepth){SOLVED_VARIANTS, COMPOSED_VARIANTS});
    if (option_set(call, "json"))
        write_json(call, &report);
    else
        write_text(call, &report);
    const size_t faults = report.counts[GRAVITY_FAULT];
    const size_t warnings = option_set(call, "strict") ? report.counts[GRAVITY_WARNING] : 0;
    if (faults + warnings == 0)
        return STATUS_DONE;
    fail(&call->error, NO_SPAN, "the check found %s",
         faults ? counted(call->arena, faults, "fault")
                : counted(call->arena, warnings, "warning"));
    return STATUS_FAILED;
}

static const Option OPTIONS[] = {
    {"built-in", 0, NULL, "check the built-in shapes, problems and sheets"},
    {"variants", 0, "N", "solve and lay out up to N variants of each (1000 solved, 30 laid out)"},
    {"strict", 0, NULL, "fail on warnings too"},
    {"json", 0, NULL, "give the findings as JSON"},
    {"units", 0, "UNIT", "the unit of a typed shape, or of a drawing that names none"},
    {"encoding", 0, "NAME", "the encoding of files that are not Unicode, such as Windows-1251"},
};

const Command CHECK_COMMAND = {
    .name = "check",
    .operands = "[TARGET...]",
    .summary = "verify formulas, expected answers, variants and sheets",
    .details = "With no target it checks all your own items. A shape's formulas are held against "
               "its outline. A problem must meet its expect lines, and in each variant build, "
               "keep its cuts inside the material and its parts apart, and stay in one piece if it "
               "began so. Many variants are sampled, with the ends of every range. The exit status "
               "is 1 if there is a fault.",
    .examples = "sectionbook check\n"
                "sectionbook check problems.sbk --strict\n"
                "sectionbook check --built-in --json\n",
    .options = OPTIONS,
    .option_count = COUNT_OF(OPTIONS),
    .run = run,
};
