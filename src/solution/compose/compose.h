/* Writes a solved problem into a document. The caller adds its heading. */
#ifndef SECTIONBOOK_SOLUTION_COMPOSE_COMPOSE_H
#define SECTIONBOOK_SOLUTION_COMPOSE_COMPOSE_H

#include "document/document.h"
#include "model/language/style.h"
#include "model/problem/problem.h"

typedef enum Form {
    FORM_QUESTION, /* the text, the figure and what is asked */
    FORM_TABLES,   /* the question, then the solution's tables with their cells empty */
    FORM_KEY,      /* the answers alone */
    FORM_SOLVED,   /* the question, then the worked solution */
    FORM_WORKING   /* the worked solution alone */
} Form;

bool compose_problem(Document *document, const Builder *builder, const Problem *problem,
                     Style style, Form form, Error *error);

/* An answer's symbol, as the question and the boxed result show it. */
const Rich *compose_answer_symbol(Arena *arena, const Problem *problem, const Answer *answer,
                                  Style style);

#endif
