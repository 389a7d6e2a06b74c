/* Other words that books and newcomers have for the language's own. A word with one meaning is
 * accepted; any other gets advice, which is the mend of an error. Case does not matter. */
#ifndef SECTIONBOOK_MODEL_LANGUAGE_SYNONYM_H
#define SECTIONBOOK_MODEL_LANGUAGE_SYNONYM_H

#include "model/language/block.h"

bool synonym_find_keyword(const char *word, Keyword *keyword);
/* Each is NULL where there is none. A shape's name may have its sizes after it. */
const char *synonym_keyword_advice(const char *word);
const char *synonym_shape_advice(const char *name);

#endif
