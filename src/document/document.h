/* The neutral document: composed once, then rendered as PDF, terminal text or HTML.
 * All that it points to belongs to its arena or outlives it. */
#ifndef SECTIONBOOK_DOCUMENT_DOCUMENT_H
#define SECTIONBOOK_DOCUMENT_DOCUMENT_H

#include "document/figure.h"
#include "document/rich.h"

typedef enum Alignment { ALIGN_LEFT, ALIGN_CENTRE, ALIGN_RIGHT, ALIGN_DECIMAL } Alignment;

typedef struct Column {
    const Rich *head;
    const Rich *unit; /* a second line of the head, or NULL */
    Alignment alignment;
} Column;

typedef struct Cell {
    const Rich *content;  /* NULL for an empty cell */
    const Figure *figure; /* a small drawing in place of content */
} Cell;

typedef enum RowKind {
    ROW_BODY,
    ROW_SUM,  /* ruled off from the rows above, and kept on a page with the last of them */
    ROW_BLANK /* ruled, and tall enough to write in */
} RowKind;

typedef struct Row {
    RowKind kind;
    Cell *cells; /* one for each column */
} Row;

typedef struct Table {
    const Rich *caption; /* or NULL */
    LIST(Column) columns;
    LIST(Row) rows;
} Table;

typedef enum ElementKind {
    ELEMENT_HEADING,    /* a problem's title, with aside (its points) at the right */
    ELEMENT_SUBHEADING, /* a step of the solution, or if major the start of it */
    ELEMENT_PARAGRAPH,
    ELEMENT_NOTE,     /* a remark in smaller type */
    ELEMENT_ITEM,     /* an indented item, with aside, such as "(a)", hanging before it */
    ELEMENT_EQUATION, /* displayed; a long one breaks before "=", then before + and −; aside is a
                         remark at its right */
    ELEMENT_ANSWERS,  /* boxed results, side by side as far as they fit */
    ELEMENT_TABLE,    /* continues over pages with its head */
    ELEMENT_FIGURE,
    ELEMENT_SPACE, /* room to work in */
    ELEMENT_RULE,
    ELEMENT_PAGE_BREAK
} ElementKind;

typedef struct Element {
    ElementKind kind;
    const Rich *text, *aside;
    RichList answers;
    const Table *table;
    const Figure *figure;
    double height;       /* in points: of a space, or the most for a figure (0 for the usual) */
    bool keep_with_next; /* headings always are */
    bool packed;         /* an equation that may stand beside its neighbours, as far as they fit */
    bool concludes; /* an equation that is the result of the one before, and stands beside it */
    bool minor;     /* a question's second figure, drawn as small as those of a solution */
    bool major;
    const char *bookmark; /* an entry for a PDF's outline; a heading without one gets its text */
} Element;

/* The head of the first page and the running lines. Any of them may be NULL. */
typedef struct Masthead {
    const char *title, *course, *subtitle, *due;
    bool name_line; /* blanks for name and date, where no student is named */
    const char *student, *student_id;
    const char *form_code; /* on every page */
} Masthead;

/* One paper: its pages are numbered "Page x of y" by themselves. */
typedef struct Document {
    Arena *arena;
    Masthead masthead;
    LIST(Element) elements;
} Document;

/* These return the new element, valid until the next is added, for setting its other fields. */
Element *document_add(Document *document, ElementKind kind, const Rich *text);
Element *document_add_table(Document *document, const Table *table);
Element *document_add_figure(Document *document, const Figure *figure);
/* Joins the answers just before it, if the last element is such. */
Element *document_add_answer(Document *document, const Rich *answer);
/* How many elements from that index on are set as one: a run of equations, all packed or
 * none, or else 1. */
size_t document_run_length(const Document *document, size_t index);

void table_add_column(Arena *arena, Table *table, const Rich *head, const Rich *unit,
                      Alignment alignment);
/* Returns the row's empty cells. All columns come first. */
Cell *table_add_row(Arena *arena, Table *table, RowKind kind);
/* The column's alignment; a decimal column of formulas, which have no points to align, is centred.
 */
Alignment table_alignment(const Table *table, size_t column);

#endif
