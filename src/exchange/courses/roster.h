/* Lists of students, as registrars and course sites export them. */
#ifndef SECTIONBOOK_EXCHANGE_COURSES_ROSTER_H
#define SECTIONBOOK_EXCHANGE_COURSES_ROSTER_H

#include "exchange/courses/roster_columns.h"

/* Either may be NULL, but not both. */
typedef struct Student {
    const char *name, *id;
} Student;

typedef LIST(Student) Students;

/* A table with heads, or a list without, of no more than `most` rows. No two students come back
 * with one id, or with one name and no id: a repeated row is a warning, and an id with two names an
 * error. */
bool roster_read(Arena *arena, const Source *source, RosterColumns columns, size_t most,
                 Students *students, Notices *notices, Error *error);

#endif
