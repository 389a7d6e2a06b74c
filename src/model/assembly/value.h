/* Carries out `let`, `symbol`, `vary` and `unknown`. Private to the model. */
#ifndef SECTIONBOOK_MODEL_ASSEMBLY_VALUE_H
#define SECTIONBOOK_MODEL_ASSEMBLY_VALUE_H

#include "model/assembly/assembly.h"

bool value_define(Assembly *assembly, const Statement *statement, Error *error);
/* How many values a `vary` line has. */
bool value_count_choices(const Assembly *assembly, const Statement *statement, size_t *count,
                         Error *error);
/* Whether every name in the statement's expressions is a value that is defined by now. */
bool value_names_defined(const Assembly *assembly, const Statement *statement);

#endif
