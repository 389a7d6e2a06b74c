/* What dimensions say: short numbers as they are, anything else from its exact form. */
#ifndef SECTIONBOOK_SOLUTION_DRAFTING_LABEL_H
#define SECTIONBOOK_SOLUTION_DRAFTING_LABEL_H

#include "solution/sketch/sketch.h"

/* A length that is known by its form, in letters or numbers. */
const Rich *sketch_length_label(Sketch *sketch, const Expr *form);
const Rich *sketch_angle_label(const Sketch *sketch, const Expr *degrees);
/* With its form worked out where the label needs one. */
const Rich *dimension_label(Sketch *sketch, const SketchDimension *dimension);
/* Ø or R with the label of a length; a radius in letters reads "R = a/2". */
const Rich *radius_label(const Sketch *sketch, const Rich *length, bool diameter);
/* "name = value" in a reference figure in numbers; otherwise the value. */
const Rich *sketch_named_label(const Sketch *sketch, const char *name, const Rich *value);

#endif
