/* Hands out an item's text, and stores what the user has made of it. */
#ifndef SECTIONBOOK_APP_KEEP_EDIT_H
#define SECTIONBOOK_APP_KEEP_EDIT_H

#include "app/keep/change.h"

typedef struct EditedItem {
    BankItem item;
    const char *text; /* of its latest revision */
} EditedItem;

/* For a removed item it gives the built-in one of that name, if there is one. */
bool app_edit_begin(Session *session, const char *name, EditedItem *edited);
/* Stores the file's blocks as app_add does, unless the item has had another revision meanwhile.
 * The session may be a later one. */
bool app_edit_save(Session *session, const BankItem *item, const char *file, ChangeResult *result);
/* The result for a text that was left as it was. */
ChangeResult edit_unchanged(Arena *arena, const BankItem *item);

#endif
