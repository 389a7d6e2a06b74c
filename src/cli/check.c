/* sectionbook check */
#include "app/check/check.h"
#include "base/text.h"
#include "cli/commands.h"
#include "cli/options.h"
#include "cli/output.h"

enum { MOST_VARIANTS = 100000 };

static void write_finding(Buffer *out, const Audit *audit, const Finding *finding) {
    Error error = finding->error;
    error_context(&error, "%s", audit->name);
    error_format(out, &error, gravity_name(finding->gravity));
    if (!*finding->values)
        return;
    text_add_printable(out, arena_printf(out->arena, "  with %s", finding->values));
    if (finding->variants > 1)
        buffer_printf(out, ", and in %zu more of the %zu variants tried", finding->variants - 1,
                      audit->tried);
    buffer_add_char(out, '\n');
}

static void write_report(Buffer *out, const CheckResult *result) {
    static const Gravity MILDER[] = {GRAVITY_WARNING, GRAVITY_REMARK};
    Arena *arena = out->arena;
    for (size_t i = 0; i < result->audits.count; i++) {
        const Audit *audit = &result->audits.items[i];
        for (size_t k = 0; k < audit->findings.count; k++)
            write_finding(out, audit, &audit->findings.items[k]);
    }
    buffer_printf(out, "Checked %s in %s", text_counted(arena, result->audits.count, "item"),
                  text_counted(arena, result->variants, "variant"));
    if (result->sampled > 0)
        buffer_printf(out, " (%s by sample)", text_counted(arena, result->sampled, "item"));
    buffer_printf(out, ": %s",
                  text_counted(arena, result->counts[GRAVITY_FAULT], gravity_name(GRAVITY_FAULT)));
    for (size_t i = 0; i < COUNT_OF(MILDER); i++)
        if (result->counts[MILDER[i]] > 0)
            buffer_printf(out, ", %s",
                          text_counted(arena, result->counts[MILDER[i]], gravity_name(MILDER[i])));
    buffer_add(out, ".\n");
}

static bool run_check(Invocation *call) {
    Session *session = &call->session;
    CheckRequest request = {.built_in = option_set(call, "built-in"),
                            .progress = terminal_progress(call->arena)};
    long variants = 0;
    if (request.built_in && call->operands.count > 0)
        return usage_error(call, "--built-in takes no targets");
    if (!option_integer(call, "variants", 1, MOST_VARIANTS, &variants) ||
        !operand_targets(call, &request.targets))
        return false;
    request.variants = (size_t)variants;
    CheckResult result;
    if (!app_check(session, &request, &result))
        return false;
    if (!option_set(call, "json"))
        write_report(&call->output, &result);
    else if (!output_reply(call, check_json(session, &result)))
        return false;
    return check_passes(session, &result, option_set(call, "strict"));
}

static const Option CHECK_OPTIONS[] = {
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
    .details = "With no target it checks all your own items. A shape's formulas are compared with "
               "its outline. A problem must meet its expect lines, and in each variant build, "
               "keep its cuts inside the material and its parts apart, and stay in one piece if it "
               "began so. Many variants are sampled, with the ends of every range. The exit status "
               "is 1 if there is a fault.",
    .examples = "sectionbook check\n"
                "sectionbook check problems.sbk --strict\n"
                "sectionbook check --built-in --json\n",
    .options = CHECK_OPTIONS,
    .option_count = COUNT_OF(CHECK_OPTIONS),
    .run = run_check,
};
