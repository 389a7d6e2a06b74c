/* Matches the values given for a shape with its `param` lines. */
#ifndef SECTIONBOOK_MODEL_PARTS_PARAMETER_H
#define SECTIONBOOK_MODEL_PARTS_PARAMETER_H

#include "model/assembly/assembly.h"

/* A value for a shape's parameter: written, or already bound in the user's units. */
typedef struct ShapeInput {
    const char *key;
    const Expr *parsed, *bound;
    Span key_span;
} ShapeInput;

typedef LIST(ShapeInput) ShapeInputs;

/* Defines each parameter in the shape's scope and lists it in the piece. Written inputs are bound
 * in the scope of the shape's parent. */
bool parameters_bind(Assembly *shape, ShapeInputs inputs, Span span, Piece *piece, Error *error);

/* Inputs from plain figures; those that are lengths are multiplied by the factor. */
ShapeInputs parameters_tabulated(Arena *arena, const Block *shape, NamedValues values,
                                 const Expr *length_factor);

/* "b=60 h=40": the parameters that have no default, at their example values. */
const char *parameters_example(Arena *arena, const Block *shape);
/* The same, and then what each means: "r=20; it takes r (radius) or d". */
const char *parameters_explained(Arena *arena, const Block *shape);
ParameterKind parameter_kind(const Statement *param);
/* A length, an angle in degrees, or a number. */
Quantity parameter_quantity(const Expr *value, ParameterKind kind);

#endif
