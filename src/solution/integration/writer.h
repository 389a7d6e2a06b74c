/* What every derivation by integration writes: limits, brackets, chains of equals, results. */
#ifndef SECTIONBOOK_SOLUTION_INTEGRATION_WRITER_H
#define SECTIONBOOK_SOLUTION_INTEGRATION_WRITER_H

#include "document/document.h"
#include "model/problem/problem.h"
#include "solution/integration/integral.h"
#include "solution/integration/readable.h"

typedef struct IntegralWriter {
    Arena *arena;
    Document *document;
    const Problem *problem;
    const Section *section;
    Error *error;
    int figures; /* of decimals within the working */
} IntegralWriter;

/* A tree with its variable shown as that letter, which may be NULL if it has none. */
const Rich *show_formula(const IntegralWriter *writer, const Expr *expr, const Rich *letter);
/* The same in brackets if it is a sum or negative, to stand as a factor. */
const Rich *show_factor(const IntegralWriter *writer, const Expr *expr, const Rich *letter);
/* The same on one line, for labels and limits. */
const Rich *show_inline(const IntegralWriter *writer, const Expr *expr, const Rich *letter);

/* The base to the power 0, 1 or 2; NULL for 0. */
const Rich *show_power(Arena *arena, const Rich *base, int power);

/* A variable of integration with its limits, which are readable. */
typedef struct Limits {
    const Rich *letter;
    const Expr *from, *to;
} Limits;

const Rich *show_integral(const IntegralWriter *writer, Limits limits, const Rich *integrand);
/* The antiderivative in square brackets with the limits, and then with the limits put in. */
const Rich *show_bracket(const IntegralWriter *writer, Limits limits, const Expr *antiderivative);
const Rich *show_difference(const IntegralWriter *writer, Limits limits,
                            const Expr *antiderivative);
/* The same with each term worked out, which reads better than sin(2(π/6)). */
const Rich *show_worked_difference(const IntegralWriter *writer, Limits limits,
                                   const Expr *antiderivative);
const Expr *antiderivative_between(Arena *arena, const Expr *antiderivative, const Expr *from,
                                   const Expr *to);

/* The first of the letters that the problem does not use, or else the last. */
const Rich *spare_letter(const IntegralWriter *writer, const char *letters);

/* Adds a stage to a chain of equals, unless it reads like the one before. */
void chain_then(Arena *arena, RichList *chain, const Rich *stage);
Element *write_chain(const IntegralWriter *writer, RichList chain);
void write_sentence(const IntegralWriter *writer, const Rich *text);
/* Ends the chain with the integral's result and writes it. Fails unless the derived value is the
 * section's, within that share of the section's own size. */
bool write_result(const IntegralWriter *writer, RichList chain, const Integral *integral,
                  const Expr *derived, double tolerance);

/* For a closed form, and for a value found by quadrature. */
#define TOLERANCE_EXACT 1e-9
#define TOLERANCE_NUMERIC 1e-5

#endif
