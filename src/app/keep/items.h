/* Descriptions of the bank's items, for the screen and for other programs. */
#ifndef SECTIONBOOK_APP_KEEP_ITEMS_H
#define SECTIONBOOK_APP_KEEP_ITEMS_H

#include "app/session/reply.h"
#include "exchange/tables/csv.h"
#include "store/bank/bank.h"

Reply items_on_screen(Session *session, BankItems items);
Reply items_json(Session *session, BankItems items);
Reply items_csv(Session *session, BankItems items);

/* The cells from name to source, which other tables of items start with too. */
void item_csv_head(CsvWriter *writer);
void item_csv_cells(CsvWriter *writer, const BankItem *item, const char *kind);

#endif
