/* Changes to the bank. Each request makes all of its changes or none. */
#ifndef SECTIONBOOK_APP_KEEP_CHANGE_H
#define SECTIONBOOK_APP_KEEP_CHANGE_H

#include "app/session/reply.h"
#include "store/bank/bank.h"

typedef struct ChangeResult {
    BankChanges changes;
    StringList removed_profiles;
} ChangeResult;

typedef struct AddRequest {
    StringList files;
    const char *name; /* for one file that has no header, in place of the file's own; or NULL */
} AddRequest;

bool app_add(Session *session, const AddRequest *request, ChangeResult *result);

typedef struct RemoveRequest {
    StringList names; /* of items and imported profiles */
    bool fall_back;   /* an item's users go on with the built-in one that it shadows */
} RemoveRequest;

bool app_remove(Session *session, const RemoveRequest *request, ChangeResult *result);

typedef struct RestoreRequest {
    const char *name;
    long revision; /* 0 brings a removed item back, or undoes the last change */
} RestoreRequest;

bool app_restore(Session *session, const RestoreRequest *request, ChangeResult *result);

Reply changes_json(Session *session, const ChangeResult *result);

#endif
