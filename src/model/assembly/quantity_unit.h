/* The unit in which a quantity is printed. Private to the model. */
#ifndef SECTIONBOOK_MODEL_ASSEMBLY_QUANTITY_UNIT_H
#define SECTIONBOOK_MODEL_ASSEMBLY_QUANTITY_UNIT_H

#include "maths/expr/bind.h"

/* "" if unknown. *factor is what its value then needs; NULL for none. */
const char *quantity_unit(const Scope *scope, const Quantity *quantity, const Expr **factor);
/* The factor that gives a value in a unit of that size; NULL if the size is 1. */
const Expr *conversion_to(Arena *arena, const Expr *size);

#endif
