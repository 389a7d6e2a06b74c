/* The records of an ASCII DXF file, before any meaning is given to them. */
#ifndef SECTIONBOOK_EXCHANGE_DXF_RECORDS_H
#define SECTIONBOOK_EXCHANGE_DXF_RECORDS_H

#include "base/error.h"

/* A code and its value, which is the text of the span, without blanks around it. */
typedef struct DxfGroup {
    int code;
    Span value;
} DxfGroup;

/* A group with code 0, which gives the type, and the groups up to the next. */
typedef struct DxfRecord {
    Span type;
    Span section; /* its name */
    const DxfGroup *groups;
    size_t count;
} DxfRecord;

typedef LIST(DxfRecord) DxfRecords;

/* Fails on a file that is no ASCII DXF, or is cut short. */
bool dxf_records(Arena *arena, const Source *source, DxfRecords *records, Error *error);

/* Whether the span's text is the word, in any letter case. */
bool dxf_is(Span span, const char *word);
/* The value of the record's first group with that code, or no place. */
Span dxf_find(const DxfRecord *record, int code);
bool dxf_number(Span value, double *number, Error *error);

/* A value of $INSUNITS, which stands for `factor` of the named unit. */
typedef struct DxfUnit {
    int code;
    const char *name;
    double factor;
} DxfUnit;

/* Ends with a zeroed entry. */
extern const DxfUnit DXF_UNITS[];

#endif
