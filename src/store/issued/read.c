#include "base/text.h"
#include "model/papers/deck.h"
#include "model/papers/form_code.h"
#include "store/bank/stored_block.h"
#include "store/issued/issue.h"
#include "store/issued/item_name.h"
#include "store/issued/snapshot.h"

#include <string.h>

enum { MOST_SLIPS = 2 };

static bool fail_corrupt(Error *error) {
    return fail(error, NO_SPAN, "the record of this paper is corrupt");
}

static bool read_problem(Store *store, int64_t issue, size_t number, SheetProblem *problem,
                         Error *error) {
    Arena *arena = store_arena(store);
    Snapshot snapshot = {0};
    Query query = database_query(store_user(store),
                                 "SELECT name, origin, revision, issue_text.text FROM issue_copy "
                                 "JOIN issue_text ON id = issue_copy.text "
                                 "WHERE issue = ? AND problem = ? ORDER BY position",
                                 SQL(sql_integer(issue), sql_integer((int64_t)number)));
    while (query_next(&query))
        LIST_PUSH(arena, snapshot,
                  (Copy){query_copy(&query, 0, arena), query_copy(&query, 1, arena),
                         (int)query_integer(&query, 2), query_copy(&query, 3, arena)});
    return query_finish(&query, error) && snapshot_restore(store, snapshot, problem, error);
}

static bool read_items(Store *store, int64_t issue, Sheet *sheet, Error *error) {
    Arena *arena = store_arena(store);
    Query query = database_query(
        store_user(store),
        "SELECT kind, text, space, points FROM issue_item WHERE issue = ? ORDER BY position",
        SQL(sql_integer(issue)));
    while (query_next(&query)) {
        const SheetItem item = {sheet_item_named(query_text(&query, 0)),
                                query_copy(&query, 1, arena), query_real(&query, 2)};
        LIST_PUSH(arena, sheet->items, item);
        if (item.kind == SHEET_PROBLEM)
            LIST_PUSH(arena, sheet->problems, (SheetProblem){.points = query_real(&query, 3)});
    }
    bool sound = query_finish(&query, error);
    for (size_t i = 0; sound && i < sheet->problems.count; i++)
        sound = read_problem(store, issue, i + 1, &sheet->problems.items[i], error);
    return sound;
}

static bool read_sheet(Store *store, int64_t issue, Sheet *sheet, Error *error) {
    Arena *arena = store_arena(store);
    const char *text = NULL;
    Query query = database_query(store_user(store),
                                 "SELECT name, title, seed, course, due, letter, figures, text "
                                 "FROM issue LEFT JOIN issue_text ON issue_text.id = block "
                                 "WHERE issue.id = ?",
                                 SQL(sql_integer(issue)));
    if (query_next(&query)) {
        *sheet = (Sheet){.name = query_copy(&query, 0, arena),
                         .title = query_copy(&query, 1, arena),
                         .seed = query_copy(&query, 2, arena),
                         .course = query_copy(&query, 3, arena),
                         .due = query_copy(&query, 4, arena),
                         .letter = query_integer(&query, 5) != 0,
                         .figures = (int)query_integer(&query, 6)};
        text = query_copy(&query, 7, arena);
    }
    if (!query_finish(&query, error))
        return false;
    if (!sheet->name)
        return fail_corrupt(error);
    if (text)
        sheet->block = block_of_text(arena, sheet->name, text, false, error);
    return (!text || sheet->block) && read_items(store, issue, sheet, error);
}

static const Draw *draws_of_text(Arena *arena, const char *text, size_t count) {
    Draw *draws = NEW_ARRAY(arena, Draw, count);
    for (size_t i = 0; i < count; i++) {
        const size_t length = strcspn(text, ";");
        if (!text[length] || !draw_parse(arena, arena_strndup(arena, text, length), &draws[i]))
            return NULL;
        text += length + 1;
    }
    return *text ? NULL : draws;
}

/* With code NULL, all of the issue. */
static bool read_papers(Store *store, int64_t issue, const char *code, const Sheet *sheet,
                        Papers *papers, Error *error) {
    Arena *arena = store_arena(store);
    Query query = database_query(store_user(store),
                                 "SELECT student, student_id, variant, draws, code, answers FROM "
                                 "paper WHERE issue = ?1 AND (?2 IS NULL OR code = ?2) ORDER BY id",
                                 SQL(sql_integer(issue), sql_text(code)));
    bool sound = true;
    while (sound && query_next(&query)) {
        const Paper paper = {sheet,
                             query_copy(&query, 0, arena),
                             query_copy(&query, 1, arena),
                             (size_t)query_integer(&query, 2),
                             draws_of_text(arena, query_text(&query, 3), sheet->problems.count),
                             query_copy(&query, 4, arena),
                             query_copy(&query, 5, arena)};
        LIST_PUSH(arena, *papers, paper);
        sound = paper.draws != NULL;
    }
    return query_finish(&query, error) && (sound || fail_corrupt(error));
}

static bool fail_unknown(Store *store, const char *typed, const char *code, Error *error) {
    IssuedPapers all = {0};
    if (!issue_list(store, (StringList){0}, &all, error))
        return false;
    const IssuedPaper *nearest = NULL;
    int least = MOST_SLIPS + 1;
    for (size_t i = 0; i < all.count; i++) {
        const int slips = text_distance(code, all.items[i].code);
        nearest = slips < least ? &all.items[i] : nearest;
        least = slips < least ? slips : least;
    }
    fail(error, NO_SPAN, "no paper has the form code %s", typed);
    if (nearest)
        return error_hint(error, "did you mean %s (%s%s%s)?", nearest->code, nearest->title,
                          nearest->student ? ", " : "", nearest->student ? nearest->student : "");
    return all.count > 0 ? error_hint(error, "sectionbook papers lists the codes")
                         : error_hint(error, "no papers are recorded in %s", store_path(store));
}

bool issue_find(Store *store, const char *code, bool whole, Papers *papers, Sheet **sheet,
                Error *error) {
    const char *tidy = form_code_tidy(store_arena(store), code);
    int64_t issue = 0;
    if (store_user(store) &&
        !database_integer(store_user(store), "SELECT issue FROM paper WHERE code = ?",
                          SQL(sql_text(tidy)), &issue, error))
        return false;
    if (!issue)
        return fail_unknown(store, code, tidy, error);
    *sheet = NEW(store_arena(store), Sheet);
    return read_sheet(store, issue, *sheet, error) &&
           read_papers(store, issue, whole ? NULL : tidy, *sheet, papers, error);
}

static bool holds_words(const Query *query, int columns, StringList words, Arena *scratch) {
    Buffer row = {.arena = scratch};
    for (int i = 0; words.count > 0 && i < columns; i++)
        buffer_printf(&row, "%s\n", query_is_null(query, i) ? "" : query_text(query, i));
    const char *folded = text_fold(scratch, buffer_text(&row));
    for (size_t i = 0; i < words.count; i++)
        if (!strstr(folded, text_fold(scratch, words.items[i])))
            return false;
    return true;
}

bool issue_list(Store *store, StringList words, IssuedPapers *papers, Error *error) {
    enum { SEARCHED_COLUMNS = 6 };
    Arena *arena = store_arena(store);
    if (!store_user(store))
        return true;
    Arena scratch = {0};
    Query query = database_query(store_user(store),
                                 "SELECT code, student, student_id, name, title, course, seed, "
                                 "time, variant FROM paper JOIN issue ON issue = issue.id "
                                 "ORDER BY paper.id",
                                 NO_VALUES);
    for (; query_next(&query); arena_reset(&scratch))
        if (holds_words(&query, SEARCHED_COLUMNS, words, &scratch))
            LIST_PUSH(arena, *papers,
                      (IssuedPaper){query_copy(&query, 0, arena), query_copy(&query, 1, arena),
                                    query_copy(&query, 2, arena), (size_t)query_integer(&query, 8),
                                    query_copy(&query, 3, arena), query_copy(&query, 4, arena),
                                    query_copy(&query, 5, arena), query_copy(&query, 6, arena),
                                    query_copy(&query, 7, arena)});
    arena_free(&scratch);
    return query_finish(&query, error);
}
