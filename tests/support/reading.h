/* Reads typeset formulas as a student with a calculator would, to check what is really printed. */
#ifndef SECTIONBOOK_TESTS_READING_H
#define SECTIONBOOK_TESTS_READING_H

#include "document/rich.h"
#include "model/language/library.h"

typedef LIST(double) Readings;

/* The value of each stage of a chain of equals, with the letters at those values. Definite
 * integrals are summed numerically. A stage that holds any other free letter is left out. */
Readings read_stages(Arena *arena, const Rich *chain, NamedValues letters);

#endif
