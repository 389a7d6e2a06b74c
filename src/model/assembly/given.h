/* The values that a block names, and the draw that chooses among those that vary. */
#ifndef SECTIONBOOK_MODEL_ASSEMBLY_GIVEN_H
#define SECTIONBOOK_MODEL_ASSEMBLY_GIVEN_H

#include "maths/expr/convert.h"
#include "model/language/block.h"

/* A let, symbol, vary or unknown. */
typedef struct Given {
    const Statement *statement;
    const Expr *value; /* NULL when a profile was drawn */
    const char *profile;
    bool varies;       /* from one variant to another */
    const char *unit;  /* of the value: the customary one, as in JSON */
    Quantity quantity; /* in the block's units */
    DisplayUnit typed; /* how a page shows it */
} Given;

/* Which value each `vary` line takes, in the order of the lines, counting from 0. */
typedef struct Draw {
    const size_t *choices;
    size_t count;
} Draw;

#endif
