/* A problem and all that it uses, as text from which it can be built with no bank or file. */
#ifndef SECTIONBOOK_STORE_ISSUED_SNAPSHOT_H
#define SECTIONBOOK_STORE_ISSUED_SNAPSHOT_H

#include "model/papers/sheet.h"
#include "store/bank/store.h"

typedef struct Copy {
    const char *name;   /* as it was asked for */
    const char *origin; /* "file", "bank", "built-in" or "profile" */
    int revision;       /* in the bank; else 0 */
    const char *text;
} Copy;

/* The problem comes first. Built-in shapes are left out: they are the program's own. */
typedef LIST(Copy) Snapshot;

/* Both work in the store's arena. The problem cannot be a drawing. What it says is mixed into the
 * hash, without comments, tags and other such lines that no paper shows. */
bool snapshot_take(Store *store, const SheetProblem *problem, Snapshot *snapshot, uint64_t *hash,
                   Error *error);
/* Sets all but the problem's points. */
bool snapshot_restore(Store *store, Snapshot snapshot, SheetProblem *problem, Error *error);

#endif
