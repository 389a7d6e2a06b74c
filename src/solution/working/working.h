/* A worked solution while it is planned: chapters of lines, tables and words about one ledger.
 * Steps are planned in the order in which they are needed and printed in the order of a book. */
#ifndef SECTIONBOOK_SOLUTION_WORKING_WORKING_H
#define SECTIONBOOK_SOLUTION_WORKING_WORKING_H

#include "model/problem/problem.h"
#include "solution/working/sum_table.h"

typedef enum StepKind { STEP_LINE, STEP_SENTENCE, STEP_FORMULA, STEP_TABLE, STEP_FIGURE } StepKind;

typedef struct Step {
    StepKind kind;
    int order; /* steps print by this, and as added where it ties */
    size_t added;
    const WorkedValue *worked;
    bool is_coordinate; /* its line may be shared with that of the next */
    bool left_to_table; /* its line is not printed if a table shows the value */
    bool concludes;     /* it is the result of the step before, and leads to no other */
    const Rich *text;
    const Rich *text_with_values; /* see chapter_state */
    WorkedValues values;
    const SumTable *table;
    const Figure *figure;
} Step;

/* Where the subjects' chapters stand in a solution. Each may add up to 99 to its own rank. */
enum {
    RANK_CONDITIONS = -200,
    RANK_STATICS = -100,
    RANK_SECTION = 0,
    RANK_STRESS = 100,
    RANK_DERIVED = 200,
    RANK_CHECK = 300
};

/* Writes itself once the digits are settled. Its owner embeds it as a first member. */
typedef struct Passage Passage;
struct Passage {
    bool (*print)(const Passage *self, Document *document, Error *error);
};

typedef struct Chapter {
    Arena *arena;
    int rank; /* chapters print by this, and as added where it ties */
    size_t added;
    const Rich *heading; /* or NULL */
    bool leads_others;   /* its heading stands over the chapters that follow, which have none */
    const Rich *needless_heading; /* if this is its heading, a solution does not open with it */
    bool packed;                  /* its lines stand side by side, as far as they fit */
    bool slashed;                 /* and their simple fractions are written on one level */
    bool in_numbers;              /* see Ledger */
    LIST(Step) steps;
    const Passage *passage; /* in place of a heading and steps, or NULL */
} Chapter;

typedef struct Working {
    Ledger ledger;
    const Problem *problem;
    LIST(Chapter *) chapters;
    bool said_in_numbers;
    struct Working *in_letters; /* what is first worked in the letters of the unknowns, or NULL */
} Working;

Working *working_new(Arena *arena, const Problem *problem, int figures);
/* A chapter with no steps is not printed. */
Chapter *working_chapter(Working *working, int rank, const Rich *heading);

void working_passage(Working *working, int rank, const Passage *passage);

/* These return the new step, valid until the next is added. Short lines that follow each other
 * share one line. */
Step *chapter_line(Chapter *chapter, const WorkedValue *worked);
Step *chapter_say(Chapter *chapter, const Rich *text);
/* A sentence with &STEP_VALUES in one of its blanks. That becomes "a = 1 and b = 2" once the digits
 * are settled. Letters that would read "b = b" are left out; if that leaves none, `otherwise` is
 * said. With that NULL, none is left out. */
Step *chapter_state(Chapter *chapter, const Rich *text, WorkedValues values, const Rich *otherwise);
extern const Rich STEP_VALUES;
Step *chapter_formula(Chapter *chapter, const Rich *formula);
Step *chapter_table(Chapter *chapter, const SumTable *table);
Step *chapter_figure(Chapter *chapter, const Figure *figure);

/* Ends the planning. */
void working_settle(Working *working);
bool working_print(Document *document, Working *working, Error *error);
/* Just the tables, to be filled in, under their chapters' headings. */
void working_print_blank(Document *document, const Working *working);

/* "a = 30 mm and b = 20 mm": the values at which the problem's symbols are drawn. */
const Rich *symbol_values(Arena *arena, const Problem *problem);

#endif
