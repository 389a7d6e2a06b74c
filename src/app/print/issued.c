#include "app/print/issued.h"

#include "app/session/columns.h"
#include "app/session/json.h"
#include "base/name_map.h"

#include <math.h>

static const char *taker_name(Arena *arena, const IssuedPaper *paper) {
    if (paper->student || paper->student_id)
        return paper->student;
    return rich_plain(arena, say_issued_variant(arena, rich_integer(arena, (long)paper->variant)));
}

static Reply papers_table(Arena *arena, IssuedPapers papers) {
    static Saying *const HEADS[] = {say_issued_code_head, say_issued_student_head,
                                    say_issued_id_head,   say_issued_sheet_head,
                                    say_issued_seed_head, say_issued_date_head};
    Table *table = listing_table(arena, HEADS, COUNT_OF(HEADS));
    for (size_t i = 0; i < papers.count; i++) {
        const IssuedPaper *paper = &papers.items[i];
        const char *const texts[] = {paper->code,       taker_name(arena, paper),
                                     paper->student_id, paper->sheet,
                                     paper->seed,       arena_printf(arena, "%.10s", paper->time)};
        listing_add_row(arena, table, texts, COUNT_OF(texts));
    }
    return reply_of_table(arena, table);
}

static Reply papers_csv(Arena *arena, IssuedPapers papers) {
    Reply reply = reply_empty(arena);
    CsvWriter writer = {.out = &reply.bytes};
    buffer_add(writer.out, "form,name,id,variant,sheet,title,course,seed,issued\n");
    for (size_t i = 0; i < papers.count; i++) {
        const IssuedPaper *paper = &papers.items[i];
        csv_add_text(&writer, paper->code);
        csv_add_text(&writer, paper->student);
        csv_add_text(&writer, paper->student_id);
        csv_add_number(&writer, paper->variant ? (double)paper->variant : (double)NAN);
        const char *const texts[] = {paper->sheet, paper->title, paper->course, paper->seed,
                                     paper->time};
        csv_add_texts(&writer, texts, COUNT_OF(texts));
        csv_end_row(&writer);
    }
    return reply;
}

static Reply papers_json(Arena *arena, IssuedPapers papers) {
    json_t *list = json_array();
    for (size_t i = 0; i < papers.count; i++) {
        const IssuedPaper *paper = &papers.items[i];
        json_array_append_new(
            list, json_pack("{s:s, s:s?, s:s?, s:o?, s:s, s:s, s:s?, s:s, s:s}", "form",
                            paper->code, "name", paper->student, "id", paper->student_id, "variant",
                            paper->variant ? json_integer((json_int_t)paper->variant) : NULL,
                            "sheet", paper->sheet, "title", paper->title, "course", paper->course,
                            "seed", paper->seed, "issued", paper->time));
    }
    return reply_of_json(arena, json_pack("{s:o}", "papers", list));
}

bool app_papers(Session *session, const PapersRequest *request, PapersResult *result) {
    Arena *arena = session->arena;
    if (request->medium == MEDIUM_PDF)
        return session_refuse(session, "the list of papers does not come as a PDF");
    *result = (PapersResult){.reply = reply_empty(arena)};
    Store *store = session_store(session);
    if (!store || !issue_list(store, request->words, &result->papers, &session->error))
        return false;
    if (request->medium == MEDIUM_JSON)
        result->reply = papers_json(arena, result->papers);
    else if (request->medium == MEDIUM_CSV)
        result->reply = papers_csv(arena, result->papers);
    else if (result->papers.count > 0)
        result->reply = papers_table(arena, result->papers);
    else
        session_note(session, NOTICE_INFO, "no issued paper %s in %s",
                     request->words.count > 0 ? "matches" : "is recorded", store_path(store));
    return true;
}

bool app_reprint(Session *session, const ReprintRequest *request, PrintResult *result) {
    if (request->codes.count == 0)
        return session_refuse(session, "reprint needs the form code at the foot of a paper");
    Store *store = session_store(session);
    if (!store)
        return false;
    Papers papers = {0};
    NameMap seen = {.arena = session->arena};
    for (size_t i = 0; i < request->codes.count; i++) {
        Papers found = {0};
        Sheet *sheet = NULL;
        if (!issue_find(store, request->codes.items[i], request->whole_class, &found, &sheet,
                        &session->error))
            return false;
        print_job_adjust(&request->job, sheet);
        for (size_t k = 0; k < found.count; k++)
            if (name_map_add(&seen, found.items[k].code, 0))
                LIST_PUSH(session->arena, papers, found.items[k]);
    }
    return print_job_run(session, &request->job, papers, result);
}
