/* The record of issued papers. An issue is a sheet as it was printed, with its own copy of every
 * problem. All results are in the store's arena. */
#ifndef SECTIONBOOK_STORE_ISSUED_ISSUE_H
#define SECTIONBOOK_STORE_ISSUED_ISSUE_H

#include "model/papers/sheet.h"
#include "store/bank/store.h"

typedef struct Issue Issue;

/* Gives codes to dealt papers of one sheet, and writes nothing. The same sheet, student and numbers
 * always get the same code, unless another recorded paper has it by chance. */
const Issue *issue_prepare(Store *store, Papers papers, Error *error);
/* Records all the papers, which have been printed, or none. Those recorded before are left. */
bool issue_record(Store *store, const Issue *issue, Papers papers, Error *error);

/* Appends the paper of that code, typed in any case, or with `whole` all those of its issue. *sheet
 * is the one that they point to. */
bool issue_find(Store *store, const char *code, bool whole, Papers *papers, Sheet **sheet,
                Error *error);

/* A row of the view `papers`. Texts that a paper lacks are NULL. */
typedef struct IssuedPaper {
    const char *code, *student, *student_id;
    size_t variant;
    const char *sheet, *title, *course, *seed, *time;
} IssuedPaper;

typedef LIST(IssuedPaper) IssuedPapers;

/* Oldest first, those that hold all the words, in any case, in any of their texts. */
bool issue_list(Store *store, StringList words, IssuedPapers *papers, Error *error);

#endif
