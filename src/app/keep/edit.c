#include "app/keep/edit.h"

#include "app/keep/figure_trial.h"
#include "base/text.h"

#include <string.h>

static bool find_item(Session *session, const char *name, BankItem *item) {
    Store *store = session_store(session);
    if (!store || !bank_item(store, name, item, &session->error))
        return false;
    if (!item->removed)
        return true;
    BankItem built_in;
    if (!bank_built_in_item(store, name, &built_in, &session->error))
        return false;
    if (built_in.name) {
        *item = built_in;
        return true;
    }
    fail(&session->error, NO_SPAN, "'%s' was removed", item->name);
    return error_hint(&session->error, "%s brings it back",
                      session_control(session, CONTROL_RESTORE));
}

bool app_edit_begin(Session *session, const char *name, EditedItem *edited) {
    BankItem *item = &edited->item;
    BankRevision latest;
    if (!find_item(session, name, item) ||
        !bank_revision(session->store, item, item->revision, &latest, &session->error))
        return false;
    edited->text = latest.text;
    return true;
}

static void note_if_renamed(Session *session, const BankItem *item, BankChanges changes) {
    const char *key = text_fold(session->arena, item->name);
    for (size_t i = 0; i < changes.count; i++)
        if (strcmp(text_fold(session->arena, changes.items[i].name), key) == 0)
            return;
    session_note(session, NOTICE_INFO, "the text has a new name, so '%s' itself stays as it was",
                 item->name);
}

bool app_edit_save(Session *session, const BankItem *item, const char *file, ChangeResult *result) {
    const Source *source = session_read(session, file);
    Blocks blocks = {0};
    if (!source || !syntax_parse(session->arena, source, &blocks, &session->error))
        return false;
    if (blocks.items[0]->headless) {
        fail(&session->error, NO_SPAN, "the text has lost its header");
        return error_hint(&session->error, "start it with: %s %s", block_kind_name(item->kind),
                          item->name);
    }
    *result = (ChangeResult){0};
    Store *store = session_store(session);
    if (!store || !figures_try(session, store, blocks) ||
        !bank_add_edited(store, item, blocks, &result->changes, &session->error))
        return false;
    note_if_renamed(session, item, result->changes);
    return true;
}

ChangeResult edit_unchanged(Arena *arena, const BankItem *item) {
    ChangeResult result = {0};
    LIST_PUSH(arena, result.changes,
              (BankChange){item->name, item->kind, BANK_UNCHANGED, item->revision});
    return result;
}
