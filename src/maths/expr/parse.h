/* The expression grammar. */
#ifndef SECTIONBOOK_MATHS_EXPR_PARSE_H
#define SECTIONBOOK_MATHS_EXPR_PARSE_H

#include "maths/expr/expr.h"
#include "maths/expr/scanner.h"

/* Each reads as much as it can and leaves the scanner after it. NULL on failure. */
const Expr *expr_parse(Scanner *scanner, Error *error);
/* An expression that may hold comparisons, `and` and `or`. */
const Expr *expr_parse_condition(Scanner *scanner, Error *error);

/* Whether books write the name as a function of the place along a beam, as they do M(x). */
bool expr_names_station_value(const Scanner *scanner, const char *name);

/* The whole of a span, such as a command-line argument, as an expression or a condition. */
const Expr *expr_parse_span(Arena *arena, Span span, Error *error);

#endif
