#include "app/print/press.h"

#include "app/print/paper_name.h"
#include "app/print/paper_solver.h"
#include "base/text.h"
#include "exchange/courses/answer_key.h"
#include "render/type/font.h"
#include "solution/compose/paper.h"

/* A key is composed in memory, so a long one goes in parts. */
enum { MOST_PAPERS_IN_KEY = 500 };

typedef struct Press {
    Session *session;
    const PrintJob *job;
    Papers papers;
    NamedFiles files;
    PaperSolver solver;
    Arena arena; /* of one document */
} Press;

void print_job_adjust(const PrintJob *job, Sheet *sheet) {
    if (job->sets_paper)
        sheet->letter = job->paper == PAPER_LETTER;
    if (job->figures > 0)
        sheet->figures = job->figures;
    sheet->detail = job->detail;
}

/* NULL if the paper fails or the job is cancelled. */
static const Problem *const *solve_paper(Press *press, Arena *arena, size_t index) {
    if (!progress_step(press->session, press->job->progress, PROGRESS_PAPERS, index,
                       press->papers.count))
        return NULL;
    return paper_solve(&press->solver, arena, &press->papers.items[index]);
}

static bool add_document(Press *press, Pdf *pdf, const Document *document, const char *bookmark,
                         Notices notices) {
    const bool added = pdf_add_document(pdf, document, bookmark, &notices, &press->session->error);
    paper_solver_pass_on(&press->solver, &press->arena, notices);
    arena_reset(&press->arena);
    return added;
}

static bool add_paper(Press *press, Pdf *pdf, size_t index, bool alone) {
    Arena *arena = &press->arena;
    const Paper *paper = &press->papers.items[index];
    Document document = {.arena = arena};
    Notices notices = {0};

    const Problem *const *problems = solve_paper(press, arena, index);
    return problems &&
           paper_compose(&document, paper, problems, press->job->form, &notices,
                         &press->session->error) &&
           add_document(press, pdf, &document, alone ? NULL : paper_title(arena, paper), notices);
}

/* A key holds many names, so the PDF's own warning cannot say whose a character is. */
static void warn_of_unprintable(Session *session, const Paper *paper) {
    const char *rest = paper->student ? paper->student : "";
    int32_t code = text_next(&rest);
    while (code && !font_glyph(FACE_BOLD, code).missing)
        code = text_next(&rest);
    if (code)
        session_note(session, NOTICE_WARNING,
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
        const Paper *paper = &papers.items[*next];
        warn_of_unprintable(press->session, paper);
        const Problem *const *problems = solve_paper(press, &scratch, *next);
        added = problems &&
                paper_add_to_key(&document, &scratch, paper, problems, &press->session->error);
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
    Pdf *pdf = pdf_new((PdfOptions){.paper = paper->sheet->letter ? PAPER_LETTER : PAPER_A4,
                                    .duplex = !alone && !one_key && !press->job->single_sided,
                                    .title = paper->sheet->title},
                       &press->session->error);
    bool made = pdf != NULL;
    for (size_t next = first; made && next < end;)
        made = one_key ? add_key(press, pdf, &next) : add_paper(press, pdf, next++, alone);
    made = made && pdf_finish(pdf, bytes, &press->session->error);
    pdf_free(pdf);
    return made;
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

static bool deliver(Press *press, const char *name, const Buffer *bytes) {
    Session *session = press->session;
    FileSink *sink = press->job->sink;
    NamedBytes file = {name, buffer_text(bytes), bytes->length};
    if (sink)
        return sink->put(sink, file, &session->error);
    file.bytes = arena_strndup(session->arena, file.bytes, file.length);
    LIST_PUSH(session->arena, press->files, file);
    return true;
}

static const char *pdf_name(const Press *press, const char *stem) {
    static const char *const ENDINGS[] = {[FORM_QUESTION] = "",
                                          [FORM_TABLES] = "-tables",
                                          [FORM_KEY] = "-key",
                                          [FORM_SOLVED] = "-solutions",
                                          [FORM_WORKING] = "-working"};
    return arena_printf(press->session->arena, "%s%s.pdf", stem, ENDINGS[press->job->form]);
}

static const char *stem_of_all(const Press *press) {
    return sheet_file_stem(press->session->arena, press->papers.items[0].sheet);
}

static bool print_one_pdf(Press *press) {
    Buffer bytes = {.arena = &press->arena};
    return make_pdf(press, 0, press->papers.count, &bytes) &&
           deliver(press, pdf_name(press, stem_of_all(press)), &bytes);
}

static bool print_pdf_each(Press *press) {
    NameMap taken = {.arena = press->session->arena};
    for (size_t i = 0; i < press->papers.count; i++) {
        Buffer bytes = {.arena = &press->arena};
        if (!make_pdf(press, i, i + 1, &bytes) ||
            !deliver(press, pdf_name(press, paper_file_stem(&press->papers.items[i], &taken)),
                     &bytes))
            return false;
    }
    return true;
}

static bool print_key_table(Press *press) {
    Arena *arena = press->session->arena;
    const bool json = press->job->format == PRINT_KEY_JSON;
    Buffer out = {.arena = arena};
    AnswerKey key = answer_key_start(&out, json);
    for (size_t i = 0; i < press->papers.count; i++) {
        const Problem *const *problems = solve_paper(press, &press->arena, i);
        if (!problems)
            return false;
        answer_key_add(&key, &press->arena, &press->papers.items[i], problems);
        arena_reset(&press->arena);
    }
    answer_key_finish(&key);
    if (!json && press->job->for_spreadsheet)
        out = marked_if_needed(out);
    return deliver(
        press, arena_printf(arena, "%s-key.%s", stem_of_all(press), json ? "json" : "csv"), &out);
}

static bool print_all(Press *press) {
    if (press->job->format == PRINT_ONE_PDF)
        return print_one_pdf(press);
    if (press->job->format == PRINT_PDF_EACH)
        return print_pdf_each(press);
    return print_key_table(press);
}

static bool print_into_sink(Press *press, FileSink *sink) {
    Error *error = &press->session->error;
    if (sink->open && !sink->open(sink, error))
        return false;
    const bool printed = print_all(press);
    return sink->close ? sink->close(sink, printed, error) : printed;
}

bool print_job_run(Session *session, const PrintJob *job, Papers papers, PrintResult *result) {
    Press press = {session, job, papers, .solver = {.session = session}};
    const bool done = job->sink ? print_into_sink(&press, job->sink) : print_all(&press);
    progress_end(job->progress, PROGRESS_PAPERS, papers.count);
    arena_free(&press.arena);
    *result = done ? (PrintResult){papers, press.files} : (PrintResult){0};
    return done;
}
