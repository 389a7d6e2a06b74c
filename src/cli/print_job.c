#include "cli/print_job.h"

#include "base/file.h"
#include "base/text.h"
#include "cli/paper_folder.h"
#include "cli/paper_solver.h"
#include "exchange/courses/answer_key.h"
#include "render/type/font.h"
#include "solution/compose/paper.h"

#include <string.h>

/* A key is composed in memory, so a long one goes in parts. */
enum { MOST_PAPERS_IN_KEY = 500 };

static bool read_medium(Invocation *call, PrintJob *job) {
    const bool split = option_set(call, "split");
    const char *path = job->path ? job->path : "";
    const bool csv = option_set(call, "csv") || file_has_extension(path, ".csv");
    const bool json = option_set(call, "json") || file_has_extension(path, ".json");
    job->medium = csv ? PRINT_CSV : json ? PRINT_JSON : split ? PRINT_FOLDER : PRINT_PDF;
    if (csv + json + split > 1)
        return !usage_error(call, "choose one of CSV, JSON and --split");
    if ((csv || json) && job->form != FORM_KEY && job->form != FORM_QUESTION)
        return !usage_error(call, "only the key comes as %s", csv ? "CSV" : "JSON");
    if (job->medium != PRINT_PDF && file_has_extension(path, ".pdf"))
        return !usage_error(call, split ? "with --split, -o names a folder, not a PDF"
                                        : "this key is text, so its file cannot be a .pdf");
    if (!csv && !json && (!*path || (split && strcmp(path, "-") == 0)))
        return !usage_error(call, "%s needs -o %s", call->command->name,
                            split ? "FOLDER" : "FILE.pdf");
    if (!*path)
        job->path = "-";
    return true;
}

bool print_job_read(Invocation *call, PrintJob *job) {
    const bool solutions = option_set(call, "solutions");
    const bool key = option_set(call, "key");
    const bool tables = option_set(call, "tables");
    if (solutions + key + tables > 1)
        return !usage_error(call, "choose one of --solutions, --key and --tables");
    PaperSize paper = PAPER_A4;
    long figures = 0;
    if (!output_paper(call, &paper) || !option_integer(call, "figures", 2, 10, &figures))
        return false;
    *job = (PrintJob){.form = solutions ? FORM_SOLVED
                              : key     ? FORM_KEY
                              : tables  ? FORM_TABLES
                                        : FORM_QUESTION,
                      .path = option_value(call, "output"),
                      .figures = (int)figures};
    return read_medium(call, job);
}

void print_job_adjust(Invocation *call, const PrintJob *job, Sheet *sheet) {
    PaperSize paper = sheet->letter ? PAPER_LETTER : PAPER_A4;
    output_paper(call, &paper);
    sheet->letter = paper == PAPER_LETTER;
    if (job->figures > 0)
        sheet->figures = job->figures;
}

typedef struct Press {
    Invocation *call;
    const PrintJob *job;
    Papers papers;
    PaperSolver solver;
    Arena arena; /* of one document */
} Press;

static bool add_document(Press *press, Pdf *pdf, const Document *document, const char *bookmark,
                         Notices notices) {
    const bool added = pdf_add_document(pdf, document, bookmark, &notices, &press->call->error);
    paper_solver_pass_on(&press->solver, &press->arena, notices);
    arena_reset(&press->arena);
    return added;
}

static bool add_paper(Press *press, Pdf *pdf, size_t index, bool alone) {
    Arena *arena = &press->arena;
    Paper *paper = &press->papers.items[index];
    Document document = {.arena = arena};
    Notices notices = {0};
    output_progress("papers", index, press->papers.count);
    const Problem *const *problems = paper_solve(&press->solver, arena, paper);
    return problems &&
           paper_compose(&document, paper, problems, press->job->form, &notices,
                         &press->call->error) &&
           add_document(press, pdf, &document, alone ? NULL : paper_label(arena, paper), notices);
}

/* A key holds many names, so the PDF's own warning cannot say whose a character is. */
static void warn_of_unprintable(Invocation *call, const Paper *paper) {
    const char *rest = paper->student ? paper->student : "";
    int32_t code = text_next(&rest);
    while (code && !font_glyph(FACE_BOLD, code).missing)
        code = text_next(&rest);
    if (code)
        notice_add(call->arena, &call->notices, NOTICE_WARNING, NO_SPAN,
                   "the font cannot print all of the name %s; squares stand in", paper->student);
}

/* Moves *next past the papers that it takes, which are all of one sheet. */
static bool add_key(Press *press, Pdf *pdf, size_t *next) {
    const Papers papers = press->papers;
    const Sheet *sheet = papers.items[*next].sheet;
    const size_t end = *next + MOST_PAPERS_IN_KEY;
    Document document = {&press->arena, paper_key_masthead(&press->arena, sheet), {0}};
    Arena scratch = {0};
    bool added = true;
    for (; added && *next < papers.count && *next < end && papers.items[*next].sheet == sheet;
         ++*next) {
        Paper *paper = &papers.items[*next];
        output_progress("papers", *next, papers.count);
        warn_of_unprintable(press->call, paper);
        const Problem *const *problems = paper_solve(&press->solver, &scratch, paper);
        added =
            problems && paper_add_to_key(&document, &scratch, paper, problems, &press->call->error);
        arena_reset(&scratch);
    }
    arena_free(&scratch);
    return added && add_document(press, pdf, &document, NULL, (Notices){0});
}

/* The papers from first up to end, as one file. */
static bool make_pdf(Press *press, size_t first, size_t end, Buffer *bytes) {
    const Paper *paper = &press->papers.items[first];
    const bool alone = end - first == 1;
    const bool one_key = press->job->form == FORM_KEY && !alone && paper->code;
    Pdf *pdf = pdf_new(
        (PdfOptions){.paper = paper->sheet->letter ? PAPER_LETTER : PAPER_A4,
                     .duplex = !alone && !one_key && !option_set(press->call, "single-sided"),
                     .title = paper->sheet->title},
        &press->call->error);
    bool made = pdf != NULL;
    for (size_t next = first; made && next < end;)
        made = one_key ? add_key(press, pdf, &next) : add_paper(press, pdf, next++, alone);
    made = made && pdf_finish(pdf, bytes, &press->call->error);
    pdf_free(pdf);
    return made;
}

static bool write_pdf(Press *press) {
    Buffer bytes = {.arena = &press->arena};
    return make_pdf(press, 0, press->papers.count, &bytes) &&
           invocation_write(press->call, press->job->path, &bytes);
}

static bool write_folder(Press *press) {
    static const char *const ENDINGS[] = {[FORM_QUESTION] = "",
                                          [FORM_TABLES] = "-tables",
                                          [FORM_KEY] = "-key",
                                          [FORM_SOLVED] = "-solutions"};
    Error *error = &press->call->error;
    PaperFolder folder;
    if (!paper_folder_open(press->call->arena, press->job->path, &folder, error))
        return false;
    bool made = true;
    for (size_t i = 0; made && i < press->papers.count; i++) {
        Buffer bytes = {.arena = &press->arena};
        made = make_pdf(press, i, i + 1, &bytes) &&
               paper_folder_add(&folder, &press->papers.items[i], ENDINGS[press->job->form], &bytes,
                                error);
    }
    return paper_folder_close(&folder, made, error);
}

/* Without a byte-order mark, a spreadsheet reads names in its local code page. */
static Buffer marked_if_needed(Buffer text) {
    size_t plain = 0;
    while (plain < text.length && (unsigned char)text.bytes[plain] < 0x80)
        plain++;
    if (plain == text.length)
        return text;
    Buffer marked = {.arena = text.arena};
    buffer_add(&marked, "\uFEFF");
    buffer_add_bytes(&marked, text.bytes, text.length);
    return marked;
}

static bool write_table(Press *press) {
    Buffer out = {.arena = press->call->arena};
    AnswerKey key = answer_key_start(&out, press->job->medium == PRINT_JSON);
    for (size_t i = 0; i < press->papers.count; i++) {
        Paper *paper = &press->papers.items[i];
        output_progress("papers", i, press->papers.count);
        const Problem *const *problems = paper_solve(&press->solver, &press->arena, paper);
        if (!problems)
            return false;
        answer_key_add(&key, &press->arena, paper, problems);
        arena_reset(&press->arena);
    }
    answer_key_finish(&key);
    if (press->job->medium == PRINT_CSV && strcmp(press->job->path, "-") != 0)
        out = marked_if_needed(out);
    return invocation_write(press->call, press->job->path, &out);
}

bool print_job_run(Invocation *call, const PrintJob *job, Papers papers) {
    Press press = {call, job, papers, {.call = call}, {0}};
    const bool done = job->medium == PRINT_PDF      ? write_pdf(&press)
                      : job->medium == PRINT_FOLDER ? write_folder(&press)
                                                    : write_table(&press);
    output_progress("papers", papers.count, papers.count);
    arena_free(&press.arena);
    return done;
}
