/* A shape that is typed with bare sizes: "rectangle 100 200" or "rect 100x200". */
#ifndef SECTIONBOOK_APP_SESSION_UNNAMED_SIZES_H
#define SECTIONBOOK_APP_SESSION_UNNAMED_SIZES_H

#include "app/session/session.h"
#include "model/language/library.h"

typedef struct UnnamedSizes {
    const char *named; /* "rectangle b=100 h=200"; NULL if the words start no such shape */
    size_t word_count;
} UnnamedSizes;

/* Only a width and a height have an order that everyone agrees on. For any other shape this fails,
 * with a mend that names the sizes. */
bool unnamed_sizes_read(Session *session, Library *library, const char *const *words, size_t count,
                        UnnamedSizes *read);

#endif
