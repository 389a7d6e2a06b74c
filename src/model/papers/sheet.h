/* A sheet with its `use` and `pick` lines resolved, and the papers that are made from it. */
#ifndef SECTIONBOOK_MODEL_PAPERS_SHEET_H
#define SECTIONBOOK_MODEL_PAPERS_SHEET_H

#include "model/language/style.h"
#include "model/problem/problem.h"

#define SHEET_DEFAULT_SEED "1"

enum { SHEET_PROBLEM_LIMIT = 10000 };

/* Exactly one of block, profile and drawing is set. */
typedef struct SheetProblem {
    const char *name;
    const Block *block;
    const Profile *profile;
    const Section *drawing;
    Library *library; /* in which its names resolve */
    double points;    /* 0 for none */
} SheetProblem;

typedef enum SheetItemKind {
    SHEET_PROBLEM, /* the next of the sheet's problems */
    SHEET_INSTRUCTIONS,
    SHEET_SPACE,
    SHEET_PAGE_BREAK
} SheetItemKind;

typedef struct SheetItem {
    SheetItemKind kind;
    const char *text; /* of instructions */
    double space;     /* room to work in, in mm: of a space, or after a problem */
} SheetItem;

typedef struct Sheet {
    const Block *block; /* NULL for problems gathered without one */
    const char *name, *title, *seed;
    const char *course, *due; /* or NULL */
    bool letter;              /* the size of paper, which is otherwise A4 */
    int figures;              /* overrules those of the block and the problems; 0 for none */
    Detail detail;
    LIST(SheetProblem) problems;
    LIST(SheetItem) items;
} Sheet;

/* What a `pick` line asks for. Tags and topics ignore case. */
typedef struct Wanted {
    StringList tags; /* all of them */
    const char *topic;
    int least_difficulty, most_difficulty; /* 0 for no bound */
} Wanted;

typedef enum Shelf { SHELF_FILE, SHELF_BANK, SHELF_BUILT_IN } Shelf;

/* Where a sheet's problems come from. Its implementer embeds this as a first member. */
typedef struct Shelves Shelves;
struct Shelves {
    Library *library, *built_in; /* of the sheet's own names, and of those in built-in problems */
    /* Appends the names of the shelf's problems that match. */
    bool (*search)(const Shelves *shelves, Shelf shelf, const Wanted *wanted, StringList *names,
                   Error *error);
};

/* A seed that is not NULL replaces the block's. Picks take the file's problems and then the bank's,
 * and built-in ones only if neither has any that match. */
bool sheet_read(Arena *arena, const Block *block, const Shelves *shelves, const char *seed,
                Sheet *sheet, Error *error);

/* All that sheet_read would refuse, but for picks that too few problems match. */
bool sheet_check(Arena *arena, const Block *block, Library *library, Error *error);

void sheet_add_problem(Arena *arena, Sheet *sheet, SheetProblem problem, double space);
double sheet_points(const Sheet *sheet);
/* The problem's style, overruled by the sheet's. */
bool sheet_style(const Sheet *sheet, const SheetProblem *problem, Style *style, Error *error);
/* Notices stay in the problem. */
const Problem *sheet_solve(Arena *arena, const SheetProblem *problem, Draw draw, Error *error);

/* One copy of a sheet. */
typedef struct Paper {
    const Sheet *sheet;
    const char *student, *student_id; /* either may be NULL */
    size_t variant;                   /* from 1; 0 where the student decides the numbers */
    const Draw *draws;                /* one for each problem; NULL for the first of each */
    const char *code;                 /* NULL outside a class set */
    const char *answers;              /* a digest, set by printing; NULL before */
} Paper;

typedef LIST(Paper) Papers;

/* "Ada Example (0042)", "Variant 3", or the sheet's title. */
const char *paper_label(Arena *arena, const Paper *paper);

#endif
