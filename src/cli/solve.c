/* sectionbook solve */
#include "app/solve/solve.h"
#include "cli/commands.h"
#include "cli/options.h"
#include "cli/output.h"

enum { MOST_FIGURES = 10 };

static bool run_solve(Invocation *call) {
    static const char *const MEDIA[] = {"json", "csv", "output"};
    if (call->operands.count == 0)
        return usage_error(call, "solve needs a problem, a section or a file");
    if (options_given(call, MEDIA, COUNT_OF(MEDIA)) > 1)
        return usage_error(call, "choose one of --json, --csv and --output");
    SolveRequest request = {.medium = medium_chosen(call)};
    if (!operand_targets(call, &request.targets) ||
        !option_length_unit(call, "units", &request.unit))
        return false;
    const bool worked = request.medium == MEDIUM_SCREEN || request.medium == MEDIUM_PDF;
    if (worked && (!option_paper(call, &request.paper) || !option_detail(call, &request.detail) ||
                   !option_figures(call, MOST_FIGURES, &request.figures)))
        return false;
    SolveResult result;
    return app_solve(&call->session, &request, &result) && output_reply(call, result.reply);
}

static const Option SOLVE_OPTIONS[] = {
    {"output", 'o', "FILE", "print the solutions, with their figures, as a PDF"},
    {"paper", 0, "SIZE", "a4 (the default) or letter"},
    {"figures", 0, "N", "significant figures of the answers (4)"},
    {"detail", 0, "LEVEL", "full working for beginners, or brief for markers"},
    {"json", 0, NULL, "give the answers as JSON"},
    {"csv", 0, NULL, "give the answers as CSV"},
    {"units", 0, "UNIT", "the unit of a typed shape, or of a drawing that names none"},
    {"encoding", 0, "NAME", "the encoding of files that are not Unicode, such as Windows-1251"},
};

const Command SOLVE_COMMAND = {
    .name = "solve",
    .operands = "TARGET...",
    .summary = "work problems step by step",
    .details =
        "A section with no questions gets the full set, and a problem with variants is solved in "
        "its first. "
        "Of a file, the shapes and sections that its problems use are not solved by themselves.",
    .examples = "sectionbook solve problems.sbk\n"
                "sectionbook solve problems.sbk:bored-plate -o solution.pdf\n"
                "sectionbook solve semicircle r=20 --json\n",
    .options = SOLVE_OPTIONS,
    .option_count = COUNT_OF(SOLVE_OPTIONS),
    .run = run_solve,
};
