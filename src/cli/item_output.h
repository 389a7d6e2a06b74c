/* Descriptions of the bank's items, in each format of output. */
#ifndef SECTIONBOOK_CLI_ITEM_OUTPUT_H
#define SECTIONBOOK_CLI_ITEM_OUTPUT_H

#include "cli/command.h"
#include "exchange/tables/csv.h"
#include "store/bank/bank.h"

void output_items_table(Invocation *call, BankItems items);
void output_items_json(Invocation *call, BankItems items);
void output_items_csv(Invocation *call, BankItems items);

/* The cells from name to source, which other tables of items start with too. */
void item_csv_head(CsvWriter *writer);
void item_csv_cells(CsvWriter *writer, const BankItem *item, const char *kind);

#endif
