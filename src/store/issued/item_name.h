/* The names of a sheet's items in the table issue_item. They are stored and hashed, so they are
 * part of the format. */
#ifndef SECTIONBOOK_STORE_ISSUED_ITEM_NAME_H
#define SECTIONBOOK_STORE_ISSUED_ITEM_NAME_H

#include "model/papers/sheet.h"

const char *sheet_item_name(SheetItemKind kind);
/* An unknown name, as a damaged file can give, is a page break. */
SheetItemKind sheet_item_named(const char *name);

#endif
