#include "base/name_map.h"
#include "base/number.h"
#include "model/papers/deck.h"
#include "model/papers/form_code.h"
#include "store/bank/block_text.h"
#include "store/issued/issue.h"
#include "store/issued/item_name.h"
#include "store/issued/snapshot.h"

#include <inttypes.h>

struct Issue {
    const Sheet *sheet;
    Snapshot *snapshots; /* one for each problem */
    uint64_t fingerprint;
};

static const char *hex(Arena *arena, uint64_t hash) {
    return arena_printf(arena, "%016" PRIx64, hash);
}

static uint64_t hash_texts(uint64_t hash, const char *const *texts, size_t count) {
    for (size_t i = 0; i < count; i++)
        hash = deck_hash(hash, texts[i] ? texts[i] : "");
    return hash;
}

/* The size of paper and --figures are left out, so that a key need not repeat them. */
static uint64_t hash_sheet(Arena *arena, const Sheet *sheet) {
    const Statement *figures = sheet->block ? block_find(sheet->block, KEYWORD_FIGURES) : NULL;
    const Statement *letters = sheet->block ? block_find(sheet->block, KEYWORD_LETTERS) : NULL;
    const char *const texts[] = {sheet->name,
                                 sheet->title,
                                 sheet->seed,
                                 sheet->course,
                                 sheet->due,
                                 figures ? span_text(arena, figures->span) : NULL,
                                 letters ? span_text(arena, letters->span) : NULL};
    uint64_t hash = hash_texts(0, texts, COUNT_OF(texts));
    for (size_t i = 0; i < sheet->items.count; i++) {
        const SheetItem *item = &sheet->items.items[i];
        hash = deck_hash(deck_hash(hash, sheet_item_name(item->kind)),
                         item->text ? item->text : number_general(item->space, 6).text);
    }
    for (size_t i = 0; i < sheet->problems.count; i++)
        hash = deck_hash(hash, number_general(sheet->problems.items[i].points, 8).text);
    return hash;
}

static const char *draws_text(Arena *arena, const Paper *paper) {
    Buffer text = {.arena = arena};
    for (size_t i = 0; i < paper->sheet->problems.count; i++)
        buffer_printf(&text, "%s;", draw_text(arena, paper->draws[i]));
    return buffer_text(&text);
}

static uint64_t identity_of(Arena *scratch, const Issue *issue, const Paper *paper) {
    const char *const texts[] = {paper->student, paper->student_id,
                                 arena_printf(scratch, "%zu", paper->variant),
                                 draws_text(scratch, paper)};
    return hash_texts(issue->fingerprint, texts, COUNT_OF(texts));
}

static bool is_taken(Database *database, const char *code, const char *identity, int64_t *taken,
                     Error *error) {
    return !database ||
           database_integer(database, "SELECT 1 FROM paper WHERE code = ? AND identity <> ?",
                            SQL(sql_text(code), sql_text(identity)), taken, error);
}

static bool give_codes(Store *store, const Issue *issue, Papers papers, Error *error) {
    Arena scratch = {0};
    NameMap given = {.arena = store_arena(store)};
    bool sound = true;
    for (size_t i = 0; sound && i < papers.count; i++, arena_reset(&scratch)) {
        Paper *paper = &papers.items[i];
        uint64_t hash = identity_of(&scratch, issue, paper);
        const char *identity = hex(&scratch, hash);
        for (int64_t taken = 1; sound && taken; hash = deck_hash(hash, "again")) {
            paper->code = form_code_of(store_arena(store), hash);
            taken = 0;
            sound = is_taken(store_user(store), paper->code, identity, &taken, error);
            taken = taken || !name_map_add(&given, paper->code, 0);
        }
    }
    arena_free(&scratch);
    return sound;
}

const Issue *issue_prepare(Store *store, Papers papers, Error *error) {
    Arena *arena = store_arena(store);
    const Sheet *sheet = papers.items[0].sheet;
    Issue *issue = NEW(arena, Issue);
    *issue =
        (Issue){sheet, NEW_ARRAY(arena, Snapshot, sheet->problems.count), hash_sheet(arena, sheet)};
    for (size_t i = 0; i < sheet->problems.count; i++)
        if (!snapshot_take(store, &sheet->problems.items[i], &issue->snapshots[i],
                           &issue->fingerprint, error))
            return NULL;
    return give_codes(store, issue, papers, error) ? issue : NULL;
}

static bool write_text(Database *database, const char *text, int64_t *id, Error *error) {
    return database_run(database, "INSERT INTO issue_text (text) VALUES (?) ON CONFLICT DO NOTHING",
                        SQL(sql_text(text)), error) &&
           database_integer(database, "SELECT id FROM issue_text WHERE text = ?",
                            SQL(sql_text(text)), id, error);
}

static SqlValue integer_or_null(int64_t value) {
    return value ? sql_integer(value) : sql_null();
}

static bool write_copies(Database *database, int64_t issue, size_t problem, Snapshot snapshot,
                         Error *error) {
    for (size_t i = 0; i < snapshot.count; i++) {
        const Copy *copy = &snapshot.items[i];
        int64_t text = 0;
        if (!write_text(database, copy->text, &text, error) ||
            !database_run(database, "INSERT INTO issue_copy VALUES (?, ?, ?, ?, ?, ?, ?)",
                          SQL(sql_integer(issue), sql_integer((int64_t)problem + 1),
                              sql_integer((int64_t)i), sql_text(copy->name), sql_text(copy->origin),
                              integer_or_null(copy->revision), sql_integer(text)),
                          error))
            return false;
    }
    return true;
}

static bool write_items(Database *database, const Issue *issue, int64_t id, Error *error) {
    const Sheet *sheet = issue->sheet;
    for (size_t i = 0, next = 0; i < sheet->items.count; i++) {
        const SheetItem *item = &sheet->items.items[i];
        const bool is_problem = item->kind == SHEET_PROBLEM;
        if (!database_run(database, "INSERT INTO issue_item VALUES (?, ?, ?, ?, ?, ?)",
                          SQL(sql_integer(id), sql_integer((int64_t)i),
                              sql_text(sheet_item_name(item->kind)), sql_text(item->text),
                              sql_real(item->space),
                              sql_real(is_problem ? sheet->problems.items[next].points : 0)),
                          error) ||
            (is_problem && !write_copies(database, id, next, issue->snapshots[next], error)))
            return false;
        next += is_problem;
    }
    return true;
}

static bool write_issue(Database *database, Arena *arena, const Issue *issue, int64_t *id,
                        Error *error) {
    const Sheet *sheet = issue->sheet;
    const SqlValue fingerprint = sql_text(hex(arena, issue->fingerprint));
    if (!database_integer(database, "SELECT id FROM issue WHERE fingerprint = ?", SQL(fingerprint),
                          id, error))
        return false;
    if (*id)
        return true;
    int64_t block = 0;
    if ((sheet->block && !write_text(database, block_text(arena, sheet->block), &block, error)) ||
        !database_run(database, "INSERT INTO issue VALUES (NULL, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
                      SQL(fingerprint, sql_text(sheet->name), sql_text(sheet->title),
                          sql_text(sheet->seed), sql_text(sheet->course), sql_text(sheet->due),
                          sql_integer(sheet->letter), sql_integer(sheet->figures),
                          integer_or_null(block), sql_text(SECTIONBOOK_VERSION)),
                      error))
        return false;
    *id = database_last_id(database);
    return write_items(database, issue, *id, error);
}

static bool write_paper(Database *database, Arena *arena, const Issue *issue, int64_t id,
                        const Paper *paper, Error *error) {
    const char *identity = hex(arena, identity_of(arena, issue, paper));
    int64_t taken = 0;
    if (!is_taken(database, paper->code, identity, &taken, error))
        return false;
    if (taken)
        return fail(error, NO_SPAN, "another run has just taken the code %s", paper->code);
    return database_run(database,
                        "INSERT INTO paper VALUES (NULL, ?, ?, ?, "
                        "strftime('%Y-%m-%dT%H:%M:%SZ', 'now'), ?, ?, ?, ?, ?) "
                        "ON CONFLICT (code) DO NOTHING",
                        SQL(sql_text(paper->code), sql_text(identity), sql_integer(id),
                            sql_text(paper->student), sql_text(paper->student_id),
                            integer_or_null((int64_t)paper->variant),
                            sql_text(draws_text(arena, paper)), sql_text(paper->answers)),
                        error);
}

bool issue_record(Store *store, const Issue *issue, Papers papers, Error *error) {
    Database *database = store_user_for_writing(store, error);
    if (!database || !database_begin(database, error))
        return false;
    Arena scratch = {0};
    int64_t id = 0;
    bool written = write_issue(database, &scratch, issue, &id, error);
    for (size_t i = 0; written && i < papers.count; i++, arena_reset(&scratch))
        written = write_paper(database, &scratch, issue, id, &papers.items[i], error);
    arena_free(&scratch);
    return database_end(database, written, error);
}
