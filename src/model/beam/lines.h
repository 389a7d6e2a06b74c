/* Carries out a block's beam lines, and answers for the beam's results. Private to the model. */
#ifndef SECTIONBOOK_MODEL_BEAM_LINES_H
#define SECTIONBOOK_MODEL_BEAM_LINES_H

#include "model/problem/assembly.h"

bool beam_has_keyword(Keyword keyword);
/* Reads all the beam lines and solves the beam. */
bool beam_build(Assembly *assembly, Error *error);
/* A place along the beam: a distance, or the name of a support or hinge. */
const Expr *beam_bind_station(const Assembly *assembly, const Argument *argument, Error *error);

/* A reaction such as A.Ry, or a result such as Mmax; V and M need a station. */
Lookup beam_look_up(const Assembly *assembly, const Expr *name, const Expr *station,
                    Quantity *found, Error *error);
void beam_list_names(const Assembly *assembly, StringList *names);
/* Appends what a beam with no questions is asked. */
void beam_list_defaults(const Assembly *assembly, StringList *names);

#endif
