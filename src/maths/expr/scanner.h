/* Reads tokens on demand, since what a "-" or a letter means depends on where it stands.
 *
 * It treats what people paste as its plain twin: − × · ÷ ≤ ≥ ≠, curly quotes and unusual spaces.
 * Skipping blanks stops at the end of a line, unless the next line starts with "(". */
#ifndef SECTIONBOOK_MATHS_EXPR_SCANNER_H
#define SECTIONBOOK_MATHS_EXPR_SCANNER_H

#include "base/error.h"

/* A copy marks a place to come back to. */
typedef struct Scanner {
    Arena *arena;
    const Source *source;
    uint32_t at, end;
    uint32_t last;        /* where the last token ended */
    int nesting;          /* of brackets */
    StringList variables; /* names that, glued to a number, are a factor and not a unit */
    Notices *notices;     /* for what may be read otherwise than it was meant; may be NULL */
} Scanner;

Scanner scanner_over(Arena *arena, Span span);

/* The next character after blanks, without taking it; 0 at the end of the line. */
int32_t scan_peek(Scanner *scanner);
/* Whether the next token touches the last. */
bool scan_is_glued(Scanner *scanner);
/* Whether the character straight after the last token is a digit. */
bool scan_digit_follows(const Scanner *scanner);
/* Moves to the next line that is not blank; false at the end of the source. */
bool scan_next_line(Scanner *scanner);

/* Each takes its token if that is next; otherwise it takes nothing and gives false or NULL. */
bool scan_char(Scanner *scanner, int32_t character);
/* A keyword, in any case, that is not the key of a `key=`. */
bool scan_keyword(Scanner *scanner, const char *keyword);
/* Letters, digits and "_", with "." between names: "b1", "beam.top". */
const char *scan_name(Scanner *scanner);
/* A name before a single "="; it takes both. */
const char *scan_key(Scanner *scanner, Span *span);
/* Anything up to a blank or one of , = ( ) " #: "top-left", "L4x4x1/2". */
const char *scan_word(Scanner *scanner);
/* Digits with an optional point and exponent. */
const char *scan_number(Scanner *scanner);
/* Raised digits, such as ⁴ or ⁻¹, as "4" and "-1". */
const char *scan_superscript(Scanner *scanner);

/* A mark of feet or inches that touches the last token, as "ft" or "in". A quotation mark that
 * opens a text is none. */
const char *scan_mark(Scanner *scanner);
/* A unit, as units_read takes it ("kN/m", "mm4"), or "deg" or "rad". */
const char *scan_unit(Scanner *scanner);
/* Whether the name is a unit's, perhaps with a power, and whether it is among the variables. */
bool scan_is_unit(const Scanner *scanner, const char *name);
bool scan_knows_variable(const Scanner *scanner, const char *name);

bool scan_at_quote(Scanner *scanner);
/* At a quote: the text, with \" and \\ undone and spaces made plain. Fails if the line ends first.
 */
const char *scan_quoted(Scanner *scanner, Error *error);

/* Where the next token starts, and the span from there to the end of the last. */
uint32_t scan_start(Scanner *scanner);
Span scan_span_from(const Scanner *scanner, uint32_t start);
/* Fails at the next token with "expected ..., found ...", naming the usual slips. */
bool scan_fail_expected(Scanner *scanner, const char *expected, Error *error);

#endif
