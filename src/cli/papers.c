/* sectionbook papers: the record of issued papers. */
#include "cli/commands.h"
#include "cli/output.h"
#include "exchange/tables/csv.h"
#include "store/issued/issue.h"

#include <math.h>

static void write_table(Invocation *call, IssuedPapers papers) {
    static const char *const HEADS[] = {"Form", "Student", "ID", "Sheet", "Seed", "Issued"};
    Arena *arena = call->arena;
    Table table = {0};
    for (size_t i = 0; i < COUNT_OF(HEADS); i++)
        table_add_column(arena, &table, rich_words(arena, HEADS[i]), NULL, ALIGN_LEFT);
    for (size_t i = 0; i < papers.count; i++) {
        const IssuedPaper *paper = &papers.items[i];
        const bool is_named = paper->student || paper->student_id;
        const char *const texts[] = {
            paper->code,
            is_named ? paper->student : arena_printf(arena, "Variant %zu", paper->variant),
            paper->student_id,
            paper->sheet,
            paper->seed,
            arena_printf(arena, "%.10s", paper->time)};
        Cell *cells = table_add_row(arena, &table, ROW_BODY);
        for (size_t k = 0; k < COUNT_OF(texts); k++)
            cells[k].content = texts[k] ? rich_words(arena, texts[k]) : NULL;
    }
    Document document = {.arena = arena};
    document_add_table(&document, &table);
    output_terminal(call, &document);
}

static void write_csv(Invocation *call, IssuedPapers papers) {
    CsvWriter writer = {.out = &call->output};
    buffer_add(writer.out, "form,name,id,variant,sheet,title,course,seed,issued\n");
    for (size_t i = 0; i < papers.count; i++) {
        const IssuedPaper *paper = &papers.items[i];
        csv_add_text(&writer, paper->code);
        csv_add_text(&writer, paper->student);
        csv_add_text(&writer, paper->student_id);
        csv_add_number(&writer, paper->variant ? (double)paper->variant : (double)NAN);
        const char *const texts[] = {paper->sheet, paper->title, paper->course, paper->seed,
                                     paper->time};
        for (size_t k = 0; k < COUNT_OF(texts); k++)
            csv_add_text(&writer, texts[k]);
        csv_end_row(&writer);
    }
}

static void write_json(Invocation *call, IssuedPapers papers) {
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
    output_json(call, json_pack("{s:o}", "papers", list));
}

static Status run(Invocation *call) {
    if (option_set(call, "json") && option_set(call, "csv"))
        return usage_error(call, "choose one of --json and --csv");
    IssuedPapers papers = {0};
    if (!invocation_store(call) || !issue_list(call->store, call->operands, &papers, &call->error))
        return STATUS_FAILED;
    if (option_set(call, "json"))
        write_json(call, papers);
    else if (option_set(call, "csv"))
        write_csv(call, papers);
    else if (papers.count > 0)
        write_table(call, papers);
    else
        notice_add(call->arena, &call->notices, NOTICE_INFO, NO_SPAN, "no issued paper %s in %s",
                   call->operands.count > 0 ? "matches" : "is recorded", store_path(call->store));
    return STATUS_DONE;
}

static const Option OPTIONS[] = {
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
    .options = OPTIONS,
    .option_count = COUNT_OF(OPTIONS),
    .run = run,
};
