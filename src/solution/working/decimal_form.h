/* Exact forms in unknowns, written as a student would: multiplied out, with decimal coefficients.
 */
#ifndef SECTIONBOOK_SOLUTION_WORKING_DECIMAL_FORM_H
#define SECTIONBOOK_SOLUTION_WORKING_DECIMAL_FORM_H

#include "solution/working/worked_value.h"

/* The tree with its inexact numbers taken as long decimals, so that it can have an exact form. That
 * form is true only if none of those numbers depends on a symbol. */
const Expr *inexact_as_decimals(Arena *arena, const Expr *expr);

/* As values_are_same, also where a profile's values leave them with no exact form. */
bool values_agree_in_decimals(Arena *arena, const Expr *a, const Expr *b, double scale);

/* π(1185921 − 4096d⁴)/262144 as 14.212 − 0.049087d⁴. A denominator that holds symbols starts with
 * the coefficient 1. The result is for showing: its coefficients are rounded to those figures. */
const Expr *decimal_form(Arena *arena, const Expr *form, int figures);

/* The same for left − right, times the denominators of both; NULL unless that is a polynomial. */
const Expr *decimal_form_cleared(Arena *arena, const Expr *left, const Expr *right, int figures);

/* Whether an exact form is a quotient with a symbol below the line. */
bool form_is_quotient(const Expr *form);

/* For a settled ledger in which every worked value has an exact form: whether those are clumsy, and
 * the change of them all to decimal forms. */
bool ledger_needs_decimals(const Ledger *ledger);
void ledger_use_decimals(Ledger *ledger);

#endif
