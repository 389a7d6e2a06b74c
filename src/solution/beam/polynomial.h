/* Sums of powers of x, as a beam's equations print them. */
#ifndef SECTIONBOOK_SOLUTION_BEAM_POLYNOMIAL_H
#define SECTIONBOOK_SOLUTION_BEAM_POLYNOMIAL_H

#include "maths/exact/exact.h"
#include "solution/beam/plan.h"

/* A polynomial in x loses digits far from the origin, so its coefficients carry more. */
enum { POLYNOMIAL_GUARD_FIGURES = 2 };

typedef struct Writing {
    const BeamPlan *plan;
    /* Whether any short fraction may stand for a long decimal. If not, only those like 2/15 do,
     * which cannot be taken for a reaction that was given in decimals. */
    bool fractions;
    bool slashes; /* a/b, for a figure */
} Writing;

/* Gives a force that the equations will quote the digits that they show of it. */
void writing_quote(Writing *writing, WorkedValue *force);
const Rich *writing_number(Writing writing, const Expr *value);
/* Appends ± coefficient × factor, as x³/15 where that is exact; the factor may be NULL. */
void writing_add_term(Writing writing, RichList *row, const Expr *coefficient, const Rich *factor);
/* "x − 2", or with `from_right` "8 − x"; "x" alone for a place of 0. */
const Rich *writing_distance(Writing writing, const Expr *place, bool from_right);
const Rich *writing_sum(Writing writing, const PowerSum *sum);

typedef struct StretchForms {
    PowerSum shear, moment;
} StretchForms;

/* Between two neighbouring places. False under a load that is no sum of powers. */
bool beam_stretch_forms(Arena *arena, const Beam *beam, const Expr *from, const Expr *to,
                        StretchForms *forms);

#endif
