/* A result in the form that was asked for: a document to show, or the bytes of a file. */
#ifndef SECTIONBOOK_APP_SESSION_REPLY_H
#define SECTIONBOOK_APP_SESSION_REPLY_H

#include "app/session/session.h"
#include "render/output/pdf.h"

typedef enum Medium { MEDIUM_SCREEN, MEDIUM_JSON, MEDIUM_CSV, MEDIUM_PDF } Medium;

/* For MEDIUM_SCREEN a document, which the front renders in its own way; it is NULL where there is
 * nothing to show. For any other medium, bytes. */
typedef struct Reply {
    const Document *document;
    Buffer bytes;
} Reply;

/* How many rows a listing may have. Zeroed, it has as many as suit its medium. */
typedef struct RowLimit {
    bool given;
    size_t most; /* 0 for all */
} RowLimit;

/* An empty one, ready for bytes. */
Reply reply_empty(Arena *arena);
Reply reply_of_document(const Document *document);
/* A document of that table alone. */
Reply reply_of_table(Arena *arena, const Table *table);
bool reply_of_pdf(Session *session, const Document *document, PdfOptions options, Reply *reply);

#endif
