#include "app/print/worksheet.h"

#include "app/print/sheets.h"
#include "base/text.h"
#include "exchange/dxf/dxf.h"
#include "model/papers/dealing.h"
#include "model/papers/deck.h"
#include "store/issued/issue.h"

Papers takers_of_variants(Arena *arena, size_t count) {
    Papers takers = {0};
    for (size_t number = 1; number <= count; number++)
        LIST_PUSH(arena, takers, (Paper){.variant = number});
    return takers;
}

bool takers_of_roster(Session *session, const char *file, RosterColumns columns, bool by_row,
                      Papers *takers) {
    Students students = {0};
    const Source *source = session_read(session, file);
    if (!source || !roster_read(session->arena, source, columns, VARIANT_LIMIT, &students,
                                &session->notices, &session->error))
        return false;
    for (size_t i = 0; i < students.count; i++)
        LIST_PUSH(session->arena, *takers,
                  (Paper){.student = students.items[i].name,
                          .student_id = students.items[i].id,
                          .variant = by_row ? i + 1 : 0});
    return true;
}

/* A record holds text, so a drawing becomes the section that `import` would make of it. */
static bool write_out_drawings(Session *session, Sheet *sheet) {
    for (size_t i = 0; i < sheet->problems.count; i++) {
        SheetProblem *problem = &sheet->problems.items[i];
        const Section *section = problem->drawing;
        if (!section)
            continue;
        const DxfDrawing drawing = {section->lamina.region, section->lamina.origin, NULL};
        const char *text =
            dxf_as_sbk(session->arena, &drawing, problem->name, section->units.length);
        Blocks blocks = {0};
        if (!syntax_parse(session->arena, text_source(session->arena, problem->name, text), &blocks,
                          &session->error))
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

static bool prepare(Session *session, const WorksheetRequest *request, Sheet *sheet, Batch *batch) {
    const Paper *first = &batch->papers.items[0];
    print_job_adjust(&request->job, sheet);
    if (request->title)
        sheet->title = request->title;
    if (request->course)
        sheet->course = request->course;
    if (!first->variant && !first->student && !first->student_id)
        return true;
    if (write_out_drawings(session, sheet) &&
        papers_deal(session->arena, batch->papers, &session->notices, &session->error))
        batch->issue = issue_prepare(session->store, batch->papers, &session->error);
    return batch->issue != NULL;
}

/* The papers are good without their record, and a class may be waiting for them. */
static void record(Session *session, const Batch *batch) {
    Error error = {0};
    if (batch->issue && !issue_record(session->store, batch->issue, batch->papers, &error))
        session_note(
            session, NOTICE_WARNING,
            "the papers are printed but not recorded, so reprint will not know their codes: "
            "%s; the same command with a %s that can be written records them",
            error.message, session_control(session, CONTROL_DATABASE));
}

static bool print_sheets(Session *session, const WorksheetRequest *request, Sheets sheets,
                         Papers takers, PrintResult *result) {
    const size_t count = sheets.count * takers.count;
    const Papers all = {NEW_ARRAY(session->arena, Paper, count), count, count};
    Batch *batches = NEW_ARRAY(session->arena, Batch, sheets.count);
    for (size_t i = 0; i < sheets.count; i++) {
        Paper *papers = all.items + i * takers.count;
        for (size_t k = 0; k < takers.count; k++) {
            papers[k] = takers.items[k];
            papers[k].sheet = &sheets.items[i];
        }
        batches[i].papers = (Papers){papers, takers.count, takers.count};
        if (!prepare(session, request, &sheets.items[i], &batches[i]))
            return false;
    }
    if (!print_job_run(session, &request->job, all, result))
        return false;
    for (size_t i = 0; !request->draft && i < sheets.count; i++)
        record(session, &batches[i]);
    return true;
}

bool app_worksheet(Session *session, const WorksheetRequest *request, PrintResult *result) {
    if (request->targets.count == 0)
        return session_refuse(session, "there is nothing to print");
    Paper lone = {.variant = request->seed ? 1 : 0};
    const Papers takers = request->takers.count > 0 ? request->takers : (Papers){&lone, 1, 1};
    Sheets sheets = {0};
    return sheets_of_targets(session, request->targets, request->seed, &sheets) &&
           print_sheets(session, request, sheets, takers, result);
}
