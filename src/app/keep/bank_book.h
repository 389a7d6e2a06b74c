/* Items of the bank as a PDF to browse: each with its description, text and figure. */
#ifndef SECTIONBOOK_APP_KEEP_BANK_BOOK_H
#define SECTIONBOOK_APP_KEEP_BANK_BOOK_H

#include "app/session/progress.h"
#include "app/session/reply.h"
#include "store/bank/bank.h"

/* One chapter for each kind, and for each topic of problems; it sorts the items so. An item that no
 * longer builds is printed with the reason, and draws a warning. The store must be open. */
bool bank_book_print(Session *session, BankItems items, PaperSize paper, bool solved,
                     Progress *progress, Reply *reply);

#endif
