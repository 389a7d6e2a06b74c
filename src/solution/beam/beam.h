/* The question and the worked solution of a problem with a beam. */
#ifndef SECTIONBOOK_SOLUTION_BEAM_BEAM_H
#define SECTIONBOOK_SOLUTION_BEAM_BEAM_H

#include "solution/compose/compose.h"

/* As compose_problem. */
bool compose_beam(Document *document, const Builder *builder, const Problem *problem, Style style,
                  Form form, Error *error);

/* A_y for "A.Ry", M_max for "Mmax"; NULL if the name is no result of the problem's beam. */
const Rich *beam_name_symbol(Arena *arena, const Problem *problem, const char *name);

#endif
