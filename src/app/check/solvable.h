/* Whether a student has all the values that a problem's answers need. The question is read as it is
 * printed, and held against what the model computed from; how it was composed plays no part. */
#ifndef SECTIONBOOK_APP_CHECK_SOLVABLE_H
#define SECTIONBOOK_APP_CHECK_SOLVABLE_H

#include "document/document.h"
#include "model/language/style.h"
#include "model/problem/problem.h"

typedef struct Omission {
    Span span;
    const char *text, *mend;
} Omission;

typedef LIST(Omission) Omissions;

/* The document starts with the problem's question, and is read up to its solution. */
Omissions question_omissions(const Builder *builder, const Problem *problem, Style style,
                             const Document *document);

#endif
