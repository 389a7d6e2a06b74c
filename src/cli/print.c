/* sectionbook worksheet, reprint and papers */
#include "app/print/issued.h"
#include "app/print/worksheet.h"
#include "base/file.h"
#include "cli/commands.h"
#include "cli/options.h"
#include "cli/output.h"
#include "cli/sinks.h"
#include "model/papers/deck.h"

#include <string.h>

enum { MOST_FIGURES = 10 };

// clang-format off
#define PRINT_JOB_OPTIONS \
    {"output", 'o', "FILE", "the PDF to write; with --split, a folder"}, \
    {"solutions", 0, NULL, "print each question with its worked solution"}, \
    {"detail", 0, "LEVEL", "full solutions for beginners, or brief ones for markers"}, \
    {"key", 0, NULL, "print the answers alone"}, \
    {"tables", 0, NULL, "print the questions with empty tables to fill in"}, \
    {"csv", 0, NULL, "give the key as CSV, as -o FILE.csv does"}, \
    {"json", 0, NULL, "give the key as JSON"}, \
    {"split", 0, NULL, "write one PDF for each paper"}, \
    {"single-sided", 0, NULL, "add no blank backs to papers with an odd number of pages"}, \
    {"paper", 0, "SIZE", "a4 or letter, instead of the sheet's"}, \
    {"figures", 0, "N", "significant figures of the answers, instead of the sheet's"}
// clang-format on

static bool read_form(Invocation *call, Form *form) {
    static const char *const FORMS[] = {"solutions", "key", "tables"};
    if (options_given(call, FORMS, COUNT_OF(FORMS)) > 1)
        return usage_error(call, "choose one of --solutions, --key and --tables");
    if (option_set(call, "solutions"))
        *form = FORM_SOLVED;
    else if (option_set(call, "key"))
        *form = FORM_KEY;
    else
        *form = option_set(call, "tables") ? FORM_TABLES : FORM_QUESTION;
    return true;
}

static bool send_key(Invocation *call, const char *path, bool csv, PrintJob *job) {
    if (job->form != FORM_KEY && job->form != FORM_QUESTION)
        return usage_error(call, "only the key comes as %s", csv ? "CSV" : "JSON");
    if (file_has_extension(path, ".pdf"))
        return usage_error(call, "this key is text, so its file cannot be a .pdf");
    const bool to_file = *path && strcmp(path, "-") != 0;
    job->format = csv ? PRINT_KEY_CSV : PRINT_KEY_JSON;
    job->for_spreadsheet = to_file;
    job->sink = sink_of_file(call, to_file ? path : "-");
    return true;
}

static bool send_to_folder(Invocation *call, const char *path, PrintJob *job) {
    if (file_has_extension(path, ".pdf"))
        return usage_error(call, "with --split, -o names a folder, not a PDF");
    if (!*path || strcmp(path, "-") == 0)
        return usage_error(call, "%s needs -o FOLDER", call->command->name);
    job->format = PRINT_PDF_EACH;
    job->sink = sink_of_folder(call, path);
    return true;
}

static bool read_destination(Invocation *call, PrintJob *job) {
    const char *path = option_set(call, "output") ? option_value(call, "output") : "";
    const bool split = option_set(call, "split");
    const bool csv = option_set(call, "csv") || file_has_extension(path, ".csv");
    const bool json = option_set(call, "json") || file_has_extension(path, ".json");
    if ((csv && json) || (split && (csv || json)))
        return usage_error(call, "choose one of CSV, JSON and --split");
    if (csv || json)
        return send_key(call, path, csv, job);
    if (split)
        return send_to_folder(call, path, job);
    if (!*path)
        return usage_error(call, "%s needs -o FILE.pdf", call->command->name);
    job->format = PRINT_ONE_PDF;
    job->sink = sink_of_file(call, path);
    return true;
}

static bool read_job(Invocation *call, PrintJob *job) {
    *job = (PrintJob){.sets_paper = option_set(call, "paper"),
                      .single_sided = option_set(call, "single-sided"),
                      .progress = terminal_progress(call->arena)};
    return read_form(call, &job->form) && option_paper(call, &job->paper) &&
           option_detail(call, &job->detail) && option_figures(call, MOST_FIGURES, &job->figures) &&
           read_destination(call, job);
}

static bool read_takers(Invocation *call, Papers *takers) {
    const char *roster = option_value(call, "roster");
    if (roster) {
        RosterColumns columns = {0};
        return option_text(call, "name-column", &columns.name) &&
               option_text(call, "id-column", &columns.id) &&
               takers_of_roster(&call->session, roster, columns, option_set(call, "by-row"),
                                takers);
    }
    long variants = 0;
    if (!option_integer(call, "variants", 1, VARIANT_LIMIT, &variants))
        return false;
    *takers = takers_of_variants(call->arena, (size_t)variants);
    return true;
}

static bool run_worksheet(Invocation *call) {
    static const char *const FOR_ROSTER[] = {"name-column", "id-column", "by-row"};
    if (call->operands.count == 0)
        return usage_error(call, "worksheet needs a sheet, problems or a file");
    if (option_set(call, "variants") && option_set(call, "roster"))
        return usage_error(call, "choose one of --variants and --roster");
    for (size_t i = 0; i < COUNT_OF(FOR_ROSTER); i++)
        if (option_set(call, FOR_ROSTER[i]) && !option_set(call, "roster"))
            return usage_error(call, "--%s needs --roster", FOR_ROSTER[i]);
    WorksheetRequest request = {.draft = option_set(call, "draft")};
    PrintResult result;
    return read_job(call, &request.job) && option_text(call, "seed", &request.seed) &&
           read_takers(call, &request.takers) && operand_targets(call, &request.targets) &&
           option_text(call, "title", &request.title) &&
           option_text(call, "course", &request.course) &&
           app_worksheet(&call->session, &request, &result);
}

static const Option WORKSHEET_OPTIONS[] = {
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
    .options = WORKSHEET_OPTIONS,
    .option_count = COUNT_OF(WORKSHEET_OPTIONS),
    .run = run_worksheet,
};

static bool run_reprint(Invocation *call) {
    if (call->operands.count == 0)
        return usage_error(call, "reprint needs the form code at the foot of a paper");
    ReprintRequest request = {.codes = call->operands, .whole_class = option_set(call, "class")};
    PrintResult result;
    return read_job(call, &request.job) && app_reprint(&call->session, &request, &result);
}

static const Option REPRINT_OPTIONS[] = {
    PRINT_JOB_OPTIONS,
    {"class", 0, NULL, "print all the papers of the class set that the code belongs to"},
};

const Command REPRINT_COMMAND = {
    .name = "reprint",
    .operands = "CODE...",
    .summary = "print an issued paper again, or its key or solution",
    .details = "The form code is at the foot of every page, and papers lists them all. A paper is "
               "printed from the problems as they were when it was issued, even if they have been "
               "changed or removed since, or were only ever in a file.",
    .examples = "sectionbook reprint K7FM-3QXD --solutions -o solution.pdf\n"
                "sectionbook reprint K7FM-3QXD --class --key -o key.csv\n",
    .options = REPRINT_OPTIONS,
    .option_count = COUNT_OF(REPRINT_OPTIONS),
    .run = run_reprint,
};

static bool run_papers(Invocation *call) {
    PapersRequest request = {.words = call->operands};
    PapersResult result;
    return option_medium(call, &request.medium) && app_papers(&call->session, &request, &result) &&
           output_reply(call, result.reply);
}

static const Option PAPERS_OPTIONS[] = {
    {"json", 0, NULL, "print the list as JSON"},
    {"csv", 0, NULL, "print the list as CSV"},
};

const Command PAPERS_COMMAND = {
    .name = "papers",
    .operands = "[WORD...]",
    .summary = "list the papers that were issued, with their form codes",
    .details = "Words narrow the list to papers that have them all in the code, the student's name "
               "or id, or the sheet's name, title or course.",
    .examples = "sectionbook papers\n"
                "sectionbook papers week-5 0042\n",
    .options = PAPERS_OPTIONS,
    .option_count = COUNT_OF(PAPERS_OPTIONS),
    .run = run_papers,
};
