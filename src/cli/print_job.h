/* Prints papers: the part that `worksheet` and `reprint` share. */
#ifndef SECTIONBOOK_CLI_PRINT_JOB_H
#define SECTIONBOOK_CLI_PRINT_JOB_H

#include "cli/output.h"
#include "model/papers/sheet.h"
#include "solution/compose/compose.h"

typedef enum PrintTarget { PRINT_PDF, PRINT_FOLDER, PRINT_CSV, PRINT_JSON } PrintTarget;

typedef struct PrintJob {
    Form form;
    PrintTarget medium;
    const char *path;
    int figures; /* 0 for the sheet's own */
} PrintJob;

// clang-format off
#define PRINT_JOB_OPTIONS \
    {"output", 'o', "FILE", "the PDF to write; with --split, a folder"}, \
    {"solutions", 0, NULL, "print each question with its worked solution"}, \
    {"key", 0, NULL, "print the answers alone"}, \
    {"tables", 0, NULL, "print the questions with empty tables to fill in"}, \
    {"csv", 0, NULL, "give the key as CSV, as -o FILE.csv does"}, \
    {"json", 0, NULL, "give the key as JSON"}, \
    {"split", 0, NULL, "write one PDF for each paper"}, \
    {"single-sided", 0, NULL, "add no blank backs to papers with an odd number of pages"}, \
    {"paper", 0, "SIZE", "a4 or letter, instead of the sheet's"}, \
    {"figures", 0, "N", "significant figures of the answers, instead of the sheet's"}
// clang-format on

/* Reads those options; fails as wrong usage. */
bool print_job_read(Invocation *call, PrintJob *job);
/* Puts --paper and --figures, where given, in place of the sheet's own. */
void print_job_adjust(Invocation *call, const PrintJob *job, Sheet *sheet);
/* Writes all the papers or nothing, on the size of paper of the first, and sets their digests. */
bool print_job_run(Invocation *call, const PrintJob *job, Papers papers);

#endif
