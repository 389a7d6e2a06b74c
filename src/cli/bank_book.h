/* Items of the bank as a PDF to browse: each with its description, text and figure. */
#ifndef SECTIONBOOK_CLI_BANK_BOOK_H
#define SECTIONBOOK_CLI_BANK_BOOK_H

#include "cli/command.h"
#include "render/output/pdf.h"
#include "store/bank/bank.h"

/* One chapter for each kind, and for each topic of problems. An item that no longer builds is
 * printed with the reason, and draws a warning. On failure the invocation's error is set. */
bool bank_book_write(Invocation *call, BankItems items, PaperSize paper, bool solved,
                     const char *path);

#endif
