/* Sizes as people write them: 3 1/2 in, 3-1/2", 3½ in, 2'-6" and 2 ft 6 in. */
#ifndef SECTIONBOOK_MATHS_EXPR_PARSE_SIZE_H
#define SECTIONBOOK_MATHS_EXPR_PARSE_SIZE_H

#include "maths/expr/expr.h"
#include "maths/expr/scanner.h"

/* What stands before a value. The minus of b*3-1/2 in and of b/3-1/2 in subtracts. */
typedef enum Standing {
    STANDS_FREE,
    STANDS_AFTER_FACTOR, /* one that holds a name */
    STANDS_BOUND         /* as a divisor, an exponent or a glued factor */
} Standing;

/* A character such as ½, if that is next; otherwise NULL. */
const Expr *size_take_fraction_sign(Scanner *scanner);
/* After a number: the mixed number that it starts. NULL, taking nothing, if it starts none. */
const Expr *size_take_mixed(Scanner *scanner, const Expr *whole, Standing standing);
/* After a number and a unit of feet: the number of feet with any inches that follow. NULL on
 * failure. */
const Expr *size_take_inches(Scanner *scanner, const Expr *feet, Error *error);
/* Warns if the whole of a value is written as 3-1/2, which subtracts. */
void size_warn_of_hyphen(const Scanner *scanner, const Expr *value);

#endif
