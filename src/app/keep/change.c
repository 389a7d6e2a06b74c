#include "app/keep/change.h"

#include "app/keep/figure_trial.h"
#include "app/session/json.h"
#include "base/file.h"
#include "base/text.h"

#include <string.h>

static bool name_block(Session *session, const AddRequest *request, const char *path,
                       const Block **block) {
    const char *given = request->name;
    const char *control = session_control(session, CONTROL_NAME);
    if (given && (!given[0] || request->files.count > 1 || !(*block)->headless))
        return session_refuse(session, "%s gives a name to one file that has no header", control);
    if (!(*block)->headless)
        return true;
    if (!given && strcmp(path, "-") == 0)
        return session_refuse(session, "a section with no header needs a name: give one with %s",
                              control);
    /* Decoding composes accents as reading its header will; some systems keep them apart. */
    const char *name = given ? given : (*block)->name;
    const Source *decoded =
        text_decode(session->arena, "the name", name, strlen(name), "UTF-8", NULL, &session->error);
    if (!decoded)
        return false;
    Block *named = arena_copy(session->arena, *block, 1, sizeof(Block));
    named->name = decoded->text;
    *block = named;
    return true;
}

static bool read_blocks(Session *session, const AddRequest *request, const char *path,
                        Blocks *all) {
    if (file_has_extension(path, ".csv") || file_has_extension(path, ".dxf")) {
        fail(&session->error, NO_SPAN, "%s is not an .sbk file", path);
        return error_hint(&session->error, "tables and drawings go in with %s",
                          session_control(session, CONTROL_IMPORT));
    }
    const Source *source = session_read(session, path);
    Blocks blocks = {0};
    if (!source || !syntax_parse(session->arena, source, &blocks, &session->error) ||
        !name_block(session, request, path, &blocks.items[0]))
        return false;
    for (size_t i = 0; i < blocks.count; i++)
        LIST_PUSH(session->arena, *all, blocks.items[i]);
    return true;
}

bool app_add(Session *session, const AddRequest *request, ChangeResult *result) {
    if (request->files.count == 0)
        return session_refuse(session, "name at least one .sbk file to add");
    Blocks blocks = {0};
    for (size_t i = 0; i < request->files.count; i++)
        if (!read_blocks(session, request, request->files.items[i], &blocks))
            return false;
    *result = (ChangeResult){0};
    Store *store = session_store(session);
    return store && figures_try(session, store, blocks) &&
           bank_add(store, blocks, &result->changes, &session->error);
}

bool app_remove(Session *session, const RemoveRequest *request, ChangeResult *result) {
    if (request->names.count == 0)
        return session_refuse(session, "name at least one item to remove");
    *result = (ChangeResult){0};
    Store *store = session_store(session);
    return store && bank_remove(store, request->names, request->fall_back, &result->changes,
                                &result->removed_profiles, &session->error);
}

bool app_restore(Session *session, const RestoreRequest *request, ChangeResult *result) {
    *result = (ChangeResult){0};
    Store *store = session_store(session);
    return store &&
           bank_restore(store, request->name, request->revision, &result->changes, &session->error);
}

Reply changes_json(Session *session, const ChangeResult *result) {
    json_t *list = json_array();
    for (size_t i = 0; i < result->changes.count; i++) {
        const BankChange *change = &result->changes.items[i];
        json_array_append_new(list, json_pack("{s:s, s:s, s:s, s:i}", "name", change->name, "kind",
                                              block_kind_name(change->kind), "action",
                                              bank_action_name(change->action), "revision",
                                              change->revision));
    }
    for (size_t i = 0; i < result->removed_profiles.count; i++)
        json_array_append_new(list,
                              json_pack("{s:s, s:s, s:s, s:n}", "name",
                                        result->removed_profiles.items[i], "kind", "profile",
                                        "action", bank_action_name(BANK_REMOVED), "revision"));
    return reply_of_json(session->arena, json_pack("{s:o, s:o}", "changes", list, "warnings",
                                                   json_warnings(&session->notices)));
}
