/* Moodle XML: cloze questions with numerical fields, in categories. */
#ifndef SECTIONBOOK_EXCHANGE_COURSES_MOODLE_H
#define SECTIONBOOK_EXCHANGE_COURSES_MOODLE_H

#include "model/language/style.h"
#include "model/problem/problem.h"

void moodle_start(Buffer *out);
void moodle_finish(Buffer *out);

/* Puts the questions that follow in the course's category with those levels. */
void moodle_add_category(Buffer *out, StringList levels);

typedef struct MoodleQuestion {
    const Problem *problem;
    Style style;
    size_t variant; /* from 1 */
    StringList tags;
    double tolerance; /* a share of each answer */
} MoodleQuestion;

/* With a field for each answer, and the worked solution as feedback. The builder's arena is
 * scratch. */
bool moodle_add_question(Buffer *out, const Builder *builder, const MoodleQuestion *question,
                         Error *error);

#endif
