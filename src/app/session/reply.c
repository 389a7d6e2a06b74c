#include "app/session/reply.h"

Reply reply_empty(Arena *arena) {
    return (Reply){.bytes = {.arena = arena}};
}

Reply reply_of_document(const Document *document) {
    Reply reply = reply_empty(document->arena);
    reply.document = arena_copy(document->arena, document, 1, sizeof *document);
    return reply;
}

Reply reply_of_table(Arena *arena, const Table *table) {
    Document document = {.arena = arena};
    document_add_table(&document, table);
    return reply_of_document(&document);
}

bool reply_of_pdf(Session *session, const Document *document, PdfOptions options, Reply *reply) {
    Pdf *pdf = pdf_new(options, &session->error);
    if (!pdf)
        return false;
    *reply = reply_empty(session->arena);
    const bool made = pdf_add_document(pdf, document, NULL, &session->notices, &session->error) &&
                      pdf_finish(pdf, &reply->bytes, &session->error);
    pdf_free(pdf);
    return made;
}
