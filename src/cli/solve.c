/* sectionbook solve: worked solutions in the terminal, as PDF, or as answers in JSON and CSV. */
#include "cli/commands.h"
#include "cli/output.h"
#include "cli/target.h"
#include "exchange/courses/answer_key.h"
#include "exchange/tables/csv.h"
#include "solution/compose/compose.h"

typedef LIST(const Problem *) Problems;

static json_t *problem_json(Arena *arena, const Problem *problem) {
    return json_pack("{s:s, s:s*, s:o, s:o}", "name", problem->name, "title", problem->title,
                     "warnings", output_warnings(&problem->notices), "answers",
                     answers_json(arena, problem));
}

static void write_json(Invocation *call, Problems problems) {
    json_t *list = json_array();
    for (size_t i = 0; i < problems.count; i++)
        json_array_append_new(list, problem_json(call->arena, problems.items[i]));
    output_json(call, json_pack("{s:o}", "problems", list));
}

static void write_csv(Invocation *call, Problems problems) {
    CsvWriter writer = {.out = &call->output};
    const char *const heads[] = {"problem", "answer", "value", "unit", "exact"};
    for (size_t i = 0; i < COUNT_OF(heads); i++)
        csv_add_text(&writer, heads[i]);
    csv_end_row(&writer);
    for (size_t i = 0; i < problems.count; i++) {
        const Problem *problem = problems.items[i];
        for (size_t j = 0; j < problem->answers.count; j++) {
            const Answer *answer = &problem->answers.items[j];
            const char *exact = answer_exact_text(call->arena, problem, answer);
            csv_add_text(&writer, problem->name);
            csv_add_text(&writer, answer->name);
            csv_add_number(&writer, answer->value);
            csv_add_text(&writer, answer->unit);
            csv_add_text(&writer, exact ? exact : "");
            csv_end_row(&writer);
        }
    }
}

static bool write_solutions(Invocation *call, Targets targets, Problems problems) {
    Document document = {.arena = call->arena};
    PdfOptions options = {.title =
                              problems.count == 1 ? problems.items[0]->name : "Worked solutions"};
    long figures = 0;
    if (!output_paper(call, &options.paper) || !option_integer(call, "figures", 2, 10, &figures))
        return false;
    for (size_t i = 0; i < problems.count; i++) {
        const Problem *problem = problems.items[i];
        const Builder builder = {call->arena, targets.items[i].library, &call->notices};
        Style style = STYLE_DEFAULT;
        if (problem->block && !style_apply(&style, problem->block, &call->error))
            return false;
        if (figures > 0)
            style.figures = (int)figures;
        document_add(&document, ELEMENT_HEADING,
                     rich_words(call->arena, problem->title ? problem->title : problem->name));
        if (!compose_problem(&document, &builder, problem, style, FORM_SOLVED, &call->error))
            return false;
    }
    const char *path = option_value(call, "output");
    if (path)
        return output_pdf(call, &document, options, path);
    output_terminal(call, &document);
    return true;
}

static Status run(Invocation *call) {
    if (call->operands.count == 0)
        return usage_error(call, "solve needs a problem, a section or a file");
    if (option_set(call, "json") + option_set(call, "csv") + option_set(call, "output") > 1)
        return usage_error(call, "choose one of --json, --csv and --output");
    Targets targets = {0};
    if (!targets_read(call, &targets))
        return STATUS_FAILED;
    targets = targets_posed(call->arena, targets);
    Problems problems = {0};
    for (size_t i = 0; i < targets.count; i++) {
        const Problem *problem = target_problem(call, &targets.items[i]);
        if (!problem)
            return STATUS_FAILED;
        const Unit *wanted = problem->units.length;
        if (!option_length_unit(call, "units", &wanted))
            return STATUS_USAGE;
        if (wanted != problem->units.length)
            notice_add(call->arena, &call->notices, NOTICE_WARNING, NO_SPAN,
                       "a problem is worked in its own unit, here %s; for another, put unit= on "
                       "its ask lines, or use show --units",
                       problem->units.length->name);
        LIST_PUSH(call->arena, problems, problem);
    }
    if (option_set(call, "json"))
        write_json(call, problems);
    else if (option_set(call, "csv"))
        write_csv(call, problems);
    else if (!write_solutions(call, targets, problems))
        return STATUS_FAILED;
    return STATUS_DONE;
}

static const Option OPTIONS[] = {
    {"output", 'o', "FILE", "print the solutions, with their figures, as a PDF"},
    {"paper", 0, "SIZE", "a4 (the default) or letter"},
    {"figures", 0, "N", "significant figures of the answers (4)"},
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
    .options = OPTIONS,
    .option_count = COUNT_OF(OPTIONS),
    .run = run,
};
