/* sectionbook worksheet: a sheet of problems, or a different copy of it for every student. */
#include "base/text.h"
#include "cli/commands.h"
#include "cli/print_job.h"
#include "cli/sheet_target.h"
#include "model/dealing.h"
#include "model/deck.h"

#include <string.h>

/* The option's value as valid text; it leaves the result alone if the option is absent. */
static bool option_text(Invocation *call, const char *name, const char **result) {
    const char *value = option_value(call, name);
    if (!value)
        return true;
    const Source *source = text_decode(call->arena, arena_printf(call->arena, "--%s", name), value,
                                       strlen(value), NULL, NULL, &call->error);
    if (source)
        *result = source->text;
    return source != NULL;
}

static Status run(Invocation *call) {
    PrintJob job;
    long variants = option_set(call, "seed") ? 1 : 0;
    const char *seed = NULL;
    Sheets sheets = {0};
    if (call->operands.count == 0)
        return usage_error(call, "worksheet needs a sheet, problems or a file");
    if (!print_job_read(call, &job) ||
        !option_integer(call, "variants", 1, VARIANT_LIMIT, &variants) ||
        !option_text(call, "seed", &seed) || !sheets_read(call, seed, &sheets))
        return STATUS_FAILED;
    Papers all = {0};
    for (size_t i = 0; i < sheets.count; i++) {
        Sheet *sheet = &sheets.items[i];
        print_job_adjust(call, &job, sheet);
        if (!option_text(call, "title", &sheet->title) ||
            !option_text(call, "course", &sheet->course))
            return STATUS_FAILED;
        Papers papers = {0};
        for (size_t k = variants > 0; k <= (size_t)variants; k++)
            LIST_PUSH(call->arena, papers, (Paper){sheet, .variant = k});
        if (variants > 0 && !papers_deal(call->arena, papers, &call->notices, &call->error))
            return STATUS_FAILED;
        for (size_t k = 0; k < papers.count; k++)
            LIST_PUSH(call->arena, all, papers.items[k]);
    }
    return print_job_run(call, &job, all) ? STATUS_DONE : STATUS_FAILED;
}

static const Option OPTIONS[] = {
    PRINT_JOB_OPTIONS,
    {"variants", 0, "N", "print N papers, each with its own numbers"},
    {"seed", 0, "S", "any word or number: another seed gives other numbers and picks"},
    {"title", 0, "TEXT", "the title, instead of the sheet's"},
    {"course", 0, "TEXT", "the name of the course, instead of the sheet's"},
    {"units", 0, "UNIT", "the unit of a typed shape, or of a drawing that names none"},
    {"encoding", 0, "NAME", "the encoding of files that are not Unicode, such as Windows-1251"},
};

const Command WORKSHEET_COMMAND = {
    .name = "worksheet",
    .operands = "TARGET...",
    .summary = "print questions, keys and solutions, for one or for a class",
    .details = "A file that holds a sheet prints that sheet, and another prints its problems. "
               "Each problem takes its first numbers unless --variants, --roster or --seed is "
               "given. Papers with drawn numbers carry a form code and are recorded, so that "
               "reprint can print them again. The questions, key and solutions of one sheet, seed "
               "and student have the same numbers and code.",
    .examples = "sectionbook worksheet problems.sbk --solutions -o sheet.pdf\n"
                "sectionbook worksheet week-5 --variants 30 --seed 2027 -o class.pdf\n"
                "sectionbook worksheet week-5 --roster class.csv --split -o papers\n"
                "sectionbook worksheet week-5 --roster class.csv --key -o key.csv\n",
    .options = OPTIONS,
    .option_count = COUNT_OF(OPTIONS),
    .run = run,
};
