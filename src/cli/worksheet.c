/* sectionbook worksheet: a sheet of problems, or a different copy of it for every student. */
#include "base/text.h"
#include "cli/commands.h"
#include "cli/print_job.h"
#include "cli/sheet_target.h"
#include "exchange/courses/roster.h"
#include "exchange/dxf/dxf.h"
#include "model/papers/dealing.h"
#include "model/papers/deck.h"
#include "store/issued/issue.h"

/* Who gets a paper: papers that have no sheet yet. */
static bool read_class(Invocation *call, Papers *takers) {
    const char *path = option_value(call, "roster");
    long variants = option_set(call, "seed") ? 1 : 0;
    if (!path) {
        if (!option_integer(call, "variants", 1, VARIANT_LIMIT, &variants))
            return false;
        for (size_t number = variants > 0; number <= (size_t)variants; number++)
            LIST_PUSH(call->arena, *takers, (Paper){.variant = number});
        return true;
    }
    RosterColumns columns = {0};
    Students students = {0};
    const Source *source = invocation_read(call, path);
    if (!source || !option_text(call, "name-column", &columns.name) ||
        !option_text(call, "id-column", &columns.id) ||
        !roster_read(call->arena, source, columns, VARIANT_LIMIT, &students, &call->notices,
                     &call->error))
        return false;
    for (size_t i = 0; i < students.count; i++)
        LIST_PUSH(call->arena, *takers,
                  (Paper){.student = students.items[i].name,
                          .student_id = students.items[i].id,
                          .variant = option_set(call, "by-row") ? i + 1 : 0});
    return true;
}

/* A record holds text, so a drawing becomes the section that `import` would make of it. */
static bool write_out_drawings(Invocation *call, Sheet *sheet) {
    for (size_t i = 0; i < sheet->problems.count; i++) {
        SheetProblem *problem = &sheet->problems.items[i];
        const Section *section = problem->drawing;
        if (!section)
            continue;
        const DxfDrawing drawing = {section->lamina.region, section->lamina.origin, NULL};
        const char *text = dxf_as_sbk(call->arena, &drawing, problem->name, section->units.length);
        Blocks blocks = {0};
        if (!syntax_parse(call->arena, text_source(call->arena, problem->name, text), &blocks,
                          &call->error))
            return false;
        problem->block = blocks.items[0];
        problem->drawing = NULL;
    }
    return true;
}

/* The papers of one sheet, within those of the whole run. */
typedef struct Batch {
    Papers papers;
    const Issue *issue; /* NULL outside a class set */
} Batch;

static bool prepare(Invocation *call, const PrintJob *job, Sheet *sheet, Batch *batch) {
    const Paper *first = &batch->papers.items[0];
    print_job_adjust(call, job, sheet);
    if (!option_text(call, "title", &sheet->title) || !option_text(call, "course", &sheet->course))
        return false;
    if (!first->variant && !first->student && !first->student_id)
        return true;
    if (write_out_drawings(call, sheet) &&
        papers_deal(call->arena, batch->papers, &call->notices, &call->error))
        batch->issue = issue_prepare(call->store, batch->papers, &call->error);
    return batch->issue != NULL;
}

/* The papers are good without their record, and a class may be waiting for them. */
static void record(Invocation *call, const Batch *batch) {
    Error error = {0};
    if (batch->issue && !option_set(call, "draft") &&
        !issue_record(call->store, batch->issue, batch->papers, &error))
        notice_add(call->arena, &call->notices, NOTICE_WARNING, NO_SPAN,
                   "the papers are printed but not recorded, so reprint will not know their codes: "
                   "%s; the same command with a --db that can be written records them",
                   error.message);
}

static bool print_sheets(Invocation *call, const PrintJob *job, Sheets sheets, Papers takers) {
    const size_t count = sheets.count * takers.count;
    const Papers all = {NEW_ARRAY(call->arena, Paper, count), count, count};
    Batch *batches = NEW_ARRAY(call->arena, Batch, sheets.count);
    for (size_t i = 0; i < sheets.count; i++) {
        Paper *papers = all.items + i * takers.count;
        for (size_t k = 0; k < takers.count; k++) {
            papers[k] = takers.items[k];
            papers[k].sheet = &sheets.items[i];
        }
        batches[i].papers = (Papers){papers, takers.count, takers.count};
        if (!prepare(call, job, &sheets.items[i], &batches[i]))
            return false;
    }
    if (!print_job_run(call, job, all))
        return false;
    for (size_t i = 0; i < sheets.count; i++)
        record(call, &batches[i]);
    return true;
}

static Status run(Invocation *call) {
    static const char *const FOR_ROSTER[] = {"name-column", "id-column", "by-row"};
    if (call->operands.count == 0)
        return usage_error(call, "worksheet needs a sheet, problems or a file");
    if (option_set(call, "variants") && option_set(call, "roster"))
        return usage_error(call, "choose one of --variants and --roster");
    for (size_t i = 0; i < COUNT_OF(FOR_ROSTER); i++)
        if (option_set(call, FOR_ROSTER[i]) && !option_set(call, "roster"))
            return usage_error(call, "--%s needs --roster", FOR_ROSTER[i]);
    PrintJob job;
    const char *seed = NULL;
    Papers takers = {0};
    Sheets sheets = {0};
    return print_job_read(call, &job) && option_text(call, "seed", &seed) &&
                   read_class(call, &takers) && sheets_read(call, seed, &sheets) &&
                   print_sheets(call, &job, sheets, takers)
               ? STATUS_DONE
               : STATUS_FAILED;
}

static const Option OPTIONS[] = {
    PRINT_JOB_OPTIONS,
    {"variants", 0, "N", "print N papers, each with its own numbers"},
    {"roster", 0, "FILE", "print a paper for each student of a CSV file or list of names"},
    {"name-column", 0, "HEAD", "the roster's column of names; join two as First+Last"},
    {"id-column", 0, "HEAD", "the roster's column of ids"},
    {"by-row", 0, NULL, "deal numbers by the roster's order: none repeat, but the order matters"},
    {"draft", 0, NULL, "do not record the papers"},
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
                "sectionbook worksheet week-5 --variants 30 --seed 2027 -o takers.pdf\n"
                "sectionbook worksheet week-5 --roster takers.csv --split -o papers\n"
                "sectionbook worksheet week-5 --roster takers.csv --key -o key.csv\n",
    .options = OPTIONS,
    .option_count = COUNT_OF(OPTIONS),
    .run = run,
};
