/* The answers of papers, as CSV with one row for each or as JSON. */
#ifndef SECTIONBOOK_EXCHANGE_COURSES_ANSWER_KEY_H
#define SECTIONBOOK_EXCHANGE_COURSES_ANSWER_KEY_H

#include "model/papers/sheet.h"

#include <jansson.h>

typedef struct AnswerKey {
    Buffer *out;
    bool json;
    size_t papers;
} AnswerKey;

AnswerKey answer_key_start(Buffer *out, bool json);
/* `problems` are the sheet's, solved with the paper's draws. */
void answer_key_add(AnswerKey *key, Arena *scratch, const Paper *paper,
                    const Problem *const *problems);
void answer_key_finish(const AnswerKey *key);

/* In the language's syntax; NULL if the problem has no symbols or the answer no exact form. */
const char *answer_exact_text(Arena *arena, const Problem *problem, const Answer *answer);
/* A new array of its answers, each with name, value, unit and any exact form. */
json_t *answers_json(Arena *arena, const Problem *problem);

#endif
