#include "model/papers/sheet.h"

#include "base/name_map.h"
#include "base/text.h"
#include "model/language/grammar.h"
#include "model/papers/deck.h"

#include <stdlib.h>
#include <string.h>

static const double MOST_POINTS = 1e6, MOST_SPACE_MM = 250;

enum { MOST_DIFFICULTY = 1000 };

typedef struct Reading {
    Arena *arena;
    const Shelves *shelves;
    Sheet *sheet;
    Scope scope;
    NameMap taken;      /* the folded names of the problems used or picked */
    double usual_space; /* in mm */
} Reading;

/* What a `use` or `pick` line gives each of its problems. */
typedef struct Allowance {
    double points, space;
} Allowance;

void sheet_add_problem(Arena *arena, Sheet *sheet, SheetProblem problem, double space) {
    LIST_PUSH(arena, sheet->problems, problem);
    LIST_PUSH(arena, sheet->items, (SheetItem){.kind = SHEET_PROBLEM, .space = space});
}

static bool read_number(const Reading *reading, const Expr *parsed, Span span, const char *what,
                        Dimension dimension, double *value, Error *error) {
    if (!parsed)
        return fail(error, span, "%s must be a number, without quotes", what);
    const Expr *bound = expr_bind_as(&reading->scope, parsed, dimension, what, error);
    if (bound)
        *value = bound->value * units_scale(reading->scope.units, dimension);
    return bound != NULL;
}

static bool read_count(const Reading *reading, const Expr *parsed, Span span, const char *what,
                       int most, int *count, Error *error) {
    double value = 0;
    if (!read_number(reading, parsed, span, what, (Dimension){0}, &value, error))
        return false;
    if (!(value >= 1 && value <= most && value == floor(value)))
        return fail(error, span, "%s must be a whole number from 1 to %d", what, most);
    *count = (int)value;
    return true;
}

static bool read_space(const Reading *reading, const Expr *parsed, Span span, double *space,
                       Error *error) {
    if (!read_number(reading, parsed, span, "the space", DIMENSION_OF_LENGTH(1), space, error))
        return false;
    if (*space >= 0 && *space <= MOST_SPACE_MM)
        return true;
    fail(error, span, "the space must be from 0 to %.0f mm", MOST_SPACE_MM);
    return error_hint(error, "write its unit, as in 60 mm; a pagebreak line leaves the whole page");
}

static bool read_allowance(const Reading *reading, const Statement *statement, Allowance *allowance,
                           Error *error) {
    const Argument *points = statement_find(statement, "points");
    const Argument *space = statement_find(statement, "space");
    *allowance = (Allowance){0, reading->usual_space};
    if (points && !read_number(reading, points->value, points->span, "points", (Dimension){0},
                               &allowance->points, error))
        return false;
    if (points && !(allowance->points >= 0 && allowance->points <= MOST_POINTS))
        return fail(error, points->span, "points must be from 0 to %.0f", MOST_POINTS);
    return !space || read_space(reading, space->value, space->span, &allowance->space, error);
}

static bool add_named(Reading *reading, const char *name, Span span, Allowance allowance,
                      Error *error) {
    const Shelves *shelves = reading->shelves;
    Entry entry = {0};
    if (!library_require(shelves->library, name, span, "problem", &entry, error))
        return false;
    const Block *block = entry.block;
    if (block && (block->kind == BLOCK_SHEET || block->kind == BLOCK_SHAPE)) {
        fail(error, span, "%s is a %s, not a problem", block->name, block_kind_name(block->kind));
        return error_hint(error, "a sheet uses problems, sections and profiles");
    }
    if (reading->sheet->problems.count == SHEET_PROBLEM_LIMIT)
        return fail(error, span, "a sheet has at most %d problems", SHEET_PROBLEM_LIMIT);
    const SheetProblem problem = {.name = block ? block->name : entry.profile->designation,
                                  .block = block,
                                  .profile = entry.profile,
                                  .library = entry.built_in ? shelves->built_in : shelves->library,
                                  .points = allowance.points};
    sheet_add_problem(reading->arena, reading->sheet, problem, allowance.space);
    return true;
}

static bool read_use(Reading *reading, const Statement *statement, Error *error) {
    Allowance allowance;
    if (!read_allowance(reading, statement, &allowance, error))
        return false;
    for (size_t i = 0; i < statement->arguments.count; i++) {
        const Argument *name = &statement->arguments.items[i];
        if (!name->key && !add_named(reading, name->word, name->span, allowance, error))
            return false;
    }
    return true;
}

/* difficulty=2, or difficulty=(1, 3) for that range. */
static bool read_difficulty(const Reading *reading, const Argument *argument, Wanted *wanted,
                            Error *error) {
    const Expr *value = argument->value;
    const bool is_range = value && value->kind == EXPR_PAIR;
    if (value && value->kind == EXPR_SUBTRACT)
        return fail(error, argument->span, "a range of difficulties is written in brackets") ||
               error_hint(error, "for example: difficulty=(1, 3)");
    if (!read_count(reading, is_range ? value->left : value, argument->span, "the difficulty",
                    MOST_DIFFICULTY, &wanted->least_difficulty, error) ||
        !read_count(reading, is_range ? value->right : value, argument->span, "the difficulty",
                    MOST_DIFFICULTY, &wanted->most_difficulty, error))
        return false;
    return wanted->least_difficulty <= wanted->most_difficulty ||
           fail(error, argument->span, "this range is empty: it ends below its start");
}

static bool read_wanted(const Reading *reading, const Statement *statement, Wanted *wanted,
                        Error *error) {
    for (size_t i = 0; i < statement->arguments.count; i++) {
        const Argument *argument = &statement->arguments.items[i];
        if (text_same_word(argument->key, "tag"))
            LIST_PUSH(reading->arena, wanted->tags, argument->word);
        if (text_same_word(argument->key, "topic"))
            wanted->topic = argument->word;
    }
    const Argument *difficulty = statement_find(statement, "difficulty");
    return !difficulty || read_difficulty(reading, difficulty, wanted, error);
}

typedef struct Candidate {
    const char *name;
    Shelf shelf;
    size_t turn; /* in which that shelf was searched */
    uint64_t rank;
} Candidate;

typedef struct Search {
    LIST(Candidate) free;
    size_t matches; /* with those that are taken */
    Shelf last;
} Search;

static int compare_candidates(const void *first, const void *second) {
    const Candidate *a = first;
    const Candidate *b = second;
    if (a->turn != b->turn)
        return a->turn < b->turn ? -1 : 1;
    if (a->rank != b->rank)
        return a->rank < b->rank ? -1 : 1;
    return strcmp(a->name, b->name);
}

/* A problem's rank rests on its name and the seed alone, so the order of a bank does not count. */
static bool search_shelves(const Reading *reading, const Wanted *wanted, size_t count,
                           Search *search, Error *error) {
    Arena *arena = reading->arena;
    NameMap seen = {.arena = arena};
    static const Shelf IN_TURN[] = {SHELF_FILE, SHELF_BANK, SHELF_BUILT_IN};
    for (size_t turn = 0; turn < COUNT_OF(IN_TURN) && search->free.count < count; turn++) {
        const Shelf shelf = IN_TURN[turn];
        StringList names = {0};
        if (shelf == SHELF_BUILT_IN && search->matches > 0)
            break;
        if (!reading->shelves->search(reading->shelves, shelf, wanted, &names, error))
            return false;
        search->last = shelf;
        for (size_t i = 0; i < names.count; i++) {
            const char *key = text_fold(arena, names.items[i]);
            if (!name_map_add(&seen, key, 0))
                continue;
            search->matches++;
            if (!name_map_get(&reading->taken, key, NULL))
                LIST_PUSH(arena, search->free,
                          (Candidate){names.items[i], shelf, turn,
                                      deck_hash(deck_hash(0, reading->sheet->seed), key)});
        }
    }
    return true;
}

static bool fail_too_few(const Statement *statement, int count, const Search *search,
                         Error *error) {
    const bool own = search->last != SHELF_BUILT_IN;
    if (search->matches == 0)
        fail(error, statement->span, "no problem matches this pick");
    else
        fail(error, statement->span, "this line picks %d, but only %zu %s %s%s", count,
             search->free.count, own ? "of your problems" : "of the built-in problems",
             search->free.count == 1 ? "matches" : "match",
             search->matches > search->free.count ? " besides those on the sheet already" : "");
    return error_hint(error, "sectionbook list shows tags, topics and difficulties%s",
                      own ? "; a built-in problem can be named in a use line" : "");
}

static bool read_pick(Reading *reading, const Statement *statement, Error *error) {
    int count = 0;
    Allowance allowance;
    Wanted wanted = {0};
    Search search = {0};
    if (!read_count(reading, statement->value, statement->value->span, "the number to pick",
                    SHEET_PROBLEM_LIMIT, &count, error) ||
        !read_allowance(reading, statement, &allowance, error) ||
        !read_wanted(reading, statement, &wanted, error))
        return false;
    if (!reading->shelves->search)
        return true;
    if (!search_shelves(reading, &wanted, (size_t)count, &search, error))
        return false;
    if (!search.free.items || search.free.count < (size_t)count)
        return fail_too_few(statement, count, &search, error);
    qsort(search.free.items, search.free.count, sizeof(Candidate), compare_candidates);
    for (int i = 0; i < count; i++) {
        const char *name = search.free.items[i].name;
        name_map_add(&reading->taken, text_fold(reading->arena, name), 0);
        if (!add_named(reading, name, statement->span, allowance, error))
            return false;
    }
    return true;
}

static bool read_statement(Reading *reading, const Statement *statement, Error *error) {
    Sheet *sheet = reading->sheet;
    SheetItem item = {.kind = SHEET_PAGE_BREAK};
    switch (statement->keyword) {
    case KEYWORD_USE:
        return read_use(reading, statement, error);
    case KEYWORD_PICK:
        return read_pick(reading, statement, error);
    case KEYWORD_INSTRUCTIONS:
        item = (SheetItem){SHEET_INSTRUCTIONS, .text = statement_item(statement, 0)->word};
        break;
    case KEYWORD_SPACE:
        item.kind = SHEET_SPACE;
        if (!read_space(reading, statement->value, statement->value->span, &item.space, error))
            return false;
        if (sheet->problems.count > 0)
            break;
        reading->usual_space = item.space;
        return true;
    case KEYWORD_PAGEBREAK:
        break;
    default:
        return true;
    }
    LIST_PUSH(reading->arena, sheet->items, item);
    return true;
}

static const char *word_of(const Block *block, Keyword keyword, const char *otherwise) {
    const Statement *statement = block_find(block, keyword);
    return statement ? statement_item(statement, 0)->word : otherwise;
}

static bool read_paper(const Block *block, Sheet *sheet, Error *error) {
    static const char *const SIZES[] = {"a4", "letter"};
    const Statement *paper = block_find(block, KEYWORD_PAPER);
    size_t index = 0;
    if (paper && !argument_choose(statement_item(paper, 0), "size of paper", SIZES, COUNT_OF(SIZES),
                                  &index, error))
        return false;
    sheet->letter = index == 1;
    return true;
}

bool sheet_read(Arena *arena, const Block *block, const Shelves *shelves, const char *seed,
                Sheet *sheet, Error *error) {
    *sheet = (Sheet){.block = block,
                     .name = block->name,
                     .title = block->title ? block->title : block->name,
                     .seed = seed ? seed : word_of(block, KEYWORD_SEED, SHEET_DEFAULT_SEED),
                     .course = word_of(block, KEYWORD_COURSE, NULL),
                     .due = word_of(block, KEYWORD_DUE, NULL)};
    Reading reading = {
        arena, shelves, sheet, {.arena = arena, .units = block->units}, .taken = {.arena = arena}};
    Style style = STYLE_DEFAULT;
    if (!read_paper(block, sheet, error) || !style_apply(&style, block, error))
        return false;
    /* A pick also keeps clear of the problems that are used below it. */
    const References used = block_references(arena, block);
    for (size_t i = 0; i < used.count; i++)
        name_map_add(&reading.taken, text_fold(arena, used.items[i].name), 0);
    for (size_t i = 0; i < block->statements.count; i++)
        if (!read_statement(&reading, &block->statements.items[i], error))
            return false;
    if (sheet->problems.count > 0 || block_find(block, KEYWORD_PICK))
        return true;
    fail(error, block->name_span, "sheet %s has no problems", block->name);
    return error_hint(error, "for example: %s", grammar_rule(KEYWORD_USE)->example);
}

bool sheet_check(Arena *arena, const Block *block, Library *library, Error *error) {
    Sheet sheet;
    return sheet_read(arena, block, &(Shelves){library, library, NULL}, NULL, &sheet, error);
}

double sheet_points(const Sheet *sheet) {
    double total = 0;
    for (size_t i = 0; i < sheet->problems.count; i++)
        total += sheet->problems.items[i].points;
    return total;
}

bool sheet_style(const Sheet *sheet, const SheetProblem *problem, Style *style, Error *error) {
    *style = STYLE_DEFAULT;
    if ((problem->block && !style_apply(style, problem->block, error)) ||
        (sheet->block && !style_apply(style, sheet->block, error)))
        return false;
    if (sheet->figures > 0)
        style->figures = sheet->figures;
    style->detail = sheet->detail;
    return true;
}

const Problem *sheet_solve(Arena *arena, const SheetProblem *problem, Draw draw, Error *error) {
    const Builder builder = {arena, problem->library, NULL};
    if (problem->block)
        return problem_solve(&builder, problem->block, draw, error);
    const Section *section =
        problem->profile ? section_of_profile(&builder, problem->profile, error) : problem->drawing;
    return section ? problem_of_section(&builder, section, problem->name, error) : NULL;
}

const char *paper_label(Arena *arena, const Paper *paper) {
    if (paper->student && paper->student_id)
        return arena_printf(arena, "%s (%s)", paper->student, paper->student_id);
    if (paper->student || paper->student_id)
        return paper->student ? paper->student : paper->student_id;
    return paper->variant ? arena_printf(arena, "Variant %zu", paper->variant)
                          : paper->sheet->title;
}
