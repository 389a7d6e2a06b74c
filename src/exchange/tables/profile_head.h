/* What the head of a table of profiles says: each column's meaning and unit. */
#ifndef SECTIONBOOK_EXCHANGE_TABLES_PROFILE_HEAD_H
#define SECTIONBOOK_EXCHANGE_TABLES_PROFILE_HEAD_H

#include "exchange/tables/csv.h"
#include "model/profiles/field.h"

/* The columns of words. */
typedef enum WordColumn {
    LABEL_DESIGNATION,
    LABEL_ALIAS,
    LABEL_FAMILY,
    LABEL_KIND,
    LABEL_STANDARD,
    LABEL_UNIT,
    LABEL_TABLE_UNIT,
    LABEL_FITTED,
    LABEL_COUNT
} WordColumn;

/* A column of numbers. A cell times `scale` is in the field's unit for `length`. */
typedef struct NumberColumn {
    size_t index;
    Field field;
    const Unit *length; /* NULL where the head does not say */
    double scale;
    bool tangent; /* it holds the tangent of the field's angle */
} NumberColumn;

enum { NO_COLUMN = -1 };

typedef struct ProfileHead {
    int labels[LABEL_COUNT];    /* each one's index, or NO_COLUMN */
    LIST(NumberColumn) numbers; /* where several have one field, the first that is filled counts */
    bool aisc;                  /* the AISC shapes database, whose letters differ from others' */
    size_t first_row;           /* 1 if the row below the head holds units */
    StringList unread;          /* the names of the columns that mean nothing here */
} ProfileHead;

/* A CsvHeadTest. */
bool profile_head_knows(const char *cell);
/* Fails on a missing designation, an unknown or unfit unit, and two columns for one thing. It parts
 * the numbers in the table from their units. */
bool profile_head_read(Arena *arena, const Source *source, CsvTable *table, ProfileHead *head,
                       Error *error);
/* Gives a copy of the cell's column the cell's own unit, if it has one. */
bool profile_head_cell_unit(const CsvCell *cell, NumberColumn *column, Error *error);
/* The first column of that field, or NULL. */
const NumberColumn *profile_head_column(const ProfileHead *head, Field field);

#endif
