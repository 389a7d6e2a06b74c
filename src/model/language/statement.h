/* Reads one statement by its keyword's rule. */
#ifndef SECTIONBOOK_MODEL_LANGUAGE_STATEMENT_H
#define SECTIONBOOK_MODEL_LANGUAGE_STATEMENT_H

#include "maths/expr/scanner.h"
#include "model/language/block.h"

/* Reads the rest of the line, after a keyword that started at that offset. */
bool statement_parse(Scanner *scanner, Keyword keyword, uint32_t start, Statement *statement,
                     Error *error);

#endif
