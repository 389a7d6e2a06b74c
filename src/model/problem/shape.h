/* Shape blocks: their parameters, and their formulas held against their outlines. */
#ifndef SECTIONBOOK_MODEL_PROBLEM_SHAPE_H
#define SECTIONBOOK_MODEL_PROBLEM_SHAPE_H

#include "model/section/section.h"

/* Builds the shape at several sets of values that its conditions accept (the first from its
 * parameters' `example=`), and fails where a formula differs from the integrated outline. */
bool shape_check(const Builder *builder, const Block *shape, Error *error);

/* The shape at its parameters' `example=` values, each as a symbol of its own name, so that
 * figures and formulas come out in letters. */
const Section *shape_example(const Builder *builder, const Block *shape, Error *error);

#endif
