/* The conditions of a search: 'Ix>=8000cm4', '200<=d<=300', 'mass < 50 lb/ft'. */
#ifndef SECTIONBOOK_APP_LOOKUP_FIND_CONDITION_H
#define SECTIONBOOK_APP_LOOKUP_FIND_CONDITION_H

#include "model/profiles/field.h"

/* field, relation, value */
typedef struct FindCondition {
    Field field;
    ExprKind relation;
    const char *sign; /* "≥" */
    double value;     /* as a bare number, or else in mm, kg/m or degrees */
    bool bare;
    bool imperial; /* it was written in inches, feet or pounds */
} FindCondition;

typedef LIST(FindCondition) FindConditions;

bool is_condition(const char *text);
/* Whether the next word is a sign, or the value or the unit that the text lacks. */
bool condition_goes_on(const char *text, const char *next);
/* Appends the conditions that the text sets; it may join them with commas or "and". */
bool condition_read(Arena *arena, const char *text, FindConditions *conditions, Error *error);
/* In the table's units, which are also those of a bare number. */
double condition_value(const FindCondition *condition, TableUnits units);

#endif
