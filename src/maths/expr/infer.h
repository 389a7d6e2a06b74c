/* What the use of a name for a bare number shows of its dimension. The size of a figure beside it
 * makes no difference. */
#ifndef SECTIONBOOK_MATHS_EXPR_INFER_H
#define SECTIONBOOK_MATHS_EXPR_INFER_H

#include "maths/expr/scope.h"

/* Marks the loose names that must share the dimension, or the angle, of the whole. */
void infer_dimension(const Scope *scope, const Expr *parsed, Dimension dimension, AngleMark angle);

/* Marks as pure numbers the loose names in it, also within lets, that are called as counts are. */
void infer_counts(const Scope *scope, const Expr *parsed);

typedef struct LooseFactor {
    Binding *binding; /* NULL unless there is just one */
    float power;
} LooseFactor;

/* The one name of unknown dimension in a product, also within its lets. There is none where a large
 * figure may be the author's own conversion of its unit. */
LooseFactor infer_loose_factor(const Scope *scope, const Expr *parsed);
/* The dimension that the factor must have for a product of that dimension to come to the one
 * wanted. */
Dimension infer_missing(LooseFactor factor, Dimension product, Dimension wanted);
void infer_for(Binding *binding, Dimension dimension);

#endif
