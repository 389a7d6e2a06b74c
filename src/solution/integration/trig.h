/* The integrals of sin^m θ cos^n θ that areas bounded by a circle lead to. */
#ifndef SECTIONBOOK_SOLUTION_INTEGRATION_TRIG_H
#define SECTIONBOOK_SOLUTION_INTEGRATION_TRIG_H

#include "solution/integration/writer.h"

/* sin^sines θ cos^cosines θ for the powers that circles need, its antiderivative, and the identity
 * or substitution that gives that, unless it is plain. */
const Expr *trig_product(Arena *arena, int sines, int cosines);
const Expr *trig_antiderivative(Arena *arena, int sines, int cosines);
void write_trig_reason(const IntegralWriter *writer, int sines, int cosines);
const Expr *readable_radians(Arena *arena, const Expr *degrees);

#endif
