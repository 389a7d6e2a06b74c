/* Points and axes: the lines that name them, and the questions that are asked about them. Private
 * to the model. */
#ifndef SECTIONBOOK_MODEL_PARTS_PLACE_H
#define SECTIONBOOK_MODEL_PARTS_PLACE_H

#include "model/assembly/assembly.h"

/* Carries out a point or axis line. */
bool place_add(Assembly *assembly, const Statement *statement, Error *error);
/* A point: "(x, y)" or the name of a place. */
bool place_bind(const Assembly *assembly, const Argument *argument, const char *what,
                ExprPoint *point, Error *error);
/* Reads a question's `about` and `angle=`, binding their values in the scope. */
bool place_read_axes(const Assembly *assembly, const Scope *scope, const Statement *statement,
                     About *about, Error *error);

#endif
