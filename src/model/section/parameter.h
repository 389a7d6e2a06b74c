/* Matches the values given for a shape with its `param` lines. Private to the model. */
#ifndef SECTIONBOOK_MODEL_SECTION_PARAMETER_H
#define SECTIONBOOK_MODEL_SECTION_PARAMETER_H

#include "model/section/piece.h"

/* Defines each parameter in the shape's scope and lists it in the piece. Written inputs are bound
 * in the scope of the shape's parent. */
bool parameters_bind(Assembly *shape, ShapeInputs inputs, Span span, Piece *piece, Error *error);

/* Inputs from plain figures; those that are lengths are multiplied by the factor. */
ShapeInputs parameters_tabulated(Arena *arena, const Block *shape, NamedValues values,
                                 const Expr *length_factor);

/* "b=60 h=40": the parameters that have no default, at their example values. */
const char *parameters_example(Arena *arena, const Block *shape);
ParameterKind parameter_kind(const Statement *param);

#endif
